import type { Readable } from 'node:stream';
import type { CommandResult } from '../errors/command-error.js';
import type { Link } from '../ssh/link.js';
import type { Entry, LocalEntry, Times } from './entry.js';
import type { Intake } from './incoming/intake.js';
import type { Progress } from './progress.js';
import type { SharedWork } from './shared-work.js';

/** One way of moving files. Paths on the host are as the recipe wrote them. */
export interface Transport {
  putFile(file: OutgoingFile, destination: string): Promise<void>;
  putTree(change: TreeChange, destination: string): Promise<void>;
  get(path: string, intake: Intake): Promise<void>;
  /** Says what the host has at the paths of `entries`, and in the other directories that are `alsoWanted`. */
  survey(
    destination: string,
    entries: readonly Entry[],
    alsoWanted?: (entry: Entry) => boolean,
  ): Promise<Survey>;
}

export interface OutgoingFile {
  /** Its name inside a destination that is a directory. Bytes and streams have none. */
  name: string | undefined;
  /** What progress calls it. */
  label: string;
  size: number;
  read: (start: number, end: number) => Iterable<Buffer>;
  /** Given to the file in any case. */
  mode: number | undefined;
  /** Given to a file that replaces none. */
  modeIfNew: number | undefined;
  times: Times | undefined;
  takesFolderOwner: boolean;
}

export interface TreeChange {
  /** Each directory comes right before its contents. */
  send: LocalEntry[];
  /** Contents come before their directory. */
  remove: Entry[];
  /** Get their mode at the end, and with `preserve` their times. Contents come before their directory. */
  adjust: Entry[];
  preserve: boolean;
}

export interface Survey {
  /** Empty if the destination does not exist. */
  entries: Map<string, Entry & { sha256?: string | undefined }>;
  /** With all links resolved: the destination, if it exists, and the homes of the accounts in use. */
  realPath: string | undefined;
  homes: string[];
}

export interface HostCommand {
  text: string;
  stdin?: Readable | Uint8Array | undefined;
  /** Takes stdout. While a promise that it returns is pending, no more is read. */
  onBytes?: ((chunk: Buffer) => Promise<unknown> | undefined) | undefined;
  signal?: AbortSignal | undefined;
}

/** Resolves whatever the exit code is. */
export type RunCommand = (command: HostCommand) => Promise<CommandResult>;

/** A host, as a transfer may use it. */
export interface HostAccess {
  name: string;
  /** Runs a script under the recipe's `cd` and `sudo`. Absent where there is no POSIX shell. */
  runScript: RunCommand | undefined;
  /** Runs a command line as a plain SSH exec. */
  runPlain: RunCommand;
  /** Lends a connection that has room for a channel. `stop` is aborted by a cancel and by the timeout. */
  withLink: <T>(use: (link: Link, stop: AbortSignal) => Promise<T>) => Promise<T>;
  /** A path from the root or from the login's directory, for what does not follow `cd` by itself. */
  locate: (path: string) => Promise<string>;
  /** Whether the recipe has changed the directory. */
  hasMoved: boolean;
  loginHome: string | undefined;
  isSudo: boolean;
  /** How many hosts may be doing the same. */
  hostCount: number;
  cancel: AbortSignal;
  note: (kind: 'info' | 'warning' | 'debug', text: string) => void;
}

/** What the parts of one transfer work with. */
export interface Job {
  host: HostAccess;
  shared: SharedWork;
  progress: Progress;
  chunkSize: number;
}
