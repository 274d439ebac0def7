import { validateVariableName } from './variable-names.js';
import { quoteOnOneLine } from './wait-for-script.js';

/**
 * Builds the line that makes a waiting shell run a script for a person. The script keeps the channel's input,
 * and the line prints no notes.
 */
export function consoleLine(
  text: string,
  env: Readonly<Record<string, string>>,
  stopOnError: boolean,
): string {
  const steps = [
    'unset salticid_line',
    // A waiting shell has put the terminal in raw mode.
    '[ ! -t 0 ] || stty sane',
    // Ctrl-C reaches this shell too. It must not end while the script's program handles the key.
    'trap : INT',
    ...Object.entries(env).map(
      ([name, value]) => `export ${validateVariableName(name)}=${quoteOnOneLine(value)}`,
    ),
    ...(stopOnError ? ['set -e'] : []),
    `eval ${quoteOnOneLine(text)}`,
  ];
  return `${steps.join('; ')}\n`;
}
