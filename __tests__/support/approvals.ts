import { expect } from '@jest/globals';
import { stringify } from 'yaml';
import { checkOut } from './checkouts.js';
import { Forge } from './forge.js';
import { review } from './reviews.js';

export const PUMP = { id: 'Pump', title: 'Pump', paths: ['pump/'] };
export const STORE = { 'evidence-source': { type: 'fileshare', location: 'index.json' } };
export const index = (...reviews) => ({ 'index.json': JSON.stringify({ reviews }) });

export function rules(overrides = {}) {
  return stringify({ 'needs-review': ['pump/**'], approvals: true, reviews: [PUMP], ...overrides });
}

/** Thirty lines, of which `edits` replaces some by number. Edits ten lines apart merge cleanly. */
export function text(edits = {}, name = 'line') {
  return Array.from({ length: 30 }, (_, line) => `${edits[line] ?? `${name} ${line}`}\n`).join('');
}

/** A project whose set was made by the approved pull request #1. */
export function approvedProject(overrides = {}) {
  const forge = new Forge({ '.reviewmark.yaml': rules(overrides) });
  const first = forge.open({ 'pump/motor.c': text(), 'pump/valve.c': text({}, 'valve') });
  first.approve('bo').approve('cy').merge();
  return forge;
}

/** What actions/checkout leaves by default, which has one commit. */
export const SHALLOW = { checkout: { depth: 1 } };

/** The forge's own repository, as a clone that has every commit already. It needs no fetch, and so is quick. */
export function wholeClone({ repo }) {
  repo.git('reset', '--quiet', '--hard');
  return repo;
}

/** Runs the gate from source, in a `checkout` of that shape if one is given. */
export async function gate(forge, { args = [], checkout, edit = {} } = {}) {
  await forge.serve();
  const clone = (checkout ? checkOut(forge.server, checkout) : wholeClone(forge)).write(edit);
  const result = await review(clone, ['--enforce', ...args], forge.github.env);
  return { ...result, clone, chain: result.set?.approvals };
}

/** Expects a refusal, and gives the gaps. Each one's reason must also reach the user. */
export async function gapsOf(forge, options?) {
  const { code, set, chain, stderr } = await gate(forge, options);
  expect([code, set?.status ?? stderr]).toEqual([1, 'stale']);
  expect(stderr).toContain(chain.gaps[0].reason);
  return chain.gaps;
}
