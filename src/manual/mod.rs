//! The manual. Each page has one topic. Its Rust examples are tested, but for two on other HALs, which
//! say so.
//!
//! | For | Read |
//! |---|---|
//! | A whole first program for the Pico | [`getting_started`] |
//! | Wiring, SPI settings, and what each family can do | [`max7219`], [`max695x`], [`hcms39xx`] |
//! | The chips' registers, with no picture in RAM | [`commands`] |
//! | Examples for the ESP32-C3, the Uno, the Pico, the Nucleo and the Raspberry Pi | [`boards`], [`avr`] |
//! | Wirings, grids and home-made boards, and how to find yours | [`layouts`], [`custom_boards`] |
//! | Numbers, styles and fields | [`text`] |
//! | The built-in glyphs, and how to make a font from ASCII art, a BDF file or a table | [`fonts`] |
//! | Pixels, pictures and embedded-graphics | [`graphics`] |
//! | Scrolling, clocks, and texts that enter and leave with effects | [`motion`] |
//! | How to test your firmware on your computer | [`testing`] |
//! | A display that is dark, scrambled or too bright | [`troubleshooting`] |
//! | Current, heat and a current budget | [`power`] |
//! | Flash, RAM, cycles and bytes on the wire | [`performance`] |
//! | Coming from another crate, MD_MAX72XX or MD_Parola | [`migrating`] |
//! | The layers, the checks, and adding a chip | [`architecture`] |
//!
//! These are the pages of `docs/` in the repository, and their paths and commands start from its
//! root. The examples for boards are only in the repository, and not in the packaged crate.
//!
//! This module holds no code, and exists only in the documentation.

// A page links by reference, and defines its targets for a git host. The first definition counts,
// so those of `links.md` take their place here. Doctests do without, and keep their line numbers.
//
// No file can be served beside the docs, so a page's picture is inlined after it, and
// `picture.html` moves it up.
macro_rules! pages {
    ($($page:ident: $file:literal $(with $picture:literal)?,)+) => {$(
        #[cfg_attr(not(doctest), doc = include_str!("links.md"))]
        $(#[cfg_attr(not(doctest), doc = concat!("[", $picture, "]: data:image/png,\n"))])?
        #[doc = include_str!(concat!("../../docs/", $file))]
        $(#[cfg_attr(not(doctest), doc = concat!(
            "\n",
            include_str!("picture.html"),
            include_str!(concat!("../../docs/", $picture)),
            "</div>"
        ))])?
        pub mod $page {}
    )+};
}

pages! {
    architecture: "architecture.md",
    avr: "avr.md",
    boards: "boards.md",
    commands: "commands.md",
    custom_boards: "custom-boards.md",
    fonts: "fonts.md" with "glyphs.svg",
    getting_started: "getting-started.md",
    graphics: "graphics.md",
    hcms39xx: "hcms39xx.md",
    layouts: "layouts.md",
    max695x: "max695x.md",
    max7219: "max7219.md",
    migrating: "migrating.md",
    motion: "motion.md" with "effects.svg",
    performance: "performance.md",
    power: "power.md",
    testing: "testing.md",
    text: "text.md" with "clock.svg",
    troubleshooting: "troubleshooting.md",
}
