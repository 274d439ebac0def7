import { overviewOf, taskOverview, type Overview } from '../inventory/overview.js';
import { listOf } from '../text/phrases.js';
import type { ToolContext } from './tool.js';

export type Format = 'text' | 'json';

const NOTHING = 'Nothing is declared here. Start a recipe with salticid-ci --init.\n';

/** `--list` */
export function listTasks({ fleet, print }: ToolContext, format: Format): number {
  const overview = taskOverview(fleet);
  const rows = [
    ...overview.tasks.map(({ name, description }) => [name, description ?? '']),
    ...overview.sequences.map(({ name, description, tasks }) => [
      name,
      [description, `(${tasks.join(', then ')})`].join(' ').trim(),
    ]),
  ];
  const width = Math.max(0, ...rows.map(([name = '']) => name.length));
  const lines = rows.map(([name = '', text = '']) => `${`${name.padEnd(width)}  ${text}`.trimEnd()}\n`);
  print(format === 'json' ? asJson(overview) : lines.join('') || NOTHING);
  return 0;
}

/** `--show` */
export async function show(
  { fleet, settings, print }: ToolContext,
  only: string | undefined,
  format: Format,
): Promise<number> {
  const overview = await overviewOf(fleet, settings, only);
  print(
    format === 'json' ? asJson(overview) : asText(overview, only === undefined ? 12 : Infinity) || NOTHING,
  );
  return 0;
}

function asJson(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}

function asText(overview: Overview, longestList: number): string {
  const sections = Object.entries(overview) as [string, Record<string, string | string[] | null>[]][];
  const entryText = ({
    name,
    address,
    description,
    ...lists
  }: Record<string, string | string[] | null>): string => {
    const details = Object.entries(lists).flatMap(([label, names]) =>
      Array.isArray(names) && names.length > 0 ? [`    ${label}: ${listOf(names, longestList)}\n`] : [],
    );
    return `  ${[name, address ?? description].filter(Boolean).join('  ')}\n${details.join('')}`;
  };
  return sections
    .filter(([, entries]) => entries.length > 0)
    .map(
      ([title, entries]) =>
        `${title.charAt(0).toUpperCase()}${title.slice(1)}\n${entries.map(entryText).join('')}`,
    )
    .join('\n');
}
