import { formatIndex, type IndexEntry } from '../evidence/index-file.js';
import { leavesStore, pathInStore, type Store } from '../evidence/stores/store.js';
import { readFileAt, type Revision } from '../git/objects/trees.js';
import type { SavedApprovals } from '../review/approvals/saved/saved-schema.js';
import type { Check } from '../review/jobs/check.js';
import type { Project } from '../review/project/project.js';
import { pathInRepository } from '../review/project/revisions.js';
import { readRuleFile, readTrustFiles } from '../review/project/rule-files.js';
import type { Examined } from '../review/report/examined.js';
import type { Assessment } from '../review/verdict/assess.js';
import { causeOf, UserError } from '../runtime/errors.js';
import { decodeText } from '../text/decode.js';
import { CONFIG_LIMIT, INDEX_LIMIT } from '../text/read.js';
import { jsonText, some } from '../text/words.js';
import { listFiles } from './file-list.js';
import type { Manifest } from './format.js';
import { APPROVALS, DEFINITION, FILE_LIST, INDEX, memberIn, ruleMember } from './members.js';
import { criteriaNames, indexPaths, isSameText, trustNames } from './rule-paths.js';

export type Member = readonly [name: string, content: string | Uint8Array];

/** All of a package that comes from the project and its store. */
export interface Proofs {
  readonly manifest: Manifest;
  readonly members: readonly Member[];
}

export function noPackage(problem: string, nextStep: string): UserError {
  return new UserError(`No package was written: ${problem}.`, nextStep);
}

function refuseUncommitted(files: readonly string[]): void {
  if (files.length === 0) return;
  throw noPackage(
    `a package is of one commit, and these files are not as it holds them: ${some(files, 20)}`,
    'Commit them or restore them; have git ignore what a build writes.',
  );
}

async function ruleMembers(project: Project): Promise<Member[]> {
  const { definition, definitionBytes } = project;
  const { type, location = '' } = definition.source;
  if (type === 'url' && /^[^/]*\/\/[^/]*@|\?/.test(location)) {
    throw noPackage(
      'it holds the definition, whose evidence location has a password or a query that may be secret',
      'Use evidence-source.credentials, or pass the whole address as evidence.',
    );
  }
  const names = trustNames(definition);
  const trust = names.length > 0 ? await readTrustFiles(project) : [];
  const keyed = trust.find(({ bytes }) => decodeText(bytes).includes('PRIVATE KEY-----'));
  if (keyed)
    throw noPackage(`the trust file ${keyed.name} holds a private key`, 'Keep only certificates in it.');
  const criteria = criteriaNames(definition).map(async (named, index): Promise<Member> => {
    const { bytes } = await readRuleFile(project, named, 'criteria file', 'approvals.criteria');
    return [ruleMember('criteria', index, named), bytes];
  });
  return [
    [DEFINITION, definitionBytes],
    ...(await Promise.all(criteria)),
    ...trust.map(({ bytes }, index): Member => [ruleMember('trust', index, names[index] ?? ''), bytes]),
  ];
}

async function recordMember(store: Store, { id, file }: IndexEntry): Promise<Member> {
  try {
    const path = pathInStore(file);
    if (path === undefined) throw leavesStore();
    const bytes = await store.readDocument(path);
    if (!bytes) throw new Error('it is not in the store');
    return [memberIn('evidence', path), bytes];
  } catch (error) {
    throw noPackage(
      `the record of ${id}, ${file}, cannot be fetched: ${causeOf(error)}`,
      'Put it in the store, or correct the index.',
    );
  }
}

async function evidenceMembers(
  store: Store | undefined,
  assessments: readonly Assessment[],
): Promise<Member[]> {
  const deciding = assessments.flatMap(({ entry, match }) =>
    entry && match && entry.file !== '' ? entry : [],
  );
  const records = new Map<string, Member[1]>();
  for (const entry of deciding) if (store) records.set(...(await recordMember(store, entry)));
  return [[INDEX, formatIndex(assessments.flatMap(({ entries }) => entries))], ...records];
}

async function markdownMembers(head: Revision, { records = [] }: SavedApprovals): Promise<Member[]> {
  const members: Member[] = [];
  for (const { path } of records.filter(({ version }) => version !== null))
    members.push([memberIn('records', path), (await readFileAt(head, path, CONFIG_LIMIT)) ?? '']);
  return members;
}

async function isIndexIn(
  head: Revision,
  paths: readonly string[],
  store: Store | undefined,
): Promise<boolean> {
  for (const path of paths) {
    const committed = await readFileAt(head, path, INDEX_LIMIT);
    if (committed && store) return isSameText(committed, await store.readIndex());
  }
  return false;
}

function optionsOf(
  { options }: Examined,
  dir: string | null,
  definition: string | null,
): Manifest['options'] {
  const { definitionRef, changedSince, exact, includeIgnored } = options;
  return { dir, definition, definitionRef, changedSince, exact, includeIgnored };
}

/** Gathers what a verdict rests on, while the project is still open. */
export async function gatherProofs(project: Project, check: Check): Promise<Proofs> {
  const { checkout, definitionFile, pinned } = project;
  const { report, assessments, evidence } = check;
  if (!report || !assessments)
    throw noPackage('the evidence could not be read', check.evidenceError?.message ?? '');
  const { examined, verdict } = report;
  const { toolVersion, repository, commit, commitDate, version, notExamined } = examined;
  if (!checkout || commit === null || commitDate === null)
    throw noPackage('a package is of one commit, and these files are in none', 'Run it in a git clone.');
  refuseUncommitted(examined.differsFromCommit);
  refuseUncommitted(examined.differsFromVersion);

  const head = { git: checkout.git, commit };
  const definition = pathInRepository(checkout, definitionFile) ?? null;
  if (
    definition !== null &&
    !pinned &&
    !isSameText(await readFileAt(head, definition, CONFIG_LIMIT), project.definitionBytes)
  )
    refuseUncommitted([definition]);

  const dir = checkout.prefix.slice(0, -1) || null;
  const isInCommit = await isIndexIn(head, indexPaths(project.definition, definition), evidence?.store);
  const manifest: Manifest = {
    ...{ schemaVersion: 1, toolVersion, repository, commit, commitDate, version },
    options: optionsOf(examined, dir, definition),
    evidence: { source: examined.evidence.source, commit: examined.evidence.commit, isInCommit },
    notExamined: [...notExamined],
    verdict,
  };
  const members: Member[] = [
    ...(await ruleMembers(project)),
    [FILE_LIST, jsonText({ files: await listFiles(project, assessments, dir) })],
    ...(await evidenceMembers(evidence?.store, assessments)),
  ];
  const approvals = await check.saveApprovals?.();
  if (approvals) members.push([APPROVALS, jsonText(approvals)], ...(await markdownMembers(head, approvals)));
  return { manifest, members };
}
