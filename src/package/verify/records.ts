import type { IndexEntry, Signature } from '../../evidence/index-file.js';
import { hasClaim } from '../../evidence/keywords.js';
import { keywordsOf, openPdf } from '../../evidence/open-pdf.js';
import { parseTrust, proveEntry } from '../../evidence/proof.js';
import type { Trust } from '../../evidence/signatures/trust.js';
import { pathInStore, type Store } from '../../evidence/stores/store.js';
import { UserError } from '../../runtime/errors.js';
import { CONFIG_LIMIT, INDEX_LIMIT, PDF_LIMIT, readIfPresent } from '../../text/read.js';
import { INDEX, memberIn, ruleMember } from '../members.js';
import { trustNames } from '../rule-paths.js';
import type { Archive } from './archive/archive.js';
import type { Contents } from './contents.js';

/** What a review that is in the index rests on. */
export type Backing =
  | { readonly kind: 'signature' | 'record'; readonly file: string; readonly signature: Signature | null }
  | { readonly kind: 'index' };

function storeIn(archive: Archive): Store {
  return {
    name: INDEX,
    readIndex: () => archive.read(INDEX, INDEX_LIMIT),
    async readDocument(path) {
      const member = memberIn('evidence', path);
      if (!archive.has(member)) throw new Error('it is not in the package');
      return archive.read(member, PDF_LIMIT);
    },
  };
}

async function ownTrustFile(name: string): Promise<{ name: string; bytes: Buffer }> {
  const bytes = await readIfPresent(name, CONFIG_LIMIT);
  if (!bytes) throw new UserError(`The trust file ${name} does not exist.`, 'Mend the path after --trust.');
  return { name, bytes };
}

/** The auditor's own certificates, or else those of the package. Undefined if no signature is asked for. */
async function readTrust(
  { archive, definition }: Contents,
  own: readonly string[],
): Promise<Trust | undefined> {
  if (own.length > 0) return parseTrust(await Promise.all(own.map(ownTrustFile)));
  const files = [];
  for (const [index, named] of trustNames(definition).entries()) {
    const name = ruleMember('trust', index, named);
    files.push({ name, bytes: await archive.read(name, CONFIG_LIMIT) });
  }
  return files.length > 0 ? parseTrust(files) : undefined;
}

/** Holds index entries against the records in a package. */
export class Records {
  private readonly store: Store;

  private constructor(
    private readonly contents: Contents,
    private readonly trust: Trust | undefined,
    private readonly hasOwnTrust: boolean,
    private readonly now: Date,
  ) {
    this.store = storeIn(contents.archive);
  }

  /** Given `ownTrust`, every record must be signed, whatever the definition says. */
  static async open(contents: Contents, ownTrust: readonly string[], now: Date): Promise<Records> {
    return new Records(contents, await readTrust(contents, ownTrust), ownTrust.length > 0, now);
  }

  /** `isNarrowed` if the entry is taken to be of only the files that need review. */
  async prove(entry: IndexEntry, isNarrowed: boolean): Promise<Backing | { readonly reason: string }> {
    const proof = await proveEntry(entry, this.store, this.trust, this.now);
    if ('reason' in proof) {
      const { verify = 'none' } = this.contents.definition.source;
      if (!this.trust && verify === 'none' && (await this.saysNothing(entry))) return { kind: 'index' };
      return this.hasOwnTrust ? { reason: proof.reason.replace('evidence-source.trust', '--trust') } : proof;
    }
    if (proof.wholeSet && isNarrowed)
      return {
        reason: `${entry.file}: it is of the whole set as it was, and files have joined the set since`,
      };
    return {
      kind: this.trust ? 'signature' : 'record',
      file: entry.file,
      signature: proof.signature ?? null,
    };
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
