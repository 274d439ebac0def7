import { splitHostList } from '../text/host-list.js';
import { type Environment } from './variables.js';
interface NamedSetting {
    name: string;
    choices?: readonly string[];
}
/** The parser for each kind of setting. Each takes the text that the user gave. */
export declare const SETTING_PARSERS: {
    text: (text: string) => string;
    script: (text: string) => string;
    password: (text: string) => string;
    names: (text: string) => string[];
    hosts: typeof splitHostList;
    list: (text: string) => string[];
    variables: (text: string, { name }: NamedSetting, localEnv: Environment) => Record<string, string>;
    assignments: (text: string, { name }: NamedSetting) => Record<string, string>;
    switch: (text: string, setting: NamedSetting) => boolean;
    count: (text: string, setting: NamedSetting) => number;
    port: (text: string, setting: NamedSetting) => number;
    duration: (text: string, setting: NamedSetting) => number;
    pause: (text: string, setting: NamedSetting) => number;
    batch: (text: string, setting: NamedSetting) => import("../options/host-amounts.js").HostAmount[];
    allowance: (text: string, setting: NamedSetting) => import("../options/host-amounts.js").HostAmount;
    shard: (text: string, setting: NamedSetting) => {
        index: number;
        count: number;
    };
    shell: (text: string, setting: NamedSetting) => string;
    lock: (text: string, setting: NamedSetting) => string;
    choice: (text: string, setting: NamedSetting) => string;
};
export type SettingKind = keyof typeof SETTING_PARSERS;
declare const LIST_KINDS: readonly ["names", "hosts", "list", "variables", "assignments"];
export type ListKind = (typeof LIST_KINDS)[number];
export declare function isListKind(kind: SettingKind): boolean;
export {};
