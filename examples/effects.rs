//! Plays the effects of a sign on a model of four matrix modules, or prints the frames that do it.
//!
//! ```text
//! cargo run --example effects
//! cargo run --example effects -- --list
//! cargo run --example effects -- wipe-right-cursor Hello
//! cargo run --example effects -- slide-up 12:34 --wire
//! ```

mod catalogue;

use std::error::Error;
use std::io;
use std::process::ExitCode;
use std::time::Duration;

use catalogue::{BRIGHTNESS, EFFECTS, Entry};
use ledchain::pixels::{Layout, Wiring};
use ledchain::sign::Sign;
use ledchain::sim::{Frame, MaxModel, PixelPicture, Terminal};
use ledchain::{font, max7219::Max7219, prelude::*};

const USAGE: &str = "\
usage: effects                      play every effect
       effects --list               print their names
       effects NAME TEXT [--wire]   let TEXT enter, hold and leave by one

The display is four FC-16 modules. Piped, it prints every picture of one effect at once, or one
picture of each effect.

--wire prints the frames from power-up on, with an empty line after each flush.
Everything after a further -- is NAME or TEXT.";

const LAYOUT: Layout = Layout::row(Wiring::FC16);

type Outcome<T> = Result<T, Box<dyn Error>>;

enum Request {
    Help,
    List,
    Tour,
    Play(&'static Entry, String),
    Wire(&'static Entry, String),
}

/// What one flush sent and left on the display, and how long that stays.
struct Shot {
    frames: Vec<Frame>,
    picture: PixelPicture,
    brightness: u8,
    ms: u32,
}

fn main() -> ExitCode {
    let request = match parse() {
        Ok(request) => request,
        Err(problem) => {
            eprintln!("error: {problem}\n\n{USAGE}");
            return ExitCode::from(2);
        }
    };
    let Err(error) = run(request) else {
        return ExitCode::SUCCESS;
    };
    if error.downcast_ref().map(io::Error::kind) == Some(io::ErrorKind::BrokenPipe) {
        return ExitCode::SUCCESS;
    }
    eprintln!("error: {error}");
    ExitCode::FAILURE
}

fn parse() -> Result<Request, String> {
    let arguments: Result<Vec<String>, _> = std::env::args_os()
        .skip(1)
        .map(|argument| argument.into_string())
        .collect();
    let mut arguments = arguments
        .map_err(|_| "an argument is not UTF-8")?
        .into_iter();
    let (mut words, mut list, mut wire) = (Vec::new(), false, false);
    while let Some(argument) = arguments.next() {
        match argument.as_str() {
            "--help" => return Ok(Request::Help),
            "--list" => list = true,
            "--wire" => wire = true,
            "--" => words.extend(&mut arguments),
            option if is_option(option) => return Err(format!("unknown option {option}")),
            _ => words.push(argument),
        }
    }
    match (&words[..], list, wire) {
        ([], false, false) => Ok(Request::Tour),
        ([], true, false) => Ok(Request::List),
        (_, true, _) => Err("--list stands alone".into()),
        ([name, text], _, false) => Ok(Request::Play(find(name)?, text.clone())),
        ([name, text], _, true) => Ok(Request::Wire(find(name)?, text.clone())),
        _ => Err("give one NAME and one TEXT".into()),
    }
}

/// Other dashes, as in `--:--`, are a fair thing to show.
fn is_option(argument: &str) -> bool {
    let name = argument.strip_prefix("--");
    name.is_some_and(|name| name.starts_with(char::is_alphabetic))
}

fn find(name: &str) -> Result<&'static Entry, String> {
    catalogue::find(name).ok_or_else(|| format!("unknown effect {name}"))
}

fn run(request: Request) -> Outcome<()> {
    let mut terminal = Terminal::stdout();
    match request {
        Request::Help => terminal.draw(USAGE)?,
        Request::List => {
            let names = Vec::from_iter(EFFECTS.iter().map(|entry| entry.name));
            terminal.draw(&names.join("\n"))?;
        }
        Request::Tour => {
            for entry in EFFECTS.iter() {
                let shots = match catalogue::replaces(entry) {
                    true => record(entry, &["12:39", "12:40"])?,
                    false => record(entry, &["Hello"])?,
                };
                let still = &shots[shots.len() / 4..][..1];
                let shots = if terminal.animates() { &shots } else { still };
                show(&mut terminal, entry, shots)?;
            }
        }
        Request::Play(entry, text) => show(&mut terminal, entry, &record(entry, &[&text])?)?,
        Request::Wire(entry, text) => {
            let mut lines = String::new();
            for shot in record(entry, &[&text])? {
                lines.extend(shot.frames.iter().map(|frame| format!("{frame}\n")));
                lines.push('\n');
            }
            terminal.draw(&lines)?;
        }
    }
    Ok(())
}

/// Lets each text replace the one before it, and the last one leave.
fn record(entry: &Entry, texts: &[&str]) -> Outcome<Vec<Shot>> {
    let model = MaxModel::max7219(4);
    let mut panel = Max7219::<_, 4>::new(model.clone()).matrix(LAYOUT);
    panel.set_font(font::ALL).set_brightness(BRIGHTNESS);

    let (staying, leaving) = catalogue::motions(entry);
    let (mut sign, mut shots, mut now_ms) = (Sign::new("", staying), Vec::new(), 0_u32);
    for (index, text) in texts.iter().enumerate() {
        sign.set_text(text);
        if index + 1 == texts.len() {
            sign.set_motion(leaving);
        }
        while let Some(ms) = sign.update(&mut panel, now_ms).wait_ms {
            panel.flush()?;
            shots.push(Shot {
                frames: model.take_frames(),
                picture: model.pixels(LAYOUT),
                brightness: model.chip(0)?.intensity(),
                ms,
            });
            now_ms = now_ms.wrapping_add(ms);
        }
    }
    Ok(shots)
}

fn show(terminal: &mut Terminal, entry: &Entry, shots: &[Shot]) -> io::Result<()> {
    let title = format!("{}, {}", entry.name, entry.rust);
    for shot in shots {
        let picture = terminal.render(shot.picture.clone());
        let brightness = shot.brightness;
        terminal.draw(&format!("{title}, brightness {brightness}\n{picture}\n\n"))?;
        if terminal.animates() {
            std::thread::sleep(Duration::from_millis(shot.ms.into()));
        }
    }
    Ok(())
}
