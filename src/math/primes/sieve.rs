//! The sieve of Eratosthenes.

use crate::integer::Int;
use crate::watch;
use std::sync::LazyLock;

/// The primes below 2^16, rising.
pub fn small_primes() -> &'static [u64] {
    static PRIMES: LazyLock<Vec<u64>> = LazyLock::new(|| {
        let mut is_composite = vec![false; 1 << 15];
        let mut primes = vec![2];
        for odd in (3..1 << 16).step_by(2) {
            if !is_composite[odd / 2] {
                primes.push(odd as u64);
                (odd * odd / 2..1 << 15).step_by(odd).for_each(|index| is_composite[index] = true);
            }
        }
        primes
    });
    &PRIMES
}

/// Those of the `length` numbers from `start >= 2` on that have no proper divisor below `depth <= 2^16`.
pub fn survivors(start: Int, length: u64, depth: u64) -> impl Iterator<Item = Int> {
    watch::check();
    let mut survives = vec![true; length as usize];
    for &prime in small_primes().iter().take_while(|&&prime| prime < depth) {
        let first = match start.to_u64() {
            Some(start) if start <= prime * prime => prime * prime - start,
            _ => prime - 1 - (&start - 1).rem_word(prime),
        };
        (first..length).step_by(prime as usize).for_each(|offset| survives[offset as usize] = false);
    }
    (0..length as i64).filter(move |&offset| survives[offset as usize]).map(move |offset| &start + offset)
}
