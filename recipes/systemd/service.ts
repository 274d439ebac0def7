import type { CommandResult, Duration, HostContext } from 'salticid-ci';
import type { EnsureResult } from '../ensure/result.js';
import { LOG_LINES, withLogOnFailure } from '../log-on-failure.js';
import { checkOptionNames } from '../options.js';
import { changeStep } from '../scripts.js';
import { installUnit } from './install.js';
import { ensureOwnLinger } from './linger.js';
import { showLogs, type LogsOptions } from './logs.js';
import { findCrash, forgetStart, startAndRemember } from './started-services.js';
import { journalCommand, systemctl, type Unit } from './unit.js';

/** The result of an action in a dry run or a plan. */
const NOT_RUN: CommandResult = { stdout: '', stderr: '', exitCode: 0, signal: null, ok: true, durationMs: 0 };

/** Options for `systemd`. */
export interface SystemdOptions {
  /**
   * Controls a service of the login user (`systemctl --user`) instead of a system service. Installing or starting
   * it lets that user linger, so that the service outlives the run.
   */
  user?: boolean | undefined;
  /** How long the service must stay up after `start`, `restart` or `reload`. The default is 1 second. */
  watch?: Duration | undefined;
}

/**
 * Controls a systemd service. If an action fails, the error shows the last lines of its journal.
 */
export interface SystemdService {
  /**
   * Writes the unit file if it differs, after systemd has verified it, and loads it. A unit with an `[Install]`
   * section is also enabled, unless it is a template. It does not start or restart the service.
   * @example if ((await systemd(h, 'app').install(unitText)).changed) await systemd(h, 'app').restart();
   */
  readonly install: (unitText: string) => Promise<EnsureResult>;
  /**
   * Shows the end of the service's journal in the log.
   * @example await h.sudo(() => systemd(h, 'app').logs({ lines: 20, follow: true }));
   */
  readonly logs: (options?: LogsOptions) => Promise<CommandResult>;
  /**
   * Starts the service, and throws unless it stays active for a moment afterwards. A oneshot must succeed.
   * @example await systemd(h, 'app', { user: true }).start();
   */
  readonly start: () => Promise<CommandResult>;
  /**
   * Restarts the service, and throws unless it stays active for a moment afterwards.
   * @example await systemd(h, 'app', { user: true }).restart();
   */
  readonly restart: () => Promise<CommandResult>;
  /**
   * Reloads the service, and throws unless it stays active for a moment afterwards.
   * @example await systemd(h, 'app', { user: true }).reload();
   */
  readonly reload: () => Promise<CommandResult>;
  /**
   * Stops the service.
   * @example await h.sudo(() => systemd(h, 'app').stop());
   */
  readonly stop: () => Promise<CommandResult>;
  /**
   * Checks whether the service is running.
   * @example if (!(await systemd(h, 'app').isActive())) h.warn('app is down');
   */
  readonly isActive: () => Promise<boolean>;
}

/**
 * Returns an object that controls the systemd service `name` on the host. For a system service, wrap the
 * calls in `h.sudo`. For a service of the login user (`systemctl --user`), pass `user: true`.
 * @example await h.sudo(() => systemd(h, 'app').restart());
 */
export function systemd(h: HostContext, name: string, options: SystemdOptions = {}): SystemdService {
  checkOptionNames('systemd', options, ['user', 'watch']);
  const unit: Unit = { name, isUserUnit: Boolean(options.user) };
  const command = (verb: string): string => `${systemctl(unit)} ${verb} ${h.quote(name)}`;
  const withJournal = (action: string): string =>
    withLogOnFailure(action, journalCommand(h, [unit], LOG_LINES));

  const change = async (verb: string, block: () => Promise<CommandResult>): Promise<CommandResult> => {
    forgetStart(h, unit);
    return (await changeStep(h, `${verb} ${name}`, block)) ?? NOT_RUN;
  };
  const runAndWatch = (verb: string) => () =>
    change(verb, async () => {
      if (unit.isUserUnit) await ensureOwnLinger(h);
      // A unit that has hit its start limit refuses to start until it is reset, even with a good release.
      const reset = verb === 'reload' ? '' : `${command('reset-failed')} 2>/dev/null || true\n`;
      // systemctl waits for a oneshot service, and fails if that does.
      const isOneshot = `[ "$(${command('show -p Type')})" = Type=oneshot ]`;
      const action = withJournal(`${command(verb)} && { ${isOneshot} || ${command('is-active')}; }`);
      const { result, service } = await startAndRemember(h, unit, reset + action);
      if (!service) return result;
      await h.sleep(options.watch ?? '1s');
      const crash = await findCrash(h, service, { mustBeActive: true });
      if (crash) throw crash;
      return result;
    });
  return {
    install: (unitText) => installUnit(h, unit, unitText),
    logs: (logsOptions = {}) => showLogs(h, [unit], logsOptions),
    start: runAndWatch('start'),
    restart: runAndWatch('restart'),
    reload: runAndWatch('reload'),
    stop: () => change('stop', () => h.exec(withJournal(command('stop')))),
    isActive: () =>
      h.test({ readOnly: true })`${[...systemctl(unit).split(' '), 'is-active', '--quiet', name]}`,
  };
}
