//! FMI 2.0 has no binary type, so OSMP passes a message as three Integers: its address and its size.

use crate::fmu::binary::Loan;

/// What follows the binary variable's name in the names of its three Integers.
pub const ROLES: [&str; 3] = ["base.lo", "base.hi", "size"];
/// What each of the Integers says of the message, for its description.
pub(super) const MEANINGS: [&str; 3] = [
    "the low 32 bits of its address",
    "the high 32 bits of its address",
    "its length in bytes, or 0 for no message",
];

/// The three Integers that stand for `bytes`, which must be fewer than 2 GB.
pub fn triple(bytes: &[u8]) -> [i32; 3] {
    let Loan { address, size } = Loan::of(bytes);
    match i32::try_from(size) {
        Ok(size) if size > 0 => [address as i32, (address >> 32) as i32, size],
        _ => [0; 3],
    }
}

pub(super) fn loan([low, high, size]: [i32; 3]) -> Loan {
    Loan {
        address: u64::from(high.cast_unsigned()) << 32 | u64::from(low.cast_unsigned()),
        size: size.into(),
    }
}

/// The bytes that three Integers stand for, or `None` if the size is negative.
///
/// # Safety
/// Unless the address or the size is 0, they must be those of a buffer that outlives the result.
pub unsafe fn follow<'a>(integers: [i32; 3]) -> Option<&'a [u8]> {
    // SAFETY: the caller vouches for the buffer.
    unsafe { loan(integers).bytes() }
}
