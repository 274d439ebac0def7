import { compile } from './compile.js';

const IMPORT =
  /^([ \t]*import\s*(?:[\w$\s,*{}]*?\bfrom\s*)?)(['"])(salticid-ci(?:\/recipes)?|node:[\w/]+)\2/gm;

/**
 * A recipe that imports nothing but us and Node, as a URL that Node can load without hooks. Starting their
 * thread is a third of a short run on Node 20. `name` is what stack traces call it, and the event that the
 * process emits when it starts to run.
 */
export function standaloneUrl(
  file: string,
  name: string,
  resolve: (specifier: string) => string,
): string | undefined {
  const source = compile(file);
  // Any other use of these words, even in a string, is reason enough to take the usual way.
  if (
    /^#!|\b(?:import|export|load)\b/.test(
      source.replace(IMPORT, (_, clause: string) => clause.replace('import', '')),
    )
  )
    return undefined;
  // In a template, a line like ours could be the text of some other program.
  const firstTemplate = source.indexOf('`');
  if (firstTemplate >= 0 && source.slice(firstTemplate).search(IMPORT) >= 0) return undefined;
  const linked = source.replace(
    IMPORT,
    (_, clause: string, _quote, specifier: string) => clause + JSON.stringify(resolve(specifier)),
  );
  const text = `globalThis.process.emit(${JSON.stringify(name)});${linked}\n//# sourceURL=${name}`;
  return `data:text/javascript;base64,${Buffer.from(text).toString('base64')}`;
}
