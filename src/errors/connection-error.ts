/** A host could not be reached, or the connection to it broke. */
export class ConnectionError extends Error {
  /** The name of the class. */
  override readonly name = 'ConnectionError';
}
