"use strict";
exports.id = 670;
exports.ids = [670];
exports.modules = {

/***/ 7670:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  SshConfig: () => (/* binding */ SshConfig)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: ./.build/src/ssh/transport/proxy-socket.js
var proxy_socket = __webpack_require__(4720);
// EXTERNAL MODULE: ./.build/src/text/files.js
var text_files = __webpack_require__(7096);
// EXTERNAL MODULE: ./.build/src/inventory/address.js
var address = __webpack_require__(4592);
// EXTERNAL MODULE: ./.build/src/text/matching.js
var text_matching = __webpack_require__(7256);
// EXTERNAL MODULE: ./.build/src/text/port.js
var text_port = __webpack_require__(5740);
// EXTERNAL MODULE: ./.build/src/inventory/local-user.js
var local_user = __webpack_require__(8027);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./node_modules/ssh-config/lib/glob.js
function escapeChars(text, chars) {
    for (let char of chars) {
        text = text.replace(new RegExp('\\' + char, 'g'), '\\' + char);
    }
    return text;
}
function match(pattern, text) {
    pattern = escapeChars(pattern, '\\()[]{}.+^$|');
    pattern = pattern
        .replace(/\*/g, '.*')
        .replace(/\?/g, '.?');
    return new RegExp('^(?:' + pattern + ')$').test(text);
}
/**
 * A helper function to match input against [pattern-list](https://www.freebsd.org/cgi/man.cgi?query=ssh_config&sektion=5#PATTERNS).
 * According to `man ssh_config`, negated patterns shall be matched first.
 *
 * @param {string|string[]} patternList one or more glob patterns to match
 * @param {string} text the text to match
 */
function glob(patternList, text) {
    const patterns = Array.isArray(patternList) ? patternList : patternList.split(/,/);
    // > If a negated entry is matched, then the Host entry is ignored, regardless of whether any other patterns on the line match.
    let result = false;
    for (const pattern of patterns) {
        const negate = pattern[0] == '!';
        if (negate && match(pattern.slice(1), text)) {
            return false;
        }
        else if (match(pattern, text)) {
            // wait until all of the pattern match results because there might be a negated pattern
            result = true;
        }
    }
    return result;
}
/* harmony default export */ const lib_glob = (glob);
//# sourceMappingURL=glob.js.map
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
;// CONCATENATED MODULE: ./node_modules/ssh-config/lib/ssh-config.js



const RE_SPACE = /\s/;
const RE_LINE_BREAK = /\r|\n/;
const RE_SECTION_DIRECTIVE = /^(Host|Match)$/i;
const RE_MULTI_VALUE_DIRECTIVE = /^(GlobalKnownHostsFile|Host|IPQoS|SendEnv|UserKnownHostsFile|ProxyCommand|KnownHostsCommand|Match|CanonicalDomains|Include)$/i;
const RE_COMMAND_DIRECTIVE = /^(ProxyCommand|KnownHostsCommand)$/i;
const RE_QUOTE_DIRECTIVE = /^(?:CertificateFile|IdentityFile|IdentityAgent|User|Include)$/i;
const RE_SINGLE_LINE_DIRECTIVE = /^(Include|IdentityFile)$/i;
/**
 * A type of line in an ssh-config file. Differentiates between directives,
 * comments, and empty lines.
 */
var LineType;
(function (LineType) {
    /** line with a directive in an ssh-config file */
    LineType[LineType["DIRECTIVE"] = 1] = "DIRECTIVE";
    /** line with a comment in an ssh-config file */
    LineType[LineType["COMMENT"] = 2] = "COMMENT";
    /** empty line in an ssh-config file */
    LineType[LineType["EMPTY"] = 3] = "EMPTY";
})(LineType || (LineType = {}));
const REPEATABLE_DIRECTIVES = [
    'IdentityFile',
    'LocalForward',
    'RemoteForward',
    'DynamicForward',
    'CertificateFile',
];
function compare(line, opts) {
    // @ts-ignore
    return opts.hasOwnProperty(line.param) && opts[line.param] === line.value;
}
function getIndent(config) {
    for (const line of config) {
        if (line.type === LineType.DIRECTIVE && 'config' in line) {
            for (const subline of line.config) {
                if (subline.before) {
                    return subline.before;
                }
            }
        }
    }
    return '  ';
}
function ssh_config_match(criteria, context) {
    const testCriterion = (key, criterion) => {
        switch (key.toLowerCase()) {
            case 'all':
                return true;
            case 'final':
                if (context.inFinalPass) {
                    return true;
                }
                context.doFinalPass = true;
                return false;
            case 'exec':
                if (!context.options.matchExec) {
                    return false;
                }
                const command = `function main {
          ${criterion}
        }
        main`;
                return (0,external_node_child_process_.spawnSync)(command, { shell: true }).status === 0;
            case 'host':
                return lib_glob(criterion, context.params.HostName);
            case 'originalhost':
                return lib_glob(criterion, context.params.OriginalHost);
            case 'user':
                return lib_glob(criterion, context.params.User);
            case 'localuser':
                return lib_glob(criterion, context.params.LocalUser);
        }
    };
    for (const key in criteria) {
        const criterion = criteria[key];
        const values = Array.isArray(criterion) ? criterion.map(({ val }) => val) : criterion;
        if (!testCriterion(key, values)) {
            return false;
        }
    }
    return true;
}
/**
 * Represents parsed SSH config. Main element of this library.
 *
 * A parsed SSH config is modelled as an array of {@link Line}s.
 */
class SSHConfig extends Array {
    /** shortcut to access {@link LineType.DIRECTIVE} */
    static DIRECTIVE = LineType.DIRECTIVE;
    /** shortcut to access {@link LineType.COMMENT} */
    static COMMENT = LineType.COMMENT;
    /** shortcut to access {@link LineType.EMPTY} */
    static EMPTY = LineType.EMPTY;
    /**
     * Parse SSH config text into structured object.
     */
    static parse(text) {
        return parse(text);
    }
    /**
     * Stringify structured object into SSH config text.
     */
    static stringify(config) {
        return stringify(config);
    }
    compute(opts, computeOpts) {
        if (typeof opts === 'string')
            opts = { Host: opts };
        let userInfo;
        try {
            userInfo = external_node_os_.userInfo();
        }
        catch {
            // os.userInfo() throws a SystemError if a user has no username or homedir.
            userInfo = { username: process.env.USER || process.env.USERNAME || '' };
        }
        const context = {
            params: {
                Host: opts.Host,
                HostName: opts.Host,
                OriginalHost: opts.Host,
                User: userInfo.username,
                LocalUser: userInfo.username,
            },
            options: {
                ignoreCase: computeOpts?.ignoreCase === true,
                matchExec: computeOpts?.matchExec !== false,
            },
            inFinalPass: false,
            doFinalPass: false,
        };
        const obj = {};
        const setProperty = (name, value) => {
            const key = computeOpts?.ignoreCase ? name.toLowerCase() : name;
            let val;
            if (Array.isArray(value)) {
                if (RE_COMMAND_DIRECTIVE.test(key)) {
                    val = value.map(({ val, separator, quoted }) => {
                        return `${separator}${quoted ? `"${val.replace(/"/g, '\\"')}"` : val}`;
                    }).join('').trim();
                }
                else {
                    val = value.map(({ val }) => val);
                }
            }
            else {
                val = value;
            }
            const val0 = Array.isArray(val) ? val[0] : val;
            // Use case-insensitive check for repeatable directives
            const isRepeatable = REPEATABLE_DIRECTIVES.some(d => d.toLowerCase() === name.toLowerCase());
            if (isRepeatable) {
                const list = (obj[key] || (obj[key] = []));
                list.push(...[].concat(val));
            }
            else if (obj[key] == null) {
                if (name === 'HostName') {
                    context.params.HostName = val0;
                }
                else if (name === 'User') {
                    context.params.User = val0;
                }
                obj[key] = val;
            }
        };
        if (opts.User !== undefined) {
            setProperty('User', opts.User);
        }
        const doPass = () => {
            for (const line of this) {
                if (line.type !== LineType.DIRECTIVE)
                    continue;
                // Host and Match directives are always case-insensitive (per OpenSSH behavior)
                if (/^host$/i.test(line.param) && lib_glob(Array.isArray(line.value) ? line.value.map(({ val }) => val) : line.value, context.params.Host)) {
                    let canonicalizeHostName = false;
                    let canonicalDomains = [];
                    setProperty(line.param, line.value);
                    for (const subline of line.config) {
                        if (subline.type === LineType.DIRECTIVE) {
                            setProperty(subline.param, subline.value);
                            if (/^CanonicalizeHostName$/i.test(subline.param) && subline.value === 'yes') {
                                canonicalizeHostName = true;
                            }
                            if (/^CanonicalDomains$/i.test(subline.param) && Array.isArray(subline.value)) {
                                canonicalDomains = subline.value.map(({ val }) => val);
                            }
                        }
                    }
                    if (canonicalDomains.length > 0 && canonicalizeHostName && context.params.Host === context.params.OriginalHost) {
                        for (const domain of canonicalDomains) {
                            const host = `${context.params.OriginalHost}.${domain}`;
                            const { status, stderr } = (0,external_node_child_process_.spawnSync)('nslookup', [host]);
                            if (status === 0 && !/can't find/.test(stderr.toString())) {
                                context.params.Host = host;
                                setProperty('Host', host);
                                doPass();
                                break;
                            }
                        }
                    }
                }
                else if (/^match$/i.test(line.param) && 'criteria' in line && ssh_config_match(line.criteria, context)) {
                    for (const subline of line.config) {
                        if (subline.type === LineType.DIRECTIVE) {
                            setProperty(subline.param, subline.value);
                        }
                    }
                }
                else if (!/^(host|match)$/i.test(line.param)) {
                    setProperty(line.param, line.value);
                }
            }
        };
        doPass();
        if (context.doFinalPass) {
            context.inFinalPass = true;
            context.params.Host = context.params.HostName;
            doPass();
        }
        return obj;
    }
    find(opts) {
        if (typeof opts === 'function')
            return super.find(opts);
        if (!(opts && ('Host' in opts || 'Match' in opts))) {
            throw new Error('Can only find by Host or Match');
        }
        return super.find((line) => 'param' in line && compare(line, opts));
    }
    remove(opts) {
        let index;
        if (typeof opts === 'function') {
            index = super.findIndex(opts);
        }
        else if (!(opts && ('Host' in opts || 'Match' in opts))) {
            throw new Error('Can only remove by Host or Match');
        }
        else {
            index = super.findIndex((line) => 'param' in line && compare(line, opts));
        }
        if (index >= 0)
            return this.splice(index, 1);
    }
    /**
     * Convert this SSH config to its textual presentation via {@link stringify}.
     */
    toString() {
        return stringify(this);
    }
    /**
     * Append new section to existing SSH config.
     */
    append(opts) {
        const indent = getIndent(this);
        const lastEntry = this.length > 0 ? this[this.length - 1] : null;
        let config = lastEntry && lastEntry.config || this;
        let configWas = this;
        let lastLine = config.length > 0 ? config[config.length - 1] : lastEntry;
        // terminate the last line before appending; `after` may hold a trailing
        // `#` comment without a line break when the input ends at EOF
        if (lastLine && !RE_LINE_BREAK.test(lastLine.after))
            lastLine.after += '\n';
        let sectionLineFound = config !== configWas;
        for (const param in opts) {
            const value = opts[param];
            const line = {
                type: LineType.DIRECTIVE,
                param,
                separator: ' ',
                value: Array.isArray(value) ? value.map((val, i) => ({ val, separator: i === 0 ? '' : ' ' })) : value,
                before: sectionLineFound ? indent : indent.replace(/  |\t/, ''),
                after: '\n',
            };
            if (RE_SECTION_DIRECTIVE.test(param)) {
                sectionLineFound = true;
                line.before = indent.replace(/  |\t/, '');
                config = configWas;
                // separate sections with an extra newline; the previous line may end
                // with a trailing `#` comment before its line break
                // https://github.com/cyjake/ssh-config/issues/23#issuecomment-564768248
                if (lastLine && (lastLine.after === '\n' || /[^\r\n]\r?\n$/.test(lastLine.after)))
                    lastLine.after += '\n';
                config.push(line);
                config = line.config = new SSHConfig();
            }
            else {
                config.push(line);
            }
            lastLine = line;
        }
        return configWas;
    }
    /**
     * Prepend new section to existing SSH config.
     */
    prepend(opts, beforeFirstSection = false) {
        const indent = getIndent(this);
        let config = this;
        let i = 0;
        // insert above known sections
        if (beforeFirstSection) {
            while (i < this.length && !('config' in this[i])) {
                i += 1;
            }
            if (i >= this.length) { // No sections in original config
                return this.append(opts);
            }
        }
        // Prepend new section above the first section
        let sectionLineFound = false;
        let processedLines = 0;
        for (const param in opts) {
            processedLines += 1;
            const value = opts[param];
            const line = {
                type: LineType.DIRECTIVE,
                param,
                separator: ' ',
                value: Array.isArray(value) ? value.map((val, i) => ({ val, separator: i === 0 ? '' : ' ' })) : value,
                before: '',
                after: '\n',
            };
            if (RE_SECTION_DIRECTIVE.test(param)) {
                line.before = indent.replace(/  |\t/, '');
                config.splice(i, 0, line);
                config = line.config = new SSHConfig();
                sectionLineFound = true;
                continue;
            }
            // separate from previous sections with an extra newline
            if (processedLines === Object.keys(opts).length) {
                line.after += '\n';
            }
            if (!sectionLineFound) {
                config.splice(i, 0, line);
                i += 1;
                // Add an extra newline if a single line directive like Include
                if (RE_SINGLE_LINE_DIRECTIVE.test(param)) {
                    line.after += '\n';
                }
                continue;
            }
            line.before = indent;
            config.push(line);
        }
        return config;
    }
}
/**
 * Parse SSH config text into structured object.
 */
function parse(text) {
    // Handle Buffer input by converting to string
    const input = typeof text === 'string' ? text : text.toString('utf-8');
    let i = 0;
    let chr = next();
    let config = new SSHConfig();
    let configWas = config;
    function next() {
        return input[i++];
    }
    function space() {
        let spaces = '';
        while (RE_SPACE.test(chr)) {
            spaces += chr;
            chr = next();
        }
        return spaces;
    }
    function linebreak() {
        let breaks = '';
        while (RE_LINE_BREAK.test(chr)) {
            breaks += chr;
            chr = next();
        }
        return breaks;
    }
    function parameter() {
        let param = '';
        while (chr && /[^ \t=]/.test(chr)) {
            param += chr;
            chr = next();
        }
        return param;
    }
    function separator() {
        let sep = space();
        if (chr === '=') {
            sep += chr;
            chr = next();
        }
        return (sep + space());
    }
    // whitespace right before a trailing `#` comment, kept so that stringify
    // can reproduce the comment where it was
    let trailingSpace = '';
    function value() {
        let val = '';
        let quoted = false;
        let escaped = false;
        trailingSpace = '';
        while (chr && !RE_LINE_BREAK.test(chr)) {
            // backslash escapes only double quotes
            if (escaped) {
                val += chr === '"' ? chr : `\\${chr}`;
                escaped = false;
            }
            // ProxyCommand ssh -W "%h:%p" firewall.example.org
            else if (chr === '"' && (!val || quoted)) {
                quoted = !quoted;
            }
            else if (chr === '\\') {
                escaped = true;
            }
            else if (chr === '#' && !quoted) {
                break;
            }
            else {
                val += chr;
            }
            chr = next();
        }
        if (quoted || escaped) {
            throw new Error(`Unexpected line break at ${val}`);
        }
        trailingSpace = val.slice(val.trimEnd().length);
        return val.trim();
    }
    function comment() {
        const type = LineType.COMMENT;
        let content = '';
        while (chr && !RE_LINE_BREAK.test(chr)) {
            content += chr;
            chr = next();
        }
        return { type, content, before: '', after: '' };
    }
    // Host *.co.uk
    // Host * !local.dev
    // Host "foo bar"
    function values() {
        const results = [];
        let val = '';
        // whether current value is quoted or not
        let valQuoted = false;
        // the separator preceding current value
        let valSeparator = ' ';
        // whether current context is within quotations or not
        let quoted = false;
        let escaped = false;
        // spaces after the last complete value
        let spacesAfterValue = '';
        trailingSpace = '';
        while (chr && !RE_LINE_BREAK.test(chr)) {
            if (escaped) {
                val += chr === '"' ? chr : `\\${chr}`;
                escaped = false;
                spacesAfterValue = '';
            }
            else if (chr === '"') {
                quoted = !quoted;
                spacesAfterValue = '';
            }
            else if (chr === '\\') {
                escaped = true;
                spacesAfterValue = '';
            }
            else if (quoted) {
                val += chr;
                valQuoted = true;
                spacesAfterValue = '';
            }
            else if (/[ \t=]/.test(chr)) {
                if (val) {
                    results.push({ val, separator: valSeparator, quoted: valQuoted });
                    val = '';
                    valQuoted = false;
                    valSeparator = chr;
                }
                // spaces after the last complete value, kept for a potential trailing
                // `#` comment; reset as soon as another value starts
                spacesAfterValue += chr;
            }
            else if (chr === '#' && results.length > 0) {
                trailingSpace = spacesAfterValue;
                break;
            }
            else {
                val += chr;
                spacesAfterValue = '';
            }
            chr = next();
        }
        if (quoted || escaped) {
            throw new Error(`Unexpected line break at ${results.map(({ val }) => val).concat(val).join(' ')}`);
        }
        if (val)
            results.push({ val, separator: valSeparator, quoted: valQuoted });
        return results.length > 1 ? results : results[0].val;
    }
    function directive() {
        const type = LineType.DIRECTIVE;
        const param = parameter();
        // Host "foo bar" baz
        const multiple = RE_MULTI_VALUE_DIRECTIVE.test(param);
        const result = {
            type,
            param,
            separator: separator(),
            quoted: !multiple && chr === '"',
            value: multiple ? values() : value(),
            before: '',
            after: '',
        };
        if (!result.quoted)
            delete result.quoted;
        // a `#` comment trailing the value on the same line, kept in `after` so
        // that stringify can reproduce it verbatim
        if (chr === '#') {
            result.after = trailingSpace + comment().content;
        }
        if (/^Match$/i.test(param)) {
            const criteria = {};
            if (typeof result.value === 'string') {
                result.value = [{ val: result.value, separator: '', quoted: result.quoted }];
            }
            let i = 0;
            while (i < result.value.length) {
                const { val: keyword } = result.value[i];
                switch (keyword.toLowerCase()) {
                    case 'all':
                    case 'canonical':
                    case 'final':
                        criteria[keyword] = [];
                        i += 1;
                        break;
                    default:
                        if (i + 1 >= result.value.length) {
                            throw new Error(`Missing value for match criteria ${keyword}`);
                        }
                        criteria[keyword] = result.value[i + 1].val;
                        i += 2;
                        break;
                }
            }
            result.criteria = criteria;
        }
        return result;
    }
    function line() {
        const before = space();
        const node = chr === '#' ? comment() : directive();
        const after = linebreak();
        node.before = before;
        node.after += after;
        return node;
    }
    while (chr) {
        let node = line();
        if (node.type === LineType.DIRECTIVE && RE_SECTION_DIRECTIVE.test(node.param)) {
            config = configWas;
            config.push(node);
            config = node.config = new SSHConfig();
        }
        else if (node.type === LineType.DIRECTIVE && !node.param) {
            // blank lines at file end
            if (config.length === 0) {
                if (configWas.length === 0) {
                    configWas.push({ type: LineType.EMPTY, before: '', after: node.before });
                }
                else {
                    configWas[configWas.length - 1].after += node.before;
                }
            }
            else {
                config[config.length - 1].after += node.before;
            }
        }
        else {
            config.push(node);
        }
    }
    return configWas;
}
/**
 * Stringify structured object into SSH config text.
 */
function stringify(config) {
    let str = '';
    function formatValue(value, quoted) {
        if (Array.isArray(value)) {
            let result = '';
            for (const { val, separator, quoted } of value) {
                result += (result ? separator : '') + formatValue(val, quoted || RE_SPACE.test(val));
            }
            return result;
        }
        // escape `"` so that the value round-trips through parse, mirroring how
        // parse unescapes `\"` inside quoted values
        return quoted ? `"${value.replace(/"/g, '\\"')}"` : value;
    }
    function formatDirective(line) {
        const quoted = line.quoted
            || (RE_QUOTE_DIRECTIVE.test(line.param) && typeof line.value === 'string' && RE_SPACE.test(line.value));
        const value = formatValue(line.value, quoted);
        return `${line.param}${line.separator}${value}`;
    }
    const format = (line) => {
        str += line.before;
        if (line.type === LineType.COMMENT) {
            str += line.content;
        }
        else if (line.type === LineType.DIRECTIVE && REPEATABLE_DIRECTIVES.includes(line.param)) {
            (Array.isArray(line.value) ? line.value : [line.value]).forEach((value, i, values) => {
                str += formatDirective({ ...line, value: typeof value !== 'string' ? value.val : value });
                if (i < values.length - 1)
                    str += `\n${line.before}`;
            });
        }
        else if (line.type === LineType.DIRECTIVE) {
            str += formatDirective(line);
        }
        str += line.after;
        if ('config' in line) {
            line.config.forEach(format);
        }
    };
    config.forEach(format);
    return str;
}

//# sourceMappingURL=ssh-config.js.map
// EXTERNAL MODULE: ./.build/src/errors/usage-error.js
var usage_error = __webpack_require__(4619);
;// CONCATENATED MODULE: ./.build/src/inventory/ssh-config/read.js




// The others are passed over unread, so that nothing that is new or odd in them can stop a run.
const KEYWORDS = new Set(`host match include tag hostname user port identityfile identitiesonly identityagent userknownhostsfile
  globalknownhostsfile hostkeyalias proxyjump proxycommand kexalgorithms hostkeyalgorithms ciphers macs`.split(/\s+/));
const DEEPEST_INCLUDE = 16;
/** Reads a configuration and all that it includes. `file` is absent for one that was given as text. */
async function readBlocks(text, file, outer, depth = 0) {
    let block = { section: outer, directives: [] };
    const blocks = [block];
    for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
        const directive = parseLine(line, file === undefined ? undefined : { file, line: index + 1 });
        if (!directive)
            continue;
        const { section } = block;
        if (directive.keyword === 'host' || directive.keyword === 'match') {
            blocks.push((block = { section: { head: directive, outer, isIdle: true }, directives: [] }));
            continue;
        }
        if (section)
            section.isIdle = false;
        if (directive.keyword !== 'include') {
            block.directives.push(directive);
            continue;
        }
        if (depth >= DEEPEST_INCLUDE)
            throw configError(directive, 'leads back to its own file. Remove it.');
        for (const path of await includedFiles(directive.values))
            for (const inner of await readBlocks(readConfigFile(path), path, section, depth + 1))
                blocks.push(inner);
        blocks.push((block = { section, directives: [] }));
    }
    return blocks;
}
/** Whether `text` starts as a line that we use does. */
function startsWithKeyword(text) {
    return KEYWORDS.has(/^(\w+)[\s=]/.exec(text)?.[1]?.toLowerCase() ?? '');
}
function readConfigFile(path) {
    try {
        return (0,text_files/* readTextFile */.Gu)((0,text_files/* localPath */.$S)(path));
    }
    catch (error) {
        throw new usage_error/* UsageError */.e(`Cannot read the ssh_config file ${path}: ${(0,text_files/* systemReason */.uc)(error)}. Mend it, or set ssh-config to another file or to none.`);
    }
}
function configError({ keyword, location }, problem) {
    return new usage_error/* UsageError */.e(`In ssh_config, the ${keyword} line ${problem}`, location);
}
/** A line at a time, because the parser gives no line numbers and follows no `Include`. */
function parseLine(line, location) {
    const [, word = '', rest = ''] = /^\s*(\w+)(?:\s*=\s*|\s+|$)(.*)/.exec(line) ?? [];
    const keyword = word.toLowerCase();
    if (!KEYWORDS.has(keyword))
        return undefined;
    // A command goes to the shell as it is written.
    const values = keyword === 'proxycommand' ? [rest.trim()] : valuesOf(keyword, rest.trim());
    if (values?.[0])
        return { keyword, values, location };
    throw configError({ keyword, location }, 'lacks its value, or has a quote that is not closed. Mend it.');
}
function valuesOf(keyword, text) {
    try {
        const [parsed] = parse(`${keyword} ${text}`);
        if (parsed?.type !== LineType.DIRECTIVE)
            return undefined;
        const values = typeof parsed.value === 'string' ? [parsed.value] : parsed.value.map(({ val }) => val);
        // The parser leaves single quotes and escaped spaces in.
        return values.map((value) => value.replace(/^'(.*)'$/, '$1').replaceAll('\\ ', ' '));
    }
    catch {
        return undefined;
    }
}
async function includedFiles(patterns) {
    const files = [];
    for (const pattern of patterns) {
        const path = (0,text_files/* localPath */.$S)((0,external_node_path_.isAbsolute)(pattern) || pattern.startsWith('~') ? pattern : `~/.ssh/${pattern}`);
        const parts = path.split(external_node_path_.sep);
        const firstGlob = parts.findIndex((part) => /[*?[]/.test(part));
        if ((0,text_files/* isFile */.fo)(path))
            files.push(path);
        else if (firstGlob >= 0) {
            const { glob } = await Promise.all(/* import() */[__webpack_require__.e(6), __webpack_require__.e(382)]).then(__webpack_require__.bind(__webpack_require__, 3382));
            const cwd = parts.slice(0, firstGlob).join(external_node_path_.sep) + external_node_path_.sep;
            const found = await glob(parts.slice(firstGlob).join('/'), {
                cwd,
                absolute: true,
                expandDirectories: false,
            });
            files.push(...found.sort());
        }
    }
    return files;
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
;// CONCATENATED MODULE: ./.build/src/inventory/ssh-config/tokens.js




// No shell, on any system, gives these a meaning, and with this first letter they cannot pass for an option.
const HARMLESS = /^[\p{L}\p{N}_:][\p{L}\p{N}_.@:+-]*$/u;
const FROM_OUTSIDE = 'hnrk';
/** Fills in the tokens and `${VARIABLE}`s of a path. */
function expandPath(path, directive, values) {
    return path.replace(/%(.?)|\$\{(\w+)\}/g, (_, token, variable) => {
        const value = token === undefined ? process.env[variable ?? ''] : tokens_valueOf(token, directive, values);
        if (value !== undefined)
            return value;
        throw configError(directive, `uses the variable ${String(variable)}, which is not set. Set it.`);
    });
}
/** Fills in the tokens of a command. Names come from inventories and inputs, so none may change what it does. */
function expandCommand(command, directive, values) {
    return command.replace(/%(.?)/g, (_, token) => {
        const value = tokens_valueOf(token, directive, values);
        if (!FROM_OUTSIDE.includes(token) || HARMLESS.test(value))
            return value;
        throw configError(directive, `would hand "${value}" to a shell as %${token}. Use a name of only letters, digits and . _ - @ + :`);
    });
}
function tokens_valueOf(token, directive, { alias, host, port, user, keyAlias }) {
    const values = {
        '%': () => '%',
        h: () => host,
        n: () => alias,
        p: () => String(port),
        r: user,
        k: () => keyAlias ?? alias,
        d: external_node_os_.homedir,
        u: local_user/* localUser */.t,
        i: () => String(process.getuid?.() ?? 0),
        l: external_node_os_.hostname,
        L: () => (0,external_node_os_.hostname)().replace(/\..*/, ''),
        C: () => (0,external_node_crypto_.createHash)('sha1').update(`${(0,external_node_os_.hostname)()}${host}${port}${user()}`).digest('hex'),
    };
    const value = values[token];
    if (value)
        return value();
    throw configError(directive, `has the token %${token}, which is not known. Write %% for a percent sign.`);
}

;// CONCATENATED MODULE: ./.build/src/inventory/ssh-config/lookup.js





/** The options of one host while the file is gone through. The first value of each stands. */
class Lookup {
    query;
    succeeds;
    identityFiles = new Set();
    /** Whether a `Match final` has asked for a second pass. */
    wantsFinalPass = false;
    #found = new Map();
    #isFinalPass = false;
    constructor(query, succeeds) {
        this.query = query;
        this.succeeds = succeeds;
    }
    /** Goes through the blocks that may apply to `name`, which in the final pass is the HostName. */
    pass(name, blocks, isFinal) {
        this.#isFinalPass = isFinal;
        const verdicts = new Map();
        for (const { section, directives } of blocks) {
            if (section && !verdicts.has(section)) {
                const isReached = !section.outer || verdicts.get(section.outer) === true;
                verdicts.set(section, isReached && this.#applies(section, name));
            }
            if (!section || verdicts.get(section))
                for (const directive of directives)
                    this.#take(directive);
        }
    }
    /** The line that sets an option. ProxyJump and ProxyCommand count as one, `proxy`. */
    directive(keyword) {
        return this.#found.get(keyword);
    }
    /** The value of an option that takes one. */
    value(keyword) {
        return this.#found.get(keyword)?.values[0];
    }
    /** The address, user and port as they stand. */
    tokens() {
        const { host: alias, user, port, fallbackUser } = this.query;
        const values = {
            alias,
            host: alias,
            port: port ?? this.#port(),
            user: () => user ?? this.value('user') ?? fallbackUser(),
            keyAlias: this.value('hostkeyalias'),
        };
        const hostName = this.directive('hostname');
        // An IPv6 address may have a zone after a percent sign.
        const written = hostName?.values[0]?.replace(/(?<=:[\da-f]*)%(?!%|h$)/i, '%%') ?? '';
        return hostName ? { ...values, host: expandPath(written, hostName, values) } : values;
    }
    #port() {
        const directive = this.directive('port');
        const port = Number(directive?.values[0] ?? 22);
        if (directive && !(0,text_port/* isPort */.s)(port))
            throw configError(directive, `is not a port. Make it ${text_port/* PORT_FORMS */.E}.`);
        return port;
    }
    #take(directive) {
        const keyword = directive.keyword.replace(/^proxy.*/, 'proxy');
        if (keyword === 'identityfile')
            this.identityFiles.add(directive);
        // The first pass settles the address, even where it set none.
        else if (!this.#found.has(keyword) && !(this.#isFinalPass && keyword === 'hostname'))
            this.#found.set(keyword, directive);
    }
    #applies({ head, isIdle }, name) {
        if (head.keyword === 'host')
            return !isIdle && matchesList(head.values, name);
        this.wantsFinalPass ||= head.values.some((word) => word.toLowerCase() === 'final');
        const words = [...head.values];
        for (let word = words.shift(); word !== undefined && !isIdle; word = words.shift()) {
            const criterion = word.toLowerCase().replace(/^!/, '');
            const argument = ['all', 'final', 'canonical'].includes(criterion) ? '' : (words.shift() ?? '');
            if (this.#holds(criterion, argument, head) === word.startsWith('!'))
                return false;
        }
        return !isIdle;
    }
    #holds(criterion, argument, head) {
        const among = (text) => matchesList(argument.split(','), text);
        const amongHosts = (host) => matchesList(argument.toLowerCase().split(','), host.toLowerCase());
        if (criterion === 'all')
            return true;
        if (criterion === 'final' || criterion === 'canonical')
            return this.#isFinalPass;
        if (criterion === 'host')
            return amongHosts(this.tokens().host);
        if (criterion === 'originalhost')
            return amongHosts(this.query.host);
        if (criterion === 'user')
            return among(this.tokens().user());
        if (criterion === 'localuser')
            return among((0,local_user/* localUser */.t)());
        if (criterion === 'tagged')
            return among(this.value('tag') ?? '');
        if (criterion === 'exec')
            return this.succeeds(expandCommand(argument, head, this.tokens()));
        throw configError(head, `asks for "${criterion}", which cannot be checked here. Set ssh-config to another file or to none.`);
    }
}
function matchesList(patterns, text) {
    const matching = patterns.filter((pattern) => (0,text_matching/* wildcard */.XQ)(pattern.replace(/^!/, '')).test(text));
    return matching.length > 0 && !matching.some((pattern) => pattern.startsWith('!'));
}

;// CONCATENATED MODULE: ./.build/src/inventory/ssh-config/index.js







const NO_FILE = /^(?:none|\/dev\/null|nul)$/i;
const MATCH_EXEC_TIMEOUT_MS = 30_000;
/** An OpenSSH client configuration, resolved as `ssh -G` resolves it. */
class SshConfig {
    blocks;
    mayRunCommands;
    /** The places of the blocks, so that a file with a `Host` for each of a fleet is not gone through for each. */
    #byName = new Map();
    #general = [];
    #commands = new Map();
    /** Without `mayRunCommands`, no `Match exec` holds. */
    static async load(textOrPath, mayRunCommands) {
        const isText = textOrPath.includes('\n') || (startsWithKeyword(textOrPath) && !(0,text_files/* isFile */.fo)((0,text_files/* localPath */.$S)(textOrPath)));
        const blocks = isText
            ? readBlocks(textOrPath, undefined)
            : readBlocks(readConfigFile(textOrPath), (0,text_files/* localPath */.$S)(textOrPath));
        return new SshConfig(await blocks, mayRunCommands);
    }
    constructor(blocks, mayRunCommands) {
        this.blocks = blocks;
        this.mayRunCommands = mayRunCommands;
        for (const [place, { section }] of blocks.entries()) {
            const names = section?.head.keyword === 'host' ? section.head.values : ['*'];
            if (names.some((name) => /[*?!]/.test(name)))
                this.#general.push(place);
            else
                for (const name of names)
                    this.#byName.set(name, [...(this.#byName.get(name) ?? []), place]);
        }
    }
    /** Whether a `Host` line has this very name. */
    declares(name) {
        return this.#byName.has(name);
    }
    /** With `hasRoute`, the host's ProxyJump and ProxyCommand are not wanted, and are not looked at. */
    resolve(query, hasRoute) {
        const lookup = new Lookup(query, (command) => this.#succeeds(command));
        lookup.pass(query.host, this.#blocksFor(query.host), false);
        if (lookup.wantsFinalPass) {
            const name = lookup.tokens().host.toLowerCase();
            lookup.pass(name, this.#blocksFor(name), true);
        }
        const tokens = lookup.tokens();
        const checked = (text, keyword) => (0,address/* parseAddress */.or)(text, { label: 'ssh_config', location: lookup.directive(keyword)?.location }).host;
        const found = hasRoute ? undefined : lookup.directive('proxy');
        const proxy = found?.values[0]?.toLowerCase() === 'none' ? undefined : found;
        const [route = ''] = proxy?.values ?? [];
        const jumpHosts = proxy?.keyword === 'proxyjump'
            ? route.split(',').map((hop) => expandPath(hop.trim(), proxy, tokens))
            : [];
        for (const hop of jumpHosts)
            checked(hop, 'proxy');
        return {
            address: checked(tokens.host, 'hostname'),
            port: tokens.port,
            user: tokens.user(),
            jumpHosts,
            config: {
                ...endpointConfig(lookup, tokens),
                proxyCommand: proxy?.keyword === 'proxycommand' ? expandCommand(route, proxy, tokens) : undefined,
            },
        };
    }
    #blocksFor(name) {
        const places = [...this.#general, ...(this.#byName.get(name) ?? [])].sort((a, b) => a - b);
        return places.flatMap((place) => this.blocks[place] ?? []);
    }
    #succeeds(command) {
        if (!this.mayRunCommands)
            return false;
        const options = {
            shell: true,
            stdio: 'ignore',
            windowsHide: true,
            timeout: MATCH_EXEC_TIMEOUT_MS,
        };
        const succeeds = this.#commands.get(command) ??
            (0,external_node_child_process_.spawnSync)(command, { ...options, env: (0,proxy_socket/* environmentLessSettings */.Q)() }).status === 0;
        this.#commands.set(command, succeeds);
        return succeeds;
    }
}
function endpointConfig(lookup, tokens) {
    const paths = (directive) => directive.values.filter((path) => !NO_FILE.test(path)).map((path) => expandPath(path, directive, tokens));
    const pathsOf = (keyword) => {
        const directive = lookup.directive(keyword);
        return directive && paths(directive);
    };
    const agent = pathsOf('identityagent');
    return {
        identityFiles: lookup.identityFiles.size > 0 ? [...new Set([...lookup.identityFiles].flatMap(paths))] : undefined,
        identitiesOnly: /^(?:yes|true)$/i.test(lookup.value('identitiesonly') ?? ''),
        identityAgent: agent && agentAt(agent[0]),
        knownHostsFiles: pathsOf('userknownhostsfile'),
        globalKnownHostsFiles: pathsOf('globalknownhostsfile'),
        hostKeyAlias: tokens.keyAlias,
        algorithms: {
            KexAlgorithms: lookup.value('kexalgorithms'),
            HostKeyAlgorithms: lookup.value('hostkeyalgorithms'),
            Ciphers: lookup.value('ciphers'),
            MACs: lookup.value('macs'),
        },
    };
}
function agentAt(written = 'none') {
    const variable = /^(?:\$(\w+)|(SSH_AUTH_SOCK))$/.exec(written);
    if (variable)
        return process.env[variable[1] ?? written] ?? 'none';
    return written.startsWith('~') ? (0,text_files/* localPath */.$S)(written) : written;
}


/***/ }),

/***/ 4720:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ environmentLessSettings),
/* harmony export */   k: () => (/* binding */ ProxySocket)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7075);


const MOST_PRINTED = 64 * 1024;
const OUR_SETTINGS = /^(?:INPUT|SALTICID)_/i;
/** The local environment less our settings, which may be keys and passwords. */
function environmentLessSettings() {
    return Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUR_SETTINGS.test(name)));
}
/** A connection that a ProxyCommand carries on its standard input and output. */
class ProxySocket extends node_stream__WEBPACK_IMPORTED_MODULE_1__.Duplex {
    command;
    /** What the command wrote to its standard error. */
    printed = '';
    /** Its exit status or signal, once it has ended. */
    ending;
    #child;
    constructor(command) {
        super();
        this.command = command;
        const isWindows = process.platform === 'win32';
        // It ignores Ctrl-C, so that a cancel can still reach the hosts. With `exec`, our own signal does end it.
        this.#child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(isWindows ? command : `trap '' INT; exec ${command}`, {
            shell: true,
            windowsHide: true,
            env: environmentLessSettings(),
        });
        const { stdin, stdout, stderr } = this.#child;
        stdin.on('error', () => undefined);
        stdout.on('data', (chunk) => this.push(chunk) || stdout.pause());
        stderr.setEncoding('utf8').on('data', (text) => {
            if (this.printed.length < MOST_PRINTED)
                this.printed += text;
        });
        this.#child.on('error', (error) => this.destroy(error));
        this.#child.on('close', (code, signal) => {
            this.ending = code ?? signal ?? undefined;
            this.push(null);
        });
        this.once('end', () => this.destroy());
    }
    _read() {
        this.#child.stdout.resume();
    }
    _write(chunk, _, done) {
        this.#child.stdin.write(chunk, () => {
            done();
        });
    }
    _destroy(error, done) {
        const { stdin, stdout, stderr } = this.#child;
        for (const stream of [stdin, stdout, stderr])
            stream.destroy();
        this.#child.kill();
        this.#child.unref();
        done(error);
    }
}


/***/ })

};
;