import { isDeepStrictEqual } from 'node:util';
import type { Folder } from '../../files/folder-index.js';
import type { Pattern } from '../../files/pattern.js';
import { select } from '../../files/select.js';
import { uncommittedPaths } from '../../git/checkout/worktree.js';
import { groupBy, unique } from '../../runtime/collections.js';
import { some } from '../../text/words.js';
import type { ApprovalRules } from '../project/approval-rules.js';
import { editFinder, type Change } from '../project/change.js';
import { findCoverage } from '../project/coverage.js';
import type { Definition, SetRules } from '../project/definition.js';
import type { Project } from '../project/project.js';
import { besideDefinition, ruleFiles } from '../project/rule-files.js';
import { samePatterns, setOf } from '../project/snapshots.js';
import type { Evidence } from '../verdict/assess.js';
import type { Standing } from '../verdict/chain-report.js';
import type { Finding } from '../verdict/findings.js';
import { touchedTree } from '../verdict/scope.js';
import { surroundingsOf } from './apply.js';
import { conclude, gapOf } from './decide/conclude.js';
import { examine, type Candidate } from './gather/examine.js';

export interface RuleApproval {
  /** One for each of the base's rules that the edits do not meet. */
  readonly findings: readonly Omit<Finding, 'enforced'>[];
  /** How the open pull request stands with the rule that it is furthest from meeting. */
  readonly open?: { readonly files: readonly string[]; readonly standing: Standing };
}

/** Files whose edits need some approvals: those of a set, or with no `id` those at the top of the definition. */
interface Need {
  readonly id?: string;
  readonly rules: ApprovalRules;
  readonly files: readonly string[];
}

/** The files that `before` selects and `after` does not. */
function dropped(base: Folder, before: readonly Pattern[] = [], after: readonly Pattern[] = []): string[] {
  const sources = (patterns: readonly Pattern[]) =>
    Object.values(select(base, patterns)).flatMap((found: ReturnType<typeof select>['files']) =>
      found.map(({ file }) => file.source),
    );
  const kept = new Set(sources(after));
  return sources(before).filter((source) => !kept.has(source));
}

/** Which approvals each edited rule file needs, by the sets that the edit affects. */
async function needsOf(
  project: Project,
  change: Change,
  before: Definition,
  after: Definition,
): Promise<Need[]> {
  const { definition: pinned, definitionFile, tree } = project;
  const editsTo = editFinder(project, change);
  const files = [...(await ruleFiles(project, pinned)), ...(await ruleFiles(project, after))];
  const trust = files.flatMap(({ kind, file }) => (kind === 'trust' ? editsTo(file) : []));
  const definition = editsTo(definitionFile);

  const [was, is] = [findCoverage(before, tree.base), findCoverage(after, tree.base)];
  const isAffected = (id: string) => {
    const [old, proposed] = [setOf(before, id), setOf(after, id)];
    const held = was.sets.find(({ rules }) => rules.id === id)?.files ?? [];
    return (
      !samePatterns(old?.paths, proposed?.paths) ||
      !samePatterns(
        [...before.context, ...(old?.context ?? [])],
        [...after.context, ...(proposed?.context ?? [])],
      ) ||
      !isDeepStrictEqual([old?.approvals, before.source], [proposed?.approvals, after.source]) ||
      held.some(({ path }) => was.isNeeded(path) !== is.isNeeded(path))
    );
  };
  const touched = touchedTree(project, change);
  const needOf = ({ id, paths, approvals: rules }: SetRules, isOfAll: boolean): Need[] => {
    if (!rules) return [];
    const criteria =
      rules.criteria === undefined ? [] : editsTo(besideDefinition(definitionFile, rules.criteria));
    // A file that leaves the set is no longer among the set's own steps.
    const leaving = setOf(before, id) ? dropped(touched, paths, setOf(after, id)?.paths) : [];
    const own = isOfAll || isAffected(id) ? [...definition, ...leaving] : [];
    return [{ id, rules, files: [...own, ...trust, ...criteria] }];
  };

  // What is not the matter of one set under approvals is that of the top, or else of every set.
  const affected = unique([...before.sets, ...after.sets].map(({ id }) => id)).filter(isAffected);
  const isGeneral =
    affected.length === 0 ||
    affected.some((id) => !setOf(pinned, id)?.approvals) ||
    !samePatterns(before.needsReview, after.needsReview) ||
    !isDeepStrictEqual(before.approvals, after.approvals);
  return [
    ...pinned.sets.flatMap((set) => needOf(set, isGeneral && !pinned.approvals)),
    ...(pinned.approvals
      ? [{ rules: pinned.approvals, files: [...(isGeneral ? definition : []), ...trust] }]
      : []),
  ].filter((need) => need.files.length > 0);
}

/** Has some files examined as if they were a set that no record covers. */
export function candidateOf(project: Project, rules: ApprovalRules, files: readonly string[]): Candidate {
  const id = files.join(', ');
  const definition = { id, title: id, paths: [], context: [], at: () => project.definition.locate() };
  const set = { rules: definition, files: [], opaque: [], fingerprint: '', digestOf: () => '' };
  return {
    assessment: { set, entries: [], status: 'missing' },
    rules: { ...rules, records: undefined, versionBumps: [] },
    patterns: [],
    linkPaths: files,
    isWhole: false,
  };
}

/**
 * Holds a change's edits to the definition, the trust files and the criteria against the approvals that the pinned
 * rules ask. Undefined if it makes no such edit.
 */
export async function approveRuleChanges(
  project: Project,
  change: Change,
  before: Definition,
  evidence: Evidence,
): Promise<RuleApproval | undefined> {
  const needs = await needsOf(project, change, before, project.edits?.proposed ?? before);
  const groups = [...groupBy(needs, ({ rules }) => JSON.stringify(rules)).values()];
  const candidates = groups.flatMap((group) =>
    group[0] ? candidateOf(project, group[0].rules, unique(group.flatMap(({ files }) => files))) : [],
  );
  if (candidates.length === 0) return undefined;

  const { sets } = await examine(await surroundingsOf(project, evidence, change.fork.commit), candidates);
  const uncommitted = await uncommittedPaths(
    project.history('Checking approvals').cloneOptions.checkout.topGit,
  );
  const chains = sets.map(({ candidate: { linkPaths }, chain }) => {
    const isUncommitted = linkPaths.some((path) => uncommitted.includes(path));
    return { files: linkPaths, ...conclude(chain, isUncommitted ? [gapOf('it is not committed')] : [], '') };
  });
  const findings = chains.flatMap(({ files, gaps }, index) => {
    const ids = groups[index]?.flatMap(({ id }) => id ?? []) ?? [];
    const whose = ids.length > 0 ? `the approvals of ${some(ids)}` : 'approval';
    const finding = {
      kind: 'rules-approval',
      subject: files.join(', '),
      problem: `The change to ${some(files)} needs ${whose}: ${some(
        gaps.map(({ reason }) => reason),
        3,
      )}.`,
      nextStep: 'Have the pull request approved as it now is, by someone who did not write it.',
    } as const;
    return gaps.length > 0 ? finding : [];
  });
  const lacking = ({ required, approved }: Standing) => Math.max(required - approved.length, 0);
  const [standing] = chains
    .flatMap(({ open }) => open ?? [])
    .sort((a, b) => lacking(b) - lacking(a) || b.required - a.required);
  return { findings, open: standing && { files: unique(needs.flatMap(({ files }) => files)), standing } };
}
