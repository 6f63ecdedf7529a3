import { resolve } from 'node:path';
import { workflowToken } from '../git/fetch/temporary-clone.js';
import { findCheckout, findRemote, requireCheckout, type Checkout } from '../git/checkout/checkout.js';
import { listTags, type Tag } from '../git/objects/history.js';
import { UserError } from '../runtime/errors.js';
import type { Host } from '../runtime/host.js';
import { Scratch } from '../runtime/scratch.js';
import { checkDistinct, type OutputFile } from '../text/write.js';
import type { Issue, Tracker } from '../tracker/tracker.js';
import { findRelease } from './changes/release.js';
import { findResidue } from './changes/unfixed.js';
import { loadConfig } from './config/load.js';
import { chooseConnector } from './connector/choose.js';
import type { Connector, Surroundings } from './connector/connector.js';
import { readControls } from './items/controls.js';
import { isBugName } from './items/item-type.js';
import { isBug } from './items/items.js';
import type { NotesOptions } from './options.js';
import type { History } from './range/history.js';
import { openHistory } from './range/open-history.js';
import { findRange } from './range/range.js';
import { decideReport, type Decision, type Facts } from './report/decide.js';
import { remarkOn } from './report/remarks.js';
import type { BuildReport } from './report/report.js';
import { hasHigherRelease, parseBuildVersion } from './versions/tags.js';

export interface Notes {
  readonly report: BuildReport;
  readonly nextVersion: Decision['nextVersion'];
  /** True if its series has a higher release. */
  readonly isMaintenance: boolean;
  readonly depth: number;
  /** Where the options, or else the configuration, want the report. */
  readonly file: string | undefined;
  /** The changelog file with this version's entry, if it was asked for and differs. */
  readonly changelog: readonly OutputFile[];
  readonly surroundings: Surroundings;
}

interface Job extends Surroundings {
  readonly checkout: Checkout;
  /** The checkout's own. */
  readonly tags: readonly Tag[];
  readonly connector: Connector;
  readonly tracker: Promise<Tracker | undefined>;
  readonly scratch: Scratch;
  readonly wantsBugs: boolean;
}

function historyFor(job: Job): Promise<History> {
  const { connector, options, host } = job;
  const token =
    connector.type === 'azure-devops'
      ? connector.fetchToken
      : (workflowToken(host.env, options.token) ?? connector.fetchToken);
  return openHistory({ ...job, token, withTrees: Boolean(options.paths?.length) });
}

/** True for a closed bug that only the whereabouts of its fix can make a known issue. */
function hangsOnFix(issue: Issue): boolean {
  const { affectedVersions, visibility, type } = readControls(issue.body, issue.controlFields);
  const isRuledOn = affectedVersions !== undefined || visibility === 'internal' || type === 'feature';
  return isBug(issue) && !issue.open && !issue.unsettled && !isRuledOn;
}

async function gather(job: Job): Promise<Facts> {
  const { options, host, connector, config } = job;
  const history = await historyFor(job);
  host.log.progress('Reading the history');
  const { addresses } = connector;
  const range = await findRange({
    history,
    options,
    host,
    addresses,
    repository: addresses?.repository,
    tracker: job.tracker,
  });
  const tracker = await job.tracker;
  const sources = { history, tracker, addresses, log: host.log };
  const [release, bugs, touching] = await Promise.all([
    findRelease(range, sources),
    job.wantsBugs ? tracker?.issuesMarked(isBugName) : undefined,
    options.paths?.length
      ? history.touching([...range.graph.commits, ...range.behind], options.paths)
      : undefined,
  ]);
  if (touching && release.changes.length > 0 && !range.graph.commits.some(({ hash }) => touching.has(hash))) {
    host.log.warn(`No commit in the range touches ${options.paths?.join(' or ') ?? ''}. Check the spelling.`);
  }
  const reverted = release.reverts.map((revert) => revert.reverted);
  const residue =
    tracker && bugs && config.report?.['known-issues'] === 'unfixed'
      ? await findResidue(bugs.filter(hangsOnFix), range.end.commit, reverted, { ...sources, tracker })
      : undefined;
  return {
    range,
    release,
    bugs,
    residue,
    touching,
    connector,
    config,
    options,
  };
}

/** Makes the build notes. `openTracker` lets self-validation stand built-in data in for the tracker. */
export async function makeNotes(
  options: NotesOptions,
  host: Host,
  openTracker?: Connector['openTracker'],
): Promise<Notes> {
  if (options.buildVersion !== undefined) parseBuildVersion(options.buildVersion);
  const [found, written] = await Promise.all([
    findCheckout(options.dir, host.env),
    loadConfig(options.dir, options.config, host.log, options.preset),
  ]);
  const config = { ...written, preset: options.preset ?? written?.preset };
  const checkout = requireCheckout(found, options.dir, 'Making build notes');
  const [remote, tags] = await Promise.all([findRemote(checkout.git), listTags(checkout.git)]);
  const surroundings = { git: checkout.git, remote, config, options, host };
  const connector = await chooseConnector(surroundings);
  const wantsBugs =
    options.includeKnownIssues ??
    config.report?.['include-known-issues'] ??
    config.report?.['known-issues'] !== undefined;
  if (wantsBugs && connector.type === 'git') {
    throw new UserError(
      'The git connector cannot list known issues.',
      'Use --connector github or azure-devops, or do not ask for them.',
    );
  }

  const tracker = (openTracker ?? connector.openTracker)();
  const facts = await Scratch.during(host.env, (scratch) =>
    gather({ ...surroundings, checkout, tags, connector, tracker, scratch, wantsBugs }),
  );
  const decision = decideReport(facts);
  remarkOn(
    decision,
    facts.residue?.untraced ?? [],
    host.log,
    !options.seeksVersion || options.report !== undefined,
  );

  const { report, nextVersion } = decision;
  const configured = config.report?.file?.replaceAll('\\', '/');
  const file = options.report ?? (configured && resolve(options.dir, configured));
  checkDistinct({ 'The report': file, 'the changelog': options.changelog });
  const changelog = options.changelog
    ? await (await import('./changelog/file.js')).changelogFiles(options.changelog, facts.range, report, host)
    : [];
  return {
    report,
    nextVersion,
    isMaintenance: hasHigherRelease(facts.range.version, facts.range.tags),
    changelog,
    depth: options.depth ?? config.report?.depth ?? 1,
    file,
    surroundings,
  };
}
