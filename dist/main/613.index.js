"use strict";
exports.id = 613;
exports.ids = [613];
exports.modules = {

/***/ 765:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Du: () => (/* binding */ parseCommandLine),
/* harmony export */   TE: () => (/* binding */ BY_FLAG),
/* harmony export */   x1: () => (/* binding */ LONG_FLAGS)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7975);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4619);
/* harmony import */ var _settings_help_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2454);
/* harmony import */ var _settings_kinds_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5823);
/* harmony import */ var _settings_table_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3628);
/* harmony import */ var _text_matching_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7256);






const MODES = new Map([
    ['--help', 'help'],
    ['--version', 'version'],
    ['--list', 'list'],
    ['-t', 'list'],
    ['--show', 'show'],
    ['-s', 'show'],
    ['--init', 'init'],
    ['--console', 'console'],
    ['--keyscan', 'keyscan'],
    ['--completion', 'completion'],
]);
const JSON_IS_PRINTED = 'With --list and --show, --json takes no path. Send the output to a file with >.';
const BY_FLAG = new Map(_settings_table_js__WEBPACK_IMPORTED_MODULE_4__/* .SETTINGS */ .yy.flatMap((setting) => (0,_settings_help_js__WEBPACK_IMPORTED_MODULE_2__/* .flagsOf */ .Zo)(setting).map((flag) => [flag, setting])));
const LONG_FLAGS = [...BY_FLAG.keys(), ...MODES.keys(), '--format'].filter((flag) => flag.startsWith('--'));
/** Reads on past a mistake, so that a report that is asked for later in the line is still written. */
function parseCommandLine(args) {
    const line = {
        mode: 'run',
        subject: undefined,
        format: 'text',
        typed: {},
        problem: undefined,
    };
    const complain = (message) => {
        line.problem ??= new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(message);
    };
    const add = ({ key, name, kind }, value) => {
        const earlier = line.typed[key];
        if (earlier === undefined || kind === 'switch')
            line.typed[key] = value;
        else if ((0,_settings_kinds_js__WEBPACK_IMPORTED_MODULE_3__/* .takesMany */ .S)(kind))
            line.typed[key] = `${earlier}\n${value}`;
        else
            complain(`--${name} is given twice. Give it once.`);
    };
    // --list and --show write no report, so with them --json takes no path.
    const inspects = tokensOf(args, true).some((token) => token.kind === 'option' && isInspection(MODES.get(token.rawName)));
    for (const token of tokensOf(args, inspects)) {
        if (token.kind === 'positional')
            add({ key: 'task', name: 'task', kind: 'names' }, token.value);
        if (token.kind !== 'option')
            continue;
        const { rawName: flag, value } = token;
        const setting = BY_FLAG.get(flag);
        const mode = flag === '-h' && args.length === 1 ? 'help' : MODES.get(flag);
        if (mode) {
            if (line.mode !== 'run' && line.mode !== mode)
                complain(`--${line.mode} and --${mode} do not go together. Give one.`);
            if (line.mode !== 'help')
                [line.mode, line.subject] = [mode, value];
        }
        else if (flag === '--json' && inspects) {
            line.format = 'json';
            if (value !== undefined)
                complain(JSON_IS_PRINTED);
        }
        else if (flag === '--format') {
            if (value === 'text' || value === 'json')
                line.format = value;
            else
                complain('--format takes text or json.');
        }
        else if (!setting)
            complain(unknownFlag(flag));
        else if (setting.kind === 'switch')
            add(setting, value ?? 'true');
        // `deploy -h $UNSET` must fail, where help would exit with 0 and look like a deploy.
        else if (value === undefined || (!token.inlineValue && /^--?[a-z][a-z-]*(?:=|$)/.test(value)))
            complain(`${flag} needs a value after it. See --help.`);
        else
            add(setting, value);
    }
    const misuse = misuseOf(line);
    if (misuse !== undefined)
        complain(misuse);
    if (line.mode !== 'run')
        line.subject ??= line.typed.task;
    return line;
}
function isInspection(mode) {
    return mode === 'list' || mode === 'show';
}
/** What a mode would otherwise pass over in silence. */
function misuseOf({ mode, subject, format, typed }) {
    const words = [subject ?? [], typed.task?.split('\n') ?? []].flat();
    if (format === 'json' && !isInspection(mode))
        return '--format is for --list and --show. For the report of a run, give --json a path.';
    if (mode === 'run')
        return undefined;
    if (mode === 'list')
        return format === 'json' && words.length > 0 ? JSON_IS_PRINTED : undefined;
    if (mode !== 'console' && mode !== 'keyscan')
        return words.length > 1 ? `--${mode} takes one name. Leave out the others.` : undefined;
    if (words.length > 0)
        return `--${mode} runs no task. Name its hosts with -h.`;
    return (typed.exec ?? typed.execFile) === undefined
        ? undefined
        : `--${mode} runs no script. Leave out one of the two.`;
}
function tokensOf(args, isJsonBare) {
    const options = _settings_table_js__WEBPACK_IMPORTED_MODULE_4__/* .SETTINGS */ .yy.flatMap(({ name, alias, short, kind }) => {
        const type = kind === 'switch' || (name === 'json' && isJsonBare) ? 'boolean' : 'string';
        return [
            [name, { type, ...(short && { short }) }],
            ...(alias ? [[alias, { type }]] : []),
        ];
    });
    return (0,node_util__WEBPACK_IMPORTED_MODULE_0__.parseArgs)({
        args: [...args],
        options: { ...Object.fromEntries(options), format: { type: 'string' } },
        strict: false,
        tokens: true,
    }).tokens;
}
function unknownFlag(flag) {
    const flagless = _settings_table_js__WEBPACK_IMPORTED_MODULE_4__/* .SETTINGS */ .yy.find(({ name }) => `--${name}` === flag);
    if (flagless)
        return `There is no ${flag} flag, because ps would show its value. Set ${flagless.variable} instead.`;
    return `There is no ${flag} flag.${(0,_text_matching_js__WEBPACK_IMPORTED_MODULE_5__/* .didYouMean */ .au)(flag, LONG_FLAGS)} See --help.`;
}


/***/ }),

/***/ 8613:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4619);
/* harmony import */ var _installation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5211);
/* harmony import */ var _settings_help_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2454);
/* harmony import */ var _settings_parse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8614);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(765);





async function main(args) {
    // What the completion scripts call. The words after it are a line that is still being typed.
    if (args[0] === '--complete')
        process.exit(await (await Promise.all(/* import() */[__webpack_require__.e(783), __webpack_require__.e(830)]).then(__webpack_require__.bind(__webpack_require__, 2149))).complete(args.slice(1)));
    const line = (0,_flags_js__WEBPACK_IMPORTED_MODULE_4__/* .parseCommandLine */ .Du)(args);
    if (line.mode === 'help')
        print((0,_settings_help_js__WEBPACK_IMPORTED_MODULE_2__/* .helpText */ .BK)());
    else if (line.mode === 'version')
        print(`${(0,_installation_js__WEBPACK_IMPORTED_MODULE_1__/* .version */ .r)()}\n`);
    else if (line.mode === 'init' || line.mode === 'completion')
        await setUp(line);
    // A timer or socket that a recipe left open must not keep the process from ending.
    else
        process.exit(await start(line));
}
function print(text) {
    process.stdout.on('error', () => undefined).write(text);
}
/** The modes that read no settings and load no recipe. */
async function setUp({ mode, subject, problem, typed }) {
    try {
        if (problem)
            throw problem;
        if (Object.keys(typed).some((key) => key !== 'task'))
            throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`--${mode} takes no other flags. Leave them out.`);
        if (mode === 'init')
            print((await __webpack_require__.e(/* import() */ 494).then(__webpack_require__.bind(__webpack_require__, 8494))).init(subject));
        else
            print((await __webpack_require__.e(/* import() */ 311).then(__webpack_require__.bind(__webpack_require__, 6311))).completionScript(subject));
    }
    catch (error) {
        if (!(error instanceof _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e))
            throw error;
        process.stderr.write(`salticid: ${error.message}\n`);
        process.exitCode = 2;
    }
}
async function start(line) {
    const { settings, problem } = (0,_settings_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .parseSettings */ .P)(line.typed, process.env);
    const parsed = { settings, problem: line.problem ?? problem };
    if (line.mode === 'run') {
        const { exitStatusOf, runInOwnProcess } = await Promise.all(/* import() */[__webpack_require__.e(266), __webpack_require__.e(783), __webpack_require__.e(888), __webpack_require__.e(37), __webpack_require__.e(925)]).then(__webpack_require__.bind(__webpack_require__, 2925));
        return exitStatusOf((await runInOwnProcess(parsed)).report);
    }
    const { runTool } = await Promise.all(/* import() */[__webpack_require__.e(783), __webpack_require__.e(294)]).then(__webpack_require__.bind(__webpack_require__, 6731));
    return runTool(parsed, (context) => useTool(line, context));
}
async function useTool({ mode, subject, format }, context) {
    if (mode === 'console')
        return (await Promise.all(/* import() */[__webpack_require__.e(266), __webpack_require__.e(888), __webpack_require__.e(479)]).then(__webpack_require__.bind(__webpack_require__, 3479))).openConsole(context);
    if (mode === 'keyscan')
        return (await Promise.all(/* import() */[__webpack_require__.e(266), __webpack_require__.e(888), __webpack_require__.e(795)]).then(__webpack_require__.bind(__webpack_require__, 2795))).keyscan(context);
    const { listTasks, show } = await Promise.all(/* import() */[__webpack_require__.e(266), __webpack_require__.e(74)]).then(__webpack_require__.bind(__webpack_require__, 5074));
    return mode === 'list' ? listTasks(context, format) : show(context, subject, format);
}


/***/ }),

/***/ 2454:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BK: () => (/* binding */ helpText),
/* harmony export */   Zo: () => (/* binding */ flagsOf)
/* harmony export */ });
/* unused harmony export describe */
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3628);

const WIDTH = 80;
const MARGIN = 30;
function helpText() {
    const sections = _table_js__WEBPACK_IMPORTED_MODULE_0__/* .SECTIONS */ .bP.map((section) => [`${section}:`, ..._table_js__WEBPACK_IMPORTED_MODULE_0__/* .SETTINGS */ .yy.filter((setting) => setting.section === section).map(settingRow)].join('\n'));
    return `Usage: salticid-ci [flags] [task...]

  salticid-ci --demo                       try it, with no set-up
  salticid-ci --init                       start a recipe and a workflow here
  salticid-ci deploy                       run a task of salticid.config.ts
  salticid-ci -h me@web1,me@web2 -e uptime run a script, with no recipe
  salticid-ci -h 'web[1-4]' --gateway ci@bastion deploy
  salticid-ci -g staging --dry-run deploy  see what it would do
  salticid-ci --console -h web1            open a shell on a host

${sections.join('\n\n')}

Instead of a run:
${row('--init [TEMPLATE]', 'Write salticid.config.ts and a workflow: minimal (the default), static, node, compose or rails.')}
${row('-t, --list', 'List the tasks and sequences, with their descriptions.')}
${row('-s, --show [NAME]', 'Show all that is declared, or one host, group, role or task.')}
${row('--format FORMAT', 'How --list and --show print: text or json. With them, a bare --json does the same.')}
${row('--console', 'Open a shell on the one selected host, through its gateways.')}
${row('--keyscan', 'Print known_hosts lines for the selected hosts.')}
${row('--completion SHELL', 'Print the completion script for bash, zsh or fish.')}
${row('--help', 'Print this. So does a bare -h.')}
${row('--version', 'Print the version.')}

Each flag is also a variable: --gateway-key is SALTICID_GATEWAY_KEY.
Times are like 500ms, 30s, 10m or 1h.
Exit status: 0 all passed, 1 a host failed, 2 bad input, 130 cancelled.
`;
}
/** Every spelling of a setting's flag. */
function flagsOf({ hasFlag, short, name, alias }) {
    return hasFlag
        ? [short && `-${short}`, `--${name}`, alias && `--${alias}`].filter((flag) => flag !== undefined)
        : [];
}
function describe(setting) {
    return setting.description + (setting.default === undefined ? '' : ` Default: \`${setting.default}\`.`);
}
function settingRow(setting) {
    const value = setting.choices ? 'MODE' : (setting.placeholder ?? '');
    const usage = setting.hasFlag ? `${flagsOf(setting).join(', ')} ${value}` : `$${setting.variable}`;
    return row(usage.trim(), describe(setting).replaceAll('`', ''));
}
function row(usage, description) {
    const lines = description.match(new RegExp(`\\S.{0,${WIDTH - MARGIN - 1}}(?= |$)`, 'g')) ?? [];
    const nextLine = `\n${' '.repeat(MARGIN)}`;
    const start = `  ${usage}`;
    return (start.length < MARGIN - 1 ? start.padEnd(MARGIN) : start + nextLine) + lines.join(nextLine);
}


/***/ })

};
;