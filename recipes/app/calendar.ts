// Turns a job's `at` into the `OnCalendar` values of a systemd timer.
import { UsageError } from 'salticid-ci';

const DAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const DAYS_IN_MONTH = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** The five fields of a cron expression. */
const FIELDS = [
  { min: 0, max: 59, names: [] },
  { min: 0, max: 23, names: [] },
  { min: 1, max: 31, names: [] },
  { min: 1, max: 12, names: MONTHS },
  { min: 0, max: 7, names: DAYS },
];

const CRON_MACROS: Partial<Record<string, string>> = {
  '@hourly': '0 * * * *',
  '@daily': '0 0 * * *',
  '@midnight': '0 0 * * *',
  '@weekly': '0 0 * * 0',
  '@monthly': '0 0 1 * *',
  '@yearly': '0 0 1 1 *',
  '@annually': '0 0 1 1 *',
};

// The grammar of systemd.time(7). The host's own systemd is asked too, before a release goes live.
const list = (value: string): string => {
  const item = String.raw`${value}(?:\.\.${value})?(?:/0*[1-9]\d*)?`;
  return String.raw`(?:\*|${item}(?:,${item})*)`;
};
const DAY = '(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?';
const WEEKDAYS = String.raw`${DAY}(?:(?:,|\.\.|-)${DAY})*,?`;
const DATE = `(?:${list(String.raw`\d{2,4}`)}-)?${list('(?:0?[1-9]|1[0-2])')}[-~]${list(String.raw`(?:0?[1-9]|[12]\d|3[01])`)}`;
const SIXTY = list(String.raw`[0-5]?\d`);
const TIME = `${list(String.raw`(?:[01]?\d|2[0-3])`)}:${SIXTY}(?::${SIXTY})?`;
const SHORTHAND = 'minutely|hourly|daily|weekly|monthly|quarterly|semiannually|yearly|annually';
const ZONE = String.raw`UTC|[a-z]+(?:/[\w+-]+)+`;
const CALENDAR_EVENT = new RegExp(
  `^(?:(?:${SHORTHAND}) |(?!${ZONE})(?:${WEEKDAYS} )?(?:${DATE} )?(?:${TIME} )?)(?:(?:${ZONE}) )?$`,
  'i',
);

/** `subject` starts the message of the error. */
export function toCalendarEvents(subject: string, at: unknown): string[] {
  const text = typeof at === 'string' ? at.trim().replace(/\s+/g, ' ') : '';
  const events =
    fromCron(CRON_MACROS[text] ?? text) ?? (CALENDAR_EVENT.test(`${text} `) ? [text] : undefined);
  if (events === undefined)
    throw new UsageError(
      `${subject} needs a cron expression such as '0 3 * * *' as its at, or a systemd calendar event such as 'Mon 03:00'. "${text}" is neither.`,
    );
  if (events.length === 0) throw new UsageError(`${subject} would never run: "${text}" names no real date.`);
  return events;
}

function fromCron(text: string): string[] | undefined {
  const fields = text.split(' ');
  const [minutes, hours, days, months, weekdays] = FIELDS.map((field, index) =>
    expandField(fields[index] ?? '', field),
  );
  if (fields.length !== FIELDS.length || !minutes || !hours || !days || !months || !weekdays)
    return undefined;
  const [minute, hour, day, month] = [minutes, hours, days, months].map((values, index) =>
    fields[index] === '*' ? '*' : values.map((value) => String(value).padStart(2, '0')).join(','),
  );
  const onDays = (dayOfMonth = '*'): string => `*-${month}-${dayOfMonth} ${hour}:${minute}:00`;
  const names = DAYS.filter((_, index) => weekdays.some((value) => value % 7 === index)).join(',');
  const isRealDate = months.some((value) => days.some((date) => date <= (DAYS_IN_MONTH[value - 1] ?? 0)));
  // If both day fields are restricted, cron runs when either matches. systemd wants both to match.
  if (!fields[2]?.startsWith('*') && !fields[4]?.startsWith('*'))
    return [...(isRealDate ? [onDays(day)] : []), `${names} ${onDays()}`];
  return isRealDate ? [fields[4] === '*' ? onDays(day) : `${names} ${onDays(day)}`] : [];
}

/** Returns the values in order, or `undefined` if the field is not valid. */
function expandField(field: string, { min, max, names }: (typeof FIELDS)[number]): number[] | undefined {
  const numberOf = (word: string): number => {
    const index = names.findIndex((name) => name.toLowerCase() === word.toLowerCase());
    return index >= 0 ? index + min : /^\d+$/.test(word) ? Number(word) : NaN;
  };
  const values = new Set<number>();
  for (const part of field.split(',')) {
    const [, first, last, step] = /^(\*|\w+)(?:(?<!\*)-(\w+))?(?:\/(\d+))?$/.exec(part) ?? [];
    if (first === undefined) return undefined;
    const from = first === '*' ? min : numberOf(first);
    let to = last === undefined ? (first === '*' || step ? max : from) : numberOf(last);
    if (names === DAYS && to === 0 && from > 0) to = 7;
    if (!(min <= from && from <= to && to <= max) || Number(step) === 0) return undefined;
    for (let value = from; value <= to; value += Number(step ?? 1)) values.add(value);
  }
  return [...values].sort((a, b) => a - b);
}
