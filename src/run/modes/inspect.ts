import { namedEnvironment } from '../../inventory/environments.js';
import { projectOverview, taskOverview, type ProjectOverview } from '../../inventory/overview.js';
import { formatList } from '../../text/format.js';
import type { ModeContext } from './run-mode.js';

export type InspectFormat = 'text' | 'json';

const NOTHING_DECLARED = 'Nothing is declared here. Start a recipe with salticid-ci --init.\n';

/** `--list`: prints the tasks and sequences. */
export function listTasks(context: ModeContext, format: InspectFormat): number {
  const overview = taskOverview(context.fleet);
  const rows = [
    ...overview.tasks.map(({ name, description }) => [name, description ?? '']),
    ...overview.sequences.map(({ name, description, tasks }) => [
      name,
      [description, `(${tasks.join(', then ')})`].join(' ').trim(),
    ]),
  ];
  const width = Math.max(0, ...rows.map(([name = '']) => name.length));
  const lines = rows.map(([name = '', text = '']) => `${`${name.padEnd(width)}  ${text}`.trimEnd()}\n`);
  if (format === 'json') printJson(context, overview);
  else context.print(lines.join('') || NOTHING_DECLARED);
  return 0;
}

/** `--show`: prints the project's declarations, or only those with the given name. */
export async function showProject(
  context: ModeContext,
  only: string | undefined,
  format: InspectFormat,
): Promise<number> {
  const { fleet, settings } = context;
  const environment = namedEnvironment(settings, fleet);
  const shown = environment === undefined ? fleet : fleet.inEnvironment(environment);
  const overview = await projectOverview(shown, settings, only);
  if (format === 'json') printJson(context, overview);
  else context.print(asText(overview, only === undefined ? 12 : Infinity) || NOTHING_DECLARED);
  return 0;
}

/** Masks each string separately. Masking the finished text could remove a part of the JSON syntax. */
function printJson({ bus, unmasked }: ModeContext, overview: unknown): void {
  const masked = (_: string, value: unknown): unknown =>
    typeof value === 'string' ? bus.masker.clean(value) : value;
  unmasked.out(`${JSON.stringify(overview, masked, 2)}\n`);
}

function asText(overview: ProjectOverview, maxListLength: number): string {
  const sections = Object.entries(overview) as [string, Record<string, string | string[] | null>[]][];
  const entryText = ({
    name,
    address,
    description,
    ...lists
  }: Record<string, string | string[] | null>): string => {
    const details = Object.entries(lists).flatMap(([label, names]) =>
      Array.isArray(names) && names.length > 0 ? [`    ${label}: ${formatList(names, maxListLength)}\n`] : [],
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
