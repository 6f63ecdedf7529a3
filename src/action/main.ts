import { getInput, setOutput } from '@actions/core';
import { findCheckout } from '../git/checkout/checkout.js';
import { trustAnyOwner } from '../git/checkout/ownership.js';
import type { Notes } from '../notes/job.js';
import { ProofCollector } from '../package/proof-collector.js';
import { reindex } from '../review/jobs/reindex.js';
import { variable, type Host, type Machine } from '../runtime/host.js';
import { Scratch, temporaryFolder } from '../runtime/scratch.js';
import type { Runner } from '../selftest/runner.js';
import { realPath } from '../text/paths.js';
import { reportStatus, type StatusWriter } from './commit-status.js';
import { readTrigger, type Trigger } from './event.js';
import { runExports } from './export-task.js';
import { chooseTasks, readInputs, type Task } from './inputs.js';
import { WorkflowLog } from './log.js';
import { runNotes } from './notes-task.js';
import { renderFailure } from './review-status.js';
import { runReview } from './review-task.js';
import type { Step } from './step.js';
import { writeSummary } from './summary.js';

async function runValidation(step: Step, runner: Runner): Promise<void> {
  const { selfValidate } = await import('../selftest/validate.js');
  const { results } = step.inputs;
  const { text, failure } = await selfValidate(['buildmark', 'reviewmark'], results, runner, step.host);
  for (const line of text.split('\n')) step.log.info(line);
  step.summaries.push(() => `#${text.replace(/^(?=[✓✗]|Total|Passed|Failed)/gm, '- ')}`);
  if (failure) throw failure;
}

async function runIndex(step: Step): Promise<void> {
  const { dir, index: patterns, indexFile: file, enforcement } = step.inputs;
  if (file === undefined) return;
  await reindex({ dir, patterns, file, strict: enforcement === 'all' }, step.host);
  step.outputs.set('index-path', file);
}

/** One task's failure does not stop another, but nothing is published after any. */
async function runTasks(step: Step, tasks: readonly Task[], runner: Runner): Promise<void> {
  const { log, inputs } = step;
  const attempt = <T>(work: Promise<T>) =>
    work.catch((error: unknown) => {
      const message = log.fail(error);
      step.summaries.unshift(() => renderFailure('A task failed', message));
      return undefined;
    });
  let notes: Notes | undefined;
  if (tasks.includes('validate')) await attempt(runValidation(step, runner));
  if (tasks.includes('index')) await attempt(runIndex(step));
  if (tasks.includes('notes')) notes = await attempt(runNotes(step));
  const collector = inputs.package === undefined ? undefined : new ProofCollector();
  const check = tasks.includes('review') ? await runReview(step, notes, collector?.whileOpen) : undefined;
  await attempt(runExports(step, { notes, check, collector }));

  if (!inputs.publish) return;
  if (notes && log.failures.length === 0) await attempt((await import('./publish.js')).publish(step, notes));
  else
    log.info(
      `Nothing was published, because ${log.failures.length > 0 ? 'the step failed' : 'no notes were made'}.`,
    );
}

async function runStep(
  workspace: string,
  trigger: Trigger,
  outer: Host,
  log: WorkflowLog,
  scratch: Scratch,
  runner: Runner,
): Promise<void> {
  const inputs = readInputs(workspace);
  const tasks = chooseTasks(inputs, trigger.isChangeRequest);

  const host = { ...outer, env: await trustAnyOwner(outer.env, scratch) };
  // A task that needs the repository says for itself what is wrong with it.
  const checkout = await findCheckout(inputs.dir, host.env).catch(() => undefined);
  log.root = checkout?.top ?? log.root;
  const folder = await temporaryFolder(host.env);
  const step: Step = {
    inputs,
    trigger,
    checkout,
    host,
    log,
    folder,
    outputs: new Map(),
    summaries: [],
    documents: [],
  };

  await runTasks(step, tasks, runner);
  for (const [name, value] of step.outputs) setOutput(name, value);
  await writeSummary(step);
}

export async function run(machine: Machine, runner: Runner): Promise<void> {
  const workspace = variable(process.env, 'GITHUB_WORKSPACE') ?? process.cwd();
  const log = new WorkflowLog(realPath(workspace));
  const host = { ...machine, log };
  const [token, commitStatus] = ['token', 'commit-status'].map((name) => getInput(name) || undefined);
  if (token) log.mask(token);
  let writer: StatusWriter | undefined;
  try {
    const trigger = await readTrigger(host.env);
    writer = { inputs: { token, commitStatus, dir: workspace }, trigger, checkout: undefined, host, log };
    // Whatever goes wrong from here on, an earlier run's pass no longer stands.
    await reportStatus(writer, 'pending', 'The check is running.');
    await Scratch.during(process.env, (scratch) => runStep(workspace, trigger, host, log, scratch, runner));
  } catch (error) {
    const message = log.fail(error);
    if (writer) await reportStatus(writer, 'failure', message);
  }
  log.close();
}
