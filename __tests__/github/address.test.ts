import { expect, test } from '@jest/globals';
import { locateRepository } from '../../src/github/address.js';

const DOT_COM = { api: 'https://api.github.com', web: 'https://github.com/acme/widget' };
const SERVER = { api: 'https://git.acme.test/api/v3', web: 'https://git.acme.test/acme/widget' };
const RESIDENT = { api: 'https://api.acme.ghe.com', web: 'https://acme.ghe.com/acme/widget' };
const NAME = { owner: 'acme', name: 'widget' };

test.each([
  ['https://github.com/acme/widget', DOT_COM],
  ['https://user:secret@GitHub.com/acme/widget.git/', DOT_COM],
  ['git@github.com:acme/widget.git', DOT_COM],
  ['github.com:/acme/widget', DOT_COM],
  ['ssh://git@ssh.github.com:443/acme/widget.git', DOT_COM],
  ['ssh://git.acme.test:2222/acme/widget', { ...SERVER, unvouchedHost: 'git.acme.test' }],
  ['acme@acme.ghe.com:acme/widget.git', { ...RESIDENT, unvouchedHost: 'acme.ghe.com' }],
  [
    'https://github.com.evil.test/acme/widget',
    {
      api: 'https://github.com.evil.test/api/v3',
      web: 'https://github.com.evil.test/acme/widget',
      unvouchedHost: 'github.com.evil.test',
    },
  ],
])('the remote %s', (remoteUrl, expected) => {
  expect(locateRepository({ remoteUrl, env: {} })).toEqual({ ...NAME, ...expected });
});

test.each([
  '/srv/acme/widget',
  '../acme/widget',
  'C:/acme/widget',
  'file:///acme/widget',
  'git@gitlab.com:acme/widget.git',
])('%s is not GitHub', (remoteUrl) => {
  expect(locateRepository({ remoteUrl, env: {} })).toBeUndefined();
});

test.each([
  ['https://github.com', DOT_COM],
  ['https://api.github.com/graphql', DOT_COM],
  ['https://git.acme.test/', SERVER],
  ['https://git.acme.test/api/v3', SERVER],
  ['https://git.acme.test/api/graphql', SERVER],
  ['https://acme.ghe.com', RESIDENT],
  ['https://api.acme.ghe.com', RESIDENT],
])('the configured address %s wins over the environment', (configuredUrl, expected) => {
  expect(
    locateRepository({ configuredUrl, configuredName: NAME, env: { GITHUB_API_URL: 'https://other.test' } }),
  ).toEqual({ ...NAME, ...expected });
});

test("a workflow's variables name the repository and the server", () => {
  expect(
    locateRepository({ env: { GITHUB_REPOSITORY: 'acme/widget', GITHUB_API_URL: `${SERVER.api}/` } }),
  ).toEqual({ ...NAME, ...SERVER });
});
