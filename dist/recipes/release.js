import { UsageError } from '../index.js';
import { idOf, readLayout, REJECTED, switchTo } from './layout.js';
import { checkKeys } from './options.js';
import { checkLines, linkLines, sharedPaths } from './shared-paths.js';
const idsByRun = new Map();
/**
 * Makes a new release and switches `current` to it. Its undo switches back and restarts.
 * @example await release(h, { path: '/srv/app', prepare: () => h.upload('dist', '.'), restart: () => restart(h) });
 */
export async function release(h, options) {
    checkKeys('release', options, ['path', 'prepare', 'restart', 'shared', 'keep']);
    const { prepare, restart, keep = 5 } = options;
    if (!Number.isInteger(keep) || keep < 1)
        throw new UsageError('The keep option of release is a whole number of 1 or more.');
    if ([prepare, restart].some((step) => step !== undefined && typeof step !== 'function'))
        throw new UsageError('The prepare and restart options of release are functions. Put () => before the command.');
    const shared = sharedPaths(options.shared ?? []);
    const layout = await readLayout(h, options.path);
    const { root, live } = layout;
    const id = idsByRun.get(h.runId) ?? newId(layout);
    idsByRun.set(h.runId, id);
    if (layout.releases.includes(id))
        throw new Error(`The release ${id} is already in ${root}. A run makes one release in each path: run it again.`);
    const made = { id, folder: `${root}/releases/${id}`, previous: live && idOf(live) };
    const links = linkLines(h, root, made.folder, shared);
    // One attempt, for its waiting on commands that were not awaited.
    const completely = (step) => h.retry(() => step?.(), { attempts: 1 });
    // Where there is no rollout to undo it, this throws before anything is made.
    h.undo(() => undefined);
    const start = `mkdir -p ${h.quote(root)}; cd ${h.quote(root)}\nmkdir -p releases ${REJECTED}; mkdir releases/${id}; touch ${REJECTED}/${id}`;
    await h.exec([start, ...links].join('\n'));
    const linked = shared.map(({ path }) => `${made.folder}/${path}`);
    await h.within(made.folder, () => h.withExclude(linked, () => completely(() => prepare?.(made))));
    // An archive may have put the repository's own files in place of the links.
    if (shared.length > 0)
        await h.exec([...checkLines(h, root, shared), ...links].join('\n'));
    // Before the switch, whose outcome a cut connection could leave unknown.
    h.undo(async () => {
        if (live === undefined) {
            await h.$ `rm -f ${root}/current; touch ${root}/${REJECTED}/${id}`;
        }
        else {
            await switchTo(h, root, live, id);
            await completely(restart);
        }
    });
    await switchTo(h, root, made.folder);
    await completely(restart);
    await prune(h, layout, made, keep);
    return made;
}
/** Later than every release there, even if that was made this second or by a machine whose clock runs ahead. */
function newId({ releases }) {
    const newest = Date.parse(releases.at(-1)?.replace(/(....)(..)(..)(..)(..)(..)/, '$1-$2-$3T$4:$5:$6Z') ?? '');
    return new Date(Math.max(Date.now(), (newest || 0) + 1000)).toISOString().replace(/\D/g, '').slice(0, 14);
}
async function prune(h, { root, releases, rejected }, made, keep) {
    const others = releases.filter((id) => id !== made.previous);
    const room = Math.max(0, keep - (made.previous === undefined ? 1 : 2));
    const kept = others
        .filter((id) => !rejected.includes(id))
        .reverse()
        .slice(0, room);
    const old = others.filter((id) => !kept.includes(id));
    if (old.length === 0)
        return;
    const paths = ['releases', REJECTED].map((folder) => old.map((id) => `${root}/${folder}/${id}`));
    // The deploy has worked, and is not to be undone for this.
    const { ok } = await h.$({ check: false }) `rm -rf ${paths[0] ?? []} && rm -f ${paths[1] ?? []}`;
    if (!ok)
        h.warn(`Old releases in ${root}/releases could not be removed. Check who owns their files.`);
}
