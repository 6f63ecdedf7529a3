import { expect, test } from '@jest/globals';
import { approvedProject, gate, text } from '../support/approvals.js';

test('a reviewer who wrote a file before the same pull request moved it into the set does not count', async () => {
  const forge = approvedProject();
  forge
    .open({ 'lib/old.c': text({}, 'old') })
    .approve()
    .merge();
  const moved = (name, content) =>
    forge
      .open()
      .push({ [`lib/${name}`]: content }, { author: 'bo' })
      .push({ [`lib/${name}`]: null, [`pump/${name}`]: content })
      .approve('bo')
      .merge();
  moved('old.c', text({ 1: 'mine' }, 'old'));
  moved('new.c', 'mine\n');
  forge
    .open({ 'pump/other.c': 'x\n' })
    .push({ 'notes.txt': 'mine\n' }, { author: 'bo' })
    .approve('bo')
    .merge();
  const { code, chain } = await gate(forge);
  const reason = expect.stringContaining('bo wrote its commit');
  expect([code, chain.gaps]).toMatchObject([
    1,
    [
      { files: ['pump/new.c'], reason },
      { files: ['pump/old.c'], reason },
    ],
  ]);
});
