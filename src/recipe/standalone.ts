// Loads a simple recipe without module hooks. This only saves time: on Node 20, the hooks need a thread, whose
// start takes a third of a short run.
import { pathToFileURL } from 'node:url';
import { distPath, importNatively } from '../installation.js';
import { libraryUrlsBySpecifier } from './loader/library-urls.js';

const KNOWN_IMPORT =
  /^([ \t]*import\s*(?:[\w$\s,*{}]*?\bfrom\s*)?)(['"])(salticid-ci(?:\/recipes)?|node:[\w/]+)\2/gm;

/**
 * Tries to run JavaScript as a module with the URL `name`. Returns `false`, with none of it run, if it imports
 * anything but salticid-ci and Node's built-ins. It also does so if it fails to parse or link, because the hooks
 * give a better error.
 */
export async function tryStandalone(source: string, name: string): Promise<boolean> {
  const url = toDataUrl(source, name);
  if (url === undefined) return false;
  const state = { started: false };
  const onStart = (): boolean => (state.started = true);
  process.once(name, onStart);
  try {
    await importNatively(url);
  } catch (error) {
    if (state.started) throw error;
  } finally {
    process.off(name, onStart);
  }
  return state.started;
}

/** When the module starts to run, it emits a `process` event called `name`. */
function toDataUrl(source: string, name: string): string | undefined {
  // Use the hooks if there is a shebang, or any other `import`, `export` or `load`, even inside a string.
  if (
    /^#!|\b(?:import|export|load)\b/.test(
      source.replace(KNOWN_IMPORT, (_, clause: string) => clause.replace('import', '')),
    )
  )
    return undefined;
  // Inside a template literal, an import line may be the text of another program. It must not be rewritten.
  const firstTemplate = source.indexOf('`');
  if (firstTemplate >= 0 && source.slice(firstTemplate).search(KNOWN_IMPORT) >= 0) return undefined;
  const urls = libraryUrlsBySpecifier(pathToFileURL(distPath('index.js')).href);
  const linked = source.replace(
    KNOWN_IMPORT,
    (_, clause: string, _quote, specifier: string) =>
      clause + JSON.stringify(urls.get(specifier) ?? specifier),
  );
  const text = `globalThis.process.emit(${JSON.stringify(name)});${linked}\n//# sourceURL=${name}`;
  return `data:text/javascript;base64,${Buffer.from(text).toString('base64')}`;
}
