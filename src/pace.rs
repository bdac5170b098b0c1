//! A clock for what moves in steps.

use crate::tick::{Tick, at_least_1};

/// Tells you when the next step of a [`Marquee`](crate::marquee::Marquee), a
/// [`Ticker`](crate::marquee::Ticker) or a [`Paragraph`](crate::Paragraph) is due.
///
/// It has nothing to do with [`Paced`](crate::timing::Paced), which slows a chip-select pin down.
///
/// It does not drift: a call that is a little late makes the next wait shorter. A call that is late
/// by a whole step or more gives one step, and the time then counts from that call.
///
/// ```
/// use ledchain::marquee::{Marquee, Pace, Scroll};
/// use ledchain::prelude::*;
/// # use ledchain::{max7219::Max7219, pixels::{Layout, Wiring}};
/// # let mut panel = Max7219::<_, 4>::new(ledchain::sim::MaxModel::max7219(4)).matrix(Layout::row(Wiring::FC16));
/// # let now_ms = 0;
///
/// let mut marquee = Marquee::new("Mind the gap", Scroll::Bounce);
/// let mut pace = Pace::new(40);
/// // In your main loop:
/// if pace.update(now_ms).changed {
///     marquee.step(&mut panel);
///     panel.flush()?;
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Pace {
    step_ms: u32,
    /// The time at which the last step was due.
    since_ms: Option<u32>,
}

impl Pace {
    /// A pace of one step every `step_ms` milliseconds. The first step is due at the first update. A
    /// `step_ms` of 0 is treated as 1.
    pub const fn new(step_ms: u32) -> Self {
        Self {
            step_ms: at_least_1(step_ms),
            since_ms: None,
        }
    }

    /// Says whether a step is due at `now_ms`, in [`changed`](Tick::changed), and how long it is until
    /// the next one. A pace never ends, so [`wait_ms`](Tick::wait_ms) is never `None`.
    ///
    /// The time may start at any value and wrap around, but it must not go backwards.
    pub fn update(&mut self, now_ms: u32) -> Tick {
        let mut spent_ms = match self.since_ms {
            Some(since_ms) => now_ms.wrapping_sub(since_ms),
            None => self.step_ms,
        };
        let changed = spent_ms >= self.step_ms;
        if changed {
            let late_ms = spent_ms - self.step_ms;
            spent_ms = if late_ms < self.step_ms { late_ms } else { 0 };
            self.since_ms = Some(now_ms.wrapping_sub(spent_ms));
        }
        let wait_ms = Some(self.step_ms - spent_ms);
        Tick { changed, wait_ms }
    }
}
