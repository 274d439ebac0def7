import type { VarValues } from '../types.js';
/**
 * Gives every host these values in `h.vars`. Roles, groups, hosts, tasks and the `var` setting override them.
 * @example set({ path: '/srv/app', workers: 4 });
 */
export declare function set(values: VarValues): void;
/**
 * Returns `text`, and masks it from then on in every log, report and output.
 * @example const token = secret(process.env.API_TOKEN);
 */
export declare function secret(text: string | undefined): string;
