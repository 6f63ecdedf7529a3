import { dirname, join } from 'node:path';
import { code, heading, literal, prose, type Document, type Text } from '../document/model.js';
import { warnOfLacking } from '../document/pdf/lacking.js';
import type { Fact, Part } from '../document/pdf/parts.js';
import { renderPdf, type Publication } from '../document/pdf/render.js';
import { getOrAdd } from '../runtime/collections.js';
import { UserError } from '../runtime/errors.js';
import type { Host } from '../runtime/host.js';
import { decodeText, doubtfulLine, ENCODING_DOUBT } from '../text/decode.js';
import { PDF_LIMIT, readIfPresent, type SizeLimit } from '../text/read.js';
import { jsonText, shortHash, timeText } from '../text/words.js';
import { writeFiles } from '../text/write.js';
import type { Edition } from './editions.js';

const INTRODUCTION = 'introduction.md';
const INTRODUCTION_LIMIT: SizeLimit = { kind: 'an introduction', megabytes: 1 };

function titleBlock(
  { imprint: { project, version, commit, isModified, date } }: Edition,
  producer: string,
): Fact[] {
  const facts: (readonly [string, Text | undefined])[] = [
    ['Project', prose(project)],
    ['Version', version && prose(version)],
    [
      'Commit',
      commit === undefined
        ? 'None: the files are not under version control'
        : [code(commit), isModified ? '  ⚠️ with uncommitted changes' : ''],
    ],
    ['Committed', date && timeText(date).replace('T', ' ').replace('Z', ' UTC')],
    ['Made with', producer],
  ];
  return facts.flatMap(([label, value]) => (value === undefined ? [] : [[label, value]]));
}

/** A verdict stays first, with all else that stands before the first heading. */
function introduced(blocks: Document, introduction: readonly Part[], title: Text): Part[] {
  const at = blocks[0]?.kind === 'callout' ? blocks.findIndex(({ kind }) => kind === 'heading') : 0;
  // Without a heading of its own, the document's opening would read as the end of the introduction.
  const runsOn = introduction.length > 0 && blocks[at]?.kind !== 'heading';
  return [
    ...blocks.slice(0, at),
    ...introduction,
    ...(runsOn ? [heading(1, title)] : []),
    ...blocks.slice(at),
  ];
}

function publicationOf(edition: Edition, introduction: readonly Part[], toolVersion: string): Publication {
  const { project, version, commit, date } = edition.imprint;
  const [first, ...rest] = edition.blocks;
  if (first?.kind !== 'heading') throw new Error('a document starts with its title');
  const subtitle = [project, version].filter(Boolean).join(' ');
  const producer = `${edition.tool} ${toolVersion}`;
  return {
    title: first.text,
    subtitle,
    facts: titleBlock(edition, producer),
    parts: introduced(rest, introduction, first.text),
    footer: [first.text, '  ·  ', prose(subtitle), commit ? ['  ·  ', literal(shortHash(commit))] : ''],
    producer,
    date,
    json: { name: `${edition.name}.json`, text: jsonText(edition.data) },
  };
}

async function refuseIfSigned(path: string): Promise<void> {
  if ((await readIfPresent(path, PDF_LIMIT))?.includes('/ByteRange'))
    throw new UserError(`${path} is a signed document, and is not overwritten.`, 'Move it, or rename it.');
}

/** Makes the PDFs of one run, each at most once. */
export class Printer {
  private readonly lacking = new Set<string>();
  private readonly printed = new Map<Edition, Promise<Uint8Array>>();
  private readonly introductions = new Map<string, Promise<Part[]>>();

  constructor(
    private readonly host: Host,
    private readonly fallbackFont: string | undefined,
  ) {}

  print(edition: Edition): Promise<Uint8Array> {
    return getOrAdd(this.printed, edition, () => this.render(edition));
  }

  /** Writes all of them or none. */
  async write(places: ReadonlyMap<Edition, string>): Promise<void> {
    const files = [];
    for (const [edition, path] of places) {
      await refuseIfSigned(path);
      const bytes = await this.print(edition);
      files.push({ path, content: () => bytes });
    }
    await writeFiles(files);
  }

  warn(): void {
    warnOfLacking(this.host.log, this.lacking);
  }

  private async render(edition: Edition): Promise<Uint8Array> {
    const { host } = this;
    host.log.progress(`Making ${edition.name}.pdf`);
    const path = edition.file && join(dirname(edition.file), INTRODUCTION);
    const introduction =
      path && path !== edition.file
        ? await getOrAdd(this.introductions, path, () => this.introduce(path))
        : [];
    const publication = publicationOf(edition, introduction, host.version);
    const { bytes, lacking } = await renderPdf(publication, host.fonts, this.fallbackFont);
    for (const char of lacking) this.lacking.add(char);
    return bytes;
  }

  private async introduce(path: string): Promise<Part[]> {
    const { log } = this.host;
    const bytes = await readIfPresent(path, INTRODUCTION_LIMIT);
    if (!bytes) return [];
    const line = doubtfulLine(bytes);
    if (line) log.warn(`${path}, line ${line}: ${ENCODING_DOUBT}`);
    const { readIntroduction } = await import('../document/pdf/introduction.js');
    const { parts, unsupported } = readIntroduction(decodeText(bytes));
    if (unsupported.length > 0)
      log.warn(
        `${path} has ${unsupported.join(' and ')}, which the PDF shows as plain text. Use text alone.`,
      );
    return parts;
  }
}
