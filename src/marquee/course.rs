//! Where the text of a marquee is at each step. It knows nothing of letters or pixels.

/// How text moves that is wider than its surface. Text that fits stands still, as aligned, unless
/// you ask for [`always`](super::Marquee::always).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Scroll {
    /// Enters at the right and leaves at the left. The surface then stays blank, unless the text
    /// fits and so never moved.
    Once,
    /// Starts at the left edge, and follows its own end without a stop.
    Loop {
        /// How many blank steps lie between the end and the start.
        gap: u16,
    },
    /// Starts at the left edge, moves until its end shows, and moves back.
    Bounce,
    /// Starts at the left edge, moves until its end shows, and jumps back. It holds at both ends
    /// for the [`pause`](super::Marquee::pause).
    Rewind,
}

/// What a step says about the pass that it belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Pass {
    /// It has more frames.
    Running,
    /// This was its last frame, which needs a flush like any other. A good moment for a new text.
    Over,
}

/// What a course moves. Places count in columns from the side that the text moves towards.
pub trait Tape {
    /// Draws the text with its leading edge at `head`, and returns where its other edge is. Any
    /// place beyond the surface will do for one that lies there.
    ///
    /// The `first` copy of a frame replaces what the surface shows.
    fn draw(&mut self, head: i32, first: bool) -> i32;

    /// The width of the text, or any that is more than the surface's. A pass starts with this.
    fn length(&mut self) -> i32;

    /// Where the leading edge of still text stands that leaves so many columns spare.
    fn rest(&self, spare: i32) -> i32;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
enum Leg {
    /// The text has not moved in this pass, so each step places it anew.
    Start,
    Out,
    /// A bounce has shown its end.
    Back,
    /// Text that scrolls once has left.
    Gone,
}

#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Course {
    scroll: Scroll,
    pub always: bool,
    pub pause: u16,
    /// How many steps it has paused where it is.
    paused: u16,
    leg: Leg,
    head: i32,
}

/// The surface, in columns.
#[derive(Clone, Copy, Debug)]
pub struct Track {
    pub width: i32,
    /// The length of a step.
    pub pitch: i32,
    /// The last place within the width that a step can reach.
    pub entry: i32,
}

impl Course {
    pub const fn new(scroll: Scroll) -> Self {
        Self {
            scroll,
            always: false,
            pause: 0,
            paused: 0,
            leg: Leg::Start,
            head: 0,
        }
    }

    /// Whether a bounce is on its way back.
    pub fn returns(&self) -> bool {
        self.scroll == Scroll::Bounce && self.leg == Leg::Back
    }

    pub fn restart(&mut self) {
        (self.leg, self.head, self.paused) = (Leg::Start, 0, 0);
    }

    #[inline(always)]
    pub fn step(&mut self, tape: &mut impl Tape, track: Track) -> Pass {
        let Track { width, pitch, .. } = track;
        let (mut head, mut still) = (self.head, false);
        if self.leg == Leg::Start {
            let spare = width - tape.length();
            still = spare >= 0 && !self.always;
            if still {
                head = tape.rest(spare);
            } else if self.scroll == Scroll::Once {
                head = track.entry;
            }
        }
        let tail = tape.draw(head, true);
        let mut next_head = i32::MAX;
        if let (Scroll::Loop { gap }, false) = (self.scroll, still) {
            next_head = follow(tape, tail, pitch * i32::from(gap), width);
        }

        let at_end = tail <= width && tail + pitch > width;
        let holds = still || (head == 0 || at_end) && self.leg != Leg::Gone;
        if holds && self.paused < self.pause {
            self.paused += 1;
            return Pass::Running;
        }
        self.paused = 0;
        if still || self.leg == Leg::Gone {
            return Pass::Over;
        }
        self.advance(head, tail, next_head, track)
    }

    /// Moves on from the frame that was just drawn.
    #[inline(always)]
    fn advance(&mut self, head: i32, tail: i32, next_head: i32, track: Track) -> Pass {
        let Track { width, pitch, .. } = track;
        // Between its two ends, text that fits moves the other way: towards the far edge.
        let (out, arrived) = match head > 0 || head == 0 && tail <= width && self.always {
            true => (pitch, tail + pitch > width),
            false => (-pitch, tail <= width),
        };
        (self.leg, self.head) = match self.scroll {
            Scroll::Once if tail <= 0 => (Leg::Gone, width),
            Scroll::Loop { .. } if next_head <= pitch => (Leg::Start, 0),
            Scroll::Once | Scroll::Loop { .. } => (Leg::Out, head - pitch),
            _ if !arrived && self.leg != Leg::Back => (Leg::Out, head + out),
            Scroll::Bounce if head.abs() > pitch => (Leg::Back, head - pitch * head.signum()),
            Scroll::Bounce | Scroll::Rewind => (Leg::Start, 0),
        };
        match self.leg {
            Leg::Out | Leg::Back => Pass::Running,
            Leg::Start | Leg::Gone => Pass::Over,
        }
    }
}

/// Draws the copies that follow a looping text, and returns where the first of them starts.
#[inline(always)]
fn follow(tape: &mut impl Tape, tail: i32, gap: i32, width: i32) -> i32 {
    let mut head = tail + gap;
    while head < width {
        let next = tape.draw(head, false) + gap;
        if next <= head {
            break;
        }
        head = next;
    }
    tail + gap
}
