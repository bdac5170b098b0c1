//! The commands that make the chip hold what is wanted.
//!
//! The [`order`] of both MAX families applies. But here shutdown shares the configuration register
//! with the bits that blink and clear, so one word can do several jobs.

use super::chip::Chip;
use super::command::{BlinkRate, Command, Config, Plane};
use super::stale::{BlinkBits, Stale};
use crate::chain::flush::Backlog;
use crate::max_registers::controls::Control;
use crate::max_registers::digit_set::DigitSet;
use crate::max_registers::order::{self, Family, Step, When};

/// What one command writes.
enum Register {
    Digit(usize),
    /// Any control but shutdown.
    Control(Control),
    /// Shutdown and the blink bits, and bit R if it `clears` the digits.
    Configuration {
        clears: bool,
    },
}

impl Family for Chip {
    const DECODES_FIRST: When = When::Always;

    /// Compares (intensity + 1)/16 on scan limit + 1 digits (Table 13) with 7/16 on eight ("Display-Test
    /// Register"). The first is the greater exactly when the intensity is at least the scan limit.
    fn may_outshine_test(intensity: u8, scan_limit: u8) -> bool {
        intensity >= scan_limit
    }
}

impl Backlog for Chip {
    type Command = Command;

    fn begin(&mut self) {
        // This comes first, because `Controls::begin` may forget that the chip was running.
        let blink = self.when_to_send_blink_bits();
        let rewrites_all = self.controls.begin();
        let in_doubt = if rewrites_all {
            DigitSet::ALL
        } else {
            DigitSet::NONE
        };
        let wanted = self.planes();
        let changed_in_p0 = DigitSet::differing(&wanted[0], &self.sent_planes[0]);
        let changed_in_p1 = DigitSet::differing(&wanted[1], &self.sent_planes[1]);
        let present = DigitSet::below(self.digit_count);
        self.stale = Stale {
            p0: (changed_in_p0 | in_doubt) & present,
            p1: (changed_in_p1 | in_doubt) & present,
            blink,
        };
        // From here on, `stale` says which of them have yet to go.
        self.sent_planes = wanted;
    }

    fn next_command(&mut self) -> Option<Command> {
        let register = self.next_register()?;
        Some(self.take(register))
    }

    fn finish(&mut self) {
        self.sync_blink = false;
        self.controls.finish();
    }
}

impl Chip {
    fn when_to_send_blink_bits(&self) -> BlinkBits {
        let was_running = self.controls.sent(Control::Shutdown) == 1;
        let was_blinking = self.sent_blink_rate.is_some() && was_running;
        if was_blinking && self.blink_rate().is_none() {
            BlinkBits::BeforeDigits
        } else if self.sync_blink || self.blink_rate() != self.sent_blink_rate {
            BlinkBits::Last
        } else {
            BlinkBits::Sent
        }
    }

    /// The stale register to write next, or `None` when the flush is complete.
    fn next_register(&self) -> Option<Register> {
        let Step { due, control } = order::next_step::<Self>(&self.controls);
        let digits = self.stale.digits();
        if control.is_none() && digits.is_empty() && self.stale.blink == BlinkBits::Sent {
            return None;
        }
        let clears = self.clearing_saves_a_word();
        let configuration = Register::Configuration { clears };

        // 1. Blinking stops before the order reaches the digits.
        if self.stale.blink == BlinkBits::BeforeDigits && !due.is_empty() {
            return Some(configuration);
        }
        // 2. The digits that are due go one by one, or are all cleared at once.
        if let Some(digit) = (digits & due).first() {
            if clears {
                return Some(configuration);
            }
            return Some(Register::Digit(digit));
        }
        // 3. Then the control goes. After the last control, only the blink bits can be stale.
        match control {
            Some(Control::Shutdown) | None => Some(configuration),
            Some(control) => Some(Register::Control(control)),
        }
    }

    /// Counts a register as sent, and returns its command.
    fn take(&mut self, register: Register) -> Command {
        match register {
            Register::Digit(digit) => self.take_digit(digit),
            Register::Control(control) => Command::control(control, self.controls.take(control)),
            Register::Configuration { clears } => self.take_configuration(clears),
        }
    }

    /// Counts one word of a digit as sent, and returns its command. One word writes both planes if they
    /// are equal (Table 3).
    fn take_digit(&mut self, digit: usize) -> Command {
        let p0 = self.sent_planes[0].0[digit];
        let p1 = self.sent_planes[1].0[digit];
        if p0 == p1 {
            self.stale.p0.remove(digit);
            self.stale.p1.remove(digit);
            Command::digit_data(Plane::Both, digit as u8, p0)
        } else if self.stale.p0.contains(digit) {
            self.stale.p0.remove(digit);
            Command::digit_data(Plane::P0, digit as u8, p0)
        } else {
            self.stale.p1.remove(digit);
            Command::digit_data(Plane::P1, digit as u8, p1)
        }
    }

    /// Counts the configuration (Table 5) as sent, and returns its command, with bit R if it `clears`
    /// the digits.
    fn take_configuration(&mut self, clears: bool) -> Command {
        let mut config = match self.blink_rate() {
            None => Config::empty(),
            Some(BlinkRate::Slow) => Config::BLINK,
            Some(BlinkRate::Fast) => Config::BLINK | Config::BLINK_FAST,
        };
        if self.controls.take(Control::Shutdown) == 1 {
            config |= Config::POWER;
        }
        self.sent_blink_rate = self.blink_rate();
        self.stale.blink = BlinkBits::Sent;
        if clears {
            config |= Config::CLEAR;
            self.stale.p0 = DigitSet::NONE;
            self.stale.p1 = DigitSet::NONE;
        }
        if self.sync_blink {
            // T must be in the last word. If others follow, the configuration goes out once more.
            if self.controls.any_stale() || !self.stale.digits().is_empty() {
                self.stale.blink = BlinkBits::Last;
            } else {
                config |= Config::BLINK_SYNC;
            }
        }
        Command::config(config)
    }

    /// Whether bit R, which zeroes both planes (Table 10), can stand for the stale digits, and is
    /// shorter: there are several, or the configuration is to be sent anyway.
    fn clearing_saves_a_word(&self) -> bool {
        let controls = &self.controls;
        let digits = self.stale.digits();
        let [p0, p1] = &self.sent_planes;
        let all_zero = u64::from_ne_bytes(p0.0) | u64::from_ne_bytes(p1.0) == 0;
        if !all_zero || digits.is_empty() {
            return false;
        }
        // Decoded zeros are lit, so each must keep its place before or after a new scan limit.
        let new_scan = controls.wanted(Control::ScanLimit) != controls.sent(Control::ScanLimit);
        if new_scan && !controls.decoded().is_empty() {
            return false;
        }
        let several = !digits.0.is_power_of_two();
        several || self.stale.blink != BlinkBits::Sent || controls.is_stale(Control::Shutdown)
    }
}
