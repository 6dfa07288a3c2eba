// What a page's author can choose.

export const VIEWS = {
  calculator: "Calculator",
  watch: "Watch",
  tables: "The paper’s tables",
  series: "The series",
  "real-m": "Why real m",
  "fenton-wilkinson": "Why not one lognormal",
  simulation: "Simulation",
  formulas: "Formulas",
} as const;

export const CONTROLS = {
  intro: "Opening question",
  sir: "SIR that is read out",
  m0: "Signal (m₀)",
  q: "Protection ratio q",
  interferers: "Interferers",
  reference: "SIR reference",
  axes: "Axes, pan and zoom",
  noise: "Noise, units, other fading",
  shadowing: "Shadowing",
  minimum: "Minimum power",
  antennas: "Antennas",
  need: "q from a rate or an error rate",
  measure: "Capacity and error rate",
  quantities: "Further questions, and coverage as 1 − outage",
  motion: "Speed and Doppler shift",
  target: "Target outage",
  cells: "Cell layout",
  network: "Random network",
  budget: "Link budget",
  coverage: "Coverage: map and outage over a cell",
  compare: "Pin curves to compare",
  examples: "Examples",
  views: "Views",
  watch: "Watch, among the views",
  history: "Undo and redo",
  reset: "Reset",
  display: "Theme, projector, hiding",
  share: "Share, export and embed",
  code: "Copy as code, under Share",
} as const;

export const THEMES = { auto: "As the page or system", light: "Light", dark: "Dark" } as const;

export type View = keyof typeof VIEWS;
export type Control = keyof typeof CONTROLS;
export type Theme = keyof typeof THEMES;

/** Whether it has a tab of its own. The others are lessons on the method. */
export const isTab = (view: View): boolean => view === "calculator" || view === "watch";

export interface Display {
  view: View;
  theme: Theme;
  /** The names of the controls to show, with spaces or commas between. All, if absent. */
  controls: string | null;
  projector: boolean;
  /** The name of the start whose sentence opens the page, if that is true of the scenario. */
  sentence: string | null;
}

export const DEFAULT_DISPLAY: Display = {
  view: "calculator",
  theme: "auto",
  controls: null,
  projector: false,
  sentence: null,
};

export function controlNames(controls: string | null): string[] {
  return controls?.split(/[\s,]+/).filter((name) => name !== "" && name !== "none") ?? Object.keys(CONTROLS);
}

/** The choices that differ from the defaults, as attributes or fields of a link. */
export function displayOptions({
  view,
  theme,
  controls,
  projector,
  sentence,
}: Display): Record<string, string> {
  return {
    ...(view !== DEFAULT_DISPLAY.view && { view }),
    ...(theme !== DEFAULT_DISPLAY.theme && { theme }),
    ...(controls !== null && { controls }),
    ...(projector && { projector: "" }),
    ...(sentence && { sentence }),
  };
}

/** A sentence on the first choice that is not one of those listed. `starts` are the names of the examples. */
export function displayMistake(
  { view, theme, controls, sentence }: Display,
  starts: string[],
): string | undefined {
  const choices: [string, string[], string[]][] = [
    ["view", [view], Object.keys(VIEWS)],
    ["theme", [theme], Object.keys(THEMES)],
    ["controls", controlNames(controls), Object.keys(CONTROLS)],
    ["sentence", sentence ? [sentence] : [], starts],
  ];
  for (const [field, names, known] of choices) {
    const unknown = names.find((name) => !known.includes(name));
    if (unknown !== undefined) return `${field}: "${unknown}" is not one of ${known.join(", ")}.`;
  }
  return undefined;
}
