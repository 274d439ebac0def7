import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { read } from './files.mjs';

/** The licence of every package that has code among the files at `paths`. Throws if a package has none. */
export function licenceNotices(paths) {
  const bundled = new Set(
    paths.flatMap(
      (path) => /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path.replaceAll('\\', '/'))?.[0] ?? [],
    ),
  );
  // Some packages, such as tar, ship with their dependencies built into their own files.
  // The sign of it is that the bundler met none of those dependencies.
  const prebuilt = [...bundled].filter(
    (folder) => !dependenciesOf(folder).some((other) => bundled.has(other)),
  );
  const notices = [...bundled, ...prebuilt.flatMap(withDependencies)].map(noticeOf);
  return [...new Set(notices)].toSorted().join('\n\n');
}

function noticeOf(folder) {
  const { name, version } = manifestOf(folder);
  const files = readdirSync(folder).filter((file) => /^(?:licen[cs]e|copying|notice)\b/i.test(file));
  if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file.`);
  const texts = files.toSorted().map((file) => read(join(folder, file)).replaceAll('\r\n', '\n').trim());
  return `=== ${name} ${version} ===\n\n${texts.join('\n\n')}\n`;
}

function withDependencies(folder) {
  return [folder, ...dependenciesOf(folder).flatMap(withDependencies)];
}

/** The folders of a package's direct dependencies, found as Node finds them. */
function dependenciesOf(folder) {
  return Object.keys(manifestOf(folder).dependencies ?? {}).map((name) => {
    for (let parent = folder; parent !== dirname(parent); parent = dirname(parent)) {
      const candidate = join(parent, 'node_modules', name).replaceAll('\\', '/');
      if (existsSync(candidate)) return candidate;
    }
    throw new Error(`${name} is not installed. Run npm ci.`);
  });
}

function manifestOf(folder) {
  return JSON.parse(read(join(folder, 'package.json')));
}
