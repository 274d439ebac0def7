import { type Role } from '../../types/index.js';
import { type AppOptions } from './options.js';
/**
 * Declares the role `name` for an application, with tasks such as `setup`, `deploy`, `rollback` and `status`, and
 * returns the role. Its code runs as processes under systemd (`start`), as one image (`container`) or as a Compose
 * project (`compose`). With a `proxy` or a `balancer`, no task drops a request.
 * @example
 * app('shop', {
 *   path: '/srv/shop',
 *   source: 'dist',
 *   prepare: (h) => h.$`npm ci --omit=dev`,
 *   start: 'node server.js',
 *   health: { path: '/health' },
 *   proxy: caddy({ domain: 'shop.example.com' }),
 * });
 */
export declare function app(name: string, options: AppOptions): Role;
