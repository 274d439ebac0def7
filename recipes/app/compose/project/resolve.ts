// Asks the host's Compose what the files mean there, with the host's `.env`. Versions of Compose differ in the model
// that they print, so only that one can tell whether a running container matches it.
//
// The files go into a temporary copy of the project's path, and that prefix is then taken off the result.
import { posix } from 'node:path';
import type { HostContext } from 'salticid-ci';
import { composeWords, dockerCommand } from '../../../docker/docker.js';
import { PROBE } from '../../../probe.js';
import type { HostApp } from '../../host-app.js';
import { isInside, parseModel, type Model } from '../model.js';
import type { Definition } from './definition.js';
import type { Proposal } from './location.js';

export interface Resolved {
  model: Model;
  /** It now has the text of each env file of the checkout that is used. */
  definition: Definition;
  /** The paths in the model that the files gave as relative ones. */
  relativePaths: Set<string>;
  /** The values of the variables that secrets and configs come from. */
  composeEnv: Record<string, string>;
  /** The env files that the host has, by their absolute paths. */
  hostEnvFiles: string[];
}

interface Request extends Proposal {
  definition: Definition;
  env: Record<string, string>;
  /** Reads an env file of the checkout. */
  readLocal: (file: string) => string | undefined;
}

export async function resolveProject(h: HostContext, app: HostApp, request: Request): Promise<Resolved> {
  const { directory, readLocal } = request;
  const interpolate = async (values: string[]): Promise<string[]> => {
    if (!values.some((value) => value.includes('$'))) return values;
    const texts = { 'values.json': JSON.stringify({ services: { x: { image: 'x', command: values } } }) };
    const definition = {
      ...request.definition,
      files: Object.keys(texts),
      texts: { ...texts, ...localTexts(['.env']) },
    };
    const { model } = await runConfig(h, app, { ...request, project: 'x', definition }, ['.env']);
    return model.services.x?.command ?? [];
  };
  const localTexts = (files: string[]): Record<string, string> =>
    Object.fromEntries(files.flatMap((file) => [readLocal(file) ?? []].flat().map((text) => [file, text])));

  const named = (await interpolate(request.definition.envFiles)).map((file) => posix.normalize(file));
  const foreign = named.find(
    (file) => file.startsWith('~') || !isInside(app.root, posix.resolve(directory, file)),
  );
  if (app.instance !== undefined && foreign !== undefined)
    throw new Error(
      `The env file ${foreign} is outside ${app.root}, so ${app.name} would get the variables of ${app.role} itself. Use a path inside the project.`,
    );
  const envFiles = [...new Set(named)].filter((file) => !/^[/~]/.test(file));
  const local = localTexts(envFiles);
  const definition = { ...request.definition, texts: { ...request.definition.texts, ...local } };
  const { model, relativePaths, onHost, differing } = await runConfig(
    h,
    app,
    { ...request, definition },
    envFiles,
  );

  for (const file of differing)
    h.warn(
      `${posix.join(directory, file)} differs from the checkout's ${file}. The host's is used. To use the other, remove the host's.`,
    );
  for (const file of Object.keys(local).filter((name) => !onHost.includes(name)))
    h.log(`the host has no ${file}, so the checkout's is used`);
  // A Dockerfile's path starts at its context, so it is relative if that is.
  for (const { build } of Object.values(model.services))
    if (
      build?.dockerfile !== undefined &&
      relativePaths.has(build.context) &&
      !posix.isAbsolute(build.dockerfile)
    )
      relativePaths.add(posix.resolve(build.context, build.dockerfile));
  const variables = Object.values({ ...model.secrets, ...model.configs }).flatMap(
    ({ environment }) => environment ?? [],
  );
  const values = await interpolate(variables.map((name) => `\${${name}}`));
  const used = Object.entries(definition.texts).filter(([file]) => !onHost.includes(file));
  return {
    model,
    definition: { ...definition, texts: Object.fromEntries(used) },
    relativePaths,
    composeEnv: Object.fromEntries(variables.map((name, index) => [name, values[index] ?? ''])),
    hostEnvFiles: onHost.map((file) => posix.join(directory, file)),
  };
}

async function runConfig(h: HostContext, app: HostApp, request: Request, envFiles: string[]) {
  const { definition, env } = request;
  const stdin = Object.entries(definition.texts)
    .map(([file, text]) => `${file}\n${Buffer.from(text).toString('base64')}\n`)
    .join('');
  const { ok, stdout, stderr } = await h.exec(configScript(h, app, request, envFiles), {
    ...PROBE,
    check: false,
    env,
    stdin,
  });
  const after = (word: string): string[] =>
    [...stdout.matchAll(new RegExp(`^${word} (.+)`, 'gm'))].map(([, rest = '']) => rest);
  const [prefix = '\0'] = after('prefix');
  const messages = stderr.replaceAll(prefix, '');
  if (!ok)
    throw new Error(
      `Compose on ${h.name} cannot read ${definition.files.join(', ')}. ${adviceFor(messages)}\n${messages}`.trim(),
    );
  for (const name of new Set(
    [...messages.matchAll(/"(\w+)\\?" variable is not set/g)].map(([, found]) => found),
  ))
    h.warn(
      `The Compose file uses ${name}, which is not set, so it is empty. Pass it in env or secrets, or put it in the host's .env.`,
    );

  const json = stdout.slice(stdout.search(/^\{/m));
  const relativePaths = new Set<string>();
  JSON.parse(json, (_, value: unknown) => {
    if (typeof value === 'string' && value.startsWith(prefix))
      relativePaths.add(value.slice(prefix.length).split('$$').join('$'));
    return value;
  });
  const {
    name,
    services,
    volumes = {},
    networks = {},
    secrets = {},
    configs = {},
    ...rest
  } = parseModel(json.replaceAll(prefix, ''));
  const others = Object.fromEntries(Object.entries(rest).filter(([key]) => !key.startsWith('x-')));
  const model: Model = { ...others, name, services, volumes, networks, secrets, configs };
  return { model, relativePaths, onHost: after('host'), differing: after('differs') };
}

/**
 * The app's variables count as lines at the end of `.env`. An instance starts with no files on the host, so there
 * they also stand in for each env file that is missing.
 */
function configScript(h: HostContext, app: HostApp, request: Request, envFiles: string[]): string {
  const { directory, project, definition, env } = request;
  const config = [
    ...composeWords({ project, files: definition.files, profiles: definition.profiles }),
    'config',
    '--format',
    'json',
  ];
  const isInstance = app.instance !== undefined;
  const getsVariables = isInstance ? '[ "$file" = .env ] || [ ! -e "$file" ]' : '[ "$file" = .env ]';
  // Compose takes the value of a bare name from its environment, so no value needs quoting.
  const lines = Object.keys(env)
    .map((name) => `\n${name}`)
    .join('');
  return `# read the Compose files
umask 077; prefix=$(cd "$(mktemp -d)" && pwd -P); trap 'rm -rf "$prefix"' EXIT; echo "prefix $prefix"
directory=${h.quote(directory)}; mkdir -p "$prefix$directory"; cd "$prefix$directory"
make_folder() {
  case $(realpath -m -- "$1" 2>/dev/null || echo "$prefix/") in "$prefix"/*) mkdir -p -- "$(dirname -- "$1")";; *) echo "$1 leads out of the file system." >&2; exit 1;; esac
}
while IFS= read -r file && read -r text; do make_folder "$file"; printf %s "$text" | base64 -d >"$file"; done
for file in ${envFiles.map(h.quote).join(' ')}; do
  make_folder "$file"; own=$directory/$file
  [ -e "$own" ] || own=${h.quote(`${app.root}/shared`)}/$file
  if [ -f "$own" ]; then
    echo "host $file"
    [ ! -e "$file" ] || cmp -s -- "$file" "$own" || echo "differs $file"
    cat "$own" >"$file"
  fi
  ${lines !== '' || isInstance ? `if ${getsVariables}; then printf '%s\\n' ${h.quote(lines)} >>"$file"; fi` : ''}
done
${dockerCommand(h, config)}`;
}

function adviceFor(messages: string): string {
  if (/env file .* not found|\.env.*no such file/i.test(messages))
    return 'If the project already runs, deploy to its directory. Otherwise create the env file on the host. For .env, variables in env or secrets are enough.';
  if (/required variable/.test(messages))
    return "Pass the variable in env or secrets, or put it in the host's .env.";
  if (/additional propert/i.test(messages))
    return "Correct the file, or upgrade the host's Compose if the file needs a newer one.";
  return 'Correct what it says:';
}
