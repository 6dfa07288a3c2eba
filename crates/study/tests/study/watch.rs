use crate::support::{ask, saved};
use nakagami_outage_figure::{Figure, Paint};
use nakagami_outage_study::CalculatorState;
use nakagami_outage_study::answers::Scene;
use nakagami_outage_study::watch::{Showing, Watch};
use serde_json::{Value, json};

const RATIO: Showing = Showing { powers: false, antennas: true };

/// At a mean SNR of 20 dB, with q = 10 dB and 10 Hz.
fn in_noise(signal: Value) -> CalculatorState {
    let changes = json!({"/setup/interferers": [], "/setup/noise": 1, "/setup/protectionDb": 10, "/setup/sirDb": 20,
        "/setup/desired": [signal], "/setup/motion": {"dopplerHz": 10}});
    saved("lesson", changes)
}

fn scene_of(state: &CalculatorState) -> Scene {
    serde_json::from_value(ask(state.clone(), "scene")).unwrap()
}

fn watching(state: &CalculatorState) -> Watch {
    let mut watch = Watch::new(scene_of(state)).unwrap();
    watch.expect(serde_json::from_value(ask(state.clone(), "expected")).unwrap());
    watch
}

fn heights(figure: &Figure) -> &[f64] {
    &figure.traces.last().unwrap().ys
}

fn pen(watch: &Watch) -> f64 {
    watch.picture(RATIO).figure.marks[0].y
}

#[test]
fn the_counts_and_the_histogram_settle_on_the_textbooks_values() {
    let mut watch = watching(&in_noise(json!({"m": 1})));
    (0..60).for_each(|_| watch.fast_forward().unwrap());
    // 1 − e^−0.1, 10·√(0.2π)·e^−0.1 and their ratio.
    for (row, computed) in watch.counts().rows.iter().zip(["9.516 %", "7.172", "13.27 ms"]) {
        let number =
            |text: &str, word: usize| text.split(' ').nth(word).unwrap().parse::<f64>().unwrap();
        let (counted, error, exact) =
            (number(&row.counted, 0), number(&row.counted, 2), number(computed, 0));
        assert_eq!(row.computed, computed);
        assert!((counted - exact).abs() < 2.0 * error && error < 0.05 * exact, "{row:?}");
    }
    let areas = watch.picture(RATIO).figure.areas;
    let of = |paint| &areas.iter().rfind(|area| area.paint == paint).unwrap().outlines;
    let (bars, exact) = (of(Paint::Wash), of(Paint::Ink));
    let longest = exact.xs.iter().copied().fold(0.0, f64::max);
    for (xs, ys) in bars.xs.chunks(5).zip(bars.ys.chunks(5)) {
        let level = exact.ys.iter().position(|&y| ys[0] < y && y < ys[2]).unwrap();
        assert!((xs[1] - exact.xs[level]).abs() < 0.04 * longest, "at {} dB", ys[0]);
    }
    assert!(of(Paint::Alarm).ys.iter().all(|&y| y.is_nan() || y < 10.0));
}

#[test]
fn an_edit_restarts_the_counts_and_the_trace_goes_on_without_a_jump() {
    let mut watch = watching(&in_noise(json!({"m": 1})));
    let edits = [
        json!({"m": 40}),
        json!({"fading": "rice", "k": 30, "shadowingDb": 3}),
        json!({"m": 20, "diversity": {"combining": "maximal-ratio", "antennas": 4}}),
    ];
    for signal in edits {
        watch.play(0.3);
        let before = pen(&watch);
        watch.change(scene_of(&in_noise(signal)), true).unwrap();
        assert_eq!(pen(&watch), before);
        assert_eq!(watch.counts().rows[0].counted, "–");
        watch.play(0.004);
        assert!((pen(&watch) - before).abs() < 1.5, "from {before} to {}", pen(&watch));
    }
    // The earlier links are drawn faintly, up to a line at the edit.
    watch.play(0.1);
    let figure = watch.picture(RATIO).figure;
    let (old, edit) = (&figure.traces[figure.traces.len() - 2], figure.rules.last().unwrap().at);
    assert!(old.xs[0] == -1.0 && (-0.11..-0.09).contains(&edit));
    assert!((old.xs.last().unwrap() - edit).abs() < 0.01);
    // Four steady antennas add 6 dB. A still leaves out what came before them.
    assert!(heights(&watch.still(RATIO).figure).iter().all(|y| (y - 26.0).abs() < 2.5));
    watch.play(0.1);
    assert!((pen(&watch) - 26.0).abs() < 2.5);
}

#[test]
fn a_new_q_keeps_the_histogram_and_a_faster_link_looks_faster() {
    let mut state = in_noise(json!({"m": 1}));
    let mut watch = watching(&state);
    watch.play(0.5);
    let [bars, red] = [2, 3].map(|i| {
        move |watch: &Watch| {
            watch.picture(RATIO).figure.areas[i]
                .outlines
                .xs
                .iter()
                .copied()
                .filter(|x| *x > 0.0)
                .sum::<f64>()
        }
    });
    let before = (bars(&watch), red(&watch));
    state.setup.protection_db += 5.0;
    watch.change(scene_of(&state), true).unwrap();
    assert!(bars(&watch) == before.0 && red(&watch) > before.1);
    assert!(watch.counts().remark.contains("since the edit"));

    let (window, mut scene) = (watch.picture(RATIO).seconds, scene_of(&state));
    scene.motion.doppler_hz *= 10.0;
    watch.change(scene, true).unwrap();
    assert!(10.0 * watch.picture(RATIO).seconds >= 3.0 * window);
}

#[test]
fn while_it_stands_still_an_edit_draws_the_same_echoes_anew() {
    let mut watch = watching(&in_noise(json!({"m": 1})));
    let first = watch.picture(RATIO).figure;
    watch.change(scene_of(&in_noise(json!({"m": 50}))), false).unwrap();
    assert!(heights(&watch.picture(RATIO).figure).iter().all(|y| (y - 20.0).abs() < 3.0));
    watch.change(scene_of(&in_noise(json!({"m": 1}))), false).unwrap();
    assert_eq!(heights(&watch.picture(RATIO).figure), heights(&first));
}

#[test]
fn an_hour_of_trace_keeps_no_more_than_its_window() {
    let mut watch = watching(&in_noise(json!({"m": 1.3})));
    for _ in 0..3600 {
        watch.play(1.0);
    }
    let figure = watch.picture(RATIO).figure;
    assert!(watch.counts().remark.contains("in 60 minutes"), "{}", watch.counts().remark);
    assert!(heights(&figure).len() < 1500 && figure.traces[0].xs[0] == -1.0);
}

#[test]
fn the_best_antenna_is_the_combined_trace() {
    let signal = json!({"m": 1, "diversity": {"combining": "selection", "antennas": 2}});
    let traces = watching(&in_noise(signal)).picture(RATIO).figure.traces;
    // The ends lie between samples.
    for i in 1..traces[2].ys.len() - 1 {
        assert_eq!(traces[2].ys[i], traces[0].ys[i].max(traces[1].ys[i]));
    }
}

#[test]
fn every_document_can_be_watched_and_exported() {
    let look = serde_json::from_value(
        json!({"width": 640, "height": 480, "fontSize": 14, "pixelRatio": 1, "dark": false, "legend": true}),
    );
    let look = look.unwrap();
    let silent =
        json!({"/setup/interferers": [{"m": 1, "power": 1, "activity": 0}], "/setup/noise": 0});
    let steady = json!({"/setup/interferers": [], "/setup/minimumPower": 1, "/setup/noise": 0, "/setup/desired": [{"fading": "none"}]});
    let random =
        (0..40).map(|seed| crate::random::state_of(&crate::random::Random::new(seed).document()));
    for state in random.chain([silent, steady].map(|changes| saved("lesson", changes))) {
        let mut watch = Watch::new(scene_of(&state)).unwrap();
        watch.play(0.5);
        for powers in [false, true] {
            let figure = watch.still(Showing { powers, ..RATIO }).figure;
            assert!(heights(&figure).iter().all(|y| y.is_finite()));
            nakagami_outage_figure::to_svg(&figure, &look).unwrap();
        }
    }
}
