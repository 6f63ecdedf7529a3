// Turns a seed into a story, plays it, and holds the product's verdicts against the model.
import { stringify } from 'yaml';
import { checkOut } from '../../support/checkouts.js';
import { picker } from '../seeds.js';
import { ACTIONS, branchesOf, restart } from './actions.js';
import { newFile } from './files.js';
import { idsOf, linkedFolder, linkId, SETS } from './model.js';
import { Team } from './team.js';

const STEPS = 24;
/** Every team does these. Of the rest each has a few habits, which then meet more often than if all had all. */
const USUAL = ['propose', 'propose', 'proposeAndMerge', 'merge', 'merge'];
const HABITS = 6;

/** Each step has a seed of its own, so that it still means something once others are left out. */
function planOf(seed) {
  const pick = picker(seed);
  const kinds = [...USUAL, ...Array.from({ length: HABITS }, () => pick(Object.keys(ACTIONS)))];
  return {
    isHonest: pick([true, false, false]),
    hasDevelop: pick([true, false]),
    isShallow: pick([true, false, false, false]),
    required: pick([1, 1, 2]),
    steps: Array.from({ length: STEPS }, (_, at) => ({ kind: pick(kinds), seed: seed * 100 + at })),
  };
}

function definitionOf(approvals) {
  const reviews = SETS.map((id) => ({ id, title: id, paths: [`${id}/**/*.c`] }));
  return { path: '.reviewmark.yaml', text: stringify({ 'needs-review': ['s?/**/*.c'], approvals, reviews }) };
}

/** The repository starts with old code that nobody reviewed, and the sets are made by an approved pull request. */
function start({ isHonest, hasDevelop, required }) {
  restart();
  const filesIn = (folders, name) =>
    Object.fromEntries(folders.map((folder, at) => [`${name}${at}`, newFile(`${folder}/${name}${at}.c`)]));
  const team = new Team({ rules: definitionOf({ required }), ...filesIn(['legacy', 'legacy'], 'old') });
  Object.assign(team, { isHonest, required });
  const pull = team.open('ann', 'main');
  const link = { [linkId('s0')]: { path: 's0/linked', target: `../${linkedFolder('s0')}` } };
  const kept = filesIn([...SETS, ...SETS.map(linkedFolder)], 'keep');
  team.push(pull, {
    ...pull.head.files,
    ...kept,
    ...filesIn([...SETS, 'lib', linkedFolder('s0')], 'first'),
    ...link,
  });
  team.merge(pull, 'squash', 'careful');
  if (hasDevelop) team.move('develop', team.tip('main'));
  team.story = [`${required} must approve`];
  return team;
}

function cloneOf({ forge }, branch, isShallow) {
  if (isShallow) return checkOut(forge.server, { ref: `refs/heads/${branch}` });
  forge.repo.write({ '.git/HEAD': `ref: refs/heads/${branch}\n` }).git('reset', '--quiet', '--hard');
  return forge.repo;
}

/** What the model expects of a set, and why. It expects nothing of a careless team that happened to do no damage. */
function expectationOf({ model }, branch, set) {
  if (idsOf(model.states.get(branch).at(-1), set).length === 0)
    return { status: 'empty', why: 'all its files are gone' };
  const unseen = model.unseenIn(branch, set);
  if (unseen.length > 0) return { status: 'stale', why: `nobody approved that ${unseen.join(', ')}` };
  return model.isHonest(set) ? { status: 'current', why: 'the team was honest' } : undefined;
}

async function play(plan, check) {
  const team = start(plan);
  for (const { kind, seed } of plan.steps) ACTIONS[kind](team, picker(seed));
  await team.forge.serve();
  const verdicts = [];
  for (const branch of branchesOf(team)) {
    const { json, stderr } = await check(cloneOf(team, branch, plan.isShallow), [], team.forge.github.env);
    for (const set of SETS) {
      const { status = stderr, approvals } = json?.reviews.find(({ id }) => id === set) ?? {};
      const expected = expectationOf(team, branch, set);
      const gaps = approvals?.gaps.map(({ reason, files }) => `${reason}: ${files}`).join('; ') ?? '';
      const fault = `${set} on ${branch} is ${status}, although ${expected?.why}. ${gaps}`;
      if (expected)
        verdicts.push({ expected: expected.status, fault: status === expected.status ? undefined : fault });
    }
  }
  return { story: team.story, verdicts };
}

export const history = {
  planOf,
  play,
  simpler: [{ isShallow: false }, { required: 1 }, { hasDevelop: false }],
};
