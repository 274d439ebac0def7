import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startFakeGitHub } from '../github/fake-github.js';
import { action } from '../support/runner.js';
import { read } from '../support/scratch.js';
import { settingsFor, startSshd } from '../support/sshd.js';

const server = await startSshd();

// Only the runner knows these secrets. Any part of one has "Zq" in it.
const TOKEN = 'Zq1x'.repeat(30);
const PHRASE = `Zq2 <Zq3> & it's Zq4 ${'Zq5 '.repeat(25)}Zq6`;

/** Masks as the runner does: whole values, also with the escapes of XML. */
function maskedByRunner(text: string) {
  const escaped = PHRASE.replace(
    /[&<>']/g,
    (char) => `&${{ '&': 'amp', '<': 'lt', '>': 'gt', "'": 'apos' }[char]};`,
  );
  return [TOKEN, PHRASE, escaped].reduce((masked, secret) => masked.replaceAll(secret, '***'), text);
}

test.each([
  ['passes', `: -H Bearer ${TOKEN}\n: "${PHRASE}"`, undefined],
  ['fails', `: ${TOKEN}\nfalse \`echo hush-hush\` Zq7 "${PHRASE}"\ntrue`, 2],
  ['runs the secret', `true\n${TOKEN}`, 2],
  ['has bad syntax in a line that is edited', `eval true; echo ${TOKEN} )\ntrue`, 1],
  ['has bad syntax', `true\ntrue\necho ${TOKEN} )`, 3],
])('when exec %s, a spliced secret goes only where the runner masks it', async (_, exec, line) => {
  const { env, comments } = await startFakeGitHub();
  const files = { json: 'out/r.json', summary: 'out/s.md', 'log-dir': 'out' };
  const result = await action(
    { ...settingsFor(server), ...files, exec, secrets: 'KNOWN=hush-hush', comment: 'true', verbose: 'true' },
    { env: env() },
  );
  expect(result.status).toBe(line ? 1 : 0);
  expect(result.log).toContain(TOKEN);
  expect(maskedByRunner(result.log + result.summary).replaceAll('Zq7', '')).not.toContain('Zq');

  const written = readdirSync(join(result.cwd, 'out')).map((name) => read(result.cwd, `out/${name}`));
  expect([written.length, comments.length]).toEqual([3, 1]);
  for (const text of [...written, result.junit, comments[0].body, ...Object.values(result.outputs)])
    expect(text).not.toContain('Zq');
  if (!line) return;
  expect(result.report.hosts[0].error).toMatchObject({ command: 'exec', scriptLine: line });
  for (const text of [result.junit, comments[0].body]) expect(text).toContain(`\`exec\` on line ${line}`);
  expect(result.summary).toContain(TOKEN);
});

test('a secret that a recipe reads from the environment is printed whole, or not at all', async () => {
  const values = {
    URL: 'postgres://shop:Zq1@db/shop?a=Zq2,b',
    WORDS: `Zq3 'Zq4 $Zq5 \\ ${'Zq6 '.repeat(25)}Zq7`,
  };
  const recipe = `import { task } from 'salticid-ci';
    const { URL, WORDS } = process.env;
    task('deploy', async (h) => {
      h.log({ URL, WORDS });
      h.record({ URL, WORDS });
      await h.sh.true(URL, WORDS);
      await h.exec('sh -c ' + h.quote('true ' + h.quote(WORDS)));
      await h.$\`false \${URL} \${WORDS}\`;
    });`;
  const { log, summary, errors } = await action(
    { ...settingsFor(server), recipes: 'recipe.ts', task: 'deploy' },
    { env: values, files: { 'recipe.ts': recipe } },
  );
  expect(errors).toMatchObject([{ data: expect.stringContaining(values.URL) }]);
  expect(log).toContain(values.WORDS);
  expect((log + summary).replaceAll(values.URL, '').replaceAll(values.WORDS, '')).not.toContain('Zq');
});
