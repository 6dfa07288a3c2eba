// Workbooks: their archives, number formats and formulas, and that they read as CSV files do.

import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import fc from "fast-check";
import { init, parseInterferers } from "../../dist/index.js";
import { partsOf, relationships, SHEET, workbookOf, zipped } from "../support/workbook.js";

test.beforeAll(() => init());

function outcome(...inputs) {
  try {
    return parseInterferers(...inputs);
  } catch ({ code, field, message }) {
    return { code, field, message };
  }
}

const rounded = (value) => Number(value.toPrecision(12));
const powersIn = (...inputs) => parseInterferers(...inputs).interferers.map(({ power }) => rounded(power));

test("no reference workbook is misread, and one with no reading is refused for its cause", () => {
  const causes = {
    "names and no numbers": "no rows of numbers",
    "a prefixed unit in the format": "number format",
    "formulas with no saved value": "no saved value",
    "an error value in the first column": "error value",
    "a level that stands for no reading": "no reading",
    "an error value in another language": "error value",
  };
  const cases = JSON.parse(readFileSync("tests/reference/workbooks.json", "utf8"));
  expect(cases).toHaveLength(19);
  for (const { kind, file, text, options, rows, mayAsk } of cases) {
    const { interferers, message } = outcome(text ?? readFileSync(`tests/reference/${file}`), options);
    if (mayAsk && kind in causes) expect(message, kind).toContain(causes[kind]);
    else {
      const found = interferers?.map(({ m, power, count = 1 }) => [m, rounded(power), count]);
      expect(found, `${kind}: ${message}`).toEqual(rows.map((row) => row.map(rounded)));
    }
  }
});

const formatted = (value, format) => workbookOf([["power"], [{ value, format }]]);

test("a number is read with the unit, sign and scale that its format shows", () => {
  for (const [value, format, milliwatts] of [
    [-70, '0.0" dBm"', 1e-7],
    [-70, "0.0\\ \\d\\B\\m", 1e-7],
    [-70, "0.0 dBm", 1e-7],
    [-70, 'General" dBm"', 1e-7],
    [-70, '"dBm "0', 1e-7],
    [-70, "0 [$dBm-409]", 1e-7],
    [-70, '0" (dBm)"', 1e-7],
    [30, '_(* 0" dBm"_)', 1000],
    [30, '+0" dBm  ";-0" dBm"', 1000],
    [70, '"-"0" dBm"', 1e-7],
    [70, '\\−0" dBm"', 1e-7],
    [70, '0" -dBm"', 1e-7],
    [-70, '0" mW";\\-0" dBm"', 1e-7],
    [-70, '0" dBm"_);\\(0" dBm"\\)', 1e-7],
    [-70, '0" dBm";[Red]0" dBm"', 1e-7],
    [-90, '[Red][<-80]0" dBm";[Green]0" dBm"', 1e-9],
    [2500, '[>=1000]0.0," W";0" mW"', 2500],
    [250, '[>=1000]0.0," W";0" mW"', 250],
    [2, '0" µW"', 0.002],
    [2, '0.0E+00" W"', 2000],
    [1.234, '_-* #,##0.00_-;\\-* #,##0.00_-;_-* "-"??_-;_-@_-', 1.234],
    [1234.5, "#,##0", 1234.5],
    [0.5, "# ?/?", 0.5],
    [0.5, "@", 0.5],
    ["30", '@" dBm"', 1000],
  ])
    expect(powersIn(formatted(value, format)), format).toEqual([milliwatts]);
  const shares = [
    { value: 0.07, format: "0.0%" },
    { value: 7, format: '0"%"' },
  ];
  const { interferers } = parseInterferers(
    workbookOf([["power", "activity"], ...shares.map((share) => [1, share])]),
  );
  expect(interferers.map(({ activity }) => activity)).toEqual([0.07, 0.07]);
});

test("a format that shows something else is a question", () => {
  for (const [value, format, cause] of [
    [2, '0" kW"', "number format"],
    [30, '0" dBµV"', "number format"],
    [2, '0" W/m²"', "number format"],
    [2, '0" x10^-3"', "number format"],
    [2, '"AP-"0', "number format"],
    [0, '0;-0;"none"', "number format"],
    [-70, '0" dBm";0" dBm"', "number format"],
    [-70, '"-"0" dBm"', "number format"],
    [45778, "d-mmm", '"2025-05-01" is a date'],
    [0.5, "[h]:mm:ss.00", '"12:00:00" is a date'],
    [1e300, "yyyy", "is a date"],
  ])
    expect(outcome(formatted(value, format)).message, format).toContain(cause);
});

test("a formula with no saved value is a question, and one that gives no text is an empty cell", () => {
  const uncalculated = { afterSheets: '<calcPr fullCalcOnLoad="1"/>' };
  const withLast = (cell, extras) => outcome(workbookOf([["power (dB)"], [10], [cell]], extras));
  const zero = { xml: "<f>A2-10</f><v>0</v>" };
  for (const found of [
    withLast({ xml: "<f>A2</f>" }),
    withLast({ xml: '<f t="shared" si="0"/><v/>' }),
    withLast({ type: "str", xml: "<f>A2</f>" }),
    withLast(zero, uncalculated),
  ])
    expect(found.message).toMatch(/row 3, column 1: .* no saved value.*skipLines: \[3]/);
  expect(withLast(zero).interferers.map(({ power }) => power)).toEqual([10, 1]);
  expect(withLast({ type: "str", xml: '<f>""</f><v></v>' }).interferers).toHaveLength(1);
  expect(withLast({ type: "e", xml: "<f>1/0</f><v>#DIV/0!</v>" }).message).toContain("error value");
  const array = [["power (dB)"], [{ xml: '<f t="array" ref="A2:A3">B2:B3</f><v>0</v>' }], [0]];
  expect(outcome(workbookOf(array, uncalculated)).message).toContain("skipLines: [2, 3]");
});

test("parts are found through the relationships, and entries through the directory", () => {
  const parts = partsOf([["power"], [{ value: 3, format: '0" W"' }]]);
  const renamed = (rename) =>
    Object.fromEntries(Object.entries(parts).map(([name, part]) => [rename(name), part]));
  const decoy = partsOf([["power"], [9]]);
  const elsewhere = {
    ...decoy,
    "_rels/.rels": relationships({ officeDocument: "/a/./book.xml" }),
    "a/book.xml": parts["xl/workbook.xml"],
    "a/_rels/book.xml.rels": relationships({
      worksheet: "../b/Blatt%20%C3%A4.xml",
      sharedStrings: "c\\texts.xml",
      styles: "/looks.xml",
    }),
    "b/blatt ä.xml": parts[SHEET],
    "a/c/texts.xml": Buffer.from(`\uFEFF${parts["xl/sharedStrings.xml"]}`, "utf16le"),
    "looks.xml": parts["xl/styles.xml"],
  };
  for (const [kind, bytes] of Object.entries({
    backslashes: zipped(renamed((name) => name.replaceAll("/", "\\"))),
    "rooted names in capitals": zipped(renamed((name) => `/${name.toUpperCase()}`)),
    "parts elsewhere": zipped(elsewhere),
    "an embedded workbook": zipped({ "xl/embeddings/old.xlsx": zipped(decoy, 0), ...parts }, 0),
    "no relationships of the archive": zipped({ ...parts, "_rels/.rels": undefined }),
  }))
    expect(powersIn(bytes), kind).toEqual([3000]);
  const twice = zipped({ ...parts, [SHEET.toUpperCase()]: decoy[SHEET] });
  expect(outcome(twice).message).toContain("damaged workbook");
});

test("an archive that understates a size, or repeats one long text, is refused", () => {
  const lying = Buffer.from(zipped({ ...partsOf([]), [SHEET]: new Uint8Array(65 * 2 ** 20).fill(32) }));
  // In the directory, an entry's size stands 22 bytes before its name.
  lying.writeUInt32LE(1000, lying.lastIndexOf(SHEET) - 22);
  expect(outcome(lying).message).toContain("damaged workbook");
  const rows = [["x".repeat(2 ** 20)], ...Array(2000).fill([{ type: "s", xml: "<v>0</v>" }])];
  expect(outcome(workbookOf(rows)).code).toBe("limit-exceeded");
});

test("a table reads the same from a workbook as from a CSV file", () => {
  const oneOf = (...values) => fc.constantFrom(...values);
  const steps = (min, max, step) => fc.integer({ min, max }).map((count) => count / step);
  const column = (headings, cell) =>
    fc.record({ heading: oneOf(...headings), cells: fc.array(cell, { minLength: 8 }) });
  const names = oneOf(
    "A",
    "Site 4",
    "Site 1 # north",
    "#guest",
    "50% duty",
    'the "old" mast',
    "a; b",
    "Köln, Süd",
    "a | b",
  );
  const power = fc.oneof(
    column(["power", "Mean power", "P (mW)", "Pegel A"], steps(1, 9999, 1000)),
    column(["RSSI", "RSSI A", "Rx level (dBm)", "Power in dBm"], steps(-990, -300, 10)),
  );
  const others = [
    column(["m", "Nakagami m"], steps(4, 40, 8)),
    column(["count", "Number of interferers"], steps(1, 9, 1)),
    column(["name", "Site name", "AP #"], names),
    column(["Distance (m)", "Channel no."], steps(1, 200, 1)),
    column(["Seen at"], oneOf("2025-05-01 10:00", "1 May")),
    column(["Notes", ""], oneOf("", "", "by the door", "moved 2 m", "#REF!")),
    column([""], oneOf("")),
  ];
  const tables = fc.record({
    columns: fc
      .tuple(power, ...others.map((other) => fc.option(other, { freq: 2 })))
      .map((columns) => columns.filter(Boolean).map((column, at) => ({ ...column, isPower: at === 0 })))
      .chain((columns) => fc.shuffledSubarray(columns, { minLength: columns.length })),
    length: fc.integer({ min: 1, max: 8 }),
    above: oneOf([], [], [["Roof survey"]], [["Drive test 3 May"], []]),
    below: oneOf([], [], [[], ["Measured by the night shift"]]),
    isChosen: fc.boolean(),
  });
  const field = (cell = "") => (/[",]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  let read = 0;
  const property = fc.property(tables, ({ columns, length, above, below, isChosen }) => {
    const body = Array.from({ length }, (_, at) => columns.map(({ cells }) => cells[at]));
    const rows = [...above, columns.map(({ heading }) => heading), ...body, ...below];
    const csv = rows.map((row) => columns.map((_, at) => field(row[at])).join(",")).join("\r\n");
    // Text cannot tell a lone unknown heading from a title, nor a table of #names from comments.
    fc.pre(!(columns.length === 1 && columns[0].heading === "Pegel A"));
    fc.pre(!body.every(([first]) => first === "#guest"));
    const position = columns.findIndex(({ isPower }) => isPower);
    const { cells } = columns[position];
    const options = isChosen ? { columns: { power: position }, unit: cells[0] < 0 ? "dBm" : "mW" } : {};
    const [fromBook, fromText] = [workbookOf(rows), csv].map((file) => outcome(file, options));
    expect([fromBook.interferers, fromBook.skipped, fromBook.field], csv).toEqual([
      fromText.interferers,
      fromText.skipped,
      fromText.field,
    ]);
    if (!fromBook.interferers) return;
    read++;
    const expected = cells.slice(0, length).map((cell) => (cell < 0 ? 10 ** (cell / 10) : cell));
    expect(fromBook.interferers, csv).toHaveLength(length);
    fromBook.interferers.forEach(({ power }, at) => expect(power / expected[at], csv).toBeCloseTo(1, 12));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
  expect(read).toBeGreaterThan(240);
});
