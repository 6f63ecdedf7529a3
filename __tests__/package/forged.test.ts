// Packages that fail honestly, and that someone has edited into a pass with all their documents in agreement.
import { beforeAll, describe, expect, test } from '@jest/globals';
import { rules, text, wholeClone } from '../support/approvals.js';
import { Identity } from '../support/authority.js';
import { Forge } from '../support/forge.js';
import {
  ENTRIES,
  failing,
  Members,
  pack,
  packed,
  recordedFiles,
  recordOf,
  sha256,
  verify,
  verifyAgainst,
} from '../support/package.js';
import { Folder, Repo } from '../support/repo.js';
import { definition, entry, fingerprintOf, reviewed } from '../support/reviews.js';

const zipOf = (members) => members.lean().resealed().zip();

describe('a chain from a signed record', () => {
  const RECORDED = { 'pump/motor.c': text(), 'pump/valve.c': 'valve\n' };
  const APPROVED = text({ 3: 'approved' });
  let signer, stored, good, source;

  /** An exception lies behind the record. */
  async function recordedProject() {
    const forge = new Forge({ 'pump/motor.c': 'legacy\n' });
    await forge.serve();
    forge.push({
      ...RECORDED,
      'ca.pem': signer.pem,
      '.reviewmark.yaml': rules({
        'evidence-source': { type: 'fileshare', location: 'store', verify: 'signatures', trust: 'ca.pem' },
        approvals: { exceptions: [{ 'up-to': forge.commits[0].hash, reason: 'Legacy code' }] },
      }),
    });
    return forge;
  }

  async function packageOf(forge) {
    await forge.serve();
    return (await pack(wholeClone(forge), ['--evidence', new Folder(stored).dir], forge.github.env)).bytes;
  }

  beforeAll(async () => {
    signer = await Identity.create('Test Signer');
    const record = entry(fingerprintOf(...Object.values(RECORDED)), { id: 'Pump', file: 'pump.pdf' });
    stored = { 'index.json': { reviews: [record] }, 'pump.pdf': await recordOf(record, signer) };
    const forge = await recordedProject();
    forge.open({ 'pump/motor.c': APPROVED }).approve().land();
    good = await packageOf(forge);
    source = forge.branches.main.tree;
  });

  test.each([
    [
      'edits a file',
      { 'pump/valve.c': 'pushed\n' },
      null,
      'neither as the record has them nor changed by a step, for pump/valve.c',
    ],
    [
      'adds a file',
      { 'pump/new.c': 'pushed\n' },
      null,
      'neither as the record has them nor changed by a step, for pump/new.c',
    ],
    [
      'removes a file',
      { 'pump/valve.c': null },
      null,
      'are gone, and no step removed them, for pump/valve.c',
    ],
    [
      'lies under an approved edit',
      { 'pump/valve.c': 'pushed\n' },
      { 'pump/valve.c': 'pushed\nmore\n' },
      'nor changed by a step, for pump/valve.c',
    ],
  ])('cannot be moved past a direct push that %s', async (_, pushed, approved, cause) => {
    const forge = await recordedProject();
    const push = forge.push(pushed);
    if (approved) forge.open(approved).approve().land();
    const members = new Members(await packageOf(forge)).edit(
      'manifest.json',
      (manifest) => (manifest.verdict = 'pass'),
    );
    members.edit('approvals.json', ({ commits }) => {
      for (const commit of commits) commit.facts ??= { subject: 'Unread', changes: [] };
    });
    // A file that is followed past the record brings the exception behind it into play.
    for (const uncovered of [[], ['pump/none.c']]) {
      members.edit('approvals.json', ({ sets }) =>
        Object.assign(sets[0].record, { commit: push.hash, uncovered }),
      );
      expect((await verify(zipOf(members))).json.faults).toEqual([expect.stringContaining(cause)]);
    }
  });
});
