import { dirname, posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { INDEX_NAME } from '../../evidence/stores/store.js';
import { UserError } from '../../runtime/errors.js';
import { parseYaml } from '../../text/yaml.js';
import { peek } from '../../text/schema.js';
import { isRecord } from '../../runtime/collections.js';
import type { Project } from '../project/project.js';
import { pathInRepository } from '../project/revisions.js';

const SECTION = 'evidence-source';
/** The name of the branch or, outside a repository, of the folder. */
const STORE_NAME = 'reviews';

export interface FirstStore {
  readonly type: 'git' | 'fileshare';
  readonly location: string;
  /** The definition, once it names the store. */
  readonly definition: Buffer;
}

/** Each package of a repository gets a folder of the branch, since their sets may share ids. */
function placeFor({ checkout, definitionFile }: Project): Omit<FirstStore, 'definition'> {
  if (!checkout) return { type: 'fileshare', location: `${STORE_NAME}/${INDEX_NAME}` };
  const folder = pathInRepository(checkout, dirname(definitionFile)) ?? '';
  return { type: 'git', location: `${STORE_NAME}:${posix.join(folder, INDEX_NAME)}` };
}

/** A store for a definition that names none, with any further `settings` for it. Nothing is written yet. */
export async function planFirstStore(
  project: Project,
  settings: Readonly<Record<string, string>> = {},
): Promise<FirstStore> {
  const { definitionFile: file, definitionBytes: before } = project;
  const place = placeFor(project);
  if (project.definition.source.location?.trim()) {
    throw new UserError(
      `${file} gives a location for its evidence, but the type none.`,
      'Set the type that fits, or remove the location.',
    );
  }
  const { editYaml } = await import('../../text/yaml-edit.js');
  const keys = { ...place, ...settings };
  const definition = editYaml(before, SECTION, keys);

  const { value } = parseYaml(file, before);
  const source = peek(value, SECTION) ?? {};
  const wanted = isRecord(value) && isRecord(source) && { ...value, [SECTION]: { ...source, ...keys } };
  if (isDeepStrictEqual(parseYaml(file, definition).value, wanted)) return { ...place, definition };
  const pairs = Object.entries(keys).map(([key, text]) => `${key}: ${text}`);
  throw new UserError(
    `${file} is written in a way that cannot be edited safely.`,
    `Under ${SECTION}, set ${pairs.join(', ')}, and run this again.`,
  );
}
