import type { Coverage } from '../../../review/project/coverage.js';
import type { Content } from '../../../review/verdict/tolerance.js';
import type { Digests } from '../../../fingerprint/file-digest.js';
import type { Host } from '../../../runtime/host.js';
import { CONFIG_LIMIT } from '../../../text/read.js';
import { some } from '../../../text/words.js';
import type { ListedFile } from '../../format.js';
import { DEFINITION, ruleMember } from '../../members.js';
import { besideDefinition, criteriaNames, isSameText, trustNames } from '../../rule-paths.js';
import type { Contents } from '../contents.js';
import type { DecidingReview, SourceFiles } from '../sets.js';
import { isFiltered, pinOf } from './attributes.js';
import { compareFiles, type FileComparison } from './compare-files.js';
import { compareIndex, type IndexComparison } from './compare-index.js';
import { findSourceRecords, recordFaults, type SourceRecord } from './compare-records.js';
import { SourceFolder } from './source-folder.js';

const SHOWN = 20;

/** It is part of the JSON result. */
export interface SourceResult extends Omit<FileComparison, 'same' | 'isTooNarrow'>, IndexComparison {
  /** The folders that lead to the source from the one that was given; null if it is that one. */
  readonly foundIn: string | null;
  /** The folder of the repository that the source is; null for the top. */
  readonly holds: string | null;
  /** Files whose blob ids cannot be worked out, since git filters them. */
  readonly filtered: readonly string[];
}

/** An unpacked source, held against a package. */
export class Source implements SourceFiles {
  private readonly filtered = new Set<string>();

  private constructor(
    private readonly contents: Contents,
    private readonly folder: SourceFolder,
    private readonly files: FileComparison,
    private readonly records: readonly SourceRecord[],
  ) {}

  /** `listed` is the coverage of the package's file list. */
  static async open(given: string, contents: Contents, listed: Coverage, host: Host): Promise<Source> {
    const folder = await SourceFolder.open(given, contents.manifest.options, host.env);
    const records = await findSourceRecords(contents, folder);
    const files = await compareFiles(
      contents,
      listed,
      folder,
      new Set(records.map(({ source }) => source)),
      host,
    );
    return new Source(contents, folder, files, records);
  }

  async contentOf({ path, sha256, committedWithCrlf }: ListedFile): Promise<Content> {
    const digests = this.files.same.get(path)?.formFor(sha256) ?? { raw: sha256 };
    return { digests, committedWithCrlf, inLfs: true, pin: pinOf(await this.folder.attributesOf(path)) };
  }

  async isAsApproved(path: string, blob: string, recorded: Digests | undefined): Promise<boolean> {
    const file = this.files.same.get(path);
    // It is a fault already, as changed or missing.
    if (!file) return true;
    if (recorded && !file.isAsListed({ ...recorded, sha256: recorded.raw, lfs: recorded.pointsTo }))
      return false;
    if (await file.hasBlobId(blob)) return true;
    if (isFiltered(await this.folder.attributesOf(path))) this.filtered.add(path);
    return this.filtered.has(path);
  }

  /** The whole comparison, once the sets have been judged. */
  async result(deciding: readonly DecidingReview[], hasOwnTrust: boolean): Promise<SourceResult> {
    const { changed, missing, added, otherLineEnds, respelled, passedOver, outsideProject } = this.files;
    const { place, beside } = this.folder;
    const index = await compareIndex(this.contents, this.folder, deciding);
    const naming = (fault: string, paths: readonly string[]) =>
      paths.length > 0 ? [`${fault}: ${some(paths, SHOWN)}`] : [];
    const faults = [
      ...(this.files.isTooNarrow
        ? [`the source holds only ${place.holds}, and the patterns reach outside it`]
        : []),
      ...(await this.ruleFaults(hasOwnTrust)),
      ...naming('changed in the source', changed),
      ...naming('missing from the source', missing),
      ...naming('added in the source', added),
      ...index.faults,
      ...recordFaults(this.contents, this.records),
    ];
    return {
      ...{ changed, missing, added, otherLineEnds, respelled, outsideProject },
      foundIn: place.wrapper.slice(0, -1) || null,
      holds: place.holds.slice(0, -1) || null,
      passedOver: [...beside, ...passedOver],
      filtered: [...this.filtered],
      ...index,
      faults,
    };
  }

  /** The rules decide what counts, so the comparison proves nothing unless they are the source's own. */
  private async ruleFaults(hasOwnTrust: boolean): Promise<string[]> {
    const { archive, definition, manifest } = this.contents;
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
      const held = await this.folder.read(path, CONFIG_LIMIT);
      if (!held) faults.push(`the source lacks ${path ?? 'the original'}, so it cannot vouch for ${member}`);
      else if (!isSameText(held, await archive.read(member, CONFIG_LIMIT)))
        faults.push(`${member} is not the source's ${path ?? ''}`);
    }
    return faults;
  }
}
