//! The buses, the record of frames, and the faults that a test can ask for.

use std::pin::pin;
use std::task::Poll;

use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{Operation, SpiBus, SpiDevice};
use embedded_hal_async::spi::SpiDevice as AsyncDevice;
use embedded_hal_bus::spi::ExclusiveDevice;
use ledchain::sim::{BusFault, FrameKind, HcmsModel, MaxModel, PinFault};

use super::{printed, send, state};
use crate::common::poll_once;

fn write(model: &MaxModel, bytes: &[u8]) -> Result<(), BusFault> {
    SpiDevice::write(&mut model.clone(), bytes)
}

#[test]
fn a_transaction_is_one_frame_and_reads_get_zeros() {
    let mut model = MaxModel::max7219(1);
    let (mut read, mut long, mut both) = ([9], [9, 9], [0xCD]);
    let mut operations = [
        Operation::Write(&[0xAB]),
        Operation::DelayNs(10),
        Operation::Read(&mut read),
        Operation::Transfer(&mut long, &[0x0F]),
        Operation::TransferInPlace(&mut both),
    ];
    SpiDevice::transaction(&mut model, &mut operations).unwrap();
    assert_eq!((read, long, both), ([0], [0, 0], [0]));

    let frames = model.take_frames();
    assert_eq!(frames[0].kind(), FrameKind::Words);
    assert_eq!(printed(frames), ["AB 00 0F 00 CD"]);
    assert!(model.take_frames().is_empty());
}

#[test]
fn a_bus_fault_latches_the_torn_frame_and_happens_once() {
    let model = MaxModel::max7219(1);
    model.fail_at(1, 12);
    assert_eq!(write(&model, &[0x00, 0x00]), Ok(()));
    assert_eq!(write(&model, &[0xF0, 0x1F]), Err(BusFault));
    assert!(state(&model, 0).is_testing(), "0F 01 was latched");
    assert_eq!(write(&model, &[0x0F, 0x00]), Ok(()));

    let frames = model.take_frames();
    assert_eq!((frames[1].bytes(), frames[1].bits()), (&[0xF0][..], 12));
    assert_eq!(printed(frames), ["00 00", "F0 +4 bits", "0F 00"]);
}

#[test]
fn a_bus_fault_may_come_before_the_first_bit_or_after_the_last_but_no_later() {
    let model = MaxModel::max7219(1);
    for (bits, result) in [(0, Err(BusFault)), (16, Err(BusFault)), (17, Ok(()))] {
        model.fail_at(0, bits);
        assert_eq!(write(&model, &[0x01, 0x02]), result);
    }
    assert_eq!(write(&model, &[0; 4]), Ok(()));
    let expected = ["", "01 02", "01 02", "00 00 00 00"];
    assert_eq!(printed(model.take_frames()), expected);
}

#[test]
fn a_bus_fault_spares_the_bytes_of_other_devices() {
    let model = MaxModel::max7219(1);
    model.fail_at(0, 0);
    assert_eq!(model.bus().write(&[0xFF]), Ok(()));
    assert_eq!(write(&model, &[0x00]), Err(BusFault));
}

#[test]
fn a_pin_fault_keeps_the_level_and_happens_once() {
    let model = HcmsModel::new(4);
    model.fail_pin(1);
    assert_eq!(model.rs().set_high(), Ok(()));
    assert_eq!(model.blank().set_high(), Err(PinFault));
    assert!(!model.chip(0).unwrap().is_blanked());
    assert_eq!(model.blank().set_high(), Ok(()));
}

#[test]
fn a_pending_transfer_goes_on_when_polled_again() {
    let mut model = MaxModel::max7219(1);
    let watcher = model.clone();
    model.pend_at(0, 1);
    let mut future = pin!(AsyncDevice::write(&mut model, &[0x01, 0x30]));
    assert_eq!(poll_once(&mut future), Poll::Pending);
    assert!(watcher.take_frames().is_empty());
    assert_eq!(poll_once(&mut future), Poll::Ready(Ok(())));
    assert_eq!(printed(watcher.take_frames()), ["01 30"]);
}

#[test]
fn a_dropped_transfer_raises_cs_on_the_model_but_not_on_an_exclusive_device() {
    let mut model = MaxModel::max7219(1);
    model.pend_at(0, 1);
    assert!(poll_once(AsyncDevice::write(&mut model, &[0x01, 0x30])).is_pending());
    assert_eq!(printed(model.take_frames()), ["01"]);

    let mut device = ExclusiveDevice::new_no_delay(model.bus(), model.cs()).unwrap();
    model.pend_at(0, 1);
    assert!(poll_once(AsyncDevice::write(&mut device, &[0x01, 0x30])).is_pending());
    assert!(poll_once(AsyncDevice::write(&mut device, &[0x02, 0x6D])).is_ready());
    assert_eq!(printed(model.take_frames()), ["01 02 6D"]);
}

#[test]
fn scrambling_is_repeatable_and_reaches_every_register() {
    // These seeds are the input under test, so `LEDCHAIN_SEED` does not replace them.
    let scrambled = |seed: u64| {
        let model = MaxModel::max7219(1).then_max6951();
        model.scramble(seed);
        [state(&model, 0), state(&model, 1)]
    };
    assert_eq!(scrambled(7), scrambled(7));
    for chip in 0..2 {
        let states: Vec<_> = (0..32).map(|seed| scrambled(seed)[chip]).collect();
        let registers = states.iter().map(|s| {
            let flags = [s.is_shutdown(), s.is_testing()].map(u8::from);
            [
                s.decode(),
                s.intensity(),
                s.scan_limit(),
                s.digits()[7],
                flags[0],
                flags[1],
            ]
        });
        let registers: Vec<[u8; 6]> = registers.collect();
        for at in 0..6 {
            assert!(registers.iter().any(|other| other[at] != registers[0][at]));
        }
    }
    assert_ne!(scrambled(7)[1].digits(), scrambled(7)[1].digits_p1());
}

#[test]
fn corrupting_touches_one_chip_and_losing_power_all() {
    let model = MaxModel::max7219(2);
    let new = state(&model, 0);
    model.corrupt(1, 0x0A, 0x09).unwrap();
    assert_eq!((state(&model, 0), state(&model, 1).intensity()), (new, 9));
    assert!(model.take_frames().is_empty());

    send(&model, &[&[0x0F, 0x01, 0x01, 0x30]]);
    model.lose_power();
    assert_eq!([state(&model, 0), state(&model, 1)], [new; 2]);
}

#[test]
fn handles_can_go_to_another_thread() {
    let model = MaxModel::max7219(1);
    let (handle, mut bus, mut cs) = (model.clone(), model.bus(), model.cs());
    let thread = std::thread::spawn(move || {
        cs.set_low().unwrap();
        bus.write(&[0x0F]).unwrap();
        write(&handle, &[0x01])
    });
    assert_eq!(thread.join().unwrap(), Ok(()));
    assert!(state(&model, 0).is_testing());
}
