/** A file in here names each rejected release. It is outside the release, where `prepare` cannot remove it. */
export const REJECTED = '.rejected';
export const QUIETLY = { echo: false, pty: false };
export async function readLayout(h, path) {
    const root = await h.expandPath(path);
    const { stdout } = await h.$(QUIETLY) `cd ${root} 2>/dev/null || exit 0
if [ -L current ]; then echo "live/$(readlink current)"; elif [ -e current ]; then echo obstacle/; fi
find -H releases ${REJECTED} -maxdepth 1 2>/dev/null || true`;
    const under = (folder) => stdout
        .split('\n')
        .flatMap((line) => (line.startsWith(`${folder}/`) ? [line.slice(folder.length + 1)] : []));
    if (under('obstacle').length > 0)
        throw new Error(`${root}/current is not a symbolic link. Move it away, as releases are switched by that link.`);
    const releases = under('releases').filter((name) => /^\d{14}$/.test(name));
    return { root, live: under('live')[0], releases: releases.sort(), rejected: under(REJECTED) };
}
export function idOf(folder) {
    return folder.replace(/\/+$/, '').replace(/^.*\//s, '');
}
/** Points `current` at a folder in one step, and rejects the release that `rejecting` names. */
export async function switchTo(h, root, folder, rejecting) {
    const mark = rejecting === undefined ? '' : `\nmkdir -p ${REJECTED}; touch ${REJECTED}/${h.quote(rejecting)}`;
    // Moving the new link into a folder is a rename on every system, where mv -T and mv -h are not on all.
    await h.exec(`cd ${h.quote(root)}
rm -f releases/current; ln -s ${h.quote(folder)} releases/current; mv -f releases/current .
rm -f ${REJECTED}/${h.quote(idOf(folder))}${mark}`);
}
