import { expect, test } from '@jest/globals';
import { attributeReader } from '../../src/package/verify/source/attributes.js';
import { Repo } from '../support/repo.js';

const FILES = {
  '.gitattributes': [
    '\ufeff# A comment',
    '[attr]script text eol=lf',
    '* text=auto',
    '*.sh script',
    '*.[bB]at\teol=crlf',
    '*.png binary',
    '/top.c ident',
    'docs/* -text',
    'vendor ident',
    'vendor/ -text',
    'third/** filter=crypt',
    '**/gen/*.c eol=crlf',
    'a/**/z eol=lf',
    '"with space.c" -text',
    '!negated.c -text',
  ].join('\r\n'),
  'lib/.gitattributes': '*.sh !eol\n/own.c -text\ndeep/*.c ident\n',
};
const PATHS =
  `run.sh x/run.sh RUN.SH go.Bat a.png top.c x/top.c docs/a.md docs/deep/a.md docs/docs/a.md vendor/a.c x/vendor
  third/a/b.c gen/a.c x/gen/a.c x/gen/y/a.c a/z a/b/c/z a/z/b negated.c lib/run.sh lib/own.c lib/x/own.c lib/deep/a.c`
    .split(/\s+/)
    .concat('with space.c');
const NAMES = ['text', 'eol', 'ident', 'filter'];

test('attributes are read as git reads them', async () => {
  const repo = new Repo().write(FILES);
  const attributesOf = attributeReader(async (path) =>
    path in FILES ? Buffer.from(FILES[path]) : undefined,
  );
  const words = new Map([
    [true, 'set'],
    [false, 'unset'],
    [undefined, 'unspecified'],
  ]);
  const lines = [];
  for (const path of PATHS) {
    const attributes = await attributesOf(path);
    for (const name of NAMES)
      lines.push(`${path}: ${name}: ${words.get(attributes.get(name)) ?? attributes.get(name)}`);
  }
  expect(lines).toEqual(
    repo.git('-c', 'core.ignorecase=false', 'check-attr', ...NAMES, '--', ...PATHS).split('\n'),
  );
});
