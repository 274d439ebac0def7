// A running program cannot see that a boolean or a function was thrown away. So these checks read the
// recipe's text at the line of the call. They recognise only the plainest forms.
import { readFileSync } from 'node:fs';
import { recipeLocationOf } from '../../errors/source-location.js';

const STATEMENT_START = String.raw`(?<=[;{}]\s*(?://.*\s*)*)`;
const STATEMENT_END = String.raw`(?=\s*[;}]|[ \t]*(?://.*)?\n\s*[\w/])`;
const TEMPLATE = '`[^`]*`';

const DISCARDING_STATEMENTS = {
  /** As in ``await h.test`…`;`` */
  answer: statement(String.raw`await\s+(?:\w+\.)?(?:test${TEMPLATE}|(?:exists|isFile|isDir)\([^()]*\))`),
  /** As in `h.$({ … });` */
  tag: statement(String.raw`(?:\w+\.)?(?:\$|test|local)\(\{[^()]*\}\)`),
  /** As in `await h.sh.mkdir('x');` */
  output: statement(String.raw`await\s+(?:\w+\.)?sh\.\w+\((?:[^()]|\([^()]*\))*\)`),
};

function statement(pattern: string): RegExp {
  // The first lookahead is cheap, and saves trying the lookbehind at every space.
  return new RegExp(`(?=[\\w$])${STATEMENT_START}${pattern}${STATEMENT_END}`, 'g');
}

/** Whether the call at `site` is a whole statement, so that nothing uses its result. */
export function isDiscarded(result: keyof typeof DISCARDING_STATEMENTS, site: Error): boolean {
  const location = recipeLocationOf(site);
  if (!location) return false;
  try {
    const source = readFileSync(location.file, 'utf8');
    return [...source.matchAll(DISCARDING_STATEMENTS[result])].some(
      ({ index }) => source.slice(0, index).split('\n').length === location.line,
    );
  } catch {
    // The task may have moved or deleted the recipe.
    return false;
  }
}
