import { paragraph } from '../../document/model.js';
import { UserError } from '../../runtime/errors.js';
import type { Host } from '../../runtime/host.js';
import { readIfPresent, type SizeLimit } from '../../text/read.js';
import { count, timeText } from '../../text/words.js';
import type { OutputFile } from '../../text/write.js';
import type { Range } from '../range/range.js';
import { sectionBlocks } from '../report/document.js';
import type { BuildReport } from '../report/report.js';
import { isBuildNumber, parseVersion, UNRELEASED } from '../versions/version.js';
import { withEntry, type Release } from './edit.js';
import { LayoutError } from './place.js';

const LIMIT: SizeLimit = { kind: 'a changelog', megabytes: 10 };

function releaseOf({ version, graph, end }: Range, report: BuildReport, host: Host): Release {
  const blocks = sectionBlocks({
    ...report,
    sections: report.sections.filter(({ items }) => items.length > 0),
    knownIssues: report.knownIssues?.length ? report.knownIssues : null,
    contributors: report.contributors?.length ? report.contributors : undefined,
  });
  return {
    version: isBuildNumber(version) ? UNRELEASED : version,
    previous: parseVersion(report.previousVersion ?? ''),
    date: timeText(new Date(graph.find(end.commit)?.time ?? host.now())).slice(0, 10),
    url: report.changelogUrl,
    blocks: blocks.length > 0 ? blocks : [paragraph('No changes to list.')],
  };
}

/** The changelog with this version's entry, to be written along with the report. None if it has that already. */
export async function changelogFiles(
  path: string,
  range: Range,
  report: BuildReport,
  host: Host,
): Promise<OutputFile[]> {
  const before = (await readIfPresent(path, LIMIT)) ?? Buffer.alloc(0);
  const release = releaseOf(range, report, host);
  try {
    if (/\.(?:rst|adoc)$/i.test(path)) throw new LayoutError('it is not Markdown', 'Name a Markdown file.');
    const { bytes, isReplacement, lost } = withEntry(before, release);
    const isSame = bytes.equals(before);
    const outcome = isSame ? 'is up to date in' : isReplacement ? 'replaces the one in' : 'is new in';
    host.log.info(`The entry for ${release.version.text} ${outcome} ${path}.`);
    if (lost.length > 0) {
      host.log.warn(
        `The old entry for ${release.version.text} in ${path} has text that the new one lacks. Its ${count(lost.length, 'line')} follow in the log. To keep it, do not commit the file, and leave out --changelog.`,
      );
      for (const line of lost) host.log.info(`| ${line}`);
    }
    return isSame ? [] : [{ path, content: () => bytes }];
  } catch (error) {
    if (!(error instanceof LayoutError)) throw error;
    throw new UserError(`The changelog ${path} was left alone, because ${error.message}.`, error.nextStep);
  }
}
