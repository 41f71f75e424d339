//! A line of writing in a corner of the picture.

use super::curve::Pixel;
use super::foreground::Foreground;
use super::shape::Text;
use crate::trace::Event;

const SIZE: f64 = 14.5;

/// A step that opens a section or ends the run may move nothing, so its caption is stamped in reverse.
pub(crate) fn caption(front: &mut Foreground, words: String) {
    let (frame, palette, picture) = (front.frame, front.frame.palette, front.frame.view.framing.bounds());
    let is_stamp = frame.scene.step().is_some_and(|step| step.title.is_some() || step.event == Event::Done);
    // It must fit in the margin above the graph, which grows less than other writing does.
    let size = SIZE * frame.magnification.min(1.15);
    let full = Text::new(words, size, if is_stamp { palette.paper } else { palette.ink }).bold(true);
    let text =
        Text { size: full.size * ((picture.width - 24.0) / full.bounds().width).clamp(0.5, 1.0), ..full };
    let mut plate = text.bounds().grown(2.0);
    plate.width += 8.0;

    let reach = Pixel::new(picture.width - plate.width - 12.0, picture.height - plate.height - 2.0) * 0.5;
    let corners = [(-1.0, -1.0), (1.0, -1.0), (-1.0, 1.0), (1.0, 1.0)]
        .map(|(across, down)| picture.centre + Pixel::new(across * reach.x, down * reach.y));
    plate.centre = front.claim(plate, corners).unwrap_or(corners[0]);
    front.reserve(plate);
    let fill = if is_stamp { palette.ink } else { palette.paper.faded(0.94) };
    front.over.plate(plate, plate.height / 2.0, fill, None);
    front.over.write(text.at(plate.centre));
}
