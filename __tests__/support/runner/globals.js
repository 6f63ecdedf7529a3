// Stands for @jest/globals, which works only in a sandbox.
export let afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, test;

/** Each test file has its own. */
export function setGlobals(globals) {
  ({ afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, test } = globals);
}
