// Small workbooks, written part by part so that a test can spoil any of them.

import { strToU8, zipSync } from "fflate";

const TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const escaped = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** `targets` has the target of each type. */
export const relationships = (targets) =>
  `<Relationships>${Object.entries(targets)
    .map(([type, target]) => `<Relationship Id="${type}" Type="${TYPES}/${type}" Target="${target}"/>`)
    .join("")}</Relationships>`;

export const SHEET = "xl/worksheets/sheet1.xml";

/**
 * A cell is a text, a number, `{ value, format }`, or `{ type, xml }` for its very content.
 * `afterData` and `afterSheets` are XML for the sheet and the workbook.
 */
export function partsOf(rows, { afterData = "", afterSheets = "" } = {}) {
  const [strings, formats] = [[], ["General"]];
  const cellOf = (cell, reference) => {
    if ((cell ?? "") === "") return "";
    const { value = cell, format, type = "n", xml } = cell;
    const start = `<c r="${reference}" s="${format === undefined ? 0 : formats.push(format) - 1}"`;
    if (typeof value === "string") return `${start} t="s"><v>${strings.push(value) - 1}</v></c>`;
    return `${start} t="${type}">${xml ?? `<v>${value}</v>`}</c>`;
  };
  const data = rows.map((row, at) => {
    const cells = row.map((cell, column) => cellOf(cell, `${String.fromCharCode(65 + column)}${at + 1}`));
    return `<row r="${at + 1}">${cells.join("")}</row>`;
  });
  const codes = formats.map((code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${escaped(code)}"/>`);
  const styles = formats.map((_, at) => `<xf numFmtId="${164 + at}"/>`);
  return {
    "_rels/.rels": relationships({ officeDocument: "xl/workbook.xml" }),
    "xl/workbook.xml": `<workbook><sheets><sheet name="A" r:id="worksheet"/></sheets>${afterSheets}</workbook>`,
    "xl/_rels/workbook.xml.rels": relationships({
      worksheet: "worksheets/sheet1.xml",
      sharedStrings: "sharedStrings.xml",
      styles: "styles.xml",
    }),
    [SHEET]: `<worksheet><sheetData>${data.join("")}</sheetData>${afterData}</worksheet>`,
    "xl/sharedStrings.xml": `<sst>${strings.map((text) => `<si><t>${escaped(text)}</t></si>`).join("")}</sst>`,
    "xl/styles.xml": `<styleSheet><numFmts>${codes.join("")}</numFmts><cellXfs>${styles.join("")}</cellXfs></styleSheet>`,
  };
}

/** A part is text, bytes, or undefined to leave it out. */
export const zipped = (parts, level = 1) =>
  zipSync(
    Object.fromEntries(
      Object.entries(parts)
        .filter(([, part]) => part !== undefined)
        .map(([name, part]) => [name, typeof part === "string" ? strToU8(part) : part]),
    ),
    { level },
  );

export const workbookOf = (rows, extras) => zipped(partsOf(rows, extras));
