"use strict";
exports.id = 4555;
exports.ids = [4555];
exports.modules = {

/***/ 84555:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  mergeStep: () => (/* binding */ mergeStep)
});

// EXTERNAL MODULE: ./.build/release/src/errors/usage-error.js
var usage_error = __webpack_require__(92969);
// EXTERNAL MODULE: ./.build/release/src/events/failure.js
var failure = __webpack_require__(52121);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/tinyglobby/dist/index.mjs + 1 modules
var dist = __webpack_require__(73382);
// EXTERNAL MODULE: ./.build/release/src/fs/local-paths.js
var local_paths = __webpack_require__(77423);
// EXTERNAL MODULE: ./.build/release/src/report/read-report.js
var read_report = __webpack_require__(23553);
;// CONCATENATED MODULE: ./.build/release/src/report/merge/find-reports.js






/**
 * Finds the files that the patterns match, except those that this merge writes. Also returns an error message
 * for each pattern that matches nothing.
 */
async function findReports(patterns, files) {
    const ignore = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1));
    const outputs = new Map(files.paths.filter(local_paths/* isFile */.fo).map((path) => [(0,external_node_fs_.realpathSync)(path), path]));
    const realMatches = async (pattern, ignored) => (await expandReportPattern(pattern, ignored)).map((path) => (0,external_node_fs_.realpathSync)(path));
    // The glob's `ignore` option does not apply to a file that is named directly, or found through its folder.
    const excluded = new Set((await Promise.all(ignore.map((pattern) => realMatches(pattern, [])))).flat());
    const paths = new Set();
    const unmatched = [];
    const clashes = [];
    for (const pattern of patterns.filter((candidate) => !candidate.startsWith('!'))) {
        const matches = (await realMatches(pattern, ignore)).filter((path) => !excluded.has(path));
        clashes.push(...matches.flatMap((path) => outputs.get(path) ?? []).filter(isUnmergedReport));
        const inputs = matches.filter((path) => !outputs.has(path));
        for (const path of inputs)
            paths.add(path);
        if (inputs.length === 0)
            unmatched.push(`No report matches "${pattern}". Check that each job uploads its json file, and that this job downloads them.`);
    }
    if (patterns.length === ignore.length)
        unmatched.push('The merge setting only excludes. Add the reports to join.');
    for (const path of clashes)
        files.exclude(path);
    if (clashes[0] !== undefined)
        throw new usage_error/* UsageError */.e(`${(0,local_paths/* displayPath */.Gt)(clashes[0])} is one of the reports to merge. Write the result to another file.`);
    return { paths: [...paths], unmatched };
}
async function expandReportPattern(pattern, ignore) {
    const path = (0,local_paths/* resolveLocalPath */.HR)(pattern);
    if ((0,local_paths/* isFile */.fo)(path))
        return [path];
    const options = { ignore, absolute: true, expandDirectories: false };
    const matches = (0,external_node_fs_.existsSync)(path)
        ? await (0,dist.glob)('**/*.json', { ...options, cwd: path })
        : await (0,dist.glob)((pattern.startsWith('~') ? path : pattern).replaceAll(external_node_path_.sep, '/'), options);
    return matches.sort();
}
/**
 * Returns true for a run's own report, and false for the result of an earlier merge, which may be
 * overwritten.
 */
function isUnmergedReport(path) {
    try {
        return !('merged' in (0,read_report/* readReport */.t)(path, 'merge'));
    }
    catch {
        return false;
    }
}

// EXTERNAL MODULE: ./.build/release/src/text/format.js
var format = __webpack_require__(14870);
// EXTERNAL MODULE: ./.build/release/src/report/failures.js
var failures = __webpack_require__(46573);
;// CONCATENATED MODULE: ./.build/release/src/report/merge/merge-reports.js



const MAX_LISTED_SHARDS = 20;
/**
 * Merges the reports into one. It passes only if all are from the same run, and none is missing or failed.
 */
function mergeReports(all, earlierProblems) {
    const { parts, problems: mismatches } = selectMajorityRun(all);
    const reports = parts.map(({ report }) => report);
    const problems = [...earlierProblems, ...mismatches, ...missingShards(reports), ...repeatedHosts(reports)];
    const hosts = reports.flatMap((report) => report.hosts);
    // Sharding splits the hosts by name, so the order of the schedule is lost. Sort by name instead.
    const { compare } = new Intl.Collator('en', { numeric: true });
    if (reports.some(({ shard }) => shard))
        hosts.sort((a, b) => compare(a.name, b.name));
    const batches = reports.flatMap(({ batches: own = [], shard }) => own.map((batch) => ({ ...batch, ...(shard && { shard: shard.index }) })));
    const once = reports.flatMap((report) => report.once ?? []);
    const statuses = reports.map(effectiveStatus);
    const failed = problems.length > 0 || statuses.includes('failed');
    const lines = [...problems, ...runLevelErrors(parts)];
    // The exit status of `usage` means that nothing ran, so it must not be used if hosts may have changed.
    const error = (0,failure/* plainFailure */.dN)(all.length === 0 ? 'usage' : 'merge', lines.join('\n'));
    return {
        version: 1,
        status: failed ? 'failed' : statuses.includes('cancelled') ? 'cancelled' : 'passed',
        dryRun: reports.length > 0 && reports.every(({ dryRun }) => dryRun),
        ...(reports.some(({ plan }) => plan) && { plan: mergePlans(reports, failed) }),
        durationMs: Math.max(0, ...reports.map(({ durationMs }) => durationMs)),
        ...(lines.length > 0 && { error }),
        hosts,
        ...(batches.length > 0 && { batches }),
        ...(once.length > 0 && { once }),
        merged: parts.length,
    };
}
function mergePlans(reports, hasFailed) {
    const items = reports.flatMap(({ plan }) => plan?.items ?? []);
    return {
        hasChanges: reports.some(({ plan }) => plan?.hasChanges),
        isComplete: !hasFailed && reports.every(({ plan }) => plan?.isComplete),
        ...(items.length > 0 && { items }),
    };
}
function effectiveStatus({ status, hosts, error }) {
    return status === 'passed' && (error ?? hosts.some((host) => host.status !== 'passed')) ? 'failed' : status;
}
/** Keeps the reports of the run that most of them come from, one for each shard. The rest become problems. */
function selectMajorityRun(all) {
    // A run that stopped before it had a schedule does not know its shard.
    const stoppedEarly = ({ report }) => !report.shard && report.hosts.length === 0 && report.status !== 'passed';
    const describeRun = ({ report: { shard, dryRun, plan } }) => `${plan ? 'a plan' : dryRun ? 'a dry run' : 'a run'} ${shard ? `in ${shard.count} shards with the digest ${shard.fleet}` : 'without shards'}`;
    const planned = all.filter((part) => !stoppedEarly(part));
    const runs = planned.map(describeRun);
    const votes = (run) => runs.filter((other) => other === run).length;
    const [run] = [...new Set(runs)].sort((a, b) => votes(b) - votes(a));
    const parts = all.filter(stoppedEarly);
    const problems = [];
    for (const part of planned.toSorted((a, b) => (a.report.shard?.index ?? 0) - (b.report.shard?.index ?? 0))) {
        const { shard } = part.report;
        const duplicate = shard && parts.find(({ report }) => report.shard?.index === shard.index);
        if (describeRun(part) !== run)
            problems.push(`${part.path} is from ${describeRun(part)}, and the others from ${run ?? ''}. Merge the reports of one run, whose shards all have the same hosts, tasks and commit.`);
        else if (shard && shard.index > shard.count)
            problems.push(`${part.path} claims to be shard ${shard.index}/${shard.count}. Give the file as the json setting wrote it.`);
        else if (duplicate)
            problems.push(`Shard ${shard.index}/${shard.count} is there twice, in ${duplicate.path} and ${part.path}. Give each job its own shard, and merge one report of each.`);
        else
            parts.push(part);
    }
    return { parts, problems };
}
function missingShards(reports) {
    const count = reports.find(({ shard }) => shard)?.shard?.count ?? 0;
    const present = new Set(reports.flatMap(({ shard }) => shard?.index ?? []));
    const missing = [];
    for (let index = 1; index <= count && missing.length < MAX_LISTED_SHARDS; index++)
        if (!present.has(index))
            missing.push(`${index}/${count}`);
    if (missing.length === 0)
        return [];
    const more = count - present.size - missing.length;
    const names = `${missing.join(', ')}${more > 0 ? ` and ${more} more` : ''}`;
    const subject = missing.length === 1 ? `Shard ${names} is` : `Shards ${names} are`;
    return [
        `${subject} missing, so some hosts are in an unknown state. See the log of each such job, and run it again.`,
    ];
}
function repeatedHosts(reports) {
    const [seen, repeated] = [new Set(), new Set()];
    for (const { name } of reports.flatMap(({ hosts }) => hosts))
        (seen.has(name) ? repeated : seen).add(name);
    if (repeated.size === 0)
        return [];
    return [`These hosts are in more than one report: ${(0,format/* formatList */.ki)([...repeated])}. Merge one report of each.`];
}
/** Lists the errors that belong to no host. Each appears once, with the files that contain it. */
function runLevelErrors(parts) {
    const paths = new Map();
    for (const { path, report } of parts) {
        const text = report.error && (0,failures/* failureText */.kY)(report.error);
        if (text !== undefined)
            paths.set(text, [...(paths.get(text) ?? []), path]);
    }
    return [...paths].map(([text, where]) => `${(0,format/* formatList */.ki)(where, 4)}: ${text}`);
}

// EXTERNAL MODULE: ./.build/release/src/options/check-options.js
var check_options = __webpack_require__(34095);
// EXTERNAL MODULE: ./.build/release/src/report/verdict.js
var verdict = __webpack_require__(65213);
;// CONCATENATED MODULE: ./.build/release/src/report/merge/read-inputs.js





/** Reads every file that it can, so that one bad file does not hide the hosts of the other shards. */
function readMergeInputs(paths) {
    const parts = [];
    const problems = [];
    for (const path of paths.map((fullPath) => (0,local_paths/* displayPath */.Gt)(fullPath))) {
        try {
            const report = (0,read_report/* readReport */.t)(path, 'merge');
            if (isValidReport(report))
                parts.push({ path, report });
            else
                problems.push(`The merge report ${path} is damaged. Give the file as the json setting wrote it.`);
        }
        catch (error) {
            if (!(error instanceof usage_error/* UsageError */.e))
                throw error;
            problems.push(error.message);
        }
    }
    return { parts, problems };
}
const isString = (value) => typeof value === 'string';
const isBoolean = (value) => typeof value === 'boolean';
const isMilliseconds = (value) => typeof value === 'number' && value >= 0 && value < 1e12;
const isPositiveInteger = (value) => Number.isSafeInteger(value) && Number(value) > 0;
const read_inputs_status = (value) => (0,verdict/* urgencyRank */._3)(String(value)) >= 0 && isString(value);
const optional = (validate) => (value) => value === undefined || validate(value);
const nullable = (validate) => (value) => value === null || validate(value);
const arrayOf = (validate) => (value) => Array.isArray(value) && value.every(validate);
const objectWith = (fields) => (value) => (0,check_options/* isRecord */.u4)(value) && Object.entries(fields).every(([name, validate]) => validate(value[name]));
const isFailureReport = objectWith({
    message: isString,
    command: optional(nullable(isString)),
    signal: optional(nullable(isString)),
    output: optional(isString),
    file: optional(isString),
});
const COMMON_FIELDS = {
    name: isString,
    status: read_inputs_status,
    durationMs: isMilliseconds,
    error: optional(isFailureReport),
};
const task = objectWith({
    ...COMMON_FIELDS,
    reason: optional(isString),
    batch: optional(isPositiveInteger),
    checks: optional(arrayOf(objectWith(COMMON_FIELDS))),
});
const planItems = arrayOf(objectWith({
    action: (value) => ['add', 'change', 'delete', 'run', 'unknown'].includes(value),
    subject: isString,
    task: isString,
    steps: optional(arrayOf(isString)),
    on: optional(isString),
    note: optional(isString),
    diff: optional(isString),
}));
const host = objectWith({
    plan: optional(planItems),
    ...COMMON_FIELDS,
    tasks: arrayOf(task),
    rollbackErrors: optional(arrayOf(isFailureReport)),
    rollbackTime: optional(objectWith({ startMs: isMilliseconds, durationMs: isMilliseconds })),
    facts: optional((value) => (0,check_options/* isRecord */.u4)(value) && Object.values(value).every(isString)),
    slowest: optional(arrayOf(objectWith({ command: isString, durationMs: isMilliseconds }))),
});
const batch = objectWith({
    task: isString,
    number: isPositiveInteger,
    count: isPositiveInteger,
    hosts: arrayOf(isString),
    startMs: isMilliseconds,
    durationMs: isMilliseconds,
});
const isValidReport = objectWith({
    status: (value) => value === 'passed' || value === 'failed' || value === 'cancelled',
    dryRun: isBoolean,
    plan: optional(objectWith({ hasChanges: isBoolean, isComplete: isBoolean, items: optional(planItems) })),
    durationMs: isMilliseconds,
    error: optional(isFailureReport),
    hosts: arrayOf(host),
    batches: optional(arrayOf(batch)),
    once: optional(arrayOf(objectWith({ name: isString, task: isString, host: isString, status: read_inputs_status, rollback: isString }))),
    shard: optional(objectWith({ index: isPositiveInteger, count: isPositiveInteger, fleet: isString })),
});

// EXTERNAL MODULE: ./.build/release/src/settings/table.js + 1 modules
var table = __webpack_require__(71432);
;// CONCATENATED MODULE: ./.build/release/src/run/steps/merge-step.js






const WORK_SETTINGS = [
    'task',
    'exec',
    'exec-file',
    'source',
    'compose',
    'health',
    'write-env',
    'demo',
    'shard',
    'retry-failed',
];
/** Joins the reports that the `merge` setting names. Runs instead of a rollout. Never rejects. */
async function mergeStep({ settings, problem }, files, github) {
    try {
        // Find the inputs first, so that not even the report about a bad setting can overwrite one of them.
        const { paths, unmatched } = await findReports(settings.merge, files);
        if (problem)
            throw problem;
        assertNoWorkSettings(settings);
        files.prepare();
        github.check();
        const { parts, problems } = readMergeInputs(paths);
        const report = mergeReports(parts, [...unmatched, ...problems]);
        if (settings.plan && !report.plan)
            throw new usage_error/* UsageError */.e('The plan setting is given, but these are not the reports of a plan. Leave it out.');
        if (!report.dryRun && (report.hosts.length > 0 || report.status !== 'passed'))
            github.start();
        return report;
    }
    catch (error) {
        return { ...mergeReports([], []), status: 'failed', error: (0,failure/* toFailure */.w2)(error, 'internal') };
    }
}
/** Throws if `merge` is combined with work to run. Otherwise the CI step would pass without deploying. */
function assertNoWorkSettings(settings) {
    const isGiven = (value) => (Array.isArray(value) ? value.length > 0 : Boolean(value));
    const work = table/* SETTINGS */.yy.find(({ name, key }) => WORK_SETTINGS.includes(name) && isGiven(settings[key]));
    if (work)
        throw new usage_error/* UsageError */.e(`The merge setting runs nothing. Leave out either merge or ${work.name}.`);
}


/***/ })

};
;