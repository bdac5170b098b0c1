//! Text, numbers, geometry, graphics and scrolling, seen on the chip models.

mod surfaces {
    mod digit_text;
    mod digit_wiring;
    mod dot_text;
    mod drawing;
    mod geometry;
    mod marquee;
    mod numbers;
    mod properties;
    mod rig;
}
