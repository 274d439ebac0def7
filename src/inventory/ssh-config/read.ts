import { isAbsolute, sep } from 'node:path';
import { LineType, parse } from 'ssh-config';
import type { SourceLocation } from '../../errors/location.js';
import { UsageError } from '../../errors/usage-error.js';
import { isFile, localPath, readTextFile, systemReason } from '../../text/files.js';

/** One line of a file. */
export interface Directive {
  /** In small letters. */
  keyword: string;
  values: string[];
  location: SourceLocation | undefined;
}

/** A `Host` or `Match` line. One in an included file holds only where the section around the `Include` does. */
export interface Section {
  head: Directive;
  outer: Section | undefined;
  /** Whether it has nothing in it that we use. */
  isIdle: boolean;
}

/** A run of directives, with every `Include` spliced in between the runs. */
export interface Block {
  section: Section | undefined;
  directives: Directive[];
}

// The others are passed over unread, so that nothing that is new or odd in them can stop a run.
const KEYWORDS = new Set(
  `host match include tag hostname user port identityfile identitiesonly identityagent userknownhostsfile
  globalknownhostsfile hostkeyalias proxyjump proxycommand kexalgorithms hostkeyalgorithms ciphers macs`.split(
    /\s+/,
  ),
);
const DEEPEST_INCLUDE = 16;

/** Reads a configuration and all that it includes. `file` is absent for one that was given as text. */
export async function readBlocks(
  text: string,
  file: string | undefined,
  outer?: Section,
  depth = 0,
): Promise<Block[]> {
  let block: Block = { section: outer, directives: [] };
  const blocks = [block];
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const directive = parseLine(line, file === undefined ? undefined : { file, line: index + 1 });
    if (!directive) continue;
    const { section } = block;
    if (directive.keyword === 'host' || directive.keyword === 'match') {
      blocks.push((block = { section: { head: directive, outer, isIdle: true }, directives: [] }));
      continue;
    }
    if (section) section.isIdle = false;
    if (directive.keyword !== 'include') {
      block.directives.push(directive);
      continue;
    }
    if (depth >= DEEPEST_INCLUDE) throw configError(directive, 'leads back to its own file. Remove it.');
    for (const path of await includedFiles(directive.values))
      for (const inner of await readBlocks(readConfigFile(path), path, section, depth + 1))
        blocks.push(inner);
    blocks.push((block = { section, directives: [] }));
  }
  return blocks;
}

/** Whether `text` starts as a line that we use does. */
export function startsWithKeyword(text: string): boolean {
  return KEYWORDS.has(/^(\w+)[\s=]/.exec(text)?.[1]?.toLowerCase() ?? '');
}

export function readConfigFile(path: string): string {
  try {
    return readTextFile(localPath(path));
  } catch (error) {
    throw new UsageError(
      `Cannot read the ssh_config file ${path}: ${systemReason(error)}. Mend it, or set ssh-config to another file or to none.`,
    );
  }
}

export function configError({ keyword, location }: Omit<Directive, 'values'>, problem: string): UsageError {
  return new UsageError(`In ssh_config, the ${keyword} line ${problem}`, location);
}

/** A line at a time, because the parser gives no line numbers and follows no `Include`. */
function parseLine(line: string, location: SourceLocation | undefined): Directive | undefined {
  const [, word = '', rest = ''] = /^\s*(\w+)(?:\s*=\s*|\s+|$)(.*)/.exec(line) ?? [];
  const keyword = word.toLowerCase();
  if (!KEYWORDS.has(keyword)) return undefined;
  // A command goes to the shell as it is written.
  const values = keyword === 'proxycommand' ? [rest.trim()] : valuesOf(keyword, rest.trim());
  if (values?.[0]) return { keyword, values, location };
  throw configError({ keyword, location }, 'lacks its value, or has a quote that is not closed. Mend it.');
}

function valuesOf(keyword: string, text: string): string[] | undefined {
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

async function includedFiles(patterns: string[]): Promise<string[]> {
  const files: string[] = [];
  for (const pattern of patterns) {
    const path = localPath(isAbsolute(pattern) || pattern.startsWith('~') ? pattern : `~/.ssh/${pattern}`);
    const parts = path.split(sep);
    const firstGlob = parts.findIndex((part) => /[*?[]/.test(part));
    if (isFile(path)) files.push(path);
    else if (firstGlob >= 0) {
      const { glob } = await import('tinyglobby');
      const cwd = parts.slice(0, firstGlob).join(sep) + sep;
      const found = await glob(parts.slice(firstGlob).join('/'), {
        cwd,
        absolute: true,
        expandDirectories: false,
      });
      files.push(...found.sort());
    }
  }
  return files;
}
