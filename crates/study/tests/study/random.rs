//! Seeded documents, with every kind of interference, quantity and axis.

use crate::support::read;
use nakagami_outage_study::CalculatorState;
use nakagami_outage_study::labels::Labels;
use nakagami_outage_study::measures::{MEASURES, Parameter};
use rand::{Rng, SeedableRng};
use serde_json::{Value, json};

pub struct Random(rand_pcg::Pcg32);

pub fn state_of(document: &Value) -> CalculatorState {
    serde_json::from_value(document.clone()).unwrap()
}

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(rand_pcg::Pcg32::seed_from_u64(seed))
    }

    pub fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.0.random_range(0..items.len())].clone()
    }

    pub fn chance(&mut self, probability: f64) -> bool {
        self.0.random_bool(probability)
    }

    /// To one decimal.
    pub fn between(&mut self, low: f64, high: f64) -> f64 {
        (10.0 * self.0.random_range(low..high)).round() / 10.0
    }

    fn link(&mut self) -> Value {
        let mut link = match self.chance(0.8) {
            true => json!({"m": self.pick(&[0.8, 1.0, 1.0, 2.5])}),
            false => json!({"fading": "rice", "k": 3}),
        };
        if self.chance(0.1) {
            link["shadowingDb"] = json!(self.pick(&[4, 8]));
        }
        link
    }

    fn signal(&mut self) -> Value {
        let mut link = self.link();
        if self.chance(0.3) {
            link["diversity"] = self.pick(&[
                json!({"combining": "maximal-ratio", "antennas": 2}),
                json!({"combining": "maximal-ratio", "gainsDb": [0, -3, 2]}),
                json!({"combining": "maximal-ratio", "antennas": 1, "transmitAntennas": 2}),
                json!({"combining": "selection", "antennas": 3}),
            ]);
        }
        link
    }

    fn rows(&mut self, scale: f64) -> Vec<Value> {
        let row = |random: &mut Self| {
            let mut row = random.link();
            row["power"] = json!(scale * random.between(0.5, 4.0));
            row["count"] = json!(random.pick(&[1, 1, 3]));
            row
        };
        (0..self.pick(&[1, 2])).map(|_| row(self)).collect()
    }

    fn setup(&mut self) -> Value {
        let desired = Vec::from_iter((0..self.pick(&[1, 1, 2])).map(|_| self.signal()));
        let mut setup = json!({"desired": desired, "interferers": [], "noise": 1,
            "protectionDb": self.between(0.0, 15.0), "sirDb": self.between(10.0, 35.0),
            "reference": self.pick(&["total", "mean", "unit"])});
        match self.pick(&["noise", "table", "table", "layout", "budget", "budget"]) {
            "table" => {
                setup["interferers"] = json!(self.rows(1.0));
                setup["noise"] = json!(self.pick(&[0.0, 0.5]));
            }
            "layout" => {
                setup["noise"] = json!(self.pick(&[0.0, 1e-3]));
                setup["layout"] = json!({"clusterSize": self.pick(&[4, 7, 12]), "exponent": 4, "tiers": 1,
                    "sectors": self.pick(&[1, 3]), "x": self.between(-0.5, 0.5), "y": 0.6, "interfering": self.link()});
            }
            "budget" => {
                setup["reference"] = json!("unit");
                setup["noise"] = json!(1e-10);
                setup["interferers"] =
                    json!(if self.chance(0.5) { self.rows(1e-10) } else { vec![] });
                setup["budget"] = json!({"transmitDbm": self.between(10.0, 30.0), "transmitGainDb": 3,
                    "referenceDistance": 1, "referenceLossDb": 40, "exponent": self.between(2.5, 4.0),
                    "distance": self.between(20.0, 100.0)});
            }
            _ => {}
        }
        setup
    }

    pub fn document(&mut self) -> Value {
        let mut document = read("release/saved/lesson");
        document["setup"] = self.setup();
        let entry = if self.chance(0.4) { &MEASURES[0] } else { self.pick(&MEASURES.each_ref()) };
        document["axes"]["average"] = json!(entry.first);
        if entry.parameter == Some(Parameter::Modulation) {
            document["axes"]["average"]["modulation"] =
                json!(self.pick(&["bpsk", "qpsk", "16-qam"]));
        }
        if let Some(words) = entry.target.filter(|_| self.chance(0.7)) {
            let (number, per_cent) = words.example.split_once(' ').unwrap_or((words.example, ""));
            let usual = number.parse::<f64>().unwrap() / if per_cent == "%" { 100.0 } else { 1.0 };
            let holder = if entry.first.is_some() {
                &mut document["axes"]["average"]
            } else {
                &mut document
            };
            holder["target"] = json!(usual * self.pick(&[0.5, 1.0, 2.0]));
        }
        if entry.first.is_some() {
            // For the cluster size.
            document["target"] = json!(0.05);
        }
        if self.chance(0.2) {
            document["axes"]["coverage"] = json!({"from": 0, "to": 1});
        }
        let sweeps = Labels::of(&state_of(&document)).unwrap().sweeps;
        let sweep = json!(self.pick(&sweeps));
        // Short axes, since each of their points may be a link of its own.
        let [from, to] = match sweep.as_str().unwrap() {
            "m" => [1.0, 1.01],
            "shadowing" | "interferer-shadowing" => [4.0, 4.2],
            "count" | "antennas" => [1.0, 4.0],
            "distance" => [10.0, 200.0],
            _ => [0.0, 30.0],
        };
        let (span, axes) = (json!({"from": from, "to": to}), &mut document["axes"]);
        match sweep.as_str().unwrap() {
            key @ ("sir" | "protection" | "m" | "count") => {
                (axes[key], axes["sweep"]) = (span, sweep.clone());
            }
            _ => axes["other"] = json!({"sweep": sweep, "span": span}),
        }
        document
    }
}
