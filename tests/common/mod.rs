//! Helpers that several test crates share.

use std::pin::pin;
use std::task::{Context, Poll, Waker};

/// Polls a future once and drops it.
pub fn poll_once<T>(future: impl Future<Output = T>) -> Poll<T> {
    pin!(future).poll(&mut Context::from_waker(Waker::noop()))
}
