import { escapeCiCommands, workflowCommand } from './ci-commands.js';

/** One host's part of a grouped log. */
export interface LogGroup {
  /** Unique within the run. */
  number: number;
  title: string;
  hasPassed: boolean;
  /** The times of the group's first and latest events. These may be long before the group is printed. */
  firstEventAt?: number;
  lastEventAt?: number;
}

/** The text that marks the start and the end of a group for one kind of log viewer. */
export interface LogGroupSyntax {
  open(group: LogGroup): string;
  close(group: LogGroup): string;
}

export const PLAIN_HEADINGS: LogGroupSyntax = {
  open: ({ title }) => escapeCiCommands(`\n${title}`),
  close: () => '',
};

export const ACTIONS_GROUPS: LogGroupSyntax = {
  open: ({ title }) => workflowCommand('group', title),
  close: () => workflowCommand('endgroup'),
};

/**
 * GitLab needs to know at the start of a section whether to collapse it. A host that is still running has no
 * result yet, so its section stays expanded.
 */
export const GITLAB_SECTIONS: LogGroupSyntax = {
  open: (group) =>
    gitlabSectionMarker('start', group.firstEventAt, group, group.hasPassed ? '[collapsed=true]' : '') +
    escapeCiCommands(group.title),
  close: (group) => `${gitlabSectionMarker('end', group.lastEventAt, group, '')}\n`,
};

function gitlabSectionMarker(
  edge: 'start' | 'end',
  at: number | undefined,
  { number }: LogGroup,
  options: string,
): string {
  // The process id keeps section names unique when one job has two runs.
  const name = `salticid_${process.pid}_${number}`;
  return `\x1b[0Ksection_${edge}:${Math.floor((at ?? Date.now()) / 1000)}:${name}${options}\r\x1b[0K`;
}
