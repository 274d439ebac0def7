import type { Handle } from '../handle.js';
import type { Transfers } from '../types/transfers.js';

export const transferMembers: (handle: Handle) => Transfers = () => ({});
