import type { SettingSpec } from '../spec.js';

export const GITHUB = {
  merge: {
    section: 'Logs and reports',
    kind: 'list',
    placeholder: 'REPORT',
    description:
      'JSON reports, as files, folders or globs, to join into one set of reports and one verdict. Runs nothing.',
  },
  deployment: {
    section: 'GitHub',
    kind: 'text',
    placeholder: 'NAME',
    description: 'Record the run as a GitHub Deployment to this environment. Needs `deployments: write`.',
  },
  deploymentUrl: {
    section: 'GitHub',
    kind: 'text',
    placeholder: 'URL',
    description: 'Where the deployed site is, for the Deployment and the comment to link to.',
  },
  teardown: {
    section: 'GitHub',
    kind: 'switch',
    description: 'Create no Deployment, and on a pass mark those of the `deployment` environment inactive.',
  },
  comment: {
    section: 'GitHub',
    kind: 'switch',
    description: 'Keep one comment with the result on the pull request. Needs `pull-requests: write`.',
  },
  githubToken: {
    section: 'GitHub',
    kind: 'password',
    description:
      "The token for `deployment` and `comment`. The Action uses the job's own, and the command line `GITHUB_TOKEN` or `GH_TOKEN`.",
  },
  allowForkCode: {
    section: 'GitHub',
    kind: 'switch',
    description:
      "On `pull_request_target` and `workflow_run`, load recipes and other files that may be a fork's. That gives the fork your keys.",
  },
} as const satisfies Record<string, SettingSpec>;
