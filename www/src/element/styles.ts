import type { CSSResult } from "lit";
import { BASE } from "../ui/views/shell.styles.js";
import { CELL_MAP } from "../ui/panels/cell-map.styles.js";
import { CONTROLS } from "../ui/widgets/controls.styles.js";
import { INTERFERERS } from "../ui/panels/interferers.styles.js";
import { LAYOUT } from "../ui/views/layout.styles.js";
import { RESULTS } from "../ui/widgets/results.styles.js";

export const STYLES: CSSResult[] = [BASE, CONTROLS, INTERFERERS, CELL_MAP, RESULTS, LAYOUT];
