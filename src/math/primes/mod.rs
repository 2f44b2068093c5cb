//! Recognising and listing primes.

use crate::integer::Int;
use std::iter::successors;

pub fn is_prime(n: &Int) -> bool {
    let bases = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37].map(Int::new);
    if *n <= 37 {
        return bases.contains(n);
    }
    let last = n - 1;
    let twos = (0..).find(|&position| last.bit(position)).unwrap_or(0);
    bases.iter().all(|base| {
        let first = base.pow_mod(&(&last >> twos), n);
        first.is_one() || successors(Some(first), |x| Some(x * x % n)).take(twos as usize).any(|x| x == last)
    })
}

/// The least prime greater than `n`.
pub fn next_prime(n: &Int) -> Int {
    let mut candidate = n.max(&Int::ONE) + 1;
    while !is_prime(&candidate) {
        crate::watch::check();
        candidate = candidate + 1;
    }
    candidate
}

/// The primes with `low <= p <= high`, rising.
pub fn primes_between(low: &Int, high: &Int) -> impl Iterator<Item = Int> + use<> {
    let high = high.clone();
    successors(Some(next_prime(&(low - 1))), |prime| Some(next_prime(prime))).take_while(move |prime| *prime <= high)
}
