// What can be asked of a link. The list is `crates/study/src/measures.rs`.

import { type CoverageWords, type MeasureInfo, type MeasureName, measures } from "../../wasm/engine.js";

export type { MeasureName };

let described: Map<MeasureName, MeasureInfo> | undefined;

const byName = (): Map<MeasureName, MeasureInfo> =>
  (described ??= new Map(measures().map((info) => [info.entry.name, info])));

export const allMeasures = (): MeasureInfo[] => [...byName().values()];

export function infoOf(name: MeasureName): MeasureInfo {
  const info = byName().get(name);
  if (!info) throw new Error(`no quantity is called ${name}`);
  return info;
}

/** Its words, which are others while it is shown as coverage. */
export function wordsOf(name: MeasureName, isCoverage: boolean): CoverageWords {
  const { entry, noun } = infoOf(name);
  return (isCoverage ? entry.coverage : undefined) ?? { ...entry, noun };
}

/** Whether it depends on what the receiver needs. */
export const usesReceiver = (name: MeasureName): boolean => infoOf(name).usesProtection;
