import { expect, test } from '@jest/globals';
import { notesProject } from '../support/notes.js';
import { runAction } from '../support/run.js';

test('the action takes a preset, and gives the next version', async () => {
  const { repo, github, mergePull } = await notesProject();
  mergePull(1, { title: 'feat: a dial' });
  const { code, outputs } = await runAction(repo, { preset: 'conventional' }, { github });
  expect([code, outputs['next-version']]).toEqual([0, 'v1.1.0']);
  expect(outputs.notes).toMatch(/## Features\n\n- \[#1\]\S+ - a dial\n/);
});

test('where the command refuses, the output is empty and the step goes on', async () => {
  const { repo, github, mergePull } = await notesProject();
  repo.tag('2026.12.01');
  mergePull(1);
  const { code, outputs, stdout } = await runAction(repo, {}, { github });
  expect([code, outputs['next-version'], stdout]).toEqual([
    0,
    '',
    expect.stringContaining('starts with a year'),
  ]);
});
