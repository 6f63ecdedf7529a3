import { buildmark, withJson } from './commands.js';
import { GitHub } from './github.js';
import { Repo } from './repo.js';

/** A repository at v1.0.0, with a loopback GitHub that knows its pull requests. */
export async function notesProject(settings = {}) {
  const github = await GitHub.start(settings);
  const repo = new Repo({ 'README.md': 'Widget\n' }).tag('v1.0.0');

  /** Merges a pull request as GitHub's merge button would. */
  function mergePull(
    number,
    { style = 'squash', title = `Pull ${number}`, files, indexed = true, ...fields } = {},
  ) {
    let commits;
    if (style === 'squash') commits = [repo.commit(`${title} (#${number})`, files)];
    else if (style === 'rebase') commits = [repo.commit('First part', files), repo.commit('Second part')];
    else {
      commits = repo.onBranch(`pull-${number}`, () => [repo.commit('Draft', files), repo.commit('Polish')]);
      commits.push(
        repo.merge(`pull-${number}`, `Merge pull request #${number} from acme/pull-${number}\n\n${title}`),
      );
    }
    github.pull(number, { title, mergeCommit: commits.at(-1), commits: indexed ? commits : [], ...fields });
    return commits;
  }

  /** The JSON report, and each section's items by number or else by title. */
  async function notes(args = ['--build-version', 'v2.0.0'], folder = repo) {
    const result = await withJson(buildmark, folder, args, github.env);
    const names = (items) => items.map(({ number, title }) => number ?? title);
    const sections = Object.fromEntries(
      result.json?.sections.map(({ id, items }) => [id, names(items)]) ?? [],
    );
    return {
      ...result,
      ...result.json,
      sections,
      changes: sections.changes,
      bugs: sections['bugs-fixed'],
      known: names(result.json?.knownIssues ?? []),
    };
  }

  return { github, repo, mergePull, notes };
}

export function controls(...lines) {
  return ['Some text.', '```buildmark', ...lines, '```'].join('\n');
}
