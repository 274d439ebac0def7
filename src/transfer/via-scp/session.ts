import { posix } from 'node:path';
import { PassThrough } from 'node:stream';
import { pathWord, splitHome } from '../../shell/paths.js';
import { exchange } from '../exchange.js';
import type { Intake } from '../incoming/intake.js';
import { READ_ADVICE, WRITE_ADVICE } from '../transfer-error.js';
import type { Job, RunCommand } from '../transport.js';
import { Peer } from './peer.js';
import { receive } from './receiver.js';
import { Sender } from './sender.js';

/** Runs `text`, which starts `scp -t`, and sends it what `send` does. */
export async function sendTo(
  run: RunCommand,
  job: Job,
  text: string,
  send: (sender: Sender) => Promise<void>,
): Promise<void> {
  const stdin = new PassThrough();
  const windUp = (): void => void stdin.end();
  await exchange(run, {
    text,
    stdin,
    windUp,
    advice: WRITE_ADVICE,
    read: async (inbox) => {
      const sender = new Sender(new Peer(inbox, stdin, tracer(job), WRITE_ADVICE), job);
      await send(sender);
      await sender.settle();
      windUp();
    },
  });
}

/** Runs `scp -f` for a path, after the lines of `prelude`. */
export async function fetchFrom(
  run: RunCommand,
  job: Job,
  prelude: string,
  path: string,
  intake: Intake,
): Promise<void> {
  const { recursive, preserve } = intake.request;
  // The host calls its answer by the last part of the path, which for a home or the root we would not know.
  const bare = path.replace(/\/+$/, '');
  const asked = splitHome(bare).rest === '' ? `${bare}/.` : bare;
  const stdin = new PassThrough();
  await exchange(run, {
    text: `${prelude}scp ${recursive ? '-r ' : ''}${preserve ? '-p ' : ''}-f ${pathWord(asked)}`,
    stdin,
    advice: READ_ADVICE,
    read: (inbox) => receive(new Peer(inbox, stdin, tracer(job), READ_ADVICE), posix.basename(asked), intake),
  });
  if (intake.isTree) job.host.note('info', 'SCP cannot carry symlinks: any in this tree arrived as copies.');
}

function tracer({ host }: Job): (text: string) => void {
  return host.note.bind(undefined, 'debug');
}
