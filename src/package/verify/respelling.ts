import { fold } from '../../files/folder-index.js';
import { groupBy } from '../../runtime/collections.js';

/**
 * A path less what unpacking may change: case, decomposed accents, the `#U00e9` that unzip writes outside a UTF-8
 * locale, and the characters and endings that Windows does not allow.
 */
export function spellingKey(path: string): string {
  const unescaped = path.replace(/#U([0-9a-f]{4})/g, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
  return fold(unescaped)
    .replace(/[\p{Cc}\\:*?"<>|\uf000-\uf0ff]/gu, '_')
    .replace(/(?<![. ])[. ]+(?=\/|$)/g, '');
}

/** The name that each wanted one has become, where no other of either list has the same key. */
export function pairRespelled(
  wanted: Iterable<string>,
  found: Iterable<string>,
  keyOf: (path: string) => string = spellingKey,
): Map<string, string> {
  const candidates = groupBy(found, keyOf);
  const pairs = new Map<string, string>();
  for (const [key, [name, rival]] of groupBy(wanted, keyOf)) {
    const [candidate, other] = candidates.get(key) ?? [];
    if (name !== undefined && candidate !== undefined && (rival ?? other) === undefined)
      pairs.set(name, candidate);
  }
  return pairs;
}
