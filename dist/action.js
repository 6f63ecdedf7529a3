require('./index.js').start('action', __dirname);
