"use strict";
exports.id = 282;
exports.ids = [282];
exports.modules = {

/***/ 8282:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Session: () => (/* binding */ Session),
  openSession: () => (/* binding */ openSession)
});

// EXTERNAL MODULE: ./.build/src/report/verdict.js
var verdict = __webpack_require__(2747);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js + 22 modules
var github = __webpack_require__(2413);
// EXTERNAL MODULE: ./.build/src/errors/cancellation.js
var cancellation = __webpack_require__(892);
// EXTERNAL MODULE: ./.build/src/text/clip.js
var clip = __webpack_require__(4317);
// EXTERNAL MODULE: ./.build/src/text/phrases.js
var phrases = __webpack_require__(3225);
// EXTERNAL MODULE: ./.build/src/github/withheld-secrets.js
var withheld_secrets = __webpack_require__(3680);
;// CONCATENATED MODULE: ./.build/src/github/faults.js



// What GitHub asks for when a rate limit names no time.
const UNNAMED_WAIT_MS = 60_000;
/** Octokit gives the status 500 also to a request that got no answer, so only a response counts. */
function answerOf(error) {
    return error?.response;
}
/** Whether the request may have been carried out all the same. */
function isUncertain(error) {
    return (answerOf(error)?.status ?? 500) >= 500;
}
/** How long a rate limit asks us to wait, or nothing if the fault is not one. */
function rateLimitWait(error) {
    const answer = answerOf(error);
    if (answer?.status !== 403 && answer?.status !== 429)
        return undefined;
    const { 'retry-after': after, 'x-ratelimit-remaining': left, 'x-ratelimit-reset': reset } = answer.headers;
    const asked = [Number(after) * 1000, left === '0' ? Number(reset) * 1000 - Date.now() : NaN].find(Number.isFinite);
    if (asked !== undefined)
        return Math.max(0, asked);
    return answer.status === 429 || /rate limit/i.test(String(error)) ? UNNAMED_WAIT_MS : undefined;
}
/** GitHub answered, but did not do what was asked. The message names the cure. */
class Declined extends Error {
}
/** What went wrong, and its cure. `clean` masks GitHub's words before they are cut. */
function explainFault(error, permission, clean) {
    if (error instanceof Declined)
        return error.message;
    const said = (0,clip/* headline */.Pl)(clean(error instanceof Error ? error.message : String(error)), 300);
    const status = answerOf(error)?.status;
    const wait = rateLimitWait(error);
    if (wait !== undefined)
        return `the token is over GitHub's rate limit for ${(0,phrases/* formatDuration */.a3)(wait)}. Run fewer jobs at once, or give github-token another token.`;
    if (status === undefined)
        return `GitHub's API did not answer (${said}). Check that the runner can reach ${process.env.GITHUB_API_URL ?? 'api.github.com'}.`;
    if (status >= 500)
        return `GitHub's API answered ${status}. Check GitHub's status page.`;
    if (status === 401)
        return 'GitHub does not accept the token. Give github-token one that has not expired.';
    if (status !== 403 && status !== 404)
        return `GitHub answered ${status} (${said}). Check the deployment settings, and that the commit is still on GitHub.`;
    const whose = (0,withheld_secrets/* restrictedRun */.R)();
    const cure = whose === 'fork'
        ? "The token of a fork's pull request can only read, so skip this step for forks."
        : `Add \`${permission}: write\` to the job's permissions.`;
    return `GitHub answered ${status} (${said}). ${cure}`;
}

;// CONCATENATED MODULE: ./.build/src/github/api.js




const PATIENCE = { answerMs: 6000, pausesMs: [500, 1500], longestRateLimitMs: 10_000 };
/** The REST API of one repository, with bounded retries. Paths start below `/repos/owner/name`. */
class Api {
    repository;
    deadline;
    patience;
    #octokit;
    constructor(token, repository, deadline, patience = PATIENCE) {
        this.repository = repository;
        this.deadline = deadline;
        this.patience = patience;
        const baseUrl = process.env.GITHUB_API_URL?.replace(/\/+$/, '');
        this.#octokit = (0,github/* getOctokit */.Q)(token, { ...(baseUrl && { baseUrl }), userAgent: 'salticid-ci' });
    }
    /** For requests that do no harm when they are repeated. */
    async send(method, path, fields = {}) {
        return (await this.#retrying(() => this.#request(method, this.#url(path), fields))).data;
    }
    /** Posts again only when GitHub certainly did not act, or `find` shows that it did not. */
    create(path, fields, { find, isWanted }) {
        let mayExist = false;
        // `find` does its own retrying, so its failure is final.
        let isLooking = false;
        return this.#retrying(async () => {
            isLooking = mayExist;
            const found = mayExist ? await find() : undefined;
            isLooking = false;
            if (found !== undefined)
                return found;
            try {
                return (await this.#request('POST', this.#url(path), fields)).data;
            }
            catch (error) {
                mayExist ||= isUncertain(error);
                throw error;
            }
        }, () => !isLooking && (isWanted?.() ?? true));
    }
    /** Every item of a list, fetching a page only when it is needed. */
    async *list(path, fields = {}) {
        for (let page = 1;; page++) {
            const { data, headers } = await this.#retrying(() => this.#request('GET', this.#url(path), { ...fields, per_page: 100, page }));
            if (!Array.isArray(data))
                throw new Declined('the answer is not a list. Check GITHUB_API_URL and any proxy.');
            yield* data;
            if (!headers.link?.includes('rel="next"'))
                return;
        }
    }
    /** The person whose token this is. The token of a job or an app is nobody's, and GitHub refuses the question. */
    async login() {
        try {
            return (await this.#retrying(() => this.#request('GET', '/user', {}))).data
                .login;
        }
        catch (error) {
            if (isUncertain(error) || rateLimitWait(error) !== undefined)
                throw error;
            return undefined;
        }
    }
    #url(path) {
        return `/repos/${this.repository}${path}`;
    }
    async #request(method, url, fields) {
        const abort = new AbortController();
        const giveUp = () => {
            abort.abort(new Error('no answer in time'));
        };
        const timer = setTimeout(giveUp, this.patience.answerMs);
        const stopListening = (0,cancellation/* onAbort */.u7)(this.deadline, giveUp);
        try {
            const response = await this.#octokit.request(`${method} ${url}`, {
                ...fields,
                request: { signal: abort.signal },
            });
            // Octokit takes a body that broke off for an empty one.
            if (typeof response.data !== 'object')
                throw new Error('the answer was cut off, or is not JSON');
            return response;
        }
        finally {
            clearTimeout(timer);
            stopListening();
        }
    }
    async #retrying(attempt, isWanted = () => true) {
        for (let tries = 0;; tries++) {
            try {
                return await attempt();
            }
            catch (error) {
                const pause = this.patience.pausesMs[tries];
                const wait = isUncertain(error) ? 0 : (rateLimitWait(error) ?? Infinity);
                if (pause === undefined || wait > this.patience.longestRateLimitMs || !isWanted())
                    throw error;
                await (0,promises_.setTimeout)(Math.max(pause, wait), undefined, { signal: this.deadline }).catch(() => undefined);
                if (this.deadline.aborted || !isWanted())
                    throw error;
            }
        }
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./.build/src/report/markdown/html.js
var html = __webpack_require__(1105);
// EXTERNAL MODULE: ./.build/src/report/summary.js + 5 modules
var summary = __webpack_require__(9609);
// EXTERNAL MODULE: ./.build/src/text/surroundings.js
var surroundings = __webpack_require__(7088);
;// CONCATENATED MODULE: ./.build/src/github/deployments.js




const LONGEST_DESCRIPTION = 140;
// GitHub's rate limits punish many requests at once.
const AT_ONCE = 4;
/** Resolves to the new Deployment's id. */
async function createDeployment(api, { environment, commit, isTransient }) {
    // Tells this Deployment from all others, should the answer be lost.
    const mark = (0,external_node_crypto_.randomUUID)();
    const find = async () => {
        for await (const deployment of api.list('/deployments', { environment, sha: commit }))
            if (deployment.payload?.salticid === mark)
                return deployment;
        return undefined;
    };
    const fields = {
        ref: commit,
        environment,
        transient_environment: isTransient,
        // Otherwise GitHub merges the default branch into the ref, and waits for checks such as this very job.
        auto_merge: false,
        required_contexts: [],
        payload: { salticid: mark },
    };
    const { id } = await api.create('/deployments', fields, { find });
    if (id === undefined)
        throw new Declined('GitHub accepted the request but made none. Run the job again.');
    return id;
}
async function setStatus(api, id, status, isWanted) {
    const fields = {
        state: status.state,
        description: (0,clip/* clipEnd */.Oq)(status.description, LONGEST_DESCRIPTION, '…'),
        log_url: (0,surroundings/* runUrl */.Vp)(),
        environment_url: status.url,
    };
    // A status that is posted twice would start the workflows that wait for it twice.
    const find = async () => (await stateOf(api, id)) === status.state ? {} : undefined;
    await api.create(`/deployments/${id}/statuses`, fields, { find, isWanted });
}
/** Whether a teardown did its work. One that was left no host passes, and has removed nothing. */
function hasTornDown({ status, hosts }) {
    return status === 'passed' && hosts.length > 0;
}
/** Marks all of an environment's Deployments inactive, newest first. A second call takes up what a first left. */
async function deactivate(api, environment) {
    const ids = [];
    for await (const { id } of api.list('/deployments', { environment }))
        ids.push(id);
    const work = async () => {
        for (let id = ids.shift(); id !== undefined; id = ids.shift()) {
            if ((await stateOf(api, id)) !== 'inactive')
                await setStatus(api, id, { state: 'inactive', description: 'Torn down' });
        }
    };
    for (const ending of await Promise.allSettled(Array.from({ length: AT_ONCE }, work)))
        if (ending.status === 'rejected')
            throw ending.reason;
}
async function stateOf(api, id) {
    const [newest] = await api.send('GET', `/deployments/${id}/statuses`, { per_page: 1 });
    return newest?.state;
}

;// CONCATENATED MODULE: ./.build/src/github/comment.js







// GitHub takes 65,536 characters. The rest is room for the heading, the links and the notes of what was cut.
const BUDGET_BYTES = 50_000;
/** The first line of the comment about `topic`. It does not show, and a digest cannot give away a secret name. */
function markerOf(topic) {
    return `<!-- salticid-ci ${(0,external_node_crypto_.createHash)('sha256').update(topic).digest('hex').slice(0, 16)} -->`;
}
/** `report` must have its names masked. */
function commentText(report, { subject, commit, siteUrl, isTeardown }) {
    const link = (text, url) => url && `<a href="${(0,html/* escape */.ih)(url).replaceAll('"', '&quot;')}">${text}</a>`;
    const isGone = isTeardown && hasTornDown(report);
    const name = (0,html/* code */.aY)((0,clip/* headline */.Pl)(subject, 200));
    const facts = [
        isGone ? `${name} was torn down` : `${isTeardown ? 'Teardown of ' : ''}${name}`,
        commit && `commit ${(0,html/* code */.aY)(commit.slice(0, 7))}`,
        link('Open the site', isGone ? undefined : siteUrl),
        link('Log and summary', (0,surroundings/* runUrl */.Vp)()),
    ];
    const blocks = [
        (0,summary/* heading */.R_)(report),
        `<p>${facts.filter(Boolean).join(' · ')}</p>`,
        ...(0,summary/* resultBlocks */.cc)(report, BUDGET_BYTES),
    ];
    return blocks.join('\n\n');
}
/** Updates our comment that starts with `marker`, or makes it. */
async function keepComment(api, pullRequest, marker, text) {
    const path = `/issues/${pullRequest}/comments`;
    const fields = { body: `${marker}\n${text}` };
    let login;
    const find = async () => {
        for await (const comment of api.list(path)) {
            const { body, user } = comment;
            // Anyone can paste the marker, and our token may be allowed to edit their comment.
            if (!user || !body?.startsWith(marker))
                continue;
            if (user.type === 'Bot' || user.login === (await (login ??= api.login())))
                return comment;
        }
        return undefined;
    };
    const own = await find();
    try {
        if (own)
            await api.send('PATCH', `/issues/comments/${own.id}`, fields);
        if (own)
            return;
    }
    catch (error) {
        // Someone has just deleted it.
        if (answerOf(error)?.status !== 404)
            throw error;
    }
    await api.create(path, fields, { find });
}

// EXTERNAL MODULE: ./.build/src/github/event.js
var github_event = __webpack_require__(2139);
;// CONCATENATED MODULE: ./.build/src/github/session.js






// GitHub has no state for a cancel.
const STATES = {
    passed: 'success',
    failed: 'failure',
    cancelled: 'error',
};
/** Nothing, with a warning, where GitHub cannot or should not be told. */
function openSession(settings, listener, deadline) {
    const { GITHUB_REPOSITORY: repository, GITHUB_TOKEN, GH_TOKEN } = process.env;
    const token = [settings.githubToken, GITHUB_TOKEN, GH_TOKEN].find(Boolean);
    listener.masker.add(token);
    if (token && repository && !settings.shard)
        return new Session(new Api(token, repository, deadline), settings, listener);
    const reason = settings.shard
        ? 'one shard cannot speak for the fleet. Move them to the step that merges the reports.'
        : repository
            ? 'there is no token. Set GITHUB_TOKEN to ${{ github.token }} in the env of this step.'
            : 'GITHUB_REPOSITORY is not set. Use them in a GitHub workflow.';
    listener.note('warning', `The deployment and comment settings are ignored: ${reason}`);
    return undefined;
}
/** One run's Deployment and comment. Every fault ends as a warning. */
class Session {
    api;
    settings;
    listener;
    #event = (0,github_event/* readEvent */.j)();
    #commit;
    #deployment;
    #hasEnded = false;
    constructor(api, settings, listener) {
        this.api = api;
        this.settings = settings;
        this.listener = listener;
    }
    async start() {
        const { deployment: environment, teardown } = this.settings;
        if (environment !== undefined && !teardown)
            await (this.#deployment = this.#create(environment));
    }
    async finish(report) {
        this.#hasEnded = true;
        const url = this.#siteUrl();
        const [id] = await Promise.all([this.#conclude(report, url), this.#comment(report, url)]);
        return id;
    }
    async #create(environment) {
        const isTransient = this.#event.isForPullRequest;
        const id = await this.#attempt('create the GitHub Deployment', 'deployments', async () => createDeployment(this.api, { environment, commit: await this.#headCommit(), isTransient }));
        const isRunning = () => !this.#hasEnded;
        if (id !== undefined && isRunning()) {
            await this.#attempt('mark the GitHub Deployment as in progress', 'deployments', () => setStatus(this.api, id, { state: 'in_progress', description: 'Deploying' }, isRunning));
        }
        return id;
    }
    async #conclude(report, url) {
        const { deployment: environment, teardown } = this.settings;
        if (teardown && environment !== undefined && hasTornDown(report)) {
            await this.#attempt(`mark all the Deployments of ${environment} inactive`, 'deployments', () => deactivate(this.api, environment));
        }
        // Also waits for "in progress", which must not arrive last.
        const id = await this.#deployment;
        if (id === undefined)
            return undefined;
        const state = STATES[report.status];
        await this.#attempt(`mark the GitHub Deployment as ${state}`, 'deployments', () => setStatus(this.api, id, { state, description: (0,verdict/* verdictLine */.MT)(report), url }));
        return id;
    }
    async #comment(report, siteUrl) {
        const { masker, note } = this.listener;
        const { pullRequest } = this.#event;
        if (!this.settings.comment)
            return;
        if (pullRequest === undefined) {
            note('info', 'No comment is written, as this run names no pull request.');
            return;
        }
        await this.#attempt('comment on the pull request', 'pull-requests', async () => {
            const subject = subjectOf(this.settings);
            const facts = { subject: masker.clean(subject), commit: await this.#headCommit(), siteUrl };
            const text = commentText(report, { ...facts, isTeardown: this.settings.teardown });
            await keepComment(this.api, pullRequest, markerOf(subject), text);
        });
    }
    #headCommit() {
        const { commit, pullRequest } = this.#event;
        const ask = async () => (await this.api.send('GET', `/pulls/${pullRequest ?? ''}`)).head.sha;
        return (this.#commit ??= commit === undefined && pullRequest ? ask() : Promise.resolve(commit ?? ''));
    }
    #siteUrl() {
        const { deploymentUrl: url } = this.settings;
        if (url === undefined || this.listener.masker.clean(url) === url)
            return url;
        this.listener.note('warning', 'The deployment-url holds a secret, so GitHub is not given it. Use a public address.');
        return undefined;
    }
    async #attempt(what, permission, work) {
        const { masker, note } = this.listener;
        try {
            return await work();
        }
        catch (error) {
            const reason = explainFault(error, permission, masker.clean.bind(masker));
            note('warning', `Could not ${what}: ${reason} The result of the run stands.`);
            return undefined;
        }
    }
}
/** What a comment is about. It comes from the settings, so that a run which fails early finds the same comment. */
function subjectOf({ deployment, task, merge }) {
    if (deployment !== undefined)
        return deployment;
    if (task.length > 0)
        return task.join(', ');
    const { GITHUB_WORKFLOW, GITHUB_JOB } = process.env;
    return [GITHUB_WORKFLOW, GITHUB_JOB].filter(Boolean).join(' / ') || (merge.length > 0 ? 'merge' : 'exec');
}


/***/ })

};
;