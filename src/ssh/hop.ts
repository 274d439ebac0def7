import { GreetingListener, type Heard, type Patience } from './greeting.js';
import type { WaitingShell } from './waiting-shell.js';

/** A step from one waiting shell to the next: through sudo, a login or another shell. */
export interface Hop {
  line: string;
  /** What failed, and what to do about it, given what was printed. */
  explain: (printed: string) => string;
  password?: {
    prompt: string;
    /** Called at the prompt, and not otherwise. `send` resolves to whether the password was accepted. */
    offer: (send: (password: string) => Promise<boolean>) => Promise<void>;
  };
}

/** A hop failed. The script had not been sent. */
export class HopError extends Error {
  constructor(
    message: string,
    readonly exitCode: number | null = null,
  ) {
    super(message);
  }
}

/** Nothing but a password is sent before the next shell greets, so neither can be taken for the other. */
export async function takeHop(shell: WaitingShell, hop: Hop, patience: Patience): Promise<WaitingShell> {
  const listener = new GreetingListener(shell, hop.password?.prompt);
  const send = async (line: string): Promise<Heard> => {
    shell.channel.write(`${line}\n`);
    const heard = await listener.next(patience);
    if (heard.what === 'end') throw new HopError(hop.explain(heard.printed), heard.exitCode);
    if (heard.what === 'silence')
      throw new HopError(hop.explain(`no answer within the connect-timeout. ${heard.printed}`.trim()));
    return heard;
  };
  try {
    let heard = await send(hop.line);
    if (heard.what === 'prompt') {
      await hop.password?.offer(async (password) => (heard = await send(password)).what === 'greeting');
    }
    if (heard.what === 'greeting') return heard.shell;
    throw new HopError(hop.explain(listener.printed));
  } catch (error) {
    if (!shell.lost.aborted) shell.channel.close();
    throw error;
  } finally {
    listener.close();
  }
}
