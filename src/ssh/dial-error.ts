import { ConnectionError } from '../errors/connection-error.js';

/** Connecting failed. Nothing was sent that could have run. */
export class DialError extends ConnectionError {
  constructor(
    message: string,
    /** False for refused keys and credentials, where trying again only gets an account locked. */
    readonly worthRetrying: boolean,
  ) {
    super(message);
  }
}
