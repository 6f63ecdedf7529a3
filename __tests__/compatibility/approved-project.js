// A project that rests on approvals, played the same way for a release and for today's code.
import { stringify } from 'yaml';
import { Forge } from '../support/forge.js';

/** Thirty lines, of which `edits` replaces some by number. Edits ten lines apart merge cleanly. */
function text(name, edits = {}) {
  return Array.from({ length: 30 }, (_, line) => `${edits[line] ?? `${name} ${line}`}\n`).join('');
}

/** The files of the set Pump when its record was signed. */
export const RECORDED = { 'pump/motor.c': text('motor'), 'pump/valve.c': text('valve') };

function definition(legacy, hotfix) {
  const exceptions = [
    { 'up-to': legacy, reason: 'Legacy code' },
    { commit: hotfix, reason: 'Hot fix' },
  ];
  return stringify({
    'needs-review': ['**/*.c'],
    'evidence-source': { type: 'fileshare', location: 'store', verify: 'signatures', trust: 'ca.pem' },
    approvals: { criteria: 'checklist.md', reviewers: ['bo', 'cy'] },
    reviews: [
      { id: 'Pump', title: 'Pump control', paths: ['pump/'] },
      { id: 'Alarm', title: 'Alarms', paths: ['alarm/'], approvals: { exceptions } },
      { id: 'Panel', title: 'Front panel', paths: ['panel/'], approvals: { required: 2 } },
    ],
  });
}

/** The upper pull request is approved against the lower one's branch, which is merged first. */
function stack(forge) {
  const lower = forge.open({ 'pump/filter.c': text('filter') });
  const branch = `pull-${lower.number}`;
  forge.branches[branch] = lower.head;
  const upper = forge.open({ 'pump/sensor.c': text('sensor') }, { base: branch }).approve('cy');
  lower.approve('bo').merge('merge');
  upper.base = 'main';
  upper.event('AutomaticBaseChangeSucceededEvent', { oldBase: branch }).merge('squash');
}

/**
 * Pump starts from a signed record, Alarm from an exception, and Panel from its creation. Between them they have
 * a merge, a squash, a rebase, a rename and a stack. The store is kept outside the repository.
 */
export async function approvedProject(trust) {
  const forge = new Forge({ ...RECORDED, 'alarm/siren.c': text('siren') });
  const hotfix = forge.push({ 'alarm/siren.c': text('siren', { 2: 'louder' }) }, { message: 'Hot fix' });
  await forge.serve();
  forge.push({
    '.reviewmark.yaml': definition(forge.commits[0].hash, hotfix.hash),
    'checklist.md': '- [ ] Units are stated\n',
    'ca.pem': trust,
  });

  const behind = forge.open({ 'pump/motor.c': text('motor', { 25: 'slower' }) }).approve('cy');
  forge
    .open({ 'pump/motor.c': text('motor', { 3: 'faster' }), 'alarm/lamp.c': text('lamp') })
    .approve('bo')
    .merge('squash');
  behind.merge('merge');
  forge
    .open({ 'panel/keys.c': text('keys') })
    .push({ 'panel/screen.c': text('screen') })
    .approve('ed')
    .approve('bo')
    .approve('cy')
    .merge('rebase');
  forge
    .open({ 'alarm/lamp.c': null, 'alarm/light.c': text('lamp', { 9: 'brighter' }) })
    .approve('bo')
    .merge('squash');
  stack(forge);
  await forge.serve();
  forge.repo.git('reset', '--quiet', '--hard');
  return forge;
}
