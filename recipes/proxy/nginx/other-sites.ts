// Works out from `nginx -T` whose visitors a site would take.
//
// nginx first picks the sites that name the request's address, or else those on all addresses. Among them it
// goes by name. A name that none has goes to the one with `default_server`, or else to the first.
import { posix } from 'node:path';
import type { OtherSites, Survey } from '../server-kind.js';
import { nameMatching, UNKNOWN_NAME } from '../visits.js';
import { flatten, named, parseListen, parseNginx, valuesOf, type Directive, type Listen } from './syntax.js';

/** Starts a line of the survey that names a file in Debian's default root. */
export const DEFAULT_ROOT_ENTRY = '# in /var/www/html: ';

const WELCOME_DIRECTIVES = ['listen', 'server_name', 'root', 'index', 'location', 'try_files', 'error_page'];

interface Server {
  file: string;
  listens: Listen[];
  names: string[];
  /** Whether it only shows the package's welcome page. */
  isWelcome: boolean;
}

type Located = Directive & { file: string; children: Located[] | undefined };

export function configFiles(name: string): [string, ...string[]] {
  return [
    `/etc/nginx/conf.d/salticid-${name}.conf`,
    `/etc/nginx/conf.d/zz-salticid-${name}.conf`,
    `/etc/nginx/sites-enabled/zz-salticid-${name}.conf`,
  ];
}

export function findOtherSites({ name, settings, output, wanted, current }: Survey): OtherSites {
  const all = readServers(output).filter(({ file }) => file !== current?.file);
  const listensIn = (text: string): Listen[] =>
    named(parseNginx(text), 'server').flatMap(({ children }) => named(children, 'listen').map(parseListen));
  const [listens, oldListens] = [listensIn(wanted), listensIn(current?.text ?? '')];
  const isNew = (listen: Listen): boolean => !oldListens.some((old) => isSamePlace(old, listen));
  const serversAt = (listen: Listen): Server[] => all.filter((server) => listensAt(server, listen));
  const isUsers = ({ file, isWelcome }: Server): boolean =>
    !isWelcome && !/\/(?:zz-)?salticid-[\w.-]+\.conf$/.test(file);
  const declaredDefault = (listen: Listen): Server | undefined =>
    all.find((server) => server.listens.some((other) => other.isDefault && isSamePlace(other, listen)));
  const defaultAt = (listen: Listen): Server | undefined => declaredDefault(listen) ?? serversAt(listen)[0];

  const result: OtherSites = { names: [] };
  for (const listen of listens) {
    const { address, port } = listen;
    const everywhere = { ...listen, address: address.startsWith('[') ? '[::]' : '*' };
    const [hidden] =
      serversAt(listen).length > 0 ? [] : serversAt(everywhere).filter(({ isWelcome }) => !isWelcome);
    const fallback = defaultAt(listen);
    const hasUsersDefault = fallback !== undefined && isUsers(fallback);
    if (hidden)
      result.conflict ??= {
        message: `By listening on ${address}:${port}, ${name} takes all visitors of that address from the site in ${hidden.file}. Take the address out of the listen option, or choose another port.`,
        isNew: isNew(listen),
      };
    if (hasUsersDefault && settings.domains.length === 0)
      result.conflict ??= {
        message: `With no domain, ${name} takes the visitors of the default site in ${fallback.file}. Give nginx() a domain, which may be an IP address, or another port as its listen option.`,
        isNew: isNew(listen) || !current?.text.includes('~.;'),
      };
    const names = serversAt(listen).flatMap((server) =>
      server.names.filter((other) => !settings.domains.includes(other)),
    );
    if (hasUsersDefault && isNew(listen)) names.push(UNKNOWN_NAME);
    result.names.push(...names.map((other) => ({ name: nameMatching(other), port })));
  }

  // With a listen option, that site is likely to be one that passes its requests to ours.
  const hasOurHttps = (server: Server): boolean =>
    server.listens.some(({ port }) => port === 443) &&
    server.names.some((other) => settings.domains.includes(other));
  const rival = !settings.listen && !listens.some(({ isTls }) => isTls) && all.find(hasOurHttps);
  if (rival)
    result.conflict ??= {
      message: `The site in ${rival.file} answers HTTPS for the domain of ${name}, so those visitors do not reach ${name}. Take the domain out of that site, and run sudo certbot --nginx after this. If that site passes its requests on, give nginx() their port as its listen option.`,
      isNew: !current,
    };

  // Certbot may add port 443 later.
  const places = listens.flatMap((listen) => [listen, { ...listen, port: 443 }]);
  const firsts = places
    .flatMap((place) => (declaredDefault(place) ? [] : serversAt(place).slice(0, 1)))
    .filter(isUsers);
  const files = configFiles(name);
  const isRead = (file: string): boolean =>
    !file.includes('/sites-enabled/') || output.includes('sites-enabled/*');
  result.file = files.find((file) => isRead(file) && firsts.every((first) => isReadAfter(file, first.file)));
  return result;
}

function isSamePlace(a: Listen, b: Listen): boolean {
  return a.address === b.address && a.port === b.port;
}

function listensAt({ listens }: Server, place: Listen): boolean {
  return listens.some((listen) => isSamePlace(listen, place));
}

/** Debian reads conf.d and then sites-enabled, each in the order of the names. */
function isReadAfter(file: string, other: string): boolean {
  const folders = [posix.dirname(other), other.includes('/conf.d/') ? '/etc/nginx/sites-enabled' : ''];
  return folders.includes(posix.dirname(file)) && file > other;
}

function readServers(survey: string): Server[] {
  const [, ...parts] = survey.split(/^# configuration file (.*):$/m);
  const texts = new Map(
    parts.flatMap((file, i) => (i % 2 === 0 ? [[file, parts[i + 1] ?? ''] as const] : [])),
  );
  const [main = ''] = texts.keys();
  const expand = (directives: Directive[], file: string): Located[] =>
    directives.flatMap((directive) => {
      const [name = ''] = directive.words;
      if (name.startsWith('#')) return [];
      if (name !== 'include')
        return [{ ...directive, file, children: directive.children && expand(directive.children, file) }];
      const pattern = globToRegExp(posix.resolve(posix.dirname(main), valuesOf(directive)[0] ?? ''));
      const included = [...texts].filter(([path]) => path !== file && pattern.test(posix.normalize(path)));
      return included.flatMap(([path, text]) => expand(parseNginx(text), path));
    });
  const http = expand(parseNginx(texts.get(main) ?? ''), main).find(({ words }) => words[0] === 'http');
  const rootEntries = survey.split('\n').filter((line) => line.startsWith(DEFAULT_ROOT_ENTRY));
  const hasOwnPages = rootEntries.some((line) => !line.endsWith(' index.nginx-debian.html'));
  const servers: Located[] = http?.children ?? [];
  return servers.filter(({ words }) => words[0] === 'server').map((server) => describe(server, hasOwnPages));
}

function describe({ file, children }: Located, hasOwnPages: boolean): Server {
  const listens = named(children, 'listen').map(parseListen);
  const isPackageRoot = (root: string): boolean =>
    root.startsWith('/usr/share/nginx/') || (root === '/var/www/html' && !hasOwnPages);
  return {
    file,
    listens: listens.length > 0 ? listens : [{ address: '*', port: 80, isDefault: false, isTls: false }],
    names: named(children, 'server_name')
      .flatMap(valuesOf)
      .map((name) => name.replace(/^\./, '*.'))
      .filter((name) => /^(?:\*\.)?[a-z\d][\w.-]*$/i.test(name)),
    isWelcome:
      flatten(children).every(({ words: [name = ''] }) => WELCOME_DIRECTIVES.includes(name)) &&
      named(flatten(children), 'root').flatMap(valuesOf).every(isPackageRoot),
  };
}

function globToRegExp(pattern: string): RegExp {
  return new RegExp(
    `^${pattern
      .replace(/[.+^${}()|\\]/g, '\\$&')
      .replaceAll('*', '[^/]*')
      .replaceAll('?', '[^/]')}$`,
  );
}
