//! The registers of a cascade: as wanted, and as last sent.

use super::control::{self, DataOut, PeakCurrent, Prescaler, Word0};
use crate::brightness::Brightness;
use crate::support::aligned::Aligned;

/// The columns of dots, from left to right. They are aligned, so that four are compared or cleared at a
/// time.
type Dots<const CHARS: usize> = Aligned<[[u8; 5]; CHARS]>;

/// Control word 1, which is the same in every IC.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) struct Word1 {
    pub data_out: DataOut,
    pub prescaler: Prescaler,
}

/// What a flush has yet to send, in its order. Word 1 goes wherever it differs from what was sent.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) struct Stale(u8);

bitflags::bitflags! {
    impl Stale: u8 {
        /// The levels of BLANK, SEL and RESET, which `display.rs` sets around the frames.
        const PINS = 1;
        /// Nothing that was sent is trusted, so the first frame is a dummy word 1. A cancelled
        /// write can leave CE low, and RS is only sampled when CE falls: the next frame then lands
        /// in the register of the cancelled one. Among the dots it does no lasting harm.
        const IN_DOUBT = 2;
        /// The words 0 that go before the dots, to take light away.
        const WORD0_BEFORE_DOTS = 4;
        const DOTS = 8;
        /// The words 0 that go after the dots, to add light.
        const WORD0_AFTER_DOTS = 16;

        const REFRESH = Self::PINS.0 | Self::IN_DOUBT.0 | Self::DOTS.0 | Self::WORD0_AFTER_DOTS.0;
    }
}

#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Registers<const CHARS: usize> {
    /// What the next flush sends even if no register has changed.
    pub(super) stale: Stale,
    pub(super) word1: Word1,
    /// The word 1 that the ICs hold, or `None` while it is not known.
    pub(super) sent_word1: Option<Word1>,
    /// The wanted word 0 of each IC, IC 0 first. Stable Rust cannot size an array by `CHARS / 4`, so the
    /// rest is unused.
    pub(super) word0: [Word0; CHARS],
    /// The word 0 that was last sent to each IC, in the same order.
    pub(super) sent_word0: [Word0; CHARS],
    /// How many levels a fade has taken off the brightness in each word 0.
    pub(super) faded_by: [u8; CHARS],
    pub(crate) dots: Dots<CHARS>,
    pub(super) sent_dots: Dots<CHARS>,
}

impl<const CHARS: usize> Registers<CHARS> {
    pub(super) const ICS: usize = control::ics(CHARS);

    /// The registers of a new driver: blank and awake, at a third of full brightness. That is within the
    /// rated power even at 5.5 V.
    pub(super) const fn new() -> Self {
        Self {
            stale: Stale::REFRESH,
            word1: Word1 {
                data_out: DataOut::Serial,
                prescaler: Prescaler::Div1,
            },
            sent_word1: None,
            word0: [Word0::new(Brightness::new(12), PeakCurrent::Ma9_3, true); CHARS],
            // The dimmest that is awake, so that only sleep counts as less light and goes before the
            // dots. The ICs start asleep, and a first flush has nothing else to dim.
            sent_word0: [Word0::new(Brightness::MIN, PeakCurrent::Ma4_0, true); CHARS],
            faded_by: [0; CHARS],
            dots: Aligned::new([[0; 5]; CHARS]),
            sent_dots: Aligned::new([[0; 5]; CHARS]),
        }
    }
}
