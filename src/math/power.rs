//! Powers modulo m by hand: square and multiply, and Euler's reduction of the exponent.

use super::factor::{Factorization, factor};
use super::ring::Euclidean;
use crate::integer::Int;

/// What one binary digit of the exponent does to the power reached so far.
pub struct Squaring<R = Int> {
    pub digit: bool,
    pub before: R,
    pub after: R,
}

/// A step for each binary digit of `|exponent|`, from the leading one down.
pub fn squarings<R: Euclidean>(base: &R, exponent: &Int, modulus: &R) -> impl Iterator<Item = Squaring<R>> {
    (0..exponent.bits()).rev().scan(base.constant(1), move |power, position| {
        let digit = exponent.bit(position);
        let square = power.times(power).modulo(modulus);
        let after = if digit { square.times(base).modulo(modulus) } else { square };
        Some(Squaring { digit, before: std::mem::replace(power, after.clone()), after })
    })
}

/// How the powers of a base repeat modulo `shared * coprime`.
pub struct Period {
    /// The part of the modulus that is made of the base's primes.
    pub shared: Int,
    pub coprime: Factorization,
    /// The least exponent from which on the powers are multiples of `shared`.
    pub start: u64,
    /// φ of the coprime part.
    pub length: Int,
}

impl Period {
    pub fn new(base: &Int, modulus: &Int) -> Period {
        let (shared, coprime): (Vec<_>, Vec<_>) =
            factor(modulus).powers().iter().cloned().partition(|(prime, _)| prime.divides(base));
        let needed = |(prime, exponent): &(Int, u64)| match base.is_zero() {
            true => 1,
            false => exponent.div_ceil(base.remove_factor(prime).0),
        };
        let coprime: Factorization = coprime.into_iter().collect();
        Period {
            start: shared.iter().map(needed).max().unwrap_or(0),
            shared: shared.into_iter().collect::<Factorization>().product(),
            length: coprime.phi(),
            coprime,
        }
    }

    /// The least exponent that whole periods lead back to, for one that is not negative.
    pub fn reduce(&self, exponent: &Int) -> Int {
        let start = Int::from(self.start);
        if *exponent < start { exponent.clone() } else { (exponent - &start) % &self.length + start }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_methods_agree_with_repeated_multiplication() {
        for (m, a) in (1..=50).flat_map(|m| (0..m).map(move |a| (m, a))) {
            let (base, modulus) = (Int::new(a), Int::new(m));
            let period = Period::new(&base, &modulus);
            let powers: Vec<i64> = std::iter::successors(Some(1 % m), |power| Some(power * a % m)).take(70).collect();
            for (exponent, &power) in powers.iter().enumerate().skip(1) {
                let exponent = Int::from(exponent);
                assert_eq!(squarings(&base, &exponent, &modulus).last().unwrap().after, power);
                assert_eq!(powers[period.reduce(&exponent).to_usize().unwrap()], power, "{a}^{exponent} mod {m}");
            }
        }
    }
}
