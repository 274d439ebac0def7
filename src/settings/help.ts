import { readFileSync } from 'node:fs';
import { distPath } from '../installation.js';
import { SETTING_SECTIONS, SETTINGS, type Setting, type SettingKey } from './table.js';

const HELP_WIDTH = 80;
const DESCRIPTION_COLUMN = 30;

let descriptions: Record<SettingKey, string> | undefined;

export function helpText(): string {
  const sections = SETTING_SECTIONS.map((section) =>
    [`${section}:`, ...SETTINGS.filter((setting) => setting.section === section).map(settingRow)].join('\n'),
  );
  return `Usage: salticid-ci [flags] [task...]

  salticid-ci --demo                       try it, with no set-up
  salticid-ci --init                       start a recipe and a workflow here
  salticid-ci deploy                       run a task of salticid.config.ts
  salticid-ci -h me@web1,me@web2 -e uptime run a script, with no recipe
  salticid-ci -h 'web[1-4]' --gateway ci@bastion deploy
  salticid-ci -g staging --dry-run deploy  see what it would do
  salticid-ci --console -h web1            open a shell on a host

${sections.join('\n\n')}

Instead of a run:
${helpRow('--init [TEMPLATE]', 'Write salticid.config.ts and a workflow: minimal, static, node, python, php, rails, compose or preview.')}
${helpRow('-t, --list', 'List the tasks and sequences, with their descriptions.')}
${helpRow('-s, --show [NAME]', 'Show all that is declared, or one host, group, role or task.')}
${helpRow('--format FORMAT', 'How --list and --show print: text or json. With them, a bare --json does the same.')}
${helpRow('--console', 'Open a shell on the one selected host, or run -e on its terminal.')}
${helpRow('--keyscan', 'Print known_hosts lines for the selected hosts.')}
${helpRow('--completion SHELL', 'Print the completion script for bash, zsh or fish.')}
${helpRow('--help', 'Print this. So does a bare -h.')}
${helpRow('--version', 'Print the version.')}

Each flag is also a variable: --gateway-key is SALTICID_GATEWAY_KEY.
Times are like 500ms, 30s, 10m or 1h.
Exit status: 0 all passed, 1 a host failed, 2 bad input, 130 cancelled.
`;
}

/** Returns every form of a setting's flag: short, long and alias. */
export function flagsOf({ hasFlag, short, name, alias }: Setting): string[] {
  return hasFlag
    ? [short && `-${short}`, `--${name}`, alias && `--${alias}`].filter((flag) => flag !== undefined)
    : [];
}

/** Returns a setting's description, which the build has copied from the doc comment of its entry. */
export function describeSetting({ key }: Setting): string {
  descriptions ??= JSON.parse(readFileSync(distPath('settings.json'), 'utf8')) as Record<SettingKey, string>;
  return descriptions[key].replaceAll('`', '');
}

function settingRow(setting: Setting): string {
  const value = setting.choices ? 'MODE' : (setting.placeholder ?? '');
  const usage = setting.hasFlag ? `${flagsOf(setting).join(', ')} ${value}` : `$${setting.variable}`;
  return helpRow(usage.trim(), describeSetting(setting));
}

function helpRow(usage: string, description: string): string {
  const lines =
    description.match(new RegExp(`\\S.{0,${HELP_WIDTH - DESCRIPTION_COLUMN - 1}}(?= |$)`, 'g')) ?? [];
  const nextLine = `\n${' '.repeat(DESCRIPTION_COLUMN)}`;
  const start = `  ${usage}`;
  return (
    (start.length < DESCRIPTION_COLUMN - 1 ? start.padEnd(DESCRIPTION_COLUMN) : start + nextLine) +
    lines.join(nextLine)
  );
}
