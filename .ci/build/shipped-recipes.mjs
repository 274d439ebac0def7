import { build } from 'esbuild';

// The library stays outside, so that the recipes use its running copy wherever they are loaded from.
const useLibraryBeside = {
  name: 'use-library-beside',
  setup(plugin) {
    plugin.onResolve({ filter: /^salticid-ci$/ }, () => ({ path: '../index.js', external: true }));
  },
};

// Only a Compose deploy needs the YAML parser, so it is a file of its own. Its build for browsers is an ES module.
const YAML = 'node_modules/yaml/browser/index.js';
const useYamlBeside = {
  name: 'use-yaml-beside',
  setup(plugin) {
    plugin.onResolve({ filter: /^yaml$/ }, () => ({ path: './yaml.js', external: true }));
  },
};

/** `salticid-ci/recipes` and `--init` as one ES module each, by their paths in dist/. Node loads many small modules slowly. */
export async function shippedRecipes(plugins = []) {
  const bundle = async (options) => {
    const common = { bundle: true, platform: 'node', target: 'node20', format: 'esm', write: false };
    return (await build({ ...common, ...options })).outputFiles[0].text;
  };
  const recipes = (entry) =>
    bundle({ entryPoints: [entry], plugins: [useLibraryBeside, useYamlBeside, ...plugins] });
  return {
    'recipes/index.js': await recipes('recipes/index.ts'),
    'recipes/init.js': await recipes('recipes/init/index.ts'),
    'recipes/yaml.js': await bundle({ entryPoints: [YAML], minify: true }),
  };
}
