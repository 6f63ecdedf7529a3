import { findPins } from '../../files/attributes.js';
import { folderOf, type Folder } from '../../files/folder-index.js';
import type { Pattern } from '../../files/pattern.js';
import { pathsOf, select } from '../../files/select.js';
import type { Workspace } from '../../files/workspace.js';
import type { Digests } from '../../fingerprint/file-digest.js';
import { acceptedFingerprints, type Match } from '../../fingerprint/set-fingerprint.js';
import type { Checkout } from '../../git/checkout/checkout.js';
import type { Pin } from '../../git/checkout/line-ends.js';
import { getOrAdd, unique } from '../../runtime/collections.js';
import type { Rules } from '../project/definition.js';
import type { RuleSource } from '../project/rule-source.js';
import { pathInRepository } from '../project/revisions.js';
import { blobsOf, type BlobCache, type Moment } from './timeline.js';

/** The files as they are now, and the rules that stand in where a commit has none of its own. */
export type Searched = Workspace & Pick<RuleSource, 'definitionFile' | 'definition'>;

export interface ReviewedFile {
  readonly path: string;
  readonly source: string;
  readonly blob: string;
  readonly digests: Digests;
  readonly needsReview: boolean;
  /** By today's attributes. */
  readonly pin?: Pin;
}

/** One moment of a timeline. It holds only until the next is taken. */
export interface SetStates extends Moment {
  /** Each file's blob, by source. */
  readonly blobs: ReadonlyMap<string, string | undefined>;
  /** The sets that differ from the moment before, with the way to their files: none if the clone lacks one. */
  readonly changed: ReadonlyMap<string, () => ReviewedFile[]>;
}

/** The files that one version of a set's patterns could ever select, by source. */
type View = Map<string, Pick<ReviewedFile, 'path' | 'needsReview'>>;

function keyOf(patterns: readonly Pattern[]): string {
  return patterns.map(({ text }) => text).join('\0');
}

/** Patterns judge each path alone, so they are applied once, to every path that the timeline ever holds. */
function viewFinder(base: Folder, today: Rules): (id: string, rules: Rules | undefined) => View {
  const scopes = new Map<string, Set<string>>();
  const views = new Map<string, View>();
  return (id, then) => {
    const rules = then?.sets.some((set) => set.id === id) ? then : today;
    const { needsReview = [] } = rules;
    const paths = rules.sets.find((set) => set.id === id)?.paths ?? [];
    return getOrAdd(views, `${keyOf(paths)}\n${keyOf(needsReview)}`, () => {
      const scope = getOrAdd(
        scopes,
        keyOf(needsReview),
        () => new Set(pathsOf(select(base, needsReview).files)),
      );
      return new Map(
        select(base, paths).files.map(({ path, file }) => [
          file.source,
          { path, needsReview: scope.has(path) },
        ]),
      );
    });
  };
}

/** Every fingerprint that a checkout of these blobs could have. The pins are today's, so it is also tried without. */
export function fingerprintsOf(
  files: readonly Pick<ReviewedFile, 'digests' | 'needsReview' | 'pin'>[],
): Map<string, Match> {
  const plain = acceptedFingerprints(files.map(({ digests, needsReview }) => ({ digests, needsReview })));
  if (!files.some(({ pin, digests }) => pin !== undefined || digests.pointsTo)) return plain;
  const pinned = files.map(({ pin, digests, needsReview }) => {
    const raw = digests.pointsTo ?? (pin === 'crlf' ? digests.crlf : undefined);
    return { needsReview, pin, digests: raw ? { raw } : digests };
  });
  return new Map([...plain, ...acceptedFingerprints(pinned)]);
}

export function filesOf(timeline: readonly Moment[]): { source: string }[] {
  return unique(timeline.flatMap(({ differences }) => differences.map(({ source }) => source))).map(
    (source) => ({ source }),
  );
}

/** What some sets held at each moment of a timeline, each under the definition of its day. */
export async function readSetStates(
  project: Searched,
  checkout: Checkout,
  cache: BlobCache,
  timeline: readonly Moment[],
  ids: readonly string[],
): Promise<Iterable<SetStates>> {
  const definition = pathInRepository(checkout, project.definitionFile) ?? '';
  const versions = blobsOf(timeline, (source) => source === definition);
  await cache.parseDefinitions(versions);

  const viewOf = viewFinder(folderOf(filesOf(timeline), checkout.prefix), project.definition);
  const views = new Map(
    [undefined, ...versions].map((blob) => [blob, ids.map((id) => viewOf(id, cache.rules.get(blob ?? '')))]),
  );
  const sources = new Set(unique([...views.values()].flat()).flatMap((view) => [...view.keys()]));
  const [pins] = await Promise.all([
    findPins(project, [...sources]),
    cache.hash(blobsOf(timeline, (source) => sources.has(source))),
  ]);

  const blobs = new Map<string, string | undefined>();
  const filesIn = (view: View) => {
    const files: ReviewedFile[] = [];
    for (const [source, { path, needsReview }] of view) {
      const blob = blobs.get(source);
      if (blob === undefined) continue;
      const digests = cache.digests.get(blob);
      if (!digests) return [];
      files.push({ path, needsReview, source, blob, digests, pin: pins.get(source) });
    }
    return files;
  };
  return (function* () {
    let before: readonly View[] = [];
    for (const moment of timeline) {
      for (const { source, blob } of moment.differences) blobs.set(source, blob);
      const now = views.get(blobs.get(definition)) ?? [];
      const changed = new Map<string, () => ReviewedFile[]>();
      for (const [index, view] of now.entries()) {
        if (view !== before[index] || moment.differences.some(({ source }) => view.has(source)))
          changed.set(ids[index] ?? '', () => filesIn(view));
      }
      yield { ...moment, blobs, changed };
      before = now;
    }
  })();
}
