// An app's environment variables: the recipe's, and those that its releases keep.
import { UsageError, type HostContext } from 'salticid-ci';
import { isObject } from '../options.js';
import { PROBE } from '../probe.js';
import { usesContainers, type AppOptions } from './options.js';

/** The file in each release with the variables that it was deployed with. */
export const ENV_FILE = '.salticid-env';

type NamedApp = Pick<AppOptions, 'env' | 'compose' | 'container'> & { name: string };

export async function resolveEnv(h: HostContext, app: NamedApp): Promise<Record<string, string>> {
  const { env = {} } = app;
  const values = checkEnv(app, typeof env === 'function' ? await env(h) : env);
  h.mask(values);
  return values;
}

export function checkEnv(app: NamedApp, values: unknown): Record<string, string> {
  const { name } = app;
  if (!isObject(values))
    throw new UsageError(`The env function of the app ${name} must return an object: env: () => ({ … }).`);
  if ('PORT' in values && !usesContainers(app))
    throw new UsageError(
      `The app ${name} has PORT in its env, but each release is told its port. Set ports instead.`,
    );
  return Object.fromEntries(
    Object.entries(values).map(([variable, value]) => {
      if (!/^[A-Za-z_]\w*$/.test(variable))
        throw new UsageError(
          `"${variable}" in the env of the app ${name} cannot name a variable. Use letters, digits and _, and no digit first.`,
        );
      if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean')
        return [variable, String(value)];
      throw new UsageError(
        `${variable} in the env of the app ${name} is not text, a number or a boolean. If it comes from a variable, check that it is set.`,
      );
    }),
  );
}

/**
 * Masks the application's secrets before its log is shown. The run may not have been given them, and older
 * releases may have others, so it also masks what looks secret in the releases' own files.
 */
export async function maskSecrets(h: HostContext, app: NamedApp & { root: string }): Promise<void> {
  await resolveEnv(h, app).catch(() => undefined);
  const read = () => h.$(PROBE)`cat ${app.root}/releases/*/${ENV_FILE} 2>/dev/null || true`;
  const { stdout = '' } =
    (await h.step('read the variables of the releases', read, { effect: 'read' })) ?? {};
  for (const [name, value] of parseEnvFile(stdout)) h.mask({ [name]: value });
}

/** Reads what `writeEnv` wrote. */
export function parseEnvFile(text: string): [string, string][] {
  const lines = [...text.matchAll(/^([A-Za-z_]\w*)=('[^']*'|"[^"]*"|.*)$/gm)];
  return lines.map(([, name = '', quoted = '']) => [name, quoted.replace(/^(['"])([^]*)\1$/, '$2')]);
}
