import { describe, expect, test } from '@jest/globals';
import { azureProject, pipelineEnv } from '../support/azure-project.js';
import { JOB_TOKEN, PAT } from '../support/azure.js';
import { buildmark } from '../support/commands.js';
import { notesProject } from '../support/notes.js';
import { fakeProgram } from '../support/programs.js';
import { Repo } from '../support/repo.js';

const NO_PAT = { AZURE_DEVOPS_PAT: '' };

async function withOnePull() {
  const project = await azureProject();
  project.complete({ id: 1 });
  return project;
}

describe('the token', () => {
  test("is looked for in the .NET tool's order", async () => {
    const { notes } = await withOnePull();
    const names = ['AZURE_DEVOPS_PAT', 'AZURE_DEVOPS_TOKEN', 'AZURE_DEVOPS_EXT_PAT', 'SYSTEM_ACCESSTOKEN'];
    for (const [first, name] of names.entries()) {
      const env = Object.fromEntries(names.map((other, index) => [other, index < first ? '' : 'expired']));
      env[name] = name === 'SYSTEM_ACCESSTOKEN' ? JOB_TOKEN : PAT;
      expect([name, (await notes([], env)).changes]).toEqual([name, ['!1']]);
    }
  });

  test('comes from az last, and with none the error lists the sources', async () => {
    const { notes } = await withOnePull();
    const question =
      'account get-access-token --resource 499b84ac-1321-427f-aa17-267ca6975798 --query accessToken -o tsv';
    const signedIn = fakeProgram(
      'az',
      `if (process.argv.slice(2).join(' ') === '${question}') console.log('${JOB_TOKEN}')`,
    );
    expect((await notes([], { ...NO_PAT, ...signedIn.env })).changes).toEqual(['!1']);

    const signedOut = fakeProgram('az', 'process.exit(1)');
    const { stderr } = await notes([], {
      AZURE_DEVOPS_PAT: '$(Missing)',
      TF_BUILD: 'True',
      ...signedOut.env,
    });
    expect(stderr).toMatch(
      /No Azure DevOps token .* Put SYSTEM_ACCESSTOKEN: \$\(System.AccessToken\) under env:/,
    );
  });

  test('comes from a configured variable alone', async () => {
    const { repo, notes } = await withOnePull();
    repo.write({ '.buildmark.yaml': 'connector: { azure-devops: { token-variable: NOTES_TOKEN } }' });
    expect((await notes()).stderr).toContain('The token-variable NOTES_TOKEN is not set.');
    expect((await notes([], { AZURE_DEVOPS_PAT: 'expired', NOTES_TOKEN: PAT })).changes).toEqual(['!1']);
  });

  test('never goes to a host that only the remote names', async () => {
    const { azure, repo, notes } = await withOnePull();
    const elsewhere = { SYSTEM_COLLECTIONURI: '', SYSTEM_ACCESSTOKEN: JOB_TOKEN, NOTES_TOKEN: PAT };
    for (const settings of ['{}', '{ token-variable: NOTES_TOKEN }']) {
      repo.write({ '.buildmark.yaml': `connector: { azure-devops: ${settings} }` });
      const { code, stderr } = await notes([], elsewhere);
      expect([code, stderr]).toEqual([
        1,
        expect.stringContaining(`set connector.azure-devops.url to ${azure.collection} `),
      ]);
    }
    expect(azure.requests).toEqual([]);
    repo.write({ '.buildmark.yaml': `connector: { azure-devops: { url: '${azure.collection}' } }` });
    expect((await notes([], elsewhere)).changes).toEqual(['!1']);
  });
});

describe('the connector', () => {
  test("is GitHub's for a GitHub remote, even in a pipeline", async () => {
    const [{ azure }, { github, repo }] = await Promise.all([azureProject(), notesProject()]);
    const { code } = await buildmark(repo, [], {
      ...pipelineEnv(azure),
      ...github.env,
      BUILD_REPOSITORY_PROVIDER: 'GitHub',
    });
    expect([code, azure.requests, github.requests.length > 0]).toEqual([0, [], true]);
  });

  test("is the pipeline's where no remote decides", async () => {
    const { azure, repo, notes } = await withOnePull();
    repo.git('remote', 'remove', 'origin');
    expect((await notes([], pipelineEnv(azure))).json).toMatchObject({
      connector: 'azure-devops',
      repository: 'Widgets/widget',
    });
  });

  test("follows the .NET tool's configuration, whatever the remote", async () => {
    const { azure, repo, notes } = await withOnePull();
    repo.git('remote', 'set-url', 'origin', 'https://github.com/acme/mirror.git');
    expect((await notes(['--connector', 'azure-devops'])).stderr).toContain(
      'does not name an Azure DevOps repository',
    );
    const settings = `{ url: '${azure.collection}', organization: acme, project: Widgets, repository: widget }`;
    repo.write({ '.buildmark.yaml': `connector: { type: azure-devops, azure-devops: ${settings} }` });
    expect((await notes()).changes).toEqual(['!1']);
  });
});

describe('the git connector', () => {
  const MESSAGES = ['Merged PR 45: fix: Stop the leak', 'Fix the valve (#12)'].map((message) => ({
    message,
  }));

  test("reads Azure's messages, in which #12 is no pull request, and asks nothing", async () => {
    const { azure, repo, notes } = await azureProject();
    repo.importCommits(MESSAGES);
    const result = await notes(['--connector', 'git']);
    expect(result).toMatchObject({ changes: ['Fix the valve (#12)'], bugs: ['!45'] });
    expect(result.stdout).toContain(`- [!45](${azure.remote}/pullrequest/45) - fix: Stop the leak\n`);
    expect(azure.requests).toEqual([]);
  });

  test("does not take them for a GitHub mirror's own pull requests", async () => {
    const repo = new Repo();
    repo.importCommits(MESSAGES);
    const { stdout } = await buildmark(repo, ['--connector', 'git']);
    expect(stdout).toMatch(
      /\/commit\/\w+\) - Merged PR 45: fix: Stop the leak\n.*\/pull\/12\) - Fix the valve\n/,
    );
  });
});
