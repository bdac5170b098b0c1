//! Makes [`Glyphs`](super::Glyphs) at compile time. Only the macros use this.
//!
//! A reader turns its source into a [`Draft`], and [`Packed`] holds that in the least flash.
//!
//! The compiler interprets this code, and limits the calls and loop turns in one constant. So the
//! loops over bytes use patterns rather than methods.

/// `?`, which a `const fn` cannot use.
macro_rules! attempt {
    ($result:expr) => {
        match $result {
            Ok(value) => value,
            Err(refusal) => return Err(refusal),
        }
    };
}

mod art;
mod bdf;
mod draft;
mod memory;
mod pack;
mod pairs;
mod refusal;
pub(super) mod scan;
mod table;

pub use draft::{Draft, Room};
pub use pack::Packed;
pub use refusal::Refusal;
pub use table::Bytes;

/// Makes `Glyphs` from an expression for a `&Draft`.
///
/// It declares no item, so that the expression can name `Self` and any constant of the caller.
#[doc(hidden)]
#[macro_export]
macro_rules! __pack_constant {
    ($draft:expr) => {
        const {
            $crate::font::compile::Packed::glyphs(
                &const { <$crate::__packed!($draft)>::new($draft) },
            )
        }
    };
}

/// Makes `Glyphs` as `__pack_constant!` does, but in a static. On AVR, that is in program memory.
#[doc(hidden)]
#[macro_export]
macro_rules! __pack_static {
    ($draft:expr) => {
        const {
            $crate::__program_memory!(
                $crate::__packed!($draft),
                $crate::font::compile::Packed::new($draft)
            )
            .glyphs_in(true)
        }
    };
}

/// A `$read` whose argument is a `&Draft` already.
#[doc(hidden)]
#[macro_export]
macro_rules! __draft_glyphs {
    ($pack:ident($draft:expr)) => {
        $crate::$pack!($draft)
    };
}

/// The type that a `&Draft` packs into.
#[doc(hidden)]
#[macro_export]
macro_rules! __packed {
    ($draft:expr) => {
        $crate::font::compile::Packed<
            { $draft.sizes().runs },
            { $draft.sizes().dots },
            { $draft.sizes().pairs },
        >
    };
}
