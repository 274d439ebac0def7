// The health and write-env settings, and what the compose setting refuses before it connects.
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, test } from 'vitest';
import { cli } from '../support/program.js';
import { read, scratch } from '../support/scratch.js';
import { settingsFor, startSshd, stopAfterAll } from '../support/sshd.js';

test('the env file is there for exec, and the health check comes after it', async () => {
  const [sshd, folder] = [await startSshd(), scratch()];
  const answers: string[] = [];
  const server = createServer((_, response) => {
    response.statusCode = answers.push(read(folder, 'started')) === 1 ? 503 : 200;
    response.end();
  }).listen(0, '127.0.0.1');
  stopAfterAll(() => server.close());
  await once(server, 'listening');
  const { status, log } = await cli({
    ...settingsFor(sshd),
    env: 'MODE=two words',
    secrets: 'TOKEN=a$ecret-token',
    'write-env': `${folder}/.env`,
    exec: `cd ${folder}; unset MODE TOKEN; . ./.env; echo "$MODE $TOKEN" | tee started`,
    health: `http://127.0.0.1:${(server.address() as AddressInfo).port}/up`,
  });
  expect(status, log).toBe(0);
  expect(answers).toEqual(['two words a$ecret-token\n', 'two words a$ecret-token\n']);
  expect(statSync(`${folder}/.env`).mode & 0o777).toBe(0o600);
  expect(log).not.toContain('a$ecret-token');
});

test.each([
  [{ health: 'localhost:3000' }, 'The health setting is a URL'],
  [{ health: 'http://127.0.0.1/', task: 'deploy' }, 'would be checked before the tasks'],
  [{ 'write-env': '.env' }, 'would empty .env'],
  [{ 'write-env': '$HOME/.env', env: 'A=1' }, 'No shell reads the write-env'],
  [{ compose: 'compose.yaml' }, 'The compose setting needs a target'],
  [{ compose: 'compose.yml', target: '/srv/shop' }, 'The Compose file compose.yml does not exist'],
  [{ compose: 'compose.yaml', target: '/srv/shop', task: 'rolback' }, 'There is no task "rolback"'],
])('%o is refused', async (settings, message) => {
  const { status, log } = await cli(
    { hosts: '127.0.0.1', 'dry-run': 'true', ...settings },
    { files: { 'compose.yaml': '' } },
  );
  expect(log).toContain(message);
  expect(status).toBe(2);
});
