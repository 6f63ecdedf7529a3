import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { realpathSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { posix, relative } from 'node:path';
import { Links } from '../../src/files/links.js';
import { reviewmark } from '../support/commands.js';
import { checkOut, hasLinks, linkedRepo } from '../support/links.js';
import { Members, pack, recordOf } from '../support/package.js';
import { Folder } from '../support/repo.js';
import { definition, entry, fingerprintOf, review, reviewed } from '../support/reviews.js';

const LAYOUTS = Number(process.env.LAYOUTS ?? 4);
const withRealLinks = hasLinks ? describe : describe.skip;

const FOLDERS = ['src', 'src/deep', 'lib', 'lib/inner'];
const FILES = Object.fromEntries(FOLDERS.map((folder) => [`${folder}/f.c`, `int in_${folder};\n`]));
const PLACES = FOLDERS.flatMap((folder) => [`${folder}/l`, `${folder}/l.c`]);

/** Links by their places. Most lead to a file, a folder or another link; `odd` ones may lead anywhere or nowhere. */
function layouts(odd: string[]) {
  const goal = fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom(...FOLDERS, ...Object.keys(FILES), '.') },
    { weight: 3, arbitrary: fc.nat(7) },
    { weight: 1, arbitrary: fc.constantFrom(...odd) },
  );
  const ending = fc.oneof(
    { weight: 9, arbitrary: fc.constant('') },
    { weight: 2, arbitrary: fc.constantFrom('/', '/.', '/..', '/f.c', '/l', '/../f.c') },
  );
  const link = fc.tuple(fc.constantFrom(...PLACES), goal, ending);
  return fc.uniqueArray(link, { selector: ([place]) => place, minLength: 2, maxLength: 5 }).map((links) =>
    Object.fromEntries(
      links.map(([place, to, end]) => {
        const path = typeof to === 'number' ? links[to % links.length][0] : to;
        const way = path.startsWith('/')
          ? path
          : posix.relative(`/r/r/${posix.dirname(place)}`, `/r/r/${path}`);
        return [place, (way || '.') + end];
      }),
    ),
  );
}

withRealLinks('a link that is checked out as a text file', () => {
  test('leads where the system takes the real link', () => {
    const [real, text] = [new Folder(FILES), new Folder(FILES)];
    const outside = new Folder({ 'f.c': '' });
    const byTheSystem = (place) => {
      try {
        const path = realpathSync.native(real.path(place));
        const target = relative(real.dir, path);
        if (target.startsWith('..')) return { obstacle: 'outside', opaque: statSync(path).isDirectory() };
        return statSync(path).isDirectory() ? { folder: target } : { target };
      } catch {
        return { obstacle: 'unreadable' };
      }
    };
    fc.assert(
      fc.property(layouts([outside.dir, outside.path('f.c'), '..', 'gone']), (links) => {
        for (const [place, target] of Object.entries(links)) symlinkSync(target, real.path(place));
        text.write(links);
        const both = [new Links(real.dir), new Links(text.dir, new Map(Object.entries(links)))];
        try {
          for (const source of Object.keys(links)) {
            const expected = { source, ...byTheSystem(source) };
            for (const kind of both) {
              expect(kind.follow({ source }, (folder) => ({ source, folder }))).toEqual(expected);
              expect(kind.targetOf(source)).toBe(links[source]);
            }
            expect(both[1].passedBy(source)).toEqual(both[0].passedBy(source));
          }
        } finally {
          for (const place of Object.keys(links))
            for (const folder of [real, text]) rmSync(folder.path(place));
        }
      }),
      { numRuns: 50 * LAYOUTS },
    );
  });

  test('gives the same files, coverage, fingerprints and errors, on random layouts', async () => {
    const outside = new Folder({ 'f.c': '' });
    const reviews = ['src/**', 'lib/*.c', 'lib/inner/l/**', '*/l/*/*.c'].map((path, index) => {
      return { id: `Set-${index}`, title: path, paths: [path] };
    });
    const files = { ...FILES, '.reviewmark.yaml': definition({ reviews }), 'index.json': { reviews: [] } };
    const resultOn = async (repo) => {
      const { code, stdout, stderr, json } = await review(repo);
      return { code, stdout, stderr: stderr.replace(/^Wrote .*/m, ''), json };
    };
    await fc.assert(
      fc.asyncProperty(layouts([outside.dir, outside.path('f.c'), 'gone', '.git']), async (links) => {
        const repo = linkedRepo(files, links);
        const asText = await resultOn(repo);
        expect(asText).toEqual(await resultOn(checkOut(repo, 'true')));
      }),
      { numRuns: LAYOUTS, endOnFailure: true },
    );
  });

  test('gives the same package, which verifies against either checkout', async () => {
    const current = entry(fingerprintOf('int a;\n', 'int b;\n', 's', 's'));
    const repo = linkedRepo(
      reviewed({
        'shared/s.c': 's',
        'index.json': { reviews: [current] },
        'core.pdf': await recordOf(current),
      }),
      { 'src/alias.c': 'inc/s.c', 'src/inc': '../shared', 'loose.c': 'src/alias.c' },
    );
    const { bytes } = await pack(repo);
    const zip = new Folder({ 'p.zip': bytes });
    const verify = () => reviewmark(zip, ['--verify', 'p.zip', '--source', repo.dir]);
    // A clone that someone else supplies may name programs for git to run.
    repo.git('config', 'core.fsmonitor', `touch "${zip.path('ran')}" #`);
    const againstText = await verify();
    expect(zip.has('ran')).toBe(false);
    repo.git('config', '--unset', 'core.fsmonitor');
    checkOut(repo, 'true');
    expect(new Members(bytes).files).toEqual(new Members((await pack(repo)).bytes).files);
    expect(againstText).toEqual(await verify());
    expect(againstText.stdout + againstText.stderr).not.toContain('in the source');
  });
});

describe('with core.symlinks=false', () => {
  const LINKS = { 'src/alias.c': '../shared/s.c', 'src/inc': '../shared' };
  const BEHIND = { 'shared/s.c': 's', 'other/o.c': 'o' };

  test('a record of the text of links is Stale, and the log says what to review', async () => {
    const earlier = fingerprintOf('int a;\n', 'int b;\n', ...Object.values(LINKS));
    const repo = linkedRepo(reviewed({ ...BEHIND, 'index.json': { reviews: [entry(earlier)] } }), LINKS);
    const { set, stderr } = await review(repo);
    expect(set).toMatchObject({
      status: 'stale',
      fingerprint: fingerprintOf('int a;\n', 'int b;\n', 's', 's'),
    });
    expect(stderr).toContain(
      'Review the files behind them (src/alias.c, src/inc/s.c), and record it again with: reviewmark --form Core',
    );
  });

  test('an edit of the text is a new target, and with real links it is a plain file, as git would commit it', async () => {
    const repo = linkedRepo(reviewed(BEHIND), LINKS).write({ 'src/inc': '../other' });
    expect((await review(repo)).set.files).toEqual(['src/a.c', 'src/alias.c', 'src/b.c', 'src/inc/o.c']);
    repo.git('config', 'core.symlinks', 'true');
    // The link that was not edited is still what the index says.
    expect((await review(repo)).set.fingerprint).toBe(fingerprintOf('int a;\n', 'int b;\n', 's', '../other'));
  });

  test('the definition and the index may be links', async () => {
    const { '.reviewmark.yaml': rules, 'index.json': index, ...sources } = reviewed();
    const repo = linkedRepo(
      { ...sources, 'quality/rules.yaml': rules, 'quality/index.json': index },
      { '.reviewmark.yaml': 'quality/rules.yaml', 'index.json': 'quality/index.json' },
    );
    expect(await review(repo, ['--enforce'])).toMatchObject({ code: 0, set: { status: 'current' } });
  });
});
