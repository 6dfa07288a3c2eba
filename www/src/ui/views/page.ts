// What a view is given. Views hand each panel its own part of it; a panel never sees the whole.

import type { TemplateResult } from "lit";
import type { CalculatorState, Chart, Overlay, Trace } from "../../../wasm/engine.js";
import type { OneOffJobs } from "../../compute/one-off-jobs.js";
import type { Follower } from "../../compute/follower.js";
import type { Job } from "../../compute/job.js";
import type { Jobs } from "../../compute/jobs.js";
import type { Player } from "../../compute/player.js";
import type { Sharing } from "../../share/sharing.js";
import { type Control, type Display, isTab } from "../../state/display.js";
import type { Editor } from "../../state/editor.js";
import { describes, type Example, EXAMPLES } from "../../state/examples.js";
import { entryOf, type Local, localKey, type Locals } from "../../state/locals.js";
import type { Store } from "../../state/store.js";
import type { Canvases } from "../widgets/canvases.js";
import type { Fold } from "../widgets/foldable.js";

export type Size = "phone" | "frame" | "wide";

/** An exercise has blanks in place of the answers. */
export type HandoutKind = "answers" | "exercise";

export interface Printing {
  /** The one that is being made or printed. */
  readonly handout: HandoutKind | undefined;
  /** Prints it once all its results are there. */
  print(kind: HandoutKind): void;
}

export interface Page {
  readonly state: CalculatorState;
  /** What the page around it, or its address, opened it on. */
  readonly embedded: CalculatorState;
  readonly editor: Editor;
  readonly history: Pick<Store, "undo" | "redo" | "canUndo" | "canRedo" | "stale" | "mistakes" | "gesture">;
  readonly locals: Locals;
  readonly jobs: Jobs;
  readonly oneOffJobs: OneOffJobs;
  readonly follower: Follower;
  readonly player: Player;
  readonly sharing: Sharing;
  readonly canvases: Canvases;
  readonly display: Display;
  /** Whether the calculator is the whole page. */
  readonly isWholePage: boolean;
  /** Whether it is the preview in an Embed sheet. */
  readonly isPreview: boolean;
  readonly dark: boolean;
  readonly size: Size;
  /** Whether a pointer is dragging a value just now. */
  readonly isDragging: boolean;
  readonly isPrinting: boolean;
  readonly printing: Printing;
  /** Set for the first frame, which leaves the column of controls empty so that the curves come sooner. */
  readonly isFirstFrame: boolean;
  offers(control: Control): boolean;
  setDisplay(changes: Partial<Display>): void;
  /** Replaces the state, as an edit that can be undone. */
  open(state: CalculatorState): void;
  /** Returns to the state and the view that were embedded, as an edit that can be undone. */
  reset(): void;
}

export interface Shown {
  content: TemplateResult;
  /** What an export of the outage plot has over its curves. */
  overlay?: Overlay;
  extraTraces?: Trace[];
  /** Other plots that can be exported, by the name of their file. */
  charts?: Record<string, Chart>;
  /** Whether it has a column of controls that can be folded away. */
  hasControls?: boolean;
}

export const WARNING = localKey<string | undefined>(undefined);
export const CURSORS = localKey<Record<string, number | undefined>>({});
export const OPEN_MENU = localKey<string | undefined>(undefined);
const HOVERS = localKey<Record<string, number | undefined>>({});
/** Whether the reader has folded the controls away or out. */
export const CONTROLS_SHOWN = localKey<boolean | undefined>(undefined, { lasting: true });
const FOLDS = localKey<Record<string, boolean | undefined>>({});
/** The start last chosen, or null once its sentence is dismissed or another document is opened. */
export const EXAMPLE = localKey<Example | null | undefined>(undefined);

/** The start whose sentence is on show while it is true: the one last chosen, or else the one that was embedded. */
export function exampleOnShow({ locals, display, embedded }: Page): Example | undefined {
  const chosen = locals.of(EXAMPLE).value;
  if (chosen !== undefined) return chosen ?? undefined;
  const named = EXAMPLES.find(({ name }) => name === display.sentence);
  return named && display.view === "calculator" && describes(named, embedded) ? named : undefined;
}

export const foldOf = (page: Page, name: string): Fold => entryOf(page.locals.of(FOLDS), name);
export const cursorOf = (page: Page, plot: string): Local<number | undefined> =>
  entryOf(page.locals.of(CURSORS), plot);

export const hoverOf = (page: Page, plot: string): Local<number | undefined> =>
  entryOf(page.locals.of(HOVERS), plot);

/** Explanations come with the opening question. */
export const helpOf = (page: Page, name: string): Fold | undefined =>
  page.offers("intro") ? foldOf(page, `${name} help`) : undefined;

/** On a phone the controls are under the plot, and in nobody's way. */
export const canFoldControls = (page: Page): boolean => page.offers("display") && page.size !== "phone";

/** In a frame, the whole set of controls starts folded away, and a chosen few or a lesson's do not. */
export function showsControls(page: Page): boolean {
  if (!canFoldControls(page)) return true;
  const { controls, view } = page.display;
  return page.locals.of(CONTROLS_SHOWN).value ?? (page.size === "wide" || controls !== null || !isTab(view));
}

/** Whether what a job shows is not for what the fields hold. */
export const isStale = (page: Page, job: Job<unknown>): boolean =>
  page.history.stale || job.status !== "done";
