use crate::support::{Case, db, intermittent, nakagami, paper, plain, reference_data};
use nakagami_outage::cells::Layout;
use nakagami_outage::metric::{self, Curve, Sweep};
use nakagami_outage::*;

type Call = dyn Fn(&mut Budget) -> Result<()>;

fn sweep(against: Sweep, points: u32) -> impl Fn(&mut Budget) -> Result<()> {
    move |budget| {
        let (scenario, values) = (paper(2.5), Vec::from_iter((1..=points).map(f64::from)));
        Curve::new(&scenario, against, 30.0, budget)?
            .at(&values, Tolerance::new(1e-10)?, budget)
            .map(drop)
    }
}

#[test]
fn one_work_budget_covers_a_whole_call() {
    let calls: [&Call; 6] = [
        &sweep(Sweep::Sir, 50),
        &sweep(Sweep::Protection, 50),
        &sweep(Sweep::M, 50),
        &sweep(Sweep::Count, 50),
        &|budget| metric::required_sir(&paper(2.5), 1e-6, budget).map(drop),
        &|budget| {
            let (layout, link) = (Layout::new(1, 4.0, 1, 1)?, paper(1.0));
            metric::smallest_cluster(&layout, [0.0, 1.0], Fading::RAYLEIGH, &link, 1e-9, budget)
                .map(drop)
        },
    ];
    for call in calls {
        let mut ample = Budget::default();
        call(&mut ample).unwrap();
        call(&mut Budget::new(ample.spent())).unwrap();
        // Each point alone would fit many times over.
        let error = call(&mut Budget::new(ample.spent() * 9 / 10)).unwrap_err();
        assert_eq!(error.code(), ErrorCode::LimitExceeded);
    }
}

#[test]
fn part_of_a_work_budget_can_run_out_and_leave_the_rest() {
    let (scenario, budget) = (paper(2.5), &mut Budget::new(100_000));
    let point = |budget: &mut Budget| metric::outage(&scenario, 30.0, Tolerance::DEFAULT, budget);
    let (refused, wanted_more) = budget.at_most(100, point);
    assert!(refused.is_err() && wanted_more);
    assert_eq!((budget.spent(), budget.is_used_up()), (100, false));
    let (answered, wanted_more) = budget.at_most(10_000, point);
    assert!(answered.is_ok() && !wanted_more && budget.spent() > 600, "{budget:?}");
}

#[test]
fn with_no_tolerance_named_an_answer_of_ten_digits_is_not_refused() {
    // So deep that rounding alone passes 1e-12. The value is from the reference generator.
    let rows = [
        intermittent(Fading::NONE, 0.9, 139, 0.65),
        intermittent(nakagami(5e4), 0.0124, 409_600, 0.285),
    ];
    let scenario = plain(Fading::NONE, &rows, 0.0);
    let result =
        metric::outage(&scenario, 32.29, Tolerance::DEFAULT, &mut Budget::default()).unwrap();
    assert!(
        (result.probability - 2.769_330_022_207_756_7e-275).abs() <= result.error,
        "{result:?}"
    );
    assert!(result.error <= 1e-10 * result.probability, "{result:?}");

    for Case { scenario, sir_db, .. } in reference_data::<Case>("large-counts") {
        for offset in [-0.02, -0.002, 0.002, 0.02] {
            let budget = &mut Budget::new(1_000_000);
            let result =
                metric::outage(&scenario, sir_db + offset, Tolerance::DEFAULT, budget).unwrap();
            assert!(result.error <= 1e-10 * result.probability + 1e-300, "{result:?}");
        }
    }
}

#[test]
fn a_refusal_names_its_cause() {
    let reason = |scenario: &Scenario, sir_db: f64, tolerance: f64| {
        let (tolerance, budget) = (Tolerance::new(tolerance).unwrap(), &mut Budget::new(3_000_000));
        metric::outage(scenario, sir_db, tolerance, budget).unwrap_err().to_string()
    };
    let unlike = |fading, count: u32| -> Vec<_> {
        (0..count).map(|i| intermittent(fading, 1.0 + f64::from(i).sqrt(), 1, 0.5)).collect()
    };

    let crowd = reference_data::<Case>("large-counts").remove(7).scenario;
    let too_fine = reason(&crowd, 70.1, 1e-14);
    assert!(too_fine.contains("is not good to 1e-14; ask for a tolerance of"), "{too_fine}");
    let offered = too_fine.split(' ').rev().nth(2).unwrap().parse().unwrap();
    assert!(offered < 1e-11 && outage(&crowd, 70.1, offered).is_ok(), "{offered}");

    let staircase = reason(&plain(Fading::NONE, &unlike(Fading::NONE, 40), 0.0), db(100.0), 1e-5);
    assert!(staircase.contains("where nothing fades"), "{staircase}");
    let rare = plain(Fading::NONE, &[intermittent(Fading::NONE, 1.0, 200_000_000, 0.6)], 1.0);
    let one_row = reason(&rare, db(1.2e8), 1e-5);
    assert!(one_row.contains("summed over who is on"), "{one_row}");
    let long = reason(&plain(Fading::RAYLEIGH, &unlike(Fading::RAYLEIGH, 50_000), 0.0), 80.0, 1e-5);
    assert!(long.contains("use fewer rows"), "{long}");
    let points = sweep(Sweep::M, 1000)(&mut Budget::new(50_000)).unwrap_err();
    assert!(points.reason().contains("too many points"), "{points}");
}
