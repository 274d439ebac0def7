import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished } from 'vitest';

/** How each client behaves. The pauses shape the load: no test depends on their length. */
const CLIENTS = [
  { keepAlive: true, uploadMs: 0, workMs: 30 },
  { keepAlive: true, uploadMs: 100, workMs: 200 },
  { keepAlive: true, uploadMs: 0, workMs: 1500 },
  { keepAlive: false, uploadMs: 0, workMs: 50 },
  { keepAlive: false, uploadMs: 1500, workMs: 50 },
  { keepAlive: false, uploadMs: 100, workMs: 400 },
];

/**
 * Sends slow POSTs to a local port, one at a time from each of a few clients, until `stop` is called. No
 * request is retried. The server must wait for the milliseconds in the path, and answer `NAME got BODY`.
 */
export function startLoad(port: number, { keepAlive = true } = {}) {
  const answers: string[] = [];
  const lost: string[] = [];
  const running = new AbortController();
  const clients = CLIENTS.map(async (client) => {
    const agent = new Agent({ keepAlive: keepAlive && client.keepAlive });
    while (!running.signal.aborted) {
      const outcome = await post(port, agent, client).catch(String);
      const name = /^200 (.*) got ping pong$/.exec(outcome)?.[1];
      if (name === undefined) await sleep(50, lost.push(outcome));
      else answers.push(name);
    }
    agent.destroy();
  });
  const stop = async () => {
    running.abort();
    await Promise.all(clients);
    return { lost, answeredBy: [...new Set(answers)].sort() };
  };
  onTestFinished(async () => {
    await stop();
  });
  /** Waits until a server with this name answers, from now on. */
  const answerFrom = (name: string) => {
    const start = answers.length;
    return expect.poll(() => answers.slice(start)).toContain(name);
  };
  return { stop, answerFrom };
}

function post(port: number, agent: Agent, { uploadMs, workMs }: (typeof CLIENTS)[number]) {
  return new Promise<string>((resolve, reject) => {
    const headers = { 'content-length': 'ping pong'.length };
    const options = { host: '127.0.0.1', port, agent, headers, method: 'POST', path: `/${workMs}` };
    const sending = request(options, (response) => {
      resolve(text(response).then((body) => `${response.statusCode} ${body}`));
    }).on('error', reject);
    sending.write('ping ');
    setTimeout(() => sending.end('pong'), uploadMs);
  });
}
