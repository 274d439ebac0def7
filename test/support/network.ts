import { execFileSync, spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import type { ClientChannel } from 'ssh2';
import { expect, onTestFinished, vi } from 'vitest';
import { loadEndpoints } from '../../src/inventory/endpoints.js';
import { parseSettings, type Typed } from '../../src/settings/parse.js';
import { Network } from '../../src/ssh/network.js';
import type { Prompter } from '../../src/text/prompter.js';
import { endTree } from './processes.js';
import { scratch } from './scratch.js';
import { stopAfterAll } from './sshd.js';

export interface Surroundings {
  /** The files of the local home. */
  files?: Record<string, string | Buffer>;
  agent?: string;
  prompter?: Prompter;
  declared?: Record<string, object>;
}

/** Resolves names in this process, in a home of its own. */
export async function endpointsFor(typed: Typed, { files, agent = '', declared = {} }: Surroundings = {}) {
  const home = scratch(files);
  vi.stubEnv('HOME', home);
  vi.stubEnv('SSH_AUTH_SOCK', agent);
  const { settings, problem } = parseSettings(typed, {});
  if (problem) throw problem;
  const hosts = new Map(
    Object.entries(declared).map(([name, options]) => [name, { name, options, location: undefined }]),
  );
  return { home, settings, endpoints: await loadEndpoints({ hosts, gateways: new Map() }, settings) };
}

/** Opens a network in this process, which costs far less than starting the command line. */
export async function openNetwork(names: string[], typed: Typed, surroundings: Surroundings = {}) {
  const { home, settings, endpoints } = await endpointsFor(typed, surroundings);
  const hosts = names.map((name) => endpoints.host(name));
  const [notes, secrets]: string[][] = [[], []];
  const note = (_: string, line: string) => notes.push(line);
  const onSecret = (secret: string) => secrets.push(secret);
  const network = await Network.open(hosts, settings, { note, onSecret, prompter: surroundings.prompter });
  onTestFinished(() => {
    network.close();
  });
  const link = (index = 0) => network.connection(hosts[index], note).link();
  const run = async (command: string) => {
    const { client } = await link();
    const channel = await new Promise<ClientChannel>((resolve, reject) => {
      client.exec(command, (error, opened) => {
        if (error) reject(error);
        else resolve(opened);
      });
    });
    return text(channel);
  };
  /** For each host, `connected` or why not. */
  const outcomes = () => Promise.all(hosts.map((_, index) => link(index).then(() => 'connected', messageOf)));
  return { home, hosts, network, notes, secrets, run, outcomes };
}

/** `connected`, or the message of whatever stopped it. */
export function outcome(name: string, typed: Typed, surroundings: Surroundings = {}) {
  return openNetwork([name], typed, surroundings).then(
    async ({ outcomes }) => (await outcomes())[0],
    messageOf,
  );
}

/** Starts an agent that holds these keys, and gives its socket. */
export async function startAgent(keys: { path: string }[]) {
  const socket = join(scratch(), 'agent');
  const agent = spawn('ssh-agent', ['-D', '-a', socket], { stdio: 'ignore' });
  stopAfterAll(() => endTree(agent));
  await expect.poll(() => existsSync(socket)).toBe(true);
  execFileSync('ssh-add', ['-q', ...keys.map(({ path }) => path)], {
    env: { ...process.env, SSH_AUTH_SOCK: socket },
  });
  return socket;
}

function messageOf(error: unknown) {
  return (error as Error).message;
}
