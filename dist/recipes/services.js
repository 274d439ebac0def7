import { checkKeys } from './options.js';
const LOG_LINES = 25;
/**
 * A systemd service on the host. `user` is for one of the account's own; wrap the others in `h.sudo`.
 * @example await h.sudo(() => systemd(h, 'app').restart());
 */
export function systemd(h, name, options = {}) {
    checkKeys('systemd', options, ['user']);
    const unit = h.quote(name);
    const systemctl = options.user ? 'systemctl --user' : 'systemctl';
    const journal = `journalctl --no-pager -n ${LOG_LINES} ${options.user ? '--user-unit' : '-u'} ${unit}`;
    const bringUp = (verb) => () => h.exec(orShow(`${systemctl} ${verb} ${unit} && ${systemctl} is-active ${unit}`, journal));
    return {
        start: bringUp('start'),
        restart: bringUp('restart'),
        reload: bringUp('reload'),
        stop: () => h.exec(orShow(`${systemctl} stop ${unit}`, journal)),
        isActive: async () => (await h.exec(`${systemctl} is-active --quiet ${unit}`, { check: false })).ok,
    };
}
/**
 * A Docker Compose project on the host.
 * @example await compose(h, { project: 'shop' }).up();
 */
export function compose(h, options = {}) {
    checkKeys('compose', options, ['file', 'project']);
    const flags = [
        ...[options.file ?? []].flat().flatMap((file) => ['-f', file]),
        ...(options.project === undefined ? [] : ['-p', options.project]),
    ];
    const line = (...words) => ['docker', 'compose', ...flags, ...words].map(h.quote).join(' ');
    const watched = (...action) => (...services) => h.exec(orShow(line(...action, ...services), line('logs', '--no-color', '--tail', String(LOG_LINES), ...services)));
    return {
        pull: (...services) => h.exec(line('pull', '--quiet', ...services)),
        up: watched('up', '--detach', '--wait'),
        restart: watched('restart'),
        down: (...services) => h.exec(line('down', ...services)),
        run: (service, ...command) => h.exec(line('run', '--rm', '-T', service, ...command)),
    };
}
/** The log comes last in the command's own output, which is what a failure shows. */
function orShow(action, log) {
    return `${action} ||\n  { code=$?; ${log} || true; exit $code; }`;
}
