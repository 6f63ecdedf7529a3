import { distance } from 'fastest-levenshtein';

export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount} ${amount === 1 ? noun : plural}`;
}

/** The first few names, and how many were left out. */
export function some(names: readonly string[], most = 5): string {
  const shown = names.slice(0, most).join(', ');
  return names.length > most ? `${shown} and ${names.length - most} more` : shown;
}

export function oneOf(choices: readonly string[]): string {
  return choices.length > 1
    ? `${choices.slice(0, -1).join(', ')} or ${choices.at(-1) ?? ''}`
    : choices.join('');
}

/** The choice nearest to a mistyped word, if one is near enough to be meant. */
export function nearest(typed: string, choices: readonly string[]): string | undefined {
  const word = typed.toLowerCase();
  return choices
    .map((choice) => ({ choice, edits: distance(word, choice.toLowerCase()) }))
    .filter(({ choice, edits }) => edits <= Math.max(2, word.length / 3) || choice.startsWith(word))
    .sort((a, b) => a.edits - b.edits)[0]?.choice;
}

export function didYouMean(typed: string, choices: readonly string[]): string | undefined {
  const likely = nearest(typed, choices);
  return likely && `Did you mean ${likely}?`;
}

/**
 * A value as it must be typed in a shell. Double quotes suit cmd.exe, PowerShell and sh alike. A value that a
 * shell would read inside those gets the single quotes of sh, so that it is never run as a command.
 */
export function shellWord(value: string): string {
  if (/^[\w./:+-][\w./:@+-]*$/.test(value)) return value;
  // Only sh takes two backslashes for one, and on Windows they start the name of a share.
  const isRead = /["“”„$`!]|\\$|\\\n/.test(value) || (process.platform !== 'win32' && value.includes('\\\\'));
  return isRead ? `'${value.replaceAll("'", `'\\''`)}'` : `"${value}"`;
}

export function shortHash(commit: string): string {
  return commit.slice(0, 7);
}

export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

/** UTC, to the second. */
export function timeText(time: Date): string {
  return time.toISOString().replace(/\.\d+Z$/, 'Z');
}
