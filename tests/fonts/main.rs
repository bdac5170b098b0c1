//! Built-in sets, and glyphs from art, BDF and tables, as they are printed.

#[allow(dead_code, reason = "each test binary uses a part of it")]
mod common {
    include!("../common/mod.rs");
}

mod arabic_list;
mod art;
mod bdf;
mod bearings;
mod generated;
mod glyphs;
mod large;
mod max_matrix;
mod md_max72xx;
mod printing;
mod right_to_left;
mod sets;
mod tables;
