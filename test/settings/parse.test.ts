import { expect, test } from 'vitest';
import { parseSettings } from '../../src/settings/parse.js';

test('a flag or input overrides a variable, which overrides the default, and empty counts as unset', () => {
  const variables = { SALTICID_USER: 'variable', SALTICID_PORT: '2222', SALTICID_PARALLEL: '' };
  const { settings } = parseSettings({ user: 'typed', port: ' ' }, variables);
  expect(settings).toMatchObject({
    user: 'typed',
    port: 2222,
    parallel: 64,
    hostKeyCheck: 'strict',
    timeout: undefined,
  });
});

test('lists split as documented', () => {
  const { settings } = parseSettings({ hosts: ' a, b\r\nc  d,', recipes: 'my file.ts, {a,b}.ts\nc.ts' }, {});
  expect(settings.hosts).toEqual(['a', 'b', 'c', 'd']);
  expect(settings.recipes).toEqual(['my file.ts', '{a,b}.ts', 'c.ts']);
});

test.each([
  ['500ms', 500],
  ['30s', 30_000],
  ['10m', 600_000],
  ['1h', 3_600_000],
  ['1.5', 1500],
])('%s is a duration', (timeout, ms) => {
  expect(parseSettings({ timeout }, {}).settings.timeout).toBe(ms);
});

test('variables are set or forwarded, byte for byte', () => {
  const { settings } = parseSettings({ env: 'A, b\r\nC=x=1, y \n\nD=' }, { A: 'two\nlines', b: '' });
  expect(settings.env).toEqual({ A: 'two\nlines', b: '', C: 'x=1, y ', D: '' });
});

test('a password keeps its spaces and loses a pasted line end', () => {
  expect(parseSettings({ password: ' a b \n' }, {}).settings.password).toBe(' a b ');
});

test.each([
  [{ timeout: 'soon' }, 'The timeout setting is "soon". Make it a duration'],
  [{ timeout: '0' }, 'above zero'],
  [{ timeout: '9999h' }, 'at most 576h'],
  [{ port: '70000' }, 'from 1 to 65535'],
  [{ parallel: '0' }, '1 or more'],
  [{ quiet: 'maybe' }, 'true or false'],
  [{ hostKeyCheck: 'no' }, 'one of strict, accept-new, off'],
  [{ env: 'MISSING' }, 'forwards MISSING, which is not set'],
  [{ hosts: ' , ' }, 'given but empty'],
  [{ demo: 'true', hosts: 'web1' }, 'either demo or hosts'],
])('%o is refused, and the other settings are still read', (typed, message) => {
  const { settings, problem } = parseSettings({ ...typed, json: 'report.json' }, {});
  expect(problem?.message).toContain(message);
  expect(settings.json).toBe('report.json');
});

test('an empty hosts input does not fall back on the variable', () => {
  expect(parseSettings({ hosts: '' }, { SALTICID_HOSTS: 'production' }).problem?.message).toContain(
    'given but empty',
  );
});

test('a leftover SALTICID_DEMO does not replace a deploy with the demo', () => {
  const { problem } = parseSettings({}, { SALTICID_DEMO: 'true', SALTICID_TASK: 'deploy' });
  expect(problem?.message).toContain('either demo or task');
});

test.each(['c2Vjb25kIGxpbmU', 'c2Vjb25kIGxpbmU=', 'UVJTVFVWV1hZWg==', 'second line of it'])(
  'the rest of a secret, %j, is not repeated in the error',
  (rest) => {
    const { problem } = parseSettings({ secrets: `KEY=first\n${rest}` }, {});
    expect(problem?.message).toMatch(/^Line 2 of the secrets setting .* be passed by name/);
    expect(problem?.message).not.toContain(rest);
  },
);
