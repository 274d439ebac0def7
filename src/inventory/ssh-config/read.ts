import { isAbsolute, sep } from 'node:path';
import { LineType, parse } from 'ssh-config';
import { globSync } from 'tinyglobby';
import type { SourceLocation } from '../../errors/source-location.js';
import { UsageError } from '../../errors/usage-error.js';
import { isFile, resolveLocalPath } from '../../fs/local-paths.js';
import { readTextFile } from '../../fs/text-files.js';
import { describeSystemError } from '../../text/system-error.js';
import { sshConfigError, type SshConfigDirective } from './directive.js';
import { expandWithoutHost } from './tokens.js';
import { UNFOLLOWED_KEYWORDS } from './unfollowed.js';

/**
 * A `Host` or `Match` line. In an included file, it applies only if `outer`, the section that contains the
 * `Include`, also applies.
 */
export interface SshConfigSection {
  head: SshConfigDirective;
  outer: SshConfigSection | undefined;
  /** Whether the section has no directive that we use. */
  isEmpty: boolean;
}

/** Consecutive directives of one section. An `Include` ends a block, and the included blocks follow it. */
export interface SshConfigBlock {
  section: SshConfigSection | undefined;
  directives: SshConfigDirective[];
}

// Lines with other keywords are not parsed, so that new or unusual syntax in them cannot fail a run.
const KEYWORDS = new Set(
  `host match include tag hostname user port identityfile identitiesonly identityagent userknownhostsfile
  globalknownhostsfile hostkeyalias proxyjump proxycommand kexalgorithms hostkeyalgorithms ciphers macs
  certificatefile casignaturealgorithms revokedhostkeys`.split(/\s+/),
);
// Only the first word of these lines is read, and no syntax in them is an error.
const ONE_WORD_KEYWORDS = new Set([
  'addressfamily',
  'bindaddress',
  'canonicalizehostname',
  ...UNFOLLOWED_KEYWORDS,
]);
const MATCH_WORD = /(?:[^\s"']|"(?:\\"|[^"])*"|'[^']*')+|["']/g;
const MAX_INCLUDE_DEPTH = 16;
const MAX_INCLUDED_BLOCKS = 100_000;

/**
 * Parses a configuration and the files it includes. `file` is `undefined` if it was given as text. An
 * `Include` that depends on the host stays among the directives.
 */
export function readBlocks(
  text: string,
  file: string | undefined,
  outer?: SshConfigSection,
  depth = 0,
): SshConfigBlock[] {
  let block: SshConfigBlock = { section: outer, directives: [] };
  const blocks = [block];
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const directive = parseLine(line, file === undefined ? undefined : { file, line: index + 1 });
    if (!directive) continue;
    const { section } = block;
    if (directive.keyword === 'host' || directive.keyword === 'match') {
      blocks.push((block = { section: { head: directive, outer, isEmpty: true }, directives: [] }));
      continue;
    }
    if (section) section.isEmpty = false;
    const patterns = directive.keyword === 'include' ? expandWithoutHost(directive) : undefined;
    if (!patterns) {
      block.directives.push(directive);
      continue;
    }
    for (const inner of readIncluded(patterns, directive, section, depth)) blocks.push(inner);
    blocks.push((block = { section, directives: [] }));
    if (blocks.length > MAX_INCLUDED_BLOCKS)
      throw sshConfigError(directive, 'brings in over 100,000 blocks. Include each file only once.');
  }
  return blocks;
}

/** Reads the files of an `Include` line that is `depth` files deep. `patterns` are its expanded arguments. */
export function readIncluded(
  patterns: string[],
  directive: SshConfigDirective,
  section: SshConfigSection | undefined,
  depth: number,
): SshConfigBlock[] {
  if (depth >= MAX_INCLUDE_DEPTH) throw sshConfigError(directive, 'leads back to its own file. Remove it.');
  return patterns
    .flatMap(includedFiles)
    .flatMap((path) => readBlocks(readConfigFile(path), path, section, depth + 1));
}

/** Whether `text` starts with one of the keywords that we use. */
export function startsWithKeyword(text: string): boolean {
  const keyword = /^(\w+)[\s=]/.exec(text)?.[1]?.toLowerCase() ?? '';
  return KEYWORDS.has(keyword) || ONE_WORD_KEYWORDS.has(keyword);
}

export function readConfigFile(path: string): string {
  try {
    return readTextFile(resolveLocalPath(path));
  } catch (error) {
    throw new UsageError(
      `Cannot read the ssh_config file ${path}: ${describeSystemError(error)}. Mend it, or set ssh-config to another file or to none.`,
    );
  }
}

/**
 * Parses a single line, because the ssh-config package gives no line numbers and does not follow `Include`.
 */
export function parseLine(
  line: string,
  location: SourceLocation | undefined,
): SshConfigDirective | undefined {
  const [, word = '', rest = ''] = /^\s*(\w+)(?:\s*=\s*|\s+|$)(.*)/.exec(line) ?? [];
  const keyword = word.toLowerCase();
  if (ONE_WORD_KEYWORDS.has(keyword))
    return { keyword, values: [/[^\s"']+/.exec(rest)?.[0] ?? 'none'], location };
  if (!KEYWORDS.has(keyword)) return undefined;
  // A ProxyCommand is passed to the shell unchanged, so it is not split into words.
  const values = keyword === 'proxycommand' ? [rest.trim()] : valuesOf(keyword, rest.trim());
  if (values?.[0]) return { keyword, values, location };
  throw sshConfigError({ keyword, location }, 'lacks its value, or has a quote that is not closed. Mend it.');
}

function valuesOf(keyword: string, text: string): string[] | undefined {
  if (keyword === 'match') return matchWords(text);
  try {
    const [parsed] = parse(`${keyword} ${text}`);
    if (parsed?.type !== LineType.DIRECTIVE) return undefined;
    const values = typeof parsed.value === 'string' ? [parsed.value] : parsed.value.map(({ val }) => val);
    // The parser leaves single quotes and escaped spaces in.
    return values.map((value) => value.replace(/^'(.*)'$/, '$1').replaceAll('\\ ', ' '));
  } catch {
    return undefined;
  }
}

/** Splits a `Match` line. The ssh-config package drops an empty argument, as in `tagged ""`. */
function matchWords(text: string): string[] | undefined {
  const all: string[] = text.match(MATCH_WORD) ?? [];
  const comment = all.findIndex((word) => word.startsWith('#'));
  const words = comment < 0 ? all : all.slice(0, comment);
  if (words.some((word) => word === '"' || word === "'")) return undefined;
  const unquote = (_: string, double?: string, single?: string): string =>
    single ?? double?.replaceAll('\\"', '"') ?? '';
  return words
    .flatMap((word) => /^(!?\w*)=(.*)/.exec(word)?.slice(1).filter(Boolean) ?? word)
    .map((word) => word.replace(/"((?:\\"|[^"])*)"|'([^']*)'/g, unquote));
}

/** Returns the files that one argument of `Include` names, in order. Its tokens are already expanded. */
function includedFiles(pattern: string): string[] {
  const path = resolveLocalPath(
    isAbsolute(pattern) || pattern.startsWith('~') ? pattern : `~/.ssh/${pattern}`,
  );
  if (isFile(path)) return [path];
  const parts = path.split(sep);
  const firstGlob = parts.findIndex((part) => /[*?[]/.test(part));
  if (firstGlob < 0) return [];
  const cwd = parts.slice(0, firstGlob).join(sep) + sep;
  return globSync(parts.slice(firstGlob).join('/'), { cwd, absolute: true, expandDirectories: false }).sort();
}
