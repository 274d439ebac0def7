export interface Size {
  columns: number;
  rows: number;
}

/** The stream that leads to the terminal. */
export function terminalStream(): NodeJS.WriteStream {
  return process.stdout.isTTY ? process.stdout : process.stderr;
}

/** A terminal that nobody has given a size says that it has none. */
export function windowSize(): Size {
  const { columns, rows } = terminalStream();
  return { columns: columns || 80, rows: rows || 24 };
}
