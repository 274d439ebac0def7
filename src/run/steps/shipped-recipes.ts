import type { HostContext } from '../../host/types/context.js';
import { importFromDist } from '../../installation.js';

/** The part of `salticid-ci/recipes` that settings use. It is built on this package, so its types cannot be imported. */
interface ShippedRecipes {
  app: (name: string, options: object) => unknown;
  waitForHttp: (h: HostContext, url: string) => Promise<unknown>;
  writeEnv: (h: HostContext, path: string, values: Record<string, string>) => Promise<unknown>;
}

export async function loadShippedRecipes(): Promise<ShippedRecipes> {
  return (await importFromDist('recipes/index.js')) as ShippedRecipes;
}
