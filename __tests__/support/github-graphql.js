import { buildClientSchema, execute, parse, validate } from 'graphql';
import { readFileSync } from 'node:fs';
import { priceQuery } from './graphql-cost.js';

const SCHEMA_FILE = new URL('../../node_modules/@octokit/graphql-schema/schema.json', import.meta.url);

/** What each older Enterprise Server lacks. */
const LACKING = {
  3.16: ['Issue.issueType', 'Repository.issueTypes', 'IssueFilters.type'],
  3.17: ['Repository.issueTypes', 'IssueFilters.type'],
};

const schemas = new Map();

function schemaOf(server) {
  if (!schemas.has(server)) {
    const introspection = JSON.parse(readFileSync(SCHEMA_FILE, 'utf8'));
    for (const type of introspection.__schema.types) {
      for (const key of ['fields', 'inputFields']) {
        type[key] &&= type[key].filter(({ name }) => !LACKING[server]?.includes(`${type.name}.${name}`));
      }
    }
    schemas.set(server, buildClientSchema(introspection, { assumeValid: true }));
  }
  return schemas.get(server);
}

function fail(type, message) {
  throw Object.assign(new Error(message), { type });
}

export const forbidden = () => fail('FORBIDDEN', 'Resource not accessible by integration');

export function page(items, { first, after }, toNode = (item) => item) {
  const start = after ? Number(atob(after)) : 0;
  const nodes = items.slice(start, start + first).map(toNode);
  return {
    nodes,
    totalCount: items.length,
    pageInfo: { hasNextPage: start + first < items.length, endCursor: btoa(String(start + nodes.length)) },
  };
}

const LONG_AGO = '2020-01-01T00:00:00Z';

function withBranches(pull) {
  const { number, mergedAt = LONG_AGO } = pull;
  const branches = { baseRefName: 'main', headRefName: `pull-${number}`, isCrossRepository: false };
  return { ...branches, mergedAt, updatedAt: mergedAt, ...pull };
}

function repositoryOf(model) {
  const needs = (permission, value) => (model.denied.includes(permission) ? forbidden() : value);
  const found = (value) => value ?? fail('NOT_FOUND', 'Could not resolve to a node with that number.');
  const owner = (nameWithOwner) => ({
    nameWithOwner,
    defaultBranchRef: { name: model.defaultBranch ?? 'main' },
  });
  const ticket = ({ labels = [], body = '', author = 'contributor', repository = model.name, ...rest }) => ({
    createdAt: LONG_AGO,
    ...rest,
    body,
    // An app's login has no [bot] in GraphQL.
    author: author && {
      __typename: author.endsWith('[bot]') ? 'Bot' : 'User',
      login: author.replace('[bot]', ''),
    },
    labels: (args) => page(labels, args, (name) => ({ name })),
    repository: owner(repository),
    baseRepository: owner(repository),
  });
  const issue = ({ state = 'OPEN', type, closer, ...rest }) => ({
    ...ticket(rest),
    state,
    issueType: type && { name: type },
    closedByPullRequestsReferences: (args) => {
      const isListed = ({ closes, mergeCommit }) =>
        closes?.includes(rest.number) && (args.includeClosedPrs || !mergeCommit);
      return page([...model.pulls.values()].filter(isListed), args, pull);
    },
    timelineItems: () => ({
      nodes:
        state === 'OPEN'
          ? []
          : [
              {
                __typename: 'ClosedEvent',
                closer: closer && { __typename: 'Commit', oid: closer, repository: owner(model.name) },
              },
            ],
    }),
  });
  const pull = ({ closes = [], mergeCommit, subject, messages = [], ...rest }) => ({
    commits: (args) => page(messages, args, (message) => ({ commit: { message } })),
    ...ticket(withBranches(rest)),
    merged: Boolean(mergeCommit),
    mergeCommit: mergeCommit && {
      oid: mergeCommit,
      messageHeadline: subject ?? `${rest.title} (#${rest.number})`,
    },
    closingIssuesReferences: (args) =>
      page(closes, args, (entry) => {
        if (entry.denial) return Promise.resolve().then(() => fail('FORBIDDEN', entry.denial));
        return needs('issues', issue(typeof entry === 'number' ? model.issues.get(entry) : entry));
      }),
  });
  const release = ({ tag_name, draft }) => ({ tagName: tag_name, isDraft: draft });
  const issues = [...model.issues.values()];
  let everyPull;
  const allPulls = () => (everyPull ??= [...model.pulls.values()].map(withBranches));
  const named = (names, args) => page([...new Set(names)].filter(Boolean), args, (name) => ({ name }));
  return {
    nameWithOwner: model.name,
    object: ({ oid, expression }) => ({
      __typename: 'Commit',
      associatedPullRequests: (args) => {
        const commit = oid ?? [...model.index.keys()].find((hash) => hash.startsWith(expression));
        return needs('pull-requests', page(model.index.get(commit) ?? [], args, pull));
      },
    }),
    pullRequest: ({ number }) => needs('pull-requests', pull(found(model.pulls.get(number)))),
    pullRequests(args) {
      const isWanted = (node) =>
        (!args.states || args.states.includes(node.mergeCommit ? 'MERGED' : 'OPEN')) &&
        ['baseRefName', 'headRefName'].every((key) => !args[key] || args[key] === node[key]);
      const pulls = allPulls().filter(isWanted);
      if (args.orderBy?.field === 'UPDATED_AT') pulls.sort((a, b) => a.updatedAt.localeCompare(b.updatedAt));
      return needs(
        'pull-requests',
        page(args.orderBy?.direction === 'DESC' ? pulls.reverse() : pulls, args, pull),
      );
    },
    issue: ({ number }) => needs('issues', issue(found(model.issues.get(number)))),
    issues(args) {
      const isWanted = ({ labels = [], type }) =>
        (!args.labels || labels.some((label) => args.labels.includes(label))) &&
        (!args.filterBy?.type || type === args.filterBy.type);
      return needs('issues', page(issues.filter(isWanted), args, issue));
    },
    labels: (args) =>
      named(
        issues.flatMap(({ labels }) => labels),
        args,
      ),
    issueTypes: (args) =>
      named(
        issues.map(({ type }) => type),
        args,
      ),
    releases: (args) => page(model.releases.toReversed(), args, release),
    release: ({ tagName }) => model.releases.filter(({ tag_name }) => tag_name === tagName).map(release)[0],
  };
}

/** Runs a query against GitHub's published schema, and gives the reply with its price in points. */
export async function answerQuery(model, { query, variables }) {
  const schema = schemaOf(model.server);
  const document = parse(query);
  const invalid = validate(schema, document);
  if (invalid.length > 0)
    return { points: 0, reply: { errors: invalid.map(({ message }) => ({ message })) } };
  const points = priceQuery(schema, document, variables);
  const repository = ({ owner, name }) =>
    [model.name, model.formerName].includes(`${owner}/${name}`)
      ? (model.extendRepository ?? ((node) => node))(repositoryOf(model))
      : fail('NOT_FOUND', 'Could not resolve to a Repository.');
  const { data, errors } = await execute({
    schema,
    document,
    variableValues: variables,
    rootValue: { repository },
  });
  return {
    points,
    reply: {
      data,
      errors: errors?.map(({ message, path, originalError }) => ({
        type: originalError?.type,
        path,
        message,
      })),
    },
  };
}
