import { basename } from 'node:path';
import { findCheckout } from '../git/checkout/checkout.js';
import type { Git } from '../git/git.js';
import type { BuildReport } from '../notes/report/report.js';
import { readStanding, type Subject } from '../review/report/examined.js';
import type { Env } from '../runtime/host.js';

/** What a document is about. */
export interface Imprint {
  readonly project: string;
  readonly version: string | undefined;
  readonly commit: string | undefined;
  /** True if the files that were examined are not all as the commit holds them. */
  readonly isModified: boolean;
  /** When the commit was made. A document bears no other time, so that it can be made again byte for byte. */
  readonly date: Date | undefined;
}

/** The last two names of a repository's address or, if it has none, the name of the project's folder. */
function projectName(address: string | null, dir: string): string {
  const names = address === null ? [] : new URL(address).pathname.split('/');
  return (
    names
      .filter((name) => name !== '' && name !== '_git')
      .slice(-2)
      .join('/') || basename(dir)
  );
}

export function reviewImprint(
  { repository, version, commit, commitDate, differsFromCommit }: Subject,
  dir: string,
): Imprint {
  return {
    project: projectName(repository, dir),
    version: version ?? undefined,
    commit: commit ?? undefined,
    isModified: differsFromCommit.length > 0,
    date: commitDate === null ? undefined : new Date(commitDate),
  };
}

async function dateOf(git: Git, commit: string): Promise<Date | undefined> {
  const object = await git.answer(['cat-file', 'commit', commit]);
  const seconds = /^committer .* (\d{1,11}) [+-]\d+$/m.exec(object ?? '')?.[1];
  return seconds === undefined ? undefined : new Date(Number(seconds) * 1000);
}

export async function notesImprint(
  { repository, version, commit }: BuildReport,
  dir: string,
  env: Env,
): Promise<Imprint> {
  const checkout = await findCheckout(dir, env);
  const project = repository ?? projectName((await readStanding(checkout)).repository, dir);
  return {
    project,
    version,
    commit,
    isModified: false,
    date: checkout && (await dateOf(checkout.git, commit)),
  };
}
