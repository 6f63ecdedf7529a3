import { UserError } from '../runtime/errors.js';

/** One field of `repository`. Many are sent as a single query. */
export interface Lookup {
  readonly permission: string;
  /** Equal for lookups that ask the same. */
  readonly key: string;
  readonly field: (query: QueryParts) => string;
}

export interface QueryParts {
  /** Passes a value as a variable, so that it never becomes query text. */
  readonly arg: (type: string, value: unknown) => string;
  readonly pageSize: number;
  /** `issueType { name }`, or nothing on a server that lacks the field. */
  readonly issueType: string;
}

export interface Page<T> {
  readonly nodes: readonly (T | null)[] | null;
  readonly pageInfo: { readonly hasNextPage: boolean; readonly endCursor: string | null };
}

/** A paged field. `filter` holds further arguments. */
export function connection(
  query: QueryParts,
  name: string,
  nodeFields: string,
  { after, first = query.pageSize, filter = '' }: { after?: string; first?: number; filter?: string } = {},
): string {
  const args = [`first: ${first}`, after !== undefined && `after: ${query.arg('String', after)}`, filter];
  return `${name}(${args.filter(Boolean).join(', ')}) { nodes { ${nodeFields} } pageInfo { hasNextPage endCursor } }`;
}

export function nodesOf<T>(page: Page<T> | null | undefined): T[] {
  return (page?.nodes ?? []).filter((node) => node !== null);
}

/** Every node of a list, given its first page and the way to a later one. */
export async function allNodes<T>(
  first: Page<T> | null | undefined,
  next: (after: string) => Promise<Page<T> | null | undefined>,
): Promise<T[]> {
  const nodes = nodesOf(first);
  const cursors = new Set<string>();
  for (let page = first; page?.pageInfo.hasNextPage;) {
    const cursor = page.pageInfo.endCursor;
    page = cursor === null || cursors.has(cursor) ? undefined : await next(cursor);
    if (!page || cursor === null)
      throw new UserError('GitHub broke off a list before its end.', 'Run again.');
    cursors.add(cursor);
    nodes.push(...nodesOf(page));
  }
  return nodes;
}

export function buildQuery(lookups: readonly Lookup[], shape: Omit<QueryParts, 'arg'>) {
  const variables: Record<string, unknown> = {};
  const declarations = ['$owner: String!', '$name: String!'];
  const arg = (type: string, value: unknown) => {
    const name = `v${declarations.length}`;
    variables[name] = value;
    declarations.push(`$${name}: ${type}`);
    return `$${name}`;
  };
  const fields = lookups.map((lookup, index) => `${aliasOf(index)}: ${lookup.field({ ...shape, arg })}`);
  const body = `repository(owner: $owner, name: $name) {\nnameWithOwner\n${fields.join('\n')}\n}`;
  return { text: `query (${declarations.join(', ')}) { ${body} }`, variables };
}

export function aliasOf(index: number): string {
  return `f${index}`;
}
