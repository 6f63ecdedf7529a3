import { describe, expect, test } from '@jest/globals';
import * as pki from 'pkijs';
import { approvedProject, index, rules, STORE, text } from '../support/approvals.js';
import { Identity } from '../support/authority.js';
import { GitHub } from '../support/github.js';
import { keywordsFor, makePdf, signPdf } from '../support/pdf.js';
import { Folder, Repo } from '../support/repo.js';
import { CURRENT, definition, entry, fingerprintOf, review, reviewed } from '../support/reviews.js';
import { eventOf, runWorkflow } from '../support/workflow.js';
import { gate, release } from './support.js';

// Each test shows one exception of docs/guarantees.md, and bears its name.

const passes = async (folder, ...flags) => (await review(folder, ['--enforce', ...flags])).code === 0;
const source = (more) => ({
  '.reviewmark.yaml': definition({
    'evidence-source': { type: 'fileshare', location: 'index.json', ...more },
  }),
});
const EDIT = { 'pump/motor.c': text({ 3: 'faster' }) };

describe('a pass does not prove', () => {
  test('that needs-review is complete', async () => {
    expect(
      await passes(new Repo(reviewed({ '.gitignore': 'gen/\n', 'x.h': '' })).write({ 'gen/x.c': '' })),
    ).toBe(true);
  });

  test('that the files are committed', async () => {
    const repo = new Repo(reviewed({ 'src/a.c': 'unreviewed' })).write(reviewed());
    const { code, json } = await review(repo, ['--enforce']);
    expect([code, json.examined.differsFromCommit]).toEqual([0, ['src/a.c']]);
  });

  test('that the rules were approved', async () => {
    const forge = approvedProject();
    const narrowed = { '.reviewmark.yaml': rules({ 'needs-review': ['pump/valve.c'] }) };
    expect((await gate(forge, forge.open(narrowed), { isPinned: false })).passes).toBe(true);
    forge.push({ '.reviewmark.yaml': 'reviews: [' });
    expect((await gate(forge, forge.open(narrowed))).passes).toBe(true);
    forge.push(narrowed);
    expect((await release(forge)).passes).toBe(true);
  });

  test('that the pull request is merged as it was judged', async () => {
    const forge = approvedProject();
    const pulls = [
      forge.open(EDIT),
      forge.open({ '.reviewmark.yaml': rules({ approvals: { required: 2 } }) }),
    ];
    for (const pull of pulls) expect((await gate(forge, pull.approve())).passes).toBe(true);
    for (const pull of pulls) pull.merge();
    expect((await release(forge)).passes).toBe(false);
  });

  test('that the gate wrote the status', async () => {
    const forge = approvedProject();
    const pull = forge.open(EDIT);
    expect((await runWorkflow(forge, eventOf(forge, pull), { enforce: 'coverage' })).state).toBe('success');
    forge.github.denied.push('statuses');
    const { code, state, warnings } = await runWorkflow(forge, eventOf(forge, pull));
    expect([code, state, warnings[0].message]).toEqual([
      1,
      'success',
      expect.stringContaining('may still stand'),
    ]);
  });
});

describe('a record does not prove', () => {
  test('that the store is honest', async () => {
    const forge = approvedProject(STORE);
    const failure = entry(fingerprintOf(text(), text({}, 'valve')), { id: 'Pump', result: 'fail' });
    forge.push(index(failure));
    const pull = forge.open(index());
    expect((await gate(forge, pull)).passes).toBe(true);
    pull.merge();
    expect((await release(forge)).passes).toBe(true);
  });

  test('that a failure follows its files', async () => {
    const forge = approvedProject(STORE);
    forge.push(index(entry(fingerprintOf(text(), text({}, 'valve')), { id: 'OldName', result: 'fail' })));
    expect((await release(forge)).passes).toBe(true);
  });

  test('which file held what', async () => {
    const swapped = { 'src/a.c': 'int b;\n', 'src/b.c': null, 'src/c.c': 'int a;\n' };
    expect(await passes(new Folder(reviewed()).write(swapped))).toBe(true);
  });

  test('that it is of the whole set', async () => {
    const folder = new Folder(reviewed({ 'src/a.h': 'unreviewed' }));
    expect([await passes(folder), await passes(folder, '--exact')]).toEqual([true, false]);
  });

  test('more than the signature says', async () => {
    const [service, server] = [await Identity.create('Signing service'), await GitHub.start()];
    const list = new pki.GeneralName({ type: 6, value: `${server.url}/revoked.crl` });
    const points = new pki.CRLDistributionPoints({
      distributionPoints: [new pki.DistributionPoint({ distributionPoint: [list] })],
    });
    service.certificate.extensions.push(
      new pki.Extension({ extnID: '2.5.29.31', extnValue: points.toSchema().toBER() }),
    );
    await service.certificate.sign(service.key, 'SHA-256');
    const claimed = entry(CURRENT, { date: '2001-01-01' });
    const blank = await makePdf({ keywords: keywordsFor(claimed) });
    const folder = new Folder(
      reviewed({
        ...source({ verify: 'signatures', trust: 'ca.pem' }),
        'ca.pem': service.pem,
        'index.json': { reviews: [claimed] },
        'core.pdf': await signPdf(blank, (data) => service.seal(data)),
      }),
    );
    const { code, set } = await review(folder, ['--enforce']);
    expect([code, set.evidence.date, JSON.stringify(set.evidence.signature)]).toEqual([
      0,
      '2001-01-01',
      expect.stringContaining('Signing service'),
    ]);
    expect(server.requests).toEqual([]);
  });
});

describe('an approval does not prove', () => {
  test('that anyone signed', async () => {
    const forge = approvedProject({
      'evidence-source': { ...STORE['evidence-source'], verify: 'signatures', trust: 'ca.pem' },
    });
    forge.push({ ...index(), 'ca.pem': (await Identity.create('Quality')).pem });
    const { passes, report } = await release(forge);
    expect([passes, report.reviews[0].evidence]).toEqual([true, null]);
  });

  test('that the reviewer could push at the time', async () => {
    const forge = approvedProject();
    const pull = forge.open(EDIT).approve('di', { canPush: false }).merge();
    expect((await release(forge)).passes).toBe(false);
    pull.reviews[0].canPush = true;
    expect((await release(forge)).passes).toBe(true);
  });

  test('that the reviewer wrote none of it', async () => {
    const forge = approvedProject();
    forge.open().push(EDIT, { author: null }).approve('bo').merge();
    expect((await release(forge)).passes).toBe(true);
  });

  test("that it met today's criteria", async () => {
    const forge = approvedProject({ approvals: { criteria: 'criteria.md' } });
    forge.push({ 'criteria.md': 'Written afterwards.\n' });
    const { passes, report } = await release(forge);
    expect([passes, report.reviews[0].approvals.criteria.path]).toEqual([true, 'criteria.md']);
  });
});
