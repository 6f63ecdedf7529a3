#!/usr/bin/env node
import { start } from './index.js';

await start('buildmark', import.meta.url);
