export { release } from './release.js';
export { rollbackRelease } from './rollback-release.js';
export { compose, systemd, } from './services.js';
export { waitForHttp, waitForPort } from './wait.js';
