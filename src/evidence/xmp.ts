import sax from 'sax';

const KEYWORDS = 'http://ns.adobe.com/pdf/1.3/Keywords';
const SUBJECT = 'http://purl.org/dc/elements/1.1/subject';

/** The Keywords of an XMP packet, in element or attribute form, and then its subject list. */
export function xmpKeywords(xml: string): string[] {
  const found = new Map([KEYWORDS, SUBJECT].map((name) => [name, '']));
  const add = (name: string, text: string) => {
    if (found.has(name)) found.set(name, `${found.get(name) ?? ''} ${text}`);
  };
  const open: string[] = [];
  const parser = sax.parser(true, { xmlns: true });
  parser.onopentag = (tag) => {
    const { uri, local, attributes } = tag as sax.QualifiedTag;
    open.push(uri + local);
    for (const attribute of Object.values(attributes)) add(attribute.uri + attribute.local, attribute.value);
  };
  parser.onclosetag = () => open.pop();
  parser.ontext = parser.oncdata = (text) => open.forEach((name) => add(name, text));
  // Packets are often padded or sloppy; what can be read of one is used.
  parser.onerror = () => parser.resume();
  parser.write(xml).close();
  return [...found.values()].map((text) => text.trim());
}
