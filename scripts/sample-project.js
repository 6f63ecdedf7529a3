// A small project with every kind of evidence, for the page's check and for the README's pictures.
import { createHash } from 'node:crypto';
import { stringify } from 'yaml';
import { Forge } from '../__tests__/support/forge.js';

/** Each of these must stay text. */
export const ODD_TITLE = '<img src=x onerror=alert(1)> </script> & "more"';
export const ODD_FILE = 'src/panel/<b>keys & "knobs".c';

const FOLDERS = {
  Pump: {
    'src/pump': 'motor valve pressure occlusion priming flow',
    'src/pump/drivers': 'stepper encoder brake',
  },
  Dosing: { 'src/dosing': 'rate bolus limits units library taper titration' },
  Alarms: { 'src/alarms': 'siren priority latch silence history' },
  Panel: { 'src/panel': 'screen keys menu fonts lock backlight' },
  Platform: {
    'src/platform': 'boot clock flash watchdog power battery',
    'src/platform/hal': 'gpio spi i2c adc',
  },
};

const sha256 = (text) => createHash('sha256').update(text).digest('hex');
const pathsOf = (id) =>
  Object.entries(FOLDERS[id]).flatMap(([folder, names]) =>
    names.split(' ').map((name) => `${folder}/${name}.c`),
  );
const filesOf = (...ids) => Object.fromEntries(ids.flatMap(pathsOf).map((path) => [path, `// ${path}\n`]));

function titled(pull, title) {
  const node = pull.node.bind(pull);
  return Object.assign(pull, { node: () => ({ ...node(), title }) });
}

/** With `isOdd`, a title and a path hold markup. Gives the `Forge`, served, and an `open` pull request. */
export async function sampleProject({ isOdd = false } = {}) {
  const forge = await new Forge(filesOf('Pump', 'Alarms', 'Platform')).serve();
  const merge = (title, files, author, approver) =>
    titled(forge.open(files, { author }), title).approve(approver).merge();
  const edit = (path) => ({ [path]: `${forge.branches.main.tree[path]}// ${forge.pulls.length}\n` });
  const reviews = Object.keys(FOLDERS).map((id) => ({ id, title: id, paths: [`src/${id.toLowerCase()}/`] }));
  const exceptions = [{ 'up-to': forge.commits[0].hash, reason: 'In use before reviews began' }];
  const approvals = {
    reviewers: ['ann', 'bo', 'cy'],
    criteria: 'docs/checklist.md',
    records: 'docs/reviews/',
    exceptions,
  };
  const rules = stringify({ 'needs-review': ['src/'], approvals, reviews });
  merge(
    'Define the reviews',
    { '.reviewmark.yaml': rules, 'docs/checklist.md': '- [ ] Units are stated\n' },
    'ann',
    'bo',
  );

  for (const id of ['Pump', 'Alarms']) {
    const fingerprint = sha256(Object.values(filesOf(id)).map(sha256).sort().join(''));
    const front = stringify({ id, fingerprint, result: 'pass', date: '2025-06-15' });
    const record = `---\n${front}---\n\n## Checklist\n\n- [x] Units are stated\n`;
    merge(`Review ${id}`, { [`docs/reviews/${id}-2025-06-15.md`]: record }, 'cy', 'bo');
  }
  merge('Add dosing', filesOf('Dosing'), 'ann', 'cy');
  merge(
    isOdd ? ODD_TITLE : 'Add the front panel',
    { ...filesOf('Panel'), ...(isOdd && { [ODD_FILE]: 'x' }) },
    'bo',
    'ann',
  );
  merge('Stop the motor on an occlusion', edit('src/pump/motor.c'), 'ann', 'cy');
  merge('Round the rate down', edit('src/dosing/rate.c'), 'cy', 'bo');
  const open = titled(forge.open(edit('src/pump/valve.c')), 'Close the valve sooner');
  return { forge: await forge.serve(), open };
}
