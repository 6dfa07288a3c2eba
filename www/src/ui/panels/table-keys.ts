// A spreadsheet's keys for a table of inputs, each in an element that has `data-row`.

import type { Field } from "../widgets/fields.js";

export interface Cell {
  row: number;
  column: number;
}

export function cellOf(input: Element): Cell | undefined {
  const row = input.closest<HTMLElement>("[data-row]");
  const column = [...(row?.querySelectorAll("input") ?? [])].indexOf(input as HTMLInputElement);
  return row && column >= 0 ? { row: Number(row.dataset.row), column } : undefined;
}

/** Where a key leads from the cell that has the focus. Left and right first move within the text. */
export function cellAfterKey(event: KeyboardEvent): Cell | undefined {
  const input = event.target as HTMLInputElement;
  const from = cellOf(input);
  if (!from || event.altKey || event.ctrlKey || event.metaKey || (event.shiftKey && event.key !== "Enter"))
    return undefined;
  const moves: Record<string, [number, number] | false> = {
    Enter: [event.shiftKey ? -1 : 1, 0],
    ArrowDown: [1, 0],
    ArrowUp: [-1, 0],
    ArrowLeft: input.selectionStart === 0 && [0, -1],
    ArrowRight: input.selectionEnd === input.value.length && [0, 1],
  };
  const move = moves[event.key];
  return move ? { row: from.row + move[0], column: from.column + move[1] } : undefined;
}

export function focusCell(table: ParentNode, { row, column }: Cell): void {
  const inputs = table.querySelectorAll<HTMLInputElement>(`[data-row="${row}"] input`);
  const input = inputs[Math.max(0, Math.min(column, inputs.length - 1))];
  input?.focus();
  // At the table's edge the focus stays where it was.
  input?.select();
}

/**
 * Pasted cells as the values of `columns`, by their keys. Nothing if the text is not just a block of
 * numbers that fits there, as with a heading.
 */
export function pastedBlock(
  text: string,
  columns: Field[],
): Record<string, number | undefined>[] | undefined {
  try {
    return text
      .trimEnd()
      .split(/\r?\n/)
      .map((line) =>
        Object.fromEntries(
          line.split("\t").map((cell, i) => {
            const { slice, notation } = columns[i] ?? {};
            if (!slice || !notation) throw new RangeError("too wide");
            return [slice.path.replace(/.*\./, ""), notation.read(cell)];
          }),
        ),
      );
  } catch {
    return undefined;
  }
}
