// Module hooks that let a script or a test import the source on Node 20, which cannot strip types itself.
// Sucrase keeps each line where it is, and loads in a fraction of the time that TypeScript takes.
import { existsSync, readFileSync } from 'node:fs';
import { transform } from 'sucrase';

/** As in TypeScript, `x.js` stands for `x.ts` if that is the file that exists. */
export function resolve(specifier, context, next) {
  if (
    !specifier.startsWith('.') ||
    !specifier.endsWith('.js') ||
    context.parentURL.includes('/node_modules/')
  )
    return next(specifier, context);
  const typed = specifier.replace(/\.js$/, '.ts');
  return next(existsSync(new URL(typed, context.parentURL)) ? typed : specifier, context);
}

export function load(url, context, next) {
  const file = new URL(url);
  if (!file.pathname.endsWith('.ts')) return next(url, context);
  const options = { transforms: ['typescript'], disableESTransforms: true, filePath: file.pathname };
  return {
    format: 'module',
    source: transform(readFileSync(file, 'utf8'), options).code,
    shortCircuit: true,
  };
}
