//! Every number on show is recomputed from nothing but the controls and the words of its own sentence.

use crate::random::{Random, state_of};
use crate::support::{ask, ask_at, saved};
use nakagami_outage::cells::{Layout, cluster_sizes};
use nakagami_outage::metric::Measure;
use nakagami_outage::{Budget, Motion, Scenario, Tolerance};
use nakagami_outage_study::labels::Labels;
use serde_json::{Value, json};

/// A number as it is shown, and half a unit of its last digit.
#[derive(Clone, Copy, Debug)]
struct Shown {
    value: f64,
    slack: f64,
}

fn numbers_in(words: &Value) -> Vec<Shown> {
    let text = words.as_str().unwrap_or("").replace('−', "-");
    let shown = |word: &str| {
        let word = word.trim_matches([',', '(', ')', ';']);
        let (mantissa, exponent) = word.split_once('e').unwrap_or((word, "0"));
        let decimals = mantissa.split_once('.').map_or(0, |(_, decimals)| decimals.len());
        let slack = 0.5 * 10_f64.powi(exponent.parse::<i32>().ok()? - decimals as i32);
        Some(Shown { value: word.parse().ok()?, slack })
    };
    text.split(' ').filter_map(shown).collect()
}

#[track_caller]
fn assert_shows(shown: Shown, truth: f64) {
    let allowed = 1.05 * shown.slack + 2e-5 * truth.abs();
    assert!((shown.value - truth).abs() <= allowed, "{shown:?} is not {truth}");
}

/// 5 km/h on 2.4 GHz.
fn walking() -> Motion {
    Motion::new(11.118_803).unwrap()
}

fn decibels(power: f64) -> f64 {
    10.0 * power.log10()
}

/// One link as a reader would write it down, with every power in one unit.
#[derive(Clone, Debug)]
struct Link {
    setup: Value,
    signal: Value,
    /// One for each transmitter.
    rows: Vec<Value>,
    signal_db: f64,
    /// For a link budget.
    distance: f64,
    /// In a symbol.
    bits: f64,
}

impl Link {
    /// From the controls.
    fn new(document: &Value, curve: usize) -> Self {
        let (setup, number) = (&document["setup"], |value: &Value| value.as_f64().unwrap());
        let bits = match document["axes"]["average"]["modulation"].as_str() {
            Some("qpsk") => 2.0,
            Some("16-qam") => 4.0,
            _ => 1.0,
        };
        let each = |row: &Value| {
            let mut one = row.clone();
            one["count"] = json!(1);
            vec![one; row["count"].as_u64().unwrap() as usize]
        };
        let rows = setup["interferers"].as_array().unwrap().iter().flat_map(each).collect();
        let signal = setup["desired"][curve].clone();
        let mut link =
            Self { setup: setup.clone(), signal, rows, signal_db: 0.0, distance: f64::NAN, bits };
        let (layout, budget) = (&setup["layout"], &setup["budget"]);
        if layout.is_object() {
            link.stand_in_cluster(number(&layout["clusterSize"]) as u32);
        } else if budget.is_object() {
            link.send(number(&budget["transmitDbm"]), number(&budget["distance"]));
        } else {
            link.signal_db = number(&setup["sirDb"]) + link.reference_db(&setup["reference"]);
        }
        link
    }

    fn stand_in_cluster(&mut self, size: u32) {
        let layout = &self.setup["layout"];
        let [sectors, x, y] = ["sectors", "x", "y"].map(|key| layout[key].as_f64().unwrap());
        let survey = Layout::new(size, 4.0, 1, sectors as u32).unwrap().survey([x, y]).unwrap();
        let heard = survey.stations.iter().filter(|station| station.power > 0.0);
        let row = |power: f64| {
            let mut row = layout["interfering"].clone();
            row["power"] = json!(power);
            row
        };
        self.rows = heard.map(|station| row(station.power)).collect();
        self.signal_db = decibels(survey.desired_power);
    }

    fn exponent(&self) -> f64 {
        self.setup["budget"]["exponent"].as_f64().unwrap()
    }

    fn send(&mut self, dbm: f64, distance: f64) {
        self.signal_db = dbm + 3.0 - 40.0 - self.exponent() * decibels(distance);
        self.distance = distance;
    }

    fn total_power(&self) -> f64 {
        self.rows.iter().map(|row| row["power"].as_f64().unwrap()).sum()
    }

    fn noise(&self) -> f64 {
        self.setup["noise"].as_f64().unwrap()
    }

    fn reference_db(&self, reference: &Value) -> f64 {
        decibels(match reference.as_str().unwrap() {
            "unit" => 1.0,
            _ if self.rows.is_empty() => self.noise(),
            "total" => self.total_power(),
            _ => self.total_power() / self.rows.len() as f64,
        })
    }

    /// With `x` for what is on the axis.
    fn with(&self, sweep: &str, x: f64) -> Self {
        let mut link = self.clone();
        let sent = self.setup["budget"]["transmitDbm"].as_f64();
        match sweep {
            "sir" => link.signal_db = x + self.reference_db(&self.setup["reference"]),
            "eb-n0" => link.signal_db = x + decibels(self.bits * self.noise()),
            "distance" => link.send(sent.unwrap(), x),
            "transmit-power" => link.send(x, self.distance),
            "protection" => link.setup["protectionDb"] = json!(x),
            "m" => {
                link.signal.as_object_mut().unwrap().retain(|key, _| key != "fading" && key != "k");
                link.signal["m"] = json!(x);
            }
            "shadowing" => link.signal["shadowingDb"] = json!(x),
            "interferer-shadowing" => {
                link.rows.iter_mut().for_each(|row| row["shadowingDb"] = json!(x));
                if self.setup["layout"].is_object() {
                    link.setup["layout"]["interfering"]["shadowingDb"] = json!(x);
                }
            }
            "count" => link.rows = self.rows.iter().cycle().take(x as usize).cloned().collect(),
            "antennas" => {
                let old = &self.signal["diversity"];
                let gains = old["gainsDb"].as_array().cloned().unwrap_or(vec![json!(0)]);
                let gains = Vec::from_iter(gains.iter().cycle().take(x as usize));
                let combining = old["combining"].as_str().unwrap_or("maximal-ratio");
                link.signal["diversity"] = json!({"combining": combining, "gainsDb": gains, "transmitAntennas": old["transmitAntennas"]});
            }
            _ => panic!("no axis is called {sweep}"),
        }
        link
    }

    fn value(&self, measure: Measure) -> f64 {
        let mut desired = self.signal.clone();
        let diversity = desired.as_object_mut().unwrap().remove("diversity");
        let scenario = json!({"desired": desired, "diversity": diversity, "interferers": self.rows,
            "noise": self.noise(), "protectionDb": self.setup["protectionDb"], "reference": "unit"});
        let scenario: Scenario = serde_json::from_value(scenario).unwrap();
        let measure = match measure {
            Measure::AreaOutage(_) if self.distance > 0.0 => Measure::AreaOutage(self.exponent()),
            Measure::FadeRate(_) => Measure::FadeRate(walking()),
            Measure::FadeDuration(_) => Measure::FadeDuration(walking()),
            _ => measure,
        };
        let tolerance = Tolerance::new(1e-6).unwrap();
        measure.at(&scenario, self.signal_db, tolerance, &mut Budget::default()).unwrap()
    }
}

struct Screen {
    sweep: String,
    measure: Measure,
    is_coverage: bool,
    target: Option<f64>,
    /// From the controls, for each curve that is drawn. Where curves merge, the first alone.
    links: Vec<Link>,
}

impl Screen {
    fn shown(&self, value: f64) -> f64 {
        if self.is_coverage { 1.0 - value } else { value }
    }

    /// The link that the sentence speaks of. It prints the marker's place in full along these axes.
    fn stated(&self, link: &Link, point: &Value) -> Link {
        let x = numbers_in(&point["swept"]).first().map_or(point["x"].as_f64(), |x| Some(x.value));
        link.with(&self.sweep, x.unwrap())
    }

    fn check_point(&self, point: &Value) {
        let first = self.stated(&self.links[0], point);
        let level = first.signal_db - first.reference_db(&first.setup["reference"]);
        assert_shows(Shown { value: point["sirDb"].as_f64().unwrap(), slack: 1e-9 }, level);
        if let Some(words) = point["otherReference"].as_str() {
            let other_db = match words {
                _ if words.starts_with("so outage begins") => {
                    let needed_db =
                        first.setup["protectionDb"].as_f64().unwrap() + decibels(first.noise());
                    if words.contains("under") {
                        needed_db
                    } else {
                        2.0 * first.signal_db - needed_db
                    }
                }
                _ if words.contains("Eb/N₀") => decibels(first.bits * first.noise()),
                _ if words.ends_with("and noise") => decibels(first.total_power() + first.noise()),
                _ if words.contains(" of ") => first.reference_db(&first.setup["reference"]),
                _ => first.reference_db(&json!(if words.ends_with("average") {
                    "mean"
                } else {
                    "total"
                })),
            };
            assert_shows(numbers_in(&json!(words))[0], first.signal_db - other_db);
        }
        for (link, reading) in self.links.iter().zip(point["readings"].as_array().unwrap()) {
            let mut link = self.stated(link, point);
            assert_shows(numbers_in(&reading["text"])[0], self.shown(link.value(self.measure)));
            let gains = link.signal["diversity"]["gainsDb"].as_array().cloned().unwrap_or_default();
            for (shown, gain) in numbers_in(&reading["ownInputs"]).into_iter().zip(gains) {
                assert_shows(Shown { slack: 0.005, ..shown }, level + gain.as_f64().unwrap());
            }
            if let [most, q] = numbers_in(&reading["best"]["remark"])[..] {
                let at = |step: f64| link.with("protection", q.value + step).value(self.measure);
                assert_shows(most, at(0.0));
                assert!(at(-0.2) < at(0.0) && at(0.2) < at(0.0));
            }
            match numbers_in(&reading["beside"])[..] {
                [edge] => assert_shows(edge, self.shown(link.value(Measure::Outage))),
                [area, radius] => {
                    assert_shows(radius, link.distance);
                    link.distance = radius.value;
                    assert_shows(area, self.shown(link.value(Measure::AreaOutage(f64::NAN))));
                }
                _ => {}
            }
        }
    }

    /// Whether the target is met on one side of `x` and missed on the other, within its last digit.
    fn is_crossed_at(&self, link: &Link, x: Shown) -> bool {
        let sides = match &*self.sweep {
            "count" => [x.value, x.value + 1.0],
            "antennas" => [x.value - 1.0, x.value],
            "distance" => [x.value * 0.9993, x.value * 1.0007],
            _ if self.sweep.ends_with("shadowing") && x.value < 0.11 => [0.0, 0.12],
            "m" if x.value == 0.5 => [0.5, 0.506],
            _ => [x.value - 1.3 * x.slack, x.value + 1.3 * x.slack],
        };
        self.meets(link, sides[0]) != self.meets(link, sides[1])
    }

    fn meets(&self, link: &Link, x: f64) -> bool {
        let (value, target) = (link.with(&self.sweep, x).value(self.measure), self.target.unwrap());
        if self.measure.description().unit.is_empty() { value <= target } else { value >= target }
    }

    fn check_need(&self, link: &Link, need: &Value) {
        let phrases = need["phrases"].as_array().unwrap();
        let words = phrases[0]["result"].as_str().unwrap();
        if need["at"].is_null() {
            let x = numbers_in(&json!(words)).first().map_or(1.0, |x| x.value);
            return assert_eq!(self.meets(link, x), words.starts_with("met"), "{words}");
        }
        let x = numbers_in(&json!(words))[0];
        assert!(self.is_crossed_at(link, x), "{words}");
        assert!(self.is_crossed_at(link, *numbers_in(&need["remark"]).first().unwrap()));
        assert_shows(x, need["at"].as_f64().unwrap());
        let there = link.with(&self.sweep, x.value);
        for phrase in &phrases[1..] {
            let [before, after] = ["before", "after"].map(|key| phrase[key].as_str().unwrap());
            let result =
                numbers_in(&phrase[if phrase["result"] == "" { "before" } else { "result" }])[0];
            // What a need is said to be in other terms must meet the target just as it does.
            let just_meets = |link: &Link, signal_db: f64| {
                let [low, high] = [-0.03, 0.03].map(|step| {
                    Link { signal_db: signal_db + step, ..link.clone() }.value(self.measure)
                });
                assert!(
                    (low - self.target.unwrap()) * (high - self.target.unwrap()) < 0.0,
                    "{phrase}"
                );
            };
            let mut other = there.clone();
            if after.ends_with("is covered") {
                assert_shows(result, 100.0 - 100.0 * there.value(Measure::AreaOutage(f64::NAN)));
            } else if before == "or an Eb/N₀ of" {
                just_meets(&there, link.with("eb-n0", result.value).signal_db);
            } else if after.starts_with("over one antenna") {
                other.signal["diversity"] = Value::Null;
                just_meets(&other, there.signal_db + result.value);
            } else if before.starts_with("with a fade margin") {
                if matches!(self.measure, Measure::Outage) && there.signal["diversity"].is_null() {
                    let unfaded_db = there.setup["protectionDb"].as_f64().unwrap()
                        + decibels(there.total_power() + there.noise());
                    just_meets(&there, unfaded_db + result.value);
                }
            } else {
                panic!("nothing checks {phrase}");
            }
        }
    }

    /// The size for the mobile is the first that meets the target, and the edge needs no less.
    fn check_cluster(sizes: &Value, link: &Link, target: f64) {
        let meets = |&size: &u32| {
            let mut moved = link.clone();
            moved.stand_in_cluster(size);
            moved.value(Measure::Outage) <= target
        };
        let shown = |key: &str| sizes[key].as_str().unwrap().parse::<u32>().ok();
        assert_eq!(shown("atMobile"), cluster_sizes().find(meets));
        assert!(shown("onEdge").unwrap_or(50) >= shown("atMobile").unwrap_or(50));
    }

    fn check_ledger(&self, ledger: &Value, link: &Link) {
        let exactly = |key: &str| Shown { value: ledger[key].as_f64().unwrap(), slack: 1e-9 };
        let needed = link.setup["protectionDb"].as_f64().unwrap()
            + decibels(link.total_power() + link.noise());
        let sum: f64 =
            ledger["terms"].as_array().unwrap().iter().map(|term| term.as_f64().unwrap()).sum();
        assert_shows(exactly("receivedDbm"), link.signal_db);
        assert_shows(exactly("receivedDbm"), sum);
        assert_shows(exactly("snrDb"), link.signal_db - decibels(link.noise()));
        assert_shows(exactly("neededDbm"), needed);
        assert_shows(exactly("marginDb"), link.signal_db - needed);
    }
}

fn random_marker(random: &mut Random, sweep: &str, own_level: f64) -> f64 {
    match sweep {
        "sir" => (own_level + random.between(-8.0, 8.0)).round(),
        "m" | "shadowing" | "interferer-shadowing" => random.between(0.6, 6.0),
        "count" | "antennas" => random.between(1.0, 7.0).round(),
        "distance" => random.between(10.0, 200.0),
        _ => random.between(0.0, 25.0),
    }
}

#[test]
fn every_number_is_true_of_the_link_that_its_sentence_states() {
    let (mut points, mut needs, mut clusters) = (0, 0, 0);
    for seed in 0..150 {
        let random = &mut Random::new(seed);
        let document = random.document();
        println!("seed {seed}: {document}");
        let state = state_of(&document);
        let (vertical, setup) = (state.axes.vertical(state.target), &document["setup"]);
        let sweep = json!(Labels::of(&state).unwrap().sweep).as_str().unwrap().to_string();
        let plot = ask(state.clone(), "plot");
        if plot["point"]["refusals"] != json!([]) {
            let is_alone = setup["interferers"] == json!([]) && setup["layout"].is_null();
            let has_no_rate = plot["refusals"].to_string().contains("outages cannot include");
            assert!(is_alone || has_no_rate, "{}", plot["refusals"]);
            continue;
        }
        let (drawn, all) =
            (plot["needs"].as_array().unwrap().len(), setup["desired"].as_array().unwrap());
        // Against the antennas, a curve that has none is left out if another has some.
        let first =
            all.iter().position(|link| sweep == "antennas" && link["diversity"].is_object());
        let curves =
            if drawn == all.len() { Vec::from_iter(0..drawn) } else { vec![first.unwrap_or(0)] };
        let screen = Screen {
            links: curves.into_iter().map(|curve| Link::new(&document, curve)).collect(),
            measure: vertical.measure,
            is_coverage: vertical.is_complement,
            target: vertical.target,
            sweep,
        };
        let marker = random_marker(random, &screen.sweep, plot["point"]["sirDb"].as_f64().unwrap());
        let moved = ask_at(state.clone(), "point", Some(marker));
        for point in [&plot["point"], &moved] {
            screen.check_point(point);
            let link = screen.stated(&screen.links[0], point);
            let marker = point["x"].as_f64().filter(|_| point["isOffScenario"] == true);
            if setup["budget"].is_object() {
                screen.check_ledger(&ask_at(state.clone(), "ledger", marker), &link);
            }
            // The page shows no cluster for a link whose SIR or number of interferers no cluster gives.
            let is_in_layout = marker.is_none() || !["sir", "count"].contains(&&*screen.sweep);
            if let Some(target) =
                state.target.filter(|_| setup["layout"].is_object() && is_in_layout)
            {
                let sizes = ask_at(state.clone(), "clusters", marker)["sizes"].clone();
                let index = if marker.is_none() { first.unwrap_or(0) } else { 0 };
                Screen::check_cluster(&sizes[index], &link, target);
                clusters += 1;
            }
            points += 1;
        }
        for (link, need) in screen.links.iter().zip(plot["needs"].as_array().unwrap()) {
            if need.is_object() {
                screen.check_need(link, need);
                needs += 1;
            }
        }
    }
    assert!(
        points > 250 && needs > 80 && clusters > 20,
        "{points} points, {needs} needs, {clusters} clusters"
    );
}

#[test]
fn counting_interferers_lowers_the_sir() {
    let rows = json!([{"m": 1, "power": 1, "count": 6}]);
    let changes = json!({"/setup/interferers": rows, "/setup/desired": [{"m": 1}], "/setup/sirDb": 25,
        "/setup/protectionDb": 18, "/setup/reference": "total", "/axes/sweep": "count", "/target": 0.25});
    let point = ask_at(saved("lesson", changes.clone()), "point", Some(11.0));
    assert_eq!(point["swept"], "11 interferers in place of 6");
    assert_shows(Shown { value: 22.37, slack: 0.005 }, point["sirDb"].as_f64().unwrap());
    // 1 − (1 + 10^−0.7/6)^−N is 0.2303 for 8, 0.2550 for 9 and 0.3022 for 11.
    assert_eq!(point["readings"][0]["text"], "0.3022");
    assert_eq!(ask(saved("lesson", changes), "plot")["needs"][0]["remark"], "stands 8 interferers");
}

#[test]
fn the_cluster_is_for_the_q_at_the_marker() {
    let layout = json!({"clusterSize": 7, "exponent": 4, "tiers": 1, "sectors": 1, "x": 0, "y": 1, "interfering": {"m": 1}});
    let changes = json!({"/setup/layout": layout, "/setup/desired": [{"m": 1}], "/setup/protectionDb": 9,
        "/target": 0.02, "/axes/sweep": "protection"});
    let size = |marker| {
        ask_at(saved("lesson", changes.clone()), "clusters", marker)["sizes"][0]["onEdge"].clone()
    };
    assert_eq!([None, Some(18.3)].map(size), ["19", "48"]);
}

#[test]
fn a_larger_cluster_that_misses_the_target_is_pointed_out() {
    // With 60° sectors a cluster of 9 faces one other cell from anywhere, and one of 12 faces two from a corner.
    let link = json!({"m": 1, "shadowingDb": 6});
    let is_pointed_out = |size: u32| {
        let layout = json!({"clusterSize": size, "exponent": 4, "tiers": 1, "sectors": 6, "x": 0, "y": 1, "interfering": link});
        let changes = json!({"/setup/layout": layout, "/setup/desired": [link], "/setup/protectionDb": 12, "/target": 0.05});
        ask(saved("lesson", changes), "clusters")["isLargerYetWorse"] == true
    };
    assert_eq!([7, 12, 27].map(is_pointed_out), [false, true, false]);
}

#[test]
fn a_link_with_nothing_to_disturb_it_has_no_error_rate() {
    let changes = json!({"/setup/interferers": [], "/setup/minimumPower": 1,
        "/axes/average": {"modulation": "bpsk", "floor": 1e-6}});
    let plot = ask(saved("lesson", changes), "plot");
    assert_eq!(plot["point"]["readings"][0]["text"], "–");
    assert!(plot["framing"]["emptiness"].as_str().unwrap().contains("no noise and no interferers"));
}
