// Decides which comment on a pull request belongs to this run. Each leg of a matrix needs its own, or the leg
// that ends last would hide the results of the others.
import { createHash, scryptSync } from 'node:crypto';
import { isRecord } from '../options/check-options.js';
import type { Settings } from '../settings/parse.js';
import { MATRIX_KEY_PREFIX } from '../settings/table.js';
import { tryParseJson } from '../text/encoding.js';

/** A plan has comments of its own, and makes no Deployment. */
export type RunKind = 'deploy' | 'plan';

export interface CommentIdentity {
  /** The comment's hidden first line. The legs of a matrix share it. */
  marker: string;
  /** A digest of what tells this leg from the others, and stays the same from one push to the next. */
  leg: string;
  /** A digest of the settings that may tell legs apart, or may change with each push, such as `var`. */
  vars: string;
  /** The name of the environment or of the tasks, with secrets masked. */
  subject: string;
  /** What tells this leg from the others, for the reader, with secrets masked. */
  label: string;
}

export function runKindOf(settings: Settings): RunKind {
  return settings.plan ? 'plan' : 'deploy';
}

/**
 * Derives the identity from the settings and not from the schedule, so that a run that fails early still finds
 * the same comment. `clean` masks secrets.
 */
export function commentIdentity(settings: Settings, clean: (text: string) => string): CommentIdentity {
  const kind = runKindOf(settings);
  const { key, matrix } = readCommentKey(settings);
  const subject = commentSubject(settings);
  const topic = key === undefined ? subject : `key\n${key}`;
  const { hosts, group, role, limit, inventory = '', gateway, recipes, user = '', port } = settings;
  const { GITHUB_WORKFLOW = '', GITHUB_JOB = '' } = process.env;
  // The jobs that deploy and tear down one environment share its comment.
  const job = settings.deployment === undefined ? [GITHUB_WORKFLOW, GITHUB_JOB] : [];
  const leg = [hosts, group, role, limit, [inventory], gateway, recipes, job, matrix, [user], [String(port)]];
  // Mask first, because a short secret could be guessed from its digest.
  const textOf = (lists: string[][]): string =>
    key === undefined ? JSON.stringify(lists.map((list) => list.map(clean).sort())) : '';
  const label = key === undefined ? [...group, ...role, ...matrix] : [key];
  return {
    marker: commentMarker(kind === 'deploy' ? topic : `${kind}\n${topic}`),
    leg: digest(textOf(leg)),
    // A slow hash, because `exec` can hold a secret that only the runner knows.
    vars: scryptSync(textOf(workOf(settings)), process.env.GITHUB_REPOSITORY ?? '', 8).toString('hex'),
    subject: clean(subject),
    label: clean([...new Set(label)].filter((name) => name !== subject).join(', ')),
  };
}

/**
 * Returns the hidden first line that identifies our comments about `topic`. It uses a hash, so that a secret
 * in the topic is not revealed.
 */
export function commentMarker(topic: string): string {
  return `<!-- salticid-ci ${digest(topic)} -->`;
}

function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 16);
}

/** The settings for what the run does on its hosts, apart from its tasks. They may change with each commit. */
function workOf(settings: Settings): string[][] {
  const { exec = '', execFile = '', source, target = '', sshConfig = '', merge } = settings;
  const pairs = (values: object): string[] => Object.entries(values).map((entry) => entry.join('='));
  return [pairs(settings.var), pairs(settings.env), [exec], [execFile], source, [target], [sshConfig], merge];
}

function commentSubject({ deployment, task, merge }: Settings): string {
  if (deployment !== undefined) return deployment;
  if (task.length > 0) return task.join(', ');
  const { GITHUB_WORKFLOW, GITHUB_JOB } = process.env;
  return [GITHUB_WORKFLOW, GITHUB_JOB].filter(Boolean).join(' / ') || (merge.length > 0 ? 'merge' : 'exec');
}

/** Tells a key that the user gave from the Action's default, which holds the job's matrix as JSON. */
function readCommentKey({ commentKey }: Settings): { key: string | undefined; matrix: string[] } {
  if (!commentKey?.startsWith(MATRIX_KEY_PREFIX)) return { key: commentKey, matrix: [] };
  const variable = process.env.SALTICID_COMMENT_KEY?.trim();
  return {
    key: variable === '' ? undefined : variable,
    matrix: matrixEntries(commentKey.slice(MATRIX_KEY_PREFIX.length)),
  };
}

function matrixEntries(json: string): string[] {
  const matrix = tryParseJson(json);
  return Object.entries(isRecord(matrix) ? matrix : {}).map(
    ([name, value]) => `${name}=${typeof value === 'string' ? value : JSON.stringify(value)}`,
  );
}
