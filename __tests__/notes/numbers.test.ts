import { describe, expect, test } from '@jest/globals';
import { story } from '../support/branches.js';

const GIT = ['v2.0.0', '--connector', 'git'];

describe('with the git connector', () => {
  test('two changes that end in one number are both listed', async () => {
    const { commit, notes } = await story();
    commit('Add a dial (#12)');
    commit('Stop the motor (#12)');
    commit('[1.0] Add a dial (#12)');
    expect((await notes(...GIT)).changes).toEqual(['Stop the motor (#12)', 12]);
  });

  test("the commits of a merged pull request may end in its number, and another's may not take it", async () => {
    const { commit, notes } = await story();
    commit('Mention it (#12)');
    commit('Draft (#12)', { on: 'topic' });
    commit('Merge pull request #12 from acme/topic\n\nAdd a dial', { merge: 'topic' });
    expect((await notes(...GIT)).changes).toEqual(['Mention it (#12)', 12]);
  });

  test.each([
    ['Merge pull request #1 from helper/fix', 1298, 'ann/topic', [1298]],
    ['Merge pull request #5 from acme/main', 7, 'ann/topic', [7]],
    ['Tidy up (#2)', 7, 'ann/topic', [7]],
    ['Merge pull request #1 from helper/fix', 1298, 'acme/develop', [1, 1298]],
    ['Merge pull request #1290 from helper/fix', 1298, 'ann/develop', [1290, 1298]],
  ])('"%s" inside #%i from %s gives %j', async (inner, number, head, expected) => {
    const { commit, notes } = await story();
    commit('Start', { on: 'topic' });
    commit('Help', { on: 'help' });
    commit(inner, { on: 'topic', merge: inner.startsWith('Merge') ? 'help' : undefined });
    commit(`Merge pull request #${number} from ${head}\n\nReshape`, { merge: 'topic' });
    expect((await notes(...GIT)).changes).toEqual(expected);
  });

  test('a squashed branch shows its pull requests, however many of their commits it lists', async () => {
    const { squash, notes } = await story();
    const steps = Array.from({ length: 9 }, (_, step) => `* Step ${step}\n\n`).join('');
    squash(9, { text: [3, 4, 5].map((number) => `* Part ${number} (#${number})\n\n${steps}`).join('') });
    expect((await notes(...GIT)).changes).toEqual([3, 4, 5, 9]);
  });
});
