import ignore from 'ignore';
import { decodeText } from '../../../text/decode.js';

/** Gives the owners of a path from the top of the repository, as they are written: `@login`, `@org/team` or an address. */
export type OwnersOf = (path: string) => readonly string[];

/** As .gitignore has it, except that brackets are plain, and `docs/*` does not reach into the folders of `docs`. */
function matcher(pattern: string): (path: string) => boolean {
  const rule = ignore({ ignorecase: false, allowRelativePaths: true }).add(
    pattern.replace(/(?<!\\)[[\]]/g, '\\$&'),
  );
  if (!pattern.endsWith('/*')) return (path) => rule.ignores(path);
  return (path) => rule.ignores(path) && !(path.includes('/') && rule.ignores(path.replace(/[^/]*$/, '')));
}

export function parseCodeOwners(bytes: Buffer): OwnersOf {
  const rules = decodeText(bytes)
    .split('\n')
    .flatMap((line) => {
      const [pattern, ...owners] = line.replace(/(?:^|\s)#.*/, '').match(/(?:\\ |\S)+/g) ?? [];
      // GitHub passes over a line that starts with `!`.
      if (pattern === undefined || pattern.startsWith('!')) return [];
      return { matches: matcher(pattern), owners: owners.filter((owner) => owner.includes('@')).sort() };
    });
  return (path) => rules.findLast(({ matches }) => matches(path))?.owners ?? [];
}
