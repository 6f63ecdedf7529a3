import { checkReviews } from '../../src/review/jobs/check.js';
import { silentLogger } from '../../src/runtime/host.js';
import { checkOut } from '../support/checkouts.js';
import { tempDir } from '../support/cleanup.js';
import { NOW } from '../support/commands.js';
import { cleanEnv } from '../support/repo.js';
import { queriesOf } from '../support/workflow.js';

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
