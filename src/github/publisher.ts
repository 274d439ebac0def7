import { setTimeout as sleep } from 'node:timers/promises';
import { UsageError } from '../errors/usage-error.js';
import type { Report } from '../events/report.js';
import type { Settings } from '../settings/parse.js';
import { Deadline } from './deadline.js';
import type { Listener, Session } from './session.js';

// As long as a recipe's forgotten work is given to show itself.
const LONGEST_QUIETING_MS = 1000;
const LONGEST_URL = 2000;

/** Tells GitHub of a run, if the settings ask for that. No fault in doing so changes the run's result. */
export class Publisher {
  readonly #deadline: Deadline;
  #session: Promise<Session | undefined> | undefined;
  #started: Promise<void> | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly listener: Listener,
  ) {
    this.#deadline = new Deadline(listener.control);
    // Now, since a recipe can print them before GitHub is first spoken to.
    for (const token of [process.env.GITHUB_TOKEN, process.env.GH_TOKEN]) listener.masker.add(token);
  }

  /** Throws a `UsageError` for settings that cannot be meant. */
  check(): void {
    const { deployment, deploymentUrl, teardown } = this.settings;
    if (teardown && deployment === undefined)
      throw new UsageError('The teardown setting needs an environment. Name it in the deployment setting.');
    if (deploymentUrl !== undefined && !isWebAddress(deploymentUrl))
      throw new UsageError(
        'The deployment-url setting is not a web address. Make it one such as https://example.com.',
      );
  }

  /** Hosts are about to be changed, or were by the shards. The Deployment is created meanwhile. */
  start(): void {
    this.#started = this.#open()?.then((session) => session?.start());
  }

  /** Whether no request is open, after a short wait for those that are. */
  async fallsQuiet(): Promise<boolean> {
    if (!this.#started) return true;
    return Promise.race([this.#started.then(() => true), sleep(LONGEST_QUIETING_MS, false, { ref: false })]);
  }

  /** `report` has its names masked. Resolves to the id of the Deployment, if there is one. */
  async finish(report: Report): Promise<number | undefined> {
    const session = report.dryRun ? undefined : await this.#open();
    if (!session) return undefined;
    this.#deadline.approach();
    return session.finish(report);
  }

  #open(): Promise<Session | undefined> | undefined {
    const { deployment, comment, dryRun, demo, deploymentUrl } = this.settings;
    if ((deployment === undefined && !comment) || dryRun || demo) return undefined;
    // The comment is also written for a run that `check` stopped.
    const settings = {
      ...this.settings,
      deploymentUrl: isWebAddress(deploymentUrl ?? '') ? deploymentUrl : undefined,
    };
    return (this.#session ??= import('./session.js')
      .then(({ openSession }) => openSession(settings, this.listener, this.#deadline.signal))
      .catch((error: unknown) => {
        this.listener.note(
          'warning',
          `GitHub is not told of this run: ${String(error)}. Check the GITHUB_ variables and the file of GITHUB_EVENT_PATH.`,
        );
        return undefined;
      }));
  }
}

function isWebAddress(text: string): boolean {
  return /^https?:\/\/\S+$/i.test(text) && URL.canParse(text) && text.length <= LONGEST_URL;
}
