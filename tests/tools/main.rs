//! Tests that run cargo as a user does: on the examples, and on programs of their own.

mod examples;
mod hidden_methods;
mod messages;
mod refusals;
mod user_crate;
