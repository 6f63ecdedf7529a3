// The bundle takes this in place of parts of libraries that nothing here uses. See "paths" in tsconfig.json.
function leftOut() {
  throw new Error('This part of a library is not in the bundle.');
}

// The PDF libraries' readers of WOFF2 fonts, CSS colours and HTML, which weigh over a megabyte.
export default leftOut;
export const parse = leftOut;
export const converter = () => leftOut;
export const NodeType = {};

// The toolkit's own HTTP client, which every run would otherwise load. It makes an agent as it is imported.
export const fetch = leftOut;
export class ProxyAgent {}
