export { fetch, ProxyAgent } from '../node_modules/undici/index.js';
