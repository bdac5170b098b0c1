//! Commands to and from bytes: every word, against the chip models.

use std::collections::HashMap;

use embedded_hal::digital::OutputPin;
use embedded_hal::spi::SpiDevice;
use ledchain::hcms39xx::{ControlWord, PeakCurrent};
use ledchain::max695x::{self, Plane};
use ledchain::sim::{HcmsModel, MaxModel};
use ledchain::{Brightness, Digit, Segments, max7219};

#[test]
fn known_words() {
    let seven = max7219::Command::brightness(Brightness::new(7));
    assert_eq!(seven.to_u16(), 0x0A07);
    assert_eq!(max7219::Command::from_bytes([0xFA, 0x17]), Some(seven));
    assert_eq!(max7219::Command::from_bytes([0x0D, 0x00]), None);
    assert_eq!(
        max7219::Command::from_bytes([0x00, 0x55]),
        Some(max7219::Command::NO_OP)
    );

    let zero = max695x::Command::digit(Plane::Both, Digit::D3, Segments::from_bits_retain(0x7E));
    assert_eq!(zero.to_u16(), 0x637E);
    assert_eq!(max695x::Command::from_bytes([0x63, 0x7E]), Some(zero));
    assert_eq!(max695x::Command::from_bytes([0x06, 0x00]), None);
    assert_eq!(max695x::Command::from_bytes([0x04, 0x02]), None);

    let awake = ControlWord::word0(Brightness::new(9), PeakCurrent::Ma6_4, true);
    assert_eq!(ControlWord::from_byte(0x59), Some(awake));
    assert_eq!(ControlWord::from_byte(0x84), None);
}

/// Checks that `read` refuses exactly the `reserved` words. Every other word must do to the model what
/// its command does, and two commands must never do the same: so no "don't care" bit is kept.
fn check_every_word(
    model: &MaxModel,
    read: fn([u8; 2]) -> Option<[u8; 2]>,
    reserved: fn([u8; 2]) -> bool,
) {
    // Two starting states that differ in every bit show all that a word sets.
    let effect = |[address, data]: [u8; 2]| {
        [0x00, 0xFF].map(|fill| {
            model.lose_power();
            for register in (0x01..=0x0F).chain(0x60..0x68) {
                model.corrupt(0, register, fill).unwrap();
            }
            model.corrupt(0, address, data).unwrap();
            model.chip(0).unwrap()
        })
    };
    let mut commands = HashMap::new();
    for word in (0..=u16::MAX).map(u16::to_be_bytes) {
        assert_eq!(read(word).is_none(), reserved(word), "{word:02X?}");
        if let Some(command) = read(word) {
            let expected = *commands.entry(command).or_insert_with(|| effect(command));
            assert_eq!(effect(word), expected, "{word:02X?}");
        }
    }
    let mut effects: Vec<_> = commands.values().collect();
    while let Some(effect) = effects.pop() {
        assert!(!effects.contains(&effect), "two commands give {effect:?}");
    }
}

#[test]
fn every_max7219_word() {
    check_every_word(
        &MaxModel::max7219(1),
        |word| max7219::Command::from_bytes(word).map(max7219::Command::to_bytes),
        |[address, _]| matches!(address & 0x0F, 0x0D | 0x0E),
    );
}

#[test]
fn every_max695x_word() {
    check_every_word(
        &MaxModel::max6951(),
        |word| max695x::Command::from_bytes(word).map(max695x::Command::to_bytes),
        |[address, data]| match address {
            0x04 => data & 0x02 != 0,
            0x05 | 0x06 | 0x08..=0x1F | 0x28..=0x3F | 0x48..=0x5F | 0x68..=0xFF => true,
            _ => false,
        },
    );
}

#[test]
fn every_hcms_control_byte() {
    let mut model = HcmsModel::new(4);
    model.rs().set_high().unwrap();
    for byte in 0..=u8::MAX {
        let Some(word) = ControlWord::from_byte(byte) else {
            assert!(byte > 0x83, "{byte:02X}");
            continue;
        };
        assert!(byte <= 0x83, "{byte:02X}");
        model.write(&[word.to_byte()]).unwrap();
        let ic = model.chip(0).unwrap();
        assert_eq!(if byte < 0x80 { ic.word0() } else { ic.word1() }, byte);
    }
}
