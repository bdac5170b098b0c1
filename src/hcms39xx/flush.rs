//! The frames that make a cascade hold what is wanted.
//!
//! No frame may light more than the old or the new picture asks for. So the dots change while each
//! IC has the dimmer of its old and its new word 0.

use embedded_hal::digital::PinState;

use super::bus::{self, CONTROL, DOTS};
use super::control::{ControlWord, DataOut, Word0};
use super::registers::{Registers, Stale, Word1};

impl<const CHARS: usize> Registers<CHARS> {
    /// Starts a flush, and returns what it has to send. `sent_word0` then holds the words that go
    /// before the dots.
    pub(super) fn begin(&mut self) -> Stale {
        let mut stale = self.stale;
        if self.take_dots() {
            stale |= Stale::DOTS;
        }
        // 1. Find each IC's word 0 for the time in which the dots change.
        for (&wanted, sent) in self.word0.iter().zip(&mut self.sent_word0).take(Self::ICS) {
            // Under dots that stay, one frame takes every IC straight to its new word.
            let before_dots = if stale.contains(Stale::DOTS) {
                wanted.dimmer(*sent)
            } else {
                wanted
            };
            if before_dots != *sent {
                stale |= Stale::WORD0_BEFORE_DOTS;
            }
            if before_dots != wanted {
                stale |= Stale::WORD0_AFTER_DOTS;
            }
            // It counts as sent already: `stale` says that it has yet to go.
            *sent = before_dots;
        }

        // 2. If the registers are in doubt, trust nothing that was sent.
        if stale.contains(Stale::IN_DOUBT) {
            self.sent_word1 = None;
            if self.dots.0.as_flattened().iter().all(|&column| column == 0) {
                // Dark dots take all light away by themselves.
                stale.remove(Stale::WORD0_BEFORE_DOTS);
            } else if stale.contains(Stale::WORD0_BEFORE_DOTS) {
                // The ICs may be asleep over junk, which even a dimmed word would light.
                self.sent_word0[..Self::ICS].fill(Word0::ASLEEP);
            }
        }

        // 3. If this flush does not finish, the next one starts over, and still has to dim first.
        self.stale = Stale::REFRESH | stale & Stale::WORD0_BEFORE_DOTS;
        stale
    }

    /// The level of RS and the bytes of the next frame, which then counts as sent. A frame of
    /// control words is built in `buffer`.
    pub(super) fn next_frame<'a>(
        &'a mut self,
        stale: &mut Stale,
        buffer: &'a mut [u8; CHARS],
    ) -> Option<(PinState, &'a [u8])> {
        // A word repeated for every IC reaches them all, from any mix of modes.
        let length = if self.is_in(DataOut::Simultaneous) {
            1
        } else {
            Self::ICS
        };
        if let Some(word1) = self.next_word1(*stale) {
            let is_dummy = stale.take(Stale::IN_DOUBT);
            if !is_dummy {
                self.sent_word1 = Some(word1);
            }
            let byte = ControlWord::word1(word1.data_out, word1.prescaler).to_byte();
            buffer[..Self::ICS].fill(byte);
            return Some((CONTROL, &buffer[..length]));
        }
        if stale.take(Stale::WORD0_BEFORE_DOTS) {
            // `begin` has put these words into `sent_word0`.
        } else if stale.take(Stale::DOTS) {
            return Some((DOTS, self.dots.0.as_flattened()));
        } else if stale.take(Stale::WORD0_AFTER_DOTS) {
            self.sent_word0[..Self::ICS].copy_from_slice(&self.word0[..Self::ICS]);
        } else {
            return None;
        }
        let words = self.sent_word0[..Self::ICS].iter();
        bus::put_words(buffer, words.map(|word| word.to_word()));
        Some((CONTROL, &buffer[..length]))
    }

    /// Ends a flush whose every frame went out.
    pub(super) fn finish(&mut self) {
        self.stale = Stale::empty();
    }

    /// Counts the dots as sent, and returns whether they had changed.
    fn take_dots(&mut self) -> bool {
        let mut changed = false;
        let sent = self.sent_dots.0.as_flattened_mut().chunks_exact_mut(4);
        for (sent, wanted) in sent.zip(self.dots.0.as_flattened().chunks_exact(4)) {
            if sent != wanted {
                // At some levels, `copy_from_slice` would link its panic.
                for (sent, wanted) in sent.iter_mut().zip(wanted) {
                    *sent = *wanted;
                }
                changed = true;
            }
        }
        changed
    }

    /// The word 1 that must go before any other frame, if there is one.
    fn next_word1(&self, stale: Stale) -> Option<Word1> {
        let differ = |words: &[Word0]| words[..Self::ICS].windows(2).any(|pair| pair[0] != pair[1]);
        if stale.contains(Stale::WORD0_BEFORE_DOTS) && differ(&self.sent_word0)
            || stale.contains(Stale::WORD0_AFTER_DOTS) && differ(&self.word0)
        {
            // Words 0 that differ between ICs need serial mode until they are sent. If the ICs are in
            // that mode already, a new prescaler is sent after those words.
            let data_out = DataOut::Serial;
            (!self.is_in(data_out)).then_some(Word1 {
                data_out,
                ..self.word1
            })
        } else {
            (self.sent_word1 != Some(self.word1)).then_some(self.word1)
        }
    }

    /// Whether every IC is known to be in this mode.
    fn is_in(&self, mode: DataOut) -> bool {
        self.sent_word1.is_some_and(|sent| sent.data_out == mode)
    }
}

impl Stale {
    /// Removes `part`, and returns whether it was stale.
    fn take(&mut self, part: Self) -> bool {
        let was_stale = self.contains(part);
        if was_stale {
            self.toggle(part);
        }
        was_stale
    }
}
