#!/usr/bin/env node
import { start } from './index.js';

await start('reviewmark', import.meta.url);
