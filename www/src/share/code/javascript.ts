import type { Axis } from "../../../wasm/engine.js";
import { type Call, entriesOf, Expression, type Language, listed, numeral, quoted } from "./language.js";

function literal(value: unknown): string {
  if (typeof value === "number") return numeral(value);
  if (typeof value === "string") return quoted(value);
  if (value instanceof Expression) return value.text;
  if (Array.isArray(value)) return listed("[", value.map(literal), "]");
  if (!value || value === true) return String(value);
  return listed(
    "{ ",
    entriesOf(value).map(([key, item]) => `${key}: ${literal(item)}`),
    " }",
  );
}

/** `sirDb` is an array unless something else is swept. */
const called = ({ quantity, sirDb, swept, tolerance }: Call): string =>
  `quantitySweep(${literal(quantity)}, link, ${swept ? `${sirDb}, "${swept}", x` : `0, "sir", ${sirDb}`}${tolerance ? `, ${literal({ tolerance })}` : ""})`;

const axis = ({ label, min, max, log }: Axis): string => literal({ label, min, max, log: log || undefined });

export const JAVASCRIPT: Language = {
  title: "JavaScript",
  comment: "//",
  log10: "Math.log10",
  power: "**",
  grid(from, to, count, isLog) {
    const [steps, reach] = [Math.max(count - 1, 1), Number(numeral(isLog ? to / from : to - from))];
    const value = isLog ? `${from} * ${reach} ** (i / ${steps})` : `${from} + (${reach} * i) / ${steps}`;
    // Rounding must not take the last one past a limit.
    const last = isLog ? from * reach : from + (reach * steps) / steps;
    return `x = Array.from({ length: ${count} }, (_, i) => ${last > to ? `Math.min(${value}, ${to})` : value});`;
  },
  scenario: (keys) => `link = ${literal({ desired: keys.desired, interferers: [], ...keys })};`,
  withSignal: ({ desired, diversity }, hadAntennas) =>
    `link = { ...link, desired: ${literal(desired)}${diversity || hadAntennas ? `, diversity: ${literal(diversity)}` : ""} };`,
  ofEach: (formula) => (formula === "x" ? formula : `x.map((x) => ${formula})`),
  values: (call) => `y = ${called(call)};`,
  valuesOfEach(call) {
    const body = `${this.scenario(call.scenario)}\nreturn ${called({ ...call, sirDb: `[${call.sirDb}]` })}[0];`;
    return `y = x.map((x) => {\n${body.replace(/^/gm, "    ")}\n});`;
  },
  complement: "y = y.map((value) => 1 - value);",
  plot: (name) => `curves.push({ name: ${quoted(name)}, xs: x, ys: y });`,
  program: (body, x, y) => `import { writeFileSync } from "node:fs";
import { init, plotSvg, quantitySweep } from "nakagami-outage";

await init();
const curves = [];
let x, y, link;

${body}

const xAxis = ${axis(x)};
const yAxis = ${axis(y)};
writeFileSync("outage.svg", plotSvg(curves, xAxis, yAxis));
`,
};
