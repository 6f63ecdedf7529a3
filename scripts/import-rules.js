// ESLint rules for the floor plan. The published ones pass over imports of types, which tie files just as much.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const SOURCE = fileURLToPath(new URL('../src', import.meta.url));
const nameOf = (file) => relative(SOURCE, file).split(sep).join('/');

/** The source files that a text imports, on demand or not, each with where it does so. */
function importsIn(file, text) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => /^\..*\.js$/.test(fileName))
    .map(({ fileName, pos }) => ({ target: join(dirname(file), fileName.replace(/js$/, 'ts')), pos }));
}

const known = new Map();

function targetsOf(file) {
  const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
  if (known.get(file)?.text !== text) known.set(file, { text, imports: importsIn(file, text) });
  return known.get(file).imports.map(({ target }) => target);
}

function pathBack(from, to, seen = new Set()) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of targetsOf(from)) {
    const path = pathBack(next, to, seen);
    if (path) return [from, ...path];
  }
  return undefined;
}

/** A rule that reports each import for which `faultOf(file, target, option)` gives a message. */
function importRule(faultOf) {
  return {
    meta: { schema: false },
    create: ({ filename, sourceCode, options, report }) => ({
      Program() {
        for (const { target, pos } of importsIn(filename, sourceCode.text)) {
          const message = faultOf(filename, target, options[0]);
          if (message) report({ message, loc: sourceCode.getLocFromIndex(pos) });
        }
      },
    }),
  };
}

/** `floors` lists folders from the top down. Those on one floor do not know each other. */
function orderFault(file, target, floors) {
  const [from, to] = [file, target].map((path) => {
    const folder = floors.flat().find((name) => nameOf(path).startsWith(`${name}/`));
    return { folder, floor: floors.findIndex((names) => names.includes(folder)) };
  });
  if (!from.folder && nameOf(file).includes('/')) return 'Give this folder its place in eslint.config.js.';
  return from.folder !== to.folder && to.floor <= from.floor && from.folder
    ? `Imports point down, and ${to.folder ?? nameOf(target)} is not below ${from.folder}.`
    : undefined;
}

function circleFault(file, target) {
  const path = pathBack(target, file);
  return path && `This import closes a circle: ${[file, ...path].map(nameOf).join(' → ')}.`;
}

export default { rules: { order: importRule(orderFault), 'no-circles': importRule(circleFault) } };
