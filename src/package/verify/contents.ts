import type * as z from 'zod/mini';
import { parseIndex, type IndexEntry } from '../../evidence/index-file.js';
import { parseDefinition, type Definition } from '../../review/project/definition.js';
import { UserError } from '../../runtime/errors.js';
import { silentLogger } from '../../runtime/host.js';
import { CONFIG_LIMIT, INDEX_LIMIT } from '../../text/read.js';
import { peek } from '../../text/schema.js';
import { fileListSchema, manifestSchema, type ListedFile, type Manifest } from '../format.js';
import {
  APPROVALS,
  DATA_LIMIT,
  DEFINITION,
  FILE_LIST,
  INDEX,
  MANIFEST,
  NOTES,
  PLAN,
  REPORT,
} from '../members.js';
import type { Archive } from './archive/archive.js';
import { readMarkdownRecords } from './markdown-records.js';

/** What a package says, once its checksums and its shape have been seen to be right. */
export interface Contents {
  readonly archive: Archive;
  readonly manifest: Manifest;
  readonly definition: Definition;
  /** By path from the top of the repository. */
  readonly files: ReadonlyMap<string, ListedFile>;
  readonly entries: readonly IndexEntry[];
  /** The records in Markdown, by path from the top of the repository. */
  readonly records: ReadonlyMap<string, Buffer>;
  /** The JSON members as they are written, less the index. */
  readonly json: ReadonlyMap<string, unknown>;
}

async function parseMember(archive: Archive, name: string): Promise<unknown> {
  const text = (await archive.read(name, DATA_LIMIT)).toString();
  try {
    return JSON.parse(text);
  } catch {
    throw archive.refusal(`${name} is not JSON`);
  }
}

function conform<T>(archive: Archive, name: string, value: unknown, schema: z.ZodMiniType<T>): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  throw archive.refusal(`${name} is malformed at ${result.error.issues[0]?.path.join('.') || 'its top'}`);
}

function readManifest(archive: Archive, value: unknown): Manifest {
  const version = peek(value, 'schemaVersion');
  if (typeof version === 'number' && version > 1)
    throw new UserError(
      `${archive.path} is a package of format ${version}, and this tool knows format 1.`,
      'Use a newer reviewmark.',
    );
  return conform(archive, MANIFEST, value, manifestSchema);
}

async function readDefinition(archive: Archive): Promise<Definition> {
  const { rules, source, problems } = parseDefinition(
    DEFINITION,
    await archive.read(DEFINITION, CONFIG_LIMIT),
  );
  const error = problems.find(({ severity }) => severity === 'error');
  if (error || !source) throw archive.refusal(`${DEFINITION} is not valid, at line ${error?.at.line ?? 1}`);
  return { ...rules, source };
}

function readFiles(archive: Archive, value: unknown): Map<string, ListedFile> {
  const files = new Map<string, ListedFile>();
  for (const file of conform(archive, FILE_LIST, value, fileListSchema).files) {
    if (files.has(file.path)) throw archive.refusal(`${FILE_LIST} lists ${file.path} twice`);
    files.set(file.path, file);
  }
  return files;
}

export async function readContents(archive: Archive): Promise<Contents> {
  const json = new Map([[MANIFEST, await parseMember(archive, MANIFEST)]]);
  const manifest = readManifest(archive, json.get(MANIFEST));
  for (const name of [FILE_LIST, PLAN, REPORT, ...[APPROVALS, NOTES].filter((one) => archive.has(one))])
    json.set(name, await parseMember(archive, name));
  const definition = await readDefinition(archive);
  const files = readFiles(archive, json.get(FILE_LIST));
  const entries = await parseIndex(INDEX, await archive.read(INDEX, INDEX_LIMIT), silentLogger).catch(
    (error: unknown) => {
      throw error instanceof UserError ? archive.refusal(error.problem.replace(/\.$/, '')) : error;
    },
  );
  const records = await readMarkdownRecords(archive, json.get(APPROVALS));
  return { archive, manifest, definition, files, entries, records, json };
}
