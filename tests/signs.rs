//! Signs: their effects frame by frame, what holds for all of them, and their time.

mod signs {
    mod digits;
    mod edges;
    mod fade;
    mod letters;
    mod patterns;
    mod properties;
    mod rig;
    mod sequences;
    mod time;
}
