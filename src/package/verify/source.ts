import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { CLAIM_KEYS, formatIndex, isPass, parseIndex, type IndexEntry } from '../../evidence/index-file.js';
import { diskTree } from '../../files/disk-walk.js';
import { contentPath } from '../../files/folder-index.js';
import type { Links } from '../../files/links.js';
import { findLinks } from '../../files/listing.js';
import { checkObstacles } from '../../files/obstacles.js';
import { LineEndHasher, type Digests } from '../../fingerprint/file-digest.js';
import { hashFiles } from '../../fingerprint/hash-files.js';
import { findCoverage } from '../../review/project/coverage.js';
import { silentLogger, type Host } from '../../runtime/host.js';
import { realPath } from '../../text/paths.js';
import { CONFIG_LIMIT, INDEX_LIMIT, readIfPresent, type SizeLimit } from '../../text/read.js';
import { some } from '../../text/words.js';
import { filesThatCount } from '../file-list.js';
import type { ListedFile } from '../format.js';
import { DEFINITION, INDEX, ruleMember } from '../members.js';
import { besideDefinition, criteriaNames, indexPaths, isSameText, trustNames } from '../rule-paths.js';
import type { Contents } from './contents.js';

export interface SourceResult {
  readonly changed: readonly string[];
  readonly missing: readonly string[];
  readonly added: readonly string[];
  /** Files that are as listed but for their line ends. */
  readonly otherLineEnds: readonly string[];
  /** True if the source holds the index too, and so shows that no review was left out. */
  readonly hasIndex: boolean;
  readonly faults: readonly string[];
}

const SHOWN = 20;

/** A source archive usually unpacks into one folder of its own. */
function topOf(folder: string, definition: string | null): string {
  const [only, other] = readdirSync(folder, { withFileTypes: true });
  const isWrapped = only?.isDirectory() && !other && !existsSync(join(folder, definition ?? ''));
  return realPath(only && isWrapped ? join(folder, only.name) : folder);
}

/** The Git LFS pointer that stands for a file. */
function pointerTo(file: string, { raw }: Digests): Digests {
  const hasher = new LineEndHasher();
  hasher.update(
    Buffer.from(
      `version https://git-lfs.github.com/spec/v1\noid sha256:${raw}\nsize ${statSync(file).size}\n`,
    ),
  );
  return hasher.finish();
}

/** Every hash that the list gives must be one of the real file's, or a reviewed form could be claimed for any. */
function isAsListed({ sha256, lf, crlf, lfs }: ListedFile, actual: Digests, isExact: boolean): boolean {
  const forms = [actual.raw, actual.lf, actual.crlf];
  return (
    (!isExact || sha256 === actual.raw) &&
    [sha256, lf, crlf].every((hash) => hash === undefined || forms.includes(hash)) &&
    (lfs === undefined || lfs === actual.pointsTo)
  );
}

async function compareFiles(
  { definition, files, manifest: { options } }: Contents,
  links: Links,
  host: Host,
) {
  const top = links.root;
  const isThere = statSync(join(top, options.dir ?? ''), { throwIfNoEntry: false })?.isDirectory();
  const coverage = isThere
    ? findCoverage(definition, diskTree(top, new Set(), links)(options.dir ?? ''))
    : undefined;
  if (coverage) checkObstacles([coverage.needed, ...coverage.sets], host.log);
  const present = new Map(coverage && filesThatCount(coverage, options.dir));
  const placeOf = (path: string) => contentPath(present.get(path)?.file ?? { source: path });
  const both = [...files.values()].filter(({ path }) => present.has(path));
  const digestsOf = await hashFiles(
    top,
    both.map(({ path }) => placeOf(path)),
    true,
    host,
  );
  const actual = ({ path, lfs }: ListedFile) => {
    const digests = digestsOf(placeOf(path));
    return lfs === digests.raw ? pointerTo(join(top, placeOf(path)), digests) : digests;
  };
  const isSame = (file: ListedFile) => isAsListed(file, actual(file), options.exact);
  const isConverted = (file: ListedFile) => isSame(file) && file.sha256 !== actual(file).raw;
  return {
    changed: both.filter((file) => !isSame(file)).map(({ path }) => path),
    missing: [...files.keys()].filter((path) => !present.has(path)),
    added: [...present.keys()].filter((path) => !files.has(path)).sort(),
    otherLineEnds: both.filter(isConverted).map(({ path }) => path),
  };
}

function readFile(links: Links, path: string | undefined, limit: SizeLimit): Promise<Buffer | undefined> {
  const file = path && links.onDisk(join(links.root, path));
  return file && existsSync(file) && statSync(file).isFile()
    ? readIfPresent(file, limit)
    : Promise.resolve(undefined);
}

/** The rules decide what counts, so the comparison proves nothing unless they are the source's own. */
async function compareRules(
  { archive, definition, manifest }: Contents,
  links: Links,
  hasOwnTrust: boolean,
): Promise<string[]> {
  const own = manifest.options.definition;
  const placesOf = (kind: 'trust' | 'criteria', names: readonly string[]) =>
    names.map((named, index) => [ruleMember(kind, index, named), besideDefinition(own, named)] as const);
  const places = new Map([
    [DEFINITION, own ?? undefined],
    ...placesOf('trust', hasOwnTrust ? [] : trustNames(definition)),
    ...placesOf('criteria', criteriaNames(definition)),
  ]);
  const faults = [];
  for (const [member, path] of places) {
    const held = await readFile(links, path, CONFIG_LIMIT);
    if (!held) faults.push(`the source lacks ${path ?? 'the original'}, so it cannot vouch for ${member}`);
    else if (!isSameText(held, await archive.read(member, CONFIG_LIMIT)))
      faults.push(`${member} is not the source's ${path ?? ''}`);
  }
  return faults;
}

async function compareIndex(
  { definition, manifest, entries }: Contents,
  links: Links,
): Promise<{ hasIndex: boolean; faults: string[] }> {
  const ids = new Set(definition.sets.map(({ id }) => id));
  const textOf = (entry: IndexEntry) => formatIndex([entry]);
  for (const path of indexPaths(definition, manifest.options.definition)) {
    const bytes = await readFile(links, path, INDEX_LIMIT);
    if (!bytes) continue;
    const held = (await parseIndex(path, bytes, silentLogger)).filter(({ id }) => ids.has(id));
    const [theirs, ours] = [new Set(held.map(textOf)), new Set(entries.map(textOf))];
    if (theirs.size === ours.size && [...ours].every((text) => theirs.has(text)))
      return { hasIndex: true, faults: [] };
    // An index that was written anew, or read from elsewhere, may have more. It may not lose a failure.
    const isKept = (failure: IndexEntry) =>
      entries.some((entry) => CLAIM_KEYS.every((key) => entry[key] === failure[key]));
    const lost = held.filter((entry) => !isPass(entry) && !isKept(entry)).map(({ id }) => id);
    if (lost.length > 0)
      return {
        hasIndex: false,
        faults: [`${INDEX} leaves out a failed review of ${some(lost)} that the source's ${path} has`],
      };
    return {
      hasIndex: false,
      faults: manifest.evidence.isInCommit ? [`${INDEX} is not as the source's ${path} has it`] : [],
    };
  }
  return { hasIndex: false, faults: [] };
}

/** Holds an unpacked source archive against the file list and the rules. */
export async function compareSource(
  contents: Contents,
  folder: string,
  hasOwnTrust: boolean,
  host: Host,
): Promise<SourceResult> {
  const links = await findLinks(topOf(folder, contents.manifest.options.definition), host.env);
  const files = await compareFiles(contents, links, host);
  const { hasIndex, faults: indexFaults } = await compareIndex(contents, links);
  const naming = (fault: string, paths: readonly string[]) =>
    paths.length > 0 ? [`${fault}: ${some(paths, SHOWN)}`] : [];
  const faults = [
    ...(await compareRules(contents, links, hasOwnTrust)),
    ...naming('changed in the source', files.changed),
    ...naming('missing from the source', files.missing),
    ...naming('added in the source', files.added),
    ...indexFaults,
  ];
  return { ...files, hasIndex, faults };
}
