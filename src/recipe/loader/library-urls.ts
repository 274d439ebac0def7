/** Returns the URL for each name under which a recipe may import us. `libraryUrl` is the running copy's entry. */
export function libraryUrlsBySpecifier(libraryUrl: string): Map<string, string> {
  return new Map([
    ['salticid-ci', libraryUrl],
    ['salticid-ci/recipes', new URL('recipes/index.js', libraryUrl).href],
  ]);
}
