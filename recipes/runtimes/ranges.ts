// Compares a version with a range in npm's syntax or Python's. Each function gives `undefined` for text that it
// cannot read. Suffixes such as `-rc1` are ignored.

type Version = number[];

/** Reads the numbers that are given, so `3.11`, `v3.11.x` and `3.11.*` are all `[3, 11]`. */
function parse(text: string): Version {
  return (/\d+(?:\.\d+)*/.exec(text.replace(/^v?[xX*].*/, ''))?.[0].split('.') ?? []).map(Number);
}

/** Compares the first `length` numbers. A missing one is 0. */
function compare(version: Version, other: Version, length: number): number {
  const differences = Array.from({ length }, (_, index) => (version[index] ?? 0) - (other[index] ?? 0));
  return differences.find(Boolean) ?? 0;
}

function holds(operator: string, order: number): boolean {
  const signs = { '<': order < 0, '>': order > 0, '=': order === 0 };
  if (operator === '!=') return order !== 0;
  return Object.entries(signs).some(([sign, isTrue]) => isTrue && operator.includes(sign));
}

function all(results: (boolean | undefined)[]): boolean | undefined {
  return results.includes(undefined) ? undefined : results.every(Boolean);
}

export function meetsNpmRange(version: string, range: string): boolean | undefined {
  const alternatives = range.split('||').map((alternative) => {
    const terms = alternative
      .replace(/(\S+)\s+-\s+(\S+)/, '>=$1 <=$2')
      .replace(/([<>=~^])\s+/g, '$1')
      .split(/\s+/);
    return all(terms.filter(Boolean).map((term) => meetsNpmTerm(parse(version), term)));
  });
  return alternatives.includes(true) || all(alternatives);
}

function meetsNpmTerm(version: Version, term: string): boolean | undefined {
  const match = /^([<>]=?|=|~>?|\^|)(v?(?:\d+|[xX*])(?:\.(?:\d+|[xX*])){0,2})(?:[-+][\w.+-]+)?$/.exec(term);
  if (!match) return undefined;
  const [, operator = '', text = ''] = match;
  const limit = parse(text);
  const order = compare(version, limit, limit.length);
  if (!/[~^]/.test(operator)) return holds(operator || '=', order);
  const fixed = operator === '^' ? limit.findIndex(Boolean) + 1 || limit.length : Math.min(2, limit.length);
  return order >= 0 && compare(version, limit, fixed) === 0;
}

export function meetsPythonRange(version: string, range: string): boolean | undefined {
  const terms = range.replace(/\s/g, '').split(',').filter(Boolean);
  return all(terms.map((term) => meetsPythonTerm(parse(version), term)));
}

function meetsPythonTerm(version: Version, term: string): boolean | undefined {
  const match = /^([<>]=?|===?|[!~]=)(\d[\w.]*?)(\.\*)?$/.exec(term);
  if (!match) return undefined;
  const [, operator = '', text = '', wildcard] = match;
  const limit = parse(text);
  const order = compare(version, limit, wildcard ? limit.length : 3);
  if (operator === '~=') return order >= 0 && compare(version, limit, limit.length - 1) === 0;
  return holds(operator, order);
}
