import type { Consumer } from '../../events/events.js';
import { hostLines } from './host-lines.js';
import { inert, workflowCommand, type Write } from './runner-syntax.js';
import { Spool } from './spool.js';

interface Group {
  title: string;
  spool: Spool;
  ended: boolean;
}

/**
 * Prints one group for each host, in the order of the plan. The open one is live, and the rest wait.
 * A host that is rolled back after its group has closed gets another.
 */
export function groupedLog(write: Write, inActions: boolean): Consumer {
  let names: string[] = [];
  const groups: Group[] = [];
  const positions: number[] = [];
  let live = 0;
  let isOpen = false;

  const add = (host: number, title: string): Group => {
    const group = { title, spool: new Spool(), ended: false };
    positions[host] = groups.push(group) - 1;
    return group;
  };
  const advance = (): void => {
    for (let group = groups[live]; group; group = groups[++live]) {
      if (!isOpen) write(inActions ? workflowCommand('group', group.title) : inert(`\n${group.title}`));
      if (!isOpen) group.spool.drain(write);
      isOpen = !group.ended;
      if (isOpen) return;
      if (inActions) write(workflowCommand('endgroup'));
    }
  };

  return (event) => {
    if (event.type === 'run-start') {
      names = event.hosts;
      names.forEach((name, host) => add(host, name));
    } else if (event.type === 'run-end') {
      for (const group of groups) group.ended = true;
    } else if ('host' in event) {
      const text = hostLines(event);
      const position = positions[event.host] ?? -1;
      let group = groups[position];
      if (text !== undefined && position < live)
        group = add(event.host, `${names[event.host] ?? ''} (rollback)`);
      if (!group) return;
      if (text !== undefined && isOpen && group === groups[live]) write(inert(text));
      else if (text !== undefined) group.spool.add(inert(text));
      if (event.type !== 'progress') group.ended = event.type === 'host-end';
    }
    advance();
  };
}
