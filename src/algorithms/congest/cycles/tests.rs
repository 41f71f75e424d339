use super::timetable::Timetable;
use super::{cover, decomposition};
use crate::algorithms::congest::simulator::Conductor;
use crate::graph::samples::random_multigraph;
use crate::graph::{Graph, Random};
use crate::trace::{Event, Stepper, Tracer};

#[test]
fn a_deadline_may_strike_in_any_phase_without_harm() {
    let (mut random, mut late) = (Random::new(3), [0; 2]);
    for seed in 0..300 {
        let shape = random_multigraph(&mut random, 30, 5);
        let edges = shape.edges().map(|edge| shape.ends(edge)).map(|[u, v]| (u, v, 1.0));
        let graph = Graph::new(shape.vertices().map(|_| ""), edges).unwrap();
        let time = Timetable {
            percent: 5 + random.below(40),
            ..Timetable::new(shape.vertex_count(), 2 + random.below(3))
        };
        let (tracer, is_cover) = (Tracer::default(), seed % 2 == 0);
        let lines = if is_cover { cover::PSEUDOCODE } else { decomposition::PSEUDOCODE };
        let listener = tracer.clone();
        let work = Box::pin(async move {
            let net = &mut Conductor::new(&graph, seed, tracer);
            if is_cover { cover::solve(net, time).await } else { decomposition::solve(net, time).await }
        });
        let mut run = Stepper::new(work, listener, lines.concat());
        let is_late = |event: &Event| matches!(event, Event::Learned { topic, .. } if topic == "Out of time");
        late[usize::from(is_cover)] += run.by_ref().filter(|step| is_late(&step.event)).count();
        let checks = &run.finish().as_ref().unwrap().checks;
        assert!(checks.iter().all(|check| check.holds), "{checks:?}");
    }
    assert!(late.iter().all(|&count| count > 50), "{late:?}");
}
