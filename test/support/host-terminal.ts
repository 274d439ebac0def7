import { test } from 'vitest';
import { isRoot } from './accounts.js';

/** An sshd that root did not start drops the connection when it is asked for a terminal. */
export const onHostTerminal = test.runIf(isRoot);
