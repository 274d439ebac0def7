import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { UsageError } from '../errors/usage-error.js';
import type { Report } from '../events/report.js';
import { localPath, systemReason } from '../text/files.js';
import { summaryMarkdown } from './summary.js';

type Format = 'junit' | 'json' | 'summary';

/** The files that a run's reports go to. */
export class ReportFiles {
  #targets: { format: Format; path: string; append?: true }[];
  /** The report that `retry-failed` reads, which only a run that gets to its hosts may replace. */
  readonly #input: string | undefined;

  /** Paths are fixed now, since a recipe may change the working directory. */
  constructor(paths: Record<Format | 'retryFailed', string | undefined>, jobSummary: string | undefined) {
    this.#input = paths.retryFailed && localPath(paths.retryFailed);
    this.#targets = (['json', 'summary', 'junit'] as const).flatMap((format) => {
      const path = paths[format];
      return path === undefined ? [] : [{ format, path: localPath(path) }];
    });
    if (jobSummary !== undefined && !this.#targets.some(({ path }) => path === localPath(jobSummary))) {
      this.#targets.unshift({ format: 'summary', path: jobSummary, append: true });
    }
  }

  /** The files that will be written. */
  get paths(): string[] {
    return this.#targets.map(({ path }) => path);
  }

  /** Leaves a file as it is, since it turned out to hold the only record of another run. */
  spare(path: string): void {
    this.#targets = this.#targets.filter((target) => target.path !== path);
  }

  /** Finds a bad path before the deploy, and empties old reports: a run that is killed must not leave a pass. */
  check(): void {
    for (const { format, path } of this.#targets.filter(({ append }) => !append)) {
      const twin = this.#targets.find((other) => other.path === path && other.format !== format);
      if (twin)
        throw new UsageError(
          `The ${format} and ${twin.format} settings name the same file. Give each its own.`,
        );
      try {
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, '', { flag: path === this.#input ? 'a' : 'w' });
      } catch (error) {
        throw new UsageError(cannotWrite(format, path, error));
      }
    }
  }

  /** Writes all that it can, and returns what went wrong. `shown` is `report` with its names masked too. */
  async write(report: Report, shown: Report): Promise<string[]> {
    const problems: string[] = [];
    for (const { format, path, append } of this.#targets) {
      if (path === this.#input && (report.dryRun || report.hosts.length === 0)) continue;
      try {
        const text = await render(format, report, shown);
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, text, { flag: append ? 'a' : 'w' });
      } catch (error) {
        problems.push(cannotWrite(format, path, error));
      }
    }
    return problems;
  }
}

async function render(format: Format, report: Report, shown: Report): Promise<string> {
  if (format === 'json') return `${JSON.stringify(report, undefined, 2)}\n`;
  // The XML builder is large, so only runs that want JUnit load it.
  return format === 'summary' ? summaryMarkdown(shown) : (await import('./junit.js')).junitXml(shown);
}

function cannotWrite(format: Format, path: string, error: unknown): string {
  return `Cannot write the ${format} report to ${path}: ${systemReason(error)}. Set ${format} to a file that can be written.`;
}
