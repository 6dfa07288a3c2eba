// What a view is given. Views hand each panel its own part of it; a panel never sees the whole.

import type { TemplateResult } from "lit";
import type { CalculatorState, Overlay, Trace } from "../../../wasm/engine.js";
import type { Errands } from "../../compute/errands.js";
import type { Job } from "../../compute/job.js";
import type { Jobs } from "../../compute/jobs.js";
import type { Sharing } from "../../share/sharing.js";
import type { Control, Display } from "../../state/display.js";
import type { Editor } from "../../state/editor.js";
import { entryOf, type Local, localKey, type Locals } from "../../state/locals.js";
import type { Store } from "../../state/store.js";
import type { Canvases } from "../widgets/canvases.js";
import type { Fold } from "../widgets/foldable.js";

export interface Page {
  readonly state: CalculatorState;
  readonly editor: Editor;
  readonly history: Pick<Store, "undo" | "redo" | "canUndo" | "canRedo" | "stale" | "mistakes">;
  readonly locals: Locals;
  readonly jobs: Jobs;
  readonly errands: Errands;
  readonly sharing: Sharing;
  readonly canvases: Canvases;
  readonly display: Display;
  /** Whether the calculator is the whole page. */
  readonly isWholePage: boolean;
  readonly dark: boolean;
  offers(control: Control): boolean;
  setDisplay(changes: Partial<Display>): void;
  /** Replaces the state, as an edit that can be undone. */
  open(state: CalculatorState): void;
}

export interface Shown {
  content: TemplateResult;
  /** What an export of the outage plot has over its curves. */
  overlay?: Overlay;
  extraTraces?: Trace[];
}

export const WARNING = localKey<string | undefined>(undefined);
export const CURSORS = localKey<Record<string, number | undefined>>({});
const FOLDS = localKey<Record<string, boolean | undefined>>({});

export const foldOf = (page: Page, name: string): Fold => entryOf(page.locals.of(FOLDS), name);
export const cursorOf = (page: Page, plot: string): Local<number | undefined> =>
  entryOf(page.locals.of(CURSORS), plot);

/** Whether what a job shows is not for what the fields hold. */
export const isStale = (page: Page, job: Job<unknown>): boolean =>
  page.history.stale || job.status !== "done";
