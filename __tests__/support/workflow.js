import { checkOut } from './checkouts.js';
import { runAction } from './run.js';

export const queriesOf = ({ github }) => github.requests.filter(({ url }) => url === '/graphql').length;

const WORKFLOW = {
  enforce: true,
  'changed-since': 'base',
  'definition-ref': 'base',
  'commit-status': 'Reviews',
};

/** What the runner would hand a run for this pull request now. A re-run gets the same again. */
export function eventOf(forge, pull, merge = pull.mergedInto(forge.branches[pull.base])) {
  return { number: pull.number, branch: pull.base, base: forge.branches[pull.base], head: pull.head, merge };
}

/** Runs the built action as the example workflow does, and gives the status that then stands on the head. */
export async function runWorkflow(forge, { number, branch, base, head, merge }, inputs = {}) {
  await forge.serve();
  const { github, server } = forge;
  for (const pull of forge.pulls) {
    const target = { __typename: 'Commit', oid: forge.branches[pull.base].hash };
    Object.assign(github.pulls.get(pull.number), { baseRef: { target } }, pull.fields?.());
  }
  forge.repo.git('update-ref', 'refs/pull/0/merge', merge.hash);
  const payload = {
    pull_request: {
      number,
      base: { ref: branch, sha: base.hash },
      head: { ref: `pull-${number}`, sha: head.hash },
    },
  };
  const asked = queriesOf(forge);
  const run = await runAction(
    checkOut(server, { ref: 'refs/pull/0/merge', credentials: false }),
    { ...WORKFLOW, ...inputs },
    { github, event: 'pull_request', payload, env: { GITHUB_SERVER_URL: server.url } },
  );
  const status = github.statuses.findLast(({ sha }) => sha === head.hash);
  return {
    ...run,
    state: status?.state,
    description: status?.description,
    queries: queriesOf(forge) - asked,
  };
}
