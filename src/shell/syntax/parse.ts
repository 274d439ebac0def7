import { getOrCreate } from '../../maps.js';
import { findPipelines, type Pipeline } from './pipelines.js';
import { scanScript, type ScriptOutline } from './scanner.js';

export interface ParsedScript extends ScriptOutline {
  /** In the order in which they end. There are none if any part of the script is not understood. */
  pipelines: Pipeline[];
  /** Returns the number of the line that holds this index, starting at 1. */
  lineAt: (index: number) => number;
}

const MAX_REMEMBERED_SCRIPTS = 64;
const remembered = new Map<string, ParsedScript>();

/** Remembers recent results, because all hosts of a run usually get the same scripts. */
export function parseScript(script: string): ParsedScript {
  if (remembered.size > MAX_REMEMBERED_SCRIPTS) remembered.clear();
  return getOrCreate(remembered, script, () => parse(script));
}

function parse(script: string): ParsedScript {
  const outline = scanScript(script);
  const pipelines = outline.unsureAt === undefined ? findPipelines(outline.code) : [];
  const lineStarts = [0, ...Array.from(script.matchAll(/\n/g), ({ index }) => index + 1)];
  const lineAt = (index: number): number => lineStarts.findLastIndex((start) => start <= index) + 1;
  return { ...outline, pipelines, lineAt };
}
