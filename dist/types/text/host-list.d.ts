/**
 * Matches the bracketed part of a host range, such as `[1-4]` or `[a,c]`. It never matches an IPv6 address.
 */
export declare const HOST_RANGE: RegExp;
/**
 * Splits a list of hosts that a person typed or an earlier workflow step printed. Entries may be separated by
 * commas, semicolons, spaces or newlines, or be in a JSON, YAML or Terraform list. Quotes and `#` comments
 * are removed. Ranges such as `web[1,3]` are not split.
 */
export declare function splitHostList(text: string): string[];
/**
 * Like `net.isIPv6`, but skips it for ordinary names, because its regular expression takes milliseconds to
 * compile.
 */
export declare function isIPv6(text: string): boolean;
