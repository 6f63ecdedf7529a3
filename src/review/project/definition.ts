import { sourceFaults } from '../../evidence/stores/source.js';
import { parsePattern, type Pattern } from '../../files/pattern.js';
import { isRecord } from '../../runtime/collections.js';
import type { Position } from '../../runtime/host.js';
import type { Problem } from '../../text/problems.js';
import { duplicateIds, peek, peekList, readSettings } from '../../text/schema.js';
import { parseYaml, type KeyPath, type YamlFile } from '../../text/yaml.js';
import type { ApprovalRules } from './approval-rules.js';
import { approvalProblems, approvalRules } from './approval-schema.js';
import { definitionSchema, type EvidenceSettings } from './definition-schema.js';

export interface SetRules {
  readonly id: string;
  readonly title: string;
  readonly paths: readonly Pattern[];
  readonly context: readonly Pattern[];
  readonly at: () => Position;
  /** Undefined if only records count for it. */
  readonly approvals?: ApprovalRules;
}

/** What a definition selects, as far as it can be made out. It is whole only if the file has no error. */
export interface Rules {
  readonly needsReview: readonly Pattern[] | undefined;
  readonly context: readonly Pattern[];
  readonly sets: readonly SetRules[];
  /** Where a pattern stands or, given none, `needs-review`. */
  readonly locate: (pattern?: Pattern) => Position;
}

export interface Definition extends Rules {
  /** Those at the top, which a set has unless it says otherwise. */
  readonly approvals?: ApprovalRules;
  readonly source: EvidenceSettings;
}

const NO_STORE: EvidenceSettings = { type: 'none' };

function asText(value: unknown): string {
  return typeof value === 'string' ? value.trim() : '';
}

/** Unknown keys are let through, except where passing over one would make the gate easier than was meant. */
function unknownKeyJudge(yaml: YamlFile): (likely: string | undefined, path: KeyPath) => Problem['severity'] {
  const hasApprovals = peek(yaml.value, 'approvals') !== undefined;
  return (likely, path) =>
    likely === 'verify' || path.includes('approvals') || (hasApprovals && likely === 'approvals')
      ? 'error'
      : 'warning';
}

function readRules(yaml: YamlFile): Rules {
  const places = new Map<Pattern | undefined, KeyPath>();
  const patternsAt = (holder: unknown, key: string, path: KeyPath = []) =>
    peekList(holder, key).flatMap((text, index) => {
      if (typeof text !== 'string') return [];
      const pattern = parsePattern(text);
      places.set(pattern, [...path, key, index]);
      return pattern;
    });
  return {
    needsReview:
      peek(yaml.value, 'needs-review') === undefined ? undefined : patternsAt(yaml.value, 'needs-review'),
    context: patternsAt(yaml.value, 'context'),
    sets: peekList(yaml.value, 'reviews').flatMap((set, index) =>
      set === null
        ? []
        : {
            id: asText(peek(set, 'id')),
            title: asText(peek(set, 'title')),
            paths: patternsAt(set, 'paths', ['reviews', index]),
            context: patternsAt(set, 'context', ['reviews', index]),
            at: () => yaml.locate(['reviews', index, 'id'], 'key'),
          },
    ),
    locate: (pattern) => yaml.locate(places.get(pattern) ?? ['needs-review'], 'key'),
  };
}

/** Reads an earlier version of a definition, whose faults no longer matter. */
export function parseRules(file: string, bytes: Buffer): Rules {
  return readRules(parseYaml(file, bytes));
}

/** Reads a definition, with every problem that can be seen without the files that it selects. */
export function parseDefinition(
  file: string,
  bytes: Buffer,
): { rules: Omit<Definition, 'source'>; source?: EvidenceSettings; problems: Problem[] } {
  const yaml = parseYaml(file, bytes);
  const { value, problems } = readSettings(yaml, definitionSchema, unknownKeyJudge(yaml));
  problems.push(...duplicateIds(yaml, 'reviews'));
  for (const { severity, path, text } of sourceFaults(peek(yaml.value, 'evidence-source'))) {
    problems.push({ severity, text, at: yaml.locate(['evidence-source', ...path]) });
  }
  const rules = readRules(yaml);
  const given = value?.reviews?.filter((set) => set !== null) ?? [];
  const sets = rules.sets.map((set, index) => ({
    ...set,
    approvals: approvalRules(value?.approvals, given[index]?.approvals),
  }));
  problems.push(...approvalProblems(yaml, sets));

  const hasApprovals = Boolean(value?.approvals) || sets.some(({ approvals }) => approvals);
  const source = value?.['evidence-source'] ?? (hasApprovals ? NO_STORE : undefined);
  const mayHaveApprovals = value === undefined && peek(yaml.value, 'approvals') !== undefined;
  if (
    isRecord(yaml.value) &&
    peek(yaml.value, 'evidence-source') === undefined &&
    !hasApprovals &&
    !mayHaveApprovals
  )
    problems.push({
      severity: 'error',
      text: "'evidence-source' is missing.",
      at: yaml.locate(['evidence-source']),
    });
  return {
    rules: { ...rules, sets, approvals: approvalRules(value?.approvals, undefined) },
    source,
    problems,
  };
}
