// What makes a response healthy, and what to say of one that is not.
import { UsageError } from 'salticid-ci';

const MAX_BODY_LINES = 10;
const MAX_LINE_LENGTH = 300;

/** The response that counts as healthy. */
export interface HttpExpectation {
  /** The HTTP status code or codes that count as healthy. The default is any from 200 to 299. */
  status?: number | readonly number[] | undefined;
  /** Text that the response body must contain, or a regular expression that it must match. */
  body?: string | RegExp | undefined;
}

interface Answer {
  status: number | undefined;
  body: string;
}

export function checkRequestOptions(
  subject: string,
  { status, body, headers = {} }: HttpExpectation & { headers?: unknown },
): void {
  const statuses = [status ?? 200].flat();
  if (statuses.length === 0 || !statuses.every((code) => Number.isInteger(code) && code >= 100 && code < 600))
    throw new UsageError(`The status of ${subject} is an HTTP status such as 200, or an array of them.`);
  if (body !== undefined && typeof body !== 'string' && !(body instanceof RegExp))
    throw new UsageError(`The body of ${subject} is text or a regular expression.`);
  const isHeader = ([name, value]: [string, unknown]): boolean =>
    /^[\w-]+$/.test(name) && typeof value === 'string' && /^[^\0\r\n]+$/.test(value);
  if (
    typeof headers !== 'object' ||
    !headers ||
    Array.isArray(headers) ||
    !Object.entries(headers).every(isHeader)
  )
    throw new UsageError(
      `The headers of ${subject} are names, each with one line of text: { Authorization: 'Bearer …' }.`,
    );
}

/** Describes an answer that is not healthy. Returns `undefined` for a healthy one. */
export function findProblem({ status, body }: Answer, expected: HttpExpectation): string | undefined {
  if (status === undefined) return body.trim();
  const hasStatus = hasExpectedStatus(status, expected);
  const hasBody =
    expected.body instanceof RegExp ? body.search(expected.body) >= 0 : body.includes(expected.body ?? '');
  if (hasStatus && hasBody) return undefined;
  // Only whole lines are shown, because a secret that is cut in half would not be masked.
  const lines = body.trim().split('\n').slice(0, MAX_BODY_LINES);
  const start = lines.map((line) =>
    line.length > MAX_LINE_LENGTH ? `(a line of ${line.length} characters)` : line,
  );
  return [`HTTP ${status}${hasStatus ? ', without the expected body' : ''}`, ...start].join('\n').trim();
}

/** More time helps only a service that is not there yet, or says that it is not ready. */
export function adviceFor({ status }: Answer, expected: HttpExpectation): string {
  if (status === undefined)
    return 'Check where the service listens. If it is slow to start, raise the timeout.';
  if (hasExpectedStatus(status, expected)) return 'Check the expected body.';
  if (status === 503) return "Read the service's log. If it is slow to get ready, raise the timeout.";
  if (status >= 500) return "Read the service's log.";
  if (status === 404) return 'Check the path.';
  if (status >= 400)
    return 'The service refused the request. Give it the headers that it wants, or another path.';
  return 'Ask for a path that answers by itself, or list this status as healthy.';
}

function hasExpectedStatus(status: number, expected: HttpExpectation): boolean {
  return expected.status === undefined
    ? status >= 200 && status < 300
    : [expected.status].flat().includes(status);
}
