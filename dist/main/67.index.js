"use strict";
exports.id = 67;
exports.ids = [67,4];
exports.modules = {

/***/ 1067:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./.build/installation.js
var installation = __webpack_require__(9004);
// EXTERNAL MODULE: ./.build/settings/table.js + 5 modules
var table = __webpack_require__(9661);
;// CONCATENATED MODULE: ./.build/settings/help.js

const WIDTH = 80;
const MARGIN = 30;
function helpText() {
    const sections = table/* SECTIONS */.bP.map((section) => [`${section}:`, ...table/* SETTINGS */.yy.filter((setting) => setting.section === section).map(settingRow)].join('\n'));
    return `Usage: salticid-ci [flags] [task...]

  salticid-ci --demo                       try it, with no set-up
  salticid-ci deploy                       run a task of salticid.config.ts
  salticid-ci -h me@web1,me@web2 -e uptime run a script, with no recipe
  salticid-ci -h 'web[1-4]' --gateway ci@bastion deploy

${sections.join('\n\n')}

Other:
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

// EXTERNAL MODULE: ./.build/settings/parse.js
var parse = __webpack_require__(6613);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./.build/errors/usage-error.js
var usage_error = __webpack_require__(7360);
// EXTERNAL MODULE: ./.build/settings/kinds.js + 1 modules
var kinds = __webpack_require__(1026);
// EXTERNAL MODULE: ./.build/text/matching.js
var matching = __webpack_require__(4773);
;// CONCATENATED MODULE: ./.build/cli/flags.js






const BY_FLAG = new Map(table/* SETTINGS */.yy.flatMap((setting) => flagsOf(setting).map((flag) => [flag, setting])));
/** Reads on past a mistake, so that a report that is asked for later in the line is still written. */
function parseCommandLine(args) {
    const line = { mode: 'run', typed: {}, problem: undefined };
    const complain = (message) => {
        line.problem ??= new usage_error/* UsageError */.e(message);
    };
    const add = ({ key, name, kind }, value) => {
        const earlier = line.typed[key];
        if (earlier === undefined || kind === 'switch')
            line.typed[key] = value;
        else if ((0,kinds/* takesMany */.S)(kind))
            line.typed[key] = `${earlier}\n${value}`;
        else
            complain(`--${name} is given twice. Give it once.`);
    };
    for (const token of tokensOf(args)) {
        if (token.kind === 'positional')
            add({ key: 'task', name: 'task', kind: 'names' }, token.value);
        if (token.kind !== 'option')
            continue;
        const { rawName: flag, value } = token;
        const setting = BY_FLAG.get(flag);
        if (flag === '--help' || (flag === '-h' && args.length === 1))
            line.mode = 'help';
        else if (flag === '--version')
            line.mode = 'version';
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
    return line;
}
function tokensOf(args) {
    const options = table/* SETTINGS */.yy.flatMap(({ name, alias, short, kind }) => {
        const type = kind === 'switch' ? 'boolean' : 'string';
        return [
            [name, { type, ...(short && { short }) }],
            ...(alias ? [[alias, { type }]] : []),
        ];
    });
    return (0,external_node_util_.parseArgs)({ args: [...args], options: Object.fromEntries(options), strict: false, tokens: true })
        .tokens;
}
function unknownFlag(flag) {
    const flagless = table/* SETTINGS */.yy.find(({ name }) => `--${name}` === flag);
    if (flagless)
        return `There is no ${flag} flag, because ps would show its value. Set ${flagless.variable} instead.`;
    const longFlags = [...BY_FLAG.keys(), '--help', '--version'].filter((known) => known.startsWith('--'));
    return `There is no ${flag} flag.${(0,matching/* didYouMean */.au)(flag, longFlags)} See --help.`;
}

;// CONCATENATED MODULE: ./.build/cli/main.js




async function main(args) {
    const { mode, typed, problem } = parseCommandLine(args);
    if (mode !== 'run') {
        process.stdout.on('error', () => undefined).write(mode === 'help' ? helpText() : `${(0,installation/* version */.r)()}\n`);
        return;
    }
    const parsed = (0,parse/* parseSettings */.P)(typed, process.env);
    const { exitStatusOf, runInOwnProcess } = await Promise.all(/* import() */[__webpack_require__.e(472), __webpack_require__.e(987), __webpack_require__.e(929)]).then(__webpack_require__.bind(__webpack_require__, 2929));
    const { report } = await runInOwnProcess({ ...parsed, problem: problem ?? parsed.problem });
    // A timer or socket that a recipe left open must not keep the run from ending.
    process.exit(exitStatusOf(report));
}


/***/ }),

/***/ 9004:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ distPath),
/* harmony export */   r: () => (/* binding */ version)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);


// The bundle is CommonJS, one folder below dist/. The spread keeps ncc from copying the file as an asset.
function distPath(name) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(...[__dirname, '..', name]);
}
function version() {
    return JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(distPath('package.json'), 'utf8')).version;
}


/***/ })

};
;