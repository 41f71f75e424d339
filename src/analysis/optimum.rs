//! How far a design algorithm's result is from the best one.

use crate::algorithms::network_design::K;
use crate::algorithms::network_design::optimise::{DEFAULT_BUDGET, Goal, Milestone, optimise};
use crate::catalog::{self, Optimum, Run};
use crate::graph::{EdgeId, Graph};
use crate::trace::{Stepper, Tracer};
use crate::{Error, Options, words};

/// Runs the algorithm and then `best-design`, and says in a sentence how they compare.
pub(crate) fn compare(
    graph: &Graph,
    id: &str,
    options: &Options,
    progress: impl FnMut(f64) + 'static,
) -> Result<String, Error> {
    let outcome = Run::new(graph, id, options)?.finish().clone();
    let (Some(optimum), Some(weight), Some(edges)) =
        (catalog::find(id)?.profile.optimum, outcome.weight, outcome.edges)
    else {
        return Err(Error::Options(format!("{id} has no weight to compare.")));
    };
    let bridges = outcome.bridges.unwrap_or_default();
    let (k, forced, paid) = match optimum {
        Optimum::Augmentation => (2, outcome.tree.unwrap_or_default(), 0.0),
        Optimum::Connectivity(k) => (k, bridges.clone(), graph.total_weight(&bridges)),
        Optimum::ChosenConnectivity => (options.number(&K) as u32, Vec::new(), 0.0),
    };
    let (mended, crutches) = mend(graph, &bridges)?;
    let goal = Goal { k, start: edges, forced: forced.into_iter().chain(crutches).collect() };
    let work = Box::pin(async move {
        let mut progress = progress;
        let listen = async |milestone: Milestone<'_>| {
            if let Milestone::Working(share) = milestone {
                progress(share);
            }
        };
        optimise(&mended, goal, DEFAULT_BUDGET, listen).await
    });
    let best = Stepper::new(work, Tracer::default(), Vec::new()).finish().clone();

    let rival = if optimum == Optimum::Augmentation {
        "augmentation of this tree".to_owned()
    } else {
        format!("{k}-edge-connected subgraph")
    };
    let (found, bound) = (best.weight + paid, best.lower_bound + paid);
    Ok(if !best.optimal {
        let (least, most) = (words::excess(weight, found), words::excess(weight, bound));
        format!(
            "The best {rival} weighs between {} and {}. This one is {least} to {most} heavier.",
            words::number(bound),
            words::number(found)
        )
    } else if weight <= found * (1.0 + 1e-9) {
        format!("This is optimal: no {rival} weighs less than {}.", words::number(found))
    } else {
        format!(
            "The best {rival} weighs {}. This one, at {}, is {} heavier.",
            words::number(found),
            words::number(weight),
            words::excess(weight, found)
        )
    })
}

/// Doubles each bridge and ties the components together, with free edges, which are also returned.
/// That makes the graph 2-edge-connected and changes nothing about what is best elsewhere.
fn mend(graph: &Graph, bridges: &[EdgeId]) -> Result<(Graph, std::ops::Range<EdgeId>), Error> {
    let shape = graph.shape();
    let ties = shape.components().into_iter().skip(1).flat_map(|members| [[0, members[0]]; 2]);
    let free = bridges.iter().map(|&bridge| shape.ends(bridge)).chain(ties).map(|[u, v]| (u, v, 0.0));
    let own = shape.edges().map(|edge| (shape.ends(edge)[0], shape.ends(edge)[1], graph.weight(edge)));
    let mended = Graph::new(shape.vertices().map(|_| ""), own.chain(free))?;
    let added = shape.edges().end..mended.shape().edges().end;
    Ok((mended, added))
}
