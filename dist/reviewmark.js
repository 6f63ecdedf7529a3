#!/usr/bin/env node
require('./index.js').start('reviewmark', __dirname);
