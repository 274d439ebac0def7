import type { SettingSpec } from './sections.js';
import type { SettingSpecs } from './table.js';
/** What `run()` takes for each kind of setting. A kind that is not here takes a string. */
interface InputsByKind {
    names: string | readonly string[];
    hosts: string | readonly string[];
    list: string | readonly string[];
    variables: string | readonly string[];
    assignments: string | readonly string[] | Readonly<Record<string, string | number | boolean>>;
    batch: string | number | readonly (string | number)[];
    allowance: string | number;
    pause: string | number;
    duration: string | number;
    switch: boolean;
    count: number;
    port: number;
}
type Input<Spec extends SettingSpec> = Spec extends {
    choices: readonly (infer Choice)[];
} ? Choice : Spec['kind'] extends keyof InputsByKind ? InputsByKind[Spec['kind']] : string;
type Inputs = {
    -readonly [Key in keyof SettingSpecs]?: Input<SettingSpecs[Key]> | undefined;
};
/** The settings of `run()`. A duration given as a number is in seconds. */
export interface RunSettings extends Inputs {
    /** Abort this signal to cancel the run. */
    signal?: AbortSignal | undefined;
}
export {};
