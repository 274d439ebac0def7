import { expect, test } from 'vitest';
import { toCalendarEvents } from '../../../recipes/app/calendar.js';
import { withExec } from '../../../recipes/app/systemd/start-files.js';
import { CALENDAR_EVENTS, NOT_TIMES } from './calendar-events.js';

test.each([
  ['0 3 * * *', ['*-*-* 03:00:00']],
  ['*/20 8-10 * * *', ['*-*-* 08,09,10:00,20,40:00']],
  ['5 0 * jan,JUL mon-wed', ['Mon,Tue,Wed *-01,07-* 00:05:00']],
  ['0 0 * * 5-7', ['Sun,Fri,Sat *-*-* 00:00:00']],
  ['0 0 * * sat-sun', ['Sun,Sat *-*-* 00:00:00']],
  ['0 0 1,15 * 1', ['*-*-01,15 00:00:00', 'Mon *-*-* 00:00:00']],
  ['0 0 */15 * 1', ['Mon *-*-01,16,31 00:00:00']],
  [' @weekly ', ['Sun *-*-* 00:00:00']],
  ...CALENDAR_EVENTS.map((event) => [event, [event]]),
])('%s is scheduled as %s', (at, events) => {
  expect(toCalendarEvents('The job', at)).toEqual(events);
});

test.each([
  ...NOT_TIMES,
  '',
  '60 * * * *',
  '*/0 * * * *',
  '* * * *',
  '5-1 * * * *',
  '@reboot',
  'UTC',
  undefined,
])('%s is refused', (at) => {
  expect(() => toCalendarEvents('The job', at)).toThrow('The job needs a cron expression');
});

test('a date that does not exist is refused', () => {
  expect(() => toCalendarEvents('The job', '0 0 30 2 *')).toThrow('would never run');
});

test.each([
  ['node server.js --port $PORT', true],
  ['./bin/start 2>/dev/null', true],
  ['NODE_ENV=production node server.js', false],
  ['cd web && node server.js', false],
  ['bin/migrate\nbin/start', false],
  ['node server.js | tee log', false],
  ['exec node server.js', false],
  ['. ./start.sh', false],
])('the start command %s replaces its shell: %s', (command, replaces) => {
  expect(withExec(command)).toBe(replaces ? `exec ${command}` : command);
});
