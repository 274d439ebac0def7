import type { Consumer } from '../../events/events.js';
import { hostLines } from './host-lines.js';
import { inert, workflowCommand, type Write } from './runner-syntax.js';
import { Spool } from './spool.js';

/** Prints one group for each host, in the order of the plan. The open one is live, and the rest wait. */
export function groupedLog(write: Write, inActions: boolean): Consumer {
  let hosts: { name: string; spool: Spool; ended: boolean }[] = [];
  let live = 0;

  const open = (): void => {
    const host = hosts[live];
    if (!host) return;
    write(inActions ? workflowCommand('group', host.name) : inert(`\n${host.name}`));
    host.spool.drain(write);
  };
  const advance = (): void => {
    while (hosts[live]?.ended) {
      if (inActions) write(workflowCommand('endgroup'));
      live++;
      open();
    }
  };

  return (event) => {
    if (event.type === 'run-start') {
      hosts = event.hosts.map((name) => ({ name, spool: new Spool(), ended: false }));
      open();
    } else if (event.type === 'host-end' || event.type === 'run-end') {
      for (const host of 'host' in event ? hosts.slice(event.host, event.host + 1) : hosts) host.ended = true;
      advance();
    } else if ('host' in event) {
      const text = inert(hostLines(event));
      if (event.host === live) write(text);
      else hosts[event.host]?.spool.add(text);
    }
  };
}
