import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { isDeepEnough } from '../../src/git/fetch/depth.js';

/** The parents of each commit, by number. They are mostly recent commits, and now and then there are none. */
const graphs = fc
  .array(fc.array(fc.integer({ min: 1, max: 5 }), { maxLength: 2, size: 'max' }), {
    minLength: 8,
    maxLength: 30,
  })
  .chain((steps) =>
    fc.record({
      parents: fc.constant(
        steps.map((back, at) =>
          [...new Set(back.length > 0 || at % 7 === 3 ? back : [1])]
            .map((step) => at - step)
            .filter((n) => n >= 0),
        ),
      ),
      tips: fc.tuple(fc.nat(5), fc.nat(7)).map((back) => back.map((step) => steps.length - 1 - step)),
      cuts: fc.uniqueArray(fc.nat(steps.length - 1), { maxLength: 3 }),
    }),
  );

function reach(parents, tip) {
  const found = new Set([tip]);
  for (const commit of found) for (const parent of parents[commit]) found.add(parent);
  return found;
}

/** What each tip has and the other lacks, with the parents of those commits, and the merge bases. */
function relation(parents, [a, b]) {
  const [ofA, ofB] = [reach(parents, a), reach(parents, b)];
  const only = (own, other) =>
    [...own]
      .filter((n) => !other.has(n))
      .sort()
      .map((n) => [n, parents[n]]);
  const shared = [...ofA].filter((n) => ofB.has(n));
  const bases = shared.filter((n) => !shared.some((m) => m !== n && reach(parents, m).has(n)));
  return [only(ofA, ofB), only(ofB, ofA), bases.sort()];
}

test('a history that is called deep enough relates its tips as the whole does, wherever it was cut', () => {
  const seen = { enoughThoughCut: 0, misleading: 0 };
  fc.assert(
    fc.property(graphs, ({ parents, tips, cuts }) => {
      const cut = parents.map((own, commit) => (cuts.includes(commit) ? [] : own));
      const visible = [...new Set(tips.flatMap((tip) => [...reach(cut, tip)]))].sort((a, b) => a - b);
      const graph = visible.map((commit) => [commit, ...cut[commit]].map(String));
      const isRight = JSON.stringify(relation(cut, tips)) === JSON.stringify(relation(parents, tips));
      const isEnough = isDeepEnough(graph, new Set(cuts.map(String)), new Set(tips.map(String)));
      const isCut = cuts.some((commit) => visible.includes(commit));
      if (isEnough && isCut && tips[0] !== tips[1]) seen.enoughThoughCut++;
      if (!isRight) seen.misleading++;
      return isCut ? isRight || !isEnough : isEnough;
    }),
    { numRuns: 3000 },
  );
  expect(Math.min(seen.enoughThoughCut, seen.misleading)).toBeGreaterThan(100);
});
