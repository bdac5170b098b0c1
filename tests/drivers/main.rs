//! The drivers, from the commands to the wire, and the chip models that check them.

#[allow(dead_code, reason = "each test binary uses a part of it")]
mod common {
    include!("../common/mod.rs");
}

mod bitbang;
mod commands;
mod dyn_traits;
mod faults;
mod light_hcms;
mod light_max;
mod migrating;
mod models;
mod paced;
mod power;
mod recipes;
mod wire;
