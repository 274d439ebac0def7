// Decides the mode of a file that replaces another. The scripts, SFTP and plans all ask here.

export interface ModeRequest {
  /** The mode that the user asked for. It is set whatever the old file had. */
  mode?: number | undefined;
  /** The mode of the source, which a new file gets. Without it, the host's umask decides. */
  sourceMode?: number | undefined;
  /** The bits of the old mode that stay: one of `KEPT_BITS`. By default, all do. */
  keptBits?: number | undefined;
}

/** The bits that stay when a source decides the execute bits. A tree also drops setuid, setgid and sticky. */
export const KEPT_BITS = { file: 0o7666, tree: 0o666 };

/** The same rule for a script. */
export interface ModeRule {
  /** Shell arithmetic for the new mode. It may use `old` and `now`, the modes of the old and the staged file. */
  expression: string;
  /** Whether the user asked for this mode. If so, it is set even if that lets more people in. */
  isExact: boolean;
}

/** The source's execute bits go only to those who could read or run the old file. */
export function replacementMode(
  old: number,
  { mode, sourceMode = 0, keptBits = 0o7777 }: ModeRequest,
): number {
  return mode ?? (old & keptBits) | (sourceMode & 0o111 & (old | (old >> 2)));
}

/** Returns `replacementMode` as shell arithmetic. In place of a mode, `now` stands for the staged file's. */
export function replacementModeRule({
  mode,
  sourceMode = 0,
  keptBits = 0o7777,
}: Partial<Record<keyof ModeRequest, number | 'now' | undefined>>): ModeRule {
  const expression = String(mode ?? `old & ${keptBits} | ${sourceMode} & 0111 & (old | old >> 2)`);
  return { expression, isExact: mode !== undefined };
}

/** Returns the request for a file in a tree. */
export function treeModeRequest<Mode>(
  { setsModes }: { setsModes: boolean },
  sourceMode: Mode,
): { mode: Mode | undefined; sourceMode: Mode; keptBits: number } {
  return { mode: setsModes ? sourceMode : undefined, sourceMode, keptBits: KEPT_BITS.tree };
}

/** Whether the request can take an execute bit from a file, without the user having asked for a mode. */
export function mayDropExecuteBits(request: ModeRequest, old = 0o777): boolean {
  return request.mode === undefined && (old & 0o111 & ~replacementMode(old, request)) !== 0;
}
