import { type HostContext } from '../types/index.js';
/** Options for `writeEnv`. */
export interface WriteEnvOptions {
    /** `'docker'` writes no quotes, because `docker run --env-file` takes them as text. Compose needs the default. */
    format?: 'dotenv' | 'docker' | undefined;
}
/**
 * Writes a dotenv file with mode 600, unless the file already has that content and mode. A POSIX shell,
 * systemd's `EnvironmentFile` and dotenv all read the same values from it. A value that one of them would read
 * differently is an error, and the file is then left as it was.
 * @example await writeEnv(h, '/srv/app/shared/.env', { PORT: 3000, API_KEY: secret(process.env.API_KEY) });
 */
export declare function writeEnv(h: HostContext, path: string, values: Readonly<Record<string, string | number | boolean>>, options?: WriteEnvOptions): Promise<{
    changed: boolean;
}>;
/** Like `writeEnv`, for a new release. It saves a round trip, because it does not first compare the file. */
export declare function writeNewEnv(h: HostContext, path: string, values: Record<string, string>): Promise<void>;
