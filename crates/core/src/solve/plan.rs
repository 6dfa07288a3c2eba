use super::capacity::Capacity;
use super::complement::Complement;
use super::contour::{Contour, Crossings};
use super::convolution::{Convolution, MgfSolver, combined_signal};
use super::first_of::FirstOf;
use super::inversion::{Inversion, Route, Side};
use super::level::{HoytEqualGain, Selection, Shadowed, SteadySlope};
use super::minimum_power::MinimumPower;
use super::mixture::Mixture;
use super::saddle::Saddle;
use super::{Aspect, Planner, Solver};
use crate::error::Result;
use crate::model::{
    Combining, Disturbances, Diversity, Fading, Interferer, Model, Motion, Scenario,
};
use crate::transform::Role;
use crate::work::Work;
use alloc::{borrow::Cow, boxed::Box, vec, vec::Vec};

const CONTOUR: MgfSolver = |scenario, aspect| Box::new(Contour::new(Cow::Owned(scenario), aspect));
/// With no more ways for the interferers to be on, a contour for each is quicker than tables.
const FEW_CASES: f64 = 256.0;
/// A row of more transmitters is not split into cases.
const MOST_TO_SPLIT: u32 = 64;
/// The same for crossings, which have no tables to fall back on.
const MOST_TO_SPLIT_FOR_CROSSINGS: u32 = 1000;

/// Picks the solver for `scenario`, and prepares it. No other code names one.
pub(crate) fn plan<'a>(
    scenario: Cow<'a, Scenario>,
    work: &mut Work,
) -> Result<Box<dyn Solver + 'a>> {
    let needs_tables = !scenario.has_mgf();
    prepared(scenario, needs_tables, work)
}

/// The same for a caller who will ask for hundreds of points. Against a constant signal the contour
/// goes through who is on at each of them, where tables do that once.
pub(crate) fn plan_for_many(scenario: Scenario, work: &mut Work) -> Result<Box<dyn Solver>> {
    let has_cases = scenario.desired() == Fading::NONE
        && intermittent_rows(&scenario).any(|(_, row)| row.fades());
    let needs_tables = has_cases || !scenario.has_mgf();
    prepared(Cow::Owned(scenario), needs_tables, work)
}

/// The solver for the mean capacity of `scenario`.
pub(crate) fn plan_capacity(scenario: &Scenario, work: &mut Work) -> Result<Box<dyn Solver>> {
    Ok(Box::new(Capacity::new(
        scenario,
        |signal, accuracy, cache_and_work| {
            combined_signal(signal, accuracy, cache_and_work, CONTOUR)
        },
        work,
    )?))
}

/// The solver for the chance of no outage, with a relative error however small that is.
pub(crate) fn plan_success(scenario: Scenario) -> Box<dyn Solver> {
    let mut methods: Vec<Planner> = Vec::new();
    if scenario.has_mgf() && !scenario.minimum_power_matters() {
        methods.push(Box::new(|link, _| Ok(CONTOUR(link.clone(), Aspect::Success))));
    }
    methods.extend(without_tables(&scenario, Aspect::Success, &[Side::Transform]));
    methods.push(Box::new(|link, work| {
        Ok(Box::new(Complement(plan(Cow::Owned(link.clone()), work)?)))
    }));
    methods.push(Box::new(|link, work| by_tables(link, Aspect::Success, Role::Interferer, work)));
    Box::new(FirstOf::new(scenario, methods))
}

/// The solver for the density of the SINR at q, for a `scenario` with no minimum power. It leaves out any
/// jumps of the distribution.
pub(crate) fn plan_density(scenario: Scenario) -> Box<dyn Solver> {
    let mut methods: Vec<Planner> = Vec::new();
    let has_mgf = scenario.has_mgf();
    if has_mgf {
        methods.push(Box::new(|link, _| Ok(CONTOUR(link.clone(), Aspect::Density))));
    }
    methods.extend(without_tables(
        &scenario,
        Aspect::Density,
        &[Side::Complement, Side::Transform],
    ));
    methods.push(Box::new(|link, work| by_tables(link, Aspect::Density, Role::Signal, work)));
    methods.push(Box::new(|link, work| by_tables(link, Aspect::Density, Role::Interferer, work)));
    if let Some(row) = row_to_split(&scenario, MOST_TO_SPLIT) {
        let cases: f64 =
            intermittent_rows(&scenario).map(|(_, row)| f64::from(row.count()) + 1.0).product();
        let place = if has_mgf && cases <= FEW_CASES { 1 } else { methods.len() };
        methods.insert(place, by_cases(row, |case| plan_density(case.clone())));
    }
    Box::new(FirstOf::new(scenario, methods))
}

/// The solver for how often a second the link falls into outage. Something must fade with this `motion`.
///
/// # Errors
///
/// `Unsupported` where there are interferers and no MGF.
pub(crate) fn plan_crossings(scenario: &Scenario, motion: Motion) -> Result<Box<dyn Solver>> {
    let (rows, _) = scenario.disturbances().rows_and_noise("the rate and duration of outages")?;
    if rows.iter().all(|row| row.activity() == 0.0) {
        let method: Planner = Box::new(move |link, work| of_level(link, motion, work));
        return Ok(Box::new(FirstOf::new(scenario.clone(), vec![method])));
    }
    if !scenario.has_mgf() {
        scenario.check_has_mgf("with interferers, the rate and duration of outages")?;
    }
    Ok(MinimumPower::of(scenario).applied_to(among_interferers(scenario, motion), 0.0))
}

fn among_interferers(scenario: &Scenario, motion: Motion) -> Box<dyn Solver> {
    let mut methods: Vec<Planner> =
        vec![Box::new(move |link, _| Ok(Box::new(Crossings::new(link, motion))))];
    if let Some(row) = row_to_split(scenario, MOST_TO_SPLIT_FOR_CROSSINGS) {
        methods.push(by_cases(row, move |case| among_interferers(case, motion)));
    }
    Box::new(FirstOf::new(scenario.clone(), methods))
}

/// The crossings of a constant level, which is what the noise or the minimum power asks for.
fn of_level(scenario: &Scenario, motion: Motion, work: &mut Work) -> Result<Box<dyn Solver>> {
    let (link, offset_db) = scenario.unshadowed_in_noise()?;
    let (hz, combining) = (motion.doppler_hz(), link.branches().map(Diversity::combining));
    let fast: Box<dyn Solver> =
        match (combining, SteadySlope::scale_of(&link), link.desired().model()) {
            (Some(Combining::Selection), ..) => {
                let one = link.clone().with_diversity(None);
                let rate = of_level(&one, motion, work)?;
                Box::new(Selection::new(&link, rate, plan(Cow::Owned(one), work)?))
            }
            (_, Some(scale), _) => {
                Box::new(SteadySlope::new(&link, scale, hz, plan_density(link.clone())))
            }
            (Some(Combining::EqualGain), _, Model::Hoyt { ratio }) => {
                Box::new(HoytEqualGain::new(&link, ratio, hz))
            }
            (Some(Combining::MaximalRatio | Combining::EqualGain) | None, ..) => {
                Box::new(Crossings::new(&link, motion))
            }
        };
    Ok(Box::new(Shadowed::new(scenario, offset_db, hz, fast)))
}

/// A sum over how many of an intermittent `row` are on, with a solver from `each` for each case.
fn by_cases(row: usize, each: impl Fn(&Scenario) -> Box<dyn Solver> + Send + 'static) -> Planner {
    Box::new(move |link, work| Ok(Box::new(Mixture::new(link, row, &each, work)?)))
}

fn by_tables(
    scenario: &Scenario,
    aspect: Aspect,
    signal_role: Role,
    work: &mut Work,
) -> Result<Box<dyn Solver>> {
    scenario.check_random_cells()?;
    Ok(Box::new(Convolution::new(scenario, (aspect, signal_role), CONTOUR, work)?))
}

/// Those methods for transmitters at random places that suit the `scenario`. They are far quicker than tables.
fn without_tables(scenario: &Scenario, aspect: Aspect, sides: &[Side]) -> Vec<Planner> {
    let (disturbances, mut methods) = (scenario.disturbances(), Vec::<Planner>::new());
    // The tables refuse what does not go with random cells.
    if !disturbances.has_random_places() || scenario.check_random_cells().is_err() {
        return methods;
    }
    for &side in
        sides.iter().filter(|&&side| side == Side::Complement || !disturbances.can_vanish())
    {
        if let Some(route) = Route::of(scenario) {
            methods.push(Box::new(move |link, work| {
                Ok(Box::new(Inversion::new(link, route, (aspect, side), work)?))
            }));
        }
    }
    if Saddle::suits(scenario) {
        methods.push(Box::new(move |link, _| Ok(Box::new(Saddle::new(link, aspect)))));
    }
    methods
}

/// Each with its index.
fn intermittent_rows(scenario: &Scenario) -> impl Iterator<Item = (usize, &Interferer)> {
    // The others' tables take in who is on.
    let Disturbances { rows, fields: _, random_cells: _, noise: _ } = scenario.disturbances();
    rows.iter().enumerate().filter(|(_, row)| row.is_intermittent())
}

/// The strongest of the intermittent rows that have at `most` so many transmitters.
fn row_to_split(scenario: &Scenario, most: u32) -> Option<usize> {
    intermittent_rows(scenario)
        .filter(|(_, row)| row.count() <= most)
        .max_by(|a, b| a.1.power().total_cmp(&b.1.power()))
        .map(|(index, _)| index)
}

fn prepared<'a>(
    scenario: Cow<'a, Scenario>,
    needs_tables: bool,
    work: &mut Work,
) -> Result<Box<dyn Solver + 'a>> {
    work.spend(2 * scenario.disturbances().entries() as u64)?;
    let step = MinimumPower::of(&scenario);
    let solver: Box<dyn Solver> = if !needs_tables {
        Box::new(Contour::new(scenario, Aspect::Outage))
    } else {
        let mut methods = without_tables(&scenario, Aspect::Outage, &[Side::Complement]);
        if methods.is_empty() {
            by_tables(&scenario, Aspect::Outage, Role::Signal, work)?
        } else {
            methods
                .push(Box::new(|link, work| by_tables(link, Aspect::Outage, Role::Signal, work)));
            Box::new(FirstOf::new(scenario.into_owned(), methods).for_outage())
        }
    };
    Ok(step.applied_to(solver, 1.0))
}
