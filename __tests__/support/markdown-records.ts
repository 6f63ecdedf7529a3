import { approvedProject, rules, text } from './approvals.js';
import { Forge } from './forge.js';
import { fingerprintOf } from './reviews.js';

export const RECORDS = { records: 'reviews/', criteria: 'checklist.md' };
export const CRITERIA = {
  'checklist.md': '# Checklist\n\n- [ ] Units are stated\n- [ ] Errors are handled\n',
};
export const ANSWERED = '- [x] Units are stated\n- [ ] Errors are handled N/A: it has none\n';

/** A record of a set's files as a commit has them. */
export function recordOf(
  { tree },
  { id = 'Pump', result = 'pass', date = '2026-03-01', checklist = ANSWERED, ...rest } = {},
) {
  const own = Object.keys(tree).filter((path) => path.startsWith('pump/'));
  const { fingerprint = fingerprintOf(...own.map((path) => tree[path])) } = rest;
  return `---\nid: ${id}\nfingerprint: ${fingerprint}\nresult: ${result}\ndate: ${date}\n---\n\n## Checklist\n\n${checklist}`;
}

/** A project of old code that nobody has reviewed. */
export function oldProject(overrides = {}) {
  return new Forge({
    '.reviewmark.yaml': rules({ approvals: RECORDS, ...overrides }),
    ...CRITERIA,
    'pump/motor.c': text(),
  });
}

/** One whose every change was approved. */
export function newProject(overrides = {}) {
  const forge = approvedProject({ approvals: RECORDS, ...overrides });
  forge.push(CRITERIA);
  return forge;
}

/** Opens a pull request with a record of main as it is. */
export function propose(forge, name, fields = {}, options = {}) {
  return forge.open({ [`reviews/${name}.md`]: recordOf(forge.branches.main, fields) }, options);
}
