import type { Git } from '../git.js';

/**
 * What `.gitattributes` holds a file's line ends to on every system: one style, or whatever was committed.
 */
export type Pin = 'lf' | 'crlf' | 'committed';

export async function pinnedLineEnds(git: Git, paths: readonly string[]): Promise<Map<string, Pin>> {
  const input = paths.map((path) => `${path}\0`).join('');
  const fields = await git.fields(['check-attr', '-z', '--stdin', 'text', 'crlf', 'eol'], input);
  const pins = new Map<string, Pin>();
  for (let at = 0; at < fields.length; at += 9) {
    const [path = '', , text, , , legacy, , , eol] = fields.slice(at, at + 9);
    const mode = text === 'unspecified' ? legacy : text;
    if (mode === 'unset') pins.set(path, 'committed');
    else if (eol === 'lf' || eol === 'crlf') pins.set(path, eol);
    else if (mode === 'input') pins.set(path, 'lf');
  }
  return pins;
}

/** The files that were committed with CRLF, which an LF checkout therefore holds with CRLF too. */
export async function committedWithCrlf(git: Git): Promise<string[]> {
  const { stdout } = await git.attempt([
    'grep',
    '--cached',
    '-I',
    '-l',
    '-z',
    '-F',
    '--no-color',
    '-e',
    '\r',
  ]);
  return stdout.toString().split('\0').slice(0, -1);
}
