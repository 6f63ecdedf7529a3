// Makes the bundle smaller without minifying it: the code that stays is as it was written.
import { parse, tokenizer } from 'acorn';

const SYNTAX = { ecmaVersion: 'latest', allowHashBang: true };

/** `edits` are `[start, end, text]`, and do not overlap. */
function edited(source, edits) {
  let kept = '';
  let from = 0;
  for (const [start, end, text = ''] of edits.sort(([a], [b]) => a - b)) {
    kept += source.slice(from, start) + text;
    from = end;
  }
  return kept + source.slice(from);
}

/** `visit` returns false to skip what is inside a node. */
function walk(node, visit) {
  if (visit(node) === false) return;
  for (const value of Object.values(node))
    for (const child of Array.isArray(value) ? value : [value]) if (child?.type) walk(child, visit);
}

/** Webpack marks a value that nothing uses as `null && (value)`, and leaves its removal to a minifier. */
function withoutUnusedValues(source) {
  const edits = [];
  walk(parse(source, SYNTAX), ({ type, operator, left, start, end }) => {
    const isUnused = type === 'LogicalExpression' && operator === '&&' && left.raw === 'null';
    if (isUnused) edits.push([start, end, 'null']);
    return !isUnused;
  });
  return edited(source, edits);
}

const PURE_MARK = /\/\*\s*[#@]__PURE__\s*\*\/\s*$/;

/** Whether working out a value can have no effect. In doubt, it can. */
function isInert(node, source) {
  const all = (nodes) => nodes.every((inner) => isInert(inner, source));
  if (!node) return true;
  switch (node.type) {
    case 'Literal':
    case 'Identifier':
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return true;
    case 'VariableDeclaration':
      return node.declarations.every(({ id, init }) => id.type === 'Identifier' && all([init]));
    case 'ClassDeclaration':
    case 'ClassExpression':
      return all([node.superClass, ...node.body.body]);
    case 'MethodDefinition':
    case 'PropertyDefinition':
    case 'Property':
      return !node.computed && all([node.value]);
    case 'ArrayExpression':
      return all(node.elements);
    case 'ObjectExpression':
      return all(node.properties);
    case 'CallExpression':
    case 'NewExpression':
      return PURE_MARK.test(source.slice(Math.max(node.start - 30, 0), node.start)) && all(node.arguments);
    default:
      return false;
  }
}

function namesIn(statement) {
  const names = new Set();
  const visit = (node) => {
    if (node.type === 'Identifier') names.add(node.name);
    if (node.type !== 'MemberExpression' || node.computed) return true;
    walk(node.object, visit);
    return false;
  };
  walk(statement, visit);
  return names;
}

/** The declarations of one module that nothing with an effect leads to. Any mention of a name counts as a use. */
function unreachable(statements, source) {
  const declared = (statement) => (statement.declarations ?? [statement]).map(({ id }) => id.name);
  const idle = new Set(statements.filter((statement) => isInert(statement, source)));
  const byName = new Map();
  for (const statement of idle)
    for (const name of declared(statement)) byName.set(name, [...(byName.get(name) ?? []), statement]);
  const live = statements.filter((statement) => !idle.has(statement));
  for (const statement of live) {
    for (const name of namesIn(statement)) {
      if (name === 'eval') return [];
      for (const used of byName.get(name) ?? []) if (idle.delete(used)) live.push(used);
    }
  }
  return [...idle];
}

/** A chunk is a table of modules, each of them a function under its number. */
function withoutUnusedDeclarations(source) {
  const edits = [];
  walk(parse(source, SYNTAX), ({ type, key, value }) => {
    if (type !== 'Property' || typeof key.value !== 'number' || !value.body?.body) return true;
    const statements = value.body.body;
    const unused = new Set(unreachable(statements, source));
    let isOpen = false;
    for (const statement of statements) {
      const { start, end } = statement;
      // In a library that writes no semicolons, the statements on either side would run together.
      if (unused.has(statement)) edits.push([start, end + Number(source[end] === '\n'), isOpen ? ';\n' : '']);
      isOpen =
        !unused.has(statement) && source[end - 1] !== ';' && !/^(?:Function|Class)/.test(statement.type);
    }
    return false;
  });
  return edited(source, edits);
}

/** Documentation comments are a fifth of the libraries' weight. */
function withoutDocComments(source) {
  const comments = [];
  parse(source, { ...SYNTAX, onComment: comments });
  const edits = comments.flatMap(({ type, value, start, end }) => {
    const indent = source.lastIndexOf('\n', start) + 1;
    const standsAlone = source.slice(indent, start).trim() === '' && source[end] === '\n';
    const isNeedless = /^\*\s|^ unused harmony/.test(value) && !/licen[cs]e|copyright/i.test(value);
    return type === 'Block' && standsAlone && isNeedless ? [[indent, end + 1]] : [];
  });
  return edited(source, edits);
}

/** Indenting with tabs saves another tenth. A line that begins inside a template or a string is text, and stays. */
function withTabs(source) {
  let kept = '';
  let from = 0;
  for (const { start, end } of tokenizer(source, SYNTAX)) {
    const between = source.slice(from, start);
    kept += between.replace(/\n((?: {4})+)/g, (_, spaces) => `\n${'\t'.repeat(spaces.length / 4)}`);
    kept += source.slice(start, end);
    from = end;
  }
  return kept + source.slice(from);
}

export function trimmed(source) {
  return withTabs(withoutDocComments(withoutUnusedDeclarations(withoutUnusedValues(source))));
}
