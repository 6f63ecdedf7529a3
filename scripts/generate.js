// Writes the JSON Schemas, and the tables of docs/action.md and docs/package.md. With --check, it only fails if one is stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { register } from 'node:module';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { parse, parseDocument } from 'yaml';
import { toJSONSchema } from 'zod/mini';

register('./typescript-hooks.js', import.meta.url);
const { configSchema } = await import('../src/notes/config/schema.ts');
const { definitionSchema } = await import('../src/review/project/definition-schema.ts');

const { ROWS } = await import('../src/package/fields.ts');

const pathOf = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));
const read = (name) => (existsSync(pathOf(name)) ? readFileSync(pathOf(name), 'utf8') : '');

/** An id or a title is read as typed, though to an editor `1.10` is a number. */
function allowNumbers({ jsonSchema, path }) {
  if (['id', 'title', 'route'].includes(path.at(-1))) jsonSchema.type = ['string', 'number'];
}

function jsonSchema(schema, title) {
  return JSON.stringify(
    { title, ...toJSONSchema(schema, { target: 'draft-7', override: allowNumbers }) },
    null,
    2,
  );
}

/** The names of the inputs, under the comments that head them in action.yml. */
function inputGroups() {
  const inputs = parseDocument(read('action.yml')).get('inputs');
  const groups = [{ title: inputs.commentBefore, names: [] }];
  for (const { key } of inputs.items) {
    if (key.commentBefore) groups.push({ title: key.commentBefore, names: [] });
    groups.at(-1).names.push(key.value);
  }
  return groups;
}

function table(header, rows) {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function withTables(page) {
  const { inputs, outputs } = parse(read('action.yml'));
  const code = (text) => (text === undefined ? '' : `\`${text}\``);
  const tables = {
    inputs: inputGroups()
      .map(({ title, names }) => {
        const rows = names.map((name) => [code(name), code(inputs[name].default), inputs[name].description]);
        return `### ${title.trim()}\n\n${table(['Input', 'Default', 'Meaning'], rows)}`;
      })
      .join('\n\n'),
    claims: table(
      ['Claim', 'Is', 'From or against', 'In'],
      ROWS.map(({ claim, kind, by = '', fields }) => [
        claim,
        kind,
        by,
        Object.keys(fields)
          .map((name) => code(name.replace('documents/', '')))
          .join(', '),
      ]),
    ),
    outputs: table(
      ['Output', 'Value'],
      Object.entries(outputs).map(([name, { description }]) => [code(name), description]),
    ),
  };
  return page.replace(
    /(<!-- (\w+) from [\w.]+ -->)[^]*?(<!-- end -->)/g,
    (_, start, name, end) => `${start}\n\n${tables[name]}\n\n${end}`,
  );
}

const files = {
  'schemas/buildmark.schema.json': jsonSchema(configSchema, '.buildmark.yaml'),
  'schemas/reviewmark.schema.json': jsonSchema(definitionSchema, '.reviewmark.yaml'),
  'docs/action.md': withTables(read('docs/action.md')),
  'docs/package.md': withTables(read('docs/package.md')),
};

for (const [name, raw] of Object.entries(files)) {
  const filepath = pathOf(name);
  const text = await format(raw, { ...(await resolveConfig(filepath)), filepath });
  if (!process.argv.includes('--check')) writeFileSync(filepath, text);
  else if (text !== read(name)) {
    console.error(`${name} is stale. Run npm run generate, and commit it.`);
    process.exitCode = 1;
  }
}
