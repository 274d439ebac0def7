import type { SettingSpec } from '../spec.js';

export const GITHUB_SETTINGS = {
  merge: {
    section: 'Logs and reports',
    kind: 'list',
    placeholder: 'REPORT',
    description:
      'Merge these JSON reports into one set of reports with one overall result. Give files, folders or globs. Nothing is run on any host.',
  },
  deployment: {
    section: 'GitHub',
    kind: 'text',
    placeholder: 'NAME',
    description:
      'Record the run as a GitHub Deployment to this environment. It needs the `deployments: write` permission.',
  },
  deploymentUrl: {
    section: 'GitHub',
    kind: 'text',
    placeholder: 'URL',
    description:
      'The URL of the deployed site. The Deployment and the pull request comment link to it. The default is the `url` that an app with a domain records.',
  },
  teardown: {
    section: 'GitHub',
    kind: 'switch',
    description:
      "Mark the Deployments of the `deployment` environment inactive if the run passes, instead of creating a new one. A name such as `pr-*` stands for the instances that an app's sweep removed.",
  },
  comment: {
    section: 'GitHub',
    kind: 'switch',
    description:
      'Post the result as a comment on the pull request. Later runs update the same comment. It needs the `pull-requests: write` permission.',
  },
  commentDiffs: {
    section: 'GitHub',
    kind: 'switch',
    description:
      "Put a plan's diffs and commands in the pull request comment too. They may hold a secret that was not recognised. Without it, the comment names the files and counts their lines.",
  },
  commentKey: {
    section: 'GitHub',
    kind: 'text',
    placeholder: 'NAME',
    description:
      "Tells this step's pull request comment from others. Steps with the same key share one comment. By default, each environment or task has one for each selection of hosts and each leg of a matrix.",
  },
  githubToken: {
    section: 'GitHub',
    kind: 'password',
    description:
      "The token for `deployment` and `comment`. By default, the Action uses the job's token, and the command line uses `GITHUB_TOKEN` or `GH_TOKEN`.",
  },
  allowForkCode: {
    section: 'GitHub',
    kind: 'switch',
    description:
      'On `pull_request_target` and `workflow_run` events, load recipes and other files even if they may come from a fork. This gives the fork access to your keys.',
  },
} as const satisfies Record<string, SettingSpec>;
