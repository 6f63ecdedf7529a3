import { expectEqual, expectWithin } from './expect.js';
import { testPackage } from './package-test.js';
import type { Sandbox } from './sandbox.js';
import type { Suite } from './suite.js';

/** The fingerprints of two files that hold `int a;` and `int b;`, with each kind of line end. */
const LF = 'c86047c5121b307dd79abab76d9fc592053ed10b47dcad052a0c12c595dd7495';
const CRLF = '6f056bef579893e04a3c146383852a259ffb5c85397375b904b05ba88cdbb032';

const DEFINITION = `needs-review: ['**/*.c']
evidence-source: { type: fileshare, location: index.json }
reviews:
  - { id: Core, title: Core logic, paths: [src/], context: [design.md] }
`;

function indexOf(fingerprint: string, result = 'pass'): string {
  return JSON.stringify({
    reviews: [{ id: 'Core', fingerprint, date: '2026-01-15', result, file: 'core.pdf' }],
  });
}

/** A project whose one set is current. */
function makeProject(sandbox: Sandbox, folder = '.'): Promise<void> {
  const files = {
    '.reviewmark.yaml': DEFINITION,
    'index.json': indexOf(LF),
    'design.md': '',
    'src/a.c': 'int a;\n',
    'src/b.c': 'int b;\n',
  };
  return sandbox.write(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text])),
  );
}

async function expectStatus(sandbox: Sandbox, status: string, ...args: string[]): Promise<void> {
  await sandbox.run('reviewmark', ['--report', 'report.md', ...args]);
  expectWithin(
    'The report',
    await sandbox.read('report.md'),
    '# Review Report\n',
    `| Core | Core logic | ${status} |`,
  );
}

export const REVIEW_SUITE: Suite = {
  async ReviewMark_VersionDisplay(sandbox) {
    const { stdout } = await sandbox.run('reviewmark', ['--version']);
    expectEqual('The version', /^\d+\.\d+\.\d+\S*/.exec(stdout)?.[0], sandbox.host.version);
  },

  async ReviewMark_HelpDisplay(sandbox) {
    const { stdout } = await sandbox.run('reviewmark', ['--help']);
    expectWithin('The help', stdout, 'Usage: reviewmark', 'Options:', '--enforce', '--validate', 'Examples:');
  },

  async ReviewMark_ReviewPlanGeneration(sandbox) {
    await makeProject(sandbox);
    await sandbox.write({ 'extra.c': '' });
    await sandbox.run('reviewmark', ['--plan', 'plan.md']);
    const covered = '| src/a.c | ✅ Covered |\n| src/b.c | ✅ Covered |\n';
    expectWithin(
      'The plan',
      await sandbox.read('plan.md'),
      '# Review Plan\n',
      '\n## Core\n',
      LF,
      covered,
      '## Uncovered Files\n\n| File |\n| :--- |\n| extra.c |',
    );
  },

  async ReviewMark_ReviewReportGeneration(sandbox) {
    await makeProject(sandbox);
    const indexes = {
      '✅ Current': indexOf(LF),
      '❌ Failed': indexOf(LF, 'fail'),
      '⚠️ Stale': indexOf('0'.repeat(64)),
      '❌ Missing': '{"reviews":[]}',
    };
    for (const [status, index] of Object.entries(indexes)) {
      await sandbox.write({ 'index.json': index });
      await expectStatus(sandbox, status);
    }
  },

  async ReviewMark_IndexScan(sandbox) {
    await makeProject(sandbox);
    await sandbox.run('reviewmark', [
      '--form',
      'Core',
      '--outcome',
      'fail',
      '--date',
      '2026-01-15',
      '--output',
      'core.pdf',
    ]);
    await sandbox.run('reviewmark', ['--index', '*.pdf']);
    const { reviews } = JSON.parse(indexOf(LF, 'fail')) as { reviews: object[] };
    const expected = { reviews: reviews.map((entry) => ({ ...entry, wholeSet: true })) };
    expectEqual('The index', JSON.parse(await sandbox.read('index.json')), expected);
  },

  async ReviewMark_WorkingDirectoryOverride(sandbox) {
    await makeProject(sandbox, 'elsewhere');
    await expectStatus(sandbox, '✅ Current', '--dir', 'elsewhere');
  },

  async ReviewMark_Enforce(sandbox) {
    await makeProject(sandbox);
    await sandbox.run('reviewmark', ['--enforce']);
    await sandbox.write({ 'src/a.c': 'int c;\n' });
    expectWithin('The refusal', (await sandbox.run('reviewmark', ['--enforce'], 1)).stderr, 'Core is stale');
    await sandbox.write({ 'src/a.c': 'int a;\n', 'extra.c': '' });
    expectWithin(
      'The refusal',
      (await sandbox.run('reviewmark', ['--enforce'], 1)).stderr,
      'extra.c is uncovered',
    );
  },

  async ReviewMark_Elaborate(sandbox) {
    await makeProject(sandbox);
    const { stdout } = await sandbox.run('reviewmark', ['--elaborate', 'Core']);
    expectWithin(
      'The elaboration',
      stdout,
      'Core logic',
      LF,
      '## Context\n\n- `design.md`\n',
      '## Files\n\n- `src/a.c`\n- `src/b.c`\n',
    );
  },

  async ReviewMark_Lint(sandbox) {
    await makeProject(sandbox);
    await sandbox.run('reviewmark', ['--lint']);
    await sandbox.write({ '.reviewmark.yaml': `${DEFINITION}  - { id: Core, paths: [src/] }\n` });
    const { stderr } = await sandbox.run('reviewmark', ['--lint'], 1);
    expectWithin(
      'The list of problems',
      stderr,
      ":5:5: error: 'title' is missing",
      ":5:11: error: duplicate id 'Core'",
    );
  },

  async ReviewMark_DepthFlag(sandbox) {
    await makeProject(sandbox);
    await sandbox.run('reviewmark', ['--plan', 'plan.md', '--report', 'report.md', '--depth', '2']);
    const title = async (name: string) => (await sandbox.read(name)).split('\n')[0];
    expectEqual("The plan's title", await title('plan.md'), '## Review Plan');
    expectEqual("The report's title", await title('report.md'), '## Review Report');
  },

  async ReviewMark_Package(sandbox) {
    await makeProject(sandbox);
    await testPackage(sandbox);
  },

  async ReviewMark_Fingerprint(sandbox) {
    await makeProject(sandbox);
    expectWithin('The LF fingerprint', (await sandbox.run('reviewmark', ['--elaborate', 'Core'])).stdout, LF);
    // Swapped, so that a fingerprint that follows the order of names cannot pass both.
    await sandbox.write({ 'src/a.c': 'int b;\n', 'src/b.c': 'int a;\n' });
    await expectStatus(sandbox, '✅ Current', '--exact');
    await sandbox.write({ 'src/a.c': 'int a;\r\n', 'src/b.c': 'int b;\r\n' });
    expectWithin(
      'The CRLF fingerprint',
      (await sandbox.run('reviewmark', ['--elaborate', 'Core'])).stdout,
      CRLF,
    );
    await expectStatus(sandbox, '✅ Current');
    await expectStatus(sandbox, '⚠️ Stale', '--exact');
  },
};
