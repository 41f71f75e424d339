//! The TikZ back end. Each distinct look is a named style, so one edit restyles all that share it.

use super::curve::{Curve, Pixel};
use super::shape::{Color, Layer, Pen, SUPERSCRIPTS, Shape, Text};
use super::view::Framing;

/// Points for each pixel. A picture of the usual size is then about as wide as a page's text.
const SCALE: f64 = 0.5;

#[derive(Default)]
struct Document {
    colors: Vec<String>,
    styles: Vec<String>,
    body: String,
}

/// A whole document, from which the `tikzpicture` and the colours before it can be copied.
pub(crate) fn tikz(picture: &Layer, framing: &Framing, paper: Color) -> String {
    let mut document = Document::default();
    let (corner, background) = (point(Pixel::new(framing.width, framing.height)), document.color(paper));
    picture.0.iter().for_each(|shape| document.add(shape));
    let colors: String = (1..)
        .zip(&document.colors)
        .map(|(number, digits)| format!("\\definecolor{{tint{number}}}{{HTML}}{{{digits}}}\n"))
        .collect();
    let styles: String = (1..)
        .zip(&document.styles)
        .map(|(number, style)| format!("  look{number}/.style={{{style}}},\n"))
        .collect();
    format!(
        "% Labels outside the Latin alphabet need LuaLaTeX or XeLaTeX, and a font that has them.\n\
         \\documentclass{{article}}\n\\usepackage{{tikz,iftex}}\n\\ifPDFTeX\\usepackage[T1]{{fontenc}}\\fi\n\
         \\pagestyle{{empty}}\n\\begin{{document}}\n{colors}\
         \\noindent\\hspace*{{-2cm}}%\n\\begin{{tikzpicture}}[x={SCALE}pt, y=-{SCALE}pt, line cap=round, line join=round,\n{styles}]\n\
         \\clip (0,0) rectangle {corner};\n\\fill[{background}] (0,0) rectangle {corner};\n{}\\end{{tikzpicture}}\n\\end{{document}}\n",
        document.body,
    )
}

/// The number of `item` in `list`, counted from 1. It is added if it is new.
fn intern(list: &mut Vec<String>, item: String) -> usize {
    1 + list.iter().position(|known| *known == item).unwrap_or_else(|| {
        list.push(item);
        list.len() - 1
    })
}

impl Document {
    fn color(&mut self, color: Color) -> String {
        format!("tint{}", intern(&mut self.colors, color.hex_digits().to_uppercase()))
    }

    fn style(&mut self, fill: Option<Color>, pen: Option<&Pen>) -> String {
        let mut keys = Vec::new();
        if let Some(fill) = fill {
            keys.push(format!("fill={}, fill opacity={:.2}", self.color(fill), fill.alpha));
        }
        if let Some(pen) = pen {
            keys.push(format!(
                "draw={}, draw opacity={:.2}, line width={:.2}pt",
                self.color(pen.color),
                pen.color.alpha,
                SCALE * pen.width
            ));
            keys.extend(pen.dash.map(|[dash, gap]| {
                format!("dash pattern=on {:.2}pt off {:.2}pt", SCALE * dash, SCALE * gap)
            }));
        }
        format!("look{}", intern(&mut self.styles, keys.join(", ")))
    }

    fn add(&mut self, shape: &Shape) {
        let (style, paths): (String, Vec<String>) = match shape {
            Shape::Strokes { curves, pen } => {
                (self.style(None, Some(pen)), curves.iter().map(outline).collect())
            }
            Shape::Discs { discs, fill, outline } => {
                let circle = |&(centre, radius): &(Pixel, f64)| {
                    format!("{} circle[radius={:.2}pt]", point(centre), SCALE * radius)
                };
                (self.style(Some(*fill), outline.as_ref()), discs.iter().map(circle).collect())
            }
            Shape::Plate { bounds, corner, fill, outline } => {
                let (origin, radius) =
                    (bounds.top_left(), SCALE * corner.min(0.49 * bounds.width.min(bounds.height)));
                let path = format!(
                    "[rounded corners={radius:.2}pt] {} rectangle {}",
                    point(origin),
                    point(origin + Pixel::new(bounds.width, bounds.height))
                );
                (self.style(Some(*fill), outline.as_ref()), vec![path])
            }
            Shape::Text(text) => {
                (self.text_style(text), vec![format!("{} node {{{}}}", point(text.at), escaped(&text.text))])
            }
        };
        self.body.extend(paths.iter().map(|path| format!("\\path[{style}] {path};\n")));
    }

    fn text_style(&mut self, text: &Text) -> String {
        let (size, weight) = ((SCALE * text.size).round(), if text.is_bold { "\\bfseries" } else { "" });
        let halo = text
            .halo
            .map(|halo| format!(", fill={}, fill opacity={:.2}", self.color(halo), 0.8 * halo.alpha))
            .unwrap_or_default();
        let node = format!(
            "text={}, inner sep=0.5pt, font=\\sffamily\\fontsize{{{size}}}{{{size}}}\\selectfont{weight}{halo}, text opacity={:.2}",
            self.color(text.color),
            text.color.alpha
        );
        format!("look{}", intern(&mut self.styles, format!("every node/.style={{{node}}}")))
    }
}

/// TeX's arithmetic overflows far outside the picture, where a zoomed view's edges can end.
fn point(point: Pixel) -> String {
    let limit = 12_000.0;
    format!("({:.1},{:.1})", point.x.clamp(-limit, limit), point.y.clamp(-limit, limit))
}

fn outline(curve: &Curve) -> String {
    match *curve {
        Curve::Line([from, to]) => format!("{} -- {}", point(from), point(to)),
        Curve::Cubic([from, a, b, to]) => {
            format!("{} .. controls {} and {} .. {}", point(from), point(a), point(b), point(to))
        }
    }
}

/// Whatever a label holds, TeX only prints it.
fn escaped(text: &str) -> String {
    let spell = |letter: char| match letter {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{letter}"),
        '\\' => "\\textbackslash{}".to_owned(),
        '^' => "\\textasciicircum{}".to_owned(),
        '~' => "\\textasciitilde{}".to_owned(),
        '<' => "\\textless{}".to_owned(),
        '>' => "\\textgreater{}".to_owned(),
        '|' => "\\textbar{}".to_owned(),
        '"' => "\\texttt{\"}".to_owned(),
        // These would join their neighbours into dashes, quotes and inverted marks.
        '-' | '`' | '\'' => format!("{{{letter}}}"),
        '÷' => "$\\div$".to_owned(),
        '✓' => "$\\surd$".to_owned(),
        '✗' | '×' => "$\\times$".to_owned(),
        'ε' => "$\\varepsilon$".to_owned(),
        '→' => "$\\to$".to_owned(),
        '⁻' => "$^-$".to_owned(),
        '₀'..='₉' => format!("$_{}$", u32::from(letter) - u32::from('₀')),
        _ if letter.is_control() => " ".to_owned(),
        _ => match SUPERSCRIPTS.iter().position(|&raised| raised == letter) {
            Some(digit) => format!("$^{digit}$"),
            None => letter.to_string(),
        },
    };
    text.chars().map(spell).collect()
}
