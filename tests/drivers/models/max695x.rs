//! The MAX6950/MAX6951 datasheet.

use embedded_hal::digital::OutputPin;
use embedded_hal::spi::SpiDevice;
use ledchain::Segments;
use ledchain::sim::{BusFault, MaxModel, Phase};

use super::{clock_mode_3, lit, named, send, state};
use crate::common::random::seed;

fn running() -> MaxModel {
    let model = MaxModel::max6951();
    send(&model, &[&[0x03, 0x07], &[0x04, 0x01]]);
    model
}

/// Digit 0 in each half of the blink period.
fn halves(model: &MaxModel) -> [u8; 2] {
    [Phase::First, Phase::Second].map(|phase| {
        model.set_phase(phase);
        lit(model)[0]
    })
}

#[test]
fn table_3_digits_go_to_one_plane_or_both() {
    let model = running();
    for digit in 0..8 {
        let planes = || {
            let (chip, digit) = (state(&model, 0), usize::from(digit));
            [chip.digits()[digit], chip.digits_p1()[digit]]
        };
        send(&model, &[&[0x20 + digit, 0x11]]);
        assert_eq!(planes(), [0x11, 0x00]);
        send(&model, &[&[0x40 + digit, 0x22]]);
        assert_eq!(planes(), [0x11, 0x22]);
        send(&model, &[&[0x60 + digit, 0x33]]);
        assert_eq!(planes(), [0x33, 0x33]);
    }
}

#[test]
fn table_3_no_op_and_unlisted_addresses_change_nothing() {
    let model = running();
    let before = state(&model, 0);
    for address in [0x00, 0x05, 0x0C, 0x0F, 0x28, 0x48, 0x68, 0xE0] {
        send(&model, &[&[address, 0xFF]]);
    }
    assert_eq!(state(&model, 0), before);
}

#[test]
fn table_3_a_torn_frame_can_write_the_reserved_address() {
    for model in [MaxModel::max6950(), MaxModel::max6951()] {
        send(&model, &[&[0x02, 0x06]]);
        let before = state(&model, 0);
        assert_eq!(before.reserved_writes(), 0);

        // The last data byte moves up to be the address, so 06 60 is latched.
        model.fail_at(0, 8);
        assert_eq!(model.clone().write(&[0x60, 0x30]), Err(BusFault));
        assert_eq!(state(&model, 0).reserved_writes(), 1);
        assert_eq!(state(&model, 0), before);

        send(&model, &[&[0x06, 0x00], &[0x60, 0x30]]);
        model.scramble(seed());
        assert_eq!(state(&model, 0).reserved_writes(), 2);
        model.lose_power();
        assert_eq!(state(&model, 0).reserved_writes(), 0);
    }
}

#[test]
fn address_06_is_reserved_on_a_max695x_only() {
    let model = MaxModel::max7219(1).then_max6951();
    send(&model, &[&[0x06, 0x30, 0x06, 0x30]]);
    assert_eq!(
        [0, 1].map(|chip| state(&model, chip).reserved_writes()),
        [0, 1]
    );
    assert_eq!(state(&model, 0).digits()[5], 0x30);
}

#[test]
fn table_4_powers_up_shut_down_and_scanning_five_digits() {
    for model in [MaxModel::max6950(), MaxModel::max6951()] {
        let chip = state(&model, 0);
        assert_eq!(
            [chip.decode(), chip.intensity(), chip.scan_limit()],
            [0, 0, 4]
        );
        assert!(chip.is_shutdown() && !chip.is_testing());
        assert!(!chip.is_blinking() && !chip.is_blink_fast());
        assert_eq!([chip.digits(), chip.digits_p1()], [[0; 8]; 2]);
    }
}

#[test]
fn tables_6_to_8_each_configuration_bit_has_one_meaning() {
    let model = running();
    for (data, expected) in [
        (0x01, [false, false, false]),
        (0x04, [true, true, false]),
        (0x08, [true, false, true]),
        (0xC0, [true, false, false]),
    ] {
        send(&model, &[&[0x60, 0x30], &[0x04, data]]);
        let chip = state(&model, 0);
        let bits = [chip.is_shutdown(), chip.is_blink_fast(), chip.is_blinking()];
        assert_eq!(bits, expected, "{data:02X}");
        assert_eq!(lit(&model)[0], if expected[0] { 0 } else { 0x30 });
    }
}

#[test]
fn table_9_t_acts_once() {
    let model = running();
    send(&model, &[&[0x04, 0x19], &[0x60, 0x30], &[0x04, 0x09]]);
    assert_eq!(state(&model, 0).blink_syncs(), 1);
}

#[test]
fn table_10_r_clears_both_planes_once_and_a_decoded_digit_shows_0() {
    let model = running();
    send(&model, &[&[0x01, 0x01], &[0x60, 0x05], &[0x67, 0xFF]]);
    send(&model, &[&[0x04, 0x21], &[0x21, 0x30]]);
    assert_eq!(lit(&model), [0x7E, 0x30, 0, 0, 0, 0, 0, 0]);
    assert_eq!(state(&model, 0).digits_p1(), [0; 8]);
}

#[test]
fn table_11_display_test_overrides_all_and_alters_nothing() {
    let model = MaxModel::max6951();
    let before = state(&model, 0);
    send(&model, &[&[0x07, 0x01]]);
    assert_eq!(lit(&model), [0xFF; 8]);
    send(&model, &[&[0x07, 0xFE]]);
    assert_eq!(state(&model, 0), before);
}

#[test]
fn table_12_digits_past_the_scan_limit_are_dark() {
    let model = running();
    send(&model, &[&[0x01, 0xFF]]);
    for last in 0..8 {
        send(&model, &[&[0x03, 0xF8 | last]]);
        let mut expected = [0; 8];
        expected[..=last.into()].fill(0x7E);
        assert_eq!(lit(&model), expected);
    }
}

#[test]
fn table_13_intensity_is_the_low_nibble() {
    let model = running();
    for level in 0..16 {
        send(&model, &[&[0x02, 0xF0 | level]]);
        assert_eq!(state(&model, 0).intensity(), level);
    }
}

#[test]
fn table_14_each_bit_decodes_its_own_digit() {
    let model = running();
    send(&model, &[&[0x01, 0x07]]);
    assert_eq!(lit(&model), [0x7E, 0x7E, 0x7E, 0, 0, 0, 0, 0]);
}

#[test]
fn table_15_hex_ignores_d6_to_d4_and_passes_the_point() {
    let font = "ABCDEF BC ABDEG ABCDG BCFG ACDFG ACDEFG ABC \
                ABCDEFG ABCDFG ABCEFG CDEFG ADEF BCDEFG ADEFG AEFG";
    let model = running();
    send(&model, &[&[0x01, 0x01]]);
    for (code, letters) in (0..16).zip(font.split(' ')) {
        send(&model, &[&[0x60, 0x70 | code]]);
        assert_eq!(model.lit()[0][0], named(letters), "code {code}");
        send(&model, &[&[0x60, 0x80 | code]]);
        assert_eq!(model.lit()[0][0], named(letters) | Segments::DP);
    }
}

#[test]
fn tables_17_and_18_p1_shows_only_in_the_second_half_of_a_blink() {
    let model = running();
    send(&model, &[&[0x20, 0b0101], &[0x40, 0b0011]]);
    assert_eq!(halves(&model), [0b0101, 0b0101]);
    send(&model, &[&[0x04, 0x09]]);
    assert_eq!(halves(&model), [0b0101, 0b0011]);
}

#[test]
fn a_max6950_may_scan_eight_digits_but_lights_five() {
    let model = MaxModel::max6950();
    send(&model, &[&[0x01, 0xFF], &[0x03, 0x07], &[0x04, 0x01]]);
    assert_eq!(lit(&model), [0x7E, 0x7E, 0x7E, 0x7E, 0x7E, 0, 0, 0]);
    send(&model, &[&[0x07, 0x01]]);
    assert_eq!(lit(&model), [0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0, 0, 0]);
}

#[test]
fn the_last_16_bits_count_and_only_those_clocked_while_cs_was_low() {
    let model = running();
    send(&model, &[&[0x07, 0x01, 0x00, 0x60]]);
    model.foreign_bytes(&[0x07]);
    send(&model, &[&[0x30]]);
    assert_eq!(lit(&model), [0x30, 0, 0, 0, 0, 0, 0, 0]);
}

#[test]
fn the_clock_may_idle_high() {
    let model = running();
    model.clk().set_high().unwrap();
    model.cs().set_low().unwrap();
    clock_mode_3(model.din(), model.clk(), &[0x60, 0x5B]);
    model.cs().set_high().unwrap();
    assert_eq!(lit(&model)[0], 0x5B);
}

#[test]
fn in_a_mixed_chain_each_family_reads_a_word_its_own_way() {
    let model = MaxModel::max7219(1).then_max6950();
    send(&model, &[&[0x02, 0x0C, 0x02, 0x0C]]);
    let (near, far) = (state(&model, 0), state(&model, 1));
    assert_eq!((near.digits()[1], near.intensity()), (0x0C, 0));
    assert_eq!((far.digits()[1], far.intensity()), (0, 0x0C));
}

#[test]
fn a_chip_behind_one_without_dout_gets_nothing() {
    let model = MaxModel::max6951().then_max6951();
    send(&model, &[&[0x07, 0x01, 0x07, 0x01]]);
    assert_eq!(model.lit(), [[Segments::all(); 8], [Segments::empty(); 8]]);
}
