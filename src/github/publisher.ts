import { setTimeout as sleep } from 'node:timers/promises';
import { UsageError } from '../errors/usage-error.js';
import type { Report } from '../events/report.js';
import type { Settings } from '../settings/parse.js';
import { GitHubDeadline } from './deadline.js';
import { isHttpUrl } from './http-url.js';
import type { GitHubReporter, PublisherContext } from './reporter.js';

// The same time that the run waits for a recipe's unawaited work to appear.
const MAX_IDLE_WAIT_MS = 1000;

/**
 * Reports a run to GitHub, if the settings ask for that. Errors in doing so never change the run's result.
 * The API client is loaded only when it is needed.
 */
export class GitHubPublisher {
  readonly #deadline: GitHubDeadline;
  #reporter: Promise<GitHubReporter | undefined> | undefined;
  #started: Promise<void> | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly context: PublisherContext,
  ) {
    this.#deadline = new GitHubDeadline(context.control);
    // Mask the tokens now, because a recipe could print them before the first request to GitHub.
    for (const token of [process.env.GITHUB_TOKEN, process.env.GH_TOKEN]) context.masker.add(token);
  }

  /** Throws a `UsageError` if the deployment settings are invalid. */
  check(): void {
    const { deployment, deploymentUrl, teardown } = this.settings;
    if (teardown && deployment === undefined)
      throw new UsageError('The teardown setting needs an environment. Name it in the deployment setting.');
    if (deploymentUrl !== undefined && !isHttpUrl(deploymentUrl))
      throw new UsageError(
        'The deployment-url setting is not a web address. Make it one such as https://example.com.',
      );
  }

  /**
   * Starts creating the Deployment in the background. Call it just before hosts are changed, or in a merge,
   * where the shards have already changed them.
   */
  start(): void {
    this.#started = this.#loadReporter()?.then((reporter) => reporter?.start());
  }

  /** Waits a short time for the requests of `start` to end. Resolves to true if none is still open. */
  async waitUntilIdle(): Promise<boolean> {
    if (!this.#started) return true;
    return Promise.race([this.#started.then(() => true), sleep(MAX_IDLE_WAIT_MS, false, { ref: false })]);
  }

  /**
   * Publishes the result, and resolves to the Deployment's id if there is one. The names in `report` must
   * already be masked.
   */
  async finish(report: Report): Promise<number | undefined> {
    const reporter = report.dryRun && !report.plan ? undefined : await this.#loadReporter();
    if (!reporter) return undefined;
    this.#deadline.startCountdown();
    return reporter.finish(report);
  }

  #loadReporter(): Promise<GitHubReporter | undefined> | undefined {
    const { deployment, comment, dryRun, demo, deploymentUrl } = this.settings;
    if ((deployment === undefined && !comment) || dryRun || demo) return undefined;
    // Drop an invalid URL here, because the comment is also written for a run that `check` rejected.
    const settings = {
      ...this.settings,
      deploymentUrl: isHttpUrl(deploymentUrl ?? '') ? deploymentUrl : undefined,
    };
    return (this.#reporter ??= import('./reporter.js')
      .then(({ createGitHubReporter }) => createGitHubReporter(settings, this.context, this.#deadline.signal))
      .catch((error: unknown) => {
        this.context.note(
          'warning',
          `GitHub is not told of this run: ${String(error)}. Check the GITHUB_ variables and the file of GITHUB_EVENT_PATH.`,
        );
        return undefined;
      }));
  }
}
