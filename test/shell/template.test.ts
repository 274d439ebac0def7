import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { displayScript, quote } from '../../src/shell/quote.js';
import { renderTemplate } from '../../src/shell/template.js';

const $ = (strings: TemplateStringsArray, ...values: unknown[]) => renderTemplate(strings.raw, values);
const around = (script: string, value: unknown) => renderTemplate(script.split('@@'), [value]);
const run = (shell: string, script: string) =>
  execFileSync(shell, ['-c', script], { encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });

const nasty = fc.string({
  unit: fc.oneof(
    fc.constantFrom(...Array.from('\'"\\$`!*?~#;|&<>(){}[]=%: \t\n\r\x01\x7f-')),
    fc.string({ unit: 'grapheme', maxLength: 1 }),
  ),
});

test.each(['bash', 'dash'])('%s reads any values back as the same words', (shell) => {
  const words = fc.sample(nasty, { seed: 1, numRuns: 1500 });
  expect(run(shell, $`printf '%s\0' ${words}`).split('\0')).toEqual([...words, '']);
});

test('a command is shown with each value as it is, also if it was quoted twice', () => {
  for (const value of fc.sample(nasty, { seed: 2, numRuns: 1500 })) {
    expect(displayScript($`psql ${value}`)).toContain(value);
    expect(displayScript($`sh -c ${`psql ${quote(value)}`}`)).toContain(value);
  }
  const written = `echo 'it'\\''s' 'it'"'"'s'`;
  expect(displayScript(written)).toBe(written);
});

test('the text is raw, except before a backtick or a placeholder', () => {
  expect($`printf 'a\nb\\' \${HOME} \`date\` \$x`).toBe("printf 'a\\nb\\\\' ${HOME} `date` \\$x");
});

test('an array is several words, an empty one none, and a result its stdout', () => {
  expect($`ls ${['a b', '', 2]} ${[]}${{ stdout: 'x y', exitCode: 0 }}`).toBe("ls 'a b' '' 2 'x y'");
});

test('a value does not merge with a variable or a redirection beside it', () => {
  expect(run('bash', $`a=1; echo $a${'b'} ${2}>&1`)).toBe('1b 2\n');
});

test.each([
  [undefined, 'is undefined'],
  [null, 'is null'],
  [NaN, 'is NaN'],
  [{}, 'is an object'],
  [[undefined], 'is undefined'],
  [Promise.resolve(''), 'Put await before it'],
  ['a\0b', 'NUL'],
])('%o is refused as a value', (value, message) => {
  expect(() => $`rm -rf /srv/${value}`).toThrow(message);
});

describe('where a value is allowed', () => {
  test.each([
    ['echo "@@"', 'double quotes'],
    ["echo 'a @@'", 'single quotes'],
    ["echo $'it\\'s @@'", 'single quotes'],
    ['echo "$(echo "@@")"', 'double quotes'],
    ['echo "$(case x in x) echo "@@";; esac)"', 'double quotes'],
    ['echo `echo @@`', 'backticks'],
    ['true # see @@', 'a comment'],
    ['cat <<EOF\n@@\nEOF', 'a here-document'],
    ["cat <<A <<-'B'\nA\n@@\n\tB", 'a here-document'],
    ['cat <<@@', 'a here-document'],
    ['echo ${x:-@@}', 'a parameter expansion'],
    ['echo $((1 + @@))', 'arithmetic'],
    ['echo $@@', 'an escape'],
    ['echo \\\\$@@', 'an escape'],
    ['echo \\@@', 'an escape'],
    ['x=${x%\'}\'*}; echo "@@"', 'double quotes'],
    ['echo $[@@]', 'arithmetic'],
    ['a[@@]=1', 'an array index'],
    ['cat <<E\na\\\nE\n@@\nE', 'a here-document'],
    ['echo \\\\ #@@', 'a comment'],
  ])('not in %j', (script, place) => {
    expect(() => around(script, 'x')).toThrow(`stands inside ${place}`);
  });

  test.each([
    'echo "$(echo @@)"',
    'x="it\'s"; echo @@',
    ": \\\" 'a\\'; echo @@",
    "# it's a comment\necho @@",
    ": <<-'EOF'\n\tit's\n\tEOF\necho @@",
    'cat <<< @@',
    ': $((1 << 2)) ${#x} a#b; echo @@',
    'case x in x) echo @@;; esac',
    'echo "$(case x in x) :;; esac)"@@',
  ])('in %j', (script) => {
    expect(run('bash', around(script, '$(id) "; \''))).toBe('$(id) "; \'\n');
  });

  test.each([
    'echo "${x:-\'}"; echo @@',
    '((cd /; ls) | wc); echo @@',
    'x=$(cat <<E)\nE\necho "$x"; echo @@',
    "cat <<$'E'\nE\necho @@",
    'echo "$(echo @@',
    '(:)#@@',
  ])('not after what the scanner cannot be sure of, in %j', (script) => {
    expect(() => around(script, 'x')).toThrow('cannot be quoted safely');
  });

  test('a whole number in arithmetic', () => {
    expect(run('dash', $`echo $((${40} + ${2}))`)).toBe('42\n');
  });
});
