import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { Identity } from '../support/authority.js';
import { reviewmark } from '../support/commands.js';
import { keywordsFor, makePdf, signPdf } from '../support/pdf.js';
import { Folder } from '../support/repo.js';
import { CURRENT, definition, entry, review, SOURCES } from '../support/reviews.js';

const project = (source) =>
  new Folder({ ...SOURCES, '.reviewmark.yaml': definition({ approvals: true, 'evidence-source': source }) });
const unsigned = (date = '2026-03-01') => makePdf({ keywords: keywordsFor(entry(CURRENT, { date })) });

async function signedBy(name, date?) {
  const signer = await Identity.create(name);
  return signPdf(await unsigned(date), (data) => signer.seal(data));
}

function add(folder, pdf) {
  return reviewmark(folder, ['--add-record', new Folder({ 'core.pdf': pdf }).path('core.pdf')]);
}

test('under approvals, a new store takes records from its first signer and from nobody else', async () => {
  const folder = project(undefined).write({ 'reviewers.pem': 'ours' });
  const before = folder.read('.reviewmark.yaml');
  expect(await add(folder, await unsigned())).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/is not signed.*records: docs\/reviews\/.*verify: none/),
  });
  expect([folder.read('.reviewmark.yaml'), folder.has('reviews')]).toEqual([before, false]);

  expect((await add(folder, await signedBy('Quality Lead'))).stderr).toContain(
    'signed by Quality Lead. Commit',
  );
  expect(parse(folder.read('.reviewmark.yaml'))['evidence-source']).toMatchObject({
    verify: 'signatures',
    trust: 'reviewers-2.pem',
  });
  expect(folder.read('reviewers.pem')).toBe('ours');
  expect((await review(folder)).set).toMatchObject({
    status: 'current',
    evidence: { verified: 'signature' },
  });
  expect((await add(folder, await signedBy('The Author', '2026-03-02'))).stderr).toContain('is not trusted');
});

test('verify: none is taken at its word', async () => {
  const folder = project({ type: 'none', verify: 'none' });
  expect((await add(folder, await unsigned())).code).toBe(0);
  expect(await reviewmark(folder, ['--lint'])).toMatchObject({ code: 0, stderr: '' });
});

test('a quoted absolute pattern is expanded', async () => {
  const inbox = new Folder({ 'in {a,b}/core.pdf': await unsigned(), 'in {a,b}/notes.txt': '' });
  const folder = project({ type: 'none', verify: 'none' });
  const { stderr } = await reviewmark(folder, ['--add-record', `${inbox.path('in {a,b}')}\\*.pdf`]);
  expect(stderr).toContain('Added core.pdf');
});
