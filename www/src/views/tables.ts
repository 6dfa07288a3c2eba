import { html, nothing, type TemplateResult } from "lit";
import {
  COMPARED_AT,
  type MethodCost,
  methodCosts,
  paperEntries,
  type PaperEntry,
  PRINTED_FOR,
} from "../compute/paper-tables.js";
import { type Content, fieldRow } from "../element/fields.js";
import { dataTable, isStale, jobStatus } from "../element/parts.js";
import type { Session } from "../element/session.js";
import { showDigits, showNumber } from "../state/numbers.js";
import { EPSILON_FIELD } from "./series.js";

const ENTRIES_A_TABLE = 10;

function paperTable(
  numeral: string,
  entries: PaperEntry[],
  comparable: boolean,
  stale: boolean,
): TemplateResult {
  const printed = (value = NaN): Content =>
    comparable ? html`<span class="printed">${showNumber(value)}</span>` : "–";
  const rows = entries.map(({ m, sirDb, series, exact, printed: paper }): Content[] => [
    String(m),
    String(sirDb),
    showDigits(series.h, 4),
    printed(paper.h),
    String(series.n),
    printed(paper.n),
    showDigits(series.probability, 7),
    showDigits(exact, 7),
    printed(paper.probability),
  ]);
  const headings = ["m₀", "SIR (dB)", "h", "printed h", "N", "printed N", "Series", "Exact", "printed P"];
  return dataTable(`Table ${numeral}`, headings, rows, stale);
}

function methodsTable(costs: ReturnType<typeof methodCosts>, stale: boolean): TemplateResult {
  const measured = ({ evaluations, probability }: MethodCost): string[] => [
    String(evaluations),
    showDigits(probability, 7),
  ];
  const { m, sirDb } = COMPARED_AT;
  const rows = [
    [
      `Closed form (Zhang), at m₀ = ${Math.floor(m)}`,
      "no",
      "yes",
      "rounding only",
      ...measured(costs.closed),
    ],
    ["Interpolation (Abu-Dayya, Beaulieu)", "roughly", "yes", "unknown", ...measured(costs.interpolated)],
    ["Series (the paper)", "yes", "no", "absolute, ε", ...measured(costs.series)],
    ["Contour (this calculator)", "yes", "no", "relative, 1e-12", ...measured(costs.contour)],
  ];
  const headings = ["Method", "Real m₀", "Derivatives", "Error", "MGF evaluations", "Outage"];
  return dataTable(
    `The methods compared, after Table IV, at m₀ = ${m} and ${sirDb} dB`,
    headings,
    rows,
    stale,
  );
}

export function tablesView(session: Session): TemplateResult {
  const { epsilon, paperProtectionDb } = session.state.lesson;
  const job = session.jobs.use("tables", [epsilon, paperProtectionDb], function* () {
    const entries = yield* paperEntries(epsilon, paperProtectionDb);
    const comparable = epsilon === PRINTED_FOR.epsilon && paperProtectionDb === PRINTED_FOR.protectionDb;
    return { entries, comparable, costs: methodCosts(epsilon, paperProtectionDb) };
  });
  const [result, stale] = [job.value, isStale(session, job)];
  const restore = (): void => {
    session.store.set("lesson", {
      ...session.state.lesson,
      epsilon: PRINTED_FOR.epsilon,
      paperProtectionDb: PRINTED_FOR.protectionDb,
    });
  };
  const tables = (["I", "II", "III"] as const).map(
    (numeral, i) =>
      result &&
      paperTable(
        numeral,
        result.entries.slice(i * ENTRIES_A_TABLE, (i + 1) * ENTRIES_A_TABLE),
        result.comparable,
        stale,
      ),
  );
  return html`<div class="workbench reading">
    <div class="controls" part="controls">
      <section>
        <h2>The paper’s tables, recomputed</h2>
        <p>
          Your browser has just computed these for the paper’s six interferers. The printed values stand
          beside them.
        </p>
        ${fieldRow(session, EPSILON_FIELD)}
        ${fieldRow(session, { path: "lesson.paperProtectionDb", label: "Protection ratio q", unit: "dB", track: { from: 0, to: 30, step: 0.5 } })}
        ${
          result?.comparable === false
            ? html`<p class="hint">The paper prints only ε = 1e-5 and q = 18 dB.</p>
                <button @click=${restore}>Use those</button>`
            : nothing
        }
        ${jobStatus(session, job, "Computing")}
      </section>
      <section>
        <h2>Where a reader could be misled</h2>
        <ol class="notes">
          <li>
            <b>The SIR is over the average interferer,</b> not over their sum as in textbooks. With six
            interferers the two are 7.78 dB apart: over the sum, the first entry would be 0.8366 in place of
            0.9997.
          </li>
          <li>
            <b>The printed N is rounded down.</b> The smallest N that really meets bound (6) is one more, and
            that is the one used here.
          </li>
          <li>
            <b>One last digit is off.</b> For m₀ = 5 at 35 dB the paper gives 8.1815e-4 as exact. The value is
            8.181677e-4.
          </li>
        </ol>
      </section>
    </div>
    <div>
      ${tables} ${result ? methodsTable(result.costs, stale) : nothing}
      <p class="hint">Each derivative of the MGF counts as one evaluation.</p>
    </div>
  </div>`;
}
