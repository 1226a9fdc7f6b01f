//! Which part of the drawing is on screen.

use super::geometry::{Rect, point};
use crate::model::Point;

const LEAST_ZOOM: f64 = 0.002;
const MOST_ZOOM: f64 = 5.0;
const MARGIN: f64 = 20.0;
/// Room at the head for the legend.
const HEAD: f64 = 32.0;
/// Room at the foot for the hint and the selection's buttons.
const FOOT: f64 = 44.0;

/// Maps the drawing to the screen: `place × zoom + offset`.
#[derive(Clone, Copy)]
pub(super) struct Camera {
    pub zoom: f64,
    pub offset: Point,
    /// The size of the stage in pixels.
    pub size: Point,
    /// The zoom at which the drawing's type matches the page's, which the presenter view enlarges.
    pub natural: f64,
}

impl Default for Camera {
    fn default() -> Camera {
        Camera { zoom: 1.0, offset: Point::default(), size: Point::default(), natural: 1.0 }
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
        let room = self.size - point(2.0 * MARGIN, (HEAD + FOOT) * self.natural);
        let room = point(room.x.max(MARGIN), room.y.max(MARGIN));
        Rect::new(self.to_drawing(point(MARGIN, HEAD * self.natural)), room * (1.0 / self.zoom))
    }

    /// Zooms while the point under `pixel` stays there.
    pub fn zoom_by(&mut self, factor: f64, pixel: Point) {
        let fixed = self.to_drawing(pixel);
        self.zoom = (self.zoom * factor).clamp(LEAST_ZOOM, MOST_ZOOM);
        self.offset = pixel - fixed * self.zoom;
    }

    /// Centres `bounds`, as large as fits but at most `most` times the natural size.
    pub fn fit(&mut self, bounds: Rect, most: f64) {
        let zoom = self.zoom * bounds.scale_within(self.frame().size());
        self.zoom = zoom.min(most * self.natural).max(LEAST_ZOOM);
        self.offset = self.offset + (self.frame().centre() - bounds.centre()) * self.zoom;
    }

    /// Pans as little as shows `rect`.
    pub fn reveal(&mut self, rect: Rect) {
        self.offset = self.offset + rect.shift_into(self.frame()) * self.zoom;
    }
}
