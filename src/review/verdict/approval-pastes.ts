import { code, codeBlock, literal, paragraph, type Document, type Text } from '../../document/model.js';
import { isRecord } from '../../runtime/collections.js';
import { decodeText } from '../../text/decode.js';
import { peek, peekList } from '../../text/schema.js';
import { parseYaml, type KeyPath, type YamlFile } from '../../text/yaml.js';

/** The id of a set, for its own `approvals`; undefined for those at the top of the definition. */
export type Holder = string | undefined;

/** A key's value, or the entries to add to its list, as YAML on one line each. */
type Addition = string | readonly string[];

function inBlock(key: string, addition: Addition, indent: string): string {
  if (typeof addition === 'string') return `${indent}${key}: ${addition}`;
  return [`${indent}${key}:`, ...addition.map((entry) => `${indent}  - ${entry}`)].join('\n');
}

function inFlow(key: string, addition: Addition): string {
  return `${key}: ${typeof addition === 'string' ? addition : `[${addition.join(', ')}]`}`;
}

/**
 * Says what to paste where, in the layout that the definition has. Each paste counts on those before it, so
 * that no key is written twice.
 */
export class ApprovalPastes {
  private readonly lines: readonly string[];
  private readonly yaml: YamlFile;
  /** The mappings and lists that earlier pastes began, by path: the indent of their entries, or null in brackets. */
  private readonly begun = new Map<string, string | null>();

  constructor(definition: Buffer) {
    this.lines = decodeText(definition).split('\n');
    this.yaml = parseYaml('', definition);
  }

  /** Whether a set's own `approvals` have a key. */
  hasOwn(id: string, key: string): boolean {
    return peek(this.find(id).value, 'approvals', key) !== undefined;
  }

  /** Where a set's value of a key comes from, or would. Adding to the top must not turn approvals on for others. */
  holderOf(id: string, key: string): Holder {
    const top = peek(this.yaml.value, 'approvals');
    const isOn = isRecord(top) || (typeof top === 'string' && !/^(?:false|no|off)$/i.test(top));
    return isOn && !this.hasOwn(id, key) ? undefined : id;
  }

  paste(holder: Holder, key: string, addition: Addition): Document {
    const { path, value } = this.find(holder);
    const mapping = [...path, 'approvals'];
    const list = [...mapping, key];
    const whose: Text = holder === undefined ? 'at the top level' : ['in the set ', literal(holder)];
    const say = (where: Text, text: string) => [paragraph(where, ' ', whose, ':'), codeBlock(text, 'yaml')];

    const given = peek(value, 'approvals');
    if (typeof addition !== 'string' && (this.begun.has(list.join()) || (isRecord(given) && key in given))) {
      const indent = this.indentIn(list, 0);
      return indent === null
        ? say(['Add just after the ', code('['), ' of ', code(key)], `${addition.join(', ')},`)
        : say(['Add below ', code(`${key}:`)], addition.map((entry) => `${indent}- ${entry}`).join('\n'));
    }

    if (isRecord(given) || this.begun.has(mapping.join())) {
      const indent = this.indentIn(mapping, Object.keys(given ?? {})[0] ?? '');
      this.begun.set(list.join(), indent === null ? null : `${indent}  `);
      return indent === null
        ? say(['Add just after the ', code('{'), ' of ', code('approvals')], `${inFlow(key, addition)},`)
        : say(['Add below ', code('approvals:')], inBlock(key, addition, indent));
    }

    const { column } = this.yaml.locate(mapping, 'key');
    const indent = this.isFlow(path) ? null : ' '.repeat(column + 1);
    this.begun.set(mapping.join(), indent).set(list.join(), indent === null ? null : `${indent}  `);
    return say(
      ['Replace ', code('approvals: true')],
      indent === null
        ? `approvals: { ${inFlow(key, addition)} }`
        : `approvals:\n${inBlock(key, addition, indent)}`,
    );
  }

  private find(holder: Holder): { path: KeyPath; value: unknown } {
    if (holder === undefined) return { path: [], value: this.yaml.value };
    const sets = peekList(this.yaml.value, 'reviews');
    const index = sets.findIndex((set) => {
      const id = peek(set, 'id');
      return typeof id === 'string' && id.trim() === holder;
    });
    return { path: ['reviews', index], value: sets[index] };
  }

  private isFlow(path: KeyPath): boolean {
    const { line, column } = this.yaml.locate(path);
    return /[[{]/.test(this.lines[line - 1]?.charAt(column - 1) ?? '');
  }

  /** The indent of the entries of a mapping or list, of which `first` is one; null if it is in brackets. */
  private indentIn(path: KeyPath, first: PropertyKey): string | null {
    const begun = this.begun.get(path.join());
    if (begun !== undefined) return begun;
    if (this.isFlow(path)) return null;
    // A list may stand at the depth of its key, so that is right for a blank one too.
    const { line } = this.yaml.locate([...path, first], 'key');
    return /^ */.exec(this.lines[line - 1] ?? '')?.[0] ?? '';
  }
}
