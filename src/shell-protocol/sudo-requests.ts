import { once } from 'node:events';
import { answerAskpassLine } from '../shell/preludes/sudo-askpass.js';
import { sudoCheckLine } from '../shell/switch-lines.js';
import type { ReadyWaitOptions } from './ready-listener.js';
import type { ScriptSudoPassword } from './script-runner.js';
import { ShellSwitchError, switchShell } from './shell-switch.js';
import type { WaitingShell } from './waiting-shell.js';

/**
 * Returns a function that answers each request of a script's own sudo for the password. The answer goes
 * through a control shell, because the script's channel may carry its input.
 */
export function answerSudoRequests(
  password: ScriptSudoPassword,
  nonce: string,
  openControlShell: () => Promise<WaitingShell>,
  waitOptions: ReadyWaitOptions,
): (request: string) => Promise<void> {
  const answered = new Set<string>();

  // Sudo does not tell an askpass that its answer was right, so the password is tried on `sudo -v` first.
  const check: Parameters<ScriptSudoPassword['verified']>[0] = async (offer) => {
    const prompt = `salticid-password-${nonce}`;
    let wasAsked = false;
    const shellSwitch = {
      line: sudoCheckLine(prompt),
      describeFailure: (printed: string) => `sudo did not accept the password: ${printed}`,
      password: { prompt, offer },
    };
    const options = { ...waitOptions, onPrompt: () => (wasAsked = true) };
    await switchShell(await openControlShell(), shellSwitch, options).then(
      ({ channel }) => channel.end().resume(),
      (error: unknown) => {
        // Under requiretty, sudo asks nothing here, and the password stays untried.
        if (wasAsked || !(error instanceof ShellSwitchError)) throw error;
      },
    );
  };

  return async (request) => {
    const [, askpassPid, sudoPid] = /^(\d+) (\d+)$/.exec(request) ?? [];
    if (sudoPid === undefined) return;
    // The same sudo asks again only after a wrong answer.
    if (answered.has(sudoPid)) password.markWrong();
    answered.add(sudoPid);
    const text = await password.verified(check);
    const { channel } = await openControlShell();
    await once(channel.end(`${answerAskpassLine(nonce, Number(askpassPid))}${text}\n`).resume(), 'close');
  };
}
