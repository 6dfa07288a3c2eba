import type { Axis } from "../../../wasm/engine.js";
import {
  argumentsOf,
  type Call,
  entriesOf,
  Expression,
  type Language,
  listed,
  numeral,
  printable,
} from "./language.js";

const CONTINUED = " ...";

function literal(value: unknown): string {
  if (typeof value === "number") return numeral(value);
  if (typeof value === "string") return `'${printable(value).replaceAll("'", "''")}'`;
  if (value instanceof Expression) return value.text;
  if (!value) return "[]";
  if (Array.isArray(value)) {
    // In `struct`, a cell needs a second pair of braces, or it makes an array of structs.
    const [open, close] = typeof value[0] === "number" ? ["[", "]"] : ["{{", "}}"];
    return listed(open, value.map(literal), close, CONTINUED);
  }
  return listed(
    "struct(",
    entriesOf(value).map(([key, item]) => `'${key}', ${literal(item)}`),
    ")",
    CONTINUED,
  );
}

/** The statement that sets `result`. */
function assigned(result: string, call: Call): string {
  const { positional, named } = argumentsOf(call, literal);
  const list = ["link", ...positional, ...named.map(([key, text]) => `'${key}', ${text}`)].join(", ");
  const { name } = call.quantity;
  const outputs = name === "fadeDuration" ? `[~, ${result}]` : result;
  return `${outputs} = nakagami.${name.startsWith("fade") ? "fades" : name}(${list});`;
}

const axis = (name: string, { label, min, max, log }: Axis): string =>
  `${name}label(${literal(label)});\nset(gca, ${log ? `'${name}scale', 'log', ` : ""}'${name}lim', ${literal([min, max])});`;

export const MATLAB: Language = {
  title: "MATLAB",
  comment: "%",
  log10: "log10",
  power: "^",
  grid(from, to, count, isLog) {
    if (!isLog) return `x = linspace(${from}, ${to}, ${count});`;
    const values = `${from} * (${to} / ${from}) .^ linspace(0, 1, ${count})`;
    // Rounding must not take the last one past a limit.
    return `x = ${from * (to / from) > to ? `min(${values}, ${to})` : values};`;
  },
  scenario: (keys) => `link = ${literal(keys)};`,
  withSignal: ({ desired, diversity }, hadAntennas) =>
    `link.desired = ${literal(desired)};${diversity || hadAntennas ? `\nlink.diversity = ${literal(diversity)};` : ""}`,
  ofEach: (formula) => formula,
  values: (call) => assigned("y", call),
  valuesOfEach(call) {
    const body = `link = ${literal(call.scenario)};\n${assigned("y(i)", call)}`;
    return `y = zeros(size(x));\nfor i = 1:numel(x)\n${body.replace(/\bx\b/g, "x(i)").replace(/^/gm, "    ")}\nend`;
  },
  complement: "y = 1 - y;",
  plot: (name, hasDots) => `plot(x, y, ${hasDots ? "'o-', " : ""}'DisplayName', ${literal(name)});`,
  program: (body, x, y) => `figure;
hold on;

${body}

${axis("x", x)}
${axis("y", y)}
grid on;
set(legend('show'), 'Interpreter', 'none');
`,
};
