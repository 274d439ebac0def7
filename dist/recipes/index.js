// recipes/app/app.ts
import { role } from "../index.js";

// recipes/app/options.ts
import { UsageError as UsageError7 } from "../index.js";

// recipes/balancer/drain.ts
import { UsageError } from "../index.js";
async function drain(h, balancer, block2) {
  if (!isBalancer(balancer) || typeof block2 !== "function")
    throw new UsageError(
      "drain takes h, a balancer, and then a function: drain(h, haproxy({ \u2026 }), () => \u2026)."
    );
  const takeOut2 = () => h.step("take out of the balancer", () => balancer.takeOut(h));
  const putBack2 = () => h.step("put back into the balancer", () => balancer.putBack(h));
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
  const result = await h.retry(() => block2(), { attempts: 1 }).catch((error) => {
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

// recipes/ensure/packages.ts
import { UsageError as UsageError2 } from "../index.js";

// recipes/planned.ts
var planned = /* @__PURE__ */ new Map();
var keyOf = (h, kind, name) => [h.runId, h.name, kind, name].join("\n");
function cannotLook(h) {
  return h.dryRun && !h.plan;
}
function notePlanned(h, kind, name, value = "yes") {
  if (h.plan) planned.set(keyOf(h, kind, name), value);
}
function getPlanned(h, kind, name) {
  return planned.get(keyOf(h, kind, name));
}

// recipes/probe.ts
var PROBE = { echo: false, pty: false, readOnly: true };

// recipes/scripts.ts
async function probeValues(h, script, stdin) {
  const probe = () => h.exec(script, { ...PROBE, stdin });
  const { stdout } = await (h.plan ? h.within("/", probe) : probe());
  const pairs = [...stdout.matchAll(/^([\w-]+)=(.+)$/gm)];
  return Object.fromEntries(pairs.map(([, name = "", value]) => [name, value]));
}
async function runOrExplain(h, script, problem, stdin) {
  const options = { check: false, echo: false, pty: false, stdin };
  const result = await h.exec(script, options);
  if (!h.dryRun && !result.ok)
    throw new Error([problem, result.stdout, result.stderr].filter(Boolean).join("\n"));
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
    // One unreachable repository fails the update, but need not fail the installation.
    install: `export LC_ALL=C DEBIAN_FRONTEND=noninteractive APT_LISTCHANGES_FRONTEND=none UCF_FORCE_CONFFOLD=1 NEEDRESTART_MODE=l
${RUN_APT}
apt_get update || true
apt_get install --no-remove -o Dpkg::Options::=--force-confdef -o Dpkg::Options::=--force-confold "$@"`
  },
  dnf: {
    isInstalled: 'rpm -q --whatprovides "$name"',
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
  const found = await h.step("check packages", () => probeValues(h, probeScript(h, wanted)));
  const missing = wanted.filter((name) => !found.installed?.split(" ").includes(name));
  if (missing.length === 0) return { changed: false };
  const manager = PACKAGE_MANAGERS[found.manager ?? (cannotLook(h) ? "apt-get" : "")];
  const list = missing.join(", ");
  if (!manager) throw new Error(`This host has no apt-get, dnf or apk. Install ${list} in another way.`);
  if (found.uid !== void 0 && found.uid !== "0")
    throw new UsageError2(`Installing ${list} needs root. Write h.sudo(() => ensurePackages(h, [\u2026])).`);
  for (const name of missing) notePlanned(h, "package", name);
  await h.step(
    `install ${list}`,
    () => h.exec(`set -- ${missing.map(h.quote).join(" ")}
${manager.install}`, { pty: false })
  );
  return { changed: true };
}
function parsePackageNames(caller, names) {
  return [...new Set([names].flat())].map((name) => {
    if (typeof name === "string" && /^\w[\w.+-]*(?<!-)(?::\w+)?$/.test(name)) return name;
    throw new UsageError2(
      `"${String(name)}" is not a package name. Give ${caller} an array of names without versions: ['nginx', 'curl'].`
    );
  });
}
function probeScript(h, names) {
  const branches = Object.entries(PACKAGE_MANAGERS).map(
    ([program, { isInstalled }]) => `if command -v ${program} >/dev/null; then echo manager=${program}; is_installed() { ${isInstalled}; }`
  );
  return `PATH=$PATH:/sbin; echo "uid=$(id -u)"
${branches.join("\nel")}
else exit 0; fi
printf installed=
for name in ${names.map(h.quote).join(" ")}; do if is_installed >/dev/null 2>&1; then printf '%s ' "$name"; fi; done`;
}

// recipes/options.ts
import { UsageError as UsageError3 } from "../index.js";
function checkOptionNames(caller, options, known) {
  if (typeof options !== "object" || options === null)
    throw new UsageError3(`${caller} takes h, and then options: { ${known.join(", ")} }.`);
  const unknownName = Object.keys(options).find((name) => !known.includes(name));
  if (unknownName !== void 0)
    throw new UsageError3(`There is no option "${unknownName}" for ${caller}. Use ${known.join(", ")}.`);
}

// recipes/proxy/options.ts
import { UsageError as UsageError4 } from "../index.js";
function checkServerOptions(caller, options) {
  if (typeof options !== "object" || "runId" in options)
    throw new UsageError4(`${caller} takes only options: ${caller}({ domain: 'example.com' }).`);
  checkOptionNames(caller, options, ["listen", "domain", "extra"]);
  const { listen, domain = [], extra = "" } = options;
  if (typeof listen !== "function") parseListen(caller, listen);
  if (![domain].flat().every((name) => typeof name === "string" && /^(?:\*\.)?\w[\w.-]*$/.test(name)))
    throw new UsageError4(
      `The domain option of ${caller} is a name such as 'example.com', or an array of them.`
    );
  if (typeof extra !== "string") throw new UsageError4(`The extra option of ${caller} is text.`);
}
function resolveSettings(h, caller, { listen, domain = [], extra = "" }, hasIpv6) {
  const address = parseListen(caller, typeof listen === "function" ? listen(h) : listen);
  return { listen: address, domains: [domain].flat(), extra: extra.trim(), hasIpv6 };
}
function parseListen(caller, listen) {
  if (listen === void 0) return void 0;
  const [, address, port] = /^(?:([\w.-]+|\[[\da-f:.]+\])?:)?(\d+)$/i.exec(String(listen)) ?? [];
  if (isPort(Number(port))) return { address, port: Number(port) };
  throw new UsageError4(
    `The listen option of ${caller} is a port or 'address:port', such as '10.0.0.5:8080'.`
  );
}
function isPort(port) {
  return typeof port === "number" && Number.isInteger(port) && port > 0 && port < 65536;
}
function checkSiteName(caller, name) {
  if (typeof name !== "string" || !/^\w[\w-]{0,63}$/.test(name))
    throw new UsageError4(
      `${caller} needs a name of letters, digits, dashes and underscores, such as 'shop'.`
    );
}
function checkSite(site) {
  checkOptionNames("serve", site, ["name", "root", "php"]);
  checkSiteName("serve", site.name);
  const isPath = (path) => typeof path === "string" && /^\/[^"$\\{}\n]*$/.test(path);
  if (!isPath(site.root) || site.php !== void 0 && !isPath(site.php))
    throw new UsageError4('The root and php options of serve are absolute paths, without ", $, \\ or braces.');
}

// recipes/release/callbacks.ts
import { UsageError as UsageError5 } from "../index.js";
function checkCallbacks(caller, callbacks) {
  for (const [name, callback] of Object.entries(callbacks)) {
    if (callback !== void 0 && typeof callback !== "function")
      throw new UsageError5(`The ${name} option of ${caller} is a function. Put () => before the command.`);
  }
}
async function runToCompletion(h, callback) {
  await h.retry({ attempts: 1 }, async () => {
    await callback?.();
  });
}

// recipes/wait-at-most.ts
import { UsageError as UsageError6 } from "../index.js";
var UNIT_MS = { ms: 1, s: 1e3, m: 6e4, h: 36e5 };
async function waitAtMost(h, timeout, condition) {
  const deadline = performance.now() + toMilliseconds(timeout);
  while (!await condition() && !h.dryRun) {
    if (performance.now() > deadline) return false;
    await h.sleep("250ms");
  }
  return true;
}
function checkDuration(subject, value) {
  if (value !== void 0 && !(toMilliseconds(value) > 0))
    throw new UsageError6(`${subject} is a duration above zero, such as '30s' or '2m'.`);
}
function toMilliseconds(duration) {
  const [, amount, unit = "s"] = /^(\d+(?:\.\d+)?)\s*([a-z]+)?$/.exec(String(duration)) ?? [];
  return Number(amount) * (UNIT_MS[unit] ?? NaN);
}

// recipes/app/options.ts
var OPTION_NAMES = [
  ...["path", "source", "exclude", "git", "shared", "keep", "packages", "prepare", "migrate", "env", "start"],
  ...["ports", "health", "proxy", "balancer", "drainTimeout", "batch"]
];
function checkAppOptions(name, options) {
  checkSiteName("app", name);
  if (!isObject(options))
    throw new UsageError7("app takes a name, and then options: app('shop', { path, start }).");
  checkOptionNames("app", options, OPTION_NAMES);
  const {
    path,
    start,
    source,
    git,
    prepare,
    migrate,
    env = {},
    ports,
    health = {},
    proxy,
    balancer
  } = options;
  const demand = (holds, problem) => {
    if (!holds) throw new UsageError7(`The app ${name} ${problem}.`);
  };
  demand(typeof path === "string" && /^.+$/.test(path), "needs a path on the hosts, such as '/srv/shop'");
  demand(typeof start === "string" && start.trim() !== "", "needs a start command, such as 'node server.js'");
  demand(source === void 0 || git === void 0, "has both source and git. Keep one");
  demand((source ?? git ?? prepare) !== void 0, "has no code. Give it a source, such as 'dist', or git");
  demand(
    typeof env === "function" || isObject(env),
    "needs an object as its env, or a function that returns one"
  );
  demand(isObject(health), "needs an object as its health: { path: '/health' }");
  demand(
    /^\/\S*$/.test(health.path ?? "/"),
    "needs a health path that starts with a slash, such as '/health'"
  );
  demand(
    proxy === void 0 || isProxy(proxy),
    "needs a proxy such as nginx() or caddy(), with the parentheses"
  );
  demand(balancer === void 0 || isBalancer(balancer), "needs a balancer such as haproxy({ on, backend })");
  checkCallbacks("app", { prepare, migrate });
  checkOptionNames("the health option of app", health, ["path", "timeout", "status", "body"]);
  checkDuration("The health timeout of app", health.timeout);
  checkDuration("The drainTimeout option of app", options.drainTimeout);
  parsePackageNames("the packages option of app", options.packages ?? []);
  if (ports !== void 0 && typeof ports !== "function") checkPorts(name, ports);
}
async function resolveApp(h, name, options) {
  const ports = typeof options.ports === "function" ? options.ports(h) : options.ports ?? [3e3, 3001];
  checkPorts(name, ports);
  return { ...options, name, ports, root: await h.expandPath(options.path) };
}
function checkPorts(name, ports) {
  if (!Array.isArray(ports) || ports.length !== 2 || !ports.every(isPort) || ports[0] === ports[1])
    throw new UsageError7(`The app ${name} needs two different numbers as its ports, such as [3000, 3001].`);
}
function isObject(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function isProxy({ setup, livePort, switchTo }) {
  return [setup, livePort, switchTo].every((method) => typeof method === "function");
}

// recipes/app/tasks.ts
import { UsageError as UsageError21 } from "../index.js";

// recipes/systemd/logs.ts
import { UsageError as UsageError8 } from "../index.js";

// recipes/systemd/unit.ts
function systemctl({ isUserUnit }) {
  return isUserUnit ? "systemctl --user" : "systemctl";
}
function journalCommand(h, units, lines) {
  const flags = units.map(({ name, isUserUnit }) => `${isUserUnit ? "--user-unit" : "-u"} ${h.quote(name)}`);
  return `journalctl --no-pager -n ${lines} ${flags.join(" ")}`;
}

// recipes/systemd/logs.ts
async function showLogs(h, units, options) {
  checkOptionNames("logs", options, ["lines", "follow"]);
  const { lines = 100, follow = false } = options;
  if (!Number.isInteger(lines) || lines < 0)
    throw new UsageError8("The lines option of logs is a whole number, such as 100.");
  const command = journalCommand(h, units, lines);
  return follow ? h.exec(`${command} --follow`, { capture: false }) : h.exec(command, { readOnly: true });
}

// recipes/app/deploy.ts
import { posix as posix4 } from "node:path";

// recipes/release/release.ts
import { UsageError as UsageError12 } from "../index.js";

// recipes/release/source/git.ts
import { secret, UsageError as UsageError9 } from "../index.js";

// recipes/release/run-state.ts
var states = /* @__PURE__ */ new Map();
function runState({ runId }) {
  const state = states.get(runId) ?? { hosts: /* @__PURE__ */ new Map() };
  states.set(runId, state);
  return state;
}
function hostState(h) {
  const { hosts } = runState(h);
  const state = hosts.get(h.name) ?? { rolledBack: /* @__PURE__ */ new Set(), onceNames: /* @__PURE__ */ new WeakMap() };
  hosts.set(h.name, state);
  return state;
}
function onceForEachCall(h, name, block2) {
  const { onceNames } = hostState(h);
  const names = [...onceNames.get(h.hosts) ?? [], name];
  onceNames.set(h.hosts, names);
  const call = names.filter((other) => other === name).length;
  return h.once(call > 1 ? `${name} (${call})` : name, block2, { perShard: true });
}

// recipes/release/source/git.ts
var FILL_SCRIPT = `[ -f repo/HEAD ] || git init --quiet --bare repo
mirror() { GIT_TERMINAL_PROMPT=0 git --git-dir=repo "$@"; }
has_commit() { mirror cat-file -e "$commit^{commit}" 2>/dev/null; }
has_commit || mirror fetch --quiet --prune "$url" '+refs/heads/*:refs/heads/*' '+refs/tags/*:refs/tags/*'
has_commit || mirror fetch --quiet "$url" "$commit" ||
  { echo "The repository has no commit $commit. Check that it was pushed." >&2; exit 1; }
mirror -c tar.umask=user archive -o "$folder.tar" "$commit" && tar -xf "$folder.tar" -C "$folder" ||
  { rm -f "$folder.tar"; exit 1; }
rm -f "$folder.tar"
mirror rev-parse "$commit^{commit}"
[ ! -s "$folder/.gitmodules" ] || echo submodules`;
function checkGitSource(git) {
  if (typeof git === "string") throw new UsageError9("The git option of release is an object: { url, ref }.");
  checkOptionNames("the git option of release", git, ["url", "ref"]);
  const { url, ref = "HEAD" } = git;
  if (typeof url !== "string" || !/^[^\s-]/.test(url))
    throw new UsageError9("The git option of release needs a url, such as 'git@github.com:acme/shop.git'.");
  if (typeof ref !== "string" || !/^(?!-)[^\s~^:?*[\\]+$/.test(ref))
    throw new UsageError9("The git ref of release is the name of a branch, tag or commit, such as 'main'.");
  const [, user, password] = /^https?:\/\/([^/:]*)(?::([^/]*))?@/i.exec(url) ?? [];
  const token = password || (user !== void 0 && user.length >= 20 ? user : void 0);
  if (token) secret(token);
}
function resolveCommit(h, { url, ref = "HEAD" }) {
  if (/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(ref)) return Promise.resolve(ref);
  if (getPlanned(h, "package", "git")) return Promise.resolve(ref);
  const findCommit = async () => {
    const names = [ref, `refs/${ref}`, `refs/tags/${ref}`, `refs/heads/${ref}`].flatMap((name) => [
      `${name}^{}`,
      name
    ]);
    const probe = h.$({ ...PROBE, env: { GIT_TERMINAL_PROMPT: "0" } });
    const { stdout } = await probe`git ls-remote ${url} ${ref} ${`${ref}^{}`}`;
    const refs = stdout.split("\n").map((line) => line.split("	"));
    const commit = names.map((name) => refs.find((entry) => entry[1] === name)?.[0]).find(Boolean);
    if (commit !== void 0) return commit;
    if (/^[0-9a-f]{7,}$/.test(ref) || cannotLook(h)) return ref;
    throw new Error(`${url} has no branch or tag "${ref}". Check the name, and that it was pushed.`);
  };
  const title = `find ${ref} in ${url}`;
  return h.step(title, () => onceForEachCall(h, title, findCommit));
}
function fillCommands(h, { url }, commit, id) {
  return [`url=${h.quote(url)}; commit=${h.quote(commit)}; folder=releases/${id}`, FILL_SCRIPT];
}
function readFillOutput(h, stdout) {
  const [fullCommit, hasSubmodules] = stdout.split("\n");
  if (hasSubmodules)
    h.warn("The repository has submodules, which the git option leaves empty. Fetch them in prepare.");
  return fullCommit === "" ? void 0 : fullCommit;
}

// recipes/release/layout.ts
import { UsageError as UsageError10 } from "../index.js";
var REJECTED_DIR = ".rejected";
var FIND_ROLLBACK_MARKER = "find . -maxdepth 1 -name '.rollback.*'";
var READ_SCRIPT = String.raw`printf 'location/%s %s\n' "$(uname -n)" "$(pwd -P)"
if [ -L current ]; then printf 'live/%s\n' "$(readlink current)"; elif [ -e current ]; then echo obstacle/; fi
{ find -H releases ${REJECTED_DIR} -maxdepth 1 2>/dev/null || true; } | while read -r entry; do
  revision=; [ ! -f "$entry/REVISION" ] || read -r revision <"$entry/REVISION" || true
  printf '%s/%s\n' "$entry" "$revision"
done
${FIND_ROLLBACK_MARKER}`;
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
  const after = (prefix) => stdout.split("\n").flatMap((line) => line.startsWith(prefix) ? [line.slice(prefix.length)] : []);
  if (after("obstacle/").length > 0)
    throw new Error(
      `${root}/current is not a symbolic link. Move it away, as releases are switched by that link.`
    );
  const idsAndRevisions = (folder) => after(`${folder}/`).flatMap(
    (entry) => /^\d{14}\//.test(entry) ? [[entry.slice(0, 14), cleanRevision(entry.slice(15))]] : []
  );
  const releases = idsAndRevisions("releases");
  const [link] = after("live/");
  const live = link === void 0 ? void 0 : { link, id: link.replace(/\/+$/, "").replace(/^.*\//, "") };
  const [to = "", from = ""] = after("./.rollback.")[0]?.split(".") ?? [];
  return {
    root,
    location: after("location/")[0],
    live,
    releases: releases.map(([id]) => id).sort(),
    rejected: idsAndRevisions(REJECTED_DIR).map(([id]) => id),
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
  throw new UsageError10("The path option is the deploy directory, as in { path: '/srv/app' }.");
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

// recipes/release/source/revision.ts
import { execFile } from "node:child_process";
import { hostname, userInfo } from "node:os";
import { dirname } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
var COMMIT_VARIABLES = [
  "GITHUB_SHA",
  "CI_COMMIT_SHA",
  "BITBUCKET_COMMIT",
  "CIRCLE_SHA1",
  "BUILDKITE_COMMIT",
  "BUILD_SOURCEVERSION",
  "GIT_COMMIT"
];
var DEPLOY_LINE_PROBE = String.raw`live=$(readlink current) || exit 0
printf 'found/%s\n' "$(grep -F " as release $(basename "$live") by " revisions.log 2>/dev/null | tail -n 1)"`;
function deployerIn(logLine) {
  return / as release \S+ by (.+)$/.exec(logLine ?? "")?.[1];
}
async function defaultRevision(h) {
  return firstVariable(...COMMIT_VARIABLES) ?? (runState(h).checkoutRevision ??= checkoutRevision());
}
async function checkoutRevision() {
  await nextTurn();
  const args = ["-C", process.cwd(), "rev-parse", "--verify", "HEAD"];
  return new Promise((resolve) => {
    execFile("git", args, { cwd: dirname(process.execPath), timeout: 1e4 }, (error, stdout) => {
      resolve(error ? void 0 : stdout.trim());
    });
  });
}
function writeRevisionScript(h, id, revision) {
  const file = `releases/${id}/REVISION`;
  const read = `revision=; [ ! -f ${file} ] || read -r revision <${file} || true`;
  if (revision === void 0) return read;
  const write = `printf '%s\\n' ${h.quote(revision)} >${file} || rm -f ${file} || true`;
  return `[ -e ${file} ] || [ -L ${file} ] || ${write}
${read}`;
}
function logDeployScript(h, id, ref) {
  const branch = h.quote(ref ?? firstVariable("GITHUB_REF_NAME", "CI_COMMIT_REF_NAME") ?? "HEAD");
  const values = `${branch} "\${revision:-unknown}" ${id} ${h.quote(deployer())}`;
  return `printf 'Branch %s (at %s) deployed as release %s by %s\\n' ${values} >>revisions.log`;
}
function logRollbackScript(h, id) {
  return `printf '%s rolled back to release %s\\n' ${h.quote(deployer())} ${h.quote(id)} >>revisions.log`;
}
function deployer() {
  try {
    return firstVariable("GITHUB_ACTOR", "GITLAB_USER_LOGIN") ?? `${userInfo().username}@${hostname()}`;
  } catch {
    return hostname();
  }
}
function firstVariable(...names) {
  return names.map((name) => process.env[name]).find(Boolean);
}

// recipes/release/run-step.ts
import { CommandError } from "../index.js";
var FAILED_LINE = /^`.*` on line \d+ of the script/;
async function runStep(h, title, root, commands, { createRoot = false } = {}) {
  const script = [
    `# ${title}`,
    ...createRoot ? [`mkdir -p ${h.quote(root)}`] : [],
    `cd ${h.quote(root)}`,
    ...commands
  ].join("\n");
  const result = await h.step(title, () => h.exec(script, { pty: false })).catch((error) => {
    if (error instanceof CommandError)
      error.message = error.message.replace(FAILED_LINE, () => `the step "${title}"`);
    throw error;
  });
  return h.dryRun ? { stdout: "", stderr: "" } : result;
}

// recipes/release/shared-paths.ts
import { posix } from "node:path";
import { UsageError as UsageError11 } from "../index.js";
function parseSharedPaths(entries) {
  if (!Array.isArray(entries))
    throw new UsageError11("The shared option of release is an array: ['log/', '.env'].");
  const paths = entries.map((entry) => {
    const path = typeof entry === "string" ? posix.normalize(entry).replace(/\/$/, "") : "";
    if (/^(?:$|\.$|\.\.(?:\/|$)|\/)/.test(path))
      throw new UsageError11(
        `The shared path "${String(entry)}" is not inside the release. Make it relative, without "..".`
      );
    return { path, isFolder: String(entry).endsWith("/") || !posix.basename(path).includes(".") };
  });
  const inner = paths.find(({ path }) => paths.some((outer) => path.startsWith(`${outer.path}/`)));
  if (inner) throw new UsageError11(`The shared path "${inner.path}" is inside another. Leave it out.`);
  return paths;
}
function usedFoldersProbe(h, shared) {
  const probes = shared.map(({ path, isFolder }, index) => {
    const [folder, link] = [h.quote(`shared/${path}`), h.quote(`current/${path}`)];
    const isUsed = `[ -L ${link} ] || [ ! -w ${folder} ] || [ -n "$(ls -A ${folder}/ 2>&1 | head -n 1)" ]`;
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

// recipes/release/create.ts
async function createRelease(h, layout, { git, revision }, shared) {
  const { root } = layout;
  const id = chooseId(h, layout);
  const folder = `${root}/releases/${id}`;
  const added = newFolders(shared, layout.found);
  const linked = shared.filter((path) => !added.includes(path));
  const create = [
    `mkdir -p releases ${REJECTED_DIR}`,
    `[ -e releases/${id} ] || touch ${REJECTED_DIR}/${id}; mkdir releases/${id}`
  ];
  const link = [
    ...linkSharedCommands(h, root, folder, linked),
    ...createFolderCommands(h, root, folder, added)
  ];
  const commit = git && await resolveCommit(h, git);
  const fill = git && commit ? fillCommands(h, git, commit, id) : [];
  const title = `create release ${id}${git ? " from git" : ""}`;
  const [{ stdout }, knownRevision] = await Promise.all([
    runStep(h, title, root, [...create, ...fill, ...link], { createRoot: true }),
    revision?.trim() ?? (git ? void 0 : defaultRevision(h))
  ]);
  const fullCommit = commit && (readFillOutput(h, stdout) ?? commit);
  return {
    release: {
      id,
      folder,
      previous: layout.live?.id,
      revision: knownRevision ?? fullCommit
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

// recipes/release/facts.ts
var UNKNOWN = { id: "unknown", revision: void 0 };
function versionOf({ revisions }, id) {
  return { id, revision: revisions.get(id) };
}
function recordLive(h, root, live) {
  recordFacts(h, root, { release: live?.id ?? "none", revision: live?.revision });
}
function recordFacts(h, root, facts) {
  if (cannotLook(h) || getPlanned(h, "current", root)) return;
  const state = hostState(h);
  const suffix = (state.firstRoot ??= root) === root ? "" : ` in ${root}`;
  h.record(Object.fromEntries(Object.entries(facts).map(([name, value]) => [name + suffix, value])));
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
  return `${id} (${/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(revision) ? revision.slice(0, 7) : revision})`;
}

// recipes/release/cleanup/remove.ts
var TRASH_PREFIX = ".removing-";
var MAX_FOREGROUND_FILES = 2e3;
var FAILED = "kept";
var REMOVE_FUNCTION = `remove() {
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
function removalCommands(ids) {
  const markers = ids.map((id) => `${REJECTED_DIR}/${id}`).join(" ");
  const folders = ids.map((id) => `releases/${id}`).join(" ");
  const removeAll = `{ [ -n "$left" ] || move_to_trash ${folders} || :; } && remove ${folders}`;
  return [
    REMOVE_FUNCTION,
    `set -- ${TRASH_PREFIX}*; left=; if [ -e "$1" ]; then left=yes; remove "$@" || echo ${FAILED}; fi`,
    // Reject a release before removing it, so that a half-removed one is never a rollback's target.
    ...ids.length > 0 ? [MOVE_FUNCTION, `touch ${markers} && ${removeAll} && rm -f ${markers} || echo ${FAILED}`] : []
  ];
}
async function finishRemoval(h, root, output) {
  const lines = output.split("\n");
  if (lines.includes(FAILED))
    h.warn(`Old releases in ${root} could not be removed. Check who owns their files.`);
  const trash = lines.find((line) => line.startsWith(TRASH_PREFIX));
  if (trash === void 0) return;
  const path = `${root}/${trash}`;
  await h.step(
    `start to remove ${path} in the background`,
    () => h.exec(`${REMOVE_FUNCTION}
remove ${h.quote(path)}`, { detach: true, pty: false })
  );
}

// recipes/release/cleanup/prune.ts
async function acceptAndPrune(h, layout, id, keep) {
  const { root } = layout;
  const old = releasesToRemove(layout, keep);
  const script = [
    `[ "$(readlink current)" = ${h.quote(`${root}/releases/${id}`)} ] || { echo replaced; exit 0; }`,
    `rm -f ${REJECTED_DIR}/${id}`,
    ...removalCommands(old)
  ];
  const title = `mark release ${id} as good${old.length > 0 ? `, and remove ${old.length} older` : ""}`;
  const { stdout } = await runStep(h, title, root, script);
  await finishRemoval(h, root, stdout);
  return stdout !== "replaced";
}
function releasesToRemove(layout, keep) {
  const { live, releases, rejected } = layout;
  const good = goodReleases(layout).reverse();
  const liveFirst = [...good.filter((id) => id === live?.id), ...good.filter((id) => id !== live?.id)];
  const kept = [live?.id, ...liveFirst.slice(0, Math.max(1, keep - 1))];
  return [.../* @__PURE__ */ new Set([...releases, ...rejected])].filter((id) => !kept.includes(id));
}

// recipes/release/switch.ts
import { CommandError as CommandError2 } from "../index.js";
var REMOVE_ROLLBACK_MARKER = `${FIND_ROLLBACK_MARKER} -exec rm -f {} +`;
var LOG_FAILED = "revisions.log was not written";
async function switchCurrent(h, change) {
  const { root } = change;
  const script = [
    `rm -f releases/current; ln -s ${h.quote(change.link)} releases/current`,
    ...change.before,
    "mv -f releases/current .",
    `{ ${change.log}; } || echo ${LOG_FAILED} >&2`
  ];
  notePlanned(h, "current", root, change.link);
  recordLive(h, root, UNKNOWN);
  try {
    const { stdout, stderr } = await runStep(h, change.title, root, script);
    if (stderr.includes(LOG_FAILED))
      h.warn(`${root}/revisions.log could not be written. Check its owner, and the free disk space.`);
    return stdout;
  } catch (error) {
    if (failedBeforeSwitch(error)) recordLive(h, root, change.from);
    throw error;
  }
}
function failedBeforeSwitch(error) {
  return error instanceof CommandError2 && error.exitCode !== null && error.exitCode < 128;
}
async function switchBack(h, layout, from, to) {
  const { root } = layout;
  const reject = `mkdir -p ${REJECTED_DIR}; touch ${REJECTED_DIR}/${h.quote(from.id)}`;
  await switchCurrent(h, {
    title: switchTitle(h, to.id < from.id ? "switch back" : "switch", versionOf(layout, to.id), from),
    root,
    from,
    link: to.link,
    before: [markRollbackScript(to.id, from.id), ...to.id < from.id ? [reject] : []],
    log: logRollbackScript(h, to.id)
  });
  recordLive(h, root, versionOf(layout, to.id));
}
function markRollbackScript(to, from) {
  const marker = [".rollback", ...[to, from].map((part) => part.replace(/[^\w-]/g, "_"))].join(".");
  return `touch ${marker}; ${FIND_ROLLBACK_MARKER} ! -name ${marker} -exec rm -f {} +`;
}

// recipes/release/release.ts
async function release(h, options) {
  checkReleaseOptions(options);
  const shared = parseSharedPaths(options.shared ?? []);
  h.undo(() => void 0);
  const layout = await h.step(
    "read the releases",
    () => readLayout(h, options.path, usedFoldersProbe(h, shared))
  );
  const previous = layout.live && versionOf(layout, layout.live.id);
  recordLive(h, layout.root, previous);
  const created = await createRelease(h, layout, options, shared);
  const prepare = () => h.withExclude(created.links, () => runToCompletion(h, () => options.prepare?.(created.release)));
  await h.within(
    created.release.folder,
    () => layout.live ? h.withReuse(`${layout.root}/current`, prepare) : prepare()
  );
  const live = await goLive(h, layout, created, options);
  await runToCompletion(h, options.restart);
  h.finalize(async () => {
    if (await acceptAndPrune(h, layout, live.id, options.keep ?? 5)) logLive(h, live, previous);
  });
  return live;
}
function checkReleaseOptions(options) {
  checkOptionNames("release", options, ["path", "git", "revision", "prepare", "restart", "shared", "keep"]);
  const { git, revision, prepare, restart, keep = 5 } = options;
  if (!Number.isInteger(keep) || keep < 1)
    throw new UsageError12("The keep option of release is a whole number of 1 or more.");
  if (revision !== void 0 && (typeof revision !== "string" || !/^.+$/.test(revision.trim())))
    throw new UsageError12("The revision option of release is one line of text, such as a commit or 'v1.2.0'.");
  checkCallbacks("release", { prepare, restart });
  if (git !== void 0) checkGitSource(git);
}
async function goLive(h, layout, { release: created, finishCommands }, { git, restart }) {
  const { root, live: previous } = layout;
  const { id, folder } = created;
  let live = created;
  h.undo(() => live && undoSwitch(h, layout, live, restart));
  const from = previous && versionOf(layout, previous.id);
  const revision = h.plan && await plannedRevision(h, folder) || created.revision;
  const output = await switchCurrent(h, {
    title: switchTitle(h, "switch", { id, revision }, from),
    root,
    from,
    link: folder,
    before: [
      ...finishCommands,
      writeRevisionScript(h, id, created.revision),
      `printf '%s\\n' "$revision"`,
      REMOVE_ROLLBACK_MARKER
    ],
    log: logDeployScript(h, id, git?.ref)
  }).catch((error) => {
    if (failedBeforeSwitch(error)) live = void 0;
    throw error;
  });
  const written = cleanRevision(output);
  live = { ...created, revision: written || revision };
  recordLive(h, root, live);
  if (written === "" && created.revision !== void 0 && !h.dryRun)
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
async function undoSwitch(h, layout, undone, restart) {
  const { root, live: previous } = layout;
  if (previous === void 0) {
    recordLive(h, root, UNKNOWN);
    await runStep(h, `take down the first release, ${undone.id}`, root, ["rm -f current"]);
    recordLive(h, root, void 0);
    return;
  }
  await switchBack(h, layout, undone, previous);
  await runToCompletion(h, restart);
  await runStep(h, "finish the rollback", root, [REMOVE_ROLLBACK_MARKER]);
  logLive(h, versionOf(layout, previous.id), undone);
}

// recipes/release/rollback.ts
import { UsageError as UsageError14 } from "../index.js";

// recipes/release/fleet.ts
import { posix as posix2 } from "node:path";
import { UsageError as UsageError13 } from "../index.js";
async function decideForFleet(h, path, layout, decide) {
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
      hosts: h.hosts.flatMap((name) => hosts.get(name) ?? []),
      unread: unread.filter((name) => !hosts.has(name))
    })
  );
}
async function visit(h, { name, sudoUser }, block2) {
  if (name === h.name) return block2(h);
  return h.on(
    name,
    (other) => sudoUser === void 0 ? block2(other) : other.sudo(sudoUser, () => block2(other))
  );
}
async function portableDirectory(h, loginDirectory) {
  const [directory, home] = [h.cwd(), await h.homedir()];
  if (directory === loginDirectory) return ".";
  return `${directory}/`.startsWith(`${home}/`) ? posix2.join("~", directory.slice(home.length)) : directory;
}
async function readOthers(h, path, start, own) {
  const { sudoUser } = own;
  const hosts = /* @__PURE__ */ new Map([[own.name, own]]);
  const unread = [];
  const readOther = async (name) => {
    const layout = await visit(h, { name, sudoUser }, (other) => {
      const otherPath = pathOn(other, path);
      return readLayout(other, /^[/~]/.test(otherPath) ? otherPath : `${start}/${otherPath}`);
    }).catch(() => void 0);
    if (!layout) unread.push(name);
    else if (layout.live && layout.location !== own.layout.location)
      hosts.set(name, { name, layout, sudoUser });
  };
  await Promise.all(h.hosts.filter((name) => name !== h.name).map(readOther));
  return { hosts, unread, isIncomplete: hosts.size + unread.length < h.hosts.length };
}
async function waitForBatch(h) {
  await h.barrier("releases read").catch((error) => {
    if (!(error instanceof UsageError13)) throw error;
  });
}
function listByValue(hosts, valueOf) {
  const namesByValue = /* @__PURE__ */ new Map();
  for (const { name, layout } of hosts) {
    const value = valueOf(layout);
    namesByValue.set(value, [...namesByValue.get(value) ?? [], name]);
  }
  return [...namesByValue].map(([value, names]) => `${value} on ${listHosts(names)}`).join("; ");
}
function listHosts(names) {
  return names.slice(0, 10).join(", ") + (names.length > 10 ? ` and ${names.length - 10} more` : "");
}

// recipes/release/rollback-target.ts
async function findTarget(h, path, layout) {
  const { root } = layout;
  const { target, chooser, hosts } = await decideForFleet(h, path, layout, (fleet) => ({
    target: agreeOnTarget(h, fleet, root),
    chooser: h.name,
    hosts: fleet.hosts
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
  const marks = hosts.map((host) => {
    const { root, live } = host.layout;
    const from = live && live.id !== target ? live.id : runningRelease(host.layout);
    return visit(h, host, (other) => other.exec(`cd ${h.quote(root)}; ${markRollbackScript(target, from)}`));
  });
  await Promise.allSettled(marks);
}
function heldByAll(layouts, idsOf) {
  const [first = [], ...others] = layouts.map(idsOf);
  return first.filter((id) => others.every((ids) => ids.includes(id)));
}
function newest(ids) {
  return ids.reduce((latest, id = "") => id > latest ? id : latest, "");
}

// recipes/release/rollback.ts
async function rollbackRelease(h, options) {
  checkOptionNames("rollbackRelease", options, ["path", "restart", "to"]);
  const { path, restart, to } = options;
  checkCallbacks("rollbackRelease", { restart });
  const layout = await h.step("read the releases", () => readLayout(h, path));
  const { root, live, releases } = layout;
  const previous = live && versionOf(layout, live.id);
  recordLive(h, root, previous);
  if (previous === void 0) throw new Error(`${root} has no live release to go back from. Check the path.`);
  const id = to ?? await h.step("choose the release to go back to", () => findTarget(h, path, layout));
  if (id === void 0 || !releases.includes(id)) {
    const wanted = id === void 0 ? `good release before ${previous.id}` : `release ${id}`;
    throw new Error(
      `${root} has no ${wanted}. Name one of these with the to option: ${releases.join(", ")}.`
    );
  }
  const target = { ...versionOf(layout, id), folder: `${root}/releases/${id}`, previous: previous.id };
  if (id !== previous.id) await switchBack(h, layout, previous, { id, link: target.folder });
  if (id !== previous.id || id !== runningRelease(layout) || to !== void 0)
    await runToCompletion(h, restart);
  hostState(h).rolledBack.add(root);
  await whenPassed(h, async () => {
    if (await finishRollback(h, root, id)) logLive(h, target, previous);
  });
  return target;
}
async function finishRollback(h, root, id) {
  const { stdout } = await runStep(h, "finish the rollback", root, [
    `[ "$(basename "$(readlink current)")" = ${id} ] || { echo replaced; exit 0; }`,
    `rm -f ${REJECTED_DIR}/${id}; ${REMOVE_ROLLBACK_MARKER}`
  ]);
  return stdout !== "replaced";
}
async function whenPassed(h, step) {
  try {
    h.finalize(step);
  } catch (error) {
    if (!(error instanceof UsageError14)) throw error;
    await step();
  }
}

// recipes/log-on-failure.ts
var LOG_LINES = 25;
function withLogOnFailure(action, logCommand) {
  return `${action} ||
  { code=$?; ${logCommand} || true; exit $code; }`;
}

// recipes/systemd/install.ts
import { UsageError as UsageError17 } from "../index.js";

// recipes/ensure/file.ts
import { posix as posix3 } from "node:path";
import { UsageError as UsageError16 } from "../index.js";

// recipes/ensure/attributes.ts
import { UsageError as UsageError15 } from "../index.js";
var ATTRIBUTE_NAMES = ["mode", "owner", "group"];
function checkAttributes(caller, { mode, owner, group }) {
  if (mode !== void 0 && !(Number.isInteger(mode) && mode >= 0 && mode <= 4095))
    throw new UsageError15(`The mode option of ${caller} is a number such as 0o640.`);
  if ([owner, group].some((name) => name !== void 0 && !isAccountName(name)))
    throw new UsageError15(`The owner and group options of ${caller} each take one name or numeric ID.`);
}
function isAccountName(name) {
  return (typeof name === "string" || typeof name === "number") && /^\w[\w.@-]*\$?$/.test(String(name));
}
function printAttributes(quotedPath) {
  return `stat -L -c 'attributes=%a %U %u %G %g' ${quotedPath} 2>/dev/null || stat -L -f 'attributes=%Mp%Lp %Su %u %Sg %g' ${quotedPath}`;
}
function differingAttributes(printed, wanted) {
  const [mode = "", owner, uid, group, gid] = printed?.split(" ") ?? [];
  const differs = (name, ...actual) => name !== void 0 && !actual.includes(String(name));
  return {
    ...differs(wanted.owner, owner, uid) && { owner: wanted.owner },
    ...differs(wanted.group, group, gid) && { group: wanted.group },
    ...wanted.mode !== void 0 && wanted.mode !== parseInt(mode, 8) && { mode: wanted.mode }
  };
}
function describeAttributes(attributes) {
  return Object.entries({ ...attributes, mode: attributes.mode?.toString(8) }).flatMap(([name, value]) => value === void 0 ? [] : `${name} ${value}`).join(", ");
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
  const { attributes, same, obstacle } = await h.step(`check ${path}`, () => inspect(h, file, content));
  if (obstacle) throw new Error(`${file} exists, but is not a regular file. Move it away first.`);
  const differing = differingAttributes(attributes, options);
  const description = describeAttributes(differing);
  if (same) {
    if (description === "") return { changed: false };
    await h.step(`give ${path} ${description}`, () => setAttributes(h, file, { ...differing, mode }));
    return { changed: true };
  }
  await h.step(`write ${path}`, async () => {
    if (validate !== void 0) await validateContent(h, file, content, validate);
    if (attributes) await setAttributes(h, file, { ...differing, mode: void 0 });
    await h.write(file, content, { mode });
    if (!attributes && (options.owner ?? options.group) !== void 0)
      await setAttributes(h, file, differing);
  });
  return { changed: true };
}
function checkFileArguments(content, options) {
  if (typeof content !== "string" && !(content instanceof Uint8Array))
    throw new UsageError16("ensureFile takes h, a path, and then the content as text or bytes.");
  checkOptionNames("ensureFile", options, [...ATTRIBUTE_NAMES, "validate"]);
  checkAttributes("ensureFile", options);
  const { validate } = options;
  if (validate !== void 0 && (typeof validate !== "string" || validate.trim() === ""))
    throw new UsageError16("The validate option of ensureFile is a command, such as 'visudo -cf %s'.");
}
function inspect(h, file, content) {
  const quoted = h.quote(file);
  const script = `if [ -f ${quoted} ]; then
  ${printAttributes(quoted)}
  if command -v cmp >/dev/null; then cmp -s - ${quoted}; else [ "$(sha256sum)" = "$(sha256sum < ${quoted})" ]; fi && echo same=yes
elif [ -e ${quoted} ]; then echo obstacle=yes; fi
cat >/dev/null`;
  return probeValues(h, script, content);
}
function validateContent(h, file, content, validate) {
  const command = validate.includes("%s") ? validate.replaceAll("%s", '"$copy"') : `${validate.trim()} "$copy"`;
  const script = `# validate the new file
folder=${h.quote(posix3.dirname(file))}; [ -d "$folder" ] || folder=\${TMPDIR:-/tmp}
copy=$folder/.salticid-$$-${h.quote(posix3.basename(file))}
trap 'rm -f "$copy"' EXIT
(umask 077; set -C; cat > "$copy")
PATH=$PATH:/usr/sbin:/sbin
(${command}
)`;
  const problem = `The new ${file} did not pass validation, so nothing was changed. Correct it, and run this again.`;
  return runOrExplain(h, script, problem, content);
}

// recipes/systemd/install.ts
var UNIT_TYPES = /\.(?:service|socket|timer|path|mount|automount|swap|target|slice)$/;
async function installUnit(h, unit, text) {
  if (typeof text !== "string" || !/^\s*\[\w+\]/m.test(text))
    throw new UsageError17("install takes the text of a unit file, such as '[Service]\\nExecStart=\u2026'.");
  if (!/^\w[\w:.@\\-]*$/.test(unit.name))
    throw new UsageError17(`"${unit.name}" cannot name a unit file. Use letters, digits, dots and dashes.`);
  const file = UNIT_TYPES.test(unit.name) ? unit.name : `${unit.name}.service`;
  const folder = unit.isUserUnit ? "~/.config/systemd/user" : "/etc/systemd/system";
  const [control, quoted] = [systemctl(unit), h.quote(file)];
  const isTemplate = file.includes("@.");
  const { changed } = await ensureFile(h, `${folder}/${file}`, text, {
    validate: verifyScript(h, unit, file)
  });
  const state = await h.step(
    `check ${file}`,
    () => probeValues(
      h,
      `echo "stale=$(${control} show -p NeedDaemonReload ${h.quote(file.replace("@.", "@*."))} | grep =yes)"
echo "enabled=$(${control} is-enabled ${quoted} 2>/dev/null)"`
    )
  );
  const needsReload = changed || state.stale !== void 0;
  const needsEnabling = !isTemplate && /^\s*\[Install\]/m.test(text) && (state.enabled ?? "disabled") === "disabled";
  if (needsReload) await h.step(`load ${file}`, () => h.exec(`${control} daemon-reload`));
  if (needsEnabling) await h.step(`enable ${file}`, () => h.exec(`${control} enable ${quoted}`));
  return { changed: needsReload || needsEnabling };
}
function verifyScript(h, { isUserUnit }, file) {
  const name = h.quote(file.replace("@.", "@1."));
  return `scratch=$(mktemp -d); trap 'rm -rf "$scratch"' EXIT; cp %s "$scratch"/${name}
problems=$(LC_ALL=C systemd-analyze ${isUserUnit ? "--user " : ""}--man=no verify "$scratch"/${name} 2>&1 | grep -F ${name} |
  grep -E 'Unknown (key|lvalue|section)|Failed to parse|Invalid|Missing|outside of section|Refusing|bad unit file|fatal' || true)
[ -z "$problems" ] || { echo "$problems" | sed "s|$scratch/||"; exit 1; }`;
}

// recipes/systemd/started-services.ts
var servicesByHost = /* @__PURE__ */ new Map();
var hostKey = (h) => `${h.runId} ${h.name}`;
var unitKey = (unit) => `${systemctl(unit)} ${unit.name}`;
async function rememberStart(h, unit) {
  const { NRestarts = 0, InactiveExitTimestamp = "" } = await readUnitState(h, unit);
  const since = /[\d-]+ [\d:]+/.exec(InactiveExitTimestamp)?.[0];
  const service = { ...unit, startedBy: h.user, restarts: Number(NRestarts), since };
  const services = servicesByHost.get(hostKey(h)) ?? /* @__PURE__ */ new Map();
  servicesByHost.set(hostKey(h), services.set(unitKey(unit), service));
  return service;
}
function forgetStart(h, unit) {
  servicesByHost.get(hostKey(h))?.delete(unitKey(unit));
}
function startedServices(h) {
  return [...servicesByHost.get(hostKey(h))?.values() ?? []];
}
async function findCrash(h, service, { mustBeActive = false } = {}) {
  const { ActiveState, SubState, NRestarts } = await h.sudo(
    service.startedBy,
    () => readUnitState(h, service)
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
function readUnitState(h, unit) {
  return probeValues(
    h,
    `${systemctl(unit)} show -p ActiveState -p SubState -p NRestarts -p InactiveExitTimestamp ${h.quote(unit.name)}`
  );
}

// recipes/systemd/service.ts
function systemd(h, name, options = {}) {
  checkOptionNames("systemd", options, ["user", "watch"]);
  const unit = { name, isUserUnit: Boolean(options.user) };
  const command = (verb) => `${systemctl(unit)} ${verb} ${h.quote(name)}`;
  const withJournal = (action) => withLogOnFailure(action, journalCommand(h, [unit], LOG_LINES));
  const runAndWatch = (verb) => () => h.step(`${verb} ${name}`, async () => {
    forgetStart(h, unit);
    const reset = verb === "reload" ? "" : `${command("reset-failed")} 2>/dev/null || true
`;
    const result = await h.exec(reset + withJournal(`${command(verb)} && ${command("is-active")}`));
    const service = await rememberStart(h, unit);
    await h.sleep(options.watch ?? "1s");
    const crash = await findCrash(h, service, { mustBeActive: true });
    if (crash && !h.dryRun) throw crash;
    return result;
  });
  return {
    install: (unitText2) => installUnit(h, unit, unitText2),
    logs: (logsOptions = {}) => showLogs(h, [unit], logsOptions),
    start: runAndWatch("start"),
    restart: runAndWatch("restart"),
    reload: runAndWatch("reload"),
    stop: () => h.step(`stop ${name}`, () => {
      forgetStart(h, unit);
      return h.exec(withJournal(command("stop")));
    }),
    isActive: () => h.test({ readOnly: true })`${[...systemctl(unit).split(" "), "is-active", "--quiet", name]}`
  };
}

// recipes/wait.ts
import { CommandError as CommandError3, UsageError as UsageError18 } from "../index.js";
var ATTEMPT_TIMEOUT_SECONDS = 5;
var MAX_BODY_LINES = 10;
var NotReadyError = class extends Error {
};
async function waitForHttp(h, url, options = {}) {
  checkOptionNames("waitForHttp", options, ["timeout", "interval", "status", "body"]);
  if (!/^https?:\/\//i.test(url))
    throw new UsageError18("waitForHttp takes h, and then a URL that starts with http:// or https://.");
  return h.step(`wait for ${url}`, () => pollHttp(h, url, options));
}
async function pollHttp(h, url, options) {
  const { stdout: tool } = await h.$(PROBE)`command -v curl || command -v wget || true`;
  if (tool === "" && !h.dryRun)
    throw new Error("waitForHttp needs curl or wget on the host. Install one, or use waitForPort.");
  const request = tool.endsWith("wget") ? requestWithWget : requestWithCurl;
  const healthy = await retryUntilReady(h, `${url} did not become healthy`, options, async () => {
    const response = await request(h, url);
    if (cannotLook(h)) return void 0;
    const { status, body } = response;
    const hasStatus = options.status === void 0 ? status >= 200 && status < 300 : [options.status].flat().includes(status);
    const hasBody = options.body instanceof RegExp ? body.search(options.body) >= 0 : body.includes(options.body ?? "");
    if (hasStatus && hasBody) return response;
    const start = body.trim().split("\n").slice(0, MAX_BODY_LINES).join("\n");
    throw new NotReadyError(
      `HTTP ${status}${hasStatus ? ", without the expected body" : ""}
${start}`.trim()
    );
  });
  return healthy ?? { status: 200, body: "" };
}
async function waitForPort(h, target, options = {}) {
  checkOptionNames("waitForPort", options, ["timeout", "interval"]);
  const [, host = "127.0.0.1", port] = /^(?:\[?([^\s/-][^\s/]*?)\]?:)?(\d{1,5})$/.exec(String(target)) ?? [];
  if (port === void 0) throw new UsageError18("waitForPort takes h, and then a port or 'host:port'.");
  const attempt = async () => {
    const probe = h.$({ ...PROBE, check: false, timeout: ATTEMPT_TIMEOUT_SECONDS });
    const { ok, stderr, exitCode } = await probe`if [ -n "$BASH" ]; then : </dev/tcp/${host}/${port}; else nc -w 2 ${host} ${port} >/dev/null; fi`.catch(
      rethrowTimeoutAsNotReady
    );
    if (exitCode === 127) throw new UsageError18("waitForPort needs bash or nc on the host. Install one.");
    if (!ok) throw new NotReadyError(stderr.split(": ").at(-1) ?? "");
  };
  await h.step(
    `wait for ${host}:${port}`,
    () => retryUntilReady(h, `${host}:${port} did not open`, options, attempt)
  );
}
async function retryUntilReady(h, problem, options, attempt) {
  const { timeout = "60s", interval = "1s" } = options;
  if (h.plan) {
    let value;
    await h.until(async () => [value = await attempt()], { timeout, interval });
    return value;
  }
  const attemptUnlessCrashed = () => attempt().catch(async (error) => {
    for (const service of error instanceof NotReadyError ? startedServices(h) : []) {
      const crash = await findCrash(h, service);
      if (crash) return new Error(`${problem}. ${crash.message}`);
    }
    throw error;
  });
  try {
    const result = await h.retry(attemptUnlessCrashed, { timeout, delay: interval });
    if (result instanceof Error) throw result;
    return result;
  } catch (error) {
    if (!(error instanceof NotReadyError)) throw error;
    const limit = typeof timeout === "number" ? `${timeout}s` : timeout;
    const service = startedServices(h).at(-1);
    const journal = service ? `
The journal of ${service.name}:
${await readJournal(h, service)}` : "";
    throw new Error(
      `${problem} within ${limit}. Read the service's log, or raise the timeout.
The last try gave: ${error.message}${journal}`
    );
  }
}
async function requestWithCurl(h, url) {
  const { ok, stdout, stderr } = await h.$({
    ...PROBE,
    check: false
  })`curl -sSg -m ${ATTEMPT_TIMEOUT_SECONDS} -w '%{http_code}' ${url}`;
  if (!ok) throw new NotReadyError(stderr);
  return { status: Number(stdout.slice(-3)), body: stdout.slice(0, -3) };
}
async function requestWithWget(h, url) {
  const request = h.$({ ...PROBE, check: false, timeout: ATTEMPT_TIMEOUT_SECONDS });
  const { stdout, stderr } = await request`wget -S -t 1 -O - ${url}`.catch(rethrowTimeoutAsNotReady);
  const status = [...stderr.matchAll(/^ +HTTP\/[\d.]+ (\d{3})/gm)].at(-1)?.[1];
  if (status === void 0) throw new NotReadyError(stderr.trim().split("\n").at(-1) ?? "");
  return { status: Number(status), body: stdout };
}
function rethrowTimeoutAsNotReady(error) {
  const timedOut = error instanceof CommandError3 && error.durationMs >= ATTEMPT_TIMEOUT_SECONDS * 1e3;
  throw timedOut ? new NotReadyError("no answer") : error;
}

// recipes/app/unit.ts
var START_FILE = ".salticid-start";
var ENV_FILE = ".salticid-env";
var PORTS_PREFIX = "# An app of salticid-ci on the ports ";
function instanceName({ name }, port) {
  return `${name}@${port}`;
}
function unitText({ name, root, ports }, user) {
  const directory = `${root.replaceAll("%", "%%")}/ports/%i`;
  return `${PORTS_PREFIX}${ports.join(" ")}
[Unit]
Description=${name} on port %i
After=network.target
StartLimitIntervalSec=0

[Service]
User=${user}
WorkingDirectory=${directory}
Environment=PORT=%i
EnvironmentFile=${directory}/${ENV_FILE}
ExecStart=/bin/sh ${START_FILE}
SyslogIdentifier=${name}@%i
Restart=always
RestartSec=1
TimeoutStopSec=30
NoNewPrivileges=yes

[Install]
WantedBy=multi-user.target
`;
}

// recipes/app/instance.ts
var SOCKET_STATES = { connected: "01|03", listening: "0A" };
async function startInstance(h, app2, port, release2) {
  const unit = instanceName(app2, port);
  const script = `systemctl stop ${unit} || exit
[ -z "$(${findSockets(port, "listening")})" ] ||
  { echo 'Another program listens on port ${port}. Stop it, or give the app ${app2.name} other ports.'; exit 1; }
ln -sfn ${h.quote(release2)} ${h.quote(`${app2.root}/ports/${port}`)} || exit
systemctl start --no-block ${unit}`;
  await h.step(`start the release on port ${port}`, async () => {
    await h.$`mkdir -p ${app2.root}/ports`;
    await h.sudo(async () => {
      await runOrExplain(h, script, `${unit} was not started.`);
      await systemd(h, unit).start();
    });
  });
}
function checkHealth(h, app2, port, timeout) {
  const { path = "/", ...options } = app2.health ?? {};
  return waitForHttp(h, `http://127.0.0.1:${port}${path}`, {
    ...options,
    timeout: timeout ?? options.timeout
  });
}
async function enableInstance(h, app2, { port, startsAtBoot }) {
  const unit = instanceName(app2, port);
  if (!startsAtBoot) await h.step(`enable ${unit}`, () => h.sudo(() => h.$`systemctl enable ${unit}`));
}
async function retireInstance(h, app2, instance) {
  const { port, state, startsAtBoot } = instance;
  if (state === "active")
    await h.step(`wait for open requests on port ${port}`, () => waitUntilIdle(h, app2, port));
  if (startsAtBoot || !["inactive", "failed"].includes(state)) await stopInstance(h, app2, port);
}
async function stopInstance(h, app2, port) {
  const unit = instanceName(app2, port);
  await h.step(
    `stop ${unit}`,
    () => h.sudo(async () => {
      await systemd(h, unit).stop();
      await h.$`systemctl disable ${unit}`;
    })
  );
}
async function waitUntilIdle(h, { drainTimeout = "30s" }, port) {
  const isIdle = `[ -z "$(${findSockets(port, "connected")})" ]`;
  const look = async () => (await h.exec(`${isIdle} && sleep 0.3 && ${isIdle}`, { ...PROBE, check: false })).ok;
  if (!await waitAtMost(h, drainTimeout, look))
    h.warn(
      `Port ${port} still has open connections, which will now be cut. To wait longer, raise drainTimeout.`
    );
}
function findSockets(port, state) {
  const hex = port.toString(16).toUpperCase().padStart(4, "0");
  return `grep -Ehs -m 1 '^ *[0-9]+: [0-9A-F]+:${hex} [0-9A-F:]+ (${SOCKET_STATES[state]}) ' /proc/net/tcp /proc/net/tcp6`;
}

// recipes/app/run-files.ts
import { secret as secret2, UsageError as UsageError20 } from "../index.js";

// recipes/write-env.ts
import { UsageError as UsageError19 } from "../index.js";
async function writeEnv(h, path, values) {
  if (typeof path !== "string" || !isPlainObject(values))
    throw new UsageError19(
      "writeEnv takes h, a path, and then an object: writeEnv(h, '.env', { PORT: 3000 })."
    );
  const entries = Object.entries(values).map(([name, value]) => [name, checkedText(name, value)]);
  const content = entries.map(([name, value]) => `${name}=${quoteValue(name, value)}
`).join("");
  await h.withEnv(Object.fromEntries(entries), () => void 0);
  const file = await h.expandPath(path);
  const changed = await h.step(`write ${path}`, async () => {
    const { stdout } = await h.$({ ...PROBE, stdin: content })`file=${file}; wanted=$(cat; echo .)
[ -f "$file" ] && [ -n "$(find -L "$file" -perm 600)" ] && [ "$(cat "$file"; echo .)" = "$wanted" ] && echo same || true`;
    if (stdout !== "same") await h.write(file, content, { mode: 384 });
    return stdout !== "same";
  });
  return { changed };
}
function isPlainObject(value) {
  return Object.prototype.toString.call(value) === "[object Object]";
}
function checkedText(name, value) {
  if (!/^[A-Za-z_]\w*$/.test(name))
    throw new UsageError19(`writeEnv cannot write "${name}". Use letters, digits and _, and no digit first.`);
  if (typeof value === "string" || typeof value === "boolean" || Number.isFinite(value)) return String(value);
  const given = value instanceof Promise ? "a promise" : typeof value === "number" ? "not finite" : typeof value;
  throw new UsageError19(
    `The value of ${name} for writeEnv is ${value === null ? "null" : given}. Pass text, a number or a boolean. If it comes from a variable, check that it is set.`
  );
}
function quoteValue(name, value) {
  const refuse = (problem, advice = "Encode it, for example in base64.") => {
    throw new UsageError19(
      `The value of ${name} ${problem}, so a shell, systemd and dotenv would not all read it alike. ${advice}`
    );
  };
  if (/^[\w@%+:,./-]*$/.test(value)) return value;
  if (value.includes("\r")) refuse("has a carriage return", "Remove it, or encode the value in base64.");
  if (/[\0\uFEFF\p{Surrogate}\p{Noncharacter_Code_Point}]/u.test(value))
    refuse("has a NUL, a byte order mark or invalid Unicode");
  if (value.endsWith("\\")) refuse("ends in a backslash");
  if (!value.includes("'")) return `'${value}'`;
  if (/["$`\\]/.test(value)) refuse('has a single quote together with ", $, ` or \\');
  return `"${value}"`;
}

// recipes/app/run-files.ts
async function resolveEnv(h, { name, env = {} }) {
  const values = typeof env === "function" ? await env(h) : env;
  if (!isObject(values))
    throw new UsageError20(`The env function of the app ${name} must return an object: env: () => ({ \u2026 }).`);
  if ("PORT" in values)
    throw new UsageError20(
      `The app ${name} has PORT in its env, but each release is told its port. Set ports instead.`
    );
  return Object.fromEntries(
    Object.entries(values).map(([variable, value]) => {
      if (typeof value === "string" || typeof value === "number" || typeof value === "boolean")
        return [variable, String(value)];
      throw new UsageError20(
        `${variable} in the env of the app ${name} is not text, a number or a boolean. If it comes from a variable, check that it is set.`
      );
    })
  );
}
async function maskSecrets(h, app2) {
  const env = await resolveEnv(h, app2).catch(() => ({}));
  await h.withEnv(env, () => void 0);
  if (h.dryRun) return;
  const { stdout } = await h.step(
    "read the variables of the releases",
    () => h.$(PROBE)`cat ${app2.root}/releases/*/${ENV_FILE} 2>/dev/null || true`
  );
  for (const [, name = "", quoted = ""] of stdout.matchAll(/^([A-Za-z_]\w*)=('[^']*'|"[^"]*"|.*)$/gm)) {
    const value = quoted.replace(/^(['"])([^]*)\1$/, "$2");
    if (value === env[name]) continue;
    const isUrlWithPassword = /:\/\/[^\s/:@]*:[^\s/]+@/.test(value);
    await h.withEnv({ [name]: isUrlWithPassword ? secret2(value) : value }, () => void 0);
  }
}
function writeRunFiles(h, app2, folder, env) {
  return h.step("write the start command and the environment", async () => {
    await writeEnv(h, `${folder}/${ENV_FILE}`, env);
    const { path } = await h.withEnv(env, () => probeValues(h, 'echo "path=$PATH"'));
    const setPath = path === void 0 ? "" : `export PATH=${h.quote(path)}
`;
    await h.write(`${folder}/${START_FILE}`, `${setPath}${app2.start}
`, { mode: 384 });
  });
}

// recipes/app/state.ts
function readAppState(h, app2) {
  return h.step(`check ${app2.name}`, async () => {
    const found = await h.sudo(() => probeValues(h, stateScript(h, app2)));
    const isSetUp = found.header === PORTS_PREFIX + app2.ports.join(" ") || getPlanned(h, "app", app2.name);
    if (!isSetUp && !cannotLook(h))
      throw new Error(
        `${app2.name} is not set up on this host for the ports ${app2.ports.join(" and ")}. Run ${app2.name}.setup first.`
      );
    const instance = (port) => ({
      port,
      release: found[`release${port}`],
      state: found[`state${port}`] ?? "inactive",
      startsAtBoot: found[`enabled${port}`] === "enabled"
    });
    const [first, second] = [instance(app2.ports[0]), instance(app2.ports[1])];
    const isSecondLive = await app2.proxy?.livePort(h, app2) === second.port;
    const [live, idle] = isSecondLive ? [second, first] : [first, second];
    const planned2 = getPlanned(h, "current", app2.root);
    if (planned2 !== void 0) return { live, idle, current: planned2, hasRunFiles: true };
    return { live, idle, current: found.current, hasRunFiles: found.incomplete === void 0 };
  });
}
function stateScript(h, app2) {
  const root = h.quote(app2.root);
  const instances = app2.ports.map((port) => {
    const unit = instanceName(app2, port);
    return `echo "release${port}=$(target ports/${port})"
echo "state${port}=$(systemctl is-active ${unit})"; echo "enabled${port}=$(systemctl is-enabled ${unit} 2>/dev/null)"`;
  });
  return `target() { [ ! -d ${root}/"$1" ] || readlink -f ${root}/"$1"; }
echo "header=$(head -n 1 /etc/systemd/system/${app2.name}@.service 2>/dev/null)"
echo "current=$(target current)"
[ -f ${root}/current/${START_FILE} ] && [ -f ${root}/current/${ENV_FILE} ] || echo incomplete=yes
${instances.join("\n")}`;
}

// recipes/app/activate.ts
async function activate(h, app2, { restart = false } = {}) {
  const state = await readAppState(h, app2);
  const { live, idle, current } = state;
  const release2 = cannotLook(h) ? `${app2.root}/current` : current;
  if (release2 === void 0)
    throw new Error(`${app2.root} has no live release. Run ${app2.name}.deploy first.`);
  if (!state.hasRunFiles && !cannotLook(h)) await writeRunFiles(h, app2, release2, await resolveEnv(h, app2));
  if (!restart && live.release === release2 && live.state === "active") {
    if (!app2.proxy) await checkHealth(h, app2, live.port);
    await enableInstance(h, app2, live);
    await retireInstance(h, app2, idle);
  } else if (app2.proxy) {
    await startOnIdlePort(h, app2, state, release2, restart);
    await enableInstance(h, app2, { ...idle, startsAtBoot: false });
    await h.step(`switch the proxy to port ${idle.port}`, () => app2.proxy?.switchTo(h, app2, idle.port));
    await retireInstance(h, app2, live);
  } else {
    await startInstance(h, app2, live.port, release2);
    await enableInstance(h, app2, live);
    await checkHealth(h, app2, live.port);
    await retireInstance(h, app2, idle);
  }
}
function withBalancer(h, { balancer }, block2) {
  return balancer ? drain(h, balancer, block2) : block2();
}
async function startOnIdlePort(h, app2, { idle }, release2, restart) {
  const isRunning = !restart && idle.release === release2 && idle.state === "active";
  if (!isRunning) await retireInstance(h, app2, idle);
  try {
    if (!isRunning) await startInstance(h, app2, idle.port, release2);
    await checkHealth(h, app2, idle.port);
  } catch (error) {
    await stopInstance(h, app2, idle.port).catch(() => void 0);
    throw error;
  }
}

// recipes/app/deploy.ts
async function deployApp(h, app2) {
  const { root, git, shared, keep, balancer } = app2;
  const env = await resolveEnv(h, app2);
  const hadRelease = await pointCurrentAtLive(h, app2);
  let hasStarted = false;
  let isTakenDown = false;
  if (!hadRelease)
    h.undo(async () => {
      isTakenDown = true;
      for (const port of hasStarted ? app2.ports : []) await stopInstance(h, app2, port);
    });
  const guardedBalancer = balancer && {
    takeOut: () => balancer.takeOut(h),
    putBack: async () => isTakenDown || balancer.putBack(h)
  };
  return release(h, {
    path: root,
    git,
    shared,
    keep,
    prepare: (created) => prepareRelease(h, app2, created, env),
    restart: () => {
      if (hasStarted) return activate(h, app2);
      hasStarted = true;
      return withBalancer(h, { ...app2, balancer: guardedBalancer }, () => activate(h, app2));
    }
  });
}
async function rollBackApp(h, app2, to) {
  await maskSecrets(h, app2);
  await readAppState(h, app2);
  const progress = { hasRestarted: false };
  const restart = () => {
    progress.hasRestarted = true;
    return withBalancer(h, app2, () => activate(h, app2));
  };
  const live = await rollbackRelease(h, { path: app2.root, to, restart });
  if (!progress.hasRestarted) await restart();
  return live;
}
async function restartApp(h, app2) {
  await maskSecrets(h, app2);
  if (!await pointCurrentAtLive(h, app2) && !cannotLook(h))
    throw new Error(`${app2.root} has no release to restart. Run ${app2.name}.deploy first.`);
  await withBalancer(h, app2, () => activate(h, app2, { restart: true }));
}
async function prepareRelease(h, app2, created, env) {
  const { name, source, exclude = [], prepare, migrate } = app2;
  if (source !== void 0) await h.upload(source, ".", { exclude: [".git", exclude].flat() });
  await writeRunFiles(h, app2, created.folder, env);
  await h.withEnv(env, async () => {
    await runToCompletion(h, () => prepare?.(h, created));
    if (migrate) await h.once(`migrate ${name}`, () => migrate(h, created));
  });
}
async function pointCurrentAtLive(h, app2) {
  const { live, current } = await readAppState(h, app2);
  if (live.state !== "active" || live.release === void 0 || live.release === current)
    return current !== void 0;
  const id = posix4.basename(live.release);
  await switchCurrent(h, {
    title: `point current at release ${id}, which an unfinished run left running`,
    root: app2.root,
    from: void 0,
    link: `${app2.root}/releases/${id}`,
    before: [],
    log: "true"
  });
  return true;
}

// recipes/ensure/directory.ts
async function ensureDirectory(h, path, options = {}) {
  checkOptionNames("ensureDirectory", options, ATTRIBUTE_NAMES);
  checkAttributes("ensureDirectory", options);
  const directory = await h.expandPath(path);
  const quoted = h.quote(directory);
  const { attributes, obstacle } = await h.step(
    `check ${path}`,
    () => probeValues(
      h,
      `if [ -d ${quoted} ]; then ${printAttributes(quoted)}
elif [ -e ${quoted} ] || [ -L ${quoted} ]; then echo obstacle=yes; fi`
    )
  );
  if (obstacle) throw new Error(`${directory} exists, but is not a directory. Move it away first.`);
  const differing = differingAttributes(attributes, options);
  const description = describeAttributes(differing);
  if (attributes && description === "") return { changed: false };
  await h.step(attributes ? `give ${path} ${description}` : `create ${path}`, async () => {
    if (!attributes) await h.$`mkdir -p ${directory}`;
    await setAttributes(h, directory, { ...differing, mode: options.mode });
  });
  return { changed: true };
}

// recipes/app/setup.ts
async function setUpApp(h, app2) {
  const { name, root } = app2;
  const { user } = h;
  const found = await h.step("check the host", async () => ({
    ...await probeValues(h, accountScript(h, app2)),
    ...await h.sudo(() => probeValues(h, unitsScript(app2)))
  }));
  checkForConflicts(app2, found);
  const results = [
    await h.sudo(() => ensurePackages(h, packagesFor(app2, found))),
    found.writable ? await ensureDirectory(h, root) : await h.sudo(() => ensureDirectory(h, root, { owner: user })),
    await ensureDirectory(h, `${root}/shared`),
    await h.sudo(() => systemd(h, `${name}@`).install(unitText(app2, user))),
    await app2.proxy?.setup(h, app2)
  ];
  const changed = results.some((result) => result?.changed);
  if (changed) notePlanned(h, "app", name);
  if (!h.dryRun) h.log(changed ? `${name} is set up` : `${name} was already set up: nothing changed`);
  return { changed };
}
function packagesFor({ packages, start, git }, found) {
  const lacksNode = /^\s*(?:exec\s+)?(?:node|npm|npx)\s/.test(start) && !found.node;
  return [
    ...packages ?? (lacksNode ? ["nodejs", "npm"] : []),
    ...found.httpClient ? [] : ["curl"],
    ...git && !found.git ? ["git"] : []
  ];
}
function accountScript(h, { root }) {
  return `echo "node=$(command -v node)"; echo "git=$(command -v git)"; echo "httpClient=$(command -v curl || command -v wget)"
nearest=${h.quote(root)}; until [ -e "$nearest" ]; do nearest=$(dirname "$nearest"); done
[ ! -w "$nearest" ] || echo writable=yes`;
}
function unitsScript({ name, ports }) {
  const ownFile = `/etc/systemd/system/${name}@.service`;
  return `[ -d /run/systemd/system ] || { echo noSystemd=yes; exit 0; }
echo "unitFile=$(systemctl cat ${name}@.service 2>/dev/null | sed -n '1s/^# //p')"
ports=$(sed -n '1s/^${PORTS_PREFIX}//p' ${ownFile} 2>/dev/null || true); echo "ports=$ports"
for port in $ports; do if systemctl is-active --quiet ${name}@$port; then echo "runningPort=$port"; fi; done
echo "rival=$(grep -Els '^${PORTS_PREFIX}([0-9]+ )?(${ports.join("|")})( |$)' /etc/systemd/system/*@.service | grep -vxF ${ownFile})"`;
}
function checkForConflicts(app2, { noSystemd, unitFile, ports, runningPort, rival }) {
  const { name } = app2;
  if (noSystemd)
    throw new Error(`The app ${name} needs systemd, which this host does not run. Use release instead.`);
  if (unitFile && !ports)
    throw new Error(`The unit ${unitFile} belongs to something else. Give the app ${name} another name.`);
  if (rival)
    throw new Error(
      `The app of ${rival} has one of the ports ${app2.ports.join(" and ")}. Give ${name} other ports.`
    );
  if (runningPort && ports !== app2.ports.join(" "))
    throw new Error(
      `${name} is running on port ${runningPort}, and its ports cannot change without a gap. Stop it, and then set up and deploy:
sudo systemctl disable --now ${instanceName(app2, Number(runningPort))}`
    );
}

// recipes/app/status.ts
import { posix as posix5 } from "node:path";

// recipes/release/status.ts
async function releaseStatus(h, options) {
  checkOptionNames("releaseStatus", options, ["path"]);
  const layout = await h.step("read the releases", () => readLayout(h, options.path, DEPLOY_LINE_PROBE));
  const { root, live } = layout;
  const version = live && versionOf(layout, live.id);
  recordLive(h, root, version);
  if (version === void 0) throw new Error(`${root} has no live release. Deploy one, or check the path.`);
  const { id, revision } = version;
  const [deployedBy, deployedAt] = [deployerIn(layout.found[0]), timeOfRelease(id)];
  recordFacts(h, root, { deployedBy, deployedAt });
  const details = [deployedBy && ` by ${deployedBy}`, deployedAt && ` at ${deployedAt}`].join("");
  h.log(`release ${describe(version)} is live${details && `, deployed${details}`}`);
  const fleet = await h.step(
    "compare with the other hosts",
    () => decideForFleet(h, options.path, layout, ({ hosts }) => ({ hosts, usual: mostCommonRelease(hosts) }))
  );
  const problems = [problemOnHost(h, layout, id)];
  if (id !== fleet.usual) {
    const hosts = [...fleet.hosts.filter(({ name }) => name !== h.name), { name: h.name, layout }];
    const list = listByValue(hosts, (other) => describe(versionOf(other, other.live?.id ?? "")));
    const usualLayout = fleet.hosts.find(({ layout: other }) => other.live?.id === fleet.usual)?.layout;
    if (revision !== void 0 && revision === usualLayout?.revisions.get(fleet.usual ?? ""))
      h.warn(
        `This host got the same revision from another deploy, whose build or settings may differ: ${list}.`
      );
    else problems.push(`The hosts are on different releases: ${list}.`);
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

// recipes/app/status.ts
async function showAppStatus(h, app2) {
  const { name, root } = app2;
  await maskSecrets(h, app2);
  const problems = [];
  const note = (error) => void problems.push(error.message);
  await releaseStatus(h, { path: root }).catch(note);
  const { live, current } = await readAppState(h, app2);
  const isActive = live.state === "active";
  if (!isActive) problems.push(`The service on port ${live.port} is ${live.state}. ${name}.logs shows why.`);
  else if (live.release !== current)
    problems.push(
      `Requests go to release ${posix5.basename(live.release ?? "none")}, which current does not point at. Deploy again, or roll back.`
    );
  const response = isActive ? await checkHealth(h, app2, live.port, "2s").catch(note) : void 0;
  if (cannotLook(h) || getPlanned(h, "current", root)) return;
  const [service, health] = [`${live.state} on port ${live.port}`, response ? "healthy" : "unhealthy"];
  recordFacts(h, root, { service, health });
  h.log(`the service is ${service}, and ${health}`);
  if (problems.length > 0) throw new Error(problems.join("\n"));
}

// recipes/app/tasks.ts
var APP_TASKS = {
  setup: setUpApp,
  deploy: deployApp,
  rollback: (h, app2) => rollBackApp(h, app2, textVar(h, "to")),
  restart: restartApp,
  status: showAppStatus,
  logs: showAppLogs
};
async function showAppLogs(h, app2) {
  const [follow = "false", lines = "100"] = [textVar(h, "follow"), textVar(h, "lines")];
  if (follow !== "true" && follow !== "false") throw new UsageError21("The variable follow is true or false.");
  await maskSecrets(h, app2);
  const units = app2.ports.map((port) => ({ name: instanceName(app2, port), isUserUnit: false }));
  await h.sudo(() => showLogs(h, units, { lines: Number(lines), follow: follow === "true" }));
}
function textVar(h, name) {
  const value = name in h.vars ? h.vars[name] : void 0;
  const isText = typeof value === "string" || typeof value === "number" || typeof value === "boolean";
  return isText && value !== "" ? String(value) : void 0;
}

// recipes/app/app.ts
function app(name, options) {
  checkAppOptions(name, options);
  const owner = role(name);
  const declare = (task, description, policy = {}) => {
    owner.task(
      task,
      { description, ...policy },
      async (h) => APP_TASKS[task](h, await resolveApp(h, name, options))
    );
  };
  const rolling = { batch: options.batch ?? [1, "50%"], lock: name };
  declare("setup", "Install the packages, the unit and the proxy", { lock: name });
  declare("deploy", "Release a new version", { ...rolling, rollback: "all" });
  declare("rollback", "Go back to the release before, or to --var to=ID", rolling);
  declare("restart", "Restart the live release", rolling);
  declare("status", "Show the release, service and health");
  declare("logs", "Show the journal. Takes --var follow=true and lines=N");
  return owner;
}

// recipes/balancer/haproxy.ts
import { UsageError as UsageError23 } from "../index.js";

// recipes/balancer/haproxy-socket.ts
import { UsageError as UsageError22 } from "../index.js";
var PERL_CLIENT = String.raw`$to = shift; $socket = ($to =~ m{^/} ? IO::Socket::UNIX->new(Peer => $to) : IO::Socket::INET->new($to)) or die "$!\n"; print $socket <STDIN>; print <$socket>`;
async function setServerState(h, socket, server, state) {
  const answer = await send(h, socket, `set server ${server} state ${state}`, false);
  if (answer !== "")
    throw new UsageError22(
      `HAProxy did not set ${server} to ${state}: ${answer}
Its stats socket ${socket} needs "level admin".`
    );
}
async function readServers(h, socket, backend) {
  const answer = await send(h, socket, `show stat ${backend} 4 -1`, true);
  const [header = [], ...rows] = answer.split("\n").map((line) => line.split(","));
  return rows.map((row) => {
    const cell = (column) => row[header.indexOf(column)] ?? "";
    const openRequests = Number(cell("scur")) + Number(cell("qcur"));
    return { name: cell("svname"), status: cell("status"), openRequests };
  });
}
async function send(h, socket, command, readOnly) {
  const address = `${socket.startsWith("/") ? "UNIX-CONNECT" : "TCP"}:${socket}`;
  const run = h.$({ ...PROBE, readOnly, check: false, timeout: "30s" });
  const result = await run`echo ${command} |
if command -v socat >/dev/null; then socat -t 10 - ${address}; else perl -MIO::Socket -e ${PERL_CLIENT} ${socket}; fi`;
  if (h.dryRun && !readOnly) return "";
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
  const onEach = (action) => async (h) => {
    const name = typeof server === "function" ? server(h) : server ?? h.name;
    if (typeof name !== "string" || !NAME.test(name))
      throw new UsageError23(
        `"${String(name)}" cannot be a server's name in HAProxy. Set the server option of haproxy.`
      );
    const run = async (lb) => {
      const needsRoot = socket.startsWith("/") && !await lb.test(PROBE)`[ -w ${socket} ]`;
      await lb.sudo(
        needsRoot ? "root" : lb.user,
        () => action(lb, { socket, backend, server: name, timeout })
      );
    };
    if (on === void 0) await run(h);
    else await Promise.all([on].flat().map((host) => h.on(host, run)));
  };
  return { takeOut: onEach(takeOut), putBack: onEach(putBack) };
}
function checkHaproxyOptions(options) {
  if (typeof options !== "object" || typeof options.backend !== "string" || !NAME.test(options.backend))
    throw new UsageError23("haproxy needs the name of a backend: haproxy({ on: 'lb', backend: 'web' }).");
  checkOptionNames("haproxy", options, ["on", "socket", "backend", "server", "timeout"]);
  checkDuration("The timeout option of haproxy", options.timeout);
  if (options.socket !== void 0 && !/^(?:\/.+|\w[\w.-]*:\d+)$/.test(options.socket))
    throw new UsageError23("The socket option of haproxy is an absolute path, or 'address:port'.");
  if (Array.isArray(options.on) && options.on.length === 0)
    throw new UsageError23("The on option of haproxy is empty. Name the hosts where HAProxy runs.");
}
async function takeOut(lb, target) {
  const { socket, backend, server, timeout } = target;
  const path = `${backend}/${server}`;
  const isIdle = async () => (await readOwn(lb, target)).openRequests === 0;
  const waitUntilIdle2 = () => waitAtMost(lb, timeout, isIdle);
  let wasIdle = true;
  if (!(await readOwn(lb, target)).status.startsWith("MAINT")) {
    await setServerState(lb, socket, path, "drain");
    const servers = await readServers(lb, socket, backend);
    if (!lb.dryRun && !servers.some(({ status }) => /^(?:UP|no check)/.test(status)))
      lb.warn(`No other server of the backend ${backend} is up, so requests fail until ${server} is back.`);
    wasIdle = await waitUntilIdle2();
  }
  await setServerState(lb, socket, path, "maint");
  if (!wasIdle || !await waitUntilIdle2())
    lb.warn(
      `${path} still has open requests, which may now be cut. To wait longer, raise the timeout of haproxy.`
    );
}
async function putBack(lb, target) {
  const { socket, backend, server, timeout } = target;
  let { status } = await readOwn(lb, target);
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
async function readOwn(lb, { socket, backend, server }) {
  const servers = await readServers(lb, socket, backend);
  const own = servers.find(({ name }) => name === server);
  if (own) return own;
  if (cannotLook(lb) && servers.length === 0) return { name: server, status: "UP", openRequests: 0 };
  const names = servers.map(({ name }) => name).join(", ");
  const advice = names ? `Set the server option to one of ${names}.` : "Check the backend option.";
  throw new UsageError23(`HAProxy has no server ${server} in the backend ${backend}. ${advice}`);
}

// recipes/compose.ts
function compose(h, options = {}) {
  checkOptionNames("compose", options, ["file", "project"]);
  const flags = [
    ...[options.file ?? []].flat().flatMap((file) => ["-f", file]),
    ...options.project === void 0 ? [] : ["-p", options.project]
  ];
  const composeCommand = (...words) => ["docker", "compose", ...flags, ...words].map(h.quote).join(" ");
  const step = (action, services, script) => h.step(["compose", action, ...services].join(" "), () => h.exec(script));
  const actionWithLogs = (action, ...actionFlags) => (...services) => step(
    action,
    services,
    withLogOnFailure(
      composeCommand(action, ...actionFlags, ...services),
      composeCommand("logs", "--no-color", "--tail", String(LOG_LINES), ...services)
    )
  );
  return {
    pull: (...services) => step("pull", services, composeCommand("pull", "--quiet", ...services)),
    up: actionWithLogs("up", "--detach", "--wait"),
    restart: actionWithLogs("restart"),
    down: (...services) => step("down", services, composeCommand("down", ...services)),
    // This is the user's own command, so its output stays in the log.
    run: (service, ...command) => h.exec(composeCommand("run", "--rm", "-T", service, ...command))
  };
}

// recipes/ensure/user.ts
import { UsageError as UsageError24 } from "../index.js";
async function ensureUser(h, name, options = {}) {
  checkUserArguments(name, options);
  const { home, shell, groups = [], system = false } = options;
  const user = h.quote(name);
  const found = await h.step(
    `check the user ${name}`,
    () => probeValues(
      h,
      `echo "entry=$(getent passwd ${user})"; echo "groups=$(id -Gn ${user} 2>/dev/null)"; echo "namesake=$(getent group ${user})"`
    )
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
    if (found.namesake) flags.push("-g", name);
    await h.step(`create the user ${name}`, () => h.$`PATH=$PATH:/usr/sbin useradd ${flags} ${name}`);
  } else if (flags.length > 0) {
    if (newGroups.length > 0) flags.push("-a");
    await h.step(`change the user ${name}`, () => h.$`PATH=$PATH:/usr/sbin usermod ${flags} ${name}`);
  } else {
    return { changed: false };
  }
  return { changed: true };
}
function checkUserArguments(name, options) {
  if (typeof name !== "string" || !isAccountName(name))
    throw new UsageError24("ensureUser takes h, and then a user's name.");
  checkOptionNames("ensureUser", options, ["home", "shell", "groups", "system"]);
  const { home, shell, groups = [] } = options;
  if ([home, shell].some((path) => path !== void 0 && !(typeof path === "string" && path.startsWith("/"))))
    throw new UsageError24("The home and shell options of ensureUser are absolute paths.");
  if (!Array.isArray(groups) || !groups.every(isAccountName))
    throw new UsageError24("The groups option of ensureUser is an array of names: ['docker'].");
}

// recipes/proxy/caddy.ts
import { posix as posix6 } from "node:path";

// recipes/proxy/server-kind.ts
var CONFIG_HEADER = "# Written by salticid-ci, which will overwrite any change.";
function block(head, ...lines) {
  return `${head} {
${lines.filter(Boolean).join("\n").replace(/^(?=.)/gm, "	")}
}`;
}

// recipes/proxy/web-server.ts
import { createHash } from "node:crypto";
var STATE_DIRECTORY = "/etc/salticid";
function createWebServer(kind, options) {
  checkServerOptions(kind.name, options);
  const markerOf = ({ name, ports }) => `${STATE_DIRECTORY}/${name}/use-port-${ports[1]}`;
  const configOf = (app2) => ({
    kind,
    options,
    name: app2.name,
    marker: markerOf(app2),
    render: (settings) => kind.proxyConfig(settings, app2, markerOf(app2))
  });
  return {
    setup: (h, app2) => h.sudo(() => installSite(h, configOf(app2))),
    serve: async (h, site) => {
      checkSite(site);
      const render = (settings) => kind.siteConfig(settings, site);
      return h.sudo(() => installSite(h, { kind, options, name: site.name, render }));
    },
    livePort: async (h, app2) => {
      const state = await h.sudo(() => readSiteState(h, configOf(app2)));
      if (!cannotLook(h) && !getPlanned(h, "site", app2.name)) checkReady(h, kind, app2, state);
      return app2.ports[state.hasMarker ? 1 : 0];
    },
    switchTo: async (h, app2, port) => {
      await h.sudo(() => h.$`${port === app2.ports[1] ? "touch" : ["rm", "-f"]} ${markerOf(app2)}`);
    }
  };
}
function checkReady(h, kind, { name }, state) {
  if (state.loaded === "never" || !state.isActive)
    throw new Error(`${kind.name} is not running with a configuration for ${name}. Run ${name}.setup first.`);
  if (state.loaded === "different")
    h.warn(
      `The configuration of ${kind.name} for ${name} differs from the recipe. Run ${name}.setup to update it.`
    );
}
async function installSite(h, config) {
  const { kind, name } = config;
  const { settings, text, ...state } = await readSiteState(h, config);
  const file = kind.configFile(name);
  const validate = validateScript(h, file, kind.checkScript(h, settings));
  const results = [
    await ensurePackages(h, state.isInstalled ? [] : [kind.name]),
    await ensureDirectory(h, STATE_DIRECTORY, { mode: 493 }),
    await ensureDirectory(h, `${STATE_DIRECTORY}/${name}`, { mode: 493 }),
    await kind.includeSites?.(h, settings),
    await ensureFile(h, file, text, { mode: 420, validate })
  ];
  const changed = results.some((result) => result?.changed) || state.loaded !== "same" || !state.isActive;
  if (changed) notePlanned(h, "site", name);
  if (changed) await h.step(`load the configuration of ${kind.name}`, () => load(h, config));
  if (!state.isEnabled) await h.step(`enable ${kind.name}`, () => h.$`systemctl enable ${kind.name}`);
  return { changed: changed || !state.isEnabled };
}
function loadedCopy({ kind, name }) {
  return `${STATE_DIRECTORY}/${name}/${kind.name}-loaded`;
}
async function readSiteState(h, config) {
  const { kind, options, render, marker = "" } = config;
  const script = `PATH=$PATH:/usr/sbin
echo "program=$(command -v ${kind.name})"
echo "active=$(systemctl is-active ${kind.name})"
echo "enabled=$(systemctl is-enabled ${kind.name} 2>/dev/null)"
echo "ipv6=$(head -n 1 /proc/net/if_inet6 2>/dev/null)"
echo "loaded=$(sha256sum ${h.quote(loadedCopy(config))} 2>/dev/null)"
[ ! -e ${h.quote(marker)} ] || echo marker=yes`;
  const found = await h.step(`check ${kind.name}`, () => probeValues(h, script));
  const settings = resolveSettings(h, kind.name, options, found.ipv6 !== void 0);
  const text = render(settings);
  const isSame = found.loaded?.startsWith(createHash("sha256").update(text).digest("hex"));
  return {
    settings,
    text,
    isInstalled: found.program !== void 0,
    isActive: found.active === "active" || found.active === "reloading",
    isEnabled: found.enabled === "enabled",
    hasMarker: found.marker !== void 0,
    loaded: isSame === void 0 ? "never" : isSame ? "same" : "different"
  };
}
function validateScript(h, file, check) {
  return `file=${h.quote(file)}; old=%s.old; new=%s.new; mv %s "$new"
[ ! -e "$file" ] || cp -p "$file" "$old"
trap 'rm -f "$new"; if [ -e "$old" ]; then mv -f "$old" "$file"; else rm -f "$file"; fi' EXIT
trap 'exit 1' HUP INT PIPE TERM
cat "$new" > "$file"; chmod 644 "$file"
${check}`;
}
function load(h, config) {
  const { kind, name } = config;
  const [file, copy] = [h.quote(kind.configFile(name)), h.quote(loadedCopy(config))];
  const restore = `if [ -e ${copy} ]; then cp ${copy} ${file}; else rm -f ${file}; fi`;
  const script = `${withLogOnFailure(`(${kind.loadScript})`, `${restore}; journalctl --no-pager -n 10 -u ${kind.name}`)}
cp ${file} ${copy}`;
  const problem = `${kind.name} did not take the configuration for ${name}, so the file was put back as it was. Check that no other program has its port.`;
  return runOrExplain(h, script, problem);
}

// recipes/proxy/caddy.ts
function caddy(options = {}) {
  return createWebServer(CADDY, options);
}
var CADDYFILE = "/etc/caddy/Caddyfile";
var SITES = "/etc/caddy/salticid";
var IMPORT = `import ${SITES}/*.caddy`;
var WELCOME_SITE = ":80 { root * /usr/share/caddy file_server }";
var adapt = (file) => `caddy adapt --adapter caddyfile --config ${file}`;
var CHECK_SCRIPT = String.raw`config=$(${adapt(CADDYFILE)})
for address in $(echo "$config" | grep -o '"listen":\[[^]]*"\]' | grep -oE '[0-9.]*:[0-9]+"' | tr -d '"'); do
  host=$(echo "$address" | cut -d: -f1); port=$(echo "$address" | cut -d: -f2)
  if ss -Hltnp "sport = :$port" 2>/dev/null | grep -v '"caddy"' | grep -E "(0\.0\.0\.0|\*|$host):$port "; then
    echo "The address $address is already in use."; exit 1
  fi
done
[ -z "$(systemctl show -p Environment -p EnvironmentFiles --value caddy)" ] || exit 0
user=$(systemctl show -p User --value caddy); cd /
output=$(runuser -u "$(id -un $user)" -- caddy validate --config ${CADDYFILE} 2>&1) || { echo "$output" | tail -n 1; exit 1; }`;
var LOAD_SCRIPT = `systemctl reload-or-restart caddy & job=$!
while kill -0 $job 2>/dev/null; do
  if [ "$(systemctl show -p ActiveState -p ReloadResult caddy | grep -cE '=(reloading|exit-code)$')" = 2 ]; then
    kill $job; echo 'Caddy still serves its old configuration. Before it can reload again, it needs: sudo systemctl restart caddy'; exit 1
  fi
  sleep 0.2
done
wait $job`;
var CADDY = {
  name: "caddy",
  configFile: (name) => `${SITES}/${name}.caddy`,
  proxyConfig: (settings, { ports }, marker) => siteBlock(
    settings,
    block("@second_port file", `root ${posix6.dirname(marker)}`, `try_files /${posix6.basename(marker)}`),
    block("route", proxyTo(`@second_port 127.0.0.1:${ports[1]}`), proxyTo(`127.0.0.1:${ports[0]}`))
  ),
  // With resolve_root_symlink, PHP caches the files of each release apart, and a request stays in one release.
  siteConfig: (settings, { root, php }) => siteBlock(
    settings,
    `root * "${root}"`,
    block("@hidden", "path_regexp /\\.", "not path_regexp ^/\\.well-known(/[^./][^/]*)*/?$"),
    "respond @hidden 404",
    php && block(`php_fastcgi "unix/${php}"`, "resolve_root_symlink"),
    "file_server"
  ),
  includeSites,
  checkScript: () => CHECK_SCRIPT,
  loadScript: LOAD_SCRIPT
};
function proxyTo(upstream) {
  return block(`reverse_proxy ${upstream}`, block("transport http", "keepalive off"));
}
function siteBlock(settings, ...body) {
  const { listen, extra } = settings;
  const bind = listen?.address && `bind ${listen.address.replace(/[[\]]/g, "")}`;
  return `${CONFIG_HEADER}
${block(addressesOf(settings).join(", "), bind, extra, ...body)}
`;
}
function addressesOf({ listen, domains }) {
  if (domains.length === 0) return [`:${listen?.port ?? 80}`];
  if (listen === void 0 || listen.port === 443) return domains;
  return domains.map((domain) => `http://${domain}:${listen.port}`);
}
async function includeSites(h, settings) {
  const directory = await ensureDirectory(h, SITES, { mode: 493 });
  const { stdout: old } = await h.step(
    `read ${CADDYFILE}`,
    () => h.$(PROBE)`[ ! -e ${CADDYFILE} ] || cat ${CADDYFILE}`
  );
  const others = old.split("\n").filter((line) => line.trim() !== IMPORT);
  const words = others.join("\n").replace(/#.*/g, "").replace(/\s+/g, " ").trim();
  const replacesWelcome = words === WELCOME_SITE && addressesOf(settings).includes(":80");
  if (!replacesWelcome && others.length < old.split("\n").length) return directory;
  const kept = others.map((line) => replacesWelcome && /^\s*[^\s#]/.test(line) ? `# ${line}` : line);
  await ensureFile(h, CADDYFILE, `${kept.join("\n").trimEnd()}

${IMPORT}
`, {
    validate: `${adapt("%s")} >/dev/null`
  });
  return { changed: true };
}

// recipes/proxy/nginx.ts
function nginx(options = {}) {
  return createWebServer(NGINX, options);
}
var NGINX = {
  name: "nginx",
  configFile: (name) => `/etc/nginx/conf.d/salticid-${name}.conf`,
  // The port is chosen before the body is read. With request buffering, nginx could finish reading a slow upload
  // after the process on that port has been stopped.
  proxyConfig: (settings, { ports }, marker) => serverBlock(
    settings,
    [
      "proxy_set_header Host $http_host;",
      "proxy_set_header X-Forwarded-For $proxy_add_x_forwarded_for;",
      "proxy_set_header X-Forwarded-Proto $scheme;",
      "proxy_set_header Upgrade $http_upgrade;",
      "proxy_set_header Connection $salticid_connection;",
      "proxy_http_version 1.1;"
    ],
    `open_file_cache off;
proxy_request_buffering off;
set $salticid_port ${ports[0]};
if (-f ${marker}) { set $salticid_port ${ports[1]}; }
set $salticid_connection close;
if ($http_upgrade) { set $salticid_connection upgrade; }
location / { proxy_pass http://127.0.0.1:$salticid_port; }`
  ),
  // With $realpath_root, PHP caches the files of each release apart, and a request stays in one release.
  siteConfig: (settings, { root, php }) => serverBlock(
    settings,
    [`index ${php ? "index.php " : ""}index.html;`],
    String.raw`root "${root}";
open_file_cache off;
location ~ /\.(?!well-known/) { return 404; }
location / { try_files $uri $uri/ ${php ? "/index.php$is_args$args" : "=404"}; }`,
    php && block(
      "location ~ \\.php$",
      "try_files $uri =404;",
      "include fastcgi_params;",
      "fastcgi_param SCRIPT_FILENAME $realpath_root$fastcgi_script_name;",
      "fastcgi_param DOCUMENT_ROOT $realpath_root;",
      `fastcgi_pass "unix:${php}";`
    )
  ),
  // nginx only warns of a name that two sites have, and then ignores one of them.
  checkScript: (h, { domains, listen }) => {
    const conflicts = (domains.length > 0 ? domains : [""]).map(
      (name) => `*${h.quote(`conflicting server name "${name.toLowerCase()}" on `)}*":${listen?.port ?? 80},"*`
    );
    return `output=$(nginx -t 2>&1) || { echo "$output"; exit 1; }
case $output in ${conflicts.join("|")}) echo "$output" | grep conflicting; echo 'Give each site its own domain or port.'; exit 1;; esac
nginx -T 2>/dev/null | grep -F "# configuration file $file:" >/dev/null ||
  { echo 'nginx.conf does not read it. Add this to its http block: include /etc/nginx/conf.d/*.conf;'; exit 1; }`;
  },
  // A reload only sends a signal, and succeeds even if nginx then cannot open a port. New workers are the proof.
  loadScript: `workers() { grep -ls "^PPid:[[:space:]]*$(systemctl show -p MainPID --value nginx)$" /proc/[0-9]*/status || true; }
before=$(workers)
systemctl reload-or-restart nginx || exit
for attempt in $(seq 100); do
  workers | grep -vxF "$before" >/dev/null && exit 0
  sleep 0.1
done
tail -n 3 /var/log/nginx/error.log; exit 1`
};
function serverBlock(settings, defaults, ...body) {
  const { listen: { address, port } = { address: void 0, port: 80 }, domains, extra, hasIpv6 } = settings;
  const isReplaced = (line) => new RegExp(`(?:^|;)\\s*${/^(?:proxy_set_header )?\S+/.exec(line)?.[0] ?? ""}\\s`, "im").test(extra);
  const lines = [
    `listen ${address === void 0 ? "" : `${address}:`}${port};`,
    address === void 0 && hasIpv6 && `listen [::]:${port};`,
    // A pattern for every name wins over the package's default site, and loses to a site that has the name.
    `server_name ${domains.join(" ") || '"" ~.'};`,
    ...["client_max_body_size 100m;", ...defaults].filter((line) => !isReplaced(line)),
    extra,
    ...body
  ];
  return `${CONFIG_HEADER}
${block("server", ...lines)}
`;
}
export {
  app,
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
  systemd,
  waitForHttp,
  waitForPort,
  writeEnv
};
