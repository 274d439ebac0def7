"use strict";
exports.id = 2655;
exports.ids = [2655];
exports.modules = {

/***/ 77675:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Du: () => (/* binding */ parseCommandLine),
/* harmony export */   l5: () => (/* binding */ SETTINGS_BY_FLAG),
/* harmony export */   x1: () => (/* binding */ LONG_FLAGS)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92969);
/* harmony import */ var _settings_help_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28652);
/* harmony import */ var _settings_kinds_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58843);
/* harmony import */ var _settings_table_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71432);
/* harmony import */ var _text_matching_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81138);






const MODES_BY_FLAG = new Map([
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
const JSON_TAKES_NO_PATH = 'With --list and --show, --json takes no path. Send the output to a file with >.';
const SETTINGS_BY_FLAG = new Map(_settings_table_js__WEBPACK_IMPORTED_MODULE_4__/* .SETTINGS */ .yy.flatMap((setting) => (0,_settings_help_js__WEBPACK_IMPORTED_MODULE_2__/* .flagsOf */ .Zo)(setting).map((flag) => [flag, setting])));
const LONG_FLAGS = [...SETTINGS_BY_FLAG.keys(), ...MODES_BY_FLAG.keys(), '--format'].filter((flag) => flag.startsWith('--'));
/**
 * Parses the arguments. It records the first mistake in `problem` and continues, so that a report that a
 * later flag asks for is still written.
 */
function parseCommandLine(args) {
    const line = {
        mode: 'run',
        subject: undefined,
        format: 'text',
        typed: {},
        problem: undefined,
    };
    const recordProblem = (message) => {
        line.problem ??= new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(message);
    };
    const add = ({ key, name, kind }, value) => {
        const earlier = line.typed[key];
        if (earlier === undefined || kind === 'switch')
            line.typed[key] = value;
        else if ((0,_settings_kinds_js__WEBPACK_IMPORTED_MODULE_3__/* .isListKind */ .B)(kind))
            line.typed[key] = `${earlier}\n${value}`;
        else
            recordProblem(`--${name} is given twice. Give it once.`);
    };
    // --list and --show write no report, so with them --json takes no path.
    const inspects = tokenize(args, true).some((token) => token.kind === 'option' && isInspection(MODES_BY_FLAG.get(token.rawName)));
    for (const token of tokenize(args, inspects)) {
        if (token.kind === 'positional')
            add({ key: 'task', name: 'task', kind: 'names' }, token.value);
        if (token.kind !== 'option')
            continue;
        const { rawName: flag, value } = token;
        const setting = SETTINGS_BY_FLAG.get(flag);
        const mode = flag === '-h' && args.length === 1 ? 'help' : MODES_BY_FLAG.get(flag);
        if (mode) {
            if (line.mode !== 'run' && line.mode !== mode)
                recordProblem(`--${line.mode} and --${mode} do not go together. Give one.`);
            if (line.mode !== 'help')
                [line.mode, line.subject] = [mode, value];
        }
        else if (flag === '--json' && inspects) {
            line.format = 'json';
            if (value !== undefined)
                recordProblem(JSON_TAKES_NO_PATH);
        }
        else if (flag === '--format') {
            if (value === 'text' || value === 'json')
                line.format = value;
            else
                recordProblem('--format takes text or json.');
        }
        else if (!setting)
            recordProblem(unknownFlagMessage(flag));
        else if (setting.kind === 'switch')
            add(setting, value ?? 'true');
        // `deploy -h $UNSET` must fail. Printing the help would exit with 0 and look like a successful deploy.
        else if (value === undefined || (!token.inlineValue && /^--?[a-z][a-z-]*(?:=|$)/.test(value)))
            recordProblem(`${flag} needs a value after it. See --help.`);
        else
            add(setting, value);
    }
    const misuse = findIgnoredArguments(line);
    if (misuse !== undefined)
        recordProblem(misuse);
    if (line.mode !== 'run')
        line.subject ??= line.typed.task;
    return line;
}
function isInspection(mode) {
    return mode === 'list' || mode === 'show';
}
/** Returns an error message if the command line has arguments that its mode would silently ignore. */
function findIgnoredArguments({ mode, subject, format, typed }) {
    const words = [subject ?? [], typed.task?.split('\n') ?? []].flat();
    if (format === 'json' && !isInspection(mode))
        return '--format is for --list and --show. For the report of a run, give --json a path.';
    if (mode === 'run')
        return undefined;
    if (mode === 'list')
        return format === 'json' && words.length > 0 ? JSON_TAKES_NO_PATH : undefined;
    if (mode !== 'console' && mode !== 'keyscan')
        return words.length > 1 ? `--${mode} takes one name. Leave out the others.` : undefined;
    if (words.length > 0)
        return `--${mode} runs no task. Name its hosts with -h.`;
    if (mode === 'console')
        return typed.execFile === undefined
            ? undefined
            : '--console takes its script from -e. Leave out --exec-file.';
    return (typed.exec ?? typed.execFile) === undefined
        ? undefined
        : `--${mode} runs no script. Leave out one of the two.`;
}
function tokenize(args, isJsonBare) {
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
function unknownFlagMessage(flag) {
    const flagless = _settings_table_js__WEBPACK_IMPORTED_MODULE_4__/* .SETTINGS */ .yy.find(({ name }) => `--${name}` === flag);
    if (flagless)
        return `There is no ${flag} flag, because ps would show its value. Set ${flagless.variable} instead.`;
    return `There is no ${flag} flag.${(0,_text_matching_js__WEBPACK_IMPORTED_MODULE_5__/* .didYouMean */ .au)(flag, LONG_FLAGS)} See --help.`;
}


/***/ }),

/***/ 2655:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92969);
/* harmony import */ var _installation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50345);
/* harmony import */ var _settings_help_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28652);
/* harmony import */ var _settings_parse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70944);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77675);





async function main(args) {
    // The completion scripts call this. The remaining arguments are a command line that is still being typed.
    if (args[0] === '--complete')
        process.exit(await (await Promise.all(/* import() */[__webpack_require__.e(1221), __webpack_require__.e(6413), __webpack_require__.e(6644), __webpack_require__.e(3921)]).then(__webpack_require__.bind(__webpack_require__, 53921))).complete(args.slice(1)));
    const line = (0,_flags_js__WEBPACK_IMPORTED_MODULE_4__/* .parseCommandLine */ .Du)(args);
    if (line.mode === 'help')
        print((0,_settings_help_js__WEBPACK_IMPORTED_MODULE_2__/* .helpText */ .BK)());
    else if (line.mode === 'version')
        print(`${(0,_installation_js__WEBPACK_IMPORTED_MODULE_1__/* .version */ .rE)()}\n`);
    else if (line.mode === 'init' || line.mode === 'completion')
        await runSetupMode(line);
    // A timer or socket that a recipe left open must not keep the process from ending.
    else
        process.exit(await runWithSettings(line));
}
function print(text) {
    process.stdout.on('error', () => undefined).write(text);
}
/** Runs `--init` or `--completion`, which read no settings and load no recipe. */
async function runSetupMode({ mode, subject, problem, typed }) {
    try {
        if (problem)
            throw problem;
        if (Object.keys(typed).some((key) => key !== 'task'))
            throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`--${mode} takes no other flags. Leave them out.`);
        if (mode === 'init')
            print(await (await __webpack_require__.e(/* import() */ 848).then(__webpack_require__.bind(__webpack_require__, 80848))).init(subject));
        else
            print((await __webpack_require__.e(/* import() */ 429).then(__webpack_require__.bind(__webpack_require__, 80429))).completionScript(subject));
    }
    catch (error) {
        if (!(error instanceof _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e))
            throw error;
        process.stderr.write(`salticid: ${error.message}\n`);
        process.exitCode = 2;
    }
}
async function runWithSettings(line) {
    const { settings, problem, warnings } = (0,_settings_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .parseSettings */ .P)(line.typed, process.env);
    const parsed = { settings, warnings, problem: line.problem ?? problem };
    if (line.mode === 'run') {
        const { exitStatusOf, runAsMain } = await Promise.all(/* import() */[__webpack_require__.e(1221), __webpack_require__.e(1200), __webpack_require__.e(1457), __webpack_require__.e(6413), __webpack_require__.e(124), __webpack_require__.e(6644), __webpack_require__.e(4964), __webpack_require__.e(9111)]).then(__webpack_require__.bind(__webpack_require__, 19111));
        return exitStatusOf((await runAsMain(parsed)).report);
    }
    const { runMode } = await Promise.all(/* import() */[__webpack_require__.e(1221), __webpack_require__.e(6413), __webpack_require__.e(6644), __webpack_require__.e(9397)]).then(__webpack_require__.bind(__webpack_require__, 9397));
    return runMode(parsed, (context) => dispatchMode(line, context));
}
async function dispatchMode({ mode, subject, format }, context) {
    if (mode === 'console')
        return (await Promise.all(/* import() */[__webpack_require__.e(1221), __webpack_require__.e(1200), __webpack_require__.e(1457), __webpack_require__.e(124), __webpack_require__.e(2379)]).then(__webpack_require__.bind(__webpack_require__, 12379))).openConsole(context);
    if (mode === 'keyscan')
        return (await Promise.all(/* import() */[__webpack_require__.e(1221), __webpack_require__.e(1200), __webpack_require__.e(1457), __webpack_require__.e(124), __webpack_require__.e(1742)]).then(__webpack_require__.bind(__webpack_require__, 91742))).keyscan(context);
    const { listTasks, showProject } = await Promise.all(/* import() */[__webpack_require__.e(1457), __webpack_require__.e(3511)]).then(__webpack_require__.bind(__webpack_require__, 52018));
    return mode === 'list' ? listTasks(context, format) : showProject(context, subject, format);
}


/***/ }),

/***/ 28652:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BK: () => (/* binding */ helpText),
/* harmony export */   Zo: () => (/* binding */ flagsOf),
/* harmony export */   w5: () => (/* binding */ describeSetting)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _installation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50345);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71432);



const HELP_WIDTH = 80;
const DESCRIPTION_COLUMN = 30;
let descriptions;
function helpText() {
    const sections = _table_js__WEBPACK_IMPORTED_MODULE_2__/* .SETTING_SECTIONS */ .i4.map((section) => [`${section}:`, ..._table_js__WEBPACK_IMPORTED_MODULE_2__/* .SETTINGS */ .yy.filter((setting) => setting.section === section).map(settingRow)].join('\n'));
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
${helpRow('--init [TEMPLATE]', 'Write salticid.config.ts and a workflow: minimal, static, node, python, php, rails, compose or preview.')}
${helpRow('-t, --list', 'List the tasks and sequences, with their descriptions.')}
${helpRow('-s, --show [NAME]', 'Show all that is declared, or one host, group, role or task.')}
${helpRow('--format FORMAT', 'How --list and --show print: text or json. With them, a bare --json does the same.')}
${helpRow('--console', 'Open a shell on the one selected host, or run -e on its terminal.')}
${helpRow('--keyscan', 'Print known_hosts lines for the selected hosts.')}
${helpRow('--completion SHELL', 'Print the completion script for bash, zsh or fish.')}
${helpRow('--help', 'Print this. So does a bare -h.')}
${helpRow('--version', 'Print the version.')}

Each flag is also a variable: --gateway-key is SALTICID_GATEWAY_KEY.
Times are like 500ms, 30s, 10m or 1h.
Exit status: 0 all passed, 1 a host failed, 2 bad input, 130 cancelled.
`;
}
/** Returns every form of a setting's flag: short, long and alias. */
function flagsOf({ hasFlag, short, name, alias }) {
    return hasFlag
        ? [short && `-${short}`, `--${name}`, alias && `--${alias}`].filter((flag) => flag !== undefined)
        : [];
}
/** Returns a setting's description, which the build has copied from the doc comment of its entry. */
function describeSetting({ key }) {
    descriptions ??= JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,_installation_js__WEBPACK_IMPORTED_MODULE_1__/* .distPath */ .eJ)('settings.json'), 'utf8'));
    return descriptions[key].replaceAll('`', '');
}
function settingRow(setting) {
    const value = setting.choices ? 'MODE' : (setting.placeholder ?? '');
    const usage = setting.hasFlag ? `${flagsOf(setting).join(', ')} ${value}` : `$${setting.variable}`;
    return helpRow(usage.trim(), describeSetting(setting));
}
function helpRow(usage, description) {
    const lines = description.match(new RegExp(`\\S.{0,${HELP_WIDTH - DESCRIPTION_COLUMN - 1}}(?= |$)`, 'g')) ?? [];
    const nextLine = `\n${' '.repeat(DESCRIPTION_COLUMN)}`;
    const start = `  ${usage}`;
    return ((start.length < DESCRIPTION_COLUMN - 1 ? start.padEnd(DESCRIPTION_COLUMN) : start + nextLine) +
        lines.join(nextLine));
}


/***/ })

};
;