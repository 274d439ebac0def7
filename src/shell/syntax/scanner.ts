// Tells the code of a script from its quoted text, comments and here-documents. Where shells disagree on what
// some text means, or only a full parser could tell, the scanner gives up instead of guessing.

/** The kind of shell syntax at some position in a script. Quoting protects a value only in `code`. */
export type QuotingContext =
  | 'code'
  | 'single quotes'
  | 'double quotes'
  | 'backticks'
  | 'a comment'
  | 'a here-document'
  | 'a parameter expansion'
  | 'arithmetic'
  | 'an array index'
  | 'an escape';

/** Stands for a value in the text that is scanned. No script can hold this character. */
export const PLACEHOLDER = '\0';

/** The range of a here-document's body, with its end line if it has one. */
export interface HereDocumentBody {
  delimiter: string;
  start: number;
  end: number;
  isClosed: boolean;
}

/** The structure of a script, without its text. */
export interface ScriptOutline {
  /**
   * The script with only its code left in place. Quoted text and expansions become `_`. Comments, the bodies
   * of here-documents and escaped line ends become spaces. So an index in it is an index in the script.
   */
  code: string;
  hereDocuments: HereDocumentBody[];
  /** The ranges between backticks. */
  backticks: [start: number, end: number][];
  /** The context of each placeholder that the scanner reached. */
  contexts: QuotingContext[];
  /** The index of what the scanner did not understand, or of what is never closed. */
  unsureAt?: number | undefined;
}

/** A construct that has been opened and not yet closed, such as a quoted string or `$(`. */
interface Frame {
  context: QuotingContext;
  opener: string;
  closer: string;
  start: number;
  /** Where it starts in the list of the outline's pieces. */
  firstPiece: number;
  /** The number of unfinished `case` statements. Inside one, `)` ends a pattern and not this frame. */
  openCases: number;
  /** The number of `$(…)` around the frame's content. */
  depth: number;
}

type Opener = [opener: string, context: QuotingContext, closer: string];

const EXPANSIONS: Opener[] = [
  ['$((', 'arithmetic', '))'],
  ['$(', 'code', ')'],
  ['$[', 'arithmetic', ']'],
  ['${', 'a parameter expansion', '}'],
  ['`', 'backticks', '`'],
];
const QUOTES: Opener[] = [
  ["$'", 'single quotes', "'"],
  ["'", 'single quotes', "'"],
  ['"', 'double quotes', '"'],
];

/** The constructs that can open inside each context. Longer openers come before their prefixes. */
const OPENERS: Partial<Record<QuotingContext, Opener[]>> = {
  code: [...EXPANSIONS, ...QUOTES, ['((', 'arithmetic', '))'], ['(', 'code', ')']],
  'double quotes': EXPANSIONS,
  'a parameter expansion': [...EXPANSIONS, ...QUOTES],
  arithmetic: [...EXPANSIONS, ...QUOTES, ['(', 'arithmetic', ')'], ['[', 'arithmetic', ']']],
  'an array index': [...EXPANSIONS, ...QUOTES, ['[', 'an array index', ']']],
};

const PLAIN_TEXT = /[\w./:=,+@%*?~^-]+|[^]/y;
const HERE_DOCUMENT = /<<(-?)[ \t]*((?:'[^'\n]*'|"[^"\n]*"|\\.|[^ \t\n;&|<>()'"\\])*)/y;
const KEYWORD = /(?:case|esac|if|then|elif|else|while|until|do|done|fi|time|[!{}])(?![^ \t\n;&|()<>])/y;
const ARRAY_ASSIGNMENT = /\w+\[(?=[^\n;&|]{0,200}\]\+?=)/y;
// A `$` or `<` that the next line continues, bash 5.3's `${ command; }`, and a `#` that may be part of a pattern.
const AMBIGUOUS = /[$<]\\\n|\$\{[\s|]|(?<=[@?*+!]\(|\|)#/y;
// Inside "${…}", shells agree on single quotes only in a pattern, or if they hold nothing special.
const PATTERN_OPERATOR = /\$\{[\w@*]+(?:\[[\w@*]+\])?[#%/]/y;
const HARMLESS_QUOTES = /'[^'"`$\\}]*'/y;

export function scanScript(script: string): ScriptOutline {
  return new Scanner(script).scan();
}

class Scanner {
  readonly #outline: Omit<ScriptOutline, 'code'> = { hereDocuments: [], backticks: [], contexts: [] };
  readonly #code: string[] = [];
  readonly #outer: Frame[] = [];
  readonly #pending: { word: string; stripsTabs: boolean; depth: number }[] = [];
  #frame: Frame = {
    context: 'code',
    opener: '',
    closer: '',
    start: 0,
    firstPiece: 0,
    openCases: 0,
    depth: 0,
  };
  #index = 0;
  #startsWord = true;
  #startsCommand = true;

  constructor(private readonly script: string) {}

  scan(): ScriptOutline {
    while (this.#index < this.script.length && this.#outline.unsureAt === undefined) this.#step();
    if (this.#outer.length > 0 || this.#frame.openCases > 0)
      this.#outline.unsureAt ??= (this.#outer[1] ?? this.#frame).start;
    return { ...this.#outline, code: this.#code.join('') };
  }

  #step(): void {
    const { context, opener, closer, openCases } = this.#frame;
    const expands = OPENERS[context] !== undefined;
    if (this.#isAt('\\') && opener !== "'") {
      if (context === 'code' && this.#isAt('\\\n')) this.#take(2, ' ');
      else this.#takeWordPart(2, context === 'code' ? 'an escape' : context);
    } else if (closer !== '' && openCases === 0 && this.#isAt(closer)) this.#close();
    else if (expands && this.#isAt('$$')) this.#takeWordPart(2);
    else if (context === 'code' && this.#isAt(`$${PLACEHOLDER}`)) this.#takeWordPart(2, 'an escape');
    else if (expands && this.#isAmbiguous()) this.#giveUp();
    else {
      const opened = OPENERS[context]?.find(([text]) => this.#isAt(text));
      if (opened) this.#open(opened);
      else if (context === 'code') this.#stepInCode();
      else this.#take(this.#match(PLAIN_TEXT).length, '_');
    }
  }

  #isAmbiguous(): boolean {
    const { context, start } = this.#frame;
    if (this.#match(AMBIGUOUS)) return context === 'code' || this.#isAt('$');
    // `((cd a; ls) | wc)` starts like arithmetic.
    if (context === 'arithmetic') return this.#isAt(')') || this.#isAt("'");
    if (context !== 'a parameter expansion' || !(this.#isAt("'") || this.#isAt("$'"))) return false;
    const around = this.#outer.findLast((frame) => frame.context !== context);
    return (
      around?.context !== 'code' && !this.#match(PATTERN_OPERATOR, start) && !this.#match(HARMLESS_QUOTES)
    );
  }

  #stepInCode(): void {
    const char = this.script.charAt(this.#index);
    const array = this.#startsWord && this.#startsCommand && this.#match(ARRAY_ASSIGNMENT);
    if (array) this.#open([array, 'an array index', ']']);
    else if (char === '#' && this.#startsWord) this.#take(this.#line(this.#index).length, ' ', 'a comment');
    else if (this.#isAt('<<') && !this.#isAt('<<<')) this.#startHereDocument();
    else if (char === ')' && this.#frame.openCases === 0) this.#giveUp();
    else if (' \t\n;&|)<>'.includes(char)) {
      this.#take(this.#isAt('<<<') ? 3 : 1);
      this.#startsWord = true;
      if (char !== ' ' && char !== '\t') this.#startsCommand = char !== '<' && char !== '>';
      if (char === '\n') this.#skipHereDocuments();
    } else {
      const keyword = this.#startsWord && (this.#startsCommand || char === '{') ? this.#match(KEYWORD) : '';
      if (keyword === 'case') this.#frame.openCases++;
      if (keyword === 'esac' && --this.#frame.openCases < 0) this.#giveUp();
      this.#take((keyword || this.#match(PLAIN_TEXT)).length);
      [this.#startsWord, this.#startsCommand] = [false, keyword !== '' && keyword !== 'case'];
    }
  }

  #open([opener, context, closer]: Opener): void {
    const [start, firstPiece] = [this.#index, this.#code.length];
    // `<(…)` is part of a word, as `$(…)` is.
    const isSubstitution =
      context === 'code' && (opener === '$(' || /[<>]/.test(this.script.charAt(start - 1)));
    this.#take(opener.length - 1, '_');
    this.#take(1, context === 'code' ? undefined : '_');
    this.#outer.push(this.#frame);
    const depth = this.#frame.depth + Number(isSubstitution);
    this.#frame = { context, opener, closer, start, firstPiece, openCases: 0, depth };
    this.#startsWord = this.#startsCommand = true;
  }

  #close(): void {
    const { context, opener, closer, start, firstPiece, depth } = this.#frame;
    if (context === 'backticks') this.#outline.backticks.push([start + 1, this.#index]);
    this.#take(closer.length, context === 'code' ? undefined : '_');
    this.#frame = this.#outer.pop() ?? this.#frame;
    const isSubstitution = depth > this.#frame.depth;
    // Bash 5.2 loses a `;` after a here-document in `$(…)`, so an edit there would not be safe.
    if (isSubstitution && (this.#outline.hereDocuments.at(-1)?.start ?? 0) > start)
      this.#code.fill('', firstPiece).push('_'.repeat(this.#index - start));
    const mayEndCommand = opener.startsWith('(') && !isSubstitution;
    // After an array or a pattern in parentheses, a `#` would be part of the word.
    if (mayEndCommand && this.#isAt('#')) this.#giveUp();
    this.#startsWord = this.#startsCommand = mayEndCommand;
  }

  #startHereDocument(): void {
    HERE_DOCUMENT.lastIndex = this.#index;
    const [operator = '', dash, word = ''] = HERE_DOCUMENT.exec(this.script) ?? [];
    // Its end word is known only if that is the word without its quotes and backslashes.
    if (!/^(?:[^'"\\$`]|\\[^'"\\]|'[^'"\\]*'|"[^'"\\$`]*")+$/.test(word)) this.#giveUp();
    this.#pending.push({ word, stripsTabs: dash === '-', depth: this.#frame.depth });
    this.#takeWordPart(operator.length, 'a here-document');
    if (this.#isAt('\\')) this.#giveUp();
  }

  #skipHereDocuments(): void {
    for (const { word, stripsTabs, depth } of this.#pending.splice(0)) {
      if (depth !== this.#frame.depth) this.#giveUp();
      const [delimiter, start] = [word.replace(/['"\\]/g, ''), this.#index];
      let [isClosed, continued] = [false, ''];
      while (!isClosed && this.#index < this.script.length) {
        const line = this.#line(this.#index);
        const text = stripsTabs ? (continued + line).replace(/^\t+/, '') : continued + line;
        // Unless the end word is quoted, a backslash joins a line with the next.
        continued = word === delimiter && /(?<!\\)(?:\\\\)*\\$/.test(line) ? text.slice(0, -1) : '';
        isClosed = text === delimiter;
        // Only bash takes `EOF)` for the end of a here-document inside `$(…)`.
        if (depth > 0 && text.startsWith(delimiter) && text.includes(')')) this.#giveUp();
        this.#take(line.length + 1, ' ', 'a here-document');
      }
      this.#outline.hereDocuments.push({ delimiter, start, end: this.#index, isClosed });
    }
  }

  /** Moves past some text. The outline gets `filler` for each character, or else the text itself. */
  #take(length: number, filler?: string, context = this.#frame.context): void {
    const text = this.script.slice(this.#index, this.#index + length);
    for (let at = text.indexOf(PLACEHOLDER); at >= 0; at = text.indexOf(PLACEHOLDER, at + 1))
      this.#outline.contexts.push(context);
    this.#code.push(filler?.repeat(text.length) ?? text);
    this.#index += text.length;
  }

  #takeWordPart(length: number, context?: QuotingContext): void {
    this.#take(length, '_', context);
    this.#startsWord = this.#startsCommand = false;
  }

  #giveUp(): void {
    this.#outline.unsureAt ??= this.#index;
  }

  #isAt(text: string): boolean {
    return this.script.startsWith(text, this.#index);
  }

  #match(sticky: RegExp, index = this.#index): string {
    sticky.lastIndex = index;
    return sticky.exec(this.script)?.[0] ?? '';
  }

  #line(start: number): string {
    const end = this.script.indexOf('\n', start);
    return this.script.slice(start, end < 0 ? undefined : end);
  }
}
