"use strict";
exports.id = 3921;
exports.ids = [3921,429,9397];
exports.modules = {

/***/ 53921:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  complete: () => (/* binding */ complete)
});

;// CONCATENATED MODULE: ./.build/release/src/run/modes/declared-names.js
/** Returns the declared names of one kind, for shell completion. Sequences count as tasks. */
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

// EXTERNAL MODULE: ./.build/release/src/run/modes/run-mode.js
var run_mode = __webpack_require__(9397);
// EXTERNAL MODULE: ./.build/release/src/settings/help.js
var help = __webpack_require__(28652);
// EXTERNAL MODULE: ./.build/release/src/settings/parse.js
var parse = __webpack_require__(70944);
// EXTERNAL MODULE: ./.build/release/src/text/truncate.js
var truncate = __webpack_require__(98219);
// EXTERNAL MODULE: ./.build/release/src/cli/completion-scripts.js
var completion_scripts = __webpack_require__(80429);
// EXTERNAL MODULE: ./.build/release/src/cli/flags.js
var flags = __webpack_require__(77675);
// EXTERNAL MODULE: ./.build/release/src/cli/init.js
var init = __webpack_require__(80848);
;// CONCATENATED MODULE: ./.build/release/src/cli/complete.js








const COMPLETE_FILES_STATUS = 3;
const HOST_SELECTOR_KINDS = ['host', 'group', 'role'];
const NAME_KINDS_BY_SETTING = {
    task: ['task'],
    hosts: HOST_SELECTOR_KINDS,
    limit: HOST_SELECTOR_KINDS,
    group: ['group'],
    role: ['role'],
    gateway: ['gateway'],
};
const PATH_PLACEHOLDER = /FILE|PATH|FOLDER|REPORT|GLOB|KEY/;
/** Prints the completions of the last word in `typed`. Resolves to the exit status. */
async function complete(typed) {
    // Bash and zsh pass words with their quotes.
    const words = typed.map((word) => word.replace(/["']/g, ''));
    const word = words.pop() ?? '';
    const joinedFlag = /^(--[\w-]+)=/.exec(word)?.[1];
    const line = (0,flags/* parseCommandLine */.Du)(words);
    const source = joinedFlag === undefined && word.startsWith('-')
        ? { words: flags/* LONG_FLAGS */.x1.map(flagCandidate) }
        : (flagValueCompletions(joinedFlag ?? words.at(-1) ?? '') ?? (await positionalCompletions(line.mode)));
    if (source === 'files')
        return COMPLETE_FILES_STATUS;
    // The part of the word that is not completed: `--flag=`, earlier entries of a list, and the `!` of a limit.
    const prefix = /^(?:--[\w-]+=)?(?:.*,)?!?/.exec(word)?.[0] ?? '';
    const linesOf = (candidates) => candidates
        .filter(({ name }) => (prefix + name).startsWith(word) && !/\s/.test(name))
        .map(({ name, description }) => `${prefix}${name}${description ? `\t${(0,truncate/* oneLineSummary */.RP)(description)}` : ''}\n`)
        .join('');
    if ('words' in source) {
        await new Promise((resolve) => process.stdout.on('error', resolve).write(linesOf(source.words), resolve));
        return 0;
    }
    const { settings } = (0,parse/* parseSettings */.P)(line.typed, process.env);
    return (0,run_mode.runMode)({ settings, problem: undefined }, ({ fleet, print }) => {
        print(linesOf(source.kinds.flatMap((kind) => declaredNames(fleet, kind))));
        return 0;
    });
}
function flagCandidate(name) {
    const setting = flags/* SETTINGS_BY_FLAG */.l5.get(name);
    return { name, description: setting && (0,help/* describeSetting */.w5)(setting).replace(/\.(?: .*|$)/, '') };
}
/** Returns the completions for a flag's value, or `undefined` if the flag takes no value. */
function flagValueCompletions(flag) {
    if (flag === '--format')
        return oneOf(['text', 'json']);
    const setting = flags/* SETTINGS_BY_FLAG */.l5.get(flag);
    if (!setting || setting.kind === 'switch')
        return undefined;
    const kinds = NAME_KINDS_BY_SETTING[setting.key];
    if (kinds)
        return { kinds };
    return PATH_PLACEHOLDER.test(setting.placeholder ?? '') ? 'files' : oneOf(setting.choices ?? []);
}
async function positionalCompletions(mode) {
    if (mode === 'init') {
        const { TEMPLATES } = await (0,init.loadTemplates)();
        return { words: [...TEMPLATES].map(([name, description]) => ({ name, description })) };
    }
    if (mode === 'completion')
        return oneOf([...completion_scripts.COMPLETION_SCRIPTS.keys()]);
    if (mode === 'show')
        return { kinds: [...HOST_SELECTOR_KINDS, 'task'] };
    return mode === 'run' ? { kinds: ['task'] } : oneOf([]);
}
function oneOf(names) {
    return { words: names.map((name) => ({ name })) };
}


/***/ }),

/***/ 80429:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   COMPLETION_SCRIPTS: () => (/* binding */ COMPLETION_SCRIPTS),
/* harmony export */   completionScript: () => (/* binding */ completionScript)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92969);

// Each script passes the words up to the cursor to `--complete`. That prints "name<tab>description" lines, or
// exits with 3 if a file name is expected. So a saved script keeps working when the flags change.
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
/** `--completion`: returns the completion script for a shell. */
function completionScript(shell) {
    const script = COMPLETION_SCRIPTS.get(shell ?? '');
    if (script === undefined)
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e('--completion takes bash, zsh or fish. Name your shell.');
    return script;
}


/***/ }),

/***/ 80848:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   init: () => (/* binding */ init),
/* harmony export */   loadTemplates: () => (/* binding */ loadTemplates)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92969);
/* harmony import */ var _fs_local_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77423);
/* harmony import */ var _installation_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50345);
/* harmony import */ var _text_matching_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81138);
/* harmony import */ var _text_system_error_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(25719);







function loadTemplates() {
    return (0,_installation_js__WEBPACK_IMPORTED_MODULE_4__/* .importFromDist */ .k3)('recipes/init.js');
}
/** `--init`: writes the template's files that do not exist yet, and returns the message for the user. */
async function init(given) {
    const { TEMPLATES, NEXT_STEPS, defaultTemplate, filesOf } = await loadTemplates();
    const { name: template, note } = given === undefined ? defaultTemplate() : { name: given, note: '' };
    if (!TEMPLATES.has(template)) {
        const list = [...TEMPLATES].map(([name, description]) => `\n  ${name.padEnd(9)}${description}`).join('');
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`There is no template "${template}".${(0,_text_matching_js__WEBPACK_IMPORTED_MODULE_5__/* .didYouMean */ .au)(template, TEMPLATES.keys())} Name one of these:${list}`);
    }
    const files = filesOf(template).map((file) => ({
        ...file,
        existing: [file.path, ...file.alternatives].find(pathExists),
    }));
    if (files.every(({ existing }) => existing)) {
        const names = files.map(({ existing }) => existing).join(' and ');
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`${names} are already here, and --init overwrites nothing. Move them away to start again.`);
    }
    const lines = [note];
    for (const { path, content, existing } of files) {
        if (existing === undefined)
            write(path, await content(), lines);
        lines.push(existing === undefined ? `Wrote ${path}\n` : `Kept ${existing}, which was already here\n`);
    }
    const root = (0,_fs_local_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .findCheckoutRoot */ .wu)(process.cwd());
    if (root !== undefined && root !== process.cwd())
        lines.push('GitHub reads workflows only at the top of a repository: move .github there, and set its recipes input.\n');
    return lines.join('') + NEXT_STEPS;
}
/** Whether anything exists at `path`, including a broken symbolic link. */
function pathExists(path) {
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
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`Cannot write ${path}: ${(0,_text_system_error_js__WEBPACK_IMPORTED_MODULE_6__/* .describeSystemError */ .Z)(error)}. Mend that, and run --init again.\n${done.join('')}`.trim());
    }
}


/***/ }),

/***/ 9397:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runMode: () => (/* binding */ runMode)
/* harmony export */ });
/* harmony import */ var _async_abort_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(12960);
/* harmony import */ var _events_event_bus_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80256);
/* harmony import */ var _events_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52121);
/* harmony import */ var _events_masker_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55477);
/* harmony import */ var _recipe_declarations_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13107);
/* harmony import */ var _report_failures_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(46573);
/* harmony import */ var _report_log_create_log_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62008);
/* harmony import */ var _rollout_run_control_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5394);
/* harmony import */ var _cleanup_stack_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(16374);
/* harmony import */ var _process_process_io_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(41869);
/* harmony import */ var _process_recipe_guard_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(63845);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(11005);












/** Loads the project and calls a mode that runs no tasks, such as `--list`. Resolves to the exit status. */
async function runMode({ settings, problem }, mode) {
    const [masker, control] = [new _events_masker_js__WEBPACK_IMPORTED_MODULE_2__/* .Masker */ .G(), new _rollout_run_control_js__WEBPACK_IMPORTED_MODULE_5__/* .RunControl */ .j()];
    const { out, err, prompter, dismissQuestions, close } = await (0,_process_process_io_js__WEBPACK_IMPORTED_MODULE_6__/* .openProcessIO */ .u)({
        showBoard: false,
        onSecret: masker.add.bind(masker),
        onCancelKey: control.cancel.bind(control),
    });
    (0,_async_abort_js__WEBPACK_IMPORTED_MODULE_9__/* .onAbort */ .u)(control.cancelled, dismissQuestions);
    const bus = new _events_event_bus_js__WEBPACK_IMPORTED_MODULE_0__/* .EventBus */ .l(masker, (0,_report_log_create_log_js__WEBPACK_IMPORTED_MODULE_4__/* .createLog */ .h)({ ...settings, log: 'stream' }, { out: err, err }));
    (0,_project_js__WEBPACK_IMPORTED_MODULE_8__/* .maskSettings */ .AR)(settings, masker);
    const guard = new _process_recipe_guard_js__WEBPACK_IMPORTED_MODULE_7__/* .RecipeGuard */ .y(control, bus);
    const cleanUps = new _cleanup_stack_js__WEBPACK_IMPORTED_MODULE_10__/* .CleanupStack */ .z();
    try {
        if (problem)
            throw problem;
        return await (0,_recipe_declarations_js__WEBPACK_IMPORTED_MODULE_3__/* .withDeclarations */ .mO)(masker.add.bind(masker), async (declarations) => {
            const { fleet } = await (0,_project_js__WEBPACK_IMPORTED_MODULE_8__/* .loadProject */ .gi)(declarations, settings, masker, control.cancelled);
            if (control.runError)
                throw new Error();
            const print = (text) => {
                out(masker.clean(text));
            };
            const atEnd = cleanUps.add;
            const status = mode({ settings, bus, fleet, print, unmasked: { out, err }, prompter, atEnd });
            return (0,_async_abort_js__WEBPACK_IMPORTED_MODULE_9__/* .raceWithAbort */ .k)(Promise.resolve(status), control.cancelled);
        });
    }
    catch (error) {
        if (control.cancelledByUser)
            return 130;
        const failure = control.runError ?? (0,_events_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .toFailure */ .w2)(error, 'internal');
        err(`salticid: ${masker.clean((0,_report_failures_js__WEBPACK_IMPORTED_MODULE_11__/* .failureText */ .kY)(failure))}\n`);
        return failure.kind === 'usage' || failure.kind === 'recipe' ? 2 : 1;
    }
    finally {
        await cleanUps.run();
        guard.release();
        close();
    }
}


/***/ })

};
;