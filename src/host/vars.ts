type Values = Readonly<Record<string, unknown>>;

/** One host's variables: those of the recipe, of the tasks at work and of the settings, and what was written. */
export class HostVars {
  readonly #declared: Values;
  readonly #written = new Map<string, unknown>();
  readonly #copies = new WeakMap<object, unknown>();

  constructor(
    declared: Values,
    private readonly fromSettings: Values,
  ) {
    this.#declared = declared;
  }

  /** An object that always shows the values for `taskVars()`, so it can be destructured from `h` and kept. */
  view(taskVars: () => Values): Record<string, unknown> {
    const all = (): Values => ({
      ...this.#declared,
      ...taskVars(),
      ...this.fromSettings,
      ...Object.fromEntries(this.#written),
    });
    const read = (name: string): unknown =>
      this.#written.has(name) ? this.#written.get(name) : this.#own(all()[name]);
    const names = (): string[] => Object.keys(all()).filter((name) => read(name) !== undefined);
    const write = (name: string | symbol, value: unknown): boolean =>
      Boolean(this.#written.set(String(name), value));
    // Node prints a proxy's target, unless that says how it is to be shown.
    const shown = Object.create({
      [Symbol.for('nodejs.util.inspect.custom')]: all,
    }) as Record<string, unknown>;
    return new Proxy(shown, {
      get: (target, name): unknown => (typeof name === 'string' ? read(name) : Reflect.get(target, name)),
      set: (_, name, value) => write(name, value),
      deleteProperty: (_, name) => write(name, undefined),
      has: (_, name) => names().includes(String(name)),
      ownKeys: names,
      getOwnPropertyDescriptor: (_, name) =>
        names().includes(String(name))
          ? { value: read(String(name)), writable: true, enumerable: true, configurable: true }
          : undefined,
    });
  }

  /** Declared arrays and plain objects are copied, so that one host's change does not reach another. */
  #own(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (this.#copies.has(value)) return this.#copies.get(value);
    if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype) return value;
    const copy = Array.isArray(value) ? [] : {};
    this.#copies.set(value, copy);
    const entries = Object.entries(value).map(([key, entry]) => [key, this.#own(entry)]);
    return Object.assign(copy, Object.fromEntries(entries));
  }
}
