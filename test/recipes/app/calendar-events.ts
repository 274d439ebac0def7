// A test on a real host checks that systemd agrees with both lists.
export const CALENDAR_EVENTS = [
  'daily',
  'weekly UTC',
  '03:00',
  'Mon 03:00',
  'Mon..Fri *-*-* 08:30:00',
  'Sat,Sunday',
  '*:0/15',
  '*:*:0/2',
  '*-*-01 00:00',
  '*-02~03 12:00',
  '2099-12-31 23:59:59 Europe/Berlin',
];

export const NOT_TIMES = ['every day', '25:00', '3am', 'Mon 03:60', '*-13-01', 'Funday 03:00'];
