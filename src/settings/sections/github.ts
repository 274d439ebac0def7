import type { SettingSpec } from '../spec.js';

export const GITHUB_SETTINGS = {
  deployment: {
    kind: 'text',
    placeholder: 'NAME',
    description:
      'Record the run as a GitHub Deployment to this environment. It needs the `deployments: write` permission.',
  },
  deploymentUrl: {
    kind: 'text',
    placeholder: 'URL',
    description:
      'The URL of the deployed site. The Deployment and the pull request comment link to it. The default is the `url` that an app with a domain records.',
  },
  teardown: {
    kind: 'switch',
    description:
      "Mark the Deployments of the `deployment` environment inactive if the run passes, instead of creating a new one. A name such as `pr-*` stands for the instances that an app's sweep removed.",
  },
  comment: {
    kind: 'switch',
    description:
      'Post the result as a comment on the pull request. Later runs update the same comment. It needs the `pull-requests: write` permission.',
  },
  commentDiffs: {
    kind: 'switch',
    description:
      "Put a plan's diffs and commands in the pull request comment too. They may hold a secret that was not recognised. Without it, the comment names the files and counts their lines.",
  },
  commentKey: {
    kind: 'text',
    placeholder: 'NAME',
    description:
      "Tells this step's pull request comment from others. Steps with the same key share one comment. By default, each environment or task has one for each selection of hosts and each leg of a matrix.",
  },
  githubToken: {
    kind: 'password',
    description:
      "The token for `deployment` and `comment`. By default, the Action uses the job's token, and the command line uses `GITHUB_TOKEN` or `GH_TOKEN`.",
  },
  allowForkCode: {
    kind: 'switch',
    description:
      'On `pull_request_target` and `workflow_run` events, load recipes and other files even if they may come from a fork. This gives the fork access to your keys.',
  },
} as const satisfies Record<string, SettingSpec>;
