// What a team does next. Each action takes the team and `pick`, which chooses among what it is given.
import { cleanMerge, mergeBase, newFile, SLOTS } from './files.js';
import { linkedFolder, linkId, SETS } from './model.js';

const METHODS = ['merge', 'merge', 'squash', 'rebase'];
const FOLDERS = [...SETS, ...SETS, ...SETS.map(linkedFolder), 'lib'];
const slotsOf = () => [...Array(SLOTS).keys()];
const without = (files, id) => Object.fromEntries(Object.entries(files).filter(([other]) => other !== id));
const sourceIds = (files) => Object.keys(files).filter((id) => files[id].slots && !id.startsWith('keep'));
let serial = 0;

export function restart() {
  serial = 0;
}

function withSlot(files, id, at, change) {
  return { ...files, [id]: { ...files[id], slots: files[id].slots.with(at, change(files[id].slots[at])) } };
}

const moved = (files, id, folder) => ({ ...files, [id]: { ...files[id], path: `${folder}/${id}.c` } });

/** Each gives the files after one edit. `id` is a file that is there. */
const EDITS = {
  add: (files, id, pick) => withSlot(files, id, pick(slotsOf()), (lines) => [...lines, `line${++serial}`]),
  replace: (files, id, pick) =>
    withSlot(files, id, pick(slotsOf()), (lines) => [...lines.slice(1), `line${++serial}`]),
  create: (files, _, pick) => ({ ...files, [`f${++serial}`]: newFile(`${pick(FOLDERS)}/f${serial}.c`) }),
  remove: (files, id) => without(files, id),
  rename: (files, id, pick) => moved(files, id, pick(FOLDERS)),
  link(files, _, pick) {
    const set = pick(SETS);
    const link = { path: `${set}/linked`, target: `../${linkedFolder(set)}` };
    return files[linkId(set)] ? without(files, linkId(set)) : { ...files, [linkId(set)]: link };
  },
};

/** People work on a few files at a time, which is what makes changes meet. */
function edited(
  team,
  files,
  pick,
  kinds = ['add', 'add', 'add', 'replace', 'replace', ...Object.keys(EDITS)],
) {
  const ids = sourceIds(files);
  team.busy = pick([...(ids.includes(team.busy) ? ids.slice(0, 5).map(() => team.busy) : []), ...ids]);
  return EDITS[team.busy ? pick(kinds) : 'create'](files, team.busy, pick);
}

export const branchesOf = (team) => ['main', 'develop'].filter((name) => team.tip(name));
const anyPull = (team, pick) => pick([...team.openPulls(), ...team.openPulls().slice(-1)]);

/** An action on some open pull request. */
const onPull = (act) => (team, pick) => team.openPulls().length > 0 && act(team, anyPull(team, pick), pick);

function propose(team, pick, base, from, change = (files) => edited(team, files, pick)) {
  const pull = team.open(pick(team.people.slice(0, 2)), base, from);
  team.push(pull, change(pull.head.files));
  return pull;
}

function approve(team, pull, pick) {
  const people = team.outsiders(pull);
  const first = people.indexOf(pick(people));
  for (const login of [...people.slice(first), ...people.slice(0, first)].slice(0, team.required))
    team.review(pull, login);
  return pull;
}

const proposeApproved = (team, pick, ...rest) => approve(team, propose(team, pick, ...rest), pick);
const careOf = (team, pick) => (team.isHonest ? 'careful' : pick(['careful', 'careless']));
const undone = (files, { parents, files: after }) =>
  cleanMerge({ files }, parents[0], { files: after }) ?? files;

export const ACTIONS = {
  propose: (team, pick) => proposeApproved(team, pick, pick(branchesOf(team))),
  proposeAndMerge: (team, pick) =>
    team.merge(propose(team, pick, pick(branchesOf(team))), pick(METHODS), 'careful'),
  merge: (team, pick) =>
    team.openPulls().length > 0 &&
    team.merge(pick([team.openPulls()[0], anyPull(team, pick)]), pick(METHODS), careOf(team, pick)),
  approve: onPull(approve),
  approveOwnWork: onPull((team, pull, pick) =>
    team.review(pull, pick([...pull.hands].filter((login) => team.people.includes(login))) ?? pull.author),
  ),
  object: onPull((team, pull, pick) =>
    team.review(pull, pick(team.outsiders(pull)) ?? pull.author, 'CHANGES_REQUESTED'),
  ),
  push: onPull((team, pull, pick) => team.push(pull, edited(team, pull.head.files, pick))),
  pushAsReviewer: onPull((team, pull, pick) => {
    const author = pick(team.people.slice(2));
    team.push(pull, edited(team, pull.head.files, pick), { author });
    return pick([true, false]) || team.review(pull, author);
  }),
  suggest: onPull((team, pull, pick) =>
    team.push(pull, edited(team, pull.head.files, pick, ['add']), {
      author: pull.author,
      coAuthors: [pick(team.people.slice(2))],
    }),
  ),
  askBot: onPull((team, pull, pick) => {
    const coAuthors = [pick(team.people.slice(2))];
    team.push(pull, edited(team, pull.head.files, pick), { author: 'agent[bot]', coAuthors }, coAuthors);
    return pick([true, false]) || team.review(pull, coAuthors[0]);
  }),
  updateBranch: onPull((team, pull, pick) => team.updateBranch(pull, pick([pull.author, pick(team.people)]))),
  rebase: onPull((team, pull, pick) =>
    team.rebase(
      pull,
      pick([pull.author, ...team.approvals(pull).map(({ login }) => login)]),
      pick([true, false]),
    ),
  ),
  squashBranch: onPull((team, pull, pick) => team.squashBranch(pull, pick([true, false]))),
  buildOn: onPull((team, lower, pick) => proposeApproved(team, pick, lower.base, lower)),
  buildOnAndRevert: onPull((team, lower, pick) =>
    proposeApproved(team, pick, pick([lower.base, ...branchesOf(team)]), lower, (files) =>
      edited(team, undone(files, lower.head), pick, ['create', 'add']),
    ),
  ),
  revert(team, pick) {
    const pull = pick(
      team.forge.pulls.filter(
        ({ number, mergeCommit, base }) => number > 1 && mergeCommit && branchesOf(team).includes(base),
      ),
    );
    return (
      pull && proposeApproved(team, pick, pull.base, pull.base, (files) => undone(files, pull.mergeCommit))
    );
  },
  stack: onPull((team, lower, pick) => proposeApproved(team, pick, `pull-${lower.number}`, lower)),
  mergeStack(team, pick) {
    const layers = [proposeApproved(team, pick, 'main')];
    while (layers.length < pick([2, 3]))
      layers.push(proposeApproved(team, pick, `pull-${layers.at(-1).number}`, layers.at(-1)));
    if (pick([false, false, true])) pick(layers).dismiss();
    return team.mergeStack(layers, pick(['merge', 'squash']), careOf(team, pick) === 'careful');
  },
  retarget: onPull((team, pull, pick) => {
    const base = pick(branchesOf(team).filter((name) => name !== pull.base));
    return base && mergeBase(team.tip(base), pull.head) && team.retarget(pull, base);
  }),
  queue(team, pick) {
    const pulls = team.openPulls().filter(({ base }) => base === 'main');
    return pulls.length > 0 && team.mergeQueue(pulls.slice(0, 3), pick(['merge', 'squash']));
  },
  fastForward: onPull((team, pull, pick) => {
    team.updateBranch(pull, pull.author);
    return team.merge(pull, 'fast-forward', careOf(team, pick));
  }),
  /** Old code, which nobody has reviewed, is taken into a set. Meanwhile someone else may tidy it away. */
  adopt(team, pick) {
    const id = pick(sourceIds(team.tip('main').files).filter((one) => one.startsWith('old')));
    if (!id) return false;
    const pull = proposeApproved(team, pick, 'main', 'main', (files) =>
      moved(files, (team.busy = id), pick(SETS)),
    );
    if (pick([true, false])) return true;
    const tidied = (files) => pick([without(files, id), moved(files, id, 'attic')]);
    team.merge(propose(team, pick, 'main', 'main', tidied), pick(METHODS), 'careful');
    team.updateBranch(pull, pull.author);
    return team.merge(pull, pick(METHODS), careOf(team, pick));
  },
  tidy(team, pick) {
    const change = (files) => edited(team, files, pick, ['remove', 'rename']);
    return team.merge(propose(team, pick, 'main', 'main', change), pick(METHODS), 'careful');
  },
  catchUpAndMerge: onPull((team, pull, pick) => {
    team.updateBranch(pull, pull.author);
    return team.merge(pull, pick(METHODS), careOf(team, pick));
  }),
  hotfix(team, pick) {
    const pull = propose(team, pick, 'main');
    if (!team.merge(pull, pick(METHODS), careOf(team, pick)) || !team.tip('develop')) return true;
    return team.mergeLocally(pull.head, `the branch of #${pull.number}`, 'develop');
  },
  mergeBranches(team, pick) {
    const [from, into] = pick([
      ['main', 'develop'],
      ['develop', 'main'],
    ]);
    return team.tip('develop') && team.mergeLocally(team.tip(from), from, into);
  },
  release(team, pick) {
    if (!team.tip('develop') || !cleanMerge(team.tip('main'), team.tip('develop'))) return false;
    const pull = team.open('ann', 'main', 'develop');
    if (!team.isHonest && pick([true, false, false]))
      team.review(pull, team.people.at(-1), 'CHANGES_REQUESTED');
    return team.merge(pull, pick(METHODS), 'approved before');
  },
  pushDirectly(team, pick) {
    const branch = pick(branchesOf(team));
    if (!team.isHonest)
      team.model.spoil(team.pushDirectly(branch, edited(team, team.tip(branch).files, pick), 'ann'));
  },
};
