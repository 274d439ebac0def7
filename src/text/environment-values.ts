/**
 * Returns each line of each environment variable that matches `pattern`. A CI system hands its secrets to a recipe
 * that way, and masks them only where a line stands whole, so our own text must not cut or escape one.
 */
export function environmentLines(pattern: RegExp): string[] {
  return Object.entries(process.env)
    .flatMap(([name, value = '']) => (name === 'INPUT_EXEC' ? [] : value.split('\n')))
    .map((line) => line.trim())
    .filter((line) => pattern.test(line));
}
