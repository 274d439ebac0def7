import { UsageError } from '../../errors/usage-error.js';
import { splitHostList } from '../../text/host-list.js';
import type { InventoryBuilder, LazyLocation } from './builder.js';

/**
 * Reads addresses that are separated by newlines or commas, and pssh's `host[:port] user` lines. Each host's
 * name is its address as written.
 */
export function readHostList(text: string, builder: InventoryBuilder): void {
  const { file } = builder;
  for (const [index, line] of text.split('\n').entries()) {
    const place: LazyLocation = () => ({ file, line: index + 1 });
    for (const entry of parseHostLine(line, place)) builder.addAddresses(entry, place);
  }
}

function parseHostLine(line: string, place: LazyLocation): string[] {
  const entries = line.trimStart().startsWith(';') ? [] : splitHostList(line);
  const [, host, second] = /^\s*([^\s,;#]+)\s+([^\s,;#]+)\s*(?:#.*)?$/.exec(line) ?? [];
  if (host === undefined || second === undefined || entries.length !== 2) return entries;
  if (/[@:[]|^[\d.]+$|\..*\./.test(second)) return entries;
  if (/^[a-z_][\w-]*$/i.test(second) && !/\d$/.test(second) && !host.includes('@'))
    return [`${second}@${host}`];
  throw new UsageError(
    'The second word of this line could be a user or a host. Write user@host, or put each host on a line of its own.',
    place(),
  );
}
