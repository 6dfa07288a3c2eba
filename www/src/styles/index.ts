import type { CSSResult } from "lit";
import { BASE } from "./base.js";
import { CELL_MAP } from "./cell-map.js";
import { CONTROLS } from "./controls.js";
import { INTERFERERS } from "./interferers.js";
import { LAYOUT } from "./layout.js";
import { RESULTS } from "./results.js";

export const STYLES: CSSResult[] = [BASE, CONTROLS, INTERFERERS, CELL_MAP, RESULTS, LAYOUT];
