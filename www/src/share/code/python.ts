import type { Axis } from "../../../wasm/engine.js";
import {
  argumentsOf,
  type Call,
  entriesOf,
  Expression,
  type Keys,
  type Language,
  listed,
  numeral,
  quoted,
} from "./language.js";

const FADINGS: Record<string, string> = {
  nakagami: "Nakagami",
  none: "NoFading",
  rice: "Rice",
  hoyt: "Hoyt",
  "kappa-mu": "KappaMu",
  "kappa-mu-shadowed": "KappaMuShadowed",
};
const OF_FADING = ["m", "k", "ratio", "kappa", "mu", "shadowingDb"];
const CLASSES: Record<string, string> = {
  interferers: "Interferer",
  fields: "Field",
  randomCells: "RandomCells",
  diversity: "Diversity",
};

const snakeCase = (name: string): string => name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);

const keywords = (entries: [string, unknown][]): string[] =>
  entries.map(([key, value]) => `${snakeCase(key)}=${literal(value, CLASSES[key])}`);

/** An object is an instance of the class `kind`, or with none a fading. */
function literal(value: unknown, kind?: string): string {
  if (typeof value === "number") return numeral(value);
  if (typeof value === "string") return quoted(value);
  if (value instanceof Expression) return value.text;
  if (Array.isArray(value))
    return listed(
      "[",
      value.map((item) => literal(item, kind)),
      "]",
    );
  if (!value) return "None";
  const { fading = "nakagami", ...keys } = value as Keys;
  const entries = entriesOf(keys);
  const link = `${FADINGS[fading as string] ?? ""}(${keywords(entries.filter(([key]) => OF_FADING.includes(key))).join(", ")})`;
  const rest = keywords(entries.filter(([key]) => !OF_FADING.includes(key)));
  return kind ? listed(`${kind}(`, kind === "Diversity" ? rest : [link, ...rest], ")") : link;
}

const scenario = (keys: object): string => listed("Scenario(", keywords(entriesOf(keys)), ")");

function called(call: Call): string {
  const { positional, named } = argumentsOf(call, literal);
  const list = [...positional, ...named.map(([key, text]) => `${snakeCase(key)}=${text}`)].join(", ");
  const { name } = call.quantity;
  return name === "fadeDuration" ? `link.fades(${list}).duration` : `link.${snakeCase(name)}(${list})`;
}

const axis = (name: string, { label, min, max, log }: Axis): string =>
  `axes.set(${name}label=${quoted(label)}, ${log ? `${name}scale="log", ` : ""}${name}lim=(${numeral(min)}, ${numeral(max)}))`;

export const PYTHON: Language = {
  title: "Python",
  comment: "#",
  log10: "np.log10",
  power: "**",
  grid: (from, to, count, isLog) => `x = np.${isLog ? "geomspace" : "linspace"}(${from}, ${to}, ${count})`,
  scenario: (keys) => `link = ${scenario(keys)}`,
  withSignal: ({ desired, diversity }, hadAntennas) =>
    `link = ${listed("link.replace(", keywords(entriesOf({ desired, diversity: diversity ?? (hadAntennas ? null : undefined) })), ")")}`,
  ofEach: (formula) => formula,
  values: (call) => `y = ${called(call)}`,
  valuesOfEach: (call) =>
    `\ndef value_at(x):\n${`link = ${scenario(call.scenario)}\nreturn ${called(call)}`.replace(/^/gm, "    ")}\n\ny = np.vectorize(value_at)(x)`,
  complement: "y = 1 - y",
  // Matplotlib leaves out a label that begins with an underscore, and sets what is between dollars as a formula.
  plot: (name, hasDots) =>
    `axes.plot(x, y, ${hasDots ? '"o-", ' : ""}label=${quoted(name.replace(/^_/, " _").replaceAll("$", "\\$"))})`,
  program(body, x, y) {
    const names = [...Object.values(CLASSES), ...Object.values(FADINGS), "Scenario"].sort();
    return `import matplotlib.pyplot as plt
import numpy as np
from nakagami_outage import ${names.filter((name) => body.includes(`${name}(`)).join(", ")}

figure, axes = plt.subplots()

${body}

${axis("x", x)}
${axis("y", y)}
axes.grid()
axes.legend()
plt.show()
`;
  },
};
