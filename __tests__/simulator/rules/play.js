// A year of changes to code, rules and evidence. Then one more goes through the gate, and a stricter setting is tried.
import { checkOut } from '../../support/checkouts.js';
import { eventOf, runWorkflow } from '../../support/workflow.js';
import { picker } from '../seeds.js';
import { CHANGES } from './changes.js';
import { countsAsPass, isApproved, passes, rulesToMeet } from './model.js';
import { definitionOf, PEOPLE, rulesOf, SETS, treeOf } from './state.js';
import { Team } from './team.js';

const STEPS = 12;
const USUAL = ['edit', 'edit', 'bump', 'recordPass'];
const HABITS = 6;
const KINDS = [...Object.keys(CHANGES), 'leave'];

function planOf(seed) {
  const pick = picker(seed);
  const habits = Array.from({ length: HABITS }, () => pick(KINDS));
  const step = (kinds, at) => ({ kind: pick(kinds), seed: seed * 100 + at });
  return {
    old: pick([[], [], ['s0']]),
    isShallow: pick([true, false, false, false]),
    steps: Array.from({ length: STEPS }, (_, at) => step([...USUAL, ...habits], at)),
    // The first of these that changes anything goes through the gate.
    proposals: [1, 2, 3].map((at) => step([...habits, ...KINDS], STEPS + at)),
    stricter: pick(Object.keys(STRICTER)),
  };
}

async function proposalOf(team, { kind, seed }, isGated) {
  const pick = picker(seed);
  const [what, after] = CHANGES[kind]?.(team.state, { team, pick }) || [];
  if (!after) return undefined;
  // An entry names a commit by its hash.
  if (after.approvals !== team.state.approvals) await team.serve();
  if (JSON.stringify(treeOf(after)) === JSON.stringify(treeOf(team.state))) return undefined;
  const isCareful = pick(kind === 'bump' ? [true, false] : [true, true, true, true, false]);
  const isPushed = !isGated && !isCareful && pick([true, false]);
  return team.propose(what, after, isPushed ? undefined : team.routeOf(pick, isCareful));
}

const mapRules = (state, change) => ({
  ...state,
  approvals: change(state.approvals),
  own: Object.fromEntries(Object.entries(state.own).map(([set, own]) => [set, own && change(own)])),
});
const raised = (rules) => ({
  ...rules,
  required: rules.required && rules.required + 1,
  earlier: rules.earlier?.map(raised),
});

/** Each gives flags, and the project whose definition is used. */
const STRICTER = {
  exact: (state) => [['--exact'], state],
  'verify: documents': (state) => [[], { ...state, verify: 'documents' }],
  'one more approval': (state) => [[], mapRules(state, raised)],
  'no exceptions': (state) => [[], mapRules(state, (rules) => ({ ...rules, exceptions: [] }))],
};

/** The sets of main, each with whether it passes and what the product says of it. */
async function release(team, plan, check, [args, state] = [[], team.state]) {
  await team.serve();
  const clone = checkOut(team.forge.server, { depth: plan.isShallow ? 1 : 0 });
  clone.write({ '.reviewmark.yaml': definitionOf(state) });
  const { json, stderr } = await check(clone, args, team.forge.github.env);
  return SETS.map((set) => {
    const { status = stderr, approvals } = json?.reviews.find(({ id }) => id === set) ?? {};
    const gaps = approvals?.gaps.map(({ reason, files }) => `${reason}: ${files}`).join('; ') ?? '';
    return { set, isCurrent: status === 'current', text: `${set} is ${status}. ${gaps}` };
  });
}

const verdict = (expected, holds, fault) => ({ expected, fault: holds ? undefined : fault });

function againstModel({ history, left }, results) {
  return results.flatMap(({ set, isCurrent, text }) => {
    const expected = passes(history, set, left);
    const fault = `After ${history.length - 1}, against the model, ${text}`;
    return expected === undefined
      ? []
      : verdict(expected ? 'current' : 'not current', isCurrent === expected, fault);
  });
}

/** True if the change has every approval that any set could ask, and leaves all sets passing. */
function isHarmless({ history, left }, change) {
  const rules = SETS.map((set) => rulesOf(change.before, set));
  const added = change.after.records.filter((record) => !change.before.records.includes(record));
  const counts = (record) =>
    countsAsPass({ ...record, merge: change, isPresent: true }, rulesOf(change.before, record.id), left);
  return (
    [change.before.approvals, ...rules].every((own) => own && isApproved(change, own, left)) &&
    added.every(counts) &&
    SETS.every((set) => passes(history, set, left) && passes([...history, change], set, left))
  );
}

/** Gives the verdicts, and the sets as they are afterwards. */
async function throughGate(team, change, before, releaseNow) {
  await team.serve();
  const { state, description, stdout } = await runWorkflow(team.forge, eventOf(team.forge, change.opened));
  team.story.push(`The gate says ${state} of "${change.text}"`);
  if (state !== 'success') {
    const fault = `The gate refuses a harmless change: ${description}\n${stdout}`;
    return { verdicts: [verdict('refused', !isHarmless(team, change), fault)], results: before };
  }
  team.merge(change);
  const results = await releaseNow();
  const kept = results.filter(({ set }, at) => before[at].isCurrent && rulesOf(change.before, set));
  const verdicts = [
    ...rulesToMeet(change).map((rules) =>
      verdict('rules approved', isApproved(change, rules, team.left), 'The rules changed without approval.'),
    ),
    ...kept.map(({ isCurrent, text }) => verdict('kept', isCurrent, `The gate was green, and now ${text}`)),
    ...againstModel(team, results),
  ];
  return { verdicts, results };
}

async function play(plan, check) {
  const team = new Team(plan.old);
  for (const step of plan.steps) {
    if (step.kind === 'leave' && team.left.length < 2) team.leave(picker(step.seed)(PEOPLE.slice(1)));
    const change = await proposalOf(team, step, false);
    if (change) team.merge(change);
  }
  const releaseNow = (setting) => release(team, plan, check, setting);
  const before = await releaseNow();
  const verdicts = againstModel(team, before);

  let change;
  for (const step of plan.proposals) change ??= await proposalOf(team, step, true);
  const gated = change
    ? await throughGate(team, change, before, releaseNow)
    : { verdicts: [], results: before };
  verdicts.push(...gated.verdicts);

  if (gated.results.some(({ isCurrent }) => !isCurrent)) {
    const stricter = await releaseNow(STRICTER[plan.stricter](team.state));
    for (const [at, { isCurrent, text }] of gated.results.entries())
      if (!isCurrent)
        verdicts.push(
          verdict('still failing', !stricter[at].isCurrent, `${text}, but passes with ${plan.stricter}`),
        );
  }
  return { story: team.story, verdicts };
}

export const rules = { planOf, play, simpler: [{ isShallow: false }, { old: [] }, { proposals: [] }] };
