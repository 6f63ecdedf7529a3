import { expect } from '@jest/globals';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { verifyPackage } from '../../src/package/verify/verify.js';
import { UserError } from '../../src/runtime/errors.js';
import { silentLogger } from '../../src/runtime/host.js';
import { NOW, reviewmark, withJson } from './commands.js';
import { keywordsFor, makePdf, signPdf } from './pdf.js';
import { Folder, Repo } from './repo.js';
import { CURRENT, definition, entry, fingerprintOf, SOURCES } from './reviews.js';

export const sha256 = (data) => createHash('sha256').update(data).digest('hex');

export async function recordOf(claim, signer?) {
  const pdf = await makePdf({ keywords: keywordsFor(claim) });
  return signer ? signPdf(pdf, (data) => signer.seal(data)) : pdf;
}

export const SETS = [
  { id: 'Core', title: 'Core logic', paths: ['src/'] },
  { id: 'Panel', title: 'Front panel', paths: ['panel/'] },
];
export const ENTRIES = [
  entry(CURRENT),
  entry(fingerprintOf('int keys;\n'), { id: 'Panel', file: 'panel.pdf' }),
];

/** The files of a project with two current sets. Given a signer, the definition asks for signatures. */
export async function recordedFiles(signer?) {
  const trust = signer && { verify: 'signatures', trust: 'ca.pem' };
  return {
    ...SOURCES,
    'panel/keys.c': 'int keys;\n',
    '.reviewmark.yaml': definition({
      reviews: SETS,
      'evidence-source': { type: 'fileshare', location: 'store', ...trust },
    }),
    'store/index.json': { reviews: ENTRIES },
    'store/core.pdf': await recordOf(ENTRIES[0], signer),
    'store/panel.pdf': await recordOf(ENTRIES[1], signer),
    ...(signer && { 'ca.pem': signer.pem }),
  };
}

/** A package's members, to read and to tamper with. */
export class Members {
  files;

  constructor(bytes) {
    this.files = unzipSync(Uint8Array.from(bytes));
  }

  text(name) {
    return Buffer.from(this.files[name]).toString();
  }

  json(name) {
    return JSON.parse(this.text(name));
  }

  /** Null removes it. */
  set(name, content) {
    if (content === null) delete this.files[name];
    else this.files[name] = Uint8Array.from(Buffer.from(content));
    return this;
  }

  /** `change` alters the member's JSON in place. */
  edit(name, change) {
    const value = this.json(name);
    change(value);
    return this.set(name, JSON.stringify(value));
  }

  /** Rewrites the checksums to match, as anyone who edits a package can. */
  resealed() {
    const names = Object.keys(this.files).filter((name) => name !== 'SHA256SUMS');
    return this.set('SHA256SUMS', names.map((name) => `${sha256(this.files[name])}  ${name}\n`).join(''));
  }

  /** Less the documents for people, so that an edit to the JSON need not be repeated in them. */
  lean() {
    for (const name of Object.keys(this.files))
      if (/^documents.*(?:pdf|md|html)$|README/.test(name)) this.set(name, null);
    return this;
  }

  zip(options = { level: 0 }) {
    return Buffer.from(zipSync(this.files, options));
  }
}

/** Runs `--package`, and gives the zip's bytes, if there is one, along with the rest. */
export async function pack(repo, args = [], env = {}) {
  const out = new Folder();
  const result = await reviewmark(repo, ['--package', out.path('p.zip'), ...args], env);
  return { ...result, bytes: out.has('p.zip') ? readFileSync(out.path('p.zip')) : undefined };
}

/** The package of a new repository of these files. */
export async function packed(files, args = []) {
  const { bytes, code, stderr } = await pack(new Repo(files), args);
  expect([code, stderr]).toEqual([0, expect.stringContaining('whose verdict is')]);
  return bytes;
}

/** Runs `--verify` with no program to be found. `beside` are files for `--trust` and `--source` to name. */
export function verify(bytes, args = [], beside = {}) {
  return withJson(reviewmark, new Folder({ ...beside, 'p.zip': bytes }), ['--verify', 'p.zip', ...args], {
    PATH: '',
  });
}

/** As `verify`, against a source of these files that unpacked into a folder of its own. */
export function verifyAgainst(bytes, files, args = [], beside = {}) {
  const source = Object.entries(files).flatMap(([path, content]) =>
    content === null ? [] : [[`source/pump-1.0/${path}`, content]],
  );
  return verify(bytes, ['--source', 'source', ...args], { ...Object.fromEntries(source), ...beside });
}

export const failing = (cause) => ({ code: 1, stderr: expect.stringContaining(cause) });

/** Whether it passes. Any error but a refusal with a cause is a crash. */
export async function passes(bytes) {
  const file = new Folder({ 'p.zip': bytes }).path('p.zip');
  try {
    return (await verifyPackage({ file, trust: [] }, { log: silentLogger, now: () => NOW })).ok;
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}

function leaves(value) {
  if (typeof value !== 'object' || value === null) return [];
  return Object.keys(value).flatMap((key) => [[value, key], ...leaves(value[key])]);
}

const ODD_VALUES = [
  undefined,
  null,
  true,
  0,
  -1,
  '',
  'pass',
  '..',
  '__proto__',
  'a'.repeat(64),
  '\n::error::',
  [],
  {},
  [[]],
];
const mutation = fc.record({
  member: fc.noBias(fc.nat()),
  place: fc.noBias(fc.nat()),
  value: fc.nat(255),
  inJson: fc.boolean(),
});

export const mutations = (runs) =>
  fc.sample(mutation, { seed: 15, numRuns: Number(process.env.MUTATIONS ?? runs) });

/** Changes one byte, or one value of JSON, in one of these members, and rewrites the checksums. */
export function mutate(members, { member, place, value, inJson }, among = Object.keys(members.files)) {
  const names = among.filter((name) => (inJson ? name.endsWith('.json') : name !== 'SHA256SUMS'));
  const name = names[member % names.length];
  if (!inJson) members.files[name][place % members.files[name].length] = value;
  else
    members.edit(name, (json) => {
      const [holder, key] = leaves(json)[place % leaves(json).length];
      // A value from another place under the same key is well formed, and so gets past the schema.
      const alike = leaves(json).filter(([, other]) => other === key);
      holder[key] =
        value < 100
          ? ODD_VALUES[value % ODD_VALUES.length]
          : structuredClone(alike[value % alike.length][0][key]);
    });
  return members.resealed().zip();
}
