import { dirname } from 'node:path';
import { UsageError } from '../../errors/usage-error.js';
import { isFolder, resolveLocalPath } from '../../fs/local-paths.js';
import { InventoryBuilder } from './builder.js';
import { parseInventoryDocument } from './document.js';
import { finalizeInventory } from './finalize.js';
import { readHostList } from './host-list.js';
import { INI_SECTION_HEADER, readIni } from './ini.js';
import { readInventoryText, VAULT_HEADER } from './read-text.js';
import { inventoryFilesAt } from './source-files.js';
import type { Inventory } from './types.js';
import { readVarsFolders } from './vars-folders.js';
import { readYamlInventory } from './yaml-inventory.js';

// Matches the first line of a YAML or JSON mapping, or of a JSON array. It must not match hosts such as
// `web1:22` and `fe80::`.
const YAML_OR_JSON_START = /^(?:---|%YAML|\{|\[\s*(?:["'\]]|$)|[^\s:=]+ *:(?:\s|$))/;

/** Reads an inventory file, or all those in a folder. A later file overrides the variables of an earlier one. */
export async function readInventory(path: string): Promise<Inventory> {
  const source = resolveLocalPath(path);
  const builder = new InventoryBuilder(source);
  for (const file of inventoryFilesAt(source)) await readInventoryFile(file, builder);
  if (builder.hosts.size === 0) {
    const skipped = isFolder(source)
      ? ' As in Ansible, files such as *.txt and *.cfg in a folder are not read.'
      : '';
    throw new UsageError(
      `The inventory has no hosts. List some, or check the step that wrote it.${skipped}`,
      {
        file: source,
        line: 1,
      },
    );
  }
  await readVarsFolders(isFolder(source) ? source : dirname(source), builder);
  return finalizeInventory(builder);
}

/**
 * Reads a list of hosts, or an Ansible inventory in INI, YAML or JSON. Detects the format from the content.
 */
async function readInventoryFile(file: string, builder: InventoryBuilder): Promise<void> {
  const text = readInventoryText(file);
  if (text.startsWith(VAULT_HEADER) || /^#!.*\b(?:python[\d.]*|\w*sh|ruby|perl|node)\b/.test(text)) {
    throw new UsageError(
      'This inventory is encrypted or is a program, so only Ansible can read it. Give what this prints: ansible-inventory -i FILE --list',
      { file, line: 1 },
    );
  }
  builder.file = file;
  const content = text.replace(/(?:^|[ \t])[#;].*/gm, '').trim();
  if (/^(?:```|\/\/)/.test(content)) {
    const line = text.split('\n').findIndex((one) => /^\s*(?:```|\/\/)/.test(one)) + 1;
    throw new UsageError('An inventory cannot have a Markdown fence or a // comment. Remove it.', {
      file,
      line,
    });
  }
  if (YAML_OR_JSON_START.test(content.split('\n', 1)[0] ?? ''))
    readYamlInventory(await parseInventoryDocument(text, file), builder);
  else if (INI_SECTION_HEADER.test(content) || content.includes('=')) readIni(text, builder);
  else readHostList(text, builder);
}
