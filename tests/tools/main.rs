//! Tests that run cargo as a user does: on the examples, and on programs of their own.

#[allow(dead_code, reason = "each test binary uses a part of it")]
mod common {
    include!("../common/mod.rs");
}

mod examples;
mod hidden_methods;
mod messages;
mod readme;
mod refusals;
mod user_crate;
