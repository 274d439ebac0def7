// Finds the pipelines of a script. This is no full shell parser: it knows only where commands start and end.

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
  isBackground: boolean;
}

/** An open compound command or pair of parentheses, and the pipeline that is being read inside it. */
interface Block {
  closer: string;
  stages: Stage[];
  stage?: Stage | undefined;
  /** Set where words are not commands: in the patterns of `case`, in `[[ … ]]`, in an array or a glob. */
  skipsUntil?: string | undefined;
}

const TOKEN = /;;&?|;&|&&|\|\||\|&|[\n;|()]|&(?!>)|(?:[<>]&|&>|>\||[^ \t\n;&|()])+/g;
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

/** Takes the code of a script's outline. Returns no pipelines if the script is not understood. */
export function findPipelines(code: string): Pipeline[] {
  const pipelines: Pipeline[] = [];
  const outer: Block[] = [];
  let block: Block = { closer: '', stages: [] };

  const endPipeline = (isBackground = false): void => {
    if (!block.stage) return;
    pipelines.push({ stages: [...block.stages, block.stage], isBackground });
    [block.stages, block.stage] = [[], undefined];
  };
  const extendStage = (name: string, start: number): void => {
    (block.stage ??= { name, start, end: start }).end = start + name.length;
  };
  const open = (closer: string, skipsUntil?: string): void => {
    outer.push(block);
    block = { closer, stages: [], skipsUntil };
  };
  const close = (token: string, index: number): void => {
    endPipeline();
    block = outer.pop() ?? block;
    extendStage(token, index);
  };

  for (const { 0: token, index } of code.matchAll(TOKEN)) {
    const startsCommand = !block.stage || (token === '{' && isFunctionHeader(code, block.stage));
    if (token === block.closer && (startsCommand || token === ')')) {
      close(token, index);
    } else if (block.skipsUntil !== undefined) {
      // A pattern of `case` may start with a parenthesis of its own.
      const startsPattern = block.closer === 'esac' && /[\s;]/.test(code.charAt(index - 1));
      if (token === '(' && !startsPattern) open(')', ')');
      else if (token === block.skipsUntil) block.skipsUntil = undefined;
    } else if (token === '(') {
      extendStage(token, index);
      open(')', /[=@?*+!]/.test(code.charAt(index - 1)) ? ')' : undefined);
    } else if (token === ')' || (startsCommand && ['fi', 'done', 'esac', '}'].includes(token))) {
      return [];
    } else if (token === '|' || token === '|&') {
      if (block.stage) block.stages.push(block.stage);
      block.stage = undefined;
    } else if (/^(?:[\n;&]+|\|\|)$/.test(token)) {
      endPipeline(token === '&');
      if (/^;./.test(token)) block.skipsUntil = ')';
    } else if (!startsCommand || !['then', 'do', 'else', 'elif', '!'].includes(token)) {
      extendStage(token, index);
      const closer = token === '[[' ? ']]' : CLOSERS.get(token);
      const skipsUntil = { '[[': ']]', case: ')', for: 'do', select: 'do' }[closer ? token : ''];
      if (startsCommand && closer) open(closer, skipsUntil);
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
