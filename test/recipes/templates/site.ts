// Runs a template, or an example of the manual, with as few edits as a test host needs.
import { expect } from 'vitest';
import { startCli } from '../../support/program.js';
import { read } from '../../support/scratch.js';
import { freePort, settingsFor } from '../../support/sshd.js';
import type { SystemdHost } from '../../support/systemd-host.js';
import { twoPorts } from '../services/shop.js';

/** A framework takes long to start on a busy machine. */
export const PATIENTLY = { timeout: 300_000, interval: 500 };

export const template = (name: string) => read('recipes/templates', name, 'salticid.config.ts');
export const exampleOf = (page: string) => /```ts\n([^]*?)```/.exec(read('docs', page))?.[1] ?? '';

/** Makes each replacement, and throws if the text has no place for one. */
export function edit(text: string, ...replacements: [string | RegExp, string][]) {
  return replacements.reduce((before, [pattern, replacement]) => {
    const after = before.replace(pattern, replacement);
    if (after === before) throw new Error(`The text has no ${String(pattern)}:\n${before}`);
    return after;
  }, text);
}

interface Invocation {
  files?: Record<string, string | Buffer>;
  env?: Record<string, string>;
  args?: string[];
}

/** Sites share a host, so each gets its own name, path, account, domain and ports. The last host has the proxy. */
export async function siteOf(name: string, text: string, ...hosts: SystemdHost[]) {
  const recipe = text
    .replace(/hosts: \[?'[^']*'\]?(?:, user: 'deploy')?/g, `hosts: '${hosts[0].address}'`)
    .replace(/'(?:app|site)(?=['.])/g, `'${name}`)
    .replace(/\/(?:app|site)'/, `/${name}'`)
    .replace(/domain: '[^']*'/, `domain: '${name}.example.com'`)
    .replace('  start:', `  ports: [${await twoPorts()}], start:`);
  const start = (task: string, { files, ...rest }: Invocation = {}) =>
    startCli(
      { ...settingsFor(...hosts), hosts: undefined, group: 'production', task },
      { files: { ...files, 'salticid.config.ts': recipe }, ...rest },
    ).ended;
  /** Runs tasks that must pass with no warning. */
  const run = async (...args: Parameters<typeof start>) => {
    const result = await start(...args);
    expect(result.status, result.log).toBe(0);
    expect(result.log).not.toMatch(/warning/i);
    return result;
  };
  const web = hosts[hosts.length - 1];
  const address = `${name}.example.com:${web.httpsPort}`;
  /** Resolves to the body and the status that a visitor gets. */
  const visit = (path = '/') =>
    web.run(`curl -sSk -w ' %{http_code}' --resolve ${address}:127.0.0.1 https://${address}${path}`);
  // Caddy makes its certificate in the background.
  const expectPage = (path = '/') => expect.poll(() => visit(path).catch(String), { interval: 200 });
  return { start, run, visit, expectPage };
}

/** Resolves to the URL of a Redis that runs until the host stops. */
export async function startRedis(host: SystemdHost) {
  const port = await freePort();
  await host.run(
    `systemd-run --quiet -p Type=notify redis-server --bind 127.0.0.1 --port ${port} --save '' --supervised systemd`,
  );
  return `redis://127.0.0.1:${port}/0`;
}
