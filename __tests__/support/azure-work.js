import { choice, list, PROJECT_ID, Refusal, REPOSITORY_ID } from './azure-model.js';

const MOST_IN_BATCH = 200;
const MOST_IN_QUERY = 20_000;

const reference = (azure, id) => ({ id, url: `${azure.collection}/_apis/wit/workItems/${id}` });
const same = (a, b) => a.toLowerCase() === b.toLowerCase();

function relationsOf(azure, { id, commits = [] }) {
  const link = (kind, repository, name) => ({
    rel: 'ArtifactLink',
    url: `vstfs:///Git/${kind}/${PROJECT_ID}%2F${repository}%2F${name}`,
  });
  const pulls = [...azure.pulls.values()].filter(({ workItems }) => workItems.includes(id));
  const links = [
    ...pulls.map((pull) => link('PullRequestId', pull.repository ? PROJECT_ID : REPOSITORY_ID, pull.id)),
    ...commits.map((commit) => link('Commit', REPOSITORY_ID, commit)),
  ];
  return links.length > 0 ? links : undefined;
}

function readBatch(azure, { body: { ids, errorPolicy = 'fail', fields, $expand } }) {
  if (fields) throw new Error('naming fields is not modelled');
  if (ids.length === 0 || ids.length > MOST_IN_BATCH)
    throw new Refusal(400, 'WorkItemPageSizeExceededException', 'VS403474: The limit is 200 work items.');
  if (ids.some((id) => id >= 2 ** 31)) throw new Refusal(400, 'ArgumentException', 'An id is not an Int32.');
  const items = ids.map((id) => {
    const item = azure.workItems.get(id);
    const relations =
      item && choice(['none', 'relations'], $expand) === 'relations' ? relationsOf(azure, item) : undefined;
    if (item && !item.hidden) return { ...reference(azure, id), rev: 1, fields: item.fields, relations };
    if (choice(['notSet', 'fail', 'omit'], errorPolicy) === 'omit') return null;
    throw new Refusal(
      404,
      'WorkItemUnauthorizedAccessException',
      `TF401232: Work item ${id} does not exist.`,
    );
  });
  return list(items);
}

function queryArtifacts(azure, { body: { artifactUris } }) {
  const start = `vstfs:///Git/PullRequestId/${PROJECT_ID}%2F${REPOSITORY_ID}%2F`;
  const results = artifactUris.map((uri) => {
    const isKnown = azure.queriesPulls && same(uri.slice(0, start.length), start);
    const pull = isKnown ? azure.pulls.get(Number(uri.slice(start.length))) : undefined;
    const isLinked = ({ commits = [] }) =>
      commits.some((commit) => same(uri, `vstfs:///Git/Commit/${PROJECT_ID}%2F${REPOSITORY_ID}%2F${commit}`));
    const ofCommit = [...azure.workItems.values()].filter(isLinked).map(({ id }) => id);
    return [uri, (pull?.workItems ?? ofCommit).map((id) => reference(azure, id))];
  });
  return { artifactUrisQueryResult: Object.fromEntries(results) };
}

const TEXT = "'(?:[^']|'')*'";
const CLAUSE = `\\[([\\w.]+)\\] (=|>|IN|UNDER) (\\d+|@project|${TEXT}|\\(${TEXT}(?:, ${TEXT})*\\))`;
const QUERY = new RegExp(
  `^SELECT \\[System.Id\\] FROM WorkItems WHERE (?:${CLAUSE} (?:AND )?)+ORDER BY \\[System.Id\\]$`,
  'i',
);

function isUnder(area, root) {
  return same(area, root) || area.toLowerCase().startsWith(`${root.toLowerCase()}\\`);
}

function testOf(azure, project, [, field, operator, operand]) {
  const quoted = operand.match(new RegExp(TEXT, 'g'))?.map((text) => text.slice(1, -1).replaceAll("''", "'"));
  const values = quoted ?? [operand === '@project' ? project : operand];
  if (operator === '>') return ({ id }) => id > Number(operand);
  if (operator !== 'UNDER') return ({ fields }) => values.some((value) => same(value, fields[field]));
  const test = ({ fields }) => isUnder(fields[field], values[0]);
  if ([...azure.workItems.values()].some(test)) return test;
  throw new Refusal(
    400,
    'VssPropertyValidationException',
    `TF51011: The area path does not exist: ${operand}.`,
  );
}

/** The project in the address gives `@project` its meaning, and narrows nothing. */
function runQuery(azure, { project, query, body }) {
  if (!QUERY.test(body.query))
    throw new Refusal(400, 'VssPropertyValidationException', 'TF51006: Bad query.');
  const tests = [...body.query.matchAll(new RegExp(CLAUSE, 'g'))].map((clause) =>
    testOf(azure, project, clause),
  );
  const found = [...azure.workItems.values()]
    .filter((item) => !item.hidden && tests.every((test) => test(item)))
    .sort((a, b) => a.id - b.id)
    .slice(0, Number(query.get('$top') ?? Infinity));
  if (found.length > MOST_IN_QUERY)
    throw new Refusal(400, 'WorkItemTrackingQueryResultSizeLimitExceededException', 'VS402337: Over 20000.');
  return {
    queryType: 'flat',
    queryResultType: 'workItem',
    workItems: found.map(({ id }) => reference(azure, id)),
  };
}

function listTypes(azure, { project }) {
  const asStates = (states) =>
    Object.entries(states).map(([name, category]) => ({ name, color: 'b2b2b2', category }));
  return list(
    Object.entries(azure.processes[project].types).map(([name, states]) => ({
      name,
      states: asStates(states),
    })),
  );
}

function listCategories(azure, { project }) {
  const category = (name, types) => ({
    name: `${name} Category`,
    referenceName: `Microsoft.${name}Category`,
    workItemTypes: types.map((type) => ({ name: type })),
  });
  return list([category('Task', ['Task']), category('Bug', azure.processes[project].bugs)]);
}

export const WORK_ROUTES = [
  { method: 'POST', path: /^wit\/workitemsbatch$/i, answer: readBatch },
  { method: 'POST', path: /^wit\/artifacturiquery$/i, answer: queryArtifacts, releasedIn: 7 },
  { method: 'POST', path: /^wit\/wiql$/i, answer: runQuery },
  { method: 'GET', path: /^wit\/workitemtypes$/i, answer: listTypes },
  { method: 'GET', path: /^wit\/workitemtypecategories$/i, answer: listCategories },
];
