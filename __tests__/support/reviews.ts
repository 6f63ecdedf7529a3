import { createHash } from 'node:crypto';
import { stringify } from 'yaml';
import { reviewmark, withJson } from './commands.js';

const sha256 = (data) => createHash('sha256').update(data).digest('hex');

/** The fingerprint of some contents, worked out apart from the product. */
export function fingerprintOf(...contents) {
  return sha256(contents.map(sha256).sort().join(''));
}

export function definition(overrides = {}) {
  return stringify({
    'needs-review': ['**/*.c'],
    'evidence-source': { type: 'fileshare', location: 'index.json' },
    reviews: [{ id: 'Core', title: 'Core logic', paths: ['src/**'] }],
    ...overrides,
  });
}

export function entry(fingerprint, overrides = {}) {
  return { id: 'Core', fingerprint, date: '2026-03-01', result: 'pass', file: 'core.pdf', ...overrides };
}

export const SOURCES = { 'src/a.c': 'int a;\n', 'src/b.c': 'int b;\n' };
export const CURRENT = fingerprintOf(...Object.values(SOURCES));

/** The files of a project whose one set is current. */
export function reviewed(overrides = {}) {
  return {
    '.reviewmark.yaml': definition(),
    'index.json': { reviews: [entry(CURRENT)] },
    ...SOURCES,
    ...overrides,
  };
}

/** Runs reviewmark, and gives its first set along with the rest. */
export async function review(folder, args = [], env = {}) {
  const result = await withJson(reviewmark, folder, args, env);
  return { ...result, set: result.json?.reviews?.[0] };
}
