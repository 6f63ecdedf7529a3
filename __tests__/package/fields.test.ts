import { describe, expect, test } from '@jest/globals';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { markdown } from '../../src/document/markdown.js';
import { rowOf } from '../../src/package/field-rows.js';
import { verificationDocument } from '../../src/package/verify/document.js';
import { verifyPackage } from '../../src/package/verify/verify.js';
import { UserError } from '../../src/runtime/errors.js';
import { silentLogger } from '../../src/runtime/host.js';
import { NOW } from '../support/commands.js';
import { Members } from '../support/package.js';
import { leavesIn, unnoticedEdits } from '../support/package-fields.js';
import { PACKAGE_KINDS } from '../support/package-kinds.js';
import { Folder } from '../support/repo.js';
import { ROOT } from '../support/run.js';

/** `ALL_FIELDS=1` also tries each package with no source, every stated leaf, and the packages of earlier releases. */
const isThorough = Boolean(process.env.ALL_FIELDS);

function verifier(request) {
  const file = new Folder().path('p.zip');
  const host = { log: silentLogger, now: () => NOW, version: '0.0.0', env: {} };
  return async (bytes) => {
    writeFileSync(file, bytes);
    try {
      const result = await verifyPackage({ file, trust: [], ...request }, host);
      return { ...result, claims: result.ok && markdown(verificationDocument({ ...result, sha256: null })) };
    } catch (error) {
      if (error instanceof UserError) return undefined;
      throw error;
    }
  };
}

function frozen(name, folder) {
  const kept = join(ROOT, '__tests__/compatibility/frozen/1.0.0-efc3d69/packages', name);
  return () => ({ bytes: readFileSync(join(kept, 'package.zip')), source: join(kept, 'source'), folder });
}

const KINDS = {
  ...PACKAGE_KINDS,
  ...(isThorough && {
    'signatures, of version 1.0': frozen('signed', 'pump'),
    'unsigned records, of version 1.0': frozen('unsigned', 'device'),
    'approvals, of version 1.0': frozen('approvals', 'pump'),
  }),
};

describe('each edit of a field is refused, changes no claim, or is named under Not Shown', () => {
  test.each(Object.keys(KINDS))(
    'in a package of %s',
    async (kind) => {
      const { bytes, source, trust = [], folder } = await KINDS[kind]();
      // Without its Markdown, so that each field of the JSON has to be caught for itself.
      const lean = new Members(bytes).lean().resealed();
      const unknown = leavesIn(lean).filter(({ member, field }) => !rowOf(member, field));
      expect([...new Set(unknown.map(({ member, field }) => `${member}: ${field}`))]).toEqual([]);
      for (const request of [{ source, trust }, ...(isThorough ? [{}] : [])])
        expect(await unnoticedEdits(lean.zip(), verifier(request), { folder, isThorough })).toEqual([]);
    },
    isThorough ? 3_600_000 : undefined,
  );
});
