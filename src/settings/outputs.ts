/** The Action's outputs and what they hold. */
export const OUTPUTS = {
  status: '`passed`, `failed` or `cancelled`.',
  'passed-hosts': 'The names of the hosts that passed, as a JSON array.',
  'failed-hosts': 'The names of the hosts that failed or were unreachable, as a JSON array.',
  stdout: "What `exec` printed, less each host's final newline, with hosts in order joined by newlines.",
  results: 'The JSON report.',
  junit: 'The path of the JUnit file.',
  'deployment-id': 'The id of the GitHub Deployment, if one was created.',
} as const;

export type Outputs = Record<keyof typeof OUTPUTS, string>;
