// The import panel, and the work behind it.

import { nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import type { TablePreview } from "../../api/table.js";
import { request } from "../../compute/job.js";
import { IMPORTING } from "../../state/importing.js";
import { importPanel } from "../panels/import.js";
import type { Content } from "../widgets/content.js";
import { receiveFile } from "./files.js";
import type { Page } from "./page.js";

export function importSheet(page: Page): Content {
  const importing = page.locals.of(IMPORTING);
  const { value } = importing;
  if (!value || !page.offers("interferers") || page.state.setup.layout || page.state.setup.network)
    return nothing;
  const { source, options } = value;
  const job = source
    ? page.jobs.use<TablePreview>("import", [source, options], request("readTable", source, options))
    : undefined;
  const { replaceRows, appendRows } = page.editor;
  const props = {
    importing,
    job,
    replaceRows,
    appendRows,
    receiveFile: (file: File) => void receiveFile(page, file),
  };
  // A wide grid has thousands of cells, which a drag elsewhere must not render again.
  return guard([value, job, job?.status, job?.progress], () => importPanel(props, value));
}
