use super::*;
use cyclescope::OptionValue;

#[test]
fn the_search_for_the_best_design() {
    let no_better = |at: &Said, _: &[f64]| at.lightest_in_case() >= at.weight() - 1e-9;
    let claims: &[Claim] = &[
        ("is in no cut that needs it", |at, _| connectivity(at.graph, &at.now.chosen) >= at.k),
        ("saves #", |at, x| near(x[0], weight(at.graph, &at.before.chosen) - at.weight())),
        ("demands weighs #", |at, x| near(x[0], at.shares(|edge| at.graph.weight(edge)))),
        ("with # edge", |at, x| is(x[0], at.now.shares.iter().filter(|each| each.1 < 1.0).count())),
        ("No design in this case weighs less than #", |at, x| x[0] <= at.lightest_in_case() + ROUNDING),
        ("Only # crosses", |at, x| {
            x[0] < at.k as f64 && near(x[0], at.shares(|edge| at.edges().contains(&edge).into()))
        }),
        ("Every cut gets #", |at, x| {
            at.cuts(&at.all()).all(|cut| at.shares(|edge| cut.contains(&edge).into()) > x[0] - 1e-3)
        }),
        ("A lower bound shows that this case holds no better design", no_better),
        ("Too few edges are left, so this case holds no better design", no_better),
        ("the best that this case allows", |at, _| {
            near(at.shares(|edge| at.graph.weight(edge)), at.lightest_in_case())
        }),
        ("weighs #, and is proved optimal", |at, x| {
            near(x[0], at.weight()) && near(x[0], at.lightest(&at.all(), &at.all()))
        }),
        ("and no design weighs less than #", |at, x| x[0] <= at.lightest(&at.all(), &at.all()) + ROUNDING),
    ];
    hold(
        &["best-design"],
        &[Options::new(), Options::new().with("budget", 0)],
        ringed(6..=6, 1..=1, 5),
        1600,
        claims,
    );
}

#[test]
fn local_search_does_not_claim_that_the_dropping_was_complete() {
    let edge = |u: u32, gap: u32| (u, (u + gap) % 600, f64::from(1 + (u * u + 7 * gap * u + gap) % 29));
    let edges: Vec<_> = (0..600).flat_map(|u| [1, 2, 3].map(|gap| edge(u, gap))).collect();
    let mut history = History::default();
    let mut run =
        Run::new(&graph_of(600, edges.clone()), "best-design", &Options::new().with("budget", 1)).unwrap();
    let opening = run.find(|step| {
        history.follow(step.event.clone());
        step.title.as_deref() == Some("Local search")
    });
    let can_go = |&edge: &u32| {
        let rest = graph_of(600, without(&history.chosen, &[edge]).iter().map(|&kept| edges[kept as usize]));
        Run::new(&rest, "best-design", &Options::new()).is_ok()
    };
    assert!(history.chosen.iter().any(can_go), "the budget should have ended the dropping");
    assert_eq!(opening.unwrap().narration, "Swapping a few edges for others may still save weight.");
}

#[test]
fn trees_and_their_augmentation() {
    let claims: &[Claim] = &[
        ("is a lightest edge between two separate parts", |at, _| {
            let joins = |&edge: &u32| {
                at.parts(&[&at.before.chosen[..], &[edge]].concat()) < at.parts(&at.before.chosen)
            };
            at.all()
                .into_iter()
                .filter(joins)
                .all(|edge| at.graph.weight(edge) >= at.graph.weight(at.field("/edge")))
        }),
        ("The tree now weighs #", |at, x| near(x[0], at.weight())),
        ("on no cycle of the graph", |at, _| at.edges() == bridges(at.graph, &at.all())),
        ("Iteration #: # tree edge", |at, x| is(x[1], at.uncovered())),
        ("# are still uncovered", |at, x| is(x[0], at.uncovered())),
        ("None is left", |at, _| at.uncovered() == 0),
        ("would cover # uncovered tree edge", |at, x| {
            let path = tree_path(at.graph, &at.now.tree, at.field("/candidates/0/edge"));
            is(x[0], bridges(at.graph, &at.now.chosen).iter().filter(|edge| path.contains(edge)).count())
        }),
        ("are nearly the best. That makes # candidate", |at, x| {
            let bare = bridges(at.graph, &at.now.chosen);
            let octave = |edge| {
                let path = tree_path(at.graph, &at.now.tree, edge);
                let gain = path.iter().filter(|each| bare.contains(each)).count();
                (gain as f64 / at.graph.weight(edge)).log2().floor()
            };
            let octaves: Vec<f64> = without(&at.all(), &at.now.chosen).into_iter().map(octave).collect();
            let top = octaves.iter().copied().fold(f64::MIN, f64::max);
            let power = |exponent: f64| match exponent {
                0.0.. => format!("{}", exponent.exp2()),
                _ => format!("1/{}", (-exponent).exp2()),
            };
            let bars = format!("reaches {}, so all that reach {} are", power(top + 1.0), power(top));
            is(x[0], octaves.iter().filter(|&&each| each == top).count()) && at.narration.contains(&bars)
        }),
        ("no solution costs less than #", |at, x| {
            let (tree, spares) = (&at.now.tree, without(&at.counted(), &at.now.tree));
            subsets(&spares)
                .filter(|added| weight(at.graph, added) < x[0] - ROUNDING)
                .all(|added| !is_as_robust(at.graph, &[&tree[..], &added].concat()))
        }),
        ("got # of # vote", |at, x| (8.0 * x[0] >= x[1]) == at.narration.ends_with("it joins.")),
        ("sum to #, at least an eighth of the # spent", |at, x| {
            8.0 * (x[0] + ROUNDING) >= x[1] && near(x[1], at.weight() - weight(at.graph, &at.now.tree))
        }),
        ("is a lightest edge that can stand in", |at, _| {
            let served = without(&bridges(at.graph, &at.before.chosen), &bridges(at.graph, &at.now.chosen));
            let serves = |&edge: &u32| {
                tree_path(at.graph, &at.now.tree, edge).iter().any(|each| served.contains(each))
            };
            let mut rivals = without(&at.all(), &at.now.tree).into_iter().filter(serves);
            rivals.all(|edge| at.graph.weight(edge) >= at.graph.weight(at.edges()[0]))
        }),
        ("spanning tree of what is left", |at, _| connectivity(at.graph, &at.all()) >= 2),
        ("spanning forest of what is left", |at, _| connectivity(at.graph, &at.all()) < 2),
        ("weigh # together", |at, x| near(x[0], at.weight()) && is_as_robust(at.graph, &at.now.chosen)),
        ("That gives # fragment", |at, x| {
            let most = (at.graph.vertex_count() as f64).sqrt() + at.parts(&at.all()) as f64;
            is(x[0], at.field::<Vec<Value>>("/fragments").len()) && x[0] <= most
        }),
        ("The root and the ends", |at, _| at.parts(&at.all()) == 1),
        ("the skeleton tree has # edge", |at, x| is(x[0], at.now.highways)),
    ];
    let ids = ["tap", "greedy-tap", "two-ecss", "fault-tolerant-mst", "segments"];
    hold(&ids, &[Options::new()], multigraphs(9, 14), 300, claims);
}

#[test]
fn cuts_and_labels() {
    fn has_an_end_of_degree(at: &Said, degree: usize) -> bool {
        at.graph.ends(at.field("/edge")).iter().any(|&end| at.degree(end) == degree)
    }
    let claims: &[Claim] = &[
        ("outside the tree, # in all", |at, x| is(x[0], without(&at.counted(), &at.now.tree).len())),
        ("has no other edge", |at, _| has_an_end_of_degree(at, 1)),
        ("has one other edge", |at, _| has_an_end_of_degree(at, 2)),
        ("the mark of a bridge. That is right", |at, _| at.edges() == bridges(at.graph, &at.all())),
        ("a cut pair. That is right", |at, _| {
            let (pairs, edges) = (cut_pairs(at.graph, &at.all()), at.edges());
            edges[1..].iter().all(|&edge| pairs.contains(&[edges[0], edge]))
        }),
        ("no cut pair with the rest", |at, _| {
            let strangers: Vec<u32> = at.field("/falseAlarms");
            let rest = without(&at.edges(), &strangers);
            let is_mixed = |[a, b]: [u32; 2]| strangers.contains(&a) && rest.contains(&b);
            cut_pairs(at.graph, &at.all()).into_iter().all(|[a, b]| !is_mixed([a, b]) && !is_mixed([b, a]))
        }),
    ];
    let lengths = [2, 64].map(|bits| Options::new().with("bits", bits));
    hold(&["cut-pairs"], &lengths, multigraphs(9, 12), 200, claims);

    let claims: &[Claim] = &[
        ("The chosen edges have # cut", |at, x| {
            is(x[0], at.cuts(&at.now.chosen).filter(|cut| is(x[1], cut.len())).count())
        }),
        ("would separate", |at, _| at.parts(&without(&at.now.chosen, &at.edges())) == 2),
        ("No single edge cuts the subgraph now", |at, _| connectivity(at.graph, &at.now.chosen) >= 2),
        ("That makes # cut pair", |at, x| x[0] >= cut_pairs(at.graph, &at.now.chosen).len() as f64),
        ("So no two of them are a cut", |at, _| connectivity(at.graph, &at.now.chosen) >= 3),
        ("All weights are equal", |at, _| {
            at.counted().windows(2).all(|pair| weight(at.graph, &pair[..1]) == weight(at.graph, &pair[1..]))
        }),
        ("The subgraph is #-edge-connected, with # edge", |at, x| {
            connectivity(at.graph, &at.now.chosen) >= x[0] as usize
                && is(x[1], at.now.chosen.len())
                && near(x[2], at.weight())
        }),
    ];
    hold(
        &["k-ecss", "three-ecss", "congest-k-ecss", "congest-three-ecss"],
        &lengths,
        ringed(2..=7, 2..=2, 3),
        80,
        claims,
    );
}

#[test]
fn message_passing() {
    let claims: &[Claim] = &[
        ("The degrees sum to #", |at, x| is(x[0], 2 * at.counted().len())),
        ("has counted # different degree", |at, x| {
            is(x[0], distinct((0..at.graph.vertex_count() as u32).map(|vertex| at.degree(vertex) as u32)))
        }),
        ("Everyone has heard # name", |at, x| {
            let at_root =
                at.all().into_iter().map(|edge| at.graph.ends(edge)).filter(|ends| ends.contains(&0));
            is(x[0], distinct(at_root.flatten().filter(|&end| end != 0)))
        }),
        ("Merging has left # fragment", |at, x| {
            let trees = (0..at.field::<Vec<Value>>("/fragments").len())
                .map(|index| at.field::<Vec<u32>>(&format!("/fragments/{index}/tree")));
            is(x[0], at.parts(&trees.flatten().collect::<Vec<_>>()))
        }),
        ("the tree is complete. It weighs #", |at, x| near(x[0], at.weight()) && at.parts(&at.edges()) == 1),
        ("fewer than #√n highways", |at, x| {
            (at.now.highways as f64) < x[0] * (at.graph.vertex_count() as f64).sqrt()
        }),
        ("has reached # more tree edge", |at, x| is(x[0], at.edges().len())),
        ("that is what a bridge is", |at, _| at.edges() == bridges(at.graph, &at.all())),
    ];
    let ids = ["congest-convergecast", "congest-upcast", "congest-broadcast", "congest-two-ecss"];
    hold(&ids, &[Options::new()], ringed(1..=24, 0..=1, 14), 60, claims);
}

#[test]
fn sparsifiers() {
    let claims: &[Claim] = &[
        ("Round # starts with # edge", |at, x| is(x[1], at.now.live().len())),
        ("This round leaves # edge", |at, x| {
            let has_loops = at.loops().iter().any(|edge| at.edges().contains(edge));
            is(x[0], at.edges().len()) && has_loops == at.narration.contains("the loops")
        }),
        ("holds the graph together", |at, _| at.parts(&at.edges()) == at.parts(&at.now.live())),
        ("# edges of weight # to #", |at, x| {
            let weights = at.edges().into_iter().map(|edge| at.now.weights[edge as usize]);
            x[1] < x[2]
                && near(x[1], weights.clone().fold(f64::MAX, f64::min))
                && near(x[2], weights.fold(0.0, f64::max))
        }),
        ("none longer than #", |at, x| {
            at.field::<Vec<Vec<u32>>>("/cycles").iter().map(Vec::len).max() == Some(x[0] as usize)
        }),
        ("No vertex's weighted degree changes", |at, _| at.keeps_sums(1.0)),
        ("gives # parts", |at, x| is(x[0], at.field::<Vec<Value>>("/parts").len())),
        ("and keeps #", |at, x| {
            is(x[0], at.edges().iter().filter(|edge| at.now.live().contains(edge)).count())
        }),
        ("Done. With # of its # edge", |at, x| is(x[0], at.now.live().len()) && is(x[1], at.all().len())),
        ("#% of the edges is out of reach: # of #", |at, x| {
            is(x[1], at.now.live().len()) && 100.0 * x[1] > x[0] * x[2]
        }),
        ("No edge could be sampled", |at, _| !at.now.has_sampled),
        ("By chance, every edge stayed", |at, _| at.now.has_sampled && at.now.live() == at.all()),
        ("since it has fallen apart. These", |at, _| {
            let positive: Vec<u32> =
                at.all().into_iter().filter(|&edge| at.graph.weight(edge) > 0.0).collect();
            at.narration.contains("independently") || at.parts(&at.now.live()) > at.parts(&positive)
        }),
    ];
    let (ids, goals) = (
        ["degree-preserving", "spectral-sketch", "independent-sampling"],
        [Options::new(), Options::new().with("epsilon", 1.0)],
    );
    hold(&ids, &goals, prop_oneof![multigraphs(8, 40), ringed(3..=6, 1..=1, 4)], 700, claims);
    let balanced: &[Claim] = &[("Every vertex stays balanced", |at, _| at.keeps_sums(-1.0))];
    hold(&["eulerian"], &goals, (7..12u32).prop_map(|size| circulant(size, 3)), 10, balanced);
}

#[test]
fn estimates() {
    let claims: &[Claim] = &[
        ("above # leave v0 and v1 in different components", |at, _| {
            components(at.graph, &at.now.live())[1] != 0
        }),
        (
            "estimated as #. A unit of current through the whole graph shows it to be #, so that is off by #%",
            |at, x| {
                let [estimate, exact]: [f64; 2] = ["/estimate", "/exact"].map(|name| at.field(name));
                near(x[0], estimate)
                    && near(x[1], exact)
                    && near(x[2], 100.0 * (estimate / exact - 1.0).abs())
            },
        ),
        ("The sketch has # of the # edge", |at, x| is(x[0], at.now.live().len())),
        ("trees. The whole graph's determinant gives #", |at, x| at.counts_trees(x[0], |_| 1.0)),
        ("weights. The whole graph's determinant gives #", |at, x| {
            at.counts_trees(x[0], |edge| at.graph.weight(edge))
        }),
        ("A spanning tree joins all # vertices by # edge", |at, x| {
            is(x[1], at.edges().len()) && x[0] == x[1] + 1.0 && at.parts(&at.edges()) == 1
        }),
        ("Both arrive at", |at, _| at.field::<Vec<u32>>("/path").last() == Some(&at.field("/path/0"))),
        ("which get an edge of weight #", |at, x| {
            near(x[0], at.field("/weight"))
                && at.field::<Vec<u32>>("/path").last() != Some(&at.field("/path/0"))
        }),
        ("the vertices that stay by # edge", |at, x| is(x[0], at.field::<Vec<Value>>("/links").len())),
        ("were to go, that makes # vertices and # edge", |at, x| {
            is(x[0], at.field::<Vec<u32>>("/vertices").len())
                && is(x[1], at.field::<Vec<Value>>("/links").len())
        }),
        ("leave # components, so they hold no spanning tree", |at, x| is(x[0], at.parts(&at.now.live()))),
    ];
    let options = Options::new().with("pairs", OptionValue::Pairs(vec![[0, 1]]));
    hold(&["resistances", "determinant"], &[options], ringed(2..=6, 0..=1, 4), 150, claims);
}
