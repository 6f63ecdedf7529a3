/** A pattern that selects this path. What patterns cannot spell is left to a wildcard. */
export function patternFor(path: string): string {
  return path.replace(/\\|^\s|\s$|\p{Cc}|\{(?=[^/]*,)/gu, '?').replace(/^!/, './!');
}
