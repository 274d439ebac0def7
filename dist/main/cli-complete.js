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
// EXTERNAL MODULE: ./.build/release/src/settings/parse.js
var parse = __webpack_require__(70944);
// EXTERNAL MODULE: ./.build/release/src/text/truncate.js
var truncate = __webpack_require__(98219);
// EXTERNAL MODULE: ./.build/release/src/cli/completion-scripts.js
var completion_scripts = __webpack_require__(80429);
// EXTERNAL MODULE: ./.build/release/src/cli/flags.js
var flags = __webpack_require__(77675);
// EXTERNAL MODULE: ./.build/release/src/cli/init.js + 1 modules
var init = __webpack_require__(70969);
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
        : (flagValueCompletions(joinedFlag ?? words.at(-1) ?? '') ?? positionalCompletions(line.mode));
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
    return { name, description: flags/* SETTINGS_BY_FLAG */.l5.get(name)?.description.replace(/\.(?: .*|$)|`/g, '') };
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
function positionalCompletions(mode) {
    if (mode === 'init')
        return { words: [...init.TEMPLATES].map(([name, description]) => ({ name, description })) };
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

/***/ 70969:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  TEMPLATES: () => (/* binding */ TEMPLATES),
  init: () => (/* binding */ init)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/release/src/errors/usage-error.js
var usage_error = __webpack_require__(92969);
// EXTERNAL MODULE: ./.build/release/src/installation.js
var installation = __webpack_require__(50345);
// EXTERNAL MODULE: ./.build/release/src/text/matching.js
var matching = __webpack_require__(81138);
// EXTERNAL MODULE: ./.build/release/src/text/system-error.js
var system_error = __webpack_require__(25719);
// EXTERNAL MODULE: ./.build/release/src/options/check-options.js
var check_options = __webpack_require__(34095);
;// CONCATENATED MODULE: ./.build/release/src/cli/preview-project.js
// Finds out how the project in the current folder runs, for `--init preview`.



const COMPOSE_FILES = ['compose.yaml', 'compose.yml', 'docker-compose.yml', 'docker-compose.yaml'];
const USUAL_PORT = 3000;
const NODE_OPTIONS = `source: '.',
  exclude: ['/node_modules', '/.github', '.env*'],
  node: '24',
  user: 'app',
  prepare: (h) => h.$\`npm ci && npm run build --if-present\`,
  start: 'npm start',`;
function findComposeFile() {
    return COMPOSE_FILES.find((file) => (0,external_node_fs_.existsSync)(file));
}
/** Puts the options for this project into the template's recipe. */
async function fitPreviewRecipe(recipe) {
    const options = await projectOptions();
    return recipe.replace(/compose: .*/, () => options);
}
async function projectOptions() {
    const composeFile = findComposeFile();
    if (composeFile !== undefined) {
        const { service, port } = (await findWebService((0,external_node_fs_.readFileSync)(composeFile, 'utf8'))) ?? {};
        if (service === undefined)
            throw new usage_error/* UsageError */.e(`No service was found in ${composeFile}. Check it with: docker compose config`);
        return `// The service that answers requests, and its port inside the container.\n  compose: { service: '${service}', port: ${port} },`;
    }
    if ((0,external_node_fs_.existsSync)('Dockerfile')) {
        const port = /^\s*EXPOSE\s+(\d+)/im.exec((0,external_node_fs_.readFileSync)('Dockerfile', 'utf8'))?.[1] ?? USUAL_PORT;
        return `// The port is the one that the image listens on.\n  container: { build: '.', port: ${port} },`;
    }
    if ((0,external_node_fs_.existsSync)('package.json'))
        return NODE_OPTIONS;
    throw new usage_error/* UsageError */.e('This folder has no Compose file, Dockerfile or package.json. Start from another template, and add previews as docs/guides/previews.md shows.');
}
/** A guess for the user to check: a service with a port, and preferably one that the project builds. */
async function findWebService(text) {
    const { parseDocument } = await __webpack_require__.e(/* import() */ 8815).then(__webpack_require__.t.bind(__webpack_require__, 38815, 19));
    const document = parseDocument(text, { merge: true });
    const project = document.errors.length > 0 ? undefined : document.toJS();
    const services = Object.entries((0,check_options/* isRecord */.u4)(project) && (0,check_options/* isRecord */.u4)(project.services) ? project.services : {});
    const candidates = services.flatMap(([service, settings]) => {
        if (!(0,check_options/* isRecord */.u4)(settings) || !/^[\w.-]+$/.test(service))
            return [];
        const [first] = [settings.ports ?? [], settings.expose ?? []].flat();
        const port = Number(/(\d+)\}?(?:\/tcp)?$/.exec(String((0,check_options/* isRecord */.u4)(first) ? first.target : first))?.[1]);
        return { service, port: port || USUAL_PORT, score: (settings.build ? 2 : 0) + (port ? 1 : 0) };
    });
    return candidates.sort((a, b) => b.score - a.score)[0];
}

;// CONCATENATED MODULE: ./.build/release/src/cli/init.js







/** The description of each template, by the name of its folder in recipes/templates/. */
const TEMPLATES = new Map([
    ['minimal', 'One task to fill in'],
    ['static', 'A static site, with its web server'],
    ['node', 'A Node service under systemd'],
    ['python', 'Django, or another Python service, under Gunicorn'],
    ['php', 'Laravel, or another PHP site, under PHP-FPM'],
    ['compose', 'A Docker Compose project'],
    ['rails', 'A Rails application'],
    ['preview', 'Production, and a site for each pull request'],
]);
const RECIPE = 'salticid.config.ts';
const NEXT_STEPS = `
Next:
  1. Put your hosts in the recipe, and preview a deploy:
       npx salticid-ci -g production --dry-run deploy
  2. Leave out --dry-run to deploy from this machine.
  3. To deploy from GitHub, give the workflow a key and the hosts' own keys:
       gh secret set DEPLOY_KEY < path/to/private-key
       npx salticid-ci --keyscan -g production | gh variable set KNOWN_HOSTS

salticid/action@v1 is not published yet. Do not use that name: whoever holds it would get your key.
Push a copy of salticid-ci to your own account, and name it in the workflow:
  uses: YOUR_ACCOUNT/YOUR_COPY@main

The npm package is not published either. Before you use npx, install it from your clone, which also gives
your editor the types:
  npm install --save-dev git+file:///path/to/your/clone
`;
/** `--init`: writes the template's files that do not exist yet, and returns the message for the user. */
async function init(given) {
    const composeFile = given === undefined ? findComposeFile() : undefined;
    const template = given ?? (composeFile === undefined ? 'minimal' : 'compose');
    if (!TEMPLATES.has(template)) {
        const list = [...TEMPLATES].map(([name, description]) => `\n  ${name.padEnd(9)}${description}`).join('');
        throw new usage_error/* UsageError */.e(`There is no template "${template}".${(0,matching/* didYouMean */.au)(template, TEMPLATES.keys())} Name one of these:${list}`);
    }
    const files = filesOf(template).map((file) => ({
        ...file,
        existing: [file.path, ...file.alternatives].find(pathExists),
    }));
    if (files.every(({ existing }) => existing)) {
        const names = files.map(({ existing }) => existing).join(' and ');
        throw new usage_error/* UsageError */.e(`${names} are already here, and --init overwrites nothing. Move them away to start again.`);
    }
    const lines = composeFile === undefined
        ? []
        : [`Found ${composeFile}, so this is the compose template. For another, name it: --init minimal\n`];
    for (const { source, path, existing } of files) {
        if (existing === undefined)
            write(path, await contentOf(template, source), lines);
        lines.push(existing === undefined ? `Wrote ${path}\n` : `Kept ${existing}, which was already here\n`);
    }
    if (isInRepositorySubfolder())
        lines.push('GitHub reads workflows only at the top of a repository: move .github there, and set its recipes input.\n');
    return lines.join('') + NEXT_STEPS;
}
/** The recipe comes first. Every other file of a template is a workflow. */
function filesOf(template) {
    const workflows = (0,external_node_fs_.readdirSync)((0,installation/* distPath */.eJ)(`templates/${template}`)).filter((name) => name !== RECIPE);
    return [
        // Look for other extensions too, because a new .ts recipe would be loaded instead of the existing one.
        {
            source: RECIPE,
            path: RECIPE,
            alternatives: ['mts', 'js', 'mjs'].map((end) => RECIPE.replace(/ts$/, end)),
        },
        ...workflows.map((source) => {
            const path = `.github/workflows/${source}`;
            return { source, path, alternatives: [path.replace(/yml$/, 'yaml')] };
        }),
    ];
}
async function contentOf(template, source) {
    const text = (0,external_node_fs_.readFileSync)((0,installation/* distPath */.eJ)(`templates/${template}/${source}`), 'utf8');
    return template === 'preview' && source === RECIPE ? fitPreviewRecipe(text) : text;
}
/** Whether anything exists at `path`, including a broken symbolic link. */
function pathExists(path) {
    try {
        (0,external_node_fs_.lstatSync)(path);
        return true;
    }
    catch {
        return false;
    }
}
function write(path, content, done) {
    try {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
        (0,external_node_fs_.writeFileSync)(path, content, { flag: 'wx' });
    }
    catch (error) {
        throw new usage_error/* UsageError */.e(`Cannot write ${path}: ${(0,system_error/* describeSystemError */.Z)(error)}. Mend that, and run --init again.\n${done.join('')}`.trim());
    }
}
function isInRepositorySubfolder() {
    for (let folder = process.cwd(); folder !== (0,external_node_path_.dirname)(folder); folder = (0,external_node_path_.dirname)(folder))
        if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, '.git')))
            return folder !== process.cwd();
    return false;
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