//! Scrolls a text across MAX7219 matrix modules.

#![no_std]
#![no_main]

use embedded_hal::{delay::DelayNs, digital::PinState, spi::MODE_0};
use embedded_hal_bus::spi::ExclusiveDevice;
use ledchain::marquee::{Marquee, Pass, Scroll};
use ledchain::pixels::{Layout, Wiring};
use ledchain::{max7219::Max7219, prelude::*, timing::Paced};
use panic_halt as _;
use rp2040_hal::{self as hal, Clock, fugit::RateExtU32, gpio, pac};

const MODULES: usize = 4;
const STEP_MS: u32 = 50;

#[unsafe(link_section = ".boot2")]
#[unsafe(no_mangle)]
static BOOT_LOADER: [u8; 256] = rp2040_boot2::BOOT_LOADER_W25Q080;

#[hal::entry]
fn main() -> ! {
    let mut chip = pac::Peripherals::take().unwrap();
    let core = pac::CorePeripherals::take().unwrap();
    let resets = &mut chip.RESETS;
    let clocks = hal::clocks::init_clocks_and_plls(
        12_000_000, // the Pico's crystal, in Hz
        chip.XOSC,
        chip.CLOCKS,
        chip.PLL_SYS,
        chip.PLL_USB,
        resets,
        &mut hal::Watchdog::new(chip.WATCHDOG),
    )
    .unwrap();
    let mut timer = hal::Timer::new(chip.TIMER, resets, &clocks);
    let delay = cortex_m::delay::Delay::new(core.SYST, clocks.system_clock.freq().to_Hz());
    let bank = hal::Sio::new(chip.SIO).gpio_bank0;
    let pins = gpio::Pins::new(chip.IO_BANK0, chip.PADS_BANK0, bank, resets);

    let din = pins.gpio19.into_function::<gpio::FunctionSpi>();
    let clk = pins.gpio18.into_function::<gpio::FunctionSpi>();
    let cs = pins.gpio17.into_push_pull_output_in_state(PinState::High);
    let bus = hal::Spi::<_, _, _, 8>::new(chip.SPI0, (din, clk));
    let bus = bus.init(resets, clocks.peripheral_clock.freq(), 1.MHz(), MODE_0);
    // Without `Paced`, the Pico can switch chip select too quickly for a MAX7219.
    let spi = ExclusiveDevice::new_no_delay(bus, Paced::new(cs, delay)).unwrap();

    let mut display = Max7219::<_, MODULES>::new(spi).matrix(Layout::row(Wiring::FC16));
    let mut marquee = Marquee::new("HELLO WORLD", Scroll::Loop { gap: 8 }).always();
    loop {
        if marquee.step(&mut display) == Pass::Over {
            display.refresh(); // repairs any register that noise has corrupted
        }
        display.flush().ok(); // sends the changes; after an error, the next flush sends everything
        timer.delay_ms(STEP_MS);
    }
}
