import { hash } from 'node:crypto';
import { stringify } from 'yaml';
import { checkOut } from '../__tests__/support/checkouts.js';
import { Forge } from '../__tests__/support/forge.js';
import { runAction } from '../__tests__/support/run.js';
import { numbers, ours, rememberAnswers, row, seconds, sideBySide } from './measure.js';

const SETS = 100;
const STYLES = ['squash', 'merge', 'squash', 'rebase'];
const sha256 = (text) => hash('sha256', text);
const pathOf = (number) => `part${number % SETS}/main.c`;

/** Changes one of a file's lines, each far enough from the next to merge. */
function edit({ tree }, path, number) {
  const lines = (tree[path] ?? numbers(120).join('\n')).split('\n');
  return {
    [path]: lines
      .with(5 * ((Math.floor(number / SETS) % 12) + 12 * (number % 2)), `change ${number}`)
      .join('\n'),
  };
}

function recordOf({ branches: { main } }, set) {
  const own = Object.keys(main.tree).filter((path) => path.startsWith(`part${set}/`));
  const fingerprint = sha256(
    own
      .map((path) => sha256(main.tree[path]))
      .sort()
      .join(''),
  );
  const front = stringify({ id: `Part-${set}`, fingerprint, result: 'pass', date: '2025-06-15' });
  return { [`reviews/${set}.md`]: `---\n${front}---\n\n## Checklist\n\n- [x] Units are stated\n` };
}

/** Pull requests of two commits, merged in pairs. In every tenth pair the base moves in the same file. */
async function chain(pulls, { records = false } = {}) {
  const reviews = numbers(SETS).map((set) => ({ id: `Part-${set}`, title: 'Part', paths: [`part${set}/`] }));
  const approvals = records ? { records: 'reviews/', criteria: 'checklist.md' } : true;
  const forge = new Forge({
    '.reviewmark.yaml': stringify({ 'needs-review': ['**/*.c'], approvals, reviews }),
    'checklist.md': '- [ ] Units are stated\n',
  });
  for (let number = 0; number < pulls; number += 2) {
    const isShared = number >= SETS && number % 20 === 0;
    const pair = [number, number + 1].map((own) => {
      const files = edit(forge.branches.main, pathOf(isShared ? number : own), own);
      return forge
        .open(files)
        .push({ [`part${own % SETS}/notes.c`]: `${own}\n` })
        .approve();
    });
    for (const pull of pair) pull.merge(STYLES[pull.number % STYLES.length]);
    // Early, so that nearly all of the chain is still to be examined.
    if (records && number === SETS)
      for (const set of numbers(SETS)) forge.open(recordOf(forge, set)).approve().merge();
  }
  const open = forge.open(edit(forge.branches.main, pathOf(0), 1)).approve();
  const trial = open.mergedInto(forge.branches.main);
  await forge.serve({ delayMs: 200 });
  forge.repo.git('update-ref', 'refs/pull/0/merge', trial.hash);
  forge.repo.git('repack', '-adq');
  rememberAnswers(forge.github);
  return { forge, open };
}

function release({ forge }, pulls) {
  const check = (stdout) => new Set(stdout.match(/\[#\d+\]/g)).size === pulls && !stdout.includes('Stale');
  return ours('reviewmark', [], checkOut(forge.server), { env: forge.github.env, check });
}

async function requestsOfGate({ forge: { github, server, branches }, open }) {
  const payload = {
    pull_request: { number: open.number, base: { sha: branches.main.hash }, head: { sha: open.head.hash } },
  };
  const inputs = { enforce: true, 'changed-since': 'base', 'definition-ref': 'base' };
  github.requests.length = 0;
  const run = await runAction(checkOut(server, { ref: 'refs/pull/0/merge' }), inputs, {
    github,
    event: 'pull_request',
    payload,
  });
  if (run.outputs['review-status'] !== 'partial') throw new Error(`The gate went wrong:\n${run.stdout}`);
  return github.requests.length;
}

export async function benchApprovals() {
  const [short, long] = [await chain(100), await chain(1000)];
  const jobs = [release(short, 100), release(long, 1000)];
  await jobs[1]();
  const { points, requests } = long.forge.github;
  const asked = requests.length;
  const [before, after] = await sideBySide(...jobs);
  row(
    'A chain of 1000 pull requests over 100 sets',
    `${seconds(after)}, ${asked} requests`,
    ['s', after, 10],
    ['points', points, 100],
  );
  row('Ten times the chain', `${seconds(before)} to ${seconds(after)}`, ['×', after / before, 10]);
  const recorded = await chain(1000, { records: true });
  const { github, server } = recorded.forge;
  const check = (stdout) =>
    new Set(stdout.match(/reviews\/\d+\.md/g)).size === SETS && !stdout.includes('Stale');
  const withRecords = ours('reviewmark', [], checkOut(server), { env: github.env, check });
  await withRecords();
  const cost = [github.requests.length, github.points];
  const [time] = await sideBySide(withRecords);
  row(
    'The same with 100 records',
    `${seconds(time)}, ${cost[0]} requests`,
    ['s', time, 10],
    ['points', cost[1], 100],
  );
  const gates = [await requestsOfGate(short), await requestsOfGate(long)];
  row('An open pull request, after 100 and after 1000', `${gates.join(' and ')} requests`, [
    'requests',
    Math.max(...gates),
    3,
  ]);
}
