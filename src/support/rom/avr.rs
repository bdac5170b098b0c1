//! Reads program memory on AVR. This is all the `unsafe` code that the crate has.

use core::arch::asm;
use core::mem::MaybeUninit;

/// The value in program memory at the address of `item`.
pub(super) fn load<T: Copy>(item: &T) -> T {
    let mut value = MaybeUninit::<T>::uninit();
    let from = (&raw const *item).cast::<u8>();
    let to = value.as_mut_ptr().cast::<MaybeUninit<u8>>();
    for offset in 0..size_of::<T>() {
        // Unlike a `u8`, this may be padding or a part of a pointer.
        let byte: MaybeUninit<u8>;
        // SAFETY: LPM can read any address and has no other effect, and `offset` is within `value`.
        unsafe {
            asm!(
                "lpm {}, Z",
                out(reg) byte,
                in("Z") from.wrapping_add(offset),
                options(pure, nomem, nostack, preserves_flags),
            );
            to.add(offset).write(byte);
        }
    }
    // SAFETY: it is a copy of all the bytes of a `T`, which is `Copy`.
    unsafe { value.assume_init() }
}
