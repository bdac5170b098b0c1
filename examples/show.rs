//! Shows a text on a model of a display, or prints the frames that put it there.
//!
//! ```text
//! cargo run --example show -- max7219-matrix "21°C"
//! cargo run --example show -- max7219-matrix 21:12:56 --font narrow
//! cargo run --example show -- hcms Hello --wire
//! ```

use std::error::Error;
use std::io;
use std::process::ExitCode;

use ledchain::digits::DigitLayout;
use ledchain::font::{self, Glyphs};
use ledchain::hcms39xx::Hcms39xx;
use ledchain::max695x::{Max6950, Max6951};
use ledchain::max7219::Max7219;
use ledchain::pixels::{Layout, Wiring};
use ledchain::prelude::*;
use ledchain::sim::{Frame, HcmsModel, MaxModel, Picture, Terminal};

const USAGE: &str = "\
usage: show DISPLAY TEXT [--wiring fc16|parola|icstation|generic]
                         [--font narrow|small|bold|tiny|descenders]... [--wire]

DISPLAY is one of:
  max7219-digits  a common 8-digit board
  max7219-matrix  four 8×8 modules with DIN on the right; --wiring is fc16 by default
  max6950         five digits
  max6951         eight digits
  hcms            eight 5×7 characters

--font replaces some glyphs on max7219-matrix or hcms. If two have a glyph, the first counts.
  narrow          digits of 3×7
  small           digits of 3×5
  bold            digits of 6×7
  tiny            ASCII in 3×5
  descenders      g, j, p, q and y on eight rows, so not on hcms

--wire prints the frames from power-up on, in place of the picture.
Everything after a further -- is DISPLAY or TEXT.";

enum Kind {
    Max7219Digits,
    Max7219Matrix(Wiring),
    Max6950,
    Max6951,
    Hcms,
}

struct Request {
    kind: Kind,
    text: String,
    font: &'static [Glyphs],
    wire: bool,
}

fn main() -> ExitCode {
    let request = match parse() {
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
    match run(&request) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

/// `None` asks for the usage message.
fn parse() -> Result<Option<Request>, String> {
    let arguments: Result<Vec<String>, _> = std::env::args_os()
        .skip(1)
        .map(|argument| argument.into_string())
        .collect();
    let mut arguments = arguments
        .map_err(|_| "an argument is not UTF-8")?
        .into_iter();
    let (mut words, mut wiring, mut wire) = (Vec::new(), None, false);
    let mut variants = Vec::new();
    while let Some(argument) = arguments.next() {
        match argument.as_str() {
            "--help" => return Ok(None),
            "--wire" => wire = true,
            "--wiring" => wiring = Some(parse_wiring(arguments.next())?),
            "--font" => variants.push(arguments.next().ok_or("--font needs a name")?),
            "--" => words.extend(&mut arguments),
            option if is_option(option) => return Err(format!("unknown option {option}")),
            _ => words.push(argument),
        }
    }
    let [display, text] = words
        .try_into()
        .map_err(|_| "give one DISPLAY and one TEXT")?;
    let kind = match display.as_str() {
        "max7219-digits" => Kind::Max7219Digits,
        "max7219-matrix" => Kind::Max7219Matrix(wiring.unwrap_or(Wiring::FC16)),
        "max6950" => Kind::Max6950,
        "max6951" => Kind::Max6951,
        "hcms" => Kind::Hcms,
        other => return Err(format!("unknown display {other}")),
    };
    if wiring.is_some() && !matches!(kind, Kind::Max7219Matrix(_)) {
        return Err("--wiring is for max7219-matrix only".into());
    }
    let sets = variants.iter().map(|name| parse_variant(name, &kind));
    let mut font = sets.collect::<Result<Vec<_>, _>>()?;
    font.extend_from_slice(font::ALL);
    let font = font.leak();
    Ok(Some(Request {
        kind,
        text,
        font,
        wire,
    }))
}

/// Other dashes, as in `--.-`, are a fair thing to show.
fn is_option(argument: &str) -> bool {
    let name = argument.strip_prefix("--");
    name.is_some_and(|name| name.starts_with(char::is_alphabetic))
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

fn parse_variant(name: &str, kind: &Kind) -> Result<Glyphs, String> {
    match (name, kind) {
        (_, Kind::Max7219Digits | Kind::Max6950 | Kind::Max6951) => {
            Err("--font is for max7219-matrix and hcms only".into())
        }
        ("narrow", _) => Ok(font::NARROW),
        ("small", _) => Ok(font::SMALL),
        ("bold", _) => Ok(font::BOLD),
        ("tiny", _) => Ok(font::TINY),
        ("descenders", Kind::Hcms) => Err("descenders need eight rows, and hcms has seven".into()),
        ("descenders", _) => Ok(font::DESCENDERS),
        (other, _) => Err(format!("unknown font {other}")),
    }
}

fn run(request: &Request) -> Result<(), Box<dyn Error>> {
    let text = &request.text;
    match request.kind {
        Kind::Max7219Digits => {
            let (model, layout) = (MaxModel::max7219(1), DigitLayout::RIGHT_TO_LEFT);
            show(
                &mut Max7219::<_, 1>::new(model.clone()).digits(layout),
                text,
            )?;
            report(request, model.digits(layout), model.take_frames())
        }
        Kind::Max7219Matrix(wiring) => {
            let (model, layout) = (MaxModel::max7219(4), Layout::row(wiring));
            let mut panel = Max7219::<_, 4>::new(model.clone()).matrix(layout);
            show(panel.set_font(request.font), text)?;
            report(request, model.pixels(layout), model.take_frames())
        }
        Kind::Max6950 => {
            let (model, layout) = (MaxModel::max6950(), DigitLayout::LEFT_TO_RIGHT);
            show(&mut Max6950::new(model.clone()).digits(layout), text)?;
            report(request, model.digits(layout), model.take_frames())
        }
        Kind::Max6951 => {
            let (model, layout) = (MaxModel::max6951(), DigitLayout::LEFT_TO_RIGHT);
            show(&mut Max6951::new(model.clone()).digits(layout), text)?;
            report(request, model.digits(layout), model.take_frames())
        }
        Kind::Hcms => {
            let model = HcmsModel::new(8);
            let mut display = Hcms39xx::<_, _, 8>::new(model.clone(), model.rs()).characters();
            show(display.set_font(request.font), text)?;
            report(request, model.pixels(), model.take_frames())
        }
    }
}

fn show<D: Surface + Flush>(display: &mut D, text: &str) -> Result<(), D::Error> {
    if display.print(text).is_err() {
        eprintln!("warning: the text does not fit, and is shown as far as it goes");
    }
    display.flush()
}

fn report(
    request: &Request,
    picture: impl Picture,
    frames: Vec<Frame>,
) -> Result<(), Box<dyn Error>> {
    let mut terminal = Terminal::stdout();
    let screen = if request.wire {
        Vec::from_iter(frames.iter().map(Frame::to_string)).join("\n")
    } else {
        terminal.render(picture)
    };
    match terminal.draw(&screen) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}
