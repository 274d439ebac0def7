import { inert, workflowCommand } from './runner-syntax.js';

/** One host's part of a grouped log. */
export interface Fold {
  /** Unique in the run. */
  number: number;
  title: string;
  hasPassed: boolean;
  /** When its first and its latest event came, which may be long before it is printed. */
  firstAt: number | undefined;
  lastAt: number | undefined;
}

/** How a log's reader is told where a group starts and ends. */
export interface FoldSyntax {
  open(fold: Fold): string;
  close(fold: Fold): string;
}

export const HEADINGS: FoldSyntax = { open: ({ title }) => inert(`\n${title}`), close: () => '' };

export const ACTIONS_GROUPS: FoldSyntax = {
  open: ({ title }) => workflowCommand('group', title),
  close: () => workflowCommand('endgroup'),
};

/** GitLab must be told at a section's start whether to collapse it, so a live one stays open. */
export const GITLAB_SECTIONS: FoldSyntax = {
  open: (fold) =>
    marker('start', fold.firstAt, fold, fold.hasPassed ? '[collapsed=true]' : '') + inert(fold.title),
  close: (fold) => `${marker('end', fold.lastAt, fold, '')}\n`,
};

function marker(edge: 'start' | 'end', at: number | undefined, { number }: Fold, options: string): string {
  // The process's id keeps apart the sections of two runs in one job.
  const name = `salticid_${process.pid}_${number}`;
  return `\x1b[0Ksection_${edge}:${Math.floor((at ?? Date.now()) / 1000)}:${name}${options}\r\x1b[0K`;
}
