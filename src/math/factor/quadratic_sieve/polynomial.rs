//! The polynomials `((ax + b)² - kn) / a` and their roots modulo the factor base.
//!
//! `a` is a product of s primes of the base, so `b = ±b₁ ± … + bₛ` can be chosen in 2^(s-1) ways: a family. Changing
//! one sign moves every root by a known amount, which makes a new polynomial almost free.

use super::factor_base::FactorBase;
use crate::integer::Int;
use crate::math::random::Random;
use crate::watch;
use std::collections::HashSet;

/// Chooses values of `a` near the one that keeps the polynomial smallest over the sieve, none of them twice.
pub struct Families<'a> {
    base: &'a FactorBase,
    half_length: u64,
    used: HashSet<Vec<u32>>,
    random: Random,
}

impl<'a> Families<'a> {
    pub fn new(base: &'a FactorBase, length: usize) -> Self {
        Self { base, half_length: length as u64 / 2, used: HashSet::new(), random: Random::new(0) }
    }

    pub fn next_family(&mut self) -> Polynomial {
        let primes = &self.base.primes;
        let bits_at = |index: usize| f64::from(primes[index]).log2();
        let index_of = |bits: f64| primes.partition_point(|&p| f64::from(p) < bits.exp2()).min(primes.len() - 1);
        let target_bits = (self.base.multiple.log2() + 1.0) / 2.0 - (self.half_length as f64).log2();
        let count = (target_bits / bits_at(primes.len() / 3).min(11.5)).ceil().max(3.0) as usize;
        let centre = index_of(target_bits / count as f64);
        // The choice widens for as long as it yields nothing new.
        let mut spread = 2 * count;
        loop {
            spread += 1;
            let (low, high) = (centre.saturating_sub(spread).max(1), (centre + spread).min(primes.len()));
            let mut indices: Vec<usize> =
                (1..count).map(|_| low + self.random.next_u64() as usize % (high - low)).collect();
            indices.push(index_of(target_bits - indices.iter().map(|&index| bits_at(index)).sum::<f64>()));
            indices.sort_unstable();
            let is_usable = indices.is_sorted_by(|a, b| a < b)
                && indices.iter().all(|&index| index > 0 && self.base.square_roots[index] != 0);
            let indices: Vec<u32> = indices.into_iter().map(|index| index as u32).collect();
            if is_usable && self.used.insert(indices.clone()) {
                return Polynomial::new(self.base, indices, self.half_length);
            }
            watch::check();
        }
    }
}

pub struct Polynomial {
    /// Indices into the factor base.
    pub factors_of_a: Vec<u32>,
    /// The two positions in the sieve, modulo each prime, at which it divides the value. For the factors of `a` the two
    /// are equal and mean nothing.
    pub roots: [Vec<u32>; 2],
    a: Int,
    b: Int,
    c: Int,
    terms_of_b: Vec<Int>,
    /// `2bᵢ / a` modulo each prime, for each term.
    root_shifts: Vec<Vec<u32>>,
    number_in_family: u32,
}

impl Polynomial {
    fn new(base: &FactorBase, factors_of_a: Vec<u32>, half_length: u64) -> Polynomial {
        let prime_at = |index: u32| u64::from(base.primes[index as usize]);
        let a: Int = factors_of_a.iter().map(|&index| Int::from(prime_at(index))).product();
        let terms_of_b: Vec<Int> = (factors_of_a.iter())
            .map(|&index| {
                let (prime, cofactor) = (prime_at(index), &a / Int::from(prime_at(index)));
                let root = u64::from(base.square_roots[index as usize]);
                Int::from(root * inverse(cofactor.rem_word(prime), prime) % prime) * cofactor
            })
            .collect();
        let b: Int = terms_of_b.iter().cloned().sum();
        let mut roots = [Vec::new(), Vec::new()];
        let mut root_shifts = vec![Vec::with_capacity(base.primes.len()); terms_of_b.len()];
        for (&prime, &square_root) in base.primes.iter().zip(&base.square_roots) {
            let (prime, square_root) = (u64::from(prime), u64::from(square_root));
            let over_a = inverse(a.rem_word(prime), prime);
            for (shifts, term) in root_shifts.iter_mut().zip(&terms_of_b) {
                shifts.push((2 * term.rem_word(prime) * over_a % prime) as u32);
            }
            let minus_b = prime - b.rem_word(prime);
            for (roots, root) in roots.iter_mut().zip([square_root, prime - square_root]) {
                roots.push((((root + minus_b) * over_a + half_length) % prime) as u32);
            }
        }
        let c = (&b * &b - &base.multiple) / &a;
        Polynomial { factors_of_a, roots, a, b, c, terms_of_b, root_shifts, number_in_family: 0 }
    }

    /// Moves on to the next of the family, in the order of a Gray code, unless this is the last.
    pub fn advance(&mut self, base: &FactorBase) -> bool {
        self.number_in_family += 1;
        let term = self.number_in_family.trailing_zeros() as usize;
        if term + 1 == self.terms_of_b.len() {
            return false;
        }
        let b_falls = self.number_in_family >> (term + 1) & 1 == 0;
        self.b = &self.b + &self.terms_of_b[term] * if b_falls { -2 } else { 2 };
        self.c = (&self.b * &self.b - &base.multiple) / &self.a;
        for roots in &mut self.roots {
            for ((root, &shift), &prime) in roots.iter_mut().zip(&self.root_shifts[term]).zip(&base.primes) {
                let moved = *root + if b_falls { shift } else { prime - shift };
                *root = if moved >= prime { moved - prime } else { moved };
            }
        }
        true
    }

    /// `ax + b`, and the value at `x`.
    pub fn at(&self, x: i64) -> (Int, Int) {
        let root = &self.a * x + &self.b;
        let value = (&root + &self.b) * x + &self.c;
        (root, value)
    }
}

/// The inverse modulo a prime below 2^32, or zero for zero.
fn inverse(residue: u64, prime: u64) -> u64 {
    let (mut remainders, mut coefficients) = ((prime as u32, residue as u32), (0i64, 1i64));
    while remainders.1 != 0 {
        let quotient = i64::from(remainders.0 / remainders.1);
        remainders = (remainders.1, remainders.0 % remainders.1);
        coefficients = (coefficients.1, coefficients.0 - quotient * coefficients.1);
    }
    coefficients.0.rem_euclid(prime as i64) as u64
}
