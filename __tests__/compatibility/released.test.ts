import { describe, expect, test } from '@jest/globals';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { APPROVALS_SUITE } from '../../src/selftest/approvals-suite.js';
import { NOTES_SUITE } from '../../src/selftest/notes-suite.js';
import { REVIEW_SUITE } from '../../src/selftest/review-suite.js';
import { buildmark, reviewmark } from '../support/commands.js';
import { GitHub } from '../support/github.js';
import { ROOT, runAction } from '../support/run.js';
import {
  approvalsOf,
  namesOf,
  notesOf,
  reviewedProject,
  reviewsOf,
  SOURCES,
  verificationsOf,
} from './surface.js';
import { Repo } from '../support/repo.js';

const FROZEN = join(ROOT, '__tests__', 'compatibility', 'frozen');
const SUITES = { buildmark: NOTES_SUITE, reviewmark: { ...REVIEW_SUITE, ...APPROVALS_SUITE } };
const run = (tool, ...rest) => ({ buildmark, reviewmark })[tool](...rest);

/** A report names the version that made it, and the wording of a finding may improve. */
const lessWording = (key, value) => (['toolVersion', 'problem'].includes(key) ? expect.any(String) : value);

// Later releases may add to what is frozen. A failure here is a broken promise: fix the code, never the data.
describe.each(readdirSync(FROZEN))('what users have of release %s', (release) => {
  const read = (...path) => readFileSync(join(FROZEN, release, ...path));
  const frozen = (name) => JSON.parse(read(name).toString(), lessWording);
  const stored = Object.fromEntries(
    readdirSync(join(FROZEN, release, 'stored')).map((name) => [name, read('stored', name)]),
  );

  test('every input, default, output, flag, configuration key and self-validation name is still there', async () => {
    const today = await namesOf(ROOT, run, (tool) => Object.keys(SUITES[tool]));
    const lost = Object.entries(frozen('names.json')).flatMap(([kind, names]) =>
      names.filter((name) => !today[kind].includes(name)).map((name) => `${kind}: ${name}`),
    );
    expect(lost).toEqual([]);
  });

  test('the build notes keep every JSON field and its value', async () => {
    expect(await notesOf(run)).toMatchObject(frozen('notes.json'));
  });

  test('a stored definition, records and index give the same review JSON and exit codes', async () => {
    expect(await reviewsOf(run, stored)).toMatchObject(frozen('reviews.json'));
  });

  test('stored records index to the same entries', async () => {
    const repo = reviewedProject(stored);
    expect((await reviewmark(repo, ['--index', '*.pdf', '--index-file', 'again.json'])).code).toBe(0);
    expect(repo.json('again.json')).toMatchObject(repo.json('index.json'));
  });

  test('the action still sets every output', async () => {
    const repo = new Repo({ ...SOURCES, ...stored }).tag('v1.0.0');
    const inputs = {
      index: '*.pdf',
      'index-file': '.git/index.json',
      publish: true,
      pdf: true,
      package: 'p.zip',
    };
    const { code, outputs } = await runAction(repo, inputs, { github: await GitHub.start() });
    expect([code, frozen('names.json').outputs.filter((name) => !(name in outputs))]).toEqual([0, []]);
  });
});

const WITH_PACKAGES = readdirSync(FROZEN).filter((release) => existsSync(join(FROZEN, release, 'packages')));

describe.each(WITH_PACKAGES)('the approvals and packages of release %s', (release) => {
  const packages = join(FROZEN, release, 'packages');
  const frozen = (...path) => JSON.parse(readFileSync(join(FROZEN, release, ...path), 'utf8'));

  test('a report with approvals keeps every JSON field and its value', async () => {
    expect(await approvalsOf(run, join(packages, 'approvals'))).toMatchObject(frozen('approvals.json'));
  });

  test.each(readdirSync(packages))('the package "%s" verifies, with the same JSON', async (name) => {
    const today = await verificationsOf(run, join(packages, name));
    expect(today).toMatchObject(frozen('packages', name, 'verification.json'));
    expect([today.alone.code, today.withSource.code]).toEqual([0, 0]);
  });
});
