import type { Duplex, Readable } from 'node:stream';

/**
 * The streams of a running shell: an SSH channel, or a local process wrapped to look like one. It emits
 * `exit` with a code and a signal, and then `close`.
 */
export interface ShellChannel extends Duplex {
  stderr: Readable;
  close(): void;
  setWindow?(rows: number, columns: number, height: number, width: number): void;
}

/** What a waiting shell reports about itself when it starts. */
export interface ShellInfo {
  directory: string;
  home: string;
}

/** A shell that has printed its ready marker, and now waits for one line to evaluate. */
export interface WaitingShell {
  channel: ShellChannel;
  /** Aborted when the connection that carries the channel is lost or closed. */
  connectionLost: AbortSignal;
  /** On a terminal, both streams arrive as stdout. */
  onTerminal: boolean;
  /** The process ids of the shells that came before this one on the channel, and last its own. */
  pids: number[];
  info: ShellInfo | undefined;
}
