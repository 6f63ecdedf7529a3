const SIGNS = [
  // A directive, a target or a comment.
  /^\.\.(?: |$)/m,
  // A role, or a link.
  /:[a-z][\w:-]*:`[^`\n]+`|`[^`\n]+ <[^`\s]+>`_/,
  // A title with a line above it, or with one below it that Markdown has no use for.
  /^(={3,})\n.+\n\1$|^[^\s`~].*\n([~^"+#'])\2{3,}\n\n/m,
];

/**
 * Underlined titles read the same in both formats, so any other mark decides. A file that was converted to Markdown
 * may keep some, and has Markdown's own headings. Lines end in LF.
 */
export function isRestructuredText(text: string): boolean {
  const prose = text.replace(/^```[^]*?^```/gm, '');
  return !/^#{1,6} \S/m.test(prose) && SIGNS.some((sign) => sign.test(prose));
}
