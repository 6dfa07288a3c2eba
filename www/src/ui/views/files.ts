// Files that the reader chooses or drops.

import { messageOf } from "../../api/error.js";
import { checkFileSize } from "../../api/table-file.js";
import { IMPORTING } from "../../state/importing.js";
import { type Page, WARNING } from "./page.js";

export async function openSavedFile(page: Page, file: File): Promise<void> {
  try {
    const state = await page.sharing.openFile(file);
    if (state) page.open(state);
  } catch (error) {
    page.locals.of(WARNING).set(`Could not open ${file.name}: ${messageOf(error)}.`);
  }
}

/** Takes a saved state or a table of interferers. */
export async function receiveFile(page: Page, file: File): Promise<void> {
  if (/\.json$/i.test(file.name)) return openSavedFile(page, file);
  try {
    checkFileSize(file.size);
    if (page.state.setup.layout) throw new Error("remove the cell layout first");
    if (page.state.setup.network) throw new Error("remove the random network first");
    if (page.display.view !== "calculator") page.setDisplay({ view: "calculator" });
    page.locals.of(IMPORTING).set({ source: await file.arrayBuffer(), origin: file.name, options: {} });
  } catch (error) {
    page.locals.of(WARNING).set(`Could not read ${file.name}: ${messageOf(error)}.`);
  }
}
