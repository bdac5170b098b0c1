//! Hands the linker its scripts. By itself it finds `memory.x` only at the root of a workspace.

use std::{env, fs};

fn main() {
    let out = env::var("OUT_DIR").unwrap();
    fs::copy("memory.x", format!("{out}/memory.x")).unwrap();
    println!("cargo::rerun-if-changed=memory.x");
    println!("cargo::rustc-link-search={out}");
    println!("cargo::rustc-link-arg-bins=--nmagic");
    println!("cargo::rustc-link-arg-bins=-Tlink.x");
}
