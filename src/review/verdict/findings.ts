import { join } from 'node:path';
import { pathsOf } from '../../files/select.js';
import type { Position } from '../../runtime/host.js';
import { count, shortHash, some } from '../../text/words.js';
import { findCoverage } from '../project/coverage.js';
import type { Enforcement } from '../project/options.js';
import type { Project } from '../project/project.js';
import { adviceFor, commandLine } from './advice.js';
import type { Assessment } from './assess.js';
import type { ChangedScope, Scope } from './scope.js';
import { fails, type FailingStatus } from './status.js';

/** Something that keeps the project from being fully reviewed. */
export interface Finding {
  readonly kind:
    FailingStatus | 'uncovered' | 'rules' | 'edits' | 'rules-approval' | 'version' | 'unexamined';
  /** The set's id, or the file's path. */
  readonly subject: string;
  readonly problem: string;
  /** Commands in it stand between backticks. */
  readonly nextStep: string;
  /** Absent if it is in no line of a file. */
  readonly at?: Position;
  /** True if it fails the run. */
  readonly enforced: boolean;
}

export function rulesFindings(
  { definition, coverage, options }: Pick<Project, 'definition' | 'coverage' | 'options'>,
  enforcement: Enforcement,
): Finding[] {
  const finding = (problem: string, nextStep: string): Finding[] => {
    const enforced = enforcement !== 'none';
    return [{ kind: 'rules', subject: 'needs-review', problem, nextStep, at: definition.locate(), enforced }];
  };
  if (definition.needsReview) {
    if (coverage.needed.files.length > 0) return [];
    return finding(
      'needs-review selects no file, so passing would prove nothing.',
      `Fix its patterns; \`${commandLine(options, '--lint')}\` names each idle one.`,
    );
  }
  if (enforcement !== 'coverage' && coverage.sets.length > 0) return [];
  return finding(
    'The definition has no needs-review, so coverage cannot be proved.',
    'List the files that need review under it.',
  );
}

export function uncoveredFindings(
  { coverage, tree, edits, options }: Pick<Project, 'coverage' | 'tree' | 'edits' | 'options'>,
  enforcement: Enforcement,
  scope: Scope,
): Finding[] {
  const proposed = edits?.proposed && findCoverage(edits.proposed, tree.base);
  const staysUncovered = proposed && new Set(pathsOf(proposed.uncovered));
  return coverage.uncovered.map((selected) => ({
    kind: 'uncovered',
    subject: selected.path,
    problem: `${selected.path} is uncovered: it needs review, and no set holds it.`,
    nextStep:
      staysUncovered?.has(selected.path) === false
        ? `This change's definition provides for it, but rules are read from ${options.definitionRef ?? ''}. Merge the edit to the definition first, in a pull request of its own.`
        : 'Add it to the paths of a set in the definition.',
    at: { file: join(tree.root, selected.file.source), line: 1, column: 1 },
    enforced: enforcement !== 'none' && scope.hasFile(selected),
  }));
}

/** `regressed` are the ids of the sets that passed before a change, and fail after it. */
export function setFindings(
  project: Pick<Project, 'definition' | 'options'>,
  assessments: readonly Assessment[],
  enforcement: Enforcement,
  scope: Scope,
  regressed: ReadonlySet<string> = new Set(),
): Finding[] {
  return assessments.filter(fails).map((assessment) => {
    const { set, status } = assessment;
    const { id, at } = set.rules;
    const [problem, nextStep] = adviceFor(project, assessment);
    const cause = scope.hasSet(set) ? '' : ', which edits its evidence, its rules or .gitattributes';
    return {
      kind: status,
      subject: id,
      problem: regressed.has(id) ? `${problem} It was current before this change${cause}.` : problem,
      nextStep,
      at: at(),
      enforced: enforcement === 'all' && (regressed.has(id) || scope.hasSet(set)),
    };
  });
}

/** A set's fingerprint leaves out a submodule that is not checked out, so its review says nothing of one. */
export function submoduleFindings(
  { coverage, options }: Pick<Project, 'coverage' | 'options'>,
  enforcement: Enforcement,
  changed: ChangedScope | undefined,
): Finding[] {
  return coverage.sets.flatMap(({ rules, opaque }) =>
    opaque.flatMap((submodule): Finding[] => {
      const isMoved = changed?.isTouched(submodule) ?? false;
      if (!isMoved && !options.exact) return [];
      const why = isMoved ? 'this change moves it' : 'an exact match is asked for';
      return [
        {
          kind: 'unexamined',
          subject: submodule.path,
          problem: `${submodule.path} is a submodule in ${rules.id} that is not checked out, and ${why}.`,
          nextStep:
            'Set submodules: recursive on actions/checkout, or run `git submodule update --init --recursive`.',
          at: rules.at(),
          enforced: enforcement === 'all',
        },
      ];
    }),
  );
}

/** `differing` are the files that count and that are not as the release's commit holds them. */
export function versionFindings(
  { options: { release } }: Pick<Project, 'options'>,
  differing: readonly string[],
  enforcement: Enforcement,
): Finding[] {
  if (!release || differing.length === 0) return [];
  return [
    {
      kind: 'version',
      subject: release.version,
      problem: `The build notes end at commit ${shortHash(release.commit)}, which does not hold what was examined: ${some(differing, 20)}.`,
      nextStep: 'Check that commit out, and run this step before any that writes to these files.',
      enforced: enforcement !== 'none' || release.publishes,
    },
  ];
}

/** The worst first. */
const ORDER: readonly Finding['kind'][] = [
  'version',
  'edits',
  'rules-approval',
  'rules',
  'failed',
  'unverified',
  'uncovered',
  'unexamined',
  'stale',
  'empty',
  'missing',
];

/** Those that fail the run come before those that do not. */
export function inOrder(findings: readonly Finding[]): Finding[] {
  return findings.toSorted(
    (a, b) => Number(b.enforced) - Number(a.enforced) || ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind),
  );
}

/** The findings counted, as a phrase. */
export function tally(findings: readonly Pick<Finding, 'kind'>[]): string {
  const of = (...kinds: Finding['kind'][]) => findings.filter(({ kind }) => kinds.includes(kind)).length;
  const sets = of('failed', 'unverified', 'stale', 'empty', 'missing');
  return [
    of('version') > 0 && 'the files are not those of the version',
    of('edits') > 0 && 'the change breaks the rules or the evidence',
    of('rules-approval') > 0 && 'the change to the rules is not approved',
    of('rules') > 0 && 'the definition proves nothing',
    of('uncovered') > 0 && count(of('uncovered'), 'uncovered file'),
    of('unexamined') > 0 && `${count(of('unexamined'), 'submodule')} not examined`,
    sets > 0 && `${count(sets, 'review set')} not current`,
  ]
    .filter(Boolean)
    .join(', ');
}
