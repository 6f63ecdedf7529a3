import { variable, type Env } from '../runtime/host.js';

function eitherCase(env: Env, name: string): string | undefined {
  return variable(env, name) ?? variable(env, name.toUpperCase());
}

function isExempt(url: URL, env: Env): boolean {
  if (/^(?:localhost|127\.[\d.]+|\[::1\])$/.test(url.hostname)) return true;
  const port = url.port || (url.protocol === 'https:' ? '443' : '80');
  return (eitherCase(env, 'no_proxy') ?? '')
    .toLowerCase()
    .split(/[\s,]+/)
    .some((entry) => {
      const suffix = `.${entry.replace(/^\*?\./, '')}`;
      return (
        entry === '*' ||
        [`.${url.hostname}`, `.${url.hostname}:${port}`].some((name) => name.endsWith(suffix))
      );
    });
}

/** The proxy for an address, by the Actions runner's rules but from the environment that is handed in. */
export function proxyFor(url: URL, env: Env): string | undefined {
  const proxy = eitherCase(env, url.protocol === 'https:' ? 'https_proxy' : 'http_proxy');
  if (proxy === undefined || isExempt(url, env)) return undefined;
  return proxy.includes('://') ? proxy : `http://${proxy}`;
}
