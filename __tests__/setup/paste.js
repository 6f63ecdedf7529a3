const INSTRUCTION =
  /^(Add below|Add just after the|Replace) `(.+?)`(?: of `(.+?)`)? (?:at the top level|in the set (.+)):\n\n```yaml\n([^]*?)\n```/gm;

/** Where `approvals` starts: at the top level, or in a set. */
function approvalsAt(text, id) {
  if (id === undefined) return text.search(/^approvals:/m);
  return text.indexOf('approvals:', text.search(new RegExp(`id: ${id}\\s*[,\\r\\n]`)));
}

/** Does to a definition what a person would who follows the printed advice word for word. */
export function pasted(definition, advice) {
  let text = definition;
  for (const [, verb, mark, key, id, snippet] of advice.matchAll(INSTRUCTION)) {
    const start = approvalsAt(text, id);
    const at = text.indexOf(mark, key === undefined ? start : text.indexOf(`${key}:`, start));
    if (start < 0 || at < 0) throw new Error(`There is no ${mark} to paste at.`);
    const lineEnd = text.indexOf('\n', at) + 1;
    if (verb === 'Replace') text = text.slice(0, at) + snippet + text.slice(at + mark.length);
    else if (verb === 'Add below') text = `${text.slice(0, lineEnd)}${snippet}\n${text.slice(lineEnd)}`;
    else text = text.slice(0, at + 1) + snippet + text.slice(at + 1);
  }
  return text;
}
