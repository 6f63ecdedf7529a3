import { variable, type Env, type Host } from '../../runtime/host.js';
import { shortHash } from '../../text/words.js';
import type { NotesOptions } from '../options.js';
import { seriesOfPaths } from '../versions/series.js';
import { parseBuildVersion, tagOf, tagOn, type VersionTag } from '../versions/tags.js';
import { UNRELEASED, type Version } from '../versions/version.js';
import type { History } from './history.js';

/** One end of the range. */
export interface End {
  /** What the report calls it. */
  readonly name: string;
  readonly commit: string;
  /** The tag that is on the commit under that name or version, if there is one. */
  readonly tag: string | undefined;
}

export interface Request {
  readonly history: History;
  readonly options: NotesOptions;
  readonly host: Host;
  /** The full name of the repository, if anything gives it. */
  readonly repository: string | undefined;
}

/** True if the run was started for the repository that is checked out, or at least for that commit. */
function isRunFor(env: Env, repository: string | undefined, commit: string): boolean {
  const workflows = variable(env, 'GITHUB_REPOSITORY')?.toLowerCase();
  if (workflows !== undefined)
    return workflows === repository?.toLowerCase() || commit === variable(env, 'GITHUB_SHA');
  const source = variable(env, 'BUILD_SOURCEVERSION');
  if (source !== undefined) return commit === source;
  const [theirs, ours] = [
    variable(env, 'BUILD_REPOSITORY_NAME') ?? variable(env, 'BUILD_REPOSITORY_URI'),
    repository,
  ];
  const nameOf = (path: string) => path.replaceAll('%20', ' ').split('/').at(-1)?.toLowerCase();
  return theirs === undefined || ours === undefined || nameOf(theirs) === nameOf(ours);
}

/** A workflow or a pipeline can check out another repository, where a tag of the same name means nothing. */
function triggeringTag(env: Env, repository: string | undefined, tags: readonly VersionTag[]) {
  const ref = variable(env, 'GITHUB_REF') ?? variable(env, 'BUILD_SOURCEBRANCH');
  const tag = tags.find(({ text }) => `refs/tags/${text}` === ref);
  return tag && isRunFor(env, repository, tag.commit) ? tag : undefined;
}

/** The version that is being built, and where its range ends. */
export async function findEnd(
  { history, options, host, repository }: Request,
  tags: readonly VersionTag[],
): Promise<{ version: Version; end: End }> {
  const { to, buildVersion } = options;
  const tip = await (to === undefined ? history.head() : history.resolve(to, '--to'));
  const named =
    to === undefined ? triggeringTag(host.env, repository, tags) : tags.find(({ text }) => text === to);
  const typed = buildVersion === undefined ? undefined : parseBuildVersion(buildVersion);
  // In a repository of several packages, another's tag on this commit says nothing of the next version of this one.
  const series = options.seeksVersion ? seriesOfPaths(options, tags) : [];
  const own = tags.filter((one) => series.length === 0 || series.includes(one.series));
  const tag = typed ? tagOf(typed, tags) : (own.find((one) => one === named) ?? tagOn(tip, own));
  const version = typed ?? tag ?? UNRELEASED;
  const commit = to === undefined && tag ? tag.commit : tip;

  if (version === UNRELEASED && !options.seeksVersion) {
    host.log.warn(
      'No version tag is on this commit, so the version is Unreleased. Set --build-version to name it.',
    );
  } else if (tag && commit !== tip) {
    host.log.info(`The tag ${tag.text} is on ${shortHash(commit)}, not on HEAD; the notes end at that tag.`);
  }
  return {
    version,
    end: { name: version.text, commit, tag: tag?.commit === commit ? tag.text : undefined },
  };
}
