import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { branchStore, diskStore, revisionStore } from '../../evidence/stores/local-stores.js';
import { INDEX_NAME, parseGitLocation, type Store } from '../../evidence/stores/store.js';
import type { Git } from '../../git/git.js';
import { findCommit } from '../../git/objects/history.js';
import { readFileAt } from '../../git/objects/trees.js';
import { unique } from '../../runtime/collections.js';
import { UserError } from '../../runtime/errors.js';
import type { Env, Host } from '../../runtime/host.js';
import { isWebAddress } from '../../text/paths.js';
import { CONFIG_LIMIT, readIfPresent } from '../../text/read.js';
import type { Definition } from './definition.js';
import type { RuleSource } from './rule-source.js';
import { pathInRepository } from './revisions.js';

/** A path that the definition gives, which may have been typed on Windows. */
export function besideDefinition(definitionFile: string, path: string): string {
  return resolve(dirname(definitionFile), path.trim().replaceAll('\\', '/'));
}

type Placed = Pick<RuleSource, 'options' | 'definition' | 'definitionFile'>;

function indexPath(project: Placed): string | undefined {
  const { evidence } = project.options;
  if (evidence !== undefined) return isWebAddress(evidence) ? undefined : evidence;
  const { type, location = '' } = project.definition.source;
  return type === 'fileshare' ? besideDefinition(project.definitionFile, location) : undefined;
}

function trustPaths(project: Placed): string[] {
  return [project.definition.source.trust ?? []]
    .flat()
    .map((path) => besideDefinition(project.definitionFile, path));
}

/**
 * Where a path is in the revision that the rules come from, if they come from one and it is in the
 * repository.
 */
function pinnedPlace({ pinned, checkout }: Pick<RuleSource, 'pinned' | 'checkout'>, path: string) {
  const inside = pinned && checkout && pathInRepository(checkout, path);
  return pinned && inside !== undefined ? { revision: pinned, path: inside } : undefined;
}

async function isHead(git: Git, ref: string): Promise<boolean> {
  return (await findCommit(git, ref)) === (await findCommit(git, 'HEAD'));
}

async function gitStore(project: RuleSource, location: string, env: Env): Promise<Store> {
  const { ref = '', path = '' } = parseGitLocation(location) ?? {};
  const { cloneOptions } = project.history('The git evidence source');
  const { git } = cloneOptions.checkout;
  const { pinned, options } = project;
  if (!pinned) return branchStore(cloneOptions, ref, path, env);
  // Evidence kept on the very branch that is being judged is as easy to forge as a file in it.
  const store = (await isHead(git, ref)) ? undefined : await branchStore(cloneOptions, ref, path, env);
  const isApart = store && store.commit !== (await findCommit(git, 'HEAD'));
  return isApart ? store : revisionStore(pinned, path, options.definitionRef ?? '');
}

/** The store that the options or the definition name; undefined for `type: none`. */
export async function openStore(project: RuleSource, host: Host): Promise<Store | undefined> {
  const { options, definition } = project;
  const { type, location = '', credentials } = definition.source;
  const path = indexPath(project);
  if (path !== undefined) {
    const place = pinnedPlace(project, path);
    return place
      ? revisionStore(place.revision, place.path, options.definitionRef ?? '')
      : diskStore(path, project.tree.links);
  }
  const address = options.evidence ?? (type === 'url' ? location.trim() : undefined);
  if (address === undefined) return type === 'git' ? gitStore(project, location, host.env) : undefined;

  const { webStore } = await import('../../evidence/stores/web-store.js');
  const isOwnServer =
    type === 'url' && URL.canParse(address) && new URL(address).origin === new URL(location).origin;
  return webStore(address, isOwnServer ? credentials : undefined, host);
}

/** A file that the definition names under `key`, from the revision that the rules come from. */
export async function readRuleFile(
  project: RuleSource,
  path: string,
  kind: string,
  key: string,
): Promise<{ name: string; bytes: Buffer }> {
  const name = besideDefinition(project.definitionFile, path);
  const place = pinnedPlace(project, name);
  const bytes = await (place
    ? readFileAt(place.revision, place.path, CONFIG_LIMIT)
    : readIfPresent(project.tree.links.onDisk(name), CONFIG_LIMIT));
  if (bytes) return { name, bytes };
  const where = place ? ` in ${project.options.definitionRef ?? ''}` : '';
  throw new UserError(`The ${kind} ${name} does not exist${where}.`, `Add it, or fix ${key}.`);
}

export function readTrustFiles(project: RuleSource): Promise<{ name: string; bytes: Buffer }[]> {
  return Promise.all(
    trustPaths(project).map((path) => readRuleFile(project, path, 'trust file', 'evidence-source.trust')),
  );
}

/** A file of the repository that a verdict rests on, beside those of the sets. */
export interface RuleFile {
  readonly kind: 'definition' | 'index' | 'trust' | 'criteria';
  readonly file: string;
  /** From the top. */
  readonly path: string;
}

/** The rule files that a change can edit. `isStoreHere` says that a git store is the branch that it is merged into. */
export async function ruleFiles(
  source: Omit<Placed, 'definition'> & Pick<RuleSource, 'checkout'>,
  definition: Definition | undefined,
  isStoreHere = false,
): Promise<RuleFile[]> {
  const { checkout, options, definitionFile } = source;
  if (!checkout) return [];
  const found = (kind: RuleFile['kind'], files: readonly string[]) =>
    unique(files).flatMap((file) => {
      const path = pathInRepository(checkout, file);
      return path === undefined ? [] : { kind, file, path };
    });
  if (!definition) return found('definition', [definitionFile]);

  let index = indexPath({ ...source, definition });
  if (options.evidence === undefined && definition.source.type === 'git') {
    const { ref = '', path = '' } = parseGitLocation(definition.source.location ?? '') ?? {};
    if (isStoreHere || (await isHead(checkout.git, ref))) index = join(checkout.top, path);
  }
  // A location may be the folder that holds the index, and a change may have deleted that folder.
  if (index !== undefined && !existsSync(index) && !/\.json$/i.test(index)) index = join(index, INDEX_NAME);
  const criteria = definition.sets.flatMap(({ approvals }) => approvals?.criteria ?? []);
  return [
    ...found('definition', [definitionFile]),
    ...found('index', index === undefined ? [] : [diskStore(index).name]),
    ...found('trust', trustPaths({ ...source, definition })),
    ...found(
      'criteria',
      criteria.map((path) => besideDefinition(definitionFile, path)),
    ),
  ];
}
