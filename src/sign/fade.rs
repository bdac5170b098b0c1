//! The brightness of a sign's chips, during a fade and after it.

use crate::brightness::{Brightness, Fading};

/// What a sign has done to the brightness of its chips, and has yet to undo.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Fade {
    /// The peak of an [`Effect::fade`](super::Effect::fade) that has begun, and must end there.
    owed_peak: Option<Brightness>,
    /// What the chips need for the last frame.
    due: Fading,
}

impl Fade {
    pub const fn new() -> Self {
        Self {
            owed_peak: None,
            due: Fading::none(),
        }
    }

    /// Whether the next frame changes the brightness, even if it is no part of a fade.
    pub fn is_unfinished(&self) -> bool {
        self.owed_peak.is_some() || self.is_partial()
    }

    /// Whether `Effect::FADE` has left the chips at only a part of their brightness.
    pub fn is_partial(&self) -> bool {
        self.due.sixteenths < 16
    }

    /// Notes that a fade to `peak` has begun. It ends there even if all its frames are skipped.
    pub fn begin(&mut self, peak: Brightness) {
        self.owed_peak = Some(peak);
    }

    /// Notes a new frame, and the `peak` of its effect.
    ///
    /// Only a dimmed step of `Effect::fade(peak)` sets a brightness. Any other frame ends such a fade, and
    /// so takes the chips to the peak that is owed.
    pub fn note_frame(&mut self, fading: Fading, peak: Option<Brightness>) {
        self.due = fading;
        if fading.brightness.is_some() {
            self.owed_peak = peak;
        } else {
            self.due.brightness = self.owed_peak.take();
        }
    }

    /// What the chips need now.
    ///
    /// The brightness of `Effect::fade(peak)` is due only once. The sixteenths of `Effect::FADE` stay due,
    /// because a call of `set_brightness` between two frames undoes them.
    pub fn take_due(&mut self) -> Fading {
        let due = self.due;
        self.due.brightness = None;
        due
    }
}
