import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { gate, rules, text } from '../support/approvals.js';
import { Forge } from '../support/forge.js';

const SETS = 10;
const set = fc.nat(SETS - 1);
const branch = fc.constantFrom('main', 'develop');
const style = fc.constantFrom('merge', 'squash', 'rebase');
const flaw = fc.constantFrom('unapproved', 'pushed after', 'edited while merging', 'own approval', 'late');

const action = fc.oneof(
  {
    weight: 8,
    arbitrary: fc.record({
      kind: fc.constant('open'),
      branch,
      style,
      sets: fc.array(set, { minLength: 1, maxLength: 3 }),
    }),
  },
  {
    weight: 2,
    arbitrary: fc.record({ kind: fc.constant('open'), branch, style, sets: fc.tuple(set, set), flaw }),
  },
  { weight: 8, arbitrary: fc.record({ kind: fc.constant('merge'), which: fc.nat() }) },
  { weight: 1, arbitrary: fc.record({ kind: fc.constant('push'), branch, set }) },
  { weight: 2, arbitrary: fc.record({ kind: fc.constant('merge'), branch }) },
);

/**
 * Plays the actions, and gives the sets that an unapproved change has reached. Each change has a line or a file of
 * its own, so that nothing conflicts, and the model needs no history: a set is tainted once such a change is merged.
 */
function play(actions) {
  const reviews = Array.from({ length: SETS }, (_, id) => ({
    id: `S${id}`,
    title: 'Set',
    paths: [`s${id}/`],
  }));
  const forge = new Forge({ '.reviewmark.yaml': rules({ 'needs-review': ['s*/**'], reviews }) });
  forge
    .open(Object.fromEntries(reviews.map((_, id) => [`s${id}/shared.c`, text()])))
    .approve()
    .merge();
  forge.branch('develop');
  const tainted = new Set();
  const used = new Array(SETS).fill(0);
  const change = (id, { tree }) => {
    const line = 5 * used[id]++;
    const path = `s${id}/shared.c`;
    return line < 15
      ? { [path]: tree[path].replace(`line ${line}\n`, 'edited\n') }
      : { [`s${id}/${line}.c`]: `${id} ${line}\n` };
  };

  const waiting = [];
  const mergePull = ({ pull, style, sets, flaw }) => {
    const last = sets.at(-1);
    pull.merge(
      style,
      flaw === 'edited while merging' ? { [`s${last}/slip${pull.number}.c`]: `${pull.number}\n` } : {},
    );
    if (flaw === 'late') pull.approve();
    const isPartial = flaw === 'pushed after' || flaw === 'edited while merging';
    for (const id of flaw ? (isPartial ? [last] : sets) : []) tainted.add(id);
  };
  for (const { kind, branch, ...rest } of actions) {
    if (kind === 'open') {
      const pull = forge.open(undefined, { base: branch });
      for (const id of rest.sets) pull.push(change(id, pull.head));
      if (!['unapproved', 'late'].includes(rest.flaw))
        pull.approve(rest.flaw === 'own approval' ? 'ann' : 'bo');
      if (rest.flaw === 'pushed after') pull.push(change(rest.sets.at(-1), pull.head));
      waiting.push({ pull, ...rest });
    } else if (kind === 'merge') {
      waiting.splice(rest.which % Math.max(waiting.length, 1), 1).forEach(mergePull);
    } else if (kind === 'push') {
      forge.push(change(rest.set, forge.branches[branch]), { branch });
      tainted.add(rest.set);
    } else if (forge.branches.main !== forge.branches.develop) {
      forge.merge(branch, { into: branch === 'main' ? 'develop' : 'main' });
    }
  }
  if (forge.branches.main !== forge.branches.develop) forge.merge('develop');
  return { forge, tainted };
}

test('in random histories, a set is Current exactly when no unapproved change has reached it', async () => {
  const seen = { current: 0, stale: 0 };
  await fc.assert(
    fc.asyncProperty(fc.array(action, { minLength: 30, maxLength: 50 }), async (actions) => {
      const { forge, tainted } = play(actions);
      const statuses = (await gate(forge)).json.reviews.map(({ status }) => status);
      expect(statuses).toEqual(statuses.map((_, id) => (tainted.has(id) ? 'stale' : 'current')));
      for (const status of statuses) seen[status]++;
    }),
    { numRuns: Number(process.env.HISTORIES ?? 4), endOnFailure: true },
  );
  expect(Math.min(seen.current, seen.stale)).toBeGreaterThan(5);
});
