import { expect, test } from '@jest/globals';
import { approvedProject, gate, PUMP, SHALLOW } from '../support/approvals.js';
import { checkOut } from '../support/checkouts.js';
import { pack } from '../support/package.js';

const link = (content) => ({ mode: 120000, content });

test('a deletion behind a linked folder, and a new target for a link on the way, need approval too', async () => {
  const forge = approvedProject();
  const files = { 'lib/a.c': 'a\n', 'lib/b.c': 'b\n', 'lib/c.c': 'c\n', 'current.c': link('lib/a.c') };
  forge
    .open({ ...files, 'pump/lib': link('../lib'), 'pump/chosen.c': link('../current.c') })
    .approve()
    .merge();
  forge.open({ 'lib/c.c': null }).approve().merge();
  await forge.serve();
  const packed = await pack(checkOut(forge.server), [], forge.github.env);
  expect([packed.code, packed.stderr]).toEqual([0, expect.stringContaining('whose verdict is pass')]);

  forge.push({ 'current.c': link('pump/motor.c') });
  forge.push({ 'lib/b.c': null });
  const { code, chain } = await gate(forge);
  expect([code, chain.gaps.map((gap) => gap.files)]).toEqual([1, [['lib/b.c'], ['current.c']]]);
});

test('files cannot leave a set unseen through a link, and a link to other files needs no approval', async () => {
  const reviews = [{ ...PUMP, paths: ['pump/**/*.c'] }];
  const forge = approvedProject({ 'needs-review': ['pump/**/*.c'], reviews });
  const files = { 'a/a.c': 'a\n', 'b/b.c': 'b\n', 'c/c.c': 'c\n', 'd/d.txt': 'd\n', current: link('b') };
  const links = {
    'pump/a': link('../a'),
    'pump/b': link('../current'),
    'pump/c': link('../c'),
    'pump/d': link('../d'),
  };
  forge
    .open({ ...files, ...links })
    .approve()
    .merge();
  for (const path of ['pump/a', 'current', 'c/c.c', 'pump/d']) forge.push({ [path]: null });
  const { chain } = await gate(forge, SHALLOW);
  expect(chain.gaps.map((gap) => gap.files)).toEqual([['c/c.c'], ['current'], ['pump/a']]);
});
