import { setImmediate as turn } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { BatchQueue } from '../../src/net/queue.js';

/** A queue whose replies come when the test says so. */
function queueOf(atOnce, batchSize = 2) {
  const sent = [];
  const replies = [];
  const send = (questions) => {
    sent.push(questions.join(''));
    return new Promise((resolve) => replies.push(() => resolve(questions.map((text) => text.toUpperCase()))));
  };
  const queue = new BatchQueue(send, { batchSize, atOnce });
  const ask = (letters) => Promise.all([...letters].map((letter) => queue.ask(letter)));
  return { sent, replies, ask };
}

async function settle() {
  for (let turns = 0; turns < 10; turns++) await turn();
}

test('questions asked together all leave before any reply, the last few too', async () => {
  const { sent, replies, ask } = queueOf(8);
  const answers = ask('abcde');
  await settle();
  expect(sent).toEqual(['ab', 'cd', 'e']);
  for (const reply of replies.reverse()) reply();
  expect(await answers).toEqual([...'ABCDE']);
});

test('while a reply is due, a later batch waits until it is a quarter full', async () => {
  const { sent, replies, ask } = queueOf(8, 8);
  ask('a');
  await settle();
  for (const letter of 'bcd') {
    ask(letter);
    await settle();
  }
  expect(sent).toEqual(['a', 'bc']);
  for (const reply of replies) reply();
  await settle();
  expect(sent).toEqual(['a', 'bc', 'd']);
});

test('no more requests are under way than the limit', async () => {
  const { sent, replies, ask } = queueOf(2);
  ask('abcdefg');
  await settle();
  expect(sent).toEqual(['ab', 'cd']);
  replies[0]();
  await settle();
  expect(sent).toEqual(['ab', 'cd', 'ef']);
});
