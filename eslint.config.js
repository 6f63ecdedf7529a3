import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** A folder may import only from the folders after it. */
const LAYERS = 'action cli selftest notes review evidence github git net text runtime'.split(' ');
const FRONT_DOORS = ['action', 'cli'];

/** Each of these modules may be imported by one folder alone. */
const OWNERS = { '@actions/core': 'action', '@actions/github': 'github', 'node:child_process': 'runtime' };

function layerRules(layer, index) {
  const barred = [...LAYERS.slice(0, index), ...(layer === 'notes' ? ['review'] : [])];
  const imports = {
    paths: Object.entries(OWNERS)
      .filter(([, owner]) => owner !== layer)
      .map(([name, owner]) => ({ name, message: `Only src/${owner} uses it.` })),
    patterns: barred.map((name) => ({ regex: `^(\\.\\./)+${name}/`, message: 'Imports point one way.' })),
  };
  const core = {
    'no-console': 'error',
    'no-restricted-properties': [
      'error',
      ...['env', 'argv', 'cwd', 'exit', 'exitCode', 'stdout', 'stderr'].map((property) => ({
        object: 'process',
        property,
        message: 'The core is handed its surroundings through Host.',
      })),
    ],
  };
  return {
    files: [`src/${layer}/**`],
    rules: { 'no-restricted-imports': ['error', imports], ...(FRONT_DOORS.includes(layer) ? {} : core) },
  };
}

export default defineConfig(
  { ignores: ['dist/', 'coverage/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['__tests__/**/*.ts'], extends: [ts.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  LAYERS.map(layerRules),
);
