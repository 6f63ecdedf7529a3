import { format, parse } from 'node:path';
import { UserError } from '../runtime/errors.js';
import { checkDistinct } from '../text/write.js';

/** A document's PDF lies beside its Markdown, under the same name. */
export function pdfBeside(markdownFile: string): string {
  const { dir, name } = parse(markdownFile);
  return format({ dir, name, ext: '.pdf' });
}

type NamedPaths = Readonly<Record<string, string | undefined>>;

/**
 * The PDFs of some documents, none of which may overwrite another file of the run. Keys are the names that the
 * user knows.
 */
export function pdfsBeside(documents: NamedPaths, others: NamedPaths): string[] {
  const pdfs: Record<string, string> = {};
  for (const [name, path] of Object.entries(documents)) {
    if (path?.startsWith('/dev/'))
      throw new UserError(`${name} is a device, so no PDF can be put beside it.`, 'Give it a file.');
    if (path !== undefined) pdfs[`the PDF of ${name}`] = pdfBeside(path);
  }
  checkDistinct({ ...others, ...documents, ...pdfs });
  return Object.values(pdfs);
}
