// Finds the pipelines of a script. This is no full shell parser: it knows only where commands start and end.
import { outlineScript } from './outline.js';

/** One command of a pipeline, as a range of the script. */
export interface Stage {
  start: number;
  end: number;
  /** The first word. It is `(` for a subshell, and a keyword such as `while` for a compound command. */
  name: string;
}

/** One command, or several that are joined by `|`. */
export interface Pipeline {
  stages: Stage[];
  /** True if its status chooses what runs next, as after `if` or before `&&`, or is a function's result. */
  isTested: boolean;
}

/** An open compound command or pair of parentheses, and the pipeline that is being read inside it. */
interface Block {
  closer: string;
  stages: Stage[];
  stage?: Stage | undefined;
  previous?: Pipeline | undefined;
  inCondition: boolean;
  isNegated?: boolean;
  /** Set where words are not commands: in the patterns of `case`, in `[[ … ]]`, in an array or a glob. */
  skipsUntil?: string | undefined;
}

const TOKEN = /;;&?|;&|&&|\|\||\|&|[\n;|()]|&(?!>)|(?:[<>]&|&>|>\||[^\s;&|()])+/g;
const CLOSERS = new Map(
  Object.entries({
    if: 'fi',
    while: 'done',
    until: 'done',
    for: 'done',
    select: 'done',
    case: 'esac',
    '{': '}',
  }),
);
const CONDITION_KEYWORDS = ['if', 'elif', 'while', 'until'];

/** Returns the pipelines in the order in which they end. Returns none if the script is not understood. */
export function findPipelines(script: string, { code } = outlineScript(script)): Pipeline[] {
  const pipelines: Pipeline[] = [];
  const outer: Block[] = [];
  let block: Block = { closer: '', stages: [], inCondition: false };

  const endPipeline = (isTested = false): void => {
    const stages = [...block.stages, ...(block.stage ? [block.stage] : [])];
    if (stages.length === 0) return;
    block.previous = { stages, isTested: isTested || block.inCondition || block.isNegated === true };
    pipelines.push(block.previous);
    Object.assign(block, { stages: [], stage: undefined, isNegated: false });
  };
  const extendStage = (name: string, start: number): void => {
    (block.stage ??= { name, start, end: start }).end = start + name.length;
  };
  const open = (closer: string, inCondition: boolean, skipsUntil?: string): void => {
    outer.push(block);
    block = { closer, stages: [], inCondition, skipsUntil };
  };
  const close = (token: string, index: number): void => {
    endPipeline();
    const parent = outer.pop() ?? block;
    if (block.previous && isFunctionHeader(code, parent.stage)) block.previous.isTested = true;
    block = parent;
    extendStage(token, index);
  };

  for (const { 0: token, index } of code.matchAll(TOKEN)) {
    const startsCommand = !block.stage || (token === '{' && isFunctionHeader(code, block.stage));
    if (token === block.closer && (startsCommand || token === ')')) {
      close(token, index);
    } else if (block.skipsUntil !== undefined) {
      // A pattern of `case` may start with a parenthesis of its own.
      const startsPattern = block.closer === 'esac' && /[\s;]/.test(code.charAt(index - 1));
      if (token === '(' && !startsPattern) open(')', false, ')');
      else if (token === block.skipsUntil) block.skipsUntil = undefined;
    } else if (token === '(') {
      extendStage(token, index);
      open(')', block.inCondition, /[=@?*+!]/.test(code.charAt(index - 1)) ? ')' : undefined);
    } else if (token === ')' || (startsCommand && ['fi', 'done', 'esac', '}'].includes(token))) {
      return [];
    } else if (token === '|' || token === '|&') {
      if (block.stage) block.stages.push(block.stage);
      block.stage = undefined;
    } else if (/^(?:[\n;&]+|\|\|)$/.test(token)) {
      if (block.stage) endPipeline(token === '&&' || token === '||');
      if (/^;./.test(token)) block.skipsUntil = ')';
    } else if (startsCommand && ['then', 'do', 'else', 'elif'].includes(token)) {
      block.inCondition = token === 'elif';
    } else if (startsCommand && token === '!') {
      block.isNegated = true;
    } else {
      extendStage(token, index);
      const closer = token === '[[' ? ']]' : CLOSERS.get(token);
      const skipsUntil = { '[[': ']]', case: ')', for: 'do', select: 'do' }[closer ? token : ''];
      if (startsCommand && closer) open(closer, CONDITION_KEYWORDS.includes(token), skipsUntil);
    }
  }
  endPipeline();
  return outer.length === 0 ? pipelines : [];
}

/** Whether the command is made of other commands by keywords or braces, or defines a function. */
export function isCompound({ name, end }: Stage, script: string): boolean {
  return CLOSERS.has(name) || name === 'function' || /\s\}$/.test(script.slice(end - 2, end));
}

function isFunctionHeader(code: string, stage: Stage | undefined): boolean {
  return stage !== undefined && /^function\s|^[^\s=(]+\s*\(\s*\)/.test(code.slice(stage.start, stage.end));
}
