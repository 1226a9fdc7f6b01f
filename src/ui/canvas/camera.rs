//! Which part of the drawing is on screen.

use super::geometry::{Rect, point};
use crate::model::Point;

const LEAST_ZOOM: f64 = 0.002;
const MOST_ZOOM: f64 = 5.0;
/// At this zoom a cell's 15 units of type are just over the least pixels.
pub(super) const LEGIBLE: f64 = 0.74;
/// Under this many pixels of width, every one is needed.
const NARROW: f64 = 500.0;

/// Maps the drawing to the screen: `place × zoom + offset`.
#[derive(Clone, Copy)]
pub(super) struct Camera {
    pub zoom: f64,
    pub offset: Point,
    /// The size of the stage in pixels.
    pub size: Point,
    /// The zoom at which the drawing's type matches the page's, which the presenter view enlarges.
    pub natural: f64,
    /// The rem to keep clear at the foot, for a hint, the selection's buttons or the line.
    pub foot: f64,
}

impl Default for Camera {
    fn default() -> Camera {
        Camera {
            zoom: 1.0,
            offset: Point::default(),
            size: Point::default(),
            natural: 1.0,
            foot: 0.0,
        }
    }
}

impl Camera {
    pub fn to_drawing(self, pixel: Point) -> Point {
        (pixel - self.offset) * (1.0 / self.zoom)
    }

    pub fn to_screen(self, rect: Rect) -> Rect {
        Rect::new(rect.min * self.zoom + self.offset, rect.size() * self.zoom)
    }

    /// All that is on screen.
    pub fn view(self) -> Rect {
        Rect { min: self.to_drawing(Point::default()), max: self.to_drawing(self.size) }
    }

    /// What is on screen and clear of the edges and the controls.
    pub fn frame(self) -> Rect {
        let (rem, is_narrow) = (16.0 * self.natural, self.size.x < NARROW);
        // The head is for the legend.
        let corner = if is_narrow { point(6.0, 1.75 * rem) } else { point(12.0, 2.0 * rem) };
        let room = self.size - point(2.0 * corner.x, corner.y + self.foot * rem);
        let room = point(room.x.max(rem), room.y.max(rem));
        Rect::new(self.to_drawing(corner), room * (1.0 / self.zoom))
    }

    /// The largest drawing that fits at a legible zoom.
    pub fn room(self) -> Point {
        (self.frame().size() * (self.zoom / LEGIBLE)).rounded() - point(1.0, 1.0)
    }

    pub fn shows(self, rect: Rect) -> bool {
        let frame = self.frame().grown(1.0);
        frame.union(rect) == frame
    }

    /// Zooms while the point under `pixel` stays there.
    pub fn zoom_by(&mut self, factor: f64, pixel: Point) {
        let fixed = self.to_drawing(pixel);
        self.zoom = (self.zoom * factor).clamp(LEAST_ZOOM, MOST_ZOOM);
        self.offset = pixel - fixed * self.zoom;
    }

    /// Centres `bounds`, as large as fits, between the zoom `least` and `most` times the natural size.
    pub fn fit(&mut self, bounds: Rect, least: f64, most: f64) {
        let zoom = self.zoom * bounds.scale_within(self.frame().size());
        self.zoom = zoom.min(most * self.natural).max(least).max(LEAST_ZOOM);
        self.offset = self.offset + (self.frame().centre() - bounds.centre()) * self.zoom;
    }

    /// Pans as little as shows `rect`.
    pub fn reveal(&mut self, rect: Rect) {
        self.offset = self.offset + rect.shift_into(self.frame()) * self.zoom;
    }
}
