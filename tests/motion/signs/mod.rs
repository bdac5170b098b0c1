//! Signs: their effects frame by frame, what holds for all of them, and their time.

mod calls;
mod digits;
mod edges;
mod fade;
mod letters;
mod old_text;
mod own_brightness;
mod parts;
mod patterns;
pub mod playing;
mod presets;
mod properties;
mod rest;
mod rightward;
mod rules;
mod run;
mod sequences;
mod time;
