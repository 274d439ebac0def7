import type { ActionOutputs } from '../../../src/action/outputs.js';
import { flagsOf } from '../../../src/settings/help.js';
import {
  MATRIX_KEY_PREFIX,
  NOT_GIVEN,
  SETTING_SECTIONS,
  SETTINGS,
  type Setting,
  type SettingKey,
} from '../../../src/settings/table.js';
import { settingDescriptions } from './descriptions.mjs';

const GENERATED_NOTICE = 'Generated from src/settings/ by `npm run bundle`.';

const INPUT_DEFAULTS: Partial<Record<SettingKey, string>> = {
  githubToken: '${{ github.token }}',
  commentKey: MATRIX_KEY_PREFIX + '${{ toJSON(matrix) }}',
  limit: NOT_GIVEN,
};

/** The Action's outputs, with their descriptions. */
const ACTION_OUTPUTS = {
  status: 'The result of the run: `passed`, `failed` or `cancelled`.',
  'passed-hosts': 'The names of the hosts that passed, as a JSON array.',
  'failed-hosts': 'The names of the hosts that failed or were unreachable, as a JSON array.',
  'has-changes':
    'After a `plan` that passed: `true` if the run would change a file or run a command, and otherwise `false`. It is empty after any other run.',
  stdout:
    "The standard output of `exec`. Each host's final newline is removed, and the hosts' outputs are joined in order with newlines.",
  results: 'The JSON report.',
  junit: 'The path of the JUnit file.',
  'deployment-id': 'The id of the GitHub Deployment, if one was created.',
} satisfies ActionOutputs;

const descriptions = settingDescriptions();

/** Returns the contents of the files that are generated from the settings table, keyed by repository path. */
export function generatedFiles(): Record<string, string> {
  return {
    'action.yml': actionManifest(),
    'docs/settings.md': referencePage(),
  };
}

function actionManifest(): string {
  const entry = (name: string, description: string): string =>
    `  ${name}:\n    description: ${JSON.stringify(description)}\n`;
  const inputs = SETTINGS.map((setting) => {
    const fallback = INPUT_DEFAULTS[setting.key] ?? (setting.selector && NOT_GIVEN);
    return entry(setting.name, descriptions[setting.key]) + (fallback ? `    default: ${fallback}\n` : '');
  });
  const outputs = Object.entries(ACTION_OUTPUTS).map(([name, description]) => entry(name, description));
  return `# ${GENERATED_NOTICE}
name: Salticid
description: Deploy to your own servers over SSH with TypeScript recipes, and get a pass or fail for every host.
branding:
  icon: server
  color: green
inputs:
${inputs.join('')}outputs:
${outputs.join('')}runs:
  using: node24
  main: dist/action.js
`;
}

function referencePage(): string {
  const code = (text: string): string => `\`${text}\``;
  const row = (setting: Setting): string =>
    `| ${code(setting.name)} | ${flagsOf(setting).map(code).join(', ') || 'none'} | ${descriptions[setting.key]} |`;
  const sections = SETTING_SECTIONS.map((section) => {
    const rows = SETTINGS.filter((setting) => setting.section === section).map(row);
    return `## ${section}\n\n| Input | Flags | Meaning |\n| --- | --- | --- |\n${rows.join('\n')}`;
  });
  const outputs = Object.entries(ACTION_OUTPUTS).map(
    ([name, description]) => `| ${code(name)} | ${description} |`,
  );
  return `<!-- ${GENERATED_NOTICE} -->

# Settings

Each setting is an Action input (\`gateway-key\`), a flag (\`--gateway-key\`), a variable (\`SALTICID_GATEWAY_KEY\`) and a field of [\`run()\`](recipes.md#from-a-program) (\`gatewayKey\`).

- An input or flag overrides the variable. An empty value counts as unset, except that an empty \`hosts\`, \`group\` or \`role\` is an error when nothing else selects hosts, and an empty \`limit\` gets a warning. If you give any of those three as an input or flag, the variables of all three are ignored.
- Passwords, passphrases and the token have no flag, because \`ps\` would show them.
- On the command line, every word that is not a flag is a task.
- Lists are split on commas and newlines, and you can repeat their flags. Tasks, hosts, groups, roles, gateways and fingerprints are also split on spaces.
- \`env\`, \`secrets\` and \`var\` take one entry per line. Names without values can share a line, separated by commas. To pass a multi-line value, set it as an environment variable and list only its name.
- Durations are \`500ms\`, \`30s\`, \`10m\`, \`1h\`, or a number of seconds. Switches are \`true\` or \`false\`.

${sections.join('\n\n')}

## Outputs of the Action

| Output | Meaning |
| --- | --- |
${outputs.join('\n')}
`;
}
