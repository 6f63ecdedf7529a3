import { join } from 'node:path';
import { RELEASE_BODY_LIMIT } from '../github/release.js';
import { makeNotes, type Notes } from '../notes/job.js';
import { renderNotes } from '../notes/report/document.js';
import { jsonText } from '../text/words.js';
import { writeFiles } from '../text/write.js';
import { fit } from './fit.js';
import { recordDocument, type Step } from './step.js';

export async function runNotes(step: Step): Promise<Notes> {
  const notes = await makeNotes(step.inputs.notes, step.host);
  const { report, depth, nextVersion, file = join(step.folder, 'build-notes.md') } = notes;
  const json = join(step.folder, 'build-notes.json');
  await writeFiles([
    { path: file, content: () => renderNotes(report, depth) },
    { path: json, content: () => jsonText(report) },
    ...notes.changelog,
  ]);
  recordDocument(step, file, 'notes-path', 'report-path');
  recordDocument(step, json, 'notes-json-path');
  step.outputs
    .set(
      'notes',
      fit((most) => renderNotes(report, depth, most), RELEASE_BODY_LIMIT),
    )
    .set('version', report.version)
    .set('previous-version', report.previousVersion ?? '')
    .set('next-version', typeof nextVersion === 'string' ? nextVersion : '')
    .set('prerelease', report.prerelease);
  if (typeof nextVersion !== 'string')
    step.log.info(`The output next-version is empty. ${nextVersion.problem}`);
  step.summaries.push((most) => renderNotes(report, 2, most));
  return notes;
}
