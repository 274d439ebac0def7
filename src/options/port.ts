export const EXPECTED_PORT = 'a number from 1 to 65535';

export function isPort(value: unknown): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= 65_535;
}

export function parsePort(text: string): number | undefined {
  return /^\s*\d+\s*$/.test(text) && isPort(Number(text)) ? Number(text) : undefined;
}
