// The application that the benchmark deploys. It answers with its release's folder, and with how long it had been
// listening when its first visitor came.
import { createServer } from 'node:http';
import { performance } from 'node:perf_hooks';
import { setInterval } from 'node:timers';

let listeningAt, firstVisitAt;
createServer((request, response) => {
  if (request.url === '/stream') {
    response
      .writeHead(200, { 'content-type': 'text/event-stream', 'x-accel-buffering': 'no' })
      .write(':\n\n');
    setInterval(() => response.write(':\n\n'), 5000);
    return;
  }
  if (request.url === '/visit') firstVisitAt ??= performance.now();
  response.end(JSON.stringify({ folder: process.cwd(), firstRequest: (firstVisitAt - listeningAt) / 1000 }));
}).listen(Number(process.env.PORT), '127.0.0.1', () => (listeningAt = performance.now()));
