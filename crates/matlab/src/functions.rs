//! What the functions in `matlab/+nakagami` can ask for.

use crate::node::Node;
use nakagami_outage::{Budget, Error, Result};
use nakagami_outage_script::{Calculation, Link, planning};
use nakagami_outage_study::interface::Reception;
use serde::Serialize;

/// The first of the `arguments` is the name of a function.
pub fn call(arguments: &[Node]) -> Result<Node> {
    let unknown = || Error::invalid("gateway", "is internal; call the functions of the package");
    let (name, arguments) = arguments.split_first().ok_or_else(unknown)?;
    let link = |scenario: &Node| Link::new(scenario.read_scenario()?);
    match (&*name.read::<String>("name")?, arguments) {
        ("calculate", [options, scenario, columns @ ..]) => {
            let columns: Vec<_> =
                columns.iter().map(|column| column.numbers("values")).collect::<Result<_>>()?;
            let calculation: Calculation = options.read("options")?;
            calculation.at(&link(scenario)?, &columns, &mut Budget::default()).map(Node::of_numbers)
        }
        ("linkBudget", [budget]) => Ok(as_struct(Reception::of(&budget.read("budget")?)?)),
        ("receivedDbm", [budget, distances]) => {
            planning::received_dbm(&budget.read("budget")?, distances.numbers("distance")?)
                .map(Node::of_numbers)
        }
        ("linkRange", [budget, powers]) => {
            planning::link_range(&budget.read("budget")?, powers.numbers("receivedDbm")?)
                .map(Node::of_numbers)
        }
        ("surveyCells", [layout]) => {
            Ok(as_struct(planning::survey_cells(&layout.read("layout")?)?))
        }
        ("smallestCluster", [layout, scenario, target]) => {
            let (layout, target) = (layout.read("layout")?, target.read("targetOutage")?);
            Ok(as_struct(planning::smallest_cluster(
                &layout,
                &link(scenario)?,
                target,
                &mut Budget::default(),
            )?))
        }
        _ => Err(unknown()),
    }
}

fn as_struct(result: impl Serialize) -> Node {
    // Plain structs of numbers, strings and lists always serialise.
    Node::from(&serde_json::to_value(result).unwrap_or_default())
}
