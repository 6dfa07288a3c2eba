// parseInterferers through the package: its options, the reference tables and workbooks.

import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { strToU8, unzipSync, Zip, ZipDeflate, zipSync } from "fflate";
import { init, parseInterferers } from "../../dist/index.js";

test.beforeAll(() => init());

function refusal(...inputs) {
  try {
    return parseInterferers(...inputs);
  } catch ({ code, field, message }) {
    return { code, field, message };
  }
}

test("no reference table is misread, and a question names its option", () => {
  const cases = JSON.parse(readFileSync("tests/reference/tables.json", "utf8"));
  for (const { kind, text, options, rows, mayAsk } of cases) {
    const { interferers, message } = refusal(text, options);
    if (message && mayAsk) expect(message, kind).toMatch(/option (columns|unit)|skipLines: \[\d/);
    else {
      const found = interferers?.map(({ m, power, count = 1 }) => [m, Number(power.toPrecision(12)), count]);
      expect(found, `${kind}: ${message}`).toEqual(rows);
    }
  }
});

test("options settle questions, and every other line is listed", () => {
  const text = "Log\nAP;Pegel;Form\nNoise;95;1\na;70;1,5\n\nb;-;2\nServing;80;2";
  const options = { columns: { power: "pegel", m: 2 }, unit: "-dBm", skipLines: [3], keepLines: [7] };
  const { interferers, notes, skipped } = parseInterferers(text, options);
  expect(interferers).toEqual([
    { m: 1.5, power: 1e-7 },
    { m: 2, power: 1e-8 },
  ]);
  expect(notes).toContain('Ignored column 1 ("AP").');
  expect(skipped).toEqual([
    { line: 1, reason: "text beside the table" },
    { line: 3, reason: "left out by choice" },
    { line: 5, reason: "empty" },
    { line: 6, reason: "no power" },
  ]);
  expect(["power\n1", "power\n2"].map(parseInterferers)[1].interferers).toEqual([{ m: 1, power: 2 }]);
});

test("an option may be a getter", () => {
  class InDbm {
    get unit() {
      return "dBm";
    }
  }
  expect(parseInterferers("power\n20", new InDbm()).interferers).toEqual([{ m: 1, power: 100 }]);
});

test("a bad option is named", () => {
  for (const [options, field] of [
    ["dBm", "options"],
    [{ colums: {} }, "colums"],
    [{ columns: ["power"] }, "columns"],
    [{ columns: { pwr: 1 } }, "columns.pwr"],
    [{ columns: { power: 1.5 } }, "columns.power"],
    [{ columns: { power: true } }, "columns.power"],
    [{ columns: { power: 7 } }, "columns.power"],
    [{ columns: { power: "level" } }, "columns.power"],
    [{ unit: "dBµV" }, "unit"],
    [{ unit: 3 }, "unit"],
    [{ skipLines: [0] }, "skipLines"],
    [{ skipLines: 2 }, "skipLines"],
    [{ keepLines: [NaN] }, "keepLines"],
    [{ sheet: 0 }, "sheet"],
  ])
    expect(refusal("m,power\n1,2", options), JSON.stringify(options)).toMatchObject({
      code: "invalid-input",
      field,
    });
});

const workbook = (name) => readFileSync(`tests/fixtures/workbooks/${name}.xlsx`);

for (const writer of ["xlsxwriter", "libreoffice"])
  test(`a workbook from ${writer} is read as it is shown, from any sheet`, () => {
    const { interferers, notes, skipped } = parseInterferers(workbook(writer));
    expect(interferers).toEqual([
      { m: 1.125, power: 1e-7, activity: 0.4 },
      { m: 2, power: 1e-8 },
    ]);
    expect(notes[0]).toBe('Of the sheets "Old", "Survey", "Störer & Co", only "Survey" was read.');
    expect(skipped.map(({ line }) => line)).toEqual([1, 2]);
    expect(parseInterferers(workbook(writer), { sheet: 0 }).interferers).toEqual([{ m: 1, power: 9 }]);
    const other = { sheet: "Störer & Co", columns: { m: "Form", power: "Pegel" } };
    expect(parseInterferers(workbook(writer), other).interferers).toEqual([{ m: 3, power: 0.5 }]);
    expect(refusal(workbook(writer), { sheet: 2 }).message).toMatch(
      /option columns.*option sheet takes "Old"/,
    );
    expect(refusal(workbook(writer), { sheet: "None" }).field).toBe("sheet");
  });

test("a date is not read as its number of days, and hidden rows are noted", () => {
  expect(refusal(workbook("openpyxl-date")).message).toContain('row 3, column 1: "2025-05-01" is a date');
  const { interferers, notes } = parseInterferers(workbook("openpyxl-date"), { skipLines: [3] });
  expect([interferers, notes[0]]).toEqual([[{ m: 2, power: 0.5 }], "The sheet's hidden rows were read too."]);
});

const SHEET = "xl/worksheets/sheet1.xml";
const parts = () => unzipSync(workbook("openpyxl-date"));
const withRows = (rows) =>
  zipSync({ ...parts(), [SHEET]: strToU8(`<worksheet><sheetData>${rows}</sheetData></worksheet>`) });

test("cells may have prefixes, inline texts and no references", () => {
  const text = (words) => `<x:c t="inlineStr"><x:is><x:r><x:t>${words}</x:t></x:r></x:is></x:c>`;
  const rows = `<x:row>${text("m")}${text("power")}</x:row><x:row><x:c><x:v>2</x:v></x:c><x:c><x:f>1/8</x:f><x:v>1.25E-1</x:v></x:c></x:row>`;
  expect(parseInterferers(withRows(rows))).toEqual({
    interferers: [{ m: 2, power: 0.125 }],
    notes: [],
    skipped: [],
  });
});

test("an archive that unpacks past the limit is refused, whether or not it says so", () => {
  const spaces = new Uint8Array(65 * 2 ** 20).fill(32);
  const pieces = [];
  // Written as a stream, it states no sizes.
  const streamed = new Zip((_, piece) => pieces.push(piece));
  for (const [name, bytes] of Object.entries({ ...parts(), [SHEET]: spaces })) {
    const file = new ZipDeflate(name, { level: 1 });
    streamed.add(file);
    file.push(bytes, true);
  }
  streamed.end();
  for (const bytes of [zipSync({ ...parts(), [SHEET]: spaces }, { level: 1 }), Buffer.concat(pieces)])
    expect(refusal(bytes)).toMatchObject({
      code: "limit-exceeded",
      message: expect.stringMatching(/\d\d MB/),
    });
  const farApart = '<row r="1"><c><v>1</v></c></row><row r="900000000"><c><v>1</v></c></row>';
  expect(refusal(withRows(farApart)).code).toBe("limit-exceeded");
});

test("a damaged workbook is refused, wherever it is cut or changed", () => {
  const whole = workbook("xlsxwriter");
  const expected = parseInterferers(whole).interferers;
  const damaged = [
    zipSync({ "content.xml": strToU8("<a/>") }),
    withRows("<row><c><v>1</v></c"),
    withRows('<row><c t="s"><v>99</v></c></row>'),
  ];
  for (const bytes of damaged) expect(refusal(bytes).message).toContain("damaged workbook");
  for (let at = 4; at < whole.length; at += 3) {
    const changed = Uint8Array.from(whole, (byte, index) => (index === at ? byte ^ 0x10 : byte));
    for (const bytes of [whole.subarray(0, at), changed]) {
      const { code, interferers } = refusal(bytes);
      if (code) expect(code).toMatch(/invalid-input|limit-exceeded/);
      else expect(interferers, `byte ${at}`).toEqual(expected);
    }
  }
});
