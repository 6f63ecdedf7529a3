import { describe, expect, test } from '@jest/globals';
import { buildmark } from '../support/commands.js';
import { TOKEN } from '../support/github.js';
import { controls, notesProject } from '../support/notes.js';
import { Folder } from '../support/repo.js';

describe('sections and rules', () => {
  test('the first rule that matches wins, and an unmatched item goes to the first section', async () => {
    const { repo, github, mergePull, notes } = await notesProject();
    repo.write({
      '.buildmark.yaml': `
sections: [{ id: main, title: Main }, { id: deps, title: Updates }, { id: tasks, title: Tasks }]
rules:
  - { match: { label: [Dependencies, renovate] }, route: deps }
  - { match: { label: chore }, route: suppressed }
  - { match: { label: ui, work-item-type: task }, route: tasks }
  - { match: { label: documentation }, route: tasks }
`,
    });
    github.issue(10, { type: 'Task', labels: ['UI'] });
    github.issue(11, { type: 'Task' });
    mergePull(1, { labels: ['chore', 'dependencies'] });
    mergePull(2, { labels: ['chore'] });
    mergePull(3, { labels: ['chore'], body: controls('visibility: public') });
    mergePull(4, { closes: [10, 11] });
    mergePull(5, { title: 'docs: by type' });
    mergePull(6, { labels: ['bug'] });
    expect((await notes()).sections).toEqual({ main: [3, 11, 6], deps: [1], tasks: [10, 5] });
  });

  test('a route may name no section, or none at all, or SUPPRESSED', async () => {
    const { repo, mergePull, notes } = await notesProject();
    repo.write({
      '.buildmark.yaml': `rules:
  - { match: { label: ui }, route: panel }
  - { match: { label: never }, route: unused }
  - { match: { label: minor } }
  - { route: SUPPRESSED }
`,
    });
    mergePull(1, { labels: ['ui'] });
    mergePull(2, { labels: ['minor', 'bug'] });
    mergePull(3);
    const { sections, json, stderr } = await notes();
    expect(sections).toEqual({ changes: [2], 'bugs-fixed': [], panel: [1] });
    expect(json.sections[2].title).toBe('panel');
    expect(stderr.match(/:\d+:\d+: warning: no section has the id '\w+'/g)).toHaveLength(2);
  });

  test('rules with no sections use the two usual ones', async () => {
    const { repo, mergePull, notes } = await notesProject();
    repo.write({ '.buildmark.yaml': 'rules: [{ match: { label: regression }, route: bugs-fixed }]' });
    mergePull(1, { labels: ['regression'] });
    mergePull(2);
    expect(await notes()).toMatchObject({ bugs: [1], changes: [2] });
  });
});

describe('settings', () => {
  test('name the server, the repository and the report, and flags win', async () => {
    const { repo, github, mergePull } = await notesProject();
    mergePull(1);
    repo.git('remote', 'remove', 'origin');
    repo.write({
      '.buildmark.yaml': `
connector: { type: GitHub, github: { owner: acme, repo: widget, base-url: '${github.url}/api/v3' } }
report: { file: out\\notes.md, depth: 2, include-known-issues: yes }
`,
    });
    await buildmark(repo, [], { GH_TOKEN: TOKEN });
    expect(repo.read('out/notes.md')).toMatch(
      new RegExp(`^## Build Report[^]*${github.url}/acme/widget/pull/1[^]*### Known Issues`),
    );
    await buildmark(repo, ['--report', 'other.md', '--depth', '4'], { GH_TOKEN: TOKEN });
    expect(repo.read('other.md')).toMatch(/^#### Build Report/);
  });

  test('--lint reports every problem with its position', async () => {
    const folder = new Folder({
      '.buildmark.yaml': `connector:
  type: gitlab
  github: { owner: acme }
report: { depth: 9 }
sections:
  - { id: changes }
  - { id: changes, title: Again }
rules:
  - { match: { lable: x }, route: chnges }
`,
    });
    const { code, stderr } = await buildmark(folder, ['--lint']);
    expect(code).toBe(1);
    expect(stderr.split('\n').slice(0, -2)).toEqual([
      ".buildmark.yaml:2:9: error: 'type' must be github, azure-devops or git.",
      ".buildmark.yaml:4:18: error: 'depth' must be a whole number from 1 to 5.",
      ".buildmark.yaml:6:5: error: 'title' is missing.",
      ".buildmark.yaml:7:11: error: duplicate id 'changes', first used on line 6. Rename one.",
      ".buildmark.yaml:9:16: error: unknown key 'lable'. Did you mean label?",
      ".buildmark.yaml:9:35: warning: no section has the id 'chnges', so one is made. Did you mean changes?",
    ]);
  });

  test('an empty or absent file is fine, unless it was named', async () => {
    const codes = [new Folder({ '.buildmark.yaml': '# nothing yet\n' }), new Folder()].map(
      async (folder) => (await buildmark(folder, ['--lint'])).code,
    );
    expect(await Promise.all(codes)).toEqual([0, 0]);
    expect((await buildmark(new Folder(), ['--lint', '--config', 'gone.yaml'])).stderr).toMatch(
      /gone\.yaml does not exist/,
    );
  });
});
