import { expect, test } from '@jest/globals';
import { index, STORE, text, wholeClone } from '../support/approvals.js';
import { oldProject, propose } from '../support/markdown-records.js';
import { failing, Members, pack, verify, verifyAgainst } from '../support/package.js';
import { inMarkdown } from '../support/package-kinds.js';
import { entry, fingerprintOf } from '../support/reviews.js';

test('a package holds the records, says what a set rests on, and refuses one that was edited', async () => {
  const { bytes, source } = await inMarkdown();
  expect(await verify(bytes, ['--source', source])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('rests on **a record in Markdown**, reviews/second.md, approved by bo'),
  });
  const members = new Members(bytes);
  members.set('records/reviews/second.md', `${members.text('records/reviews/second.md')}\nNo findings.\n`);
  expect(await verify(members.resealed().zip())).toMatchObject(
    failing('is not the record that approvals.json'),
  );
});

test("a failure in Markdown overturns the store's pass, and the source shows one that was left out", async () => {
  const forge = oldProject(STORE);
  forge.push(index(entry(fingerprintOf(text()), { id: 'Pump', file: '', date: '2026-01-01' })));
  const packed = async () => (await pack(wholeClone(await forge.serve()), [], forge.github.env)).bytes;
  const passing = await packed();
  expect((await verifyAgainst(passing, forge.branches.main.tree)).code).toBe(0);

  propose(forge, 'later', { result: 'fail' }).approve().merge();
  expect(await verifyAgainst(passing, forge.branches.main.tree)).toMatchObject(failing('reviews/later.md'));
  const { json } = await verify(await packed());
  expect(json.reviews).toMatchObject([
    { status: 'stale', reason: expect.stringContaining('2026-03-01 failed') },
  ]);

  propose(forge, 'last', { date: '2026-03-02' }).approve().merge();
  expect((await verifyAgainst(await packed(), forge.branches.main.tree)).code).toBe(0);
});
