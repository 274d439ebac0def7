import { plainFailure } from '../events/failure.js';
import type { Report } from '../events/report.js';
import type { Settings } from '../settings/parse.js';
import { readWorkflowEvent } from './workflow-event.js';

/** Detects the runs that GitHub gives no secrets and a read-only token: those of forks and of Dependabot. */
export function restrictedRunKind(): 'fork' | 'dependabot' | undefined {
  const { GITHUB_EVENT_NAME: event = '', GITHUB_ACTOR: actor } = process.env;
  if (/^pull_request(?:_review|_review_comment)?$/.test(event) && readWorkflowEvent().origin === 'fork')
    return 'fork';
  return actor === 'dependabot[bot]' && event !== 'workflow_run' ? 'dependabot' : undefined;
}

const WITHHELD_SECRETS_MESSAGES = {
  fork:
    'The key setting is empty because this pull request comes from a fork, and GitHub gives such a run no secrets. ' +
    'Skip the job with `if: github.event.pull_request.head.repo.full_name == github.repository`, or push the commits to a branch of this repository.',
  dependabot:
    "The key setting is empty because Dependabot started this run, and GitHub gives such a run only Dependabot's secrets. " +
    "Skip the job with `if: github.actor != 'dependabot[bot]'`, or add the key to Dependabot's secrets.",
};

/**
 * Adds to the report's error why the `key` setting is empty, if GitHub withheld the secrets. This applies
 * only to a failed run that logged in to no host. A run that did log in had a key from somewhere else.
 */
export function explainWithheldSecrets(report: Report, { key, password, demo }: Settings): Report {
  const loggedIn = report.hosts.some(({ status }) => status !== 'unreachable' && status !== 'skipped');
  const isDryRun = report.dryRun && !report.plan;
  if (report.status !== 'failed' || isDryRun || loggedIn || demo || (key ?? password)) return report;
  const restriction = restrictedRunKind();
  if (restriction === undefined) return report;
  const message = [report.error?.message, WITHHELD_SECRETS_MESSAGES[restriction]].filter(Boolean).join('\n');
  return { ...report, error: { ...(report.error ?? plainFailure('connection', '')), message } };
}
