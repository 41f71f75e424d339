use super::*;

impl Said<'_> {
    /// The cycles on `edge` before this step.
    fn load(&self, edge: u32) -> usize {
        self.before.cycles.iter().filter(|cycle| cycle.contains(&edge)).count()
    }

    fn congestion(&self) -> usize {
        self.all().into_iter().map(|edge| self.load(edge)).max().unwrap_or(0)
    }

    fn price(&self, edge: u32) -> f64 {
        4f64.powi(self.load(edge) as i32)
    }

    fn longest(&self) -> usize {
        self.now.cycles.iter().map(Vec::len).max().unwrap_or(0)
    }

    fn least_length(&self) -> usize {
        self.all().into_iter().filter_map(|edge| shortest_cycle(self.graph, edge)).max().unwrap_or(0)
    }

    /// The edges that are neither in a cycle nor left over before this step.
    fn remaining(&self) -> Vec<u32> {
        without(&self.all(), &[self.before.cycles.concat(), self.before.leftover.clone()].concat())
    }

    fn remaining_degrees(&self) -> Vec<usize> {
        let mut degrees = vec![0; self.graph.vertex_count()];
        self.remaining()
            .iter()
            .flat_map(|&edge| self.graph.ends(edge))
            .for_each(|end| degrees[end as usize] += 1);
        degrees
    }

    /// How many vertices of the working graph lose other than half their edges on the tours.
    fn unhalved(&self) -> usize {
        let (tours, dropped): (Vec<Vec<u32>>, _) = (self.field("/tours"), self.edges());
        let mut balances = std::collections::BTreeMap::<u32, i32>::new();
        for (edge, ends) in self.now.working.iter().filter(|each| tours.concat().contains(&each.0)) {
            ends.iter().for_each(|&end| {
                *balances.entry(end).or_default() += if dropped.contains(edge) { -1 } else { 1 }
            });
        }
        assert!(balances.values().all(|balance| [0, -2].contains(balance)));
        balances.values().filter(|&&balance| balance != 0).count()
    }
}

#[test]
fn decompositions() {
    let claims: &[Claim] = &[
        ("Every remaining vertex has degree # or more", |at, _| {
            at.remaining_degrees().iter().all(|&degree| degree == 0 || degree >= 3)
        }),
        ("at most # edges, too few", |at, _| {
            at.field::<Vec<usize>>("/vertices").iter().all(|&vertex| at.remaining_degrees()[vertex] <= 2)
        }),
        ("Round # starts with # edge", |at, x| is(x[1], at.remaining().len())),
        ("Phase # starts with # edge", |at, x| is(x[1], at.remaining().len())),
        ("That leaves # edges.", |at, x| is(x[0], at.remaining().len())),
        ("No cluster holds a cycle, so fewer than n", |at, _| {
            2 * at.edges().len() < 3 * at.graph.vertex_count()
        }),
        ("none longer than #", |at, x| is(x[0], at.longest())),
        ("That closes the cycle", |at, _| {
            at.payload["kind"] == "inner" || is_simple_cycle(at.graph, &at.edges())
        }),
        ("is a shortest cycle of the cover that overlaps none kept so far", |at, _| {
            at.edges().iter().all(|&edge| at.load(edge) == 0)
        }),
    ];
    hold(
        &["naive", "faster-longer-cycles", "via-cycle-cover"],
        &[Options::new()],
        multigraphs(12, 40),
        100,
        claims,
    );
}

#[test]
fn the_low_diameter_algorithm_and_the_hybrid() {
    let claims: &[Claim] = &[
        ("halves every degree.", |at, _| at.unhalved() == 0),
        ("halves every degree but one", |at, _| at.unhalved() == 1),
        ("blocks no more edges than that", |at, _| {
            let (ends, most) =
                (at.field::<Vec<[u32; 2]>>("/ends").concat(), 2 * at.edges().len() / at.graph.vertex_count());
            sorted(ends).chunk_by(|a, b| a == b).all(|copy| copy.len() <= most)
        }),
        ("The paper pads it with isolated vertices, to #", |at, x| {
            x[0] > distinct(at.now.working.iter().flat_map(|each| each.1)) as f64
        }),
        ("The naive search has found # cycle", |at, x| is(x[0], at.field::<Vec<Value>>("/cycles").len())),
        ("and the second half will get down to that", |at, _| at.edges().len() > 3 * at.graph.vertex_count()),
        ("so it has nothing to do", |at, _| at.edges().len() <= 3 * at.graph.vertex_count()),
        ("No more than #n = # edges remain", |at, x| at.edges().len() as f64 <= x[1]),
    ];
    let options = Options::new().with("constants", "classroom").with("blocks", 20);
    hold(&["low-diameter", "dense-hybrid"], &[options], ringed(16..=30, 0..=1, 130), 30, claims);
}

#[test]
fn covers() {
    let claims: &[Claim] = &[
        ("with congestion #", |at, x| is(x[0], at.congestion())),
        ("The longest cycle has #", |at, x| is(x[0], at.longest())),
        ("The least possible is #", |at, x| is(x[0], at.least_length())),
        ("No cover can do with less", |at, _| at.longest() == at.least_length()),
        ("has # edges, so no cover can do with less", |at, x| {
            is(x[0], at.least_length())
                && shortest_cycle(at.graph, at.field("/cycle/0")) == Some(at.least_length())
        }),
        ("No cover has less congestion", |at, _| {
            let on_cycles = without(&at.all(), &bridges(at.graph, &at.all()));
            let ends = sorted(on_cycles.iter().flat_map(|&edge| at.graph.ends(edge)));
            at.congestion() == 1 + usize::from(ends.chunk_by(|a, b| a == b).any(|ends| ends.len() % 2 == 1))
        }),
        ("on no cycle at all", |at, _| at.edges() == bridges(at.graph, &at.all())),
        ("so some edge has no cycle of up to # edges", |at, x| at.least_length() as f64 > x[0]),
        ("It covers # bare edge", |at, x| {
            is(x[0], at.edges().iter().filter(|&&edge| at.load(edge) == 0).count())
        }),
        ("lies on another cycle too", |at, _| at.edges().iter().all(|&edge| at.load(edge) > 1)),
        ("It costs #, the least there is for a cycle of at most #", |at, x| {
            let mut cycles = vec![(at.graph.ends(at.edges()[0])[0], at.price(at.edges()[0]))];
            for _ in 1..x[1] as usize {
                let onward = |&(from, cost): &(u32, f64)| {
                    let others = without(&at.all(), &at.edges()[..1]).into_iter();
                    others.filter_map(move |edge| {
                        Some((follow(at.graph, from, &[edge])?, cost + at.price(edge)))
                    })
                };
                cycles.extend(cycles.iter().flat_map(onward).collect::<Vec<_>>());
                cycles.sort_by(|a, b| a.partial_cmp(b).unwrap());
                cycles.dedup_by_key(|each| each.0);
            }
            cycles.contains(&(at.graph.ends(at.edges()[0])[1], x[0]))
        }),
        ("subtrees, with # to # of their ends each", |at, x| {
            let (edges, parts) = (read(&at.narration).1[0], at.field::<Vec<Value>>("/blocks").len() as f64);
            !at.field::<Vec<u32>>("/path").is_empty()
                || (x[0] * parts < 2.0 * edges && 2.0 * edges < x[1] * parts)
        }),
    ];
    let ids = ["cycle-cover", "local-cycle-cover", "best-cover", "congest-cycle-cover"];
    hold(&ids, &[Options::new()], prop_oneof![multigraphs(12, 24), ringed(8..=14, 1..=1, 7)], 150, claims);
}

#[test]
fn a_lopsided_cut_is_told_as_it_is() {
    let graph = unweighted(202, (2..202).flat_map(|leaf| [(0, leaf), (1, leaf)]));
    let mut steps = Run::new(&graph, "cycle-cover", &Options::new()).unwrap();
    let cut = steps.find(|step| matches!(step.event, Event::Blocks { .. })).unwrap();
    assert!(cut.narration.contains("to 199 of their ends"), "{}", cut.narration);
}
