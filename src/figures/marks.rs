//! Round numbers to mark an axis with.

/// From a round number to a round number, and a step of 1, 2 or 5 times a power of 10 that takes
/// about five.
pub fn round_span(low: f64, high: f64, least_step: f64) -> [f64; 3] {
    // Marks any closer would get the same label.
    let size = high.max(-low);
    let finest = size * if size < 1e8 { 1e-5 } else { 1e-2 };
    let rough = if high > low { ((high - low) / 6.0).max(finest) } else { 0.2 };
    let power = 10f64.powf(rough.log10().floor());
    let factor = [1.0, 2.0, 5.0].into_iter().find(|factor| factor * power >= rough * 0.999);
    let step = (factor.unwrap_or(10.0) * power).max(least_step);
    let low = (low / step + 1e-9).floor() * step;
    [low, ((high / step - 1e-9).ceil() * step).max(low + step), step]
}

/// The numbers from one end of a [`round_span`] to the other.
pub fn marks([low, high, step]: [f64; 3]) -> impl Iterator<Item = f64> {
    let steps = ((high - low) / step).round() as u32;
    (0..=steps).map(move |index| ((low / step).round() + f64::from(index)) * step)
}
