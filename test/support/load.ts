import { once } from 'node:events';
import * as http from 'node:http';
import * as https from 'node:https';
import type { Socket } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished } from 'vitest';

type RequestOptions = Omit<http.RequestOptions, 'headers'> & { headers?: http.OutgoingHttpHeaders };

/** How each client behaves. The pauses shape the load: no test depends on their length. */
const CLIENTS = [
  { keepAlive: true, uploadMs: 0, workMs: 30 },
  { keepAlive: true, uploadMs: 100, workMs: 200 },
  { keepAlive: true, uploadMs: 0, workMs: 1500 },
  { keepAlive: false, uploadMs: 0, workMs: 50 },
  { keepAlive: false, uploadMs: 1500, workMs: 50 },
  { keepAlive: false, uploadMs: 100, workMs: 400 },
];

/** Starts a request for a URL at a local port. Certificates are not verified. */
export function requestAt(port: number, url: string, options: RequestOptions = {}) {
  const { hostname, host, pathname } = new URL(url);
  const headers = { host, ...options.headers };
  const tls = { servername: hostname, rejectUnauthorized: false };
  return clientFor(url).request({
    host: '127.0.0.1',
    port,
    path: pathname,
    agent: false,
    ...tls,
    ...options,
    headers,
  });
}

/** Opens a WebSocket to a server that echoes. The result tells whether it still does. */
export async function openWebSocket(port: number, url: string) {
  const headers = { connection: 'upgrade', upgrade: 'websocket' };
  const [, socket] = (await once(requestAt(port, url, { headers }).end(), 'upgrade')) as [unknown, Socket];
  const closed = new Promise<string>((resolve) =>
    socket.on('error', String).on('close', () => {
      resolve('closed');
    }),
  );
  onTestFinished(() => void socket.destroy());
  return () => {
    socket.write('open');
    return Promise.race([closed, once(socket, 'data').then(String)]);
  };
}

/**
 * Sends slow POSTs to a local port, one at a time from each of a few clients, until `stop` is called. No
 * request is retried. The server must wait for the milliseconds in the path, and answer `NAME got BODY`.
 */
export function startLoad(port: number, origin = `http://127.0.0.1:${port}`) {
  const answers: string[] = [];
  const lost: string[] = [];
  const running = new AbortController();
  const clients = CLIENTS.map(async (client) => {
    const agent = new (clientFor(origin).Agent)({ keepAlive: client.keepAlive });
    while (!running.signal.aborted) {
      const outcome = await post(port, origin, agent, client).catch(String);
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

function clientFor(url: string) {
  return url.startsWith('https:') ? https : http;
}

function post(
  port: number,
  origin: string,
  agent: http.Agent,
  { uploadMs, workMs }: (typeof CLIENTS)[number],
) {
  return new Promise<string>((resolve, reject) => {
    const headers = { 'content-length': 'ping pong'.length };
    const sending = requestAt(port, `${origin}/${workMs}`, { agent, headers, method: 'POST' })
      .on('response', (response) => {
        resolve(text(response).then((body) => `${response.statusCode} ${body}`));
      })
      .on('error', reject);
    sending.write('ping ');
    setTimeout(() => sending.end('pong'), uploadMs);
  });
}
