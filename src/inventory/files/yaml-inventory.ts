import { UsageError } from '../../errors/usage-error.js';
import { isRecord } from '../../options/check-options.js';
import type { InventoryBuilder, InventoryVariables, ParsedGroup } from './builder.js';
import type { InventoryDocument } from './document.js';

type KeyPath = readonly string[];

const MAX_INDENTED_GROUPS = 500;

/**
 * Reads Ansible's YAML format, and the output of `ansible-inventory --list`, which uses lists where the YAML
 * format uses mappings.
 */
export function readYamlInventory(document: InventoryDocument, builder: InventoryBuilder): void {
  const { root, locationOf } = document;
  if (Array.isArray(root)) {
    for (const [entry] of memberEntries(root, [], document)) builder.addAddresses(entry, locationOf([entry]));
    return;
  }
  const { _meta: meta, ...groups } = expectMapping(root, [], document);
  if (typeof groups.plugin === 'string') {
    throw new UsageError(
      'This file sets up an inventory plugin, which only Ansible can run. Give what this prints: ansible-inventory -i FILE --list',
      locationOf(['plugin'])(),
    );
  }
  for (const [name, body] of Object.entries(groups))
    readGroup(body, [name], builder.group(name, locationOf([name])));
  const metaPath = ['_meta', 'hostvars'];
  for (const [name, vars] of Object.entries(
    expectMapping(expectMapping(meta, ['_meta'], document).hostvars, metaPath, document),
  )) {
    const host = builder.hosts.get(name);
    if (host) readVariables(vars, [...metaPath, name], document, host.vars);
  }

  function readGroup(body: unknown, path: KeyPath, group: ParsedGroup): void {
    const parts = Array.isArray(body) ? { hosts: body } : expectMapping(body, path, document);
    for (const [part, content] of Object.entries(parts)) {
      const here = [...path, part];
      if (part === 'vars') readVariables(content, here, document, group.vars);
      else if (part === 'hosts') readHosts(content, here, group);
      else if (part === 'children') readChildren(content, here, group);
      else {
        throw new UsageError(
          `The group "${group.name}" has an entry "${part}". A group has only hosts, children and vars: move it under one of them.`,
          locationOf(here)(),
        );
      }
    }
  }

  function readHosts(content: unknown, path: KeyPath, group: ParsedGroup): void {
    for (const [pattern, vars] of memberEntries(content, path, document)) {
      for (const host of builder.addPattern(pattern, group, locationOf([...path, pattern])))
        readVariables(vars, [...path, pattern], document, host.vars);
    }
  }

  function readChildren(content: unknown, path: KeyPath, group: ParsedGroup): void {
    for (const [name, body] of memberEntries(content, path, document)) {
      const place = locationOf([...path, name]);
      if (path.length > 2 * MAX_INDENTED_GROUPS) {
        throw new UsageError(
          `Groups are written over ${MAX_INDENTED_GROUPS} deep inside each other. Write them at the top level, and list only their names under children.`,
          locationOf(path.slice(0, 1))(),
        );
      }
      const child = builder.group(name, place);
      builder.addSubgroup(group, child, place);
      readGroup(body, [...path, name], child);
    }
  }
}

export function readVariables(
  content: unknown,
  path: KeyPath,
  document: InventoryDocument,
  into: InventoryVariables,
): void {
  for (const [name, value] of Object.entries(expectMapping(content, path, document)))
    into.set(name, { value, place: document.locationOf([...path, name]) });
}

function memberEntries(content: unknown, path: KeyPath, document: InventoryDocument): [string, unknown][] {
  if (typeof content === 'string') return [[content, null]];
  if (!Array.isArray(content)) return Object.entries(expectMapping(content, path, document));
  return content.map((name: unknown) => {
    if (typeof name === 'string') return [name, null];
    throw new UsageError(
      'This list holds something other than names. To give a host variables, write "name:" without the dash, and indent them below it.',
      document.locationOf(path)(),
    );
  });
}

function expectMapping(
  content: unknown,
  path: KeyPath,
  { locationOf }: InventoryDocument,
): Record<string, unknown> {
  if (content === null || content === undefined) return {};
  if (isRecord(content)) return content;
  throw new UsageError(
    `${path.length > 0 ? `"${path.join('.')}"` : 'This file'} is not a mapping. Give it "name: value" entries, each indented on a line of its own.`,
    locationOf(path)(),
  );
}
