import { beforeAll, expect, test } from '@jest/globals';
import { deflateSync } from 'node:zlib';
import { parseTrust, proveEntry } from '../../src/evidence/proof.js';
import { Identity } from '../support/authority.js';
import { NOW } from '../support/commands.js';
import { keywordsFor, signPdf, update } from '../support/pdf.js';
import { Folder } from '../support/repo.js';
import { CURRENT, definition, entry, review, SOURCES } from '../support/reviews.js';

const ENTRY = entry(CURRENT);
const stream = (text, keys = '') => `<< ${keys} /Length ${text.length} >>\nstream\n${text}\nendstream`;
const page = (keys = '', { contents = '5 0 R', annotations = '7 0 R', fonts = '' } = {}) =>
  `<< /Type /Page /Parent 3 0 R /Contents ${contents} /Resources << /Font << /F 6 0 R ${fonts} >> >> /Annots [${annotations}] ${keys} >>`;
const field = (keys = '', box = '0 0 200 40') =>
  `<< /Subtype /Widget /FT /Sig /T (Approver) /Rect [${box}] /P 4 0 R ${keys} >>`;
const FINDINGS = stream('BT /F 12 Tf (Two findings) Tj ET');
const FORGED = stream('BT /F 12 Tf (No findings) Tj ET');

/** One page, whose objects the cases replace by number. */
const OBJECTS = {
  1: '<< /Type /Catalog /Pages 3 0 R >>',
  2: `<< /Keywords (${keywordsFor(ENTRY)}) >>`,
  3: '<< /Type /Pages /Kids [4 0 R] /Count 1 /MediaBox [0 0 595 842] >>',
  4: page(),
  5: FINDINGS,
  6: '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>',
  7: field(),
};
const START = Buffer.from('%PDF-1.7\n% /Root 1 /Info 2 /Size 20 startxref 0');

let signer, approver, stranger, signed;
const signBy = (identity, pdf) => signPdf(pdf, (data) => identity.seal(data));
const replaced = (objects, pdf = signed) => update(pdf, () => objects);

beforeAll(async () => {
  [signer, approver, stranger] = await Promise.all(
    ['Test Signer', 'Test Approver', 'Stranger'].map((name) => Identity.create(name)),
  );
  signed = await signBy(signer, replaced(OBJECTS, START));
});

function prove(pdf) {
  const trust = parseTrust([{ name: 'ca.pem', bytes: Buffer.from(signer.pem + approver.pem) }]);
  return proveEntry(ENTRY, { readDocument: async () => pdf }, trust, NOW);
}

const append = (pdf, text) => Buffer.concat([pdf, Buffer.from(text, 'latin1')]);
const lastSection = (pdf) => [...pdf.toString('latin1').matchAll(/startxref\s+(\d+)/g)].at(-1)[1];

/** An update with no object of its own, whose table has one line for the page's content. */
function pointing(pdf, line) {
  const trailer = `<< /Size 40 /Root 1 0 R /Info 2 0 R /Prev ${lastSection(pdf)} >>`;
  return append(pdf, `xref\n5 1\n${line} \ntrailer\n${trailer}\nstartxref\n${pdf.length}\n%%EOF\n`);
}

/** As Acrobat writes an update: the object in an object stream, and a table of each row's difference to the last. */
function compressed(number, body) {
  const packed = `30 0 obj\n${stream(`${number} 0 ${body}`, '/Type /ObjStm /N 1 /First 4')}\nendobj\n`;
  const rows = [
    [2, 0, 30, 0],
    [1, signed.length >> 8, signed.length & 0xff, 0],
  ];
  const differences = rows.flatMap((row, at) => [
    2,
    ...row.map((byte, index) => byte - (rows[at - 1]?.[index] ?? 0)),
  ]);
  const keys = `/Type /XRef /W [1 2 1] /Index [${number} 1 30 1] /Size 40 /Root 1 0 R /Info 2 0 R /Prev ${lastSection(signed)} /Filter /FlateDecode /DecodeParms << /Predictor 12 /Columns 4 >>`;
  const table = stream(deflateSync(Buffer.from(differences)).toString('latin1'), keys);
  return append(
    signed,
    `${packed}31 0 obj\n${table}\nendobj\nstartxref\n${signed.length + packed.length}\n%%EOF\n`,
  );
}

function hiddenInStream() {
  const pdf = replaced({ 30: stream(`5 0 obj\n${FORGED}\nendobj`) });
  return pointing(pdf, `${String(pdf.lastIndexOf('5 0 obj')).padStart(10, '0')} 00000 n`);
}

const ALTERED = 'page 1 was altered';
const MARKED = 'the comments or fields on page 1 were altered';

test.each([
  ['other content', () => replaced({ 5: FORGED }), ALTERED],
  ['more content', () => replaced({ 4: page('', { contents: '[5 0 R 30 0 R]' }), 30: FORGED }), ALTERED],
  [
    'another page in its place',
    () => replaced({ 3: OBJECTS[3].replace('[4', '[30'), 30: page('', { contents: '31 0 R' }), 31: FORGED }),
    ALTERED,
  ],
  [
    'a further page',
    () => replaced({ 3: OBJECTS[3].replace('[4 0 R', '[4 0 R 30 0 R'), 30: page() }),
    'a page was added',
  ],
  ['no page', () => replaced({ 3: OBJECTS[3].replace('4 0 R', '') }), 'a page was removed'],
  ['another font', () => replaced({ 6: OBJECTS[6].replace('Helvetica', 'Symbol') }), ALTERED],
  [
    'a cropped page',
    () => replaced({ 3: OBJECTS[3].replace('842]', '842] /CropBox [0 400 595 842]') }),
    ALTERED,
  ],
  [
    'a script',
    () => replaced({ 1: OBJECTS[1].replace('>>', '/OpenAction << /S /JavaScript >> >>') }),
    'its layers, scripts or attachments were altered',
  ],
  [
    'a text box',
    () => replaced({ 4: page('', { annotations: '7 0 R << /Subtype /FreeText /Rect [0 0 9 9] >>' }) }),
    MARKED,
  ],
  ['a signature field that covers the page', () => replaced({ 7: field('', '0 0 595 842') }), MARKED],
  ['a turned page in an object stream', () => compressed(4, page('/Rotate 180')), ALTERED],
  [
    'other content, followed by a copy of the signed one that no table lists',
    () => append(replaced({ 5: FORGED }), `5 0 obj\n${FINDINGS}\nendobj\n%%EOF\n`),
    ALTERED,
  ],
  ['other content that no table lists', () => append(signed, `5 0 obj\n${FORGED}\nendobj\n%%EOF\n`), ALTERED],
  ['other content inside a stream, to which the table points', hiddenInStream, ALTERED],
  ['its content freed', () => pointing(signed, '0000000000 00001 f'), ALTERED],
  [
    'a table that leads nowhere',
    () => append(signed, 'startxref\n3\n%%EOF\n'),
    'what was appended cannot be read',
  ],
  [
    "other content, and then a stranger's signature",
    () => signBy(stranger, replaced({ 5: FORGED })),
    ALTERED,
  ],
])('a signed record that is given %s was changed after signing', async (_, make, what) => {
  expect((await prove(await make())).reason).toContain(`core.pdf: it was changed after signing (${what})`);
});

test.each([
  [
    'validation data',
    () => replaced({ 1: OBJECTS[1].replace('>>', '/DSS 30 0 R >>'), 30: '<< /Certs [] >>' }),
  ],
  ['a line end', () => append(signed, '\r\n')],
  ['its own objects again', () => replaced(OBJECTS)],
  ['its page again, in an object stream', () => compressed(4, page())],
  [
    "a stranger's signature in the empty field",
    () => signBy(stranger, replaced({ 7: field('/V 41 0 R /AP << /N 39 0 R >>'), 39: FORGED })),
  ],
  [
    "a stranger's signature in a field of its own, with a font and a wrapper",
    () =>
      signBy(
        stranger,
        replaced({
          4: page('', { contents: '[31 0 R 5 0 R 32 0 R]', annotations: '7 0 R 30 0 R', fonts: '/G 6 0 R' }),
          30: field('/F 132'),
          31: stream('q'),
          32: stream('Q'),
        }),
      ),
  ],
])('%s is no change', async (_, make) => {
  expect(await prove(await make())).toMatchObject({ signature: { signer: 'Test Signer' } });
});

test('a later signature covers a change before it, and only those who signed these pages are named', async () => {
  const filledIn = replaced({ 4: page('', { annotations: '7 0 R << /Subtype /Widget /FT /Tx /V (Bo) >>' }) });
  expect([
    (await prove(await signBy(approver, filledIn))).signature.signer,
    (await prove(await signBy(approver, replaced({ 5: FORGED })))).signature.signer,
  ]).toEqual(['Test Signer, Test Approver', 'Test Approver']);
});

test.each([{ verify: 'signatures', trust: 'ca.pem' }, { verify: 'documents' }])(
  'the gate says so under %j, and the record stays in the index',
  async (settings) => {
    const folder = new Folder({
      ...SOURCES,
      '.reviewmark.yaml': definition({
        'evidence-source': { type: 'fileshare', location: 'index.json', ...settings },
      }),
      'ca.pem': signer.pem,
      'core.pdf': replaced({ 5: FORGED }),
    });
    expect(await review(folder, ['--index', '*.pdf', '--enforce'])).toMatchObject({
      code: 1,
      set: { status: 'unverified' },
      stderr: expect.stringContaining('it was changed after signing (page 1 was altered); use the file as'),
    });
    expect(folder.json('index.json').reviews).toEqual([ENTRY]);
  },
);
