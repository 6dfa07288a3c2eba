//! What the functions in `matlab/+nakagami` can ask for.

use crate::node::Node;
use nakagami_outage::{Budget, Error, Result};
use nakagami_outage_script::cells::Layout;
use nakagami_outage_script::link_budget::{self, Warned};
use nakagami_outage_script::{Calculation, Link};
use serde::Serialize;

/// The first of the `arguments` is the name of a function.
pub fn call(arguments: &[Node]) -> Result<Node> {
    let unknown = || Error::invalid("gateway", "is internal; call the functions of the package");
    let (name, arguments) = arguments.split_first().ok_or_else(unknown)?;
    match (&*name.read::<String>("name")?, arguments) {
        ("calculate", [options, scenario, columns @ ..]) => {
            let columns: Vec<_> =
                columns.iter().map(|column| column.numbers("values")).collect::<Result<_>>()?;
            let calculation: Calculation = options.read("options")?;
            calculation
                .at(&Link::new(scenario.read_scenario()?)?, &columns, &mut Budget::default())
                .map(Node::of_numbers)
        }
        ("linkBudget", [budget]) => {
            Ok(as_struct(link_budget::link_budget(&budget.read("budget")?)?))
        }
        ("receivedDbm", [budget, distances]) => {
            link_budget::received_dbm(&budget.read("budget")?, distances.numbers("distance")?)
                .map(warned)
        }
        ("linkRange", [budget, powers]) => {
            link_budget::link_range(&budget.read("budget")?, powers.numbers("receivedDbm")?)
                .map(warned)
        }
        ("surveyCells", [layout]) => Ok(as_struct(layout.read::<Layout>("layout")?.survey()?)),
        ("smallestCluster", [layout, scenario, target, place]) => {
            let (layout, link) = (layout.read::<Layout>("layout")?, scenario.read_scenario()?);
            let (target, place) = (target.read("targetOutage")?, place.read("at")?);
            Ok(as_struct(layout.smallest_cluster(link, target, place, &mut Budget::default())?))
        }
        _ => Err(unknown()),
    }
}

fn warned((values, outside): Warned) -> Node {
    Node::record([
        ("values", Node::of_numbers(values)),
        ("extrapolations", as_struct(Vec::from_iter(outside))),
    ])
}

fn as_struct(result: impl Serialize) -> Node {
    // Plain structs of numbers, strings and lists always serialise.
    Node::from(&serde_json::to_value(result).unwrap_or_default())
}
