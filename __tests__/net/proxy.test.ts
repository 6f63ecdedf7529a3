import { expect, test } from '@jest/globals';
import { proxyFor } from '../../src/net/proxy.js';

const PROXY = 'http://proxy.test:3128';

test.each([
  ['https://a.test', { HTTPS_PROXY: PROXY }, PROXY],
  ['https://a.test', { https_proxy: 'proxy.test:3128', HTTPS_PROXY: 'http://other.test' }, PROXY],
  ['https://a.test', { http_proxy: PROXY }, undefined],
  ['http://127.0.0.1:8000', { http_proxy: PROXY }, undefined],
  ['https://x.a.test', { https_proxy: PROXY, no_proxy: 'b.test, .a.test' }, undefined],
  ['https://a.test', { https_proxy: PROXY, NO_PROXY: 'A.test:443' }, undefined],
  ['https://a.test', { https_proxy: PROXY, no_proxy: '*' }, undefined],
  ['https://banana.test', { https_proxy: PROXY, no_proxy: 'a.test' }, PROXY],
])('%s with %j goes through %s', (url, env, expected) => {
  expect(proxyFor(new URL(url), env)).toBe(expected);
});
