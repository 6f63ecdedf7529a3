/** Reads `.gitattributes` files without git, which an auditor need not have. */
import ignore from 'ignore';
import { posix } from 'node:path';
import type { Pin } from '../../../git/checkout/line-ends.js';
import { getOrAdd } from '../../../runtime/collections.js';
import { decodeText } from '../../../text/decode.js';
import { ancestors } from '../../../text/paths.js';

/** True if it is set, false if it is unset with `-`, and undefined if it is unspecified. */
type Value = string | boolean | undefined;
type Setting = readonly [name: string, value: Value];
export type Attributes = ReadonlyMap<string, Value>;

interface Rule {
  readonly matches: (path: string) => boolean;
  readonly settings: readonly Setting[];
}

/** As in `.gitignore`, except that a pattern which matches a folder says nothing of the files in it. */
function matcherOf(pattern: string): Rule['matches'] {
  const rule = ignore({ ignorecase: false, allowRelativePaths: true }).add(pattern);
  if (!pattern.includes('/')) return (path) => rule.ignores(posix.basename(path));
  const isDeep = pattern.endsWith('/**');
  const name = ignore({ ignorecase: false, allowRelativePaths: true }).add(posix.basename(pattern));
  const depth = pattern.includes('**') ? undefined : pattern.replace(/^\//, '').split('/').length;
  return (path) =>
    rule.ignores(path) &&
    (isDeep ||
      (name.ignores(posix.basename(path)) && (depth ?? path.split('/').length) === path.split('/').length));
}

function settingOf(word: string): Setting {
  if (/^[-!]/.test(word)) return [word.slice(1), word.startsWith('-') ? false : undefined];
  const [name = '', value] = word.split('=');
  return [name, value ?? true];
}

/** `macros` gains those that the file defines. */
function parseRules(text: string, macros: Map<string, readonly Setting[]>): Rule[] {
  return text.split('\n').flatMap((line) => {
    const [, quoted, plain, rest = ''] = /^\s*(?:"([^"]*)"|(\S+))(.*)/.exec(line) ?? [];
    const pattern = quoted ?? plain;
    if (pattern === undefined || /^[#!]|\/$/.test(pattern)) return [];
    const settings = (rest.match(/\S+/g) ?? [])
      .map(settingOf)
      .flatMap((setting) => [setting, ...((setting[1] === true && macros.get(setting[0])) || [])]);
    if (!pattern.startsWith('[attr]')) return { matches: matcherOf(pattern), settings };
    macros.set(pattern.slice('[attr]'.length), settings);
    return [];
  });
}

/** Gives a file's attributes. Paths start at the top of the repository, and `read` gives a file if it is there. */
export function attributeReader(
  read: (path: string) => Promise<Buffer | undefined>,
): (path: string) => Promise<Attributes> {
  const macros = new Map<string, readonly Setting[]>([['binary', [['text', false]]]]);
  const known = new Map<string, Promise<Rule[]>>();
  const rulesIn = async (folder: string) => {
    const bytes = await read(posix.join(folder, '.gitattributes'));
    return bytes ? parseRules(decodeText(bytes), macros) : [];
  };
  return async (path) => {
    const attributes = new Map<string, Value>();
    for (const folder of ['', ...ancestors(path).reverse()]) {
      const inFolder = folder === '' ? path : path.slice(folder.length + 1);
      for (const { matches, settings } of await getOrAdd(known, folder, () => rulesIn(folder)))
        if (matches(inFolder)) for (const [name, value] of settings) attributes.set(name, value);
    }
    return attributes;
  };
}

export function pinOf(attributes: Attributes): Pin | undefined {
  const mode = attributes.get('text') ?? attributes.get('crlf');
  const eol = attributes.get('eol');
  if (mode === false) return 'committed';
  if (eol === 'lf' || eol === 'crlf') return eol;
  return mode === 'input' ? 'lf' : undefined;
}

/** True if git changes more of a file than its line ends on the way into a commit, other than for Git LFS. */
export function isFiltered(attributes: Attributes): boolean {
  const filter = attributes.get('filter');
  return Boolean(
    attributes.get('ident') || attributes.get('working-tree-encoding') || (filter && filter !== 'lfs'),
  );
}
