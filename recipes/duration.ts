import { UsageError, type Duration } from 'salticid-ci';

const UNIT_MS: Partial<Record<string, number>> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };

/** Checks a duration when it is declared, and not when a deploy that is half done first needs it. */
export function checkDuration(subject: string, value: Duration | undefined): void {
  if (value !== undefined && !(toMilliseconds(value) > 0))
    throw new UsageError(`${subject} is a duration above zero, such as '30s' or '2m'.`);
}

/** Returns `NaN` for anything but a duration. */
export function toMilliseconds(duration: Duration): number {
  const [, amount, unit = 's'] = /^(\d+(?:\.\d+)?)\s*([a-z]+)?$/.exec(String(duration)) ?? [];
  return Number(amount) * (UNIT_MS[unit] ?? NaN);
}

/** Rounds up. */
export function toSeconds(duration: Duration): number {
  return Math.ceil(toMilliseconds(duration) / 1000);
}

export function formatDuration(duration: Duration): string {
  return typeof duration === 'number' ? `${duration}s` : duration;
}
