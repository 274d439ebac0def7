import net from 'node:net';

const SPAN = String.raw`(?:\d+(?:[-:]\d+(?::\d+)?)?|[a-zA-Z](?:[-:][a-zA-Z](?::\d+)?)?)`;
/** The brackets of a range, with all that is in them. No IPv6 address has this form. */
export const RANGE = new RegExp(String.raw`\[ *${SPAN}(?: *, *${SPAN})* *\]`);

const LIST_ENTRY = new RegExp(String.raw`(?:${RANGE.source}|[^\s,;])+`, 'g');
// What YAML, `ansible --list-hosts` and `terraform output` print around a list.
const LIST_DRESSING = /^[ \t]*(?:-+(?=\s|$)|hosts \(\d+\):|to(?:list|set)\((?=\[))/gm;

/**
 * Splits hosts as people type them or as an earlier step prints them: by commas, semicolons, spaces or
 * lines, or as a JSON, YAML or Terraform list, with quotes and `#` comments. Ranges stay whole.
 */
export function splitHostList(text: string): string[] {
  const bare = text
    .replace(/\r\n?|(?:\\r)?\\n(?![^\s,;\\]*@)/g, '\n')
    .replace(/(?:^|\s)#.*/g, '')
    .replace(LIST_DRESSING, '');
  return (bare.match(LIST_ENTRY) ?? []).map(unwrapped).filter(Boolean);
}

/** Node's test takes milliseconds to compile, so plain names are spared it. */
export function isIPv6(text: string): boolean {
  return /:.*:/.test(text) && net.isIPv6(text);
}

/** Takes off quotes, and the brackets of a list but not those of a range or an IPv6 address. */
function unwrapped(entry: string): string {
  let text = entry.replace(/^(?:\[*\\?["'`‘“])+|\\?["'`’”][\])"']*$|(?<=\])\)$/g, '');
  const excess = text.split('[').length - text.split(']').length;
  if (excess > 0 && text.startsWith('[')) text = text.slice(1);
  if (excess < 0 && text.endsWith(']')) text = text.slice(0, -1);
  const inside = /^\[(.*)\]$/.exec(text)?.[1];
  const isList = inside !== undefined && !isIPv6(inside) && RANGE.exec(text)?.index !== 0;
  return isList ? inside : text;
}
