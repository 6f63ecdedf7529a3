import { describe, expect, test } from '@jest/globals';
import { textOfHtml } from '../../src/azure/html.js';
import { azureProject } from '../support/azure-project.js';

const KNOWN = ['--include-known-issues'];
const block = (...lines) => ['```buildmark', ...lines, '```'];
const numbers = (count, first = 1) => Array.from({ length: count }, (_, index) => first + index);

describe('work items', () => {
  test('stand in for their pull requests, once each and even while open, unless they were removed', async () => {
    const { azure, complete, notes } = await azureProject();
    azure.workItem(10, { state: 'Active' });
    azure.workItem(11, { type: 'Issue', 'System.Tags': 'security; pump' });
    azure.workItem(12, { type: 'Epic', 'System.Tags': 'bug bash' });
    azure.workItem(13, { state: 'Removed' });
    complete({ id: 1, workItems: [10, 12] }, { id: 2, workItems: [11, 10] }, { id: 3, workItems: [13] });
    const { json, ...result } = await notes(KNOWN);
    expect(result).toMatchObject({ changes: ['#12', '!3'], bugs: ['#10', '#11'], known: [] });
    expect(json.sections[1].items).toMatchObject([
      { pullRequests: [1, 2], author: 'Tester' },
      { issueType: 'Issue', labels: ['security', 'pump'] },
    ]);
  });

  test('are routed by their own type and by what it stands for', async () => {
    const { azure, repo, complete, notes } = await azureProject();
    const types = ['User Story', 'Epic', 'Task', 'Feature', 'Bug'];
    for (const [index, type] of types.entries()) azure.workItem(index + 1, { type });
    complete({ id: 1, workItems: numbers(5) });
    repo.write({
      '.buildmark.yaml': `sections: [{ id: rest, title: Rest }, { id: new, title: New }]
rules:
  - { match: { work-item-type: [Task, Epic] }, route: suppressed }
  - { match: { work-item-type: feature }, route: new }`,
    });
    expect((await notes()).sections).toEqual({ rest: ['#5'], new: ['#1', '#4'] });
  });

  test('are all listed when one pull request has more than 200', async () => {
    const { azure, complete, notes } = await azureProject();
    for (const id of numbers(450)) azure.workItem(id);
    complete({ id: 1, workItems: numbers(450) });
    expect((await notes()).bugs).toEqual(numbers(450).map((id) => `#${id}`));
  });

  test('fail the run if one cannot be read, and the last report stays', async () => {
    const { azure, repo, complete, notes } = await azureProject();
    azure.workItem(10);
    azure.workItem(11, { hidden: true });
    complete({ id: 4, workItems: [10, 11] });
    repo.write({ 'notes.md': 'Earlier' });
    const { code, stderr } = await notes(['--report', 'notes.md']);
    expect([code, repo.read('notes.md')]).toEqual([1, 'Earlier']);
    expect(stderr).toContain(
      'Work item 11, which is linked to !4, cannot be read with the token from AZURE_DEVOPS_PAT.',
    );
  });

  test('are still found where the batch query does not know pull requests', async () => {
    const { azure, complete, notes } = await azureProject({ queriesPulls: false });
    azure.workItem(10);
    complete({ id: 1, workItems: [10] }, { id: 2 });
    expect(await notes()).toMatchObject({ changes: ['!2'], bugs: ['#10'] });
  });

  test("of another project are judged by that project's process", async () => {
    const Parts = { bugs: ['Fault'], types: { Fault: { Raised: 'Proposed', Dropped: 'Removed' } } };
    const { azure, complete, notes } = await azureProject({ processes: { Parts } });
    azure.workItem(10, { project: 'Parts', type: 'Fault', state: 'Raised' });
    azure.workItem(11, { project: 'Parts', type: 'Fault', state: 'Dropped' });
    azure.workItem(12, { project: 'Parts' });
    complete({ id: 1, workItems: [10, 11] });
    expect(await notes(KNOWN)).toMatchObject({ changes: [], bugs: ['#10'], known: [] });
  });

  test('obey controls in HTML, in the repro steps and in custom fields, which win', async () => {
    const { azure, complete, notes } = await azureProject();
    const html = (...lines) =>
      block(...lines)
        .map((line) => `<div><span>${line}</span> </div>`)
        .join('');
    azure.workItem(1, { 'System.Description': `<p>Words</p>${html('visibility:&nbsp;internal')}` });
    azure.workItem(2, { 'Microsoft.VSTS.TCM.ReproSteps': block('type: feature').join('<br>') });
    azure.workItem(3, { 'System.Description': html('visibility: internal'), 'Custom.Visibility': 'Public' });
    azure.workItem(4, { 'Custom.Visibility': 'internal' });
    azure.workItem(5, {
      state: 'Closed',
      'System.Description': html('affected-versions: [3.0.0,)'),
      'Custom.AffectedVersions': '[1.0.0,2.1.0)',
    });
    azure.workItem(6, {
      'System.Description': html('affected-versions: (,1.0.0]'),
      'Custom.AffectedVersions': 'all',
    });
    azure.workItem(7, { state: 'Removed', 'Custom.AffectedVersions': '[1.0.0,)' });
    complete({ id: 1, workItems: numbers(4) });
    const result = await notes(KNOWN);
    expect(result).toMatchObject({ changes: ['#2'], bugs: ['#3'], known: ['#5'] });
    expect(result.stderr).toMatch(/Warning: .*#6, 'affected-versions: all' cannot be read/);
  });

  test.each([
    [
      '<div>a<br></div><div><br></div><div>b &lt;c&gt; &amp;lt; &#96;&eacute;</div>',
      'a\n\n\n\nb <c> &lt; `é',
    ],
    ['<pre><code>one\ntwo</code></pre>', 'one\ntwo'],
    ['<!--\nhidden\n-->\n1 < 2', '<!--\nhidden\n-->\n1 < 2'],
  ])('have %j read as the text that it shows', (html, text) => {
    expect(textOfHtml(html)).toBe(text);
  });
});

test('a closed bug that is linked to a pushed commit is fixed by it, and an open one is only mentioned', async () => {
  const { azure, repo, notes } = await azureProject();
  const commits = [repo.commit('Stop the motor')];
  azure.workItem(10, { state: 'Closed', commits });
  azure.workItem(11, { commits });
  expect(await notes(['--include-known-issues'])).toMatchObject({ bugs: ['#10'], known: ['#11'] });
});
