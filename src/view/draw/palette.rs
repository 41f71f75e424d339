use super::shape::Color;
use serde::Deserialize;
use tsify::Tsify;

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Theme {
    #[default]
    Light,
    Dark,
}

pub(crate) const SERIES_LENGTH: usize = 8;

pub(crate) struct Palette {
    pub paper: Color,
    /// The inside of vertices and badges.
    pub surface: Color,
    pub ink: Color,
    pub quiet: Color,
    /// Whatever is provisional: virtual edges and candidates.
    pub pending: Color,
    pub warning: Color,
    pub safe: Color,
    pub chosen: Color,
    pub danger: Color,
    pub glow: Color,
    series: [u32; SERIES_LENGTH],
}

impl Palette {
    /// The colour of block or cycle `index`. Neighbouring indices differ clearly.
    pub fn series(&self, index: usize) -> Color {
        Color::hex(self.series[index % SERIES_LENGTH])
    }
}

impl Theme {
    pub fn palette(self) -> &'static Palette {
        match self {
            Self::Light => &LIGHT,
            Self::Dark => &DARK,
        }
    }
}

static LIGHT: Palette = Palette {
    paper: Color::hex(0xfbfaf7),
    surface: Color::hex(0xffffff),
    ink: Color::hex(0x1b2233),
    quiet: Color::hex(0x687186),
    pending: Color::hex(0x7c3aed),
    warning: Color::hex(0xdd6b0b),
    safe: Color::hex(0x14735f),
    chosen: Color::hex(0x1d63e8),
    danger: Color::hex(0xc2183f),
    glow: Color::hex(0xffd23f),
    series: [0x1d74d8, 0xe0690b, 0x149a62, 0xd6337f, 0x0e93a8, 0x9a7400, 0xd23a2e, 0x5f8f14],
};

static DARK: Palette = Palette {
    paper: Color::hex(0x12161f),
    surface: Color::hex(0x222938),
    ink: Color::hex(0xeef1f8),
    quiet: Color::hex(0x939db4),
    pending: Color::hex(0xb99aff),
    warning: Color::hex(0xffa347),
    safe: Color::hex(0x43c6a4),
    chosen: Color::hex(0x6fa8ff),
    danger: Color::hex(0xff7591),
    glow: Color::hex(0xa8851a),
    series: [0x5aa9ff, 0xff9d4d, 0x45d69a, 0xff7ab8, 0x45cfe3, 0xe3c044, 0xff7b6e, 0xa3d455],
};
