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

/// As `__pack_constant!`, in a static: on AVR, that is in program memory.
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

/// Calls the macro `$read` with the name of the one that is to pack its draft, and its `$arguments`.
#[cfg(not(target_arch = "avr"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __choose_memory {
    ($read:ident $arguments:tt $($tokens:tt)*) => {
        $crate::$read! { __pack_constant $arguments }
    };
}

/// On AVR it chooses program memory, unless the `$tokens` name `Self`, which a static cannot do.
#[cfg(target_arch = "avr")]
#[doc(hidden)]
#[macro_export]
macro_rules! __choose_memory {
    ($read:ident $arguments:tt) => {
        $crate::$read! { __pack_static $arguments }
    };
    ($read:ident $arguments:tt Self $($rest:tt)*) => {
        $crate::$read! { __pack_constant $arguments }
    };
    // The arguments of a macro, such as `concat!`, can be too many to recurse over.
    ($read:ident $arguments:tt ! $skipped:tt $($rest:tt)*) => {
        $crate::__choose_memory!($read $arguments $($rest)*)
    };
    ($read:ident $arguments:tt ($($inner:tt)*) $($rest:tt)*) => {
        $crate::__choose_memory!($read $arguments $($inner)* $($rest)*)
    };
    ($read:ident $arguments:tt $other:tt $($rest:tt)*) => {
        $crate::__choose_memory!($read $arguments $($rest)*)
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
