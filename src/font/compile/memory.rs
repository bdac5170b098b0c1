//! Chooses between a constant and a static for the glyphs that a macro makes.
//!
//! On AVR only a static is in program memory, but a static cannot name `Self`. So the arguments
//! are searched for that word. The compiler limits how deep macros may call each other, and a
//! table may have thousands of tokens, so the search cannot take them all one by one.

/// Calls the macro `$read` with the name of the one that is to pack its draft, and its `$arguments`.
#[cfg(not(target_arch = "avr"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __choose_memory {
    ($read:ident $arguments:tt $($tokens:tt)*) => {
        $crate::$read! { __pack_constant $arguments }
    };
}

/// Calls the macro `$read` as on other processors, but chooses program memory unless the `$tokens` name
/// `Self`.
#[cfg(target_arch = "avr")]
#[doc(hidden)]
#[macro_export]
macro_rules! __choose_memory {
    ($read:ident $arguments:tt $($tokens:tt)*) => {
        $crate::__search_arguments!($read $arguments [] $($tokens)*)
    };
}

/// Takes the tokens one by one. Groups that may be long wait in `$groups`.
#[cfg(target_arch = "avr")]
#[doc(hidden)]
#[macro_export]
macro_rules! __search_arguments {
    ($read:ident $arguments:tt [$($groups:tt)*]) => {
        // Each `+` allows one step.
        $crate::__search_groups!(
            $read $arguments
            [+ + + + + + + + + + + + + + + + + + + + + + + + + + + + + + + +]
            $($groups)*
        )
    };
    ($read:ident $arguments:tt $groups:tt Self $($rest:tt)*) => {
        $crate::$read! { __pack_constant $arguments }
    };
    // The arguments of a macro, such as `concat!`.
    ($read:ident $arguments:tt [$($groups:tt)*] ! ($($inner:tt)*) $($rest:tt)*) => {
        $crate::__search_arguments!($read $arguments [$($groups)* ($($inner)*)] $($rest)*)
    };
    ($read:ident $arguments:tt [$($groups:tt)*] [$($inner:tt)*] $($rest:tt)*) => {
        $crate::__search_arguments!($read $arguments [$($groups)* [$($inner)*]] $($rest)*)
    };
    ($read:ident $arguments:tt [$($groups:tt)*] {$($inner:tt)*} $($rest:tt)*) => {
        $crate::__search_arguments!($read $arguments [$($groups)* {$($inner)*}] $($rest)*)
    };
    ($read:ident $arguments:tt $groups:tt ($($inner:tt)*) $($rest:tt)*) => {
        $crate::__search_arguments!($read $arguments $groups $($inner)* $($rest)*)
    };
    ($read:ident $arguments:tt $groups:tt $other:tt $($rest:tt)*) => {
        $crate::__search_arguments!($read $arguments $groups $($rest)*)
    };
}

/// Opens the groups, the outer ones first, until no steps are left.
#[cfg(target_arch = "avr")]
#[doc(hidden)]
#[macro_export]
macro_rules! __search_groups {
    ($read:ident $arguments:tt $steps:tt) => {
        $crate::$read! { __pack_static $arguments }
    };
    ($read:ident $arguments:tt [] $($rest:tt)*) => {
        $crate::__search_at_once!($read $arguments ($) $($rest)*)
    };
    ($read:ident $arguments:tt $steps:tt Self $($rest:tt)*) => {
        $crate::$read! { __pack_constant $arguments }
    };
    // A nested table: one step opens all its rows.
    ($read:ident $arguments:tt [+ $($steps:tt)*] [$([$($row:tt)*]),+ $(,)?] $($rest:tt)*) => {
        $crate::__search_groups!($read $arguments [$($steps)*] $($rest)* $($($row)*)+)
    };
    ($read:ident $arguments:tt [+ $($steps:tt)*] [$($inner:tt)*] $($rest:tt)*) => {
        $crate::__search_groups!($read $arguments [$($steps)*] $($rest)* $($inner)*)
    };
    ($read:ident $arguments:tt [+ $($steps:tt)*] {$($inner:tt)*} $($rest:tt)*) => {
        $crate::__search_groups!($read $arguments [$($steps)*] $($rest)* $($inner)*)
    };
    ($read:ident $arguments:tt [+ $($steps:tt)*] ($($inner:tt)*) $($rest:tt)*) => {
        $crate::__search_groups!($read $arguments [$($steps)*] $($rest)* $($inner)*)
    };
    ($read:ident $arguments:tt [+ $($steps:tt)*] $other:tt $($rest:tt)*) => {
        $crate::__search_groups!($read $arguments [$($steps)*] $($rest)*)
    };
}

/// Tests any number of `$tokens` in one step, but opens no group.
///
/// It defines a macro with one rule for each token, and calls that with `Self`. The last rule is
/// reached only if no token was `Self`. `$dollar` is the `$` of the inner macro.
#[cfg(target_arch = "avr")]
#[doc(hidden)]
#[macro_export]
macro_rules! __search_at_once {
    ($read:ident $arguments:tt ($dollar:tt) $($tokens:tt)*) => {{
        #[allow(unused_macro_rules)]
        macro_rules! __ledchain_match_token {
            $(($tokens $dollar given:tt) => { $crate::$read! { __pack_constant $dollar given } };)*
            (Self $dollar given:tt) => { $crate::$read! { __pack_static $dollar given } };
        }
        __ledchain_match_token! { Self $arguments }
    }};
}
