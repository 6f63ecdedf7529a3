import { UserError } from '../runtime/errors.js';
import { variable, type Env } from '../runtime/host.js';

export interface RepositoryName {
  readonly owner: string;
  readonly name: string;
}

export interface Repository extends RepositoryName {
  /** The base of the REST API, from which Octokit derives the GraphQL address. */
  readonly api: string;
  /** The repository's own web page. */
  readonly web: string;
  /** Set when nothing but the remote's URL vouches for a host other than github.com. */
  readonly unvouchedHost?: string;
}

export interface AddressSources {
  readonly configuredName?: RepositoryName;
  readonly configuredUrl?: string;
  readonly remoteUrl?: string;
  readonly env: Env;
}

const GITHUB_COM = 'https://github.com';
const OTHER_FORGES = /(?:^|\.)(?:gitlab\.com|bitbucket\.org|azure\.com|visualstudio\.com|codeberg\.org)$/;

export function parseRepositoryName(text: string): RepositoryName | undefined {
  const [, owner, name] = /^\/*([\w.-]+)\/([\w.-]+?)(?:\.git)?\/*$/.exec(text.trim()) ?? [];
  return owner && name ? { owner, name } : undefined;
}

export function parseRemote(remoteUrl: string): (RepositoryName & { server: string }) | undefined {
  const address = remoteUrl.includes('://') ? remoteUrl : remoteUrl.replace(/^([^/:]{2,}):\/?/, 'ssh://$1/');
  if (!/^(?:https?|git|ssh|git\+ssh):\/\//i.test(address) || !URL.canParse(address)) return undefined;
  const url = new URL(address);
  const host = url.hostname.toLowerCase();
  const name = parseRepositoryName(url.pathname);
  if (!name || OTHER_FORGES.test(host)) return undefined;
  if (/^(?:www\.|ssh\.)?github\.com$/.test(host)) return { ...name, server: GITHUB_COM };
  // An SSH port says nothing about where the web server listens.
  return { ...name, server: url.protocol.startsWith('http') ? url.origin : `https://${host}` };
}

/** The API and web addresses of a server, given either of them. */
export function serverAt(address: string): { api: string; server: string } {
  const url = new URL(address);
  const cloud = /^(?:api\.|www\.)?(github\.com|[^.]+\.ghe\.com)$/.exec(url.hostname)?.[1];
  if (cloud) return { api: `https://api.${cloud}`, server: `https://${cloud}` };
  const path = url.pathname.replace(/\/+$/, '');
  const server = url.origin + path.replace(/\/(?:api\/v3|api\/graphql|api|graphql)$/, '');
  return { api: /(?<!\/api)\/graphql$/.test(path) ? server : `${server}/api/v3`, server };
}

function urlVariable(env: Env, name: string): string | undefined {
  const value = variable(env, name)?.replace(/\/+$/, '');
  if (value === undefined || (/^https?:\/\//.test(value) && URL.canParse(value))) return value;
  throw new UserError(
    `${name} is not a web address.`,
    'Set it to one that starts with https://, or unset it.',
  );
}

function findServer({ configuredUrl, env }: AddressSources, remoteServer: string | undefined) {
  if (configuredUrl) return serverAt(configuredUrl);
  const api = urlVariable(env, 'GITHUB_API_URL');
  const named = urlVariable(env, 'GITHUB_SERVER_URL');
  if (api) return { api, server: named ?? remoteServer ?? serverAt(api).server };
  const found = serverAt(remoteServer ?? named ?? GITHUB_COM);
  const vouched = found.server === GITHUB_COM || found.server === named;
  return vouched ? found : { ...found, unvouchedHost: new URL(found.server).host };
}

/** Which repository this is and where its server is, or undefined if nothing names one. */
export function locateRepository(sources: AddressSources): Repository | undefined {
  const remote = sources.remoteUrl === undefined ? undefined : parseRemote(sources.remoteUrl);
  const found =
    sources.configuredName ?? remote ?? parseRepositoryName(variable(sources.env, 'GITHUB_REPOSITORY') ?? '');
  if (!found) return undefined;
  const { owner, name } = found;
  const { server, ...rest } = findServer(sources, remote?.server);
  return { owner, name, web: `${server}/${owner}/${name}`, ...rest };
}

export function fullName({ owner, name }: RepositoryName): string {
  return `${owner}/${name}`;
}
