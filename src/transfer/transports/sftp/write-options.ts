import type { Stats } from 'ssh2';
import type { FileWarningKind } from '../../../shell/files/file-warnings.js';
import type { ModeRequest } from '../../../shell/files/replacement-mode.js';
import type { FileTimes } from '../../entry.js';
import type { FileProgress } from '../../progress-tracker.js';

export interface SftpWriteOptions extends ModeRequest {
  size: number;
  read: () => Iterable<Buffer>;
  progress: FileProgress;
  times: FileTimes | undefined;
  inPlace: boolean;
  /** The regular file that is replaced, if there is one. It is looked up while the new file is opened. */
  old: Promise<Stats | undefined>;
  /**
   * Whether the path is a symlink to `old`. The new file then replaces the link, with the owner and mode of
   * `old`.
   */
  isLink?: () => boolean;
  /** Called if people may lose access, because the owner, group or ACL cannot be kept. */
  warn: (kind: FileWarningKind) => void;
}
