//! Built-in sets, and glyphs from art, BDF and tables, as they are printed.

mod fonts {
    mod art;
    mod bdf;
    mod generated;
    mod large;
    mod md_max72xx;
    mod rig;
    mod sets;
    mod tables;
}
