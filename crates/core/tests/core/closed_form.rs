use crate::random::{Random, Ranges};
use crate::support::{Case, assert_close, nakagami, p, paper, plain, reference_data, row};
use nakagami_outage::*;

#[test]
fn it_matches_the_reference_cases_that_it_covers() {
    let cases =
        ["nakagami", "extended", "paper-tables"].into_iter().flat_map(reference_data::<Case>);
    let mut covered = 0;
    for case in cases {
        match closed_form(&case.scenario, case.sir_db) {
            Ok(value) => {
                assert_close(value.probability, case.probability, 1e-11);
                covered += 1;
            }
            Err(error) => assert_eq!(error.code(), ErrorCode::Unsupported),
        }
    }
    assert!(covered > 70, "{covered}");
}

#[test]
fn it_agrees_with_the_contour_method_at_any_depth() {
    let mut random = Random::new(31);
    for _ in 0..300 {
        let m0 = random.pick(&[1.0, 2.0, 3.0, 7.0, 30.0, 200.0]);
        let scenario = random.scenario(Ranges::Nakagami).with_desired(nakagami(m0));
        let sir_db = random.sir_db(&scenario);
        assert_close(
            closed_form(&scenario, sir_db).unwrap().probability,
            p(&scenario, sir_db),
            1e-10,
        );
    }
}

#[test]
fn it_names_what_it_does_not_cover() {
    assert_eq!(closed_form(&paper(1.5), 20.0).unwrap_err().field(), Some("desired"));
    let rice = plain(Fading::RAYLEIGH, &[row(Fading::rice(2.0).unwrap(), 1.0)], 0.0);
    assert_eq!(closed_form(&rice, 20.0).unwrap_err().field(), Some("interferers"));
}
