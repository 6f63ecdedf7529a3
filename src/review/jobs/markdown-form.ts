import { findAddresses } from '../../connector/addresses.js';
import { markdown } from '../../document/markdown.js';
import {
  code,
  detailed,
  document,
  fact,
  heading,
  link,
  list,
  literal,
  paragraph,
  prose,
  type Document,
  type Entry,
} from '../../document/model.js';
import { criteriaItems, type CriteriaItem } from '../../evidence/markdown-record.js';
import { pathsOf } from '../../files/select.js';
import { UserError } from '../../runtime/errors.js';
import { count, shortHash } from '../../text/words.js';
import type { Addresses } from '../../tracker/addresses.js';
import type { Project } from '../project/project.js';
import { readRuleFile } from '../project/rule-files.js';
import type { PlannedSet } from '../project/sets.js';
import { readStanding } from '../report/examined.js';
import type { Assessment } from '../verdict/assess.js';
import type { ChainReport, Gap } from '../verdict/chain-report.js';
import { yamlText } from '../verdict/gap-entries.js';
import { assessNamed } from './assess-named.js';
import { contextOf, describeCommit, isUncommitted, type FormRequest } from './form.js';
import { warnIfOverruled } from './overruled.js';

function diffAddress({ commit, base, pullRequest }: Gap, addresses: Addresses | undefined) {
  if (commit === null) return undefined;
  // A pull request may have been merged as several commits.
  return base !== undefined && pullRequest !== null
    ? addresses?.comparison({ commit: base }, { commit })
    : addresses?.item('commit', commit);
}

function gapEntry(gap: Gap, addresses: Addresses | undefined): Entry {
  const url = diffAddress(gap, addresses);
  const by = gap.author === undefined ? '' : [', by ', literal(gap.author)];
  return detailed([literal(gap.reason), by, url ? [': ', link('diff', url)] : ''], gap.files.map(code));
}

/** False for a first review, and wherever the gaps are not all that approvals and records leave out. */
function listsAllUncovered({ start, complete, gaps }: ChainReport): boolean {
  // A gap with no files is a failed or unverified record, whose findings may be about any file.
  if (!complete || gaps.some(({ files }) => files.length === 0)) return false;
  return start.kind === 'record' || (start.kind === 'creation' && gaps.length > 0);
}

function toReview(set: PlannedSet, chain: ChainReport | undefined, addresses?: Addresses): Document {
  const excused = (chain?.exceptions ?? [])
    .filter(({ kind }) => kind === 'commit')
    .map(({ commit, files, reason }): Gap => {
      return {
        commit,
        pullRequest: null,
        files,
        reason: `commit ${shortHash(commit)} was excused (${reason})`,
      };
    });
  const entries = [...(chain?.gaps ?? []), ...excused].map((gap) => gapEntry(gap, addresses));
  const changes = entries.length > 0 && [paragraph('No approval covers these changes:'), list(entries)];
  if (chain && listsAllUncovered(chain))
    return changes || [paragraph('Approvals cover every change since the last record.')];
  return document(
    changes,
    paragraph(`The whole set, of ${count(set.files.length, 'file')}:`),
    list(pathsOf(set.files).map(code)),
  );
}

/** Its headings all stand below the record's own, so none can end the checklist. */
function checklist(items: readonly CriteriaItem[]): Document {
  const [title] = items[0]?.headings ?? [];
  const skipped =
    items.every(({ headings }) => headings[0] === title) && items.some(({ headings }) => headings[1]);
  const groups: { headings: readonly string[]; texts: string[] }[] = [];
  for (const { text, headings: all } of items) {
    const headings = all.slice(Number(skipped));
    if (groups.at(-1)?.headings.join('\n') !== headings.join('\n')) groups.push({ headings, texts: [] });
    groups.at(-1)?.texts.push(text);
  }
  return groups.flatMap(({ headings, texts }, index) => {
    const before = groups[index - 1]?.headings ?? [];
    const firstNew = headings.findIndex((text, depth) => text !== before[depth]);
    return [
      ...headings.map((text, depth) => heading(2 + depth, prose(text))).slice(firstNew),
      list(texts.map((text) => ['[ ] ', prose(text)])),
    ];
  });
}

async function checklistBlocks(project: Project, { rules }: PlannedSet): Promise<Document> {
  const path = rules.approvals?.criteria;
  if (path === undefined) return [paragraph('The definition names no criteria.')];
  const { bytes } = await readRuleFile(project, path, 'criteria file', 'approvals.criteria');
  const items = await criteriaItems(bytes);
  if (items.length === 0) return [paragraph('Review against ', code(path), ', which has no task list.')];
  return [
    paragraph('From ', code(path), '. Tick each item, or write ', code('N/A:'), ' and a reason after it.'),
    ...checklist(items),
  ];
}

/** A record can be written without the evidence, as one of the whole set. */
async function assess(project: Project, sets: readonly PlannedSet[]): Promise<Assessment[]> {
  const instead = 'every file is listed for review';
  try {
    return await assessNamed(project, sets, instead);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    project.host.log.warn(`The evidence was not read, so ${instead}. ${error.problem}`);
    return [];
  }
}

/** The review record of each set in Markdown, ready to fill in. */
export async function makeMarkdownForms(
  project: Project,
  sets: readonly PlannedSet[],
  { outcome, date, reviewer, findings }: FormRequest,
): Promise<Map<PlannedSet, string>> {
  const { checkout, host } = project;
  const assessments = await assess(project, sets);
  const standing = await readStanding(checkout);
  const addresses = checkout && (await findAddresses(checkout.git, host.env));
  const forms = new Map<PlannedSet, string>();
  for (const set of sets) {
    const { fingerprint, rules } = set;
    const { id, title } = rules;
    const assessment = assessments.find((one) => one.set === set);
    const claim = { id, fingerprint, date, result: outcome, wholeSet: true };
    warnIfOverruled(claim, assessment?.entries ?? [], host);
    if (isUncommitted(standing, set))
      host.log.warn(
        `${id} has uncommitted changes. A pass counts only once a commit holds the files as they are.`,
      );
    const context = contextOf(project, set);
    const body = document(
      heading(0, ['Review of ', literal(id), title === `Review of ${id}` ? '' : [': ', prose(title)]]),
      fact('Commit', describeCommit(standing, set)),
      reviewer !== undefined && fact('Reviewer', literal(reviewer)),
      heading(1, 'To review'),
      toReview(set, assessment?.approvals, addresses),
      context.length > 0 && [paragraph('Read these for context:'), list(context.map(code))],
      heading(1, 'Checklist'),
      await checklistBlocks(project, set),
      heading(1, 'Findings'),
    );
    const front = `id: ${yamlText(id)}\nfingerprint: ${fingerprint}\nresult: ${outcome}\ndate: ${date}`;
    forms.set(set, `---\n${front}\n---\n\n${markdown(body)}${findings ? `\n${findings.trimEnd()}\n` : ''}`);
  }
  return forms;
}
