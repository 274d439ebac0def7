import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { isAlive } from '../support/processes.js';
import { runTask, shellWaitForFile } from '../support/program.js';
import { read, scratch } from '../support/scratch.js';
import { freePort, settingsFor, startSshd } from '../support/sshd.js';

const server = await startSshd();
const web = settingsFor(server);

test('h.sh runs any program, and h.test is true only on exit 0', async () => {
  const body = `return { quoted: await h.sh.printf('[%s]', '* ; | \\'', '', 'a\\nb', [1, 2], await h.$\`echo r\`), piped: await h.sh.cat({ stdin: 'in7' }),
    missing: await h.sh['no-such']({ check: false }),
    exit0: await h.test\`true\`, exit3: await h.test\`exit 3\`, brokenPipe: await h.test\`seq 1000000 | grep -q 1\` };`;
  const { value, log } = await runTask(web, body);
  expect(value).toEqual({
    quoted: "[* ; | '][][a\nb][1][2][r]",
    piped: 'in7',
    missing: '',
    exit0: true,
    exit3: false,
    brokenPipe: true,
  });
  expect(log).not.toContain('| in7');
});

test('input is text, bytes or a stream of any size, and need not be read', async () => {
  const body = `async function* chunks() { for (let i = 0; i < 80; i++) yield Buffer.alloc(100_000, i); }
    const out = async (script, stdin) => (await h.exec(script, { stdin })).stdout;
    return { bytes: await out('od -An -tx1', new Uint8Array([0, 255, 10])), streamSize: await out('wc -c', chunks()), empty: await out('cat', ''),
      unread: await out('head -c 1 >/dev/null; echo early', chunks()), withBackgroundJob: await out('cat; sleep 200 & echo $! >&2', 'held'),
      failed: await h.exec('cat; false; echo on', { stdin: 'x' }).catch(({ exitCode, stdout }) => ({ exitCode, stdout })) };`;
  const { value, log } = await runTask(web, body);
  // Ends the background job, which printed its process id.
  process.kill(Number(/! (\d+)/.exec(log)?.[1]));
  expect(value).toEqual({
    bytes: ' 00 ff 0a',
    streamSize: String(80 * 100_000),
    empty: '',
    unread: 'early',
    withBackgroundJob: 'held',
    failed: { exitCode: 1, stdout: 'x' },
  });
});

test.each([1, 10])(
  'with MaxSessions %i, an input that fails stops the command, which never sees an end of input',
  async (most) => {
    const folder = scratch();
    const body = `let started; const running = new Promise((resolve) => (started = resolve));
    async function* broken() { yield 'half'; await running; throw new Error('the source broke'); }
    await h.exec('echo $$ > ${folder}/pid; echo go; cat; touch ${folder}/done', { stdin: broken(), onStdout: started });`;
    const { host } = await runTask(settingsFor(await startSshd({ config: [`MaxSessions ${most}`] })), body);
    expect(host.error.message).toBe('the source broke');
    expect(isAlive(read(folder, 'pid'))).toBe(false);
    expect(existsSync(join(folder, 'done'))).toBe(false);
  },
);

test('to and from are files on the host', async () => {
  const folder = scratch({ 'in put': 'abc' });
  const body = `h.cd('${folder}'); const { stdout, stderr } = await h.$({ from: 'in put', to: '-out' })\`tr a-z A-Z; echo e >&2\`;
    return [stdout, stderr, await h.test({ from: 'missing' })\`true\`.catch((error) => error.message)];`;
  expect((await runTask(web, body)).value).toEqual(['', 'e', expect.stringContaining('the file missing')]);
  expect(read(folder, '-out')).toBe('ABC');
});

test('tail -F gives each line as it comes, until it is stopped', async () => {
  const body = `const stop = new AbortController(), lines = [];
    await h.write('~/log', 'first\\r\\n');
    const onStdout = (line) => { lines.push(line); if (line === 'first') h.append('~/log', 'é second\\n'); else stop.abort(); };
    const { ok } = await h.$({ signal: stop.signal, check: false, onStdout })\`tail -F ~/log\`;
    await h.$({ onStderr: (line) => lines.push(line) })\`printf 'a\\n\\nb' >&2\`;
    return [ok, lines, await h.$({ signal: stop.signal })\`touch ~/late\`.catch((error) => error.message), await h.exists('~/late'),
      await h.$({ onStdout: () => { throw new Error('enough'); } })\`echo x; sleep 200\`.catch((error) => error.message)];`;
  const { value, log } = await runTask(web, body);
  expect(value, log).toEqual([
    false,
    ['first', 'é second', 'a', '', 'b'],
    expect.stringContaining('stopped by its signal'),
    false,
    'enough',
  ]);
});

test('endless output passes through a handler in bounded memory', async () => {
  const body = `let count = 0;
    await h.$({ echo: false, capture: false, onStdout: () => count++ })\`set +o pipefail; yes $(printf %01000d 0) | head -n 200000\`; return count;`;
  const { value } = await runTask(web, body, { env: { NODE_OPTIONS: '--max-old-space-size=48' } });
  expect(value).toBe(200_000);
});

test('a detached command outlives the run, and is not in ps', async () => {
  const folder = scratch();
  const script = `echo $$ $PWD $WORD; ${shellWaitForFile(`${folder}/go`)}; echo finished`;
  const body = `h.cd('${folder}'); await h.exec(${JSON.stringify(script)}, { detach: true, to: 'out', env: { WORD: 'w' } });
    return (await h.sh.ps('-A', '-ww', '-o', 'args')).includes('${folder}/go');`;
  expect(await runTask(web, body)).toMatchObject({ status: 0, value: false });
  await expect.poll(() => read(folder, 'out')).toMatch(new RegExp(`^\\d+ ${folder} w\n$`));
  writeFileSync(join(folder, 'go'), '');
  await expect.poll(() => read(folder, 'out')).toContain('finished');
});

test('a tunnel leads to a port as the host sees it, for the length of its block', async () => {
  const service = createServer((request, response) => response.end(request.url?.repeat(100_000))).listen(
    0,
    '127.0.0.1',
  );
  onTestFinished(() => void service.close());
  await once(service, 'listening');
  const body = `const get = (port, path) => fetch('http://127.0.0.1:' + port + path).then((reply) => reply.text()).then((text) => text.length, () => 'refused');
    let used; const lengths = await h.forward('127.0.0.1:${(service.address() as AddressInfo).port}', (port) => Promise.all([get(used = port, '/a'), get(port, '/bcd')]));
    return [lengths, await get(used, '/'), await h.forward('127.0.0.1:${await freePort()}', (port) => get(port, '/'))];`;
  const { value, log } = await runTask(web, body);
  expect(value).toEqual([[200_000, 400_000], 'refused', 'refused']);
  expect(log).toMatch(/warning: cannot forward to 127.0.0.1:\d+: Connection refused/);
});
