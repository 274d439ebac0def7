export { app } from './app/app.js';
export type {
  AppCompose,
  AppContainer,
  AppEnv,
  AppHealth,
  AppJob,
  AppOptions,
  AppRelease,
  AppWorker,
} from './app/options.js';
export { drain, type Balancer } from './balancer/drain.js';
export { haproxy, type HaproxyOptions } from './balancer/haproxy.js';
export { compose, type ComposeOptions, type ComposeProject } from './compose/compose.js';
export type { FileAttributes } from './ensure/attributes.js';
export { ensureDirectory } from './ensure/directory.js';
export { ensureFile, type EnsureFileOptions } from './ensure/file.js';
export { ensurePackages } from './ensure/packages.js';
export type { EnsureResult } from './ensure/result.js';
export { ensureUser, type EnsureUserOptions } from './ensure/user.js';
export { sendImage } from './image/send-image.js';
export { caddy } from './proxy/caddy/caddy.js';
export { nginx } from './proxy/nginx/nginx.js';
export type {
  ProxiedApp,
  ProxyCheck,
  ReverseProxy,
  Site,
  WebServer,
  WebServerOptions,
} from './proxy/types.js';
export { cached, type CachedOptions } from './release/cached/cached.js';
export { release } from './release/release.js';
export { rollbackRelease, type RollbackOptions } from './release/rollback.js';
export { releaseStatus, type ReleaseStatus } from './release/status.js';
export type { GitSource, Release, ReleaseOptions } from './release/types.js';
export type { LogsOptions } from './systemd/logs.js';
export { systemd, type SystemdOptions, type SystemdService } from './systemd/service.js';
export { waitForHttp, waitForPort, type HttpOptions, type HttpResponse, type WaitOptions } from './wait.js';
export { writeEnv, type WriteEnvOptions } from './write-env.js';
