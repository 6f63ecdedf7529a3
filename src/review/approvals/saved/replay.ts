import * as z from 'zod/mini';
import type { IndexEntry } from '../../../evidence/index-file.js';
import { UserError } from '../../../runtime/errors.js';
import type { SetRules } from '../../project/definition.js';
import type { ChainReport, Gap } from '../../verdict/chain-report.js';
import type { Verdict } from '../../verdict/status.js';
import { decideChain } from '../decide/chain.js';
import { conclude, failureGaps, gapOf, standingFailures } from '../decide/conclude.js';
import { historyOf } from '../decide/history.js';
import { looseEnds } from './join.js';
import type { Chain } from '../decide/chain-builder.js';
import { filesIn, membersAmong } from '../decide/members.js';
import { judgeState } from '../gather/record-starts.js';
import { savedFacts } from './migrate.js';
import { savedSchema, type SavedApprovals, type SavedSet } from './saved-schema.js';

/** A set as the one who verifies has worked it out. */
export interface ClaimedSet {
  readonly rules: SetRules;
  readonly entries: readonly IndexEntry[];
  /** Paths start in the project's folder. */
  readonly files: readonly { readonly path: string; readonly sha256: string }[];
}

export interface Replayed {
  /** The set is current if this has no gap, and the document of `record`, if there is one, meets `verify`. */
  readonly chain: Omit<ChainReport, 'criteria'>;
  readonly record: Verdict | undefined;
}

function parseSaved(json: unknown): SavedApprovals {
  const { data, error } = z.safeParse(savedSchema, json);
  if (data) return data;
  const place = error.issues[0]?.path.join('.') || 'its top';
  throw new UserError(
    `The saved approvals are malformed at ${place}.`,
    'Get the package again from its source.',
  );
}

/** Where the chain's files are not those that it is offered for, or not those that its record covered. */
function fileGaps(claimed: ClaimedSet, { files, record }: SavedSet): Gap[] {
  const saved = new Map(files.map((file) => [file.path, file]));
  const listed = new Set(claimed.files.map(({ path }) => path));
  const other = [
    ...claimed.files.filter(({ path, sha256 }) => saved.get(path)?.sha256 !== sha256),
    ...files.filter(({ path }) => !listed.has(path)),
  ];
  const recorded = new Map(record?.files.map(({ version, digests }) => [version, Object.values(digests)]));
  const forged = files.filter(({ version, sha256 }) => recorded.get(version)?.includes(sha256) === false);
  const sourcesOf = (list: readonly { path: string }[]) =>
    list.map(({ path }) => saved.get(path)?.source ?? path);
  return [
    gapOf('the approvals are of other files than the list has', sourcesOf(other)),
    gapOf('files that no step changed are not as the record has them', sourcesOf(forged)),
    gapOf('files are in no commit', sourcesOf(files.filter(({ version }) => version === null))),
  ].filter((gap) => gap.files.length > 0);
}

function joinGaps(chain: Chain, set: SavedSet): Gap[] {
  const origins = chain.start.kind === 'creation' ? [] : set.origins;
  const known = new Set(origins.map(({ path, version }) => `${version ?? ''} ${path}`));
  const loose = looseEnds(chain, set).filter(({ path, version }) => !known.has(`${version ?? ''} ${path}`));
  const isWalked = chain.gaps.length === 0 && chain.unread.length === 0;
  return isWalked && loose.length > 0
    ? [
        gapOf(
          'the steps do not join up',
          loose.map(({ path }) => path),
        ),
      ]
    : [];
}

/**
 * Decides again from saved facts, which are not trusted to be well formed. The result gives a set's chain, or
 * undefined if it does not count approvals or none were saved for it.
 */
export function replayApprovals(
  json: unknown,
  { commit, exact, now }: { readonly commit: string; readonly exact: boolean; readonly now: Date },
): (set: ClaimedSet) => Replayed | undefined {
  const saved = parseSaved(json);
  if (saved.head !== commit)
    throw new UserError(
      `The saved approvals are of the commit ${saved.head}, and not of ${commit}.`,
      'Get the package again from its source.',
    );
  const history = historyOf(savedFacts(saved));
  const membersOf = membersAmong(filesIn(history), saved.prefix);

  return (claimed) => {
    const { id, approvals: rules, paths: patterns } = claimed.rules;
    const set = saved.sets.find((one) => one.id === id);
    if (!set || !rules) return undefined;
    const record = set.record ? judgeState(claimed.entries, set.record.files, exact, now) : undefined;
    const members = membersOf({ patterns, ways: [...set.ways, ...set.files.map(({ source }) => source)] });
    const records = set.record ? [{ commits: [set.record.commit], uncovered: set.record.uncovered }] : [];
    const chain = decideChain(history, {
      rules,
      records,
      isWhole: true,
      isMember: (path) => members.has(path),
    });
    const others = [
      ...fileGaps(claimed, set),
      ...(record && record.status !== 'current'
        ? [gapOf('no passing record covers the files at its start')]
        : []),
      ...failureGaps(standingFailures(claimed.entries, [record?.entry], now)),
      ...joinGaps(chain, set),
    ];
    return { chain: conclude(chain, others, saved.prefix), record };
  };
}
