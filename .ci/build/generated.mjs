import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { format, resolveConfig } from 'prettier';

/** The files that are made from the table of settings, by their paths in the repository. */
export async function generatedFiles() {
  const outfile = '.build/generator.mjs';
  await build({
    entryPoints: ['.ci/build/settings/files.ts'],
    outfile,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
  });
  const generator = await import(pathToFileURL(outfile).href);
  const files = {};
  for (const [path, text] of Object.entries(generator.generatedFiles())) {
    files[path] = await format(text, { ...(await resolveConfig(path)), filepath: path });
  }
  return files;
}
