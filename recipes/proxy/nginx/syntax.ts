// Reads nginx's configuration, far enough to tell statements and blocks apart. It accepts any text.

export const CERTBOT_MARK = '# managed by Certbot';

/** A statement, a block or a comment. */
export interface Directive {
  /** As they are written, with their quotes. */
  words: string[];
  children: Directive[] | undefined;
  /** Its place in the text. */
  start: number;
  end: number;
  isFromCertbot: boolean;
}

const TOKEN = /#[^\n]*|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[;{}]|(?:\\.|\$\{|[^\s;{])+/gs;

export function parseNginx(text: string): Directive[] {
  const top: Directive[] = [];
  const blocks: Directive[] = [];
  let open: Directive | undefined;
  for (const { 0: token, index: start } of text.matchAll(TOKEN)) {
    const siblings = blocks.at(-1)?.children ?? top;
    const end = start + token.length;
    const fresh: Directive = { words: [], children: undefined, start, end, isFromCertbot: false };
    const last = siblings.at(-1);
    if (token.trim() === CERTBOT_MARK && last) last.isFromCertbot = true;
    else if (token.startsWith('#')) siblings.push({ ...fresh, words: [token.trim()] });
    else if (token === '}') [(blocks.pop() ?? fresh).end, open] = [end, undefined];
    else {
      if (!open) siblings.push((open = fresh));
      open.end = end;
      if (token === '{') blocks.push(Object.assign(open, { children: [] }));
      if (token === '{' || token === ';') open = undefined;
      else open.words.push(token);
    }
  }
  return top;
}

/** The directives, and those inside their blocks. */
export function flatten(directives: Directive[] = []): Directive[] {
  return directives.flatMap((directive) => [directive, ...flatten(directive.children)]);
}

export function named(directives: Directive[] | undefined, name: string): Directive[] {
  return (directives ?? []).filter(({ words }) => words[0] === name);
}

/** The words after the directive's name, without their quotes. */
export function valuesOf({ words }: Directive): string[] {
  return words.slice(1).map((word) => word.replace(/^(["'])(.*)\1$/s, '$2'));
}

export interface Listen {
  /** `*` for all addresses of IPv4, and `[::]` for those of IPv6. */
  address: string;
  port: number;
  isDefault: boolean;
  isTls: boolean;
}

export function parseListen(directive: Directive): Listen {
  const [place = '', ...flags] = valuesOf(directive);
  const [, address = '*', port = '80'] = /^(?:(.+):)?(\d+)$/.exec(place) ?? [place, place];
  return {
    address: address === '0.0.0.0' ? '*' : address,
    port: Number(port),
    isDefault: flags.includes('default_server') || flags.includes('default'),
    isTls: flags.includes('ssl'),
  };
}
