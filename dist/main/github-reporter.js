"use strict";
exports.id = 3076;
exports.ids = [3076,3309];
exports.modules = {

/***/ 13309:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ checkedOutCommit),
/* harmony export */   untrustedReason: () => (/* binding */ untrustedReason)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _fs_local_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77423);




/**
 * Checks that the file or folder at `path` comes unchanged from one of `ownCommits`. Returns the reason why
 * it may not, or `undefined` if it does.
 */
function untrustedReason(path, ownCommits) {
    // Check both a symlink and its target, because the author of the link chose the target.
    const realPaths = new Set([(0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path)), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(path)), (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(path)]);
    return [...realPaths].map((realPath) => untrustedReasonForRealPath(realPath, ownCommits)).find(Boolean);
}
/** Returns the commit that is checked out in the working directory, if git can tell. */
function checkedOutCommit() {
    try {
        const root = (0,_fs_local_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .findCheckoutRoot */ .wu)(process.cwd());
        return root && git(root, 'rev-parse', 'HEAD');
    }
    catch {
        return undefined;
    }
}
function untrustedReasonForRealPath(path, ownCommits) {
    const root = (0,_fs_local_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .findCheckoutRoot */ .wu)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path));
    if (root === undefined)
        return 'it is in no git checkout';
    try {
        const head = git(root, 'rev-parse', 'HEAD');
        if (!ownCommits.includes(head))
            return `the commit that is checked out, ${head.slice(0, 7)}, is not the base branch's`;
        if (git(root, 'ls-files', '--others', '--', path) !== '')
            return 'it is not committed';
        // A recipe can import other files, so a change to any tracked file matters.
        const changed = git(root, 'status', '--porcelain', '--untracked-files=no');
        return changed === '' ? undefined : 'files of the checkout were changed after it was made';
    }
    catch {
        return 'git could not tell which commit it belongs to';
    }
}
function git(root, ...args) {
    const repositoryArgs = ['-C', root, `--git-dir=${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, '.git')}`, `--work-tree=${root}`];
    return (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFileSync)('git', [...repositoryArgs, '--literal-pathspecs', '-c', 'core.fsmonitor=', ...args], {
        // Run git outside the checkout, because Windows looks for programs in the working directory first.
        cwd: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(process.execPath),
        encoding: 'utf8',
        stdio: ['ignore', 'pipe', 'ignore'],
        timeout: 60_000,
    }).trim();
}


/***/ }),

/***/ 3076:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  GitHubReporter: () => (/* binding */ GitHubReporter),
  createGitHubReporter: () => (/* binding */ createGitHubReporter)
});

// EXTERNAL MODULE: ./.build/release/src/report/verdict.js
var verdict = __webpack_require__(65213);
// EXTERNAL MODULE: ./.build/release/src/text/format.js
var format = __webpack_require__(14870);
// EXTERNAL MODULE: ./.build/release/src/text/truncate.js
var truncate = __webpack_require__(98219);
// EXTERNAL MODULE: ./.build/release/src/github/withheld-secrets.js
var withheld_secrets = __webpack_require__(1450);
;// CONCATENATED MODULE: ./.build/release/src/github/api-errors.js



// GitHub's docs ask for this wait when a rate limit response gives no time.
const DEFAULT_RATE_LIMIT_WAIT_MS = 60_000;
/**
 * Returns the HTTP response of a failed request, if there was one. The error's own `status` is not reliable,
 * because Octokit also sets it to 500 when no response arrived.
 */
function errorResponseOf(error) {
    return error?.response;
}
/** Returns true if GitHub may have carried out the request despite the error: no response, or a 5xx. */
function mayHaveSucceeded(error) {
    return (errorResponseOf(error)?.status ?? 500) >= 500;
}
/** Returns how many milliseconds a rate limit asks us to wait, or `undefined` for any other error. */
function rateLimitWaitMs(error) {
    const response = errorResponseOf(error);
    if (response?.status !== 403 && response?.status !== 429)
        return undefined;
    const { 'retry-after': after, 'x-ratelimit-remaining': remaining, 'x-ratelimit-reset': reset, } = response.headers;
    const requestedMs = [
        Number(after) * 1000,
        remaining === '0' ? Number(reset) * 1000 - Date.now() : NaN,
    ].find(Number.isFinite);
    if (requestedMs !== undefined)
        return Math.max(0, requestedMs);
    return response.status === 429 || /rate limit/i.test(String(error))
        ? DEFAULT_RATE_LIMIT_WAIT_MS
        : undefined;
}
/** GitHub responded, but did not do what was asked. The message says how to fix that. */
class GitHubDeclinedError extends Error {
}
/**
 * Says what went wrong and how to fix it. `clean` masks secrets in GitHub's message before it is shortened.
 */
function explainApiError(error, permission, clean) {
    if (error instanceof GitHubDeclinedError)
        return error.message;
    const message = (0,truncate/* oneLineSummary */.RP)(clean(error instanceof Error ? error.message : String(error)), 300);
    const status = errorResponseOf(error)?.status;
    const wait = rateLimitWaitMs(error);
    if (wait !== undefined)
        return `the token is over GitHub's rate limit for ${(0,format/* formatDuration */.a3)(wait)}. Run fewer jobs at once, or give github-token another token.`;
    if (status === undefined)
        return `GitHub's API did not answer (${message}). Check that the runner can reach ${process.env.GITHUB_API_URL ?? 'api.github.com'}.`;
    if (status >= 500)
        return `GitHub's API answered ${status}. Check GitHub's status page.`;
    if (status === 401)
        return 'GitHub does not accept the token. Give github-token one that has not expired.';
    if (status !== 403 && status !== 404)
        return `GitHub answered ${status} (${message}). Check the deployment settings, and that the commit is still on GitHub.`;
    const restriction = (0,withheld_secrets/* restrictedRunKind */.T)();
    const advice = restriction === 'fork'
        ? "The token of a fork's pull request can only read, so skip this step for forks."
        : `Add \`${permission}: write\` to the job's permissions.`;
    return `GitHub answered ${status} (${message}). ${advice}`;
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js + 22 modules
var github = __webpack_require__(92413);
// EXTERNAL MODULE: ./.build/release/src/async/abort.js
var async_abort = __webpack_require__(12960);
;// CONCATENATED MODULE: ./.build/release/src/github/api.js




const DEFAULT_GITHUB_RETRY_POLICY = {
    responseTimeoutMs: 6000,
    retryDelaysMs: [500, 1500],
    maxRateLimitWaitMs: 10_000,
};
/**
 * A client for one repository's REST API, with limited retries. Paths are relative to `/repos/owner/name`.
 */
class GitHubApi {
    deadline;
    retryPolicy;
    #octokit;
    #base;
    constructor(token, repository, deadline, retryPolicy = DEFAULT_GITHUB_RETRY_POLICY) {
        this.deadline = deadline;
        this.retryPolicy = retryPolicy;
        this.#base = `/repos/${repository}`;
        const baseUrl = process.env.GITHUB_API_URL?.replace(/\/+$/, '');
        this.#octokit = (0,github/* getOctokit */.Q)(token, { ...(baseUrl && { baseUrl }), userAgent: 'salticid-ci' });
    }
    /** Sends a request that is safe to repeat. */
    async send(method, path, fields = {}) {
        return (await this.#withRetries(() => this.#request(method, this.#base + path, fields))).data;
    }
    /**
     * Sends a POST. It is repeated only if GitHub certainly did not act on it, or `find` shows that it did not.
     */
    create(path, fields, { find, shouldRetry }) {
        let mayExist = false;
        // `find` has its own retries, so an error from it is not retried here.
        let isFinding = false;
        return this.#withRetries(async () => {
            isFinding = mayExist;
            const found = mayExist ? await find() : undefined;
            isFinding = false;
            if (found !== undefined)
                return found;
            try {
                return (await this.#request('POST', this.#base + path, fields)).data;
            }
            catch (error) {
                mayExist ||= mayHaveSucceeded(error);
                throw error;
            }
        }, () => !isFinding && (shouldRetry?.() ?? true));
    }
    /** Yields every item of a list. Each page is fetched only when it is needed. */
    async *list(path, fields = {}) {
        for (let page = 1;; page++) {
            const { data, headers } = await this.#withRetries(() => this.#request('GET', this.#base + path, { ...fields, per_page: 100, page }));
            if (!Array.isArray(data))
                throw new GitHubDeclinedError('the answer is not a list. Check GITHUB_API_URL and any proxy.');
            yield* data;
            if (!headers.link?.includes('rel="next"'))
                return;
        }
    }
    /**
     * Returns the login of the user who owns the token. Returns `undefined` for the token of a job or an app,
     * for which GitHub refuses this request.
     */
    async currentUserLogin() {
        try {
            const { data } = await this.#withRetries(() => this.#request('GET', '/user', {}));
            return data.login;
        }
        catch (error) {
            if (mayHaveSucceeded(error) || rateLimitWaitMs(error) !== undefined)
                throw error;
            return undefined;
        }
    }
    async #request(method, url, fields) {
        const abort = new AbortController();
        const abortRequest = () => {
            abort.abort(new Error('no answer in time'));
        };
        const timer = setTimeout(abortRequest, this.retryPolicy.responseTimeoutMs);
        const stopListening = (0,async_abort/* onAbort */.u)(this.deadline, abortRequest);
        try {
            const response = await this.#octokit.request(`${method} ${url}`, {
                ...fields,
                request: { signal: abort.signal },
            });
            // Octokit reports a truncated body as an empty one.
            if (typeof response.data !== 'object')
                throw new Error('the answer was cut off, or is not JSON');
            return response;
        }
        finally {
            clearTimeout(timer);
            stopListening();
        }
    }
    async #withRetries(attempt, shouldRetry = () => true) {
        for (let tries = 0;; tries++) {
            try {
                return await attempt();
            }
            catch (error) {
                const pause = this.retryPolicy.retryDelaysMs[tries];
                const wait = mayHaveSucceeded(error) ? 0 : (rateLimitWaitMs(error) ?? Infinity);
                if (pause === undefined || wait > this.retryPolicy.maxRateLimitWaitMs || !shouldRetry())
                    throw error;
                await (0,promises_.setTimeout)(Math.max(pause, wait), undefined, { signal: this.deadline }).catch(() => undefined);
                if (this.deadline.aborted || !shouldRetry())
                    throw error;
            }
        }
    }
}

// EXTERNAL MODULE: ./.build/release/src/github/checkout.js
var checkout = __webpack_require__(13309);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./.build/release/src/options/check-options.js
var check_options = __webpack_require__(34095);
// EXTERNAL MODULE: ./.build/release/src/settings/table.js + 1 modules
var table = __webpack_require__(71432);
// EXTERNAL MODULE: ./.build/release/src/text/encoding.js
var encoding = __webpack_require__(54052);
;// CONCATENATED MODULE: ./.build/release/src/github/comment-identity.js
// Decides which comment on a pull request belongs to this run. Each leg of a matrix needs its own, or the leg
// that ends last would hide the results of the others.




function runKindOf(settings) {
    return settings.plan ? 'plan' : 'deploy';
}
/**
 * Derives the identity from the settings and not from the schedule, so that a run that fails early still finds
 * the same comment. `clean` masks secrets.
 */
function commentIdentity(settings, clean) {
    const kind = runKindOf(settings);
    const { key, matrix } = readCommentKey(settings);
    const subject = commentSubject(settings);
    const topic = key === undefined ? subject : `key\n${key}`;
    const { hosts, group, role, limit, inventory = '', gateway, recipes, user = '', port } = settings;
    const { GITHUB_WORKFLOW = '', GITHUB_JOB = '' } = process.env;
    // The jobs that deploy and tear down one environment share its comment.
    const job = settings.deployment === undefined ? [GITHUB_WORKFLOW, GITHUB_JOB] : [];
    const leg = [hosts, group, role, limit, [inventory], gateway, recipes, job, matrix, [user], [String(port)]];
    // Mask first, because a short secret could be guessed from its digest.
    const textOf = (lists) => key === undefined ? JSON.stringify(lists.map((list) => list.map(clean).sort())) : '';
    const label = key === undefined ? [...group, ...role, ...matrix] : [key];
    return {
        marker: commentMarker(kind === 'deploy' ? topic : `${kind}\n${topic}`),
        leg: digest(textOf(leg)),
        // A slow hash, because `exec` can hold a secret that only the runner knows.
        vars: (0,external_node_crypto_.scryptSync)(textOf(workOf(settings)), process.env.GITHUB_REPOSITORY ?? '', 8).toString('hex'),
        subject: clean(subject),
        label: clean([...new Set(label)].filter((name) => name !== subject).join(', ')),
    };
}
/**
 * Returns the hidden first line that identifies our comments about `topic`. It uses a hash, so that a secret
 * in the topic is not revealed.
 */
function commentMarker(topic) {
    return `<!-- salticid-ci ${digest(topic)} -->`;
}
function digest(text) {
    return (0,external_node_crypto_.createHash)('sha256').update(text).digest('hex').slice(0, 16);
}
/** The settings for what the run does on its hosts, apart from its tasks. They may change with each commit. */
function workOf(settings) {
    const { exec = '', execFile = '', source, target = '', sshConfig = '', merge } = settings;
    const pairs = (values) => Object.entries(values).map((entry) => entry.join('='));
    return [pairs(settings.var), pairs(settings.env), [exec], [execFile], source, [target], [sshConfig], merge];
}
function commentSubject({ deployment, task, merge }) {
    if (deployment !== undefined)
        return deployment;
    if (task.length > 0)
        return task.join(', ');
    const { GITHUB_WORKFLOW, GITHUB_JOB } = process.env;
    return [GITHUB_WORKFLOW, GITHUB_JOB].filter(Boolean).join(' / ') || (merge.length > 0 ? 'merge' : 'exec');
}
/** Tells a key that the user gave from the Action's default, which holds the job's matrix as JSON. */
function readCommentKey({ commentKey }) {
    if (!commentKey?.startsWith(table/* MATRIX_KEY_PREFIX */.Z))
        return { key: commentKey, matrix: [] };
    const variable = process.env.SALTICID_COMMENT_KEY?.trim();
    return {
        key: variable === '' ? undefined : variable,
        matrix: matrixEntries(commentKey.slice(table/* MATRIX_KEY_PREFIX */.Z.length)),
    };
}
function matrixEntries(json) {
    const matrix = (0,encoding/* tryParseJson */.Bl)(json);
    return Object.entries((0,check_options/* isRecord */.u4)(matrix) ? matrix : {}).map(([name, value]) => `${name}=${typeof value === 'string' ? value : JSON.stringify(value)}`);
}

// EXTERNAL MODULE: ./.build/release/src/ci-environment.js
var ci_environment = __webpack_require__(8837);
// EXTERNAL MODULE: ./.build/release/src/report/markdown/html.js
var html = __webpack_require__(33999);
// EXTERNAL MODULE: ./.build/release/src/report/summary.js + 7 modules
var summary = __webpack_require__(99493);
;// CONCATENATED MODULE: ./.build/release/src/github/deployments.js




const MAX_STATUS_DESCRIPTION_LENGTH = 140;
// GitHub's secondary rate limits penalise many concurrent requests.
const MAX_CONCURRENT_API_REQUESTS = 4;
// Each costs a request, and an environment that many pull requests share has a long history.
const MAX_REPLACED_DEPLOYMENTS = 20;
/** Creates a Deployment, and resolves to its id. */
async function createDeployment(api, { environment, commit, isTransient }) {
    // A unique value by which to find this Deployment if the response is lost.
    const uniqueId = (0,external_node_crypto_.randomUUID)();
    const find = async () => {
        for await (const deployment of api.list('/deployments', { environment, sha: commit }))
            if (deployment.payload?.salticid === uniqueId)
                return deployment;
        return undefined;
    };
    const fields = {
        ref: commit,
        environment,
        transient_environment: isTransient,
        // Without these two, GitHub merges the default branch into the ref, and waits for checks, including this
        // job.
        auto_merge: false,
        required_contexts: [],
        payload: { salticid: uniqueId },
    };
    const { id } = await api.create('/deployments', fields, { find });
    if (id === undefined)
        throw new GitHubDeclinedError('GitHub accepted the request but made none. Run the job again.');
    return id;
}
async function setDeploymentStatus(api, id, status, shouldRetry) {
    const fields = {
        state: status.state,
        description: (0,truncate/* truncateEnd */.SO)(status.description, MAX_STATUS_DESCRIPTION_LENGTH, '…'),
        log_url: (0,ci_environment/* ciJobUrl */.N2)(),
        environment_url: status.url,
    };
    // Posting a status twice would trigger the workflows that listen for it twice.
    const find = async () => (await latestDeploymentState(api, id)) === status.state ? {} : undefined;
    await api.create(`/deployments/${id}/statuses`, fields, { find, shouldRetry });
}
/** Returns true if a teardown really ran. One with no selected hosts passes, but has removed nothing. */
function hasTornDown({ status, hosts, dryRun }) {
    return status === 'passed' && !dryRun && hosts.length > 0;
}
/**
 * Marks all of an environment's Deployments inactive, newest first. It skips those that are already inactive,
 * so a second call finishes the work of an interrupted one.
 */
async function deactivateDeployments(api, environment) {
    const ids = [];
    for await (const { id } of api.list('/deployments', { environment }))
        ids.push(id);
    await deactivate(api, ids, 'Torn down', (state) => state !== 'inactive');
}
/**
 * Marks our successful Deployments from before `currentId` inactive. GitHub does not do that for transient or
 * production environments. Failed ones, and those still in progress, keep their state.
 */
async function deactivateReplacedDeployments(api, environment, currentId) {
    const ids = [];
    let examined = 0;
    for await (const { id, payload } of api.list('/deployments', { environment })) {
        if (id === undefined || id >= currentId)
            continue;
        if (payload?.salticid)
            ids.push(id);
        if (++examined === MAX_REPLACED_DEPLOYMENTS)
            break;
    }
    await deactivate(api, ids, 'Replaced by a newer deploy', (state) => state === 'success');
}
async function deactivate(api, [...ids], description, appliesTo) {
    const worker = async () => {
        for (let id = ids.shift(); id !== undefined; id = ids.shift()) {
            if (appliesTo(await latestDeploymentState(api, id)))
                await setDeploymentStatus(api, id, { state: 'inactive', description });
        }
    };
    for (const result of await Promise.allSettled(Array.from({ length: MAX_CONCURRENT_API_REQUESTS }, worker)))
        if (result.status === 'rejected')
            throw result.reason;
}
async function latestDeploymentState(api, id) {
    const [newest] = await api.send('GET', `/deployments/${id}/statuses`, { per_page: 1 });
    return newest?.state;
}

;// CONCATENATED MODULE: ./.build/release/src/github/comment.js






// GitHub accepts 65,536 characters. The difference is reserved for the heading, the links and the notes about
// what was cut.
const MAX_COMMENT_BYTES = 50_000;
/** Renders the comment. The names in `report` must already be masked. */
function commentText(report, { subject, label, commit, siteUrl, isTeardown, showsDiffs = false }) {
    const link = (text, url) => url && `<a href="${(0,html/* escapeHtml */.ZD)(url).replaceAll('"', '&quot;')}">${text}</a>`;
    const isTornDown = isTeardown && hasTornDown(report);
    const name = (0,html/* htmlCode */.h8)((0,truncate/* oneLineSummary */.RP)(subject, 200));
    const facts = [
        isTornDown ? `${name} was torn down` : `${isTeardown ? 'Teardown of ' : ''}${name}`,
        label && (0,html/* htmlCode */.h8)((0,truncate/* oneLineSummary */.RP)(label, 200)),
        commit && `commit ${(0,html/* htmlCode */.h8)(commit.slice(0, 7))}`,
        link('Open the site', isTornDown || report.plan ? undefined : siteUrl),
        link('Log and summary', (0,ci_environment/* ciJobUrl */.N2)()),
    ];
    const blocks = [
        (0,summary/* summaryHeading */.hn)(report),
        `<p>${facts.filter(Boolean).join(' · ')}</p>`,
        ...(0,summary/* resultBlocks */.cc)(report, MAX_COMMENT_BYTES, showsDiffs),
    ];
    return blocks.join('\n\n');
}
/** Whether `commentText` wrote this for a teardown. */
function isAboutTeardown(body) {
    return /^<p>(?:Teardown of |<code>[^<]*<\/code> was torn down)/m.test(body);
}
/**
 * Updates the comment that `choose` picks from ours that start with `marker`, and resolves to it as it was.
 * Creates a comment if none is picked.
 */
async function upsertComment(api, pullRequest, marker, text, choose = (comments) => comments[0]) {
    const path = `/issues/${pullRequest}/comments`;
    const fields = { body: `${marker}\n${text}` };
    let login;
    const find = async () => {
        const ours = [];
        for await (const comment of api.list(path)) {
            const { body, user } = comment;
            // Check the author too: anyone can paste the marker, and our token may be allowed to edit their
            // comment.
            if (!user || !body?.startsWith(marker))
                continue;
            if (user.type === 'Bot' || user.login === (await (login ??= api.currentUserLogin())))
                ours.push(comment);
        }
        return choose(ours);
    };
    const existing = await find();
    try {
        if (existing)
            await api.send('PATCH', `/issues/comments/${existing.id}`, fields);
        if (existing)
            return existing;
    }
    catch (error) {
        // A 404 means that someone has just deleted the comment, so create a new one.
        if (errorResponseOf(error)?.status !== 404)
            throw error;
    }
    await api.create(path, fields, { find });
    return undefined;
}

// EXTERNAL MODULE: ./.build/release/src/github/http-url.js
var http_url = __webpack_require__(9061);
;// CONCATENATED MODULE: ./.build/release/src/github/leg-comment.js



// Longer than another leg needs between listing the comments and updating one.
const TAKEOVER_SETTLE_MS = 1500;
const LEG_LINE = /^.*\r?\n<!-- leg (\w+) vars (\w+) commit (\w*) -->/;
/** Writes `text` to this leg's comment. A hidden second line records the leg and the commit. */
async function upsertLegComment(api, pullRequest, result, text) {
    const { marker, leg, vars } = result.identity;
    const body = `<!-- leg ${leg} vars ${vars} commit ${result.commit} -->\n${text}`;
    const isOwn = (comment) => {
        const writer = writerOf(comment);
        return writer?.leg === leg && writer.vars === vars;
    };
    const replaced = await upsertComment(api, pullRequest, marker, body, (comments) => comments.find(isOwn) ?? commentToTakeOver(comments, result));
    if (!replaced || isOwn(replaced) || result.report.status !== 'failed')
        return;
    // Two legs can take over the same comment at once, and GitHub has no conditional update. A failure must
    // survive that, so write it again, in a new comment if need be.
    await (0,promises_.setTimeout)(TAKEOVER_SETTLE_MS);
    await upsertComment(api, pullRequest, marker, body, (comments) => comments.find(isOwn));
}
/** Finds a comment that an earlier run of this leg probably wrote, although its hidden lines differ. */
function commentToTakeOver(comments, { identity, commit, report, isTeardown }) {
    return comments.find((comment) => {
        const { body = '' } = comment;
        const writer = writerOf(comment);
        // A teardown often has other settings than its deploy.
        const mayBeTornDown = isTeardown && !isAboutTeardown(body);
        if (writer?.leg === identity.leg && (writer.commit !== commit || mayBeTornDown))
            return true;
        // Version 0.1.0 recorded no leg.
        if (writer && !(mayBeTornDown && comments.length === 1))
            return false;
        const hasPassed = body.includes(`\n## ${html/* STATUS_ICONS */.I.passed}`);
        const hasHosts = body.includes('<table>');
        return hasPassed || !hasHosts || report.hosts.some(({ name }) => body.includes((0,html/* htmlCode */.h8)(name)));
    });
}
function writerOf({ body = '' }) {
    const [, leg, vars = '', commit = ''] = LEG_LINE.exec(body) ?? [];
    return leg === undefined ? undefined : { leg, vars, commit };
}

// EXTERNAL MODULE: ./.build/release/src/github/workflow-event.js
var workflow_event = __webpack_require__(81325);
;// CONCATENATED MODULE: ./.build/release/src/github/reporter.js










// GitHub has no deployment state for a cancelled run.
const DEPLOYMENT_STATES = {
    passed: 'success',
    failed: 'failure',
    cancelled: 'error',
};
/**
 * Creates the reporter. For a shard, or without a token or a repository, it warns and returns `undefined`.
 */
function createGitHubReporter(settings, context, deadline) {
    const { GITHUB_REPOSITORY: repository, GITHUB_TOKEN, GH_TOKEN } = process.env;
    const token = [settings.githubToken, GITHUB_TOKEN, GH_TOKEN].find(Boolean);
    context.masker.add(token);
    if (token && repository && !settings.shard)
        return new GitHubReporter(new GitHubApi(token, repository, deadline), settings, context);
    const reason = settings.shard
        ? 'a shard has the results of only some hosts. Move them to the step that merges the reports.'
        : repository
            ? 'there is no token. Set GITHUB_TOKEN to ${{ github.token }} in the env of this step.'
            : 'GITHUB_REPOSITORY is not set. Use them in a GitHub workflow.';
    context.note('warning', `The deployment and comment settings are ignored: ${reason}`);
    return undefined;
}
/** Maintains one run's GitHub Deployment and pull request comment. Every error becomes a warning. */
class GitHubReporter {
    api;
    settings;
    context;
    #event = (0,workflow_event/* readWorkflowEvent */.m)();
    #commit;
    #deployment;
    #hasEnded = false;
    constructor(api, settings, context) {
        this.api = api;
        this.settings = settings;
        this.context = context;
    }
    async start() {
        const environment = this.#environment;
        if (environment !== undefined && !this.settings.teardown)
            await (this.#deployment = this.#startDeployment(environment));
    }
    async finish(report) {
        this.#hasEnded = true;
        const url = this.#siteUrl(report);
        const [id] = await Promise.all([this.#finishDeployment(report, url), this.#comment(report, url)]);
        return id;
    }
    /** The environment whose Deployments this run changes. */
    get #environment() {
        return runKindOf(this.settings) === 'deploy' ? this.settings.deployment : undefined;
    }
    /** Whether the environment will go away when the pull request is closed. */
    get #isTransient() {
        const { isForPullRequest, mergedCommit } = this.#event;
        return (isForPullRequest && mergedCommit === undefined && this.#environment?.toLowerCase() !== 'production');
    }
    async #startDeployment(environment) {
        const isTransient = this.#isTransient;
        const id = await this.#tryOrWarn('create the GitHub Deployment', 'deployments', async () => createDeployment(this.api, { environment, commit: await this.#deployedCommit(), isTransient }));
        const isRunning = () => !this.#hasEnded;
        if (id !== undefined && isRunning()) {
            await this.#tryOrWarn('mark the GitHub Deployment as in progress', 'deployments', () => setDeploymentStatus(this.api, id, { state: 'in_progress', description: 'Deploying' }, isRunning));
        }
        return id;
    }
    async #finishDeployment(report, url) {
        const environment = this.#environment;
        if (this.settings.teardown && environment !== undefined && hasTornDown(report))
            await this.#tearDown(report, environment);
        // This also waits for the "in progress" status, which must not arrive after the final one.
        const id = await this.#deployment;
        if (id === undefined || environment === undefined)
            return undefined;
        const state = DEPLOYMENT_STATES[report.status];
        await this.#tryOrWarn(`mark the GitHub Deployment as ${state}`, 'deployments', () => setDeploymentStatus(this.api, id, { state, description: (0,verdict/* verdictLine */.MT)(report), url }));
        if (state === 'success' && this.#event.isForPullRequest) {
            await this.#tryOrWarn(`mark the older Deployments of ${environment} inactive`, 'deployments', () => deactivateReplacedDeployments(this.api, environment, id));
        }
        return id;
    }
    /** A name such as `pr-*` stands for the instances that an app's `instances` task has removed. */
    async #tearDown(report, name) {
        const removed = factValues(report, 'removed').flatMap((names) => names.split(', '));
        const swept = removed.filter((instance) => instance !== 'none' && instance.startsWith(name.slice(0, -1)));
        for (const environment of name.endsWith('*') ? new Set(swept) : [name])
            await this.#tryOrWarn(`mark all the Deployments of ${environment} inactive`, 'deployments', () => deactivateDeployments(this.api, environment));
    }
    async #comment(report, siteUrl) {
        const { masker, note } = this.context;
        const { pullRequest } = this.#event;
        if (!this.settings.comment)
            return;
        if (pullRequest === undefined) {
            note('info', 'No comment is written, as this run names no pull request.');
            return;
        }
        await this.#tryOrWarn('comment on the pull request', 'pull-requests', async () => {
            // In a merge, the reports say whether this is a plan.
            const plan = this.settings.plan || report.plan !== undefined;
            const identity = commentIdentity({ ...this.settings, plan }, masker.clean.bind(masker));
            const result = { commit: await this.#deployedCommit(), isTeardown: this.settings.teardown };
            const text = commentText(report, {
                ...identity,
                ...result,
                siteUrl,
                showsDiffs: this.settings.commentDiffs,
            });
            await upsertLegComment(this.api, pullRequest, { ...result, identity, report }, text);
        });
    }
    #deployedCommit() {
        const { commit, mergedCommit, pullRequest } = this.#event;
        // After a merge, actions/checkout gives the merged commit, unless the workflow asks for the head.
        if (mergedCommit !== undefined && this.#commit === undefined)
            this.#commit = Promise.resolve(commit !== undefined && (0,checkout/* checkedOutCommit */.X)() === commit ? commit : mergedCommit);
        const fetchHeadCommit = async () => (await this.api.send('GET', `/pulls/${pullRequest ?? ''}`)).head.sha;
        return (this.#commit ??=
            commit === undefined && pullRequest ? fetchHeadCommit() : Promise.resolve(commit ?? ''));
    }
    #siteUrl(report) {
        const { deploymentUrl: url } = this.settings;
        // The report is already masked, so a URL with a `*` held a secret.
        if (url === undefined)
            return factValues(report, 'url').find((fact) => (0,http_url/* isHttpUrl */.q)(fact) && !fact.includes('*'));
        if (this.context.masker.clean(url) === url)
            return url;
        this.context.note('warning', 'The deployment-url holds a secret, so GitHub is not given it. Use a public address.');
        return undefined;
    }
    async #tryOrWarn(what, permission, work) {
        const { masker, note } = this.context;
        try {
            return await work();
        }
        catch (error) {
            const reason = explainApiError(error, permission, masker.clean.bind(masker));
            note('warning', `Could not ${what}: ${reason} The result of the run stands.`);
            return undefined;
        }
    }
}
/** What the hosts have recorded under this name. */
function factValues({ hosts }, name) {
    return hosts.flatMap(({ facts }) => facts?.[name] ?? []);
}


/***/ })

};
;