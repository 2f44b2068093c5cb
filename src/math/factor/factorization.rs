//! A positive integer as a product of prime powers, and what can be read off it.

use crate::integer::Int;
use crate::math::ring::Euclidean;
use crate::watch;
use std::collections::BTreeMap;

#[derive(Debug, Clone, PartialEq, Eq, Default)]
pub struct Factorization(Vec<(Int, u64)>);

impl Factorization {
    /// The primes, rising, each with its positive exponent.
    pub fn powers(&self) -> &[(Int, u64)] {
        &self.0
    }

    pub fn primes(&self) -> impl Iterator<Item = &Int> {
        self.0.iter().map(|(prime, _)| prime)
    }

    pub fn product(&self) -> Int {
        self.0.iter().map(|(prime, exponent)| prime.pow(*exponent)).product()
    }

    pub fn phi(&self) -> Int {
        self.0.iter().map(|(prime, exponent)| prime.pow(exponent - 1) * (prime - 1)).product()
    }

    pub fn carmichael_lambda(&self) -> Int {
        self.0.iter().fold(Int::ONE, |lambda, (prime, exponent)| {
            // The units modulo 8, 16, … are not a cyclic group.
            let lost = if *prime == 2 && *exponent >= 3 { 2 } else { 1 };
            lambda.lcm(&(prime.pow(exponent - lost) * (prime - 1)))
        })
    }

    pub fn divisor_count(&self) -> Int {
        self.0.iter().map(|(_, exponent)| Int::from(exponent + 1)).product()
    }

    /// All positive divisors, rising. Ask [`Self::divisor_count`] first.
    pub fn divisors(&self) -> Vec<Int> {
        let mut divisors = vec![Int::ONE];
        for (prime, exponent) in &self.0 {
            for index in 0..divisors.len() * *exponent as usize {
                watch::check();
                divisors.push(&divisors[index] * prime);
            }
        }
        divisors.sort_unstable();
        divisors
    }
}

/// Collects powers of primes, in any order and with repetitions.
impl FromIterator<(Int, u64)> for Factorization {
    fn from_iter<I: IntoIterator<Item = (Int, u64)>>(powers: I) -> Self {
        let mut exponents = BTreeMap::new();
        for (prime, exponent) in powers.into_iter().filter(|(_, exponent)| *exponent > 0) {
            *exponents.entry(prime).or_default() += exponent;
        }
        Self(exponents.into_iter().collect())
    }
}
