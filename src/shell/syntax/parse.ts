import { findPipelines, type Pipeline } from './pipelines.js';
import { scanScript, type ScriptOutline } from './scanner.js';

export interface ParsedScript extends ScriptOutline {
  /** In the order in which they end. There are none if any part of the script is not understood. */
  pipelines: Pipeline[];
  /** Returns the number of the line that holds this index, starting at 1. */
  lineAt: (index: number) => number;
}

const MAX_REMEMBERED_SCRIPTS = 64;

/** Keeps the latest results of `compute`, because all hosts of a run usually get the same scripts. */
export function oncePerScript<T>(compute: (script: string) => T): (script: string) => T {
  const results = new Map<string, T>();
  return (script) => {
    const result = results.get(script) ?? compute(script);
    // A map keeps the order of insertion, so its first key is the one that was used longest ago.
    results.delete(script);
    results.set(script, result);
    if (results.size > MAX_REMEMBERED_SCRIPTS) results.delete(results.keys().next().value ?? '');
    return result;
  };
}

export const parseScript = oncePerScript((script): ParsedScript => {
  const outline = scanScript(script);
  const pipelines = outline.unsureAt === undefined ? findPipelines(outline.code) : [];
  const lineStarts = [0, ...Array.from(script.matchAll(/\n/g), ({ index }) => index + 1)];
  const lineAt = (index: number): number => lineStarts.findLastIndex((start) => start <= index) + 1;
  return { ...outline, pipelines, lineAt };
});
