import type { ServerKind } from './server-kind.js';

/** The texts of a site's file. */
export interface Versions {
  /** What we last wrote. `undefined` if that is not known. */
  loaded: string | undefined;
  current: string;
  wanted: string;
}

/**
 * Returns the names of the directives that someone added to or removed from a site's file, and that `wanted`
 * would undo. Only names are returned, because a value may be a secret.
 */
export function findLostEdits({ statements }: Pick<ServerKind, 'statements'>, versions: Versions): string[] {
  const loaded = statements(versions.loaded ?? '');
  const current = statements(versions.current);
  const wanted = statements(versions.wanted);
  const added = current.filter((statement) => !loaded.includes(statement) && !wanted.includes(statement));
  const removed = loaded.filter((statement) => !current.includes(statement) && wanted.includes(statement));
  return [...new Set([...added, ...removed].map(nameOf))];
}

function nameOf(statement: string): string {
  const [name = ''] = statement.slice(statement.lastIndexOf('\n') + 1).split(' ');
  return name.startsWith('#') ? 'a comment' : name;
}
