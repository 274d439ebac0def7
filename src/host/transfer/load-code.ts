import type * as Transfer from '../../transfer/index.js';
import type * as Access from './access.js';
import type * as Progress from './progress-reporter.js';

/** Loads the code of transfers, which is kept out of the main bundle because many runs do not need it. */
export function loadTransferCode(): Promise<[typeof Transfer, typeof Access, typeof Progress]> {
  return Promise.all([
    import(/* webpackChunkName: "transfer" */ '../../transfer/index.js'),
    import(/* webpackChunkName: "transfer" */ './access.js'),
    import(/* webpackChunkName: "transfer" */ './progress-reporter.js'),
  ]);
}
