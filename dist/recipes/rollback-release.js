import { idOf, readLayout, switchTo } from './layout.js';
import { checkKeys } from './options.js';
/**
 * Switches `current` back to an earlier release, and restarts.
 * @example task('rollback', (h) => rollbackRelease(h, { path: '/srv/app', restart: () => restart(h) }));
 */
export async function rollbackRelease(h, options) {
    checkKeys('rollbackRelease', options, ['path', 'restart', 'to']);
    const { root, live, releases, rejected } = await readLayout(h, options.path);
    if (live === undefined)
        throw new Error(`${root} has no live release to go back from. Check the path.`);
    const previous = idOf(live);
    const id = options.to ?? releases.findLast((other) => other < previous && !rejected.includes(other));
    if (id === undefined || !releases.includes(id)) {
        const wanted = id === undefined ? `good release before ${previous}` : `release ${id}`;
        throw new Error(`${root} has no ${wanted}. Name one of these with the to option: ${releases.join(', ')}.`);
    }
    const folder = `${root}/releases/${id}`;
    await switchTo(h, root, folder, id < previous ? previous : undefined);
    await options.restart?.();
    return { id, folder, previous };
}
