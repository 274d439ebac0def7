// recipes/app/app.ts
import { role } from "../index.js";

// recipes/app/check-options.ts
import { UsageError as UsageError13 } from "../index.js";

// recipes/balancer/drain.ts
import { UsageError } from "../index.js";
async function drain(h, balancer, block2) {
  if (!isBalancer(balancer) || typeof block2 !== "function")
    throw new UsageError(
      "drain takes h, a balancer, and then a function: drain(h, haproxy({ \u2026 }), () => \u2026)."
    );
  const takeOut2 = () => h.step("take out of the balancer", () => balancer.takeOut(h));
  const putBack2 = () => h.step("put back into the balancer", () => balancer.putBack(h));
  await h.gate();
  let hasStarted = false;
  const warnOfUnknownState = () => {
    h.warn(`${h.name} may be out of the balancer. Check it there, or run this again.`);
  };
  aroundRollback(h, {
    before: () => hasStarted && takeOut2(),
    after: () => hasStarted ? putBack2() : putBack2().catch(warnOfUnknownState)
  });
  await takeOut2();
  hasStarted = true;
  const result = await h.complete(block2).catch((error) => {
    h.warn(`${h.name} stays out of the balancer until it is rolled back, or a later run passes.`);
    throw error;
  });
  await putBack2();
  return result;
}
function aroundRollback(h, steps) {
  try {
    h.aroundRollback(steps);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
  }
}
function isBalancer(value) {
  const { takeOut: takeOut2, putBack: putBack2 } = value ?? {};
  return typeof takeOut2 === "function" && typeof putBack2 === "function";
}

// recipes/duration.ts
import { UsageError as UsageError2 } from "../index.js";
var UNIT_MS = { ms: 1, s: 1e3, m: 6e4, h: 36e5 };
function checkDuration(subject, value) {
  if (value !== void 0 && !(toMilliseconds(value) > 0))
    throw new UsageError2(`${subject} is a duration above zero, such as '30s' or '2m'.`);
}
function toMilliseconds(duration) {
  const [, amount, unit = "s"] = /^(\d+(?:\.\d+)?)\s*([a-z]+)?$/.exec(String(duration)) ?? [];
  return Number(amount) * (UNIT_MS[unit] ?? NaN);
}
function toSeconds(duration) {
  return Math.ceil(toMilliseconds(duration) / 1e3);
}
function formatDuration(duration) {
  return typeof duration === "number" ? `${duration}s` : duration;
}

// recipes/ensure/packages.ts
import { UsageError as UsageError3 } from "../index.js";

// recipes/scripts.ts
import { CommandError } from "../index.js";

// recipes/probe.ts
var PROBE = { echo: false, pty: false, readOnly: true };
var QUIET = { echo: false, pty: false };

// recipes/scripts.ts
var FAILED_LINE = /^`.*(?:` on line \d+ of the script| …`(?= exited))/;
async function probeValues(h, script, stdin) {
  const { stdout } = await h.within("/", () => h.exec(script, { ...PROBE, stdin }));
  return parseValues(stdout);
}
function parseValues(stdout) {
  const pairs = [...stdout.matchAll(/^([\w-]+)=(.+)$/gm)];
  return Object.fromEntries(pairs.map(([, name2 = "", value]) => [name2, value]));
}
function tryReadStep(h, title, script, stdin) {
  return h.step(title, () => probeValues(h, script, stdin), { effect: "read" });
}
async function readStep(...args) {
  return await tryReadStep(...args) ?? {};
}
function changeStep(h, title, block2) {
  return h.step(title, block2, { effect: "change" }).catch((error) => {
    if (error instanceof CommandError)
      error.message = error.message.replace(FAILED_LINE, () => `the step "${title}"`);
    throw error;
  });
}
async function runOrExplain(h, script, problem, stdin) {
  const options = { check: false, echo: false, pty: false, stdin };
  const result = await h.exec(script, options);
  if (!result.ok) throw new Error([problem, result.stdout, result.stderr].filter(Boolean).join("\n"));
}

// recipes/ensure/package-managers.ts
var LOCK_WAIT_SECONDS = 600;
var RUN_APT = `apt_get() {
  waited=0
  until output=$(apt-get -q -y -o DPkg::Lock::Timeout=${LOCK_WAIT_SECONDS} "$@" 2>&1); do
    case $output in
      *'Could not get lock /var/'*'/apt/'*) [ $waited -lt ${LOCK_WAIT_SECONDS} ] && sleep 2 && waited=$((waited + 2)) && continue;;
    esac
    printf '%s\\n' "$output"; return 1
  done
  printf '%s\\n' "$output"
}`;
var PACKAGE_MANAGERS = {
  "apt-get": {
    isInstalled: `dpkg-query -W -f '\${db:Status-Status}\\n' "$name" 2>/dev/null | grep -x installed ||
      dpkg-query -W -f '\${db:Status-Status} \${Provides} \\n' | tr , ' ' | grep '^installed ' | grep -F " $name "`,
    // One unreachable repository fails the update, but need not fail the installation. Without Pattern-Only,
    // apt reads an unknown name such as python3.10 as a regular expression.
    install: `export LC_ALL=C DEBIAN_FRONTEND=noninteractive APT_LISTCHANGES_FRONTEND=none UCF_FORCE_CONFFOLD=1 NEEDRESTART_MODE=l
${RUN_APT}
apt_get update || true
apt_get install --no-remove -o APT::Cmd::Pattern-Only=true -o Dpkg::Options::=--force-confdef -o Dpkg::Options::=--force-confold "$@"`
  },
  dnf: {
    isInstalled: 'rpm -q --whatprovides "$name" || rpm -q "$name"',
    install: 'dnf install -y "$@"'
  },
  apk: {
    isInstalled: 'apk info -e "$name"',
    install: `apk add --update-cache --wait ${LOCK_WAIT_SECONDS} "$@"`
  }
};

// recipes/ensure/packages.ts
async function ensurePackages(h, names) {
  const wanted = parsePackageNames("ensurePackages", names);
  if (wanted.length === 0) return { changed: false };
  const found = await readStep(h, "check packages", probeScript(h, wanted));
  const missing = wanted.filter((name2) => !found.installed?.split(" ").includes(name2));
  if (missing.length === 0) return { changed: false };
  const manager = PACKAGE_MANAGERS[found.manager ?? (found.uid === void 0 ? "apt-get" : "")];
  const list2 = missing.join(", ");
  if (!manager) throw new Error(`This host has no apt-get, dnf or apk. Install ${list2} in another way.`);
  if (found.uid !== void 0 && found.uid !== "0")
    throw new UsageError3(`Installing ${list2} needs root. Write h.sudo(() => ensurePackages(h, [\u2026])).`);
  await changeStep(h, `install ${list2}`, () => h.exec(installScript(h, manager, missing), { pty: false }));
  return { changed: true };
}
function parsePackageNames(caller, names) {
  return [...new Set([names].flat())].map((name2) => {
    if (typeof name2 === "string" && /^\w[\w.+-]*(?<!-)(?::\w+)?$/.test(name2)) return name2;
    throw new UsageError3(
      `"${String(name2)}" is not a package name. Give ${caller} an array of names without versions: ['nginx', 'curl'].`
    );
  });
}
function installScript(h, { install, isInstalled }, names) {
  return `PATH=$PATH:/sbin; set -- ${names.map(h.quote).join(" ")}
${install}
for name; do
  { ${isInstalled}; } >/dev/null 2>&1 ||
    { echo "The package manager installed no package named $name. Check the name." >&2; exit 1; }
done`;
}
function probeScript(h, names) {
  const branches = Object.entries(PACKAGE_MANAGERS).map(
    ([program, { isInstalled }]) => `if command -v ${program} >/dev/null; then echo manager=${program}; is_installed() { ${isInstalled}; }`
  );
  return `PATH=$PATH:/sbin; uid=$(id -u); echo "uid=$uid"
${branches.join("\nel")}
else exit 0; fi
printf installed=
for name in ${names.map(h.quote).join(" ")}; do if is_installed >/dev/null 2>&1; then printf '%s ' "$name"; fi; done`;
}

// recipes/http/expectation.ts
import { UsageError as UsageError4 } from "../index.js";
var MAX_BODY_LINES = 10;
var MAX_LINE_LENGTH = 300;
function checkRequestOptions(subject, { status, body, headers = {} }) {
  const statuses = [status ?? 200].flat();
  if (statuses.length === 0 || !statuses.every((code2) => Number.isInteger(code2) && code2 >= 100 && code2 < 600))
    throw new UsageError4(`The status of ${subject} is an HTTP status such as 200, or an array of them.`);
  if (body !== void 0 && typeof body !== "string" && !(body instanceof RegExp))
    throw new UsageError4(`The body of ${subject} is text or a regular expression.`);
  const isHeader = ([name2, value]) => /^[\w-]+$/.test(name2) && typeof value === "string" && /^[^\0\r\n]+$/.test(value);
  if (typeof headers !== "object" || !headers || Array.isArray(headers) || !Object.entries(headers).every(isHeader))
    throw new UsageError4(
      `The headers of ${subject} are names, each with one line of text: { Authorization: 'Bearer \u2026' }.`
    );
}
function findProblem({ status, body }, expected) {
  if (status === void 0) return body.trim();
  const hasStatus = hasExpectedStatus(status, expected);
  const hasBody = expected.body instanceof RegExp ? body.search(expected.body) >= 0 : body.includes(expected.body ?? "");
  if (hasStatus && hasBody) return void 0;
  const lines = body.trim().split("\n").slice(0, MAX_BODY_LINES);
  const start = lines.map(
    (line) => line.length > MAX_LINE_LENGTH ? `(a line of ${line.length} characters)` : line
  );
  return [`HTTP ${status}${hasStatus ? ", without the expected body" : ""}`, ...start].join("\n").trim();
}
function adviceFor({ status }, expected) {
  if (status === void 0)
    return "Check where the service listens. If it is slow to start, raise the timeout.";
  if (hasExpectedStatus(status, expected)) return "Check the expected body.";
  if (status === 503) return "Read the service's log. If it is slow to get ready, raise the timeout.";
  if (status >= 500) return "Read the service's log.";
  if (status === 404) return "Check the path.";
  if (status >= 400)
    return "The service refused the request. Give it the headers that it wants, or another path.";
  return "Ask for a path that answers by itself, or list this status as healthy.";
}
function hasExpectedStatus(status, expected) {
  return expected.status === void 0 ? status >= 200 && status < 300 : [expected.status].flat().includes(status);
}

// recipes/options.ts
import { UsageError as UsageError5 } from "../index.js";
function isObject(value) {
  return ["[object Object]", "[object Module]"].includes(Object.prototype.toString.call(value));
}
function isLine(value) {
  return typeof value === "string" && /^.+$/.test(value);
}
function checkOptionNames(caller, options, known2) {
  if (typeof options !== "object" || options === null)
    throw new UsageError5(`${caller} takes h, and then options: { ${known2.join(", ")} }.`);
  const unknownName = Object.keys(options).find((name2) => !known2.includes(name2));
  if (unknownName !== void 0)
    throw new UsageError5(`There is no option "${unknownName}" for ${caller}. Use ${known2.join(", ")}.`);
}

// recipes/proxy/options.ts
import { isIP } from "node:net";
import { UsageError as UsageError6 } from "../index.js";
function checkServerOptions(caller, options) {
  if (typeof options !== "object" || "runId" in options)
    throw new UsageError6(`${caller} takes only options: ${caller}({ domain: 'example.com' }).`);
  checkOptionNames(caller, options, ["listen", "domain", "trustedProxies", "extra", "instances"]);
  const { listen, domain = [], trustedProxies: trustedProxies2 = [], extra = "", instances } = options;
  if (typeof listen !== "function") parseListen(caller, listen);
  if (typeof domain !== "function" && ![domain].flat().every(isDomain))
    throw new UsageError6(
      `The domain option of ${caller} is a name such as 'example.com', an array of them, or a function of h.`
    );
  if (![trustedProxies2].flat().every(isAddressRange))
    throw new UsageError6(
      `The trustedProxies option of ${caller} is an IP address or a range such as '10.0.0.0/8', or an array of them.`
    );
  if (typeof extra !== "string") throw new UsageError6(`The extra option of ${caller} is text.`);
  if (instances !== void 0 && !isWildcardSite(instances))
    throw new UsageError6(
      `The instances option of ${caller} has a wildcard domain, and may have extra: { domain: '*.preview.example.com' }.`
    );
  if (instances !== void 0 && instances.extra === void 0 && extra.trim() !== "")
    throw new UsageError6(
      `The extra option of ${caller} may name the app's own files, ports or certificate, so instances do not get it. Set instances.extra to the directives that they need, or to ''.`
    );
}
function isWildcardSite(value) {
  const { domain, extra = "", ...unknown } = Object(value);
  const isWildcard = typeof domain === "string" && /^\*(?:\.[a-z\d][a-z\d-]*)+$/i.test(domain);
  return isWildcard && typeof extra === "string" && Object.keys(unknown).length === 0;
}
function resolveSettings(h, caller, { listen, domain = [], trustedProxies: trustedProxies2 = [], extra = "" }) {
  const domains = [typeof domain === "function" ? domain(h) : domain].flat();
  if (typeof domain === "function" && (domains.length === 0 || !domains.every(isDomain)))
    throw new UsageError6(
      `The domain function of ${caller} gave ${JSON.stringify(domains)} for ${h.name}. It must return a name such as 'example.com', or an array of them.`
    );
  return {
    listen: parseListen(caller, typeof listen === "function" ? listen(h) : listen),
    domains,
    trustedProxies: [trustedProxies2].flat(),
    extra: extra.trim()
  };
}
function isDomain(name2) {
  return typeof name2 === "string" && /^(?:\*\.)?\w[\w.-]*$/.test(name2);
}
function isAddressRange(range) {
  if (typeof range !== "string") return false;
  const [, address = "", bits = "0"] = /^([\da-f:.]+)(?:\/(\d+))?$/i.exec(range) ?? [];
  return isIP(address) !== 0 && Number(bits) <= (isIP(address) === 4 ? 32 : 128);
}
function parseListen(caller, listen) {
  if (listen === void 0) return void 0;
  const [, address, port] = /^(?:([\w.-]+|\[[\da-f:.]+\])?:)?(\d+)$/i.exec(String(listen)) ?? [];
  if (isPort(Number(port))) return { address, port: Number(port) };
  throw new UsageError6(
    `The listen option of ${caller} is a port or 'address:port', such as '10.0.0.5:8080'.`
  );
}
function isPort(port) {
  return typeof port === "number" && Number.isInteger(port) && port > 0 && port < 65536;
}
function checkAppNames(caller, { name: name2, role: role2 = name2, instance = name2 }) {
  for (const one of [name2, role2, instance]) checkSiteName(caller, one);
}
function checkSiteName(caller, name2) {
  if (typeof name2 !== "string" || !/^\w[\w-]{0,63}$/.test(name2))
    throw new UsageError6(
      `${caller} needs a name of letters, digits, dashes and underscores, such as 'shop'.`
    );
}
function checkSite(site) {
  checkOptionNames("serve", site, ["name", "root", "php"]);
  checkSiteName("serve", site.name);
  const isPath = (path) => typeof path === "string" && /^\/[^"$\\{}\n]*$/.test(path);
  if (!isPath(site.root) || site.php !== void 0 && !isPath(site.php))
    throw new UsageError6('The root and php options of serve are absolute paths, without ", $, \\ or braces.');
}

// recipes/release/callbacks.ts
import { UsageError as UsageError7 } from "../index.js";
function checkCallbacks(caller, callbacks) {
  for (const [name2, callback] of Object.entries(callbacks)) {
    if (callback !== void 0 && typeof callback !== "function")
      throw new UsageError7(`The ${name2} option of ${caller} is a function. Put () => before the command.`);
  }
}

// recipes/release/options.ts
import { UsageError as UsageError10 } from "../index.js";

// recipes/release/shared-paths.ts
import { posix } from "node:path";
import { UsageError as UsageError8 } from "../index.js";
function parseSharedPaths(caller, entries) {
  if (!Array.isArray(entries))
    throw new UsageError8(`The shared option of ${caller} is an array: ['log/', '.env'].`);
  const paths = entries.map((entry) => {
    const path = typeof entry === "string" ? posix.normalize(entry).replace(/\/$/, "") : "";
    if (/^(?:$|\.$|\.\.(?:\/|$)|\/)/.test(path))
      throw new UsageError8(
        `The shared path "${String(entry)}" is not inside the release. Make it relative, without "..".`
      );
    return { path, isFolder: String(entry).endsWith("/") || !posix.basename(path).includes(".") };
  });
  const inner = paths.find(({ path }) => paths.some((outer) => path.startsWith(`${outer.path}/`)));
  if (inner) throw new UsageError8(`The shared path "${inner.path}" is inside another. Leave it out.`);
  return paths;
}
function usedFoldersProbe(h, shared) {
  const probes = shared.map(({ path, isFolder }, index) => {
    const [folder, link] = [h.quote(`shared/${path}`), h.quote(`current/${path}`)];
    const isUsed = `[ -L ${link} ] || [ ! -w ${folder} ] || [ -n "$({ ls -A ${folder}/ | head -n 1; } 2>&1)" ]`;
    return isFolder ? `if [ -e ${folder} ] && { ${isUsed}; }; then echo found/${index}; fi` : "";
  });
  return probes.join("\n");
}
function newFolders(shared, found) {
  return shared.filter(({ isFolder }, index) => isFolder && !found.includes(String(index)));
}
function linkSharedCommands(h, root, folder, shared) {
  return shared.map(({ path, isFolder }) => {
    const [sharedPath, link] = [`${root}/shared/${path}`, `${folder}/${path}`];
    const directoryToCreate = h.quote(isFolder ? sharedPath : posix.dirname(sharedPath));
    return `[ -e ${h.quote(sharedPath)} ] || mkdir -p ${directoryToCreate}; mkdir -p ${h.quote(posix.dirname(link))}; rm -rf ${h.quote(link)}; ln -s ${h.quote(sharedPath)} ${h.quote(link)}`;
  });
}
function createFolderCommands(h, root, folder, added) {
  return added.map(({ path }) => {
    const [sharedPath, own] = [h.quote(`${root}/shared/${path}`), h.quote(`${folder}/${path}`)];
    return `mkdir -p ${sharedPath} ${h.quote(posix.dirname(`${folder}/${path}`))}; [ -d ${own} ] || { rm -f ${own}; cp -Rp ${sharedPath}/. ${own} || mkdir -p ${own}; }`;
  });
}
function seedFolderCommands(h, root, folder, added) {
  return added.map(({ path }) => {
    const [sharedPath, own] = [h.quote(`${root}/shared/${path}`), h.quote(`${folder}/${path}`)];
    return `if [ -L ${own} ] || [ ! -d ${own} ]; then :; elif [ -O ${sharedPath} ] && [ -G ${sharedPath} ] && rmdir ${sharedPath} 2>/dev/null; then mv ${own} ${sharedPath}; else cp -RP ${own}/. ${sharedPath}/; fi`;
  });
}
function checkSharedCommands(h, root, shared) {
  return shared.filter(({ isFolder }) => !isFolder).map(({ path }) => {
    const sharedPath = `${root}/shared/${path}`;
    const message = `The shared file ${sharedPath} is missing. Create it, or end its name with / if it is a folder.`;
    return `[ -e ${h.quote(sharedPath)} ] || { echo ${h.quote(message)} >&2; exit 1; }`;
  });
}

// recipes/release/source/git.ts
import { secret, UsageError as UsageError9 } from "../index.js";

// recipes/release/run-state.ts
var RUN = /* @__PURE__ */ Symbol("releases of the run");
var HOST = /* @__PURE__ */ Symbol("releases of the host");
var ONCE_NAMES = /* @__PURE__ */ Symbol("names passed to onceForEachCall");
function runState(h) {
  return h.store(RUN, () => ({}), { scope: "run" });
}
function hostState(h) {
  return h.store(HOST, () => ({
    rolledBack: /* @__PURE__ */ new Set(),
    links: /* @__PURE__ */ new Map(),
    skippedLinks: /* @__PURE__ */ new Map(),
    preparing: /* @__PURE__ */ new Map(),
    unwrittenLogs: /* @__PURE__ */ new Set()
  }));
}
function onceForEachCall(h, name2, block2) {
  const names = h.store(ONCE_NAMES, () => [], { scope: "task" });
  names.push(name2);
  const call = names.filter((other) => other === name2).length;
  return h.once(call > 1 ? `${name2} (${call})` : name2, block2, { perShard: true });
}

// recipes/release/source/ci.ts
import { hostname, userInfo } from "node:os";
function jobCommit() {
  return firstVariable(
    "GITHUB_SHA",
    "CI_COMMIT_SHA",
    "BITBUCKET_COMMIT",
    "CIRCLE_SHA1",
    "BUILDKITE_COMMIT",
    "BUILD_SOURCEVERSION",
    "GIT_COMMIT"
  );
}
function jobBranch() {
  return firstVariable("GITHUB_REF_NAME", "CI_COMMIT_REF_NAME");
}
function runUrl() {
  const { GITHUB_SERVER_URL = "https://github.com", GITHUB_REPOSITORY, GITHUB_RUN_ID } = process.env;
  return GITHUB_REPOSITORY && GITHUB_RUN_ID ? `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}/actions/runs/${GITHUB_RUN_ID}` : firstVariable("CI_JOB_URL", "CIRCLE_BUILD_URL", "BUILDKITE_BUILD_URL", "BUILD_URL");
}
function deployer() {
  try {
    const actor = firstVariable("GITHUB_TRIGGERING_ACTOR", "GITHUB_ACTOR", "GITLAB_USER_LOGIN");
    return actor ?? `${userInfo().username}@${hostname()}`;
  } catch {
    return hostname();
  }
}
function firstVariable(...names) {
  return names.map((name2) => process.env[name2]).find(Boolean);
}

// recipes/release/source/git-script.ts
var BASICS = String.raw`mirror() { GIT_TERMINAL_PROMPT=0 git --git-dir=repo "$@"; }
refuse() { printf '%s\n' "$*" >&2; exit 1; }
search() { mirror grep "$@" || [ $? = 1 ]; }
find_attribute() { search -l -F "$1" "$commit" -- ':(glob)**/.gitattributes'; }`;
var FETCH = String.raw`has_commit() { mirror rev-list --quiet --objects "$commit^{commit}" --not --all -- 2>/dev/null; }
fetch_commit() {
  if has_commit; then return; fi
  mirror fetch --quiet --prune --no-tags -- "$url" "+refs/heads/*:$refs/heads/*" "+refs/tags/*:$refs/tags/*" ||
    refuse "This host could not fetch $name. Check its URL, and that the host has access to it.$advice"
  has_commit || mirror fetch --quiet --no-tags -- "$url" "$commit" ||
    refuse "There is no commit $commit in $name. Check that it was pushed."
}`;
var LFS = String.raw`fetch_lfs() {
  uses_lfs=
  [ "$lfs" = true ] || return 0
  found=$(find_attribute filter=lfs)
  [ -z "$found" ] || uses_lfs=$(search -l '^version https://git-lfs.github.com/spec/v1$' "$commit")
  [ -n "$uses_lfs" ] || return 0
  mirror lfs version >/dev/null 2>&1 ||
    refuse "There are Git LFS files in $name. Install git-lfs on this host. If the release does not need them, add lfs: false to the git option."
  server=$(mirror config --blob "$commit:.lfsconfig" lfs.url 2>/dev/null) || server=
  case $url in /*) set -- -c "remote.salticid.url=file://$url";; *) set -- -c "remote.salticid.url=$url";; esac
  [ -z "$server" ] || set -- "$@" -c "lfs.url=$server"
  mirror "$@" -c lfs.fetchinclude= -c lfs.fetchexclude= lfs fetch salticid "$commit" >/dev/null ||
    { rm -rf repo/lfs/logs; refuse "This host could not fetch the Git LFS files of $name. Check that they were pushed."; }
}
with_filters() {
  if [ -z "$uses_lfs" ]; then mirror -c filter.lfs.process= -c filter.lfs.smudge= -c filter.lfs.required=false "$@"
  else GIT_LFS_SKIP_SMUDGE=0 mirror -c 'filter.lfs.process=git-lfs filter-process' -c filter.lfs.required=true -c lfs.fetchinclude= -c lfs.fetchexclude= "$@"; fi
}`;
var UNPACK_FILES = String.raw`unpack_files() {
  with_filters -c tar.umask=user archive -o "$folder/.salticid-archive" "$commit"
  tar -xf "$folder/.salticid-archive" -C "$folder"
  rm "$folder/.salticid-archive"
  found=$(find_attribute export-ignore)
  [ -n "$found" ] || return 0
  ( export GIT_INDEX_FILE="$PWD/$folder/.salticid-index"
    mirror read-tree "$commit"
    missing=$(mirror --work-tree="$folder" ls-files --deleted)
    if [ -z "$missing" ]; then :
    elif [ "$export_ignore" = false ]; then printf '%s\n' "$missing" | with_filters --work-tree="$folder" checkout-index --stdin
    else printf '%s\n' "$missing" | while IFS= read -r file; do printf 'ignored=%s\n' "$prefix$file"; done; fi
    rm "$GIT_INDEX_FILE" )
}`;
var SUBMODULES = `resolve_url() {
  base=\${url%/}; url=$1; separator=/
  case $url in ./* | ../*) ;; *) return 0;; esac
  while :; do
    case $url in
      ./*) url=\${url#./};;
      ../*) url=\${url#../}; case $base in */*) base=\${base%/*};; *) base=\${base%:*}; separator=:;; esac;;
      *) break;;
    esac
  done
  url=$base$separator$url
}
unpack_submodule() {
  setting() { mirror config --blob "$commit:.gitmodules" "$@"; }
  place=$(setting "$1.path")
  entry=$(mirror ls-tree "$commit" -- "$place")
  case $entry in 160000*) ;; *) return 0;; esac
  [ -d "$folder/$place" ] || return 0
  [ "$(setting "$1.update")" != none ] || return 0
  name="the submodule $prefix$place"; advice=' To leave submodules empty, add submodules: false to the git option.'
  link=$(setting "$1.url") || refuse "There is no url for $name in .gitmodules."
  case $url in /* | file://*) ;; *) export GIT_PROTOCOL_FROM_USER=0;; esac
  resolve_url "$link"
  commit=$(mirror rev-parse "$commit:$place"); folder=$folder/$place; prefix=$prefix$place/
  refs=refs/submodules/$(printf %s "$prefix" | mirror hash-object --stdin)
  unpack
}
unpack_submodules() {
  [ "$submodules" = true ] || return 0
  mirror cat-file -e "$commit:.gitmodules" 2>/dev/null || return 0
  keys=$(mirror config --blob "$commit:.gitmodules" --name-only --get-regexp '^submodule[.].*[.]path$') || [ $? = 1 ]
  [ -z "$keys" ] || printf '%s\\n' "$keys" | while IFS= read -r key; do (unpack_submodule "\${key%.path}") </dev/null; done
}`;
var UNPACK_SCRIPT = `${[BASICS, FETCH, LFS, UNPACK_FILES, SUBMODULES].join("\n")}
unpack() { fetch_commit; fetch_lfs; unpack_files; unpack_submodules; }
command -v git >/dev/null || refuse 'The git option needs git on this host. Install it.'
[ -n "$commit" ] || refuse 'The host that looked the ref up has no git. Install it there.'
[ -f repo/HEAD ] || git init --quiet --bare repo
refs=refs; prefix=; name='the repository'; advice=
unpack
commit=$(mirror rev-parse "$commit^{commit}"); echo "commit=$commit"`;

// recipes/release/source/git.ts
var SWITCHES = ["submodules", "lfs", "exportIgnore"];
var NO_GIT = "no git";
var MAX_NAMED_FILES = 5;
function checkGitSource(caller, git3) {
  if (typeof git3 !== "object" || git3 === null)
    throw new UsageError9(`The git option of ${caller} is an object: { url, ref }.`);
  checkOptionNames(`the git option of ${caller}`, git3, ["url", "ref", ...SWITCHES]);
  const notBoolean = SWITCHES.find((name2) => !["undefined", "boolean"].includes(typeof git3[name2]));
  if (notBoolean) throw new UsageError9(`${notBoolean} in the git option of ${caller} is true or false.`);
  const { url, ref = "HEAD" } = git3;
  if (typeof url !== "string" || !/^[^\s-]/.test(url))
    throw new UsageError9(`The git option of ${caller} needs a url, such as 'git@github.com:acme/shop.git'.`);
  if (typeof ref !== "string" || !/^(?!-)[^\s~^:?*[\\]+$/.test(ref))
    throw new UsageError9(`The git ref of ${caller} is the name of a branch, tag or commit, such as 'main'.`);
  const [, user, password] = /^https?:\/\/([^/:]*)(?::([^/]*))?@/i.exec(url) ?? [];
  const token = password || (user !== void 0 && user.length >= 20 ? user : void 0);
  if (token) secret(token);
}
async function gitSource(h, git3, revision) {
  const { url, ref, submodules = true, lfs = true, exportIgnore } = git3;
  const commit = await resolveCommit(h, git3);
  const options = `submodules=${submodules}; lfs=${lfs}; export_ignore=${exportIgnore ?? true}`;
  return {
    description: " from git",
    branch: ref ?? jobBranch(),
    revision: revision ?? commit ?? ref,
    commands: [`url=${h.quote(url)}; commit=${h.quote(commit ?? "")}; ${options}`, UNPACK_SCRIPT],
    readOutput: (stdout) => {
      const ignored = stdout.match(/(?<=^ignored=).+/gm);
      if (ignored && exportIgnore === void 0) warnOfIgnoredFiles(h, ignored);
      return revision ?? /^commit=(\w+)$/m.exec(stdout)?.[1];
    }
  };
}
async function resolveCommit(h, { url, ref = "HEAD" }) {
  if (/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(ref)) return ref;
  const findCommit = async () => {
    const script = `command -v git >/dev/null || { echo ${NO_GIT}; exit 0; }
GIT_TERMINAL_PROMPT=0 git ls-remote ${[url, ref, `${ref}^{}`].map(h.quote).join(" ")}`;
    const { stdout } = await h.exec(script, PROBE);
    if (stdout === NO_GIT) return void 0;
    const commits = new Map(stdout.split("\n").map((line) => [line.split("	")[1], line.split("	")[0]]));
    const [exact, short, tag, branch] = ["", "refs/", "refs/tags/", "refs/heads/"].map(
      (prefix) => commits.get(`${prefix}${ref}^{}`) ?? commits.get(prefix + ref)
    );
    if (!exact && !short && tag && branch && tag !== branch)
      throw new Error(
        `${url} has both a tag and a branch "${ref}", at different commits. Set the ref to refs/tags/${ref} or refs/heads/${ref}.`
      );
    const commit = exact ?? short ?? tag ?? branch ?? /^[0-9a-f]{7,}$/.exec(ref)?.[0];
    if (commit !== void 0) return commit;
    throw new Error(`${url} has no branch or tag "${ref}". Check the name, and that it was pushed.`);
  };
  const title = `find ${ref} in ${url}`;
  return h.step(title, () => onceForEachCall(h, title, findCommit), { effect: "read" });
}
function warnOfIgnoredFiles(h, files) {
  const more = files.length > MAX_NAMED_FILES ? ` and ${files.length - MAX_NAMED_FILES} more` : "";
  h.warn(
    `The release lacks files that .gitattributes marks with export-ignore: ${files.slice(0, MAX_NAMED_FILES).join(", ")}${more}. To deploy them, add exportIgnore: false to the git option. If they should be left out, add exportIgnore: true.`
  );
}

// recipes/release/options.ts
function checkReleaseOptions(options) {
  checkOptionNames("release", options, ["path", "git", "revision", "prepare", "restart", "shared", "keep"]);
  const { revision, prepare: prepare2, restart } = options;
  if (revision !== void 0 && (typeof revision !== "string" || !/^.+$/.test(revision.trim())))
    throw new UsageError10("The revision option of release is one line of text, such as a commit or 'v1.2.0'.");
  checkCallbacks("release", { prepare: prepare2, restart });
  checkKeepSharedAndGit("release", options);
}
function checkKeepSharedAndGit(caller, { keep, shared, git: git3 }) {
  if (keep !== void 0 && (!Number.isInteger(keep) || keep < 1))
    throw new UsageError10(`The keep option of ${caller} is a whole number of 1 or more.`);
  parseSharedPaths(caller, shared ?? []);
  if (git3 !== void 0) checkGitSource(caller, git3);
}

// recipes/app/calendar.ts
import { UsageError as UsageError11 } from "../index.js";
var DAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];
var MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
var DAYS_IN_MONTH = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
var FIELDS = [
  { min: 0, max: 59, names: [] },
  { min: 0, max: 23, names: [] },
  { min: 1, max: 31, names: [] },
  { min: 1, max: 12, names: MONTHS },
  { min: 0, max: 7, names: DAYS }
];
var CRON_MACROS = {
  "@hourly": "0 * * * *",
  "@daily": "0 0 * * *",
  "@midnight": "0 0 * * *",
  "@weekly": "0 0 * * 0",
  "@monthly": "0 0 1 * *",
  "@yearly": "0 0 1 1 *",
  "@annually": "0 0 1 1 *"
};
var list = (value) => {
  const item = String.raw`${value}(?:\.\.${value})?(?:/0*[1-9]\d*)?`;
  return String.raw`(?:\*|${item}(?:,${item})*)`;
};
var DAY = "(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?";
var WEEKDAYS = String.raw`${DAY}(?:(?:,|\.\.|-)${DAY})*,?`;
var DATE = `(?:${list(String.raw`\d{2,4}`)}-)?${list("(?:0?[1-9]|1[0-2])")}[-~]${list(String.raw`(?:0?[1-9]|[12]\d|3[01])`)}`;
var SIXTY = list(String.raw`[0-5]?\d`);
var TIME = `${list(String.raw`(?:[01]?\d|2[0-3])`)}:${SIXTY}(?::${SIXTY})?`;
var SHORTHAND = "minutely|hourly|daily|weekly|monthly|quarterly|semiannually|yearly|annually";
var ZONE = String.raw`UTC|[a-z]+(?:/[\w+-]+)+`;
var CALENDAR_EVENT = new RegExp(
  `^(?:(?:${SHORTHAND}) |(?!${ZONE})(?:${WEEKDAYS} )?(?:${DATE} )?(?:${TIME} )?)(?:(?:${ZONE}) )?$`,
  "i"
);
function toCalendarEvents(subject, at2) {
  const text = typeof at2 === "string" ? at2.trim().replace(/\s+/g, " ") : "";
  const events = fromCron(CRON_MACROS[text] ?? text) ?? (CALENDAR_EVENT.test(`${text} `) ? [text] : void 0);
  if (events === void 0)
    throw new UsageError11(
      `${subject} needs a cron expression such as '0 3 * * *' as its at, or a systemd calendar event such as 'Mon 03:00'. "${text}" is neither.`
    );
  if (events.length === 0) throw new UsageError11(`${subject} would never run: "${text}" names no real date.`);
  return events;
}
function fromCron(text) {
  const fields = text.split(" ");
  const [minutes, hours, days, months, weekdays] = FIELDS.map(
    (field, index) => expandField(fields[index] ?? "", field)
  );
  if (fields.length !== FIELDS.length || !minutes || !hours || !days || !months || !weekdays)
    return void 0;
  const [minute, hour, day, month] = [minutes, hours, days, months].map(
    (values, index) => fields[index] === "*" ? "*" : values.map((value) => String(value).padStart(2, "0")).join(",")
  );
  const onDays = (dayOfMonth = "*") => `*-${month}-${dayOfMonth} ${hour}:${minute}:00`;
  const names = DAYS.filter((_, index) => weekdays.some((value) => value % 7 === index)).join(",");
  const isRealDate = months.some((value) => days.some((date) => date <= (DAYS_IN_MONTH[value - 1] ?? 0)));
  if (!fields[2]?.startsWith("*") && !fields[4]?.startsWith("*"))
    return [...isRealDate ? [onDays(day)] : [], `${names} ${onDays()}`];
  return isRealDate ? [fields[4] === "*" ? onDays(day) : `${names} ${onDays(day)}`] : [];
}
function expandField(field, { min, max, names }) {
  const numberOf = (word) => {
    const index = names.findIndex((name2) => name2.toLowerCase() === word.toLowerCase());
    return index >= 0 ? index + min : /^\d+$/.test(word) ? Number(word) : NaN;
  };
  const values = /* @__PURE__ */ new Set();
  for (const part of field.split(",")) {
    const [, first, last, step] = /^(\*|\w+)(?:(?<!\*)-(\w+))?(?:\/(\d+))?$/.exec(part) ?? [];
    if (first === void 0) return void 0;
    const from = first === "*" ? min : numberOf(first);
    let to = last === void 0 ? first === "*" || step ? max : from : numberOf(last);
    if (names === DAYS && to === 0 && from > 0) to = 7;
    if (!(min <= from && from <= to && to <= max) || Number(step) === 0) return void 0;
    for (let value = from; value <= to; value += Number(step ?? 1)) values.add(value);
  }
  return [...values].sort((a, b) => a - b);
}

// recipes/app/compose/options.ts
var CONTAINER_SERVICE = "web";
function composeOptions({
  compose: compose2,
  container
}) {
  if (container) return { service: CONTAINER_SERVICE, port: container.port };
  return typeof compose2 === "string" ? { files: compose2 } : compose2 ?? {};
}
function checkContainerOptions(options, demand) {
  for (const option of ["source", "exclude", "git", "shared"])
    demand(
      options[option] === void 0,
      `runs in containers, which get their files from images and mounts. Leave out ${option}`
    );
  if (options.container === void 0) checkCompose(options, demand);
  else checkContainer(options, demand);
  const { port } = composeOptions(options);
  demand(port === void 0 || isPort(port), "needs a number as the port in its container, such as 3000");
}
function checkCompose({ compose: compose2, start }, demand) {
  demand(start === void 0, "has both compose and start. Give the service a command in the Compose file");
  if (isLine(compose2)) return;
  demand(
    isObject(compose2),
    "needs a file or options as its compose: 'compose.yaml', or { service: 'web', port: 3000 }"
  );
  checkOptionNames("the compose option of app", compose2, [
    "files",
    "project",
    "profiles",
    "service",
    "port",
    "build"
  ]);
  const {
    files = "compose.yaml",
    project = "shop",
    profiles = [],
    service = "web",
    build = "runner"
  } = composeOptions({ compose: compose2 });
  demand(
    [files].flat().length > 0 && [files].flat().every(isLine),
    "needs a path or an array of paths as its compose files"
  );
  demand(
    isLine(project) && /^[a-z\d][a-z\d_-]*$/.test(project),
    "needs lowercase letters, digits, - and _ as the name of its project"
  );
  demand(
    Array.isArray(profiles) && profiles.every(isLine),
    "needs an array of names as its profiles: ['mail']"
  );
  demand(isLine(service), "needs a name from the Compose file as its service, such as 'web'");
  demand(["runner", "host"].includes(build), "needs 'runner' or 'host' as the place of its build");
}
function checkContainer({ container }, demand) {
  demand(isObject(container), "needs options as its container: { build: '.', port: 3000 }");
  checkOptionNames("the container option of app", container, ["image", "build", "port", "volumes"]);
  const { image, build, volumes = [] } = container ?? {};
  demand(
    image === void 0 !== (build === void 0) && isLine(image ?? build),
    "needs either an image or a build in its container, such as { build: '.' }"
  );
  demand(
    Array.isArray(volumes) && volumes.every((volume) => isLine(volume) && /^[^:]+:\//.test(volume)),
    "needs an array of mounts as the volumes of its container: ['uploads:/app/uploads']"
  );
}

// recipes/app/env.ts
import { UsageError as UsageError12 } from "../index.js";

// recipes/app/options.ts
function usesContainers({ compose: compose2, container }) {
  return compose2 !== void 0 || container !== void 0;
}

// recipes/app/env.ts
var ENV_FILE = ".salticid-env";
async function resolveEnv(h, app2) {
  const { env = {} } = app2;
  const values = checkEnv(app2, typeof env === "function" ? await env(h) : env);
  h.mask(values);
  return values;
}
function checkEnv(app2, values) {
  const { name: name2 } = app2;
  if (!isObject(values))
    throw new UsageError12(`The env function of the app ${name2} must return an object: env: () => ({ \u2026 }).`);
  if ("PORT" in values && !usesContainers(app2))
    throw new UsageError12(
      `The app ${name2} has PORT in its env, but each release is told its port. Set ports instead.`
    );
  return Object.fromEntries(
    Object.entries(values).map(([variable, value]) => {
      if (!/^[A-Za-z_]\w*$/.test(variable))
        throw new UsageError12(
          `"${variable}" in the env of the app ${name2} cannot name a variable. Use letters, digits and _, and no digit first.`
        );
      if (typeof value === "string" || typeof value === "number" || typeof value === "boolean")
        return [variable, String(value)];
      throw new UsageError12(
        `${variable} in the env of the app ${name2} is not text, a number or a boolean. If it comes from a variable, check that it is set.`
      );
    })
  );
}
async function maskSecrets(h, app2) {
  await resolveEnv(h, app2).catch(() => void 0);
  const read = () => h.$(PROBE)`cat ${app2.root}/releases/*/${ENV_FILE} 2>/dev/null || true`;
  const { stdout = "" } = await h.step("read the variables of the releases", read, { effect: "read" }) ?? {};
  for (const [name2, value] of parseEnvFile(stdout)) h.mask({ [name2]: value });
}
function parseEnvFile(text) {
  const lines = [...text.matchAll(/^([A-Za-z_]\w*)=('[^']*'|"[^"]*"|.*)$/gm)];
  return lines.map(([, name2 = "", quoted = ""]) => [name2, quoted.replace(/^(['"])([^]*)\1$/, "$2")]);
}

// recipes/app/check-options.ts
var OPTION_NAMES = Object.keys({
  ...{ path: 0, source: 0, exclude: 0, git: 0, shared: 0, keep: 0, compose: 0, container: 0, packages: 0 },
  ...{ node: 0, user: 0, prepare: 0, migrate: 0, prepareFirst: 0, env: 0, start: 0, webOn: 0, workers: 0 },
  ...{ schedule: 0, assets: 0, ports: 0, instance: 0, maxInstances: 0, health: 0, proxy: 0, maintenance: 0 },
  ...{ balancer: 0, drainTimeout: 0, batch: 0 }
});
var MAX_WORKER_COUNT = 100;
function checkAppOptions(name2, options) {
  checkSiteName("app", name2);
  if (!isObject(options))
    throw new UsageError13("app takes a name, and then options: app('shop', { path, start }).");
  checkOptionNames("app", options, OPTION_NAMES);
  const demand = (holds2, problem) => {
    if (!holds2) throw new UsageError13(`The app ${name2} ${problem}.`);
  };
  const {
    path,
    env = {},
    ports,
    prepare: prepare2,
    migrate,
    instance,
    maxInstances = 1,
    prepareFirst = false
  } = options;
  demand(isLine(path), "needs a path on the hosts, such as '/srv/shop'");
  checkCode(options, demand);
  checkProcesses(name2, options, demand);
  checkTraffic(options, demand);
  demand(
    typeof env === "function" || isObject(env),
    "needs an object as its env, or a function that returns one"
  );
  demand(typeof prepareFirst === "boolean", "needs true or false as its prepareFirst");
  demand(isCount(maxInstances), "needs a whole number of 1 or more as its maxInstances");
  checkCallbacks("app", { prepare: prepare2, migrate, instance });
  checkKeepSharedAndGit("app", options);
  parsePackageNames("the packages option of app", options.packages ?? []);
  if (ports !== void 0 && ports !== "auto" && typeof ports !== "function") checkPorts(name2, ports);
  if (typeof env !== "function")
    checkEnv({ ...options, name: name2 }, Object.fromEntries(Object.keys(env).map((variable) => [variable, ""])));
}
function checkCode(options, demand) {
  const { source, exclude = [], git: git3, prepare: prepare2, compose: compose2, container, node, user, assets = [] } = options;
  demand(source === void 0 || git3 === void 0, "has both source and git. Keep one");
  demand(compose2 === void 0 || container === void 0, "has both compose and container. Keep one");
  demand(areLines(source ?? []), "needs a path or an array of paths as its source, such as 'dist'");
  demand(areLines(exclude), "needs a pattern or an array of patterns as its exclude, such as '*.map'");
  if (usesContainers(options)) {
    for (const option of ["node", "user", "assets"])
      demand(
        options[option] === void 0,
        `runs in containers, whose images decide its ${option}. Leave that out`
      );
    checkContainerOptions(options, demand);
    return;
  }
  demand((source ?? git3 ?? prepare2) !== void 0, "has no code. Give it a source, such as 'dist', or git");
  demand(
    node === void 0 || typeof node === "string" && /^\d+(?:\.\d+){0,2}$/.test(node),
    "needs a version in quotes as its node, such as '24' or '24.11.0'"
  );
  demand(
    user === void 0 || typeof user === "string" && /^[a-z_][a-z\d_-]{0,31}$/.test(user) && user !== "root",
    "needs the name of an account of its own as its user, such as 'shop'"
  );
  demand(
    areLines(assets) && [assets].flat().every((folder) => !/^[/~-]|(?:^|\/)\.\.(?:\/|$)|^\.\/?$/.test(folder)),
    "needs folders inside the release as its assets, such as 'public/assets'"
  );
}
function checkProcesses(name2, options, demand) {
  const { start, webOn, workers = {}, schedule = {} } = options;
  demand(isObject(workers), "needs its workers by name: { mail: { start: 'node mail.js' } }");
  demand(
    isObject(schedule),
    "needs its schedule by name: { report: { run: 'bin/report', at: '0 3 * * *' } }"
  );
  const names = [...Object.keys(workers), ...Object.keys(schedule)];
  demand(
    start === void 0 ? names.length > 0 || usesContainers(options) : isCommand(start),
    "needs a start command, such as 'node server.js'"
  );
  const isPlace = (on) => on === void 0 || isLine(on);
  demand(isPlace(webOn), "needs the name of a role or group as its webOn");
  for (const [index, process2] of names.entries()) {
    demand(
      /^[a-z][a-z\d_-]{0,31}$/i.test(process2),
      `cannot name a process "${process2}". Use letters, digits and dashes`
    );
    demand(
      process2 !== "web" && names.indexOf(process2) === index,
      `has two processes named ${process2}. Rename one`
    );
  }
  for (const [process2, worker] of Object.entries(workers)) {
    demand(
      isObject(worker) && isCommand(worker.start),
      `needs a command for its worker: ${process2}: { start: '\u2026' }`
    );
    checkOptionNames(`the worker ${process2}`, worker, ["start", "count", "on", "stopTimeout"]);
    const { count = 1 } = worker;
    demand(
      isCount(count) && count <= MAX_WORKER_COUNT,
      `needs a number from 1 to ${MAX_WORKER_COUNT} as the count of ${process2}`
    );
    demand(isPlace(worker.on), `needs the name of a role or group as the on of ${process2}`);
    checkDuration(`The stopTimeout of the worker ${process2}`, worker.stopTimeout);
  }
  for (const [process2, job] of Object.entries(schedule)) {
    demand(
      isObject(job) && isCommand(job.run),
      `needs a command for its job: ${process2}: { run: '\u2026', at: '\u2026' }`
    );
    checkOptionNames(`the job ${process2}`, job, ["run", "at", "on", "timeout"]);
    demand(isPlace(job.on), `needs the name of a role or group as the on of ${process2}`);
    checkDuration(`The timeout of the job ${process2}`, job.timeout);
    toCalendarEvents(`The job ${process2} of the app ${name2}`, job.at);
  }
}
function checkTraffic(options, demand) {
  const { start, health = {}, proxy, balancer, maintenance } = options;
  demand(isObject(health), "needs an object as its health: { path: '/health' }");
  checkOptionNames("the health option of app", health, [
    "url",
    "path",
    "timeout",
    "watch",
    "status",
    "body",
    "headers"
  ]);
  demand(
    /^\/\S*$/.test(health.path ?? "/"),
    "needs a health path that starts with a slash, such as '/health'"
  );
  demand(
    health.url === void 0 || options.compose !== void 0 && !proxy && health.path === void 0,
    "can have a health url only with compose, and with no proxy and no health path. Give it a path alone"
  );
  demand(
    /^https?:\/\/\S+$/i.test(health.url ?? "http://host"),
    "needs a health url that starts with http:// or https://"
  );
  checkRequestOptions("the health option of app", health);
  checkDuration("The health timeout of app", health.timeout);
  checkDuration("The health watch of app", health.watch);
  checkDuration("The drainTimeout option of app", options.drainTimeout);
  demand(
    proxy === void 0 || isProxy(proxy),
    "needs a proxy such as nginx() or caddy(), with the parentheses"
  );
  demand(balancer === void 0 || isBalancer(balancer), "needs a balancer such as haproxy({ on, backend })");
  demand(
    (proxy ?? balancer) === void 0 || start !== void 0 || usesContainers(options),
    "needs a start command to pass requests to"
  );
  demand(
    maintenance === void 0 || isLine(maintenance),
    "needs the path of an HTML file as its maintenance"
  );
}
function checkPorts(name2, ports) {
  if (!Array.isArray(ports) || ports.length !== 2 || !ports.every(isPort) || ports[0] === ports[1])
    throw new UsageError13(
      `The app ${name2} needs two different numbers as its ports, such as [3000, 3001], or 'auto'.`
    );
}
var areLines = (value) => [value].flat().every(isLine);
var isCommand = (value) => typeof value === "string" && value.trim() !== "";
var isCount = (value) => Number.isInteger(value) && value >= 1;
function isProxy(value) {
  const { setup, livePort: livePort2, switchTo: switchTo2 } = value ?? {};
  return [setup, livePort2, switchTo2].every((method) => typeof method === "function");
}

// recipes/docker/containers.ts
var FIELDS2 = {
  id: ".Id",
  name: ".Name",
  labels: ".Config.Labels",
  image: ".Config.Image",
  imageId: ".Image",
  restartPolicy: ".HostConfig.RestartPolicy.Name",
  restarts: ".RestartCount",
  ports: ".HostConfig.PortBindings",
  networks: ".NetworkSettings.Networks",
  mounts: ".Mounts",
  state: ".State"
};
var INSPECT_FORMAT = `{${Object.entries(FIELDS2).map(([name2, field]) => `"${name2}":{{json ${field}}}`).join(",")} }`;
async function readContainers(h, selection) {
  const list2 = "names" in selection ? `set -- ${selection.names.map(h.quote).join(" ")}` : `ids=$(docker ps -aq ${projectFilter(h, selection.project)}); set -- $ids`;
  const script = `${list2}
date +%s
[ $# = 0 ] || docker container inspect --format '${INSPECT_FORMAT}' "$@" 2>/dev/null || docker ps -q >/dev/null`;
  const { stdout } = await h.within("/", () => h.exec(script, PROBE));
  const [now, ...lines] = stdout.split("\n").filter(Boolean);
  const services = "names" in selection ? void 0 : selection.services;
  return lines.map((line) => parseContainer(line, Number(now))).filter(({ service }) => services?.includes(service) ?? true);
}
function projectFilter(h, project) {
  return `--filter ${h.quote(`label=com.docker.compose.project=${project}`)} --filter label=com.docker.compose.oneoff=False`;
}
function parseContainer(line, now) {
  const { ports, networks, ...inspected } = JSON.parse(line);
  const name2 = inspected.name.replace(/^\//, "");
  const labels = inspected.labels ?? {};
  return {
    ...inspected,
    name: name2,
    labels,
    service: labels["com.docker.compose.service"] ?? name2,
    mounts: inspected.mounts ?? [],
    publishesPorts: Object.keys(ports ?? {}).length > 0,
    addresses: Object.values(networks ?? {}).flatMap(({ IPAddress }) => IPAddress || []),
    uptimeSeconds: now - Date.parse(inspected.state.StartedAt) / 1e3
  };
}

// recipes/app/deploy-directory.ts
function deployDirectoryProbe(h, root) {
  return `nearest=${h.quote(root)}; [ ! -d "$nearest/shared" ] || echo hasDirectory=yes
until [ -e "$nearest" ]; do nearest=$(dirname "$nearest"); done
[ ! -w "$nearest" ] || echo canWrite=yes`;
}
async function ensureDeployDirectory(h, root, found) {
  if (found.hasDirectory && found.canWrite) return false;
  const { user } = h;
  await changeStep(h, `create ${root}`, async () => {
    if (!found.canWrite) await h.sudo(() => h.$`umask 022; mkdir -p ${root}; chown ${user} ${root}`);
    await runOrExplain(h, `mkdir -p ${h.quote(`${root}/shared`)}`, `${root}/shared could not be created.`);
  });
  return true;
}

// recipes/app/sockets.ts
var TABLES = "/proc/net/tcp /proc/net/tcp6";
var LINE_START = "^ *[0-9]+: ";
var ADDRESS = "[0-9A-F]+";
var hex = (port) => port.toString(16).toUpperCase().padStart(4, "0");
function listListeners(port) {
  const local = `${ADDRESS}:${port === void 0 ? ADDRESS : hex(port)}`;
  return `{ grep -Ehs '${LINE_START}${local} [0-9A-F:]+ 0A ' ${TABLES} || true; }`;
}
function findConnections(port) {
  const ends = `(${ADDRESS}:${hex(port)} [0-9A-F:]+|[0-9A-F:]+ 0100007F:${hex(port)})`;
  return `{ grep -Ehs -m 1 '${LINE_START}${ends} (01|03) ' ${TABLES} || true; }`;
}
function parseListeners(text) {
  return [...text.matchAll(/^ *\d+: ([0-9A-F]{8}|[0-9A-F]{32}):([0-9A-F]{4}) /gm)].map(
    ([, digits = "", port = ""]) => {
      const bytes = Buffer.from(digits, "hex").swap32();
      const isIpv4 = bytes.length === 4 || bytes.toString("hex").startsWith("00000000000000000000ffff");
      const address = isIpv4 ? bytes.subarray(-4).join(".") : new URL(`http://[${bytes.toString("hex").replace(/.{4}(?!$)/g, "$&:")}]`).hostname;
      return {
        address,
        port: parseInt(port, 16),
        isLoopback: address.startsWith("127.") || address === "[::1]"
      };
    }
  );
}
function demandFreePort({ name: name2 }, port) {
  return `[ -z "$(${listListeners(port)})" ] ||
  { echo 'Another program listens on port ${port}. Stop it, or give the app ${name2} other ports.'; exit 1; }`;
}

// recipes/app/drain.ts
var LOOK_INTERVAL_SECONDS = 0.25;
var MAX_LOOKS = 60;
var IDLE = "idle:";
function drainDeadline({ drainTimeout }) {
  return performance.now() + toMilliseconds(drainTimeout ?? "30s");
}
async function waitUntilIdle(h, port, deadline) {
  return await runWhenIdle(h, port, deadline, ":") !== void 0;
}
async function runWhenIdle(h, port, deadline, action) {
  do {
    const looks = Math.ceil((deadline - performance.now()) / 1e3 / LOOK_INTERVAL_SECONDS);
    const script = `looks=${Math.min(looks, MAX_LOOKS)} quiet=0
while :; do
  if [ -z "$(${findConnections(port)})" ]; then quiet=$((quiet + 1)); else quiet=0; fi
  [ $quiet -lt 2 ] || { printf ${IDLE}; ${action}; break; }
  [ $((looks -= 1)) -ge 0 ] || [ $quiet -gt 0 ] || break
  sleep ${LOOK_INTERVAL_SECONDS}
done`;
    const { stdout } = await h.exec(script, QUIET);
    if (stdout.startsWith(IDLE)) return stdout.slice(IDLE.length);
  } while (performance.now() < deadline);
  return void 0;
}
async function cutConnections(h, port) {
  const { stdout } = await h.exec(`ss -tinH state established dst 127.0.0.1:${port}`, {
    ...PROBE,
    check: false
  });
  const connections = stdout.split(/\n(?=\S)/).filter(Boolean);
  if (connections.length > 0 && connections.every((connection) => /\bbytes_received:[1-9]/.test(connection)))
    h.log(`closing the open streams on port ${port}, such as WebSockets: ${connections.length}`);
  else
    h.warn(
      `Port ${port} still has open requests, which will now be cut. To wait longer, raise drainTimeout.`
    );
}

// recipes/log-on-failure.ts
var LOG_LINES = 25;
function withLogOnFailure(action, logCommand) {
  return `${action} ||
  { code=$?; ${logCommand} || true; exit $code; }`;
}

// recipes/runtimes/node.ts
import { secret as secret2, UsageError as UsageError14 } from "../index.js";

// recipes/sha256.ts
var SHA256_FUNCTION = `sha256() {
  if command -v sha256sum >/dev/null; then sum=$(sha256sum) || return; else sum=$(shasum -a 256) || return; fi
  echo "\${sum%% *}"
}`;

// recipes/runtimes/node.ts
var RUNTIMES_DIR = "runtimes";
var INSTALL_SCRIPT = String.raw`refuse() { printf '%s\n' "$*" >&2; exit 1; }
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
function nodeBinFolder(root, version) {
  return `${root}/${RUNTIMES_DIR}/node-${version}/bin`;
}
function nodeProbe(h, root, version) {
  return `if ${h.quote(`${nodeBinFolder(root, version)}/node`)} --version >/dev/null 2>&1; then echo hasNode=yes; fi`;
}
async function ensureNode(h, root, version) {
  if (!/^\d+(?:\.\d+){0,2}$/.test(version))
    throw new UsageError14(`"${version}" is not a version of Node. Write one such as '24' or '24.11.0'.`);
  const bin = nodeBinFolder(root, version);
  const { hasNode } = await readStep(h, `check Node ${version}`, nodeProbe(h, root, version));
  if (hasNode) return { changed: false, bin };
  const script = `parent=${h.quote(`${root}/${RUNTIMES_DIR}`)}; wanted=${version}
mirror=${mirrorWord(h)}; mirror=\${mirror%/}
${INSTALL_SCRIPT}`;
  await changeStep(h, `install Node ${version}`, () => h.exec(script, QUIET));
  return { changed: true, bin };
}
function mirrorWord(h) {
  const mirror = process.env.NODEJS_ORG_MIRROR;
  if (!mirror) return "${NODEJS_ORG_MIRROR:-https://nodejs.org/dist}";
  if (!/^(?:https?|file):\/\/\S+$/.test(mirror))
    throw new UsageError14("NODEJS_ORG_MIRROR is not a URL. Set it to one such as https://nodejs.org/dist.");
  const password = /^\w+:\/\/[^/:]*:([^/]+)@/.exec(mirror)?.[1];
  if (password) secret2(password);
  return h.quote(mirror);
}

// recipes/write-env.ts
import { UsageError as UsageError15 } from "../index.js";
var MAX_DOCKER_LINE_BYTES = 65535;
async function writeEnv(h, path, values, options = {}) {
  if (typeof path !== "string" || !isObject(values))
    throw new UsageError15(
      "writeEnv takes h, a path, and then an object: writeEnv(h, '.env', { PORT: 3000 })."
    );
  checkOptionNames("writeEnv", options, ["format"]);
  const { format = "dotenv" } = options;
  if (!["dotenv", "docker"].includes(format))
    throw new UsageError15(`writeEnv has no format "${format}". Use 'dotenv' or 'docker'.`);
  const content = formatAndMask(h, values, format === "docker" ? plainValue : quoteValue);
  const file = await h.expandPath(path);
  const compare2 = `file=${h.quote(file)}; wanted=$(cat; echo .)
[ -f "$file" ] && [ -n "$(find -L "$file" -perm 600)" ] && [ "$(cat "$file"; echo .)" = "$wanted" ] && echo isSame=yes || true`;
  const { isSame } = await readStep(h, `check ${path}`, compare2, content);
  if (!isSame) await writePrivate(h, path, content);
  return { changed: !isSame };
}
async function writeNewEnv(h, path, values) {
  await writePrivate(h, path, formatAndMask(h, values, quoteValue));
}
function formatAndMask(h, values, encode2) {
  const entries = Object.entries(values).map(([name2, value]) => [name2, checkedText(name2, value)]);
  const content = entries.map(([name2, value]) => `${name2}=${encode2(name2, value)}
`).join("");
  h.mask(Object.fromEntries(entries));
  return content;
}
async function writePrivate(h, path, content) {
  const file = await h.expandPath(path);
  await h.step(`write ${path}`, () => h.write(file, content, { mode: 384 }));
}
function checkedText(name2, value) {
  if (!/^[A-Za-z_]\w*$/.test(name2))
    throw new UsageError15(`writeEnv cannot write "${name2}". Use letters, digits and _, and no digit first.`);
  if (typeof value === "string" || typeof value === "boolean" || Number.isFinite(value)) return String(value);
  const given = value instanceof Promise ? "a promise" : typeof value === "number" ? "not finite" : typeof value;
  throw new UsageError15(
    `The value of ${name2} for writeEnv is ${value === null ? "null" : given}. Pass text, a number or a boolean. If it comes from a variable, check that it is set.`
  );
}
function plainValue(name2, value) {
  const refuse3 = (problem) => {
    throw new UsageError15(
      `The value of ${name2} ${problem}, which docker run --env-file cannot read. Set it with h.withEnv, and pass -e ${name2} instead.`
    );
  };
  if (/[\r\n]/.test(value)) refuse3("has a line break");
  if (/[\0\p{Surrogate}]/u.test(value)) refuse3("has a NUL or invalid Unicode");
  if (Buffer.byteLength(`${name2}=${value}`) > MAX_DOCKER_LINE_BYTES) refuse3("is longer than 64 KB");
  return value;
}
function quoteValue(name2, value) {
  const refuse3 = (problem, advice = "Encode it, for example in base64.") => {
    throw new UsageError15(
      `The value of ${name2} ${problem}, so a shell, systemd and dotenv would not all read it alike. ${advice}`
    );
  };
  if (/^[\w@%+:,./-]*$/.test(value)) return value;
  if (value.includes("\r")) refuse3("has a carriage return", "Remove it, or encode the value in base64.");
  if (/[\0\uFEFF\p{Surrogate}\p{Noncharacter_Code_Point}]/u.test(value))
    refuse3("has a NUL, a byte order mark or invalid Unicode");
  if (value.endsWith("\\")) refuse3("ends in a backslash");
  if (!value.includes("'")) return `'${value}'`;
  if (/["$`\\]/.test(value)) refuse3('has a single quote together with ", $, ` or \\');
  return `"${value}"`;
}

// recipes/app/systemd/start-files.ts
var START_FILE = ".salticid-start";
function startFileOf(process2) {
  return `${START_FILE}.${process2}`;
}
async function writeStartFiles(h, app2, { id, folder }, env) {
  const commands = [
    [START_FILE, app2.start ?? ""],
    ...Object.entries(app2.workers).map(([name2, { start }]) => [startFileOf(name2), start]),
    ...Object.entries(app2.schedule).map(([name2, { run }]) => [startFileOf(name2), run])
  ];
  const [found, node] = await Promise.all([
    h.withEnv(env, () => readStep(h, "find the PATH", 'echo "path=$PATH"')),
    app2.node === void 0 ? void 0 : ensureNode(h, app2.root, app2.node),
    writeNewEnv(h, `${folder}/${ENV_FILE}`, env)
  ]);
  const path = node && found.path ? `${node.bin}:${found.path}` : found.path;
  const setPath = path === void 0 ? "" : `export PATH=${h.quote(path)}
`;
  await changeStep(
    h,
    `write the start commands of release ${id}`,
    () => Promise.all(
      commands.map(
        ([file, command = ""]) => h.write(`${folder}/${file}`, `${setPath}${withExec(command)}
`, { mode: 384 })
      )
    )
  );
  return path;
}
function withExec(command) {
  const isSingle = /^[\w./~"$-][^\s=]*(?: [^\n;&|()`]*)?$/.test(command.trim()) && !/[;&|()`]/.test(command);
  const isBuiltIn = /^\s*(?:exec|command|eval|time|source|\.|exit)(?:\s|$)/.test(command);
  return isSingle && !isBuiltIn ? `exec ${command.trim()}` : command;
}
async function runInRelease(h, { user }, { id, folder }, command, options) {
  const script = `cd ${h.quote(folder)} 2>/dev/null || exit 0
cat ${ENV_FILE}; eval "$(sed -n '1{/^export PATH=/p;}' ${START_FILE})"; echo "PATH=$PATH"`;
  const read = () => h.within("/", () => h.exec(script, PROBE));
  const stored = await h.step(`read the variables of release ${id}`, read, { effect: "read" });
  const env = Object.fromEntries(parseEnvFile(stored?.stdout ?? ""));
  const shell = 'exec "$(command -v bash || echo sh)"';
  const run = () => h.within(folder, () => h.withEnv(env, () => h.exec(command ?? shell, options)));
  return user === void 0 ? run() : h.sudo(user, run);
}

// recipes/app/systemd/unit-files.ts
var UNIT_DIR = "/etc/systemd/system";
var DEFAULT_STOP_SECONDS = 30;
var PORTS_PREFIX = "# An app of salticid-ci on the ports ";
var STOP_ORPHANS = [
  'told=; while set -- /proc/[0-9]*/cgroup; left=$(grep -ls "/UNIT$" "$@" | cut -d/ -f3 | grep -vx $$); do',
  'for pid in $left; do case "$told " in *" $pid "*) ;;',
  '*) grep -qsx "PPid:.1" /proc/$pid/status && kill $pid && told="$told $pid";; esac; done; sleep 0.1; done'
].join(" ").replaceAll("$", () => "$$").replace("UNIT", "%n");
var webDirectory = ({ root }) => `${escapePath(root)}/ports/%i`;
function webDirectoryLine(app2) {
  return `WorkingDirectory=${webDirectory(app2)}`;
}
function webUnit({ name: name2 }, port) {
  return `${name2}@${port}.service`;
}
function webUnitText(app2, account) {
  const { name: name2, ports } = app2;
  return `${PORTS_PREFIX}${ports.join(" ")}
[Unit]
Description=${name2} on port %i
After=network.target
StartLimitIntervalSec=0

[Service]
${commandLines(app2, account, webDirectory(app2), START_FILE)}
Environment=PORT=%i
SyslogIdentifier=${name2}@%i
Restart=always
RestartSec=1
TimeoutStopSec=${DEFAULT_STOP_SECONDS}

[Install]
WantedBy=multi-user.target
`;
}
function commandLines(app2, account, directory, startFile) {
  return [
    `User=${account}`,
    `WorkingDirectory=${directory}`,
    `EnvironmentFile=${directory}/${ENV_FILE}`,
    `ExecStart=/bin/sh ${startFile}`,
    "KillMode=mixed",
    `ExecStopPost=-/bin/sh -c '${STOP_ORPHANS}'`,
    "NoNewPrivileges=yes",
    ...app2.user === void 0 ? [] : isolationLines(app2)
  ].join("\n");
}
function escapePath(path) {
  return path.replaceAll("%", "%%");
}
function isolationLines({ root }) {
  return [
    "ProtectHome=tmpfs",
    "TemporaryFileSystem=/srv:ro /var/www:ro",
    `BindPaths="${escapePath(root).replace(/["\\:]/g, "\\$&")}"`,
    "PrivateTmp=yes"
  ];
}

// recipes/app/systemd/unit-state.ts
var PROPERTIES = "Id,ActiveState,SubState,NRestarts,ActiveEnterTimestampMonotonic,UnitFileState,NextElapseUSecRealtime";
function unitStateScript(key, words) {
  return `echo "uptime=$(cut -d ' ' -f 1 /proc/uptime)"
units=$(systemctl show -p ${PROPERTIES} -- ${words}); printf '${key}=%s\\n' "$(printf '%s\\n' "$units" | tr '\\n' '|')"`;
}
function unitsIn(found, key) {
  const units = (found[key] ?? "").split("||").map(
    (unit) => Object.fromEntries([...unit.matchAll(/(\w+)=([^|]*)/g)].map(([, name2 = "", value]) => [name2, value]))
  );
  return new Map(units.map((unit) => [unit.Id ?? "", unit]));
}
function conditionOf(found, unit = {}) {
  const {
    ActiveState = "inactive",
    SubState,
    NRestarts = 0,
    ActiveEnterTimestampMonotonic: started = 0
  } = unit;
  const uptime = Number(found.uptime) - Number(started) / 1e6;
  return {
    state: SubState === "auto-restart" ? "restarting after a crash" : ActiveState,
    restarts: Number(NRestarts),
    // A container may show its own uptime, which is not systemd's clock.
    uptime: ActiveState === "active" && uptime > -1 ? Math.max(0, uptime) : void 0
  };
}
function hasCrashedScript(unit, restarts = 0) {
  return `[ "$(systemctl show -p SubState -p NRestarts ${unit} | grep -cxE 'SubState=(running|start.*)|NRestarts=${restarts}' || true)" != 2 ]`;
}
var PRINT_TIME = "date +@%s";

// recipes/app/systemd/process-units.ts
var STATE_DIR = "/var/lib/salticid";
var HEADER = "# A process of an app of salticid-ci";
var WATCH_SECONDS = { min: 3, max: 20 };
var CALM_CPU_NANOSECONDS = 3e7;
function workerSpecs({ workers }, release2) {
  return Object.entries(workers).flatMap(
    ([process2, { count = 1, stopTimeout = DEFAULT_STOP_SECONDS }]) => Array.from(
      { length: count },
      (_, index) => specOf(index === 0 ? process2 : `${process2}.${index + 1}`, release2, {
        stopSeconds: toSeconds(stopTimeout)
      })
    )
  );
}
function jobSpecs({ schedule }, release2) {
  return Object.entries(schedule).map(
    ([process2, { at: at2, timeout }]) => specOf(process2, release2, {
      at: toCalendarEvents(process2, at2),
      seconds: timeout === void 0 ? "infinity" : toSeconds(timeout)
    })
  );
}
function processUnitsScript({ name: name2 }) {
  return `own=$(cd ${UNIT_DIR} && grep -lsxF '${HEADER}' ${name2}.*.service ${name2}.*.timer || true)
if [ -n "$own" ]; then
${unitStateScript("processes", "$own")}
  printf 'notes=%s\\n' "$(cd ${STATE_DIR} 2>/dev/null && grep -Hs '' ${name2}.* | tr '\\n' '|' || true)"
fi`;
}
function parseProcessUnits(app2, found) {
  const units = unitsIn(found, "processes");
  const notes = new Map(
    [...(found.notes ?? "").matchAll(/([^|:]+):([^|]*)/g)].map(([, file, text]) => [file, text])
  );
  const bases = new Set([...units.keys()].filter(Boolean).map((unit) => unit.replace(/\.\w+$/, "")));
  return [...bases].map((base) => {
    const name2 = base.slice(app2.name.length + 1);
    const [service, timer] = [units.get(`${base}.service`), units.get(`${base}.timer`)];
    const fingerprint = { release: notes.get(`${base}.release`) ?? "" };
    if (!timer) return { name: name2, fingerprint, ...conditionOf(found, service) };
    const [, result, time] = /^(\S+) (.*)/.exec(notes.get(`${base}.result`) ?? "") ?? [];
    const last = result === void 0 ? "has not run yet" : `last ${result === "success" ? "passed" : `failed (${result})`} at ${time}`;
    const next = service?.ActiveState === "activating" ? "running now" : `next at ${timer.NextElapseUSecRealtime || "no time"}`;
    const warning = `The job ${name2} ${last}. ${app2.role}.logs with --var process=${name2} shows why.`;
    return {
      ...{ name: name2, fingerprint, ...conditionOf(found, timer), detail: `${last}, ${next}` },
      warning: result === void 0 || result === "success" ? void 0 : warning
    };
  });
}
async function updateProcessUnits(h, app2, release2, changes, commandLines2) {
  const removed = changes.filter(({ spec }) => !spec).map(({ name: name2 }) => `${app2.name}.${name2}`);
  const specs = changes.flatMap(({ spec }) => spec ?? []);
  if (removed.length > 0)
    await runOrExplain(h, removeScript(removed), `${removed.join(", ")} could not be removed.`);
  if (!release2 || specs.length === 0) return;
  const script = installScript2(h, app2, release2, specs, commandLines2);
  const { ok, stdout, stderr } = await h.exec(script, { ...QUIET, check: false });
  if (!ok) throw new Error([stdout, stderr].filter(Boolean).join("\n"));
}
function removeProcessUnitsScript({ name: name2 }) {
  return `for unit in $(cd ${UNIT_DIR} && grep -lsxF '${HEADER}' ${name2}.*.timer ${name2}.*.service || true); do
  systemctl disable --quiet --no-reload $unit; systemctl stop $unit; systemctl reset-failed $unit 2>/dev/null || true
  rm -f /var/lib/systemd/timers/stamp-$unit ${UNIT_DIR}/$unit
done
rm -f ${STATE_DIR}/${name2}.*; rmdir ${STATE_DIR} 2>/dev/null || true`;
}
function processUnitPatterns({ name: name2 }, process2 = "*") {
  return [`${name2}.${process2}.service`, ...process2 === "*" ? [] : [`${name2}.${process2}.*.service`]];
}
function specOf(name2, { id }, settings) {
  return { name: name2, fingerprint: { release: id }, isDependency: false, settings };
}
function timesOf({ settings }) {
  return typeof settings?.at === "object" ? settings.at : void 0;
}
function removeScript(bases) {
  return `workers=; for base in ${bases.join(" ")}; do
  rm -f ${STATE_DIR}/$base.*
  if [ -f ${UNIT_DIR}/$base.timer ]; then ${removeTimer("$base")}
  else systemctl disable --quiet --no-reload $base.service; workers="$workers $base.service"; fi
done
[ -z "$workers" ] || { systemctl stop $workers; systemctl reset-failed $workers 2>/dev/null || true; }
rm -f ${bases.map((base) => `${UNIT_DIR}/${base}.service`).join(" ")}; systemctl daemon-reload`;
}
function removeTimer(base) {
  return `systemctl disable --quiet --no-reload --now ${base}.timer; rm -f /var/lib/systemd/timers/stamp-${base}.timer ${UNIT_DIR}/${base}.timer`;
}
function installScript2(h, app2, release2, specs, lines) {
  const baseOf = ({ name: name2 }) => `${app2.name}.${name2}`;
  const workers = specs.filter((spec) => !timesOf(spec)).map((spec) => `${baseOf(spec)}.service`);
  const timers = specs.filter(timesOf).map((spec) => `${baseOf(spec)}.timer`);
  const write2 = specs.flatMap((spec) => {
    const base = baseOf(spec);
    const command = lines(release2, spec.name.replace(/\.\d+$/, ""));
    const times = timesOf(spec);
    const put = (unit, text) => `put ${unit} ${h.quote(`${HEADER}
${text}`)}`;
    if (!times)
      return [
        `[ ! -f ${UNIT_DIR}/${base}.timer ] || { ${removeTimer(base)}; }`,
        put(`${base}.service`, workerText(base, spec, command))
      ];
    return [
      ...times.map((time) => `systemd-analyze calendar ${h.quote(time)} >/dev/null`),
      `[ ! -L ${UNIT_DIR}/multi-user.target.wants/${base}.service ] || systemctl disable --quiet --no-reload --now ${base}.service`,
      // With its old stamp, a timer would make up for a run that only the new times have missed.
      `[ ! -f ${UNIT_DIR}/${base}.timer ] || [ "$(grep ^OnCalendar= ${UNIT_DIR}/${base}.timer)" = ${h.quote(calendarLines(times))} ] || { ${removeTimer(base)}; }`,
      put(`${base}.timer`, timerText(base, times)),
      put(`${base}.service`, jobText(base, spec, command))
    ];
  });
  const notes = specs.map((spec) => `${STATE_DIR}/${baseOf(spec)}.release`).join(" ");
  const units = [...workers, ...timers].join(" ");
  return `umask 022; mkdir -p ${STATE_DIR}; rm -f ${notes}
put() {
  [ ! -e ${UNIT_DIR}/$1 ] || grep -qxF '${HEADER}' ${UNIT_DIR}/$1 ||
    { echo "The unit ${UNIT_DIR}/$1 belongs to something else. Give the process another name."; exit 1; }
  printf %s "$2" >${UNIT_DIR}/.$1.new; mv -f ${UNIT_DIR}/.$1.new ${UNIT_DIR}/$1
}
${write2.join("\n")}
systemctl enable --quiet --no-reload ${units}; systemctl daemon-reload; systemctl reset-failed ${units} 2>/dev/null || true
since=$(${PRINT_TIME})
${workers.length > 0 ? `systemctl restart --no-block ${workers.join(" ")}` : ""}
${timers.length > 0 ? `systemctl start ${timers.join(" ")}` : ""}
for note in ${notes}; do echo ${release2.id} >$note; done
${workers.length > 0 ? watchScript(workers) : ""}`;
}
function watchScript(units) {
  return `systemctl start ${units.join(" ")} 2>/dev/null || true
seconds=0 used=0
while sleep 1; do
  for unit in ${units.join(" ")}; do
    if ${hasCrashedScript("$unit")}; then
      echo "The worker $unit exited after it was started. Correct what its journal shows."
      journalctl --no-pager -n ${LOG_LINES} -u $unit --since "$since"; exit 1
    fi
  done
  before=$used; used=$(systemctl show -p CPUUsageNSec --value ${units.join(" ")} | awk '$1 + 0 < 1e18 { sum += $1 } END { printf "%.0f", sum }')
  [ $((seconds += 1)) -ge ${WATCH_SECONDS.min} ] || continue
  [ $seconds -lt ${WATCH_SECONDS.max} ] && [ $((used - before)) -gt ${CALM_CPU_NANOSECONDS * units.length} ] || break
done`;
}
function workerText(base, { settings }, command) {
  return `[Unit]
Description=The worker ${base}
After=network.target
StartLimitIntervalSec=0

[Service]
${command}
SyslogIdentifier=${base}
Restart=always
RestartSec=1
TimeoutStopSec=${Number(settings?.stopSeconds)}

[Install]
WantedBy=multi-user.target
`;
}
function jobText(base, { settings }, command) {
  return `[Unit]
Description=The job ${base}
After=network.target

[Service]
Type=oneshot
ExecStopPost=-+/bin/sh -c 'echo "$$SERVICE_RESULT $$(date "+%%a %%F %%T %%Z")" >${STATE_DIR}/${base}.result'
${command}
SyslogIdentifier=${base}
TimeoutStartSec=${Number(settings?.seconds) || "infinity"}
TimeoutStopSec=${DEFAULT_STOP_SECONDS}
`;
}
function timerText(base, times) {
  return `[Unit]
Description=The schedule of ${base}

[Timer]
${calendarLines(times)}
AccuracySec=1s
Persistent=yes

[Install]
WantedBy=timers.target
`;
}
function calendarLines(times) {
  return times.map((time) => `OnCalendar=${time.replace(/\s/g, " ")}`).join("\n");
}

// recipes/app/compose/files/mounts.ts
import { posix as posix4 } from "node:path";

// recipes/app/compose/model.ts
import { createHash } from "node:crypto";
import { posix as posix2 } from "node:path";
function parseModel(text) {
  return JSON.parse(
    text,
    (_, value) => typeof value === "string" ? value.split("$$").join("$") : value
  );
}
function formatModel(model) {
  return JSON.stringify(
    model,
    (_, value) => typeof value === "string" ? value.split("$").join("$$") : value,
    1
  );
}
function mapValues(record, map) {
  return Object.fromEntries(Object.entries(record ?? {}).map(([key, value]) => [key, map(value, key)]));
}
function digest(value) {
  return createHash("sha256").update(JSON.stringify([value])).digest("hex").slice(0, 16);
}
function isInside(folder, path) {
  return posix2.relative(folder, path).split("/")[0] !== "..";
}
function replicasOf(service) {
  return service.scale ?? service.deploy?.replicas ?? 1;
}
function variablesOf({ environment, build }) {
  return [environment, build?.args].flatMap((values) => Object.entries(values ?? {})).filter((entry) => entry[1] !== null);
}
function hostPathsOf(model, service) {
  const binds = (service.volumes ?? []).flatMap(
    ({ type, source, read_only }) => type === "bind" && source !== void 0 ? { path: source, isWritable: !read_only } : []
  );
  const files = filesOf(model, service).flatMap((resource) => resource?.file ?? []);
  return [...binds, ...files.map((path) => ({ path, isWritable: false }))];
}
function filesOf(model, service) {
  return ["secrets", "configs"].flatMap(
    (kind) => (service[kind] ?? []).map(({ source }) => model[kind]?.[source])
  );
}
function mapHostPaths(model, map) {
  const mapFile = (resource) => resource.file === void 0 ? resource : { ...resource, file: map(resource.file) };
  const mapMount = (mount) => mount.type === "bind" && mount.source !== void 0 ? { ...mount, source: map(mount.source) } : mount;
  return {
    ...model,
    services: mapValues(model.services, (service) => ({
      ...service,
      volumes: service.volumes?.map(mapMount)
    })),
    secrets: mapValues(model.secrets, mapFile),
    configs: mapValues(model.configs, mapFile)
  };
}
function withAliases(service, names) {
  const aliases = names.filter((name2) => name2 !== void 0);
  if (!service.networks || aliases.length === 0) return service;
  const networks = mapValues(service.networks, (network) => ({
    ...network,
    aliases: [...network?.aliases ?? [], ...aliases]
  }));
  return { ...service, networks };
}

// recipes/app/compose/files/host-files.ts
import { posix as posix3 } from "node:path";
function folderOf({ path, isFolder }) {
  return isFolder ? path : posix3.dirname(path);
}
async function compareWithHost(h, mounted, { countOthers = true } = {}) {
  const { path, isFolder, hashes } = mounted;
  const names = Object.keys(hashes);
  const list2 = () => h.$({
    ...PROBE,
    stopOnError: false
  })`[ -d ${path} ] || exit 0; { cd ${path} && find . ! -type d ! -name '.git*' ! -name .keep; } 2>&1 | head -n ${names.length + 1}`;
  const [found, listed] = await Promise.all([
    hashOnHost(h, folderOf(mounted), names),
    isFolder && countOthers ? list2() : void 0
  ]);
  if (listed?.stdout.split("\n").some((line) => line !== "" && !(line.slice(2) in hashes))) return "has more";
  if (found.size === 0) return "missing";
  return names.every((name2) => found.get(name2) === hashes[name2]) ? "same" : "differs";
}
async function hashOnHost(h, folder, names) {
  const stdin = names.map((name2) => `${name2}
`).join("");
  const { stdout } = await h.$({ ...PROBE, stopOnError: false, stdin })`[ -d ${folder} ] || exit 0
cd ${folder} 2>/dev/null || { sed 's|^|  ./|'; exit 0; }
exec 3>&1
while IFS= read -r name; do
  if [ -L "./$name" ]; then printf 'link:%s  ./%s\n' "$(readlink "./$name")" "$name" >&3
  elif [ -f "./$name" ] && [ -r "./$name" ]; then printf './%s\0' "$name"
  elif [ -e "./$name" ]; then printf '  ./%s\n' "$name" >&3; fi
done | { hashes=$(xargs -0 -r sha256sum); printf '%s\n' "$hashes"; }`;
  const lines = [...stdout.matchAll(/^(\\?)(.*?) {2}\.\/(.+)$/gm)];
  return new Map(
    lines.map(([, isEscaped, hash = "", name2 = ""]) => [
      isEscaped ? name2.replaceAll("\\\\", "\\") : name2,
      hash
    ])
  );
}
async function findCommitted(h, folder, names) {
  if (names.length === 0) return [];
  const stdin = names.map((name2) => `${name2}
`).join("");
  const { stdout } = await h.$({ ...PROBE, check: false, stdin })`cd ${folder}; git rev-parse HEAD >/dev/null
while IFS= read -r name; do
  if blob=$(git rev-parse --quiet --verify "HEAD:./$name") && [ "$blob" = "$(git hash-object "./$name")" ]; then
    printf '%s\n' "$name"
  fi
done`;
  return stdout.split("\n").filter((name2) => names.includes(name2));
}

// recipes/app/compose/files/local-files.ts
import { execFile } from "node:child_process";
import { createHash as createHash2 } from "node:crypto";
import { createReadStream } from "node:fs";
import { readdir, readlink, stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { promisify } from "node:util";
var PLACEHOLDERS = [".gitkeep", ".keep", ".gitignore"];
async function listLocalFiles(path, { skipIgnored }) {
  const top = await stat(path).catch(() => void 0);
  if (!top || !(top.isDirectory() || top.isFile())) return void 0;
  const isFolder = top.isDirectory();
  const [parent, name2] = [dirname(path), basename(path)];
  const isIgnored = await git(parent, ["check-ignore", "--", name2]) !== "";
  const listed = { isFolder, hashes: {}, executables: [], untracked: [], skipped: [], isIgnored };
  if (skipIgnored && isIgnored) return listed;
  const ignored = isFolder ? (await git(path, ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"])).split("\0") : [];
  const addFile2 = async (file, key) => {
    const hash = createHash2("sha256");
    for await (const chunk of createReadStream(file)) hash.update(chunk);
    listed.hashes[key] = hash.digest("hex");
    if ((await stat(file)).mode & 64) listed.executables.push(key);
  };
  const addFolder = async (prefix) => {
    const entries = await readdir(join(path, prefix), { withFileTypes: true });
    for (const entry of entries.sort((a, b) => a.name < b.name ? -1 : 1)) {
      const key = prefix + entry.name;
      if (/[\r\n]/.test(key))
        throw new Error(
          `${JSON.stringify(join(path, key))} is mounted, and has a line break in its name. Rename it.`
        );
      if (entry.name === ".git" || skipIgnored && ignored.includes(entry.isDirectory() ? `${key}/` : key))
        listed.skipped.push(key);
      else if (entry.isDirectory()) await addFolder(`${key}/`);
      else if (entry.isSymbolicLink()) listed.hashes[key] = `link:${await readlink(join(path, key))}`;
      else if (entry.isFile()) await addFile2(join(path, key), key);
      else listed.skipped.push(key);
    }
  };
  await (isFolder ? addFolder("") : addFile2(path, name2));
  const content = Object.keys(listed.hashes).filter((key) => !PLACEHOLDERS.includes(basename(key)));
  if (content.length === 0) return { ...listed, hashes: {} };
  const isBelowIgnored = (key) => ignored.some((entry) => key === entry || entry.endsWith("/") && key.startsWith(entry));
  const tracked = new Set(isFolder ? (await git(path, ["ls-files", "-z"])).split("\0") : [name2]);
  const untracked = Object.keys(listed.hashes).filter((key) => !tracked.has(key));
  return { ...listed, untracked, isIgnored: isIgnored || content.every(isBelowIgnored) };
}
async function git(directory, words) {
  const result = await promisify(execFile)("git", words, { cwd: directory, maxBuffer: Infinity }).catch(
    () => void 0
  );
  return result?.stdout ?? "";
}

// recipes/app/compose/files/mounts.ts
var STORE = ".salticid-files";
async function provideMounts(h, request) {
  const { model, root, live } = request;
  const all2 = Object.values(model.services).flatMap((service) => hostPathsOf(model, service));
  const mounts = [];
  for (const path of new Set(all2.map((mount) => mount.path))) {
    const local = request.toLocal(path);
    if (local === void 0 || request.hostEnvFiles.includes(path)) continue;
    const isWritable = all2.some(
      (other) => other.isWritable && request.toLocal(other.path) && (isInside(other.path, path) || isInside(path, other.path))
    );
    const files = await listLocalFiles(local, { skipIgnored: isWritable });
    if (!files) continue;
    if (Object.keys(files.hashes).length === 0) {
      await provideDataFolder(h, path, files);
      continue;
    }
    const former = live.find((mount2) => mount2.path === path);
    const onHost = isWritable || former?.mode === "pinned" ? void 0 : await compareWithHost(h, { path, ...files });
    const mode = isWritable ? "copied" : onHost ? chooseMode(files, onHost) : "pinned";
    if (onHost === "differs" || onHost === "has more" && !mode) h.warn(describeDifference(path, mode));
    if (!mode) continue;
    const { isFolder, hashes, executables, untracked } = files;
    const content = digest([hashes, executables]);
    const stored = storedFolder(root, content);
    const source = mode === "copied" ? path : isFolder ? stored : posix4.join(stored, posix4.basename(path));
    const mount = { path, mode, source, digest: content, isFolder, hashes, untracked };
    if (former?.digest !== content) await store(h, root, mount, { local, skipped: files.skipped, former });
    mounts.push(mount);
  }
  return mounts;
}
function storedFolder(root, content) {
  return posix4.join(root, STORE, content);
}
function chooseMode({ isIgnored }, onHost) {
  if (onHost === "missing" || onHost === "same") return "pinned";
  if (isIgnored) return void 0;
  return onHost === "has more" ? "copied" : "pinned";
}
function describeDifference(path, mode) {
  return mode ? `${path} differs from the checkout's copy, which the containers get from now on. The host's copy is left as it is.` : `${path} differs from the checkout's copy, which git ignores. The host's is used. To use the other, remove the host's.`;
}
async function provideDataFolder(h, path, { isFolder, isIgnored }) {
  if (await h.exists(path)) return;
  if (isIgnored)
    h.warn(
      `${path} is not uploaded, because git ignores it and a container may write there. If it is not data, mount it with :ro.`
    );
  if (isFolder) await changeStep(h, `create ${path}`, () => h.$(QUIET)`mkdir -p ${path}`);
}
async function store(h, root, mount, { local, skipped, former }) {
  const folder = storedFolder(root, mount.digest);
  const partial = `${folder}.part`;
  const exclude = skipped.map((path) => `/${path.replace(/[^\w/. -]/g, "\\$&")}`);
  const upload = () => h.upload(local, "./", { exclude, preserve: true });
  await changeStep(h, `upload the files for ${mount.path}`, async () => {
    if (await h.isDir(folder)) return;
    await h.$(QUIET)`rm -rf ${partial}; mkdir -p ${partial}; chmod 700 ${posix4.dirname(folder)}`;
    await h.within(
      partial,
      () => former ? h.withReuse(storedFolder(root, former.digest), upload) : upload()
    );
    await h.$(QUIET)`mv ${partial} ${folder}`;
  });
}

// recipes/app/compose/images/image.ts
var INSPECT = ["image", "inspect", "--format", "{{json .}}"];
var SETTINGS = [
  "Env",
  "Cmd",
  "Entrypoint",
  "User",
  "WorkingDir",
  "ExposedPorts",
  "Volumes",
  "Healthcheck",
  "StopSignal"
];
function parseImage(line) {
  const { Id, Os, Architecture, RootFS, Config } = JSON.parse(line);
  const settings = SETTINGS.map(
    (key) => Object.keys(Config?.[key] ?? "").length > 0 ? Config?.[key] : null
  );
  return {
    id: Id,
    platform: `${Os}/${Architecture}`,
    identity: digest([RootFS.Layers, settings]),
    exposedPorts: Object.keys(Config?.ExposedPorts ?? {}).map((port) => parseInt(port)),
    volumes: Object.keys(Config?.Volumes ?? {})
  };
}
function toImage(name2, tag, { identity, exposedPorts, volumes }) {
  return { name: name2, tag, identity, exposedPorts, volumes };
}
function unknownImage(name2) {
  return { name: name2, tag: "unknown", identity: "unknown", exposedPorts: void 0, volumes: [] };
}
function repositoryOf(project, service) {
  return `${repositoryPrefix(project)}${pathPart(service)}`;
}
function repositoryPrefix(project) {
  return `salticid.invalid/${pathPart(project)}/`;
}
function pathPart(name2) {
  if (/^[a-z\d]+(?:(?:[._]|-+)[a-z\d]+)*$/.test(name2)) return name2;
  return `${name2.toLowerCase().replace(/[^a-z\d]/g, "")}${digest(name2).slice(0, 6)}`;
}

// recipes/app/compose/records.ts
var FORMAT = 1;
var RELEASE_RECORD = ".salticid-compose.json";
var PINNED_FILE = "compose.json";
function projectRecordPath(root) {
  return `${root}/shared/.salticid-project.json`;
}
function writeRecord(h, path, record) {
  return h.write(path, `${JSON.stringify({ format: FORMAT, ...record })}
`, { mode: 384 });
}
async function readProjectRecord(h, root) {
  const path = projectRecordPath(root);
  return parseRecord(path, await readIfPresent(h, path));
}
async function readReleaseRecord(h, { folder }) {
  const path = `${folder}/${RELEASE_RECORD}`;
  const record = parseRecord(path, await readIfPresent(h, path));
  if (record) maskModel(h, record.model, record.composeEnv);
  return record;
}
function maskModel(h, model, composeEnv) {
  h.mask(composeEnv);
  for (const [name2, value] of Object.values(model.services).flatMap(variablesOf)) h.mask({ [name2]: value });
}
function parseRecord(path, text) {
  if (!text?.trim()) return void 0;
  const format = /^\s*\{"format":(\d+),.*\}$/.exec(text.trimEnd())?.[1];
  if (format === void 0) throw new Error(`${path} is damaged. Remove it, and deploy again.`);
  if (Number(format) > FORMAT)
    throw new Error(`${path} was written by a newer salticid-ci. Use that version.`);
  return JSON.parse(text);
}
async function readIfPresent(h, path) {
  const { stdout } = await h.within("/", () => h.$(PROBE)`[ ! -e ${path} ] || cat ${path}`);
  return stdout;
}

// recipes/docker/docker.ts
var OLDEST_ENGINE = "20.10";
var OLDEST_COMPOSE = "2.20";
function dockerCommand(h, words) {
  return ["docker", ...words].map(h.quote).join(" ");
}
function docker(h, words, options = {}) {
  return h.exec(dockerCommand(h, words), { pty: false, ...options });
}
function composeWords({ project, files, directory, envFiles, profiles }) {
  const flag = (name2, values = []) => [values].flat().flatMap((value) => [name2, value]);
  return [
    "compose",
    ...flag("-f", files),
    ...flag("-p", project),
    ...flag("--project-directory", directory),
    ...flag("--env-file", envFiles),
    ...flag("--profile", profiles)
  ];
}
async function checkDocker(h, { compose: compose2 = false } = {}) {
  const script = `command -v docker >/dev/null || exit 0
docker version --format '{{.Server.Version}} {{.Server.Os}}/{{.Server.Arch}}'
docker compose version --short 2>/dev/null || true`;
  const { stdout } = await h.within("/", () => h.exec(script, PROBE));
  const [version, platform, composeVersion] = stdout.split(/\s+/);
  if (!version || !platform) throw notInstalledError(h);
  const engine = { version, platform, composeVersion };
  const problem = versionProblem(engine, compose2);
  if (problem !== void 0)
    throw new Error(`${h.name} ${problem}. Install a current one: https://docs.docker.com/engine/install/`);
  return engine;
}
function notInstalledError(h) {
  return new Error(
    `Docker is not installed on ${h.name}, or is not on the PATH of ${h.user}. Install it with its Compose plugin: https://docs.docker.com/engine/install/`
  );
}
function versionProblem({ version, composeVersion }, needsCompose) {
  const isPodman = /^[3-9]\./.test(version);
  if (!isPodman && isOlder(version, OLDEST_ENGINE))
    return `has Docker ${version}, and ${OLDEST_ENGINE} or later is needed`;
  if (!needsCompose) return void 0;
  if (composeVersion === void 0) return "has Docker, but no Compose plugin (`docker compose`)";
  return isOlder(composeVersion, OLDEST_COMPOSE) ? `has Docker Compose ${composeVersion}, and ${OLDEST_COMPOSE} or later is needed` : void 0;
}
function isOlder(version, oldest) {
  return version.replace(/^v/, "").localeCompare(oldest, "en", { numeric: true }) < 0;
}

// recipes/app/compose/project/services.ts
function findWeb(app2, { services }) {
  const options = composeOptions(app2);
  const names = Object.keys(services);
  const only = (fits) => {
    const fitting = Object.entries(services).filter(([, service2]) => fits(service2));
    return fitting.length === 1 ? fitting[0]?.[0] : void 0;
  };
  const name2 = options.service ?? only(() => true) ?? only(({ build }) => build) ?? only(({ build, ports: ports2 }) => build && ports2) ?? only(({ ports: ports2 }) => ports2);
  const needsOne = app2.proxy ?? app2.migrate ?? app2.webOn ?? app2.declaredProcesses[0] ?? (app2.health?.url === void 0 ? app2.health : void 0);
  if (name2 === void 0 && needsOne === void 0) return void 0;
  const service = services[name2 ?? ""];
  if (name2 === void 0 || !service) throw missingWebError(app2, names, name2);
  const ports = /* @__PURE__ */ new Set([
    ...(service.ports ?? []).map(({ target }) => target),
    ...(service.expose ?? []).map((port2) => parseInt(port2))
  ]);
  const port = options.port ?? (ports.size === 1 ? [...ports][0] : void 0);
  const isWorkersOnly = app2.container && app2.start === void 0 && port === void 0 && !app2.proxy && app2.declaredProcesses.length > 0;
  if (!app2.runsWeb || isWorkersOnly) return { service: name2, port, runs: "nowhere" };
  const takesSlots = app2.proxy ?? app2.container ?? (port === void 0 ? void 0 : app2.instance);
  return { service: name2, port, runs: takesSlots === void 0 ? "in place" : "slots" };
}
function missingWebError({ role: role2 }, names, given) {
  const problem = given === void 0 ? `It is not clear which service is the app ${role2}` : `The Compose project has no active service ${given}`;
  return new Error(`${problem}. Set service in the compose option to one of: ${names.join(", ")}.`);
}
function completeWeb(web, { services }, images) {
  const exposed = images[web.service]?.exposedPorts ?? [];
  const port = web.port ?? (exposed.length === 1 ? exposed[0] : void 0);
  if (web.runs !== "slots") return { ...web, port };
  if (port === void 0 && images[web.service]?.exposedPorts)
    throw new Error(
      `It is not clear which port ${web.service} listens on in its container. Set port in the compose or container option.`
    );
  const sharer = Object.keys(services).find(
    (name2) => name2 === web.service && services[name2]?.network_mode !== void 0 && services[name2].network_mode !== "bridge" || sharedServicesOf(services[name2] ?? {}).includes(web.service)
  );
  if (sharer !== void 0)
    throw new Error(
      `The network_mode or volumes_from of ${sharer} leaves no room for two containers of ${web.service} side by side. Use a network and named volumes, or leave out the proxy.`
    );
  return { ...web, port };
}
function addCommands(model, app2, web, env) {
  let main = web && model.services[web.service];
  if (!web || !main) return model;
  const taken = app2.declaredProcesses.find((name2) => name2 in model.services);
  if (taken !== void 0)
    throw new Error(`${taken} names a service, and also a worker or job of ${app2.role}. Rename one.`);
  if (app2.container) {
    const environment = { ...web.port !== void 0 && { PORT: String(web.port) }, ...env };
    main = { ...main, environment, ...app2.start !== void 0 && { command: shellCommand(app2.start) } };
  }
  const services = { ...model.services, [web.service]: main };
  for (const [name2, { start, count = 1, stopTimeout = DEFAULT_STOP_SECONDS }] of Object.entries(
    app2.workers
  )) {
    services[name2] = {
      ...main,
      ...{ ports: void 0, container_name: void 0, labels: void 0, scale: void 0 },
      networks: main.networks && Object.fromEntries(Object.keys(main.networks).map((network) => [network, null])),
      command: shellCommand(start),
      restart: "unless-stopped",
      // The image's own check is for the web process.
      healthcheck: { disable: true },
      stop_grace_period: `${toSeconds(stopTimeout)}s`,
      deploy: { ...main.deploy, replicas: count }
    };
  }
  return { ...model, services };
}
function shellCommand(command) {
  return ["sh", "-c", withExec(command)];
}
function sharedServicesOf({ network_mode, volumes_from = [] }) {
  return [
    .../^service:(.+)/.exec(network_mode ?? "")?.slice(1) ?? [],
    ...volumes_from.map((from) => from.replace(/:r[ow]$/, ""))
  ];
}
function neededBy(names, needsOf) {
  const found = new Set(names.flatMap(needsOf));
  for (const name2 of found) for (const next of needsOf(name2)) found.add(next);
  return found;
}
function inStartOrder(names, needsOf) {
  const first = names.filter(
    (name2) => ![...neededBy([name2], needsOf)].some((needed) => names.includes(needed))
  );
  if (first.length === 0) return names.length === 0 ? [] : [names];
  return [
    first,
    ...inStartOrder(
      names.filter((name2) => !first.includes(name2)),
      needsOf
    )
  ];
}
function hasData({ volumes = [] }) {
  return volumes.some(
    ({ type, source, read_only }) => !read_only && (type === "volume" || type === "bind" && !source?.endsWith(".sock"))
  );
}
function findDependencies({ services }, images, web) {
  const needsOf = (name2) => Object.keys(services[name2]?.depends_on ?? {});
  const isOwnCode = (name2) => images[name2]?.name === void 0 || web !== void 0 && images[name2].name === images[web.service]?.name;
  const standalone = Object.entries(services).flatMap(([name2, service]) => {
    const reliesOnApp = [name2, ...neededBy([name2], needsOf)].some(isOwnCode);
    const mayBeProxy = service.ports?.some(({ target }) => target === 80 || target === 443);
    return !reliesOnApp && !mayBeProxy && (web !== void 0 || hasData(service)) ? name2 : [];
  });
  return /* @__PURE__ */ new Set([...standalone, ...neededBy([...standalone, ...web ? [web.service] : []], needsOf)]);
}
function isServer(service, exposedPorts) {
  const runsDefaultCommand = !service.command && !service.entrypoint;
  const hasCheck = service.healthcheck !== void 0 && !service.healthcheck.disable;
  const listens = Boolean(service.ports?.length ?? service.expose?.length) || runsDefaultCommand && Boolean(exposedPorts?.length);
  return listens || hasCheck || /^(?:always|unless-stopped)$/.test(service.restart ?? "");
}

// recipes/app/compose/project/pin.ts
var LABELS = {
  root: "salticid.root",
  release: "salticid.release",
  fingerprint: "salticid.fingerprint",
  kind: "salticid.kind",
  /** Only a slot has these two: its port on the host, and the service that it stands for. */
  port: "salticid.port",
  slotOf: "salticid.service"
};
function describeServices(model, pins) {
  const waitedFor = Object.values(model.services).flatMap(
    ({ depends_on = {} }) => Object.keys(depends_on).filter(
      (name2) => depends_on[name2]?.condition === "service_completed_successfully"
    )
  );
  return mapValues(model.services, (service, name2) => ({
    fingerprint: fingerprintOf(model, name2, pins),
    needs: Object.keys(service.depends_on ?? {}).filter((needed) => needed in model.services),
    kind: waitedFor.includes(name2) ? "job" : isServer(service, pins.images[name2]?.exposedPorts) ? "server" : "unknown",
    hostPaths: hostPathsOf(model, service).map(({ path }) => path)
  }));
}
function pinModel(model, pins, services, release2) {
  const pinned = mapHostPaths(
    model,
    (path) => pins.mounts.find((mount) => mount.path === path)?.source ?? path
  );
  return {
    ...pinned,
    services: mapValues(pinned.services, (service, name2) => ({
      ...settingsOf(service),
      environment: service.environment,
      image: pins.images[name2]?.tag,
      pull_policy: "never",
      labels: {
        ...service.labels,
        [LABELS.root]: release2.root,
        [LABELS.release]: release2.id,
        [LABELS.kind]: services[name2]?.kind ?? "unknown",
        [LABELS.fingerprint]: JSON.stringify(services[name2]?.fingerprint)
      }
    }))
  };
}
function fingerprintOf(model, name2, pins) {
  const service = model.services[name2] ?? {};
  const files = filesOf(model, service);
  const resources = [
    Object.keys(service.networks ?? {}).map((key) => model.networks?.[key]?.name),
    service.volumes?.map(({ source = "" }) => model.volumes?.[source]?.name)
  ];
  const mounted = hostPathsOf(model, service).flatMap(({ path }) => {
    const mount = pins.mounts.find((found) => found.path === path);
    return [mount?.digest, ...mount?.blocked ?? []];
  });
  const followed = Object.entries(service.depends_on ?? {}).flatMap(
    ([needed, { restart }]) => (
      // Compose also sets `restart` for each entry of `links`, which needs none.
      restart && !("links" in service) || sharedServicesOf(service).includes(needed) ? needed : []
    )
  );
  return {
    image: pins.images[name2]?.identity ?? "",
    settings: digest([settingsOf(service), resources]),
    variables: digest(Object.entries(service.environment ?? {}).sort()),
    files: digest([mounted, files, files.map((file) => pins.composeEnv[file?.environment ?? ""])]),
    ...followed.length > 0 && {
      dependencies: digest(followed.map((needed) => fingerprintOf(model, needed, pins)))
    }
  };
}
function settingsOf(service) {
  const others = [
    "image",
    "build",
    "pull_policy",
    "platform",
    "environment",
    "depends_on",
    "profiles",
    "develop"
  ];
  return Object.fromEntries(
    Object.entries(service).filter(([key]) => !others.includes(key) && !key.startsWith("x-"))
  );
}

// recipes/app/compose/run/containers.ts
var RETIRED = "-removed";
var isByHand = ({ labels }) => labels[LABELS.root] === void 0;
var isSlot = ({ labels }) => labels[LABELS.port] !== void 0;
var isRetired = ({ name: name2 }) => name2.endsWith(RETIRED);
var isHalfMade = ({ name: name2 }) => /^[\da-f]{12}_/.test(name2);
function anonymousVolumesOf({ mounts }) {
  return mounts.flatMap(
    ({ Name = "", Destination }) => /^[\da-f]{64}$/.test(Name) ? { name: Name, target: Destination } : []
  );
}
async function listenersOf(h, id) {
  const { stdout } = await h.$({
    ...PROBE,
    check: false
  })`pid=$(docker container inspect --format '{{.State.Pid}}' ${id})
grep -Ehs '^ *[0-9]+: [0-9A-F:]+ [0-9A-F:]+ 0A ' /proc/$pid/net/tcp /proc/$pid/net/tcp6`;
  return parseListeners(stdout).filter(({ address }) => address !== "127.0.0.11");
}
function composeFor({ location, composeEnv }, file) {
  return {
    words: composeWords({ ...location, files: [file], envFiles: ["/dev/null"] }),
    env: { ...composeEnv, COMPOSE_IGNORE_ORPHANS: "1", COMPOSE_REMOVE_ORPHANS: "0" }
  };
}
async function retire(h, containers, { keepVolumes }) {
  if (containers.length === 0) return;
  const kept = containers.filter((container) => keepVolumes && anonymousVolumesOf(container).length > 0);
  const rename = ({ id, name: name2 }) => {
    const command = `docker rename ${id} ${h.quote(`${name2}-${id.slice(0, 6)}${RETIRED}`)}`;
    return `${command} 2>/dev/null || { docker stop ${id} >/dev/null; ${command}; }`;
  };
  const script = [
    ...containers.filter((container) => !isRetired(container)).map(rename),
    ...forContainers("docker update --restart no", kept),
    ...forContainers("docker stop", containers),
    ...forContainers(
      "docker rm -f",
      containers.filter((container) => !kept.includes(container))
    )
  ];
  await h.exec(script.join("\n"), QUIET);
}
function forContainers(command, containers) {
  return containers.length === 0 ? [] : [`${command} ${containers.map(({ id }) => id).join(" ")} >/dev/null`];
}

// recipes/app/compose/cleanup.ts
async function pruneUnused(h, { root }, project) {
  await h.$(QUIET)`cd ${root}
is_used() { grep -qsF -- "$1" releases/*/${RELEASE_RECORD}; }
for tag in $(docker images --format '{{.Repository}}:{{.Tag}}' --filter ${`reference=${repositoryPrefix(project)}*`}); do
  is_used "\"$tag\"" || docker rmi "$tag" >/dev/null 2>&1 || true
done
for folder in ${STORE}/*; do
  [ ! -d "$folder" ] || is_used "\"$(basename "$folder")\"" || { chmod -R u+w "$folder"; rm -rf "$folder"; } || true
done`;
}
async function removeProject(h, app2, { deleteData }) {
  const read = await h.step(
    "find the project",
    async () => ({ record: await readProjectRecord(h, app2.root) }),
    { effect: "read" }
  );
  if (read && !read.record) return;
  const { project } = read?.record?.location ?? { project: app2.name };
  const label = `label=com.docker.compose.project=${project}`;
  await changeStep(
    h,
    `remove the containers, networks${deleteData ? ", volumes" : ""} and images of ${project}`,
    async () => {
      const all2 = await readContainers(h, { project });
      const own = all2.filter(
        (container) => !isByHand(container) || container.service in (read?.record?.services ?? {})
      );
      await h.$(
        QUIET
      )`docker ps -aq --filter ${label} --filter label=com.docker.compose.oneoff=True | xargs -r docker rm -fv`;
      await retire(h, own, { keepVolumes: true });
      const holders = own.filter((container) => anonymousVolumesOf(container).length > 0);
      if (deleteData) {
        const { stdout: named2 } = await h.$(PROBE)`docker volume ls -q --filter ${label}`;
        const volumes = [
          .../* @__PURE__ */ new Set([
            ...holders.flatMap(anonymousVolumesOf).map(({ name: name2 }) => name2),
            ...named2.split("\n").filter(Boolean)
          ])
        ];
        if (holders.length > 0) await h.$(QUIET)`docker rm -fv ${holders.map(({ id }) => id)}`;
        if (volumes.length > 0) await h.$(QUIET)`docker volume rm -f ${volumes}`;
      } else if (holders.length > 0)
        h.log(
          `the stopped containers of ${holders.map(({ service }) => service).join(", ")} stay, because their volumes have no name`
        );
      await h.$(
        QUIET
      )`${holders.length > 0 && !deleteData} || docker network ls -q --filter ${label} | xargs -r docker network rm || true
docker images --format '{{.Repository}}:{{.Tag}}' --filter ${`reference=${repositoryPrefix(project)}*`} | xargs -r docker rmi || true`;
    }
  );
}

// recipes/app/compose/files/copy.ts
import { posix as posix5 } from "node:path";
function decideCopy({ hashes: wanted, untracked }, onHost, known2) {
  const isOurs = (name2) => known2[name2]?.includes(onHost.get(name2) ?? "") ?? false;
  const differing = Object.keys(wanted).filter((name2) => onHost.get(name2) !== wanted[name2]);
  const changedOnHost = new Set(differing.filter((name2) => onHost.has(name2) && !isOurs(name2)));
  const strangers = untracked.filter((name2) => !(name2 in known2));
  const withheld = new Set(strangers.some((name2) => changedOnHost.has(name2)) ? strangers : []);
  const isNewVersion = (name2) => !known2[name2]?.includes(wanted[name2] ?? "");
  return {
    copy: differing.filter((name2) => !changedOnHost.has(name2) && !withheld.has(name2)),
    remove: [...onHost.keys()].filter((name2) => !(name2 in wanted) && isOurs(name2)),
    blocked: [.../* @__PURE__ */ new Set([...[...changedOnHost].filter(isNewVersion), ...withheld])]
  };
}
async function checkCopies(h, root, mounts) {
  const copies = [];
  for (const mount of mounts.filter(({ mode }) => mode === "copied")) {
    const actions = await findCopies(h, mount, await readKnown(h, root));
    const { blocked } = actions;
    copies.push(actions);
    const [first] = blocked.map((name2) => posix5.join(folderOf(mount), name2));
    if (first !== void 0)
      h.warn(
        `${first} was changed on the host, so it is kept as data. The checkout's version of it${blocked.length > 1 ? `, and of ${blocked.length - 1} more,` : ""} is not used. To use that, remove the host's file, or mount it with :ro.`
      );
  }
  return copies;
}
async function undoCopies(h, copies) {
  for (const { mount, added, committed } of copies) {
    const folder = folderOf(mount);
    const onHost = await hashOnHost(h, folder, [...added, ...committed]);
    const stdin = [...onHost].filter(([name2, hash]) => hash === mount.hashes[name2]).map(([name2]) => `${added.includes(name2) ? "-" : "+"}${name2}
`).join("");
    const script = `cd ${h.quote(folder)}
while IFS= read -r line; do
  case $line in
    -*) rm -f "./\${line#?}";;
    +*) git --literal-pathspecs checkout --quiet HEAD -- "./\${line#?}" </dev/null;;
  esac
done`;
    if (stdin) await runOrExplain(h, script, `The files in ${mount.path} could not be put back.`, stdin);
  }
}
async function copyFiles(h, root, mounts) {
  for (const mount of mounts.filter(({ mode }) => mode === "copied")) {
    const known2 = await readKnown(h, root);
    const { copy, remove, blocked } = await findCopies(h, mount, known2);
    const folder = folderOf(mount);
    const before = JSON.stringify(known2);
    for (const [name2, hash] of Object.entries(mount.hashes).filter(([file]) => !blocked.includes(file))) {
      const path = posix5.join(folder, name2);
      known2[path] = [.../* @__PURE__ */ new Set([...known2[path] ?? [], hash])];
    }
    if (JSON.stringify(known2) !== before)
      await h.write(knownPath(root), JSON.stringify(known2), { mode: 384 });
    if (copy.length + remove.length === 0) continue;
    const stdin = [...remove.map((name2) => `-${name2}
`), ...copy.map((name2) => `+${name2}
`)].join("");
    await runOrExplain(
      h,
      copyScript(h, storedFolder(root, mount.digest), folder),
      `The files for ${mount.path} could not be copied. Let ${h.user} write there, or mount them with :ro.`,
      stdin
    );
  }
}
async function findCopies(h, mount, known2) {
  const folder = folderOf(mount);
  const own = Object.entries(known2).filter(([path]) => isInside(mount.path, path)).map(([path, hashes]) => [posix5.relative(folder, path), hashes]);
  const names = /* @__PURE__ */ new Set([...Object.keys(mount.hashes), ...own.map(([name2]) => name2)]);
  const onHost = await hashOnHost(h, folder, [...names]);
  const replaceable = Object.fromEntries(own);
  const others = [...onHost].filter(
    ([name2, hash]) => name2 in mount.hashes && hash !== mount.hashes[name2] && !replaceable[name2]?.includes(hash)
  );
  const committed = await findCommitted(
    h,
    folder,
    others.map(([name2]) => name2)
  );
  for (const name2 of committed) replaceable[name2] = [...replaceable[name2] ?? [], onHost.get(name2) ?? ""];
  const actions = decideCopy(mount, onHost, replaceable);
  return { ...actions, mount, committed, added: actions.copy.filter((name2) => !onHost.has(name2)) };
}
function copyScript(h, from, to) {
  return `mkdir -p ${h.quote(to)}; cd ${h.quote(to)}
while IFS= read -r line; do
  name=./\${line#?}; part=\${name%/*}/.salticid-part
  case $line in
    -*) rm -f "$name";;
    +*) [ -d "\${name%/*}" ] || (umask 022; mkdir -p "\${name%/*}"); rm -f "$part"; cp -Pp ${h.quote(from)}/"$name" "$part"; mv -f "$part" "$name";;
  esac
done`;
}
function knownPath(root) {
  return `${root}/shared/.salticid-copied.json`;
}
async function readKnown(h, root) {
  return JSON.parse(await readIfPresent(h, knownPath(root)) || "{}");
}

// recipes/app/compose/prepare.ts
import { posix as posix13, resolve as resolve3 } from "node:path";

// recipes/app/compose/data.ts
function findLostMounts(model, containers) {
  const sourceOf = ({ type, source }) => type === "volume" ? model.volumes?.[source ?? ""]?.name : source;
  const lost = containers.filter((container) => !isRetired(container)).flatMap((container) => {
    const service = container.labels[LABELS.slotOf] ?? container.service;
    const mounts = model.services[service]?.volumes ?? [];
    const anonymous = anonymousVolumesOf(container).map(({ name: name2 }) => name2);
    return container.mounts.flatMap(({ Type, Name, Source, Destination: target, RW }) => {
      const source = Name ?? Source;
      if (!RW || !["bind", "volume"].includes(Type) || source.endsWith(".sock") || mounts.some((mount) => sourceOf(mount) === source))
        return [];
      const atTarget = mounts.find((mount) => mount.target === target);
      const replacement = atTarget && sourceOf(atTarget);
      const isHandedOn = anonymous.includes(source) && replacement === void 0 && service in model.services;
      return isHandedOn ? [] : { service, target, source, replacement, isByHand: isByHand(container) };
    });
  });
  return [...new Map(lost.map((mount) => [`${mount.service} ${mount.target}`, mount])).values()];
}
function describeLostMount({ service, target, source, replacement }) {
  const instead = replacement === void 0 ? "no longer have it" : `get ${replacement} there instead`;
  return `The service ${service} has its data of ${target} in ${source}, and would ${instead}.`;
}
function describeUpgrades({ model, images }, dependencies2, isChanged) {
  return Object.entries(model.services).filter(([name2]) => dependencies2.has(name2) && isChanged(name2)).filter(([name2, service]) => hasData(service) || Boolean(images[name2]?.volumes.length)).map(
    ([name2, { image, build }]) => `The service ${name2} has data, and gets another image${build ? "" : `, ${image}`}. If that converts the data, a rollback cannot undo it, so keep a backup.`
  );
}

// recipes/app/compose/checks.ts
function checkReservedPaths(root, model) {
  const paths = Object.values(model.services).flatMap((service) => hostPathsOf(model, service));
  const taken = paths.find(
    ({ path }) => ["releases", "current"].some((name2) => isInside(`${root}/${name2}`, path))
  );
  if (taken)
    throw new Error(
      `The Compose file mounts ${taken.path}, where deploys keep and remove their releases. Move that folder, and mount it from its new place.`
    );
}
function checkData(h, model, containers, { isFirst, hasMoved }) {
  for (const mount of findLostMounts(model, containers)) {
    if (isFirst && mount.isByHand && mount.replacement === void 0 && mount.service in model.services)
      throw new Error(
        `${describeLostMount(mount)} Deploy each Compose file that it was started with, also an override that only the host has. If you mean to drop the mount, do that in a later deploy.`
      );
    if ((mount.isByHand || hasMoved) && mount.replacement !== void 0)
      throw new Error(
        `${describeLostMount(mount)} Make the Compose file mount what the service has now. If you mean to change it, move the data, and remove the service's container first.`
      );
    h.warn(`${describeLostMount(mount)} The data itself stays on the host.`);
  }
}
function describeUnused(app2, env, { model, definition, composeEnv }, web) {
  if (app2.container) return [];
  const text = Object.values(definition.texts).join("\n");
  const given = Object.values(model.services).flatMap(variablesOf);
  const arrives = (name2, value) => given.some(
    ([key, found]) => key === name2 ? found === value : value.length >= 8 && found.includes(value)
  );
  const unused = Object.entries(env).filter(([name2]) => !/^(?:COMPOSE|DOCKER)_/.test(name2) && !(name2 in composeEnv)).filter(([name2, value]) => !new RegExp(`\\$\\{?${name2}\\b`).test(text) && !arrives(name2, value)).map(([name2]) => name2);
  const ports = web?.runs === "slots" && app2.instance === void 0 ? model.services[web.service]?.ports ?? [] : [];
  const dropped = ports.filter(({ target }) => target !== web?.port).map(({ target }) => target);
  return [
    ...unused.map(
      (name2) => given.some(([key]) => key === name2) ? `The variable ${name2} reaches no container, because the Compose file or an env file gives it another value. Write ${name2}: \${${name2}} under the service's environment.` : `The variable ${name2} reaches no container. List it under a service's environment, or give the service env_file: .env.`
    ),
    ...dropped.length > 0 ? [
      `Behind the proxy, ${web?.service} publishes only the port ${web?.port}, and not ${dropped.join(", ")}. Other services still reach those.`
    ] : []
  ];
}

// recipes/app/compose/images/build.ts
import { existsSync, readFileSync } from "node:fs";
import { isAbsolute, join as join3, posix as posix7, relative } from "node:path";

// recipes/image/send-image.ts
import { UsageError as UsageError17 } from "../index.js";

// recipes/image/image.ts
import { UsageError as UsageError16 } from "../index.js";
var SETTINGS2 = [
  ...["User", "Env", "Entrypoint", "Cmd", "WorkingDir", "Labels"],
  ...["ExposedPorts", "Volumes", "StopSignal", "Healthcheck"]
];
function imageFromConfig(name2, { os, architecture, created = "", config, rootfs }) {
  const layers = rootfs.diff_ids ?? [];
  const platform = `${os}/${architecture}`;
  const settings = JSON.stringify(
    SETTINGS2.map((setting) => config?.[setting]),
    (key, value) => key === "StartInterval" ? void 0 : canonical(value)
  );
  const createdAt = Math.max(Date.parse(created) || 0, 0);
  return { name: name2, layers, platform, fingerprint: [platform, createdAt, ...layers, settings].join(" ") };
}
function findImage(inspected, name2) {
  const found = inspected.find(({ RepoTags }) => hasTag(RepoTags, name2));
  if (!found) return void 0;
  const { Os: os, Architecture: architecture, Created: created, Config: config, RootFS } = found;
  return imageFromConfig(name2, { os, architecture, created, config, rootfs: { diff_ids: RootFS.Layers } });
}
function canonical(value) {
  if (typeof value !== "object" || value === null) return value || null;
  const entries = Object.entries(value).sort(([a], [b]) => a < b ? -1 : 1);
  if (entries.length === 0) return null;
  return Array.isArray(value) ? value : Object.fromEntries(entries);
}
function withTag(name2) {
  if (typeof name2 !== "string" || !/^[a-z\d[][\w.:/[\]-]*$/i.test(name2))
    throw new UsageError16(
      "sendImage takes h, and then an image's name and tag: sendImage(h, 'shop:v42'). Name an id or a digest with docker tag first."
    );
  return repositoryOf2(name2) === name2 ? `${name2}:latest` : name2;
}
function repositoryOf2(name2) {
  return name2.replace(/:[^:/]*$/, "");
}
function fullName(name2) {
  const path = name2.replace(/^(index\.)?docker\.io\//, "");
  if (!path.includes("/")) return `docker.io/library/${path}`;
  return /^([^/]*[.:][^/]*|localhost)\//.test(path) ? path : `docker.io/${path}`;
}
function hasTag(tags, name2) {
  return (tags ?? []).some((tag) => fullName(tag) === fullName(name2));
}
function countSharedLayers(layers, others) {
  return others.reduce((most, other) => {
    const firstDifference = layers.findIndex((layer, index) => layer !== other[index]);
    return Math.max(most, firstDifference < 0 ? layers.length : firstDifference);
  }, 0);
}

// recipes/image/layer-cache.ts
import { createHash as createHash4 } from "node:crypto";

// recipes/image/patch.ts
import { createHash as createHash3 } from "node:crypto";

// recipes/image/tar.ts
import { readSync } from "node:fs";

// node_modules/tar/dist/esm/header.js
import { posix as pathModule } from "node:path";

// node_modules/tar/dist/esm/large-numbers.js
var encode = (num, buf) => {
  if (!Number.isSafeInteger(num)) {
    throw Error("cannot encode number outside of javascript safe integer range");
  } else if (num < 0) {
    encodeNegative(num, buf);
  } else {
    encodePositive(num, buf);
  }
  return buf;
};
var encodePositive = (num, buf) => {
  buf[0] = 128;
  for (var i = buf.length; i > 1; i--) {
    buf[i - 1] = num & 255;
    num = Math.floor(num / 256);
  }
};
var encodeNegative = (num, buf) => {
  buf[0] = 255;
  var flipped = false;
  num = num * -1;
  for (var i = buf.length; i > 1; i--) {
    var byte = num & 255;
    num = Math.floor(num / 256);
    if (flipped) {
      buf[i - 1] = onesComp(byte);
    } else if (byte === 0) {
      buf[i - 1] = 0;
    } else {
      flipped = true;
      buf[i - 1] = twosComp(byte);
    }
  }
};
var parse = (buf) => {
  const pre = buf[0];
  const value = pre === 128 ? pos(buf.subarray(1, buf.length)) : pre === 255 ? twos(buf) : null;
  if (value === null) {
    throw Error("invalid base256 encoding");
  }
  if (!Number.isSafeInteger(value)) {
    throw Error("parsed number outside of javascript safe integer range");
  }
  return value;
};
var twos = (buf) => {
  var len = buf.length;
  var sum = 0;
  var flipped = false;
  for (var i = len - 1; i > -1; i--) {
    var byte = Number(buf[i]);
    var f;
    if (flipped) {
      f = onesComp(byte);
    } else if (byte === 0) {
      f = byte;
    } else {
      flipped = true;
      f = twosComp(byte);
    }
    if (f !== 0) {
      sum -= f * Math.pow(256, len - i - 1);
    }
  }
  return sum;
};
var pos = (buf) => {
  var len = buf.length;
  var sum = 0;
  for (var i = len - 1; i > -1; i--) {
    var byte = Number(buf[i]);
    if (byte !== 0) {
      sum += byte * Math.pow(256, len - i - 1);
    }
  }
  return sum;
};
var onesComp = (byte) => (255 ^ byte) & 255;
var twosComp = (byte) => (255 ^ byte) + 1 & 255;

// node_modules/tar/dist/esm/types.js
var isCode = (c) => name.has(c);
var normalFsTypes = /* @__PURE__ */ new Set([
  "0",
  "",
  "1",
  "2",
  "3",
  "4",
  "5",
  "6",
  "7",
  "D"
]);
var name = /* @__PURE__ */ new Map([
  ["0", "File"],
  // same as File
  ["", "OldFile"],
  ["1", "Link"],
  ["2", "SymbolicLink"],
  // Devices and FIFOs aren't fully supported
  // they are parsed, but skipped when unpacking
  ["3", "CharacterDevice"],
  ["4", "BlockDevice"],
  ["5", "Directory"],
  ["6", "FIFO"],
  // same as File
  ["7", "ContiguousFile"],
  // pax headers
  ["g", "GlobalExtendedHeader"],
  ["x", "ExtendedHeader"],
  // vendor-specific stuff
  // skip
  ["A", "SolarisACL"],
  // like 5, but with data, which should be skipped
  ["D", "GNUDumpDir"],
  // metadata only, skip
  ["I", "Inode"],
  // data = link path of next file
  ["K", "NextFileHasLongLinkpath"],
  // data = path of next file
  ["L", "NextFileHasLongPath"],
  // skip
  ["M", "ContinuationFile"],
  // like L
  ["N", "OldGnuLongPath"],
  // skip
  ["S", "SparseFile"],
  // skip
  ["V", "TapeVolumeHeader"],
  // like x
  ["X", "OldExtendedHeader"]
]);
var code = new Map(Array.from(name).map((kv) => [kv[1], kv[0]]));

// node_modules/tar/dist/esm/header.js
var notNegative = (n) => n === void 0 || n < 0 ? void 0 : n;
var Header = class {
  cksumValid = false;
  needPax = false;
  nullBlock = false;
  block;
  path;
  mode;
  uid;
  gid;
  size;
  cksum;
  #type = "Unsupported";
  linkpath;
  uname;
  gname;
  devmaj = 0;
  devmin = 0;
  atime;
  ctime;
  mtime;
  charset;
  comment;
  constructor(data, off = 0, ex, gex) {
    if (Buffer.isBuffer(data)) {
      this.decode(data, off || 0, ex, gex);
    } else if (data) {
      this.#slurp(data);
    }
  }
  decode(buf, off, ex, gex) {
    if (!off) {
      off = 0;
    }
    if (!buf || !(buf.length >= off + 512)) {
      throw new Error("need 512 bytes for header");
    }
    const t = decString(buf, off + 156, 1);
    const isNormalFS = normalFsTypes.has(t);
    const exForFields = isNormalFS ? ex : void 0;
    const gexForFields = isNormalFS ? gex : void 0;
    this.path = exForFields?.path ?? decString(buf, off, 100);
    this.mode = exForFields?.mode ?? gexForFields?.mode ?? decNumber(buf, off + 100, 8);
    this.uid = exForFields?.uid ?? gexForFields?.uid ?? decNumber(buf, off + 108, 8);
    this.gid = exForFields?.gid ?? gexForFields?.gid ?? decNumber(buf, off + 116, 8);
    this.size = notNegative(exForFields?.size ?? gexForFields?.size ?? decNumber(buf, off + 124, 12));
    this.mtime = exForFields?.mtime ?? gexForFields?.mtime ?? decDate(buf, off + 136, 12);
    this.cksum = decNumber(buf, off + 148, 12);
    if (gexForFields)
      this.#slurp(gexForFields, true);
    if (exForFields)
      this.#slurp(exForFields);
    if (isCode(t)) {
      this.#type = t || "0";
    }
    if (this.#type === "0" && this.path.slice(-1) === "/") {
      this.#type = "5";
    }
    if (this.#type === "5") {
      this.size = 0;
    }
    this.linkpath = decString(buf, off + 157, 100);
    if (buf.subarray(off + 257, off + 265).toString() === "ustar\x0000") {
      this.uname = exForFields?.uname ?? gexForFields?.uname ?? decString(buf, off + 265, 32);
      this.gname = exForFields?.gname ?? gexForFields?.gname ?? decString(buf, off + 297, 32);
      this.devmaj = exForFields?.devmaj ?? gexForFields?.devmaj ?? decNumber(buf, off + 329, 8) ?? 0;
      this.devmin = exForFields?.devmin ?? gexForFields?.devmin ?? decNumber(buf, off + 337, 8) ?? 0;
      if (buf[off + 475] !== 0) {
        const prefix = decString(buf, off + 345, 155);
        this.path = prefix + "/" + this.path;
      } else {
        const prefix = decString(buf, off + 345, 130);
        if (prefix) {
          this.path = prefix + "/" + this.path;
        }
        this.atime = ex?.atime ?? gex?.atime ?? decDate(buf, off + 476, 12);
        this.ctime = ex?.ctime ?? gex?.ctime ?? decDate(buf, off + 488, 12);
      }
    }
    let sum = 8 * 32;
    for (let i = off; i < off + 148; i++) {
      sum += buf[i];
    }
    for (let i = off + 156; i < off + 512; i++) {
      sum += buf[i];
    }
    this.cksumValid = sum === this.cksum;
    if (this.cksum === void 0 && sum === 8 * 32) {
      this.nullBlock = true;
    }
  }
  #slurp(ex, gex = false) {
    Object.assign(this, Object.fromEntries(Object.entries(ex).filter(([k, v]) => {
      return !(v === null || v === void 0 || k === "size" && Number(v) < 0 || k === "path" && gex || k === "linkpath" && gex || k === "global");
    })));
  }
  encode(buf, off = 0) {
    if (!buf) {
      buf = this.block = Buffer.alloc(512);
    }
    if (this.#type === "Unsupported") {
      this.#type = "0";
    }
    if (!(buf.length >= off + 512)) {
      throw new Error("need 512 bytes for header");
    }
    const prefixSize = this.ctime || this.atime ? 130 : 155;
    const split = splitPrefix(this.path || "", prefixSize);
    const path = split[0];
    const prefix = split[1];
    this.needPax = !!split[2];
    this.needPax = encString(buf, off, 100, path) || this.needPax;
    this.needPax = encNumber(buf, off + 100, 8, this.mode) || this.needPax;
    this.needPax = encNumber(buf, off + 108, 8, this.uid) || this.needPax;
    this.needPax = encNumber(buf, off + 116, 8, this.gid) || this.needPax;
    this.needPax = encNumber(buf, off + 124, 12, this.size) || this.needPax;
    this.needPax = encDate(buf, off + 136, 12, this.mtime) || this.needPax;
    buf[off + 156] = Number(this.#type.codePointAt(0));
    this.needPax = encString(buf, off + 157, 100, this.linkpath) || this.needPax;
    buf.write("ustar\x0000", off + 257, 8);
    this.needPax = encString(buf, off + 265, 32, this.uname) || this.needPax;
    this.needPax = encString(buf, off + 297, 32, this.gname) || this.needPax;
    this.needPax = encNumber(buf, off + 329, 8, this.devmaj) || this.needPax;
    this.needPax = encNumber(buf, off + 337, 8, this.devmin) || this.needPax;
    this.needPax = encString(buf, off + 345, prefixSize, prefix) || this.needPax;
    if (buf[off + 475] !== 0) {
      this.needPax = encString(buf, off + 345, 155, prefix) || this.needPax;
    } else {
      this.needPax = encString(buf, off + 345, 130, prefix) || this.needPax;
      this.needPax = encDate(buf, off + 476, 12, this.atime) || this.needPax;
      this.needPax = encDate(buf, off + 488, 12, this.ctime) || this.needPax;
    }
    let sum = 8 * 32;
    for (let i = off; i < off + 148; i++) {
      sum += buf[i];
    }
    for (let i = off + 156; i < off + 512; i++) {
      sum += buf[i];
    }
    this.cksum = sum;
    encNumber(buf, off + 148, 8, this.cksum);
    this.cksumValid = true;
    return this.needPax;
  }
  get type() {
    return this.#type === "Unsupported" ? this.#type : name.get(this.#type);
  }
  get typeKey() {
    return this.#type;
  }
  set type(type) {
    const c = String(code.get(type));
    if (isCode(c) || c === "Unsupported") {
      this.#type = c;
    } else if (isCode(type)) {
      this.#type = type;
    } else {
      throw new TypeError("invalid entry type: " + type);
    }
  }
};
var splitPrefix = (p, prefixSize) => {
  const pathSize = 100;
  let pp = p;
  let prefix = "";
  let ret = void 0;
  const root = pathModule.parse(p).root || ".";
  if (Buffer.byteLength(pp) < pathSize) {
    ret = [pp, prefix, false];
  } else {
    prefix = pathModule.dirname(pp);
    pp = pathModule.basename(pp);
    do {
      if (Buffer.byteLength(pp) <= pathSize && Buffer.byteLength(prefix) <= prefixSize) {
        ret = [pp, prefix, false];
      } else if (Buffer.byteLength(pp) > pathSize && Buffer.byteLength(prefix) <= prefixSize) {
        ret = [pp.slice(0, pathSize - 1), prefix, true];
      } else {
        pp = pathModule.join(pathModule.basename(prefix), pp);
        prefix = pathModule.dirname(prefix);
      }
    } while (prefix !== root && ret === void 0);
    if (!ret) {
      ret = [p.slice(0, pathSize - 1), "", true];
    }
  }
  return ret;
};
var decString = (buf, off, size) => buf.subarray(off, off + size).toString("utf8").replace(/\0.*/, "");
var decDate = (buf, off, size) => numToDate(decNumber(buf, off, size));
var numToDate = (num) => num === void 0 ? void 0 : new Date(num * 1e3);
var decNumber = (buf, off, size) => Number(buf[off]) & 128 ? parse(buf.subarray(off, off + size)) : decSmallNumber(buf, off, size);
var nanUndef = (value) => isNaN(value) ? void 0 : value;
var decSmallNumber = (buf, off, size) => nanUndef(parseInt(buf.subarray(off, off + size).toString("utf8").replace(/\0.*$/, "").trim(), 8));
var MAXNUM = {
  12: 8589934591,
  8: 2097151
};
var encNumber = (buf, off, size, num) => num === void 0 ? false : num > MAXNUM[size] || num < 0 ? (encode(num, buf.subarray(off, off + size)), true) : (encSmallNumber(buf, off, size, num), false);
var encSmallNumber = (buf, off, size, num) => buf.write(octalString(num, size), off, size, "ascii");
var octalString = (num, size) => padOctal(Math.floor(num).toString(8), size);
var padOctal = (str, size) => (str.length === size - 1 ? str : new Array(size - str.length - 1).join("0") + str + " ") + "\0";
var encDate = (buf, off, size, date) => date === void 0 ? false : encNumber(buf, off, size, date.getTime() / 1e3);
var NULLS = new Array(156).join("\0");
var encString = (buf, off, size, str) => str === void 0 ? false : (buf.write(str + NULLS, off, size, "utf8"), str.length !== Buffer.byteLength(str) || str.length > size);

// recipes/image/tar.ts
var BLOCK = 512;
var MAX_READ = 1024 * 1024;
function createReader({ file, start, size }) {
  const buffer = Buffer.allocUnsafe(Math.min(size, MAX_READ));
  let [from, to] = [0, 0];
  return (offset, length) => {
    if (offset < from || offset + length > to) {
      const bytesRead = readSync(file.fd, buffer, 0, Math.min(buffer.length, size - offset), start + offset);
      [from, to] = [offset, offset + bytesRead];
      if (bytesRead < length) throw new Error("The archive of docker save ends early. Check the disk space.");
    }
    return buffer.subarray(offset - from, offset - from + length);
  };
}
function* readRange(read, start, end) {
  for (let offset = start; offset < end; offset += MAX_READ)
    yield read(offset, Math.min(MAX_READ, end - offset));
}
function* readEntries(read, size) {
  for (let offset = BLOCK; offset <= size; ) {
    const header = decodeHeader(read(offset - BLOCK, BLOCK));
    const length = header?.size ?? 0;
    if (!header?.cksumValid || length < 0 || offset + length > size) return;
    const link = header.type === "SymbolicLink" ? header.linkpath : void 0;
    yield { path: header.path ?? "", link, offset, size: length };
    offset += length + paddingFor(length) + BLOCK;
  }
}
function decodeHeader(block2) {
  try {
    return new Header(block2);
  } catch {
    return void 0;
  }
}
function fileHeader(path, size) {
  const block2 = Buffer.alloc(BLOCK);
  new Header({ path, size, type: "File", mode: 420, uid: 0, gid: 0, mtime: /* @__PURE__ */ new Date(0) }).encode(block2);
  return block2;
}
function paddingFor(size) {
  return (BLOCK - size % BLOCK) % BLOCK;
}

// recipes/image/patch.ts
var PIECE = 128 * 1024;
var HASH_BYTES = 6;
var RECORD_BYTES = HASH_BYTES + 4;
var MAX_INDEX_BYTES = 4e5 * RECORD_BYTES;
function createPieceFinder(indexes) {
  const sources = [...indexes].map(([layer, index]) => {
    const blocks = /* @__PURE__ */ new Map();
    for (let at2 = 0; at2 + RECORD_BYTES <= index.length; at2 += RECORD_BYTES)
      blocks.set(index.readUIntBE(at2, HASH_BYTES), index.readUInt32BE(at2 + HASH_BYTES));
    return { layer, blocks };
  });
  return (hash) => {
    for (const { layer, blocks } of sources) {
      const block2 = blocks.get(hash);
      if (block2 !== void 0) return { layer, offset: block2 * BLOCK };
    }
    return void 0;
  };
}
function* patchLayer(content, findPiece) {
  const read = createReader(content);
  const index = Buffer.allocUnsafe(MAX_INDEX_BYTES);
  let [indexed, done] = [0, 0];
  for (const { offset: start, size } of readEntries(read, content.size)) {
    const end = Math.min(start + size + paddingFor(size), content.size);
    yield* readRange(read, done, start);
    for (let offset = start; offset < end; offset += PIECE) {
      const piece = read(offset, Math.min(PIECE, end - offset));
      const hash = createHash3("sha256").update(piece).digest().readUIntBE(0, HASH_BYTES);
      if (indexed < index.length) {
        index.writeUIntBE(hash, indexed, HASH_BYTES);
        indexed = index.writeUInt32BE(offset / BLOCK, indexed + HASH_BYTES);
      }
      const found = findPiece(hash);
      yield found ? { ...found, length: piece.length } : piece;
    }
    done = end;
  }
  yield* readRange(read, done, content.size);
  yield { index: index.subarray(0, indexed) };
}

// recipes/image/compress.ts
import { promisify as promisify2 } from "node:util";
import { gzip } from "node:zlib";
var BATCH = 512 * 1024;
var BATCHES_AT_ONCE = 3;
var FLUSH = Buffer.alloc(0);
async function* compress(chunks) {
  const running = [];
  for (const batch of inBatches(chunks)) {
    running.push(promisify2(gzip)(batch, { chunkSize: BATCH / 4 }));
    if (running.length === BATCHES_AT_ONCE) yield* await Promise.all(running.splice(0, 1));
  }
  yield* running;
}
function* inBatches(chunks) {
  let [batch, filled] = [Buffer.allocUnsafe(BATCH), 0];
  for (const chunk of chunks) {
    let taken = 0;
    do {
      const length = chunk.copy(batch, filled, taken);
      taken += length;
      filled += length;
      if (filled < BATCH && chunk !== FLUSH) break;
      yield batch.subarray(0, filled);
      [batch, filled] = [Buffer.allocUnsafe(BATCH), 0];
    } while (taken < chunk.length);
  }
  if (filled > 0) yield batch.subarray(0, filled);
}

// recipes/image/receiver.ts
var FLUSH_AFTER_BYTES = 4 * 1024 * 1024;
var RECEIVER = String.raw`
my $folder = shift;
my ($old, $layer, $check, $copy, $partial, $pending);
binmode STDIN; binmode STDOUT;
$SIG{$_} = sub { exit 1 } for qw(HUP INT PIPE TERM);
END { unlink $partial if $partial }
sub take {
  my ($from, $length) = @_;
  read($from, my $bytes, $length) == $length or die "the patch or an older layer ends early\n";
  $bytes;
}
# Perl's own buffers are small, and each write to a pipe wakes its reader.
sub put {
  my ($to, $done) = (shift, 0);
  $done += syswrite($to, $pending, length $pending, $done) || return while $done < length $pending;
  1;
}
sub flush {
  put(\*STDOUT) or die "$!\n";
  put($check) if $check;
  put($copy) or undef $copy if $copy;
  $pending = "";
}
sub pass {
  my ($from, $left) = @_;
  while ($left > 0) {
    my $length = $left < 262144 ? $left : 262144;
    $pending .= take($from, $length);
    $left -= $length;
    flush if length $pending >= 262144;
  }
}
while (my $line = <STDIN>) {
  my ($verb, @words) = split " ", $line;
  if ($verb eq "data") { pass(\*STDIN, $words[0]) }
  elsif ($verb eq "from") { open $old, "<:raw", "$folder/$words[0].tar" or die "an older layer is gone\n" }
  elsif ($verb eq "copy") { seek $old, $words[0], 1; pass($old, $words[1]) }
  elsif ($verb eq "begin") {
    flush;
    $layer = $words[0];
    $partial = "$folder/$layer.$$.partial";
    open $check, "|-", "sha256sum | grep -q ^$layer" or die "sha256sum: $!\n" if $words[1];
    open $copy, ">:raw", $partial or undef $copy if $words[2];
  }
  elsif ($verb eq "end") {
    flush;
    my $index = take(\*STDIN, $words[0]);
    close $check or die "a patched layer has the wrong hash\n" if $check;
    if ($copy && close($copy) && open(my $file, ">:raw", "$folder/$layer.index")) {
      print $file $index;
      close $file and rename $partial, "$folder/$layer.tar";
    }
    unlink $partial;
    undef $check; undef $copy;
  }
  else { die "the patch is damaged\n" }
}
flush;
`;
function* encodeInstructions(instructions) {
  const line = (...words) => Buffer.from(`${words.join(" ")}
`);
  let source = { layer: "", position: 0 };
  let copied = 0;
  for (const next of instructions) {
    if (Buffer.isBuffer(next)) yield* [line("data", next.length), next];
    else if ("index" in next) yield* [line("end", next.index.length), next.index];
    else if ("begin" in next) yield line("begin", hexOf(next.begin), Number(next.check), Number(next.keep));
    else {
      const isOpen = next.layer === source.layer;
      if (!isOpen) yield line("from", hexOf(next.layer));
      yield line("copy", next.offset - (isOpen ? source.position : 0), next.length);
      source = { layer: next.layer, position: next.offset + next.length };
      copied += next.length;
      if (copied < FLUSH_AFTER_BYTES) continue;
      copied = 0;
      yield FLUSH;
    }
  }
}
function hexOf(digest2) {
  return digest2.replace("sha256:", "");
}

// recipes/image/layer-cache.ts
var MAX_BYTES = 4 * 1024 ** 3;
var MAX_SHARE_OF_FREE_SPACE = 0.2;
var MAX_AGE_DAYS = 30;
var READ_CACHE = `(
  for program in perl gzip sha256sum; do command -v $program >/dev/null || exit 0; done
  folder=\${XDG_CACHE_HOME:-$HOME/.cache}/salticid/layers
  { mkdir -p "$folder" && chmod 700 "$folder" && cd "$folder"; } 2>/dev/null || exit 0
  find . -type f \\( -name '*.partial' -mmin +60 -o -name '*.image' -mtime +${MAX_AGE_DAYS} \\) -exec rm -f {} +
  echo "folder $PWD"
  df -Pk . | { read -r _; read -r _ _ _ free _; echo "free $free"; }
  perl -e 'print "file $_ ", -s $_ || 0, "\\n" for grep -f, glob "*"' 2>/dev/null
  for list in $(ls -t | grep '[.]image$'); do echo image "\${list%.image}" $(cat "$list"); done
) || true`;
function parseCache(output) {
  const folder = /^folder (.+)$/m.exec(output)?.[1];
  if (folder === void 0) return void 0;
  const sizeOf = (file) => Number(new RegExp(`^file ${file} (\\d+)$`, "m").exec(output)?.[1] ?? 0);
  const copies = [...output.matchAll(/^file ([\da-f]{64})\.tar (\d+)$/gm)].map(
    ([, hex2 = "", size]) => [`sha256:${hex2}`, { size: Number(size), indexSize: sizeOf(`${hex2}.index`) }]
  );
  const images = [...output.matchAll(/^image ([\da-f]+) (.*)$/gm)].map(
    ([, key = "", list2 = ""]) => [key, list2.match(/sha256:[\da-f]{64}/g) ?? []]
  );
  const freeBytes = Number(/^free (\d+)$/m.exec(output)?.[1] ?? 0) * 1024;
  return { folder, freeBytes, copies: new Map(copies), images: new Map(images) };
}
function chooseSources(cache, images) {
  const [latest = []] = cache.images.values();
  const replaced = images.flatMap(
    ({ name: name2, layers }) => (cache.images.get(keyOf(name2)) ?? latest).filter((layer) => !layers.includes(layer)).reverse()
  );
  const indexSize = (layer) => cache.copies.get(layer)?.indexSize || void 0;
  return takeWhatFits(replaced, indexSize, MAX_INDEX_BYTES);
}
function chooseKept(cache, images, sentSizes) {
  const used = [...cache.copies.values()].reduce((sum, { size }) => sum + size, 0);
  const limit = Math.min(MAX_BYTES, (cache.freeBytes + used) * MAX_SHARE_OF_FREE_SPACE);
  const replaced = images.map(({ name: name2 }) => keyOf(name2));
  const others = [...cache.images].filter(([key]) => !replaced.includes(key)).map(([, layers]) => layers);
  const wanted = [...images.map(({ layers }) => layers), ...others].flatMap((layers) => layers.toReversed());
  return new Set(
    takeWhatFits(wanted, (layer) => sentSizes.get(layer) ?? cache.copies.get(layer)?.size, limit)
  );
}
function updateCacheScript(h, cache, images, kept) {
  const keys = new Set(images.map(({ name: name2 }) => keyOf(name2)));
  const record = [...keys].map((key) => {
    const layers = images.filter(({ name: name2 }) => keyOf(name2) === key).flatMap((image) => image.layers);
    return `echo ${layers.join(" ")} >${key}.image`;
  });
  const remove = [...cache.copies.keys()].filter((layer) => !kept.has(layer)).map((layer) => `rm -f ${hexOf(layer)}.tar ${hexOf(layer)}.index`);
  return `(cd ${h.quote(cache.folder)} || exit; ${[...remove, ...record].join("; ")}) || true`;
}
function discardScript(h, cache, layers) {
  const files = layers.flatMap(
    (layer) => ["tar", "index"].map((type) => `${cache.folder}/${hexOf(layer)}.${type}`)
  );
  return `rm -f -- ${files.map(h.quote).join(" ")} || true`;
}
async function readIndexes(h, cache, layers) {
  const read = (layer) => h.download(`${cache.folder}/${hexOf(layer)}.index`, void 0, { maxBytes: MAX_INDEX_BYTES }).catch(() => Buffer.alloc(0));
  return new Map(await Promise.all(layers.map(async (layer) => [layer, await read(layer)])));
}
function keyOf(name2) {
  return createHash4("sha256").update(repositoryOf2(fullName(name2))).digest("hex").slice(0, 16);
}
function takeWhatFits(layers, sizeOf, limit) {
  let total = 0;
  return [...new Set(layers)].filter((layer) => {
    const size = sizeOf(layer) ?? Infinity;
    if (total + size > limit) return false;
    total += size;
    return true;
  });
}

// recipes/image/host-engine.ts
var MAX_IMAGES = 100;
async function readHostImages(h, names) {
  const { stdout } = await h.exec(`command -v docker || exit 0
${inspectScript(h, names)}`, QUIET);
  if (stdout === "") throw notInstalledError(h);
  return parseInspected(stdout);
}
async function readHostEngine(h, images) {
  const script = `docker version --format 'platform {{.Server.Os}}/{{.Server.Arch}}'
ids=$(docker image ls -q | sed -n 1,${MAX_IMAGES}p)
[ -z "$ids" ] || docker image inspect --format 'layers {{json .RootFS.Layers}}' $ids 2>/dev/null || true
${READ_CACHE}`;
  const { stdout } = await h.exec(script, QUIET);
  const cache = parseCache(stdout);
  return {
    platform: /^platform (.*)$/m.exec(stdout)?.[1] ?? "",
    layerLists: (stdout.match(/^layers .*$/gm) ?? []).map((line) => line.match(/sha256:\w+/g) ?? []),
    cache,
    indexes: cache ? await readIndexes(h, cache, chooseSources(cache, images)) : /* @__PURE__ */ new Map()
  };
}
function checkScript(h, images) {
  const create2 = ({ name: name2, platform }) => `id=$(docker create --pull never --network none --platform ${h.quote(platform)} --entrypoint true ${h.quote(name2)})
docker rm --volumes "$id" >/dev/null`;
  const names = images.map(({ name: name2 }) => name2);
  return [...images.map(create2), inspectScript(h, names)].join("\n");
}
function findDifferent(checkOutput, images) {
  const inspected = parseInspected(checkOutput);
  return images.find(({ name: name2, fingerprint }) => findImage(inspected, name2)?.fingerprint !== fingerprint);
}
function inspectScript(h, names) {
  return `${dockerCommand(h, ["image", "inspect", "--format", "inspected {{json .}}", ...names])} 2>/dev/null || true`;
}
function parseInspected(output) {
  return [...output.matchAll(/^inspected (\{.*\})$/gm)].map(
    ([, json = ""]) => JSON.parse(json)
  );
}

// recipes/image/load-archive.ts
import { createHash as createHash5 } from "node:crypto";

// recipes/image/saved-image.ts
async function readSavedImage(archive, name2, platform) {
  const listed = await readJson(archive, "manifest.json");
  const usual = listed?.find(({ RepoTags }) => hasTag(RepoTags, name2));
  const index = await readJson(archive, "index.json");
  const named2 = index?.manifests?.filter(
    ({ annotations }) => annotations?.["io.containerd.image.name"] === fullName(name2)
  );
  const candidates = [...usual ? [usual] : [], ...await findImages(archive, named2)];
  const images = await Promise.all(candidates.map((paths) => readImage(archive, name2, paths)));
  return images.find((image) => image?.platform === platform) ?? images[0];
}
function blobPath(digest2) {
  return `blobs/${digest2.replace(":", "/")}`;
}
async function findImages(archive, manifests = []) {
  const found = [];
  for (const { digest: digest2 } of manifests) {
    const {
      config,
      layers = [],
      manifests: nested
    } = await readJson(archive, blobPath(digest2)) ?? {};
    if (config)
      found.push({ Config: blobPath(config.digest), Layers: layers.map((layer) => blobPath(layer.digest)) });
    found.push(...await findImages(archive, nested));
  }
  return found;
}
async function readImage(archive, name2, paths) {
  const entry = archive.entries.get(paths.Config);
  if (!entry) return void 0;
  const config = await readStart(entry, entry.size);
  const parsed = JSON.parse(config.toString());
  if (!parsed.rootfs) return void 0;
  const image = imageFromConfig(name2, parsed);
  const blobs = [];
  for (const [position, layer] of image.layers.entries()) {
    const path = paths.Layers?.[position] ?? "";
    const content = archive.entries.get(path);
    if (!content || !/^sha256:[\da-f]{64}$/.test(layer)) return void 0;
    const magic = (await readStart(content, 4)).toString("hex");
    const compression = magic.startsWith("1f8b08") ? "gzip" : magic === "28b52ffd" ? "zstd" : void 0;
    blobs.push({ layer, digest: compression ? `sha256:${path.slice(-64)}` : layer, compression, content });
  }
  return { ...image, config, blobs };
}
async function readJson({ entries }, path) {
  const entry = entries.get(path);
  return entry && JSON.parse((await readStart(entry, entry.size)).toString());
}
async function readStart({ file, start }, length) {
  return (await file.read(Buffer.alloc(length), 0, length, start)).buffer;
}

// recipes/image/load-archive.ts
var OCI = "application/vnd.oci.image";
async function layersToSend(archive, images, { layerLists, cache }, withShared) {
  const lacked = images.flatMap(({ layers, blobs }) => blobs.slice(countSharedLayers(layers, layerLists)));
  const wanted = withShared ? images.flatMap(({ blobs }) => blobs) : lacked;
  const sent = [];
  for (const blob of new Map(wanted.map((blob2) => [blob2.layer, blob2])).values()) {
    const isPlain = cache && (lacked.includes(blob) || cache.copies.has(blob.layer));
    const content = isPlain && blob.compression === "gzip" && await archive.gunzip(blob.content);
    sent.push(content ? { ...blob, digest: blob.layer, compression: void 0, content } : blob);
  }
  return sent;
}
function* loadArchive(images, missing, patching) {
  for (const blob of missing) {
    const { content } = blob;
    yield fileHeader(blobPath(blob.digest), content.size);
    if (patching && !blob.compression) yield* layerInstructions(blob, patching);
    else yield* readRange(createReader(content), 0, content.size);
    yield Buffer.alloc(paddingFor(content.size));
  }
  for (const [path, content] of describeImages(images, missing, patching?.copies))
    yield* [fileHeader(path, content.length), content, Buffer.alloc(paddingFor(content.length))];
  yield Buffer.alloc(2 * BLOCK);
}
function* layerInstructions({ layer, content }, { findPiece, copies, kept }) {
  if (copies.has(layer)) {
    yield { begin: layer, check: true, keep: false };
    yield { layer, offset: 0, length: content.size };
    yield { index: Buffer.alloc(0) };
  } else if (findPiece || kept.has(layer)) {
    yield { begin: layer, check: findPiece !== void 0, keep: kept.has(layer) };
    yield* patchLayer(content, findPiece ?? (() => void 0));
  } else yield* readRange(createReader(content), 0, content.size);
}
function describeImages(images, missing, copies) {
  const files = /* @__PURE__ */ new Map();
  const json = (value) => Buffer.from(JSON.stringify(value));
  const addBlob = (type, content) => {
    const digest2 = `sha256:${createHash5("sha256").update(content).digest("hex")}`;
    files.set(blobPath(digest2), content);
    return { mediaType: `${OCI}.${type}.v1+json`, digest: digest2, size: content.length };
  };
  const describeLayer = (saved) => {
    const sent = missing.find(({ layer }) => layer === saved.layer);
    const copy = sent ? void 0 : copies?.get(saved.layer);
    if (copy) return { mediaType: `${OCI}.layer.v1.tar`, digest: saved.layer, size: copy.size };
    const { compression, digest: digest2, content } = sent ?? saved;
    return {
      mediaType: `${OCI}.layer.v1.tar${compression ? `+${compression}` : ""}`,
      digest: digest2,
      size: content.size
    };
  };
  const described = images.map((image) => {
    const { name: name2 } = image;
    const [config, layers] = [addBlob("config", image.config), image.blobs.map(describeLayer)];
    const manifest = json({ schemaVersion: 2, mediaType: `${OCI}.manifest.v1+json`, config, layers });
    const annotations = {
      "io.containerd.image.name": fullName(name2),
      "org.opencontainers.image.ref.name": name2.slice(name2.lastIndexOf(":") + 1)
    };
    return {
      forIndex: { ...addBlob("manifest", manifest), annotations },
      forList: {
        Config: blobPath(config.digest),
        RepoTags: [name2],
        Layers: layers.map(({ digest: digest2 }) => blobPath(digest2))
      }
    };
  });
  const manifests = described.map(({ forIndex }) => forIndex);
  return files.set("oci-layout", json({ imageLayoutVersion: "1.0.0" })).set("index.json", json({ schemaVersion: 2, mediaType: `${OCI}.index.v1+json`, manifests })).set("manifest.json", json(described.map(({ forList }) => forList)));
}

// recipes/image/load.ts
var DOCKER_LOAD = "docker load --quiet";
function loadAll(h, { whole }, images) {
  return load(h, images, DOCKER_LOAD, readRange(createReader(whole), 0, whole.size));
}
async function loadChanges(h, archive, images, engine) {
  const first = await loadLayers(h, images, engine, await layersToSend(archive, images, engine, false));
  if (first.problem === void 0 || !first.isLoaded) return first;
  const { cache } = await readHostEngine(h, []);
  const now = { ...engine, cache, indexes: /* @__PURE__ */ new Map() };
  const second = await loadLayers(h, images, now, await layersToSend(archive, images, now, true));
  return { ...second, sentBytes: first.sentBytes + second.sentBytes };
}
async function loadLayers(h, images, { cache, indexes }, missing) {
  if (!cache) return load(h, images, DOCKER_LOAD, loadArchive(images, missing));
  const { copies } = cache;
  const plain = missing.filter(({ compression }) => !compression);
  const kept = chooseKept(cache, images, new Map(plain.map(({ layer, content }) => [layer, content.size])));
  const findPiece = indexes.size > 0 ? createPieceFinder(indexes) : void 0;
  const script = `gzip -dc | LC_ALL=C perl -e ${h.quote(RECEIVER)} ${h.quote(cache.folder)} | ${DOCKER_LOAD}
${updateCacheScript(h, cache, images, kept)}`;
  const instructions = loadArchive(images, missing, { findPiece, copies, kept });
  const result = await load(h, images, script, encodeInstructions(instructions));
  if (!result.isLoaded)
    await h.exec(discardScript(h, cache, [...indexes.keys(), ...missing.map(({ layer }) => layer)]));
  return result;
}
async function load(h, images, script, input) {
  let sentBytes = 0;
  async function* counted() {
    for await (const chunk of compress(input)) {
      sentBytes += chunk.length;
      yield chunk;
    }
  }
  const options = { ...QUIET, stdin: counted(), check: false };
  const lines = ["# docker load", script, checkScript(h, images)];
  const { ok, stdout, stderr } = await h.exec(lines.join("\n"), options);
  if (!ok) return { sentBytes, isLoaded: false, problem: stderr.trim() || "docker load failed" };
  const different = findDifferent(stdout, images);
  return {
    sentBytes,
    isLoaded: true,
    problem: different && `${different.name} differs from the image that was sent`
  };
}

// recipes/image/saved-archive.ts
import { createWriteStream } from "node:fs";
import { mkdtemp, open, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join as join2, posix as posix6 } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGunzip } from "node:zlib";
var ARCHIVES = /* @__PURE__ */ Symbol("saved archives");
async function withSavedArchive(h, { names, key }, block2) {
  const archives = h.store(ARCHIVES, () => /* @__PURE__ */ new Map(), { scope: "run" });
  const files = [];
  const shared = archives.get(key) ?? { saving: save(h, names, files), files, users: 0 };
  archives.set(key, shared);
  shared.users++;
  try {
    const saving = shared.files === files ? shared.saving : shared.saving.catch(() => save(h, names, shared.files));
    return await block2(await saving);
  } finally {
    if (--shared.users === 0) {
      archives.delete(key);
      await Promise.all(shared.files.map((file) => file.close()));
    }
  }
}
async function save(h, names, files) {
  const whole = await temporaryFile(files, (path) => h.local`docker save --output ${path} ${names}`);
  const entries = /* @__PURE__ */ new Map();
  const links = /* @__PURE__ */ new Map();
  for (const { path, link, offset, size } of readEntries(createReader(whole), whole.size)) {
    if (link === void 0) entries.set(path, { file: whole.file, start: offset, size });
    else links.set(path, posix6.join(posix6.dirname(path), link));
  }
  for (const [path, target] of links) {
    const entry = entries.get(target);
    if (entry) entries.set(path, entry);
  }
  const unpacked = /* @__PURE__ */ new Map();
  const gunzip = (entry) => {
    const unpack = (path) => pipeline(copyChunks(entry), createGunzip({ chunkSize: MAX_READ / 4 }), createWriteStream(path));
    const slice = unpacked.get(entry) ?? temporaryFile(files, unpack);
    unpacked.set(entry, slice);
    return slice;
  };
  return { whole, entries, gunzip };
}
function* copyChunks(slice) {
  for (const chunk of readRange(createReader(slice), 0, slice.size)) yield Buffer.from(chunk);
}
async function temporaryFile(files, write2) {
  const folder = await mkdtemp(join2(process.env.RUNNER_TEMP || tmpdir(), "salticid-image-"));
  try {
    await write2(join2(folder, "archive"));
    const file = await open(join2(folder, "archive"));
    files.push(file);
    return { file, start: 0, size: (await file.stat()).size };
  } finally {
    await rm(folder, { recursive: true, force: true }).catch(() => void 0);
  }
}

// recipes/image/send-image.ts
function sendImage(h, image) {
  return sendImages(h, [image]);
}
async function sendImages(h, images) {
  const names = [...new Set(images.map(withTag))];
  if (names.length === 0) return;
  await h.step(`send ${names.join(", ")}`, () => send(h, names), { effect: "change" });
}
async function send(h, names) {
  const [local, onHost] = await Promise.all([readLocalImages(h, names), readHostImages(h, names)]);
  const images = await withoutPresent(h, local, onHost);
  if (images.length === 0) {
    h.log(`the host has ${names.join(", ")} already`);
    return;
  }
  const wanted = { names: images.map(({ name: name2 }) => name2), key: JSON.stringify(images) };
  const engine = readHostEngine(h, images);
  await Promise.all([
    engine,
    withSavedArchive(h, wanted, async (archive) => sendArchive(h, archive, images, await engine))
  ]);
}
async function sendArchive(h, archive, local, engine) {
  const found = await Promise.all(local.map(({ name: name2 }) => readSavedImage(archive, name2, engine.platform)));
  const saved = found.filter((image) => image !== void 0);
  const images = local.map((image, index) => found[index] ?? image);
  for (const { name: name2, platform } of images.filter((image) => image.platform !== engine.platform))
    h.warn(
      `${name2} is for ${platform}, so this host can run it only with emulation. Build it with --platform ${engine.platform}.`
    );
  let result = saved.length === local.length ? await loadChanges(h, archive, saved, engine) : void 0;
  if (result?.problem !== void 0)
    h.log(`sending all layers, because the changes alone did not load: ${result.problem}`);
  if (!result || result.problem !== void 0) result = await loadAll(h, archive, images);
  const names = images.map(({ name: name2 }) => name2).join(", ");
  if (result.problem !== void 0)
    throw new Error(
      `Docker on ${h.name} could not load ${names}. Check its free disk space, and its log: journalctl -u docker
${result.problem}`
    );
  h.log(`sent ${formatSize(result.sentBytes)} for ${names} (${formatSize(archive.whole.size)})`);
}
async function readLocalImages(h, names) {
  const { stdout } = await h.local(PROBE)`docker image inspect ${names} || docker version >/dev/null`;
  const inspected = JSON.parse(stdout || "[]");
  return names.map((name2) => {
    const image = findImage(inspected, name2);
    if (image) return image;
    throw new UsageError17(
      `Docker on this machine has no image ${name2}. Build or pull it first. With docker buildx build, add --load.`
    );
  });
}
async function withoutPresent(h, images, onHost) {
  const present = images.filter(
    ({ name: name2, fingerprint }) => findImage(onHost, name2)?.fingerprint === fingerprint
  );
  if (present.length === 0) return images;
  const { ok } = await h.exec(checkScript(h, present), { ...QUIET, check: false });
  return ok ? images.filter((image) => !present.includes(image)) : images;
}
function formatSize(bytes) {
  if (bytes < 1e5) return `${Math.ceil(bytes / 1e3)} KB`;
  return `${(bytes / 1e6).toFixed(bytes < 1e7 ? 2 : 0)} MB`;
}

// recipes/app/compose/images/pull.ts
async function pullImage(h, request) {
  const { name: name2, running } = request;
  const { pull_policy: policy } = request.service;
  const [ofService, ofName] = await Promise.all([inspectOnHost(h, running), inspectOnHost(h, name2)]);
  const keep = (facts) => pin(h, request, facts);
  const present = ofName ?? ofService;
  if (policy === "never") return await sendFromHere(h, request) ?? keep(present ?? refuse(h, name2, ""));
  if (present && (/^(?:missing|if_not_present)$/.test(policy ?? "") || name2.includes("@")))
    return keep(present);
  const isBare = !name2.replace(/^docker\.io\/(?:library\/)?/, "").includes("/");
  const isInRegistry = async () => (await h.$({ ...PROBE, check: false })`docker manifest inspect ${name2} >/dev/null`).ok;
  const inUse = ofService ?? ofName;
  if (inUse && isBare && (request.hasData || inUse.volumes.length > 0) && policy === void 0) {
    const isOnlyOne = [ofName, await inspectHere(h, name2)].every(
      (other) => !other || other.identity === inUse.identity
    );
    if (isOnlyOne || await isInRegistry()) return keep(inUse);
  }
  const pulled = await changeStep(h, `pull ${name2}`, () => pullOnHost(h, request));
  if (pulled?.ok) return keep(parseImage(pulled.stdout));
  if (pulled)
    await h.local({ ...QUIET, check: false })`docker pull --quiet --platform ${platformOf(request)} ${name2}`;
  const sent = pulled || !await isInRegistry() ? await sendFromHere(h, request) : void 0;
  if (sent) return sent;
  if (!pulled) {
    if (inUse) h.log(`a plan pulls nothing, so it cannot say whether there is a newer ${name2}`);
    return inUse ? keep(inUse) : unknownImage(name2);
  }
  const reason = pulled.stderr.trim().split("\n").at(-1) ?? "";
  const fallback = (isBare ? present : void 0) ?? refuse(h, name2, reason);
  h.warn(`${name2} could not be pulled, so the copy on the host is used, which may be old. ${reason}`);
  return keep(fallback);
}
function refuse(h, name2, reason) {
  throw new Error(
    `Neither ${h.name} nor this machine can get the image ${name2}. Check its name, and run docker login on one of them. ` + `To use a copy that the host has, give the service pull_policy: missing.
${reason}`.trimEnd()
  );
}
function platformOf({ service, platform }) {
  return service.platform ?? platform;
}
async function inspectOnHost(h, image) {
  if (image === void 0) return void 0;
  const { ok, stdout } = await h.exec(dockerCommand(h, [...INSPECT, image]), { ...PROBE, check: false });
  return ok ? parseImage(stdout) : void 0;
}
function pullOnHost(h, { name: name2, repository, service }) {
  const flags = service.platform === void 0 ? [] : ["--platform", service.platform];
  return h.$({ ...QUIET, check: false })`name=${name2}
id_of() { docker image inspect --format '{{.Id}}' "$1" 2>/dev/null; }
before=$(id_of "$name" || true)
for try in 1 2 3; do
  docker pull --quiet ${flags} "$name" >&2
  if id=$(id_of "$name") && docker tag "$id" ${repository}:pulled; then break; fi
done
if [ -z "$before" ]; then docker rmi "$name" >/dev/null 2>&1 || true
elif [ "$before" != "$id" ]; then docker tag "$before" "$name" 2>/dev/null || true; fi
docker ${INSPECT} ${repository}:pulled`;
}
async function pin(h, { name: name2, repository }, facts) {
  const tag = `${repository}:${facts.identity}`;
  if (!h.dryRun) await tagOnHost(h, facts.id, tag);
  return toImage(name2, tag, facts);
}
async function tagOnHost(h, image, tag) {
  await h.$(QUIET)`docker image inspect ${tag} >/dev/null 2>&1 || docker tag ${image} ${tag}`;
}
async function sendFromHere(h, request) {
  const { name: name2, repository } = request;
  const facts = await inspectHere(h, name2);
  if (!facts || !platformOf(request).startsWith(facts.platform)) return void 0;
  h.log(`the host cannot pull ${name2}, so it gets this machine's copy`);
  const tag = `${repository}:${facts.identity}`;
  if (!h.dryRun) await h.local(QUIET)`docker tag ${facts.id} ${tag}`;
  await sendImages(h, [tag]);
  return toImage(name2, tag, facts);
}
async function inspectHere(h, name2) {
  const { ok, stdout } = await h.local({ ...PROBE, check: false })`docker ${INSPECT} ${name2}`;
  return ok ? parseImage(stdout) : void 0;
}

// recipes/app/compose/images/build.ts
var KEPT_HERE = 5;
var BUILDS = /* @__PURE__ */ Symbol("the builds of this run");
async function buildHere(h, request) {
  const mapPath = (path) => request.toLocal(path) ?? path;
  const key = digest(buildModel(request, mapPath, ""));
  const builds = h.store(BUILDS, () => /* @__PURE__ */ new Map(), { scope: "run" });
  const build = () => runBuildHere(h, request, buildModel(request, mapPath, `build-${digest([h.runId, key])}`));
  const images = await h.step(`build ${Object.keys(request.model.services).join(", ")}`, () => {
    const started = builds.get(key) ?? build();
    builds.set(key, started);
    return started;
  });
  await sendImages(
    h,
    Object.values(images).map(({ tag }) => tag)
  );
  return images;
}
async function buildOnHost(h, request, folder) {
  const names = Object.keys(request.model.services);
  const uploads = /* @__PURE__ */ new Map();
  const model = buildModel(
    request,
    (path) => {
      const local = request.toLocal(path);
      if (local === void 0 || !existsSync(local)) return path;
      const remote = posix7.join(folder, "build", digest(relative(".", local)));
      uploads.set(local, remote);
      return remote;
    },
    "built"
  );
  const built = await changeStep(h, `build ${names.join(", ")} on the host`, async () => {
    for (const [local, remote] of uploads)
      await h.upload(local, remote, { exclude: [".git", ...ignoredByDocker(local)] });
    await docker(h, ["compose", "-f", "-", "--env-file", "/dev/null", "build"], {
      stdin: formatModel(model),
      env: request.composeEnv
    });
    const { stdout } = await docker(h, [...INSPECT, ...tagsOf(model)], PROBE);
    const images = imagesIn(stdout, model);
    for (const [name2, { tag }] of Object.entries(images))
      await tagOnHost(h, model.services[name2]?.image ?? "", tag);
    return images;
  });
  return built ?? mapValues(model.services, () => unknownImage(void 0));
}
async function runBuildHere(h, { composeEnv }, model) {
  const here = h.local(PROBE);
  const engine = await here({ check: false })`docker compose version && docker version`;
  if (!engine.ok)
    throw new Error(
      `Building ${Object.keys(model.services).join(", ")} needs Docker with Compose on this machine. Start or install it, or set build: 'host' in the compose option of a recipe.
${engine.stderr}`.trim()
    );
  await h.local({
    readOnly: true,
    pty: false,
    stdin: formatModel(model),
    env: composeEnv
  })`docker compose -f - --env-file /dev/null build`;
  const images = imagesIn((await here`docker ${INSPECT} ${tagsOf(model)}`).stdout, model);
  for (const [name2, { tag }] of Object.entries(images)) {
    const built = model.services[name2]?.image ?? "";
    const repository = repositoryOf(model.name, name2);
    await here`docker tag ${built} ${tag}; docker rmi ${built}
for old in $(docker images --format '{{.Tag}}' ${repository} | tail -n +${KEPT_HERE + 1}); do
  [ ${repository}:$old = ${tag} ] || docker rmi ${repository}:$old || true
done`;
  }
  return images;
}
function buildModel({ model, platform }, mapPath, tag) {
  const services = mapValues(model.services, ({ build, ...service }, name2) => {
    if (!build) return {};
    const { context, dockerfile } = build;
    const needs = Object.keys(service.depends_on ?? {}).filter((needed) => needed in model.services);
    return {
      image: `${repositoryOf(model.name, name2)}:${tag}`,
      platform: service.platform ?? platform,
      depends_on: Object.fromEntries(needs.map((needed) => [needed, { condition: "service_started" }])),
      build: {
        ...build,
        context: mapPath(context),
        // It may lie outside the context, or be left out of it by .dockerignore.
        dockerfile: dockerfile !== void 0 && isAbsolute(context) ? mapPath(posix7.resolve(context, dockerfile)) : dockerfile,
        additional_contexts: build.additional_contexts && mapValues(build.additional_contexts, mapPath),
        platforms: void 0,
        // Another service's Dockerfile may start from this one, by the name in the file.
        tags: needs.length === 0 && isNeeded(model, name2) && service.image !== void 0 ? [service.image] : void 0
      }
    };
  });
  const used = Object.values(model.services).flatMap(({ build }) => build?.secrets ?? []).map(({ source }) => source);
  const secrets = Object.entries(model.secrets ?? {}).filter(([name2]) => used.includes(name2)).map(
    ([name2, secret3]) => [name2, secret3.file === void 0 ? secret3 : { ...secret3, file: mapPath(secret3.file) }]
  );
  return { name: model.name, services, secrets: Object.fromEntries(secrets) };
}
function isNeeded({ services }, name2) {
  return Object.values(services).some(({ depends_on = {} }) => name2 in depends_on);
}
function tagsOf({ services }) {
  return Object.values(services).map(({ image = "" }) => image);
}
function imagesIn(inspected, model) {
  const [lines, names] = [inspected.split("\n"), Object.keys(model.services)];
  return mapValues(model.services, (_, name2) => {
    const facts = parseImage(lines[names.indexOf(name2)] ?? "");
    return toImage(void 0, `${repositoryOf(model.name, name2)}:${facts.identity}`, facts);
  });
}
function ignoredByDocker(context) {
  const file = join3(context, ".dockerignore");
  const lines = existsSync(file) ? readFileSync(file, "utf8").split("\n").map((line) => line.trim()) : [];
  return lines.slice(lines.findLastIndex((line) => line.startsWith("!")) + 1).filter((line) => /^[^#]/.test(line) && !line.includes(".dockerignore")).map((line) => posix7.join("/", line));
}

// recipes/app/compose/images/provide.ts
async function provideImages(h, request) {
  const { model, live, byHand, build } = request;
  const owners = findOwners(model);
  const distinct = Object.entries(model.services).filter(([name2]) => owners[name2] === name2);
  const toBuild = distinct.filter(([, service]) => service.build);
  const images = build && toBuild.length > 0 ? { ...await build({ ...model, services: Object.fromEntries(toBuild) }) } : {};
  for (const [service, settings] of distinct.filter(([name2]) => !(name2 in images))) {
    const name2 = settings.build ? void 0 : settings.image;
    const former = live[service]?.name === name2 ? live[service] : void 0;
    const kept = build ? void 0 : former;
    if (kept) images[service] = kept;
    else if (name2 === void 0)
      throw new Error(
        `The live release has no image of ${service}, and this task builds none. Deploy instead.`
      );
    else
      images[service] = await h.step(
        `get the image ${name2}`,
        () => pullImage(h, {
          name: name2,
          repository: repositoryOf(model.name, service),
          service: settings,
          platform: request.platform,
          hasData: Object.entries(model.services).some(
            ([other, sharer]) => owners[other] === service && hasData(sharer)
          ),
          running: byHand.find((container) => container.service === service && container.image === name2)?.imageId ?? former?.tag
        })
      );
  }
  return Object.fromEntries(
    Object.entries(owners).flatMap(([name2, owner]) => images[owner] ? [[name2, images[owner]]] : [])
  );
}
function isSameName(a, b = "") {
  return a.replace(/:latest$/, "") === b.replace(/:latest$/, "");
}
function findOwners({ name: project, services }) {
  const entries = Object.entries(services);
  const recipeOf = (service) => JSON.stringify([service.build ?? service.image, service.platform]);
  return mapValues(services, (service, name2) => {
    const builder = service.build ? void 0 : entries.find(
      // Without an `image`, Compose names what it builds after the project and the service.
      ([key, { build, image = `${project}-${key}` }]) => build && isSameName(image, service.image)
    )?.[1];
    return entries.find(([, other]) => recipeOf(other) === recipeOf(builder ?? service))?.[0] ?? name2;
  });
}

// recipes/app/compose/project/definition.ts
import { existsSync as existsSync2, readFileSync as readFileSync2 } from "node:fs";
import { dirname as dirname2, isAbsolute as isAbsolute2, posix as posix8, relative as relative2, resolve, sep } from "node:path";
import { UsageError as UsageError18 } from "../index.js";
var DEFAULT_FILES = ["compose.yaml", "compose.yml", "docker-compose.yml", "docker-compose.yaml"];
async function readCheckout(app2) {
  if (app2.container) return { directory: process.cwd(), subfolder: ".", definition: defineContainer(app2) };
  const { files: given = findDefaultFiles(), profiles = [] } = composeOptions(app2);
  const paths = [given].flat().map((file) => resolve(file));
  const directory = dirname2(paths[0] ?? "");
  const files = paths.map((path) => relativePath(directory, path));
  const definition = { files, texts: {}, envFiles: [".env"], hasName: false, profiles };
  for (const file of files) {
    const document = await addFile(definition, directory, file, ".");
    definition.hasName ||= memberOf(document, "name") !== void 0;
  }
  definition.hasName ||= /^(?:export )?COMPOSE_PROJECT_NAME=./m.test(readLocalFile(directory, ".env") ?? "");
  const subfolder = relativePath(process.cwd(), directory) || ".";
  const isBelow = !subfolder.startsWith("..") && !isAbsolute2(subfolder);
  return { directory, subfolder: isBelow ? subfolder : ".", definition };
}
function readLocalFile(directory, file) {
  const path = resolve(directory, file);
  return existsSync2(path) ? readFileSync2(path, "utf8") : void 0;
}
function findDefaultFiles() {
  const main = DEFAULT_FILES.find((file) => existsSync2(file));
  if (main === void 0)
    throw new UsageError18(
      `There is no Compose file in ${process.cwd()}. Check out the repository first, or name the files in the compose option.`
    );
  const overrides = ["yml", "yaml"].map((end) => main.replace(/ya?ml$/, `override.${end}`));
  return [main, ...overrides.filter((file) => existsSync2(file)).slice(0, 1)];
}
async function addFile(definition, directory, file, base) {
  const text = readLocalFile(directory, file);
  if (text === void 0)
    throw new UsageError18(
      `The Compose file ${resolve(directory, file)} does not exist. Check the path, and that the repository is checked out.`
    );
  definition.texts[file] = text;
  const document = await parseYaml(text);
  const at2 = (path) => /^[/~]/.test(path) ? path : posix8.join(base, path);
  const follow = async (path, from = posix8.dirname(at2(path))) => {
    if (!(at2(path) in definition.texts) && !isAbsolute2(path) && existsSync2(resolve(directory, at2(path))))
      await addFile(definition, directory, at2(path), from);
  };
  const addEnvFiles = (paths) => {
    definition.envFiles = [.../* @__PURE__ */ new Set([...definition.envFiles, ...paths])];
  };
  for (const include of [memberOf(document, "include") ?? []].flat()) {
    const paths = pathsIn(include);
    const from = at2(pathsIn(memberOf(include, "project_directory"))[0] ?? posix8.dirname(paths[0] ?? "."));
    addEnvFiles([posix8.join(from, ".env"), ...pathsIn(memberOf(include, "env_file")).map(at2)]);
    for (const path of paths) await follow(path, from);
  }
  for (const service of Object.values(memberOf(document, "services") ?? {})) {
    addEnvFiles(["env_file", "label_file"].flatMap((key) => pathsIn(memberOf(service, key))).map(at2));
    for (const path of pathsIn(memberOf(memberOf(service, "extends"), "file"))) await follow(path);
  }
  return document;
}
async function parseYaml(text) {
  const { parse: parse3 } = await import("./yaml.js");
  try {
    return parse3(text, { merge: true, logLevel: "error", maxAliasCount: -1 });
  } catch {
    return void 0;
  }
}
function memberOf(value, key) {
  return typeof value === "object" && value !== null ? value[key] : void 0;
}
function pathsIn(value) {
  if (typeof value === "string") return [value];
  if (Array.isArray(value)) return value.flatMap(pathsIn);
  return value ? pathsIn(memberOf(value, "path")) : [];
}
function relativePath(from, to) {
  return relative2(from, to).replaceAll(sep, "/");
}
function defineContainer({ container = {} }) {
  const { image, build, volumes = [] } = container;
  const named2 = volumes.flatMap((volume) => /^\w[\w.-]*(?=:)/.exec(volume) ?? []);
  const context = build === void 0 ? void 0 : relativePath(process.cwd(), resolve(build)) || ".";
  const text = formatModel({
    services: {
      [CONTAINER_SERVICE]: { image, build: context, volumes, init: true, restart: "unless-stopped" }
    },
    volumes: Object.fromEntries(named2.map((name2) => [name2, {}]))
  });
  const file = "salticid-container.json";
  return { files: [file], texts: { [file]: text }, envFiles: [], hasName: false, profiles: [] };
}

// recipes/app/compose/project/isolate.ts
import { posix as posix9 } from "node:path";
var SHARED_PATHS = /^\/(?:etc\/(?:localtime|timezone)$|usr\/share\/zoneinfo)/;
function isolate(model, { name: name2, root }) {
  const moved = /* @__PURE__ */ new Set();
  const confined = mapHostPaths(model, (path) => {
    if (isInside(root, path) || SHARED_PATHS.test(path)) return path;
    moved.add(path);
    return posix9.join(root, "shared/mounts", path);
  });
  const own = (_, key) => ({ name: `${model.name}_${key}` });
  return {
    model: {
      ...confined,
      services: mapValues(
        confined.services,
        (service, key) => isolateService(service, `The service ${key} of ${name2}`)
      ),
      volumes: mapValues(model.volumes, own),
      networks: mapValues(model.networks, (network, key) => ({
        ...own(network, key),
        ..."internal" in network && { internal: network.internal }
      }))
    },
    moved: [...moved]
  };
}
function isolateService(service, subject) {
  const { network_mode: mode = "none", volumes_from = [], external_links = [] } = service;
  const link = [
    .../^(?:none$|service:)/.test(mode) ? [] : [`network_mode: ${mode}`],
    ...volumes_from.filter((from) => from.startsWith("container:")).map((from) => `volumes_from: ${from}`),
    ...external_links.map((to) => `external_links: ${to}`)
  ][0];
  if (link !== void 0)
    throw new Error(
      `${subject} has "${link}", which reaches outside its project. An instance cannot have that: leave it out of the files for instances.`
    );
  const networks = service.networks && mapValues(service.networks, (network) => ({ aliases: network?.aliases ?? [] }));
  return {
    ...withAliases({ ...service, networks }, [service.container_name]),
    container_name: void 0,
    ports: void 0,
    expose: [
      .../* @__PURE__ */ new Set([...service.expose ?? [], ...(service.ports ?? []).map(({ target }) => String(target))])
    ],
    // A proxy that reads labels, such as Traefik, would send the app's own visitors to the instance.
    labels: void 0
  };
}

// recipes/app/compose/project/location.ts
import { posix as posix10 } from "node:path";

// recipes/app/host-app.ts
function withInstance(text, instance) {
  return instance === void 0 ? text : `${text.replace(/\/+$/, "")}-${instance}`;
}

// recipes/app/compose/project/location.ts
async function lookAround(h, { root }, checkout) {
  const nested = posix10.join(root, checkout.subfolder);
  const file = checkout.definition.files[0] ?? "";
  const { stdout } = await h.$(PROBE)`
docker ps -a --filter label=com.docker.compose.oneoff=False \
  --format '{{.Label "com.docker.compose.project"}} {{.Label "com.docker.compose.service"}} {{.Label "com.docker.compose.project.working_dir"}}' | sort -u |
  while read -r project service directory; do
    if [ "$directory" -ef ${root} ] || [ "$directory" -ef ${nested} ]; then place=here; else place=away; fi
    echo "$place $project $service $directory"
  done
for directory in ${nested} ${root}; do [ ! -f "$directory"/${file} ] || echo "file - - $directory"; done
[ ! -r ${nested}/.env ] || ! grep -Eq '^(export )? *COMPOSE_PROJECT_NAME[=:]' ${nested}/.env || echo "file - - "${nested}`;
  const surroundings = { projects: [], directoryOfFile: void 0 };
  for (const [, place, project = "", service = "", directory = ""] of stdout.matchAll(
    /^(\w+) (\S+) (\S+) (.*)$/gm
  )) {
    const known2 = surroundings.projects.find(
      (found) => found.project === project && found.directory === directory
    );
    if (place === "file") surroundings.directoryOfFile ??= directory;
    else if (known2) known2.services.push(service);
    else surroundings.projects.push({ project, directory, isHere: place === "here", services: [service] });
  }
  return surroundings;
}
function proposeLocation(app2, { subfolder, definition }, env, { projects, directoryOfFile }, recorded) {
  const chosen = composeOptions(app2).project ?? env.COMPOSE_PROJECT_NAME;
  const nested = posix10.join(app2.root, subfolder);
  const recordedDirectory = recorded && (recorded.subfolder === subfolder ? recorded.directory : nested);
  if (app2.instance !== void 0)
    return {
      directory: nested,
      project: withInstance(chosen ?? app2.role, app2.instance).toLowerCase()
    };
  const here = projects.filter(({ isHere }) => isHere);
  const running = here.find(({ project }) => project === (chosen ?? app2.name)) ?? (chosen === void 0 ? here[0] : void 0);
  const known2 = recorded ?? running;
  const directory = recordedDirectory ?? running?.directory ?? directoryOfFile ?? nested;
  if (chosen !== void 0 || definition.hasName) return { directory, project: chosen };
  if (!recorded && running?.project !== app2.name && new Set(here.map(({ project }) => project)).size > 1)
    throw new Error(
      `The projects ${here.map(({ project }) => project).join(" and ")} run from ${directory}. ${chooseName("NAME")}`
    );
  const proposal = {
    directory,
    project: known2?.project ?? (directoryOfFile === void 0 ? app2.name.toLowerCase() : void 0)
  };
  checkNameIsFree(app2, proposal, projects);
  return proposal;
}
function checkLocation(app2, location, { projects }, recorded) {
  const { project, directory } = location;
  checkNameIsFree(app2, location, projects);
  const isNamed = composeOptions(app2).project !== void 0;
  const former = projects.find(
    (found) => recorded ? found.project === recorded.project : found.isHere && !isNamed
  );
  if (former && former.project !== project && (recorded || !projects.some((found) => found.project === project)))
    throw new Error(
      `The Compose project in ${directory} is named ${former.project}. As ${project} it would start with empty volumes. ${chooseName(former.project)}`
    );
}
function checkNameIsFree(app2, { project, directory }, projects) {
  const rival = projects.find(
    (found) => found.project === project && !found.isHere && found.directory !== directory && !isInside(app2.root, found.directory)
  );
  if (rival)
    throw new Error(
      `The Compose project ${project} already runs from ${rival.directory}, and its files and data are there. To take it over, deploy to that directory instead of ${app2.root}. To run a second copy, give this one another name.`
    );
}
function describeLookalike(app2, services, { projects }) {
  if (app2.instance !== void 0 || services.length < 2 || projects.some(({ isHere }) => isHere))
    return void 0;
  const found = projects.find((other) => services.every((name2) => other.services.includes(name2)));
  return found && `The project ${found.project} in ${found.directory} has the same services. This deploy starts a second copy, with no data. To take that one over, deploy to its directory.`;
}
function chooseName(name2) {
  return `Name the project to deploy: set the variable COMPOSE_PROJECT_NAME=${name2}, or project in the compose option.`;
}

// recipes/app/compose/project/resolve.ts
import { posix as posix11 } from "node:path";
async function resolveProject(h, app2, request) {
  const { directory, readLocal } = request;
  const interpolate = async (values2) => {
    if (!values2.some((value) => value.includes("$"))) return values2;
    const texts = { "values.json": JSON.stringify({ services: { x: { image: "x", command: values2 } } }) };
    const definition2 = {
      ...request.definition,
      files: Object.keys(texts),
      texts: { ...texts, ...localTexts([".env"]) }
    };
    const { model: model2 } = await runConfig(h, app2, { ...request, project: "x", definition: definition2 }, [".env"]);
    return model2.services.x?.command ?? [];
  };
  const localTexts = (files) => Object.fromEntries(files.flatMap((file) => [readLocal(file) ?? []].flat().map((text) => [file, text])));
  const named2 = (await interpolate(request.definition.envFiles)).map((file) => posix11.normalize(file));
  const foreign = named2.find(
    (file) => file.startsWith("~") || !isInside(app2.root, posix11.resolve(directory, file))
  );
  if (app2.instance !== void 0 && foreign !== void 0)
    throw new Error(
      `The env file ${foreign} is outside ${app2.root}, so ${app2.name} would get the variables of ${app2.role} itself. Use a path inside the project.`
    );
  const envFiles = [...new Set(named2)].filter((file) => !/^[/~]/.test(file));
  const local = localTexts(envFiles);
  const definition = { ...request.definition, texts: { ...request.definition.texts, ...local } };
  const { model, relativePaths, onHost, differing } = await runConfig(
    h,
    app2,
    { ...request, definition },
    envFiles
  );
  for (const file of differing)
    h.warn(
      `${posix11.join(directory, file)} differs from the checkout's ${file}. The host's is used. To use the other, remove the host's.`
    );
  for (const file of Object.keys(local).filter((name2) => !onHost.includes(name2)))
    h.log(`the host has no ${file}, so the checkout's is used`);
  for (const { build } of Object.values(model.services))
    if (build?.dockerfile !== void 0 && relativePaths.has(build.context) && !posix11.isAbsolute(build.dockerfile))
      relativePaths.add(posix11.resolve(build.context, build.dockerfile));
  const variables = Object.values({ ...model.secrets, ...model.configs }).flatMap(
    ({ environment }) => environment ?? []
  );
  const values = await interpolate(variables.map((name2) => `\${${name2}}`));
  const used = Object.entries(definition.texts).filter(([file]) => !onHost.includes(file));
  return {
    model,
    definition: { ...definition, texts: Object.fromEntries(used) },
    relativePaths,
    composeEnv: Object.fromEntries(variables.map((name2, index) => [name2, values[index] ?? ""])),
    hostEnvFiles: onHost.map((file) => posix11.join(directory, file))
  };
}
async function runConfig(h, app2, request, envFiles) {
  const { definition, env } = request;
  const stdin = Object.entries(definition.texts).map(([file, text]) => `${file}
${Buffer.from(text).toString("base64")}
`).join("");
  const { ok, stdout, stderr } = await h.exec(configScript(h, app2, request, envFiles), {
    ...PROBE,
    check: false,
    env,
    stdin
  });
  const after = (word) => [...stdout.matchAll(new RegExp(`^${word} (.+)`, "gm"))].map(([, rest2 = ""]) => rest2);
  const [prefix = "\0"] = after("prefix");
  const messages = stderr.replaceAll(prefix, "");
  if (!ok)
    throw new Error(
      `Compose on ${h.name} cannot read ${definition.files.join(", ")}. ${adviceFor2(messages)}
${messages}`.trim()
    );
  for (const name3 of new Set(
    [...messages.matchAll(/"(\w+)\\?" variable is not set/g)].map(([, found]) => found)
  ))
    h.warn(
      `The Compose file uses ${name3}, which is not set, so it is empty. Pass it in env or secrets, or put it in the host's .env.`
    );
  const json = stdout.slice(stdout.search(/^\{/m));
  const relativePaths = /* @__PURE__ */ new Set();
  JSON.parse(json, (_, value) => {
    if (typeof value === "string" && value.startsWith(prefix))
      relativePaths.add(value.slice(prefix.length).split("$$").join("$"));
    return value;
  });
  const {
    name: name2,
    services,
    volumes = {},
    networks = {},
    secrets = {},
    configs = {},
    ...rest
  } = parseModel(json.replaceAll(prefix, ""));
  const others = Object.fromEntries(Object.entries(rest).filter(([key]) => !key.startsWith("x-")));
  const model = { ...others, name: name2, services, volumes, networks, secrets, configs };
  return { model, relativePaths, onHost: after("host"), differing: after("differs") };
}
function configScript(h, app2, request, envFiles) {
  const { directory, project, definition, env } = request;
  const config = [
    ...composeWords({ project, files: definition.files, profiles: definition.profiles }),
    "config",
    "--format",
    "json"
  ];
  const isInstance = app2.instance !== void 0;
  const getsVariables = isInstance ? '[ "$file" = .env ] || [ ! -e "$file" ]' : '[ "$file" = .env ]';
  const lines = Object.keys(env).map((name2) => `
${name2}`).join("");
  return `# read the Compose files
umask 077; prefix=$(cd "$(mktemp -d)" && pwd -P); trap 'rm -rf "$prefix"' EXIT; echo "prefix $prefix"
directory=${h.quote(directory)}; mkdir -p "$prefix$directory"; cd "$prefix$directory"
make_folder() {
  case $(realpath -m -- "$1" 2>/dev/null || echo "$prefix/") in "$prefix"/*) mkdir -p -- "$(dirname -- "$1")";; *) echo "$1 leads out of the file system." >&2; exit 1;; esac
}
while IFS= read -r file && read -r text; do make_folder "$file"; printf %s "$text" | base64 -d >"$file"; done
for file in ${envFiles.map(h.quote).join(" ")}; do
  make_folder "$file"; own=$directory/$file
  [ -e "$own" ] || own=${h.quote(`${app2.root}/shared`)}/$file
  if [ -f "$own" ]; then
    echo "host $file"
    [ ! -e "$file" ] || cmp -s -- "$file" "$own" || echo "differs $file"
    cat "$own" >"$file"
  fi
  ${lines !== "" || isInstance ? `if ${getsVariables}; then printf '%s\\n' ${h.quote(lines)} >>"$file"; fi` : ""}
done
${dockerCommand(h, config)}`;
}
function adviceFor2(messages) {
  if (/env file .* not found|\.env.*no such file/i.test(messages))
    return "If the project already runs, deploy to its directory. Otherwise create the env file on the host. For .env, variables in env or secrets are enough.";
  if (/required variable/.test(messages))
    return "Pass the variable in env or secrets, or put it in the host's .env.";
  if (/additional propert/i.test(messages))
    return "Correct the file, or upgrade the host's Compose if the file needs a newer one.";
  return "Correct what it says:";
}

// recipes/app/compose/takeover.ts
import { existsSync as existsSync3 } from "node:fs";
import { posix as posix12, resolve as resolve2 } from "node:path";
var OTHER = "by hand";
async function adoptContainers(h, model, record, byHand, deployed) {
  const services = { ...deployed };
  const unknown = /* @__PURE__ */ new Map();
  for (const name2 of Object.keys(record.services)) {
    const containers = byHand.filter(({ service }) => service === name2);
    const known2 = services[name2];
    const isKnown = known2 && containers.every(({ id }) => known2.ids.includes(id)) && !Object.values(known2.fingerprint).includes(OTHER);
    if (containers.length === 0) services[name2] = null;
    else if (!isKnown) unknown.set(name2, containers);
  }
  if (unknown.size === 0) return services;
  await h.step("compare the containers that were started by hand", async () => {
    const hashes = await readConfigHashes(h, model, record);
    for (const [name2, containers] of unknown) {
      const hasSettings = containers.length === replicasOf(model.services[name2] ?? {}) && containers.every(({ labels }) => labels["com.docker.compose.config-hash"] === hashes.get(name2));
      const mounts = record.mounts.filter(({ path }) => record.services[name2]?.hostPaths.includes(path));
      const comparisons = await Promise.all(
        mounts.map((mount) => compareWithHost(h, mount, { countOthers: false }))
      );
      const fingerprint = {
        ...record.services[name2]?.fingerprint,
        image: (await inspectOnHost(h, containers[0]?.imageId))?.identity ?? OTHER,
        ...!hasSettings && { settings: OTHER },
        ...comparisons.some((comparison) => comparison !== "same") && { files: OTHER }
      };
      services[name2] = { ids: containers.map(({ id }) => id), fingerprint };
    }
  });
  return services;
}
async function checkHostOverrides(h, { definition, directory }, location, byHand) {
  const isUsed = (file) => isAmong(definition.files, file);
  const candidates = byHand.map(composeFilesOf).filter((files) => files.some(isUsed)).flat().filter(
    (file) => !isUsed(file) && !existsSync3(resolve2(directory, posix12.relative(location.directory, file)))
  );
  for (const file of new Set(candidates)) {
    if (await h.exists(file))
      throw new Error(
        `The project was started by hand with ${file}, which only the host has. Add it to the repository and to the Compose files, with any secret as a variable. If it is not needed, rename it on the host.`
      );
  }
}
function composeFilesOf({ labels }) {
  const directory = labels["com.docker.compose.project.working_dir"] ?? "/";
  const files = labels["com.docker.compose.project.config_files"]?.split(",") ?? [];
  return files.map((file) => posix12.resolve(directory, file));
}
function isAmong(files, path) {
  return files.some((file) => posix12.basename(file) === posix12.basename(path));
}
function describeLeftOut({ services, definition }, byHand, deployed) {
  const unseen = byHand.filter(({ service }) => !(service in deployed));
  const others = new Set(
    unseen.filter(({ service, state }) => !(service in services) && state.Status === "running").map(({ service }) => service)
  );
  const files = new Set(unseen.flatMap(composeFilesOf));
  return [
    ...[...others].map(
      (name2) => `The service ${name2} was started by hand, and is not in the files and profiles of this deploy. It is left running. Add its profile, or remove its container.`
    ),
    ...[...files].filter((file) => !isAmong(definition.files, file)).map(
      (file) => `The project was started by hand with ${file}, which this deploy does not use. If it is still needed, add it to the repository and to the Compose files.`
    )
  ];
}
async function readConfigHashes(h, model, { location }) {
  const profiles = [...new Set(Object.values(model.services).flatMap((service) => service.profiles ?? []))];
  const words = [
    ...composeWords({ ...location, files: ["-"], envFiles: ["/dev/null"], profiles }),
    "config",
    "--hash",
    "*"
  ];
  const { stdout } = await docker(h, words, { ...PROBE, check: false, stdin: formatModel(model) });
  return new Map([...stdout.matchAll(/^(\S+) (\w+)$/gm)].map(([, name2 = "", hash = ""]) => [name2, hash]));
}

// recipes/app/compose/prepare.ts
async function prepareRelease(h, app2, release2, env, checkout) {
  const { root } = app2;
  const read = await h.step("read the Compose project", () => readProject(h, app2, env, checkout));
  const { platform, live, stored, location, resolved, containers } = read;
  const { composeEnv, definition } = resolved;
  const byHand = containers.filter((container) => isByHand(container) && !isRetired(container));
  const deployed = stored?.services ?? {};
  const found = findWeb(app2, resolved.model);
  const model = addCommands(
    app2.instance === void 0 ? resolved.model : isolateInstance(h, app2, resolved.model),
    app2,
    found,
    env
  );
  maskModel(h, model, composeEnv);
  checkReservedPaths(root, model);
  const ours = containers.filter(
    (container) => !isByHand(container) || container.service in { ...deployed, ...model.services }
  );
  const hasMoved = stored !== void 0 && stored.location.directory !== location.directory;
  checkData(h, model, ours, { isFirst: !live, hasMoved });
  if (checkout && !live) await checkHostOverrides(h, checkout, location, byHand);
  for (const warning of describeUnused(app2, env, resolved, found)) h.warn(warning);
  if (!stored)
    await changeStep(
      h,
      `record the project ${location.project} in ${location.directory}`,
      () => writeRecord(h, projectRecordPath(root), { location, services: {} })
    );
  const toLocal = (path) => checkout && resolved.relativePaths.has(path) ? resolve3(checkout.directory, posix13.relative(location.directory, path)) : void 0;
  const build = (subset) => {
    const request = { model: subset, platform, composeEnv, toLocal };
    return composeOptions(app2).build === "host" ? buildOnHost(h, request, release2.folder) : buildHere(h, request);
  };
  const images = await provideImages(h, {
    model,
    platform,
    live: live?.images ?? {},
    byHand,
    build: checkout && build
  });
  const web = found && completeWeb(found, model, images);
  const isInCheckout = (path) => isInside(root, path) || isInside(location.directory, path);
  const { mounts, copies } = await h.step("get the mounted files", async () => {
    const provided = checkout ? await provideMounts(h, {
      ...{ model, root, hostEnvFiles: resolved.hostEnvFiles, live: live?.mounts ?? [] },
      toLocal: (path) => isInCheckout(path) ? toLocal(path) : void 0
    }) : live?.mounts ?? [];
    const checked = await checkCopies(h, root, provided);
    const blockedIn = (mount) => checked.find((found2) => found2.mount === mount)?.blocked;
    return { mounts: provided.map((mount) => ({ ...mount, blocked: blockedIn(mount) })), copies: checked };
  });
  const pins = { images, mounts, composeEnv };
  const services = describeServices(model, pins);
  const record = {
    ...{ id: release2.id, location, definition, services, web, ...pins },
    model: pinModel(model, pins, services, { id: release2.id, root }),
    health: app2.health && { url: app2.health.url }
  };
  const project = { location, services: await adoptContainers(h, model, record, byHand, deployed) };
  const dependencies2 = findDependencies(model, images, web);
  const getsAnotherImage = (name2) => {
    const running = project.services[name2]?.fingerprint.image ?? live?.images[name2]?.identity;
    return services[name2]?.kind !== "job" && running !== void 0 && running !== images[name2]?.identity;
  };
  for (const warning of [
    ...describeLeftOut(record, byHand, deployed),
    ...describeUpgrades({ model, images }, dependencies2, getsAnotherImage)
  ])
    h.warn(warning);
  const takenOver = byHand.filter(({ service }) => service in services);
  return { record, project, dependencies: dependencies2, live, byHand: takenOver, copies };
}
async function readProject(h, app2, env, checkout) {
  const [engine, live, stored] = await Promise.all([
    checkDocker(h, { compose: true }),
    readReleaseRecord(h, { folder: `${app2.root}/current` }),
    readProjectRecord(h, app2.root)
  ]);
  let location;
  let resolved;
  if (checkout) {
    const surroundings = await lookAround(h, app2, checkout);
    const proposal = proposeLocation(app2, checkout, env, surroundings, stored?.location);
    const readLocal = (file) => readLocalFile(checkout.directory, file);
    resolved = await resolveProject(h, app2, { ...proposal, definition: checkout.definition, env, readLocal });
    location = { project: resolved.model.name, directory: proposal.directory, subfolder: checkout.subfolder };
    checkLocation(app2, location, surroundings, stored?.location);
    const lookalike = live ? void 0 : describeLookalike(app2, Object.keys(resolved.model.services), surroundings);
    if (lookalike !== void 0) h.warn(lookalike);
  } else if (live) {
    const { definition } = live;
    location = live.location;
    resolved = await resolveProject(h, app2, {
      ...location,
      definition,
      env,
      readLocal: (file) => definition.texts[file]
    });
  } else
    throw new Error(
      `The live release in ${app2.root} was not made by the app ${app2.role}, which cannot run it. Deploy instead.`
    );
  const containers = await readContainers(h, { project: location.project });
  return { platform: engine.platform, live, stored, location, resolved, containers };
}
function isolateInstance(h, app2, model) {
  const { model: isolated, moved } = isolate(model, app2);
  for (const path of moved) h.log(`${app2.name} gets an empty folder of its own in place of ${path}`);
  return isolated;
}

// recipes/app/compose/restore.ts
async function takeSnapshots(h, ids) {
  if (ids.length === 0) return [];
  const { stdout } = await h.$(PROBE)`docker container inspect ${ids}`;
  return JSON.parse(stdout).sort(
    (a, b) => a.State.StartedAt.localeCompare(b.State.StartedAt)
  );
}
async function restoreContainers(h, project, snapshots) {
  const present = await readContainers(h, { project });
  const isIntact = ({ Id }) => present.some((container) => container.id === Id && !isRetired(container));
  const unwanted = present.filter(
    (container) => !isByHand(container) || isRetired(container) && snapshots.some(({ Id }) => Id === container.id)
  );
  await retire(h, unwanted, { keepVolumes: false });
  const newIds = /* @__PURE__ */ new Map();
  for (const snapshot of snapshots) {
    const { Id, State, Config } = snapshot;
    if (!isIntact(snapshot)) {
      const { stdout: named2 } = await h.$({
        ...PROBE,
        check: false
      })`docker image inspect --format '{{.Id}}' ${Config.Image}`;
      let request = JSON.stringify(
        createRequest(snapshot, named2 === snapshot.Image ? Config.Image : snapshot.Image)
      );
      for (const [from, to] of newIds) request = request.replaceAll(from, to);
      newIds.set(Id, await create(h, snapshot, request));
    }
    if (State.Running) await h.$(QUIET)`docker start ${newIds.get(Id) ?? Id}`;
  }
}
function createRequest({ Config, HostConfig, Mounts, NetworkSettings }, image) {
  const anonymous = Mounts.filter(({ Name = "" }) => /^[\da-f]{64}$/.test(Name));
  const others = (HostConfig.Mounts ?? []).filter(
    ({ Target }) => !anonymous.some(({ Destination }) => Destination === Target)
  );
  const first = Object.entries(NetworkSettings.Networks).filter(
    ([name2]) => name2 === primaryNetwork(HostConfig)
  );
  return {
    ...Config,
    Image: image,
    HostConfig: {
      ...HostConfig,
      Mounts: [
        ...others,
        ...anonymous.map(({ Name, Destination }) => ({ Type: "volume", Source: Name, Target: Destination }))
      ]
    },
    NetworkingConfig: {
      EndpointsConfig: Object.fromEntries(
        first.map(([name2, { Aliases, IPAMConfig, Links }]) => [name2, { Aliases, IPAMConfig, Links }])
      )
    }
  };
}
function primaryNetwork(hostConfig) {
  return "NetworkMode" in hostConfig ? hostConfig.NetworkMode : void 0;
}
async function create(h, { Name, HostConfig, NetworkSettings }, body) {
  const name2 = Name.slice(1);
  const head = [
    `POST /containers/create?name=${name2} HTTP/1.0`,
    "Content-Type: application/json",
    `Content-Length: ${Buffer.byteLength(body)}`
  ];
  const { stdout } = await h.$({ ...QUIET, stdin: `${head.join("\r\n")}\r
\r
${body}`, check: false })`
{ cat; for try in $(seq 100); do docker container inspect ${name2} >/dev/null 2>&1 && break; sleep 0.1; done; } | docker system dial-stdio`;
  const id = /"Id":"(\w+)"/.exec(stdout)?.[1];
  if (id === void 0)
    throw new Error(
      `The container ${name2} could not be put back. Start it by hand, with docker compose up -d.
${stdout.split("\n").at(-1)}`
    );
  for (const [network, { Aliases }] of Object.entries(NetworkSettings.Networks)) {
    const flags = (Aliases ?? []).flatMap((alias) => ["--alias", alias]);
    if (network !== primaryNetwork(HostConfig))
      await h.$(QUIET)`docker network connect ${flags} ${network} ${id}`;
  }
  return id;
}

// recipes/docker/one-off.ts
import { randomBytes } from "node:crypto";
async function runOneOff(h, words, options = {}) {
  if (h.dryRun) return h.exec(dockerCommand(h, words("salticid-run")), options);
  const name2 = `salticid-run-${randomBytes(6).toString("hex")}`;
  const command = dockerCommand(h, words(name2));
  let hasSucceeded = false;
  beforeRollback(h, async () => {
    if (!hasSucceeded) await h.step(`stop the container ${name2}`, () => h.exec(confirmRemoval(name2)));
  });
  const result = await h.exec(`eval "$SALTICID_GUARD"; ${command}`, {
    ...options,
    env: { ...options.env, SALTICID_GUARD: guard(name2) }
  });
  hasSucceeded = result.ok;
  return result;
}
function guard(name2) {
  const remove = `docker stop -t 1 ${name2}; docker rm -f ${name2}; exec >/dev/null; sleep 3; docker rm -f ${name2}`;
  return `(
  set +e
  remove() { trap '' HUP TERM; ($(command -v setsid) sh -c '${remove}' &) | cat; exit; }
  trap remove HUP TERM
  while kill -0 $$; do sleep 1; done
  [ -z "$(docker ps -aq --filter name=${name2})" ] || remove
) </dev/null >/dev/null 2>&1 &`;
}
function confirmRemoval(name2) {
  return `docker rm -f ${name2} >/dev/null 2>&1 || true
[ -z "$(docker ps -q --filter name=${name2})" ] || docker stop -t 0 ${name2}`;
}
function beforeRollback(h, before) {
  try {
    h.aroundRollback({ before });
  } catch {
  }
}

// recipes/app/compose/run/commands.ts
function runInImage(h, app2, release2, command, options) {
  const { env } = composeFor(release2.record, "");
  const flags = [
    ...options.interactive ? [] : ["-T"],
    ...Object.keys(options.env ?? {}).flatMap((name2) => ["-e", name2])
  ];
  const words = (name2) => runWords(
    app2,
    release2,
    ["--name", name2, ...flags],
    command ?? "command -v bash >/dev/null && exec bash; exec sh"
  );
  return runOneOff(h, words, { ...options, env: { ...env, ...options.env } });
}
async function writeJobFiles(h, app2, release2) {
  const variables = Object.entries(composeFor(release2.record, "").env).map(
    ([name2, value]) => `export ${name2}=${h.quote(value)}
`
  );
  for (const [job, { run }] of Object.entries(app2.schedule)) {
    const command = dockerCommand(h, runWords(app2, release2, ["--name", jobContainer(app2, job), "-T"], run));
    await h.write(`${release2.folder}/${startFileOf(job)}`, `${variables.join("")}exec ${command}
`, {
      mode: 384
    });
  }
}
function jobLines(app2, account) {
  return ({ folder }, job) => {
    const remove = `-/bin/sh -c 'exec >/dev/null 2>&1; docker stop ${jobContainer(app2, job)}; docker rm -f ${jobContainer(app2, job)}; true'`;
    return [
      `User=${account}`,
      `WorkingDirectory=${escapePath(folder)}`,
      `ExecStartPre=${remove}`,
      `ExecStart=/bin/sh ${startFileOf(job)}`,
      `ExecStopPost=${remove}`
    ].join("\n");
  };
}
function jobContainer({ name: name2 }, job) {
  return `salticid-job.${name2}.${job}`;
}
function runWords(app2, { folder, record }, flags, command) {
  if (!record.web) throw missingWebError(app2, Object.keys(record.services));
  const { words } = composeFor(record, `${folder}/${PINNED_FILE}`);
  return [...words, "run", "--rm", "--no-deps", ...flags, record.web.service, ...shellCommand(command)];
}

// recipes/app/compose/run/fronts.ts
var RELOAD_NGINX = `for process in /proc/[0-9]*; do
  IFS= read -r title <$process/cmdline
  case $title in 'nginx: master'*) kill -HUP \${process#/proc/} && found=1;; esac
done
[ "$found" ]`;
async function followServices(h, record, before, { replaced, pending }) {
  const containers = await readContainers(h, { project: record.location.project });
  const addressesOf2 = (list2, name2) => String(list2.flatMap(({ service, addresses }) => service === name2 ? addresses : []).sort());
  const moved = replaced.filter((name2) => addressesOf2(before, name2) !== addressesOf2(containers, name2));
  const others = containers.filter(({ service }) => !replaced.includes(service));
  if (moved.length > 0) await updateFronts(h, record, others, moved, pending);
}
async function followSlot(h, record) {
  if (record?.web?.runs !== "slots" || Object.keys(record.services).length === 1) return;
  const containers = await readContainers(h, { project: record.location.project });
  const slot = containers.find((container) => isSlot(container) && container.state.Status === "running");
  const older = containers.filter(({ uptimeSeconds }) => slot && uptimeSeconds > slot.uptimeSeconds);
  await updateFronts(h, record, older, [record.web.service]);
}
async function updateFronts(h, record, containers, moved, pending = []) {
  const running = containers.filter(
    (container) => container.state.Status === "running" && !isRetired(container)
  );
  const reloaded = await reloadNginx(h, running);
  const toRestart = running.filter(
    (container) => container.publishesPorts && !reloaded.includes(container) && !pending.includes(container.service) && record.services[container.service]?.needs.some((needed) => moved.includes(needed))
  );
  const log = (verb, fronts) => {
    const names = fronts.map(({ service }) => service).join(", ");
    if (names) h.log(`${verb} ${names}, because ${moved.join(", ")} has a new address`);
  };
  log("reloaded nginx in", reloaded);
  log("restarting", toRestart);
  for (const command of forContainers("docker restart", toRestart)) await h.exec(command, QUIET);
}
async function reloadNginx(h, containers) {
  if (containers.length === 0) return [];
  const { stdout } = await h.$(QUIET)`for id in ${containers.map(({ id }) => id)}; do
  case $(docker top $id -o pid,args 2>/dev/null) in *'nginx: master'*)
    if docker exec $id sh -c ${RELOAD_NGINX} >/dev/null 2>&1; then echo $id; fi
  esac
done`;
  return containers.filter(({ id }) => stdout.includes(id));
}

// recipes/docker/services.ts
var MAX_RESTARTS = 3;
var WATCH_SECONDS2 = 3;
var ServiceError = class extends Error {
};
async function waitForServices(h, selection, { watchSeconds = WATCH_SECONDS2, timeoutSeconds = Infinity } = {}) {
  const deadline = performance.now() + timeoutSeconds * 1e3;
  const first = await readContainers(h, selection);
  const restartsBefore = new Map(first.map(({ id, restarts }) => [id, restarts]));
  const expected = "names" in selection ? selection.names : first.map(({ name: name2 }) => name2);
  for (let containers = first; ; containers = await readContainers(h, selection)) {
    const gone = expected.find((name2) => !containers.some((container) => container.name === name2));
    if (gone !== void 0)
      throw new ServiceError(`The container ${gone} is gone. See what removed it: docker events --since 10m`);
    const verdicts = containers.map((container) => {
      const verdict = judge(container, restartsBefore.get(container.id) ?? 0, watchSeconds);
      const isLate = verdict === "waiting" && performance.now() > deadline;
      return {
        container,
        verdict: isLate ? { problem: `was not ready within ${timeoutSeconds}s` } : verdict
      };
    });
    const failure = await describeFailures(h, verdicts);
    if (failure !== void 0) throw new ServiceError(failure);
    if (verdicts.every(({ verdict }) => verdict === "ready")) return containers;
    await h.sleep("500ms");
  }
}
async function explainServices(h, selection) {
  const started = (await readContainers(h, selection)).filter(({ state }) => state.Status !== "created");
  return describeFailures(
    h,
    started.map((container) => ({ container, verdict: judge(container, container.restarts, 0) }))
  );
}
function judge(container, restartsBefore, watchSeconds) {
  const { Status, ExitCode, OOMKilled, Health, Error: startError } = container.state;
  if (container.restarts - restartsBefore >= MAX_RESTARTS) return { problem: "keeps exiting and restarting" };
  if (Status === "restarting") return "waiting";
  if (Status === "exited") {
    const isServer2 = container.publishesPorts || /^(always|unless-stopped)$/.test(container.restartPolicy);
    if (ExitCode === 0 && !isServer2) return "ready";
    return { problem: OOMKilled ? "ran out of memory" : `exited with ${ExitCode}` };
  }
  if (Status !== "running") return { problem: `is not running (${startError || Status})` };
  if (Health?.Status === "unhealthy") return { problem: "is unhealthy" };
  if (Health?.Status) return Health.Status === "healthy" ? "ready" : "waiting";
  return container.uptimeSeconds >= watchSeconds ? "ready" : "waiting";
}
async function describeFailures(h, verdicts) {
  const descriptions = /* @__PURE__ */ new Map();
  for (const { container, verdict } of verdicts) {
    if (typeof verdict !== "string" && !descriptions.has(container.service))
      descriptions.set(container.service, await describeFailure(h, container, verdict.problem));
  }
  return [...descriptions.values()].join("\n") || void 0;
}
async function describeFailure(h, container, problem) {
  const { stdout: log } = await h.$({
    ...PROBE,
    check: false
  })`docker logs --tail ${LOG_LINES} ${container.id} 2>&1`;
  const check = container.state.Health?.Log?.at(-1);
  return [
    `The service ${container.service} ${problem}. Correct the cause, and deploy again.`,
    ...check && check.ExitCode !== 0 ? [`Its health check exited with ${check.ExitCode}: ${check.Output.trim() || "(no output)"}`] : [],
    log.trim() === "" ? "Its log is empty." : `Its log ends with:
${log.trimEnd()}`
  ].join("\n");
}

// recipes/docker/interrupted.ts
import { CommandError as CommandError2 } from "../index.js";
var UNFINISHED = /* @__PURE__ */ Symbol("unfinished changes");
async function runUp(h, project, words, { stop = [], services, ...options } = {}) {
  const command = dockerCommand(h, words);
  const unfinished = h.store(UNFINISHED, () => /* @__PURE__ */ new Map());
  const since = unfinished.get(project);
  unfinished.set(project, since ?? performance.now());
  const script = [
    // The log names a slow or stopped script by its first line.
    `# ${command.replaceAll("\n", " ")}`,
    ...since === void 0 ? [] : [finishStops(h, project, performance.now() - since)],
    finishReplacements(h, project),
    ...stop.length > 0 ? [dockerCommand(h, ["stop", ...stop])] : [],
    command
  ];
  try {
    const result = await h.exec(script.join("\n"), { pty: false, ...options });
    unfinished.delete(project);
    return result;
  } catch (error) {
    if (!(error instanceof CommandError2) || error.exitCode === null || error.exitCode > 128) throw error;
    unfinished.delete(project);
    const failures = await explainServices(h, { project, services }).catch(() => void 0);
    error.message = [failures, error.message.replace(/ on line \d+ of the script/, "")].filter(Boolean).join("\n");
    throw error;
  }
}
function finishStops(h, project, elapsedMs) {
  const period = `--since ${Math.ceil(elapsedMs / 1e3) + 1}s --until=-1s`;
  return `for id in $(docker events ${period} --filter event=kill ${projectFilter(h, project)} --format '{{.Actor.ID}}' </dev/null | sort -u); do
  docker stop "$id" >/dev/null 2>&1 || true
done`;
}
function finishReplacements(h, project) {
  return `for name in $(docker ps -a --filter status=created ${projectFilter(h, project)} --format '{{.Names}}' | grep -E '^[0-9a-f]{12}_'); do
  if docker stop "\${name%%_*}"; then docker rm "$name"; else docker rename "$name" "\${name#*_}"; fi >/dev/null 2>&1 || true
done`;
}

// recipes/app/compose/run/recreate.ts
async function recreate(h, root, record, model, services) {
  const { project } = record.location;
  const present = await readContainers(h, { project, services });
  const running = present.filter(
    (container) => container.state.Status === "running" && !isRetired(container)
  );
  const { words, env } = composeFor(record, "-");
  const up2 = dockerCommand(h, [
    ...words,
    "up",
    "--detach",
    "--no-deps",
    "--force-recreate",
    "--no-build",
    ...services
  ]);
  const images = [...new Set(services.map((name2) => model.services[name2]?.image ?? ""))];
  const lock = h.quote(lockPath(root));
  const guard2 = guardScript(h, project, lock, new Set(running.map(({ service }) => service)));
  const script = [
    `# docker compose up ${services.join(" ")}`,
    `model=$(cat); docker image inspect ${images.map(h.quote).join(" ")} >/dev/null`,
    `exec 9>>${lock}; flock 9; : >${lock}`,
    `($(command -v setsid) flock ${lock} sh -c ${h.quote(guard2)} </dev/null >/dev/null 2>&1 9>&- &)`,
    finishReplacements(h, project),
    ...forContainers("docker stop", present.filter(isRetired)),
    `status=0; output=$(printf %s "$model" | ${up2} 2>&1) || status=$?`,
    `[ $status -gt 128 ] || echo finished >&9`,
    `[ $status = 0 ] || { printf '%s\\n' "$output" >&2; exit 1; }`
  ];
  const { ok, stderr } = await h.exec(script.join("\n"), {
    ...QUIET,
    check: false,
    env,
    stdin: formatModel(model)
  });
  if (ok) return;
  const reason = stderr.split("\n").filter((line) => !/^\s*(?:Container|Network|Volume) /.test(line)).join("\n");
  throw new Error(
    `${services.join(", ")} could not be started. ${adviceFor3(reason, record)}
${reason.trim()}`
  );
}
async function waitForGuard(h, root) {
  await h.$(QUIET)`flock ${lockPath(root)} true`;
}
function lockPath(root) {
  return `${root}/.salticid-up`;
}
function guardScript(h, project, lock, services) {
  const starts = [...services].map(
    (name2) => `docker ps -aq ${projectFilter(h, project)} --filter ${h.quote(`label=com.docker.compose.service=${name2}`)} | xargs -r docker start`
  );
  return [`[ ! -s ${lock} ] || exit 0`, finishReplacements(h, project), ...starts].join("\n");
}
function adviceFor3(reason, { id }) {
  if (/no such image/i.test(reason))
    return `An image of release ${id} was removed from the host, as by docker system prune. Deploy that version again.`;
  if (/port is already allocated|address already in use/.test(reason))
    return "Something else has one of its ports. Stop that, or choose another port.";
  if (/is already in use by container/.test(reason))
    return "Another container has its container_name. Remove that one, or choose another name.";
  return "Correct what Compose says:";
}

// recipes/app/compose/run/services.ts
async function startServices(h, root, record, names) {
  const { project } = record.location;
  const before = await readContainers(h, { project });
  const isGoingBack = before.some(({ labels }) => (labels[LABELS.release] ?? "") > record.id);
  const needsOf = (name2) => record.services[name2]?.needs ?? [];
  const groups = inStartOrder(names, needsOf);
  for (const [index, group] of groups.entries()) {
    await copyFilesOf(h, root, record, group);
    await recreate(h, root, record, record.model, group);
    await followServices(h, record, before, { replaced: group, pending: groups.slice(index + 1).flat() });
    const jobs = group.filter((name2) => record.services[name2]?.kind === "job");
    await waitUntilReady(
      h,
      record,
      group.filter((name2) => !jobs.includes(name2))
    );
    await waitForJobs(h, project, jobs).catch((error) => {
      if (!isGoingBack) throw error;
      h.warn(`Release ${record.id} goes on without a job that failed. ${error.message}`);
    });
  }
}
function copyFilesOf(h, root, { services, mounts }, names) {
  const paths = names.flatMap((name2) => services[name2]?.hostPaths ?? []);
  return copyFiles(
    h,
    root,
    mounts.filter(({ path }) => paths.includes(path))
  );
}
async function enableAtBoot(h, record, containers) {
  const servers = [];
  const others = /* @__PURE__ */ new Set();
  for (const container of containers) {
    const { service: name2, state, restartPolicy } = container;
    const [service, kind] = [record.model.services[name2], record.services[name2]?.kind];
    if (!service || service.deploy?.restart_policy || kind === "job") continue;
    if (state.Status !== "running" || !/^(?:no)?$/.test(restartPolicy) || isRetired(container)) continue;
    const isServer2 = kind === "server" || service.network_mode === void 0 && (await listenersOf(h, container.id)).length > 0;
    if (!isServer2) others.add(name2);
    else if (service.restart === void 0) servers.push(container);
  }
  for (const command of forContainers("docker update --restart unless-stopped", servers))
    await h.exec(command, QUIET);
  return [...others];
}
async function waitUntilReady(h, record, services) {
  if (services.length === 0) return;
  const containers = await waitForServices(h, { project: record.location.project, services });
  const ended = containers.find(
    ({ service, state }) => record.services[service]?.kind === "server" && state.Status !== "running"
  );
  if (ended)
    throw new Error(
      `The service ${ended.service} exited with 0, and should stay up. Keep its command in the foreground.
${await logOf(h, ended.id)}`
    );
  await enableAtBoot(h, record, containers);
}
async function waitForJobs(h, project, services) {
  if (services.length === 0) return;
  while ((await waitForServices(h, { project, services }, { watchSeconds: 0 })).some(
    ({ state }) => state.Status === "running"
  ))
    await h.sleep("500ms");
}
async function logOf(h, container) {
  const { stdout } = await h.$({ ...PROBE, check: false })`docker logs --tail ${LOG_LINES} ${container} 2>&1`;
  return stdout.trim() === "" ? "Its log is empty." : `Its log ends with:
${stdout.trimEnd()}`;
}

// recipes/app/compose/run/slots.ts
async function startSlot(h, app2, record, port) {
  const web = record.web?.service ?? "";
  const containers = await readContainers(h, { project: record.location.project });
  const name2 = slotName(web, port);
  await retire(
    h,
    onPort(containers, port).filter(({ service }) => service !== name2),
    { keepVolumes: false }
  );
  if (onPort(containers, port).length === 0)
    await runOrExplain(h, demandFreePort(app2, port), `${web} was not started.`);
  const former = containers.filter(
    (container) => (container.labels[LABELS.slotOf] ?? container.service) === web && !isHalfMade(container)
  ).sort((a, b) => Number(isRetired(a)) - Number(isRetired(b)) || a.uptimeSeconds - b.uptimeSeconds)[0];
  await copyFilesOf(h, app2.root, record, [web]);
  await recreate(
    h,
    app2.root,
    record,
    slotModel(record, port, { isPublic: !app2.proxy && app2.instance === void 0, former }),
    [name2]
  );
}
async function stopSlot(h, project, port) {
  const containers = await readContainers(h, { project });
  const stopped = onPort(containers, port);
  const used = containers.filter((container) => !stopped.includes(container)).flatMap(anonymousVolumesOf).map(({ name: name2 }) => name2);
  await retire(h, stopped, {
    keepVolumes: stopped.flatMap(anonymousVolumesOf).some(({ name: name2 }) => !used.includes(name2))
  });
}
function slotName(web, port) {
  return `${web}-${port}`;
}
function onPort(containers, port) {
  return containers.filter(({ labels }) => labels[LABELS.port] === String(port));
}
function slotModel({ model, web, images }, port, { isPublic, former }) {
  const name2 = web?.service ?? "";
  const service = model.services[name2] ?? {};
  const mounts = service.volumes ?? [];
  const isAnonymous = (target) => {
    const mount = mounts.find((found) => found.target === target);
    return mount ? mount.type === "volume" && mount.source === void 0 : images[name2]?.volumes.includes(target) ?? false;
  };
  const handedOn = (former ? anonymousVolumesOf(former) : []).filter(({ target }) => isAnonymous(target));
  const slot = {
    ...withAliases(service, [name2, service.container_name]),
    ...{ container_name: void 0, scale: void 0, restart: "unless-stopped" },
    deploy: service.deploy && { ...service.deploy, replicas: 1 },
    ports: [{ target: web?.port ?? 0, published: String(port), ...!isPublic && { host_ip: "127.0.0.1" } }],
    labels: { ...service.labels, [LABELS.port]: String(port), [LABELS.slotOf]: name2 },
    volumes: [
      ...mounts.filter(({ target }) => !handedOn.some((volume) => volume.target === target)),
      ...handedOn.map(({ name: source, target }) => ({ type: "volume", source, target }))
    ]
  };
  const external = Object.fromEntries(
    handedOn.map((volume) => [volume.name, { name: volume.name, external: true }])
  );
  return {
    ...model,
    services: { ...model.services, [slotName(name2, port)]: slot },
    volumes: { ...model.volumes, ...external }
  };
}

// recipes/app/compose/run/health.ts
var MAX_RESTARTS2 = 3;
async function findHealthTarget(h, record, slot) {
  const { web, health, location } = record;
  if (slot === void 0 && (!health || web?.runs === "nowhere")) return void 0;
  const url = slot === void 0 ? health?.url : void 0;
  const name2 = web?.service ?? "";
  const services = [slot === void 0 ? name2 : slotName(name2, slot)];
  const container = (await readContainers(h, { project: location.project, services })).find(
    (found) => !isRetired(found)
  );
  if (url !== void 0 && (!container || record.services[name2]?.kind !== "server"))
    return {
      origin: "",
      url,
      faultScript: "",
      explain: () => Promise.resolve("The logs task shows what the services have printed.")
    };
  if (!container)
    throw new Error(`The service ${name2} has no container. Deploy again, or run the restart task.`);
  const address = url ?? (slot === void 0 ? await findAddress(h, record, container.id) : `127.0.0.1:${slot}`);
  const format = "{{.State.Status}} {{.State.ExitCode}} {{.RestartCount}}";
  return {
    origin: `http://${address}`,
    url,
    faultScript: `docker container inspect --format '${format}' ${container.id} | { read -r status code restarts
if [ "$restarts" -ge ${container.restarts + MAX_RESTARTS2} ]; then echo 'The service ${name2} keeps exiting and restarting.'
elif [ "$status" = exited ]; then echo "The service ${name2} exited with $code."; fi; }`,
    explain: async () => `${await describeListeners(h, name2, web?.port, container.id)} ${await logOf(h, container.id)}`
  };
}
async function describeListeners(h, name2, port, id) {
  const listeners = await listenersOf(h, id);
  if (port === void 0 || listeners.length === 0 || listeners.some((found) => found.port === port && !found.isLoopback))
    return `The service is ${name2}.`;
  const places = listeners.map((found) => `${found.address}:${found.port}`).join(", ");
  return `The service ${name2} listens on ${places} in its container, and must listen on 0.0.0.0:${port}.`;
}
async function findAddress(h, { web }, id) {
  const port = web?.port;
  if (port === void 0)
    throw new Error(
      `It is not clear which port ${web?.service} listens on in its container. Set port in the compose option.`
    );
  const format = `{{range .NetworkSettings.Networks}}{{if .IPAddress}}{{println .IPAddress}}{{end}}{{end}}`;
  const { stdout } = await h.$(
    PROBE
  )`docker port ${id} ${port} 2>/dev/null || docker container inspect --format ${format} ${id}`;
  const address = (stdout.split("\n")[0] || "127.0.0.1").replace(/^0\.0\.0\.0/, "127.0.0.1").replace(/^\[?::\]?(?=:)/, "[::1]");
  return address.includes(":") ? address : `${address}:${port}`;
}

// recipes/app/systemd/journal.ts
async function showJournal(h, units, { lines, follow, since }) {
  const flags = units.flatMap((unit) => ["-u", unit]);
  if (since !== void 0) flags.push(`--since=${/^\d+[smhd]$/.test(since) ? `-${since}` : since}`);
  if (follow) await h.$({ capture: false })`journalctl --no-pager -n ${lines} ${flags} --follow`;
  else await h.$({ readOnly: true })`journalctl --no-pager -n ${lines} ${flags}`;
}

// recipes/app/compose/run/logs.ts
async function showLogs(h, app2, request) {
  const { process: process2, lines, follow, since } = request;
  if (process2 !== void 0 && process2 in app2.schedule)
    return h.sudo(() => showJournal(h, processUnitPatterns(app2, process2), request));
  const read = () => Promise.all([readProjectRecord(h, app2.root), readReleaseRecord(h, { folder: `${app2.root}/current` })]);
  const records = await h.step("find the project", read, { effect: "read" });
  if (records && !records[0]) throw new Error(`${app2.root} has no release, and so no log. Deploy first.`);
  const project = records?.[0]?.location.project ?? app2.name;
  const containers = await h.step("find the containers", () => readContainers(h, { project }), { effect: "read" }) ?? [];
  const nameOf2 = ({ labels, service }) => labels[LABELS.slotOf] ?? service;
  const names = [...new Set(containers.map(nameOf2))];
  const wanted = process2 === "web" && !names.includes("web") ? records?.[1]?.web?.service ?? process2 : process2;
  if (records && wanted !== void 0 && !names.includes(wanted))
    throw new Error(
      `${app2.name} has no service ${wanted} on this host. Use ${[...names, ...Object.keys(app2.schedule)].join(", ")}.`
    );
  const services = new Set(
    containers.filter((container) => nameOf2(container) === wanted).map(({ service }) => service)
  );
  const flags = [
    "--no-color",
    "--timestamps",
    "--tail",
    String(lines),
    ...since === void 0 ? [] : ["--since", toDockerTime(since)]
  ];
  await h.within(
    "/",
    () => docker(
      h,
      ["compose", "-p", project, "logs", ...flags, ...follow ? ["--follow"] : [], ...services],
      follow ? { capture: false } : { readOnly: true }
    )
  );
}
function toDockerTime(since) {
  return since.replace(/^(\d+)d$/, (_, days) => `${Number(days) * 24}h`).replace(" ", "T");
}

// recipes/app/compose/run/state.ts
function containersScript(h, { root }, project) {
  const record = h.quote(projectRecordPath(root));
  const recorded = `$(sed -n 's/^{"format":[0-9]*,"location":{"project":"\\([^"]*\\)".*/\\1/p' ${record} 2>/dev/null || true)`;
  return `[ ! -e ${record} ] || printf 'project=%s\\n' "$(cat ${record})"
project=${project === void 0 ? recorded : h.quote(project)}
if ! command -v docker >/dev/null; then echo noDocker=yes
else
  ids=$(docker ps -aq --filter "label=com.docker.compose.project=$project" --filter label=com.docker.compose.oneoff=False)
  echo "now=$(date +%s)"
  [ -z "$ids" ] || { docker container inspect --format '${INSPECT_FORMAT}' $ids 2>/dev/null || true; } | awk '{ print "container" NR "=" $0 }'
fi`;
}
function parseContainers({ root }, found, record) {
  const containers = Object.entries(found).filter(([key]) => /^container\d+$/.test(key)).map(([, line = ""]) => parseContainer(line, Number(found.now)));
  const stored = record ?? parseRecord(projectRecordPath(root), found.project);
  return describeContainers(containers, stored?.services ?? {});
}
function describeContainers(all2, deployed) {
  const containers = all2.filter(
    (container) => !isRetired(container) && (!isByHand(container) || container.service in deployed)
  );
  const groups = [...new Set(containers.map(({ service }) => service))].map(
    (name2) => containers.filter(({ service }) => service === name2)
  );
  const fingerprintOf2 = ({ labels, service, id }) => {
    const label = labels[LABELS.fingerprint];
    if (label !== void 0) return JSON.parse(label);
    return deployed[service]?.ids.includes(id) ? deployed[service].fingerprint : void 0;
  };
  const slots = [];
  const processes = [];
  for (const group of groups) {
    const first = group.find((container) => !isHalfMade(container)) ?? group[0];
    if (!first) continue;
    const condition = conditionOf2(group, fingerprintOf2);
    const { labels, restartPolicy, service: name2 } = first;
    const hasFinished = condition.state === "active" && first.state.Status === "exited";
    if (isSlot(first))
      slots.push({
        ...condition,
        port: Number(labels[LABELS.port]),
        release: labels[LABELS.release],
        startsAtBoot: restartPolicy !== "no"
      });
    else
      processes.push({
        ...condition,
        name: name2,
        fingerprint: fingerprintOf2(first),
        detail: hasFinished ? "and has finished its job" : void 0
      });
  }
  return { slots, processes };
}
function conditionOf2(group, fingerprintOf2) {
  const isMixed = group.some(isHalfMade) || new Set(group.map((container) => JSON.stringify(fingerprintOf2(container)))).size > 1;
  return {
    state: isMixed ? "half replaced" : group.map(stateOf).find((state) => state !== "active") ?? "active",
    restarts: Math.max(...group.map(({ restarts }) => restarts)),
    uptime: Math.min(...group.map(({ uptimeSeconds }) => uptimeSeconds))
  };
}
function stateOf(container) {
  const { Status, ExitCode, Health } = container.state;
  if (Status === "running")
    return Health?.Status === "unhealthy" && !isSlot(container) ? "unhealthy" : "active";
  if (Status !== "exited") return Status;
  if (ExitCode !== 0) return `stopped with exit code ${ExitCode}`;
  const mayBeServer = isByHand(container) || container.labels[LABELS.kind] === "server" || /^(?:always|unless-stopped)$/.test(container.restartPolicy);
  return mayBeServer || container.publishesPorts ? "stopped" : "active";
}

// recipes/http/request.ts
import { CommandError as CommandError3 } from "../index.js";
var ATTEMPT_SECONDS = 5;
var NO_PROGRAM = 127;
var HTTP_CLIENT_PROBE = "{ command -v curl || command -v wget; } >/dev/null || echo lacksHttpClient=yes";
async function requestFromHost(h, request, repeat) {
  const env = { curl_config: curlConfig(request) };
  const options = { ...PROBE, check: false, stopOnError: false, env };
  const { exitCode, stdout, stderr } = await h.exec(curlScript(h, request, repeat), options);
  if (exitCode === NO_PROGRAM) return requestWithWget(h, request, repeat);
  const [, fault = "", status, body = ""] = /^([^]*?)\n?--answer (\d{3})\n([^]*)--end$/.exec(stdout) ?? [];
  if (status === void 0) throw new Error(`The host could not run curl. ${stderr}`);
  return { status: Number(status) || void 0, body, fault };
}
function curlConfig({ headers }) {
  return Object.entries(headers).map(([name2, value]) => `header = "${`${name2}: ${value}`.replace(/["\\]/g, "\\$&")}"
`).join("");
}
function curlScript(h, { url }, repeat) {
  const direct = isLoopback(url) ? "-q --noproxy '*' " : "";
  return `# request ${url}
command -v curl >/dev/null || exit ${NO_PROGRAM}
end=$(($(date +%s) + ${repeat.seconds}))
while :; do
  answer=$(printf %s "$curl_config" | curl ${direct}-sSg -m ${ATTEMPT_SECONDS} -K - -w '%{http_code}' ${h.quote(url)} 2>&1) ||
    answer="\${answer%???}000"
  fault=$(${repeat.faultScript}
  )
  case $answer in ${(repeat.untilStatus ?? ["2??"]).map((status) => `*${status}`).join("|")}) break;; esac
  [ -z "$fault" ] && [ "$(date +%s)" -lt "$end" ] || break
  sleep ${repeat.intervalSeconds} 2>/dev/null || sleep 1
done
body=\${answer%???}
printf '%s\\n--answer %s\\n%s--end' "$fault" "$(printf %s "$answer" | tail -c 3)" "$body"`;
}
function isLoopback(url) {
  return /^https?:\/\/(?:[^/@]*@)?(?:127(?:\.\d+){3}|\[::1\]|(?:[\w.-]+\.)?localhost)(?:[:/?]|$)/i.test(url);
}
async function requestWithWget(h, { url, headers }, { faultScript }) {
  const flags = Object.entries(headers).flatMap(([name2, value]) => ["--header", `${name2}: ${value}`]);
  const direct = isLoopback(url) ? "unset http_proxy https_proxy; " : "";
  const result = await h.exec(`# request ${url}
${direct}wget -S -t 1 -O - ${[...flags, url].map(h.quote).join(" ")}`, {
    ...PROBE,
    check: false,
    timeout: ATTEMPT_SECONDS
  }).catch((error) => {
    if (hasTimedOut(error)) return { exitCode: 1, stdout: "", stderr: "no answer" };
    throw error;
  });
  if (result.exitCode === NO_PROGRAM)
    throw new Error("A health check needs curl or wget on the host. Install one.");
  const fault = faultScript && (await h.exec(faultScript, { ...PROBE, stopOnError: false, check: false })).stdout;
  const status = [...result.stderr.matchAll(/^ +HTTP\/[\d.]+ (\d{3})/gm)].at(-1)?.[1];
  if (status === void 0) return { status, body: result.stderr.trim().split("\n").at(-1) ?? "", fault };
  return { status: Number(status), body: result.stdout, fault };
}
function hasTimedOut(error) {
  return error instanceof CommandError3 && error.durationMs >= ATTEMPT_SECONDS * 1e3;
}

// recipes/app/compose/setup.ts
var PROBE_SCRIPT = `command -v docker >/dev/null || echo lacksDocker=yes
${HTTP_CLIENT_PROBE}
case $(docker version 2>&1) in *'ermission denied'*) echo isDenied=yes;; esac
[ ! -r /etc/os-release ] || (. /etc/os-release; echo "system=$ID \${ID_LIKE:-}"; echo "version=\${VERSION_ID:-}")
if [ -d /run/systemd/system ] && [ "$(systemctl is-enabled docker.service 2>/dev/null)" = disabled ] && [ -z "\${DOCKER_HOST:-}" ]; then echo isDisabled=yes; fi`;
var DOCKER = /* @__PURE__ */ Symbol("the setup of Docker");
var dockerOn = (h) => h.store(DOCKER, () => ({ isOnlyPlanned: false }));
function isDockerOnlyPlanned(h) {
  return dockerOn(h).isOnlyPlanned;
}
async function setUpDocker(h, app2) {
  const login = h.user;
  const found = await readStep(h, "check Docker", `${PROBE_SCRIPT}
${deployDirectoryProbe(h, app2.root)}`);
  const isMissing = found.lacksDocker !== void 0;
  const needsGroup = login !== "root" && (isMissing || found.isDenied !== void 0);
  const check = () => h.step("check the versions of Docker and Compose", () => checkDocker(h, { compose: true }), {
    effect: "check"
  });
  if (!isMissing && !needsGroup) await check();
  const packages = [
    ...isMissing ? dockerPackages(found) : [],
    ...found.lacksHttpClient ? ["curl"] : [],
    ...app2.packages ?? []
  ];
  const installed = packages.length > 0 && (await h.sudo(() => ensurePackages(h, packages))).changed;
  const enables = isMissing || found.isDisabled !== void 0;
  if (enables)
    await changeStep(
      h,
      "start Docker, also at boot",
      () => h.sudo(() => h.$(QUIET)`systemctl enable --now docker.service`)
    );
  if (needsGroup)
    await changeStep(h, `add ${login} to the group docker`, () => h.sudo(() => grantAccess(h, login)));
  if (isMissing || needsGroup) dockerOn(h).isOnlyPlanned = await check() === void 0;
  const created = await ensureDeployDirectory(h, app2.root, found);
  return { changed: installed || enables || needsGroup || created };
}
async function grantAccess(h, login) {
  await h.$(QUIET)`PATH=$PATH:/usr/sbin; usermod -aG docker ${login}
systemd-run --quiet --collect --on-active=1h chown root /run/docker.sock
chown ${login} /run/docker.sock`;
}
function dockerPackages({ system = "", version = "" }) {
  const ids = system.split(" ");
  if (ids.includes("ubuntu") && !(ids[0] === "ubuntu" && parseInt(version) < 22))
    return ["docker.io", "docker-compose-v2", "docker-buildx"];
  if (ids[0] === "debian" && !(parseInt(version) < 13))
    return ["docker.io", "docker-cli", "docker-compose", "docker-buildx"];
  if (ids[0] === "fedora" && !(parseInt(version) < 41)) return ["moby-engine", "docker-compose"];
  throw new Error(
    `Docker is not installed, and the packages of ${`${ids[0] || "this system"} ${version}`.trim()} have no Compose that is new enough. Install Docker's own: https://docs.docker.com/engine/install/`
  );
}

// recipes/app/compose/runtime.ts
function composeRuntime(h, app2) {
  const project = new ComposeProject(h, app2);
  const onHost = (block2) => h.within("/", block2);
  return {
    asManager: onHost,
    setup: () => setUpDocker(h, app2),
    stateScript: () => project.stateScript(),
    parseState: (found, wasRead) => project.parseState(found, wasRead),
    upload: () => project.readCheckout(),
    configure: (release2, env) => onHost(() => project.configure(release2, env)),
    run: (...args) => onHost(() => project.run(...args)),
    startWeb: (release2, port) => onHost(async () => startSlot(h, app2, await project.recordOf(release2), port)),
    // A slot has its restart policy from the start.
    enableWeb: () => Promise.resolve(),
    drainWeb: (port, deadline) => waitUntilIdle(h, port, deadline),
    stopWeb: (port) => onHost(() => project.stopWeb(port)),
    update: (release2, changes) => onHost(() => project.update(release2, changes)),
    undoFirstRelease: () => onHost(() => project.undoFirstRelease()),
    healthTarget: (release2, port) => onHost(async () => findHealthTarget(h, await project.recordOf(release2), port)),
    logs: (request) => onHost(() => showLogs(h, app2, request)),
    prune: () => onHost(() => project.finish()),
    remove: (options) => onHost(() => project.remove(options))
  };
}
var ComposeProject = class {
  constructor(h, app2) {
    this.h = h;
    this.app = app2;
  }
  h;
  app;
  /** Whether the host's state could be read. A task reads it before it configures or runs anything. */
  #wasRead = false;
  #checkout;
  /** The release that this task makes. */
  #prepared;
  #snapshots = [];
  /** The services that were created for a migration. */
  #startedEarly = [];
  /** The services of the new release that have been ready once. */
  #started = [];
  /** The scheduled jobs that are on the host, or that this task has put there. */
  #jobs = /* @__PURE__ */ new Set();
  #records = /* @__PURE__ */ new Map();
  stateScript() {
    const { h, app: app2 } = this;
    if (isDockerOnlyPlanned(h)) return "";
    return `${deployDirectoryProbe(h, app2.root)}
${containersScript(h, app2, this.#prepared?.project.location.project)}
if [ -d /run/systemd/system ]; then
${processUnitsScript(app2)}
fi`;
  }
  parseState(found, wasRead) {
    const { app: app2 } = this;
    this.#wasRead = wasRead;
    const { slots, processes } = parseContainers(app2, found, this.#prepared?.project);
    const jobs = parseProcessUnits(app2, found);
    for (const { name: name2 } of jobs) this.#jobs.add(name2);
    return { notSetUp: findMissingSetup(app2, this.h.user, found), slots, processes: [...processes, ...jobs] };
  }
  async readCheckout() {
    this.#checkout = await readCheckout(this.app);
  }
  async configure(release2, env) {
    const { h, app: app2 } = this;
    if (this.#cannotAsk()) return this.#describeBlindly(release2);
    const prepared = await prepareRelease(h, app2, release2, env, this.#checkout);
    const { record, live, byHand } = prepared;
    this.#prepared = prepared;
    this.#records.set(release2.id, record);
    await changeStep(h, `pin the images, variables and files of release ${release2.id}`, async () => {
      await writeRecord(h, projectRecordPath(app2.root), prepared.project);
      await writeRecord(h, `${release2.folder}/${RELEASE_RECORD}`, record);
      await h.write(`${release2.folder}/${PINNED_FILE}`, formatModel(record.model), { mode: 384 });
      await writeJobFiles(h, app2, { ...release2, record });
      if (!live)
        this.#snapshots = await takeSnapshots(
          h,
          byHand.map(({ id }) => id)
        );
    });
    h.undo(async () => {
      const names = this.#startedEarly.filter((name2) => !live?.services[name2]);
      if (names.length > 0)
        await changeStep(h, `remove ${names.join(", ")}`, () => this.#removeServices(names));
    });
    if (live && record.mounts.some(({ mode }) => mode === "copied"))
      h.undo(() => changeStep(h, "put back the copied files", () => copyFiles(h, app2.root, live.mounts)));
    if (!live && prepared.copies.some(({ copy }) => copy.length > 0))
      h.undo(() => changeStep(h, "put back the copied files", () => undoCopies(h, prepared.copies)));
    return {
      hasWeb: record.web?.runs === "slots",
      processes: [...serviceSpecs(app2, prepared), ...jobSpecs(app2, release2)]
    };
  }
  async run(release2, command, options) {
    const { h, app: app2 } = this;
    if (this.#cannotAsk())
      return h.exec(`docker compose run --rm ${h.quote(command ?? "sh")}`, { ...options, readOnly: false });
    const prepared = this.#prepared;
    const record = prepared?.record ?? await h.step(`read release ${release2.id}`, () => this.recordOf(release2));
    if (prepared)
      await h.step("get the services ready for a command", () => this.#startWhatIsNeeded(prepared));
    return runInImage(h, app2, { ...release2, record }, command, options);
  }
  async update(release2, changes) {
    const { h, app: app2 } = this;
    const jobs = changes.filter(
      ({ name: name2, spec }) => spec ? spec.settings?.at !== void 0 : this.#jobs.has(name2)
    );
    const services = changes.filter((change) => !jobs.includes(change));
    await this.#removeServices(services.filter(({ spec }) => !spec).map(({ name: name2 }) => name2));
    const started = services.filter(({ spec }) => spec).map(({ name: name2 }) => name2);
    if (release2 && started.length > 0) await this.#start(await this.recordOf(release2), started);
    for (const { name: name2, spec } of jobs) if (spec) this.#jobs.add(name2);
    const lines = jobLines(app2, h.user);
    if (jobs.length > 0) await h.sudo(() => updateProcessUnits(h, app2, release2, jobs, lines));
  }
  async stopWeb(port) {
    const { h, app: app2 } = this;
    await stopSlot(h, await this.name(), port);
    await followSlot(
      h,
      this.#prepared?.record ?? await readReleaseRecord(h, { folder: `${app2.root}/current` })
    );
  }
  async undoFirstRelease() {
    const { h } = this;
    await this.#removeJobs();
    const title = this.#snapshots.length > 0 ? "put back the containers that ran before" : "remove the new containers";
    await changeStep(h, title, async () => {
      await waitForGuard(h, this.app.root);
      await restoreContainers(h, await this.name(), this.#snapshots);
    });
  }
  /** Runs when a deploy has passed. */
  async finish() {
    const { h, app: app2 } = this;
    const record = this.#prepared?.record;
    if (!record) return;
    await changeStep(h, "remove the images and files that no release needs", async () => {
      const containers = await readContainers(h, { project: record.location.project });
      for (const name2 of await enableAtBoot(h, record, containers))
        h.warn(
          `The service ${name2} is still running, and has no restart policy. If it is a job, its result is not known: let a service depend on it with service_completed_successfully. If it should be back after a reboot, give it restart: unless-stopped.`
        );
      await pruneUnused(h, app2, record.location.project);
    });
  }
  async remove(options) {
    const { h, app: app2 } = this;
    const units = await h.step(
      "find the jobs",
      () => h.exec(`[ ! -d /run/systemd/system ] || { ${processUnitsScript(app2)}
}`, QUIET),
      { effect: "read" }
    );
    await this.#removeJobs(Boolean(units?.stdout));
    await removeProject(h, app2, options);
  }
  async recordOf(release2) {
    const record = this.#records.get(release2.id) ?? await readReleaseRecord(this.h, release2);
    if (!record)
      throw new Error(
        `Release ${release2.id} was not made from a Compose project, so ${this.app.role} cannot run it. Deploy instead.`
      );
    this.#records.set(release2.id, record);
    return record;
  }
  async name() {
    const record = this.#prepared?.project ?? await readProjectRecord(this.h, this.app.root);
    return record?.location.project ?? this.app.name;
  }
  /** Whether there is no Compose to ask: in a dry run, or in a plan that would first install it. */
  #cannotAsk() {
    return !this.#wasRead || isDockerOnlyPlanned(this.h);
  }
  async #describeBlindly(release2) {
    const { h, app: app2 } = this;
    const files = this.#checkout?.definition.files.join(", ") ?? "the live release";
    await changeStep(
      h,
      `get the images and files of ${app2.container ? "the container" : files}`,
      () => void 0
    );
    const services = app2.container ? Object.keys(app2.workers) : ["the services that have changed"];
    return {
      hasWeb: app2.runsWeb && (app2.proxy ?? app2.container) !== void 0,
      processes: [
        ...services.map((name2) => ({ name: name2, fingerprint: {}, isDependency: false })),
        ...jobSpecs(app2, release2)
      ]
    };
  }
  /** A migration needs its database. One that is running is left as it is, until the release goes live. */
  async #startWhatIsNeeded({ record, dependencies: dependencies2 }) {
    const { h, app: app2 } = this;
    const { project } = record.location;
    const containers = (await readContainers(h, { project })).filter((container) => !isRetired(container));
    const isUp = (name2) => containers.some(
      ({ service, state }) => service === name2 && (state.Status === "running" || record.services[name2]?.kind === "job")
    );
    const wanted = [
      ...dependencies2,
      ...neededBy([...dependencies2], (name2) => record.services[name2]?.needs ?? [])
    ];
    const missing = [...new Set(wanted)].filter(
      (name2) => app2.runsWeb && name2 in record.services && !isUp(name2)
    );
    if (missing.length > 0) {
      this.#startedEarly.push(
        ...missing.filter((name2) => !containers.some(({ service }) => service === name2))
      );
      await changeStep(h, `start ${missing.join(", ")}`, () => startServices(h, app2.root, record, missing));
    }
    if (record.web && !h.dryRun) await copyFilesOf(h, app2.root, record, [record.web.service]);
  }
  /** A service that was ready may crash while later ones start, so the new release's are looked at again. */
  async #start(record, names) {
    await startServices(this.h, this.app.root, record, names);
    if (record !== this.#prepared?.record) return;
    this.#started.push(...names.filter((name2) => record.services[name2]?.kind !== "job"));
    if (this.#started.length > 1) await waitUntilReady(this.h, record, this.#started);
  }
  async #removeServices(services) {
    const { h, app: app2 } = this;
    if (services.length === 0) return;
    const containers = await readContainers(h, { project: await this.name(), services });
    const web = app2.proxy && containers.find(({ service }) => service === this.#prepared?.record.web?.service);
    const { stdout = "" } = web ? await h.$({ ...QUIET, check: false })`docker port ${web.id}` : {};
    const deadline = drainDeadline(app2);
    for (const port of new Set([...stdout.matchAll(/:(\d+)$/gm)].map(([, digits]) => Number(digits))))
      if (!await waitUntilIdle(h, port, deadline)) await cutConnections(h, port);
    await retire(h, containers, { keepVolumes: true });
    if (web) await followSlot(h, this.#prepared?.record);
  }
  async #removeJobs(hasJobs = this.#jobs.size > 0) {
    const { h, app: app2 } = this;
    const script = `${removeProcessUnitsScript(app2)}
systemctl daemon-reload`;
    if (hasJobs)
      await changeStep(
        h,
        `remove the jobs of ${app2.name}`,
        () => h.sudo(() => runOrExplain(h, script, `The jobs of ${app2.name} could not be removed.`))
      );
  }
};
function serviceSpecs(app2, { record, dependencies: dependencies2 }) {
  const { services, model, web } = record;
  return Object.entries(services).filter(
    ([name2]) => (app2.runsWeb || name2 in app2.workers) && (name2 !== web?.service || web.runs === "in place")
  ).filter(([name2]) => replicasOf(model.services[name2] ?? {}) > 0).map(([name2, { fingerprint }]) => ({ name: name2, fingerprint, isDependency: dependencies2.has(name2) }));
}
function findMissingSetup({ root }, login, found) {
  if (found.noDocker)
    return "Docker is not installed on this host. Run the setup task first, which needs sudo, or see https://docs.docker.com/engine/install/";
  if (found.canWrite || found.hasDirectory) return void 0;
  return `${login} cannot write in ${root}. If the project already runs, deploy to the directory that docker compose ls shows. Otherwise run the setup task first, which needs sudo, or on the host: sudo install -d -o ${login} ${root}`;
}

// recipes/runtimes/ranges.ts
function parse2(text) {
  return (/\d+(?:\.\d+)*/.exec(text.replace(/^v?[xX*].*/, ""))?.[0].split(".") ?? []).map(Number);
}
function compare(version, other, length) {
  const differences = Array.from({ length }, (_, index) => (version[index] ?? 0) - (other[index] ?? 0));
  return differences.find(Boolean) ?? 0;
}
function holds(operator, order) {
  const signs = { "<": order < 0, ">": order > 0, "=": order === 0 };
  if (operator === "!=") return order !== 0;
  return Object.entries(signs).some(([sign, isTrue]) => isTrue && operator.includes(sign));
}
function all(results) {
  return results.includes(void 0) ? void 0 : results.every(Boolean);
}
function meetsNpmRange(version, range) {
  const alternatives = range.split("||").map((alternative) => {
    const terms = alternative.replace(/(\S+)\s+-\s+(\S+)/, ">=$1 <=$2").replace(/([<>=~^])\s+/g, "$1").split(/\s+/);
    return all(terms.filter(Boolean).map((term) => meetsNpmTerm(parse2(version), term)));
  });
  return alternatives.includes(true) || all(alternatives);
}
function meetsNpmTerm(version, term) {
  const match = /^([<>]=?|=|~>?|\^|)(v?(?:\d+|[xX*])(?:\.(?:\d+|[xX*])){0,2})(?:[-+][\w.+-]+)?$/.exec(term);
  if (!match) return void 0;
  const [, operator = "", text = ""] = match;
  const limit = parse2(text);
  const order = compare(version, limit, limit.length);
  if (!/[~^]/.test(operator)) return holds(operator || "=", order);
  const fixed = operator === "^" ? limit.findIndex(Boolean) + 1 || limit.length : Math.min(2, limit.length);
  return order >= 0 && compare(version, limit, fixed) === 0;
}
function meetsPythonRange(version, range) {
  const terms = range.replace(/\s/g, "").split(",").filter(Boolean);
  return all(terms.map((term) => meetsPythonTerm(parse2(version), term)));
}
function meetsPythonTerm(version, term) {
  const match = /^([<>]=?|===?|[!~]=)(\d[\w.]*?)(\.\*)?$/.exec(term);
  if (!match) return void 0;
  const [, operator = "", text = "", wildcard] = match;
  const limit = parse2(text);
  const order = compare(version, limit, wildcard ? limit.length : 3);
  if (operator === "~=") return order >= 0 && compare(version, limit, limit.length - 1) === 0;
  return holds(operator, order);
}

// recipes/runtimes/declarations.ts
var DECLARATIONS = [
  { language: "Node", file: "package.json", read: enginesNode, isMet: meetsNpmRange },
  {
    language: "Node",
    file: ".nvmrc",
    read: firstLine,
    isMet: (version, declared) => meetsNpmRange(version, `^${minorOf(declared) ?? majorOfLts(declared) ?? "?"}`)
  },
  {
    language: "Ruby",
    file: ".ruby-version",
    read: firstLine,
    isMet: (version, declared) => meetsNpmRange(version, minorOf(declared.replace(/^ruby-/, "")) ?? "?")
  },
  { language: "Python", file: "pyproject.toml", read: requiresPython, isMet: meetsPythonRange }
];
function enginesNode(content) {
  try {
    const range = JSON.parse(content).engines?.node;
    return typeof range === "string" ? range : void 0;
  } catch {
    return void 0;
  }
}
function firstLine(content) {
  return /^\s*([^\s#]+)/m.exec(content)?.[1];
}
function requiresPython(content) {
  const project = content.split(/^[ \t]*(?=\[[\w[])/m).find((table) => table.startsWith("[project]"));
  return /^\s*requires-python\s*=\s*["']([^"']*)["']/m.exec(project ?? "")?.[1];
}
function minorOf(text) {
  return /^v?(\d+(?:\.\d+)?)/.exec(text)?.[1];
}
function majorOfLts(text) {
  const initial = /^lts\/([a-k])/i.exec(text)?.[1];
  return initial === void 0 ? void 0 : 4 + 2 * "abcdefghijk".indexOf(initial.toLowerCase());
}

// recipes/runtimes/check.ts
var PROGRAMS = {
  Node: "node",
  Ruby: "ruby",
  Python: ".venv/bin/python venv/bin/python python3"
};
var REMEDIES = {
  Node: "Set the app's node option to a version that fits, and the official build is installed for it alone.",
  Ruby: "Install a Ruby that fits, for example with rbenv, and set login-shell so that the app finds it.",
  Python: "Install a Python that fits, and make the app's .venv with it in prepare."
};
var PROBE_FUNCTION = String.raw`probe() {
  file=$1; shift
  [ -f "$file" ] || return 0
  for program; do
    place=$(command -v "$program") || continue
    answer=$("$program" --version 2>&1) || answer="failed: $answer"
    printf '\0%s\0%s\0%s\0' "$file" "$place" "$answer"; tr -d '\000' <"$file"
    return
  done
}`;
async function checkRuntimes(h) {
  const probes = DECLARATIONS.map(({ file, language }) => `probe ${file} ${PROGRAMS[language]}`);
  const check = async () => {
    const { stdout } = await h.exec([PROBE_FUNCTION, ...probes].join("\n"), PROBE);
    const findings = [...stdout.matchAll(/\0([^\0]*)\0([^\0]*)\0([^\0]*)\0([^\0]*)/g)].map(
      ([, file = "", program = "", answer = "", content = ""]) => ({ file, program, answer, content })
    );
    const problems = findProblems(findings);
    if (problems.length > 0) throw new Error(problems.join("\n"));
  };
  await h.step("check the versions that the project declares", check, { effect: "check" });
}
function findProblems(findings) {
  return DECLARATIONS.flatMap((declaration) => {
    const finding = findings.find(({ file }) => file === declaration.file);
    return (finding && findProblem2(declaration, finding)) ?? [];
  });
}
function findProblem2({ language, file, read, isMet }, { content, program, answer }) {
  const declared = read(content.replace(/^\uFEFF/, ""));
  if (declared === void 0) return void 0;
  const hasFailed = answer.startsWith("failed: ");
  const version = /^(?:v|ruby |Python )(\d+\.\d+\.\d+)/m.exec(answer)?.[1];
  if (!hasFailed && (version === void 0 || isMet(version, declared) !== false)) return void 0;
  const actual = hasFailed ? `${program} --version ${answer.replace(/\n.*/s, "")}` : `${program} is ${version}`;
  return `${file} asks for ${language} ${declared}, but on this host ${actual}.
${REMEDIES[language]} If the app does not need that version here, correct ${file}, or keep it out of the release.`;
}

// recipes/app/systemd/account.ts
var commentOf = ({ name: name2 }) => `The app ${name2} of salticid-ci`;
function accountProbe({ user }) {
  if (user === void 0) return "";
  return `echo "account=$(getent passwd ${user})"; echo "namesake=$(getent group ${user})"
command -v setfacl >/dev/null || echo lacksSetfacl=yes`;
}
async function ensureAccount(h, app2, found) {
  const { name: name2, user, root } = app2;
  if (user === void 0) return false;
  if (found.account !== void 0) {
    const comment = found.account.split(":")[4] ?? "";
    if (user === h.user)
      throw new Error(
        `${user} is the login user. Give the app ${name2} an account of its own, or leave user out.`
      );
    if (comment !== commentOf(app2) && (app2.instance !== void 0 || comment.endsWith(" of salticid-ci")))
      throw new Error(
        `The account ${user} belongs to something else. Give the app ${app2.role} another user.`
      );
    return false;
  }
  const group = found.namesake ? ["-g", user] : ["-U"];
  const flags = [
    "-r",
    "-M",
    ...group,
    "-d",
    `${root}/shared`,
    "-s",
    "/usr/sbin/nologin",
    "-c",
    commentOf(app2)
  ];
  await changeStep(
    h,
    `create the account ${user}`,
    () => h.sudo(() => h.$`PATH=$PATH:/usr/sbin useradd ${flags} ${user}`)
  );
  return true;
}
async function grantAccess2(h, app2, login, { folder }) {
  const { name: name2, user, root } = app2;
  if (user === void 0) return;
  const bothMayWrite = h.quote(
    [login, user].map((account) => `u:${account}:rwX,d:u:${account}:rwX`).join(",")
  );
  const sharedFolders = (app2.shared ?? []).map((path) => h.quote(`${folder}/${path.replace(/\/+$/, "")}`));
  const script = `set -e; PATH=$PATH:/usr/sbin; cd ${h.quote(root)}
chmod o-rwx .; setfacl -m u:${user}:rx . releases; [ ! -d ports ] || setfacl -m u:${user}:rx ports
find ${h.quote(folder)} ! -type l \\( ! -perm -o+r -o -type d ! -perm -o+x \\) -exec setfacl -m u:${user}:rX {} +
for new in ${[...sharedFolders, '""'].join(" ")}; do
  if [ -d "$new" ] && [ ! -L "$new" ]; then setfacl -RP -m ${bothMayWrite} "$new"; fi
done
if [ -n "$(find shared/ ! -user ${user} -print -quit)" ]; then
  chown -hR ${user}: shared/
  runuser -u ${user} -- setfacl -RP -m ${bothMayWrite} shared/
fi`;
  const problem = `The account ${user} could not be given its files. Run ${app2.role}.setup. If the file system has no ACLs, leave user out of the app ${name2}.`;
  await h.sudo(() => runOrExplain(h, script, problem));
}
function removeAccountScript(h, app2) {
  if (app2.user === void 0) return "";
  return `if [ "$(getent passwd ${app2.user} | cut -d: -f5)" = ${h.quote(commentOf(app2))} ]; then PATH=$PATH:/usr/sbin userdel ${app2.user}; fi`;
}

// recipes/systemd/linger.ts
var LINGERING = /* @__PURE__ */ Symbol("accounts that this run has made linger");
async function ensureLinger(h, user) {
  const done = h.store(LINGERING, () => /* @__PURE__ */ new Set());
  if (done.has(user)) return { changed: false };
  const { isFine } = await readStep(h, `check that ${user} lingers`, lingerProbe(h, user));
  if (isFine) return { changed: false };
  await changeStep(h, lingerTitle(user), () => h.exec(lingerCommand(h, user)));
  done.add(user);
  return { changed: true };
}
function lingerProbe(h, user) {
  return `if [ -e /var/lib/systemd/linger/${h.quote(user)} ] || ! systemctl is-active --quiet systemd-logind; then echo isFine=yes; fi`;
}
async function ensureOwnLinger(h) {
  const { user } = h;
  const probe = `loginctl show-user -p Linger ${h.quote(user)} 2>/dev/null || true`;
  const { Linger } = await readStep(h, `check that ${user} lingers`, probe);
  if (Linger !== "no") return { changed: false };
  await changeStep(h, lingerTitle(user), async () => {
    const command = lingerCommand(h, user);
    if ((await h.exec(command, { check: false })).ok) return;
    await h.sudo(() => h.exec(command)).catch((cause) => {
      throw new Error(
        `The services of ${user} would stop soon after this run logs out, and ${user} may not change that. Run this once as root: loginctl enable-linger ${user}`,
        { cause }
      );
    });
  });
  return { changed: true };
}
function lingerTitle(user) {
  return `let the services of ${user} outlive a logout`;
}
function lingerCommand(h, user) {
  return `loginctl --no-ask-password enable-linger ${h.quote(user)}`;
}

// recipes/systemd/install.ts
import { UsageError as UsageError21 } from "../index.js";

// recipes/ensure/file.ts
import { posix as posix14 } from "node:path";
import { UsageError as UsageError20 } from "../index.js";

// recipes/ensure/attributes.ts
import { UsageError as UsageError19 } from "../index.js";
var ATTRIBUTE_NAMES = ["mode", "owner", "group"];
function checkAttributes(caller, { mode, owner, group }) {
  if (mode !== void 0 && !(Number.isInteger(mode) && mode >= 0 && mode <= 4095))
    throw new UsageError19(`The mode option of ${caller} is a number such as 0o640.`);
  if ([owner, group].some((name2) => name2 !== void 0 && !isAccountName(name2)))
    throw new UsageError19(`The owner and group options of ${caller} each take one name or numeric ID.`);
}
function isAccountName(name2) {
  return (typeof name2 === "string" || typeof name2 === "number") && /^\w[\w.@-]*\$?$/.test(String(name2));
}
function printAttributes(quotedPath) {
  return `stat -L -c 'attributes=%a %U %u %G %g' ${quotedPath} 2>/dev/null || stat -L -f 'attributes=%Mp%Lp %Su %u %Sg %g' ${quotedPath}`;
}
function differingAttributes(printed, wanted) {
  const [mode = "", owner, uid, group, gid] = printed?.split(" ") ?? [];
  const differs = (name2, ...actual) => name2 !== void 0 && !actual.includes(String(name2));
  return {
    ...differs(wanted.owner, owner, uid) && { owner: wanted.owner },
    ...differs(wanted.group, group, gid) && { group: wanted.group },
    ...wanted.mode !== void 0 && wanted.mode !== parseInt(mode, 8) && { mode: wanted.mode }
  };
}
function describeAttributes(attributes) {
  return Object.entries({ ...attributes, mode: attributes.mode?.toString(8) }).flatMap(([name2, value]) => value === void 0 ? [] : `${name2} ${value}`).join(", ");
}
async function setAttributes(h, path, { mode, owner, group }) {
  if (owner !== void 0) await h.$`chown ${owner} ${path}`;
  if (group !== void 0) await h.$`chgrp ${group} ${path}`;
  if (mode !== void 0) await h.chmod(path, mode);
}

// recipes/ensure/file.ts
async function ensureFile(h, path, content, options = {}) {
  checkFileArguments(content, options);
  const { mode, validate } = options;
  const file = await h.expandPath(path);
  const { attributes, same, obstacle } = await readStep(h, `check ${path}`, inspectScript2(h, file), content);
  if (obstacle) throw new Error(`${file} exists, but is not a regular file. Move it away first.`);
  const differing = differingAttributes(attributes, options);
  const give = async (wanted, toSet = wanted) => {
    const description = describeAttributes(wanted);
    if (description) await changeStep(h, `give ${path} ${description}`, () => setAttributes(h, file, toSet));
  };
  if (same) {
    await give(differing, { ...differing, mode });
    return { changed: Object.keys(differing).length > 0 };
  }
  await h.step(`write ${path}`, async () => {
    if (validate !== void 0)
      await changeStep(h, `validate the new ${path}`, () => validateContent(h, file, content, validate));
    const ownership = { ...differing, mode: void 0 };
    if (attributes) await give(ownership);
    await h.write(file, content, { mode });
    if (!attributes) await give(ownership, differing);
  });
  return { changed: true };
}
function checkFileArguments(content, options) {
  if (typeof content !== "string" && !(content instanceof Uint8Array))
    throw new UsageError20("ensureFile takes h, a path, and then the content as text or bytes.");
  checkOptionNames("ensureFile", options, [...ATTRIBUTE_NAMES, "validate"]);
  checkAttributes("ensureFile", options);
  const { validate } = options;
  if (validate !== void 0 && (typeof validate !== "string" || validate.trim() === ""))
    throw new UsageError20("The validate option of ensureFile is a command, such as 'visudo -cf %s'.");
}
function inspectScript2(h, file) {
  const quoted = h.quote(file);
  return `if [ -f ${quoted} ]; then
  ${printAttributes(quoted)}
  if command -v cmp >/dev/null; then cmp -s - ${quoted}; else sum=$(sha256sum) && [ "$sum" = "$(sha256sum < ${quoted})" ]; fi && echo same=yes
elif [ -e ${quoted} ]; then echo obstacle=yes; fi
cat >/dev/null`;
}
function validateContent(h, file, content, validate) {
  const command = validate.includes("%s") ? validate.replaceAll("%s", '"$copy"') : `${validate.trim()} "$copy"`;
  const script = `# validate the new file
folder=${h.quote(posix14.dirname(file))}; [ -d "$folder" ] || folder=\${TMPDIR:-/tmp}
copy=$folder/.salticid-$$-${h.quote(posix14.basename(file))}
trap 'rm -f "$copy"' EXIT
(umask 077; set -C; cat > "$copy")
PATH=$PATH:/usr/sbin:/sbin
(${command}
)`;
  const problem = `The new ${file} did not pass validation, so nothing was changed. Correct it, and run this again.`;
  return runOrExplain(h, script, problem, content);
}

// recipes/systemd/unit.ts
function systemctl({ isUserUnit }) {
  return isUserUnit ? "systemctl --user" : "systemctl";
}
function journalCommand(h, units, lines) {
  const flags = units.map(({ name: name2, isUserUnit }) => `${isUserUnit ? "--user-unit" : "-u"} ${h.quote(name2)}`);
  return `journalctl --no-pager -n ${lines} ${flags.join(" ")}`;
}

// recipes/systemd/install.ts
var UNIT_TYPES = /\.(?:service|socket|timer|path|mount|automount|swap|target|slice)$/;
var PROBLEMS = "[ (][Ii]gnor(ing|ed)|Unknown (key|lvalue|section)|Failed to parse|Invalid|Missing|outside of section|Refusing|bad unit file|fatal";
var HARMLESS = "unknown escape sequences";
async function installUnit(h, unit, text) {
  if (typeof text !== "string" || !/^\s*\[\w+\]/m.test(text))
    throw new UsageError21("install takes the text of a unit file, such as '[Service]\\nExecStart=\u2026'.");
  if (!/^\w[\w:.@\\-]*$/.test(unit.name))
    throw new UsageError21(`"${unit.name}" cannot name a unit file. Use letters, digits, dots and dashes.`);
  const file = UNIT_TYPES.test(unit.name) ? unit.name : `${unit.name}.service`;
  const folder = unit.isUserUnit ? "~/.config/systemd/user" : "/etc/systemd/system";
  const [control, quoted] = [systemctl(unit), h.quote(file)];
  const isTemplate = file.includes("@.");
  const account = unit.isUserUnit ? void 0 : /^\s*User\s*=\s*(\S+)/m.exec(text)?.[1];
  const readState = () => readStep(
    h,
    `check ${file}`,
    `${control} show -p NeedDaemonReload ${h.quote(file.replace("@.", "@*."))} | sed -n 's/^NeedDaemonReload=yes$/stale=yes/p'
echo "enabled=$(${control} is-enabled ${quoted} 2>/dev/null)"; echo "login=\${SUDO_USER:-}"
${account === void 0 ? "" : lingerProbe(h, account)}`
  );
  const [{ changed }, stateBefore] = await Promise.all([
    ensureFile(h, `${folder}/${file}`, text, { validate: verifyScript(h, unit, file) }),
    readState()
  ]);
  const state = changed ? await readState() : stateBefore;
  const needsReload = changed || state.stale !== void 0;
  const needsEnabling = !isTemplate && /^\s*\[Install\]/m.test(text) && (state.enabled ?? "disabled") === "disabled";
  if (needsReload) await changeStep(h, `load ${file}`, () => h.exec(`${control} daemon-reload`));
  if (needsEnabling) await changeStep(h, `enable ${file}`, () => h.exec(`${control} enable ${quoted}`));
  const isAtRisk = account !== void 0 && account === state.login && !state.isFine;
  const linger = unit.isUserUnit ? await ensureOwnLinger(h) : isAtRisk && await ensureLinger(h, account);
  return { changed: needsReload || needsEnabling || linger && linger.changed };
}
function verifyScript(h, { isUserUnit }, file) {
  const name2 = h.quote(file.replace("@.", "@1."));
  return `scratch=$(mktemp -d); trap 'rm -rf "$scratch"' EXIT; cp %s "$scratch"/${name2}
output=$(XDG_RUNTIME_DIR=\${XDG_RUNTIME_DIR:-$scratch} LC_ALL=C systemd-analyze ${isUserUnit ? "--user " : ""}--man=no verify "$scratch"/${name2} 2>&1) ||
  case $?:$output in 12[67]:* | *'Failed to initialize manager'*) echo "$output"; exit 1;; esac
problems=$(echo "$output" | grep -F ${name2} | grep -E '${PROBLEMS}' | grep -v '${HARMLESS}') || [ $? = 1 ]
[ -z "$problems" ] || { echo "$problems" | sed "s|$scratch/||"; exit 1; }`;
}

// recipes/systemd/logs.ts
import { UsageError as UsageError22 } from "../index.js";
async function showLogs2(h, units, options) {
  checkOptionNames("logs", options, ["lines", "follow"]);
  const { lines = 100, follow = false } = options;
  if (!Number.isInteger(lines) || lines < 0)
    throw new UsageError22("The lines option of logs is a whole number, such as 100.");
  const command = journalCommand(h, units, lines);
  return follow ? h.exec(`${command} --follow`, { capture: false }) : h.exec(command, { readOnly: true });
}

// recipes/systemd/started-services.ts
var STARTED = /* @__PURE__ */ Symbol("started services");
var servicesOn = (h) => h.store(STARTED, () => /* @__PURE__ */ new Map());
var unitKey = (unit) => `${systemctl(unit)} ${unit.name}`;
async function startAndRemember(h, unit, script) {
  const withState = await h.exec(`${script}
${stateCommand(h, unit)}`, { pty: false });
  const result = { ...withState, stdout: withState.stdout.replace(/\n?^\w+=.*/gm, "") };
  const { Type, NRestarts = 0, InactiveExitTimestamp = "" } = parseValues(withState.stdout);
  if (Type === "oneshot") return { result, service: void 0 };
  const since = /[\d-]+ [\d:]+/.exec(InactiveExitTimestamp)?.[0];
  const service = { ...unit, startedBy: h.user, restarts: Number(NRestarts), since };
  servicesOn(h).set(unitKey(unit), service);
  return { result, service };
}
function forgetStart(h, unit) {
  servicesOn(h).delete(unitKey(unit));
}
function startedServices(h) {
  return [...servicesOn(h).values()];
}
async function findCrash(h, service, { mustBeActive = false } = {}) {
  const { ActiveState, SubState, NRestarts } = await h.sudo(
    service.startedBy,
    () => probeValues(h, stateCommand(h, service))
  );
  const hasCrashed = Number(NRestarts) > service.restarts || SubState === "auto-restart" || ActiveState === "failed" || mustBeActive && (ActiveState === "inactive" || ActiveState === "deactivating");
  if (!hasCrashed) return void 0;
  forgetStart(h, service);
  return new Error(
    `The service ${service.name} exited after it was started. Correct what its journal shows.
${await readJournal(h, service)}`
  );
}
async function readJournal(h, service) {
  const since = service.since === void 0 ? "" : ` --since ${h.quote(service.since)}`;
  const { stdout, stderr } = await h.sudo(
    service.startedBy,
    () => h.exec(journalCommand(h, [service], LOG_LINES) + since, { ...PROBE, check: false })
  );
  return stdout || stderr;
}
function stateCommand(h, unit) {
  return `${systemctl(unit)} show -p Type -p ActiveState -p SubState -p NRestarts -p InactiveExitTimestamp ${h.quote(unit.name)}`;
}

// recipes/systemd/service.ts
var NOT_RUN = { stdout: "", stderr: "", exitCode: 0, signal: null, ok: true, durationMs: 0 };
function systemd(h, name2, options = {}) {
  checkOptionNames("systemd", options, ["user", "watch"]);
  const unit = { name: name2, isUserUnit: Boolean(options.user) };
  const command = (verb) => `${systemctl(unit)} ${verb} ${h.quote(name2)}`;
  const withJournal = (action) => withLogOnFailure(action, journalCommand(h, [unit], LOG_LINES));
  const change = async (verb, block2) => {
    forgetStart(h, unit);
    return await changeStep(h, `${verb} ${name2}`, block2) ?? NOT_RUN;
  };
  const runAndWatch = (verb) => () => change(verb, async () => {
    if (unit.isUserUnit) await ensureOwnLinger(h);
    const reset = verb === "reload" ? "" : `${command("reset-failed")} 2>/dev/null || true
`;
    const isOneshot = `[ "$(${command("show -p Type")})" = Type=oneshot ]`;
    const action = withJournal(`${command(verb)} && { ${isOneshot} || ${command("is-active")}; }`);
    const { result, service } = await startAndRemember(h, unit, reset + action);
    if (!service) return result;
    await h.sleep(options.watch ?? "1s");
    const crash = await findCrash(h, service, { mustBeActive: true });
    if (crash) throw crash;
    return result;
  });
  return {
    install: (unitText) => installUnit(h, unit, unitText),
    logs: (logsOptions = {}) => showLogs2(h, [unit], logsOptions),
    start: runAndWatch("start"),
    restart: runAndWatch("restart"),
    reload: runAndWatch("reload"),
    stop: () => change("stop", () => h.exec(withJournal(command("stop")))),
    isActive: () => h.test({ readOnly: true })`${[...systemctl(unit).split(" "), "is-active", "--quiet", name2]}`
  };
}

// recipes/app/systemd/setup.ts
async function setUpProcesses(h, app2) {
  const { root, user = h.user } = app2;
  const unitText = webUnitText(app2, user);
  const [own, asRoot] = await Promise.all([
    readStep(h, "check the programs", programsProbe(h, app2)),
    h.sudo(() => readStep(h, "check the units", `${unitsProbe(h, app2, unitText)}
${lingerProbe(h, user)}`))
  ]);
  const found = { ...own, ...asRoot };
  checkForConflicts(app2, found);
  const changes = [
    (await h.sudo(() => ensurePackages(h, packagesFor(app2, found)))).changed,
    await ensureDeployDirectory(h, root, found),
    await ensureAccount(h, app2, found),
    app2.node !== void 0 && !found.hasNode && (await ensureNode(h, root, app2.node)).changed,
    // The app's own account never logs in, so no logout can harm it.
    app2.user === void 0 && !found.isFine && (await h.sudo(() => ensureLinger(h, user))).changed,
    app2.runsWeb && !found.hasUnit && (await installWebUnit(h, app2, unitText, found)).changed
  ];
  return { changed: changes.includes(true) };
}
async function installWebUnit(h, app2, text, found) {
  const { name: name2, root, user } = app2;
  const login = h.user;
  if (user !== void 0 && found.runningPort !== void 0) {
    const live = { id: "", folder: `${root}/ports/${found.runningPort}/` };
    await changeStep(h, `let ${user} read the live release`, () => grantAccess2(h, app2, login, live));
  }
  return h.sudo(() => systemd(h, `${name2}@`).install(text));
}
function packagesFor(app2, found) {
  const { packages, start = "", workers, schedule, git: git3, node } = app2;
  const commands = [
    start,
    ...Object.values(workers).map((worker) => worker.start),
    ...Object.values(schedule).map((job) => job.run)
  ];
  const runsNode = commands.some((command) => /^\s*(?:exec\s+)?(?:node|npm|npx)\s/.test(command));
  const wanted = packages ?? (runsNode && !found.node && node === void 0 ? ["nodejs", "npm"] : []);
  return [
    ...wanted,
    ...found.lacksHttpClient ? ["curl"] : [],
    ...git3 && found.lacksGit ? ["git"] : [],
    ...found.lacksSetfacl ? ["acl"] : []
  ];
}
function programsProbe(h, app2) {
  return `echo "node=$(command -v node)"; command -v git >/dev/null || echo lacksGit=yes
${HTTP_CLIENT_PROBE}
${accountProbe(app2)}
${app2.node === void 0 ? "" : nodeProbe(h, app2.root, app2.node)}
${deployDirectoryProbe(h, app2.root)}`;
}
function unitsProbe(h, app2, unitText) {
  const { name: name2, ports } = app2;
  const ownFile = `${UNIT_DIR}/${webUnit(app2, "")}`;
  return `[ -d /run/systemd/system ] || { echo noSystemd=yes; exit 0; }
echo "unitFile=$(systemctl cat ${webUnit(app2, "")} 2>/dev/null | sed -n '1s/^# //p')"
ports=$(sed -n '1s/^${PORTS_PREFIX}//p' ${ownFile} 2>/dev/null || true); echo "ports=$ports"
for port in $ports; do if systemctl is-active --quiet ${name2}@$port; then echo "runningPort=$port"; fi; done
echo "rival=$(grep -Els '^${PORTS_PREFIX}([0-9]+ )?(${ports.join("|")})( |$)' ${UNIT_DIR}/*@.service | grep -vxF ${ownFile})"
if [ "$(cat ${ownFile} 2>/dev/null)" = ${h.quote(unitText.trimEnd())} ] &&
  [ -z "$(systemctl show -p NeedDaemonReload '${name2}@*.service' | grep =yes)" ]; then echo hasUnit=yes; fi`;
}
function checkForConflicts(app2, { noSystemd, unitFile, ports, runningPort, rival }) {
  const { name: name2 } = app2;
  if (noSystemd)
    throw new Error(`The app ${name2} needs systemd, which this host does not run. Use release instead.`);
  if (!app2.runsWeb) return;
  if (unitFile && !ports)
    throw new Error(`The unit ${unitFile} belongs to something else. Give the app ${name2} another name.`);
  if (rival)
    throw new Error(
      `The app of ${rival} has one of the ports ${app2.ports.join(" and ")}. Give ${name2} other ports.`
    );
  if (runningPort && ports !== app2.ports.join(" "))
    throw new Error(
      `${name2} is running on port ${runningPort}, and its ports cannot change without a gap. Stop it, and then set up and deploy:
sudo systemctl disable --now ${name2}@${runningPort}`
    );
}

// recipes/app/systemd/web-slots.ts
var QUICK_STOP_SECONDS = 2;
function slotsScript(h, app2) {
  const links = app2.ports.map((port) => {
    const link = h.quote(`${app2.root}/ports/${port}`);
    return `if [ -d ${link} ]; then link=$(readlink ${link}); echo "release${port}=\${link##*/}"; fi`;
  });
  return [...links, unitStateScript("slots", app2.ports.map((port) => webUnit(app2, port)).join(" "))].join(
    "\n"
  );
}
function parseSlots(app2, found) {
  const units = unitsIn(found, "slots");
  return app2.ports.map((port) => {
    const unit = units.get(webUnit(app2, port));
    return {
      port,
      release: found[`release${port}`],
      startsAtBoot: unit?.UnitFileState === "enabled",
      ...conditionOf(found, unit)
    };
  });
}
async function startSlot2(h, app2, { folder }, port) {
  const unit = webUnit(app2, port);
  const ports = h.quote(`${app2.root}/ports`);
  const script = `systemctl stop ${unit}; systemctl reset-failed ${unit} 2>/dev/null || true
${demandFreePort(app2, port)}
[ -d ${ports} ] || { mkdir -m 755 ${ports}; chown --reference=${h.quote(app2.root)} ${ports}; }
ln -sfn ${h.quote(folder)} ${ports}/${port}
since=$(${PRINT_TIME})
systemctl start ${unit} || { journalctl --no-pager -n ${LOG_LINES} -u ${unit} --since "$since"; exit 1; }
echo "$since"`;
  const { ok, stdout, stderr } = await h.exec(script, { ...QUIET, check: false });
  if (!ok) throw new Error([`${unit} was not started.`, stdout, stderr].filter(Boolean).join("\n"));
  return { restarts: 0, since: stdout };
}
async function enableSlot(h, app2, port) {
  const { stdout } = await h.exec(
    `systemctl enable --quiet --no-reload ${webUnit(app2, port)}
${listListeners(port)}`,
    QUIET
  );
  const open2 = parseListeners(stdout).find(({ isLoopback: isLoopback2 }) => !isLoopback2);
  if (open2 && app2.proxy)
    h.warn(
      `${app2.name} listens on ${open2.address}:${port}, so it can be reached past its proxy unless a firewall stops that. Make it listen on 127.0.0.1.`
    );
}
async function drainSlot(h, app2, port, deadline) {
  const stop = stopScript(webUnit(app2, port), `timeout --foreground ${QUICK_STOP_SECONDS} `);
  const tryToStop = `if { ${stop}; } >/dev/null 2>&1; then echo stopped; fi`;
  const output = await runWhenIdle(h, port, deadline, tryToStop);
  return output === void 0 ? "busy" : output === "" ? "idle" : "stopped";
}
function stopSlot2(h, app2, port) {
  const unit = webUnit(app2, port);
  return runOrExplain(h, stopScript(unit), `${unit} was not stopped.`);
}
function stopScript(unit, limit = "") {
  return `systemctl disable --quiet --no-reload ${unit} && ${limit}systemctl stop ${unit} && { systemctl reset-failed ${unit} 2>/dev/null || true; }`;
}
function slotHealthTarget(h, app2, port, { restarts, since }) {
  const unit = webUnit(app2, port);
  const sockets = `$(for file in $(grep -ls '/${unit}$' /proc/[0-9]*/cgroup); do ls -l "\${file%cgroup}fd" 2>/dev/null; done | sed -n 's/.*socket:\\[\\([0-9]*\\)]$/ \\1 /p')`;
  const faultScript = `listeners=$(${listListeners(port)} | awk '{ print $10 }'); own=; [ -z "$listeners" ] || own=${sockets}
other=; for inode in $listeners; do case $own in (*" $inode "*) other=; break;; (*) other=$inode;; esac; done
if ${hasCrashedScript(unit, restarts)}; then echo 'The service ${unit} exited after it was started. Correct what its journal shows.'
elif [ -n "$other" ] && ! find /proc/[0-9]*/fd -lname "socket:\\[$other]" 2>/dev/null | sed 's|fd/.*|cgroup|' | xargs -r cat | grep -E 'docker|libpod|podman' >/dev/null &&
  ${listListeners(port)} | grep " $other " >/dev/null; then
  echo 'Another program listens on port ${port}. Stop it, or give the app ${app2.name} other ports.'
fi`;
  const explain2 = async () => {
    const script = `own=${sockets}
${listListeners()} | while read -r line; do set -- $line; case $own in *" \${10} "*) echo "$line";; esac; done; echo ---
journalctl --no-pager -n ${LOG_LINES} -u ${unit}${since ? ` --since ${h.quote(since)}` : ""} 2>&1`;
    const { stdout } = await h.exec(script, { ...PROBE, check: false, stopOnError: false });
    const [, table = "", journal = ""] = /^([^]*?)---\n?([^]*)$/.exec(stdout) ?? [];
    const places = parseListeners(table).map((listener) => `${listener.address}:${listener.port}`);
    const isReachable = ["127.0.0.1", "0.0.0.0", "[::]"].some(
      (address) => places.includes(`${address}:${port}`)
    );
    const where = `The service listens on ${places.join(" and ")}. Make it listen on 127.0.0.1, on the port in $PORT.
`;
    return `${places.length > 0 && !isReachable ? where : ""}The journal of ${unit}:
${journal}`;
  };
  return { origin: `http://127.0.0.1:${port}`, faultScript, explain: explain2 };
}

// recipes/app/systemd/runtime.ts
function systemdRuntime(h, app2) {
  const login = h.user;
  let path;
  const starts = /* @__PURE__ */ new Map();
  const stopped = /* @__PURE__ */ new Set();
  const lines = ({ folder }, process2) => commandLines(app2, app2.user ?? login, escapePath(folder), startFileOf(process2));
  const grant = (release2) => grantAccess2(h, app2, login, release2);
  return {
    asManager: (block2) => h.sudo(block2),
    setup: () => setUpProcesses(h, app2),
    stateScript: () => [setUpScript(h, app2), slotsScript(h, app2), processUnitsScript(app2)].join("\n"),
    parseState: (found) => {
      const slots = parseSlots(app2, found);
      for (const { port, restarts } of slots) starts.set(port, { restarts });
      return { notSetUp: findMissingSetup2(app2, found), slots, processes: parseProcessUnits(app2, found) };
    },
    upload: async () => {
      const { source, exclude = [] } = app2;
      if (source !== void 0) await h.upload(source, ".", { exclude: [".git", exclude].flat() });
    },
    configure: async (release2, env) => {
      path = await writeStartFiles(h, app2, release2, env);
      return { hasWeb: app2.runsWeb, processes: [...workerSpecs(app2, release2), ...jobSpecs(app2, release2)] };
    },
    toolsEnv: () => app2.node === void 0 || path === void 0 ? {} : { PATH: path },
    checkRelease: () => checkRuntimes(h),
    run: async (release2, command, options) => {
      if (app2.user !== void 0)
        await changeStep(h, `let ${app2.user} read release ${release2.id}`, () => grant(release2));
      return runInRelease(h, app2, release2, command, options);
    },
    startWeb: async (release2, port) => {
      stopped.delete(port);
      await grant(release2);
      starts.set(port, await h.sudo(() => startSlot2(h, app2, release2, port)));
    },
    enableWeb: (port) => h.sudo(() => enableSlot(h, app2, port)),
    drainWeb: async (port, deadline) => {
      const outcome = await h.sudo(() => drainSlot(h, app2, port, deadline));
      if (outcome === "stopped") stopped.add(port);
      return outcome !== "busy";
    },
    stopWeb: async (port) => {
      if (!stopped.delete(port)) await h.sudo(() => stopSlot2(h, app2, port));
    },
    update: async (release2, changes) => {
      if (release2 && changes.some(({ spec }) => spec)) await grant(release2);
      await h.sudo(() => updateProcessUnits(h, app2, release2, changes, lines));
    },
    healthTarget: (_, port) => Promise.resolve(
      port === void 0 ? void 0 : slotHealthTarget(h, app2, port, starts.get(port) ?? { restarts: 0 })
    ),
    logs: (request) => {
      const { process: process2 } = request;
      const web = process2 === void 0 || process2 === "web" ? app2.ports.map((port) => webUnit(app2, port)) : [];
      const named2 = [...Object.keys(app2.workers), ...Object.keys(app2.schedule)];
      const others = process2 === void 0 ? named2 : process2 === "web" ? [] : [process2];
      const units = [...web, ...others.flatMap((name2) => processUnitPatterns(app2, name2))];
      return h.sudo(() => showJournal(h, units.length > 0 ? units : processUnitPatterns(app2), request));
    },
    remove: async ({ deleteData }) => {
      const script = removeScript2(h, app2, deleteData);
      await changeStep(
        h,
        `remove the units of ${app2.name}`,
        () => h.sudo(() => runOrExplain(h, script, `The units of ${app2.name} could not be removed.`))
      );
    }
  };
}
function setUpScript(h, app2) {
  const unit = `${UNIT_DIR}/${webUnit(app2, "")}`;
  return `[ -d /run/systemd/system ] || exit 0
[ ! -f ${unit} ] || sed -n -e '1s/^/header=/p' -e 's/^User=/unitUser=/p' -e 's/^WorkingDirectory=/unitDirectory=&/p' ${unit}
[ ! -d ${h.quote(app2.root)} ] || echo hasRoot=yes
${app2.user === void 0 ? "" : `echo "account=$(getent passwd ${app2.user})"`}`;
}
function findMissingSetup2(app2, found) {
  const { name: name2, role: role2, root, ports, user, runsWeb } = app2;
  const notSetUp = (what) => `${name2} is not set up on this host${what}. Run ${role2}.setup first.`;
  if (runsWeb && found.header !== PORTS_PREFIX + ports.join(" "))
    return notSetUp(` for the ports ${ports.join(" and ")}`);
  if (runsWeb && found.unitDirectory !== webDirectoryLine(app2)) return notSetUp(` for the path ${root}`);
  if (user !== void 0 && (!found.account || runsWeb && found.unitUser !== user))
    return notSetUp(` for the user ${user}`);
  return runsWeb || found.hasRoot ? void 0 : notSetUp("");
}
function removeScript2(h, app2, deleteData) {
  const template = `${UNIT_DIR}/${webUnit(app2, "")}`;
  return `[ -d /run/systemd/system ] || exit 0
ports=$(sed -n '1s/^${PORTS_PREFIX}//p' ${template} 2>/dev/null || true)
for port in $ports; do
  unit=${app2.name}@$port.service
  systemctl disable --quiet --no-reload $unit; systemctl stop $unit; systemctl reset-failed $unit 2>/dev/null || true
done
${removeProcessUnitsScript(app2)}
[ -z "$ports" ] || rm -f ${template}
systemctl daemon-reload
${deleteData ? removeAccountScript(h, app2) : ""}`;
}

// recipes/app/choose-runtime.ts
function createAppContext(h, app2) {
  return { h, app: app2, runtime: (usesContainers(app2) ? composeRuntime : systemdRuntime)(h, app2) };
}

// recipes/app/resolve-app.ts
import { UsageError as UsageError23 } from "../index.js";

// recipes/app/claims.ts
import { createHash as createHash6 } from "node:crypto";
var INSTANCE_FILE = ".salticid-instance";
var PORTS_DIR = "/etc/salticid/.ports";
var AUTO_PORTS = { first: 2e4, count: 1e4 };
var MAX_PORT_ATTEMPTS = 50;
var DEFAULT_MAX_INSTANCES = 10;
var CLAIMS = /* @__PURE__ */ Symbol("claims");
var known = (h) => h.store(CLAIMS, () => /* @__PURE__ */ new Map());
async function findClaims(h, app2, isAuto) {
  const remembered = known(h).get(app2.name);
  if (remembered) return remembered;
  const answer = await tryReadStep(h, `find ${app2.name}`, claimsProbe(h, app2));
  const found = answer ?? {};
  const hasName = app2.instance === void 0 || found.marker === markerOf(app2);
  if (!hasName && found.other)
    throw new Error(
      `${found.other} is not of an instance of ${app2.role}, so nothing was changed. Give the instance ${app2.instance} another name.`
    );
  const own = portsIn(found.unitPorts ?? found.reserved);
  const [first = 0, second = 0] = [...own, ...freePorts(h, app2, found)];
  const claims = {
    ports: isAuto ? [first, second] : void 0,
    hasPorts: !isAuto || own.length >= 2,
    hasName,
    wasRead: answer !== void 0,
    found
  };
  known(h).set(app2.name, claims);
  return claims;
}
async function makeClaims(h, app2) {
  const { claims: before } = app2;
  if (!before || before.hasName && before.hasPorts) return app2;
  if (!before.hasName) await claimName(h, app2, before.found);
  const reserve = () => claimPorts(h, app2, before);
  const reserved = before.hasPorts ? void 0 : await changeStep(h, "reserve two ports", reserve);
  const claims = { ...before, ports: reserved ?? before.ports, hasName: true, hasPorts: true };
  known(h).set(app2.name, claims);
  return { ...app2, claims, ports: claims.ports ?? app2.ports };
}
async function noteUrl(h, app2, url) {
  if (app2.instance === void 0 || !app2.claims || app2.claims.found.url === url) return;
  const content = [markerOf(app2), url ?? ""].join("\n");
  await changeStep(
    h,
    `note the address of ${app2.name}`,
    () => h.write(`${app2.root}/${INSTANCE_FILE}`, `${content}
`)
  );
  app2.claims.found.url = url;
}
async function dropClaims(h, app2) {
  known(h).delete(app2.name);
  if (!app2.claims?.ports) return;
  const script = `${forOwnPorts(app2, 'rm -f "$link"')}
rmdir ${PORTS_DIR} /etc/salticid 2>/dev/null || true`;
  await changeStep(h, `free the ports of ${app2.name}`, () => h.sudo(() => h.exec(script)));
}
function markerOf({ role: role2, instance }) {
  return `instance ${instance ?? ""} of ${role2}`;
}
function claimsProbe(h, app2) {
  const [root, unit] = [h.quote(app2.root), `${UNIT_DIR}/${app2.name}@.service`];
  return `if [ -f ${root}/${INSTANCE_FILE} ]; then sed -e '1s/^/marker=/' -e '2s/^/url=/' ${root}/${INSTANCE_FILE}
elif [ -e ${root} ] && [ -n "$(find ${root}/ ! -type d 2>&1 | sed -n 1p)" ]; then echo other=${root}; fi
[ ! -f ${root}/${INSTANCE_FILE} ] || echo other=${root}
for path in ${unit} /etc/salticid/${app2.name}; do [ ! -e $path ] || echo "other=$path"; done
[ ! -f ${unit} ] || echo "unitPorts=$(sed -n '1s/^${PORTS_PREFIX}//p' ${unit})"
echo "reserved=$(${forOwnPorts(app2, 'printf "%s " "${link##*/}"')})"
echo "taken=$({ ls ${PORTS_DIR}; sed -n 's/^${PORTS_PREFIX}//p' ${UNIT_DIR}/*@.service; true; } 2>/dev/null | tr '\\n' ' ' || true)"
echo "listeners=$(${listListeners()} | cut -c 1-50 | tr '\\n' '|')"
${deployDirectoryProbe(h, app2.root)}`;
}
function forOwnPorts({ name: name2 }, command) {
  return `for link in ${PORTS_DIR}/*; do if [ -L "$link" ] && [ "$(readlink "$link")" = ${name2} ]; then ${command}; fi; done`;
}
function portsIn(text = "") {
  return (text.match(/\d+/g) ?? []).map(Number);
}
function freePorts(h, { name: name2 }, { taken, listeners = "" }) {
  const listening = parseListeners(listeners.replaceAll("|", "\n")).map(({ port }) => port);
  const used = /* @__PURE__ */ new Set([...portsIn(taken), ...listening]);
  const { first, count } = AUTO_PORTS;
  const start = createHash6("sha256").update(`${h.name} ${name2}`).digest().readUInt16BE();
  const all2 = Array.from({ length: count }, (_, index) => first + (start + index) % count);
  return all2.filter((port) => !used.has(port)).slice(0, MAX_PORT_ATTEMPTS);
}
async function claimPorts(h, app2, { found }) {
  const count = `$(${forOwnPorts(app2, "echo")} | wc -l)`;
  const script = `umask 022; mkdir -p ${PORTS_DIR}
for port in ${freePorts(h, app2, found).join(" ")}; do
  [ ${count} -lt 2 ] || break
  ln -s ${app2.name} ${PORTS_DIR}/$port 2>/dev/null || true
done
${forOwnPorts(app2, 'echo "${link##*/}"')}`;
  const { stdout } = await h.sudo(() => h.exec(script, QUIET));
  const [first, second] = portsIn(stdout);
  if (first !== void 0 && second !== void 0) return [first, second];
  throw new Error(`No ports could be reserved in ${PORTS_DIR}. Check the free disk space, or set ports.`);
}
async function claimName(h, app2, found) {
  const { role: role2, root, instance = "", maxInstances = DEFAULT_MAX_INSTANCES } = app2;
  const base = h.quote(root.slice(0, -instance.length));
  const script = `echo ${h.quote(markerOf(app2))} >${h.quote(`${root}/${INSTANCE_FILE}`)}
[ "$(grep -lx 'instance .* of ${role2}' ${base}*/${INSTANCE_FILE} | wc -l)" -le ${maxInstances} ] || echo full`;
  await ensureDeployDirectory(h, root, found);
  await changeStep(h, `register the instance ${instance}`, async () => {
    if ((await h.exec(script, QUIET)).stdout !== "full") return;
    const undo = () => runOrExplain(
      h,
      `cd ${h.quote(root)}; rm ${INSTANCE_FILE}; rmdir shared "$PWD"`,
      `${root} was not removed.`
    );
    await (found.canWrite ? undo() : h.sudo(undo));
    throw new Error(
      `This host has ${maxInstances} instances of ${role2} already, so ${instance} was not made. Remove one with ${role2}.remove or ${role2}.instances, or raise maxInstances.`
    );
  });
}

// recipes/app/resolve-app.ts
var DEFAULT_PORTS = [3e3, 3001];
var MAX_ACCOUNT_LENGTH = 32;
function instanceOf(h, { role: role2, options }) {
  const instance = options.instance?.(h);
  if (instance === void 0) return void 0;
  if (typeof instance === "string" && isInstanceName(instance) && !["undefined", "null"].includes(instance))
    return instance;
  throw new UsageError23(
    `${JSON.stringify(instance)} cannot name an instance of ${role2}. Use up to 30 lowercase letters, digits and inner dashes, such as pr-7. If it comes from a variable, check that it is set.`
  );
}
function isInstanceName(name2) {
  return /^[a-z\d](?:[a-z\d-]{0,28}[a-z\d])?$/.test(name2);
}
async function resolveApp(h, { role: role2, options }, instance) {
  const name2 = withInstance(role2, instance);
  const root = withInstance(await h.expandPath(options.path), instance);
  const isAuto = options.ports === "auto" || instance !== void 0 && typeof options.ports !== "function";
  const claims = isAuto || instance !== void 0 ? await findClaims(h, { role: role2, instance, name: name2, root }, isAuto) : void 0;
  const given = typeof options.ports === "function" ? options.ports(h) : options.ports;
  const ports = claims?.ports ?? (given === void 0 || given === "auto" ? DEFAULT_PORTS : given);
  checkPorts(name2, ports);
  const isHere = (place) => hostsIn(h, role2, place).includes(h.name);
  const jobHosts = new Map(
    Object.entries(options.schedule ?? {}).map(([job, { on }]) => [job, hostsIn(h, role2, on)[0]])
  );
  const runsWeb = isHere(options.webOn) && (options.start !== void 0 || usesContainers(options));
  return {
    ...options,
    ...{ role: role2, instance, name: name2, root, ports, claims, runsWeb },
    declaredProcesses: Object.keys({ ...options.workers, ...options.schedule }),
    canHaveInstances: options.instance !== void 0,
    declaredProxy: options.proxy,
    healthPath: options.health?.path,
    user: options.user && accountName(withInstance(options.user, instance)),
    proxy: runsWeb ? options.proxy : void 0,
    balancer: runsWeb && instance === void 0 ? options.balancer : void 0,
    workers: pick(options.workers, ({ on }) => isHere(on)),
    schedule: pick(options.schedule, (_, job) => jobHosts.get(job) === h.name),
    jobHosts
  };
}
function hostsIn(h, role2, place) {
  const declared = h.hostsOf(role2);
  const isDeclared = declared.includes(h.name);
  const inPlace = place === void 0 ? declared : h.hostsOf(place);
  const [first, ...rest] = isDeclared ? declared.filter((name2) => inPlace.includes(name2)) : h.hosts;
  if (first !== void 0) return [first, ...rest];
  const where = h.environment === void 0 ? "" : ` in ${h.environment}`;
  throw new UsageError23(
    `No host of ${role2}${where} is in ${place}, so a part of the app would run nowhere. Give a host that role or group.`
  );
}
function accountName(name2) {
  if (name2.length <= MAX_ACCOUNT_LENGTH) return name2;
  throw new UsageError23(
    `The account ${name2} would have more than ${MAX_ACCOUNT_LENGTH} characters. Shorten the app's user, or the instance's name.`
  );
}
function pick(all2 = {}, isWanted) {
  return Object.fromEntries(Object.entries(all2).filter(([name2, value]) => isWanted(value, name2)));
}

// recipes/release/layout.ts
import { UsageError as UsageError24 } from "../index.js";
var REJECTED_DIR = ".rejected";
var DEFAULT_KEEP = 5;
var FIND_ROLLBACK_MARKER = "find . -maxdepth 1 -name '.rollback.*'";
var CLAIM_SUFFIX = ".claim";
var ORIGIN_FILE = ".salticid-origin";
var READ_LINK = "link=; [ ! -L current ] || link=$(readlink current)";
var READ_SCRIPT = String.raw`machine=$(uname -n); printf 'location/%s %s\n' "$machine" "$(pwd -P)"
${READ_LINK}
if [ -n "$link" ]; then printf 'live/%s\n' "$link"; elif [ -e current ]; then echo obstacle/; fi
first_line() { line=; [ ! -f "$1" ] || read -r line <"$1" || true; }
for folder in releases ${REJECTED_DIR}; do
  [ -e $folder ] || continue
  entries=$(find -H $folder -maxdepth 1)
  printf '%s\n' "$entries" | while read -r entry; do
    first_line "$entry/REVISION"; printf '%s/%s\n' "$entry" "$line"
    first_line "$entry/${ORIGIN_FILE}"; [ -z "$line" ] || printf 'origin/%s/%s\n' "$entry" "$line"
  done
done
${FIND_ROLLBACK_MARKER}`;
async function readReleases(h, path, probe = "") {
  const layout = await h.step("read the releases", () => readLayout(h, path, probe), { effect: "read" });
  return layout ?? { ...parseLayout(await h.expandPath(pathOn(h, path)), ""), wasRead: false };
}
async function readLayout(h, path, probe = "") {
  const root = await h.expandPath(pathOn(h, path));
  const quoted = h.quote(root);
  const { stdout } = await h.exec(
    `# read the releases
[ -e ${quoted} ] || exit 0; cd ${quoted}
${READ_SCRIPT}
${probe}`,
    PROBE
  );
  return parseLayout(root, stdout);
}
function parseLayout(root, stdout) {
  const after = (prefix) => stdout.split("\n").flatMap((line) => line.startsWith(prefix) ? [line.slice(prefix.length)] : []);
  if (after("obstacle/").length > 0)
    throw new Error(
      `${root}/current is not a symbolic link. Move it away, as releases are switched by that link.`
    );
  const idsAndValues = (folder) => after(`${folder}/`).flatMap(
    (entry) => /^\d{14}\//.test(entry) ? [[entry.slice(0, 14), cleanRevision(entry.slice(15))]] : []
  );
  const releases = idsAndValues("releases");
  const [link] = after("live/");
  const live = link === void 0 ? void 0 : { link, id: link.replace(/\/+$/, "").replace(/^.*\//, "") };
  const [to = "", from = ""] = after("./.rollback.")[0]?.split(".") ?? [];
  return {
    root,
    wasRead: true,
    location: after("location/")[0],
    live,
    releases: releases.map(([id]) => id).sort(),
    rejected: idsAndValues(REJECTED_DIR).map(([id]) => id),
    claimed: after(`${REJECTED_DIR}/`).flatMap(
      (entry) => entry.endsWith(`${CLAIM_SUFFIX}/`) ? entry.slice(0, 14) : []
    ),
    origins: new Map(idsAndValues("origin/releases")),
    revisions: new Map(releases.filter(([, revision]) => revision !== "")),
    // The marker is out of date if another tool has switched `current` since.
    rollback: live && [to, from].includes(live.id) ? { to, from } : void 0,
    found: after("found/")
  };
}
function cleanRevision(line) {
  return line.replace(/[\0\uFFFD]/g, "").trim();
}
function pathOn(h, path) {
  const resolved = typeof path === "function" ? path(h) : path;
  if (typeof resolved === "string" && resolved !== "") return resolved;
  throw new UsageError24("The path option is the deploy directory, as in { path: '/srv/app' }.");
}
function goodReleases({ releases, rejected }) {
  return releases.filter((id) => !rejected.includes(id));
}
function runningRelease({ rollback, live }) {
  return rollback?.from ?? live?.id ?? "";
}
function timeOfRelease(id) {
  const time = id.replace(/^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)$/, "$1-$2-$3T$4:$5:$6Z");
  return time === id || Number.isNaN(Date.parse(time)) ? void 0 : time;
}

// recipes/release/claim.ts
var ADVICE = "Run this again when it has ended. To make deploys take turns, give the task a lock.";
function claimName2(h, id) {
  return `${id}.${h.runId.replace(/\W/g, "")}${CLAIM_SUFFIX}`;
}
function claimFolder(h, id) {
  return `${REJECTED_DIR}/${claimName2(h, id)}`;
}
function refuse2(h, problem) {
  return `{ echo ${h.quote(`${problem} ${ADVICE}`)} >&2; exit 1; }`;
}
function checkUnchangedScript(h, { root, live }) {
  const refusal = refuse2(h, `Another run has just switched ${root}/current.`);
  return `${READ_LINK}; [ "$link" = ${h.quote(live?.link ?? "")} ] || ${refusal}`;
}
function claimCommands(h, layout, id) {
  const claim = claimFolder(h, id);
  const others = `-name '*${CLAIM_SUFFIX}' ! -name ${claimName2(h, id)}`;
  return [
    `[ ! -e releases/${id} ] || ${refuse2(h, `Another deploy to ${layout.root} began in the same second.`)}`,
    `mkdir ${claim}; ln -s ${h.quote(`${layout.root}/releases/${id}`)} ${claim}/current`,
    // The marker comes first, because a release without one counts as good.
    `touch ${REJECTED_DIR}/${id}; mkdir releases/${id}`,
    `find -H ${REJECTED_DIR} -maxdepth 1 ${others} -exec rm -rf {} +`,
    checkUnchangedScript(h, layout)
  ];
}
function checkClaimScript(h, root, id) {
  const refusal = refuse2(h, `A later deploy to ${root} has begun, so release ${id} did not go live.`);
  return `[ -L ${claimFolder(h, id)}/current ] || ${refusal}`;
}

// recipes/release/run-step.ts
var NOT_WRITTEN = "was not written";
async function runStep(h, title, root, commands, ifMissing = "fail") {
  const result = await changeStep(h, title, () => runInRoot(h, title, root, commands, ifMissing));
  return result ?? { stdout: "", stderr: "" };
}
async function runInRoot(h, title, root, commands, ifMissing = "fail") {
  const quoted = h.quote(root);
  const opening = { fail: [], create: [`mkdir -p ${quoted}`], skip: [`[ -d ${quoted} ] || exit 0`] }[ifMissing];
  const script = [`# ${title}`, ...opening, `cd ${quoted}`, ...commands].join("\n");
  const result = await h.exec(script, QUIET);
  warnOfUnwrittenLogs(h, root, result.stderr);
  return result;
}
function appendScript(h, file, line) {
  return `{ printf '%s\\n' ${h.quote(line)} >>${file}; } 2>/dev/null || echo ${file} ${NOT_WRITTEN} >&2`;
}
function warnOfUnwrittenLogs(h, root, stderr) {
  const { unwrittenLogs } = hostState(h);
  for (const line of stderr.split("\n").filter((text) => text.endsWith(NOT_WRITTEN))) {
    const path = `${root}/${line.replace(/ .*/, "")}`;
    if (!unwrittenLogs.has(path))
      h.warn(`${path} could not be written. Check its owner, and the free disk space.`);
    unwrittenLogs.add(path);
  }
}

// recipes/release/switch.ts
import { CommandError as CommandError4 } from "../index.js";

// recipes/release/facts.ts
var UNKNOWN = { id: "unknown", revision: void 0 };
function versionOf({ revisions }, id) {
  return { id, revision: revisions.get(id) };
}
function recordLive(h, root, live) {
  recordFacts(h, root, { release: live?.id ?? "none", revision: live?.revision });
}
function recordFacts(h, root, facts) {
  const state = hostState(h);
  if (h.dryRun && !h.plan || state.skippedLinks.has(root)) return;
  const suffix = (state.firstRoot ??= root) === root ? "" : ` in ${root}`;
  h.record(Object.fromEntries(Object.entries(facts).map(([name2, value]) => [name2 + suffix, value])));
}
function logLive(h, live, previous) {
  if (h.dryRun) return;
  const before = previous?.id === live.id ? ", as before" : `, was ${previous ? describe(previous) : "none"}`;
  h.log(`release ${describe(live)} is live${before}`);
}
function switchTitle(h, verb, to, from) {
  if (!h.plan) return `${verb} to release ${to.id}`;
  return `${verb} to release ${describe(to)}, ${from ? `in place of ${describe(from)}` : "the first one"}`;
}
function describe({ id, revision }) {
  if (revision === void 0) return id;
  return `${id} (${revision.replace(/^([0-9a-f]{7})(?:[0-9a-f]{33}|[0-9a-f]{57})(-dirty)?$/, "$1$2")})`;
}

// recipes/release/switch.ts
var REMOVE_ROLLBACK_MARKER = `${FIND_ROLLBACK_MARKER} -exec rm -f {} +`;
var REPLACED = "replaced";
async function switchCurrent(h, change) {
  const { title, root, link, claim } = change;
  const missing = h.quote(`The release ${link} no longer exists, so it did not go live. Deploy again.`);
  const makeLink = `[ -d ${h.quote(link)} ] || { echo ${missing} >&2; exit 1; }
rm -f releases/current; ln -s ${h.quote(link)} releases/current`;
  const script = [
    ...claim ? [] : [makeLink],
    ...change.before,
    `mv -f ${claim ?? "releases"}/current .`,
    ...claim ? [`rmdir ${claim} 2>/dev/null || true`] : []
  ];
  try {
    const result = await changeStep(h, title, () => {
      recordLive(h, root, UNKNOWN);
      return runInRoot(h, title, root, script);
    });
    const { links, skippedLinks } = hostState(h);
    (result ? links : skippedLinks).set(root, link);
    return result?.stdout;
  } catch (error) {
    if (failedBeforeSwitch(error)) recordLive(h, root, change.from);
    throw error;
  }
}
function failedBeforeSwitch(error) {
  return error instanceof CommandError4 && error.exitCode !== null && error.exitCode < 128;
}
async function switchBack(h, layout, from, to, before) {
  const { root } = layout;
  const reject = `mkdir -p ${REJECTED_DIR}; touch ${REJECTED_DIR}/${h.quote(from.id)}`;
  await switchCurrent(h, {
    title: switchTitle(h, to.id < from.id ? "switch back" : "switch", versionOf(layout, to.id), from),
    root,
    from,
    link: to.link,
    before: [...before, markRollbackScript(to.id, from.id), ...to.id < from.id ? [reject] : []]
  });
  recordLive(h, root, versionOf(layout, to.id));
}
function markRollbackScript(to, from) {
  const marker = [".rollback", ...[to, from].map((part) => part.replace(/[^\w-]/g, "_"))].join(".");
  return `touch ${marker}; ${FIND_ROLLBACK_MARKER} ! -name ${marker} -exec rm -f {} +`;
}
function stopIfReplacedScript(id, attempt) {
  return `${READ_LINK}; link=\${link%/}
if [ "\${link##*/}" != ${id} ]; then ${attempt.script("replaced")}; echo ${REPLACED}; exit 0; fi`;
}
function wasReplaced(h, root, id, stdout) {
  if (stdout !== REPLACED) return false;
  if (hostState(h).links.get(root) === `${root}/releases/${id}`)
    h.warn(
      `Release ${id} is no longer live, because another run has switched ${root}/current. To make runs take turns, give the task a lock.`
    );
  return true;
}

// recipes/release/cleanup/choose.ts
function failedReleases(layout) {
  const { live, releases, rejected, claimed, rollback } = layout;
  const isSettled = live === void 0 || !rejected.includes(live.id);
  const before = isSettled ? void 0 : releases.findLast((id) => id < live.id && !claimed.includes(id));
  return allExcept(layout, [...goodReleases(layout), live?.id, before, rollback?.from, rollback?.to]);
}
function oldReleases(layout, keep) {
  const { live } = layout;
  const good = goodReleases(layout).reverse();
  const liveFirst = [...good.filter((id) => id === live?.id), ...good.filter((id) => id !== live?.id)];
  const failed = failedReleases(layout);
  const kept = [live?.id, ...liveFirst.slice(0, Math.max(1, keep - 1))];
  return allExcept(layout, kept).filter((id) => !failed.includes(id));
}
function allExcept(layout, kept) {
  const { releases, rejected, claimed, origins } = layout;
  const spared = [...kept, ...claimed].flatMap((id) => [id, id && origins.get(id)]);
  return [.../* @__PURE__ */ new Set([...releases, ...rejected])].filter((id) => !spared.includes(id));
}

// recipes/release/cached/snapshots.ts
var CACHE_DIR = ".cached";
var STAMP = '".salticid-stamp-${slot##*/}"';
var REMOVE_FUNCTION = 'remove_snapshot() { rm -f "$1/release" && { chmod -R u+w "$1"; rm -rf "$1"; }; }';
var DESCRIBE_TOOLS = `describe_tools() {
  uname -sm
  for file in /etc/os-release .npmrc .yarnrc.yml .bundle/config; do [ ! -f $file ] || cat $file; done
  for tool in node ruby python3 php; do
    if command -v $tool; then $tool --version 2>&1 || echo failed; fi
  done
  for tool in npm yarn pnpm bun bundle composer; do
    if place=$(command -v $tool); then stat -L -c '%s %Z' "$place" 2>/dev/null || stat -L -f '%z %c' "$place"; fi
  done
  env | awk '/^(NODE_ENV|RAILS_ENV|npm_config_|NPM_CONFIG_|YARN_|BUNDLE_|COMPOSER_)/' | LC_ALL=C sort
}`;
var listNewer = (skip) => `newer=$(find . ${skip} ! -type d ! -name '.salticid-*' -newer ${STAMP} -print); printf '%s\\n' "$newer" | sed -n 's/^\\.\\//newer=/p'`;
function restoreScript({ key, skip }, identity) {
  return `${[SHA256_FUNCTION, REMOVE_FUNCTION, DESCRIBE_TOOLS].join("\n")}
for file in ${key}; do [ -e "$file" ] || { printf 'missing=%s\\n' "$file"; exit 0; }; done
for place; do if [ -e "$place" ] || [ -L "$place" ]; then printf 'existing=%s\\n' "$place"; exit 0; fi; done
files=$(find -L ${key} -type f); files=$(printf '%s\\n' "$files" | LC_ALL=C sort)
sums=$(printf '%s\\n' "$files" | while IFS= read -r file; do [ -z "$file" ] || { echo "$file"; sha256 <"$file"; } || exit; done)
tools=$(describe_tools)
key=$(printf '%s\\n' ${identity} "$sums" "$tools" | sha256); echo "key=$key"
snapshot=$slot/$key
copy() { for place; do mkdir -p "\${place%/*}" && cp -a "$snapshot/files/$place" "$place" || return; done; }
if [ -f "$snapshot/release" ]; then
  if copy "$@" && [ -f "$snapshot/release" ] && echo $id >"$snapshot/release"; then echo restored=yes; exit 0; fi
  rm -rf "$@"; remove_snapshot "$snapshot"; echo damaged=yes
fi
touch ${STAMP}
${listNewer(skip)}`;
}
function inspectScript3({ skip }) {
  return `${listNewer(skip)}
rm ${STAMP}
for place; do [ -e "$place" ] || { printf 'absent=%s\\n' "$place"; exit 0; }; done
venv=$(find "$@" -maxdepth 2 -name pyvenv.cfg); printf 'venv=%s\\n' "$venv"
links=$(find "$@" -type l -exec ls -ld {} +)
printf '%s\\n' "$links" | awk -v id="/$id" '/ -> \\// && index($0, id) && !seen++ { print "link=" substr($0, index($0, "./")) }'`;
}
var SAVE_SCRIPT = `${REMOVE_FUNCTION}
mkdir -p "$slot"
others=$(find "$slot" -mindepth 1 -maxdepth 1 -type d)
last=$(find "$slot" -mindepth 2 -maxdepth 2 -name release -exec ls -t {} +); last=$(printf '%s\\n' "$last" | sed -n '1s|/release$||p')
printf '%s\\n' "$others" | while IFS= read -r other; do [ "$other" = "$last" ] || [ -z "$other" ] || remove_snapshot "$other"; done
snapshot=$slot/$key
[ ! -e "$snapshot" ] || exit 0
copy() { for place; do mkdir -p "$snapshot/files/\${place%/*}" && cp -a "$place" "$snapshot/files/$place" || return; done; }
mkdir -m 700 "$snapshot"
copy "$@" && echo $id >"$snapshot/release" || { remove_snapshot "$snapshot"; exit 1; }`;
var PRUNE_SNAPSHOTS_FUNCTION = `${REMOVE_FUNCTION}
prune_snapshots() {
  [ -d ${CACHE_DIR} ] || return 0
  snapshots=$(find ${CACHE_DIR} -mindepth 2 -maxdepth 2 -type d) || return
  printf '%s\\n' "$snapshots" | while IFS= read -r snapshot; do
    user=none; [ ! -s "$snapshot/release" ] || read -r user <"$snapshot/release"
    [ -z "$snapshot" ] || [ -d "releases/$user" ] || remove_snapshot "$snapshot" || exit
  done
}`;

// recipes/release/cleanup/remove.ts
var TRASH_PREFIX = ".removing-";
var MAX_FOREGROUND_FILES = 2e3;
var FAILED = "kept";
var IN_USE = "in-use";
var [FOLDERS, MARKERS] = ["$(echo $folders)", "$(echo $markers)"];
var REMOVE_FUNCTION2 = `remove() {
  { rm -rf "$@" | rm -rf "$@" | rm -rf "$@" | rm -rf "$@"; } 2>/dev/null || :
  rm -rf "$@"
}`;
var MOVE_FUNCTION = `move_to_trash() {
  [ "$(find "$@" | head -n ${MAX_FOREGROUND_FILES + 1} | wc -l)" -gt ${MAX_FOREGROUND_FILES} ] || return 0
  me=$(id -u)
  [ "$me" = 0 ] || [ -z "$(find "$@" -type d \\( ! -user "$me" -o ! -perm -700 \\))" ] || return 0
  trash=$(mktemp -d ${TRASH_PREFIX}XXXXXX) || return 0
  if touch $trash/probe && ln $trash/probe releases/$trash && rm releases/$trash; then
    mv "$@" $trash/; echo $trash
  else rm -rf $trash; fi
} 2>/dev/null`;
function freeSpaceCommands(ids) {
  return [
    REMOVE_FUNCTION2,
    findUnusedScript(ids),
    `[ -z "$folders" ] || { remove ${FOLDERS} && rm -f ${MARKERS}; } || echo ${FAILED}`
  ];
}
function removalCommands(ids) {
  const removeAll2 = `{ [ -n "$left" ] || move_to_trash ${FOLDERS} || :; } && remove ${FOLDERS}`;
  return [
    REMOVE_FUNCTION2,
    `left=$(find . -maxdepth 1 -name '${TRASH_PREFIX}*'); [ -z "$left" ] || remove ${TRASH_PREFIX}* || echo ${FAILED}`,
    // Reject a release before removing it, so that a half-removed one is never a rollback's target.
    ...ids.length > 0 ? [
      MOVE_FUNCTION,
      findUnusedScript(ids),
      `[ -z "$folders" ] || { touch ${MARKERS} && ${removeAll2} && rm -f ${MARKERS}; } || echo ${FAILED}`
    ] : [],
    PRUNE_SNAPSHOTS_FUNCTION,
    `prune_snapshots || echo ${FAILED}`
  ];
}
function findUnusedScript(ids) {
  return `folders=; markers=
directories=$(ls -l /proc/[0-9]*/cwd 2>/dev/null) || :
parent=$(cd releases 2>/dev/null && pwd -P) || parent=none
for old in ${ids.join(" ")}; do
  case $directories in
    *"/cwd -> $parent/$old"*)
      process=\${directories%%"/cwd -> $parent/$old"*}; echo "${IN_USE} $old \${process##*/}";;
    *) folders="$folders releases/$old"; markers="$markers ${REJECTED_DIR}/$old";;
  esac
done`;
}
async function finishRemoval(h, root, output) {
  const lines = output.split("\n");
  if (lines.includes(FAILED))
    h.warn(`Old releases in ${root} could not be removed. Check who owns their files.`);
  for (const [, id = "", pid = ""] of lines.map((line) => line.split(" ")).filter(([word]) => word === IN_USE))
    h.warn(
      `${root}/releases/${id} is kept, because the process ${pid} still runs in it. Restart or stop that process, and the next deploy removes the folder.`
    );
  const trash = lines.find((line) => line.startsWith(TRASH_PREFIX));
  if (trash === void 0) return;
  const path = `${root}/${trash}`;
  await changeStep(
    h,
    `start to remove ${path} in the background`,
    () => h.exec(`${REMOVE_FUNCTION2}
remove ${h.quote(path)}`, { detach: true, pty: false })
  );
}

// recipes/release/cleanup/prune.ts
async function acceptAndPrune(h, layout, { id, keep, attempt, log }) {
  const { root } = layout;
  const old = oldReleases(layout, keep);
  const script = [
    stopIfReplacedScript(id, attempt),
    `rm -f ${REJECTED_DIR}/${id}`,
    ...removalCommands(old),
    attempt.script("passed"),
    log
  ];
  const title = `mark release ${id} as good${old.length > 0 ? `, and remove ${old.length} older` : ""}`;
  const { stdout } = await runStep(h, title, root, script);
  await finishRemoval(h, root, stdout);
  return !wasReplaced(h, root, id, stdout);
}

// recipes/release/create.ts
async function createRelease(h, layout, { id, source, shared, record }) {
  const { root } = layout;
  const folder = `${root}/releases/${id}`;
  const added = newFolders(shared, layout.found);
  const linked = shared.filter((path) => !added.includes(path));
  const failed = failedReleases(layout);
  const commands = [
    ...failed.length > 0 ? [checkUnchangedScript(h, layout), ...freeSpaceCommands(failed)] : [],
    `mkdir -p releases ${REJECTED_DIR}`,
    record,
    ...claimCommands(h, layout, id),
    `folder=releases/${id}`,
    ...source.commands,
    ...linkSharedCommands(h, root, folder, linked),
    ...createFolderCommands(h, root, folder, added)
  ];
  const removal = failed.length > 0 ? `, and remove ${failed.length} that failed` : "";
  const title = `create release ${id}${source.description}${removal}`;
  const { stdout } = await runStep(h, title, root, commands, "create");
  await finishRemoval(h, root, stdout);
  return {
    release: {
      id,
      folder,
      previous: layout.live?.id,
      revision: source.readOutput?.(stdout) ?? source.revision
    },
    links: linked.map(({ path }) => `${folder}/${path}`),
    // Link all paths again, because unpacking an archive may have replaced a link with the archive's files.
    finishCommands: [
      ...checkSharedCommands(h, root, shared),
      ...seedFolderCommands(h, root, folder, added),
      ...linkSharedCommands(h, root, folder, shared)
    ]
  };
}
function chooseId(h, { root, releases }) {
  const newest2 = Date.parse(timeOfRelease(releases.at(-1) ?? "") ?? "") || 0;
  const time = new Date(Math.max(Date.now(), newest2 + 1e3));
  const id = runState(h).releaseId ??= time.toISOString().replace(/\D/g, "").slice(0, 14);
  if (releases.includes(id))
    throw new Error(
      `The release ${id} is already in ${root}. A run makes one release in each path: run it again.`
    );
  return id;
}

// recipes/release/history/attempt.ts
import { randomUUID } from "node:crypto";
import { CommandError as CommandError5, ConnectionError } from "../index.js";

// recipes/release/history/entry.ts
var HISTORY_FILE = "history.log";
var LINE_START2 = '{"id":';
function formatEntry({ id, ...rest }) {
  return JSON.stringify({ id, ...rest });
}
function parseEntries(lines) {
  const entries = lines.flatMap((line) => parseLine(line.slice(line.lastIndexOf(LINE_START2))) ?? []);
  return [...new Map(entries.map((entry) => [entry.id, entry])).values()];
}
function parseLine(line) {
  try {
    const entry = JSON.parse(line);
    const required = [entry.id, entry.at, entry.action, entry.outcome, entry.by];
    return required.every((value) => typeof value === "string") ? entry : void 0;
  } catch {
    return void 0;
  }
}

// recipes/release/history/attempt.ts
var MAX_REASON_LENGTH = 400;
var Attempt = class {
  constructor(h, root, details) {
    this.h = h;
    this.root = root;
    const at2 = (/* @__PURE__ */ new Date()).toISOString().replace(/\.\d+/, "");
    this.entry = { id: randomUUID(), at: at2, outcome: "unfinished", by: deployer(), url: runUrl(), ...details };
  }
  h;
  root;
  entry;
  /** Whether the host has the entry's outcome. */
  isRecorded = false;
  #failures = [];
  /** Returns shell code that records this outcome. It runs in the deploy directory, and cannot fail. */
  script(outcome) {
    const { h, entry } = this;
    const hasFailed = outcome === "failed" || outcome === "rolled back";
    const reasons = [entry.reason && h.redact(entry.reason), hasFailed && this.#whyFailed()];
    const reason = reasons.filter(Boolean).join("; ") || void 0;
    return appendScript(h, HISTORY_FILE, formatEntry({ ...entry, outcome, reason }));
  }
  /** Records an error at once, if the host can still take a command. `commands` run in the same script. */
  async fail(error, commands = []) {
    const reason = describeError(this.h, error);
    this.#failures.push(reason);
    this.isRecorded = false;
    runState(this.h).firstFailure ??= `${this.h.name} failed: ${reason}`;
    const isCancel = error instanceof Error && error.name === "CancelledError";
    if (!isCancel && !(error instanceof ConnectionError)) await this.recordFailure(commands);
  }
  /** Records that undoing it has failed too. */
  failInRollback(error) {
    if (this.#failures.length === 0) this.#failures.push(this.#whyFailed());
    return this.fail(error);
  }
  /** Never throws, because that would hide the failure itself. */
  async recordFailure(commands) {
    const { h, root } = this;
    if (this.isRecorded || h.dryRun) return;
    try {
      await runStep(h, "record the failure", root, [...commands, this.script("failed")], "skip");
      this.isRecorded = true;
    } catch {
      h.warn(`The failure could not be recorded in ${root}/${HISTORY_FILE}.`);
    }
  }
  #whyFailed() {
    if (this.#failures.length > 0) return this.#failures.join("; then, in the rollback: ");
    return runState(this.h).firstFailure ?? "a later step or another host failed, or the run was cancelled";
  }
};
function describeError(h, error) {
  const message = h.redact(error instanceof Error ? error.message : String(error));
  const output = error instanceof CommandError5 ? h.redact(error.stderr || error.stdout) : "";
  const lines = [message.split("\n")[0], output.trim().split("\n").at(-1)];
  return lines.filter(Boolean).join(": ").slice(0, MAX_REASON_LENGTH).replace(new RegExp("\\p{Surrogate}$", "u"), "");
}

// recipes/release/history/revisions-log.ts
var REVISIONS_FILE = "revisions.log";
function logDeployScript(h, { id, revision }, branch = "HEAD") {
  const line = `Branch ${branch} (at ${revision ?? "unknown"}) deployed as release ${id} by ${deployer()}`;
  return appendScript(h, REVISIONS_FILE, line);
}
function logRollbackScript(h, id) {
  return appendScript(h, REVISIONS_FILE, `${deployer()} rolled back to release ${id}`);
}
function parseDeployLines(lines) {
  return lines.flatMap((line) => {
    const [, revision, release2 = "", by = ""] = /^Branch .* \(at (.*)\) deployed as release (\d{14}) by (.+)$/.exec(line) ?? [];
    const at2 = timeOfRelease(release2);
    return at2 ? [{ id: release2, at: at2, action: "deploy", outcome: "logged", by, release: release2, revision }] : [];
  });
}

// recipes/release/live-checks.ts
import { posix as posix15 } from "node:path";
var CHECKS = /* @__PURE__ */ Symbol("checks by the folder that they concern");
var checksOn = (h) => h.store(CHECKS, () => /* @__PURE__ */ new Map());
function checkWhenLive(h, folder, check) {
  checksOn(h).set(posix15.join(folder, "/"), check);
}
async function runLiveChecks(h, root) {
  for (const [folder, check] of checksOn(h))
    if (folder.startsWith(posix15.join(root, "current/"))) await check(h);
}

// recipes/release/source/revision.ts
import { execFile as execFile2 } from "node:child_process";
import { dirname as dirname3 } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
async function defaultRevision(h) {
  return revisionOf(jobCommit(), await (runState(h).checkout ??= readCheckout2()));
}
function revisionOf(ofJob, checkout) {
  if (checkout === void 0 || ofJob !== void 0 && ofJob !== checkout.commit) return ofJob;
  const isDirty = checkout.hasChangedFiles || checkout.hasNewFiles && ofJob === void 0;
  return isDirty ? `${checkout.commit}-dirty` : checkout.commit;
}
async function readCheckout2() {
  await nextTurn();
  const status = await git2("status", "--porcelain=v2", "--branch", "--untracked-files=normal");
  const commit = /^# branch\.oid (\w+)$/m.exec(status)?.[1];
  if (commit === void 0) return void 0;
  return { commit, hasChangedFiles: /^[12u] /m.test(status), hasNewFiles: /^\? /m.test(status) };
}
function git2(...args) {
  const options = { cwd: dirname3(process.execPath), timeout: 3e4, maxBuffer: Infinity };
  return new Promise((resolve4) => {
    execFile2("git", ["-C", process.cwd(), "--no-optional-locks", ...args], options, (error, stdout) => {
      resolve4(error ? "" : stdout);
    });
  });
}
function writeRevisionScript(h, id, revision) {
  const file = `releases/${id}/REVISION`;
  const print = `revision=; [ ! -f ${file} ] || read -r revision <${file} || true; printf '%s\\n' "$revision"`;
  if (revision === void 0) return print;
  const write2 = `printf '%s\\n' ${h.quote(revision)} >${file} || rm -f ${file} || true`;
  return `[ -e ${file} ] || [ -L ${file} ] || ${write2}
${print}`;
}

// recipes/release/undo.ts
import { CommandError as CommandError6 } from "../index.js";
var REPLACED2 = "Another run has deployed since";
async function undoSwitch(h, layout, undone, attempt, restart) {
  const { root, live: previous } = layout;
  const checkNotReplaced = checkNotReplacedScript(h, layout, undone.id);
  try {
    if (previous === void 0) {
      recordLive(h, root, UNKNOWN);
      const commands = [checkNotReplaced, "rm -f current", attempt.script("rolled back")];
      await runStep(h, `take down the first release, ${undone.id}`, root, commands);
      recordLive(h, root, void 0);
    } else {
      await switchBack(h, layout, undone, previous, [checkNotReplaced]);
      await h.complete(() => restart?.());
      await runStep(h, "finish the rollback", root, [REMOVE_ROLLBACK_MARKER, attempt.script("rolled back")]);
      logLive(h, versionOf(layout, previous.id), undone);
    }
    attempt.isRecorded = true;
  } catch (error) {
    if (error instanceof CommandError6 && error.stderr.includes(REPLACED2)) recordLive(h, root, UNKNOWN);
    await attempt.failInRollback(error);
    throw error;
  }
}
function checkNotReplacedScript(h, { root, releases }, id) {
  const message = `${REPLACED2}, so its release stays live in ${root}. To make runs take turns, give the task a lock.`;
  return `${READ_LINK}
case \${link##*/} in ${[id, ...releases].join(" | ")}) ;; ${"[0-9]".repeat(14)}) echo ${h.quote(message)} >&2; exit 1;; esac`;
}

// recipes/release/deploy.ts
async function deployRelease(h, options) {
  const shared = parseSharedPaths("release", options.shared ?? []);
  let recordUndo = () => void 0;
  h.undo(() => recordUndo());
  const layout = await readReleases(h, options.path, usedFoldersProbe(h, shared));
  const previous = layout.live && versionOf(layout, layout.live.id);
  recordLive(h, layout.root, previous);
  const id = chooseId(h, layout);
  const attempt = new Attempt(h, layout.root, {
    action: options.action,
    release: id,
    previous: previous?.id
  });
  const giveUp = [`rm -rf ${claimFolder(h, id)}`];
  recordUndo = () => attempt.recordFailure(giveUp);
  try {
    const source = await options.findSource(layout);
    attempt.entry.revision = source.revision;
    const created = await createRelease(h, layout, {
      id,
      source,
      shared,
      record: attempt.script("unfinished")
    });
    giveUp.push(`[ ! -e releases/${id} ] || touch ${REJECTED_DIR}/${id}`);
    await prepareRelease2(h, layout, created, options.prepare);
    await h.gate();
    const live = await goLive(h, layout, created, attempt, options.restart);
    await h.complete(() => options.restart?.());
    await runLiveChecks(h, layout.root);
    const acceptance = {
      id,
      keep: options.keep ?? DEFAULT_KEEP,
      attempt,
      log: logDeployScript(h, live, source.branch)
    };
    h.finalize(async () => {
      if (await acceptAndPrune(h, layout, acceptance)) logLive(h, live, previous);
    });
    return live;
  } catch (error) {
    await attempt.fail(error, giveUp);
    throw error;
  }
}
async function prepareRelease2(h, { root, live }, { release: release2, links }, prepare2) {
  const { preparing } = hostState(h);
  const run = () => h.withExclude(links, () => h.complete(() => prepare2?.(release2)));
  preparing.set(root, release2);
  try {
    await h.within(release2.folder, () => live ? h.withReuse(`${root}/current`, run) : run());
  } finally {
    preparing.delete(root);
  }
}
async function goLive(h, layout, { release: created, finishCommands }, attempt, restart) {
  const { root, live: previous } = layout;
  const { id, folder } = created;
  let live = created;
  h.undo(() => live && undoSwitch(h, layout, live, attempt, restart));
  const from = previous && versionOf(layout, previous.id);
  const revision = h.plan && await plannedRevision(h, folder) || created.revision;
  const output = await switchCurrent(h, {
    title: switchTitle(h, "switch", { id, revision }, from),
    root,
    from,
    link: folder,
    claim: claimFolder(h, id),
    before: [
      checkClaimScript(h, root, id),
      ...finishCommands,
      writeRevisionScript(h, id, created.revision),
      REMOVE_ROLLBACK_MARKER
    ]
  }).catch((error) => {
    if (failedBeforeSwitch(error)) live = void 0;
    throw error;
  });
  const written = output && cleanRevision(output);
  live = { ...created, revision: written || revision };
  attempt.entry.revision = live.revision;
  recordLive(h, root, live);
  if (written === "" && created.revision !== void 0)
    h.warn(`${folder}/REVISION is empty or could not be written, so later runs will not know the revision.`);
  return live;
}
function plannedRevision(h, folder) {
  const file = `${folder}/REVISION`;
  return h.step(
    "find the revision",
    async () => await h.isFile(file) ? cleanRevision((await h.read(file)).replace(/\n.*/s, "")) : ""
  );
}

// recipes/release/reconfigure.ts
function reconfigureRelease(h, options) {
  return deployRelease(h, { ...options, action: "configure", findSource: (layout) => liveCopy(h, layout) });
}
function liveCopy(h, { root, live, revisions, origins, wasRead }) {
  if (live === void 0 && wasRead)
    throw new Error(`${root} has no live release to copy. Deploy one first.`);
  const id = live?.id ?? "";
  return {
    description: ` as a copy of ${id || "the live one"}`,
    branch: void 0,
    revision: revisions.get(id),
    commands: [
      'cp -a current/. "$folder"',
      `rm -f "$folder/${ORIGIN_FILE}"; echo ${h.quote(origins.get(id) ?? id)} >"$folder/${ORIGIN_FILE}"`
    ]
  };
}

// recipes/http/poll.ts
var MAX_TURN_SECONDS = 15;
async function pollHttp(h, poll) {
  const { url, timeout, interval, faultScript = "", findFault, explain: explain2 } = poll;
  const deadline = performance.now() + toMilliseconds(timeout);
  const fail = async (message) => {
    throw new Error([message, await explain2?.()].filter(Boolean).join("\n"));
  };
  h.mask(
    Object.fromEntries(
      Object.entries(poll.headers).map(([name2, value]) => [name2.replaceAll("-", "_"), value])
    )
  );
  for (; ; ) {
    const secondsLeft = Math.max(0, Math.floor((deadline - performance.now()) / 1e3));
    const answer = await requestFromHost(h, poll, {
      untilStatus: poll.status === void 0 ? void 0 : [poll.status].flat(),
      seconds: Math.min(secondsLeft, findFault ? 1 : MAX_TURN_SECONDS),
      intervalSeconds: toMilliseconds(interval) / 1e3,
      faultScript
    });
    const { status, body } = answer;
    const problem = findProblem(answer, poll);
    if (!answer.fault && problem === void 0 && status !== void 0) return { status, body };
    const fault = answer.fault || await findFault?.();
    if (fault) return fail(`${url} did not become healthy. ${fault}`);
    if (performance.now() >= deadline)
      return fail(
        `${url} did not become healthy within ${formatDuration(timeout)}. ${adviceFor(answer, poll)}
The last try gave: ${problem}`
      );
    await h.sleep(interval);
  }
}

// recipes/app/manifest.ts
var MANIFEST_FILE = ".salticid-app.json";
var FORMAT2 = 1;
var WEB_ONLY = { hasWeb: true, processes: [], health: void 0 };
async function writeManifest(h, release2, processes, { path, status, body, headers } = {}) {
  const storedBody = body instanceof RegExp ? { source: body.source, flags: body.flags } : body;
  const stored = {
    format: FORMAT2,
    ...processes,
    health: { path, status, body: storedBody, headers }
  };
  const write2 = () => h.write(`${release2.folder}/${MANIFEST_FILE}`, `${JSON.stringify(stored)}
`, { mode: 384 });
  await h.step(`record what release ${release2.id} runs`, write2, { effect: "change" });
  return { ...processes, health: { path, status, body, headers } };
}
function parseManifest(release2, text) {
  const stored = parseJson(text);
  const file = `${release2.folder}/${MANIFEST_FILE}`;
  if (typeof stored?.format === "number" && stored.format > FORMAT2)
    throw new Error(`${file} was written by a newer salticid-ci. Use that version, or deploy again.`);
  if (stored?.format !== FORMAT2 || !Array.isArray(stored.processes) || !stored.health)
    throw new Error(`${file} is damaged. Deploy again, or roll back to another release.`);
  const { body } = stored.health;
  return {
    hasWeb: stored.hasWeb === true,
    processes: stored.processes,
    health: { ...stored.health, body: typeof body === "object" ? new RegExp(body.source, body.flags) : body }
  };
}
function parseJson(text) {
  try {
    return JSON.parse(text);
  } catch {
    return void 0;
  }
}

// recipes/app/owner.ts
var OWNER_FILE = ".salticid-owner";
function ownerProbe(h, { root }) {
  const file = h.quote(`${root}/${OWNER_FILE}`);
  return `if [ -f ${file} ]; then echo hasOwner=yes; sed -n '/^environment=/p' ${file}; fi`;
}
function isOtherEnvironment(h, recorded) {
  return Boolean(recorded) && h.environment !== void 0 && recorded !== h.environment;
}
function checkOwner(h, { role: role2, root }, { environment }) {
  if (isOtherEnvironment(h, environment))
    throw new Error(
      `${root} is the app of the environment ${environment}, and this run is for ${h.environment}, so nothing was changed. Give ${role2} an instance for ${h.environment}. If you have renamed the environment, delete ${root}/${OWNER_FILE}.`
    );
}
async function recordOwner(h, { name: name2, root }, found) {
  if (found.hasOwner && (found.environment ?? h.environment) === found.environment) return false;
  const write2 = () => h.write(`${root}/${OWNER_FILE}`, `environment=${h.environment ?? ""}
`);
  await changeStep(h, `mark ${root} as the directory of ${name2}`, write2);
  return true;
}

// recipes/app/state.ts
var SKIPPED_SETUPS = /* @__PURE__ */ Symbol("skipped setups");
function skippedSetups(h) {
  return h.store(SKIPPED_SETUPS, () => /* @__PURE__ */ new Set());
}
async function readAppState(context) {
  const { h, app: app2, runtime } = context;
  const read = async () => {
    if (app2.proxy) await h.homedir("root");
    const probe = () => probeValues(h, stateScript(context));
    return Promise.all([runtime.asManager(probe), app2.proxy?.livePort(h, app2)]);
  };
  const [answer, livePort2] = await h.step(`check ${app2.name}`, read, { effect: "read" }) ?? [];
  const [found, wasRead] = [answer ?? {}, answer !== void 0];
  checkOwner(h, app2, found);
  const { notSetUp, slots, processes } = runtime.parseState(found, wasRead);
  if (notSetUp !== void 0 && wasRead && !skippedSetups(h).has(app2.name)) throw new Error(notSetUp);
  const slotOn = (port) => slots.find((slot) => slot.port === port) ?? {
    ...{ port, release: void 0, startsAtBoot: false },
    ...{ state: "inactive", restarts: 0, uptime: void 0 }
  };
  const [first, second] = [slotOn(app2.ports[0]), slotOn(app2.ports[1])];
  const [live, idle] = livePort2 === second.port ? [second, first] : [first, second];
  const skippedLink = hostState(h).skippedLinks.get(app2.root);
  const current = skippedLink ?? found.current;
  return {
    ...{ live, idle, processes },
    current: current === void 0 ? void 0 : releaseRef(app2, current.replace(/\/+$/, "").replace(/^.*\//, "")),
    ...{ found, wasRead, isReal: wasRead && skippedLink === void 0 },
    manifestOf: (release2) => {
      const manifest = manifestIn(found, release2);
      return manifest && (app2.runsWeb || app2.webOn === void 0 ? manifest : { ...manifest, hasWeb: false });
    }
  };
}
function releaseRef({ root }, id) {
  return { id, folder: `${root}/releases/${id}` };
}
function manifestIn(found, release2) {
  const text = found[`manifest-${release2.id}`];
  return text === "none" ? WEB_ONLY : text === void 0 ? void 0 : parseManifest(release2, text);
}
function stateScript({ h, app: app2, runtime }) {
  const root = h.quote(app2.root);
  return `if [ -L ${root}/current ] && [ -d ${root}/current ]; then link=$(readlink ${root}/current); echo "current=$link"; fi
for folder in ${root}/releases/*; do
  if [ -f "$folder/${MANIFEST_FILE}" ]; then printf 'manifest-%s= %s\\n' "\${folder##*/}" "$(cat "$folder/${MANIFEST_FILE}")"
  elif [ -f "$folder/${START_FILE}" ] && [ -f "$folder/${ENV_FILE}" ]; then echo "manifest-\${folder##*/}=none"; fi
done
${ownerProbe(h, app2)}
${runtime.stateScript()}`;
}

// recipes/app/health.ts
async function checkHealth(context, candidate, port, timeout = context.app.health?.timeout ?? "60s") {
  const request = await directRequest(context, candidate, port);
  if (request)
    await context.runtime.asManager(() => pollHttp(context.h, { ...request, timeout, interval: "150ms" }));
}
async function verifyThroughProxy({ h, app: app2 }, candidate, port) {
  const check = proxyCheck(app2, candidate, port);
  const answer = await app2.proxy?.verify?.(h, app2, check);
  const problem = answer && findProblem(answer, healthOf(app2, candidate));
  if (problem !== void 0)
    throw new Error(
      `Visitors of ${check.path} do not get a healthy answer through the proxy from release ${candidate.release.id} on port ${port}. Read the proxy's error log, and ${app2.role}.logs.
The answer was: ${problem}`
    );
}
function proxyCheck(app2, candidate, port) {
  const { path = "/", headers } = healthOf(app2, candidate);
  return { port, path, headers };
}
async function watchRelease(context, candidate, port) {
  const { h, app: app2, runtime } = context;
  const duration = app2.health?.watch ?? 0;
  const end = performance.now() + toMilliseconds(duration);
  const failure = `Release ${candidate.release.id} did not stay healthy for ${formatDuration(duration)}.`;
  const request = await directRequest(context, candidate, port);
  const before = candidate.manifest.processes.length > 0 ? (await readAppState(context)).processes : [];
  do {
    await h.sleep(Math.max(0, Math.min(1, Math.round(end - performance.now()) / 1e3)));
    if (!request) continue;
    const once = { ...request, untilStatus: void 0, seconds: 0, intervalSeconds: 0 };
    const answer = await runtime.asManager(() => requestFromHost(h, request, once));
    const problem = answer.fault || findProblem(answer, request);
    if (problem !== void 0)
      throw new Error(`${failure} ${request.url} gave: ${problem}
${await request.explain()}`);
  } while (performance.now() < end);
  const after = before.length > 0 ? (await readAppState(context)).processes : [];
  for (const { name: name2 } of candidate.manifest.processes) {
    const [was, is] = [before, after].map((all2) => all2.find((process2) => process2.name === name2));
    if (is?.state !== "active" || is.restarts > (was?.restarts ?? 0))
      throw new Error(
        `${failure} ${name2} has crashed. ${app2.role}.logs with --var process=${name2} shows why.`
      );
  }
}
function healthOf({ health = {} }, { manifest }) {
  const { path, status, body, headers } = manifest.health ?? health;
  return { path, status, body, headers };
}
async function directRequest({ h, app: app2, runtime }, candidate, port) {
  const target = await runtime.healthTarget(candidate.release, port);
  if (!target) return void 0;
  const { path = "/", headers = {}, ...expected } = healthOf(app2, candidate);
  const site = await app2.proxy?.url?.(h, app2);
  const { host, protocol } = site === void 0 ? { host: void 0, protocol: "" } : new URL(site);
  const given = Object.keys(headers).map((name2) => name2.toLowerCase());
  const forwarded = Object.entries(host ? { Host: host, "X-Forwarded-Proto": protocol.slice(0, -1) } : {});
  const defaults = Object.fromEntries(forwarded.filter(([name2]) => !given.includes(name2.toLowerCase())));
  return {
    ...expected,
    ...target,
    url: target.url ?? target.origin + path,
    headers: { ...defaults, ...headers }
  };
}

// recipes/app/steps.ts
function planSteps({ live, idle, processes }, goal) {
  const changes = goal.processes.flatMap((spec) => changeFor(spec, processes, goal.restart) ?? []);
  const dependencies2 = update(changes.filter(({ spec }) => spec?.isDependency));
  const others = update(changes.filter(({ spec }) => !spec?.isDependency));
  const removals = removeAll(
    processes.filter(({ name: name2 }) => !goal.processes.some((spec) => spec.name === name2))
  );
  const runsRelease = (slot) => !goal.restart && slot.release === goal.release && slot.state === "active";
  const watch = (port) => goal.confirm && goal.watch ? [{ kind: "watch", port }] : [];
  const verify2 = (slot) => goal.confirm ? [at("verify", slot)] : [];
  if (!goal.hasWeb)
    return [
      ...[...retire2(live), ...retire2(idle), ...removals, ...dependencies2, ...others],
      ...[{ kind: "check", port: void 0 }, ...watch()]
    ];
  if (!goal.hasProxy)
    return [
      ...[...removals, ...dependencies2],
      ...runsRelease(live) ? enable(live) : [at("start", live), at("enable", live)],
      // It is checked even if it runs already, because it may have failed its check in an earlier run.
      ...[at("check", live), ...others, ...watch(live.port), ...retire2(idle)]
    ];
  if (runsRelease(live))
    return [...dependencies2, ...others, ...enable(live), ...verify2(live), ...retire2(idle), ...removals];
  return [
    ...dependencies2,
    // After a cancel, the release to go back to may not have been stopped yet.
    ...runsRelease(idle) ? [] : [...retire2(idle), at("start", idle)],
    ...[at("check", idle), ...others, at("enable", idle), at("switch", idle)],
    // The old process keeps running until the new one has proved itself, and may need what is removed.
    ...[...verify2(idle), ...watch(idle.port), ...retire2(live), ...removals]
  ];
}
function planShutdown({ live, idle, processes }) {
  const slots = [live, idle].flatMap(retire2).filter(({ kind }) => kind === "stop");
  return [...slots, ...removeAll(processes)];
}
function describeStep(step, release2) {
  if (step.kind === "update")
    return step.changes.map(({ action, name: name2, reason }) => `${action} ${name2}${reason ? ` (${reason})` : ""}`).join(", ");
  const onPort2 = step.port === void 0 ? "" : ` on port ${step.port}`;
  return {
    start: `start release ${release2}${onPort2}`,
    check: `check the health of release ${release2}${onPort2}`,
    enable: `make the service${onPort2} start at boot`,
    switch: `switch the proxy to port ${step.port}`,
    verify: "ask through the proxy, as a visitor does",
    watch: `watch release ${release2}${onPort2}`,
    drain: `wait for open requests${onPort2}`,
    stop: `stop the service${onPort2}`
  }[step.kind];
}
function changeFor(spec, running, restart = false) {
  const { name: name2 } = spec;
  const found = running.find((process2) => process2.name === name2);
  if (!found) return { name: name2, spec, action: "create" };
  const { fingerprint } = found;
  if (!fingerprint) return { name: name2, spec, action: "replace", reason: "something else started it" };
  const parts = /* @__PURE__ */ new Set([...Object.keys(spec.fingerprint), ...Object.keys(fingerprint)]);
  const changed = [...parts].filter((part) => spec.fingerprint[part] !== fingerprint[part]);
  if (changed.length > 0)
    return {
      name: name2,
      spec,
      action: "replace",
      reason: `its ${changed.join(", ").replace(/, (?!.*, )/, " and ")} changed`
    };
  if (restart && !spec.isDependency) return { name: name2, spec, action: "replace" };
  return found.state === "active" ? void 0 : { name: name2, spec, action: "start", reason: `it is ${found.state}` };
}
function at(kind, { port }) {
  return { kind, port };
}
function update(changes) {
  return changes.length > 0 ? [{ kind: "update", changes }] : [];
}
function removeAll(processes) {
  return update(processes.map(({ name: name2 }) => ({ name: name2, action: "remove" })));
}
function enable(slot) {
  return slot.startsAtBoot ? [] : [at("enable", slot)];
}
function retire2(slot) {
  if (slot.state === "active") return [at("drain", slot), at("stop", slot)];
  return slot.startsAtBoot || !["inactive", "failed"].includes(slot.state) ? [at("stop", slot)] : [];
}

// recipes/app/apply.ts
var QUICK_DRAIN_MS = 1e3;
var LAST_STEPS = /* @__PURE__ */ Symbol("the last steps that were applied to each app");
async function applySteps(context, steps, application) {
  const { h, app: app2, runtime } = context;
  const lastSteps = h.store(LAST_STEPS, () => /* @__PURE__ */ new Map()).set(app2.name, steps);
  let untried;
  try {
    for (const [index, step] of steps.entries()) {
      if (step.kind === "start" && app2.proxy) untried = step.port;
      if (step.kind === "switch") untried = void 0;
      const rest = steps.slice(index);
      const deadline = drainDeadline(app2);
      if (step.kind === "drain" && !application.isUndo && h.hosts.length > 1 && rest.every(isCleanUp)) {
        if (await isDrainedQuickly(context, step.port, deadline)) continue;
        h.finalize(async () => {
          if (lastSteps.get(app2.name) !== steps) return;
          for (const later of rest) await applyStep(context, later, application, deadline);
        });
        return;
      }
      await applyStep(context, step, application, deadline);
    }
  } catch (error) {
    const port = untried;
    if (port !== void 0)
      await changeStep(h, describeStep({ kind: "stop", port }, ""), () => runtime.stopWeb(port)).catch(
        () => void 0
      );
    throw error;
  }
}
function isCleanUp(step) {
  if (step.kind === "update") return step.changes.every(({ action }) => action === "remove");
  return step.kind === "drain" || step.kind === "stop";
}
async function isDrainedQuickly({ h, runtime }, port, deadline) {
  const wait = () => runtime.drainWeb(port, Math.min(deadline, performance.now() + QUICK_DRAIN_MS));
  if (await changeStep(h, describeStep({ kind: "drain", port }, ""), wait) !== false) return true;
  h.log(`port ${port} still has open connections, so its old process is stopped at the end of the run`);
  return false;
}
async function applyStep(context, step, { candidate, isUndo }, deadline) {
  const { h, app: app2, runtime } = context;
  const title = describeStep(step, candidate?.release.id ?? "");
  const change = (block2) => changeStep(h, title, block2);
  const check = (block2) => h.step(title, () => candidate && block2(candidate), { effect: "check" });
  switch (step.kind) {
    case "update":
      return change(() => runtime.update(candidate?.release, step.changes));
    case "start":
      return change(() => candidate && runtime.startWeb(candidate.release, step.port));
    case "check":
      return check((subject) => checkHealth(context, subject, step.port));
    case "enable":
      return change(() => runtime.enableWeb(step.port));
    case "switch": {
      const next = candidate && !isUndo ? proxyCheck(app2, candidate, step.port) : void 0;
      return change(() => app2.proxy?.switchTo(h, app2, step.port, next));
    }
    case "verify":
      return app2.proxy?.verify && check((subject) => verifyThroughProxy(context, subject, step.port));
    case "watch":
      return check((subject) => watchRelease(context, subject, step.port));
    case "drain":
      return change(
        async () => await runtime.drainWeb(step.port, deadline) || cutConnections(h, step.port)
      );
    case "stop":
      return change(() => runtime.stopWeb(step.port));
  }
}

// recipes/app/assets.ts
var OWN_LIST = ".salticid-assets";
var COPIED_LIST = ".salticid-assets-copied";
async function keepOlderAssets({ h, app: app2 }, { id }) {
  const folders = [app2.assets ?? []].flat().map((folder) => h.quote(folder.replace(/^\.\/|\/+$/g, "")));
  if (folders.length === 0) return;
  const script = `cd ${h.quote(app2.root)}/releases; export LC_ALL=C
list() {
  [ ! -f $1/${OWN_LIST} ] || return 0
  (cd $1; for folder in ${folders.join(" ")}; do [ ! -d "$folder" ] || find "$folder" -type f ! -name '.*'; done) | sort >$1/${OWN_LIST}.new
  mv $1/${OWN_LIST}.new $1/${OWN_LIST}
}
for folder in ${folders.join(" ")}; do [ -d ${id}/"$folder" ] || echo "$folder"; done
list ${id}; touch ${id}/${COPIED_LIST}
work=$(mktemp -d); trap 'rm -rf "$work"' EXIT; : >"$work/wanted"
places=${Math.max((app2.keep ?? DEFAULT_KEEP) - 1, 1)}
for other in $(ls -r | grep -E '^[0-9]{14}$'); do
  if [ $other = ${id} ]; then continue
  elif [ -e ../${REJECTED_DIR}/$other ]; then [ $other -gt ${id} ] && [ -f $other/${OWN_LIST} ] || continue
  elif [ $((places -= 1)) -lt 0 ]; then continue; fi
  list $other
  sort -u ${id}/${OWN_LIST} "$work/wanted" | comm -13 - $other/${OWN_LIST} >"$work/new"
  cat "$work/new" >>"$work/wanted"; cat "$work/new" >>${id}/${COPIED_LIST}
  (cd $other; while IFS= read -r file; do [ -e ../${id}/"$file" ] || [ ! -f "$file" ] || printf '%s\\0' "$file"; done <"$work/new" |
    xargs -0r cp -p --parents -t ../${id} --)
done
cd ${id}; sort -o "$work/wanted" "$work/wanted"
sort -u ${COPIED_LIST} | comm -23 - "$work/wanted" | tr '\\n' '\\0' | xargs -0r rm -f --
cat "$work/wanted" >${COPIED_LIST}`;
  const title = `copy the assets of the kept releases into release ${id}`;
  const missing = (await changeStep(h, title, () => h.exec(script, QUIET)))?.stdout;
  if (missing)
    h.warn(
      `Release ${id} has no folder ${missing.replaceAll("\n", " or ")}. Build it in prepare, or correct assets.`
    );
}

// recipes/app/activate.ts
async function activate(context, state, candidate, purpose) {
  const { app: app2 } = context;
  const steps = planSteps(state, {
    ...candidate.manifest,
    release: candidate.release.id,
    hasProxy: app2.proxy !== void 0,
    restart: purpose === "restart",
    confirm: purpose !== "undo",
    watch: app2.health?.watch !== void 0
  });
  if (steps.some(({ kind }) => kind === "start")) await keepOlderAssets(context, candidate.release);
  await applySteps(context, steps, { candidate, isUndo: purpose === "undo" });
  if (purpose !== "undo" && state.wasRead) await reportSite(context);
}
async function activateOrRestore(context, state, release2, purpose) {
  const candidate = await candidateOf(context, state, release2);
  const { live } = state;
  try {
    await withBalancer(context, () => activate(context, state, candidate, purpose));
  } catch (error) {
    if (context.app.proxy && live.state === "active" && live.release !== void 0)
      await goBack(context, releaseRef(context.app, live.release)).catch(() => void 0);
    throw error;
  }
}
async function goBack(context, release2) {
  const state = await readAppState(context);
  const target = release2 ?? state.current;
  if (target) await activate(context, state, await candidateOf(context, state, target), "undo");
}
async function configureRelease({ h, app: app2, runtime }, release2, env) {
  return writeManifest(h, release2, await runtime.configure(release2, env), app2.health);
}
function withBalancer({ h, app: app2 }, block2) {
  return app2.balancer ? drain(h, app2.balancer, block2) : block2();
}
async function reportSite(context) {
  const { h, app: app2 } = context;
  await recordUrl(context);
  if (await app2.proxy?.isInMaintenance?.(h, app2))
    h.warn(`Visitors of ${app2.name} get the maintenance page. ${app2.role}.live ends that.`);
}
async function recordUrl({ h, app: app2 }) {
  const url = await app2.proxy?.url?.(h, app2);
  if (url !== void 0) recordFacts(h, app2.root, { url });
}
async function candidateOf(context, state, release2) {
  const { h, app: app2 } = context;
  const stored = state.manifestOf(release2);
  if (stored) return { release: release2, manifest: stored };
  if (!state.isReal) return { release: release2, manifest: WEB_ONLY };
  return { release: release2, manifest: await configureRelease(context, release2, await resolveEnv(h, app2)) };
}

// recipes/app/tasks/deploy.ts
import { CommandError as CommandError7 } from "../index.js";

// recipes/release/release.ts
async function release(h, options) {
  checkReleaseOptions(options);
  const { git: git3 } = options;
  const revision = options.revision?.trim() ?? (git3 ? void 0 : defaultRevision(h));
  const findSource = async () => git3 ? gitSource(h, git3, await revision) : { description: "", branch: jobBranch(), revision: await revision, commands: [] };
  return deployRelease(h, { ...options, action: "deploy", findSource });
}

// recipes/app/current.ts
function liveRelease({ app: app2 }, { live, current }) {
  return live.state === "active" && live.release !== void 0 ? releaseRef(app2, live.release) : current;
}
async function pointCurrentAtLive(context, state) {
  const { h, app: app2 } = context;
  const release2 = liveRelease(context, state);
  if (release2 === void 0 || release2.id === state.current?.id || !state.isReal) return release2;
  await switchCurrent(h, {
    title: `point current at release ${release2.id}, which an unfinished run left running`,
    ...{ root: app2.root, from: void 0, link: release2.folder, before: [] }
  });
  await recordRelease(context, release2);
  return release2;
}
async function recordRelease({ h, app: app2 }, { id }) {
  recordLive(h, app2.root, versionOf(await readReleases(h, app2.root), id));
}
function demandLiveRelease(context, state) {
  const { app: app2 } = context;
  const release2 = liveRelease(context, state);
  if (release2) return release2;
  if (!state.wasRead) return { id: "current", folder: `${app2.root}/current` };
  throw new Error(`${app2.root} has no live release. Run ${app2.role}.deploy first.`);
}

// recipes/app/prepare-advice.ts
var SLOW_PREPARE_SECONDS = 10;
var PREPARED = /* @__PURE__ */ Symbol("how the hosts of a run have been prepared");
async function adviseOnPrepare({ h, app: app2 }, prepare2) {
  const run = h.store(PREPARED, () => ({ hasFinishedOne: false, hasAdvised: false }), { scope: "run" });
  const [isInLaterBatch, start] = [run.hasFinishedOne, performance.now()];
  const result = await prepare2();
  const seconds = Math.round((performance.now() - start) / 1e3);
  run.hasFinishedOne = true;
  if (app2.prepareFirst === void 0 && !usesContainers(app2) && isInLaterBatch && seconds >= SLOW_PREPARE_SECONDS && !run.hasAdvised) {
    run.hasAdvised = true;
    h.warn(
      `Each batch of ${app2.role} takes ${formatDuration(seconds)} to upload and prepare. With prepareFirst: true, all hosts do that at once.`
    );
  }
  return result;
}

// recipes/app/tasks/deploy.ts
async function deployApp(context) {
  const { h, app: app2, runtime } = context;
  const env = await resolveEnv(h, app2);
  warnOfAbsentJobHosts(context);
  const asApp = (block2) => h.withEnv({ ...env, ...runtime.toolsEnv?.() }, block2);
  return putNewReleaseLive(context, release, async (created) => {
    const withRun = {
      ...created,
      run: (command, options = {}) => runtime.run(created, command, options)
    };
    const manifest = await adviseOnPrepare(context, async () => {
      await runtime.upload(created, env);
      const writing = writeManifest(h, created, await runtime.configure(created, env), app2.health);
      if (app2.prepare) await writing;
      const [written] = await Promise.all([writing, asApp(() => prepareAndCheck(context, withRun))]);
      return written;
    });
    const { migrate } = app2;
    await h.gate();
    if (migrate) await asApp(() => h.once(`migrate ${app2.name}`, () => migrate(h, withRun)));
    return manifest;
  });
}
async function prepareAndCheck({ h, app: app2, runtime }, created) {
  try {
    await h.complete(() => app2.prepare?.(h, created));
  } catch (error) {
    if (error instanceof CommandError7)
      await runtime.checkRelease?.().catch((problem) => {
        h.warn(problem.message);
      });
    throw error;
  }
  await runtime.checkRelease?.();
}
async function putNewReleaseLive(context, makeRelease, fill) {
  const { h, app: app2, runtime } = context;
  const { root, git: git3, shared, keep, balancer } = app2;
  let state = await readAppState(context);
  const before = await pointCurrentAtLive(context, state);
  const isFirst = before === void 0;
  if (before && before.id !== state.current?.id && state.processes.length > 0) {
    await goBack(context, before);
    state = await readAppState(context);
  }
  if (!isFirst && state.wasRead) await recordUrl(context);
  let candidate;
  let [hasStarted, isTakenDown] = [false, false];
  if (isFirst)
    h.undo(async () => {
      isTakenDown = true;
      if (hasStarted && candidate) await takeDown(context, candidate);
    });
  const guarded = balancer && {
    takeOut: () => balancer.takeOut(h),
    putBack: async () => isTakenDown || balancer.putBack(h)
  };
  const live = await makeRelease(h, {
    ...{ path: root, git: git3, shared, keep },
    prepare: async (created) => {
      if (!skippedSetups(h).has(app2.name)) await recordOwner(h, app2, state.found);
      candidate = { release: created, manifest: await fill(created, before && state.manifestOf(before)) };
    },
    restart: async () => {
      if (hasStarted || !candidate) {
        await maskSecrets(h, app2);
        return goBack(context);
      }
      hasStarted = true;
      const subject = candidate;
      const running = usesContainers(app2) ? await readAppState(context) : state;
      await withBalancer(
        { ...context, app: { ...app2, balancer: guarded } },
        () => activate(context, running, subject, "switch")
      );
    }
  });
  if (runtime.prune) h.finalize(runtime.prune);
  return live;
}
async function takeDown(context, candidate) {
  const { undoFirstRelease } = context.runtime;
  if (undoFirstRelease) return undoFirstRelease(candidate.release);
  await applySteps(context, planShutdown(await readAppState(context)), {
    candidate: void 0,
    isUndo: true
  });
}
function warnOfAbsentJobHosts({ h, app: app2 }) {
  if (h.name !== h.hosts[0] || h.environment !== void 0) return;
  for (const [job, host] of app2.jobHosts)
    if (!h.hosts.includes(host))
      h.warn(
        `The job ${job} runs only on ${host}, which is not in this run. If that host is of another stage, declare each stage with environment().`
      );
}

// recipes/app/tasks/configure.ts
async function configureApp(context) {
  const { h, app: app2 } = context;
  const env = await resolveEnv(h, app2);
  return putNewReleaseLive(context, reconfigureRelease, async (copy, live) => {
    if (!live || usesContainers(app2)) return configureRelease(context, copy, env);
    await writeNewEnv(h, `${copy.folder}/${ENV_FILE}`, env);
    const processes = live.processes.map((spec) => ({ ...spec, fingerprint: { release: copy.id } }));
    return writeManifest(h, copy, { hasWeb: live.hasWeb, processes }, live.health ?? app2.health);
  });
}

// recipes/release/history/show.ts
import { UsageError as UsageError25 } from "../index.js";
var MAX_LINES_PER_ENTRY = 4;
var OUTCOME_WORDS = {
  unfinished: "did not finish (its run failed, was killed, or is still going)",
  "rolled back": "was rolled back",
  replaced: "was replaced before its run ended",
  logged: `is in ${REVISIONS_FILE}`
};
async function showHistory(h, path, limit = 100) {
  if (!Number.isInteger(limit) || limit < 1)
    throw new UsageError25("The length of the history is a whole number, such as 100.");
  const probe = historyProbe(`tail -n ${limit * MAX_LINES_PER_ENTRY}`);
  const { root, found, wasRead } = await readReleases(h, path, probe);
  const entries = parseHistory(found).slice(-limit);
  for (const entry of entries) h.log(describeEntry(entry));
  if (wasRead && entries.length === 0) h.log(`${root} has no history yet`);
  return entries;
}
function historyProbe(filter) {
  return `for log in ${REVISIONS_FILE} ${HISTORY_FILE}; do
  [ -e $log ] || continue
  lines=$(${filter} $log); printf '%s\\n' "$lines" | sed 's|^|found/|'
done`;
}
function parseHistory(lines) {
  const entries = parseEntries(lines);
  const known2 = new Set(entries.flatMap(({ action, release: release2 }) => action === "rollback" ? [] : release2));
  const logged = parseDeployLines(lines).filter(({ release: release2 }) => !known2.has(release2));
  return [...logged, ...entries].sort((a, b) => a.at.localeCompare(b.at));
}
function describeEntry(entry) {
  const { at: at2, action, outcome, by, release: release2, revision, previous, reason, url } = entry;
  const time = `${new Date(at2).toUTCString().slice(0, 3)} ${at2.replace("T", " ").replace("Z", " UTC")}`;
  const preposition = action === "rollback" ? `from ${previous ?? "none"} to` : "of";
  const subject = release2 === void 0 ? "" : ` ${preposition} ${describe({ id: release2, revision })}`;
  const summary = `${time}: ${action}${subject} by ${by} ${OUTCOME_WORDS[outcome] ?? outcome}`;
  return [summary, reason, url].filter(Boolean).join("\n  ");
}

// recipes/app/tasks/vars.ts
import { UsageError as UsageError26 } from "../index.js";
function textVar(h, name2) {
  const value = name2 in h.vars ? h.vars[name2] : void 0;
  const isText = typeof value === "string" || typeof value === "number" || typeof value === "boolean";
  return isText && value !== "" ? String(value) : void 0;
}
function choiceVar(h, name2, choices) {
  const value = textVar(h, name2) ?? choices[0];
  const choice = choices.find((candidate) => candidate === value);
  if (choice === void 0) throw new UsageError26(`The variable ${name2} is ${choices.join(" or ")}.`);
  return choice;
}

// recipes/app/tasks/history.ts
function showAppHistory({ h, app: app2 }) {
  const last = textVar(h, "last");
  return showHistory(h, app2.root, last === void 0 ? void 0 : Number(last));
}

// recipes/app/tasks/instances.ts
import { UsageError as UsageError28 } from "../index.js";

// recipes/app/tasks/instances-lock.ts
import { randomBytes as randomBytes2 } from "node:crypto";
var LEASE_SECONDS = 600;
async function withInstanceLock(h, lock, block2) {
  if (h.dryRun) return block2().then(() => true);
  const run = randomBytes2(12).toString("hex");
  const folder = `~/.salticid/locks/"$(cat /proc/sys/kernel/random/boot_id)"/${lock}`;
  const holder = JSON.stringify({
    version: 1,
    run,
    who: "a sweep",
    since: (/* @__PURE__ */ new Date()).toISOString().replace(/\.\d+/, "")
  });
  const take = `mkdir -p ${folder}; cd ${folder}
start_of() { sed 's/.*) //' /proc/$1/stat 2>/dev/null | awk '$1 != "Z" { print $20 }' || true; }
nohup sleep ${LEASE_SECONDS} </dev/null >/dev/null 2>&1 &
touch ${run}.$!.$(start_of $!)
for entry in *.*.*; do
  process=\${entry#*.}
  if [ "\${entry%%.*}" != ${run} ] && [ "$(start_of "\${process%.*}")" = "\${process#*.}" ]; then echo held; exit; fi
done
echo ${h.quote(holder)} >holder$$; mv -f holder$$ holder`;
  const release2 = `cd ${folder}
for entry in $(find . -name '${run}.*' -mmin -${LEASE_SECONDS / 60 - 1}); do kill "$(echo "$entry" | cut -d. -f3)" || true; done
rm -f ${run}.*`;
  const { stdout } = await h.step(`lock ${lock}`, () => h.exec(take, QUIET));
  try {
    if (stdout !== "held") await block2();
    return stdout !== "held";
  } finally {
    await h.step(`unlock ${lock}`, () => h.exec(release2, QUIET));
  }
}

// recipes/app/tasks/remove.ts
import { UsageError as UsageError27 } from "../index.js";
var OWN_PATHS = `current releases revisions.log ${HISTORY_FILE} ${CACHE_DIR} ${REJECTED_DIR} .rollback.*`;
var PROCESS_PATHS = `ports ${RUNTIMES_DIR}`;
async function removeApp(context) {
  const { h, app: app2 } = context;
  const { name: name2, role: role2, instance } = app2;
  const deleteData = choiceVar(h, "data", ["keep", "delete"]) === "delete" || instance !== void 0;
  if (instance === void 0 && app2.canHaveInstances && textVar(h, "confirm") !== role2)
    throw new UsageError27(
      `This run names no instance, so it would remove ${role2} itself. If you mean that, add --var confirm=${role2}.`
    );
  const answer = await tryReadStep(h, `check ${app2.root}`, evidenceProbe(h, app2));
  const found = answer ?? {};
  checkOwner(h, app2, found);
  const isOurs = instance === void 0 ? found.hasOwner ?? found.isOurs : app2.claims?.hasName;
  const changed = Boolean(isOurs) || answer === void 0;
  if (changed) await removeFromHost(context, deleteData);
  if (h.dryRun) return { changed };
  recordFacts(h, app2.root, { site: "removed", url: void 0 });
  if (!changed) h.log(`${name2} is not on this host: nothing changed`);
  else
    h.log(`${name2} is removed${deleteData ? "" : `. Its data is kept: --var data=delete removes that too`}`);
  return { changed };
}
function evidenceProbe(h, app2) {
  return `${ownerProbe(h, app2)}
for file in ${h.quote(app2.root)}/releases/*/${START_FILE}; do [ ! -f "$file" ] || echo isOurs=yes; done
! grep -qsxF ${h.quote(webDirectoryLine(app2))} ${UNIT_DIR}/${webUnit(app2, "")} || echo isOurs=yes`;
}
async function removeFromHost({ h, app: app2, runtime }, deleteData) {
  const { name: name2, root, declaredProxy: proxy, balancer } = app2;
  if (balancer) await h.step("take out of the balancer", () => balancer.takeOut(h));
  if (proxy?.remove) await proxy.remove(h, app2);
  else if (proxy)
    h.warn(`The proxy of ${app2.role} has no remove method. Take ${name2} out of its configuration yourself.`);
  await runtime.remove({ deleteData });
  await dropClaims(h, app2);
  const removeAll2 = (selection) => `find . -mindepth 1 -maxdepth 1 ${selection} -exec rm -rf --one-file-system {} +`;
  const own = [
    OWN_PATHS,
    usesContainers(app2) ? "" : PROCESS_PATHS,
    app2.git ? "repo" : "",
    deleteData ? "shared" : ""
  ];
  const paths = app2.instance === void 0 ? `rm -rf --one-file-system ${own.join(" ")}; ${removeAll2(`-name '.salticid-*' ! -name ${OWNER_FILE}`)}${deleteData ? `; rm -f ${OWNER_FILE}` : ""}` : `${removeAll2(`! -name ${INSTANCE_FILE}`)}; rm -f ${INSTANCE_FILE}`;
  const script = `[ -d ${h.quote(root)} ] || exit 0; cd ${h.quote(root)}
${paths}
cd /; [ -n "$(ls -A ${h.quote(root)})" ] || rmdir ${h.quote(root)}`;
  const remove = () => runOrExplain(h, script, `${root} could not be removed.`);
  await changeStep(
    h,
    `remove ${root}${deleteData ? ", with its data" : ", except for its data"}`,
    () => remove().catch(() => h.sudo(remove))
  );
}

// recipes/app/tasks/instances.ts
async function listAndSweepInstances(h, declared) {
  const keep = namesToKeep(h);
  const base = await h.expandPath(declared.options.path);
  const found = await h.step("find the instances", () => findInstances(h, declared.role, base), {
    effect: "read"
  });
  const number = keep?.find((name2) => /^\d+$/.test(name2));
  if (number !== void 0 && found?.some(({ name: name2 }) => !/^\d+$/.test(name2)))
    throw new UsageError28(
      `The variable keep has ${number}, which is not like the instances' names, so nothing was removed. Write keep=pr-7,pr-9.`
    );
  const instances = (found ?? []).map((one) => ({
    ...one,
    isRemoved: keep !== void 0 && !keep.includes(one.name)
  }));
  const automatic = { ...declared, options: { ...declared.options, ports: "auto" } };
  const problems = [];
  for (const instance of instances) {
    h.log(describeInstance(instance));
    if (!instance.isRemoved) continue;
    const remove = async () => {
      try {
        await removeFromHost(createAppContext(h, await resolveApp(h, automatic, instance.name)), true);
      } catch (error) {
        problems.push(`${instance.name} was not removed: ${error.message}`);
      }
    };
    instance.isRemoved = await withInstanceLock(h, withInstance(declared.role, instance.name), remove);
    if (!instance.isRemoved)
      h.warn(
        `${instance.name} was kept, because another run is working on it. Run this again when that has ended.`
      );
  }
  if (problems.length > 0) throw new Error(problems.join("\n"));
  if (found?.length === 0) h.log(`${declared.role} has no instances on this host`);
  const removed = h.dryRun ? [] : instances.filter(({ isRemoved }) => isRemoved);
  const left = instances.filter((instance) => !removed.includes(instance));
  const namesOf = (some) => some.map(({ name: name2 }) => name2).join(", ") || "none";
  recordFacts(h, base, { instances: namesOf(left), removed: keep && namesOf(removed) });
  return instances;
}
function namesToKeep(h) {
  if (!("keep" in h.vars)) return void 0;
  const value = h.vars.keep;
  const names = Array.isArray(value) ? value.map(String) : (textVar(h, "keep") ?? "").split(/[\s,]+/).filter(Boolean);
  if (names.length === 0 && !Array.isArray(value))
    throw new UsageError28(
      "The variable keep is empty, so nothing was removed. To remove all instances, write keep=none."
    );
  const bad = names.find((name2) => !isInstanceName(name2));
  if (bad !== void 0)
    throw new UsageError28(
      `"${bad}" in the variable keep cannot name an instance, so nothing was removed. Write keep=pr-7,pr-9.`
    );
  return names;
}
async function findInstances(h, role2, base) {
  const prefix = withInstance(base, "");
  const script = `for file in ${h.quote(prefix)}*/${INSTANCE_FILE}; do
  [ -f "$file" ] || continue; folder=\${file%/*}; release=; revision=
  [ ! -L "$folder/current" ] || release=$(readlink "$folder/current")
  [ ! -f "$folder/current/REVISION" ] || revision=$(sed -n 1p "$folder/current/REVISION")
  printf '%s\\t' "$folder" "$(sed -n 1p "$file")" "$(sed -n 2p "$file")" "\${release##*/}" "$revision" "$(sed -n 's/^environment=//p' "$folder/${OWNER_FILE}" 2>/dev/null || true)"; echo
done`;
  const { stdout } = await h.exec(script, PROBE);
  return stdout.split("\n").flatMap((line) => {
    const [folder = "", marker, url, release2, revision = "", environment] = line.split("	");
    const name2 = folder.slice(prefix.length);
    if (!isInstanceName(name2) || marker !== markerOf({ role: role2, instance: name2 })) return [];
    if (isOtherEnvironment(h, environment)) return [];
    const deployedAt = timeOfRelease(release2 ?? "");
    return {
      name: name2,
      url: url || void 0,
      release: release2 || void 0,
      revision: cleanRevision(revision) || void 0,
      deployedAt
    };
  });
}
function describeInstance({ name: name2, url, release: release2, revision, deployedAt, isRemoved }) {
  const hours = Math.max(0, Math.floor((Date.now() - Date.parse(deployedAt ?? "")) / 36e5));
  const age = deployedAt && (hours < 48 ? `${hours}h old` : `${Math.floor(hours / 24)} days old`);
  const version = release2 === void 0 ? "no release" : `release ${describe({ id: release2, revision })}`;
  return `${name2}: ${[url, version, age, isRemoved && "not kept"].filter(Boolean).join(", ")}`;
}

// recipes/app/tasks/logs.ts
import { UsageError as UsageError29 } from "../index.js";
var DEFAULT_LINES = { latest: 100, since: 1e4 };
async function showAppLogs({ h, app: app2, runtime }) {
  const follow = choiceVar(h, "follow", ["false", "true"]) === "true";
  const [process2, since] = [textVar(h, "process")?.replace(/\.\d+$/, ""), textVar(h, "since")];
  const lines = Number(textVar(h, "lines") ?? DEFAULT_LINES[since === void 0 ? "latest" : "since"]);
  if (!Number.isInteger(lines) || lines < 0)
    throw new UsageError29("The variable lines is a whole number, such as 100.");
  if (since !== void 0 && !/^(?:\d+[smhd]|\d{4}-\d\d-\d\d(?: \d\d:\d\d(?::\d\d)?)?)$/.test(since))
    throw new UsageError29(
      "The variable since is a duration such as 2h or 3d, or a time such as '2026-01-31 09:30'."
    );
  const known2 = ["web", ...app2.declaredProcesses];
  if (process2 !== void 0 && !(usesContainers(app2) ? /^\w[\w.-]*$/.test(process2) : known2.includes(process2)))
    throw new UsageError29(`${app2.role} has no process ${process2}. Use ${known2.join(", ")}.`);
  if (process2 !== void 0 && app2.declaredProcesses.includes(process2) && !(process2 in { ...app2.workers, ...app2.schedule })) {
    h.log(`${process2} does not run on this host`);
    return;
  }
  await maskSecrets(h, app2);
  await runtime.logs({ process: process2, lines, follow, since });
}

// recipes/app/tasks/maintenance.ts
import { readFile } from "node:fs/promises";
import { UsageError as UsageError30 } from "../index.js";
var DEFAULT_PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>Down for maintenance</title>
<h1>Down for maintenance</h1>
<p>Please try again in a few minutes.</p>
</html>
`;
async function startMaintenance(context) {
  const { h, app: app2 } = context;
  const file = app2.maintenance;
  const page = file === void 0 ? DEFAULT_PAGE : await readFile(file, "utf8").catch((cause) => {
    const { code: code2 } = cause;
    throw new UsageError30(
      `The maintenance page ${file} cannot be read (${code2}). Give its path from where you run this.`
    );
  });
  if (!await showPage(context, page) || h.dryRun) return;
  recordFacts(h, app2.root, { site: "in maintenance" });
  h.log(`visitors get the maintenance page until you run ${app2.role}.live`);
}
async function endMaintenance(context) {
  const { h, app: app2 } = context;
  if (!await showPage(context, void 0)) return;
  const verify2 = async () => {
    const state = await readAppState(context);
    const release2 = liveRelease(context, state);
    if (!release2)
      throw new Error(`${app2.root} has no live release for visitors to get. Run ${app2.role}.deploy.`);
    await verifyThroughProxy(
      context,
      { release: release2, manifest: state.manifestOf(release2) ?? WEB_ONLY },
      state.live.port
    );
  };
  await h.step("ask through the proxy, as a visitor does", verify2, { effect: "check" });
  if (!h.dryRun) recordFacts(h, app2.root, { site: "live" });
}
async function showPage({ h, app: app2 }, page) {
  const { proxy, role: role2 } = app2;
  if (!app2.runsWeb && app2.webOn !== void 0) return false;
  if (!proxy)
    throw new UsageError30(`The app ${role2} has no proxy to show a maintenance page. Add nginx() or caddy().`);
  if (!proxy.maintenance)
    throw new UsageError30(
      `The proxy of ${role2} cannot show a maintenance page. Give it a maintenance method.`
    );
  await proxy.maintenance(h, app2, page);
  return true;
}

// recipes/release/rollback.ts
import { UsageError as UsageError32 } from "../index.js";

// recipes/release/all-hosts.ts
import { posix as posix16 } from "node:path";
import { UsageError as UsageError31 } from "../index.js";
async function decideForAllHosts(h, path, layout, decide) {
  if (h.hosts.length === 1 || !h.hosts.includes(h.name))
    return await decide({ hosts: [{ name: h.name, layout, sudoUser: void 0 }], unread: [] });
  const login = await h.on(h.name, ({ user, cwd }) => ({ user, directory: cwd() }));
  const own = { name: h.name, layout, sudoUser: h.user === login.user ? void 0 : h.user };
  const start = await portableDirectory(h, login.directory);
  const { hosts, unread, isIncomplete } = await onceForEachCall(
    h,
    "read the releases of all hosts",
    () => readOthers(h, path, start, own)
  );
  hosts.set(h.name, own);
  if (isIncomplete && typeof path === "string") await waitForBatch(h);
  return onceForEachCall(
    h,
    "compare the releases of all hosts",
    () => decide({
      hosts: h.hosts.flatMap((name2) => hosts.get(name2) ?? []),
      unread: unread.filter((name2) => !hosts.has(name2))
    })
  );
}
async function visit(h, { name: name2, sudoUser }, block2) {
  if (name2 === h.name) return block2(h);
  return h.on(
    name2,
    (other) => sudoUser === void 0 ? block2(other) : other.sudo(sudoUser, () => block2(other))
  );
}
async function portableDirectory(h, loginDirectory) {
  const [directory, home] = [h.cwd(), await h.homedir()];
  if (directory === loginDirectory) return ".";
  return `${directory}/`.startsWith(`${home}/`) ? posix16.join("~", directory.slice(home.length)) : directory;
}
async function readOthers(h, path, start, own) {
  const { sudoUser } = own;
  const hosts = /* @__PURE__ */ new Map([[own.name, own]]);
  const unread = [];
  const readOther = async (name2) => {
    const layout = await visit(h, { name: name2, sudoUser }, (other) => {
      const otherPath = pathOn(other, path);
      return readLayout(other, /^[/~]/.test(otherPath) ? otherPath : `${start}/${otherPath}`);
    }).catch(() => void 0);
    if (!layout) unread.push(name2);
    else if (layout.live && layout.location !== own.layout.location)
      hosts.set(name2, { name: name2, layout, sudoUser });
  };
  await Promise.all(h.hosts.filter((name2) => name2 !== h.name).map(readOther));
  return { hosts, unread, isIncomplete: hosts.size + unread.length < h.hosts.length };
}
async function waitForBatch(h) {
  await h.barrier("releases read").catch((error) => {
    if (!(error instanceof UsageError31)) throw error;
  });
}
function listByValue(hosts, valueOf) {
  const namesByValue = /* @__PURE__ */ new Map();
  for (const { name: name2, layout } of hosts) {
    const value = valueOf(layout);
    namesByValue.set(value, [...namesByValue.get(value) ?? [], name2]);
  }
  return [...namesByValue].map(([value, names]) => `${value} on ${listHosts(names)}`).join("; ");
}
function listHosts(names) {
  return names.slice(0, 10).join(", ") + (names.length > 10 ? ` and ${names.length - 10} more` : "");
}

// recipes/release/rollback-target.ts
async function findTarget(h, path, layout) {
  const { root } = layout;
  const { target, chooser, hosts } = await decideForAllHosts(h, path, layout, (allHosts) => ({
    target: agreeOnTarget(h, allHosts, root),
    chooser: h.name,
    hosts: allHosts.hosts
  }));
  if (target === void 0) return chooseTarget(h, [layout], root);
  if (chooser === h.name) await noteTarget(h, hosts, target);
  if (goodReleases(layout).includes(target)) return target;
  throw new Error(
    `The other hosts go back to ${target}, which is not a good release in ${root}. They chose it without seeing this directory.
Deploy again, or name a release with the to option. If the path differs by host, pass it as a function: path: (h) => \u2026.`
  );
}
function agreeOnTarget(h, { hosts, unread }, root) {
  const layouts = hosts.map(({ layout }) => layout);
  const usable = (layout) => [...goodReleases(layout), layout.live?.id ?? ""];
  if (heldByAll(layouts, usable).length === 0) {
    h.warn(
      "The hosts share no release, as after a sharded deploy, so each goes back by itself. Check afterwards that they have the same revision."
    );
    return void 0;
  }
  const target = chooseTarget(h, layouts, root);
  if (target === void 0 && hosts.length > 1) {
    const held = listByValue(hosts, (layout) => goodReleases(layout).join(", ") || "none");
    throw new Error(
      `${root} has no good release before ${newest(layouts.map(({ live }) => live?.id))} that all hosts hold, so nothing was changed. Deploy an earlier revision, or name a release with the to option.
Good releases: ${held}.`
    );
  }
  if (target !== void 0 && unread.length > 0)
    h.warn(
      `Release ${target} was chosen without ${listHosts(unread)}, which could not be read. To roll back there later, pass to: '${target}'.`
    );
  return target;
}
function chooseTarget(h, layouts, root) {
  const good = heldByAll(layouts, goodReleases);
  const before = (ids) => {
    const limit = newest(ids);
    return good.findLast((id) => id < limit);
  };
  const destinations = layouts.map(({ rollback, live }) => rollback?.to ?? live?.id);
  if (hostState(h).rolledBack.has(root)) return before(destinations);
  const unfinished = layouts.find(({ rollback }) => rollback && rollback.to <= rollback.from)?.rollback?.to;
  if (unfinished === void 0 || !good.includes(unfinished) || destinations.some((id) => id !== unfinished))
    return before(layouts.map(({ live }) => live?.id));
  h.log(`finishing the rollback to ${unfinished}, which did not pass before`);
  return unfinished;
}
async function noteTarget(h, hosts, target) {
  const marks = () => hosts.map((host) => {
    const { root, live } = host.layout;
    const from = live && live.id !== target ? live.id : runningRelease(host.layout);
    return visit(
      h,
      host,
      (other) => other.exec(`cd ${h.quote(root)}; ${markRollbackScript(target, from)}`)
    );
  });
  await changeStep(
    h,
    `note on each host that the rollback goes to ${target}`,
    () => Promise.allSettled(marks())
  );
}
function heldByAll(layouts, idsOf) {
  const [first = [], ...others] = layouts.map(idsOf);
  return first.filter((id) => others.every((ids) => ids.includes(id)));
}
function newest(ids) {
  return ids.reduce((latest, id = "") => id > latest ? id : latest, "");
}

// recipes/release/rollback.ts
var ATTEMPTS = /* @__PURE__ */ Symbol("the last rollback of each deploy directory");
var attemptsOn = (h) => h.store(ATTEMPTS, () => /* @__PURE__ */ new Map());
async function rollbackRelease(h, options) {
  checkOptionNames("rollbackRelease", options, ["path", "restart", "to", "reason"]);
  const { path, restart, to, reason } = options;
  checkCallbacks("rollbackRelease", { restart });
  if (reason !== void 0 && typeof reason !== "string")
    throw new UsageError32("The reason option of rollbackRelease is text.");
  const layout = await readReleases(h, path);
  const { root, live } = layout;
  const previous = live && versionOf(layout, live.id);
  recordLive(h, root, previous);
  if (previous === void 0) throw new Error(`${root} has no live release to go back from. Check the path.`);
  const attempt = new Attempt(h, root, { action: "rollback", previous: previous.id, reason });
  attemptsOn(h).set(root, attempt);
  try {
    const chosen = to ?? await h.step("choose the release to go back to", () => findTarget(h, path, layout));
    const id = existingRelease(layout, chosen);
    const target = { ...versionOf(layout, id), folder: `${root}/releases/${id}`, previous: previous.id };
    Object.assign(attempt.entry, { release: id, revision: target.revision });
    if (id !== previous.id)
      await switchBack(h, layout, previous, { id, link: target.folder }, [attempt.script("unfinished")]);
    const needsRestart = id !== previous.id || id !== runningRelease(layout) || to !== void 0;
    if (needsRestart) await h.complete(() => restart?.());
    hostState(h).rolledBack.add(root);
    await whenPassed(h, async () => {
      const { stdout } = await runStep(h, "finish the rollback", root, [
        stopIfReplacedScript(id, attempt),
        `rm -f ${REJECTED_DIR}/${id}; ${REMOVE_ROLLBACK_MARKER}`,
        attempt.script("passed"),
        ...needsRestart ? [logRollbackScript(h, id)] : []
      ]);
      if (!wasReplaced(h, root, id, stdout)) logLive(h, target, previous);
    });
    return target;
  } catch (error) {
    await attempt.fail(error);
    throw error;
  }
}
async function continueRollback(h, root, block2) {
  try {
    return await block2();
  } catch (error) {
    await attemptsOn(h).get(root)?.fail(error);
    throw error;
  }
}
function existingRelease({ root, live, releases }, id) {
  if (id !== void 0 && releases.includes(id)) return id;
  const wanted = id === void 0 ? `good release before ${live?.id ?? ""}` : `release ${id}`;
  const others = releases.filter((other) => other !== live?.id).join(", ");
  const advice = others ? `Name one of these with the to option, or with --var to=ID for an app: ${others}.` : "It has only the live one. Deploy an earlier revision.";
  throw new Error(`${root} has no ${wanted}. ${advice}`);
}
async function whenPassed(h, step) {
  try {
    h.finalize(step);
  } catch (error) {
    if (!(error instanceof UsageError32)) throw error;
    await step();
  }
}

// recipes/app/tasks/rollback.ts
async function rollBackApp(context) {
  const { h, app: app2 } = context;
  const [state] = await Promise.all([readAppState(context), maskSecrets(h, app2)]);
  const release2 = await rollbackRelease(h, {
    path: app2.root,
    to: textVar(h, "to"),
    reason: textVar(h, "reason")
  });
  await continueRollback(h, app2.root, () => activateOrRestore(context, state, release2, "switch"));
  return release2;
}
async function restartApp(context) {
  const [state] = await Promise.all([readAppState(context), maskSecrets(context.h, context.app)]);
  const release2 = demandLiveRelease(context, state);
  await pointCurrentAtLive(context, state);
  if (release2.id === state.current?.id) await recordRelease(context, release2);
  await activateOrRestore(context, state, release2, "restart");
}

// recipes/app/tasks/run.ts
import { UsageError as UsageError33 } from "../index.js";
async function runAppCommand(context) {
  const { h, app: app2 } = context;
  const command = textVar(h, "command");
  if (command === void 0)
    throw new UsageError33(`${app2.role}.run needs a command: --var command='bin/report'.`);
  await h.once(`run a command of ${app2.name}`, () => runInLiveRelease(context, command, {}));
}
function openConsole(context) {
  const { h, app: app2 } = context;
  const open2 = () => runInLiveRelease(context, textVar(h, "command"), { interactive: true });
  return h.once(`open a console of ${app2.name}`, open2);
}
async function runInLiveRelease(context, command, options) {
  const [state] = await Promise.all([readAppState(context), maskSecrets(context.h, context.app)]);
  await context.runtime.run(demandLiveRelease(context, state), command, options);
}

// recipes/app/tasks/setup.ts
async function setUpApp({ h, app: unclaimed }) {
  const probe = `[ ! -e ${h.quote(`${unclaimed.root}/current`)} ] || echo hasRelease=yes
${ownerProbe(h, unclaimed)}`;
  const [answer] = await Promise.all([tryReadStep(h, `check ${unclaimed.root}`, probe), h.homedir("root")]);
  const found = answer ?? {};
  checkOwner(h, unclaimed, found);
  const { app: app2, runtime } = createAppContext(h, await makeClaims(h, unclaimed));
  const results = [
    await runtime.setup(),
    { changed: await recordOwner(h, app2, found) },
    await app2.proxy?.setup(h, { ...app2, hasRelease: found.hasRelease !== void 0 })
  ];
  if (answer) await noteUrl(h, app2, await app2.proxy?.url?.(h, app2));
  const changed = app2 !== unclaimed || results.some((result) => result?.changed);
  if (!h.dryRun) h.log(changed ? `${app2.name} is set up` : `${app2.name} was already set up: nothing changed`);
  else if (changed) skippedSetups(h).add(app2.name);
  return { changed };
}

// recipes/release/status.ts
var LINES_OF_LIVE_RELEASE = `link=\${link%/}; of_live() { [ -z "$link" ] || grep -F -e "\${link##*/}" "$1" || [ $? = 1 ]; }
${historyProbe("of_live")}`;
async function releaseStatus(h, options) {
  checkOptionNames("releaseStatus", options, ["path"]);
  const layout = await readReleases(h, options.path, LINES_OF_LIVE_RELEASE);
  const { root, live } = layout;
  const version = live && versionOf(layout, live.id);
  recordLive(h, root, version);
  if (version === void 0) throw new Error(`${root} has no live release. Deploy one, or check the path.`);
  const { id, revision } = version;
  const deploy = parseHistory(layout.found).findLast(
    ({ action, release: release2 }) => action !== "rollback" && release2 === id
  );
  const [deployedBy, deployedAt] = [deploy?.by, timeOfRelease(id)];
  recordFacts(h, root, { deployedBy, deployedAt });
  const details = [deployedBy && ` by ${deployedBy}`, deployedAt && ` at ${deployedAt}`].join("");
  h.log(`release ${describe(version)} is live${details && `, deployed${details}`}`);
  const allHosts = await h.step(
    "compare with the other hosts",
    () => decideForAllHosts(h, options.path, layout, ({ hosts }) => ({ hosts, usual: mostCommonRelease(hosts) }))
  );
  const problems = [problemOnHost(h, layout, id)];
  if (id !== allHosts.usual) {
    const hosts = [...allHosts.hosts.filter(({ name: name2 }) => name2 !== h.name), { name: h.name, layout }];
    const list2 = listByValue(hosts, (other) => describe(versionOf(other, other.live?.id ?? "")));
    const usualLayout = allHosts.hosts.find(({ layout: other }) => other.live?.id === allHosts.usual)?.layout;
    if (revision !== void 0 && revision === usualLayout?.revisions.get(allHosts.usual ?? ""))
      h.warn(
        `This host got the same revision from another deploy, whose build or settings may differ: ${list2}.`
      );
    else problems.push(`The hosts are on different releases: ${list2}.`);
  }
  if (problems.some(Boolean))
    throw new Error(`${problems.filter(Boolean).join("\n")}
Deploy again, or roll back.`);
  return { id, folder: `${root}/releases/${id}`, revision, deployedBy, deployedAt };
}
function problemOnHost(h, layout, id) {
  if (id === runState(h).releaseId || hostState(h).rolledBack.has(layout.root)) return void 0;
  const running = runningRelease(layout);
  if (running !== id)
    return `The rollback to ${id} did not finish, so the application may still run ${running}.`;
  if (!layout.rejected.includes(id)) return void 0;
  return `The live release ${id} never passed here: its run failed, was killed, or is still going.`;
}
function mostCommonRelease(hosts) {
  const counts = /* @__PURE__ */ new Map();
  for (const { live } of hosts.map(({ layout }) => layout))
    if (live) counts.set(live.id, (counts.get(live.id) ?? 0) + 1);
  return [...counts].sort(([idA, a], [idB, b]) => b - a || idB.localeCompare(idA))[0]?.[0];
}

// recipes/app/tasks/status.ts
var CRASH_LOOP = { restarts: 2, seconds: 60 };
async function showAppStatus(context) {
  const { h, app: app2 } = context;
  const problems = [];
  const passes = (check2) => check2.then(
    () => true,
    (error) => problems.push(error.message) < 0
  );
  await maskSecrets(h, app2);
  await passes(releaseStatus(h, { path: app2.root }));
  const state = await readAppState(context);
  if (!state.isReal) return;
  const release2 = liveRelease(context, state);
  if (!release2) throw new Error(problems.join("\n"));
  const candidate = { release: release2, manifest: state.manifestOf(release2) ?? WEB_ONLY };
  const { hasWeb } = candidate.manifest;
  const { live } = state;
  if (hasWeb) problems.push(...webProblems(context, state));
  const check = async () => {
    await checkHealth(context, candidate, hasWeb ? live.port : void 0, "2s");
    if (hasWeb) await verifyThroughProxy(context, candidate, live.port);
  };
  const answers = (!hasWeb || live.state === "active") && await passes(h.step("check the health", check));
  const otherProblems = processProblems(context, state, candidate);
  const health = answers && otherProblems.length === 0 ? "healthy" : "unhealthy";
  const service = hasWeb ? `${live.state} on port ${live.port}${restartsOf(live)}` : void 0;
  recordFacts(h, app2.root, { service, health });
  h.log(service ? `the service is ${service}, and ${health}` : `${app2.name} is ${health}`);
  showProcesses(context, state);
  await reportSite(context);
  problems.push(...otherProblems);
  if (problems.length > 0) throw new Error(problems.join("\n"));
}
function showProcesses({ h, app: app2 }, { processes }) {
  for (const process2 of processes) {
    const text = [process2.state + restartsOf(process2), process2.detail].filter(Boolean).join(", ");
    recordFacts(h, app2.root, { [`process ${process2.name}`]: text });
    h.log(`${process2.name} is ${text}`);
    if (process2.warning) h.warn(process2.warning);
  }
}
function webProblems({ app: app2 }, { live, current }) {
  const trouble = troubleOf(live);
  if (trouble) return [`The service on port ${live.port} is ${trouble}. ${app2.role}.logs shows why.`];
  if (live.release === current?.id) return [];
  return [
    `Requests go to release ${live.release ?? "none"}, which current does not point at. Deploy again, or roll back.`
  ];
}
function processProblems({ app: app2 }, { processes, idle }, { release: release2, manifest }) {
  const mend = `${app2.role}.restart mends that.`;
  const extra = processes.filter(({ name: name2, fingerprint }) => fingerprint && !manifest.processes.some((spec) => spec.name === name2)).flatMap(
    ({ name: name2 }) => idle.state === "active" && idle.startsAtBoot ? [] : `${name2} is not of release ${release2.id}. ${mend}`
  );
  const wanted = manifest.processes.flatMap((spec) => {
    const found = processes.find(({ name: name2 }) => name2 === spec.name);
    if (!found) return `${spec.name} of release ${release2.id} is missing. ${mend}`;
    const trouble = troubleOf(found);
    if (trouble)
      return `${spec.name} is ${trouble}. ${app2.role}.logs with --var process=${spec.name} shows why.`;
    const change = changeFor(spec, processes);
    return change ? `${spec.name} is not as release ${release2.id} has it: ${change.reason}. ${mend}` : [];
  });
  return [...wanted, ...extra];
}
function troubleOf({ state, restarts, uptime = Infinity }) {
  if (state !== "active") return state;
  return restarts >= CRASH_LOOP.restarts && uptime < CRASH_LOOP.seconds ? `in a crash loop: it was restarted ${restarts} times, last ${Math.round(uptime)}s ago` : void 0;
}
function restartsOf({ restarts }) {
  return restarts === 0 ? "" : ` after ${restarts} ${restarts === 1 ? "restart" : "restarts"}`;
}

// recipes/app/app.ts
function app(name2, options) {
  checkAppOptions(name2, options);
  const declared = { role: name2, options };
  const owner = role(name2);
  const declare = (task, description2, body, more = {}) => {
    const { needsClaims = true, ...policy } = more;
    owner.task(task, { description: description2, ...policy }, async (h) => {
      const onHost = await resolveApp(h, declared, instanceOf(h, declared));
      const { claims } = onHost;
      if (needsClaims && claims?.wasRead && !(claims.hasName && claims.hasPorts))
        throw new Error(`${onHost.name} is not set up on this host. Run ${name2}.setup first.`);
      return body(createAppContext(h, onHost));
    });
  };
  const locked = { lock: (h) => withInstance(name2, instanceOf(h, declared)) };
  const rolling = { ...locked, batch: options.batch ?? [1, "50%"] };
  const gated = options.prepareFirst ?? usesContainers(options);
  const fallback = { fallback: true };
  declare("setup", "Install what the app needs, and its proxy", setUpApp, { ...locked, needsClaims: false });
  declare("deploy", "Release a new version", deployApp, { ...rolling, rollback: "all", gated });
  declare("rollback", "Go back to the release before, or to --var to=ID", rollBackApp, rolling);
  declare("restart", "Restart the live release", restartApp, rolling);
  declare("status", "Show the release, processes and health", showAppStatus);
  declare("logs", "Show the log. Takes --var process, since, lines and follow", showAppLogs);
  declare("run", "Run --var command=\u2026 in the live release, on one host", runAppCommand, fallback);
  declare("console", "Open a shell, or --var command=\u2026, in the live release", openConsole, fallback);
  declare("configure", "Put the live code live again with today's env", configureApp, {
    ...rolling,
    ...fallback,
    rollback: "all"
  });
  declare(
    "history",
    "List the last deploys, rollbacks and failures. Takes --var last",
    showAppHistory,
    fallback
  );
  declare("maintenance", "Show the maintenance page", startMaintenance, { ...locked, ...fallback });
  declare("live", "End the maintenance", endMaintenance, { ...locked, ...fallback });
  declare("remove", "Remove the app, or its instance", removeApp, {
    ...locked,
    ...fallback,
    needsClaims: false
  });
  const description = "List the instances. --var keep=a,b removes the others";
  owner.task("instances", { description, ...fallback }, (h) => listAndSweepInstances(h, declared));
  return owner;
}

// recipes/balancer/haproxy.ts
import { UsageError as UsageError35 } from "../index.js";

// recipes/balancer/haproxy-socket.ts
import { UsageError as UsageError34 } from "../index.js";
var PERL_CLIENT = String.raw`$to = shift; $socket = ($to =~ m{^/} ? IO::Socket::UNIX->new(Peer => $to) : IO::Socket::INET->new($to)) or die "$!\n"; print $socket <STDIN>; print <$socket>`;
async function setServerState(h, socket, server, state) {
  const answer = await send2(h, socket, `set server ${server} state ${state}`);
  if (answer !== "")
    throw new UsageError34(
      `HAProxy did not set ${server} to ${state}: ${answer}
Its stats socket ${socket} needs "level admin".`
    );
}
async function readServers(h, socket, backend) {
  const answer = await send2(h, socket, "show stat -1 4 -1");
  const [header = [], ...rows] = answer.split("\n").map((line) => line.split(","));
  return rows.filter(([proxy]) => proxy === backend).map((row) => {
    const cell = (column) => row[header.indexOf(column)] ?? "";
    const openRequests = Number(cell("scur")) + Number(cell("qcur"));
    return { name: cell("svname"), status: cell("status"), openRequests };
  });
}
async function send2(h, socket, command) {
  const address = `${socket.startsWith("/") ? "UNIX-CONNECT" : "TCP"}:${socket}`;
  const run = h.$({ echo: false, pty: false, check: false, timeout: "30s" });
  const result = await run`echo ${command} |
if command -v socat >/dev/null; then socat -t 10 - ${address}; else perl -MIO::Socket -e ${PERL_CLIENT} ${socket}; fi`;
  if (result.ok) return result.stdout.trim();
  throw new Error(
    `Cannot reach HAProxy at ${socket}: ${result.stderr}
Check that it runs, that this is its stats socket, and that the host has socat or perl.`
  );
}

// recipes/balancer/haproxy.ts
var NAME = /^[\w.:-]+$/;
function haproxy(options) {
  checkHaproxyOptions(options);
  const { on, backend, server, socket = "/run/haproxy/admin.sock", timeout = "30s" } = options;
  const onEach = (verb, action) => async (h) => {
    const name2 = typeof server === "function" ? server(h) : server ?? h.name;
    if (typeof name2 !== "string" || !NAME.test(name2))
      throw new UsageError35(
        `"${String(name2)}" cannot be a server's name in HAProxy. Set the server option of haproxy.`
      );
    const run = async (lb) => {
      const target = { socket, backend, server: name2, timeout };
      const look = async () => {
        const needsRoot = socket.startsWith("/") && !await lb.test(PROBE)`[ -w ${socket} ]`;
        const user = needsRoot ? "root" : lb.user;
        return { user, own: await lb.sudo(user, () => readOwn(lb, target)) };
      };
      const found = await lb.step(`check ${backend}/${name2}`, look, { effect: "check" });
      await changeStep(lb, `${verb} ${backend}/${name2} in HAProxy`, async () => {
        if (found) await lb.sudo(found.user, () => action(lb, target, found.own));
      });
    };
    if (on === void 0) await run(h);
    else await Promise.all([on].flat().map((host) => h.on(host, run)));
  };
  return {
    // Before the gate of a gated task, all hosts would leave the balancer at once.
    takeOut: (h) => h.gate().then(() => onEach("drain", takeOut)(h)),
    putBack: onEach("enable", putBack)
  };
}
function checkHaproxyOptions(options) {
  if (typeof options !== "object" || typeof options.backend !== "string" || !NAME.test(options.backend))
    throw new UsageError35("haproxy needs the name of a backend: haproxy({ on: 'lb', backend: 'web' }).");
  checkOptionNames("haproxy", options, ["on", "socket", "backend", "server", "timeout"]);
  checkDuration("The timeout option of haproxy", options.timeout);
  if (options.socket !== void 0 && !/^(?:\/.+|\w[\w.-]*:\d+)$/.test(options.socket))
    throw new UsageError35("The socket option of haproxy is an absolute path, or 'address:port'.");
  if (Array.isArray(options.on) && options.on.length === 0)
    throw new UsageError35("The on option of haproxy is empty. Name the hosts where HAProxy runs.");
}
async function takeOut(lb, target, own) {
  const { socket, backend, server, timeout } = target;
  const path = `${backend}/${server}`;
  const isIdle = async () => (await readOwn(lb, target)).openRequests === 0;
  const waitUntilIdle2 = () => waitAtMost(lb, timeout, isIdle);
  let wasIdle = true;
  if (!own.status.startsWith("MAINT")) {
    await setServerState(lb, socket, path, "drain");
    const servers = await readServers(lb, socket, backend);
    if (!servers.some(({ status }) => /^(?:UP|no check)/.test(status)))
      lb.warn(`No other server of the backend ${backend} is up, so requests fail until ${server} is back.`);
    wasIdle = await waitUntilIdle2();
  }
  await setServerState(lb, socket, path, "maint");
  if (!wasIdle || !await waitUntilIdle2())
    lb.warn(
      `${path} still has open requests, which may now be cut. To wait longer, raise the timeout of haproxy.`
    );
}
async function putBack(lb, target, own) {
  const { socket, backend, server, timeout } = target;
  let { status } = own;
  await setServerState(lb, socket, `${backend}/${server}`, "ready");
  const isUp = async () => {
    ({ status } = await readOwn(lb, target));
    return status === "UP" || status === "no check";
  };
  if (!await waitAtMost(lb, timeout, isUp))
    throw new Error(
      `HAProxy sees ${backend}/${server} as ${status} after it was put back. Check HAProxy's health check and its log.`
    );
}
async function waitAtMost(h, timeout, condition) {
  const deadline = performance.now() + toMilliseconds(timeout);
  while (!await condition()) {
    if (performance.now() > deadline) return false;
    await h.sleep("250ms");
  }
  return true;
}
async function readOwn(lb, { socket, backend, server }) {
  const servers = await readServers(lb, socket, backend);
  const own = servers.find(({ name: name2 }) => name2 === server);
  if (own) return own;
  const names = servers.map(({ name: name2 }) => name2).join(", ");
  const advice = names ? `Set the server option to one of ${names}.` : "Check the backend option.";
  throw new UsageError35(`HAProxy has no server ${server} in the backend ${backend}. ${advice}`);
}

// recipes/compose/orphans.ts
import { posix as posix17 } from "node:path";
var DEFAULT_FILE = /^(docker-)?compose(\.override)?\.ya?ml$/;
async function findOrphans(h, project, containers) {
  const candidates = containers.filter(
    (container) => !(container.service in project.config.services) && isFromSameFiles(project, container)
  );
  if (candidates.length === 0) return [];
  const words = [...composeWords({ ...project.selection, profiles: ["*"] }), "config", "--services"];
  const declared = (await docker(h, words, PROBE)).stdout.split("\n");
  return candidates.filter(({ service }) => !declared.includes(service));
}
async function removeOrphans(h, orphans, { now = false } = {}) {
  if (orphans.length === 0) return;
  const remove = () => h.step(
    `remove ${orphans.map(({ name: name2 }) => name2).join(", ")}`,
    () => docker(h, ["rm", ...orphans.map(({ id }) => id)], { check: false })
  );
  if (now || !finalizeIfPossible(h, remove)) await remove();
}
function finalizeIfPossible(h, step) {
  try {
    h.finalize(step);
    return true;
  } catch {
    return false;
  }
}
function isFromSameFiles({ directory, selection }, { labels }) {
  const asCurrent = (path = "") => path.replace(/\/releases\/[^/]+/, "/current");
  if (asCurrent(labels["com.docker.compose.project.working_dir"]) !== asCurrent(directory)) return false;
  const ours = selection.files?.map((file) => posix17.basename(file));
  return (labels["com.docker.compose.project.config_files"] ?? "").split(",").map((file) => posix17.basename(file)).every((file) => file === "-" || (ours?.includes(file) ?? DEFAULT_FILE.test(file)));
}

// recipes/compose/project.ts
import { posix as posix18 } from "node:path";
async function readProject2(h, selection, services) {
  const locate = `cd -- ${h.quote(posix18.dirname(selection.files?.[0] ?? "."))} >/dev/null 2>&1 || exit 0
real=$(pwd -P); printf '%s\\n' "$PWD" "$real"
cd "\${real%/releases/*}"; [ ! -L current ] || { echo releases; ${FIND_ROLLBACK_MARKER}; }`;
  const [config, location] = await Promise.all([
    docker(h, [...composeWords(selection), "config", "--format", "json", ...services], PROBE),
    h.exec(locate, PROBE)
  ]);
  const [directory = "", real = "", hasReleases, marker] = location.stdout.split("\n");
  const [, root, id] = /^(.*)\/releases\/([^/]+)/.exec(real) ?? [];
  const parsed = JSON.parse(config.stdout);
  return {
    selection,
    config: { ...parsed, name: parsed.name ?? "", services: parsed.services ?? {} },
    directory,
    release: hasReleases && root && id ? { root, id, isRollback: marker !== void 0 } : void 0
  };
}
function imageOf({ name: name2, services }, service) {
  return services[service]?.image ?? `${name2}-${service}`;
}
async function buildImages(h, project, services) {
  const tests = services.flatMap((name2) => {
    const { build, image, pull_policy: policy } = project.config.services[name2] ?? {};
    if (!build || policy === "always") return [];
    const isLocal = build.context.startsWith("/") && build.dockerfile_inline === void 0;
    const conditions = [
      isLocal ? `[ -f ${h.quote(posix18.resolve(build.context, build.dockerfile ?? "Dockerfile"))} ]` : "true",
      ...image === void 0 ? [] : [
        `docker image inspect --format '{{json .Config.Labels}}' ${h.quote(image)} 2>/dev/null | grep com.docker.compose.project >/dev/null`
      ]
    ];
    return `if ${conditions.join(" && ")}; then echo ${h.quote(name2)}; fi`;
  });
  const names = tests.length > 0 ? (await h.exec(tests.join("\n"), PROBE)).stdout.split("\n").filter(Boolean) : [];
  if (names.length === 0) return;
  await h.exec(dockerCommand(h, [...composeWords(project.selection), "build", ...names]), {
    pty: false,
    env: { BUILDX_NO_DEFAULT_ATTESTATIONS: "1" }
  });
}

// recipes/compose/run.ts
var COMPLETED = "service_completed_successfully";
async function prepareRun(h, project, service) {
  const { name: name2, services } = project.config;
  await buildImages(h, project, Object.keys(services));
  const needed = dependencies(services[service]).filter((other) => other in services);
  if (needed.length === 0) return;
  const compose2 = composeWords(project.selection);
  const jobs = Object.values(services).flatMap((other) => dependencies(other, COMPLETED));
  if (jobs.length > 0) await docker(h, [...compose2, "rm", "--force", ...new Set(jobs)]);
  await runUp(h, name2, [...compose2, "up", "--detach", "--no-recreate", ...needed], {
    services: Object.keys(services).filter((other) => other !== service)
  });
  await waitForServices(h, { project: name2, services: dependencies(services[service], "service_healthy") });
  await waitForServices(
    h,
    { project: name2, services: dependencies(services[service], COMPLETED) },
    { watchSeconds: Infinity }
  );
}
function dependencies(service, wanted) {
  return Object.entries(service?.depends_on ?? {}).filter(([, { condition }]) => wanted === void 0 || condition === wanted).map(([name2]) => name2);
}

// recipes/compose/up.ts
import { CommandError as CommandError8 } from "../index.js";

// recipes/compose/pinned-images.ts
var BEFORE_RUN = /* @__PURE__ */ Symbol("images before the run");
function noteRunningImages(h, { config }, containers) {
  if (!pinsBeforeRun(h).has(config.name)) pinsBeforeRun(h).set(config.name, pinsOf(containers));
}
async function recordImages(h, project, containers) {
  if (!project.release) return;
  const { root, id } = project.release;
  const stdin = JSON.stringify({ ...await readRecord(h, project), ...pinsOf(containers) });
  const file = `${id}.${project.config.name}.json`;
  const { ok } = await h.$({ stdin, check: false, pty: false, stopOnError: false })`
mkdir -p ${root}/.compose-images && cd ${root}/.compose-images && cat >${file}.new && mv -f ${file}.new ${file} || exit
for record in *.json; do [ -d "../releases/$(echo "$record" | sed 's/[.][^.]*[.]json$//')" ] || rm -f "$record"; done`;
  if (!ok)
    h.warn(
      `${root}/.compose-images could not be written, so a rollback to this release may start newer images.`
    );
}
async function restoreImages(h, project) {
  const { name: name2, services } = project.config;
  const all2 = await readRecord(h, project) ?? pinsBeforeRun(h).get(name2) ?? {};
  const pins = Object.entries(all2).filter(([service]) => service in services);
  const retag = pins.filter(([, { image }]) => !image.includes("sha256:")).map(
    ([service, { id, image }]) => `docker tag ${h.quote(id)} ${h.quote(image)} || echo ${h.quote(service)}`
  );
  const gone = retag.length > 0 ? (await h.exec(retag.join("\n"), { echo: false, pty: false })).stdout.split("\n") : [];
  const restored = { ...services };
  for (const [service, { image }] of pins) {
    if (gone.includes(service))
      h.warn(
        `The image that ${service} ran in this release has been removed, so it gets ${image} as it is now.`
      );
    if (image !== imageOf(project.config, service)) restored[service] = { ...services[service], image };
  }
  const isRenamed = pins.some(([service]) => restored[service] !== services[service]);
  return {
    config: isRenamed ? { ...project.config, services: restored } : project.config,
    unpinned: Object.keys(services).filter((service) => !(service in all2) || gone.includes(service))
  };
}
async function readRecord(h, { release: release2, config }) {
  if (!release2) return void 0;
  const { stdout } = await h.$(
    PROBE
  )`cat ${`${release2.root}/.compose-images/${release2.id}.${config.name}.json`} 2>/dev/null || true`;
  return stdout === "" ? void 0 : JSON.parse(stdout);
}
function pinsBeforeRun(h) {
  return h.store(BEFORE_RUN, () => /* @__PURE__ */ new Map());
}
function pinsOf(containers) {
  return Object.fromEntries(
    containers.map(({ service, image, imageId }) => [service, { image, id: imageId }])
  );
}

// recipes/compose/stale-mounts.ts
async function findStaleMounts(h, { directory, release: release2 }, containers) {
  const running = containers.filter(({ state }) => state.Status === "running");
  const mounts = running.flatMap(
    (container) => container.mounts.filter(
      ({ Type, Source }) => Type === "bind" && `${Source}/`.startsWith(`${release2?.root ?? directory}/`)
    ).map((mount) => ({ container, ...mount }))
  );
  if (mounts.length === 0) return [];
  const script = mounts.map(
    ({ container, Source }) => `path=${h.quote(Source)}; echo ---; readlink -f "$path" || echo "$path"
if [ -d "$path" ]; then [ ! -r "$path" ] || [ -n "$(ls "$path")" ]; else [ -s "$path" ]; fi && echo filled || echo empty
cat /proc/${container.state.Pid}/mountinfo 2>/dev/null || true`
  );
  const { stdout } = await h.exec(["cat /proc/self/mountinfo", ...script].join("\n"), PROBE);
  const [hostMounts = "", ...answers] = stdout.split("\n---\n");
  const stale = /* @__PURE__ */ new Map();
  for (const [index, { container, Source, Destination, RW }] of mounts.entries()) {
    const [realPath = "", content, ...mountinfo] = answers[index]?.split("\n") ?? [];
    const isCurrent = mountinfo.length > 0 ? isMounted(realPath, hostMounts, mountinfo.join("\n")) : !release2 || !realPath.startsWith(`${release2.root}/releases/`);
    if (isCurrent || await hasSameFile(h, container, Source, Destination)) continue;
    const found = stale.get(container) ?? { container, dataPath: void 0, needsRestart: false };
    stale.set(container, {
      ...found,
      ...RW && content === "empty" ? { dataPath: Source } : { needsRestart: true }
    });
  }
  return [...stale.values()];
}
function isMounted(realPath, hostMountinfo, containerMountinfo) {
  const within = (folder) => folder.replace(/\/$/, "");
  const holder = parseMountinfo(hostMountinfo).filter(({ mountPoint }) => `${realPath}/`.startsWith(`${within(mountPoint)}/`)).sort((a, b) => a.mountPoint.length - b.mountPoint.length).at(-1);
  if (!holder) return true;
  const expected = within(holder.root) + realPath.slice(within(holder.mountPoint).length);
  return parseMountinfo(containerMountinfo).some(
    ({ device, root }) => device === holder.device && within(root) === expected
  );
}
function parseMountinfo(text) {
  const unescape = (field) => field.replace(/\\([0-7]{3})/g, (_, octal) => String.fromCharCode(parseInt(octal, 8)));
  return text.split("\n").map((line) => {
    const [, , device = "", root = "", mountPoint = ""] = line.split(" ").map(unescape);
    return { device, root, mountPoint };
  });
}
function hasSameFile(h, { id }, source, destination) {
  return h.test(
    PROBE
  )`[ -f ${source} ] && seen=$(docker exec --user 0 ${id} cat ${destination} | cksum) && [ "$seen" = "$(cksum <${source})" ]`;
}

// recipes/compose/up.ts
async function up(h, project, named2) {
  const { name: name2 } = project.config;
  const services = Object.keys(project.config.services);
  const isRollback = project.release?.isRollback ?? false;
  const existing = await readContainers(h, { project: name2 });
  const selected = existing.filter(({ service }) => services.includes(service));
  if (!isRollback) noteRunningImages(h, project, existing);
  const [orphans, stale, command] = await Promise.all([
    named2.length === 0 ? findOrphans(h, project, existing) : [],
    findStaleMounts(h, project, selected),
    isRollback ? prepareRollback(h, project) : prepareUp(h, project)
  ]);
  for (const { container, dataPath } of stale)
    if (dataPath !== void 0) h.warn(dataWarning(container, dataPath));
  const options = { ...command.options, services, stop: orphans.map(({ id }) => id) };
  const result = await runUp(h, name2, [...command.words, ...named2], options);
  await restartStale(h, name2, stale);
  await recordImages(h, project, await waitUntilReady2(h, project, result));
  await removeOrphans(h, orphans, { now: isRollback });
  return result;
}
async function waitUntilReady2(h, { config }, { stdout, stderr, durationMs }, services = Object.keys(config.services)) {
  return waitForServices(h, { project: config.name, services }).catch((error) => {
    if (!(error instanceof ServiceError)) throw error;
    const result = { stdout, stderr, durationMs, exitCode: 1, signal: null, ok: false };
    throw new CommandError8(error.message, { host: h.name, command: "docker compose", result });
  });
}
async function prepareUp(h, project) {
  await buildImages(h, project, Object.keys(project.config.services));
  return { words: [...composeWords(project.selection), "up", "--detach"] };
}
async function prepareRollback(h, project) {
  const { config, unpinned } = await restoreImages(h, project);
  await buildImages(h, project, unpinned);
  const action = ["up", "--detach", "--pull", "missing"];
  if (config === project.config) return { words: [...composeWords(project.selection), ...action] };
  const selection = { project: config.name, files: ["-"], directory: project.directory, profiles: ["*"] };
  return { words: [...composeWords(selection), ...action], options: { stdin: JSON.stringify(config) } };
}
async function restartStale(h, project, stale) {
  if (!stale.some(({ needsRestart }) => needsRestart)) return;
  const now = await readContainers(h, { project });
  const kept = stale.filter(
    ({ container: { id, state }, needsRestart }) => needsRestart && now.some((other) => other.id === id && other.state.StartedAt === state.StartedAt)
  );
  for (const { container, dataPath } of kept) {
    if (dataPath !== void 0)
      throw new Error(
        `The service ${container.service} needs a restart to see its new mounted files, but would lose its data in ${dataPath}. Move that data first, as the warning above says.`
      );
  }
  if (kept.length > 0) await runUp(h, project, ["restart", ...kept.map(({ container }) => container.id)]);
}
function dataWarning({ service }, path) {
  return `What ${service} has written to ${path} is in an older copy of that path, such as an old release, and is lost when that is removed. Move it to shared/ and list it in release's shared, or use a named volume.`;
}

// recipes/compose/compose.ts
function compose(h, options = {}) {
  checkOptionNames("compose", options, ["file", "project"]);
  const files = [options.file ?? []].flat();
  const selection = { project: options.project, files: files.length > 0 ? files : void 0 };
  const words = composeWords(selection);
  const step = (action, services, block2) => h.step(
    ["compose", action[0], ...services].join(" "),
    async () => block2 && !h.dryRun ? block2(await readProject2(h, selection, services)) : docker(h, [...words, ...action, ...services])
  );
  return {
    pull: (...services) => step(["pull", "--quiet"], services),
    up: (...services) => step(["up", "--detach"], services, (project) => up(h, project, services)),
    restart: (...services) => step(["restart"], services, async (project) => {
      const restarted = services.length > 0 ? services : Object.keys(project.config.services);
      const result = await runUp(h, project.config.name, [...words, "restart", ...services], {
        services: restarted
      });
      await waitUntilReady2(h, project, result, restarted);
      return result;
    }),
    down: (...services) => step(["down"], services, async (project) => {
      const containers = services.length > 0 ? [] : await readContainers(h, { project: project.config.name });
      const orphans = (await findOrphans(h, project, containers)).map(({ id }) => id);
      if (orphans.length > 0) for (const verb of ["stop", "rm"]) await docker(h, [verb, ...orphans]);
      return docker(h, [...words, "down", ...services]);
    }),
    run: async (service, ...command) => {
      if (!h.dryRun)
        await h.step(
          `compose prepare ${service}`,
          async () => prepareRun(h, await readProject2(h, selection, [service]), service)
        );
      return runOneOff(h, (name2) => [
        ...words,
        "run",
        "--rm",
        "--no-deps",
        "-T",
        "--name",
        name2,
        service,
        ...command
      ]);
    }
  };
}

// recipes/ensure/directory.ts
import { posix as posix19 } from "node:path";
async function ensureDirectory(h, path, options = {}) {
  checkOptionNames("ensureDirectory", options, ATTRIBUTE_NAMES);
  checkAttributes("ensureDirectory", options);
  const directory = await h.expandPath(path);
  const quoted = h.quote(directory);
  const { attributes, obstacle } = await readStep(
    h,
    `check ${path}`,
    `if [ -d ${quoted} ]; then ${printAttributes(quoted)}
elif [ -e ${quoted} ] || [ -L ${quoted} ]; then echo obstacle=yes; fi`
  );
  if (obstacle) throw new Error(`${directory} exists, but is not a directory. Move it away first.`);
  const differing = differingAttributes(attributes, options);
  const description = describeAttributes(differing);
  if (attributes && description === "") return { changed: false };
  const title = attributes ? `give ${path} ${description}` : `create ${path}${description && ` with ${description}`}`;
  await changeStep(h, title, async () => {
    const parents = description && `(umask go+rx; mkdir -p ${h.quote(posix19.dirname(directory))}); `;
    if (!attributes) await h.exec(`${parents}mkdir -p ${quoted}`);
    await setAttributes(h, directory, { ...differing, mode: options.mode });
  });
  return { changed: true };
}

// recipes/ensure/user.ts
import { UsageError as UsageError36 } from "../index.js";
async function ensureUser(h, name2, options = {}) {
  checkUserArguments(name2, options);
  const { home, shell, groups = [], system = false } = options;
  const user = h.quote(name2);
  const found = await readStep(
    h,
    `check the user ${name2}`,
    // getent exits with 2 for a name that it does not know.
    `entry=$(getent passwd ${user}) || [ $? = 2 ]; echo "entry=$entry"
echo "groups=$(id -Gn ${user} 2>/dev/null)"; echo "namesake=$(getent group ${user})"`
  );
  const [, , , , , currentHome, currentShell] = found.entry?.split(":") ?? [];
  const newGroups = groups.filter((group) => !found.groups?.split(" ").includes(group));
  const flags = [
    ...home !== void 0 && home !== currentHome ? ["-d", home] : [],
    ...shell !== void 0 && shell !== currentShell ? ["-s", shell] : [],
    ...newGroups.length > 0 ? ["-G", newGroups.join(",")] : []
  ];
  if (found.entry === void 0) {
    if (system) flags.push("-r");
    if (!system || home !== void 0) flags.push("-m");
    if (found.namesake) flags.push("-g", name2);
    await changeStep(h, `create the user ${name2}`, () => h.$`PATH=$PATH:/usr/sbin useradd ${flags} ${name2}`);
  } else if (flags.length > 0) {
    if (newGroups.length > 0) flags.push("-a");
    await changeStep(h, `change the user ${name2}`, () => h.$`PATH=$PATH:/usr/sbin usermod ${flags} ${name2}`);
  } else {
    return { changed: false };
  }
  return { changed: true };
}
function checkUserArguments(name2, options) {
  if (typeof name2 !== "string" || !isAccountName(name2))
    throw new UsageError36("ensureUser takes h, and then a user's name.");
  checkOptionNames("ensureUser", options, ["home", "shell", "groups", "system"]);
  const { home, shell, groups = [] } = options;
  if ([home, shell].some((path) => path !== void 0 && !(typeof path === "string" && path.startsWith("/"))))
    throw new UsageError36("The home and shell options of ensureUser are absolute paths.");
  if (!Array.isArray(groups) || !groups.every(isAccountName))
    throw new UsageError36("The groups option of ensureUser is an array of names: ['docker'].");
}

// recipes/proxy/site-files.ts
var STATE_DIRECTORY = "/etc/salticid";
var PORT_LINKS = { first: "first-port", second: "second-port", usesSecond: "uses-second-port" };
var WILDCARD_SUFFIX = ".wildcard";
function siteFiles(server, name2) {
  const folder = `${STATE_DIRECTORY}/${name2}`;
  return {
    folder,
    secondPort: (port) => `${folder}/use-port-${port}`,
    noRelease: `${folder}/no-release`,
    maintenance: `${folder}/maintenance.html`,
    loaded: `${folder}/${server}-loaded`,
    staged: `${folder}/${server}-staged`,
    previous: `${folder}/${server}-previous`,
    broken: `${folder}/${server}-broken`,
    checkPath: `/.well-known/salticid-ci/${name2}`
  };
}
function checkAnswer(destination) {
  return `salticid-ci=${destination}`;
}

// recipes/proxy/visits.ts
var UNKNOWN_NAME = "salticid-ci.invalid";
var HANDSHAKE_FAILED = 35;
var TIMED_OUT = 28;
var RETRY_SECONDS = 3;
function nameMatching(domain) {
  return domain.replace(/^\*/, "salticid-ci").toLowerCase();
}
function visitFunctions({ kind, settings, files, wildcard }) {
  const names = settings.domains.length > 0 ? settings.domains.map(nameMatching) : [UNKNOWN_NAME];
  const pending = kind.getsCertificates ? HANDSHAKE_FAILED : -1;
  const waitsInHandshake = kind.getsCertificates && wildcard !== void 0;
  return String.raw`endpoints() { ${kind.scripts.endpoints(settings)}
}
find_targets() {
  places=$(endpoints "$1")
  for name in ${names.join(" ")}; do
    named= main=
    if echo "$places" | grep -qE ' (\*|\[::\]) '; then
      own=$(ip -o address show scope global 2>/dev/null | awk '{ sub("/.*", "", $4); print $4 }')
      [ $name = ${UNKNOWN_NAME} ] || named=$(timeout 3 getent ahosts $name | awk '{ print $1 }' | sort -u | grep -xF "$own")
      main=$({ echo "$named"; ip -4 route get 192.0.2.1 2>/dev/null | sed -n 's/.* src \([^ ]*\).*/\1/p'; echo "$own"; echo 127.0.0.1; } | grep -m 1 '^[0-9.]\{7,\}$')
    fi
    echo "$places" | while read -r scheme address port; do
      case $address in
        '*') printf '%s\n' "$main" "$named" | grep -v : | sort -u;;
        '[::]') echo "$named" | sed -n 's/.*:.*/[&]/p';;
        *) echo "$address";;
      esac | sed -n "s/..*/$scheme & $port $name/p"
    done
  done
}
ask() {
  to="::$2:$3" url="$1://$4:$3$5"; shift 5
  curl -q -sSgk --noproxy '*' -m ${ATTEMPT_SECONDS} --connect-to "$to" "$@" "$url"
}
visit() {
  answer=$(ask "$@" ${files.checkPath} -i -w '\nhandshake=%{time_appconnect}'); code=$?
  ${waitsInHandshake ? `case "$1 $code $answer" in 'https ${TIMED_OUT} '*handshake=0?000000) code=${pending};; esac` : ""}
  printf '%s\n' "$answer" | awk -v start="$* $code" 'NR == 1 { status = $2 }
    sub(/.*${checkAnswer("")}/, "") { sub(/[^a-z0-9].*/, ""); found = $0 }
    END { print start, status + 0, (found ? found : 0) }'
} 2>/dev/null
visit_all() {
  count=0
  echo "$1" | while read -r scheme address port name; do
    [ -z "$name" ] || visit "$scheme" "$address" "$port" "$name" &
    count=$((count + 1)); [ $((count % 8)) != 0 ] || wait
  done | LC_ALL=C sort
}
# Fails unless our site answers at each target. A certificate that is missing after $1 seconds is no failure.
visit_site() {
  start=$(date +%s)
  while :; do
    visits=$(visit_all "$targets"); waited=$(($(date +%s) - start))
    wrong=$(echo "$visits" | awk 'NF && $7 == 0 && $5 != ${pending}')
    if [ -n "$wrong" ]; then [ $waited -lt ${RETRY_SECONDS} ] || break
    else [ $waited -lt $1 ] && echo "$visits" | awk '$5 == ${pending}' | grep -q . || break; fi
    sleep 0.2
  done
  echo "$visits" | sed -n 's/./visit=&/p'
  [ -z "$wrong" ]
}
# Fails if a target in $1 no longer answers as in the visits $2, because our site does, or nothing.
visit_others() {
  start=$(date +%s)
  while :; do
    wrong=$({ echo "$2"; echo after; visit_all "$1"; } | awk '{ target = $1 " " $2 " " $3 " " $4 }
      $0 == "after" { after = 1; next }
      !after { answered[target] = NF && $6 != 0 && $7 == 0; next }
      answered[target] && ($7 != 0 || ($6 == 0 && $5 != ${TIMED_OUT})) { print "disturbed=" $0 }')
    [ -n "$wrong" ] || return 0
    if echo "$wrong" | grep -qv ' 0$' || [ $(($(date +%s) - start)) -ge ${RETRY_SECONDS} ]; then echo "$wrong"; return 1; fi
    sleep 0.2
  done
}`;
}
function canVisit({ files }) {
  return `command -v curl >/dev/null && grep -qsF ${files.checkPath} ${files.loaded}`;
}
function readVisits({ kind }, output, key = "visit") {
  return output.values(key).map((line) => {
    const [scheme = "", address = "", port = "", name2 = "", code2, status, destination] = line.split(" ");
    const place = `${address}:${port}`;
    return {
      description: `${name2 === UNKNOWN_NAME ? "a name that no site has" : `${scheme}://${name2}`} at ${place}`,
      name: name2,
      place,
      destination: destination === "0" ? void 0 : destination,
      status: Number(status) || void 0,
      lacksCertificate: kind.getsCertificates && Number(code2) === HANDSHAKE_FAILED
    };
  });
}
function findMissedVisit({ kind, name: name2, settings }, visits) {
  const missed = visits.find(({ destination, lacksCertificate }) => !destination && !lacksCertificate);
  if (!missed) return void 0;
  const start = `A request for ${missed.description} does not reach ${name2}`;
  if (missed.status === void 0)
    return `${start}: nothing answers. See why with: sudo systemctl status ${kind.name}`;
  const advice = settings.listen?.address ? `Look for another site of ${kind.name} with that name.` : `A site that listens on ${missed.place} by its address gets all requests there. Take the address out of that site, or give ${kind.name}() the option listen: '${missed.place}'.`;
  return `${start}: another site answers, with HTTP ${missed.status}. ${advice}`;
}

// recipes/proxy/host-site.ts
var LOCK_FILE = "/run/salticid-proxy.lock";
var LOCK_SECONDS = 300;
var TAKE_LOCK = `(umask 077; : >> ${LOCK_FILE}) && exec 9< ${LOCK_FILE} && flock -w ${LOCK_SECONDS} 9 || problem busy`;
var SHARE_LOCK = `[ ! -e ${LOCK_FILE} ] || { exec 9< ${LOCK_FILE} && flock -s -w ${LOCK_SECONDS} 9; } || problem busy`;
function resolveSite(h, kind, options, content) {
  const { name: name2 } = content;
  const site = {
    kind,
    name: name2,
    settings: resolveSettings(h, kind.name, options),
    files: siteFiles(kind.name, name2)
  };
  return "ports" in content ? { ...site, app: content, render: (input) => kind.proxyConfig(input, content) } : { ...site, app: void 0, render: (input) => kind.siteConfig(input, content) };
}
function resolveAppSite(h, kind, options, app2) {
  if (!options.instances || app2.instance === void 0) return resolveSite(h, kind, options, app2);
  const domain = options.instances.domain.replace("*", app2.instance).toLowerCase();
  const own = resolveSite(
    h,
    kind,
    typeof options.domain === "function" ? options : { ...options, domain },
    app2
  );
  if (own.settings.domains.join().toLowerCase() !== domain) return own;
  const site = resolveWildcard(h, kind, options, app2);
  const { folder, secondPort, noRelease, maintenance } = own.files;
  return {
    ...own,
    settings: { ...site.settings, domains: [domain] },
    files: { ...site.files, folder, secondPort, noRelease, maintenance },
    render: (input) => site.render({ ...input, ...site.settings, files: site.files }),
    wildcard: { site, link: `${site.files.folder}/${domain}` }
  };
}
function resolveWildcard(h, kind, options, app2) {
  const { domain, extra } = options.instances ?? {};
  const { role: role2 = app2.name, ports, healthPath } = app2;
  const shared = { name: wildcardName(app2), role: role2, ports, healthPath };
  return {
    ...resolveSite(h, kind, { ...options, domain: domain?.toLowerCase(), extra }, shared),
    render: (input) => kind.wildcardConfig(input, shared)
  };
}
function wildcardName({ name: name2, role: role2 = name2 }) {
  return `${role2}${WILDCARD_SUFFIX}`;
}
function taskOf({ app: app2 }, task) {
  return app2 ? `${app2.role ?? app2.name}.${task}` : "the task that calls serve";
}
async function runSiteScript(h, site, script, env = {}) {
  const command = `${preamble(h, site)}
${script}`;
  const options = { ...QUIET, check: false, stopOnError: false, env };
  const { ok, stdout, stderr } = await h.sudo(() => h.within("/", () => h.exec(command, options)));
  const values = (name2) => stdout.split("\n").flatMap((line) => line.startsWith(`${name2}=`) ? [line.slice(name2.length + 1)] : []);
  const text = (name2) => values(name2).map((value) => Buffer.from(value, "base64").toString())[0];
  if (values("problem").includes("busy"))
    throw new Error(
      `Another run has been changing ${site.kind.name} on this host for ${LOCK_SECONDS / 60} minutes. Find it with: sudo lslocks | grep salticid-proxy
${stderr}`.trim()
    );
  if (!ok && values("problem").length === 0)
    throw new Error(
      `A command for the site ${site.name} of ${site.kind.name} failed on the host. Correct what it reports, and run this again.
${stderr}`.trim()
    );
  return { ok, values, has: (name2) => values(name2).length > 0, text, messages: stderr };
}
function preamble(h, { kind, name: name2, files, wildcard }) {
  const places = kind.configFiles(wildcard?.site.name ?? name2).map(h.quote);
  return `# the site ${name2} of ${kind.name}
[ -z "\${ZSH_VERSION:-}" ] || emulate sh
PATH=$PATH:/usr/sbin:/sbin; umask 022
folder=${h.quote(files.folder)}
for file in ${[...places, places[0]].join(" ")}; do [ ! -e "$file" ] || break; done
problem() { echo "problem=$1"; exit 1; }
send() { printf '%s=' "$1"; base64 | tr -d '\\n'; echo; }
is_running() { systemctl is-active ${kind.name} | grep -qxE 'active|reloading'; }`;
}

// recipes/proxy/edits.ts
function findLostEdits({ statements: statements2 }, versions) {
  const loaded = statements2(versions.loaded ?? "");
  const current = statements2(versions.current);
  const wanted = statements2(versions.wanted);
  const added = current.filter((statement) => !loaded.includes(statement) && !wanted.includes(statement));
  const removed = loaded.filter((statement) => !current.includes(statement) && wanted.includes(statement));
  return [...new Set([...added, ...removed].map(nameOf))];
}
function nameOf(statement) {
  const [name2 = ""] = statement.slice(statement.lastIndexOf("\n") + 1).split(" ");
  return name2.startsWith("#") ? "a comment" : name2;
}

// recipes/proxy/load-site.ts
import { createHash as createHash7 } from "node:crypto";
import { posix as posix20 } from "node:path";

// recipes/proxy/site-state.ts
var STATES = /* @__PURE__ */ Symbol("the last known state of each site");
var statesOn = (h) => h.store(STATES, () => /* @__PURE__ */ new Map());
var NO_OUTPUT = {
  ok: true,
  values: () => [],
  has: () => false,
  text: () => void 0,
  messages: ""
};
async function readSiteState(h, site, { visit: visit2 = false } = {}) {
  const read = () => runSiteScript(h, site, stateScript2(site, visit2));
  const output = await h.step(`check ${site.kind.name}`, read, { effect: "read" });
  const state = parseState(site, output);
  if (statesOn(h).get(keyOf2(site))?.isPlanned) state.isPlanned = true;
  statesOn(h).set(keyOf2(site), state);
  return state;
}
async function knownSiteState(h, site) {
  return statesOn(h).get(keyOf2(site)) ?? readSiteState(h, site);
}
function forgetSiteState(h, site) {
  statesOn(h).delete(keyOf2(site));
}
function keyOf2({ files }) {
  return `${files.folder} ${files.loaded}`;
}
function readEndpoints(output) {
  return output.values("endpoint").map((line) => {
    const [scheme = "", , port] = line.split(" ");
    return { scheme, port: Number(port) };
  });
}
function stateScript2(site, visit2) {
  const { kind, files, app: app2, settings } = site;
  const listeners = (family) => `ss -Hltn${family} 'sport = :${settings.listen?.port ?? 80}' 2>/dev/null`;
  return `${visitFunctions(site)}
! command -v ${kind.name} >/dev/null || echo "version=$(${kind.scripts.version ?? ""})"
! command -v curl >/dev/null || echo curl=
! ${kind.scripts.isPrepared ?? "true"} || echo prepared=
! ${kind.scripts.hasOwnPorts ?? "false"} || echo ownPorts=
! systemctl is-enabled ${kind.name} 2>/dev/null | grep -qx enabled || echo enabled=
! grep -qs . /proc/net/if_inet6 || echo ipv6=
! ${listeners(4)} | grep -qvF ' 127.' || ${listeners(6)} | grep -q . || echo ipv4Only=
[ "$(stat -Lc %A ${STATE_DIRECTORY} "$folder" 2>/dev/null | grep -c 'x$')" != 2 ] || echo open=
[ ! -e "$file" ] || { echo "file=$file"; send text < "$file"; endpoints "$file" | sed 's/^/endpoint=/'; }
[ ! -e ${files.loaded} ] || send loaded < ${files.loaded}
[ ! -e ${files.previous} ] || cat ${files.staged} 2>/dev/null | send staged
[ ! -e ${files.staged} ] || echo leftovers=
[ ! -e ${files.maintenance} ] || echo maintenance=
${app2 ? `[ ! -e ${files.secondPort(app2.ports[1])} ] || echo secondPort=` : ""}
${instancesScript(site)}
if is_running; then
  echo running=
  ${visit2 ? `if [ -e "$file" ] && ${isLinked(site)} && ${canVisit(site)}; then targets=$(find_targets "$file"); visit_site 0; fi` : ""}
else ss -Hltnp 2>/dev/null | sed 's/^/socket=/'; fi
exit 0`;
}
function instancesScript(site) {
  const { kind, app: app2, wildcard } = site;
  if (!app2) return "";
  const hasOwnSite = (name2) => `[ ! -e ${siteFiles(kind.name, name2).loaded} ] || echo ownSite=${name2}`;
  const { folder, loaded } = siteFiles(kind.name, wildcardName(app2));
  return `if [ -e ${loaded} ] || { [ -d ${folder} ] && ! ls ${folder} | grep -q '.-loaded$'; }; then echo wildcard=; fi
${app2.instance === void 0 ? "" : '[ ! -d "$folder" ] || echo leftovers='}
${wildcard ? [app2.role ?? app2.name, app2.name].map(hasOwnSite).join("\n") : ""}
! { ${isLinked(site)}; } || echo linked=`;
}
function isLinked({ app: app2, wildcard }) {
  if (!wildcard || !app2) return "true";
  const has = (link, port) => `[ -f ${wildcard.link}/${link}-${port} ]`;
  return `${has(PORT_LINKS.first, app2.ports[0])} && ${has(PORT_LINKS.second, app2.ports[1])}`;
}
function parseState(site, found) {
  const output = found ?? NO_OUTPUT;
  const { has, text, values } = output;
  const [[file], [version = ""]] = [values("file"), values("version")];
  const hasIpv6 = has("ipv6") && (site.kind.listensOnIpv6?.(text("loaded") ?? "") ?? !has("ipv4Only"));
  return {
    isKnown: found !== void 0,
    isPlanned: false,
    wanted: site.render({ ...site.settings, files: site.files, hasIpv6, version }),
    current: file === void 0 ? void 0 : { file, text: text("text") ?? "" },
    loaded: text("loaded"),
    wasInterrupted: has("staged"),
    isUnfinished: has("staged") && text("staged") === text("text"),
    hasLeftovers: has("leftovers"),
    hasWildcard: has("wildcard"),
    isLinked: !site.wildcard || has("linked"),
    ownSites: values("ownSite"),
    isInstalled: has("version"),
    version,
    hasCurl: has("curl"),
    isPrepared: has("prepared"),
    hasOwnPorts: has("ownPorts"),
    isRunning: has("running"),
    isEnabled: has("enabled"),
    hasOpenFolder: has("open"),
    usesSecondPort: has("secondPort"),
    isInMaintenance: has("maintenance"),
    endpoints: readEndpoints(output),
    sockets: values("socket"),
    visits: readVisits(site, output)
  };
}

// recipes/proxy/load-site.ts
var FOLDER_SCRIPT = `mkdir -p "$folder" && chmod 755 ${STATE_DIRECTORY} "$folder" || exit`;
async function loadSite(h, site, state, change) {
  const output = await runSiteScript(h, site, loadScript(h, site, state, change), {
    site_text: state.wanted
  });
  for (const notice of output.values("notice")) h.log(notice);
  if (!output.ok) throw new Error([explain(site, change, output), output.messages].join("\n").trim());
  state.endpoints = readEndpoints(output);
  state.visits = readVisits(site, output);
  state.loaded = state.wanted;
}
function announceReload(h, { kind, name: name2, app: app2 }, state) {
  if (!state.isRunning) return;
  const webSockets = kind.reloadClosesWebSockets?.(state.version) ? ` Version ${state.version} also closes their WebSockets. From 2.7 on, it keeps those of apps.` : "";
  const cost = `${name2} needs a reload of ${kind.name}, at which any of its sites can lose a request.${webSockets}`;
  if (app2?.instance === void 0) h.log(cost);
  else
    h.warn(
      `${cost} An instance needs none if its domain comes from this option of ${kind.name}(): instances: { domain: '*.preview.example.com' }`
    );
}
function serverFunctions({ kind }) {
  return `update_shared() { ${kind.scripts.updateShared ?? ":"}
}
check() { ${kind.scripts.check}
}
load() (
${kind.scripts.load}
) >&2 9<&-`;
}
function loadScript(h, site, state, change) {
  const { kind, settings, files } = site;
  const { scripts } = kind;
  const digest2 = createHash7("sha256").update(state.current?.text ?? "").digest("hex");
  const others = change.otherNames.map(({ name: name2, port }) => `${port} ${name2}`).join("\n");
  const startsClosed = site.app?.hasRelease === false && state.loaded === void 0;
  const hasPrevious = state.isUnfinished ? `[ -s ${files.previous} ] || [ ! -e ${files.loaded} ]` : "false";
  return `${visitFunctions(site)}
${serverFunctions(site)}
enable_server() { systemctl is-enabled ${kind.name} | grep -qx enabled || systemctl enable --quiet ${kind.name}; } 2>/dev/null
undo() {
  trap '' HUP INT PIPE TERM
  if [ -s ${files.previous} ]; then mv -f ${files.previous} "$file"; else rm -f "$file"; fi
  : > ${files.previous} # If this is killed before the reload, the next run reloads.
  stale=
  ${scripts.unprepare}
  update_shared
  if [ -z "$was_running" ]; then [ -z "$is_loading" ] || { systemctl stop ${kind.name}; systemctl reset-failed ${kind.name}; } 2>/dev/null
  elif [ -n "$is_loading" ] && [ -z "$is_refused" ]; then load || stale=yes
  else stale=${state.wasInterrupted ? "yes" : ""}; fi
  if [ -n "$stale" ]; then echo notLoadedBack=; else rm -f ${files.previous}; fi
  if [ -e ${files.loaded} ]; then cp ${files.loaded} ${files.staged}
  else rm -f ${files.staged}; [ -e "$file" ] || ls "$folder" | grep -q .-loaded || rm -f ${files.noRelease}; rmdir "$folder" 2>/dev/null; fi
  [ -z "$is_invalid" ] || (check) >/dev/null 2>&1 || echo brokenBefore=
}
${TAKE_LOCK}
file=${h.quote(change.file)} new=${change.replacesFile ? files.staged : "$file"} was_running= is_loading= is_refused= is_invalid=
cat "$file" 2>/dev/null | sha256sum | grep -q ^${digest2} || problem changed
${FOLDER_SCRIPT}
${startsClosed ? `touch ${files.noRelease} || exit` : ""}
! is_running || was_running=yes
targets=$(find_targets "$new")
others=$({ echo ${h.quote(others)}; echo targets; echo "$targets"; } | awk '$0 == "targets" { ours = 1; next }
  !ours { port[NR] = $1; name[NR] = $2; next }
  { for (i in port) if (NF && port[i] == $3) print $1, $2, $3, name[i] }' | sort -u)
before=$(visit_all "$others")

if ${hasPrevious}; then :
elif [ -e "$file" ]; then cp -p "$file" ${files.previous}; else : > ${files.previous}; fi || { rm -f ${files.previous}; exit 1; }
trap undo EXIT
trap 'exit 1' HUP INT PIPE TERM
[ "$new" = "$file" ] || { mkdir -p ${posix20.dirname(change.file)} && cat "$new" > "$file"; } || exit
update_shared || exit
${scripts.prepare(settings)}
check >&2 || { is_invalid=yes; problem invalid; }
(${scripts.checkSite?.(settings) ?? ":"}
) >&2 || problem invalid
is_loading=yes
load || { is_refused=yes; journalctl --no-pager -q -n 5 -u ${kind.name} >&2; problem refused; }
visit_others "$others" "$before" || problem disturbs
visit_site 0 || problem missed
printf %s "$site_text" > ${files.loaded}.new && enable_server && mv ${files.loaded}.new ${files.loaded} ||
  { rm -f ${files.loaded}.new; echo 'The disk may be full, or the unit masked.' >&2; exit 1; }
trap - EXIT
rm -f ${files.previous} "$folder/main-previous"
endpoints "$file" | sed 's/^/endpoint=/'`;
}
function explain(site, { file }, output) {
  const { kind, name: name2 } = site;
  const [problem] = output.values("problem");
  const undone = output.has("notLoadedBack") ? `The old file is back, but ${kind.name} has not loaded it. Run: sudo systemctl reload ${kind.name}` : `${kind.name} was put back as it was.`;
  if (problem === "changed") return `Another program changed ${file} during this run. Run this again.`;
  if (output.has("brokenBefore"))
    return `The configuration of ${kind.name} is broken even without this change to ${name2}, so nothing was changed. Correct what it reports, and run this again.`;
  if (problem === "invalid")
    return `The new ${file} did not pass validation, so nothing was changed. Correct the options of ${kind.name}(), and run this again.`;
  if (problem === "refused")
    return `${kind.name} did not take the configuration for ${name2}, so the file was put back as it was. Check that no other program has its port.`;
  if (problem === "missed") return `${findMissedVisit(site, readVisits(site, output)) ?? ""}
${undone}`;
  const lines = readVisits(site, output, "disturbed").map(
    ({ description, destination }) => `- ${description} ${destination ? `led to ${name2}` : "got no answer"}`
  );
  return `${name2} would take the visitors of another site:
${lines.join("\n")}
${undone} Give ${name2} a domain of its own, and the same listen address as that site.`;
}

// recipes/proxy/survey.ts
async function surveyServer(h, site) {
  const { kind } = site;
  const script = `${SHARE_LOCK}
output=$(${kind.scripts.survey}) || problem broken
printf '%s\\n' "$output" | send survey`;
  const read = () => h.step(`read the other sites of ${kind.name}`, () => runSiteScript(h, site, script), { effect: "read" });
  const found = await read();
  if (!found || found.ok) return found?.text("survey") ?? "";
  const mending = await changeStep(
    h,
    `put back the files of other apps that ${kind.name} cannot load`,
    () => runSiteScript(h, site, mendScript(site))
  );
  for (const [name2 = "", file = ""] of mending?.values("mended").map((line) => line.split(" ")) ?? [])
    h.warn(
      `${file} kept ${kind.name} from loading any site, so it was put back as it was last loaded. The broken file is now ${siteFiles(kind.name, name2).broken}.`
    );
  return mending?.ok && (await read())?.text("survey") || "";
}
function mendScript({ kind, name: name2 }) {
  const { loaded, staged, previous, broken } = siteFiles(kind.name, "$name");
  return `${TAKE_LOCK}
is_valid() { (${kind.scripts.survey}) >/dev/null 2>&1; }
same() { [ "$(sha256sum < "$1")" = "$(sha256sum < "$2")" ]; }
find_file() { for file in ${kind.configFiles("$name").join(" ")}; do [ ! -e "$file" ] || return 0; done; return 1; }
! is_valid || exit 0
trap '' HUP INT PIPE TERM
suspects=
for name in $(ls ${STATE_DIRECTORY} | grep -vx ${name2}); do
  find_file || continue
  if [ -e ${previous} ] && same ${staged} $file; then good=${previous}
  elif [ -s ${loaded} ] && ! same ${loaded} $file && [ "$(grep -vxFf ${loaded} $file | grep -c .)" -le 1 ]; then good=${loaded}
  else continue; fi
  cp -p $file ${broken} && cp $good ${broken}.good && cat $good > $file && suspects="$suspects $name"
done
is_valid && mended=yes || mended=
for name in $suspects; do
  find_file; cat ${broken} > $file || exit
  if [ -z "$mended" ] || is_valid; then rm ${broken} ${broken}.good; continue; fi
  cat ${broken}.good > $file; rm -f ${broken}.good ${previous}; [ -s $file ] || rm $file
  echo "mended=$name $file"
done
[ -n "$mended" ] || problem broken`;
}

// recipes/proxy/install-site.ts
async function installSite(h, site) {
  const { kind, name: name2, app: app2 } = site;
  const found = await readSiteState(h, site, { visit: true });
  const ignored = app2 && kind.findIgnored?.(site.settings.extra);
  if (ignored) h.warn(ignored);
  const hasEdits = checkEdits(h, site, found);
  checkPorts2(site, found);
  const hadPrograms = found.isInstalled && found.hasCurl;
  const state = hadPrograms ? found : await installPrograms(h, site, found);
  const isLoaded = state.current && !state.wasInterrupted && state.loaded === state.wanted;
  const needsLoad = !isLoaded || !state.isRunning || !state.isPrepared;
  const needsTidying = !state.hasOpenFolder || !state.isEnabled;
  if (needsLoad) await updateSite(h, site, state, hasEdits);
  else if (needsTidying)
    await changeStep(
      h,
      `enable ${kind.name}, and update ${site.files.folder}`,
      () => runSiteScript(h, site, `${FOLDER_SCRIPT}
systemctl enable --quiet ${kind.name}`)
    );
  const missed = !state.isPlanned && findMissedVisit(site, state.visits);
  if (missed) throw new Error(missed);
  const isWildcard = name2.endsWith(WILDCARD_SUFFIX);
  if (needsLoad && !isWildcard && state.visits.some(({ lacksCertificate }) => lacksCertificate))
    h.log(`${kind.name} is getting a certificate for ${name2}`);
  return { changed: !hadPrograms || needsLoad || needsTidying };
}
function checkEdits(h, { kind, files }, state) {
  const { current, loaded, wanted } = state;
  if (!current || state.isUnfinished) return false;
  const edits = findLostEdits(kind, { loaded, current: current.text, wanted });
  if (edits.length === 0) return false;
  const start = `${current.file} was edited on the host (${edits.join(", ")})`;
  const advice = loaded === void 0 ? `Copy what you need into the extra option of ${kind.name}(), and delete the file.` : `Copy the edits into the extra option of ${kind.name}(), or undo them. See them with: diff -w ${files.loaded} ${current.file}`;
  if (loaded !== wanted)
    throw new Error(`${start}, and updating it would lose that, so nothing was changed. ${advice}`);
  h.warn(`${start}. That stays, but the next change to the site will be refused. ${advice}`);
  return true;
}
function checkPorts2({ kind, name: name2, settings }, state) {
  if (state.hasOwnPorts && settings.listen === void 0) return;
  const ports = state.isInstalled ? [settings.listen?.port ?? kind.ports(settings)[0]] : kind.ports(settings);
  const own = settings.listen?.address;
  for (const socket of state.sockets) {
    const [, address = "", port] = /^(?:\S+\s+){3}(\S+):(\d+)\s/.exec(socket) ?? [];
    const program = /"([^"]+)"/.exec(socket)?.[1] ?? "Another program";
    const overlaps = own === void 0 || [own, "*", "0.0.0.0", "[::]"].includes(address);
    if (!ports.includes(Number(port)) || !overlaps || state.isInstalled && program === kind.name) continue;
    const fight = state.isEnabled ? `
${kind.name} is enabled, and may take the port at the next boot. To prevent that: sudo systemctl disable ${kind.name}` : "";
    throw new Error(
      `${program} already listens on ${address}:${port}, so ${kind.name} cannot serve ${name2} there. Nothing was changed. Stop that program, or give ${kind.name}() another port as its listen option, and have the program pass requests to it.${fight}`
    );
  }
}
async function installPrograms(h, site, state) {
  const { name: name2 } = site.kind;
  const missing = [...state.isInstalled ? [] : [name2], ...state.hasCurl ? [] : ["curl"]];
  await h.sudo(() => ensurePackages(h, missing));
  const script = `${TAKE_LOCK}
ls ${STATE_DIRECTORY}/*/${name2}-loaded >/dev/null 2>&1 && exit 0
systemctl disable --quiet --now ${name2} && { systemctl reset-failed ${name2} 2>/dev/null || true; }`;
  if (!state.isInstalled)
    await h.step(`keep ${name2} off until it has a site`, () => runSiteScript(h, site, script), {
      effect: "change"
    });
  return readSiteState(h, site, { visit: true });
}
async function updateSite(h, site, state, hasEdits) {
  const { kind, name: name2, settings, files } = site;
  const { current, wanted } = state;
  const warn = (message) => {
    h.warn(message);
  };
  const text = hasEdits ? current?.text : current && kind.keepAdditions?.(wanted, current.text, warn);
  const output = state.isInstalled ? await surveyServer(h, site) : "";
  const others = kind.findOtherSites({ name: name2, settings, output, wanted: text ?? wanted, current });
  if (others.conflict?.isNew) throw new Error(`${others.conflict.message} Nothing was changed.`);
  if (others.conflict) h.warn(others.conflict.message);
  if (!hasEdits)
    await h.step(
      `stage the site ${name2}`,
      () => h.sudo(() => h.write(files.staged, text ?? wanted, { mode: 420 }))
    );
  announceReload(h, site, state);
  const file = current?.file ?? others.file ?? kind.configFiles(name2)[0];
  const isDone = await changeStep(
    h,
    `${state.isRunning ? "reload" : "start"} ${kind.name} with ${file}`,
    async () => {
      await loadSite(h, site, state, { file, replacesFile: !hasEdits, otherNames: others.names });
      return true;
    }
  );
  state.isPlanned = !isDone;
}

// recipes/proxy/remove-site.ts
async function removeSite(h, site, state, removal = {}) {
  const { kind, name: name2 } = site;
  const { current, loaded, wanted } = state;
  if (state.isKnown && !current && loaded === void 0 && !state.hasLeftovers) return { changed: false };
  const versions = current && { loaded: loaded ?? wanted, current: current.text, wanted: loaded ?? wanted };
  const hasEdits = versions && !state.isUnfinished && findLostEdits(kind, versions).length > 0;
  const backup = hasEdits ? `/var/backups/salticid-${name2}-${kind.name}.conf` : void 0;
  forgetSiteState(h, site);
  if (state.isRunning && (current || loaded !== void 0 || state.wasInterrupted)) {
    await surveyServer(h, site);
    announceReload(h, site, state);
  }
  await changeStep(h, `remove the site ${name2} from ${kind.name}`, async () => {
    const { ok, messages } = await runSiteScript(h, site, removeScript3(site, backup, removal));
    if (!ok)
      throw new Error(
        `${kind.name} could not reload without ${name2}, which answers 503 until it has. Correct what it reports, and run this again.
${messages}`
      );
    if (backup) h.warn(`The file of ${name2} had been edited on the host, so a copy of it is in ${backup}.`);
  });
  return { changed: true };
}
function unlinkScript({ kind, name: name2, app: app2, files }) {
  if (app2?.instance === void 0) return ":";
  const { folder } = siteFiles(kind.name, wildcardName(app2));
  const portFiles = Object.values(PORT_LINKS).map((link) => `${files.folder}/${link}*`);
  return `{ [ ! -d ${folder} ] || find ${folder} -lname ../${name2} -delete; } && rm -f ${portFiles.join(" ")}`;
}
function removeScript3(site, backup, { keepsMarkers, unless }) {
  const { kind, files } = site;
  return `${serverFunctions(site)}
${TAKE_LOCK}
${unless ? `! ${unless} || exit 0` : ""}
is_shared=${keepsMarkers ? "yes" : `$(ls "$folder" 2>/dev/null | grep .-loaded | grep -vx ${kind.name}-loaded)`}
[ -n "$is_shared" ] || [ ! -d "$folder" ] || touch ${files.noRelease} || exit
${backup ? `mkdir -p /var/backups && cp -p "$file" ${backup} || exit` : ""}
if [ -e "$file" ] || [ -e ${files.loaded} ] || [ -e ${files.previous} ]; then
  rm -f "$file" && update_shared || exit
  ! is_running || { check >&2 && load; } || problem refused
fi
[ -n "$is_shared" ] || { ${unlinkScript(site)} && rm -f ${files.secondPort("*")} ${files.maintenance} ${files.noRelease}; } || exit
rm -f ${files.staged} ${files.previous} ${files.broken} "$folder/main-previous" ${files.loaded} || exit
rmdir "$folder" 2>/dev/null || true`;
}

// recipes/proxy/app-sites.ts
var UNCHANGED = { changed: false };
async function setUpAppSites(h, site, options, app2) {
  if (site.wildcard) return joinWildcard(h, site, site.wildcard, app2);
  const own = await installSite(h, site);
  if (app2.instance !== void 0) return own;
  const shared = options.instances ? await installSite(h, resolveWildcard(h, site.kind, options, app2)) : await removeUnusedWildcard(h, site.kind, app2, await knownSiteState(h, site));
  return { changed: own.changed || shared.changed };
}
async function removeAppSites(h, kind, app2) {
  const site = resolveSite(h, kind, {}, app2);
  const state = await readSiteState(h, site);
  const own = await removeSite(h, site, state);
  const shared = await removeUnusedWildcard(h, kind, app2, state);
  return { changed: own.changed || shared.changed };
}
async function joinWildcard(h, site, wildcard, app2) {
  const { kind, name: name2, settings } = site;
  const found = await readSiteState(h, site);
  const hasOwnSite = found.ownSites.includes(name2);
  const needsLink = !found.isLinked || !found.hasOpenFolder;
  if (needsLink) {
    const script = linkScript(site, wildcard, app2, app2.hasRelease === false && !hasOwnSite);
    await changeStep(h, `point ${settings.domains.join()} at ${name2}`, () => runSiteScript(h, site, script));
  }
  const isServed = found.isRunning && found.current !== void 0 && found.loaded !== void 0;
  const belongsToApp = isServed && found.ownSites.includes(app2.role ?? name2);
  const shared = belongsToApp ? UNCHANGED : await installSite(h, wildcard.site);
  if (belongsToApp && found.loaded !== found.wanted)
    h.warn(
      `The site that ${name2} shares with the other instances differs from this recipe, and was left as it is. Changes to the options of ${kind.name}() reach it when ${taskOf(site, "setup")} runs for the app itself.`
    );
  if (hasOwnSite) {
    const own = resolveSite(h, kind, {}, { ...app2, instance: void 0 });
    await removeSite(h, own, await readSiteState(h, own), { keepsMarkers: true });
  }
  const changed = needsLink || shared.changed || hasOwnSite;
  if (changed && h.dryRun) found.isPlanned = true;
  else if (changed) {
    const missed = findMissedVisit(site, (await readSiteState(h, site, { visit: true })).visits);
    if (missed) throw new Error(missed);
  }
  return { changed };
}
function linkScript(site, wildcard, { ports }, startsClosed) {
  const { name: name2, files } = site;
  const { folder } = wildcard.site.files;
  const namePort = (link, port) => `touch ${link}-${port} && ln -s ${link}-${port} ${link}`;
  return `${TAKE_LOCK}
${FOLDER_SCRIPT}
${unlinkScript(site)} && cd "$folder" || exit
${startsClosed ? `touch ${files.noRelease} || exit` : ""}
find . -name 'use-port-*' ! -name use-port-${ports[1]} -delete &&
  ${namePort(PORT_LINKS.first, ports[0])} && ${namePort(PORT_LINKS.second, ports[1])} &&
  ln -s use-port-${ports[1]} ${PORT_LINKS.usesSecond} &&
  mkdir -p ${folder} && chmod 755 ${folder} && ln -sT ../${name2} ${wildcard.link}`;
}
async function removeUnusedWildcard(h, kind, leaving, { hasWildcard }) {
  if (!hasWildcard) return UNCHANGED;
  const site = resolveWildcard(h, kind, {}, leaving);
  const { name: name2, role: role2 = name2 } = leaving;
  const ownSite = name2 === role2 ? "false" : `[ -e ${siteFiles(kind.name, role2).loaded} ]`;
  const isUsed = `{ ${ownSite} || find ${site.files.folder} -type l ! -lname ../${name2} | grep -q .; }`;
  const look = () => runSiteScript(h, site, `! ${isUsed} || echo used=`);
  const found = await h.step(`see whether ${site.name} is still needed`, look, { effect: "read" });
  if (found?.has("used")) return UNCHANGED;
  return removeSite(h, site, { ...await readSiteState(h, site), hasLeftovers: true }, { unless: isUsed });
}

// recipes/proxy/verify-arrival.ts
var CERTIFICATE_SECONDS = 10;
var WARNED = /* @__PURE__ */ Symbol("names without a certificate");
function visitScript(site) {
  return `${visitFunctions(site)}
is_running && [ -e "$file" ] || { echo stopped=; exit 0; }
${canVisit(site)} || { echo outdated=; exit 0; }
targets=$(find_targets "$file")
patience=0; [ -z "$(find ${site.wildcard?.link ?? site.files.loaded} -mmin -2)" ] || patience=${CERTIFICATE_SECONDS}
visit_site $patience || exit 0
reached=$(echo "$targets" | while read -r target; do echo "$visits" | awk -v start="$target " 'index($0, start) == 1 && $7 != 0'; done)
[ -n "$reached" ] || exit 0
read -r scheme address port name rest <<END
$({ echo "$reached" | grep '^https '; echo "$reached"; } | sed -n 1p)
END`;
}
function checkArrival(h, site, output) {
  const { kind, name: name2 } = site;
  if (output.has("stopped")) throw new Error(notRunning(site));
  if (output.has("outdated"))
    h.log(`${name2} cannot be checked through ${kind.name} until ${taskOf(site, "setup")} has run again`);
  const visits = readVisits(site, output);
  const missed = findMissedVisit(site, visits);
  if (missed) throw new Error(missed);
  const warned = h.store(WARNED, () => /* @__PURE__ */ new Set());
  for (const { name: domain, lacksCertificate } of visits) {
    if (!lacksCertificate || warned.has(domain)) continue;
    warned.add(domain);
    h.warn(
      `${kind.name} has no certificate for ${domain} yet, so visitors cannot reach it. It keeps trying. The name must lead to this host, on the ports 80 and 443. See how it goes with: sudo journalctl -u ${kind.name}`
    );
  }
  return visits.filter(({ destination }) => destination !== void 0);
}
function notRunning(site) {
  return `${site.kind.name} is not running with a configuration for ${site.name}. Run ${taskOf(site, "setup")} first.`;
}

// recipes/proxy/maintenance.ts
async function setMaintenance(h, site, page) {
  const { kind, name: name2, files } = site;
  const state = await knownSiteState(h, site);
  if (page === void 0) {
    await changeStep(
      h,
      `end the maintenance of ${name2}`,
      () => runSiteScript(h, site, `rm -f ${files.maintenance}`)
    );
    state.isInMaintenance = false;
    return;
  }
  if (state.isKnown && !state.isPlanned) {
    if (state.loaded === void 0 || !state.isLinked) throw new Error(notRunning(site));
    if (!state.loaded.includes(files.checkPath))
      throw new Error(
        `The configuration of ${kind.name} for ${name2} is too old to show a maintenance page. Run ${taskOf(site, "setup")} first.`
      );
  }
  await changeStep(h, `show the maintenance page of ${name2}`, async () => {
    await h.sudo(() => h.write(files.maintenance, page, { mode: 420 }));
    const ask = `echo "status=$(ask "$scheme" "$address" "$port" "$name" / -o /dev/null -w '%{http_code}')"`;
    const output = await runSiteScript(h, site, `${visitScript(site)}
${ask}`);
    checkArrival(h, site, output);
    const [status = "503"] = output.values("status");
    if (!["503", "401", "403"].includes(status))
      throw new Error(
        `${kind.name} answers / with HTTP ${status}, and not with the maintenance page. Look for a rule in its extra option that comes first.`
      );
  });
  state.isInMaintenance = true;
}

// recipes/proxy/verify-app.ts
function requestApp(h, site, check, before = "") {
  const { files, settings } = site;
  const given = Object.entries(check.headers ?? {});
  const isHost = ([name2]) => name2.toLowerCase() === "host";
  const host = settings.domains.length > 0 ? void 0 : given.find(isHost)?.[1] ?? `127.0.0.1:${check.port}`;
  const headers = {
    ...Object.fromEntries(given.filter((header) => !isHost(header))),
    ...host && { Host: host }
  };
  const path = h.quote(check.path);
  const script = `${before}
${visitScript(site)}
[ ! -e ${files.noRelease} ] || { echo noRelease=; exit 0; }
[ ! -e ${files.maintenance} ] || { echo maintenance=; exit 0; }
for attempt in 1 2 3; do
  answer=$(printf %s "$curl_config" | ask "$scheme" "$address" "$port" "$name" ${path} -K - -w '%{http_code}') && break
done
printf %s "$answer" | send answer
case $answer in *2[0-9][0-9]) exit 0;; esac
${settings.trustedProxies.length > 0 ? "scheme=https" : ""}
echo "direct=$(printf %s "$curl_config" | curl -q -sg --noproxy '*' -m ${ATTEMPT_SECONDS} -K - -o /dev/null -w '%{http_code}' \\
  $([ "$name" = ${UNKNOWN_NAME} ] || echo "-HHost:$name") -H "X-Forwarded-Proto: $scheme" http://127.0.0.1:${check.port}${path})"`;
  return runSiteScript(h, site, script, { curl_config: curlConfig({ headers }) });
}
function judgeApp(h, site, check, output) {
  const { kind, name: name2, files, app: app2 } = site;
  if (output.has("noRelease")) {
    if (app2?.hasRelease === false) return void 0;
    throw new Error(
      `${kind.name} answers 503 for ${name2}, because no release has gone live. Run ${taskOf(site, "deploy")}.`
    );
  }
  const visits = checkArrival(h, site, output);
  const astray = visits.find(({ destination }) => destination !== String(check.port));
  if (astray)
    throw new Error(
      `${kind.name} passes a request for ${astray.description} to port ${astray.destination ?? ""}, and not to ${check.port}. Run ${taskOf(site, "setup")}, and check that ${kind.name} may look into ${files.folder}.`
    );
  const answer = output.text("answer");
  if (answer === void 0) return void 0;
  const status = Number(answer.slice(-3));
  const direct = Number(output.values("direct")[0] ?? status);
  if (status === direct && status > 0) return { status, body: answer.slice(0, -3) };
  if (status > 0 && status < 500) {
    h.log(
      `${kind.name} answers ${check.path} itself, with HTTP ${status}, so only its route to port ${check.port} was checked`
    );
    return void 0;
  }
  const describe3 = (code2) => code2 > 0 ? `HTTP ${code2}` : "no answer";
  throw new Error(
    `${check.path} gives ${describe3(status)} through ${kind.name}, and ${describe3(direct)} on port ${check.port}. Read the log of ${direct > 0 ? kind.name : name2}.
${output.messages}`.trim()
  );
}

// recipes/proxy/verify-files.ts
var PHP_REFUSALS = /^(?:File not found|Access denied|No input file specified)\.\s*$/;
async function verifyFiles(h, site, content, { isBeforeDeploy = false } = {}) {
  const ask = async () => {
    const output = await runSiteScript(h, site, requestScript(h, site, content));
    checkArrival(h, site, output);
    const problem = judge2(site, content, output);
    if (problem === void 0) return;
    if (!isBeforeDeploy) throw new Error(problem);
    if (!output.has("noRoot")) h.warn(problem);
  };
  await h.step(`ask ${site.kind.name} for ${site.name}`, ask, { effect: "check" });
}
function requestScript(h, site, { root, php }) {
  return String.raw`root=${h.quote(root)}
[ -d "$root" ] || { echo noRoot=; exit 0; }
${visitScript(site)}
if ${php ? '[ -f "$root/index.php" ]' : "false"}; then page=index.php link=/
elif [ -f "$root/index.html" ]; then page=index.html link=/
else
  page=$(cd "$root" && find . -name '.?*' -prune -o -type f -size -1000 ! -name '*.php' -print | grep -m 1 '^[A-Za-z0-9_./-]*$' | cut -c 3-)
  link=/$page; [ -n "$page" ] || exit 0
fi
echo "path=$link"; echo "page=$page"
answer=$(ask "$scheme" "$address" "$port" "$name" "$link" -w '%{http_code}' | tr -d '\0')
printf %s "$answer" | tail -c 200 | send answer
[ "$answer" != "$(tr -d '\0' < "$root/$page"; echo 200)" ] || echo same=
user=$(${site.kind.scripts.workerUser})
runuser -u "$user" -- test ${php ? "-e" : "-r"} "$root/$page" || echo "locked=$user"
send text < "$file"; send loaded < ${site.files.loaded}`;
}
function judge2({ kind, name: name2, settings }, { root, php }, output) {
  if (output.has("noRoot"))
    return `${root} does not exist, so ${name2} answers 404. Deploy it, or correct the root of the site.`;
  const answer = output.text("answer");
  if (answer === void 0 || output.has("same")) return void 0;
  const [[path = ""], [page], [locked]] = [
    output.values("path"),
    output.values("page"),
    output.values("locked")
  ];
  const status = Number(answer.slice(-3));
  const start = `${kind.name} answers ${path} of ${name2} with ${status > 0 ? `HTTP ${status}` : "nothing"}`;
  const permissions = `Make the files readable, and each folder above them searchable: see where with namei -l ${root}/${page ?? ""}. A umask such as 027 causes this.`;
  if (locked !== void 0)
    return `${start}, because its user ${locked} cannot read ${root}/${page ?? ""}. ${permissions}`;
  if (page === "index.php") {
    if (PHP_REFUSALS.test(answer.slice(0, -3)))
      return `${start}, because PHP-FPM cannot read the script. ${permissions}`;
    if (status === 502)
      return `${start}. Check that PHP-FPM runs, and that ${kind.name} may use ${php ?? ""}.`;
    return status === 0 || status >= 500 && status !== 503 ? `${start}. Read the application's log.` : void 0;
  }
  if (status === 0 || status >= 500) return `${start}. Read the log of ${kind.name}.`;
  const [current = "", loaded = ""] = [output.text("text"), output.text("loaded")];
  if (settings.extra !== "" || findLostEdits(kind, { loaded, current, wanted: loaded }).length > 0)
    return void 0;
  return `${start}, and not with ${root}/${page ?? ""}. Run the task that calls serve, and read the log of ${kind.name}.`;
}

// recipes/proxy/web-server.ts
var EARLY_ANSWERS = /* @__PURE__ */ Symbol("what a switch has already asked for verify");
var earlyAnswers = (h) => h.store(EARLY_ANSWERS, () => /* @__PURE__ */ new Map(), { scope: "task" });
function createWebServer(kind, options) {
  checkServerOptions(kind.name, options);
  const siteOf = (h, content) => {
    if ("ports" in content) {
      checkAppNames(kind.name, content);
      return resolveAppSite(h, kind, options, content);
    }
    checkSite(content);
    return resolveSite(h, kind, options, content);
  };
  return {
    setup: async (h, app2) => setUpAppSites(h, siteOf(h, app2), options, app2),
    livePort: async (h, app2) => livePort(h, siteOf(h, app2), app2),
    switchTo: async (h, app2, port, check) => switchTo(h, siteOf(h, app2), app2, port, check),
    url: async (h, app2) => {
      const site = siteOf(h, app2);
      return urlOf(site, await knownSiteState(h, site));
    },
    verify: async (h, app2, check) => verify(h, siteOf(h, app2), check),
    maintenance: async (h, app2, page) => setMaintenance(h, siteOf(h, app2), page),
    isInMaintenance: async (h, app2) => (await knownSiteState(h, siteOf(h, app2))).isInMaintenance,
    remove: async (h, app2) => {
      checkAppNames(kind.name, app2);
      return removeAppSites(h, kind, app2);
    },
    serve: async (h, content) => {
      const site = siteOf(h, content);
      const result = await installSite(h, site);
      await verifyFiles(h, site, content, { isBeforeDeploy: true });
      checkWhenLive(h, content.root, (host) => verifyFiles(host, site, content));
      return result;
    },
    verifySite: async (h, content) => verifyFiles(h, siteOf(h, content), content)
  };
}
async function livePort(h, site, { name: name2, ports }) {
  const state = await readSiteState(h, site);
  if (state.isKnown && !state.isPlanned) {
    if (state.loaded === void 0 || !state.isRunning || !state.isLinked) throw new Error(notRunning(site));
    if (state.loaded !== state.wanted && !site.wildcard)
      h.warn(
        `The configuration of ${site.kind.name} for ${name2} differs from the recipe. Run ${taskOf(site, "setup")} to update it.`
      );
  }
  return ports[state.usesSecondPort ? 1 : 0];
}
async function switchTo(h, site, { ports }, port, check) {
  const { kind, files } = site;
  const script = `${port === ports[1] ? "touch" : "rm -f"} ${files.secondPort(ports[1])} && rm -f ${files.noRelease} || exit`;
  earlyAnswers(h).delete(keyOf2(site));
  await changeStep(h, `point ${kind.name} at port ${port}`, async () => {
    const output = await (check ? requestApp(h, site, check, script) : runSiteScript(h, site, script));
    if (check) earlyAnswers(h).set(keyOf2(site), { check: JSON.stringify(check), output });
  });
}
function verify(h, site, check) {
  const early = earlyAnswers(h).get(keyOf2(site));
  earlyAnswers(h).delete(keyOf2(site));
  const ask = async () => {
    const output = early?.check === JSON.stringify(check) ? early.output : await requestApp(h, site, check);
    return judgeApp(h, site, check, output);
  };
  return h.step(`ask ${site.kind.name} for ${site.name}`, ask, { effect: "check" });
}
function urlOf({ kind, settings }, { endpoints: endpoints2 }) {
  const domain = settings.domains.find((name2) => !name2.startsWith("*"));
  if (domain === void 0) return void 0;
  if (settings.trustedProxies.length > 0) return `https://${domain}`;
  const [port = 80] = kind.ports(settings);
  const expected = { scheme: port === 443 && kind.getsCertificates ? "https" : "http", port };
  const endpoint = endpoints2.find(({ scheme }) => scheme === "https") ?? endpoints2[0] ?? expected;
  const isUsualPort = endpoint.port === (endpoint.scheme === "https" ? 443 : 80);
  return `${endpoint.scheme}://${domain}${isUsualPort ? "" : `:${endpoint.port}`}`;
}

// recipes/proxy/caddy/config.ts
import { posix as posix21 } from "node:path";

// recipes/proxy/server-kind.ts
var CONFIG_HEADER = "# Written by salticid-ci. Put changes in the extra option of the recipe.";
var MAINTENANCE_PATH = "/.salticid-maintenance";
var RETRY_AFTER_SECONDS = 60;
function block(head, ...lines) {
  return `${head} {
${lines.filter(Boolean).join("\n").replace(/^(?=.)/gm, "	")}
}`;
}
function openPaths({ healthPath = "/" }) {
  const path = healthPath.replace(/[?#].*/s, "");
  const isUsable = /^\/[\w./~:@-]+$/.test(path);
  return `^(/[.]well-known/acme-challenge/${isUsable ? `|${path.replaceAll(".", "[.]")}$` : ""})`;
}

// recipes/proxy/caddy/files.ts
var CADDYFILE = "/etc/caddy/Caddyfile";
var SITES = "/etc/caddy/salticid";
var ADAPT = `caddy adapt --adapter caddyfile --config ${CADDYFILE}`;

// recipes/proxy/caddy/on-demand.ts
var ASK_PORT = 2029;
var ASK_URL = `http://127.0.0.1:${ASK_PORT}/salticid-ci`;
var NAME_A_CERTIFICATE = "or name a wildcard certificate in instances.extra: tls CERTIFICATE KEY.";
var ASK_PORT_ADVICE = `Caddy needs port ${ASK_PORT} to get the certificates of instances. Free that port, ${NAME_A_CERTIFICATE}`;
var ON_DEMAND = `on_demand # if ${ASK_URL} allows it`;
var IMPORT = `import ${SITES}/*.options`;
var OPTIONS_FILE = `${SITES}/on-demand.options`;
var ASK_FILE = `${SITES}/on-demand.ask.caddy`;
var OPTIONS = block("on_demand_tls", `ask ${ASK_URL}`);
var ASK_SITE = block(
  `http://:${ASK_PORT}`,
  "bind 127.0.0.1",
  block(
    "@known",
    "vars_regexp {query.domain} ^[a-z0-9.-]+$",
    block(
      "file",
      `root ${STATE_DIRECTORY}`,
      `try_files /*${WILDCARD_SUFFIX}/{query.domain}/${PORT_LINKS.first}`
    )
  ),
  "respond @known 200",
  "respond 404"
);
var IS_USED = `grep -qsF '${ON_DEMAND}' ${SITES}/*${WILDCARD_SUFFIX}.caddy`;
var HAS_IMPORT = `{ ! ${IS_USED} || sed 's/#.*//' ${CADDYFILE} | grep -qF '${IMPORT}' || ${ADAPT} 2>/dev/null | grep -qF ${ASK_URL}; }`;
var ADD_IMPORT = String.raw`edited=$(LC_ALL=C awk -v line='\t${IMPORT}' '
    NR == 1 { sub(/^\357\273\277/, "") }
    { text = text $0 "\n"; sub(/(^|[ \t])#.*|\r$/, "") }
    !found && NF == 1 && $1 == "{" && (last == "" || last == "}" || last == "import") { found = 1; text = text line "\n" }
    NF { last = $1 }
    END { printf "%s%s", (found ? "" : "{ # The global options. This block was added by salticid-ci.\n" line "\n} # salticid-ci\n\n"), text }
  ' ${CADDYFILE}) && printf '%s\n' "$edited" > ${CADDYFILE} || exit
  if adapted=$(${ADAPT} 2>&1); then echo "$adapted" | grep -qF ${ASK_URL}; else ! echo "$adapted" | grep -q 'must be first'; fi ||
    { echo 'The global options of Caddy were not found in ${CADDYFILE}. Add this line to their block: ${IMPORT}' >&2; exit 1; }`;
var write = (file, text) => `printf '%s\\n' '${CONFIG_HEADER}' '${text}' > ${file}`;
var onDemandScripts = {
  /** Succeeds if the global options have our import, or no site needs it. */
  hasImport: HAS_IMPORT,
  addImport: ADD_IMPORT,
  isPrepared: `${HAS_IMPORT} && { ! ${IS_USED} || ls ${OPTIONS_FILE} ${ASK_FILE} >/dev/null 2>&1; }`,
  updateFiles: `if ${IS_USED}; then ${write(ASK_FILE, ASK_SITE)} && ${write(OPTIONS_FILE, OPTIONS)}
else rm -f ${OPTIONS_FILE} ${ASK_FILE}; fi`
};
function needsOnDemand({ domains, extra }) {
  return !namesCertificate(extra) && !domains.every((domain) => /\.local(?:host)?$/.test(domain));
}
function namesCertificate(extra) {
  return /^\s*(?:tls[ \t]+(?:internal|\S+[ \t]+[^\s{#])|(?:dns|load|get_certificate|on_demand)\b)/m.test(
    extra
  );
}
function findOnDemandConflict({ name: name2, settings, wanted, current }, others, { policies = [], on_demand: options } = {}) {
  const url = options?.ask ?? options?.permission?.endpoint;
  const onDemand = policies.filter((policy) => policy.on_demand);
  const isBelow = (domain, wildcards) => wildcards.includes(domain.toLowerCase().replace(/^[^.*]+/, "*"));
  const isLoaded = (domain) => current?.text.includes(domain) ?? false;
  if (!wanted.includes(ON_DEMAND)) {
    const wildcards = url === ASK_URL ? onDemand.flatMap(({ subjects = [] }) => subjects) : [];
    const hidden2 = settings.domains.find((domain) => !domain.startsWith("*") && isBelow(domain, wildcards));
    if (hidden2 === void 0 || namesCertificate(settings.extra)) return void 0;
    return {
      message: `${hidden2} is below the wildcard domain of an app's instances, where only those get certificates. Give ${name2} another domain.`,
      isNew: !isLoaded(hidden2)
    };
  }
  const isNew = ![ON_DEMAND, ...settings.domains].every(isLoaded);
  if (url !== ASK_URL && others.some(({ port }) => port === ASK_PORT))
    return { message: `Another site has port ${ASK_PORT}. ${ASK_PORT_ADVICE}`, isNew };
  if (url !== ASK_URL && (options !== void 0 || onDemand.length > 0))
    return {
      message: `Caddy gets certificates on demand for other sites, and can have only one rule for that. Replace the instances option of caddy() with a domain function, ${NAME_A_CERTIFICATE}`,
      isNew
    };
  const hidden = others.find((other) => other.port !== 80 && isBelow(other.name, settings.domains));
  if (hidden === void 0) return void 0;
  return {
    message: `The site ${hidden.name} would get no certificate below ${settings.domains.join()}, where only instances do. Give the instances of caddy() a domain that no other site is below, remove that site, ${NAME_A_CERTIFICATE}`,
    isNew
  };
}

// recipes/proxy/caddy/config.ts
function proxyConfig(input, app2) {
  const { files } = input;
  const [first, second] = app2.ports;
  const pathOf = (file) => `/${posix21.basename(file)}`;
  const usesSecond = exists(input, pathOf(files.secondPort(second)));
  return siteBlock(
    input,
    block("@salticid_check_first", `path ${files.checkPath}`, block("not", usesSecond)),
    block("@salticid_check_second", `path ${files.checkPath}`, usesSecond),
    `header @salticid_check_first Salticid ${checkAnswer(first)}`,
    `header @salticid_check_second Salticid ${checkAnswer(second)}`,
    ...ownAnswers(input, app2, pathOf),
    block("@second_port", usesSecond),
    proxyTo(input, `@second_port 127.0.0.1:${second}`),
    proxyTo(input, `127.0.0.1:${first}`)
  );
}
function wildcardConfig(input, app2) {
  const { files } = input;
  const pathOf = (file) => `/{host}/${posix21.basename(file)}`;
  return siteBlock(
    input,
    servesHttps(input) && needsOnDemand(input) && block("tls", ON_DEMAND),
    block("@salticid_known", exists(input, pathOf(files.secondPort("*")), pathOf(`${PORT_LINKS.first}-*`))),
    "vars @salticid_known salticid_port_file {file_match.relative}",
    block("map {vars.salticid_port_file} {salticid_port}", "~^.*-(\\d+)$ ${1}", "default none"),
    `header ${files.checkPath} Salticid ${checkAnswer("{salticid_port}")}`,
    "@salticid_unknown vars {salticid_port} none",
    ...ownAnswers(input, app2, pathOf, "respond @salticid_unknown 404"),
    proxyTo(input, "127.0.0.1:{salticid_port}")
  );
}
function ownAnswers(input, app2, pathOf, ...more) {
  const { files } = input;
  const page = [
    `header Retry-After ${RETRY_AFTER_SECONDS}`,
    "header Cache-Control no-store",
    ...["If-Modified-Since", "If-None-Match", "Range"].map((name2) => `request_header -${name2}`),
    "method GET",
    `root * ${files.folder}`,
    `rewrite * ${pathOf(files.maintenance)}`,
    block("file_server", "status 503")
  ];
  return [
    block(
      "@salticid_maintenance",
      `not path_regexp ${openPaths(app2)}`,
      `not path ${files.checkPath}`,
      exists(input, pathOf(files.maintenance))
    ),
    block("@salticid_no_release", exists(input, pathOf(files.noRelease))),
    `uri @salticid_maintenance path_regexp (?s)^.*$ ${MAINTENANCE_PATH}`,
    block(`handle ${MAINTENANCE_PATH}`, ...page),
    block(
      "route",
      `respond ${files.checkPath} 204`,
      ...more,
      block("route @salticid_maintenance", ...page),
      "respond @salticid_no_release 503"
    )
  ];
}
function exists({ files }, ...paths) {
  return block("file", `root ${files.folder}`, `try_files ${paths.join(" ")}`);
}
function proxyTo(input, upstream) {
  return block(
    `reverse_proxy ${upstream}`,
    trustedProxies(input),
    canKeepWebSockets(input.version) && "stream_close_delay 24h",
    block("transport http", "keepalive off")
  );
}
function siteConfig(input, { root, php }) {
  const { checkPath } = input.files;
  const isBehindProxy = input.trustedProxies.length > 0;
  const runPhp = (matcher, ...more) => block(
    `php_fastcgi ${matcher}"unix/${php ?? ""}"`,
    "resolve_root_symlink",
    trustedProxies(input),
    ...more
  );
  const secure = block(
    "@salticid_secure",
    `remote_ip ${input.trustedProxies.join(" ")}`,
    "header X-Forwarded-Proto https"
  );
  return siteBlock(
    input,
    `header ${checkPath} Salticid ${checkAnswer("files")}`,
    `respond ${checkPath} 204`,
    `root * "${root}"`,
    block("@hidden", "path_regexp /\\.", "not path_regexp ^/\\.well-known(/[^./][^/]*)*/?$"),
    "respond @hidden 404",
    php && isBehindProxy && `${secure}
${runPhp("@salticid_secure ", "env HTTPS on")}`,
    php && runPhp(""),
    "file_server"
  );
}
function canKeepWebSockets(version) {
  const [, major, minor] = /(\d+)\.(\d+)/.exec(version) ?? [];
  return Number(major) > 2 || Number(minor) >= 7;
}
function servesHttps({ listen, domains }) {
  return listen === void 0 ? domains.length > 0 : listen.port === 443;
}
function addressesOf({ listen, domains }) {
  if (domains.length === 0) return [`:${listen?.port ?? 80}`];
  if (listen === void 0 || listen.port === 443) return domains;
  return domains.map((domain) => `http://${domain}:${listen.port}`);
}
function statements(text) {
  const heads = [];
  const lines = text.split("\n").map((line) => line.trim().replace(/\s+/g, " "));
  return lines.flatMap((line) => {
    if (line === "}") heads.pop();
    if (line === "}" || line === "") return [];
    const statement = [...heads, line].join("\n");
    if (/^[^#].*\{$/.test(line)) heads.push(heads.length === 0 ? "site" : line);
    return [statement];
  });
}
function trustedProxies(settings) {
  return settings.trustedProxies.length > 0 ? `trusted_proxies ${settings.trustedProxies.join(" ")}` : void 0;
}
function siteBlock(settings, ...body) {
  const { listen, extra } = settings;
  const bind = listen?.address && `bind ${listen.address.replace(/[[\]]/g, "")}`;
  return `${CONFIG_HEADER}
${block(addressesOf(settings).join(", "), bind, extra, ...body)}
`;
}

// recipes/proxy/caddy/caddy.ts
function caddy(options = {}) {
  return createWebServer(CADDY, options);
}
var IMPORT2 = `import ${SITES}/*.caddy`;
var HAS_IMPORT2 = `sed 's/^[[:space:]]*//; s/[[:space:]]*$//' ${CADDYFILE} 2>/dev/null | grep -qxF '${IMPORT2}'`;
var WELCOME_SITE = ":80 { root * /usr/share/caddy file_server }";
var PRINT_ERROR = `echo "$output" | grep -vE '"level":"(debug|info|warn)"' | tail -n 4`;
var USER = "id -un $(systemctl show -p User --value caddy)";
var valuesOf = (name2, file, fallback) => `{ sed -n 's/#.*//; s/[[:space:]]*$//; s/^[[:space:]]*${name2}[[:space:]][[:space:]]*//p' ${file} 2>/dev/null | grep -m 1 . || echo ${fallback}; }`;
var CHECK = String.raw`output=$(${ADAPT} 2>&1) || { ${PRINT_ERROR}; return 1; }
addresses=$(echo "$output" | grep -o '"listen":\[[^]]*"\]' | grep -oE '[0-9.]*:[0-9]+"' | tr -d '"')
${valuesOf("auto_https", CADDYFILE, "on")} | grep -qE 'off|disable_redirects' ||
  addresses="$addresses $(echo "$addresses" | sed -n "s/:$(${valuesOf("https_port", CADDYFILE, "443")})\$/:$(${valuesOf("http_port", CADDYFILE, "80")})/p")"
for address in $addresses; do
  host=$(echo "$address" | cut -d: -f1); port=$(echo "$address" | cut -d: -f2)
  if ss -Hltnp "sport = :$port" 2>/dev/null | grep -v '"caddy"' | grep -E "(0\.0\.0\.0|\*|$host):$port "; then
    echo "The address $address is already in use."
    [ $port != ${ASK_PORT} ] || echo '${ASK_PORT_ADVICE}'
    return 1
  fi
done
[ -z "$(systemctl show -p Environment -p EnvironmentFiles --value caddy)" ] || return 0
output=$(runuser -u "$(${USER})" -- caddy validate --config ${CADDYFILE} 2>&1) || { ${PRINT_ERROR}; return 1; }`;
var LOAD = `systemctl reload-or-restart caddy & job=$!
while kill -0 $job 2>/dev/null; do
  if [ "$(systemctl show -p ActiveState -p ReloadResult caddy | grep -cE '=(reloading|exit-code)$')" = 2 ]; then
    kill $job; echo 'Caddy still serves its old configuration. Before it can reload again, it needs: sudo systemctl restart caddy'; exit 1
  fi
  sleep 0.2
done
wait $job`;
var CADDY = {
  name: "caddy",
  configFiles: (name2) => [`${SITES}/${name2}.caddy`],
  proxyConfig,
  wildcardConfig,
  siteConfig,
  statements,
  findIgnored,
  ports: (settings) => servesHttps(settings) ? [443, 80] : [settings.listen?.port ?? 80],
  getsCertificates: true,
  findOtherSites,
  reloadClosesWebSockets: (version) => !canKeepWebSockets(version),
  scripts: {
    version: "caddy version | cut -d ' ' -f 1",
    isPrepared: `{ ${HAS_IMPORT2} && ${onDemandScripts.isPrepared}; }`,
    hasOwnPorts: `grep -qsE '^[[:space:]]*(https?_port|default_bind)' ${CADDYFILE}`,
    endpoints,
    workerUser: USER,
    survey: `[ ! -e ${CADDYFILE} ] || ${ADAPT}`,
    prepare,
    unprepare: `[ -z "$edits_main" ] || mv -f "$folder/main-previous" "$(readlink -f ${CADDYFILE})"`,
    updateShared: onDemandScripts.updateFiles,
    check: CHECK,
    load: LOAD
  }
};
function endpoints(settings) {
  const { listen, domains, extra } = settings;
  const isTls = servesHttps(settings) || domains.length === 0 && /^\s*tls\s/m.test(extra);
  const hasUsualPort = servesHttps(settings) && domains.length > 0;
  const port = hasUsualPort ? `$(${valuesOf("https_port", CADDYFILE, "443")})` : listen?.port ?? 80;
  const addresses = valuesOf("bind", '"$1"', `"$(${valuesOf("default_bind", CADDYFILE, "'* [::]'")})"`);
  return String.raw`! grep -qw client_auth "$1" || return 0
${addresses} | tr -s ' \t' '\n\n' | sed 's|^tcp[46]*/||; s/^0\.0\.0\.0$/*/; s/^[^[]*:.*/[&]/' | grep -v '[/{]' |
  sed -n "s/..*/${isTls ? "https" : "http"} & ${port}/p"`;
}
function prepare(settings) {
  const needsAddress = addressesOf(settings).includes(":80");
  return String.raw`edits_main= drops_welcome=
chmod 755 ${SITES} && : >> ${CADDYFILE} || exit
if [ "$(sed '/salticid/d; s/#.*//' ${CADDYFILE} | tr -d ' \t\n')" = '${WELCOME_SITE.replaceAll(" ", "")}' ]; then
  ! ${needsAddress ? "true" : `ss -Hltnp 'sport = :80' 2>/dev/null | grep -qv '"caddy"'`} || drops_welcome=yes
fi
if [ -n "$drops_welcome" ] || ! ${HAS_IMPORT2} || ! ${onDemandScripts.hasImport}; then
  cp -p ${CADDYFILE} "$folder/main-previous" && edits_main=yes || exit
  [ -z "$drops_welcome" ] || sed -i --follow-symlinks '/salticid/!s/^[[:space:]]*[^[:space:]#]/# &/' ${CADDYFILE} || exit
  ${HAS_IMPORT2} || printf '\n%s\n' '${IMPORT2}' >> ${CADDYFILE} || exit
  ${onDemandScripts.hasImport} || { ${onDemandScripts.addImport}; }
fi`;
}
function findOtherSites(survey) {
  const { settings, output, current } = survey;
  const { apps } = JSON.parse(output.trim() || "{}");
  const servers = Object.values(apps?.http?.servers ?? {});
  const oldHead = statements(current?.text ?? "").find((line) => !line.startsWith("#")) ?? "";
  const own = [...settings.domains, ...oldHead.split(/[\s,:/]+/)].map(nameMatching);
  const names = servers.flatMap(({ listen, routes = [] }) => {
    const hosts = routes.flatMap(
      ({ match = [{}] }) => match.flatMap(({ host }) => host ?? (current ? [] : [UNKNOWN_NAME]))
    );
    const isWelcome = routes.length === 1 && JSON.stringify(routes).includes('"/usr/share/caddy"');
    const others = hosts.map(nameMatching).filter((name2) => /^[\w.-]+$/.test(name2) && !own.includes(name2) && !isWelcome);
    return listen.flatMap(
      (address) => others.map((name2) => ({ name: name2, port: Number(address.split(":").at(-1)) }))
    );
  });
  const conflict = servesHttps(settings) ? findOnDemandConflict(survey, names, apps?.tls?.automation) : void 0;
  return { names, conflict };
}
function findIgnored(extra) {
  const late = statements(extra).find((line) => /^(?:file_server|php_fastcgi)\b/.test(line));
  return late && `Caddy sorts ${late.split(" ")[0] ?? ""} after the app, so it has no effect in the extra option. Put it in a block: handle /path/* { \u2026 }`;
}

// recipes/proxy/nginx/syntax.ts
var CERTBOT_MARK = "# managed by Certbot";
var TOKEN = /#[^\n]*|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[;{}]|(?:\\.|\$\{|[^\s;{])+/gs;
function parseNginx(text) {
  const top = [];
  const blocks = [];
  let open2;
  for (const { 0: token, index: start } of text.matchAll(TOKEN)) {
    const siblings = blocks.at(-1)?.children ?? top;
    const end = start + token.length;
    const fresh = { words: [], children: void 0, start, end, isFromCertbot: false };
    const last = siblings.at(-1);
    if (token.trim() === CERTBOT_MARK && last) last.isFromCertbot = true;
    else if (token.startsWith("#")) siblings.push({ ...fresh, words: [token.trim()] });
    else if (token === "}") [(blocks.pop() ?? fresh).end, open2] = [end, void 0];
    else {
      if (!open2) siblings.push(open2 = fresh);
      open2.end = end;
      if (token === "{") blocks.push(Object.assign(open2, { children: [] }));
      if (token === "{" || token === ";") open2 = void 0;
      else open2.words.push(token);
    }
  }
  return top;
}
function flatten(directives = []) {
  return directives.flatMap((directive) => [directive, ...flatten(directive.children)]);
}
function named(directives, name2) {
  return (directives ?? []).filter(({ words }) => words[0] === name2);
}
function valuesOf2({ words }) {
  return words.slice(1).map((word) => word.replace(/^(["'])(.*)\1$/s, "$2"));
}
function parseListen2(directive) {
  const [place = "", ...flags] = valuesOf2(directive);
  const [, address = "*", port = "80"] = /^(?:(.+):)?(\d+)$/.exec(place) ?? [place, place];
  return {
    address: address === "0.0.0.0" ? "*" : address,
    port: Number(port),
    isDefault: flags.includes("default_server") || flags.includes("default"),
    isTls: flags.includes("ssl")
  };
}

// recipes/proxy/nginx/certbot.ts
function statementsWithoutCertbot(text) {
  const flatten2 = (directives, path) => directives.flatMap(({ words, children = [], isFromCertbot }) => {
    const statement = `${path}${words.join(" ").replaceAll("\n", " ")}`;
    return isFromCertbot ? [] : [statement, ...flatten2(children, `${statement}
`)];
  });
  return flatten2(parseNginx(text), "");
}
function keepCertbotLines(wanted, current, warn) {
  const [site] = named(parseNginx(wanted), "server");
  const [oldSite, oldRedirect] = named(parseNginx(current), "server");
  if (!site?.children || !oldSite) return wanted;
  const own = site.children.map(({ words }) => words.join(" "));
  const markedIn = (server) => (server?.children ?? []).filter(({ isFromCertbot, words }) => isFromCertbot && !own.includes(words.join(" "))).map(({ start, end }) => `${current.slice(start, end).replace(/\s+/g, " ")} ${CERTBOT_MARK}`);
  const [siteLines, redirectLines] = [markedIn(oldSite), markedIn(oldRedirect)];
  if (siteLines.length === 0) return wanted;
  const namesOf = (server) => named(server.children, "server_name").flatMap(valuesOf2);
  const names = namesOf(site).filter((name2) => /^[\w*]/.test(name2));
  const added = names.filter((name2) => !namesOf(oldSite).includes(name2));
  if (added.length > 0)
    warn(
      `Certbot's certificate was made before the site had the name ${added.join(", ")}. On the host, run: sudo certbot --nginx --expand ${names.map((name2) => `-d ${name2}`).join(" ")}`
    );
  const redirectedPorts = named(oldRedirect?.children, "listen").map((listen) => parseListen2(listen).port);
  const moved = named(site.children, "listen").filter(
    (listen) => redirectLines.length > 0 && redirectedPorts.includes(parseListen2(listen).port)
  );
  const textOf = ({ start, end }) => wanted.slice(start, end);
  const body = moved.reduceRight(
    (text, { start, end }) => text.slice(0, start) + text.slice(end).trimStart(),
    wanted.slice(0, site.end - 1)
  );
  const redirect = block(
    "server",
    ...[...moved, ...named(site.children, "server_name")].map(textOf),
    ...redirectLines
  );
  return `${body}${siteLines.map((line) => `	${line}
`).join("")}}
${moved.length > 0 ? `${redirect}
` : ""}`;
}

// recipes/proxy/nginx/config.ts
import { createHash as createHash8 } from "node:crypto";
import { posix as posix22 } from "node:path";
import { UsageError as UsageError37 } from "../index.js";
var MAINTENANCE_PAGE = `${MAINTENANCE_PATH}-page`;
function proxyConfig2(input, app2) {
  const [first, second] = app2.ports;
  const rules = `set $salticid_port ${first};
if (-f ${input.files.secondPort(second)}) { set $salticid_port ${second}; }
${checkRule(input, "$salticid_port")}`;
  return appConfig(input, app2, input.files.folder, rules);
}
function wildcardConfig2(input, app2) {
  if (named(parseNginx(input.extra), "root").length > 0)
    throw new UsageError37(
      "The site for the instances of nginx() cannot have a root at the top of instances.extra. Move it into a location."
    );
  const folder = `${input.files.folder}/$host`;
  const rules = String.raw`set $salticid_link ${PORT_LINKS.first};
if (-f ${folder}/${PORT_LINKS.usesSecond}) { set $salticid_link ${PORT_LINKS.second}; }
root ${folder}/$salticid_link;
set $salticid_port none;
if (-f $document_root) { set $salticid_port $realpath_root; }
if ($salticid_port ~ "-(\d+)$") { set $salticid_port $1; }
${checkRule(input, "$salticid_port")}
if ($salticid_port = none) { return 404; }`;
  return appConfig(input, app2, folder, rules);
}
function checkRule({ files }, destination) {
  return `if ($uri = ${files.checkPath}) { return 200 "${checkAnswer(destination)}"; }`;
}
function appConfig(input, app2, folder, portRules) {
  const { files, trustedProxies: trustedProxies2 } = input;
  const isBehindProxy = trustedProxies2.length > 0;
  const rules = `${portRules}
if (-f ${folder}/${posix22.basename(files.noRelease)}) { set $salticid_port 0; }
set $salticid_closed 0;
if (-f ${folder}/${posix22.basename(files.maintenance)}) { set $salticid_closed 1; }
if ($uri ~ "${openPaths(app2)}") { set $salticid_closed 0; }
if ($uri = ${MAINTENANCE_PAGE}) { break; }
if ($salticid_closed) { rewrite ^ ${MAINTENANCE_PATH} last; }
set $salticid_connection close;
if ($http_upgrade) { set $salticid_connection upgrade; }`;
  const headers = {
    Host: "$http_host",
    "X-Forwarded-For": isBehindProxy ? "$salticid_for" : "$proxy_add_x_forwarded_for",
    "X-Forwarded-Proto": isBehindProxy ? "$salticid_proto" : "$scheme",
    ...isBehindProxy && {
      "X-Forwarded-Host": "$salticid_host",
      "X-Forwarded-Port": "$salticid_public_port"
    },
    Upgrade: "$http_upgrade",
    Connection: "$salticid_connection"
  };
  const unbuffered = { lines: ["proxy_buffering off;"], replacedBy: ["proxy_buffering", "proxy_cache"] };
  const hasCache = flatten(parseNginx(input.extra)).some(({ words }) => words[0] === "proxy_cache");
  const defaults = [
    ...Object.entries(headers).map(([name2, value]) => single(`proxy_set_header ${name2} ${value};`)),
    single("proxy_http_version 1.1;"),
    // A WebSocket or a stream may be quiet for long.
    single("proxy_read_timeout 1d;"),
    single("proxy_send_timeout 1d;"),
    ...hasCache ? [] : [unbuffered],
    headerBuffers("proxy")
  ];
  const body = `open_file_cache off;
proxy_request_buffering off;
location = ${MAINTENANCE_PATH} { internal; error_page 503 ${MAINTENANCE_PAGE}; return 503; }
${block(
    `location = ${MAINTENANCE_PAGE}`,
    `internal; root ${folder}; try_files /${posix22.basename(files.maintenance)} =503; charset utf-8;`,
    `add_header Retry-After ${RETRY_AFTER_SECONDS} always; add_header Cache-Control no-store always;`
  )}
${block(
    "location /",
    "if ($salticid_port = 0) { return 503; }",
    ...keptLines(hasCache ? [unbuffered] : [], input.extra),
    "proxy_pass http://127.0.0.1:$salticid_port;"
  )}`;
  return configFile(input, rules, defaults, body);
}
function siteConfig2(input, { root, php }) {
  const isBehindProxy = input.trustedProxies.length > 0;
  const defaults = [
    single(`index ${php ? "index.php " : ""}index.html;`),
    // A redirect to a folder's slash keeps the scheme and the port that the visitor used.
    single("absolute_redirect off;"),
    ...php ? [headerBuffers("fastcgi")] : []
  ];
  const phpLocation = block(
    "location ~ \\.php$",
    "try_files $uri =404;",
    "include fastcgi_params;",
    "fastcgi_param SCRIPT_FILENAME $realpath_root$fastcgi_script_name;",
    "fastcgi_param DOCUMENT_ROOT $realpath_root;",
    isBehindProxy && `set $salticid_https "";
if ($salticid_proto = https) { set $salticid_https on; }
fastcgi_param HTTPS $salticid_https if_not_empty;
fastcgi_param HTTP_X_FORWARDED_FOR $salticid_for;
fastcgi_param HTTP_X_FORWARDED_PROTO $salticid_proto;
fastcgi_param HTTP_X_FORWARDED_HOST $salticid_host if_not_empty;
fastcgi_param HTTP_X_FORWARDED_PORT $salticid_public_port if_not_empty;`,
    `fastcgi_pass "unix:${php ?? ""}";`
  );
  const body = String.raw`root "${root}";
open_file_cache off;
location ~ /\.(?!well-known/) { return 404; }
location / { try_files $uri $uri/ ${php ? "/index.php$is_args$args" : "=404"}; }`;
  return configFile(input, checkRule(input, "files"), defaults, php ? `${body}
${phpLocation}` : body);
}
function configFile(input, rules, defaults, body) {
  const { listen: { address, port } = { address: void 0, port: 80 }, domains, extra, hasIpv6 } = input;
  const limits = [single("client_max_body_size 100m;"), single("large_client_header_buffers 4 32k;")];
  const forwarding = forwardedHeaders(input);
  const server = block(
    "server",
    `listen ${address === void 0 ? "" : `${address}:`}${port};`,
    address === void 0 && hasIpv6 && `listen [::]:${port};`,
    // A pattern for every name wins over the package's default site, and loses to a site that has the name.
    `server_name ${domains.join(" ") || '"" ~.'};`,
    forwarding?.rules,
    rules,
    ...keptLines([...limits, ...defaults], extra),
    extra,
    body
  );
  return `${[CONFIG_HEADER, forwarding?.geo, server].filter(Boolean).join("\n")}
`;
}
function keptLines(defaults, extra) {
  const given = parseNginx(extra).map(({ words }) => keyOf3(words));
  return defaults.flatMap(
    ({ lines, replacedBy }) => replacedBy.some((key) => given.includes(key)) ? [] : lines
  );
}
function listensOnIpv6(text) {
  const match = /^server \{\n\tlisten \d+;\n\t(listen \[::\])?/m.exec(text);
  return match ? match[1] !== void 0 : void 0;
}
function forwardedHeaders({
  trustedProxies: trustedProxies2,
  files
}) {
  if (trustedProxies2.length === 0) return void 0;
  const isTrusted = `$salticid_${createHash8("sha256").update(files.folder).digest("hex").slice(0, 12)}`;
  return {
    geo: block(
      `geo $realip_remote_addr ${isTrusted}`,
      "default 0;",
      ...trustedProxies2.map((range) => `${range} 1;`)
    ),
    rules: `set $salticid_for $remote_addr; set $salticid_proto ""; set $salticid_host ""; set $salticid_public_port "";
${block(
      `if (${isTrusted})`,
      "set $salticid_for $proxy_add_x_forwarded_for; set $salticid_proto $http_x_forwarded_proto;",
      "set $salticid_host $http_x_forwarded_host; set $salticid_public_port $http_x_forwarded_port;"
    )}
if ($salticid_proto = "") { set $salticid_proto $scheme; }`
  };
}
function headerBuffers(module) {
  const sizes = {
    buffer_size: "64k",
    buffers: "8 64k",
    busy_buffers_size: "128k",
    temp_file_write_size: "128k"
  };
  return {
    lines: Object.entries(sizes).map(([name2, size]) => `${module}_${name2} ${size};`),
    replacedBy: Object.keys(sizes).map((name2) => `${module}_${name2}`)
  };
}
function single(line) {
  return { lines: [line], replacedBy: [keyOf3(line.split(" "))] };
}
function keyOf3([name2 = "", header = ""]) {
  return name2 === "proxy_set_header" ? `${name2} ${header.replace(/["']/g, "").toLowerCase()}` : name2;
}

// recipes/proxy/nginx/other-sites.ts
import { posix as posix23 } from "node:path";
var DEFAULT_ROOT_ENTRY = "# in /var/www/html: ";
var WELCOME_DIRECTIVES = ["listen", "server_name", "root", "index", "location", "try_files", "error_page"];
function configFiles(name2) {
  return [
    `/etc/nginx/conf.d/salticid-${name2}.conf`,
    `/etc/nginx/conf.d/zz-salticid-${name2}.conf`,
    `/etc/nginx/sites-enabled/zz-salticid-${name2}.conf`
  ];
}
function findOtherSites2({ name: name2, settings, output, wanted, current }) {
  const all2 = readServers2(output).filter(({ file }) => file !== current?.file);
  const listensIn = (text) => named(parseNginx(text), "server").flatMap(({ children }) => named(children, "listen").map(parseListen2));
  const [listens, oldListens] = [listensIn(wanted), listensIn(current?.text ?? "")];
  const isNew = (listen) => !oldListens.some((old) => isSamePlace(old, listen));
  const serversAt = (listen) => all2.filter((server) => listensAt(server, listen));
  const isUsers = ({ file, isWelcome }) => !isWelcome && !/\/(?:zz-)?salticid-[\w.-]+\.conf$/.test(file);
  const declaredDefault = (listen) => all2.find((server) => server.listens.some((other) => other.isDefault && isSamePlace(other, listen)));
  const defaultAt = (listen) => declaredDefault(listen) ?? serversAt(listen)[0];
  const result = { names: [] };
  for (const listen of listens) {
    const { address, port } = listen;
    const everywhere = { ...listen, address: address.startsWith("[") ? "[::]" : "*" };
    const [hidden] = serversAt(listen).length > 0 ? [] : serversAt(everywhere).filter(({ isWelcome }) => !isWelcome);
    const fallback = defaultAt(listen);
    const hasUsersDefault = fallback !== void 0 && isUsers(fallback);
    if (hidden)
      result.conflict ??= {
        message: `By listening on ${address}:${port}, ${name2} takes all visitors of that address from the site in ${hidden.file}. Take the address out of the listen option, or choose another port.`,
        isNew: isNew(listen)
      };
    if (hasUsersDefault && settings.domains.length === 0)
      result.conflict ??= {
        message: `With no domain, ${name2} takes the visitors of the default site in ${fallback.file}. Give nginx() a domain, which may be an IP address, or another port as its listen option.`,
        isNew: isNew(listen) || !current?.text.includes("~.;")
      };
    const names = serversAt(listen).flatMap(
      (server) => server.names.filter((other) => !settings.domains.includes(other))
    );
    if (hasUsersDefault && isNew(listen)) names.push(UNKNOWN_NAME);
    result.names.push(...names.map((other) => ({ name: nameMatching(other), port })));
  }
  const hasOurHttps = (server) => server.listens.some(({ port }) => port === 443) && server.names.some((other) => settings.domains.includes(other));
  const rival = !settings.listen && !listens.some(({ isTls }) => isTls) && all2.find(hasOurHttps);
  if (rival)
    result.conflict ??= {
      message: `The site in ${rival.file} answers HTTPS for the domain of ${name2}, so those visitors do not reach ${name2}. Take the domain out of that site, and run sudo certbot --nginx after this. If that site passes its requests on, give nginx() their port as its listen option.`,
      isNew: !current
    };
  const places = listens.flatMap((listen) => [listen, { ...listen, port: 443 }]);
  const firsts = places.flatMap((place) => declaredDefault(place) ? [] : serversAt(place).slice(0, 1)).filter(isUsers);
  const files = configFiles(name2);
  const isRead = (file) => !file.includes("/sites-enabled/") || output.includes("sites-enabled/*");
  result.file = files.find((file) => isRead(file) && firsts.every((first) => isReadAfter(file, first.file)));
  return result;
}
function isSamePlace(a, b) {
  return a.address === b.address && a.port === b.port;
}
function listensAt({ listens }, place) {
  return listens.some((listen) => isSamePlace(listen, place));
}
function isReadAfter(file, other) {
  const folders = [posix23.dirname(other), other.includes("/conf.d/") ? "/etc/nginx/sites-enabled" : ""];
  return folders.includes(posix23.dirname(file)) && file > other;
}
function readServers2(survey) {
  const [, ...parts] = survey.split(/^# configuration file (.*):$/m);
  const texts = new Map(
    parts.flatMap((file, i) => i % 2 === 0 ? [[file, parts[i + 1] ?? ""]] : [])
  );
  const [main = ""] = texts.keys();
  const expand = (directives, file) => directives.flatMap((directive) => {
    const [name2 = ""] = directive.words;
    if (name2.startsWith("#")) return [];
    if (name2 !== "include")
      return [{ ...directive, file, children: directive.children && expand(directive.children, file) }];
    const pattern = globToRegExp(posix23.resolve(posix23.dirname(main), valuesOf2(directive)[0] ?? ""));
    const included = [...texts].filter(([path]) => path !== file && pattern.test(posix23.normalize(path)));
    return included.flatMap(([path, text]) => expand(parseNginx(text), path));
  });
  const http = expand(parseNginx(texts.get(main) ?? ""), main).find(({ words }) => words[0] === "http");
  const rootEntries = survey.split("\n").filter((line) => line.startsWith(DEFAULT_ROOT_ENTRY));
  const hasOwnPages = rootEntries.some((line) => !line.endsWith(" index.nginx-debian.html"));
  const servers = http?.children ?? [];
  return servers.filter(({ words }) => words[0] === "server").map((server) => describe2(server, hasOwnPages));
}
function describe2({ file, children }, hasOwnPages) {
  const listens = named(children, "listen").map(parseListen2);
  const isPackageRoot = (root) => root.startsWith("/usr/share/nginx/") || root === "/var/www/html" && !hasOwnPages;
  return {
    file,
    listens: listens.length > 0 ? listens : [{ address: "*", port: 80, isDefault: false, isTls: false }],
    names: named(children, "server_name").flatMap(valuesOf2).map((name2) => name2.replace(/^\./, "*.")).filter((name2) => /^(?:\*\.)?[a-z\d][\w.-]*$/i.test(name2)),
    isWelcome: flatten(children).every(({ words: [name2 = ""] }) => WELCOME_DIRECTIVES.includes(name2)) && named(flatten(children), "root").flatMap(valuesOf2).every(isPackageRoot)
  };
}
function globToRegExp(pattern) {
  return new RegExp(
    `^${pattern.replace(/[.+^${}()|\\]/g, "\\$&").replaceAll("*", "[^/]*").replaceAll("?", "[^/]")}$`
  );
}

// recipes/proxy/nginx/nginx.ts
function nginx(options = {}) {
  return createWebServer(NGINX, options);
}
var WELCOME_LINK = "/etc/nginx/sites-enabled/default";
var ENDPOINTS = String.raw`sed 's/#.*//' "$1" | tr ';{}' '\n\n\n' | awk '
  $1 == "server" && ++servers > 1 { exit }
  $1 == "ssl_verify_client" && $2 == "on" { wantsCertificate = 1 }
  $1 == "listen" && !/unix:|proxy_protocol|quic/ && (/[ \t]ssl/ || !/http2/) {
    address = $2; port = 80
    if ($2 ~ /^[0-9]+$/) { address = "*"; port = $2 }
    else if (match($2, /:[0-9]+$/)) { address = substr($2, 1, RSTART - 1); port = substr($2, RSTART + 1) }
    found[++count] = (/[ \t]ssl/ ? "https " : "http ") (address == "0.0.0.0" ? "*" : address) " " port
  }
  END { for (i = 1; i <= count; i++) if (!wantsCertificate || found[i] !~ /^https/) print found[i] }'`;
var PREPARE = `welcome=
if [ -z "$was_running" ] && [ -L ${WELCOME_LINK} ] && ss -Hltn 'sport = :80' 2>/dev/null | grep -q . &&
  dpkg-query -W -f '\${Conffiles}' nginx-common 2>/dev/null | grep -qF "$(md5sum < ${WELCOME_LINK} | cut -c -32)"; then
  welcome=$(readlink ${WELCOME_LINK}) && rm ${WELCOME_LINK} || exit
  echo "notice=turned off the welcome page of nginx, because another program has port 80"
fi`;
var LOAD2 = `workers() {
  for entry in $(grep -ls "^PPid:[[:space:]]*$(systemctl show -p MainPID --value nginx)$" /proc/[0-9]*/status); do
    ! grep -qs 'worker process' "\${entry%/*}/cmdline" || grep -qs 'shutting down' "\${entry%/*}/cmdline" || echo "$entry"
  done
}
is_running || { systemctl restart nginx; exit; }
old=$(workers)
systemctl reload nginx || exit
for attempt in $(seq 150); do
  new=$(workers)
  [ -z "$new" ] || echo "$new" | grep -qxF "$old" || exit 0
  sleep 0.1
done
tail -n 3 /var/log/nginx/error.log; exit 1`;
var NGINX = {
  name: "nginx",
  configFiles,
  proxyConfig: proxyConfig2,
  wildcardConfig: wildcardConfig2,
  siteConfig: siteConfig2,
  statements: statementsWithoutCertbot,
  listensOnIpv6,
  keepAdditions: keepCertbotLines,
  ports: ({ listen }) => [listen?.port ?? 80],
  getsCertificates: false,
  findOtherSites: findOtherSites2,
  scripts: {
    endpoints: () => ENDPOINTS,
    workerUser: String.raw`sed -n 's/^[[:space:]]*user[[:space:]]*\([^ ;]*\).*/\1/p' /etc/nginx/nginx.conf | grep -m 1 . || echo nobody`,
    survey: `nginx -T && { ls -A /var/www/html 2>/dev/null | sed 's|^|${DEFAULT_ROOT_ENTRY}|'; }`,
    prepare: () => PREPARE,
    unprepare: `[ -z "$welcome" ] || ln -s "$welcome" ${WELCOME_LINK}`,
    check: 'output=$(nginx -t 2>&1) || { echo "$output"; return 1; }',
    checkSite: checkSite2,
    load: LOAD2
  }
};
function checkSite2({ domains, listen }) {
  const conflicts = (domains.length > 0 ? domains : [""]).map(
    (name2) => `*'conflicting server name "${name2.toLowerCase()}" on '*":${listen?.port ?? 80},"*`
  );
  return `case $output in ${conflicts.join("|")}) echo "$output" | grep conflicting; echo 'Give each site its own domain or port.'; exit 1;; esac
nginx -T 2>/dev/null | grep -F "# configuration file $file:" >/dev/null ||
  { echo "nginx.conf does not read it. Add this to its http block: include $(dirname "$file")/*.conf;"; exit 1; }`;
}

// recipes/release/cached/cached.ts
import { createHash as createHash9 } from "node:crypto";
import { posix as posix24 } from "node:path";
import { CommandError as CommandError9, UsageError as UsageError38 } from "../index.js";

// recipes/release/cached/install-scripts.ts
var MANIFESTS = [
  {
    file: "package.json",
    scripts: ["preinstall", "install", "postinstall", "prepare"],
    flag: "--ignore-scripts",
    lockfile: /^(?:package(?:-lock)?\.json|npm-shrinkwrap\.json|yarn\.lock|pnpm-lock\.yaml|bun\.lockb?|\.npmrc)$/
  },
  {
    file: "composer.json",
    scripts: ["pre-install-cmd", "post-install-cmd", "pre-autoload-dump", "post-autoload-dump"],
    flag: "--no-scripts",
    lockfile: /^composer\.(?:json|lock)$/
  }
];
function manifestToCheck(key, installCode) {
  return MANIFESTS.find(
    ({ flag, lockfile }) => key.every((file) => lockfile.test(file)) && !installCode.includes(flag)
  );
}
function findInstallScript({ file, scripts, flag }, text) {
  const script = scripts.find((name2) => name2 in declaredScripts(text));
  return script && `${file} has a ${script} script, which may read the source. Add what it reads to key, or install with ${flag} and run the scripts after cached.`;
}
function declaredScripts(text) {
  try {
    return { ...JSON.parse(text).scripts };
  } catch {
    return {};
  }
}

// recipes/release/cached/cached.ts
async function cached(h, options, install) {
  const { paths, key } = parseArguments(options, install);
  const names = paths.join(", ");
  const { run, words } = scriptsFor(h, paths, key);
  const warn = (problem) => {
    h.warn(`${names} is not cached: ${problem}`);
  };
  const identity = checksum([h.user, String(install)]);
  const before = await changeStep(
    h,
    `copy ${names} from a snapshot, if there is one for this key`,
    () => run(restoreScript(words, identity))
  );
  const [missing] = before?.("missing") ?? [];
  if (missing !== void 0)
    throw new Error(
      `The key file ${missing} is not in the release. Check its name, and upload it before cached.`
    );
  if (before?.("restored").length) {
    h.log(`${names} is a copy of an earlier install with the same key`);
    return { reused: true };
  }
  if (before?.("damaged").length) h.warn(`The snapshot of ${names} could not be copied, so it was removed.`);
  await h.complete(install);
  if (before === void 0) return { reused: false };
  const [existing] = before("existing");
  if (existing !== void 0) {
    warn(`${existing} was there before the install. Keep it out of the upload, and out of shared.`);
    return { reused: false };
  }
  await h.step(`keep a snapshot of ${names}`, async () => {
    const [after, scriptProblem] = await Promise.all([
      run(inspectScript3(words)),
      checkScripts(h, key, install)
    ]);
    const problem = scriptProblem ?? findProblem3(before, after);
    if (problem !== void 0) {
      warn(problem);
      return;
    }
    await run(`key=${before("key").join("")}
${SAVE_SCRIPT}`).catch((error) => {
      if (!(error instanceof CommandError9)) throw error;
      warn(`its snapshot could not be written. Check the free disk space.
${error.stderr}`);
    });
  });
  return { reused: false };
}
function parseArguments(options, install) {
  checkOptionNames("cached", options, ["paths", "key"]);
  if (typeof install !== "function")
    throw new UsageError38("cached takes h, options, and then a function: () => h.$`npm ci`.");
  const [paths, key] = [parsePaths("paths", options.paths), parsePaths("key", options.key)];
  const inner = [...paths, ...key].find(
    (path, index) => paths.some((outer, other) => other !== index && `${path}/`.startsWith(`${outer}/`))
  );
  if (inner !== void 0)
    throw new UsageError38(`"${inner}" is inside one of the paths of cached. Leave it out.`);
  return { paths, key };
}
function parsePaths(option, value) {
  const paths = [value].flat().map((path) => typeof path === "string" ? posix24.normalize(path) : ".");
  if (paths.length === 0 || paths.some((path) => /^[/~]|^\.\/?$|^\.\.(?:\/|$)|\n/.test(path)))
    throw new UsageError38(
      `The ${option} option of cached is one or more relative paths inside the current directory.`
    );
  return [...new Set(paths.map((path) => path.replace(/\/$/, "")))];
}
function scriptsFor(h, paths, key) {
  const directory = h.cwd();
  const preparing = [...hostState(h).preparing];
  const [root, release2] = preparing.find(([, { folder }]) => `${directory}/`.startsWith(`${folder}/`)) ?? [];
  if (root === void 0 || release2 === void 0)
    throw new UsageError38("cached works only in a new release. Call it inside the prepare of release or app.");
  const slot = `${root}/${CACHE_DIR}/${checksum([posix24.relative(release2.folder, directory), ...paths])}`;
  const quoteAll = (list2) => list2.map((path) => h.quote(`./${path}`)).join(" ");
  const skip = paths.map((path) => `-path ${h.quote(`./${path.replace(/[\\*?[]/g, "\\$&")}`)} -prune -o`);
  const run = async (script) => {
    const opening = `slot=${h.quote(slot)}; id=${release2.id}; set -- ${quoteAll(paths)}`;
    const { stdout } = await h.exec(`${opening}
${script}`, QUIET);
    const lines = stdout.split("\n");
    return (name2) => lines.flatMap((line) => new RegExp(`^${name2}=(?:\\./)?(.+)`).exec(line)?.[1] ?? []);
  };
  return { run, words: { key: quoteAll(key), skip: skip.join(" ") } };
}
async function checkScripts(h, key, install) {
  const manifest = manifestToCheck(key, String(install));
  if (manifest === void 0) return void 0;
  const { stdout } = await h.exec(`[ ! -f ${manifest.file} ] || cat ${manifest.file}`, PROBE);
  return findInstallScript(manifest, stdout);
}
function findProblem3(before, after) {
  const wereNewer = new Set(before("newer"));
  const stray = after("newer").find((file) => !wereNewer.has(file));
  const [[absent], [venv], [link]] = [after("absent"), after("venv"), after("link")];
  if (absent) return `the install did not make ${absent}. Check the paths option.`;
  if (venv) return "a virtual environment holds its own path, so it cannot be moved. Make it without cached.";
  if (link) return `the link ${link} points into this release. Install without cached.`;
  return stray && `the install also wrote ${stray}. Add that to paths, or move its step out of cached.`;
}
function checksum(values) {
  return createHash9("sha256").update(JSON.stringify(values)).digest("hex").slice(0, 16);
}

// recipes/wait.ts
import { UsageError as UsageError39 } from "../index.js";
async function waitForHttp(h, url, options = {}) {
  checkOptionNames("waitForHttp", options, ["timeout", "interval", "status", "body", "headers"]);
  if (!/^https?:\/\//i.test(url))
    throw new UsageError39("waitForHttp takes h, and then a URL that starts with http:// or https://.");
  checkRequestOptions("waitForHttp", options);
  const poll = {
    ...options,
    ...timesOf2("waitForHttp", options),
    url,
    headers: options.headers ?? {},
    findFault: startedServices(h).length > 0 ? () => findAnyCrash(h) : void 0,
    explain: () => lastJournal(h)
  };
  const response = await h.step(`wait for ${url}`, () => pollHttp(h, poll), { effect: "check" });
  return response ?? { status: 200, body: "" };
}
async function waitForPort(h, target, options = {}) {
  checkOptionNames("waitForPort", options, ["timeout", "interval"]);
  const [, host = "127.0.0.1", port] = /^(?:\[?([^\s/-][^\s/]*?)\]?:)?(\d{1,5})$/.exec(String(target)) ?? [];
  if (port === void 0) throw new UsageError39("waitForPort takes h, and then a port or 'host:port'.");
  const { timeout, interval } = timesOf2("waitForPort", options);
  const wait = async () => {
    const deadline = performance.now() + toMilliseconds(timeout);
    for (; ; ) {
      const problem = await tryPort(h, host, port);
      if (problem === void 0) return;
      const crash = await findAnyCrash(h);
      if (crash) throw new Error(`${host}:${port} did not open. ${crash}`);
      if (performance.now() + toMilliseconds(interval) >= deadline)
        throw new Error(
          `${host}:${port} did not open within ${formatDuration(timeout)}. Read the service's log, or raise the timeout.
` + `The last try gave: ${problem}
${await lastJournal(h)}`.trim()
        );
      await h.sleep(interval);
    }
  };
  await h.step(`wait for ${host}:${port}`, wait, { effect: "check" });
}
function timesOf2(caller, { timeout = "60s", interval = "1s" }) {
  checkDuration(`The timeout of ${caller}`, timeout);
  if (toMilliseconds(interval) !== 0) checkDuration(`The interval of ${caller}`, interval);
  return { timeout, interval };
}
async function tryPort(h, host, port) {
  const probe = h.$({ ...PROBE, check: false, timeout: ATTEMPT_SECONDS });
  const { ok, stderr, exitCode } = await probe`if [ -n "$BASH" ]; then : </dev/tcp/${host}/${port}; else nc -w 2 ${host} ${port} >/dev/null; fi`.catch(
    (error) => {
      if (hasTimedOut(error)) return { ok: false, stderr: "no answer", exitCode: 1 };
      throw error;
    }
  );
  if (exitCode === 127) throw new UsageError39("waitForPort needs bash or nc on the host. Install one.");
  return ok ? void 0 : stderr.split(": ").at(-1) ?? "";
}
async function findAnyCrash(h) {
  for (const service of startedServices(h)) {
    const crash = await findCrash(h, service);
    if (crash) return crash.message;
  }
  return void 0;
}
async function lastJournal(h) {
  const service = startedServices(h).at(-1);
  return service ? `The journal of ${service.name}:
${await readJournal(h, service)}` : "";
}
export {
  app,
  cached,
  caddy,
  compose,
  drain,
  ensureDirectory,
  ensureFile,
  ensurePackages,
  ensureUser,
  haproxy,
  nginx,
  release,
  releaseStatus,
  rollbackRelease,
  sendImage,
  systemd,
  waitForHttp,
  waitForPort,
  writeEnv
};
