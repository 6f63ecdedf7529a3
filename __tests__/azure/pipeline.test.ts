import { describe, expect, test } from '@jest/globals';
import { agentCheckout, azureProject, pipelineEnv } from '../support/azure-project.js';
import { buildmark } from '../support/commands.js';
import { CURRENT, definition, entry, review, SOURCES } from '../support/reviews.js';
import { runAction } from '../support/run.js';

async function releasedTwice() {
  const project = await azureProject({ project: 'Heart Pump' });
  project.azure.workItem(10);
  project.complete({ id: 1 });
  project.repo.tag('v1.1.0');
  project.complete({ id: 2, workItems: [10] }, { id: 3 });
  project.repo.tag('v1.2.0', 'v9.0.0-rc.1');
  return project;
}

describe("a pipeline's checkout, with no tags and no credentials,", () => {
  test.each([
    ['one commit', 'auto', 1],
    ['every commit', 'auto', 100],
    ['one commit', 'git', 1],
  ])('and %s gives the notes of a full clone with the connector %s', async (_, connector, depth) => {
    const { azure, repo } = await releasedTwice();
    const env = pipelineEnv(azure, 'refs/tags/v1.2.0');
    const clone = agentCheckout(azure, repo, { ref: 'refs/tags/v1.2.0', depth });
    const full = await buildmark(repo, ['--connector', connector], env);
    expect(full.stdout).toMatch(/Version\*\* \| v1\.2\.0 [^]*Previous Version\*\* \| v1\.1\.0 [^]*\[!3\]/);
    expect(await buildmark(clone, ['--connector', connector], env)).toMatchObject({
      code: 0,
      stdout: full.stdout,
    });
  });

  test('is completed with a personal token too', async () => {
    const { azure, repo, notes } = await releasedTwice();
    const result = await notes(['--from', 'v1.1.0'], {}, agentCheckout(azure, repo));
    expect(result).toMatchObject({ changes: ['!3'], bugs: ['#10'] });
  });

  test("fails without the job's token, and says how to pass that", async () => {
    const { azure, repo } = await releasedTwice();
    const env = { ...pipelineEnv(azure), SYSTEM_ACCESSTOKEN: '' };
    const { code, stderr } = await buildmark(agentCheckout(azure, repo), ['--connector', 'git'], env);
    expect([code, stderr]).toEqual([1, expect.stringContaining('SYSTEM_ACCESSTOKEN: $(System.AccessToken)')]);
  });

  test('lets reviewmark read an evidence branch, and find what changed since another', async () => {
    const { azure, repo } = await azureProject();
    const reviews = [
      { id: 'Core', title: 'Core logic', paths: ['src/**'] },
      { id: 'Tools', title: 'Tools', paths: ['tools/**'] },
    ];
    const rules = definition({ reviews, 'evidence-source': { type: 'git', location: 'reviews:index.json' } });
    repo.commit('Add the sources', { '.reviewmark.yaml': rules, ...SOURCES, 'tools/t.c': 'int t;' });
    repo.onBranch('reviews', () => repo.commit('Index', { 'index.json': { reviews: [entry(CURRENT)] } }));
    repo.onBranch('notes', () => repo.commit('Change no source'));
    repo.onBranch('tools', () => repo.commit('Change a tool', { 'tools/t.c': 'int u;' }));
    const gate = (branch) => {
      const clone = agentCheckout(azure, repo, { ref: `refs/heads/${branch}` });
      return review(clone, ['--enforce', '--changed-since', 'origin/main'], pipelineEnv(azure));
    };
    expect(await gate('notes')).toMatchObject({ code: 0, set: { id: 'Core', status: 'current' } });
    expect(await gate('tools')).toMatchObject({ code: 1, stderr: expect.stringMatching(/Tools.*missing/i) });
  });
});

test('publishing from the action is an error that says why', async () => {
  const { repo, env } = await azureProject();
  const { code, errors } = await runAction(repo, { tasks: 'notes', publish: 'true' }, { env });
  expect([code, errors.map(({ message }) => message)]).toEqual([
    1,
    [expect.stringContaining('Publishing a release needs GitHub, and this repository is on Azure DevOps.')],
  ]);
});

test.each([
  ['push', {}],
  ['pull_request', { pull_request: { number: 7 } }],
])('so is asking for a comment on a %s', async (event, payload) => {
  const { repo, env } = await azureProject();
  repo.commit('Add the sources', {
    '.reviewmark.yaml': definition(),
    'index.json': { reviews: [] },
    ...SOURCES,
  });
  const inputs = { tasks: 'review', enforce: 'false', comment: 'true' };
  const { code, errors } = await runAction(repo, inputs, { env, event, payload });
  expect([code, errors.map(({ message }) => message)]).toEqual([
    1,
    [expect.stringContaining('The comment needs GitHub, and this repository is on Azure DevOps.')],
  ]);
});

test.each([{ BUILD_SOURCEVERSION: 'e'.repeat(40) }, { BUILD_REPOSITORY_NAME: 'gadget' }])(
  "the tag of another of the pipeline's repositories does not name the version: %j",
  async (other) => {
    const { azure, repo, complete } = await releasedTwice();
    complete({ id: 4 });
    const { stdout } = await buildmark(repo, [], { ...pipelineEnv(azure, 'refs/tags/v1.1.0'), ...other });
    expect(stdout).toContain('**Version** | Unreleased');
  },
);
