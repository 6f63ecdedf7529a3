import { code, heading, paragraph, prose, table, type Document, type Text } from '../../document/model.js';
import { unique } from '../../runtime/collections.js';
import { count } from '../../text/words.js';
import type { ExceptionUse } from '../verdict/chain-report.js';
import { filesOf, grouped, type Shared } from './across-sets.js';
import { exceptionsIn } from './file-history.js';
import { commitName, fileNames, people, pullName, series, setNames } from './phrases.js';
import type { SetReport } from './report.js';

export function exceptionName({ kind, commit }: ExceptionUse): Text {
  const words = { 'up-to': 'All up to commit ', commit: 'Commit ', 'version-bumps': 'Version bump in ' };
  return [words[kind], commitName(commit)];
}

/** Who agreed to the exception, by approving its entry in the definition. */
export function exceptionApproval({ addedBy }: ExceptionUse): Text {
  if (!addedBy) return 'not known';
  const { commit, pullRequest, approvers } = addedBy;
  if (pullRequest === null) return ['⚠️ nobody: pushed directly in ', commitName(commit)];
  return [approvers.length > 0 ? people(approvers) : '⚠️ nobody', ', in ', pullName(pullRequest)];
}

function exceptionRow(exception: Shared<ExceptionUse>): Text[] {
  const { first, uses } = exception;
  const commits = unique(uses.map(({ entry }) => entry.commit));
  const name =
    first.kind === 'version-bumps'
      ? [`${count(commits.length, 'version bump')} in `, series((first.patterns ?? []).map(code))]
      : exceptionName(first);
  const ids = unique(uses.filter(({ entry }) => entry.files.length > 0).map(({ id }) => id));
  const files = filesOf(exception);
  return [
    name,
    prose(first.reason),
    exceptionApproval(first),
    ids.length > 0 ? setNames(ids) : 'none',
    first.kind === 'up-to' || files.length === 0 ? count(files.length, 'file') : fileNames(files),
  ];
}

/** One row for each entry of the definition that was used. */
export function exceptionBlocks(sets: readonly SetReport[]): Document {
  const entries = grouped(
    sets.flatMap((set) => exceptionsIn(set).map((entry) => ({ id: set.id, entry }))),
    ({ kind, commit, patterns, reason }) => [kind, kind === 'version-bumps' ? patterns : commit, reason],
  );
  if (entries.length === 0) return [];
  return [
    heading(1, 'Exceptions'),
    paragraph(
      'The definition excuses these changes from review. To approve an exception is not to review them.',
    ),
    table(['Exception', 'Reason', 'Exception approved by', 'Sets', 'Files'], entries.map(exceptionRow)),
  ];
}
