// Builds dist/ from src/.
import ncc from '@vercel/ncc';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { trimmed } from './bundle-trim.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = join(root, 'dist');

/** The fonts that PDFs embed, by the package that brings them. */
const FONTS = {
  'dejavu-fonts-ttf': { licence: 'LICENSE', files: ['ttf/DejaVuSansMono.ttf'] },
  '@expo-google-fonts/inter': {
    licence: 'LICENSE_FONT',
    files: ['400Regular/Inter_400Regular.ttf', '700Bold/Inter_700Bold.ttf'],
  },
};

const { code, assets } = await ncc(join(root, 'src', 'main.ts'), {
  cache: false,
  // Node loads CommonJS without its slower loader of ES modules, and with no turn of the event loop between chunks.
  esm: false,
  quiet: true,
  transpileOnly: true,
  license: 'licenses.txt',
  target: 'es2022',
});

rmSync(dist, { recursive: true, force: true });
mkdirSync(dist);
const write = (name, content, mode = 0o644) => writeFileSync(join(dist, name), content, { mode });

for (const [name, { source }] of Object.entries({ ...assets, 'index.js': { source: code } })) {
  write(name, name.endsWith('.js') ? trimmed(String(source)) : source);
}
let licences = String(assets['licenses.txt'].source);
for (const [name, { licence, files }] of Object.entries(FONTS)) {
  const read = (path) => readFileSync(join(root, 'node_modules', name, path));
  for (const file of files) write(basename(file), read(file));
  licences += `\n\n${name}\n${read(licence)}`;
}
write('licenses.txt', licences);
write('package.json', '{ "type": "commonjs" }\n');

for (const entry of ['action', 'buildmark', 'reviewmark', 'hash-worker']) {
  const launcher = `require('./index.js').start('${entry}', __dirname);\n`;
  if (entry.endsWith('mark')) write(`${entry}.js`, `#!/usr/bin/env node\n${launcher}`, 0o755);
  else write(`${entry}.js`, launcher);
}
