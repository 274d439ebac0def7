// Puts an official build of Node into an app's deploy directory, so that nothing else on the host is affected.
import { secret, UsageError, type HostContext } from 'salticid-ci';
import type { EnsureResult } from '../ensure/result.js';
import { QUIET } from '../probe.js';
import { changeStep, readStep } from '../scripts.js';
import { SHA256_FUNCTION } from '../sha256.js';

/** The folder of the deploy directory that holds the builds. */
export const RUNTIMES_DIR = 'runtimes';

// index.tab lists the newest version first. A build is moved into place only when it has been seen to run.
const INSTALL_SCRIPT = String.raw`refuse() { printf '%s\n' "$*" >&2; exit 1; }
download() {
  if command -v curl >/dev/null; then curl -fsSL --retry 3 --connect-timeout 30 --speed-limit 1 --speed-time 60 -o "$2" -- "$mirror/$1"
  else wget -q -T 60 -O "$2" "$mirror/$1"; fi ||
    refuse "This host could not download $1 from $mirror. Check the version, and that the host has curl or wget and can reach that address. NODEJS_ORG_MIRROR names another."
}
${SHA256_FUNCTION}
machine=$(uname -sm)
case $machine in
  'Linux x86_64') platform=linux-x64;;
  'Linux aarch64') platform=linux-arm64;;
  'Linux armv7l' | 'Linux ppc64le' | 'Linux s390x') platform=linux-$(uname -m);;
  *) refuse "There is no official build of Node for $machine. Install Node yourself, and leave out the node option.";;
esac
mkdir -p "$parent"; cd "$parent"; chmod go+rx .
find . -maxdepth 1 -name '.download-*' -mmin +60 -exec rm -rf {} +
work=$(mktemp -d .download-XXXXXX); trap 'rm -rf "$work"' EXIT
case $wanted in
  *.*.*) version=v$wanted;;
  *) download index.tab "$work/index"
    version=$(awk -v start="v$wanted." 'index($1, start) == 1 { print $1; exit }' "$work/index")
    [ -n "$version" ] || refuse "$mirror has no Node $wanted. Check the node option.";;
esac
build=node-$version-$platform
download "$version/SHASUMS256.txt" "$work/sums"
published=$(awk -v file="$build.tar.gz" '$2 == file { print $1 }' "$work/sums")
[ -n "$published" ] || refuse "Node $version has no build for $platform. Choose another version."
download "$version/$build.tar.gz" "$work/archive"
actual=$(sha256 <"$work/archive")
[ "$actual" = "$published" ] ||
  refuse "$build.tar.gz does not match its published checksum, so it was not installed. Run this again, or use another mirror."
tar -xzof "$work/archive" -C "$work"
chmod -R go+rX,go-w "$work/$build"
"$work/$build/bin/node" --version ||
  refuse "The official Node $version does not run on this host. Install the library that is missing, or choose an older version. It needs glibc, which Alpine lacks."
if ! "./node-$wanted/bin/node" --version >/dev/null 2>&1; then rm -rf "node-$wanted"; mv "$work/$build" "node-$wanted"; fi`;

/** Returns the folder to put first on the `PATH`. It needs no host. */
export function nodeBinFolder(root: string, version: string): string {
  return `${root}/${RUNTIMES_DIR}/node-${version}/bin`;
}

/** Shell code that prints `hasNode=yes` if `ensureNode` has nothing to do. */
export function nodeProbe(h: HostContext, root: string, version: string): string {
  return `if ${h.quote(`${nodeBinFolder(root, version)}/node`)} --version >/dev/null 2>&1; then echo hasNode=yes; fi`;
}

/**
 * Installs a version such as `24` or `24.11.0` below the deploy directory `root`, unless it is there. A partial
 * version gets its newest build once, and keeps it. It needs no sudo.
 */
export async function ensureNode(
  h: HostContext,
  root: string,
  version: string,
): Promise<EnsureResult & { bin: string }> {
  if (!/^\d+(?:\.\d+){0,2}$/.test(version))
    throw new UsageError(`"${version}" is not a version of Node. Write one such as '24' or '24.11.0'.`);
  const bin = nodeBinFolder(root, version);
  const { hasNode } = await readStep(h, `check Node ${version}`, nodeProbe(h, root, version));
  if (hasNode) return { changed: false, bin };
  const script = `parent=${h.quote(`${root}/${RUNTIMES_DIR}`)}; wanted=${version}
mirror=${mirrorWord(h)}; mirror=\${mirror%/}
${INSTALL_SCRIPT}`;
  await changeStep(h, `install Node ${version}`, () => h.exec(script, QUIET));
  return { changed: true, bin };
}

/** The run's own variable comes before the host's. */
function mirrorWord(h: HostContext): string {
  const mirror = process.env.NODEJS_ORG_MIRROR;
  if (!mirror) return '${NODEJS_ORG_MIRROR:-https://nodejs.org/dist}';
  if (!/^(?:https?|file):\/\/\S+$/.test(mirror))
    throw new UsageError('NODEJS_ORG_MIRROR is not a URL. Set it to one such as https://nodejs.org/dist.');
  const password = /^\w+:\/\/[^/:]*:([^/]+)@/.exec(mirror)?.[1];
  if (password) secret(password);
  return h.quote(mirror);
}
