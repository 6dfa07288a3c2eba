//! Colours, dashes and markers. Each of the three tells the eight styles apart by itself.

use crate::Paint;
use crate::geometry::Point;
use crate::path::Path;
use serde::{Deserialize, Serialize};

/// How many colours there are.
pub const STYLES: usize = 8;

/// In line widths, for butt caps.
const DASHES: [&[f64]; STYLES] = [
    &[],
    &[4.0, 2.0],
    &[1.0, 1.5],
    &[6.0, 1.5, 1.0, 1.5],
    &[9.0, 2.5],
    &[4.0, 1.5, 1.0, 1.5, 1.0, 1.5],
    &[2.0, 3.0],
    &[7.0, 1.5, 2.5, 1.5, 2.5, 1.5],
];

/// Corners for a radius of 1, sized to look equally heavy. None means a circle.
const MARKERS: [&[(f32, f32)]; STYLES] = [
    &[],
    &[(-0.9, -0.9), (0.9, -0.9), (0.9, 0.9), (-0.9, 0.9)],
    &[(0.0, -1.4), (1.2, 0.7), (-1.2, 0.7)],
    &[(0.0, -1.3), (1.1, 0.0), (0.0, 1.3), (-1.1, 0.0)],
    &[(1.4, 0.0), (-0.7, 1.2), (-0.7, -1.2)],
    &[(0.0, -1.15), (1.1, -0.35), (0.7, 0.95), (-0.7, 0.95), (-1.1, -0.35)],
    &[(-1.4, 0.0), (0.7, -1.2), (0.7, 1.2)],
    &[(-1.0, -1.0), (1.0, 1.0), (1.0, -1.0), (-1.0, 1.0)],
];

/// `0xrrggbb`.
#[derive(Clone, Copy, PartialEq)]
pub struct Colour(u32);

impl Colour {
    pub fn hex(self) -> String {
        format!("#{:06x}", self.0)
    }

    pub fn rgb(self) -> [u8; 3] {
        let [_, red, green, blue] = self.0.to_be_bytes();
        [red, green, blue]
    }

    fn mixed(self, other: Self, share: f64) -> Self {
        let (from, to) = (self.rgb(), other.rgb());
        let mix = |i: usize| (f64::from(from[i]) * (1.0 - share) + f64::from(to[i]) * share) as u8;
        Self(u32::from_be_bytes([0, mix(0), mix(1), mix(2)]))
    }
}

pub struct Theme {
    pub background: Colour,
    pub ink: Colour,
    pub frame: Colour,
    pub major_grid: Colour,
    pub minor_grid: Colour,
    alarm: Colour,
    /// Spread apart under simulated protanopia, deuteranopia and tritanopia.
    traces: [u32; STYLES],
}

const LIGHT: Theme = Theme {
    background: Colour(0xffffff),
    ink: Colour(0x1c2128),
    frame: Colour(0x57606a),
    major_grid: Colour(0xd3d8de),
    minor_grid: Colour(0xeef0f3),
    alarm: Colour(0xe5342b),
    traces: [0x0047b9, 0xd54400, 0x018762, 0x130c16, 0xcb68ab, 0x772f00, 0x2990f0, 0x47196e],
};

const DARK: Theme = Theme {
    background: Colour(0x14181f),
    ink: Colour(0xe6e9ee),
    frame: Colour(0x929caa),
    major_grid: Colour(0x39414d),
    minor_grid: Colour(0x21262f),
    alarm: Colour(0xff5c54),
    traces: [0x6d9ff6, 0xe7a22c, 0x31dfac, 0xe1ffff, 0xeb5aa1, 0xffe03c, 0x7b57f2, 0xac603e],
};

impl Theme {
    pub fn new(dark: bool) -> &'static Self {
        if dark { &DARK } else { &LIGHT }
    }

    pub fn colour(&self, style: usize) -> Colour {
        Colour(self.traces[style % STYLES])
    }

    pub fn paint(&self, paint: Paint) -> Colour {
        match paint {
            Paint::Alarm => self.alarm,
            Paint::AlarmWash => self.alarm.mixed(self.background, 0.86),
            Paint::Wash => self.colour(0).mixed(self.background, 0.62),
            Paint::Ink => self.ink,
        }
    }

    /// Nearer the ink, since text needs more contrast than a line.
    pub fn label(&self, style: usize) -> Colour {
        self.colour(style).mixed(self.ink, 0.25)
    }

    /// Mixed rather than translucent, since some journals refuse transparency.
    pub fn faint(&self, style: usize) -> Colour {
        self.colour(style).mixed(self.background, 0.25)
    }
}

/// From pale yellow through green to blue. Each step is darker than the last, so the order survives any
/// colour blindness and a grey print, and the darkest still lets black lines be seen.
pub fn shade(band: usize, bands: usize) -> Colour {
    let [pale, middle, dark] = [0xfffbd6, 0x7fcdbb, 0x2b6cb8].map(Colour);
    let along = 2.0 * band as f64 / (bands.max(2) - 1) as f64;
    if along < 1.0 { pale.mixed(middle, along) } else { middle.mixed(dark, along - 1.0) }
}

/// The colour of one of so many `bands` of a heat map, as `#rrggbb`, in either theme.
pub fn band_colour(band: usize, bands: usize) -> String {
    shade(band, bands).hex()
}

pub fn dash(style: usize) -> &'static [f64] {
    DASHES[(style % STYLES + style / STYLES) % STYLES]
}

/// The style that has the colour of `style`, and no dashes.
pub const fn solid(style: usize) -> usize {
    style % STYLES + STYLES * ((STYLES - style % STYLES) % STYLES)
}

pub fn add_marker(path: &mut Path, style: usize, centre: Point, radius: f64) {
    let corners = MARKERS[style % STYLES];
    let place = |&(x, y): &(f32, f32)| centre.moved(f64::from(x) * radius, f64::from(y) * radius);
    if corners.is_empty() {
        path.circle(centre, radius);
    } else {
        path.polygon(&corners.iter().map(place).collect::<Vec<_>>());
    }
}

/// The colour and dashes of one style, for a legend drawn elsewhere.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Swatch {
    /// As `#rrggbb`, with a contrast of at least 3:1 on the theme's background.
    pub colour: String,
    /// Alternate lengths of line and gap, in line widths, for butt caps. Empty for a solid line.
    pub dash: Vec<f64>,
}

/// The colour and dashes of a style. The eight colours cycle, with other dashes each time round.
pub fn swatch(style: usize, dark: bool) -> Swatch {
    Swatch { colour: Theme::new(dark).colour(style).hex(), dash: dash(style).to_vec() }
}
