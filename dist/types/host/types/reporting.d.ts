/** Options for `h.step`. */
export interface StepOptions {
    /**
     * What the block does, which decides whether a dry run or a plan runs it. A real run always does.
     *
     * - `'change'`: neither runs it. They show "would" and the title, so start the title with a verb.
     * - `'read'`: a dry run skips it. A plan runs it, and takes its commands as `readOnly`.
     * - `'check'`: like `'read'`, for a block that verifies an outcome. A plan skips it too once it has left
     *   out a change on this host.
     */
    effect?: 'change' | 'read' | 'check' | undefined;
}
/** The methods of `h` that shape what the log and the reports say about a host. */
export interface ReportingMethods {
    /**
     * Runs `block` as a named step, and resolves to its result. The log shows one line with the title and the
     * time. The step's commands and output appear only under `verbose`, in `log-dir`, in a dry run, and if the
     * step fails. Warnings and `h.log` are always shown. The step waits for commands that it did not await.
     * @example await h.step('install packages', () => h.$`npm ci`);
     */
    readonly step: {
        /**
         * Runs `block` as a named step, and resolves to its result.
         * @example await h.step('install packages', () => h.$`npm ci`);
         */
        <T>(title: string, block: () => T): Promise<Awaited<T>>;
        /**
         * Runs `block` as a named step, unless a dry run or a plan skips it for its `effect`. It then resolves to
         * `undefined`.
         * @example await h.step('restart nginx', () => h.$`systemctl restart nginx`, { effect: 'change' });
         */
        <T>(title: string, block: () => T, options: StepOptions): Promise<Awaited<T> | undefined>;
    };
    /**
     * Masks the values that `h.withEnv` would mask, from now on: those whose name suggests a secret. It runs
     * nothing, and sets no variable.
     * @example h.mask({ API_TOKEN: await h.read('token.txt') });
     */
    readonly mask: (env: Readonly<Record<string, string>>) => void;
    /**
     * Returns `text` as the log would show it, with secrets masked. Use it for text that you store or send.
     * @example await h.append('notes.log', h.redact(text));
     */
    readonly redact: (text: string) => string;
    /**
     * Records short facts about this host, such as the release that is live. The reports show them as text,
     * with secrets masked. The last value for a name wins, and `undefined` or `null` removes the fact.
     * @example h.record({ release: 'v42', workers: 8 });
     */
    readonly record: (facts: Readonly<Record<string, string | number | boolean | null | undefined>>) => void;
}
