import { fetch, ProxyAgent, type RequestInit, type Response } from 'undici';
import { getOrAdd } from '../runtime/collections.js';
import type { Env } from '../runtime/host.js';
import { proxyFor } from './proxy.js';

export type Fetch = (url: string | URL, init?: RequestInit) => Promise<Response>;

/** `fetch` through whichever proxy the environment names for each address. */
export function proxiedFetch(env: Env): Fetch {
  const agents = new Map<string, ProxyAgent>();
  return (url, init) => {
    const proxy = proxyFor(new URL(url), env);
    const dispatcher = proxy === undefined ? undefined : getOrAdd(agents, proxy, () => new ProxyAgent(proxy));
    return fetch(url, { ...init, dispatcher });
  };
}
