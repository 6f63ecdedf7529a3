// Plays many teams against the built commands, and prints each failure as a short story:
//   npm run simulate -- [--theme history|rules] [--seeds 1000] [--from 0] [--bundle <another checkout>] [--no-shrink]
// `--bundle` takes the release check from there. The gate is always this checkout's.
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { shrink } from '../__tests__/simulator/seeds.js';
import { THEMES } from '../__tests__/simulator/themes.js';
import { cleanUp } from '../__tests__/support/cleanup.js';
import { Folder } from '../__tests__/support/repo.js';
import { ROOT, runScript } from '../__tests__/support/run.js';

const { values } = parseArgs({
  options: {
    theme: { type: 'string', multiple: true, default: Object.keys(THEMES) },
    seeds: { type: 'string', default: '1000' },
    from: { type: 'string', default: '0' },
    bundle: { type: 'string', default: ROOT },
    'no-shrink': { type: 'boolean' },
  },
});

async function check(clone, args, env) {
  const out = new Folder();
  const script = resolve(values.bundle, 'dist', 'reviewmark.js');
  const flags = ['--enforce', '--json', out.path('out.json'), ...args];
  const result = await runScript(script, flags, { cwd: clone.dir, env });
  return { ...result, json: out.has('out.json') ? out.json('out.json') : undefined };
}

async function simulate(name, { planOf, play, simpler }) {
  const run = async (plan) => {
    const { story, verdicts } = await play(plan, check).finally(cleanUp);
    return { story, verdicts, faults: verdicts.filter(({ fault }) => fault) };
  };
  const tally = {};
  let failed = 0;
  for (let seed = Number(values.from); seed < Number(values.from) + Number(values.seeds); seed++) {
    let { story, verdicts, faults } = await run(planOf(seed));
    for (const { expected } of verdicts) tally[expected] = (tally[expected] ?? 0) + 1;
    if (faults.length === 0) continue;
    failed++;
    const failsAlike = async (plan) =>
      (await run(plan)).faults.some(({ expected }) => expected === faults[0].expected);
    if (!values['no-shrink'])
      ({ story, faults } = await run(await shrink(planOf(seed), simpler, failsAlike)));
    console.log(
      [`Seed ${seed} of ${name}:`, ...story, ...faults.map(({ fault }) => `FAULT: ${fault}`)].join('\n  '),
    );
  }
  console.log(
    `${name}: ${failed} of ${values.seeds} seeds failed. The model expected ${JSON.stringify(tally)}.`,
  );
  if (failed > 0) process.exitCode = 1;
}

for (const name of values.theme) await simulate(name, THEMES[name]);
