//! Splitting integers into primes.

mod factorization;

pub use factorization::Factorization;

use super::primes::is_prime;
use crate::integer::Int;

/// The factorisation of `|n|`. That of zero is empty.
pub fn factor(n: &Int) -> Factorization {
    let (mut rest, mut divisor, mut powers) = (n.abs(), Int::new(2), Vec::new());
    while rest > 1 && !is_prime(&rest) {
        while !divisor.divides(&rest) {
            crate::watch::check();
            divisor = divisor + 1;
        }
        rest = rest / &divisor;
        powers.push((divisor.clone(), 1));
    }
    powers.into_iter().chain((rest > 1).then_some((rest, 1))).collect()
}
