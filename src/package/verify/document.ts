import { posix } from 'node:path';
import {
  code,
  detailed,
  document,
  heading,
  joined,
  list,
  literal,
  paragraph,
  prose,
  strong,
  type Document,
  type Entry,
  type Text,
} from '../../document/model.js';
import type { Match } from '../../fingerprint/set-fingerprint.js';
import { STATUS_LABELS } from '../../review/report/report-document.js';
import { unique } from '../../runtime/collections.js';
import { count, shortHash, some } from '../../text/words.js';
import type { NotShown } from './not-shown.js';
import type { Backing } from './records.js';
import type { SetResult } from './sets.js';
import type { Verification } from './verify.js';

const MOST_NAMED = 20;

function mark(holds: boolean): string {
  return holds ? '✅ ' : '❌ ';
}

function subject({ manifest, sha256 }: Verification): Entry[] {
  const { repository, version, commit, toolVersion, verdict, options, evidence } = manifest;
  const pinned = options.definitionRef;
  const facts: (readonly [string, Text | null])[] = [
    ['Repository', repository && literal(repository)],
    ['Version', version && literal(version)],
    ['Commit', code(commit)],
    ['Project folder', options.dir && literal(options.dir)],
    [
      'Definition',
      [
        literal(options.definition ?? 'outside the repository'),
        pinned ? [', from commit ', code(pinned.commit)] : '',
      ],
    ],
    ['Evidence from', evidence.source && literal(evidence.source)],
    ['Made with', ['reviewmark ', literal(toolVersion)]],
    ['Stated verdict', literal(verdict)],
    ['SHA-256 of the zip', sha256 && code(sha256)],
  ];
  return facts.flatMap(([label, value]) => (value ? [[`${label}: `, value]] : []));
}

function backing(restsOn: Backing, trust: Verification['trust']): Text {
  if (restsOn.kind === 'index') return ['rests on ', strong('the index alone')];
  const { kind, file, signature } = restsOn;
  const signer = signature
    ? [literal(signature.signer), signature.time === null ? '' : ` at ${signature.time}`]
    : '';
  if (kind === 'signature') {
    const anchor = trust === 'own' ? 'your trust files' : "the package's own trust files";
    return [
      'rests on ',
      strong('a signature'),
      ' in ',
      literal(file),
      ' by ',
      signer,
      `, which chains to ${anchor}`,
    ];
  }
  if (!signature) return ['rests on ', strong('an unsigned record'), ', ', literal(file)];
  return [
    'rests on ',
    strong('a record whose signer was not checked'),
    ', ',
    literal(file),
    ', signed in the name of ',
    signer,
  ];
}

function tolerances({ lineEnds, lfs, narrowed }: Match): Text[] {
  return [
    lineEnds && `The review was of these files with ${lineEnds.toUpperCase()} line ends.`,
    lfs && 'The review was of the content that their Git LFS pointers stand for.',
    narrowed && 'The review covers only those of its files that need review.',
  ].filter((text) => typeof text === 'string');
}

function chainClaims({
  start,
  records = [],
  steps,
  exceptions,
}: NonNullable<SetResult['approvals']>): Text[] {
  const excused = exceptions.map(({ kind, commit, reason }) => [
    { 'up-to': 'Its history up to ', commit: 'The commit ', 'version-bumps': 'The version bump ' }[kind],
    code(shortHash(commit)),
    ' rests on ',
    strong('an exception'),
    ': ',
    prose(reason),
  ]);
  const approved = steps.map(({ pullRequest, approvers }) => [
    `Pull request #${pullRequest} rests on `,
    strong('approvals'),
    ' by ',
    joined(
      approvers.map(({ login }) => literal(login)),
      ' and ',
    ),
    ', as reported by GitHub.',
  ]);
  const recorded = records
    .filter(({ path }) => path === start.record)
    .map(({ path, date, pullRequests }) => [
      ['Its review of ', literal(date), ' rests on ', strong('a record in Markdown'), ', ', literal(path)],
      [', approved by ', literal(unique(pullRequests.flatMap(({ approvers }) => approvers)).join(' and '))],
      ', as reported by GitHub.',
    ]);
  return [...recorded, ...excused, ...approved.toReversed()];
}

function setClaim(
  { id, status, files, fingerprint, review, approvals }: SetResult,
  trust: Verification['trust'],
): Entry {
  const claim = [
    STATUS_LABELS[status],
    ': ',
    literal(id),
    `, ${count(files.length, 'file')} with the fingerprint `,
    code(fingerprint),
  ];
  if (status !== 'current') return claim;
  const isStart = Boolean(approvals?.steps.length);
  const which = isStart ? 'Its approvals start from the review of ' : 'Its review of ';
  const reviewed = review
    ? [
        [which, literal(review.date), isStart ? ', which ' : ' ', backing(review.restsOn, trust), '.'],
        ...tolerances(review.match),
      ]
    : [];
  return detailed(claim, [...reviewed, ...(approvals ? chainClaims(approvals) : [])]);
}

/** A sentence that ends in some names; none without any. */
function naming(text: Text, names: readonly string[]): Entry[] {
  return names.length > 0 ? [[text, ': ', literal(some(names, MOST_NAMED)), '.']] : [];
}

function packageClaims({ foundIn, passedOver, respelled }: Verification): Entry[] {
  return [
    [
      '✅ Every member of the package',
      foundIn === null ? '' : [' in ', literal(foundIn)],
      ' has its checksum.',
    ],
    ...naming('⚠️ These members were found under another spelling', respelled),
    ...naming('⚠️ These files are no part of the package, and were passed over', passedOver),
  ];
}

/** Unless the maker chose otherwise, patterns start beside the definition. */
function folderClaims({ manifest: { options }, source }: Verification): Entry[] {
  const home = posix.dirname(options.definition ?? '');
  if (options.definition === null || home === (options.dir ?? '.')) return [];
  const start = options.dir === null ? 'at the top of the repository' : ['in ', literal(options.dir)];
  return [
    ['⚠️ The patterns were applied ', start, ', and not beside the definition.'],
    ...naming(
      '⚠️ Beside it, they select files for review that the package leaves out',
      source?.outsideProject ?? [],
    ),
  ];
}

function sourceClaims({ source }: Verification): Entry[] {
  if (!source) return [];
  const { foundIn, holds, faults, hasIndex, otherLineEnds } = source;
  const which = [
    'The source',
    foundIn === null ? '' : [' in ', literal(foundIn)],
    holds === null ? '' : [", which is the repository's folder ", literal(holds), ','],
  ];
  const converted = otherLineEnds.length > 0 ? `, ${otherLineEnds.length} of them with other line ends` : '';
  return [
    faults.length > 0
      ? ['❌ ', which, ' is not what the package describes.']
      : [
          '✅ ',
          which,
          ` has the same rules${hasIndex ? ', the same index' : ''} and the same files${converted}.`,
        ],
    ...naming('⚠️ These files were found under another spelling', source.respelled),
    ...naming("⚠️ These sets rest on records that the source's index lacks", source.notInIndex),
    ...naming('⚠️ Git filters these files, so they were not held against what was approved', source.filtered),
    ...naming('⚠️ These are no part of the source, and were passed over', source.passedOver),
  ];
}

function claims(verification: Verification): Entry[] {
  const { needed, uncovered, reviews, trust, manifest } = verification;
  return [
    ...packageClaims(verification),
    needed === 0
      ? '⚠️ The definition marks no file as needing review.'
      : `${mark(uncovered.length === 0)}Review sets hold ${needed - uncovered.length} of the ${count(needed, 'file')} listed as needing review.`,
    ...folderClaims(verification),
    ...manifest.notExamined.map((path) => ['⚠️ The submodule ', literal(path), ' was not examined.']),
    ...reviews.map((set) => setClaim(set, trust)),
    ...sourceClaims(verification),
  ];
}

function notShownEntry({ claim, advice, fields }: NotShown): Entry {
  const places = Object.entries(fields).map(([member, names]) => [
    literal(member),
    names.length > 0 ? [': ', joined(names.map(code), ', ')] : '',
  ]);
  return [claim, advice === null ? '' : ` ${advice}`, ' (', joined(places, '; '), ')'];
}

export function verificationDocument(verification: Verification): Document {
  const { ok, faults } = verification;
  return document(
    heading(0, 'Package Verification'),
    paragraph(
      mark(ok),
      strong(ok ? 'The package verifies, and its verdict is a pass.' : 'The package does not prove a pass.'),
    ),
    list(subject(verification)),
    heading(1, 'Claims'),
    list(claims(verification)),
    !ok && [heading(1, 'Faults'), list(faults.map((fault) => ['❌ ', prose(fault)]))],
    heading(1, 'Not Shown'),
    paragraph(
      'Whoever edits a package can rewrite its checksums. Only an attestation of the zip, or its SHA-256 from someone you trust, protects the following.',
    ),
    list(verification.notShown.map(notShownEntry)),
  );
}
