import type { Report } from '../events/report.js';
import type { RunSettings } from '../settings/run-settings.js';
/**
 * Does what the command line does, and resolves to the JSON report whether hosts passed or failed.
 * Rejects with a `UsageError` if the settings or a recipe are bad, and nothing ran. Never exits the process.
 * @example const report = await run({ hosts: ['deploy@web1'], exec: 'uptime' });
 */
export declare function run(settings?: RunSettings): Promise<Report>;
