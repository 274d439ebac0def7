import { formatList } from '../../text/format.js';
import type { TransferContext } from '../context.js';
import { isRestrictedDirectory, type LocalEntry } from '../entry.js';
import type { TreeChange } from '../transports/transport.js';
import type { UploadSource } from './sources.js';

export interface ModeOptions {
  preserve: boolean;
  mode: number | undefined;
  inPlace: boolean;
}

/** Returns the change that uploads the whole tree, with the modes that the entries must have on the host. */
export function fullTreeChange(
  { host }: TransferContext,
  { top, entries }: UploadSource,
  { preserve, mode, inPlace }: ModeOptions,
): TreeChange {
  const special = entries.filter(({ kind }) => kind === 'other').map(({ path }) => path);
  if (special.length > 0) host.log('warning', `left out sockets, pipes or devices: ${formatList(special)}`);
  const modeOf = (entry: LocalEntry): number =>
    (entry.kind === 'file' ? mode : undefined) ?? (preserve ? entry.mode : entry.mode & 0o777);
  const send = entries
    .filter(({ kind }) => kind !== 'other')
    .map((entry) => (modeOf(entry) === entry.mode ? entry : { ...entry, mode: modeOf(entry) }));
  const adjust = preserve
    ? [...(top ? [top] : []), ...send].filter(({ kind }) => kind === 'directory')
    : send.filter(isRestrictedDirectory);
  const setsModes = preserve || mode !== undefined;
  return { send, remove: [], adjust: adjust.reverse(), preserve, setsModes, inPlace };
}
