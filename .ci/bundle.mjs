// Builds dist/, the API reference in docs/api, and the files that are generated from the table of settings.
//   --check  Changes nothing, and fails if one of them is out of date.
//   --dev    Makes the quick development build in .build/dev, and leaves dist/ and docs/api alone.
//   --api    Writes docs/api, and leaves dist/ alone.
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { changedFiles, filesUnder, writeFiles } from './build/files.mjs';
import { generatedFiles } from './build/generated.mjs';

// The folders that hold only built files. ncc and TypeDoc load slowly, which the development build should not pay.
const BUILT_FOLDERS = {
  dist: async () => (await import('./build/release.mjs')).releaseFiles(),
  'docs/api': async () => (await import('./build/api/reference.mjs')).referenceFiles(),
};

process.chdir(resolve(import.meta.dirname, '..'));

if (process.argv.includes('--check')) await check();
else {
  writeFiles('.', await generatedFiles());
  if (process.argv.includes('--dev')) await bundleForDevelopment();
  else if (process.argv.includes('--api')) await rebuild('docs/api');
  else for (const folder of Object.keys(BUILT_FOLDERS)) await rebuild(folder);
}

async function check() {
  const stale = changedFiles('.', await generatedFiles());
  for (const [folder, build] of Object.entries(BUILT_FOLDERS)) {
    const files = await build();
    const strays = filesUnder(folder).filter((path) => !(path in files));
    stale.push(...[...changedFiles(folder, files), ...strays].map((path) => `${folder}/${path}`));
  }
  if (stale.length > 0) {
    console.error(`Out of date: ${stale.join(', ')}\nRun npm run bundle, and commit the result.`);
    process.exit(1);
  }
  console.log('dist/ and the generated files are current.');
}

async function bundleForDevelopment() {
  const { buildForDevelopment } = await import('./build/development.mjs');
  rmSync('.build/dev', { recursive: true, force: true });
  await buildForDevelopment('.build/dev');
  console.log('Built. Try it with: node .build/dev/cli.js --demo');
}

async function rebuild(folder) {
  const files = await BUILT_FOLDERS[folder]();
  rmSync(folder, { recursive: true, force: true });
  writeFiles(folder, files);
}
