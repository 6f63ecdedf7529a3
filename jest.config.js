export default {
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
  modulePathIgnorePatterns: ['<rootDir>/dist/'],
  testRunner: '<rootDir>/__tests__/support/runner/runner.js',
  transform: {},
  setupFilesAfterEnv: ['<rootDir>/__tests__/support/setup.ts'],
  testTimeout: 120_000,
  maxWorkers: '100%',
};
