use super::capacity::Capacity;
use super::complement::Complement;
use super::contour::Contour;
use super::convolution::{Convolution, MgfSolver, combined_signal};
use super::first_of::FirstOf;
use super::minimum_power::MinimumPower;
use super::mixture::Mixture;
use super::{Aspect, Planner, Solver};
use crate::error::Result;
use crate::model::{Fading, Interferer, Scenario};
use crate::transform::Role;
use crate::work::Work;
use alloc::{borrow::Cow, boxed::Box, vec::Vec};

const CONTOUR: MgfSolver = |scenario, aspect| Box::new(Contour::new(Cow::Owned(scenario), aspect));
/// With no more ways for the interferers to be on, a contour for each is quicker than tables.
const FEW_CASES: f64 = 256.0;
/// A row of more transmitters is not split into cases.
const MOST_TO_SPLIT: u32 = 64;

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
    let rows = scenario.interferers();
    let has_cases = scenario.desired() == Fading::NONE
        && rows.iter().any(|row| row.fades() && row.is_intermittent());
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
        methods.push(|link, _| Ok(CONTOUR(link.clone(), Aspect::Success)));
    }
    methods.push(|link, work| Ok(Box::new(Complement(plan(Cow::Owned(link.clone()), work)?))));
    methods.push(|link, work| by_tables(link, Aspect::Success, Role::Interferer, work));
    Box::new(FirstOf::new(scenario, methods))
}

/// The solver for the density of the SINR at q, for a `scenario` with no minimum power. It leaves out any
/// jumps of the distribution.
pub(crate) fn plan_density(scenario: Scenario) -> Box<dyn Solver> {
    let mut methods: Vec<Planner> = Vec::new();
    let has_mgf = scenario.has_mgf();
    if has_mgf {
        methods.push(|link, _| Ok(CONTOUR(link.clone(), Aspect::Density)));
    }
    methods.push(|link, work| by_tables(link, Aspect::Density, Role::Signal, work));
    methods.push(|link, work| by_tables(link, Aspect::Density, Role::Interferer, work));
    if row_to_split(&scenario).is_some() {
        let rows = scenario.interferers().iter().filter(|row| row.is_intermittent());
        let cases: f64 = rows.map(|row| f64::from(row.count()) + 1.0).product();
        let place = if has_mgf && cases <= FEW_CASES { 1 } else { methods.len() };
        methods.insert(place, |link, work| {
            let (index, each): (_, Planner) =
                (row_to_split(link).unwrap_or(0), |case, _| Ok(plan_density(case.clone())));
            Ok(Box::new(Mixture::new(link, index, each, work)?))
        });
    }
    Box::new(FirstOf::new(scenario, methods))
}

fn by_tables(
    scenario: &Scenario,
    aspect: Aspect,
    signal_role: Role,
    work: &mut Work,
) -> Result<Box<dyn Solver>> {
    Ok(Box::new(Convolution::new(scenario, (aspect, signal_role), CONTOUR, work)?))
}

/// The strongest of the intermittent rows that are short enough.
fn row_to_split(scenario: &Scenario) -> Option<usize> {
    let rows = scenario.interferers().iter().enumerate();
    let can_split =
        |(_, row): &(usize, &Interferer)| row.is_intermittent() && row.count() <= MOST_TO_SPLIT;
    rows.filter(can_split)
        .max_by(|a, b| a.1.power().total_cmp(&b.1.power()))
        .map(|(index, _)| index)
}

fn prepared<'a>(
    scenario: Cow<'a, Scenario>,
    needs_tables: bool,
    work: &mut Work,
) -> Result<Box<dyn Solver + 'a>> {
    work.spend(2 * scenario.interferers().len() as u64)?;
    // To a constant signal the minimum power is only a step in the curve.
    let has_step = scenario.minimum_power_matters() && scenario.desired() == Fading::NONE;
    let step = has_step.then(|| MinimumPower::of(&scenario));
    let solver: Box<dyn Solver> = if !needs_tables {
        Box::new(Contour::new(scenario, Aspect::Outage))
    } else {
        Box::new(Convolution::new(&scenario, (Aspect::Outage, Role::Signal), CONTOUR, work)?)
    };
    Ok(match step {
        Some(step) => step.applied_to(solver),
        None => solver,
    })
}
