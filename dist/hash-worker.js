require('./index.js').start('hash-worker', __dirname);
