//! The Pico's clocks and pins, set up once for all programs but `hello`. README.md has the wiring.

use embedded_hal::delay::DelayNs;
use embedded_hal::spi::{MODE_0, SpiDevice};
use embedded_hal_bus::spi::ExclusiveDevice;
use ledchain::timing::Paced;
use panic_halt as _;
use rp2040_hal::fugit::RateExtU32;
use rp2040_hal::gpio::bank0::Gpio20;
use rp2040_hal::gpio::{DynPinId, FunctionSioOutput, FunctionSpi, Pin, PinState, Pins, PullDown};
use rp2040_hal::{Adc, Clock, Sio, Spi, Timer, Watchdog, clocks, pac};

/// The second-stage boot loader, which sets the flash chip up.
#[unsafe(link_section = ".boot2")]
#[unsafe(no_mangle)]
static BOOT_LOADER: [u8; 256] = rp2040_boot2::BOOT_LOADER_W25Q080;

const CRYSTAL_HZ: u32 = 12_000_000;

/// Any GPIO, as an output.
pub type Output = Pin<DynPinId, FunctionSioOutput, PullDown>;

/// A delay that counts CPU cycles. `Timer` waits only for its next tick, which can come at once.
pub struct Cycles;

impl DelayNs for Cycles {
    fn delay_ns(&mut self, ns: u32) {
        // A cycle takes 8 ns at 125 MHz.
        let mut cycles = ns.div_ceil(8);
        while cycles > 0 {
            cycles = core::hint::black_box(cycles) - 1;
        }
    }
}

/// What the programs use of the board.
pub struct Board<SPI> {
    /// SPI0: CLK on GP18, DIN on GP19, chip select on GP17.
    pub spi: SPI,
    /// GP20, for the register select of an HCMS on SPI0.
    pub rs: Pin<Gpio20, FunctionSioOutput, PullDown>,
    /// GP2 to GP5.
    pub outputs: [Output; 4],
    /// Microseconds since reset.
    pub timer: Timer,
    /// The converter, with the RP2040's temperature sensor.
    pub adc: Adc,
}

/// Sets the board up. Panics if called twice.
pub fn board() -> Board<impl SpiDevice> {
    let mut pac = pac::Peripherals::take().unwrap();
    let resets = &mut pac.RESETS;
    let mut watchdog = Watchdog::new(pac.WATCHDOG);
    let clocks = clocks::init_clocks_and_plls(
        CRYSTAL_HZ,
        pac.XOSC,
        pac.CLOCKS,
        pac.PLL_SYS,
        pac.PLL_USB,
        resets,
        &mut watchdog,
    )
    .unwrap();
    let pins = Pins::new(
        pac.IO_BANK0,
        pac.PADS_BANK0,
        Sio::new(pac.SIO).gpio_bank0,
        resets,
    );

    let din = pins.gpio19.into_function::<FunctionSpi>();
    let clk = pins.gpio18.into_function::<FunctionSpi>();
    // 1 MHz is slow enough for every chip, and for jumper wires.
    let bus = Spi::<_, _, _, 8>::new(pac.SPI0, (din, clk)).init(
        resets,
        clocks.peripheral_clock.freq(),
        1.MHz(),
        MODE_0,
    );
    // A GPIO, because SPI0's own chip select rises after every byte and would latch half a word.
    let cs = pins.gpio17.into_push_pull_output_in_state(PinState::High);
    let Ok(spi) = ExclusiveDevice::new_no_delay(bus, Paced::new(cs, Cycles));

    Board {
        spi,
        rs: pins.gpio20.into_push_pull_output(),
        outputs: [
            pins.gpio2.into_push_pull_output().into_dyn_pin(),
            pins.gpio3.into_push_pull_output().into_dyn_pin(),
            pins.gpio4.into_push_pull_output().into_dyn_pin(),
            pins.gpio5.into_push_pull_output().into_dyn_pin(),
        ],
        timer: Timer::new(pac.TIMER, resets, &clocks),
        adc: Adc::new(pac.ADC, resets),
    }
}

/// Milliseconds since reset. They wrap after 49 days, which a `Pace` allows.
pub fn millis(timer: &Timer) -> u32 {
    timer.get_counter().duration_since_epoch().to_millis() as u32
}
