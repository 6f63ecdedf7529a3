// Jest's own test framework, with modules loaded by Node and not into a new sandbox for each file. A worker then
// loads and optimises the source and its libraries once. Test files share modules, so `jest.mock` is not available.
import circus from 'jest-circus/runner';
import { createRequire, register } from 'node:module';
import { pathToFileURL } from 'node:url';
import { setGlobals } from './globals.js';

register('../../../scripts/typescript-hooks.js', import.meta.url);
register('./hooks.js', import.meta.url);

const require = createRequire(import.meta.url);
let loads = 0;

/** The framework keeps the state of one test file, and expects that to go with the sandbox. */
function loadFramework(path) {
  delete require.cache[path];
  delete globalThis[Symbol.for('EVENT_HANDLERS')];
  return require(path);
}

export default function runTestFile(globalConfig, config, environment, sandbox, ...rest) {
  const runtime = {
    requireModule: require,
    requireInternalModule: loadFramework,
    unstable_shouldLoadAsEsm: () => true,
    // A new query has the setup file run again.
    unstable_importModule: (path) =>
      import(pathToFileURL(path).href + (config.setupFilesAfterEnv.includes(path) ? `?${loads++}` : '')),
    setGlobalsForRuntime: setGlobals,
    enterTestCode: () => sandbox.enterTestCode(),
    leaveTestCode: () => sandbox.leaveTestCode(),
  };
  return circus.default(globalConfig, config, environment, runtime, ...rest);
}
