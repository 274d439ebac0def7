import type { Tags } from 'yaml';
import { UsageError } from '../../errors/usage-error.js';
import { isRecord } from '../../options/check-options.js';
import { ENCRYPTED, type LazyLocation } from './builder.js';

/** A parsed YAML or JSON file. */
export interface InventoryDocument {
  root: unknown;
  /** Returns the location of the entry that this path of keys leads to. */
  locationOf: (path: readonly string[]) => LazyLocation;
}

const MAX_YAML_ALIASES = 100_000;

/**
 * Parses YAML or JSON. A syntax error gives only the line and the kind of problem, because the parsers' own
 * messages quote the text, which may contain a password.
 */
export async function parseInventoryDocument(text: string, file: string): Promise<InventoryDocument> {
  return parseJson(text, file) ?? parseYaml(text, file);
}

/** The YAML parser also reads JSON, but `JSON.parse` is many times faster on large generated inventories. */
function parseJson(text: string, file: string): InventoryDocument | undefined {
  let root: unknown;
  try {
    root = JSON.parse(text, (_, value: unknown) => {
      if (!isRecord(value)) return value;
      return '__ansible_vault' in value ? ENCRYPTED : (value.__ansible_unsafe ?? value);
    });
  } catch {
    return undefined;
  }
  const offsetOf = (path: readonly string[]): number =>
    path.reduce((from, key) => Math.max(from, text.indexOf(JSON.stringify(key), from)), 0);
  return { root, locationOf: createLocator(text, file, offsetOf) };
}

async function parseYaml(text: string, file: string): Promise<InventoryDocument> {
  const yaml = await import('yaml');
  const document = yaml.parseDocument(text, {
    version: '1.1',
    stringKeys: true,
    uniqueKeys: false,
    prettyErrors: false,
    customTags: ansibleTags,
  });
  const offsetOf = (path: readonly string[]): number => {
    let [node, offset]: [unknown, number] = [document.contents, 0];
    for (const step of path) {
      if (!yaml.isMap(node)) break;
      const pair = node.items.find(({ key }) => yaml.isScalar(key) && key.value === step);
      if (yaml.isScalar(pair?.key)) offset = pair.key.range?.[0] ?? offset;
      node = pair?.value;
    }
    return offset;
  };
  const syntaxError = (problem: string, offset: number): UsageError =>
    new UsageError(
      `This is not valid YAML or JSON (${problem}). Check its indentation, quotes and commas.`,
      createLocator(text, file, () => offset)([])(),
    );
  const [error] = document.errors;
  if (document.errors.some(({ code }) => code === 'RESOURCE_EXHAUSTION')) {
    throw new UsageError(
      'This file is nested too deeply. Write groups at the top level, and list only their names under children.',
      { file, line: 1 },
    );
  }
  if (error) throw syntaxError(error.code.toLowerCase().replaceAll('_', ' '), error.pos[0]);
  // Check for duplicate keys here. The parser's own check takes quadratic time in the number of hosts.
  yaml.visit(document, {
    Map(_, { items }) {
      const seen = new Set<unknown>();
      for (const { key } of items) {
        if (!yaml.isScalar(key) || key.value === '<<') continue;
        if (seen.has(key.value)) throw syntaxError('a key is there twice', key.range?.[0] ?? 0);
        seen.add(key.value);
      }
    },
  });
  try {
    return {
      root: document.toJS({ maxAliasCount: MAX_YAML_ALIASES }),
      locationOf: createLocator(text, file, offsetOf),
    };
  } catch {
    throw syntaxError('an alias has no anchor, or expands too far', 0);
  }
}

/** Adjusts the YAML tags to match Ansible: `y` and `n` are strings, not booleans. Dates also stay strings. */
function ansibleTags(standard: Tags): Tags {
  const bool = 'tag:yaml.org,2002:bool';
  return [
    ...standard.filter((tag) => typeof tag === 'string' || !/:(?:bool|timestamp)$/.test(tag.tag)),
    { tag: bool, default: true, test: /^(?:yes|true|on)$/i, resolve: () => true },
    { tag: bool, default: true, test: /^(?:no|false|off)$/i, resolve: () => false },
    { tag: '!vault', resolve: () => ENCRYPTED },
    { tag: '!unsafe', resolve: (text: string) => text },
  ];
}

/** Computes a line number only when it is read, so that hosts without errors cost nothing. */
function createLocator(
  text: string,
  file: string,
  offsetOf: (path: readonly string[]) => number,
): InventoryDocument['locationOf'] {
  return (path) => () => ({
    file,
    get line() {
      return text.slice(0, offsetOf(path)).split('\n').length;
    },
  });
}
