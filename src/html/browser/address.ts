// The page carries the text of each function in this folder. So each is given all that it needs as arguments,
// and imports nothing but types.

/** The address of a view, such as `#file=src/a.c`. It survives being pasted into Markdown or a spreadsheet. */
export function addressOf(kind: string, key: string): string {
  const escaped = encodeURIComponent(key)
    .replaceAll('%2F', '/')
    .replace(/[!'()*]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);
  return `#${kind}=${escaped}`;
}
