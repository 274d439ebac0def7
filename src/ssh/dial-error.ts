import { ConnectionError } from '../errors/connection-error.js';

/** What may still rescue an attempt, other than waiting. */
export interface Recourse {
  /** The server hung up before it said a word of SSH, as sshd does past its MaxStartups. */
  turnedAway?: boolean;
  /** Changes something, perhaps by asking the person at the terminal. True if a new attempt could now pass. */
  remedy?: (() => Promise<boolean>) | undefined;
}

/** Connecting failed. Nothing was sent that could have run. */
export class DialError extends ConnectionError {
  constructor(
    message: string,
    /** False for refused keys and credentials, where trying again only gets an account locked. */
    readonly worthRetrying: boolean,
    readonly recourse: Recourse = {},
  ) {
    super(message);
  }
}
