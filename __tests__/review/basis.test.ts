import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { findBases } from '../../src/review/report/basis.js';
import { fileHistories } from '../../src/review/report/file-history.js';
import { gate, rules, text } from '../support/approvals.js';
import { Forge } from '../support/forge.js';

const FOLDERS = ['a', 'b', 'c', 'outside'];
const PATHS = FOLDERS.flatMap((folder) => ['x', 'y', 'z'].map((name) => `${folder}/${name}.c`));
const REVIEWS = FOLDERS.slice(0, -1).map((id) => ({ id, title: id, paths: [`${id}/`] }));

const change = fc.record({
  kind: fc.constantFrom('edit', 'edit', 'move', 'move and edit', 'delete'),
  path: fc.constantFrom(...PATHS),
  to: fc.constantFrom(...PATHS),
  route: fc.constantFrom(...Array(14).fill('approved'), 'excused', 'excused', 'pushed'),
});

/**
 * Plays the changes. The model keeps, for each file, the routes and the pull requests by which its content came,
 * and takes them along when the file moves.
 */
async function play(changes) {
  const old = ['a/x.c', 'b/x.c', 'outside/x.c'];
  const forge = new Forge(Object.fromEntries(old.map((path) => [path, text({}, path)])));
  const model = new Map(old.map((path) => [path, { routes: ['old'], pulls: [], names: [path] }]));
  const excused = [];
  const excusedPaths = new Set();
  for (const [turn, { kind, path, to, route }] of changes.entries()) {
    const before = forge.branches.main.tree[path];
    const edited = before?.replace(/.*/, `edit ${turn}`) ?? text({}, `made in turn ${turn}`.repeat(turn + 1));
    const moves = before !== undefined && kind.startsWith('move') && !model.has(to);
    const deletes = before !== undefined && kind === 'delete';
    const files = { [path]: moves || deletes ? null : edited };
    if (moves) files[to] = kind === 'move' ? before : edited;
    const pull = route === 'approved' && forge.open(files).approve().merge();
    const commit = pull || forge.push(files);
    if (route === 'excused') excused.push(commit);
    if (route === 'excused') for (const own of Object.keys(files)) excusedPaths.add(own);

    const { routes, pulls, names } = model.get(path) ?? { routes: [], pulls: [], names: [path] };
    model.delete(path);
    const now = { routes: [...routes, route], pulls: pull ? [pull.number, ...pulls] : pulls };
    if (!deletes) model.set(moves ? to : path, { ...now, names: moves ? [...names, to] : names });
  }
  await forge.serve();
  const exceptions = [
    { 'up-to': forge.commits[0].hash, reason: 'Old code' },
    ...excused.map(({ hash }) => ({ commit: hash, reason: 'In a hurry' })),
  ];
  const definition = { 'needs-review': ['?/**'], reviews: REVIEWS, approvals: { exceptions } };
  forge.push({ '.reviewmark.yaml': rules(definition) });
  return { model, excusedPaths, report: (await gate(forge)).json };
}

test('a file reads as reviewed only if all of it came through approved pull requests, which its history lists', async () => {
  const seen = new Set();
  const holds = async (changes) => {
    const { model, excusedPaths, report } = await play(changes);
    const { files } = findBases(report);
    for (const { status, files: paths, approvals } of report.reviews) {
      for (const path of paths) {
        const { routes, pulls, names } = model.get(path);
        const basis = files.get(path);
        seen.add(basis);
        if (status !== 'current') expect(['not-current', 'none']).toContain(basis);
        else if (routes.some((route) => route !== 'approved'))
          expect([path, basis]).toEqual([path, 'exception']);
        // An exception for another file that once had one of its names is held against it.
        else if (!names.some((name) => excusedPaths.has(name))) {
          const { steps } = fileHistories(approvals)(path);
          const listed = steps.map(({ pullRequest }) => pullRequest);
          expect([path, basis, listed]).toEqual([path, 'approvals', pulls]);
        }
      }
    }
  };
  const runs = process.env.HISTORIES ? { numRuns: Number(process.env.HISTORIES) } : { numRuns: 8, seed: 1 };
  await fc.assert(
    fc.asyncProperty(fc.array(change, { minLength: 8, maxLength: 24, size: 'max' }), holds),
    runs,
  );
  expect([...seen]).toEqual(expect.arrayContaining(['approvals', 'exception', 'none']));
}, 3_600_000);
