import { createHash } from 'node:crypto';
import type { Report } from '../events/report.js';
import { code, escape } from '../report/markdown/html.js';
import { heading, resultBlocks } from '../report/summary.js';
import { headline } from '../text/clip.js';
import { runUrl } from '../text/surroundings.js';
import type { Api } from './api.js';
import { hasTornDown } from './deployments.js';
import { answerOf } from './faults.js';

// GitHub takes 65,536 characters. The rest is room for the heading, the links and the notes of what was cut.
const BUDGET_BYTES = 50_000;

export interface CommentFacts {
  /** The environment or the tasks, masked. */
  subject: string;
  commit: string | undefined;
  siteUrl: string | undefined;
  isTeardown: boolean;
}

interface Comment {
  id: number;
  body?: string;
  user?: { login: string; type: string } | null;
}

/** The first line of the comment about `topic`. It does not show, and a digest cannot give away a secret name. */
export function markerOf(topic: string): string {
  return `<!-- salticid-ci ${createHash('sha256').update(topic).digest('hex').slice(0, 16)} -->`;
}

/** `report` must have its names masked. */
export function commentText(report: Report, { subject, commit, siteUrl, isTeardown }: CommentFacts): string {
  const link = (text: string, url: string | undefined): string | undefined =>
    url && `<a href="${escape(url).replaceAll('"', '&quot;')}">${text}</a>`;
  const isGone = isTeardown && hasTornDown(report);
  const name = code(headline(subject, 200));
  const facts = [
    isGone ? `${name} was torn down` : `${isTeardown ? 'Teardown of ' : ''}${name}`,
    commit && `commit ${code(commit.slice(0, 7))}`,
    link('Open the site', isGone ? undefined : siteUrl),
    link('Log and summary', runUrl()),
  ];
  const blocks = [
    heading(report),
    `<p>${facts.filter(Boolean).join(' · ')}</p>`,
    ...resultBlocks(report, BUDGET_BYTES),
  ];
  return blocks.join('\n\n');
}

/** Updates our comment that starts with `marker`, or makes it. */
export async function keepComment(
  api: Api,
  pullRequest: number,
  marker: string,
  text: string,
): Promise<void> {
  const path = `/issues/${pullRequest}/comments`;
  const fields = { body: `${marker}\n${text}` };
  let login: Promise<string | undefined> | undefined;
  const find = async (): Promise<Comment | undefined> => {
    for await (const comment of api.list<Comment>(path)) {
      const { body, user } = comment;
      // Anyone can paste the marker, and our token may be allowed to edit their comment.
      if (!user || !body?.startsWith(marker)) continue;
      if (user.type === 'Bot' || user.login === (await (login ??= api.login()))) return comment;
    }
    return undefined;
  };
  const own = await find();
  try {
    if (own) await api.send('PATCH', `/issues/comments/${own.id}`, fields);
    if (own) return;
  } catch (error) {
    // Someone has just deleted it.
    if (answerOf(error)?.status !== 404) throw error;
  }
  await api.create(path, fields, { find });
}
