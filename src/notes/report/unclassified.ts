import { BUGS_FIXED, type Layout } from '../config/layout.js';
import { hasConventionalType } from '../items/conventional.js';
import type { Entry } from '../items/items.js';
import type { Section } from '../items/routing.js';

function isUnclassified({ item }: Entry): boolean {
  const { type, labels, issueType, title } = item;
  return type === 'other' && labels.length === 0 && issueType === null && !hasConventionalType(title);
}

/**
 * How many items have nothing to say whether they fix a bug, where an empty Bugs Fixed would be taken to mean that
 * none does. `knowsLabels` is false for the git connector, where having none is no one's decision.
 */
export function countUnclassified(
  shown: readonly Entry[],
  sections: readonly Section[],
  { rules }: Layout,
  knowsLabels: boolean,
): number | undefined {
  const isEmpty = sections.some(({ id, items }) => id === BUGS_FIXED && items.length === 0);
  const goesByTitle = rules.some(({ match, route }) => route === BUGS_FIXED && match?.title !== undefined);
  const unclassified = shown.filter(isUnclassified);
  const isDoubtful =
    unclassified.some(({ item }) => /\b(?:bug|hot)?fix(?:e[sd]|ing)?\b|\bbug\b/i.test(item.title)) ||
    (!knowsLabels && unclassified.length > 0 && unclassified.length === shown.length);
  return isEmpty && !goesByTitle && isDoubtful ? unclassified.length : undefined;
}
