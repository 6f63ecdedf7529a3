// The bundle takes this in place of undici's index, which also brings WebSockets, caches and mocks. See "paths" in
// tsconfig.json.
import connect from 'undici/lib/api/api-connect.js';
import Dispatcher from 'undici/lib/dispatcher/dispatcher.js';

// The agent opens its tunnel with this method, which the index would have added.
Dispatcher.prototype.connect = connect;

export { default as ProxyAgent } from 'undici/lib/dispatcher/proxy-agent.js';
export { fetch } from 'undici/lib/web/fetch/index.js';
