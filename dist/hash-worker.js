import { start } from './index.js';

await start('hash-worker', import.meta.url);
