import { expect, test } from "@playwright/test";
import {
  closedForm,
  init,
  outage,
  outageCurve,
  OutageError,
  outageSweep,
  parseInterferers,
  requiredSir,
  series,
  simulate,
} from "../../dist/index.js";
import { PAPER, PAPER_SCENARIO, paperRayleigh, reference, relativeError } from "../support/reference.js";

test.beforeAll(() => init());

for (const name of ["paper-tables", "depth", "nakagami", "extended", "corners"]) {
  test(`the wasm build is within its error estimate on ${name}.json`, () => {
    expect(reference(name).length).toBeGreaterThan(10);
    for (const { scenario, sirDb, probability } of reference(name)) {
      const result = outage(scenario, sirDb);
      expect(Math.abs(result.probability - probability)).toBeLessThanOrEqual(result.error);
      expect(result.error).toBeLessThanOrEqual(1e-12 * result.probability);
    }
  });
}

test("every function gives the paper's values", () => {
  for (const { scenario, sirDb, probability, h, n } of PAPER) {
    const summed = series(scenario, sirDb, 1e-5);
    expect([
      summed.n,
      relativeError(summed.h, h) < 1e-9,
      Math.abs(summed.probability - probability) < 1e-5,
    ]).toEqual([n, true, true]);
    if (probability < 0.9) expect(Math.abs(requiredSir(scenario, probability) - sirDb)).toBeLessThan(1e-6);
    if (Number.isInteger(scenario.desired.m))
      expect(relativeError(closedForm(scenario, sirDb).probability, probability)).toBeLessThan(1e-12);
    expect(
      relativeError(outageSweep(PAPER_SCENARIO, sirDb, "m", [scenario.desired.m])[0], probability),
    ).toBeLessThan(1e-12);
  }
});

test("a curve takes arrays and typed arrays, in any order", () => {
  const sirDbs = Array.from({ length: 512 }, (_, i) => 70 - ((i * 37) % 512) / 8);
  for (const input of [sirDbs, Float32Array.from(sirDbs)]) {
    const curve = outageCurve(PAPER_SCENARIO, input);
    expect(curve).toBeInstanceOf(Float64Array);
    expect(Math.max(...sirDbs.map((sirDb, i) => relativeError(curve[i], paperRayleigh(sirDb))))).toBeLessThan(
      1e-12,
    );
  }
});

test("an infinite m is no fading", () => {
  const scenario = { desired: { m: Infinity }, interferers: [{ m: 1, power: 1 }], protectionDb: 0 };
  expect(relativeError(outage(scenario, 10).probability, Math.exp(-10))).toBeLessThan(1e-12);
});

test("tables are read from text, bytes and views", () => {
  const text = "Power (dBm);m\n−70;1,5\n";
  const padded = Buffer.from(`xx${text}`).subarray(2);
  for (const source of [
    text,
    padded,
    new TextEncoder().encode(text).buffer,
    Buffer.from(`\uFEFF${text}`, "utf16le"),
  ]) {
    expect(parseInterferers(source)).toEqual({
      interferers: [{ m: 1.5, power: 1e-7 }],
      notes: [],
      skipped: [],
    });
  }
});

test("failures are typed and name their field", () => {
  const s = PAPER_SCENARIO;
  const withRow = (row) => ({ ...s, interferers: [s.interferers[0], s.interferers[1], row] });
  const cyclic = { ...s };
  cyclic.desired = cyclic;
  const table = [
    [() => outage(withRow({ m: 0.4, power: 1 }), 20), "invalid-input", "interferers[2].m"],
    [() => outage(withRow({ m: 1, power: NaN }), 20), "invalid-input", "interferers[2].power"],
    [() => outage(withRow({ m: 1, power: 1, weight: 2 }), 20), "invalid-input", "interferers[2].weight"],
    [
      () => outage(withRow({ fading: "rician", k: 1, power: 1 }), 20),
      "invalid-input",
      "interferers[2].fading",
    ],
    [() => outage(withRow(null), 20), "invalid-input", "interferers[2]"],
    [() => outage({ ...s, protectionDB: 3 }, 20), "invalid-input", "protectionDB"],
    [() => outage({ ...s, reference: "sum" }, 20), "invalid-input", "reference"],
    [() => outage(cyclic, 20), "invalid-input", "desired.desired"],
    [() => outage(s, "20"), "invalid-input", "sirDb"],
    [() => outage(s), "invalid-input", "sirDb"],
    [() => outage(s, 20, { tol: 1e-3 }), "invalid-input", "tol"],
    [() => outage(s, 20, 1e-3), "invalid-input", "options"],
    [() => outageCurve(s, [1, , 3]), "invalid-input", "sirDbs[1]"], // eslint-disable-line no-sparse-arrays
    [() => outageCurve(s, new Float64Array(100_001)), "limit-exceeded", "sirDbs"],
    [() => outageCurve(s, new Array(4e9)), "limit-exceeded", "sirDbs"],
    [() => requiredSir(s, 0), "invalid-input", "targetOutage"],
    [() => simulate(s, 20, { trials: 1.5, seed: 1 }), "invalid-input", "trials"],
    [() => series(s, 100, 1e-5), "limit-exceeded", undefined],
    [() => closedForm({ ...s, desired: { m: 1.5 } }, 20), "unsupported", "desired"],
    [() => outage({ ...s, desired: { m: 50 } }, 70, { tolerance: 1e-14 }), "not-converged", undefined],
    [() => parseInterferers(42), "invalid-input", "textOrBytes"],
    [() => parseInterferers("m,power\n1,1\n0.1,1"), "invalid-input", "interferers[1].m"],
    [() => parseInterferers(new Uint8Array(11e6)), "limit-exceeded", undefined],
  ];
  for (const [call, code, field] of table) {
    expect(call, String(call)).toThrow(OutageError);
    expect(call, String(call)).toThrow(expect.objectContaining({ name: "OutageError", code, field }));
  }
});
