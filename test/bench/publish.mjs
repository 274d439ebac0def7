// Keeps the latest figures of each case in figures.json, and writes them into the benchmark's page and the README.
// Each text replaces what stands between `<!-- bench NAME -->` and `<!-- /bench -->`.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { TABLES } from './cases.mjs';

const FIGURES = join(import.meta.dirname, 'figures.json');
const PAGES = ['docs/benchmark.md', 'README.md'].map((path) => join(import.meta.dirname, '../..', path));
const TOOL_NAMES = {
  salticid: 'salticid-ci',
  'copy-dest': '`rsync --copy-dest`',
  'link-dest': '`rsync --link-dest`',
  'with setup': 'with `setup`',
  registry: 'push, then pull',
  save: '`save`, gzip, `load`',
  cached: 'with `cached`',
  'npm ci': 'with `npm ci`',
  'node -e 0': '`node -e 0`',
};

const seconds = (figure) => `${figure.toFixed(figure < 10 ? 2 : 1)} s`;
const COLUMNS = {
  Time: ({ wall }) => (wall ? seconds(wall) : ''),
  'Round trips': ({ roundTrips }) => roundTrips ?? '',
  'Client CPU': ({ cpu }) => seconds(cpu),
  'Host CPU': ({ hostCpu }) => seconds(hostCpu),
  'MB sent': ({ wire }) => wire.toFixed(wire < 10 ? 2 : 0),
  'Peak memory': ({ megabytes }) => `${megabytes.toFixed(0)} MB`,
};
const TIMES = ['Time', 'Round trips', 'Client CPU', 'Host CPU'];
const COLUMNS_OF = {
  apps: TIMES,
  releases: [...TIMES, 'MB sent'],
  images: ['Time', 'MB sent'],
  commands: TIMES,
  memory: ['Client CPU', 'Peak memory'],
};

export async function publish(name, result, machine) {
  const cases = { ...(existsSync(FIGURES) && JSON.parse(readFileSync(FIGURES, 'utf8'))), [name]: result };
  await writeFormatted(FIGURES, JSON.stringify(cases));
  const texts = {
    ...Object.fromEntries(Object.keys(TABLES).map((table) => [table, tableOf(table, cases)])),
    machine: `The figures are from a machine with ${machine}.`,
    switch: hasTimes(cases.switch) && describeSwitch(cases.switch),
    headline: [cases.series, cases.capistrano, cases.second].every(hasTimes) && headline(cases),
  };
  for (const path of PAGES) {
    const page = readFileSync(path, 'utf8').replace(
      /<!-- bench (\w+) -->[^]*?<!-- \/bench -->/g,
      (old, key) => (texts[key] ? `<!-- bench ${key} -->\n\n${texts[key]}\n\n<!-- /bench -->` : old),
    );
    await writeFormatted(path, page);
  }
}

function hasTimes(result) {
  return result?.figures.salticid.wall !== undefined;
}

/** Returns a result without the figures that a busy machine spoils. */
export function withoutTimes(result) {
  const unset = { wall: undefined, exit: undefined, firstRequest: undefined };
  const tools = Object.entries(result.figures).map(([tool, figures]) => [tool, { ...figures, ...unset }]);
  return { ...result, figures: Object.fromEntries(tools) };
}

async function writeFormatted(filepath, text) {
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}

function tableOf(table, cases) {
  const columns = COLUMNS_OF[table];
  const rows = Object.keys(TABLES[table])
    .filter((name) => name in cases)
    .flatMap((name) =>
      Object.entries(cases[name].figures).map(([tool, figures], index) => [
        index === 0 ? `\`${name}\`: ${cases[name].title}` : '',
        TOOL_NAMES[tool] ?? tool,
        ...columns.map((column) => COLUMNS[column](figures)),
      ]),
    );
  const header = ['Case', 'Tool', ...columns];
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function describeSwitch({ figures }) {
  return `In \`switch\`, the first visitor reaches the new process ${seconds(figures.salticid.firstRequest)} after it starts to listen.`;
}

function headline({ series, capistrano, second }) {
  const time = ({ wall }) => `${wall.toFixed(1)} s`;
  const cost = (run) =>
    `${time(run)}, ${run.roundTrips} round trips and ${(run.cpu + run.hostCpu).toFixed(1)} s of CPU`;
  return [
    `At a 40 ms round trip, 100 dependent commands take ${time(series.figures.salticid)}, against ${time(series.figures.SSHKit)} for SSHKit.`,
    `A small git deploy takes ${time(capistrano.figures.salticid)}, against ${time(capistrano.figures.Capistrano)} for Capistrano.`,
    `A later release of ${/\d+ MB/.exec(second.title)[0]} takes ${cost(second.figures.salticid)}, clean-up included.`,
    `\`rsync --copy-dest\` takes ${cost(second.figures['copy-dest'])}, and with hard links ${time(second.figures['link-dest'])}.`,
    '[The benchmark](docs/benchmark.md) has the rest, and says where we are slower.',
  ].join(' ');
}
