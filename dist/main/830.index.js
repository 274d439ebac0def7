"use strict";
exports.id = 830;
exports.ids = [830,494,311,294];
exports.modules = {

/***/ 2149:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  complete: () => (/* binding */ complete)
});

;// CONCATENATED MODULE: ./.build/src/run/names.js
/** The names that a project declares, for completion. Sequences count as tasks. */
function declaredNames({ declarations, hosts, groups, roles }, kind) {
    const { tasks, sequences, gateways } = declarations;
    if (kind === 'task')
        return [...tasks.values(), ...sequences.values()].map(({ name, options }) => ({
            name,
            description: options.description,
        }));
    const declared = { host: hosts, group: groups, role: roles, gateway: gateways }[kind];
    return [...declared.keys()].map((name) => ({ name, description: kind }));
}

// EXTERNAL MODULE: ./.build/src/run/tool.js
var tool = __webpack_require__(6731);
// EXTERNAL MODULE: ./.build/src/settings/parse.js
var parse = __webpack_require__(8614);
// EXTERNAL MODULE: ./.build/src/text/clip.js
var clip = __webpack_require__(4317);
// EXTERNAL MODULE: ./.build/src/cli/completion-scripts.js
var completion_scripts = __webpack_require__(6311);
// EXTERNAL MODULE: ./.build/src/cli/flags.js
var flags = __webpack_require__(765);
// EXTERNAL MODULE: ./.build/src/cli/init.js
var init = __webpack_require__(8494);
;// CONCATENATED MODULE: ./.build/src/cli/complete.js







const WANTS_FILES = 3;
const PLACES = ['host', 'group', 'role'];
const NAMES_OF_SETTING = {
    task: ['task'],
    hosts: PLACES,
    limit: PLACES,
    group: ['group'],
    role: ['role'],
    gateway: ['gateway'],
};
const PATH_PLACEHOLDER = /FILE|PATH|FOLDER|REPORT|GLOB|KEY/;
/** Prints what the last of `typed` could become, for the completion scripts. Resolves to the exit status. */
async function complete(typed) {
    // Bash and zsh pass words with their quotes.
    const words = typed.map((word) => word.replace(/["']/g, ''));
    const word = words.pop() ?? '';
    const joinedFlag = /^(--[\w-]+)=/.exec(word)?.[1];
    const line = (0,flags/* parseCommandLine */.Du)(words);
    const wanted = joinedFlag === undefined && word.startsWith('-')
        ? { words: flags/* LONG_FLAGS */.x1.map(flagCandidate) }
        : (valuesOf(joinedFlag ?? words.at(-1) ?? '') ?? wordsOf(line.mode));
    if (wanted === 'files')
        return WANTS_FILES;
    // A flag and its =, the earlier entries of a list, and the ! of a limit.
    const kept = /^(?:--[\w-]+=)?(?:.*,)?!?/.exec(word)?.[0] ?? '';
    const linesOf = (candidates) => candidates
        .filter(({ name }) => (kept + name).startsWith(word) && !/\s/.test(name))
        .map(({ name, description }) => `${kept}${name}${description ? `\t${(0,clip/* headline */.Pl)(description)}` : ''}\n`)
        .join('');
    if ('words' in wanted) {
        await new Promise((resolve) => process.stdout.on('error', resolve).write(linesOf(wanted.words), resolve));
        return 0;
    }
    const { settings } = (0,parse/* parseSettings */.P)(line.typed, process.env);
    return (0,tool.runTool)({ settings, problem: undefined }, ({ fleet, print }) => {
        print(linesOf(wanted.kinds.flatMap((kind) => declaredNames(fleet, kind))));
        return 0;
    });
}
function flagCandidate(name) {
    return { name, description: flags/* BY_FLAG */.TE.get(name)?.description.replace(/\.(?: .*|$)|`/g, '') };
}
/** What may follow a flag, or nothing if it takes no value. */
function valuesOf(flag) {
    if (flag === '--format')
        return oneOf(['text', 'json']);
    const setting = flags/* BY_FLAG */.TE.get(flag);
    if (!setting || setting.kind === 'switch')
        return undefined;
    const kinds = NAMES_OF_SETTING[setting.key];
    if (kinds)
        return { kinds };
    return PATH_PLACEHOLDER.test(setting.placeholder ?? '') ? 'files' : oneOf(setting.choices ?? []);
}
function wordsOf(mode) {
    if (mode === 'init')
        return { words: [...init.TEMPLATES].map(([name, description]) => ({ name, description })) };
    if (mode === 'completion')
        return oneOf([...completion_scripts.COMPLETION_SCRIPTS.keys()]);
    if (mode === 'show')
        return { kinds: [...PLACES, 'task'] };
    return mode === 'run' ? { kinds: ['task'] } : oneOf([]);
}
function oneOf(names) {
    return { words: names.map((name) => ({ name })) };
}


/***/ }),

/***/ 6311:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   COMPLETION_SCRIPTS: () => (/* binding */ COMPLETION_SCRIPTS),
/* harmony export */   completionScript: () => (/* binding */ completionScript)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4619);

// Each passes the words up to the cursor to `--complete`, which prints "name<tab>description" lines, or
// exits with 3 where a file's name belongs. So a saved script stays right when the flags change.
const BASH = `_salticid_ci() {
  local line=\${COMP_LINE:0:COMP_POINT} words name rest
  read -ra words <<<"$line"
  [[ $line == *[[:space:]] ]] && words+=('')
  # Bash replaces only what follows the last = or : of a word.
  local word=\${words[\${#words[@]}-1]//[\\"\\']/}
  local kept=\${word%"$2"}
  COMPREPLY=()
  while IFS=$'\\t' read -r name rest; do
    printf -v name %q "\${name#"$kept"}"
    COMPREPLY+=("\${name//\\\\,/,}")
  done < <("$1" --complete "\${words[@]:1}" 2>/dev/null </dev/null)
}
complete -o default -F _salticid_ci salticid-ci salticid
`;
const ZSH = `#compdef salticid-ci salticid
_salticid_ci() {
  local found line
  local -a names
  found=$("\${words[1]}" --complete "\${(@)words[2,CURRENT-1]}" "$PREFIX" 2>/dev/null </dev/null)
  if (( $? == 3 )); then
    compset -P '--*='
    _files
    return
  fi
  for line in \${(f)found}; do
    names+=("\${\${line//:/\\\\:}/$'\\t'/:}")
  done
  _describe name names
}
if [[ \${funcstack[1]} == _salticid* ]]; then
  _salticid_ci "$@"
else
  compdef _salticid_ci salticid-ci salticid
fi
`;
const FISH = `function __salticid_ci
    set -l words (commandline -opc)
    set -l word (commandline -ct)
    set -l program $words[1]
    set -e words[1]
    $program --complete $words "$word" 2>/dev/null </dev/null
    if test $status = 3
        __fish_complete_path "$word"
    end
end
complete -c salticid-ci -f -a '(__salticid_ci)'
complete -c salticid -f -a '(__salticid_ci)'
`;
const COMPLETION_SCRIPTS = new Map([
    ['bash', BASH],
    ['zsh', ZSH],
    ['fish', FISH],
]);
/** `--completion` */
function completionScript(shell) {
    const script = COMPLETION_SCRIPTS.get(shell ?? '');
    if (script === undefined)
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e('--completion takes bash, zsh or fish. Name your shell.');
    return script;
}


/***/ }),

/***/ 8494:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TEMPLATES: () => (/* binding */ TEMPLATES),
/* harmony export */   init: () => (/* binding */ init)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4619);
/* harmony import */ var _installation_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5211);
/* harmony import */ var _text_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7096);
/* harmony import */ var _text_matching_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7256);






/** By the names of their folders in recipes/templates/. */
const TEMPLATES = new Map([
    ['minimal', 'One task to fill in'],
    ['static', 'A static site'],
    ['node', 'A Node service under systemd'],
    ['compose', 'A Docker Compose project'],
    ['rails', 'A Rails application'],
]);
const RECIPE = 'salticid.config.ts';
const WORKFLOW = '.github/workflows/deploy.yml';
const FILES = [
    // A new recipe would be loaded in place of one with another extension.
    { source: RECIPE, path: RECIPE, twins: ['mts', 'js', 'mjs'].map((end) => RECIPE.replace(/ts$/, end)) },
    { source: 'deploy.yml', path: WORKFLOW, twins: [WORKFLOW.replace(/yml$/, 'yaml')] },
];
const NEXT_STEPS = `
Next:
  1. Put your hosts in the recipe, and preview a deploy:
       npx salticid-ci -g production --dry-run deploy
  2. Leave out --dry-run to deploy from this machine.
  3. To deploy from GitHub, give the workflow a key and the hosts' own keys:
       gh secret set DEPLOY_KEY < path/to/private-key
       npx salticid-ci --keyscan -g production | gh variable set KNOWN_HOSTS

For types in your editor: npm install --save-dev salticid-ci
`;
/** `--init`: writes those of a template's files that are missing, and returns what to tell the user. */
function init(template = 'minimal') {
    if (!TEMPLATES.has(template)) {
        const list = [...TEMPLATES].map(([name, description]) => `\n  ${name.padEnd(9)}${description}`).join('');
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`There is no template "${template}".${(0,_text_matching_js__WEBPACK_IMPORTED_MODULE_5__/* .didYouMean */ .au)(template, TEMPLATES.keys())} Name one of these:${list}`);
    }
    const files = FILES.map((file) => ({ ...file, existing: [file.path, ...file.twins].find(isTaken) }));
    if (files.every(({ existing }) => existing)) {
        const names = files.map(({ existing }) => existing).join(' and ');
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`${names} are already here, and --init overwrites nothing. Move them away to start again.`);
    }
    const lines = [];
    for (const { source, path, existing } of files) {
        if (existing === undefined)
            write(path, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,_installation_js__WEBPACK_IMPORTED_MODULE_3__/* .distPath */ .e)(`templates/${template}/${source}`)), lines);
        lines.push(existing === undefined ? `Wrote ${path}\n` : `Kept ${existing}, which was already here\n`);
    }
    if (isBelowRepositoryTop())
        lines.push('GitHub reads workflows only at the top of a repository: move .github there, and set its recipes input.\n');
    return lines.join('') + NEXT_STEPS;
}
/** A link that leads nowhere counts too. */
function isTaken(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path);
        return true;
    }
    catch {
        return false;
    }
}
function write(path, content, done) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, content, { flag: 'wx' });
    }
    catch (error) {
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`Cannot write ${path}: ${(0,_text_files_js__WEBPACK_IMPORTED_MODULE_4__/* .systemReason */ .uc)(error)}. Mend that, and run --init again.\n${done.join('')}`.trim());
    }
}
function isBelowRepositoryTop() {
    for (let folder = process.cwd(); folder !== (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder); folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder))
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.git')))
            return folder !== process.cwd();
    return false;
}


/***/ }),

/***/ 4592:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Av: () => (/* binding */ refusePassword),
/* harmony export */   RO: () => (/* binding */ isUserName),
/* harmony export */   is: () => (/* binding */ looksLikeAddress),
/* harmony export */   or: () => (/* binding */ parseAddress)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4619);
/* harmony import */ var _text_host_list_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8238);
/* harmony import */ var _text_port_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5740);



const HOST_NAME = /^[\p{L}\p{N}_][\p{L}\p{N}_.-]{0,252}$/u;
const USER_NAME = /^[^\s:\p{Cc}-][^\s:\p{Cc}]*$/u;
/** Reads `host`, `user@host:port`, `[::1]:22`, `::1` and `ssh://…`. */
function parseAddress(text, { label, location }) {
    refusePassword(text, { label, location });
    const bare = text.trim().replace(/^ssh:\/\/(.*?)\/?$/i, '$1');
    const at = bare.lastIndexOf('@');
    const user = at < 0 ? undefined : bare.slice(0, at);
    const place = bare.slice(at + 1);
    const [, bracketed, plain, port] = /^(?:\[(.+)\]|([^:]+))(?::(\d{1,5}))?$/.exec(place) ?? [];
    const host = (0,_text_host_list_js__WEBPACK_IMPORTED_MODULE_1__/* .isIPv6 */ .w7)(place) ? place : (bracketed ?? plain ?? '');
    const isValid = (HOST_NAME.test(host) || (0,_text_host_list_js__WEBPACK_IMPORTED_MODULE_1__/* .isIPv6 */ .w7)(host)) &&
        (user === undefined || USER_NAME.test(user)) &&
        (port === undefined || (0,_text_port_js__WEBPACK_IMPORTED_MODULE_2__/* .isPort */ .s)(Number(port)));
    if (isValid)
        return { host, user, port: port === undefined ? undefined : Number(port) };
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`"${text}" in ${label} is not an address. Write it as host, user@host:port or [::1]:22.`, location);
}
/** Whether `text` may be sent to a server as the name of an account. */
function isUserName(text) {
    return USER_NAME.test(text);
}
/** Comes before any error that would repeat the text. */
function refusePassword(text, { label, location }) {
    if (!/:.*@/.test(text.replace(/^\s*\w+:\/\//, '')))
        return;
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`An address in ${label} holds a password. Move it to the password setting or option.`, location);
}
/** In a recipe, a bare word must have been declared: a typo should not become a name to look up. */
function looksLikeAddress(text) {
    return /[@.:]/.test(text) || text === 'localhost';
}


/***/ }),

/***/ 5914:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GK: () => (/* binding */ expandHosts),
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   cr: () => (/* binding */ undeclared)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4619);
/* harmony import */ var _text_matching_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7256);
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3225);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4592);
/* harmony import */ var _ranges_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1752);





function entriesOf(given) {
    return [given ?? []].flat().map((entry) => (typeof entry === 'string' ? { name: entry } : entry));
}
/** A host's name counts before a group's or a role's, and those before an address. */
function expandHosts(entries, origin, names) {
    const { declared } = names;
    const hostsOf = (entry) => {
        const isHost = declared.has(entry.name) && (entry.kind ?? 'host') === 'host';
        const members = isHost ? [entry.name] : names.membersOf(entry);
        if (members)
            return members;
        return (0,_ranges_js__WEBPACK_IMPORTED_MODULE_3__/* .expandRanges */ .h)(entry.name, origin).flatMap((name) => {
            if (declared.has(name))
                return [name];
            if (name.includes('*'))
                return matching(name, [...declared.keys()], origin);
            if (!names.mayBeAddress(entry.name))
                throw undeclared('host', name, origin, (0,_text_matching_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(name, [...declared.keys(), ...names.otherNames]));
            (0,_address_js__WEBPACK_IMPORTED_MODULE_2__/* .parseAddress */ .or)(name, origin);
            return [name];
        });
    };
    // Before any error that would repeat a part of the list.
    for (const { name } of entries)
        if (!declared.has(name))
            (0,_address_js__WEBPACK_IMPORTED_MODULE_2__/* .refusePassword */ .Av)(name, origin);
    const hosts = new Set();
    for (const entry of entries) {
        for (const name of hostsOf(entry))
            hosts.add(name);
        (0,_ranges_js__WEBPACK_IMPORTED_MODULE_3__/* .checkHostCount */ .w)(hosts.size, origin);
    }
    return hosts;
}
function undeclared(kind, name, { label, location }, guess) {
    return new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`The ${kind} "${name}" in ${label} is not declared.${guess || ` Declare it: ${kind}('${name}').`}`, location);
}
function matching(pattern, declared, { label, location }) {
    const form = (0,_text_matching_js__WEBPACK_IMPORTED_MODULE_1__/* .wildcard */ .XQ)(pattern);
    const matches = declared.filter((name) => form.test(name));
    if (matches.length > 0)
        return matches;
    const advice = declared.length > 0
        ? `Choose among ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .listOf */ .c3)(declared)}.`
        : 'Declare hosts in the recipe, or give addresses.';
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`"${pattern}" in ${label} matches no declared host. ${advice}`, location);
}


/***/ }),

/***/ 1752:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ expandRanges),
/* harmony export */   w: () => (/* binding */ checkHostCount)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4619);
/* harmony import */ var _text_host_list_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8238);
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3225);



const MOST_HOSTS = 10_000;
const LONGEST_PATTERN = 1000;
/** `web[01-03]` is web01, web02 and web03. Also `web[1,4-6]`, `db-[a-c]`, and Ansible's `web[01:09:2]`. */
function expandRanges(text, origin) {
    const range = text.length > LONGEST_PATTERN ? null : _text_host_list_js__WEBPACK_IMPORTED_MODULE_1__/* .RANGE */ .AY.exec(text);
    if (!range)
        return [text];
    const before = text.slice(0, range.index);
    const endings = expandRanges(text.slice(range.index + range[0].length), origin);
    const values = [];
    for (const span of range[0].slice(1, -1).split(',')) {
        values.push(...spanValues(span.trim(), text, origin));
        checkHostCount(values.length * endings.length, origin);
    }
    return values.flatMap((value) => endings.map((ending) => before + value + ending));
}
function checkHostCount(count, { label, location }) {
    if (count <= MOST_HOSTS)
        return;
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`There are over ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(MOST_HOSTS, 'host')} in ${label}. Split them between several runs.`, location);
}
function spanValues(span, text, origin) {
    const refuse = (problem) => {
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`The range in "${text}" in ${origin.label} ${problem}`, origin.location);
    };
    const [first = '', last = first, stride = '1'] = span.split(/[-:]/);
    const isNumber = /^\d/.test(first);
    const rank = (end) => (isNumber ? Number(end) : end.charCodeAt(0));
    const [start, step] = [rank(first), Number(stride)];
    if (rank(last) < start)
        refuse('runs backwards. Put the lower end first.');
    if (step === 0)
        refuse('has a step of 0. Make it 1 or more.');
    if (!isNumber && first < 'a' !== last < 'a')
        refuse('mixes capitals and small letters. Use one kind.');
    if (!Number.isSafeInteger(start))
        refuse('has too large a number. Put its fixed digits before the bracket.');
    const length = Math.floor((rank(last) - start) / step) + 1;
    checkHostCount(length, origin);
    return Array.from({ length }, (_, index) => start + index * step).map((value) => isNumber ? String(value).padStart(first.length, '0') : String.fromCharCode(value));
}


/***/ }),

/***/ 2580:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ RunControl)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8474);
/* harmony import */ var _errors_cancellation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(892);
/* harmony import */ var _events_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9627);



/** The ways in which a run is ended from outside its tasks. */
class RunControl {
    #cancel = new AbortController();
    #abandon = new AbortController();
    #fault;
    #cancelledByUser = false;
    constructor() {
        (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, this.cancelled);
    }
    /** Commands are to be stopped, and no more started. */
    get cancelled() {
        return this.#cancel.signal;
    }
    /** The reports are to be written now, without waiting for anything. */
    get abandoned() {
        return this.#abandon.signal;
    }
    /** The first error that belongs to no host. It fails the run, and later tasks are skipped. */
    get fault() {
        return this.#fault;
    }
    /** False when it was a fault that stopped the run. */
    get cancelledByUser() {
        return this.#cancelledByUser;
    }
    cancel() {
        this.#cancelledByUser = true;
        this.#cancel.abort(new _errors_cancellation_js__WEBPACK_IMPORTED_MODULE_1__/* .CancelledError */ .cc());
    }
    abandon() {
        this.#cancel.abort(new _errors_cancellation_js__WEBPACK_IMPORTED_MODULE_1__/* .CancelledError */ .cc());
        this.#abandon.abort(new _errors_cancellation_js__WEBPACK_IMPORTED_MODULE_1__/* .CancelledError */ .cc());
    }
    fail(error, kind) {
        this.#fault ??= (0,_events_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .failureOf */ .g5)(error, kind);
    }
}


/***/ }),

/***/ 1899:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ openOutlets)
/* harmony export */ });
/* harmony import */ var node_tty__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7066);
/* harmony import */ var _report_log_colours_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(330);
/* harmony import */ var _terminal_foreground_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5155);
/* harmony import */ var _text_surroundings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7088);




/** This process's stdout and stderr, with a board and a prompter if a person is there. Only then is their code loaded. */
async function openOutlets(wishes) {
    const [out, err] = [directWriter(process.stdout), directWriter(process.stderr)];
    const colours = (0,_report_log_colours_js__WEBPACK_IMPORTED_MODULE_1__/* .wantsColours */ .rZ)((0,node_tty__WEBPACK_IMPORTED_MODULE_0__.isatty)(1) && !(0,_text_surroundings_js__WEBPACK_IMPORTED_MODULE_3__/* .isCi */ .Xt)());
    const mayAsk = (0,node_tty__WEBPACK_IMPORTED_MODULE_0__.isatty)(0) && ((0,node_tty__WEBPACK_IMPORTED_MODULE_0__.isatty)(1) || (0,node_tty__WEBPACK_IMPORTED_MODULE_0__.isatty)(2));
    const wantsBoard = wishes.wantsBoard && (0,node_tty__WEBPACK_IMPORTED_MODULE_0__.isatty)(1) && process.env.TERM !== 'dumb';
    if (!(mayAsk || wantsBoard) || (0,_text_surroundings_js__WEBPACK_IMPORTED_MODULE_3__/* .isCi */ .Xt)() || !(0,_terminal_foreground_js__WEBPACK_IMPORTED_MODULE_2__/* .isInForeground */ .f)())
        return { out, err, colours, dismissQuestions: () => undefined, close: () => undefined };
    const { openTerminal } = await __webpack_require__.e(/* import() */ 825).then(__webpack_require__.bind(__webpack_require__, 825));
    return openTerminal({ ...wishes, out, err, colours, mayAsk, wantsBoard });
}
function directWriter(stream) {
    // A slow reader then holds the run back rather than filling memory, and no line is lost at exit.
    stream._handle?.setBlocking?.(true);
    // A reader that has gone is no reason to break off a deploy.
    stream.on('error', () => undefined);
    return stream.write.bind(stream);
}


/***/ }),

/***/ 5459:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ RecipeGuard)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4619);
/* harmony import */ var _events_line_buffer_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8170);
/* harmony import */ var _host_perform_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2053);



const LONGEST_WIND_DOWN_MS = 1000;
/** Takes over what a recipe can do to the process: end it, crash it, stall it, or print past the masker. */
class RecipeGuard {
    control;
    bus;
    #undos = [];
    #consoleOutsideTasks;
    #onIdle;
    constructor(control, bus) {
        this.control = control;
        this.bus = bus;
        this.#consoleOutsideTasks = new _events_line_buffer_js__WEBPACK_IMPORTED_MODULE_1__/* .LineBuffer */ .F(bus.masker, bus.note.bind(bus, 'info'));
        this.#onIdle = () => {
            control.fail(new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e('The recipe awaits a promise that can never settle. Resolve or reject it.'), 'recipe');
            control.abandon();
        };
        this.#listen('beforeExit', () => {
            this.#onIdle();
        });
        this.#listen('uncaughtException', this.#escaped);
        this.#listen('unhandledRejection', this.#escaped);
        this.#refuseExit();
        this.#divert(process.stdout);
        this.#divert(process.stderr);
    }
    /** Before a pass, gives work that a task forgot to await a moment in which to show itself. */
    async windDown(passing) {
        if (passing && !(await this.#becomesIdle()) && !this.control.fault) {
            this.bus.note('warning', 'The recipe still has a timer or other work pending, which is dropped. Check it for a missing await.');
        }
        this.#consoleOutsideTasks.end();
    }
    release() {
        for (const undo of this.#undos)
            undo();
    }
    /** An error that escapes a task fails its host. One that belongs to no task fails the run. */
    #escaped = (error) => {
        const task = (0,_host_perform_js__WEBPACK_IMPORTED_MODULE_2__/* .currentActivity */ .T)();
        if (task)
            task.fail(error);
        else
            this.control.fail(error, 'recipe');
    };
    #becomesIdle() {
        return new Promise((resolve) => {
            setTimeout(resolve, LONGEST_WIND_DOWN_MS, false).unref();
            this.#onIdle = () => {
                resolve(true);
            };
        });
    }
    #listen(event, listener) {
        process.on(event, listener);
        this.#undos.push(() => process.off(event, listener));
    }
    #refuseExit() {
        const exit = process.exit.bind(process);
        this.#undos.push(() => (process.exit = exit));
        process.exit = () => {
            const error = new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e('The recipe called process.exit(). Return to end a task, or throw an Error to fail it.');
            this.#escaped(error);
            throw error;
        };
    }
    /** Sends `console.log` through the masker, and into the log of the host that it is about. */
    #divert(stream) {
        const write = stream.write.bind(stream);
        this.#undos.push(() => (stream.write = write));
        stream.write = (data, ...rest) => {
            ((0,_host_perform_js__WEBPACK_IMPORTED_MODULE_2__/* .currentActivity */ .T)()?.console ?? this.#consoleOutsideTasks).write(Buffer.from(data));
            const done = rest.find((argument) => typeof argument === 'function');
            if (done)
                process.nextTick(done);
            return true;
        };
    }
}


/***/ }),

/***/ 6731:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runTool: () => (/* binding */ runTool)
/* harmony export */ });
/* harmony import */ var _errors_cancellation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(892);
/* harmony import */ var _events_bus_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3959);
/* harmony import */ var _events_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9627);
/* harmony import */ var _events_masker_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6602);
/* harmony import */ var _recipe_declarations_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1881);
/* harmony import */ var _report_failures_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(2327);
/* harmony import */ var _report_log_index_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1967);
/* harmony import */ var _rollout_control_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2580);
/* harmony import */ var _clean_ups_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(8095);
/* harmony import */ var _outlets_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1899);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8802);
/* harmony import */ var _recipe_guard_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5459);












/** Loads the project for a mode that is not a run, such as `--list`. Resolves to the exit status. */
async function runTool({ settings, problem }, tool) {
    const [masker, control] = [new _events_masker_js__WEBPACK_IMPORTED_MODULE_3__/* .Masker */ .G(), new _rollout_control_js__WEBPACK_IMPORTED_MODULE_6__/* .RunControl */ .j()];
    const { out, err, prompter, dismissQuestions, close } = await (0,_outlets_js__WEBPACK_IMPORTED_MODULE_7__/* .openOutlets */ .L)({
        wantsBoard: false,
        onSecret: masker.add.bind(masker),
        onCancelKey: control.cancel.bind(control),
    });
    (0,_errors_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .onAbort */ .u7)(control.cancelled, dismissQuestions);
    const bus = new _events_bus_js__WEBPACK_IMPORTED_MODULE_1__/* .EventBus */ .l(masker, (0,_report_log_index_js__WEBPACK_IMPORTED_MODULE_5__/* .createLog */ .h)({ ...settings, log: 'stream' }, { out: err, err }));
    (0,_project_js__WEBPACK_IMPORTED_MODULE_8__/* .maskSettings */ .AR)(settings, masker);
    const guard = new _recipe_guard_js__WEBPACK_IMPORTED_MODULE_9__/* .RecipeGuard */ .y(control, bus);
    const cleanUps = new _clean_ups_js__WEBPACK_IMPORTED_MODULE_10__/* .CleanUps */ .A();
    try {
        if (problem)
            throw problem;
        return await (0,_recipe_declarations_js__WEBPACK_IMPORTED_MODULE_4__/* .withDeclarations */ .mO)(masker.add.bind(masker), async (declarations) => {
            const { fleet } = await (0,_project_js__WEBPACK_IMPORTED_MODULE_8__/* .loadProject */ .gi)(declarations, settings, masker, control.cancelled);
            if (control.fault)
                throw new Error();
            const print = (text) => {
                out(masker.clean(text));
            };
            const atEnd = cleanUps.add;
            const status = tool({ settings, bus, fleet, print, unmasked: { out, err }, prompter, atEnd });
            return (0,_errors_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessAborted */ .Wh)(Promise.resolve(status), control.cancelled);
        });
    }
    catch (error) {
        if (control.cancelledByUser)
            return 130;
        const failure = control.fault ?? (0,_events_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .failureOf */ .g5)(error, 'internal');
        err(`salticid: ${masker.clean((0,_report_failures_js__WEBPACK_IMPORTED_MODULE_11__/* .failureText */ .kY)(failure))}\n`);
        return failure.kind === 'usage' || failure.kind === 'recipe' ? 2 : 1;
    }
    finally {
        await cleanUps.run();
        guard.release();
        close();
    }
}


/***/ }),

/***/ 5155:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ isInForeground)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);


/** False for a shell's background job, which the system stops if it touches the keyboard. */
function isInForeground() {
    if (process.platform === 'win32')
        return true;
    try {
        const [own, terminals = 0] = processGroups().map(Number);
        // Without a controlling terminal there are no jobs, as under `su -c`.
        return terminals <= 0 || own === terminals;
    }
    catch {
        return false;
    }
}
/** This process's group, and the one that has its terminal. */
function processGroups() {
    if (process.platform === 'linux') {
        const stat = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)('/proc/self/stat', 'utf8');
        const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
        return [fields[2], fields[5]];
    }
    const args = ['-o', 'pgid=', '-o', 'tpgid=', '-p', String(process.pid)];
    return (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFileSync)('ps', args, { encoding: 'utf8', stdio: 'pipe' }).trim().split(/\s+/);
}


/***/ })

};
;