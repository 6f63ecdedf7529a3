import { summary } from '@actions/core';
import { variable } from '../runtime/host.js';
import { fit } from './fit.js';
import type { Step } from './step.js';

/** GitHub drops a larger summary whole. */
const SUMMARY_BYTES = 1024 * 1024;

export async function writeSummary({ inputs, host, summaries }: Step): Promise<void> {
  if (!inputs.summary || !variable(host.env, 'GITHUB_STEP_SUMMARY')) return;
  const render = (most: number) => summaries.map((part) => part(most)).join('\n');
  await summary.addRaw(fit(render, SUMMARY_BYTES, (text) => Buffer.byteLength(text))).write();
}
