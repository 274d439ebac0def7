import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { parse } from 'shell-quote';
import { expect, test } from 'vitest';
import { cli } from '../support/program.js';
import { settingsFor, startSshd, stopAfterAll } from '../support/sshd.js';
import { codeBlocksOf, pages } from './markdown.js';

const guides = pages.filter((path) => /^docs\/(?:guides\/|from-capistrano)/.test(path));

/** Each recipe of the guides, with the first command that follows it. */
const recipes = guides.flatMap((page) =>
  codeBlocksOf(page).flatMap(({ language, text }, index, blocks) => {
    if (language !== 'ts') return [];
    const command =
      blocks
        .slice(index)
        .find((block) => block.language === 'sh')
        ?.text.split('\n')[0] ?? '';
    return [{ page, recipe: text, command }];
  }),
);

test('the guides have recipes', () => {
  expect(recipes.length).toBeGreaterThan(10);
});

test.each(recipes)('$page: $command passes as a dry run, to its end', async ({ recipe, command }) => {
  const args = [...parse(command).slice(2).map(String), '--dry-run'];
  const env = { DATABASE_URL: 'postgres://shop:an-example-password@db/shop' };
  const files = { 'salticid.config.ts': recipe, 'compose.yaml': 'services: { web: { image: shop } }\n' };
  const { status, log } = await cli({}, { files, args, env });
  expect(status, log).toBe(0);
  expect(log).not.toMatch(/warning|not previewable/i);
});

test('the notification names the host that failed, and an empty secret gets a warning', async () => {
  const [sshd, webhook] = [await startSshd(), await startWebhook()];
  const [{ recipe }] = recipes.filter(({ page }) => page.endsWith('notifications.md'));
  const local = recipe.replace('deploy@web[1-2].example.com', sshd.address).replace('bin/deploy', 'exit 3');
  const { status, log } = await cli(
    { ...settingsFor(sshd), task: 'deploy' },
    { files: { 'salticid.config.ts': `${local}secret('');` }, env: { SLACK_WEBHOOK_URL: webhook.url } },
  );
  expect(status, log).toBe(1);
  expect(webhook.messages).toEqual([
    { text: expect.stringContaining(`deploy: failed\n${sshd.address}: \`exit 3\` exited with 3`) },
  ]);
  expect(log).toContain('A value that was passed to secret() is empty');
});

async function startWebhook() {
  const messages: unknown[] = [];
  const server = createServer((request, response) => {
    void json(request).then((message) => {
      messages.push(message);
      response.end();
    });
  }).listen(0, '127.0.0.1');
  stopAfterAll(() => server.close());
  await once(server, 'listening');
  return { messages, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/hook` };
}
