import type { Declaration, Declarations } from '../recipe/declarations.js';
import { mergeOptions } from '../recipe/declare/merge.js';
import type { Inventory } from './files/types.js';

/** Adds an inventory's hosts and groups to the declarations. If both set an option, the recipe wins. */
export function declareInventory(inventory: Inventory, declarations: Declarations): void {
  const add = <Options extends object>(
    all: Map<string, Declaration<Options>>,
    name: string,
    options: Options,
  ): void => {
    const own = all.get(name);
    all.set(name, {
      name,
      options: own ? mergeOptions(options, [own.options]) : options,
      location: own?.location,
    });
  };
  for (const { name, options, vars } of inventory.hosts) add(declarations.hosts, name, { ...options, vars });
  for (const { name, hosts, groups, vars } of inventory.groups)
    add(declarations.groups, name, { hosts, groups, vars });
}
