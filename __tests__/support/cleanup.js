import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const pending = [];

export async function cleanUp() {
  for (const step of pending.splice(0).reverse()) await step();
}

export function tempDir() {
  const dir = realpathSync.native(mkdtempSync(join(tmpdir(), 'buildmark-test-')));
  pending.push(() => rmSync(dir, { recursive: true, force: true, maxRetries: 5 }));
  return dir;
}

/** A loopback server that records its requests. The handler gets each with its whole body. */
export async function serve(handler) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray().catch(() => []));
    const seen = { method: request.method, url: request.url, headers: request.headers, body };
    requests.push(seen);
    await handler(seen, response);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  pending.push(close);
  return { url: `http://127.0.0.1:${server.address().port}`, requests, server, close };
}
