/**
 * What `--verify` knows of each field of a package. A field is one of these:
 *
 * - recomputed from other members, so that a wrong value is a fault;
 * - checked against something that the auditor brings, and taken on trust without that;
 * - stated, and always taken on trust.
 *
 * The Not Shown section of the output and the table in the manual are made from these rows. A field is named by its
 * keys, with none for a list's items. `{a,b}` stands for each of its names, and `*` for all that lies below.
 */
import { APPROVALS, FILE_LIST, INDEX, MANIFEST, NOTES, PLAN, REPORT } from './members.js';

/** What one verification was given, and what it found. */
export interface Given {
  readonly hasSource: boolean;
  /** The source holds the same index. */
  readonly hasIndex: boolean;
  /** The source gave the blob id of every approved file. */
  readonly hasBlobs: boolean;
  readonly hasOwnTrust: boolean;
  /** This version made the package. */
  readonly isOwnVersion: boolean;
  readonly restsOnSignature: boolean;
  readonly restsOnUnsigned: boolean;
  readonly restsOnApprovals: boolean;
  readonly restsOnException: boolean;
  /** Some set takes records in Markdown. */
  readonly hasRecords: boolean;
  /** Some pull request lacks what its reviewers were shown. */
  readonly assumesDiffs: boolean;
}

export interface Row {
  readonly kind: 'recomputed' | 'checked' | 'stated';
  /** What the fields claim, as a sentence that starts with "That". */
  readonly claim: string;
  /** What they are recomputed from, or checked against. */
  readonly by?: string;
  /** When they are; without this, always, unless they are stated. */
  readonly isShown?: (given: Given) => boolean;
  /** How the auditor can have it shown. */
  readonly advice?: (given: Given) => string | false;
  /** When the claim is made at all; without this, whenever the package has one of the members. */
  readonly applies?: (given: Given) => boolean;
  /** The first release that wrote these fields, if the first with packages did not. */
  readonly since?: string;
  readonly fields: Readonly<Record<string, readonly string[]>>;
}

const SUBJECT =
  'examined.{repository,commit,commitDate,version,toolVersion,notExamined,differsFromCommit,differsFromVersion}';
const GIVE_SOURCE = ({ hasSource }: Given) => !hasSource && 'Give --source to show that.';

export const ROWS: readonly Row[] = [
  {
    kind: 'recomputed',
    claim: 'That the verdict, the sets and their statuses are right.',
    by: 'The definition, the file list and the index',
    fields: {
      [MANIFEST]: ['{schemaVersion,verdict}'],
      [PLAN]: ['{schemaVersion,uncovered}', 'reviews.{id,title,fingerprint,files}'],
      [REPORT]: [
        '{schemaVersion,ok,verdict,uncovered,findings}',
        'reviews.{id,title,status,fingerprint,files,changes,changesNote}',
        'examined.evidence.verify',
      ],
    },
  },
  {
    kind: 'recomputed',
    claim: 'That the plan gives the patterns.',
    by: 'The definition',
    since: '1.1.0',
    fields: { [PLAN]: ['{needed,patterns}', 'reviews.paths'] },
  },
  {
    kind: 'recomputed',
    claim: 'That the report names the right review, reviewer and signer.',
    by: 'The record or, under `verify: none`, the index',
    fields: {
      [REPORT]: [
        'reviews.evidence.{date,result,file,fingerprint,notCovered,reviewer,verified,reason,note}',
        'reviews.evidence.match.{lineEnds,narrowed,lfs}',
        'reviews.evidence.signature.{signer,time}',
      ],
    },
  },
  {
    kind: 'recomputed',
    claim: 'That the report names the right pull requests, approvers and exceptions.',
    by: 'The rules, applied to `approvals.json`',
    fields: {
      [REPORT]: [
        'reviews.approvals.{gaps,complete,open}',
        'reviews.approvals.start.{kind,commit}',
        'reviews.approvals.steps.{pullRequest,commit,files}',
        'reviews.approvals.steps.approvers.{login,id,time,commit}',
        'reviews.approvals.exceptions.{kind,commit,reason,files}',
        'reviews.approvals.criteria.{path,sha256}',
      ],
    },
  },
  {
    kind: 'recomputed',
    claim: 'That the report describes each step and exception rightly.',
    by: 'The rules, applied to `approvals.json`',
    since: '1.1.0',
    fields: {
      [REPORT]: [
        'reviews.approvals.steps.{title,author,mergedAt,required,coAuthors}',
        'reviews.approvals.steps.earlier.{commit,reason}',
        'reviews.approvals.exceptions.{date,only,patterns}',
        'reviews.approvals.{steps,exceptions}.{added,renamed.path,renamed.from}',
        'reviews.approvals.start.record',
        'reviews.approvals.records.{path,result,date,fingerprint}',
        'reviews.approvals.records.checklist.{text,ticked,notApplicable}',
        'reviews.approvals.records.pullRequests.{pullRequest,author,approvers}',
      ],
    },
  },
  {
    kind: 'recomputed',
    claim: 'That the members agree with each other.',
    by: 'The manifest and the file list',
    fields: {
      [PLAN]: [SUBJECT],
      [REPORT]: [
        SUBJECT,
        'examined.evidence.{source,commit}',
        'examined.options.{exact,includeIgnored}',
        'examined.options.{changedSince,definitionRef}.{ref,commit}',
      ],
      [APPROVALS]: ['{schemaVersion,head,prefix}', 'sets.id', 'sets.files.{path,sha256}'],
    },
  },
  {
    kind: 'recomputed',
    claim: 'That the report says rightly why an approval or a record did not count.',
    by: 'The rules, by the version that made the package',
    isShown: ({ isOwnVersion }) => isOwnVersion,
    applies: ({ restsOnApprovals }) => restsOnApprovals,
    fields: {
      [REPORT]: ['reviews.approvals.steps.refused.{login,reason}', 'reviews.approvals.records.fault'],
    },
  },
  {
    kind: 'checked',
    claim: "That the file list and the rules are the project's.",
    by: '`--source`',
    isShown: ({ hasSource }) => hasSource,
    advice: GIVE_SOURCE,
    fields: {
      [MANIFEST]: ['options.definition'],
      [FILE_LIST]: ['files.{path,sha256,lf,crlf,lfs}'],
      'rules/': [],
    },
  },
  {
    kind: 'checked',
    claim: 'That the files are those that were approved, or that the record at the start covered.',
    by: "`--source`, and the record's fingerprint",
    isShown: ({ hasBlobs }) => hasBlobs,
    advice: GIVE_SOURCE,
    fields: { [APPROVALS]: ['sets.files.version', 'sets.record.files.digests.{raw,lf,crlf,pointsTo}'] },
  },
  {
    kind: 'checked',
    claim: "That the index is the store's, with no failed review left out and no pass added.",
    by: '`--source`, if the repository keeps the index. A deciding entry is also held against its record.',
    isShown: ({ hasIndex }) => hasIndex,
    fields: {
      [INDEX]: [
        'reviews.{id,fingerprint,date,result,file,wholeSet,reviewer}',
        'reviews.signature.{signer,time}',
      ],
    },
  },
  {
    kind: 'checked',
    claim: "That the records in Markdown are the commit's, with no failed review left out.",
    by: '`--source`. Each is also read again, and held against the version that was approved.',
    isShown: ({ hasSource }) => hasSource,
    advice: GIVE_SOURCE,
    applies: ({ hasRecords }) => hasRecords,
    fields: {
      [APPROVALS]: [
        'records.{path,version,id,fingerprint,result,date}',
        'records.checklist.{text,ticked,notApplicable}',
        'sets.record.markdown',
      ],
      'records/': [],
    },
  },
  {
    kind: 'checked',
    claim: 'That the signers are people whom you trust.',
    by: '`--trust`',
    isShown: ({ hasOwnTrust }) => hasOwnTrust,
    advice: () => 'Give --trust to show that.',
    applies: ({ restsOnSignature }) => restsOnSignature,
    fields: { 'rules/trust/': [] },
  },
  {
    kind: 'stated',
    claim: 'That a review with no trusted signature took place.',
    applies: ({ restsOnUnsigned }) => restsOnUnsigned,
    fields: { 'evidence/': [] },
  },
  {
    kind: 'stated',
    claim:
      'That the project folder is the right one, and that no file to review lies outside it, in a submodule that was not checked out, or among those that git ignores.',
    fields: { [MANIFEST]: ['options.{dir,includeIgnored}', 'notExamined'] },
  },
  {
    kind: 'stated',
    claim: 'That the pull requests and their approvals are as reported by GitHub.',
    fields: { [APPROVALS]: ['commits.landings.pull.*'] },
  },
  {
    kind: 'stated',
    claim: "That the history, and what each commit changed, are the repository's.",
    fields: {
      [APPROVALS]: [
        'commits.*',
        'sets.{ways,files.source,origins.*}',
        'sets.record.{commit,uncovered}',
        'sets.record.files.{source,version,needsReview,pin}',
      ],
    },
  },
  {
    kind: 'stated',
    claim:
      'That each record in Markdown came into the history as said, under those criteria, and that no failed one was deleted from it.',
    applies: ({ hasRecords }) => hasRecords,
    fields: {
      [APPROVALS]: [
        'records.{commit,base,criteria,covers,failedSince,checklistLine,checklist.line,lines.*,problems.*}',
      ],
    },
  },
  {
    kind: 'stated',
    claim:
      'That each reviewer was shown the diff against the base that the pull request was merged into. Version 1.0 did not save what they were shown.',
    applies: ({ assumesDiffs }) => assumesDiffs,
    fields: { [APPROVALS]: ['commits.landings.hidden.*'] },
  },
  {
    kind: 'stated',
    claim: 'That each exception came into the definition as the report says.',
    applies: ({ restsOnException }) => restsOnException,
    fields: { [REPORT]: ['reviews.approvals.exceptions.addedBy.*'] },
  },
  {
    kind: 'stated',
    claim: 'That the repository, the commit and the version are as named.',
    fields: {
      [MANIFEST]: ['{repository,commit,commitDate,version}'],
      [PLAN]: ['examined.versionCommit'],
      [REPORT]: ['examined.versionCommit'],
    },
  },
  {
    kind: 'stated',
    claim: 'That the package was made as it says, and that its links lead where they should.',
    fields: {
      [MANIFEST]: [
        'toolVersion',
        'options.{exact,changedSince.*,definitionRef.*}',
        'evidence.{source,commit,isInCommit}',
      ],
      [FILE_LIST]: ['files.committedWithCrlf'],
      [PLAN]: ['examined.definition'],
      [REPORT]: [
        'editsNote',
        'examined.{definition,options.enforce}',
        'reviews.{linked,evidence.url,approvals.steps.url}',
      ],
    },
  },
  {
    kind: 'stated',
    claim: 'That the build notes are right.',
    fields: { [NOTES]: ['*'] },
  },
];
