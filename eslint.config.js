import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import floorPlan from './scripts/import-rules.js';

/** A folder may import only from the floors after its own. */
const FLOORS = [
  ['action', 'cli'],
  ['selftest'],
  ['settings'],
  ['package'],
  ['html'],
  ['notes', 'review/jobs'],
  ['review/report'],
  ['review/approvals'],
  ['review/history'],
  ['review/verdict'],
  ['review/project'],
  ['evidence', 'connector'],
  ['github', 'azure'],
  ['tracker'],
  ['document'],
  ['files', 'fingerprint'],
  ['git'],
  ['net'],
  ['text'],
  ['runtime'],
];
const ENTRY_POINTS = FLOORS[0];

/** Each of these modules may be imported by one folder alone. */
const OWNERS = { '@actions/core': 'action', '@actions/github': 'github', 'node:child_process': 'runtime' };

/** Notes stand beside all of review/, and know a service only where they choose a connector. */
const NOT_FOR_NOTES = { regex: '^(\\.\\./)+review/', message: 'Notes and reviews do not know each other.' };
const SERVICES = { regex: '^(\\.\\./)+(github|azure)/', message: 'Ask through tracker/.' };

function folderRules(folder, patterns = []) {
  const paths = Object.entries(OWNERS)
    .filter(([, owner]) => owner !== folder)
    .map(([name, owner]) => ({ name, message: `Only src/${owner} uses it.` }));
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
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { paths, patterns }],
      ...(ENTRY_POINTS.includes(folder) ? {} : core),
    },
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
    plugins: { 'floor-plan': floorPlan },
    rules: {
      'floor-plan/order': ['error', FLOORS],
      'floor-plan/no-circles': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  FLOORS.flat().map((folder) => folderRules(folder)),
  ...FLOORS.flat()
    .filter((folder) => folder.startsWith('review/'))
    .map((folder) => folderRules(folder, [SERVICES])),
  folderRules('notes', [NOT_FOR_NOTES, SERVICES]),
  folderRules('notes/connector', [NOT_FOR_NOTES]),
);
