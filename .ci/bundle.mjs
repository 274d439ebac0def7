// Builds dist/ and the files generated from the table of settings. With --check, only compares them.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, posix, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import ncc from '@vercel/ncc';
import { format, resolveConfig } from 'prettier';

process.chdir(resolve(import.meta.dirname, '..'));
const checkOnly = process.argv.includes('--check');
const read = (path) => readFileSync(path, 'utf8');

compile();
const generated = await generatedFiles();
if (!checkOnly && differing(generated).length > 0) {
  write(generated);
  // One of them is source.
  compile();
}
const dist = await distFiles();

if (checkOnly) {
  const strays = filesUnder('dist').filter((path) => !(path in dist));
  const stale = [...differing({ ...generated, ...dist }), ...strays];
  if (stale.length > 0) {
    console.error(`Out of date: ${stale.join(', ')}\nRun npm run bundle, and commit the result.`);
    process.exit(1);
  }
  console.log('dist/ and the generated files are current.');
} else {
  rmSync('dist', { recursive: true, force: true });
  write(dist);
}

// Types are checked by `npm run check`. One of them is generated here, and may be out of date.
function compile() {
  rmSync('.build', { recursive: true, force: true });
  execFileSync(
    process.execPath,
    ['node_modules/typescript/bin/tsc', '-p', '.ci/tsconfig.bundle.json', '--noCheck'],
    {
      stdio: 'inherit',
    },
  );
}

async function generatedFiles() {
  const generator = await import(pathToFileURL('.build/src/settings/generated-files.js').href);
  const files = {};
  for (const [path, text] of Object.entries(generator.generatedFiles())) {
    files[path] = await format(text, { ...(await resolveConfig(path)), filepath: path });
  }
  return files;
}

async function distFiles() {
  const exported = Object.keys(await import(pathToFileURL('.build/src/index.js').href));
  // `require`, because Node scans the whole of a CommonJS file for exports when it is imported.
  const launcher = (path) =>
    `import { createRequire } from 'node:module';\n\nconst bundle = createRequire(import.meta.url)('${path}');\n`;
  const main = launcher('./main/index.js');
  return {
    ...(await bundle('.build/src/bundle.js', 'dist/main')),
    ...(await bundle('.build/src/recipe/hooks/index.js', 'dist/hooks', { minify: true })),
    ...declarations('index.d.ts'),
    ...shippedRecipes(),
    ...Object.fromEntries(
      filesUnder('recipes/templates').map((path) => [path.replace('recipes', 'dist'), read(path)]),
    ),
    'dist/cli.js': `#!/usr/bin/env node\n${main}void bundle.startCli();\n`,
    'dist/action.js': `${main}void bundle.startAction();\n`,
    'dist/index.js': `${main}export const { ${exported.join(', ')} } = bundle.library;\n`,
    'dist/recipe-hooks.js': `${launcher('./hooks/index.js')}export const { resolve, load, standalone } = bundle.createHooks(new URL('./index.js', import.meta.url).href);\n`,
    'dist/demo-recipe.ts': read('recipes/examples/demo.ts'),
    'dist/package.json': `${JSON.stringify({ type: 'module', version: JSON.parse(read('package.json')).version })}\n`,
  };
}

// CommonJS, because ssh2 needs __dirname.
// The hooks are mostly the TypeScript parser, which loads faster when it is small. Our own code stays readable.
async function bundle(entry, folder, { minify = false } = {}) {
  const { code, assets } = await ncc(resolve(entry), {
    esm: false,
    minify,
    cache: false,
    quiet: true,
    license: 'licenses.txt',
    externals: {
      // ssh2's optional addons suit one platform and one Node version. It falls back to JavaScript without them.
      'cpu-features': 'node:no-addon',
      './crypto/build/Release/sshcrypto.node': 'node:no-addon',
      // Its HTTP agents, which we do not use, would load all of Node's HTTP and TLS. Any module will do instead.
      './http-agents.js': 'node:os',
    },
  });
  const texts = Object.entries(assets).filter(([name]) => /\.(?:js|txt)$/.test(name));
  return Object.fromEntries([
    [`${folder}/index.js`, code],
    [`${folder}/package.json`, '{ "type": "commonjs" }\n'],
    ...texts.map(([name, { source }]) => [`${folder}/${name}`, source.toString()]),
  ]);
}

// Plain modules beside the library, so that they get the running copy of it wherever they are loaded from.
function shippedRecipes() {
  return Object.fromEntries(
    filesUnder('.build/recipes').map((path) => {
      const library = path.endsWith('.d.ts') ? '../types/index.js' : '../index.js';
      return [path.replace('.build', 'dist'), read(path).replace("from 'salticid-ci'", `from '${library}'`)];
    }),
  );
}

// Only those that the public entry reaches.
function declarations(path, found = {}) {
  if (`dist/types/${path}` in found) return found;
  const text = (found[`dist/types/${path}`] = read(`.build/src/${path}`));
  for (const [, target] of text.matchAll(/from '(\.[^']*)\.js'/g)) {
    declarations(posix.join(posix.dirname(path), `${target}.d.ts`), found);
  }
  return found;
}

function differing(files) {
  return Object.keys(files).filter((path) => !existsSync(path) || read(path) !== files[path]);
}

function filesUnder(folder) {
  const paths = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [];
  return paths
    .map((path) => `${folder}/${path.replaceAll(sep, '/')}`)
    .filter((path) => statSync(path).isFile());
}

function write(files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  }
}
