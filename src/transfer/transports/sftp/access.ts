// What a replaced file keeps over SFTP. The rules are those that shell/files/keep-access.ts follows in a script.
import type { Stats } from 'ssh2';
import { succeeds, type RemoteFile } from './remote-file.js';

export interface KeptOwner {
  user: boolean;
  group: boolean;
}

/** Gives `file` the owner and group of `old`. Only root may give a file away, but a member may set the group. */
export async function keepOwner(file: RemoteFile, { uid, gid }: Stats): Promise<KeptOwner> {
  if (await succeeds(file.setAttributes({ uid, gid }))) return { user: true, group: true };
  let now = { uid, gid };
  await succeeds(file.stat().then((stats) => (now = stats)));
  const group = now.gid === gid || (await succeeds(file.setAttributes({ uid: now.uid, gid })));
  return { user: now.uid === uid, group };
}

/** Removes the bits of `mode` that would give rights to other people, if the owner or group has changed. */
export function narrowMode(mode: number, kept: KeptOwner): number {
  if (kept.group) return kept.user ? mode : mode & 0o777;
  const both = (mode >> 3) & mode & 0o7;
  return (mode & 0o700) | (both << 3) | both;
}

/** Whether the old owner or group had more rights than everyone else, and was not kept. */
export function hasLostAccess({ mode }: Stats, kept: KeptOwner): boolean {
  return (!kept.group && ((mode >> 3) & ~mode & 0o6) !== 0) || (!kept.user && (mode & 0o044) === 0);
}

/**
 * Whether `old` may have an ACL. SFTP cannot read one, but an ACL's mask appears in the group's bits. So we
 * suspect an ACL if the group has more rights than others, and either others cannot read the file, or the
 * source does not give the group those rights.
 */
export function mayHaveAcl({ mode }: Stats, sourceMode = 0): boolean {
  const extra = (mode >> 3) & ~mode & 0o6;
  return (mode & 0o004) === 0 ? extra !== 0 : (extra & ~(sourceMode >> 3)) !== 0;
}
