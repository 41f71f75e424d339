//! The walls of blocks whose vertices have gathered.

use super::curve::Screen;
use super::view::View;
use crate::view::layout::Rect;
use crate::view::layout::blocks::{Region, Standing};
use rustc_hash::FxHashMap;

pub(crate) struct Zone {
    pub region: Region,
    pub bounds: Rect<Screen>,
    pub opacity: f64,
}

/// Regions that stay move from their old place to the new. The others fade out or in.
pub(crate) fn zones(before: &[Region], now: &[Region], glide: f64, view: &View) -> Vec<Zone> {
    let key = |region: &Region| (region.block, region.standing == Standing::Vacated);
    let mut old: FxHashMap<_, Rect> = before.iter().map(|region| (key(region), region.bounds)).collect();
    let zone = |region: &Region, bounds, opacity| Zone {
        region: *region,
        bounds: view.framing.project_rect(bounds),
        opacity,
    };
    let mut zones = Vec::new();
    for region in now {
        let to = region.bounds;
        zones.push(match old.remove(&key(region)) {
            None => zone(region, to, glide * glide),
            Some(from) => {
                let [width, height] =
                    [(from.width, to.width), (from.height, to.height)].map(|(a, b)| a + (b - a) * glide);
                zone(region, Rect { centre: from.centre.towards(to.centre, glide), width, height }, 1.0)
            }
        });
    }
    let gone = before.iter().filter(|region| old.contains_key(&key(region)));
    zones.extend(gone.map(|region| zone(region, region.bounds, (1.0 - 3.0 * glide).max(0.0))));
    zones
}
