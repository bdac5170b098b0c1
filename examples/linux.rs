//! Scrolls a message over a row of MAX7219 matrix modules on a Raspberry Pi, or any Linux with spidev.
//!
//! `cargo run --example linux -- --help` has the arguments, and docs/boards.md the wiring.

use std::error::Error;
use std::process::ExitCode;

use ledchain::pixels::{Layout, Wiring};

const USAGE: &str = "\
usage: linux [TEXT] [DEVICE] [--modules 1..64] [--wiring fc16|parola|icstation|generic]

The defaults are /dev/spidev0.0, and four fc16 modules.
Everything after a further -- is TEXT or DEVICE.";

/// The driver is built for this many modules, and the layout says how many are there.
const MOST_MODULES: usize = 64;

struct Request {
    text: String,
    device: String,
    layout: Layout,
}

fn main() -> ExitCode {
    let Request {
        text,
        device,
        layout,
    } = match parse() {
        Ok(Some(request)) => request,
        Ok(None) => {
            println!("{USAGE}");
            return ExitCode::SUCCESS;
        }
        Err(problem) => {
            eprintln!("error: {problem}\n\n{USAGE}");
            return ExitCode::from(2);
        }
    };
    match scroll(&text, &device, layout) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

/// `None` asks for the usage message.
fn parse() -> Result<Option<Request>, String> {
    let mut arguments = std::env::args_os()
        .skip(1)
        .map(|argument| argument.to_string_lossy().into_owned());
    let (mut words, mut modules, mut wiring) = (Vec::new(), 4, Wiring::FC16);
    while let Some(argument) = arguments.next() {
        match argument.as_str() {
            "--help" => return Ok(None),
            "--modules" => modules = parse_modules(arguments.next())?,
            "--wiring" => wiring = parse_wiring(arguments.next())?,
            "--" => words.extend(&mut arguments),
            _ => words.push(argument),
        }
    }
    let mut words = words.into_iter();
    let request = Request {
        text: words.next().unwrap_or("Hello from Linux".into()),
        device: words.next().unwrap_or("/dev/spidev0.0".into()),
        layout: Layout::row(wiring).modules(modules),
    };
    match words.next() {
        Some(word) => Err(format!("unknown argument {word}")),
        None => Ok(Some(request)),
    }
}

fn parse_modules(count: Option<String>) -> Result<usize, String> {
    match count.and_then(|count| count.parse().ok()) {
        Some(count @ 1..=MOST_MODULES) => Ok(count),
        _ => Err(format!("--modules needs a number from 1 to {MOST_MODULES}")),
    }
}

fn parse_wiring(name: Option<String>) -> Result<Wiring, String> {
    match name.as_deref().ok_or("--wiring needs a name")? {
        "fc16" => Ok(Wiring::FC16),
        "parola" => Ok(Wiring::PAROLA),
        "icstation" => Ok(Wiring::ICSTATION),
        "generic" => Ok(Wiring::GENERIC),
        other => Err(format!("unknown wiring {other}")),
    }
}

#[cfg(target_os = "linux")]
fn scroll(text: &str, device: &str, layout: Layout) -> Result<(), Box<dyn Error>> {
    use std::{thread::sleep, time::Duration};

    use ledchain::marquee::{Marquee, Pass, Scroll};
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

    let mut panel = Max7219::<_, MOST_MODULES>::new(SpidevDevice(spi)).matrix(layout);
    let mut marquee = Marquee::new(text, Scroll::Once).always();
    while marquee.step(&mut panel) != Pass::Over {
        panel.flush()?;
        sleep(Duration::from_millis(40));
    }
    Ok(panel.flush()?)
}

#[cfg(not(target_os = "linux"))]
fn scroll(_text: &str, device: &str, _layout: Layout) -> Result<(), Box<dyn Error>> {
    Err(format!("cannot open {device}: spidev exists only on Linux").into())
}
