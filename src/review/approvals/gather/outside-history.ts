import { hash } from 'node:crypto';
import type { Checkout } from '../../../git/checkout/checkout.js';
import { uncommittedPaths } from '../../../git/checkout/worktree.js';
import { unique } from '../../../runtime/collections.js';
import type { SetFiles } from '../../project/coverage.js';
import { filesThatDiffer } from '../../project/differences.js';
import type { Project } from '../../project/project.js';
import type { RuleSource } from '../../project/rule-source.js';
import { readRuleFile } from '../../project/rule-files.js';
import type { ChainReport, Gap } from '../../verdict/chain-report.js';
import { gapOf } from '../decide/conclude.js';
import { membersAmong, linkPathsOf } from '../decide/members.js';

/** Gives the gaps of a set that no commit of this repository holds, and so no pull request showed. */
export async function workTreeGaps(project: Project, checkout: Checkout): Promise<(set: SetFiles) => Gap[]> {
  const { prefix, topGit } = checkout;
  const differing = await filesThatDiffer(project, checkout, await uncommittedPaths(topGit));
  const membersOf = membersAmong(
    differing.map((source) => ({ source })),
    prefix,
    project.tree.folderLinks,
  );
  const isInSubmodule = (source: string) =>
    project.tree.submodules.some((folder) => source.startsWith(`${folder}/`));
  return ({ rules, files }) => {
    const members =
      differing.length > 0
        ? membersOf({ patterns: rules.paths, linkPaths: linkPathsOf(files, prefix, project.tree.links) })
        : undefined;
    const untracked = files.flatMap(({ file }) => (file.untracked ? file.source : []));
    const uncommitted = unique([...differing.filter((source) => members?.has(source)), ...untracked]).sort();
    const borrowed = files.map(({ file }) => file.target ?? file.source).filter(isInSubmodule);
    return [
      gapOf('the work tree has changes that are not committed', uncommitted),
      gapOf('a pull request does not show the files of a submodule', borrowed),
    ].filter((gap) => gap.files.length > 0);
  };
}

export async function readCriteria(
  source: RuleSource,
  path: string | undefined,
): Promise<ChainReport['criteria']> {
  if (path === undefined) return null;
  const { bytes } = await readRuleFile(source, path, 'criteria file', 'approvals.criteria');
  return { path, sha256: hash('sha256', bytes) };
}
