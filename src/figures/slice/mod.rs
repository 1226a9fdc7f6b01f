//! The picture of scenarios: who is best over one or two numbers.

mod frame;
mod key;
mod lines;
mod patches;

pub use frame::Frame;

use super::{Figure, Pen};
use crate::model::{Assignment, Problem};
use crate::regions::{Patch, Slice};
use crate::wording::Phrases;

/// What the picture shows besides its slice.
pub struct Scene<'a> {
    /// The problem that the slice is of.
    pub problem: &'a Problem,
    /// The assignment to point out.
    pub selected: Option<&'a Assignment>,
    /// The scenario to mark.
    pub scenario: Option<&'a Problem>,
    /// The width and the height to fill.
    pub room: (f64, f64),
}

/// The figure, and where its parts are.
pub fn draw(slice: &Slice, scene: &Scene) -> (Figure, Frame) {
    let (phrases, mut pen) = (Phrases(scene.problem), Pen::default());
    let names = phrases.apart(&slice.contenders);
    let label = |patch: &Patch| match patch.winners[..] {
        [only] => names[only].clone(),
        _ => phrases.winners(slice, &patch.winners),
    };
    let (draw, names): (fn(&mut Pen, &Frame, &Slice, &Scene), _) = match slice.axes.len() {
        1 => (lines::draw, names[..slice.lines.len()].to_vec()),
        _ => (patches::draw, slice.patches.iter().map(label).collect()),
    };
    let frame = Frame::new(slice, names, scene.room);
    draw(&mut pen, &frame, slice, scene);
    frame.finish(
        &mut pen,
        &Vec::from_iter(slice.axes.iter().map(|it| phrases.subject(&it.subject))),
        scene.scenario,
    );
    (Figure::new("The picture of scenarios", "slice", frame.size, pen), frame)
}
