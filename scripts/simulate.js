// Plays many teams against the built commands, and prints each failure as a short story:
//   npm run simulate -- [--seeds 1000] [--from 0] [--bundle <another checkout>] [--no-shrink]
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { judge, planOf, play, shrink } from '../__tests__/simulator/play.js';
import { cleanUp } from '../__tests__/support/cleanup.js';
import { Folder } from '../__tests__/support/repo.js';
import { ROOT, runScript } from '../__tests__/support/run.js';

const { values } = parseArgs({
  options: {
    seeds: { type: 'string', default: '1000' },
    from: { type: 'string', default: '0' },
    bundle: { type: 'string', default: ROOT },
    'no-shrink': { type: 'boolean' },
  },
});

async function check(clone, env) {
  const out = new Folder();
  const script = resolve(values.bundle, 'dist', 'reviewmark.js');
  const result = await runScript(script, ['--enforce', '--json', out.path('out.json')], {
    cwd: clone.dir,
    env,
  });
  return { ...result, json: out.has('out.json') ? out.json('out.json') : undefined };
}

async function run(plan) {
  const team = play(plan);
  const verdicts = await judge(team, plan, check).finally(cleanUp);
  return { team, verdicts, faults: verdicts.filter(({ fault }) => fault) };
}

const tally = { current: 0, stale: 0 };
let failed = 0;
for (let seed = Number(values.from); seed < Number(values.from) + Number(values.seeds); seed++) {
  let { team, verdicts, faults } = await run(planOf(seed));
  for (const { expected } of verdicts) tally[expected]++;
  if (faults.length === 0) continue;
  failed++;
  const isAlike = ({ expected }) => expected === faults[0].expected;
  if (!values['no-shrink'])
    ({ team, faults } = await run(
      await shrink(planOf(seed), async (plan) => (await run(plan)).faults.some(isAlike)),
    ));
  const story = values['no-shrink'] ? [] : team.story;
  console.log([`Seed ${seed}:`, ...story, ...faults.map(({ fault }) => `FAULT: ${fault}`)].join('\n  '));
}
console.log(`${failed} of ${values.seeds} seeds failed. The model expected ${JSON.stringify(tally)}.`);
process.exitCode = failed > 0 ? 1 : 0;
