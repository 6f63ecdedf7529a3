import { dirname, join, parse } from 'node:path';
import { formatIndex, parseIndex, type IndexEntry } from '../../evidence/index-file.js';
import { causeOf, UserError } from '../../runtime/errors.js';
import type { Host } from '../../runtime/host.js';
import { realPath, relativePosix } from '../../text/paths.js';
import { INDEX_LIMIT, PDF_LIMIT, readIfPresent } from '../../text/read.js';
import { count, some } from '../../text/words.js';
import { writeFiles } from '../../text/write.js';
import { diskTree } from '../../files/disk-walk.js';
import { parsePattern } from '../../files/pattern.js';
import { pathsOf, select } from '../../files/select.js';

export interface IndexOptions {
  readonly dir: string;
  readonly patterns: readonly string[];
  readonly file: string;
  /** Makes a skipped PDF an error. */
  readonly strict: boolean;
}

/** Evidence is often ignored by git or kept beside the repository, so this looks at the disk alone. */
export function findDocuments(
  dir: string,
  patterns: readonly string[],
  leftOut: readonly string[] = [],
): string[] {
  const parsed = patterns.map(parsePattern);
  const faulty = parsed.find(({ fault }) => fault);
  if (faulty) throw new UserError(`The pattern '${faulty.text}' cannot be used:`, faulty.fault ?? '');
  const real = realPath(dir);
  const { root } = parse(real);
  const { files, opaque } = select(
    diskTree(
      root,
      new Set(leftOut.map((file) => relativePosix(root, realPath(file)))),
    )(relativePosix(root, real)),
    parsed,
  );
  return pathsOf([...files, ...opaque]);
}

async function nameDropped(
  { file }: IndexOptions,
  entries: readonly IndexEntry[],
  { log }: Host,
): Promise<void> {
  const keyOf = ({ id, fingerprint, date, result, file: name }: IndexEntry) =>
    [id, fingerprint, date, result, name].join('\0').toLowerCase();
  const kept = new Set(entries.map(keyOf));
  try {
    const bytes = await readIfPresent(file, INDEX_LIMIT);
    for (const old of bytes ? await parseIndex(file, bytes, log) : []) {
      if (!kept.has(keyOf(old)))
        log.warn(
          `Dropped from the index, as no scanned PDF backs it: ${old.id} of ${old.date}, ${old.result} (${old.file}).`,
        );
    }
  } catch (error) {
    log.warn(`The index that is being replaced could not be read: ${causeOf(error)}.`);
  }
}

/** Writes the index from the PDFs that the patterns select. If it fails, the old index stays as it was. */
export async function reindex(options: IndexOptions, host: Host): Promise<void> {
  const { dir, patterns, file } = options;
  const unchanged = 'The index was left as it was.';
  const paths = findDocuments(dir, patterns, [file]);
  if (paths.length === 0) {
    throw new UserError(
      `No file in ${dir} matches ${some(patterns)}. ${unchanged}`,
      "Give a pattern that starts there, such as '**/*.pdf'.",
    );
  }

  const { entryFor } = await import('../../evidence/scan.js');
  const entries: IndexEntry[] = [];
  for (const [done, path] of paths.entries()) {
    host.log.progress(`Reading PDFs: ${done} of ${paths.length}`);
    try {
      const bytes = await readIfPresent(join(dir, path), PDF_LIMIT);
      if (!bytes) throw new Error('it is a link that leads nowhere');
      entries.push(
        await entryFor(bytes, relativePosix(dirname(file), join(dir, path)), (doubt) =>
          host.log.warn(`${path}: ${doubt}`),
        ),
      );
    } catch (error) {
      host.log.warn(`Skipped ${path}: ${causeOf(error)}.`);
    }
  }

  const skipped = paths.length - entries.length;
  if (entries.length === 0 || (skipped > 0 && options.strict)) {
    const problem =
      entries.length === 0 ? 'No usable PDF was found.' : `${count(skipped, 'PDF')} could not be indexed.`;
    throw new UserError(`${problem} ${unchanged}`, 'Fix or remove the files named above.');
  }
  await nameDropped(options, entries, host);
  await writeFiles([{ path: file, content: () => formatIndex(entries) }]);
  host.log.info(`Indexed ${count(entries.length, 'review')} in ${file}.`);
}
