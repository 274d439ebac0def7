import { getSystemErrorMap } from 'node:util';

/** Describes why a system call failed. Unlike Node's message, it omits the path, which may be a secret. */
export function describeSystemError(error: unknown): string {
  const { errno, code } = error as NodeJS.ErrnoException;
  return (
    getSystemErrorMap().get(errno ?? 0)?.[1] ??
    code ??
    (error instanceof RangeError ? error.message : String(error))
  );
}
