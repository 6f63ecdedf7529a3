import { basename, join } from 'node:path';
import type { Host } from '../../runtime/host.js';
import { temporaryFolder } from '../../runtime/scratch.js';
import { writeFiles } from '../../text/write.js';
import { INDEX_NAME, MissingIndexError, RefusedError, type Store } from '../stores/store.js';
import type { EvidenceWriter } from './evidence-writer.js';

/** A web server has no one way to take a file, so this lays out what the user must upload. */
export async function webWriter(store: Store, { env, log }: Host): Promise<EvidenceWriter> {
  const { name } = store;
  const index = await store.readIndex().catch((error: unknown) => {
    if (!(error instanceof MissingIndexError)) throw error;
    log.warn(
      `${name} was not found, so a new index is started. A private store answers so when credentials are missing: upload it only if there is truly none.`,
    );
    return undefined;
  });
  return {
    name,
    index,
    read: (path) =>
      store.readDocument(path).catch((error: unknown) => {
        // Object stores refuse to say that a file is absent, to one who may read but not list.
        if (error instanceof RefusedError) return undefined;
        throw error;
      }),
    async put(records, newIndex) {
      const folder = await temporaryFolder(env);
      const uploads = [
        ...records.map(({ path, bytes }) => ({
          path: join(folder, path),
          to: store.linkTo?.(path),
          content: () => bytes,
        })),
        {
          path: join(folder, basename(new URL(name).pathname) || INDEX_NAME),
          to: name,
          content: () => newIndex,
        },
      ];
      await writeFiles(uploads);
      return [
        'Upload these, the index last, before anyone adds another record:',
        ...uploads.map(({ path, to = '' }) => `  ${path} to ${to}`),
      ];
    },
  };
}
