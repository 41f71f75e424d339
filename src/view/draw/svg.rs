//! The SVG back end.

use super::curve::{Curve, Pixel};
use super::shape::{Color, FONTS, Layer, Pen, Shape, Text};
use super::view::Framing;

pub(crate) fn svg(picture: &Layer, framing: &Framing, paper: Color) -> String {
    let (width, height, fonts) = (framing.width, framing.height, escaped(FONTS));
    let body: String = picture.0.iter().map(element).collect();
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" width=\"{width}\" height=\"{height}\" \
         font-family=\"{fonts}\" text-anchor=\"middle\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n\
         <rect width=\"100%\" height=\"100%\"{}/>\n{body}</svg>\n",
        paint("fill", paper),
    )
}

fn element(shape: &Shape) -> String {
    match shape {
        // One path each, so that an editor can move them and overlaps darken as they do on the canvas.
        Shape::Strokes { curves, pen } => {
            let paths: String =
                curves.iter().map(|curve| format!("<path d=\"{}\"/>\n", outline(curve))).collect();
            format!("<g fill=\"none\"{}>\n{paths}</g>\n", stroke(Some(pen)))
        }
        Shape::Discs { discs, fill, outline } => {
            let circle = |(centre, radius): &(Pixel, f64)| {
                format!("<circle cx=\"{:.1}\" cy=\"{:.1}\" r=\"{radius:.1}\"/>\n", centre.x, centre.y)
            };
            format!(
                "<g{}{}>\n{}</g>\n",
                paint("fill", *fill),
                stroke(outline.as_ref()),
                discs.iter().map(circle).collect::<String>()
            )
        }
        Shape::Plate { bounds, corner, fill, outline } => format!(
            "<rect x=\"{:.1}\" y=\"{:.1}\" width=\"{:.1}\" height=\"{:.1}\" rx=\"{corner:.1}\"{}{}/>\n",
            bounds.top_left().x,
            bounds.top_left().y,
            bounds.width,
            bounds.height,
            paint("fill", *fill),
            stroke(outline.as_ref()),
        ),
        Shape::Text(text) => {
            let halo = text.halo_pen().map(|pen| lettering(text, &stroke(Some(&pen)))).unwrap_or_default();
            halo + &lettering(text, &paint("fill", text.color))
        }
    }
}

fn outline(curve: &Curve) -> String {
    let point = |point: &Pixel| format!("{:.1} {:.1}", point.x, point.y);
    match curve {
        Curve::Line([from, to]) => format!("M{}L{}", point(from), point(to)),
        Curve::Cubic([from, a, b, to]) => format!("M{}C{} {} {}", point(from), point(a), point(b), point(to)),
    }
}

fn lettering(text: &Text, style: &str) -> String {
    let (at, weight) = (text.baseline(), if text.is_bold { " font-weight=\"600\"" } else { "" });
    format!(
        "<text x=\"{:.1}\" y=\"{:.1}\" font-size=\"{:.1}\"{weight}{style}>{}</text>\n",
        at.x,
        at.y,
        text.size,
        escaped(&text.text)
    )
}

/// Opacity goes in an attribute of its own, since many editors do not read it from a colour.
fn paint(attribute: &str, color: Color) -> String {
    let opacity = if color.alpha < 1.0 {
        format!(" {attribute}-opacity=\"{:.3}\"", color.alpha)
    } else {
        String::new()
    };
    format!(" {attribute}=\"#{}\"{opacity}", color.hex_digits())
}

fn stroke(pen: Option<&Pen>) -> String {
    let Some(pen) = pen else { return String::new() };
    let dashes =
        pen.dash.map(|[dash, gap]| format!(" stroke-dasharray=\"{dash:.2} {gap:.2}\"")).unwrap_or_default();
    format!("{} stroke-width=\"{:.2}\"{dashes}", paint("stroke", pen.color), pen.width)
}

/// XML cannot hold control characters at all, not even escaped.
fn escaped(text: &str) -> String {
    let legal =
        text.replace(|letter: char| letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}'), " ");
    quick_xml::escape::escape(legal).into_owned()
}
