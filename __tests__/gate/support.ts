import { checkReviews } from '../../src/review/jobs/check.js';
import { silentLogger } from '../../src/runtime/host.js';
import { checkOut } from '../support/checkouts.js';
import { tempDir } from '../support/cleanup.js';
import { NOW } from '../support/commands.js';
import { cleanEnv } from '../support/repo.js';
import { runAction } from '../support/run.js';

export const queriesOf = ({ github }) => github.requests.filter(({ url }) => url === '/graphql').length;

/** Checks a commit of the forge from source. Paths in `options` start at the top. */
async function check(forge, commit, optionsOf, { isShallow = false, dir = '' } = {}) {
  await forge.serve();
  forge.repo.git('update-ref', 'refs/pull/0/merge', commit.hash);
  const clone = isShallow ? checkOut(forge.server, { ref: 'refs/pull/0/merge' }) : forge.repo;
  if (!isShallow) clone.git('checkout', '--quiet', '--force', '--detach', commit.hash);
  const host = { env: { ...cleanEnv(tempDir()), ...forge.github.env }, log: silentLogger, now: () => NOW };
  const asked = queriesOf(forge);
  const request = { enforcement: 'all', wantsReport: true };
  const result = await checkReviews({ dir: clone.path(dir), ...optionsOf() }, request, host);
  const blocking = result.findings.filter(({ enforced }) => enforced);
  return {
    ...result,
    passes: !result.refusal && !result.evidenceError,
    kinds: blocking.map(({ kind }) => kind),
    text: [
      ...blocking.map(({ problem, nextStep }) => `${problem} ${nextStep}`),
      result.evidenceError?.message,
    ].join('\n'),
    queries: queriesOf(forge) - asked,
  };
}

/** The gate of the example workflow, on the trial merge of an open pull request. */
export function gate(forge, pull, { isPinned = true, ...shape } = {}) {
  const base = forge.branches[pull.base];
  const options = () => ({
    changedSince: base.hash,
    definitionRef: isPinned ? base.hash : undefined,
    openChange: { number: pull.number, base: base.hash },
  });
  return check(forge, pull.mergedInto(base), options, shape);
}

export function release(forge, shape = {}) {
  return check(forge, forge.branches.main, () => ({}), shape);
}

const WORKFLOW = {
  enforce: true,
  'changed-since': 'base',
  'definition-ref': 'base',
  'commit-status': 'Reviews',
};

/** What the runner would hand a run for this pull request now. A re-run gets the same again. */
export function eventOf(forge, pull, merge = pull.mergedInto(forge.branches[pull.base])) {
  return { number: pull.number, branch: pull.base, base: forge.branches[pull.base], head: pull.head, merge };
}

/** Runs the built action as the example workflow does, and gives the status that then stands on the head. */
export async function runWorkflow(forge, { number, branch, base, head, merge }, inputs = {}) {
  await forge.serve();
  const { github, server } = forge;
  for (const pull of forge.pulls) {
    const target = { __typename: 'Commit', oid: forge.branches[pull.base].hash };
    Object.assign(github.pulls.get(pull.number), { baseRef: { target } }, pull.fields?.());
  }
  forge.repo.git('update-ref', 'refs/pull/0/merge', merge.hash);
  const payload = {
    pull_request: {
      number,
      base: { ref: branch, sha: base.hash },
      head: { ref: `pull-${number}`, sha: head.hash },
    },
  };
  const asked = queriesOf(forge);
  const run = await runAction(
    checkOut(server, { ref: 'refs/pull/0/merge', credentials: false }),
    { ...WORKFLOW, ...inputs },
    { github, event: 'pull_request', payload, env: { GITHUB_SERVER_URL: server.url } },
  );
  const status = github.statuses.findLast(({ sha }) => sha === head.hash);
  return {
    ...run,
    state: status?.state,
    description: status?.description,
    queries: queriesOf(forge) - asked,
  };
}
