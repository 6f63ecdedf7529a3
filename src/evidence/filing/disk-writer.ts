import { existsSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { causeOf, errorCode, UserError } from '../../runtime/errors.js';
import { remove } from '../../runtime/locked-files.js';
import { isInside, realPath, relativePosix } from '../../text/paths.js';
import { INDEX_LIMIT, readIfPresent } from '../../text/read.js';
import { writeFiles } from '../../text/write.js';
import { diskStore } from '../stores/local-stores.js';
import { INDEX_NAME } from '../stores/store.js';
import { namesIndex, type NewFile, type EvidenceWriter } from './evidence-writer.js';

/** Of two people who add to a share at once, the second would write an index without the first one's review. */
async function whileLocked(indexFile: string, work: () => Promise<void>): Promise<void> {
  const lock = `${indexFile}.lock`;
  try {
    await mkdir(dirname(lock), { recursive: true });
    await writeFile(lock, '', { flag: 'wx' });
  } catch (error) {
    throw errorCode(error) === 'EEXIST' && existsSync(lock)
      ? new UserError(`Someone else is adding to ${indexFile}.`, `Try again; if nobody is, delete ${lock}.`)
      : new UserError(
          `Cannot write in ${dirname(lock)}: ${causeOf(error)}.`,
          'Check that you may write there.',
        );
  }
  try {
    await work();
  } finally {
    await remove(lock);
  }
}

/** `location` is the index or its folder. A folder is made only inside `project`: elsewhere it may be a share that is not mounted. */
export async function diskWriter(location: string, project: string): Promise<EvidenceWriter> {
  const store = diskStore(
    existsSync(location) || namesIndex(location) ? location : join(location, INDEX_NAME),
  );
  const { name } = store;
  const folder = realPath(dirname(name));
  if (!existsSync(folder) && !isInside(realPath(project), folder))
    throw new UserError(
      `The folder ${folder} does not exist.`,
      'Check that any share is mounted, or make the folder.',
    );
  const index = await readIfPresent(name, INDEX_LIMIT);

  async function write(records: readonly NewFile[], newIndex: Buffer): Promise<void> {
    const files = records.map(({ path, bytes }) => ({ path: join(folder, path), content: () => bytes }));
    const now = await readIfPresent(name, INDEX_LIMIT);
    if (now?.toString('latin1') !== index?.toString('latin1') || files.some(({ path }) => existsSync(path)))
      throw new UserError(`The store of ${name} has just been changed by someone else.`, 'Try again.');
    await writeFiles([...files, { path: name, content: () => newIndex }]);
  }

  return {
    name,
    index,
    read: (path) => store.readDocument(path),
    pathOf: (file) => (isInside(folder, realPath(file)) ? relativePosix(folder, realPath(file)) : undefined),
    async put(records, newIndex) {
      await whileLocked(name, () => write(records, newIndex));
      return [`Updated ${name}.`];
    },
  };
}
