import { expect, test } from '@jest/globals';
import { review } from '../support/reviews.js';
import { judge, planOf, play } from './play.js';

const FROM = Number(process.env.FROM ?? 0);
const SEEDS = Number(process.env.SEEDS ?? 8);

// `npm run simulate` plays many more against the bundle, and shrinks a failure to a short story.
test('a set is never Current after a change that nobody saw, and always is for an honest team', async () => {
  const verdicts = [];
  for (let seed = FROM; seed < FROM + SEEDS; seed++) {
    const plan = planOf(seed);
    const own = await judge(play(plan), plan, (clone, env) => review(clone, ['--enforce'], env));
    verdicts.push(...own.map((verdict) => ({ seed, ...verdict })));
  }
  expect(verdicts.filter(({ fault }) => fault)).toEqual([]);
  expect(new Set(verdicts.map(({ expected }) => expected))).toEqual(new Set(['current', 'stale']));
});
