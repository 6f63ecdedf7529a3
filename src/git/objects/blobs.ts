import { asLines, offline, type Git } from '../git.js';

export interface BlobSink {
  update(chunk: Buffer): void;
  end(): void;
}

/**
 * Streams many blobs through one git process. A name is a hash or `<commit>:<path>`; `open` is called for
 * each one that git has. A partial clone is not asked to fetch those that it lacks.
 */
export async function streamBlobs(
  git: Git,
  names: readonly string[],
  open: (name: string, size: number) => BlobSink | undefined,
): Promise<void> {
  const asked = names.filter((name) => !/[\r\n]/.test(name));
  if (asked.length === 0) return;
  const child = offline(git).start(['cat-file', '--batch', '--buffer', '--follow-symlinks']);
  child.stderr.resume();
  child.stdin.end(asLines(asked));

  const pending = asked.values();
  let header = '';
  let sink: BlobSink | undefined;
  /** Counts the line feed that follows the content. */
  let remaining = 0;
  for await (const chunk of child.stdout as AsyncIterable<Buffer>) {
    for (let at = 0; at < chunk.length;) {
      if (remaining > 0) {
        sink?.update(chunk.subarray(at, at + remaining - 1));
        const taken = Math.min(remaining, chunk.length - at);
        remaining -= taken;
        at += taken;
        if (remaining === 0) sink?.end();
        continue;
      }
      const end = chunk.indexOf(10, at);
      header += chunk.toString('latin1', at, end < 0 ? undefined : end);
      if (end < 0) break;
      at = end + 1;
      const name = pending.next().value ?? '';
      const [, kind, size] = /(\w+) (\d+)$/.exec(header) ?? [];
      sink = kind === 'blob' ? open(name, Number(size)) : undefined;
      remaining = size === undefined ? 0 : Number(size) + 1;
      header = '';
    }
  }
}
