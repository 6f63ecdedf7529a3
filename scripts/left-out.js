// The bundle takes this in place of the parts of the PDF libraries that read WOFF2 fonts, CSS colours and HTML.
// Nothing here uses those, and they weigh over a megabyte. See "paths" in tsconfig.json.
function leftOut() {
  throw new Error('This part of a library is not in the bundle.');
}

export default leftOut;
export const parse = leftOut;
export const converter = () => leftOut;
export const NodeType = {};
