//! A moment of a run as shapes: the shared parts, and what each problem adds to them.

mod arrows;
mod emphasis;
mod outage;
mod pick;
mod question;
mod survey;

pub(crate) use emphasis::backdrop_opacity;
pub(crate) use pick::pick;

use super::cover::congestion;
use super::decomposition::original;
use super::draw::{
    Camera, Drawing, Effects, Foreground, Frame, Framing, Layer, View, caption, paint_edges, paint_patches,
    paint_sides, paint_still_dots, paint_zones, sides, svg, vertices_and_names, virtual_pen,
};
use super::layout::Rect;
use super::meaning::Query;
use super::network_design::{ballot, optimisation, skeleton};
use super::scene::{Placement, Role, Scene};
use super::steps::consult;
use super::terms;
use crate::catalog::IS_STARTER;
use crate::trace::{Event, Step};

/// The step on show, or the one before it if that lingers.
fn animated_step(scene: &Scene) -> Option<(&Step, Effects)> {
    let with_effects = |position| scene.step_at(position).map(|step| (step, effects_of(scene, step)));
    let last = with_effects(scene.position())?;
    let before = (last.0.event == Event::Done).then(|| with_effects(scene.position() - 1)).flatten();
    before.filter(|(_, effects)| effects.lingers).or(Some(last))
}

fn effects_of(scene: &Scene, step: &Step) -> Effects {
    let headline = step.title.as_ref().map(|title| format!("Starting: {}", title.replace(": ", ", ")));
    let mut effects = Effects {
        headline,
        dims_backdrop: optimisation::is_searching(scene, &step.event),
        ..Effects::default()
    };
    consult(step, Query::Effects(scene, &mut effects));
    effects
}

pub(crate) fn frame<'a>(scene: &'a Scene, drawing: &'a Drawing, view: &'a View) -> Frame<'a> {
    Frame::new(scene, drawing, view, animated_step(scene).map(|(_, effects)| effects).unwrap_or_default())
}

/// What stands still during a step.
pub(crate) fn backdrop(frame: &Frame) -> Layer {
    let mut layer = Layer::default();
    paint_zones(frame, &mut layer);
    paint_patches(frame, &mut layer);
    congestion::paint(frame, &mut layer);
    paint_edges(frame, &mut layer);
    paint_still_dots(frame, &mut layer);
    layer
}

/// Also says where the vertices that the step is about stand.
pub(crate) fn foreground(frame: &Frame) -> (Layer, Option<Rect>) {
    let mut front = Foreground::new(frame);
    paint_sides(&mut front);
    emphasis::beneath(&mut front);
    let pointed_at = front.featured.len();
    if let Some(shown) = &frame.drawing.survey {
        survey::paint(&mut front, shown);
    }
    if let Some(outage) = &frame.drawing.outage {
        outage::paint(&mut front, outage);
    } else if let Some(difference) = &frame.drawing.difference {
        survey::paint_difference(&mut front, difference);
    } else if let Some(cut) = &frame.drawing.obstacle {
        sides(&mut front, &cut.side, &cut.edges, 1.0);
        front.feature_ends(&cut.edges);
    } else if frame.view.asked.is_some() {
        rest(&mut front);
    } else {
        animate(&mut front);
    }
    let points = front.featured[pointed_at..]
        .iter()
        .map(|&vertex| frame.view.framing.unproject(frame.spot(vertex).at));
    let place = (points.len() > 0).then(|| Rect::around(points));
    match frame.scene.placement_at(frame.scene.position()) {
        _ if IS_STARTER => {}
        Placement::Beside => skeleton::paint(&mut front),
        _ => original::paint(&mut front),
    }
    terms::light(&mut front);
    let culprits = frame.drawing.unbalanced.iter().map(|&vertex| frame.spot(vertex));
    front.under.discs(
        culprits.map(|spot| (spot.at, 1.3 * spot.radius + 4.0)).collect(),
        frame.palette.danger,
        None,
    );
    question::paint(&mut front);
    arrows::paint(&mut front);
    emphasis::above(&mut front);
    vertices_and_names(&mut front, congestion::number);
    (Layer([front.under.0, front.over.0, front.top.0].concat()), place)
}

/// In place of the animation, while a question has the attention: its edges look like any others.
fn rest(front: &mut Foreground) {
    let (frame, scene) = (front.frame, front.frame.scene);
    for link in frame.effects.animated.iter().copied() {
        let pens = match scene.virtual_edge(link) {
            Some(_) => vec![virtual_pen(frame.palette).scaled(frame.pen_scale)],
            None if scene.role(link) == Role::InCycle => {
                frame.pens(Role::InCycle, scene.tag(link), 1.0 - 0.7 * frame.gathered)
            }
            None => frame.pens(scene.role(link), scene.tag(link), 1.0),
        };
        front.under.stroke(&[frame.curve(link)], pens);
    }
    ballot::show(front, &Event::Remark);
}

fn animate(front: &mut Foreground) {
    let Some((step, _)) = animated_step(front.frame.scene) else { return };
    if let Some(headline) = &front.frame.effects.headline {
        caption(front, headline.clone());
    }
    consult(step, Query::Animation(front));
    ballot::show(front, &step.event);
    if !IS_STARTER && optimisation::is_searching(front.frame.scene, &step.event) {
        optimisation::show(front, &step.event);
    }
}

/// Backdrop and foreground in one, for a back end that keeps nothing between pictures.
pub(crate) fn whole_picture(frame: &Frame) -> Layer {
    let (mut picture, opacity) = (backdrop(frame), backdrop_opacity(frame));
    picture.0.iter_mut().for_each(|shape| shape.fade(opacity));
    picture.0.extend(foreground(frame).0.0);
    picture
}

/// The whole graph as the scene shows it, on a sheet of its own.
pub(crate) fn poster(scene: &Scene, drawing: &Drawing) -> String {
    const SIDE: f64 = 1100.0;
    const MARGIN: f64 = 70.0;
    let bounds = Rect::around(drawing.positions.iter().copied());
    let scale = (SIDE - 2.0 * MARGIN) / bounds.longer_side().max(1.0);
    let [width, height] =
        [bounds.width, bounds.height].map(|side| (side * scale + 2.0 * MARGIN).round().max(SIDE / 2.0));
    let home = Camera { x: bounds.centre.x, y: bounds.centre.y, scale };
    let view = View {
        framing: Framing { width, height, camera: home, home },
        progress: 1.0,
        shows_arrows: scene.algorithm.is_some_and(|algorithm| algorithm.profile.reads_directions),
        ..View::default()
    };
    svg(&whole_picture(&frame(scene, drawing, &view)), &view.framing, view.theme.palette().paper)
}
