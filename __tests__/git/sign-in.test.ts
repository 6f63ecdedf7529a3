import { expect, test } from '@jest/globals';
import { fetchInto, openTemporaryClone } from '../../src/git/fetch/temporary-clone.js';
import { findCheckout } from '../../src/git/checkout/checkout.js';
import { Scratch } from '../../src/runtime/scratch.js';
import { checkOut } from '../support/checkouts.js';
import { GitServer } from '../support/git-server.js';
import { TOKEN } from '../support/github.js';
import { cleanEnv, Repo } from '../support/repo.js';

/** The tip of main, as a fetch with that token finds it. */
async function fetchedTip(clone, token?) {
  const env = cleanEnv(clone.dir);
  const checkout = await findCheckout(clone.dir, env);
  return Scratch.during(env, async (scratch) => {
    const { git } = await openTemporaryClone({ checkout, scratch, token });
    await fetchInto(git, [], ['main']);
    return git.answer(['rev-parse', 'FETCH_HEAD']);
  });
}

test('a checkout that kept no credentials is refused without the token, and let in with it', async () => {
  const server = await GitServer.start(new Repo({ a: '' }));
  const clone = checkOut(server, { credentials: false });
  await expect(fetchedTip(clone)).rejects.toThrow('could not read Username');
  expect(await fetchedTip(clone, { server: server.url, token: TOKEN })).toBe(server.repo.head());
});

test('the credentials that the checkout kept are sent alone, since a second header is refused', async () => {
  const server = await GitServer.start(new Repo({ a: '' }));
  expect(await fetchedTip(checkOut(server), { server: server.url, token: 'other' })).toBe(server.repo.head());
});

test('a server that wants a bearer token gets one', async () => {
  const authorization = 'bearer abc';
  const server = await GitServer.start(new Repo({ a: '' }), { accepts: (sent) => sent === authorization });
  const clone = checkOut(server, { credentials: false });
  expect(await fetchedTip(clone, { server: server.url, authorization })).toBe(server.repo.head());
});

test('a header that is kept for another host does not keep the token from this one', async () => {
  const server = await GitServer.start(new Repo({ a: '' }));
  const clone = checkOut(server, { credentials: false });
  clone.git('config', 'http.https://other.invalid/.extraheader', 'AUTHORIZATION: basic other');
  expect(await fetchedTip(clone, { server: server.url, token: TOKEN })).toBe(server.repo.head());
});

test('kept credentials are recognised when another header follows them', async () => {
  const server = await GitServer.start(new Repo({ a: '' }));
  const clone = checkOut(server);
  clone.git('config', `http.${server.url}/.extraheader`, 'X-Trace: 1');
  expect(await fetchedTip(clone, { server: server.url, token: 'other' })).toBe(server.repo.head());
});
