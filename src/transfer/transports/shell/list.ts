import { gunzipSync, gzipSync } from 'node:zlib';
import { fileVariableScript } from '../../../shell/files/file-scripts.js';
import { quote } from '../../../shell/quote.js';
import type { TransferCommandRunner, TransferContext } from '../../context.js';
import { entryFromStats, type TreeEntry } from '../../entry.js';
import { HASH_DIGITS, type HashAlgorithm } from '../../local/hashes.js';
import { checkEntryPath } from '../../receive/path-checks.js';
import { invalidResponseError, READ_ADVICE } from '../../transfer-error.js';
import { requirePrograms, runStreamingCommand } from '../commands.js';
import type { ListOptions, RemoteListing } from '../transport.js';
import { algorithmOfHasher, CHOOSE_HASHER } from './choose-hasher.js';
import { sizeFilter } from './size-filter.js';

const MAX_LISTING_BYTES = 256 * 1024 * 1024;
// From this many entries on, the listing is compressed. gzip also joins the lines of `stat` into fewer
// packets.
const MIN_COMPRESSED_ENTRIES = 100;
const MAX_HASHER_BYTES = 200;
const COMPRESSED_SECTION = '\0Z\0';

// The output is a line that names the hasher, and then a series of sections. Each ends with NUL and starts
// with a letter: U (home directory), R (real path), S (stat records), H (hashes) or L (symlink). In S and L,
// `//` ends a path, because no path contains it. After a section Z, the rest is compressed.
const statSection = (paths: string): string =>
  `printf S; find ${paths} -exec stat $flag "$format" {} + 2>/dev/null || :; printf '\\0'`;
const LINK_SECTIONS = `find "$@" -prune -type l -exec sh -c 'for link; do printf L%s// "$link"; readlink "$link"; printf "\\0"; done' sh {} +`;

// BLAKE2's hashes have 128 digits. One more is kept for a line that starts with a backslash.
const SHORTEN_HASHES = `shorten() { if [ "$hasher" = b2sum ]; then cut -c 1-${HASH_DIGITS + 1},129-; else cat; fi; }`;
const HASH_LINE = new RegExp(
  String.raw`(?<=^|\n)(\\?)([\da-f]{${HASH_DIGITS}})[\da-f]* [ *]?\./([^\n]*)`,
  'g',
);

// The pipe lets the host hash while it prints the other sections, and keeps the hashes for last.
const batchScript = (entries: readonly TreeEntry[], listAll: boolean): string => `exec 2>/dev/null
${SHORTEN_HASHES}
{ printf H; find "$@" -prune -type f ${sizeFilter(entries)} -exec $hasher {} + | shorten; printf '\\0'; } | {
  { ${listAll ? ':' : statSection('"$@" -prune')}; ${LINK_SECTIONS}; } </dev/null; cat
}
exit 0`;

/**
 * Lists the destination in one round trip. The host hashes only the paths of `entries`, which it reads from
 * stdin. A file that is unreadable, or large and of another size, gets no hash, and so counts as different.
 */
export async function listViaShell(
  run: TransferCommandRunner,
  { host }: TransferContext,
  destination: string,
  entries: readonly TreeEntry[],
  { alsoWanted, onAlgorithm }: ListOptions = {},
): Promise<RemoteListing> {
  const listAll = alsoWanted !== undefined;
  const paths = Buffer.from(['.', ...entries.map(({ path }) => `./${path}`), ''].join('\0'));
  const compress = entries.length >= MIN_COMPRESSED_ENTRIES;
  const list = `${listAll ? `${statSection('.')}; ` : ''}xargs -0 sh -c ${quote(batchScript(entries, listAll))} sh`;
  const text = `${requirePrograms('find', 'xargs', 'stat', ...(compress ? ['gzip'] : []))}
${CHOOSE_HASHER}
[ -n "$hasher" ] || ${requirePrograms('sha256sum')}
echo "$hasher"
if stat -c %f / >/dev/null 2>&1; then flag=-c format='%f %s %Y %n//'; else flag=-f format='%Xp %z %m %N//'; fi
for home in ~ ${quote(host.loginHome ?? '/')}; do (cd -P "$home" 2>/dev/null && printf 'U%s\\0' "$PWD") || :; done
${fileVariableScript(destination)}
if [ ! -d "$file" ]; then cat >/dev/null; exit 0; fi
cd -P "$file"; printf 'R%s\\0' "$PWD"
export hasher flag format LC_ALL=C
${compress ? `printf 'Z\\0'; gzip -dc | { ${list}; } | gzip -1` : list}`;
  const chunks: Buffer[] = [];
  let algorithm: HashAlgorithm = 'sha256';
  await runStreamingCommand(run, {
    text,
    stdin: compress ? gzipSync(paths) : paths,
    advice: READ_ADVICE,
    read: async (reader) => {
      algorithm = algorithmOfHasher(await reader.readLine(MAX_HASHER_BYTES));
      onAlgorithm?.(algorithm);
      let length = 0;
      for await (const chunk of reader.stream(Infinity)) {
        if ((length += chunk.length) > MAX_LISTING_BYTES)
          throw invalidResponseError(`a listing of more than ${MAX_LISTING_BYTES} bytes`);
        chunks.push(chunk);
      }
    },
  });
  return parseListing(decompress(Buffer.concat(chunks)), algorithm);
}

function decompress(output: Buffer): string {
  const index = output.indexOf(COMPRESSED_SECTION);
  if (index < 0) return output.toString();
  try {
    const rest = gunzipSync(output.subarray(index + COMPRESSED_SECTION.length), {
      maxOutputLength: MAX_LISTING_BYTES,
    });
    return `${output.toString('utf8', 0, index)}\0${rest.toString()}`;
  } catch {
    throw invalidResponseError('a listing that cannot be read');
  }
}

function parseListing(output: string, algorithm: HashAlgorithm): RemoteListing {
  const listing: RemoteListing = { entries: new Map(), realPath: undefined, homes: [] };
  const { entries } = listing;
  for (const section of output.split('\0')) {
    const body = section.slice(1);
    if (section.startsWith('U')) listing.homes.push(body);
    else if (section.startsWith('R')) listing.realPath = body;
    else if (section.startsWith('S')) {
      for (const entry of body.split('//\n').slice(0, -1).map(parseStatRecord))
        entries.set(entry.path, entry);
    } else if (section.startsWith('H')) {
      for (const [, escaped, hex = '', name = ''] of body.matchAll(HASH_LINE)) {
        const entry = entries.get(escaped ? unescapeName(name) : name);
        if (entry) entry.hash = { algorithm, hex };
      }
    } else {
      const [, path, link] = /^L\.\/(.*?)\/\/(.*)\n$/s.exec(section) ?? [];
      const entry = path === undefined ? undefined : entries.get(path);
      if (entry) entry.link = link;
    }
  }
  return listing;
}

function parseStatRecord(record: string): TreeEntry {
  const [, bits, size, time, path = ''] = /^([\da-f]+) (\d+) (-?\d+) \.(?:\/(.+))?$/is.exec(record) ?? [];
  if (bits === undefined) throw invalidResponseError('a listing that cannot be read');
  if (path !== '') checkEntryPath(path);
  return entryFromStats(path, { mode: parseInt(bits, 16), size: Number(size), mtime: Number(time) });
}

function unescapeName(name: string): string {
  return name.replace(/\\(.)/g, (_, letter: string) => ({ n: '\n', r: '\r' })[letter] ?? letter);
}
