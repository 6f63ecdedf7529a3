import { code } from '../document/markdown-escape.js';
import { checkAttachable, keepAsset, type Upload } from '../github/assets.js';
import { Client } from '../github/connect.js';
import { currentBody, keepRelease, type Release, type ReleaseRequest } from '../github/release.js';
import { gitHubAccess } from '../notes/connector/github.js';
import type { Notes } from '../notes/job.js';
import { renderNotes } from '../notes/report/document.js';
import type { BuildReport } from '../notes/report/report.js';
import { isSameVersion, parseVersion, type Version } from '../notes/versions/version.js';
import { UserError } from '../runtime/errors.js';
import { count } from '../text/words.js';
import { hasBlock, standing, withNotes } from './release-body.js';
import { findFiles } from './release-files.js';
import { packageOf, uploadOf } from './release-package.js';
import type { Step } from './step.js';

/** GitHub cannot change a release only if it is unchanged, so jobs that run side by side can undo each other. */
const MOST_ROUNDS = 3;

function releaseOf(report: BuildReport, version: Version): Omit<ReleaseRequest, 'body' | 'isMaintenance'> {
  return {
    tag: report.tag ?? report.version.replace(/^refs\/tags\//, ''),
    isSameVersion(tag) {
      const other = parseVersion(tag);
      return other !== undefined && isSameVersion(other, version) && other.metadata === version.metadata;
    },
    commit: report.commit,
    prerelease: report.prerelease,
  };
}

/** Puts the notes into the version's release, and attaches the documents and assets. */
export async function publish(
  step: Step,
  { report, depth, isMaintenance, surroundings }: Notes,
): Promise<void> {
  const { host, log, inputs, documents } = step;
  const version = parseVersion(report.version);
  if (!version) {
    log.warn(
      'Nothing was published, because the version is Unreleased. Push a version tag, or set build-version.',
    );
    return;
  }

  const files = await findFiles(documents, inputs.assets, inputs.dir);
  const { repository, token } = await gitHubAccess(surroundings);
  const client = new Client(repository, token, host);
  const own = packageOf(inputs, log.root);
  let uploads: Upload[] = [];
  const body = async (release: Release | undefined) => {
    const existing = release?.body ?? '';
    const { isFirst, taken } = standing(existing, own.key);
    uploads = files.map((file) => uploadOf(file, own, !isFirst && documents.includes(file), taken));
    if (release) await checkAttachable(client, release, uploads);
    const label = isFirst ? '' : `**Package** ${code(own.name)}\n\n`;
    const owner = { key: own.key, files: uploads.map(({ name }) => name) };
    return withNotes(existing, owner, (most) => label + renderNotes(report, depth, most));
  };

  for (let round = 0; round < MOST_ROUNDS; round++) {
    const release = await keepRelease(client, { ...releaseOf(report, version), isMaintenance, body });
    step.outputs.set('release-url', release.html_url).set('latest', !report.prerelease && !isMaintenance);
    const isKept = async () => hasBlock(await currentBody(client, release), own.key);
    if (!(await isKept())) continue;
    for (const upload of uploads) await keepAsset(client, release, upload);
    if (!(await isKept())) continue;
    log.info(`${release.html_url} has the notes and ${count(files.length, 'file')}.`);
    return;
  }
  throw new UserError(
    'Another job keeps overwriting the notes of this release.',
    'Let the jobs that publish to one tag run one after another.',
  );
}
