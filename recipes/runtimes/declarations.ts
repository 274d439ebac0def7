// What a project can declare about the Node, Ruby or Python that it needs.
import { meetsNpmRange, meetsPythonRange } from './ranges.js';

export type Language = 'Node' | 'Ruby' | 'Python';

export interface Declaration {
  language: Language;
  file: string;
  /** Finds the declared text in the file. */
  read: (content: string) => string | undefined;
  /** Gives `undefined` if the declared text names no version, as `lts/*` and `jruby-9.4` do not. */
  isMet: (version: string, declared: string) => boolean | undefined;
}

// A version file names the exact build of a developer's machine. A host may have another patch of it, and for
// Node also a later minor version.
export const DECLARATIONS: readonly Declaration[] = [
  { language: 'Node', file: 'package.json', read: enginesNode, isMet: meetsNpmRange },
  {
    language: 'Node',
    file: '.nvmrc',
    read: firstLine,
    isMet: (version, declared) =>
      meetsNpmRange(version, `^${minorOf(declared) ?? majorOfLts(declared) ?? '?'}`),
  },
  {
    language: 'Ruby',
    file: '.ruby-version',
    read: firstLine,
    isMet: (version, declared) => meetsNpmRange(version, minorOf(declared.replace(/^ruby-/, '')) ?? '?'),
  },
  { language: 'Python', file: 'pyproject.toml', read: requiresPython, isMet: meetsPythonRange },
];

function enginesNode(content: string): string | undefined {
  try {
    const range = (JSON.parse(content) as { engines?: { node?: unknown } }).engines?.node;
    return typeof range === 'string' ? range : undefined;
  } catch {
    // Node and npm report a broken package.json better.
    return undefined;
  }
}

function firstLine(content: string): string | undefined {
  return /^\s*([^\s#]+)/m.exec(content)?.[1];
}

function requiresPython(content: string): string | undefined {
  const project = content.split(/^[ \t]*(?=\[[\w[])/m).find((table) => table.startsWith('[project]'));
  return /^\s*requires-python\s*=\s*["']([^"']*)["']/m.exec(project ?? '')?.[1];
}

function minorOf(text: string): string | undefined {
  return /^v?(\d+(?:\.\d+)?)/.exec(text)?.[1];
}

/** The names of Node's long-term releases follow the alphabet, from Argon (4) to Krypton (24). */
function majorOfLts(text: string): number | undefined {
  const initial = /^lts\/([a-k])/i.exec(text)?.[1];
  return initial === undefined ? undefined : 4 + 2 * 'abcdefghijk'.indexOf(initial.toLowerCase());
}
