import { expect, test } from 'vitest';
import { runTask } from '../support/program.js';
import { scratch } from '../support/scratch.js';
import { settingsFor, startSshd } from '../support/sshd.js';

const web = settingsFor(await startSshd());

test('h.until waits through falsy values, errors and failed results, and times out with the last reason', async () => {
  const folder = scratch();
  const body = `const steps = [() => h.test\`false\`, () => null, () => h.$\`exit 3\`, () => h.$({ check: false })\`exit 4\`, () => h.sh.echo('up')];
    const message = (call) => call.catch((error) => error.message);
    const stubborn = "trap 'sleep 0.5; exit' TERM; echo $$ > ${folder}/pid; sleep 1000 & wait";
    const quick = { timeout: '50ms', interval: 0 };
    return Promise.all([
      h.until(() => steps.shift()(), { interval: 0 }),
      message(h.until(() => false, quick)),
      message(h.until(() => h.$\`echo refused >&2; exit 7\`, quick)),
      message(h.until(() => h.step('nested', () => h.exec(stubborn)), quick))
        .then(async (text) => (await h.test\`kill -0 $(cat ${folder}/pid)\`) ? 'it still runs' : text),
      message(h.until(() => h.sleep('1h').then(() => h.$\`true\`), quick)),
      message(h.until(() => h.$('true'))),
      message(h.until(() => true, { delay: 1 })),
    ]);`;
  const { value, status, log } = await runTask(web, body);
  expect(value, log).toEqual([
    'up',
    expect.stringContaining('h.until gave up after 50ms: it gave false.'),
    expect.stringMatching(/exited with 7\nrefused/),
    ...Array(2).fill(expect.stringContaining('the last attempt did not finish')),
    expect.stringContaining('takes a template'),
    expect.stringContaining('There is no option "delay" for h.until'),
  ]);
  expect(log).toContain('not yet: it gave a result that is not ok (exit code 4).');
  expect(log).not.toMatch(/warning/i);
  expect(status).toBe(0);
});

test('a dry run tries the condition once and continues', async () => {
  const body = 'await h.until(() => h.sh.cat("state")); await h.$`echo next`;';
  const { log, status } = await runTask({ ...web, 'dry-run': 'true' }, body);
  expect(log).toMatch(/cat state\n.*a real run would wait here.*\n.*echo next/);
  expect(status).toBe(0);
});
