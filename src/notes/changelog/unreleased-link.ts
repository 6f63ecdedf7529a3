import { compareVersions, parseVersion, UNRELEASED, type Version } from '../versions/version.js';
import type { Layout } from './layout.js';

/** The tag that a comparison starts from, on GitHub and GitLab, or on Azure DevOps. */
const START = /(?<=\/compare\/)\S+?(?=\.\.\.?[^\s.])|(?<=[?&]baseVersion=GT)[^\s&)]+/;

function movedOn(link: string, version: Version): string {
  return link.replace(START, (tag) => {
    const old = parseVersion(tag.replace(/%2f/gi, '/').replaceAll('%40', '@'));
    const isOurs = old && (old.series === version.series || version.series === '');
    if (!isOurs || compareVersions(old, version) >= 0) return tag;
    return encodeURI(old.prefix + version.text.slice(version.prefix.length));
  });
}

/** The file's lines, with the comparison of what is unreleased now starting from a newer version. */
export function withUnreleasedLink(lines: readonly string[], { parts }: Layout, version: Version): string[] {
  const links = parts.filter(({ label, title }) => label === 'unreleased' || title?.version === UNRELEASED);
  const isLink = (index: number) => links.some(({ start, end }) => index >= start && index < end);
  return lines.map((line, index) =>
    version !== UNRELEASED && isLink(index) ? movedOn(line, version) : line,
  );
}
