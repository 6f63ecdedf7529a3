import { posix } from 'node:path';
import { unique } from '../../../runtime/collections.js';
import { patternFor } from '../../project/pattern-for.js';

const words = (text: string) => new Set(text.split(/\s+/));

const DOCUMENTS = words('adoc md rst');
const CODE =
  words(`ada adb ads asm bash bat c cc cjs clj cmake cpp cs css cts cxx dart erl ex exs f90 fs go groovy h hh hpp hs
  html java jl js jsx kt kts lua m mjs ml mm mts php pl proto ps1 py r rb rs s scala scss sh sql st sv svelte swift tf ts tsx v vb
  vhd vhdl vue zig`);
const NOT_OURS = words(
  '.changeset .venv build coverage dist node_modules obj out target third-party third_party vendor venv',
);
const CHANGELOG = /^(?:change[-_]?log|release[-_]?notes)(?:\.(?:adoc|md|rst|txt))?$/i;
/** Further down, these are as likely to be pages of a manual. */
const TOP_CHANGELOG = /^(?:changes|history|news)(?:\.(?:adoc|md|rst|txt))?$/i;
const LOCK_FILE = /^(?:.+\.lock(?:b|file|\.json)?|.+-lock\.(?:json|yaml)|npm-shrinkwrap\.json|go\.sum)$/i;

/** A release job often starts this file later, and writes to it with no pull request. */
export const NO_CHANGELOG = '!**/CHANGELOG.md';

export interface Wanted {
  /** The extensions of the files that need review; none where the project has no known kind, and all files do. */
  readonly extensions: readonly string[];
  /** Patterns that take out what no set should hold, each with a path that it is for. */
  readonly exclusions: ReadonlyMap<string, string>;
}

export function extensionOf(path: string): string {
  return posix.extname(path).slice(1).toLowerCase();
}

export function isDocument(path: string): boolean {
  return DOCUMENTS.has(extensionOf(path));
}

/** The pattern that leaves a path out, if others wrote it or tools do. */
function exclusionFor(path: string, notOurs: ReadonlySet<string>): string | undefined {
  const folders = path.split('/');
  const name = folders.pop() ?? '';
  const foreign = folders.map((folder) => folder.toLowerCase()).find((folder) => notOurs.has(folder));
  if (foreign !== undefined) return `!**/${foreign}/**`;
  if (name.toLowerCase() === 'changelog.md') return NO_CHANGELOG;
  if (CHANGELOG.test(name) || LOCK_FILE.test(name)) return `!**/${patternFor(name)}`;
  return TOP_CHANGELOG.test(path) ? `!${path}` : undefined;
}

/** `blocked` are the files, and the folders (ending in `/`), that cannot be read. */
export function findWanted(paths: readonly string[], blocked: readonly string[]): Wanted {
  const exclusions = new Map<string, string>();
  const all = [...paths, ...blocked];
  // `Build` may be a part of the product. It goes only where there is a `build` too, since patterns ignore case.
  const notOurs = new Set(
    all.flatMap((path) => path.split('/').slice(0, -1)).filter((name) => NOT_OURS.has(name)),
  );
  for (const path of all) {
    const exclusion = exclusionFor(path, notOurs);
    if (exclusion !== undefined) exclusions.set(path, exclusion);
  }
  for (const path of blocked) if (!exclusions.has(path)) exclusions.set(path, `!${patternFor(path)}`);
  const extensions = unique(paths.filter((path) => !exclusions.has(path)).map(extensionOf));
  return { extensions: extensions.filter((end) => CODE.has(end) || DOCUMENTS.has(end)).sort(), exclusions };
}
