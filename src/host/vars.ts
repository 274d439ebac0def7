import { getOrCreate } from '../maps.js';

type VarLayer = Readonly<Record<string, unknown>>;

const namesRead = new WeakMap<VarLayer, Set<string>>();

/** Returns the names that tasks have read from `h.vars`, in the run that has this `var` setting. */
export function varNamesRead(fromSettings: VarLayer): Set<string> {
  return getOrCreate(namesRead, fromSettings, () => new Set());
}

/**
 * One host's variables. From lowest to highest priority, they come from the recipe's declarations, the
 * running tasks, the settings, and assignments to `h.vars`.
 */
export class HostVars {
  readonly #written = new Map<string, unknown>();
  readonly #copies = new WeakMap<object, unknown>();

  constructor(
    private readonly declared: VarLayer,
    private readonly fromSettings: VarLayer,
  ) {}

  /**
   * Returns `h.vars`: a proxy that reads the current values each time, so it can be destructured and kept.
   */
  view(taskVars: () => VarLayer): Record<string, unknown> {
    const all = (): VarLayer => ({
      ...this.declared,
      ...taskVars(),
      ...this.fromSettings,
      ...Object.fromEntries(this.#written),
    });
    const read = (name: string): unknown => {
      varNamesRead(this.fromSettings).add(name);
      if (this.#written.has(name)) return this.#written.get(name);
      const layer =
        [this.fromSettings, taskVars()].find((each) => Object.hasOwn(each, name)) ?? this.declared;
      return this.#copyForHost(layer[name]);
    };
    const has = (name: string | symbol): boolean =>
      typeof name === 'string' && read(name) !== undefined && !Object.is(read(name), Reflect.get({}, name));
    const names = (): string[] => Object.keys(all()).filter(has);
    const write = (name: string | symbol, value: unknown): boolean =>
      Boolean(this.#written.set(String(name), value));
    // Node prints a proxy's target rather than the proxy, so the target needs a custom inspect function.
    const proxyTarget = Object.create({
      [Symbol.for('nodejs.util.inspect.custom')]: all,
    }) as Record<string, unknown>;
    return new Proxy(proxyTarget, {
      get: (target, name): unknown => (typeof name === 'string' ? read(name) : Reflect.get(target, name)),
      set: (_, name, value) => write(name, value),
      deleteProperty: (_, name) => write(name, undefined),
      has: (_, name) => has(name),
      ownKeys: names,
      getOwnPropertyDescriptor: (_, name) =>
        has(name)
          ? { value: read(String(name)), writable: true, enumerable: true, configurable: true }
          : undefined,
    });
  }

  /** Copies arrays and plain objects on first use, so that one host's change does not affect another host. */
  #copyForHost(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (this.#copies.has(value)) return this.#copies.get(value);
    if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype) return value;
    const copy = Array.isArray(value) ? [] : {};
    this.#copies.set(value, copy);
    const entries = Object.entries(value).map(([key, entry]) => [key, this.#copyForHost(entry)]);
    return Object.assign(copy, Object.fromEntries(entries));
  }
}
