import type { IndexEntry, Signature } from '../../evidence/index-file.js';
import { hasClaim } from '../../evidence/keywords.js';
import { keywordsOf, openPdf } from '../../evidence/open-pdf.js';
import { parseTrust, proveEntry, type Proof } from '../../evidence/proof.js';
import type { Trust } from '../../evidence/signatures/trust.js';
import { pathInStore, type Store } from '../../evidence/stores/store.js';
import type { EvidenceReport } from '../../review/report/report.js';
import { UserError } from '../../runtime/errors.js';
import { CONFIG_LIMIT, PDF_LIMIT, readIfPresent } from '../../text/read.js';
import { memberIn, ruleMember } from '../members.js';
import { trustNames } from '../rule-paths.js';
import type { Archive } from './archive/archive.js';
import type { Contents } from './contents.js';

/** What a review that is in the index rests on. */
export type Backing =
  | { readonly kind: 'signature' | 'record'; readonly file: string; readonly signature: Signature | null }
  | { readonly kind: 'index' };

/** What the report must say of a review. */
type Reported = Pick<EvidenceReport, 'reviewer' | 'signature' | 'verified'>;

export interface Proved {
  readonly restsOn: Backing;
  readonly reported: Reported;
}

function reportedOf({ reviewer, signature }: Partial<Proof>, verified: Reported['verified']): Reported {
  return { reviewer: reviewer ?? null, signature: signature ?? null, verified };
}

function storeIn(archive: Archive): Pick<Store, 'readDocument'> {
  return {
    async readDocument(path) {
      const member = memberIn('evidence', path);
      if (!archive.has(member)) throw new Error('it is not in the package');
      return archive.read(member, PDF_LIMIT);
    },
  };
}

async function ownTrustFile(name: string): Promise<{ name: string; bytes: Buffer }> {
  const bytes = await readIfPresent(name, CONFIG_LIMIT);
  if (!bytes) throw new UserError(`The trust file ${name} does not exist.`, 'Check the path after --trust.');
  return { name, bytes };
}

/** Undefined if the definition asks for no signature. */
async function packagedTrust({ archive, definition }: Contents): Promise<Trust | undefined> {
  const files = [];
  for (const [index, named] of trustNames(definition).entries()) {
    const name = ruleMember('trust', index, named);
    files.push({ name, bytes: await archive.read(name, CONFIG_LIMIT) });
  }
  return files.length > 0 ? parseTrust(files) : undefined;
}

/** Holds index entries against the records in a package. */
export class Records {
  private readonly store: Pick<Store, 'readDocument'>;

  private constructor(
    private readonly contents: Contents,
    private readonly packaged: Trust | undefined,
    private readonly own: Trust | undefined,
    private readonly now: Date,
  ) {
    this.store = storeIn(contents.archive);
  }

  /** Given `ownTrust`, every record must be signed, whatever the definition says. */
  static async open(contents: Contents, ownTrust: readonly string[], now: Date): Promise<Records> {
    const own = ownTrust.length > 0 ? parseTrust(await Promise.all(ownTrust.map(ownTrustFile))) : undefined;
    return new Records(contents, await packagedTrust(contents), own, now);
  }

  /** `isNarrowed` if the entry is taken to be of only the files that need review. */
  async prove(entry: IndexEntry, isNarrowed: boolean): Promise<Proved | { readonly reason: string }> {
    const trust = this.own ?? this.packaged;
    const proof = await proveEntry(entry, this.store, trust, this.now);
    if ('reason' in proof) {
      if (!trust && this.verify === 'none' && (await this.saysNothing(entry)))
        return { restsOn: { kind: 'index' }, reported: reportedOf(entry, null) };
      return this.own ? { reason: proof.reason.replace('evidence-source.trust', '--trust') } : proof;
    }
    if (proof.wholeSet && isNarrowed)
      return {
        reason: `${entry.file}: it is of the whole set as it was, and files have joined the set since`,
      };
    return {
      restsOn: { kind: trust ? 'signature' : 'record', file: entry.file, signature: proof.signature ?? null },
      reported: await this.asReported(entry, proof),
    };
  }

  private get verify(): string {
    return this.contents.definition.source.verify ?? 'none';
  }

  /** The report was made under the definition's own rules, which may accept other signers than the auditor does. */
  private async asReported(entry: IndexEntry, proof: Proof): Promise<Reported> {
    if (this.verify === 'none') return reportedOf(entry, null);
    const then = this.own ? await proveEntry(entry, this.store, this.packaged, this.now) : proof;
    return reportedOf('reason' in then ? proof : then, this.packaged ? 'signature' : 'document');
  }

  /** True for an entry with no record, or with one such as a scan, which neither backs it nor contradicts it. */
  private async saysNothing({ file }: IndexEntry): Promise<boolean> {
    if (file === '') return true;
    const path = pathInStore(file);
    const bytes = path === undefined ? undefined : await this.store.readDocument(path).catch(() => undefined);
    if (!bytes) return false;
    const keywords = await openPdf(bytes)
      .then(keywordsOf)
      .catch(() => '');
    return !hasClaim(keywords);
  }
}
