/** In characters, which may take four bytes each of the 255 that a name can have. */
const LONGEST_STEM = 60;

/** File names for a record, to try in turn. They need no quotes in a shell, and suit every system and a release's assets. */
export function* recordNames(wanted: string, suffix = '', extension = '.pdf'): Generator<string, never> {
  const safe = wanted.replace(/[^\p{L}\p{M}\p{N}._-]+/gu, '-').replace(/^[.-]+|[.-]+$/g, '');
  const stem = (Array.from(safe).slice(0, LONGEST_STEM).join('') || 'record') + suffix;
  yield stem + extension;
  for (let number = 2; ; number++) yield `${stem}-${number}${extension}`;
}
