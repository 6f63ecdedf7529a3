import { asLines } from '../../git/git.js';
import type { MergeRepository } from '../../git/merge/merge-repository.js';
import { readFileAt } from '../../git/objects/trees.js';
import { compareText, getOrAdd, unique } from '../../runtime/collections.js';
import { describeError, UserError } from '../../runtime/errors.js';
import { realPath, relativePosix } from '../../text/paths.js';
import { CONFIG_LIMIT } from '../../text/read.js';
import { parseDefinition } from '../project/definition.js';
import type { Assessment } from '../verdict/assess.js';
import type { ExceptionUse } from '../verdict/chain-report.js';
import { judgePull } from './decide/approvers.js';
import type { PullMerge } from './decide/facts.js';
import { rulesAt } from './decide/rules-then.js';
import type { Examination, Surroundings } from './gather/examine.js';
import { findPulls, findSpans, type Sources } from './gather/find-spans.js';
import { readMerges } from './gather/read-merges.js';

/** The commits that changed the definition, newest first, each with those that changed it just before. */
class DefinitionHistory {
  private readonly versions = new Map<string, Promise<ReturnType<typeof parseDefinition>['rules']>>();

  private constructor(
    private readonly repository: MergeRepository,
    private readonly path: string,
    private readonly parents: ReadonlyMap<string, readonly string[]>,
  ) {}

  static async read(repository: MergeRepository, head: string, path: string): Promise<DefinitionHistory> {
    const git = repository.git.withEnv({ GIT_LITERAL_PATHSPECS: '1' });
    const args = ['rev-list', '--topo-order', '--parents', '--objects', '--missing=print', head, '--', path];
    const lines = await git.lines(args);
    await repository.prefetch(lines.flatMap((line) => (line.startsWith('?') ? line.slice(1) : [])));
    const commits = lines
      .map((line) => line.split(' '))
      .filter(([first = '']) => repository.parents.has(first));
    return new DefinitionHistory(
      repository,
      path,
      new Map(commits.map(([commit = '', ...own]) => [commit, own])),
    );
  }

  /** The commit from which a set has had an exception without a break. Its reason may have been reworded since. */
  async originOf(id: string, use: ExceptionUse): Promise<string | undefined> {
    let origin: string | undefined;
    const waiting = [...this.parents.keys()].slice(0, 1);
    for (let commit; (commit = waiting.shift());) {
      if (!(await this.lists(commit, id, use))) continue;
      origin = commit;
      waiting.splice(0, Infinity, ...(this.parents.get(commit) ?? []));
    }
    return origin;
  }

  private async lists(commit: string, id: string, use: ExceptionUse): Promise<boolean> {
    const { sets, approvals } = await getOrAdd(this.versions, commit, async () => {
      const bytes = await readFileAt({ git: this.repository.git, commit }, this.path, CONFIG_LIMIT);
      return parseDefinition(this.path, bytes ?? Buffer.alloc(0)).rules;
    });
    const rules = (sets.find((set) => set.id === id) ?? { approvals }).approvals;
    return use.kind === 'version-bumps'
      ? (rules?.versionBumps.some(({ patterns }) => patterns.join('\n') === use.patterns?.join('\n')) ??
          false)
      : (rules?.exceptions.some(({ kind, commit: listed }) => kind === use.kind && listed === use.commit) ??
          false);
  }
}

/** For each commit, the first pull request that brought it into this history, if one did. */
async function pullRequestsOf(
  sources: Sources,
  commits: readonly string[],
): Promise<Map<string, PullMerge | undefined>> {
  if (commits.length === 0) return new Map();
  const log = ['log', '--no-walk=unsorted', '-z', '--format=%s', '--stdin'];
  const subjects = await sources.repository.git.fields(log, asLines(commits));
  // Lookups that are made together share their requests, while git must be asked in turn.
  const found = await Promise.all(
    commits.map(async (commit, index) => ({
      commit,
      ...(await findPulls(sources.tracker, commit, subjects[index] ?? '')),
    })),
  );
  const merges = new Map<string, PullMerge | undefined>();
  for (const pulls of found) {
    const first = (await findSpans(sources, pulls.commit, pulls))
      .filter(({ commits: brought, isBranch }) => !isBranch && brought.includes(pulls.commit))
      .sort((a, b) => compareText(a.pull.mergedAt ?? '', b.pull.mergedAt ?? ''))
      .slice(0, 1);
    merges.set(
      pulls.commit,
      (await readMerges(sources, first, { pulls: new Map(), mergeBases: new Set() }))[0],
    );
  }
  return merges;
}

/** Adds to each exception how it came into the definition. That only informs, so what cannot be found is left out. */
export async function withOrigins(
  { project, tracker, head }: Surroundings,
  { repository, history }: Examination,
  assessments: readonly Assessment[],
): Promise<Assessment[]> {
  const { tree, definitionFile, host } = project;
  const path = relativePosix(tree.root, realPath(tree.links.onDisk(definitionFile)));
  const sources = { repository, tracker, graph: history.graph };
  if (path.startsWith('../')) return [...assessments];
  try {
    const definitions = await DefinitionHistory.read(repository, head, path);
    const uses = assessments.flatMap(
      ({ set, approvals }) => approvals?.exceptions.map((use) => ({ use, ...set.rules })) ?? [],
    );
    const commits = await Promise.all(uses.map(({ id, use }) => definitions.originOf(id, use)));
    const merges = await pullRequestsOf(sources, unique(commits.flatMap((commit) => commit ?? [])));
    const told = new Map<ExceptionUse, ExceptionUse>();
    for (const [index, { use, approvals }] of uses.entries()) {
      const commit = commits[index];
      if (commit === undefined || !approvals) continue;
      const merge = merges.get(commit);
      const rules = rulesAt(history, approvals, commit);
      const approvers = merge ? judgePull({ merge, rules, isOurs: (file) => file === path }).approvers : [];
      const addedBy = {
        commit,
        pullRequest: merge?.pull.number ?? null,
        approvers: approvers.map(({ login }) => login),
      };
      told.set(use, { ...use, addedBy });
    }
    return assessments.map((assessment) => {
      const { approvals } = assessment;
      const exceptions = approvals?.exceptions.map((use) => told.get(use) ?? use) ?? [];
      return approvals ? { ...assessment, approvals: { ...approvals, exceptions } } : assessment;
    });
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    host.log.warn(`The report cannot say who added the exceptions. ${describeError(error)}`);
    return [...assessments];
  }
}
