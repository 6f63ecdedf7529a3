import { distance } from 'fastest-levenshtein';
import { isRecord } from '../runtime/collections.js';
import { parseYaml } from '../text/yaml.js';
import { isOrderable } from './dates.js';
import { CLAIM_KEYS } from './index-file.js';

type Key = (typeof CLAIM_KEYS)[number];

/** Something that is wrong with a record. */
export interface RecordProblem {
  readonly file: string;
  readonly line: number;
  /** Each is a whole sentence. */
  readonly problem: string;
  readonly nextStep: string;
}

/** What a record in Markdown says of itself. Where it has problems, a value is a best guess, or empty. */
export interface FrontMatter {
  readonly id: string;
  /** In lower case. */
  readonly fingerprint: string;
  /** `fail` unless it plainly says `pass`, so that no typing mistake hides a failure. */
  readonly result: 'pass' | 'fail';
  readonly date: string;
  /** The line of each key; 1 for one that is missing. */
  readonly lines: Readonly<Record<Key, number>>;
  /** Empty if the front matter is sound. */
  readonly problems: readonly RecordProblem[];
}

/** A line that gives one of the keys, perhaps misspelt. */
interface Field {
  readonly key: Key;
  readonly typed: string;
  readonly value: string;
  readonly line: number;
}

const FINGERPRINT = /^[0-9a-f]{64}$/i;
const BLOCK = /^\s*---[^\S\n]*\n(?:[^]*?\n)??(?=(?:---|\.\.\.)[^\S\n]*$)/my;
const FIELD = /^[\s#>*{"'-]*([a-z]+)["'*]*\s*[:=：]\s*(.*)$/i;
const CODE_FENCE = /^\s*(`{3,}|~{3,})/;

const HOW_TO_WRITE: Readonly<Record<Key, string>> = {
  id: 'Give the id of the set that was reviewed.',
  fingerprint: 'Give the 64 digits that reviewmark --form wrote.',
  result: "Write 'result: pass' or 'result: fail'.",
  date: 'Write the day of the review as YYYY-MM-DD.',
};

const IS_VALID: Readonly<Record<Key, (value: string) => boolean>> = {
  id: () => true,
  fingerprint: (value) => FINGERPRINT.test(value),
  result: (value) => /^(?:pass|fail)$/i.test(value),
  date: isOrderable,
};

/** Reads line by line, which works where YAML gives up. */
function fieldsIn(lines: readonly string[]): Field[] {
  return lines.flatMap((text, index) => {
    const [, typed, rest = ''] = FIELD.exec(text) ?? [];
    if (typed === undefined) return [];
    const key = CLAIM_KEYS.find((name) => distance(name, typed.toLowerCase()) <= (name.length > 4 ? 2 : 0));
    const value = (rest.split(/\s#/, 1)[0] ?? '').trim().replace(/^["'](.*)["'],?$/, '$1');
    return key ? { key, typed, value, line: index + 1 } : [];
  });
}

/** Blanks the examples that a README gives. A fence on the first line is not one: it holds a pasted record. */
function withoutCode(lines: readonly string[]): string[] {
  let open: string | undefined;
  return lines.map((line, index) => {
    const fence = index > 0 ? CODE_FENCE.exec(line)?.[1] : undefined;
    if (open === undefined) open = fence;
    else if (fence?.startsWith(open)) open = undefined;
    return open !== undefined || /^(?: {4}|\t)/.test(line) ? '' : line;
  });
}

/** Whether lines outside any front matter were meant as a record's. */
function looksLikeRecord(fields: readonly Field[]): boolean {
  const has = (name: string) => fields.some(({ typed }) => typed === name);
  return (
    (has('id') && has('result')) ||
    fields.some(({ key, value }) => key === 'fingerprint' && FINGERPRINT.test(value))
  );
}

function frontMatterOf(
  fields: readonly Field[],
  values: Partial<Record<Key, string>>,
  problems: readonly RecordProblem[],
): FrontMatter {
  const first = (name: Key) => fields.find(({ key }) => key === name);
  const valueOf = (key: Key) => values[key] ?? first(key)?.value ?? '';
  const lineOf = (key: Key) => first(key)?.line ?? 1;
  const results = fields.filter(({ key }) => key === 'result').map(({ value }) => value);
  // Only sound front matter can tell the record's own result from other lines that look like one.
  const isPass = [valueOf('result'), ...(problems.length > 0 ? results : [])].every(
    (result) => result.toLowerCase() === 'pass',
  );
  return {
    id: valueOf('id'),
    fingerprint: valueOf('fingerprint').toLowerCase(),
    result: isPass ? 'pass' : 'fail',
    date: valueOf('date'),
    lines: {
      id: lineOf('id'),
      fingerprint: lineOf('fingerprint'),
      result: lineOf('result'),
      date: lineOf('date'),
    },
    problems,
  };
}

/** `block` runs from the start of the file to just before the closing dashes. */
function readBlock(file: string, block: string, fields: readonly Field[]): FrontMatter {
  const yaml = parseYaml(file, Buffer.from(block.replace('---', '')));
  const problems = yaml.problems.map(({ text, at }) => ({
    file,
    line: at.line,
    problem: `The record's front matter cannot be read: ${text}`,
    nextStep: "Write one 'key: value' on each line.",
  }));
  if (problems.length > 0) return frontMatterOf(fields, {}, problems);

  const entries = Object.entries(isRecord(yaml.value) ? yaml.value : {});
  const values: Partial<Record<Key, string>> = {};
  for (const key of CLAIM_KEYS) {
    const [entry, second] = entries.filter(([name]) => name.toLowerCase() === key);
    const field = fields.find((candidate) => candidate.key === key);
    const line = entry ? yaml.locate([(second ?? entry)[0]], 'key').line : (field?.line ?? 1);
    const refuse = (fault: string) =>
      problems.push({ file, line, problem: `The record ${fault}.`, nextStep: HOW_TO_WRITE[key] });
    const value = typeof entry?.[1] === 'string' ? entry[1].trim() : '';
    if (second) refuse(`gives '${key}' twice`);
    else if (value === '') refuse(`has no '${key}' in its front matter`);
    else if (!IS_VALID[key](value)) refuse(`cannot have '${value}' as its ${key}`);
    if (value !== '') values[key] = value;
  }
  return frontMatterOf(fields, values, problems);
}

/**
 * The front matter of a record, and the text after it with every line in its place. Undefined for a file that
 * was not meant as a record, such as a README or a page with front matter of another kind.
 */
export function readFrontMatter(
  file: string,
  text: string,
): { front: FrontMatter; body: string } | undefined {
  BLOCK.lastIndex = 0;
  const block = BLOCK.exec(text)?.[0] ?? '';
  const inBlock = fieldsIn(block.split('\n'));
  const isOurs = ({ key, typed }: Field) =>
    (key === 'fingerprint' || key === 'result') && (inBlock.length > 1 || typed === key);
  if (inBlock.some(isOurs) || /^\W*fingerprint\b|^[^\n]*\bresult\W+fail/im.test(block)) {
    const body = block.replace(/[^\n]/g, '') + text.slice(block.length + 3);
    return { front: readBlock(file, block, inBlock), body };
  }

  const fields = fieldsIn(withoutCode(text.split('\n')));
  if (!looksLikeRecord(fields)) return undefined;
  const problem = {
    file,
    line: fields[0]?.line ?? 1,
    problem: "The record's front matter is not between two lines of '---' at the top of the file.",
    nextStep: "Put '---' on the first line, and again after id, fingerprint, result and date.",
  };
  return { front: frontMatterOf(fields, {}, [problem]), body: text };
}
