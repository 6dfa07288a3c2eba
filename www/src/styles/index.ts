import type { CSSResult } from "lit";
import { BASE } from "./base.js";
import { CONTROLS } from "./controls.js";
import { LAYOUT } from "./layout.js";
import { RESULTS } from "./results.js";

export const STYLES: CSSResult[] = [BASE, CONTROLS, RESULTS, LAYOUT];
