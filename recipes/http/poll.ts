import type { Duration, HostContext } from 'salticid-ci';
import { formatDuration, toMilliseconds } from '../duration.js';
import { adviceFor, findProblem, type HttpExpectation } from './expectation.js';
import { requestFromHost, type HttpRequest } from './request.js';

/** The host reports back this often, so that a wait does not look like a stuck command. */
const MAX_TURN_SECONDS = 15;

export interface Poll extends HttpRequest, HttpExpectation {
  timeout: Duration;
  interval: Duration;
  /** Shell code that prints a reason to give up at once. */
  faultScript?: string;
  /** Looks for such a reason from here, about once a second. */
  findFault?: (() => Promise<string | undefined>) | undefined;
  /** Resolves to more text for the error. */
  explain?: () => Promise<string>;
}

/** Resolves to the first healthy response. The error gives the last answer, once. */
export async function pollHttp(h: HostContext, poll: Poll): Promise<{ status: number; body: string }> {
  const { url, timeout, interval, faultScript = '', findFault, explain } = poll;
  const deadline = performance.now() + toMilliseconds(timeout);
  const fail = async (message: string): Promise<never> => {
    throw new Error([message, await explain?.()].filter(Boolean).join('\n'));
  };
  h.mask(
    Object.fromEntries(
      Object.entries(poll.headers).map(([name, value]) => [name.replaceAll('-', '_'), value]),
    ),
  );
  for (;;) {
    const secondsLeft = Math.max(0, Math.floor((deadline - performance.now()) / 1000));
    const answer = await requestFromHost(h, poll, {
      untilStatus: poll.status === undefined ? undefined : [poll.status].flat(),
      seconds: Math.min(secondsLeft, findFault ? 1 : MAX_TURN_SECONDS),
      intervalSeconds: toMilliseconds(interval) / 1000,
      faultScript,
    });
    const { status, body } = answer;
    const problem = findProblem(answer, poll);
    if (!answer.fault && problem === undefined && status !== undefined) return { status, body };
    const fault = answer.fault || (await findFault?.());
    if (fault) return fail(`${url} did not become healthy. ${fault}`);
    if (performance.now() >= deadline)
      return fail(
        `${url} did not become healthy within ${formatDuration(timeout)}. ${adviceFor(answer, poll)}\nThe last try gave: ${problem}`,
      );
    await h.sleep(interval);
  }
}
