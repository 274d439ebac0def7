// What the release build and the development build have in common. Paths are relative to dist/.
import { filesUnder, read } from './files.mjs';
import { settingDescriptions } from './settings/descriptions.mjs';

/** The entry of each bundle, by its folder. Bundles are CommonJS, because ssh2 needs __dirname. */
export const BUNDLES = { main: 'src/bundle', hooks: 'src/recipe/loader/index' };

/** Parts of our dependencies that we leave out, and the module that is loaded in the place of each. */
export const REPLACED_MODULES = {
  // ssh2's optional addons suit one platform and one Node version. It falls back to JavaScript without them.
  'cpu-features': 'node:no-addon',
  './crypto/build/Release/sshcrypto.node': 'node:no-addon',
  // We never call these, so any module will do. ssh2's HTTP agents would load all of Node's HTTP and TLS.
  './http-agents.js': 'node:os',
  // The OIDC client of @actions/core would load undici, and its platform helpers @actions/exec.
  './oidc-utils.js': 'node:os',
  './platform.js': 'node:os',
};

/** The launchers, the templates, the demo and the text of `--help`. `exported` has the names that the library exports. */
export function supportFiles(exported) {
  // `require`, because Node scans the whole of a CommonJS file for exports when it is imported.
  const launcher = (path) =>
    `import { createRequire } from 'node:module';\n\nconst bundle = createRequire(import.meta.url)('./${path}');\n`;
  const main = launcher('main/index.js');
  return {
    ...Object.fromEntries(
      Object.keys(BUNDLES).map((folder) => [`${folder}/package.json`, '{ "type": "commonjs" }\n']),
    ),
    ...Object.fromEntries(
      filesUnder('recipes/templates').map((path) => [`templates/${path}`, read(`recipes/templates/${path}`)]),
    ),
    'cli.js': `#!/usr/bin/env node\n${main}void bundle.startCli();\n`,
    'action.js': `${main}void bundle.startAction();\n`,
    'index.js': `${main}export const { ${exported.toSorted().join(', ')} } = bundle.library;\n`,
    'recipe-hooks.js': `${launcher('hooks/index.js')}export const { resolve, load } = bundle.createHooks(new URL('./index.js', import.meta.url).href);\n`,
    'settings.json': `${JSON.stringify(settingDescriptions(), undefined, 2)}\n`,
    'demo-recipe.ts': read('recipes/examples/demo.ts'),
    'package.json': `${JSON.stringify({ type: 'module', version: JSON.parse(read('package.json')).version })}\n`,
  };
}
