import type { EventConsumer } from '../../events/events.js';
import { escapeCiCommands, type WriteOutput } from './ci-commands.js';
import { paintLines, type Paint } from './colours.js';
import type { LogGroup, LogGroupSyntax } from './group-syntax.js';
import { formatHostEvent } from './host-lines.js';
import { LogSpool } from './log-spool.js';

interface BufferedLogGroup extends LogGroup {
  spool: LogSpool;
  ended: boolean;
}

/**
 * Prints one group for each host, in the order of the schedule. Only one group is open at a time. Its lines are
 * printed as they arrive, and the lines of later groups are buffered. A host that is rolled back or
 * finalized after its group has closed gets a second group.
 */
export function groupedLog(write: WriteOutput, syntax: LogGroupSyntax, paint: Paint): EventConsumer {
  let names: string[] = [];
  const groups: BufferedLogGroup[] = [];
  const groupIndexByHost: number[] = [];
  let currentIndex = 0;
  let isOpen = false;

  const addGroup = (host: number, title: string): BufferedLogGroup => {
    const group = { number: groups.length, title, hasPassed: false, spool: new LogSpool(), ended: false };
    groupIndexByHost[host] = groups.push(group) - 1;
    return group;
  };
  const advance = (): void => {
    for (let group = groups[currentIndex]; group; group = groups[++currentIndex]) {
      if (!isOpen) write(syntax.open(group));
      if (!isOpen) group.spool.flush(write);
      isOpen = !group.ended;
      if (isOpen) return;
      write(syntax.close(group));
    }
  };

  return (event) => {
    if (event.type === 'run-start') {
      names = event.hosts;
      names.forEach((name, host) => addGroup(host, name));
    } else if (event.type === 'run-end') {
      for (const group of groups) group.ended = true;
    } else if ('host' in event) {
      const lines = formatHostEvent(event);
      const text = lines && paintLines(lines, paint);
      const position = groupIndexByHost[event.host] ?? -1;
      let group = groups[position];
      const phase = event.type === 'rollback-start' ? 'rollback' : 'finalize';
      if (text !== undefined && position < currentIndex)
        group = addGroup(event.host, `${names[event.host] ?? ''} (${phase})`);
      if (!group) return;
      group.lastEventAt = Date.now();
      group.firstEventAt ??= group.lastEventAt;
      if (event.type === 'host-end') group.hasPassed = event.status === 'passed';
      if (text !== undefined && isOpen && group === groups[currentIndex]) write(escapeCiCommands(text));
      else if (text !== undefined) group.spool.add(escapeCiCommands(text));
      if (event.type !== 'progress') group.ended = event.type === 'host-end';
    }
    advance();
  };
}
