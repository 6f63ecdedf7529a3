import { expect, test } from '@jest/globals';
import { review } from '../support/reviews.js';
import { THEMES } from './themes.js';

const SEEDS = [0, 1, 2, 3, 4, 5];
/** In this one a fast-forward takes another pull request along. */
const RARE_HISTORIES = [993];

async function verdictsOf({ planOf, play }, seeds = SEEDS) {
  const all = [];
  for (const seed of seeds) {
    const check = (clone, args, env) => review(clone, ['--enforce', ...args], env);
    const { verdicts } = await play(planOf(seed), check);
    all.push(...verdicts.map((verdict) => ({ seed, ...verdict })));
  }
  return { faults: all.filter(({ fault }) => fault), expected: all.map(({ expected }) => expected) };
}

// `npm run simulate` plays many more against the bundle, and shrinks a failure to a short story.
test('a set is never Current after a change that nobody saw, and always is for an honest team', async () => {
  const { faults, expected } = await verdictsOf(THEMES.history, [...SEEDS, ...RARE_HISTORIES]);
  expect(faults).toEqual([]);
  expect(expected).toEqual(expect.arrayContaining(['current', 'stale']));
});

test('while rules and evidence change, a green gate keeps the release green, and stricter passes no more', async () => {
  const { faults, expected } = await verdictsOf(THEMES.rules);
  expect(faults).toEqual([]);
  expect(expected).toEqual(expect.arrayContaining(['current', 'not current', 'kept', 'still failing']));
});
