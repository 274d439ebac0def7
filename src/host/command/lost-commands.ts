import { ConnectionError } from '../../errors/connection-error.js';
import { attachCommand, toFailure } from '../../events/failure.js';
import type { Failure } from '../../events/report.js';
import type { ScopeLog } from '../host-log.js';

interface LostCommand {
  /** The host that it was sent to. That may be one which `h.on` visited. */
  host: string;
  label: string;
  /** Resolves when the command has ended, and rejects if that cannot be known. */
  stop: (() => Promise<void>) | undefined;
}

/** The commands of one host's tasks whose outcome is unknown, and which may still be running. */
export class LostCommands {
  readonly #commands: LostCommand[] = [];

  constructor(private readonly log: ScopeLog) {}

  add(command: LostCommand): void {
    this.#commands.push(command);
  }

  /** Stops the commands, so that none runs beside an undo step. Returns a failure for each that may remain. */
  async stopAll(): Promise<Failure[]> {
    return (await Promise.all(this.#commands.splice(0).map((command) => this.#stop(command)))).flat();
  }

  async #stop({ host, label, stop }: LostCommand): Promise<Failure[]> {
    const subject = this.log.headline(label);
    try {
      if (!stop) throw new Error('it was sent without a shell, so it cannot be found again.');
      await stop();
      this.log.write('info', `${subject}, whose outcome is unknown, is no longer running`);
      return [];
    } catch (cause) {
      const error = new ConnectionError(
        `${subject} may still be running on ${host}, and may reverse the undo steps: ${toFailure(cause, 'recipe').message}\n` +
          'Check that it has ended, and that the host is as it was before the run.',
      );
      return [toFailure(attachCommand(error, { command: label, output: '' }), 'internal')];
    }
  }
}
