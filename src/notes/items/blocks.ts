/** The lines of the first fenced block of a language, unless it is merely quoted inside another block. */
export function fencedLines(body: string, language: string): string[] {
  let open: { fence: string; lines?: string[] } | undefined;
  for (const raw of body.split(/\r\n?|\n/)) {
    const line = raw.trim();
    const [, fence, info = ''] = /^(`{3,}|~{3,})([^`]*)$/.exec(line) ?? [];
    if (!open) {
      if (fence) open = { fence, lines: info.trim().toLowerCase() === language ? [] : undefined };
    } else if (fence?.startsWith(open.fence) && info === '') {
      if (open.lines) break;
      open = undefined;
    } else if (line !== '') {
      open.lines?.push(line);
    }
  }
  return open?.lines ?? [];
}

/** A template's instructions, and what a bot quotes from another project, are not the author's words. */
export function ownWords(body: string): string {
  return body.replace(/<!--[^]*?(?:-->|$)/g, '').replace(/<details\b[^]*<\/details>/gi, '');
}

function proseOf(body: string): string {
  return ownWords(body.replace(/\r\n?/g, '\n')).replace(/^(```|~~~)[^]*?^\1/gm, '');
}

/** The text of a body's `release-note` block, on one line. */
export function releaseNote(body: string): string | undefined {
  return (/release-note/i.test(body) && fencedLines(ownWords(body), 'release-note').join(' ')) || undefined;
}

export function isNoNote(note: string | undefined): boolean {
  return /^["'`]?none["'`]?\.?$/i.test(note ?? '');
}

const FOOTER =
  /^BREAKING[ -]CHANGES?:\s*(.*(?:\n(?!\s*$|[A-Za-z]+(?:-[A-Za-z]+)+: |(?:Refs|Fixes|Closes|Resolves):? |BREAKING[ -]CHANGE).*)*)/gm;

/** The text of each `BREAKING CHANGE:` footer, up to a blank line or the next footer. */
export function breakingFooters(body: string): string[] {
  if (!body.includes('BREAKING')) return [];
  return [...proseOf(body).matchAll(FOOTER)]
    .map(([, text = '']) => text.replace(/\s+/g, ' ').trim())
    .filter((text) => !/^(?:none|no|n\/a)\.?$/i.test(text));
}

/** The subjects in a squash's list of commits: GitHub's and Azure's bullets, or the log that git itself writes. */
export function listedCommits(body: string): string[] {
  return [...proseOf(body).matchAll(/^(?:[*-] |Date: .*\n\n {4})(.+)/gm)].map(([, subject = '']) => subject);
}
