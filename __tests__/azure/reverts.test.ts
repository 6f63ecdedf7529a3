import { expect, test } from '@jest/globals';
import { azureProject } from '../support/azure-project.js';

const KNOWN = ['--include-known-issues'];

async function released() {
  const project = await azureProject();
  for (const id of [10, 11]) project.azure.workItem(id);
  project.complete({ id: 1, title: 'Stop the motor', workItems: [10] });
  project.repo.tag('v1.1.0');
  return project;
}

test.each([
  ['Revert "Stop the motor"', 'Reverts !1'],
  ["Revert 'Merged PR 1: Stop the motor'", ''],
  ['[Pump] Reverting the stop', ''],
])('%s does not fix the bug of what it reverts, and does fix the regression', async (title, description) => {
  const { complete, notes } = await released();
  complete({ id: 2, title, description, workItems: [10, 11] });
  expect(await notes(KNOWN)).toMatchObject({ bugs: ['#11'], known: ['#10'] });
});

test('a bug that was left closed is known too, when unfixed ones are asked for', async () => {
  const { azure, repo, complete, notes } = await released();
  azure.workItem(10, { state: 'Closed' });
  complete({ id: 2, title: 'Revert "Stop the motor"', workItems: [10] });
  repo.write({ '.buildmark.yaml': 'report: { known-issues: unfixed }' });
  expect(await notes()).toMatchObject({ changes: ['!2'], bugs: [], known: ['#10', '#11'] });
});

test('a fix in the same range is taken back as well, until it is made again', async () => {
  const { azure, complete, notes } = await azureProject();
  azure.workItem(10);
  complete({ id: 1, workItems: [10] }, { id: 2, title: 'Revert most of it', workItems: [10] });
  expect(await notes(KNOWN)).toMatchObject({ changes: ['!1', '!2'], bugs: [], known: ['#10'] });
  complete({ id: 3, title: 'Revert "Revert most of it"', workItems: [10] });
  expect(await notes(KNOWN)).toMatchObject({ bugs: ['#10'], known: [] });
});
