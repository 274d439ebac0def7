import { read } from '../files.mjs';

// An entry of the table, and the doc comment above it.
const ENTRY = /^(?: {4}\/\*\*([^]*?)\*\/\n)? {4}(\w+): \{([^}]*)\}/gm;

/** The description of each setting, by its key. It is the doc comment of the setting's entry in the table. */
export function settingDescriptions() {
  const entries = [...read('src/settings/sections.ts').matchAll(ENTRY)];
  return Object.fromEntries(entries.map(([, comment, key, spec]) => [key, describe(key, comment, spec)]));
}

function describe(key, comment, spec) {
  if (!comment) throw new Error(`The setting ${key} has no description. Give its entry a doc comment.`);
  const description = comment.replace(/\n +\*/g, '').trim();
  const value = /default: '(.*?)'/.exec(spec)?.[1];
  const ending = value === undefined ? '' : `Default: \`${value}\`.`;
  if (!description.endsWith(ending))
    throw new Error(`End the doc comment of the setting ${key} with: ${ending}`);
  return description;
}
