#!/usr/bin/env node
require('./index.js').start('buildmark', __dirname);
