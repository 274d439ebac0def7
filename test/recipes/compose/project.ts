// The project that the tests on a real engine deploy. Its server has no signal handler, so stopping it cuts requests.
import { BASE_IMAGE, type DockerHost } from '../../support/docker-host.js';
import { startCli } from '../../support/program.js';
import { settingsFor } from '../../support/sshd.js';

/** Waits for the milliseconds in the path, and answers `NAME got BODY`, as `startLoad` expects. */
const HANDLER = String.raw`#!/bin/sh
read -r method path rest; length=0
while read -r name value && [ -n "$value" ]; do case $name in [Cc]ontent-[Ll]ength:) length=${'$'}{value%?};; esac; done
body=$(head -c "$length"); case $path in /[0-9]*) usleep "${'$'}{path#/}000";; esac
text="$(cat /app/version)$SUFFIX got $body"
printf 'HTTP/1.0 %s X\r\nContent-Length: %s\r\nConnection: close\r\n\r\n%s' "$(cat /app/status)" "${'$'}{#text}" "$text"
`;

/** The files of an image that answers with `status` on port 3000. With `crash`, it exits at once. */
export function serverFiles(version: string, status: 200 | 500 | 'crash' = 200) {
  const serve = status === 'crash' ? 'echo no database; exit 3' : 'exec nc -ll -p 3000 -e sh /app/handler';
  return {
    Dockerfile: `FROM ${BASE_IMAGE}\nCOPY app /app\nCMD ["sh", "/app/start"]\n`,
    'app/start': `echo "starting ${version} $DATABASE_URL"; ${serve}\n`,
    'app/handler': HANDLER,
    'app/version': version,
    'app/status': String(status),
  };
}

export interface Invocation {
  files?: Record<string, string>;
  recipe?: string;
  env?: Record<string, string>;
  args?: string[];
}

/** Starts the command line against `host`, with the engine of `runner` as this machine's. */
export function startOn(
  [host, runner = host]: DockerHost[],
  settings: Record<string, string | undefined>,
  { env, ...project }: Invocation = {},
) {
  return startCli({ ...settingsFor(host), ...settings }, { ...project, env: { ...runner.env, ...env } });
}

/** Resolves to the result, after checking that the run ended with this status. */
export async function ended({ ended: end }: ReturnType<typeof startOn>, status = 0) {
  const result = await end;
  if (result.status !== status) throw new Error(`The run exited with ${result.status}:\n${result.log}`);
  return result;
}

/** Puts files on the host, as the deploy account. */
export async function putFiles(host: DockerHost, folder: string, files: Record<string, string>) {
  const commands = Object.entries(files).map(
    ([name, text]) =>
      `mkdir -p "$(dirname ${name})"; echo ${Buffer.from(text).toString('base64')} | base64 -d >${name}`,
  );
  await host.run(`mkdir -p ${folder}; cd ${folder}\n${commands.join('\n')}\nchown -R deployer: .`);
}

/** When each running container of a project was started, by its service. */
export async function startTimes(host: DockerHost, project: string) {
  const format = '{{index .Config.Labels "com.docker.compose.service"}} {{.State.StartedAt}}';
  const lines = await host.run(
    `docker ps -q --filter label=com.docker.compose.project=${project} | xargs -r docker inspect --format '${format}'`,
  );
  return Object.fromEntries(
    lines
      .split('\n')
      .filter(Boolean)
      .map((line) => line.split(' ')),
  );
}
