// Bundles the calculator for notebooks into the Python package, beside the notices of all that a wheel holds.

import { writeFileSync } from "node:fs";
import { bundled } from "./bundled.js";
import { asComment, crateNotices, noticesText, wasmNotices } from "./notices.js";

const PACKAGE = "python/nakagami_outage";

const worker = await bundled("www/src/compute/worker-entry.ts");
const widget = await bundled("www/src/widget.ts", "es");
const inScript = [...widget.packages, ...worker.packages, ...wasmNotices()];
writeFileSync(`${PACKAGE}/widget.js`, `${widget.code}\n${asComment(noticesText(inScript))}\n`);
writeFileSync(
  `${PACKAGE}/NOTICES.txt`,
  noticesText([...inScript, ...crateNotices("nakagami-outage-python")]),
);
