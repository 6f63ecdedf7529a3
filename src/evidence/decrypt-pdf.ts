import {
  PDFArray,
  PDFDict,
  PDFDocument,
  PDFHexString,
  PDFString,
  type PDFContext,
  type PDFObject,
} from '@cantoo/pdf-lib';
import { causeOf } from '../runtime/errors.js';

/** The library keeps a decrypted literal string as if it were still escaped, and would lose its backslashes. */
function withExactStrings(object: PDFObject): PDFObject {
  if (object instanceof PDFString)
    return PDFHexString.of(Buffer.from(object.asString(), 'latin1').toString('hex'));
  if (object instanceof PDFDict)
    for (const [key, value] of object.entries()) object.set(key, withExactStrings(value));
  if (object instanceof PDFArray)
    for (const [at, value] of object.asArray().entries()) object.set(at, withExactStrings(value));
  return object;
}

/**
 * Opens a PDF that has only an owner password, as every reader does: such a file is encrypted under the empty
 * password. `encrypted` is the file as it was parsed without one.
 */
export async function decryptPdf(bytes: Buffer, encrypted: PDFContext): Promise<PDFContext> {
  // The library would take such a file for one that is not encrypted.
  if (!encrypted.lookup(encrypted.trailerInfo.Encrypt)) throw new Error('it is encrypted, and damaged');
  let context;
  try {
    ({ context } = await PDFDocument.load(bytes, {
      password: '',
      updateMetadata: false,
      parseSpeed: Infinity,
    }));
  } catch (error) {
    const needsPassword = /password/i.test(causeOf(error));
    // eslint-disable-next-line preserve-caught-error -- causeOf would give the library's words in place of these
    throw new Error(
      `it is encrypted, and ${needsPassword ? 'needs a password to open' : 'cannot be opened here'}`,
    );
  }
  // The library also decrypts a cross-reference stream, which was never encrypted, and so loses its trailer.
  const { Root, Info } = encrypted.trailerInfo;
  context.trailerInfo = { Root, Info };
  // The other objects lay in streams, which are decrypted whole.
  for (const [ref] of encrypted.enumerateIndirectObjects()) {
    const object = context.lookup(ref);
    if (object) context.assign(ref, withExactStrings(object));
  }
  return context;
}
