// An import that is being prepared, and the choices that the reader makes about it.

import type { TableReading } from "../../wasm/engine.js";
import type { ColumnRole, TableOptions } from "../api/table.js";
import { localKey } from "./locals.js";

export interface Importing {
  source: string | ArrayBuffer;
  /** Where it came from, if it is not in the text box. */
  origin?: string;
  options: TableOptions;
  /** The first row on show. Absent until the reader turns a page, so that a question can. */
  top?: number;
}

export const IMPORTING = localKey<Importing | undefined>(undefined, { lasting: true });

/** `role` is empty to ignore the column. A power with no `unit` has the one that the file gives. */
export function withRole(
  options: TableOptions,
  { roles }: TableReading,
  column: number,
  role: string,
  unit?: string,
): TableOptions {
  const proposed = roles.map((name, position) => [name, position] as const);
  const others = (options.columns ? Object.entries(options.columns) : proposed).filter(
    ([name, position]) => name !== role && position !== column,
  );
  const columns: Partial<Record<ColumnRole, number>> = Object.fromEntries(
    [...others, [role, column] as const].filter(([name]) => name !== ""),
  );
  return { ...options, columns, unit: role === "power" ? unit : options.unit };
}

const keysOf = ({ isUpright }: TableReading) =>
  isUpright ? (["skipLines", "keepLines"] as const) : (["skipEntries", "keepEntries"] as const);

/** `keep` reads the rows whatever they look like; `restore` only takes back a `skip`. */
export function withRows(
  options: TableOptions,
  reading: TableReading,
  numbers: number[],
  action: "skip" | "keep" | "restore",
): TableOptions {
  const [[skip, keep], changed] = [keysOf(reading), new Set(numbers)];
  const revised = (list: readonly number[] = [], isAdded: boolean): number[] =>
    list.filter((number) => !changed.has(number)).concat(isAdded ? numbers : []);
  return {
    ...options,
    [skip]: revised(options[skip], action === "skip"),
    [keep]: revised(options[keep], action === "keep"),
  };
}

/** What the reader has said about a row, which a reading may not show yet. */
export function choiceFor(
  options: TableOptions,
  reading: TableReading,
  number: number,
): "skip" | "keep" | undefined {
  const [skip, keep] = keysOf(reading);
  return options[skip]?.includes(number) ? "skip" : options[keep]?.includes(number) ? "keep" : undefined;
}
