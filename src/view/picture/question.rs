//! Marks what a question is about.

use crate::view::draw::{Foreground, Pen, Pixel, Text, places_around};
use crate::view::layout::Rect;
use crate::view::network_design::arcs::drawn_curve;
use crate::view::scene::Target;

const BADGE_RADIUS: f64 = 10.0;

pub(crate) fn paint(front: &mut Foreground) {
    let (frame, scene) = (front.frame, front.frame.scene);
    // A question can outlive its run by a frame.
    let is_there = |&link: &u32| scene.has(Target::Edge(link)) || scene.has(Target::Virtual(link));
    let Some(subject) = frame.view.asked.as_ref().filter(|subject| subject.links.iter().all(is_there)) else {
        return;
    };
    let color = frame.palette.chosen;
    for &link in &subject.links {
        let curve = drawn_curve(frame, link);
        front.under.stroke(&[curve], [frame.marker(color.faded(0.3), 16.0)]);
        badge(front, [0.5, 0.4, 0.6, 0.3, 0.7].map(|along| curve.at(along)));
    }
    front.feature_ends(&subject.links);
    for &vertex in subject.vertices.iter().filter(|&&vertex| (vertex as usize) < frame.spots().len()) {
        let spot = frame.spot(vertex);
        front.under.discs(vec![(spot.at, spot.radius + 10.0)], color.faded(0.3), None);
        front.featured.push(vertex);
        if subject.links.is_empty() {
            let room = Rect::square(spot.at, 2.0 * BADGE_RADIUS);
            badge(front, places_around(spot.at, spot.radius + 2.0, room, Pixel::new(-1.0, -1.0)));
        }
    }
}

fn badge(front: &mut Foreground, places: impl IntoIterator<Item = Pixel>) {
    let palette = front.frame.palette;
    let Some(at) = front.claim(Rect::square(Pixel::default(), 2.0 * BADGE_RADIUS), places) else { return };
    front.over.discs(vec![(at, BADGE_RADIUS)], palette.chosen, Some(Pen::solid(palette.paper, 2.0)));
    front.over.write(Text::new("?", 14.0, palette.paper).bold(true).at(at));
}
