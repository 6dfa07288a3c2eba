import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import fc from "fast-check";
import { init } from "../../www/src/api/engine.js";
import { fromJson, toJson } from "../../www/src/state/file.js";
import { fromFragment, toFragment } from "../../www/src/state/link.js";
import { readNumber, showNumber } from "../../www/src/state/numbers.js";

const SAVED = readFileSync("tests/fixtures/version-1.json", "utf8");
const LINK = readFileSync("tests/fixtures/version-1.link", "utf8").trim();
const STATE = JSON.parse(SAVED);

test.beforeAll(() => init());

test("files and links of version 1 open whole", async () => {
  expect(fromJson(SAVED, "file")).toEqual(STATE);
  expect(await fromFragment(LINK)).toEqual(STATE);
  expect(await fromFragment(`#${LINK}).`)).toEqual(STATE);
});

test("files of version 3 open whole", () => {
  for (const name of ["version-3", "version-3-antennas", "version-3-budget"]) {
    const saved = readFileSync(`tests/fixtures/${name}.json`, "utf8");
    expect(JSON.parse(toJson(fromJson(saved, "file")))).toEqual(JSON.parse(saved));
  }
});

test("each key of version 3 raises the version, so that an older page refuses the document", async () => {
  const [{ setup, axes, pins }, dim] = [STATE, { m: 1, shadowingDb: 0 }];
  const layout = { clusterSize: 7, exponent: 4, tiers: 1, sectors: 1, x: 0, y: 1, interfering: dim };
  const longTable = [...Array(500).fill({ m: 1, power: 1 }), { ...dim, power: 1 }];
  const setups = [
    { desired: [dim] },
    { interferers: longTable },
    { layout },
    { minimumPower: 1 },
    { need: { value: 2 } },
    {
      reference: "unit",
      layout: undefined,
      budget: { transmitDbm: 0, referenceLossDb: 40, referenceDistance: 1, exponent: 2, distance: 9 },
    },
    { desired: [{ m: 1, diversity: { combining: "selection", antennas: 1 } }] },
  ];
  for (const change of [
    ...setups.map((keys) => ({ setup: { ...setup, ...keys } })),
    ...setups.map((keys) => ({ pins: [{ ...pins[0], setup: { ...setup, ...keys } }] })),
    { axes: { ...axes, average: { floor: 0 } } },
    { axes: { ...axes, other: { sweep: "shadowing", span: { from: 0, to: 9 } } } },
  ]) {
    const state = { ...STATE, ...change };
    expect(JSON.parse(toJson(state)).version).toBe(3);
    expect(await toFragment(state)).toMatch(/^version=3&/);
  }
});

test("any rows, q and pin name survive a link", async () => {
  const number = (min, max) => fc.double({ min, max, noNaN: true }).map((value) => value + 0);
  const row = fc.record({ m: number(0.5, 1e6), power: number(1e-30, 1e30), activity: number(0, 1) });
  const state = fc
    .tuple(fc.array(row, { minLength: 1 }), number(-300, 300), fc.string({ unit: "binary", maxLength: 20 }))
    .map(([interferers, protectionDb, name]) => ({
      ...STATE,
      setup: { ...STATE.setup, interferers, protectionDb },
      pins: [{ ...STATE.pins[0], name }],
    }));
  const property = fc.asyncProperty(state, async (saved) =>
    expect(await fromFragment(await toFragment(saved))).toEqual(saved),
  );
  await fc.assert(property, { seed: 2, numRuns: 100 });
});

test("a link or file cut off anywhere says so", async () => {
  for (let length = LINK.indexOf("version") + "version".length; length < LINK.length; length++) {
    await expect(fromFragment(LINK.slice(0, length))).rejects.toThrow("cut off");
  }
  for (let length = 1; length < SAVED.length; length += 7) {
    expect(() => fromJson(SAVED.slice(0, length), "file")).toThrow("cut off");
  }
});

test("a changed character never opens as something else", async () => {
  const position = fc.integer({ min: LINK.indexOf("state=") + 6, max: LINK.length - 1 });
  const property = fc.asyncProperty(position, fc.constantFrom(..."Aa0_-% +&é"), async (at, character) => {
    const result = await fromFragment(LINK.slice(0, at) + character + LINK.slice(at + 1)).catch(
      (error) => error,
    );
    if (result instanceof Error) expect(result.message).toMatch(/damaged|cut off/);
    else expect(result).toEqual(STATE);
  });
  await fc.assert(property, { seed: 3, numRuns: 500 });
});

test("newer, foreign and invalid files name their cause", async () => {
  await expect(fromFragment(LINK.replace("version=1", "version=99"))).rejects.toThrow("newer calculator");
  const table = [
    [{ ...STATE, version: 99, novelty: true }, "newer calculator"],
    [{ name: "something else" }, 'no valid "version"'],
    [null, 'no valid "version"'],
    [{ ...STATE, setup: { ...STATE.setup, noise: -1 } }, "setup.noise: must be"],
    [{ ...STATE, axes: { ...STATE.axes, sir: { from: 9, to: 1 } } }, "axes.sir: the axis must end above"],
  ];
  for (const [saved, cause] of table) expect(() => fromJson(JSON.stringify(saved), "file")).toThrow(cause);
});

test("an infinite m is saved as no fading", () => {
  const state = { ...STATE, setup: { ...STATE.setup, interferers: [{ m: Infinity, power: 2 }] } };
  expect(fromJson(toJson(state), "file").setup.interferers).toEqual([{ fading: "none", power: 2 }]);
});

test("numbers are read as people mean them", () => {
  const good = {
    "2,5": 2.5,
    "−3": -3,
    " .5 ": 0.5,
    "0,125": 0.125,
    "1E−3": 1e-3,
    "10^-9": 1e-9,
    "2×10^3": 2000,
    "2 %": 0.02,
    "∞": Infinity,
  };
  for (const [text, value] of Object.entries(good)) expect(readNumber(text), text).toBe(value);
  for (const text of ["", "-", "1e", "0x10", "1,2,3", "1 2", "NaN"])
    expect(() => readNumber(text), text).toThrow("must be a number");
  expect(() => readNumber("1,000")).toThrow("could mean 1.000 or 1000");
  expect([0.1 + 0.2, -1e-7, Math.PI, 1.23456789].map(showNumber)).toEqual([
    "0.3",
    "−1e-7",
    "3.14159",
    "1.23456789",
  ]);
});
