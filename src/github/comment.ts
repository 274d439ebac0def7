import { ciJobUrl } from '../ci-environment.js';
import type { Report } from '../events/report.js';
import { escapeHtml, htmlCode } from '../report/markdown/html.js';
import { resultBlocks, summaryHeading } from '../report/summary.js';
import { oneLineSummary } from '../text/truncate.js';
import { errorResponseOf } from './api-errors.js';
import type { GitHubApi } from './api.js';
import { hasTornDown } from './deployments.js';

// GitHub accepts 65,536 characters. The difference is reserved for the heading, the links and the notes about
// what was cut.
const MAX_COMMENT_BYTES = 50_000;

export interface CommentDetails {
  /** The name of the environment or of the tasks, with secrets masked. */
  subject: string;
  /** What tells this leg of a matrix from the others, with secrets masked. */
  label?: string;
  commit: string | undefined;
  siteUrl: string | undefined;
  isTeardown: boolean;
  /** Whether a plan shows its diffs and commands. No CI system masks a comment, and it is sent by email. */
  showsDiffs?: boolean;
}

export interface IssueComment {
  id: number;
  body?: string;
  user?: { login: string; type: string } | null;
}

/** Renders the comment. The names in `report` must already be masked. */
export function commentText(
  report: Report,
  { subject, label, commit, siteUrl, isTeardown, showsDiffs = false }: CommentDetails,
): string {
  const link = (text: string, url: string | undefined): string | undefined =>
    url && `<a href="${escapeHtml(url).replaceAll('"', '&quot;')}">${text}</a>`;
  const isTornDown = isTeardown && hasTornDown(report);
  const name = htmlCode(oneLineSummary(subject, 200));
  const facts = [
    isTornDown ? `${name} was torn down` : `${isTeardown ? 'Teardown of ' : ''}${name}`,
    label && htmlCode(oneLineSummary(label, 200)),
    commit && `commit ${htmlCode(commit.slice(0, 7))}`,
    link('Open the site', isTornDown || report.plan ? undefined : siteUrl),
    link('Log and summary', ciJobUrl()),
  ];
  const blocks = [
    summaryHeading(report),
    `<p>${facts.filter(Boolean).join(' · ')}</p>`,
    ...resultBlocks(report, MAX_COMMENT_BYTES, showsDiffs),
  ];
  return blocks.join('\n\n');
}

/** Whether `commentText` wrote this for a teardown. */
export function isAboutTeardown(body: string): boolean {
  return /^<p>(?:Teardown of |<code>[^<]*<\/code> was torn down)/m.test(body);
}

/**
 * Updates the comment that `choose` picks from ours that start with `marker`, and resolves to it as it was.
 * Creates a comment if none is picked.
 */
export async function upsertComment(
  api: GitHubApi,
  pullRequest: number,
  marker: string,
  text: string,
  choose = (comments: IssueComment[]): IssueComment | undefined => comments[0],
): Promise<IssueComment | undefined> {
  const path = `/issues/${pullRequest}/comments`;
  const fields = { body: `${marker}\n${text}` };
  let login: Promise<string | undefined> | undefined;
  const find = async (): Promise<IssueComment | undefined> => {
    const ours: IssueComment[] = [];
    for await (const comment of api.list<IssueComment>(path)) {
      const { body, user } = comment;
      // Check the author too: anyone can paste the marker, and our token may be allowed to edit their
      // comment.
      if (!user || !body?.startsWith(marker)) continue;
      if (user.type === 'Bot' || user.login === (await (login ??= api.currentUserLogin())))
        ours.push(comment);
    }
    return choose(ours);
  };
  const existing = await find();
  try {
    if (existing) await api.send('PATCH', `/issues/comments/${existing.id}`, fields);
    if (existing) return existing;
  } catch (error) {
    // A 404 means that someone has just deleted the comment, so create a new one.
    if (errorResponseOf(error)?.status !== 404) throw error;
  }
  await api.create(path, fields, { find });
  return undefined;
}
