import { expect, test } from 'vitest';
import { sudoAdvice } from '../../src/host/mistakes/sudo-advice.js';

const NEEDS_TERMINAL = 'sudo: sorry, you must have a tty to run sudo';
const NEEDS_PASSWORD = 'sudo: a password is required';

test.each([
  ['bash: line 1: exec: sudo: not found', {}, 'doas', /sudoers|password/],
  ['sudo: unknown user app', {}, 'make that user', /sudoers|password/],
  ['sudo: The "no new privileges" flag is set', {}, 'Log in as root', /sudoers|password/],
  [NEEDS_TERMINAL, { couldHaveTerminal: true }, 'set pty', /password/],
  [NEEDS_TERMINAL, {}, 'Turn requiretty off', /pty|password/],
  [NEEDS_PASSWORD, {}, 'sudo-password', /pty/],
  [NEEDS_PASSWORD, { hasPassword: true }, 'sudoers', /password/],
  ['deploy is not in the sudoers file.', {}, 'must allow sh', /password/],
])('%s, with %o, is answered with "%s"', (printed, given, helps, cannotHelp) => {
  const advice = sudoAdvice(printed, {
    user: 'root',
    hasPassword: false,
    couldHaveTerminal: false,
    ...given,
  });
  expect(advice).toContain(helps);
  expect(advice).not.toMatch(cannotHelp);
});
