// Keeps what `certbot --nginx` does to a site's file.
//
// Certbot adds marked lines to the site's block. To redirect HTTP, it moves the plain `listen` lines to a second
// block, which gets a copy of `server_name` and more marked lines.
import { block } from '../server-kind.js';
import { CERTBOT_MARK, named, parseListen, parseNginx, valuesOf, type Directive } from './syntax.js';

/** Leaves out Certbot's lines. Its second block then only repeats statements of the first. */
export function statementsWithoutCertbot(text: string): string[] {
  const flatten = (directives: Directive[], path: string): string[] =>
    directives.flatMap(({ words, children = [], isFromCertbot }) => {
      const statement = `${path}${words.join(' ').replaceAll('\n', ' ')}`;
      return isFromCertbot ? [] : [statement, ...flatten(children, `${statement}\n`)];
    });
  return flatten(parseNginx(text), '');
}

/** Returns `wanted` as Certbot would have left it, had it made the same changes to it as to `current`. */
export function keepCertbotLines(wanted: string, current: string, warn: (message: string) => void): string {
  const [site] = named(parseNginx(wanted), 'server');
  const [oldSite, oldRedirect] = named(parseNginx(current), 'server');
  if (!site?.children || !oldSite) return wanted;
  const own = site.children.map(({ words }) => words.join(' '));
  const markedIn = (server: Directive | undefined): string[] =>
    (server?.children ?? [])
      .filter(({ isFromCertbot, words }) => isFromCertbot && !own.includes(words.join(' ')))
      .map(({ start, end }) => `${current.slice(start, end).replace(/\s+/g, ' ')} ${CERTBOT_MARK}`);
  const [siteLines, redirectLines] = [markedIn(oldSite), markedIn(oldRedirect)];
  if (siteLines.length === 0) return wanted;

  const namesOf = (server: Directive): string[] => named(server.children, 'server_name').flatMap(valuesOf);
  const names = namesOf(site).filter((name) => /^[\w*]/.test(name));
  const added = names.filter((name) => !namesOf(oldSite).includes(name));
  if (added.length > 0)
    warn(
      `Certbot's certificate was made before the site had the name ${added.join(', ')}. On the host, run: sudo certbot --nginx --expand ${names.map((name) => `-d ${name}`).join(' ')}`,
    );

  const redirectedPorts = named(oldRedirect?.children, 'listen').map((listen) => parseListen(listen).port);
  const moved = named(site.children, 'listen').filter(
    (listen) => redirectLines.length > 0 && redirectedPorts.includes(parseListen(listen).port),
  );
  const textOf = ({ start, end }: Directive): string => wanted.slice(start, end);
  const body = moved.reduceRight(
    (text, { start, end }) => text.slice(0, start) + text.slice(end).trimStart(),
    wanted.slice(0, site.end - 1),
  );
  const redirect = block(
    'server',
    ...[...moved, ...named(site.children, 'server_name')].map(textOf),
    ...redirectLines,
  );
  return `${body}${siteLines.map((line) => `\t${line}\n`).join('')}}\n${moved.length > 0 ? `${redirect}\n` : ''}`;
}
