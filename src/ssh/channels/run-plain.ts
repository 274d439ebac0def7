import type { CommandRequest, ScriptOutcome } from '../../shell-protocol/script-runner.js';
import { waitForExit } from '../../shell-protocol/wait-for-exit.js';
import { STOP_GRACE_SECONDS } from '../../shell/stop.js';
import type { SshSession } from '../ssh-session.js';
import { signalChannel } from '../transport/internals.js';
import { ChannelRefusedError, openChannel, RequestRefusedError } from './open-channel.js';

/**
 * Runs a command line as a plain SSH exec. The only way to stop it is to ask the server to send a signal, and
 * many servers ignore that request.
 */
export async function runPlain(
  session: SshSession,
  command: string,
  request: CommandRequest,
): Promise<ScriptOutcome> {
  session.ended.throwIfAborted();
  try {
    return await openChannel(session, command, request, (channel) => {
      const sendSignal = (name: string): void => {
        if (!session.ended.aborted) signalChannel(session.client, channel, name);
      };
      if (!request.stdin && !request.onTerminal) channel.end();
      return waitForExit({ channel, connectionLost: session.interrupted }, request, () => {
        sendSignal('TERM');
        setTimeout(sendSignal, STOP_GRACE_SECONDS * 1000, 'KILL').unref();
        return Promise.resolve();
      });
    });
  } catch (error) {
    const refused = error instanceof ChannelRefusedError || error instanceof RequestRefusedError;
    if (refused && !session.ended.aborted) throw error;
    // The exec request contains the command line, so the command may have run even though no reply arrived.
    return { kind: 'unknown', reason: ((session.ended.reason ?? error) as Error).message };
  }
}
