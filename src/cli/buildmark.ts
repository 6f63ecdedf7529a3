import { CONFIG_NAME, loadConfig } from '../notes/config/load.js';
import { makeNotes } from '../notes/job.js';
import { PRESETS } from '../notes/options.js';
import { renderNotes } from '../notes/report/document.js';
import { UserError } from '../runtime/errors.js';
import { notesOptions } from '../settings/notes.js';
import { jsonText } from '../text/words.js';
import { writeFiles } from '../text/write.js';
import type { Command } from './command.js';
import type { FlagTable } from './flags.js';
import { PDF_FLAGS, writeNotesPdf } from './pdf.js';

const FLAGS = {
  'build-version': { value: 'version', help: 'The version being built. Default: the version tag on HEAD.' },
  report: { value: 'file', help: 'Write the report there instead of to stdout.' },
  changelog: { value: 'file', help: "Put this version's entry into that Keep a Changelog file." },
  'report-depth': { value: 'n', also: ['--depth'], help: 'Heading level of the title, 1 to 5.' },
  'include-known-issues': { help: 'Add the bugs that this version is known to have.' },
  'include-commits': { help: 'Also list commits that came through no pull request.' },
  preset: { value: 'buildmark|conventional', help: 'Ready-made sections and rules.' },
  'next-version': { help: 'Print only the version that the changes call for, or nothing if there are none.' },
  connector: {
    value: 'auto|github|azure-devops|git',
    help: 'Where items come from. git needs no token or network.',
  },
  from: { value: 'ref', help: 'Start the range there instead of at the previous version.' },
  to: { value: 'ref', help: 'End the range there.' },
  history: {
    value: 'auto|tags|ancestors',
    help: 'The baseline: tags needs no release; ancestors takes no side branch.',
  },
  path: { value: 'pathspec', repeats: true, help: 'Only changes that touch it. Repeatable.' },
  config: { value: 'file', help: `The configuration. Default: ${CONFIG_NAME}, if there is one.` },
  ...PDF_FLAGS,
} satisfies FlagTable;

export const command: Command<keyof typeof FLAGS> = {
  about: 'Writes build notes: what changed in a version, which bugs it fixes, and which it is known to have.',
  flags: FLAGS,
  defaultFile: CONFIG_NAME,
  examples: [
    'buildmark --connector git',
    'buildmark --build-version v1.2.0 --report notes.md --include-known-issues',
    'buildmark --build-version api-v2.0.0 --path services/api --json notes.json',
  ],

  async lint({ flags, dir, host }) {
    const config = await loadConfig(dir, flags.path('config'), host.log, flags.choice('preset', PRESETS));
    host.log.info(
      config ? 'The configuration is valid.' : `There is no ${CONFIG_NAME} to check; the defaults apply.`,
    );
  },

  async run(run) {
    const { flags, dir, host, terminal } = run;
    const options = {
      ...notesOptions(flags, dir),
      paths: flags.all('path'),
      depth: flags.depth('report-depth'),
      seeksVersion: flags.boolean('next-version'),
    };
    const json = flags.path('json');
    const notes = await makeNotes(options, host);
    const { report, depth, file, nextVersion } = notes;
    if (options.seeksVersion && nextVersion instanceof UserError) throw nextVersion;
    await writeNotesPdf(run, notes);
    await writeFiles([
      { path: file, content: () => renderNotes(report, depth) },
      { path: json, content: () => jsonText(report) },
      ...notes.changelog,
    ]);
    if (file !== undefined) host.log.info(`Wrote the build notes to ${file}.`);
    if (options.seeksVersion)
      terminal.print(typeof nextVersion === 'string' && nextVersion ? `${nextVersion}\n` : '');
    else if (file === undefined) terminal.print(renderNotes(report, depth));
  },
};
