//! The self-initialising quadratic sieve with one large prime.
//!
//! It collects numbers whose squares are congruent to products of small primes, and multiplies some of these
//! relations together to `x² ≡ y² (mod n)`. Then `gcd(x - y, n)` is a proper divisor at least half the time.

mod factor_base;
mod polynomial;
mod relations;

use crate::integer::Int;
use crate::watch::Progress;
use factor_base::FactorBase;
use polynomial::{Families, Polynomial};
use relations::{Relation, Relations};

/// About 85 digits, which take an hour.
pub const MOST_BITS: u64 = 282;

/// `(bits of n, primes in the factor base, length of the sieve in KiB)`
const SIZES: [(u64, u64, u64); 12] = [
    (64, 60, 8),
    (80, 90, 8),
    (100, 170, 16),
    (116, 300, 32),
    (133, 520, 32),
    (150, 950, 48),
    (166, 1_700, 64),
    (183, 3_000, 96),
    (200, 5_000, 128),
    (233, 13_000, 256),
    (266, 26_000, 512),
    (MOST_BITS, 32_000, 768),
];
/// A relation may hold one prime that is up to this many times the largest in the factor base.
const LARGE_PRIME_RATIO: u64 = 60;
/// Smaller primes cost the sieve much and tell it little.
const LEAST_SIEVED: u32 = 30;
/// The bits that a candidate may lack because of those primes, of prime powers and of rounding.
const SLACK_BITS: f64 = 10.0;

/// For an odd composite `n` of 65 to [`MOST_BITS`] bits that is no perfect power.
pub fn find_divisor(n: &Int) -> Int {
    let (primes, length) = sizes(n.bits());
    let base = match FactorBase::new(n, primes) {
        Ok(base) => base,
        Err(divisor) => return divisor,
    };
    let mut sieve = Sieve::new(&base, length);
    let mut families = Families::new(&base, length);
    let mut relations = Relations::default();
    let (progress, mut wanted) = (Progress, primes + 8);
    loop {
        let mut polynomial = families.next_family();
        loop {
            progress.report(relations.count() as u64, wanted as u64);
            for position in sieve.candidates(&polynomial) {
                if let Some((relation, large_prime)) = sieve.relation(&polynomial, position) {
                    relations.add(relation, large_prime, n);
                }
            }
            if relations.count() >= wanted {
                match relations.divisor(&base, n) {
                    Some(divisor) => return divisor,
                    None => wanted = relations.count() + 8,
                }
            }
            if !polynomial.advance(&base) {
                break;
            }
        }
    }
}

/// The number of primes, interpolated, and the length of the sieve.
fn sizes(bits: u64) -> (usize, usize) {
    let index = SIZES.partition_point(|size| size.0 < bits).clamp(1, SIZES.len() - 1);
    let ((low_bits, low_primes, _), (high_bits, high_primes, length)) = (SIZES[index - 1], SIZES[index]);
    let primes = low_primes + (high_primes - low_primes) * bits.saturating_sub(low_bits) / (high_bits - low_bits);
    (primes as usize, length as usize * 1024)
}

/// Sums of the logarithms of the primes that divide a polynomial's values. Position `length / 2` is x = 0.
struct Sieve<'a> {
    base: &'a FactorBase,
    sums: Vec<u8>,
    /// The sums start here, so that those of candidates reach 128.
    start: u8,
    largest_cofactor: u64,
}

impl<'a> Sieve<'a> {
    fn new(base: &'a FactorBase, length: usize) -> Self {
        let largest_cofactor = base.primes.last().map_or(1, |&prime| u64::from(prime) * LARGE_PRIME_RATIO);
        let value_bits = (length as f64 / 2.0).log2() + (base.multiple.log2() - 1.0) / 2.0;
        let threshold = value_bits - (largest_cofactor as f64).log2() - SLACK_BITS;
        Sieve { base, sums: vec![0; length], start: (128.0 - threshold) as u8, largest_cofactor }
    }

    /// The positions at which the value is probably a product of small primes.
    fn candidates(&mut self, polynomial: &Polynomial) -> Vec<u32> {
        let sums = &mut self.sums[..];
        sums.fill(self.start);
        let [first_roots, second_roots] = &polynomial.roots;
        let primes = self.base.primes.iter().zip(&self.base.logarithms).zip(first_roots.iter().zip(second_roots));
        for ((&prime, &logarithm), (&first, &second)) in primes.skip_while(|((prime, _), _)| **prime < LEAST_SIEVED) {
            if first == second {
                continue;
            }
            let (mut lower, mut upper) = (first.min(second) as usize, first.max(second) as usize);
            while upper < sums.len() {
                sums[lower] = sums[lower].wrapping_add(logarithm);
                sums[upper] = sums[upper].wrapping_add(logarithm);
                lower += prime as usize;
                upper += prime as usize;
            }
            if let Some(sum) = sums.get_mut(lower) {
                *sum = sum.wrapping_add(logarithm);
            }
        }
        let mut positions = Vec::new();
        for (index, chunk) in sums.as_chunks::<64>().0.iter().enumerate() {
            if chunk.iter().fold(0, |any, sum| any | sum) >= 128 {
                positions.extend((0..64).filter(|&offset| chunk[offset] >= 128).map(|at| (index * 64 + at) as u32));
            }
        }
        positions
    }

    /// The relation at a position and its cofactor, which is 1 or a large prime.
    fn relation(&self, polynomial: &Polynomial, position: u32) -> Option<(Relation, u64)> {
        let (root, value) = polynomial.at(i64::from(position) - self.sums.len() as i64 / 2);
        let mut factors = polynomial.factors_of_a.clone();
        let mut rest = value.abs();
        // The large primes come first, since they bring the rest down to a word soonest.
        let suspects = self.base.dividing(position, &polynomial.roots);
        for &index in suspects.iter().rev().chain(&polynomial.factors_of_a).chain(&[0]) {
            let prime = Int::from(self.base.primes[index as usize]);
            while rest > 1 && prime.divides(&rest) {
                rest = rest / &prime;
                factors.push(index);
            }
        }
        let cofactor = rest.to_u64().filter(|rest| (1..=self.largest_cofactor).contains(rest))?;
        Some((Relation { root, is_negative: value.is_negative(), factors, square_root: 1 }, cofactor))
    }
}
