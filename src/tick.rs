//! What an update tells its caller.

/// What an update of a [`Sign`](crate::sign::Sign) or a [`Pace`](crate::marquee::Pace) did, and when to
/// call it again.
///
/// ```
/// use ledchain::{prelude::*, sign::Sign};
///
/// /// Returns how long to sleep, or `None` at the end.
/// fn frame<D: Surface + Flush>(
///     sign: &mut Sign<&str>,
///     display: &mut D,
///     now_ms: u32,
/// ) -> Result<Option<u32>, D::Error> {
///     let tick = sign.update(display, now_ms);
///     if tick.changed {
///         display.flush()?;
///     }
///     Ok(tick.wait_ms)
/// }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use = "flush if it has `changed`, and come back after `wait_ms`"]
#[non_exhaustive]
pub struct Tick {
    /// Whether a sign drew a new frame, which needs a flush. For a pace, whether a step is due.
    pub changed: bool,
    /// The milliseconds from the `now_ms` of the update until the next frame is due. It is at least 1,
    /// or `None` when the sign has finished.
    pub wait_ms: Option<u32>,
}

impl Tick {
    /// Combines two ticks, for signs that share a loop and a flush. In the result, `changed` is true
    /// if it is true in either tick. `wait_ms` is the shorter wait, or `None` if both signs have
    /// finished.
    pub fn and(self, other: Self) -> Self {
        let wait_ms = match (self.wait_ms, other.wait_ms) {
            (Some(own), Some(other)) => Some(own.min(other)),
            (own, other) => own.or(other),
        };
        let changed = self.changed | other.changed;
        Self { changed, wait_ms }
    }
}

/// The time of a step. It is never 0, so that every wait ends in a new step.
pub(crate) const fn at_least_1(ms: u32) -> u32 {
    if ms == 0 { 1 } else { ms }
}
