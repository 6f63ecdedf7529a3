// Packages of every kind, each as small as it can be. `folder` is one that its source has.
import { expect } from '@jest/globals';
import { rules, text, wholeClone } from './approvals.js';
import { Identity } from './authority.js';
import { Forge } from './forge.js';
import { oldProject, propose } from './markdown-records.js';
import { pack, recordOf, sha256 } from './package.js';
import { Folder, Repo } from './repo.js';
import { definition, entry, fingerprintOf } from './reviews.js';

const SIGNED_STORE = { type: 'fileshare', location: 'store', verify: 'signatures', trust: 'ca.pem' };

async function made(repo, files, folder, args = [], env = {}) {
  const { bytes, stderr } = await pack(repo, args, env);
  expect(stderr).toContain('whose verdict is pass');
  const source = new Folder(files);
  return { bytes, folder, source: source.dir, trust: source.has('ca.pem') ? [source.path('ca.pem')] : [] };
}

/** Its patterns select the same files from the top and from `src`. The review was on Windows, after a failure. */
async function signed() {
  const signer = await Identity.create('Test Signer');
  const failure = entry(fingerprintOf('int a;\n'), { result: 'fail', date: '2026-02-01', file: 'old.pdf' });
  const pass = entry(fingerprintOf('int a;\r\n'), { signature: { signer: 'Test Signer', time: null } });
  const files = {
    'src/core/a.c': 'int a;\n',
    '.reviewmark.yaml': definition({
      'evidence-source': SIGNED_STORE,
      reviews: [{ id: 'Core', title: 'Core logic', paths: ['**/core/*.c'] }],
    }),
    'store/index.json': { reviews: [failure, pass] },
    'store/core.pdf': await recordOf(pass, signer),
    'ca.pem': signer.pem,
  };
  return made(new Repo(files).tag('v1.0.0'), files, 'src');
}

/** In a folder of its repository. One review is of only the files that need it, and one of Git LFS content. */
async function unsigned() {
  const content = 'large\0content';
  const reviews = [
    entry(fingerprintOf('int a;\n'), { reviewer: 'Bo' }),
    entry(fingerprintOf(content), { id: 'Data', file: '', wholeSet: true }),
  ];
  const files = {
    'app/src/a.c': 'int a;\n',
    'app/src/notes.txt': 'Notes\n',
    'app/x.bin': `version https://git-lfs.github.com/spec/v1\noid sha256:${sha256(content)}\nsize ${content.length}\n`,
    '.gitattributes': '*.bin filter=lfs -text\n',
    'app/.reviewmark.yaml': definition({
      reviews: [
        { id: 'Core', title: 'Core logic', paths: ['src/'] },
        { id: 'Data', title: 'Data', paths: ['x.bin'] },
      ],
    }),
    'app/index.json': { reviews },
    'app/core.pdf': await recordOf(reviews[0]),
  };
  return made(new Repo(files), files, 'app', ['--dir', 'app', '--definition-ref', 'HEAD']);
}

/** Pump starts from a signed record. Alarm has each kind of exception, a rename, and a step under earlier rules. */
async function approved() {
  const signer = await Identity.create('Test Signer');
  const reviewed = entry(fingerprintOf(text(), 'valve\n'), { id: 'Pump', file: 'pump.pdf' });
  const forge = new Forge({
    'pump/motor.c': text(),
    'pump/valve.c': 'valve\n',
    'alarm/siren.c': text({}, 'siren'),
    'alarm/version.h': '1.0.0\n',
  });
  const hotfix = forge.push({ 'alarm/siren.c': text({ 1: 'louder' }, 'siren') });
  forge.push({ 'alarm/version.h': '1.0.1\n' });
  forge
    .open({
      'pump/motor.c': text({ 3: 'one' }),
      'alarm/siren.c': null,
      'alarm/horn.c': text({ 1: 'louder' }, 'siren'),
    })
    .approve('ed', { canPush: false })
    .approve('bo')
    .merge('merge');
  await forge.serve();
  const alarm = {
    required: 2,
    earlier: [{ 'up-to': forge.branches.main.hash, required: 1, reason: 'One approval at first' }],
    exceptions: [
      { 'up-to': forge.commits[0].hash, reason: 'Legacy code' },
      { commit: hotfix.hash, reason: 'Hot fix' },
      { 'version-bumps': ['alarm/version.h'], reason: 'Release job' },
    ],
  };
  forge.push({
    '.reviewmark.yaml': rules({
      'evidence-source': SIGNED_STORE,
      approvals: { criteria: 'checklist.md' },
      reviews: [
        { id: 'Pump', title: 'Pump', paths: ['pump/'] },
        { id: 'Alarm', title: 'Alarm', paths: ['alarm/'], approvals: alarm },
      ],
    }),
    'ca.pem': signer.pem,
    'checklist.md': 'Check it.\n',
  });
  await forge.serve();
  const store = new Folder({
    'index.json': { reviews: [reviewed] },
    'pump.pdf': await recordOf(reviewed, signer),
  });
  return made(
    wholeClone(forge),
    forge.branches.main.tree,
    'pump',
    ['--evidence', store.dir],
    forge.github.env,
  );
}

/** Old code fails a review in Markdown, is fixed, passes, and is changed once more. */
export async function inMarkdown() {
  const forge = oldProject({ 'needs-review': ['pump/**', 'reviews/'] });
  propose(forge, 'first', { result: 'fail', date: '2026-02-01' }).approve().merge();
  forge.push({ 'pump/motor.c': text({ 1: 'fixed' }) });
  propose(forge, 'second').approve().merge('merge');
  forge
    .open({ 'pump/motor.c': text({ 1: 'faster' }) })
    .approve('cy')
    .merge();
  await forge.serve();
  return made(wholeClone(forge), forge.branches.main.tree, 'pump', [], forge.github.env);
}

export const PACKAGE_KINDS = {
  signatures: signed,
  'unsigned records': unsigned,
  approvals: approved,
  'records in Markdown': inMarkdown,
};
