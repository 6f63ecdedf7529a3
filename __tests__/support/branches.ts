import { notesProject } from './notes.js';

/**
 * A project whose history is written as a story and built by one run of git, when the notes are first asked
 * for. It starts with v1.0.0 on main. Steps name commits by the handles that `commit` gives, and `{handle}` in a
 * message stands for that commit's hash.
 */
export async function story(settings = {}) {
  const { github, repo, notes: readNotes } = await notesProject(settings);
  const tips = new Map([['main', repo.head()]]);
  const steps = [];
  const hashes = new Map();
  const pulls = [];
  let clock = 1_700_100_000;
  const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`;
  const hash = (handle) => hashes.get(handle) ?? handle;
  const filesOf = new Map();
  const messageOf = new Map();

  /** A branch that does not exist yet starts at `from`, or else at main. */
  function commit(message, { on = 'main', from, merge, files, tag, author = 'Tester' } = {}) {
    const handle = `:${filesOf.size + 1}`;
    const parent = from === null ? undefined : (from ?? tips.get(on) ?? tips.get('main'));
    filesOf.set(handle, files ?? (merge ? {} : { [`work/${filesOf.size}.txt`]: `${handle}\n` }));
    messageOf.set(handle, message);
    const who = `${author.includes('<') ? author : `${author} <tester@example.invalid>`} ${(clock += 60)} +0000`;
    steps.push({
      handle,
      on,
      parent,
      merge: tips.get(merge) ?? merge,
      message,
      who,
      tags: [tag ?? []].flat(),
    });
    tips.set(on, handle);
    return handle;
  }

  /** Tells GitHub of a pull request that was merged just now, as the last of the commits. */
  function merged(number, commits, fields = {}) {
    pulls.push({ number, commits, mergedAt: new Date(clock * 1000).toISOString(), ...fields });
    return commits.at(-1);
  }

  /** Merges a pull request on a branch as one commit. */
  function squash(number, { title = `Pull ${number}`, on = 'main', text = '', files, tag, ...fields } = {}) {
    const squashed = commit(`${title} (#${number})\n\n${text}`, { on, files, tag });
    return merged(number, [squashed], { title, baseRefName: on, ...fields });
  }

  /** `git cherry-pick -x`, or the same patch under another message. */
  function pick(original, { message, ...options }) {
    const traced = `${messageOf.get(original)}\n\n(cherry picked from commit {${original}})`;
    return commit(message ?? traced, { files: filesOf.get(original), ...options });
  }

  function revert(original, options = {}) {
    const subject = messageOf.get(original).split('\n')[0];
    return commit(`Revert "${subject}"\n\nThis reverts commit {${original}}.`, options);
  }

  /** A message can only name a hash that an earlier run of git has made. */
  function build() {
    while (steps.length > 0) {
      const isWaiting = ({ message }) =>
        [...message.matchAll(/\{(:\d+)\}/g)].some(([, at]) => !hashes.has(at));
      const ready = steps.splice(0, steps.some(isWaiting) ? steps.findIndex(isWaiting) : steps.length);
      const stream = ready.flatMap(({ handle, on, parent, merge, message, who, tags }) => [
        `commit refs/heads/${on}\nmark ${handle}\ncommitter ${who}\n`,
        data(message.replace(/\{(:\d+)\}/g, (_, at) => hash(at))),
        parent ? `from ${hash(parent)}\n` : '',
        merge ? `merge ${hash(merge)}\n` : '',
        ...Object.entries(filesOf.get(handle)).map(([name, text]) => `M 644 inline ${name}\n${data(text)}`),
        ...tags.map((tag) => `\nreset refs/tags/${tag}\nfrom ${handle}\n`),
        `\nget-mark ${handle}\n`,
      ]);
      const made = repo.gitWith(stream.join(''), 'fast-import', '--quiet', '--force').split('\n');
      ready.forEach(({ handle }, index) => hashes.set(handle, made[index]));
    }
    for (const { number, commits, messages, ...fields } of pulls.splice(0)) {
      github.pull(number, {
        commits: commits.map(hash),
        mergeCommit: hash(commits.at(-1)),
        messages: messages?.map((message) => message.replace(/\{(:\d+)\}/g, (_, at) => hash(at))),
        ...fields,
      });
    }
  }

  /** The notes of a version in the full clone. */
  function notes(version, ...args) {
    build();
    return readNotes([...(version ? ['--build-version', version] : []), ...args]);
  }

  /** The same, having checked that a depth-1 checkout of `ref` gives the very same report. */
  async function notesAnywhere(ref, version, ...args) {
    const full = await notes(version, ...args);
    const flags = [...(version ? ['--build-version', version] : []), ...args];
    const shallow = await readNotes(flags, repo.shallowCheckout(ref));
    if (JSON.stringify(shallow.json) === JSON.stringify(full.json)) return full;
    throw new Error(
      `A depth-1 checkout gives other notes:\n${shallow.stderr}${shallow.stdout}\n${full.stdout}`,
    );
  }

  return { github, repo, commit, merged, squash, pick, revert, build, hash, notes, notesAnywhere };
}
