import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { markdown } from '../../src/document/markdown.js';
import { list } from '../../src/document/model.js';
import { titleOf } from '../../src/notes/report/title.js';
import { story } from '../support/branches.js';
import { nodesOf, parseGfm } from '../support/markdown.js';

const BROWSE = 'https://tickets.example.com/browse';
const config = (url = `${BROWSE}/PUMP-<num>`) => ({
  '.buildmark.yaml': `links: [{ prefix: PUMP-, url: '${url}' }]`,
});
const linked = (number, text = `PUMP-${number}`) => `[${text}](${BROWSE}/PUMP-${number})`;

test('whole keys in a title are links, and those of a body or a branch follow it', async () => {
  const { repo, squash, notes } = await story();
  repo.write(config());
  squash(1, {
    title: 'PUMP-7: stop, as pump-8 asks',
    body: 'See PUMP-9 and PUMP-7. <!-- PUMP-1 -->',
    headRefName: 'fix/pump-10_stop',
  });
  squash(2, { title: 'Not SUMPUMP-3, PUMP-4x or pump-1.2.0' });
  squash(3, { title: 'Rename `PUMP-5`' });
  const { stdout, json } = await notes('v2.0.0');
  expect(stdout.match(/(?<=\d\) - ).*/g)).toEqual([
    `${linked(7)}: stop, as ${linked(8, 'pump-8')} asks (${linked(9)}, ${linked(10)})`,
    'Not SUMPUMP-3, PUMP-4x or pump-1.2.0',
    `Rename \`PUMP-5\` (${linked(5)})`,
  ]);
  expect(json.sections[0].items[0].links[0]).toEqual({ key: 'PUMP-7', url: `${BROWSE}/PUMP-7` });
});

test("the git connector reads the branch's name from the merge", async () => {
  const { repo, commit, notes } = await story();
  repo.write(config());
  commit('Draft', { on: 'topic' });
  commit('Merge pull request #4 from acme/PUMP-6-dial\n\nAdd a dial', { merge: 'topic' });
  expect((await notes('v2.0.0', '--connector', 'git')).stdout).toContain(`Add a dial (${linked(6)})`);
});

test.each(['javascript:alert(<num>)', 'ftp://example.com/<num>', `${BROWSE}/PUMP-`, 'https://[x/<num>'])(
  'the address %s is refused',
  async (url) => {
    const { repo, notes } = await story();
    repo.write(config(url));
    expect(await notes('v2.0.0')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('http or https'),
    });
  },
);

test('whatever stands around a key stays text', () => {
  const pieces = [
    ' PUMP-7',
    'PUMP-7 ',
    ...'!#*_[]()<>`~\\ {}@',
    '``',
    '##vso',
    '<b>',
    '@bo',
    'http://a.b/',
    '](x)',
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 12 }), (parts) => {
      const links = [{ key: 'PUMP-7', url: BROWSE }];
      const text = markdown([list([['a - ', titleOf({ title: parts.join(''), links })]])], 1);
      const tree = parseGfm(text);
      expect(
        ['html', 'image', 'emphasis', 'strong', 'delete'].flatMap((type) => nodesOf(tree, type)),
      ).toEqual([]);
      expect(new Set(nodesOf(tree, 'link').map(({ url }) => url))).toEqual(new Set([BROWSE]));
      expect(text).not.toMatch(/##(?:vso)?\[/);
    }),
    { numRuns: 2000, seed: 1 },
  );
});
