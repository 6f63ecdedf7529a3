import { getOrAdd } from '../runtime/collections.js';
import { UserError } from '../runtime/errors.js';
import { oneOf } from '../text/words.js';
import { CLAIM_KEYS, type Claim } from './index-file.js';

/**
 * A key, then a value that is quoted as a keyboard or a word processor would, or that runs to a separator.
 */
const PAIR =
  /(?<![\w-])([\w-]+)["'”’]?\s*=(?:\s*(?:"([^"=]*|[^"\s,;][^"]*)"|'([^']*)'|[“„]([^”“]*)[”“]|‘([^’]*)’)|(?:\s+(?![\w-]+\s*=))?([^\s,;]*))/g;

/** The distinct values that Keywords give for each key of a claim. */
function valuesIn(keywords: string): Map<string, Set<string>> {
  const values = new Map<string, Set<string>>();
  for (const [, name = '', ...forms] of keywords.replace(/[\u200b\ufeff\0]/g, '').matchAll(PAIR)) {
    const bare = forms.pop()?.replace(/["'”’]+$/, '');
    const value = (bare ?? forms.find(Boolean) ?? '').trim();
    const key = CLAIM_KEYS.find((known) => known === name.toLowerCase());
    if (key && value) getOrAdd(values, key, () => new Set()).add(value);
  }
  return values;
}

export function hasClaim(keywords: string): boolean {
  return valuesIn(keywords).size > 0;
}

export function parseClaim(keywords: string): Claim {
  const values = valuesIn(keywords);
  if (values.size === 0) throw new Error('it has no Keywords of the form id=… fingerprint=… date=… result=…');
  const lacking = CLAIM_KEYS.filter((key) => !values.has(key));
  if (lacking.length > 0) throw new Error(`its Keywords have no ${oneOf(lacking)}`);
  const [id = '', fingerprint = '', date = '', result = ''] = CLAIM_KEYS.map((key) => {
    const [value, other] = values.get(key) ?? [];
    if (other !== undefined)
      throw new Error(`its Keywords give ${key} twice, as '${value ?? ''}' and '${other}'`);
    return value;
  });
  return { id, fingerprint, date, result };
}

/** Keywords that read back as exactly this claim. */
export function formatClaim(claim: Claim): string {
  const spellings = (value: string) => [value, `"${value}"`, `'${value}'`, `“${value}”`];
  return CLAIM_KEYS.map((key) => {
    const pair = spellings(claim[key])
      .map((spelling) => `${key}=${spelling}`)
      .find((text) => valuesIn(text).get(key)?.has(claim[key]));
    if (pair === undefined)
      throw new UserError(
        `The ${key} ${claim[key]} cannot be written as a keyword.`,
        'Use fewer kinds of quote in it.',
      );
    return pair;
  }).join(' ');
}
