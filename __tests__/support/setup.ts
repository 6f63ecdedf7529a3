import { afterEach } from '@jest/globals';
import fc from 'fast-check';
import { cleanUp } from './cleanup.js';

fc.configureGlobal({ seed: 20_261_220, numRuns: 300 });
afterEach(cleanUp);
