import type { Scope } from '../scope.js';
import { describeSite } from '../waiting/call.js';

/** Warns about a likely mistake at a line of the recipe. It is shown once, however many hosts reach it. */
export function warnAt({ hostState }: Pick<Scope, 'hostState'>, site: Error, text: string): void {
  const place = describeSite(site).replace(' at ', '');
  hostState.log.warnOnce(place === '' ? text : `${place}: ${text}`);
}

/** Makes `value` warn when it is converted to a string, which gives `[object Object]`. */
export function warnIfUsedAsText<T extends object>(scope: Scope, value: T, advice: string): T {
  const toText = (): string => {
    const text = Object.prototype.toString.call(value);
    warnAt(scope, new Error(), `${advice} As text it is "${text}".`);
    return text;
  };
  return Object.defineProperty(value, Symbol.toPrimitive, { value: toText, configurable: true });
}
