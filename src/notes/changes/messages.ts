import type { Commit } from '../../git/objects/history.js';

export type Message = Pick<Commit, 'subject' | 'body'>;

/** The pull request that a commit's message says it came from. `sign` is set for Azure DevOps's wordings. */
export function claimedPull({
  subject,
  body,
}: Message): { number: number; title: string; sign?: '!' } | undefined {
  const [, completed, title] =
    /^(?:Merged PR|Merge pull request) (\d+)(?:: *(.*)| from .+ into .+)$/.exec(subject) ?? [];
  if (completed) return { number: Number(completed), title: title || subject, sign: '!' };
  const [, merged, rest = ''] = /^Merge pull request #(\d+)\b(.*)/.exec(subject) ?? [];
  if (merged) {
    // Someone who words the subject themselves puts the title there, and details in the body.
    const isReworded = /\S\s+\S+\s+\S/.test(rest) && !/^\s+(?:from|in)\s/.test(rest);
    const firstLine = body.trim().split('\n')[0]?.trim();
    return { number: Number(merged), title: (!isReworded && firstLine) || subject };
  }
  const [suffix = '', squashed] = /\(#(\d+)\)$/.exec(subject) ?? [];
  return squashed
    ? { number: Number(squashed), title: subject.slice(0, -suffix.length).trim() || subject }
    : undefined;
}

function captures(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].map(([, captured = '']) => captured);
}

/** Oldest first: a backport of a backport names both. */
export function cherryPickedFrom({ subject, body }: Message): string[] {
  return captures(
    `${subject}\n${body}`,
    /(?:\(cherry picked from commit |^Cherry-picked from commit `)([0-9a-f]{7,64})[)`]/gm,
  );
}

export function revertedCommits({ body }: Message): string[] {
  return captures(body, /^(?:This reverts commit |Reverted commit `)([0-9a-f]{7,64})\b/gm);
}

/** The pull requests that a body written by the Revert button names. */
export function revertedPulls(body: string, repository: string): number[] {
  return [...body.matchAll(/^Reverts ([\w.-]+\/[\w.-]+)?[#!](\d+)\.?\s*$/gm)]
    .filter(([, name = repository]) => name.toLowerCase() === repository.toLowerCase())
    .map(([, , number]) => Number(number));
}

export function isRevertTitle(title: string): boolean {
  return /^(?:Merged PR \d+: )?(?:revert|reapply)\b/i.test(title);
}

/** What a revert's title says that it takes away. Undefined for any other title, and for the revert of a revert. */
export function revertedTitle(title: string): string | undefined {
  const word =
    /^(?:\[[^\]]*\]\s*)*(?:Merged PR \d+: )?(revert|reapply)(?:s|ed|ing)?\b(?:\([^)]*\))?!?[\s:]*["'“]?/i;
  let [rest, isUndone] = [title, false];
  for (let found; (found = word.exec(rest)); rest = rest.slice(found[0].length))
    if (found[1]?.toLowerCase() === 'revert') isUndone = !isUndone;
  return isUndone ? rest.replace(/^Merged PR \d+: |["'”]+(?: \(#\d+\))?$/g, '') : undefined;
}

export function speaksOfUndoing({ subject }: Message): boolean {
  return /\b(?:revert|reappl|re-?land|undo|restor|back(?:ed|ing|s)?[ -]?out|roll(?:ed|ing|s)?[ -]?back)/i.test(
    subject,
  );
}

/** True for what GitHub writes when the private fork of a security advisory is merged. */
export function isAdvisory({ subject }: Message): boolean {
  return /^Merge (?:commit from fork|pull request from GHSA(?:-\w{4}){3})$/.test(subject);
}

/** True for a merge that only caught a branch up with its remote. */
export function isPullMerge({ subject }: Message): boolean {
  return /^Merge (?:remote-tracking branch|branch '[^']*' of )/.test(subject);
}
