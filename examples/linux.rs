//! Scrolls a message over four MAX7219 matrix modules on a Raspberry Pi, or any Linux with spidev.
//!
//! `cargo run --example linux -- [TEXT] [DEVICE]`. docs/boards.md has the wiring.

use std::error::Error;
use std::process::ExitCode;

fn main() -> ExitCode {
    let mut arguments = std::env::args().skip(1);
    let text = arguments.next().unwrap_or("Hello from Linux".into());
    let device = arguments.next().unwrap_or("/dev/spidev0.0".into());
    match scroll(&text, &device) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

#[cfg(target_os = "linux")]
fn scroll(text: &str, device: &str) -> Result<(), Box<dyn Error>> {
    use std::{thread::sleep, time::Duration};

    use ledchain::marquee::{Marquee, Pass, Scroll};
    use ledchain::pixels::{Layout, Wiring};
    use ledchain::{max7219::Max7219, prelude::*};
    use linux_embedded_hal::SpidevDevice;
    use linux_embedded_hal::spidev::{SpiModeFlags, Spidev, SpidevOptions};

    let mut spi = Spidev::open(device).map_err(|error| {
        format!(
            "cannot open {device}: {error}\n\
             On a Raspberry Pi, turn SPI on with raspi-config, and join the group `spi`."
        )
    })?;
    // The device keeps what the last program set, which may be too fast or the wrong mode.
    let options = SpidevOptions::new()
        .mode(SpiModeFlags::SPI_MODE_0)
        .bits_per_word(8)
        .max_speed_hz(1_000_000)
        .build();
    spi.configure(&options)
        .map_err(|error| format!("cannot set {device} to SPI mode 0 at 1 MHz: {error}"))?;

    let mut panel = Max7219::<_, 4>::new(SpidevDevice(spi)).matrix(Layout::row(Wiring::FC16));
    let mut marquee = Marquee::new(text, Scroll::Once);
    while marquee.step(&mut panel) != Pass::Over {
        panel.flush()?;
        sleep(Duration::from_millis(40));
    }
    Ok(panel.flush()?)
}

#[cfg(not(target_os = "linux"))]
fn scroll(_text: &str, device: &str) -> Result<(), Box<dyn Error>> {
    Err(format!("cannot open {device}: spidev exists only on Linux").into())
}
