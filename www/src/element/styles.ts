import type { CSSResult } from "lit";
import { ANSWER } from "../ui/panels/answer.styles.js";
import { CELL_MAP } from "../ui/panels/cell-map.styles.js";
import { EMBED } from "../ui/panels/embed.styles.js";
import { GROUPS } from "../ui/panels/groups.styles.js";
import { IMPORT } from "../ui/panels/import.styles.js";
import { INTERFERER_TABLE } from "../ui/panels/interferer-table.styles.js";
import { NETWORK_MAP } from "../ui/panels/network-map.styles.js";
import { SHARE } from "../ui/panels/share.styles.js";
import { SHELL } from "../ui/views/shell.styles.js";
import { HANDOUT } from "../ui/views/handout.styles.js";
import { PAPER_TABLES } from "../ui/views/tables.styles.js";
import { WATCH } from "../ui/views/watch.styles.js";
import { WORKBENCH } from "../ui/views/workbench.styles.js";
import { CONTROLS } from "../ui/widgets/controls.styles.js";
import { PLOT } from "../ui/widgets/plot.styles.js";

/** From the smallest parts to the whole, so that a later sheet can adjust an earlier one. */
export const STYLES: CSSResult[] = [
  CONTROLS,
  PLOT,
  ANSWER,
  GROUPS,
  INTERFERER_TABLE,
  IMPORT,
  CELL_MAP,
  NETWORK_MAP,
  SHARE,
  SHELL,
  WORKBENCH,
  WATCH,
  EMBED,
  PAPER_TABLES,
  HANDOUT,
];
