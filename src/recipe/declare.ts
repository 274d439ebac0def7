import { checkOptions, isRecord, oneOrMany, TEXT, VARIABLES, type Rule } from '../errors/check-options.js';
import { recipeLocation } from '../errors/location.js';
import { UsageError } from '../errors/usage-error.js';
import type { HostContext } from '../host/context.js';
import { performNested } from '../host/perform.js';
import { checkedName } from '../shell/protocol.js';
import { isPort, PORT_FORMS } from '../text/port.js';
import {
  currentDeclarations,
  declareSecret,
  openDeclarations,
  type Declared,
  type DeclaredTask,
} from './declarations.js';
import type { Gateway, GatewayOptions, Host, HostOptions, Task, TaskBody, TaskOptions } from './types.js';

const nameOr = (kind: string): Rule => [
  `a declared ${kind} or a name`,
  (value) => (typeof value === 'string' && value.trim() !== '') || (isRecord(value) && value.kind === kind),
];

const GATEWAY_OPTIONS: Record<keyof GatewayOptions, Rule> = {
  address: TEXT,
  user: TEXT,
  port: [PORT_FORMS, isPort],
  key: TEXT,
  passphrase: TEXT,
  password: TEXT,
  fingerprint: oneOrMany(TEXT),
  gateway: nameOr('gateway'),
};
const HOST_OPTIONS: Record<keyof HostOptions, Rule> = { ...GATEWAY_OPTIONS, env: VARIABLES };
const TASK_OPTIONS: Record<keyof TaskOptions, Rule> = { description: TEXT, on: oneOrMany(nameOr('host')) };

/**
 * Declares a host. Declaring a name again adds to its options.
 * @example host('web1', { address: '10.0.0.11', user: 'deploy' });
 */
export function host(name: string, options: HostOptions = {}): Host {
  const { hosts } = openDeclarations();
  const declared = merged('host', hosts.get(name), name, options, HOST_OPTIONS);
  Object.keys(options.env ?? {}).forEach(checkedName);
  const env = { ...hosts.get(name)?.options.env, ...options.env };
  hosts.set(name, { ...declared, options: { ...declared.options, env } });
  maskCredentials(options);
  return { kind: 'host', name };
}

/**
 * Declares a jump host. All the hosts behind it share one connection to it.
 * @example const bastion = gateway('bastion', { address: 'ci@bastion.example.com' });
 */
export function gateway(name: string, options: GatewayOptions = {}): Gateway {
  const { gateways } = openDeclarations();
  gateways.set(name, merged('gateway', gateways.get(name), name, options, GATEWAY_OPTIONS));
  maskCredentials(options);
  return { kind: 'gateway', name };
}

/**
 * Declares a task, which a run names and which runs once on each host.
 * @example task('restart', (h) => h.$`systemctl --user restart app`);
 */
export function task<Args extends unknown[], Value>(
  name: string,
  body: TaskBody<Args, Value>,
): Task<Args, Value>;
/**
 * Declares a task with options. Declaring a name again adds to its options and replaces its body.
 * @example task('migrate', { on: 'db1' }, (h) => h.$`bin/migrate`);
 */
export function task<Args extends unknown[], Value>(
  name: string,
  options: TaskOptions,
  body: TaskBody<Args, Value>,
): Task<Args, Value>;
export function task(
  name: string,
  second: TaskOptions | TaskBody<unknown[], unknown>,
  third?: TaskBody<unknown[], unknown>,
): Task<unknown[]> {
  const [options, body] =
    typeof second === 'function' && third === undefined ? [{}, second] : [second as TaskOptions, third];
  const { tasks } = openDeclarations();
  if (typeof body !== 'function') {
    throw new UsageError(
      "A task's last argument must be its function: task('name', { …options }, async (h) => { … }).",
    );
  }
  const declared: DeclaredTask = { ...merged('task', tasks.get(name), name, options, TASK_OPTIONS), body };
  if ('on' in options && options.on === undefined) {
    throw new UsageError(
      `The on option of the task "${name}" is undefined, which would let it run anywhere. Name its hosts.`,
    );
  }
  tasks.set(name, declared);

  return (h: HostContext, ...args) => {
    const call = performNested(h, async () => {
      const declarations = currentDeclarations();
      const latest = declarations.tasks.get(name) ?? declared;
      declarations.checkCall?.(latest, h.name);
      return await latest.body(h, ...args);
    });
    if (call) return call;
    throw new UsageError(
      `Call the task "${name}" from inside another, with that task's h as its first argument.`,
    );
  };
}

/**
 * Returns `text`, and masks it from then on in every log, report and output.
 * @example const token = secret(process.env.API_TOKEN);
 */
export function secret(text: string | undefined): string {
  if (typeof text !== 'string') {
    throw new UsageError(
      `secret() was given ${typeof text} rather than a string. If that is a variable, check that it is set.`,
    );
  }
  declareSecret(text);
  return text;
}

function merged<Options extends object>(
  kind: string,
  earlier: Declared<Options> | undefined,
  name: string,
  options: Options,
  rules: Record<string, Rule>,
): Declared<Options> {
  if (typeof name !== 'string' || !/^[^\s,\p{Cc}]{1,255}$/u.test(name)) {
    throw new UsageError(
      `A ${kind}'s name must be a string of 1 to 255 characters, with no spaces or commas. Rename it.`,
    );
  }
  checkOptions(`the ${kind} "${name}"`, options, rules);
  // An empty string is what an unset variable of a workflow looks like.
  const given = Object.entries(options).filter(([, value]) => value !== undefined && value !== '');
  return {
    name,
    options: { ...earlier?.options, ...Object.fromEntries(given) } as Options,
    location: recipeLocation(),
  };
}

function maskCredentials({ password, passphrase }: GatewayOptions): void {
  for (const text of [password, passphrase]) if (text !== undefined) declareSecret(text);
}
