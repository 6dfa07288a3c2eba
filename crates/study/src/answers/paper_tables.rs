//! Tables I–IV of Tellambura (1999), recomputed.

use super::shapes::Table;
use crate::document::Lesson;
use crate::numerals::{NO_NUMBER, digits, number};
use crate::pace::{Pace, Stretch};
use nakagami_outage::{
    Fading, Interferer, Reference, Result, Scenario, Series, SeriesResult, Tolerance, closed_form,
    metric, series, sweep,
};
use serde::Serialize;

/// m and the mean power.
const INTERFERERS: [(f64, f64); 6] =
    [(2.4, 1.5), (1.8, 1.7), (4.5, 3.2), (0.75, 2.3), (1.24, 3.75), (3.3, 2.7)];
const PRINTED_EPSILON: f64 = 1e-5;
const PRINTED_PROTECTION_DB: f64 = 18.0;
const SIR_DBS: [f64; 5] = [15.0, 20.0, 25.0, 30.0, 35.0];

/// m₀, and then h, N and P as printed at each of [`SIR_DBS`]. A table has two m₀.
#[rustfmt::skip]
const PRINTED: [(f64, [[f64; 5]; 3]); 6] = [
    (1.0, [[0.0342, 0.035, 0.0101, 0.0031, 0.000967], [26.0, 24.0, 78.0, 239.0, 708.0], [0.9997, 0.9594, 0.6758, 0.3099, 0.1121]]),
    (1.5, [[0.0342, 0.0351, 0.015, 0.0045, 0.0014], [26.0, 23.0, 49.0, 147.0, 425.0], [0.9999, 0.9734, 0.6618, 0.2302, 0.0526]]),
    (2.0, [[0.0342, 0.0351, 0.0199, 0.0059, 0.0018], [27.0, 23.0, 35.0, 104.0, 292.0], [1.0, 0.9814, 0.6548, 0.1787, 0.0263]]),
    (2.5, [[0.0342, 0.0351, 0.0247, 0.0073, 0.0023], [28.0, 23.0, 27.0, 79.0, 217.0], [1.0, 0.9863, 0.6509, 0.1427, 0.0137]]),
    (5.0, [[0.0343, 0.0352, 0.0381, 0.0133, 0.004], [33.0, 24.0, 16.0, 35.0, 85.0], [1.0, 0.9953, 0.6455, 0.0595, 0.00081815]]),
    (5.5, [[0.0343, 0.0352, 0.0382, 0.0144, 0.0043], [35.0, 24.0, 16.0, 31.0, 75.0], [1.0, 0.996, 0.6453, 0.0517, 0.00049797]]),
];

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct PaperTables {
    /// Tables I to III.
    pub entries: Vec<Table>,
    pub methods: Table,
    /// Whether ε and q are those that the paper printed for.
    pub comparable: bool,
}

fn scenario(m: f64, lesson: &Lesson) -> Result<Scenario> {
    let rows = INTERFERERS.iter().map(|&(m, power)| Interferer::new(Fading::nakagami(m)?, power));
    let scenario = Scenario::new(
        Fading::nakagami(m)?,
        rows.collect::<Result<_>>()?,
        0.0,
        lesson.paper_protection_db,
    )?;
    Ok(scenario.with_reference(Reference::Mean))
}

fn summed(scenario: &Scenario, sir_db: f64, lesson: &Lesson, pace: &Pace) -> Result<SeriesResult> {
    let terms = Series::new(scenario, sir_db, lesson.epsilon)?.last_index();
    // A longer sum is refused before it starts.
    if terms < Series::MAX_TERMS as f64 {
        pace.compute(|budget| budget.spend(terms as u64 * (INTERFERERS.len() as u64 + 3)))?;
    }
    series(scenario, sir_db, lesson.epsilon)
}

pub async fn paper_tables(lesson: &Lesson, pace: &Pace) -> Result<PaperTables> {
    let comparable =
        lesson.epsilon == PRINTED_EPSILON && lesson.paper_protection_db == PRINTED_PROTECTION_DB;
    let headings =
        ["m₀", "SIR (dB)", "h", "printed h", "N", "printed N", "Series", "Exact", "printed P"];
    let mut entries =
        Vec::from(["Table I", "Table II", "Table III"].map(|name| Table::new(name, &headings)));
    for (i, &(m, printed)) in PRINTED.iter().enumerate() {
        let scenario = scenario(m, lesson)?;
        for (j, &sir_db) in SIR_DBS.iter().enumerate() {
            pace.reached(Stretch::WHOLE.part(i, PRINTED.len()).part(j, SIR_DBS.len())).await;
            let sum = summed(&scenario, sir_db, lesson, pace)?;
            let exact = pace
                .compute(|budget| metric::outage(&scenario, sir_db, Tolerance::DEFAULT, budget))?;
            let [h, n, p] =
                printed.map(|column| if comparable { number(column[j]) } else { NO_NUMBER.into() });
            let [series, exact] =
                [sum.probability, exact.probability].map(|value| digits(value, 7));
            let [m, sir_db, last] = [m, sir_db, sum.n.into()].map(number);
            entries[i / 2].add_row(&[
                &m,
                &sir_db,
                &digits(sum.h, 4),
                &h,
                &last,
                &n,
                &series,
                &exact,
                &p,
            ]);
        }
    }
    Ok(PaperTables { entries, methods: methods(lesson, pace)?, comparable })
}

/// The closed form is taken at the whole number below, since it can take no other.
fn methods(lesson: &Lesson, pace: &Pace) -> Result<Table> {
    let (real, sir_db) = (scenario(2.5, lesson)?, 35.0);
    let below = closed_form(&scenario(2.0, lesson)?, sir_db)?;
    let above = closed_form(&scenario(3.0, lesson)?, sir_db)?;
    let interpolated = sweep::interpolated_in_m(&real, &[sir_db], 1e-12)?[0];
    let sum = summed(&real, sir_db, lesson, pace)?;
    let contour =
        pace.compute(|budget| metric::outage(&real, sir_db, Tolerance::DEFAULT, budget))?;

    let mut table = Table::new(
        "The methods compared, after Table IV, at m₀ = 2.5 and 35 dB",
        &["Method", "Real m₀", "Derivatives", "Error", "MGF evaluations", "Outage"],
    );
    for ([method, real_m, derivatives, error], evaluations, probability) in [
        (
            ["Closed form (Zhang), at m₀ = 2", "no", "yes", "rounding only"],
            below.terms,
            below.probability,
        ),
        (
            ["Interpolation (Abu-Dayya, Beaulieu)", "roughly", "yes", "unknown"],
            below.terms + above.terms,
            interpolated,
        ),
        (["Series (the paper)", "yes", "no", "absolute, ε"], sum.n + 1, sum.probability),
        (
            ["Contour (this calculator)", "yes", "no", "relative, 1e-12"],
            contour.evaluations,
            contour.probability,
        ),
    ] {
        table.add_row(&[
            method,
            real_m,
            derivatives,
            error,
            &number(evaluations.into()),
            &digits(probability, 7),
        ]);
    }
    Ok(table)
}
