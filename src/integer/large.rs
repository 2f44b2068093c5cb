//! Products and quotients of huge numbers, cut into pieces that `num_bigint` finishes in milliseconds.
//!
//! Every piece passes through [`Int`], which is where Stop takes effect.

use super::Int;
use num_bigint::BigInt;
use num_integer::Integer;

/// The tests use small pieces, so that they reach the recursion.
const PIECE_BITS: u64 = if cfg!(test) { 1 << 14 } else { 1 << 19 };

/// Whether schoolbook arithmetic on numbers of these lengths costs no more than on two pieces.
fn is_quick(bits: u64, other_bits: u64) -> bool {
    bits.min(other_bits) <= 256 || bits.saturating_mul(other_bits) <= PIECE_BITS * PIECE_BITS
}

/// `(high, low)` with `n = high * 2^places + low` and `low >= 0`.
fn split(n: &Int, places: u64) -> (Int, Int) {
    let high = n >> places;
    let low = n - (&high << places);
    (high, low)
}

#[inline(never)]
pub fn multiply(a: &Int, b: &Int) -> Int {
    if let (Some(a), Some(b)) = (a.to_i64(), b.to_i64()) {
        return (i128::from(a) * i128::from(b)).into();
    }
    if is_quick(a.bits(), b.bits()) {
        return (&*a.big() * &*b.big()).into();
    }
    let (long, short) = if a.bits() >= b.bits() { (a, b) } else { (b, a) };
    let half = long.bits() / 2;
    let (long_high, long_low) = split(long, half);
    if short.bits() <= half {
        return (&(long_high * short) << half) + long_low * short;
    }
    // Karatsuba's three products.
    let (short_high, short_low) = split(short, half);
    let (high, low) = (&long_high * &short_high, &long_low * &short_low);
    let middle = (long_high + long_low) * (short_high + short_low) - &high - &low;
    (&((&high << half) + middle) << half) + low
}

/// See [`Int::div_rem`].
#[inline(never)]
pub fn divide(dividend: &Int, divisor: &Int) -> (Int, Int) {
    if divisor.is_zero() {
        return (Int::ZERO, dividend.clone());
    }
    if divisor.is_negative() {
        let (quotient, remainder) = divide(dividend, &-divisor);
        return (-quotient, remainder);
    }
    let quotient_bits = dividend.bits().saturating_sub(divisor.bits());
    if dividend.bits() < divisor.bits() || is_schoolbook(quotient_bits, divisor.bits()) {
        let (quotient, remainder) = BigInt::div_mod_floor(&dividend.big(), &divisor.big());
        return (quotient.into(), remainder.into());
    }
    if divisor.bits() > quotient_bits + 64 {
        // The leading digits determine a short quotient up to one.
        let dropped = divisor.bits() - quotient_bits - 64;
        let estimate = &(dividend >> dropped) / &(divisor >> dropped);
        let remainder = dividend - &estimate * divisor;
        return match remainder {
            _ if remainder.is_negative() => (estimate - 1, remainder + divisor),
            _ if remainder >= *divisor => (estimate + 1, remainder - divisor),
            _ => (estimate, remainder),
        };
    }
    let half = quotient_bits / 2;
    let (high, low) = split(dividend, half);
    let (upper, carried) = divide(&high, divisor);
    let (lower, remainder) = divide(&((&carried << half) + low), divisor);
    ((&upper << half) + lower, remainder)
}

/// Whether `num_bigint` divides by its schoolbook method. Beyond that it pads both numbers to a power of two and
/// cannot be stopped, even if the quotient is short.
fn is_schoolbook(quotient_bits: u64, divisor_bits: u64) -> bool {
    divisor_bits <= 64 * 64 || quotient_bits + divisor_bits <= 128 * 64
}
