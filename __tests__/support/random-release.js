import { picker } from '../simulator/seeds.js';

/**
 * Plays a seeded release on a `story`, and gives what is known to have become of each commit on main, by its handle:
 * `shown`, `hidden` by a rule, `pushed` with no pull request, `reverted`, `released` or a plain `merge`.
 */
export function playRelease({ commit, merged, squash }, seed) {
  const pick = picker(seed);
  const fates = new Map();
  /** The changes on main that could still be reverted or backported, each with a file of its own. */
  const standing = [];
  let serial = 0;
  const files = Object.fromEntries(Array.from({ length: 60 }, (_, index) => [`f${index + 1}.c`, 'old\n']));
  commit('Stable', { on: 'stable', from: commit('Start', { files, tag: 'v1.1.0' }), files: {} });

  const next = () => ({ number: ++serial, files: { [`f${serial}.c`]: `new ${serial}\n` } });
  const note = (handle, fate) => fates.set(handle, fate) && handle;

  function single(on = 'main') {
    const { number, files: own } = next();
    const title = pick([`Change ${number}`, `fix: bug ${number}`, `chore: tidy ${number}`]);
    const handle = squash(number, { title, files: own, on });
    note(handle, title.startsWith('chore') ? 'hidden' : 'shown');
    return { handle, number, title, files: own };
  }

  /** A branch of its own commits and, unless it is deep already, of other pull requests. */
  function branch(on, depth) {
    const { number } = next();
    const name = `topic-${number}`;
    const from = on === 'main' ? undefined : on;
    const start = (message) =>
      commit(message, { on: name, from: from && own.length === 0 ? tips.get(from) : undefined });
    const own = [];
    own.push(note(start('Draft'), 'shown'));
    tips.set(name, own[0]);
    if (depth < 2 && pick([true, false])) own.push(branch(name, depth + 1));
    if (pick([true, false])) own.push(single(name).handle);
    own.push(note(start(`Polish (#${number})`), 'shown'));
    const merge = commit(`Merge pull request #${number} from acme/${name}\n\nTopic ${number}`, {
      on,
      merge: name,
    });
    tips.set(on, merge);
    return merged(number, [...own, note(merge, 'shown')], {
      title: `Topic ${number}`,
      baseRefName: on,
      headRefName: name,
    });
  }
  const tips = new Map();

  const taken = () => standing.splice(standing.indexOf(pick(standing)), 1)[0];
  const STEPS = {
    squash: () => standing.push(single()),
    merge: () => branch('main', 0),
    push: () => note(commit(`Pushed ${next().number}`), 'pushed'),
    borrowNumber: () =>
      standing.length > 0 && note(commit(`Unrelated ${next().number} (#${pick(standing).number})`), 'pushed'),
    advisory: () => note(commit(`Merge commit from fork\n\nHarden ${next().number}`), 'shown'),
    catchUp() {
      const name = `local-${next().number}`;
      note(commit(`Pushed ${serial}`, { on: name }), 'pushed');
      note(commit("Merge remote-tracking branch 'origin/main'", { merge: name }), 'merge');
    },
    revert() {
      const { handle, title, files: own } = taken() ?? {};
      if (!handle) return;
      const text = pick([`This reverts commit {${handle}}.`, '']);
      const inverse = { [Object.keys(own)[0]]: 'old\n' };
      const by = squash(next().number, {
        title: text ? `Revert "${title}"` : pick([`Revert "${title}"`, `Simplify ${serial}`]),
        text,
        files: inverse,
      });
      for (const one of [handle, by]) note(one, 'reverted');
    },
    backport() {
      const { handle, number, title, files: own } = taken() ?? {};
      if (!handle) return;
      const messages = [
        `${title} (#${number})`,
        `Port ${number}\n\n(cherry picked from commit {${handle}})`,
        `Port ${number}`,
      ];
      commit(pick(messages), { on: 'stable', files: own });
      note(handle, 'released');
    },
  };
  const kinds = ['squash', 'squash', 'squash', ...Object.keys(STEPS)];
  for (let step = 0; step < 14 && serial < 50; step++) STEPS[pick(kinds)]();
  commit('Release', { on: 'stable', tag: 'v1.1.1' });
  single();
  return fates;
}
