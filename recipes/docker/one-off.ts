// A container belongs to the engine, so it runs on when its `docker run` is killed. This file stops it too.
import { randomBytes } from 'node:crypto';
import type { CommandOptions, CommandResult, HostContext } from 'salticid-ci';
import { dockerCommand } from './docker.js';

/**
 * Runs a container to its end, and removes it. `words` gets the container's name, and returns what follows
 * `docker`. After a cancel, a timeout or a lost connection, the container is stopped, and a rollback waits for that.
 * @example await runOneOff(h, (name) => ['run', '--rm', '--name', name, 'shop:1', 'bin/migrate']);
 */
export async function runOneOff(
  h: HostContext,
  words: (name: string) => readonly string[],
  options: CommandOptions = {},
): Promise<CommandResult> {
  if (h.dryRun) return h.exec(dockerCommand(h, words('salticid-run')), options);

  const name = `salticid-run-${randomBytes(6).toString('hex')}`;
  const command = dockerCommand(h, words(name));
  let hasSucceeded = false;
  beforeRollback(h, async () => {
    if (!hasSucceeded) await h.step(`stop the container ${name}`, () => h.exec(confirmRemoval(name)));
  });
  // The guard travels in a variable, so that the log and an error show the user's command.
  const result = await h.exec(`eval "$SALTICID_GUARD"; ${command}`, {
    ...options,
    env: { ...options.env, SALTICID_GUARD: guard(name) },
  });
  hasSucceeded = result.ok;
  return result;
}

/** Builds a background job that removes the container when the script is stopped, or ends in any other way. */
function guard(name: string): string {
  // The second removal is for a container that the engine was still creating.
  const remove = `docker stop -t 1 ${name}; docker rm -f ${name}; exec >/dev/null; sleep 3; docker rm -f ${name}`;
  // In a session of its own, the removal outlives the KILL that follows TERM. Until then, `cat` waits for it.
  return `(
  set +e
  remove() { trap '' HUP TERM; ($(command -v setsid) sh -c '${remove}' &) | cat; exit; }
  trap remove HUP TERM
  while kill -0 $$; do sleep 1; done
  [ -z "$(docker ps -aq --filter name=${name})" ] || remove
) </dev/null >/dev/null 2>&1 &`;
}

function confirmRemoval(name: string): string {
  return `docker rm -f ${name} >/dev/null 2>&1 || true
[ -z "$(docker ps -q --filter name=${name})" ] || docker stop -t 0 ${name}`;
}

function beforeRollback(h: HostContext, before: () => Promise<void>): void {
  try {
    h.aroundRollback({ before });
  } catch {
    // No rollback can follow: this is an undo step already, or the host comes from `connect()`.
  }
}
