import { expect, test } from '@jest/globals';
import { review } from '../support/reviews.js';
import { THEMES } from './themes.js';

const SEEDS = 6;

async function verdictsOf({ planOf, play }) {
  const all = [];
  for (let seed = 0; seed < SEEDS; seed++) {
    const check = (clone, args, env) => review(clone, ['--enforce', ...args], env);
    const { verdicts } = await play(planOf(seed), check);
    all.push(...verdicts.map((verdict) => ({ seed, ...verdict })));
  }
  return { faults: all.filter(({ fault }) => fault), expected: all.map(({ expected }) => expected) };
}

// `npm run simulate` plays many more against the bundle, and shrinks a failure to a short story.
test('a set is never Current after a change that nobody saw, and always is for an honest team', async () => {
  const { faults, expected } = await verdictsOf(THEMES.history);
  expect(faults).toEqual([]);
  expect(expected).toEqual(expect.arrayContaining(['current', 'stale']));
});

test('while rules and evidence change, a green gate keeps the release green, and stricter passes no more', async () => {
  const { faults, expected } = await verdictsOf(THEMES.rules);
  expect(faults).toEqual([]);
  expect(expected).toEqual(expect.arrayContaining(['current', 'not current', 'kept', 'still failing']));
});
