import { start } from './index.js';

await start('action', import.meta.url);
