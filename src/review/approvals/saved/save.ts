import { fileVersions } from '../../../git/objects/differences.js';
import type { Examination, Examined } from '../gather/examine.js';
import type { History } from '../decide/history.js';
import { looseEnds } from './join.js';
import type { SavedApprovals, SavedSet } from './saved-schema.js';

async function saveSet(
  { repository }: Examination,
  { candidate, chain, starts }: Examined,
  atHead: ReadonlyMap<string, string>,
): Promise<SavedSet> {
  const { set } = candidate.assessment;
  const files = set.files.map(({ path, file }) => {
    const source = file.target ?? file.source;
    return { path, source, version: atHead.get(source) ?? null, sha256: set.digestOf(file) };
  });
  const start = starts.find((one) => one === chain.record);
  let record: SavedSet['record'] = null;
  if (start && chain.start.commit !== null) {
    const then = await fileVersions(repository.git, chain.start.commit);
    const recorded = start.files.map(({ source, digests, needsReview, pin }) => ({
      source,
      version: then.get(source) ?? null,
      digests,
      needsReview,
      pin,
    }));
    record = {
      commit: chain.start.commit,
      uncovered: start.uncovered,
      files: recorded,
      markdown: start.markdown,
    };
  }
  return {
    id: set.rules.id,
    files,
    ways: candidate.linkPaths,
    record,
    origins: looseEnds(chain, { files, record }),
  };
}

/** The newest commits, as far back as is needed to show that all before them lies behind each chain's start. */
function commitsToKeep({ graph, commits, ancestry }: History, sets: readonly Examined[]): string[] {
  const starts = sets
    .flatMap(({ chain, records }) => [
      chain.start.commit ?? [],
      ...(records?.subject.records.flatMap(({ base }) => base ?? []) ?? []),
      records?.judged.request.from ?? [],
      ...chain.exceptions.flatMap(({ kind, commit }) => (kind === 'up-to' ? commit : [])),
    ])
    .flat();
  const earlier = sets.flatMap(({ candidate }) => candidate.rules.earlier.map(({ commit }) => commit));
  const oldest = [...commits.keys(), ...starts, ...earlier]
    .filter((commit) => graph.placeOf(commit) >= 0)
    .reduce((least, commit) => Math.min(least, graph.placeOf(commit)), graph.order.length - 1);
  // A branch that left before that point ends at a commit which must be seen to be an ancestor of the start.
  for (let first = Math.max(oldest, 0); ;) {
    const kept = graph.order.slice(first);
    const edges = kept.flatMap((commit) =>
      graph.parentsOf(commit).filter((parent) => graph.placeOf(parent) < first),
    );
    const isShown = (start: string) => {
      const seen = new Set([start]);
      for (const commit of seen)
        if (graph.placeOf(commit) >= first) for (const parent of graph.parentsOf(commit)) seen.add(parent);
      return edges.every((edge) => seen.has(edge) || !ancestry(start).has(edge));
    };
    if (first === 0 || [...new Set(starts)].every(isShown)) return kept.reverse();
    first = Math.max(first - kept.length, 0);
  }
}

/** Those that were squashed or rebased, and that the walk went into. */
function commitsOutside({ graph, commits, parents }: History): string[] {
  const found = new Set([...commits.keys()].filter((commit) => graph.placeOf(commit) < 0));
  for (const commit of found)
    for (const parent of parents.get(commit) ?? []) if (graph.placeOf(parent) < 0) found.add(parent);
  return [...found].sort();
}

/** The facts that the chains rest on, in a form that can be replayed with no repository and no network. */
export async function saveApprovals(examination: Examination, prefix: string): Promise<SavedApprovals> {
  const { repository, history } = examination;
  const atHead = await fileVersions(repository.git, history.head);
  const sets: SavedSet[] = [];
  for (const examined of examination.sets) sets.push(await saveSet(examination, examined, atHead));
  const commits = [...commitsToKeep(history, examination.sets), ...commitsOutside(history)].map((commit) => ({
    commit,
    parents: history.graph.parentsOf(commit),
    facts: history.commits.get(commit),
    landings: history.merges.get(commit),
  }));
  const judged = examination.sets.flatMap((set) => set.records?.subject.records ?? []);
  const records = examination.records.map(
    (record) => judged.find(({ path, commit }) => path === record.path && commit === record.commit) ?? record,
  );
  return {
    schemaVersion: 1,
    head: history.head,
    prefix,
    sets,
    records: records.length > 0 ? records : undefined,
    commits,
  };
}
