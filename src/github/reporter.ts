import type { NoteKind } from '../events/events.js';
import type { Masker } from '../events/masker.js';
import type { Report } from '../events/report.js';
import { verdictLine } from '../report/verdict.js';
import type { Settings } from '../settings/parse.js';
import { explainApiError, type GitHubPermission } from './api-errors.js';
import { GitHubApi } from './api.js';
import { checkedOutCommit } from './checkout.js';
import { commentIdentity, runKindOf } from './comment-identity.js';
import { commentText } from './comment.js';
import type { CancellationState } from './deadline.js';
import {
  createDeployment,
  deactivateDeployments,
  deactivateReplacedDeployments,
  hasTornDown,
  setDeploymentStatus,
  type DeploymentStatus,
} from './deployments.js';
import { isHttpUrl } from './http-url.js';
import { upsertLegComment } from './leg-comment.js';
import { readWorkflowEvent } from './workflow-event.js';

export interface PublisherContext {
  masker: Masker;
  note: (kind: NoteKind, text: string) => void;
  control: CancellationState;
}

// GitHub has no deployment state for a cancelled run.
const DEPLOYMENT_STATES: Record<Report['status'], DeploymentStatus['state']> = {
  passed: 'success',
  failed: 'failure',
  cancelled: 'error',
};

/**
 * Creates the reporter. For a shard, or without a token or a repository, it warns and returns `undefined`.
 */
export function createGitHubReporter(
  settings: Settings,
  context: PublisherContext,
  deadline: AbortSignal,
): GitHubReporter | undefined {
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
export class GitHubReporter {
  readonly #event = readWorkflowEvent();
  #commit: Promise<string> | undefined;
  #deployment: Promise<number | undefined> | undefined;
  #hasEnded = false;

  constructor(
    private readonly api: GitHubApi,
    private readonly settings: Settings,
    private readonly context: PublisherContext,
  ) {}

  async start(): Promise<void> {
    const environment = this.#environment;
    if (environment !== undefined && !this.settings.teardown)
      await (this.#deployment = this.#startDeployment(environment));
  }

  async finish(report: Report): Promise<number | undefined> {
    this.#hasEnded = true;
    const url = this.#siteUrl(report);
    const [id] = await Promise.all([this.#finishDeployment(report, url), this.#comment(report, url)]);
    return id;
  }

  /** The environment whose Deployments this run changes. */
  get #environment(): string | undefined {
    return runKindOf(this.settings) === 'deploy' ? this.settings.deployment : undefined;
  }

  /** Whether the environment will go away when the pull request is closed. */
  get #isTransient(): boolean {
    const { isForPullRequest, mergedCommit } = this.#event;
    return (
      isForPullRequest && mergedCommit === undefined && this.#environment?.toLowerCase() !== 'production'
    );
  }

  async #startDeployment(environment: string): Promise<number | undefined> {
    const isTransient = this.#isTransient;
    const id = await this.#tryOrWarn('create the GitHub Deployment', 'deployments', async () =>
      createDeployment(this.api, { environment, commit: await this.#deployedCommit(), isTransient }),
    );
    const isRunning = (): boolean => !this.#hasEnded;
    if (id !== undefined && isRunning()) {
      await this.#tryOrWarn('mark the GitHub Deployment as in progress', 'deployments', () =>
        setDeploymentStatus(this.api, id, { state: 'in_progress', description: 'Deploying' }, isRunning),
      );
    }
    return id;
  }

  async #finishDeployment(report: Report, url: string | undefined): Promise<number | undefined> {
    const environment = this.#environment;
    if (this.settings.teardown && environment !== undefined && hasTornDown(report))
      await this.#tearDown(report, environment);
    // This also waits for the "in progress" status, which must not arrive after the final one.
    const id = await this.#deployment;
    if (id === undefined || environment === undefined) return undefined;
    const state = DEPLOYMENT_STATES[report.status];
    await this.#tryOrWarn(`mark the GitHub Deployment as ${state}`, 'deployments', () =>
      setDeploymentStatus(this.api, id, { state, description: verdictLine(report), url }),
    );
    if (state === 'success' && this.#event.isForPullRequest) {
      await this.#tryOrWarn(`mark the older Deployments of ${environment} inactive`, 'deployments', () =>
        deactivateReplacedDeployments(this.api, environment, id),
      );
    }
    return id;
  }

  /** A name such as `pr-*` stands for the instances that an app's `instances` task has removed. */
  async #tearDown(report: Report, name: string): Promise<void> {
    const removed = factValues(report, 'removed').flatMap((names) => names.split(', '));
    const swept = removed.filter((instance) => instance !== 'none' && instance.startsWith(name.slice(0, -1)));
    for (const environment of name.endsWith('*') ? new Set(swept) : [name])
      await this.#tryOrWarn(`mark all the Deployments of ${environment} inactive`, 'deployments', () =>
        deactivateDeployments(this.api, environment),
      );
  }

  async #comment(report: Report, siteUrl: string | undefined): Promise<void> {
    const { masker, note } = this.context;
    const { pullRequest } = this.#event;
    if (!this.settings.comment) return;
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

  #deployedCommit(): Promise<string> {
    const { commit, mergedCommit, pullRequest } = this.#event;
    // After a merge, actions/checkout gives the merged commit, unless the workflow asks for the head.
    if (mergedCommit !== undefined && this.#commit === undefined)
      this.#commit = Promise.resolve(
        commit !== undefined && checkedOutCommit() === commit ? commit : mergedCommit,
      );
    const fetchHeadCommit = async (): Promise<string> =>
      (await this.api.send<{ head: { sha: string } }>('GET', `/pulls/${pullRequest ?? ''}`)).head.sha;
    return (this.#commit ??=
      commit === undefined && pullRequest ? fetchHeadCommit() : Promise.resolve(commit ?? ''));
  }

  #siteUrl(report: Report): string | undefined {
    const { deploymentUrl: url } = this.settings;
    // The report is already masked, so a URL with a `*` held a secret.
    if (url === undefined)
      return factValues(report, 'url').find((fact) => isHttpUrl(fact) && !fact.includes('*'));
    if (this.context.masker.clean(url) === url) return url;
    this.context.note(
      'warning',
      'The deployment-url holds a secret, so GitHub is not given it. Use a public address.',
    );
    return undefined;
  }

  async #tryOrWarn<T>(
    what: string,
    permission: GitHubPermission,
    work: () => Promise<T>,
  ): Promise<T | undefined> {
    const { masker, note } = this.context;
    try {
      return await work();
    } catch (error) {
      const reason = explainApiError(error, permission, masker.clean.bind(masker));
      note('warning', `Could not ${what}: ${reason} The result of the run stands.`);
      return undefined;
    }
  }
}

/** What the hosts have recorded under this name. */
function factValues({ hosts }: Report, name: string): string[] {
  return hosts.flatMap(({ facts }) => facts?.[name] ?? []);
}
