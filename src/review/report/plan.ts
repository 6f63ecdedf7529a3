import {
  code,
  document,
  fact,
  heading,
  joined,
  literal,
  paragraph,
  prose,
  strong,
  table,
  type Block,
  type Document,
} from '../../document/model.js';
import { pathsOf } from '../../files/select.js';
import { count } from '../../text/words.js';
import type { PlannedSet } from '../project/sets.js';
import { examinedBlocks } from './examined-document.js';
import type { Subject } from './examined.js';

export interface Plan {
  readonly sets: readonly PlannedSet[];
  readonly uncovered: readonly string[];
  /** How many files `needs-review` selects. */
  readonly needed: number;
  /** Those of `needs-review`. */
  readonly patterns?: readonly string[];
  /** Absent if no document was wanted. */
  readonly subject?: Subject;
  /** Gives each file's SHA-256, by its path. */
  readonly hashes?: () => Promise<ReadonlyMap<string, string>>;
}

/** The plan as JSON, so a field is never renamed or removed. */
export interface PlanReport {
  readonly schemaVersion: 1;
  readonly needed: number;
  readonly patterns: readonly string[];
  readonly uncovered: readonly string[];
  readonly reviews: readonly {
    readonly id: string;
    readonly title: string;
    readonly fingerprint: string;
    /** Its patterns. */
    readonly paths: readonly string[];
    readonly files: readonly string[];
  }[];
  readonly examined?: Subject;
}

export function planReport({ sets, uncovered, needed, patterns = [], subject }: Plan): PlanReport {
  const reviews = sets.map(({ rules: { id, title, paths }, fingerprint, files }) => ({
    id,
    title,
    fingerprint,
    paths: paths.map(({ text }) => text),
    files: pathsOf(files),
  }));
  return { schemaVersion: 1, needed, patterns, uncovered, reviews, examined: subject };
}

/** To be in a set is not to be reviewed, so the totals claim no more than coverage. */
function totals({ needed, uncovered, reviews }: PlanReport): Block {
  const covered = `${needed - uncovered.length} of the ${count(needed, 'file')} to review, in ${count(reviews.length, 'review set')}.`;
  const rest =
    uncovered.length > 0 ? ` ❌ ${count(uncovered.length, 'file is', 'files are')} in no set.` : '';
  return {
    kind: 'callout',
    tone: uncovered.length > 0 ? 'bad' : 'neutral',
    text: [strong('Covered:'), ' ', covered, rest],
  };
}

function patternFact(label: string, patterns: readonly string[]): Block | false {
  return patterns.length > 0 && fact(label, joined(patterns.map(code), ', '));
}

function uncoveredBlock({ uncovered, needed }: PlanReport): Block {
  if (uncovered.length > 0)
    return table(
      ['File'],
      uncovered.map((path) => [literal(path)]),
    );
  return paragraph(
    needed > 0
      ? 'Every file that needs review is covered by a review set.'
      : 'The definition marks no file as needing review.',
  );
}

export function planDocument(plan: PlanReport): Document {
  return document(
    heading(0, 'Review Plan'),
    totals(plan),
    patternFact('Needs review', plan.patterns),
    heading(1, 'Uncovered Files'),
    uncoveredBlock(plan),
    { kind: 'contents' },
    plan.reviews.flatMap(({ id, title, fingerprint, paths, files }) =>
      document(
        heading(1, literal(id)),
        fact('Title', prose(title)),
        patternFact('Paths', paths),
        fact('Fingerprint', code(fingerprint)),
        files.length > 0
          ? table(
              ['File', 'Status'],
              files.map((path) => [literal(path), '✅ Covered']),
            )
          : paragraph('This set selects no file.'),
      ),
    ),
    plan.examined && examinedBlocks(plan.examined),
  );
}
