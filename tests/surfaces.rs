//! Text, numbers, geometry, graphics and scrolling, seen on the chip models.

mod surfaces {
    mod blocks;
    mod digit_text;
    mod digit_wiring;
    mod dot_text;
    mod drawing;
    mod geometry;
    mod marquee;
    mod numbers;
    mod operations;
    mod properties;
    mod rig;
    mod sheet;
    mod typefaces;
    mod typesetter;
}
