use crate::catalog::{Algorithm, algorithms, find};
use crate::graph::Graph;
use crate::trace::Event;
use crate::view::draw::{Camera, Drawing, Framing, Layer, Pixel, Text, Theme, View, svg, tikz};
use crate::view::picture::{backdrop, foreground, pick, whole_picture};
use crate::view::scene::Target;
use crate::view::timeline::Timeline;
use crate::view::{layout, picture};

fn first_example(algorithm: &Algorithm) -> (Timeline, Drawing) {
    let example = &algorithm.examples[0];
    let graph = (example.graph)();
    let drawing = Drawing::new(&graph, layout::positions(&graph, layout::Finish::Fine, &mut |_| {}).0);
    let mut timeline = Timeline::new(graph, algorithm.id, &(example.options)()).unwrap();
    timeline.record(|| true);
    (timeline, drawing)
}

fn view(progress: f64) -> View {
    let camera = Camera { x: 0.0, y: 0.0, scale: 0.6 };
    View {
        framing: Framing { width: 900.0, height: 700.0, camera, home: camera },
        progress,
        ..View::default()
    }
}

fn layers(timeline: &Timeline, drawing: &Drawing, view: &View) -> [Layer; 2] {
    let frame = picture::frame(&timeline.scene, drawing, view);
    [backdrop(&frame), foreground(&frame).0]
}

#[test]
fn every_action_moves_and_leaves_a_picture_of_its_own() {
    for algorithm in algorithms() {
        let (mut timeline, drawing) = first_example(algorithm);
        for position in 1..=timeline.scene.steps.len() {
            let before = layers(&timeline, &drawing, &view(1.0));
            timeline.scene.seek(position);
            let [midway, after] = [0.5, 1.0].map(|progress| layers(&timeline, &drawing, &view(progress)));
            let step = timeline.scene.step().unwrap();
            assert!(!format!("{midway:?}").contains("NaN"), "{}: {}", algorithm.id, step.narration);
            if step.title.is_none() && step.event != Event::Done {
                assert!(before != after && before != midway, "{}: {}", algorithm.id, step.narration);
            }
        }
    }
}

#[test]
fn every_moment_on_awkward_graphs_can_be_drawn() {
    let mut random = crate::graph::Random::new(5);
    for round in 0..12 {
        let shape = crate::graph::samples::random_multigraph(&mut random, 16, 1 + round / 2);
        let edges = shape.edges().map(|edge| (shape.ends(edge)[0], shape.ends(edge)[1], f64::from(edge % 4)));
        let graph = Graph::new(shape.vertices().map(|vertex| vertex.to_string()), edges).unwrap();
        let drawing = Drawing::new(&graph, layout::positions(&graph, layout::Finish::Fine, &mut |_| {}).0);
        for algorithm in algorithms() {
            let Ok(mut timeline) =
                Timeline::new(graph.clone(), algorithm.id, &(algorithm.examples[0].options)())
            else {
                continue;
            };
            timeline.record(|| true);
            for position in 0..=timeline.scene.steps.len() {
                timeline.scene.seek(position);
                let selected = Some(Target::Edge(position as u32 % 7));
                let drawn = [0.4, 1.0]
                    .map(|progress| layers(&timeline, &drawing, &View { selected, ..view(progress) }));
                assert!(!format!("{drawn:?}").contains("NaN"), "{} at step {position}", algorithm.id);
                assert!(
                    timeline.scene.outline().iter().all(|row| row.position <= timeline.scene.steps.len())
                );
            }
        }
    }
}

#[test]
fn what_is_drawn_can_be_picked_where_it_is_drawn() {
    let (mut timeline, drawing) = first_example(find("faster-longer-cycles").unwrap());
    let fusing =
        timeline.scene.positions_of(&["virtual-edge".to_owned()], None).first().map(|&at| at as usize - 1);
    timeline.scene.seek(fusing.unwrap() + 1);
    let view = view(1.0);
    let frame = picture::frame(&timeline.scene, &drawing, &view);
    let link = timeline.scene.live_virtuals().next().unwrap();
    assert_eq!(pick(&frame, frame.curve(link).at(0.5), 6.0), Some(Target::Virtual(link)));
    assert_eq!(pick(&frame, frame.spot(3).at, 6.0), Some(Target::Vertex(3)));
    assert_eq!(pick(&frame, Pixel::new(-200.0, -200.0), 6.0), None);
}

#[test]
fn parallel_edges_and_loops_are_drawn_apart() {
    let graph =
        Graph::new(["a", "b"], [(0, 1, 1.0), (1, 0, 1.0), (0, 1, 1.0), (0, 0, 1.0), (0, 0, 1.0)]).unwrap();
    let drawing = Drawing::new(&graph, layout::positions(&graph, layout::Finish::Fine, &mut |_| {}).0);
    let (timeline, view) = (Timeline::idle(graph), view(1.0));
    let frame = picture::frame(&timeline.scene, &drawing, &view);
    for edge in 0..5 {
        assert_eq!(pick(&frame, frame.curve(edge).at(0.5), 4.0), Some(Target::Edge(edge)));
    }
}

#[test]
fn labels_stay_plain_text_in_svg_and_tikz() {
    let labels = ["<script>", "\\input{x}", "a\"b&\u{1}%"];
    let graph = Graph::new(labels, [(0, 1, 1.0), (1, 2, 1.0)]).unwrap();
    let drawing = Drawing::new(&graph, [-400.0, 0.0, 400.0].map(|x| layout::Point::new(x, 0.0)).to_vec());
    let (timeline, view) = (Timeline::idle(graph), view(1.0));
    let picture = whole_picture(&picture::frame(&timeline.scene, &drawing, &view));
    let [svg, tikz] =
        [svg, tikz].map(|back_end| back_end(&picture, &view.framing, view.theme.palette().paper));

    assert!(
        [">&lt;script&gt;<", ">\\input{x}<", ">a&quot;b&amp; %<"].iter().all(|text| svg.contains(text)),
        "{svg}"
    );
    assert_eq!((svg.matches("<path").count(), svg.matches("<circle").count()), (2, 3));
    let spelled =
        [r"{\textless{}script\textgreater{}}", r"{\textbackslash{}input\{x\}}", r#"{a\texttt{"}b\& \%}"#];
    assert!(spelled.iter().all(|text| tikz.contains(text)) && !tikz.contains(r"\input"), "{tikz}");
}

#[test]
fn tikz_spells_out_the_signs_in_captions() {
    let mut picture = Layer::default();
    picture.write(Text::new("ε → 2 × 10⁻³", 12.0, Theme::Light.palette().ink));
    let tikz = tikz(&picture, &view(1.0).framing, Theme::Light.palette().paper);
    assert!(tikz.contains(r"$\varepsilon$ $\to$ 2 $\times$ 10$^-$$^3$"), "{tikz}");
}
