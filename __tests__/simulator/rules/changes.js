// What a team changes over a year. Each takes the project and `{ team, pick }`, and gives `[what it did, the result]`.
import { fingerprintOf, PEOPLE, SETS } from './state.js';

const toggled = (list, one) => (list.includes(one) ? list.filter((other) => other !== one) : [...list, one]);
const withRules = (state, keys) => ({ ...state, approvals: { ...state.approvals, ...keys } });
const withFile = (state, path, keys) => ({
  ...state,
  code: { ...state.code, [path]: { lines: [], version: '1.0.0', ...state.code[path], ...keys } },
});

function withLine(state, path, team) {
  return withFile(state, path, { lines: [...(state.code[path]?.lines ?? []), `line${team.next()}`] });
}

function withEarlier(state, keys, { team, pick }) {
  const upTo = pick([team.history.at(-1), team.history.at(-1), pick(team.history)]);
  const isTaken = state.approvals.earlier.some((entry) => entry.upTo === upTo);
  return pick([true, true, false]) && !isTaken
    ? withRules(state, { earlier: [...state.approvals.earlier, { upTo, ...keys }] })
    : state;
}

const withException = (state, entry) =>
  withRules(state, { exceptions: [...state.approvals.exceptions, entry] });

/** A review of a set as it is now, or one that was written some time ago and is only now handed in. */
function reviewOf(state, result, { team, pick }) {
  const id = pick(SETS);
  const date = new Date(Date.UTC(2025, 0, team.next())).toISOString().slice(0, 10);
  const answered = pick([...Array(5).fill(state.criteria), state.criteria.slice(1)]);
  team.drafts.push({ id, fingerprint: fingerprintOf(state, id), result, date, answered });
  return team.drafts.length > 1 || pick([true, true, true, false])
    ? team.drafts.splice(pick([0, -1, -1]), 1)[0]
    : undefined;
}

const adding = (key, result) => (state, context) => {
  const review = reviewOf(state, result, context);
  const { id, date, answered } = review ?? {};
  const what = `a ${review?.result} of ${id}, dated ${date} and answering ${answered}, joins the ${key}`;
  return review && [what, { ...state, [key]: [...state[key], review] }];
};

const removing =
  (key) =>
  (state, { pick }) => {
    const review = pick(state[key]);
    return (
      review && [`that of ${review.date} leaves the ${key}`, { ...state, [key]: toggled(state[key], review) }]
    );
  };

export const CHANGES = {
  edit(state, { team, pick }) {
    const path = `${pick(SETS)}/${pick(['a.c', 'a.c', 'b.c', 'version.c', 'sub/c.c'])}`;
    return [`${path} is edited`, withLine(state, path, team)];
  },
  bump(state, { team, pick }) {
    const path = `${pick(SETS)}/${pick(['version.c', 'version.c', 'version.c', 'a.c'])}`;
    return [`${path} is bumped`, withFile(state, path, { version: `1.${team.next()}.0` })];
  },
  excuseBumps(state, { pick }) {
    const bumps = pick([SETS, [pick(SETS)]]);
    return [`bumps in ${bumps} are excused`, withException(state, { bumps })];
  },
  excuse(state, { team, pick }) {
    const merge = pick([pick(team.history), team.history.findLast(({ pull }) => !pull)]);
    const key = pick(['only', 'only', 'upTo']);
    return [`an exception excuses ${key} ${merge.at}`, withException(state, { [key]: merge })];
  },
  dropEntry(state, { pick }) {
    const key = pick(['exceptions', 'earlier']);
    const entry = pick(state.approvals[key]);
    return (
      entry && [`an entry leaves ${key}`, withRules(state, { [key]: toggled(state.approvals[key], entry) })]
    );
  },
  require(state, context) {
    const { required } = state.approvals;
    const changed = withRules(state, { required: 3 - required });
    return [`${3 - required} must approve`, withEarlier(changed, { required }, context)];
  },
  dropReviewer(state, context) {
    const { reviewers = PEOPLE } = state.approvals;
    const login = context.pick(reviewers.slice(1));
    const changed = withRules(state, { reviewers: toggled(reviewers, login) });
    return (
      reviewers.length > 3 && [
        `${login} is no reviewer`,
        withEarlier(changed, { reviewers: [login] }, context),
      ]
    );
  },
  keepLeavers(state, context) {
    const reviewers = [...context.team.left];
    return reviewers.length > 0 && [`${reviewers} may be kept`, withEarlier(state, { reviewers }, context)];
  },
  overrule(state, { pick }) {
    const set = pick(SETS);
    const own = pick([
      undefined,
      { required: 1 },
      { required: 2 },
      { earlier: [] },
      { exceptions: [] },
      false,
    ]);
    return [
      `${set} has its own rules: ${JSON.stringify(own)}`,
      { ...state, own: { ...state.own, [set]: own } },
    ];
  },
  widen(state, { pick }) {
    const set = pick(SETS);
    const what = `${set} ${state.wide[set] ? 'drops' : 'takes in'} its subfolder`;
    return [what, { ...state, wide: { ...state.wide, [set]: !state.wide[set] } }];
  },
  addCriterion(state, { team }) {
    return ['the criteria grow', { ...state, criteria: [...state.criteria, `item${team.next()}`] }];
  },
  pinLineEnds(state, { pick }) {
    const set = pick(SETS);
    return [`the attributes of ${set} change`, { ...state, attributes: toggled(state.attributes, set) }];
  },
  recordPass: adding('records', 'pass'),
  recordFailure: adding('records', 'fail'),
  deleteRecord: removing('records'),
  storePass: adding('index', 'pass'),
  storeFailure: adding('index', 'fail'),
  deleteEntry: removing('index'),
};
