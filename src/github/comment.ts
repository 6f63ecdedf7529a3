import type { Client } from './client.js';

export const COMMENT_LIMIT = 65_536;

/** Keeps a single comment on a pull request: the one of ours that begins with the marker. */
export async function keepComment(client: Client, pull: number, marker: string, text: string): Promise<void> {
  const { rest, paginate } = client.octokit;
  const body = `${marker}\n${text}`;
  await client.persist('pull-requests: write', async () => {
    const comments = await paginate(rest.issues.listComments, {
      ...client.repo,
      issue_number: pull,
      per_page: 100,
    });
    const marked = comments.filter((comment) => comment.body?.startsWith(marker));
    // Anyone can type the marker. A person's comment is ours only if the token is that person's.
    const viewer = marked.some(({ user }) => user?.type === 'User')
      ? await rest.users.getAuthenticated().catch(() => undefined)
      : undefined;
    const ours = marked.find(({ user }) =>
      viewer ? user?.login === viewer.data.login : user?.type !== 'User',
    );
    if (!ours) await rest.issues.createComment({ ...client.repo, issue_number: pull, body });
    else if (ours.body?.trim() !== body.trim()) {
      await rest.issues.updateComment({ ...client.repo, comment_id: ours.id, body });
    }
  });
}
