// What we know about each method of `h`, for finding a recipe's mistakes and saying what a task waits for.
import type { HostContext } from './types/context.js';

export interface MethodTraits {
  /**
   * Set if it calls a function of the recipe. `wraps` resolves to that function's result, `judges` decides by
   * the result, and `task` runs a task that it is given by name.
   */
  block?: 'wraps' | 'judges' | 'task';
  /** Its first argument is a name, which messages show. */
  isLabelled?: true;
  /** Whether a call with these arguments has no purpose but its result. */
  isQuestion?: (args: unknown[]) => boolean;
  /** It resolves to a `CommandResult`. */
  isCommand?: true;
  /** Called with options, it returns a function that takes the template. */
  isTag?: true;
  /** Without `await`, it holds back nothing but the end of the task. */
  isWait?: true;
  /** It waits for other hosts, unless it has entered its block. */
  waitsForHosts?: true;
  /** It takes any value, or returns one that belongs to the recipe, so its calls are not checked. */
  isUnwatched?: true;
  /** Finds the file mode among its arguments. */
  modeOf?: (args: unknown[]) => unknown;
  /** What to write instead, if it would ignore a function after its first argument. */
  callbackAdvice?: string;
}

type AnyFunction = (...args: never[]) => unknown;

/** An asynchronous method that takes a function must say what it does with it. */
type TraitsOf<Method> = Method extends (...args: infer Args) => Promise<unknown>
  ? [Extract<Args[number], AnyFunction>] extends [never]
    ? MethodTraits
    : MethodTraits & Required<Pick<MethodTraits, 'block'>>
  : MethodTraits;

type MethodTable = {
  [Name in keyof HostContext as HostContext[Name] extends AnyFunction ? Name : never]: TraitsOf<
    HostContext[Name]
  >;
};

const always = (): boolean => true;

const AWAIT_FIRST = { callbackAdvice: 'Await it, and put the code after it.' };
const ONE_STEP_A_CALL = { callbackAdvice: 'Call it once for each step.' };
const FILE_QUESTION = { ...AWAIT_FIRST, isQuestion: always };
const MODE_OPTION: MethodTraits = {
  modeOf: ([, , options]) => (options as { mode?: unknown } | null | undefined)?.mode,
};

export const METHODS: MethodTable = {
  $: { isCommand: true, isTag: true },
  local: { isCommand: true, isTag: true },
  exec: { isCommand: true },
  test: { isQuestion: always, isTag: true },
  quote: { isUnwatched: true },
  forward: { block: 'wraps' },

  cd: { callbackAdvice: 'To run a block in a directory, use h.within(directory, () => …).' },
  cwd: {},
  within: { block: 'wraps' },
  sudo: { block: 'wraps' },
  withEnv: { block: 'wraps' },
  withExclude: { block: 'wraps' },
  withReuse: { block: 'wraps' },
  on: { block: 'wraps' },

  exists: FILE_QUESTION,
  isFile: FILE_QUESTION,
  isDir: FILE_QUESTION,
  fileType: FILE_QUESTION,
  mode: FILE_QUESTION,
  read: FILE_QUESTION,
  homedir: FILE_QUESTION,
  expandPath: FILE_QUESTION,
  chmod: { modeOf: ([, mode]) => mode },
  write: MODE_OPTION,
  append: {},

  upload: MODE_OPTION,
  sudoUpload: MODE_OPTION,
  sync: MODE_OPTION,
  download: { ...MODE_OPTION, isQuestion: ([, local]) => local === undefined },

  call: { block: 'task' },
  before: {},
  after: {},
  complete: { block: 'wraps' },
  sleep: { ...AWAIT_FIRST, isWait: true },
  retry: { block: 'wraps' },
  until: { block: 'judges', isWait: true },

  once: { block: 'wraps', isLabelled: true, waitsForHosts: true },
  barrier: { ...AWAIT_FIRST, isLabelled: true, isWait: true, waitsForHosts: true },
  gate: { isWait: true, waitsForHosts: true },
  undo: ONE_STEP_A_CALL,
  aroundRollback: {},
  finalize: ONE_STEP_A_CALL,
  check: { block: 'judges', isLabelled: true },

  step: { block: 'wraps', isLabelled: true },
  record: {},
  mask: { callbackAdvice: 'To run a block with these variables, use h.withEnv(env, () => …).' },
  redact: { isUnwatched: true },
  log: { isUnwatched: true },
  warn: { isUnwatched: true },

  hasRole: {},
  inGroup: {},
  hostsOf: {},
  store: { isUnwatched: true },
};
