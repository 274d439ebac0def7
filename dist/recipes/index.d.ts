export { release, type Release, type ReleaseOptions } from './release.js';
export { rollbackRelease, type RollbackOptions } from './rollback-release.js';
export { compose, systemd, type ComposeOptions, type ComposeProject, type SystemdService, } from './services.js';
export { waitForHttp, waitForPort, type HttpOptions, type HttpResponse, type WaitOptions } from './wait.js';
