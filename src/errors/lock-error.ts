/** Another run holds a lock, or has taken it from this one. */
export class LockError extends Error {
  override readonly name = 'LockError';
}
