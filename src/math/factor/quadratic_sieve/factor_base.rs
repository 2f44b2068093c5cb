//! The small primes that can divide `x² - kn`.

use crate::integer::{Int, word_inverse};
use crate::math::primes::{primes_between, small_primes};
use crate::math::square_root::sqrt_mod_prime;

/// One entry for each prime in every list, since the loops over them are vectorised. The first prime is 2.
#[derive(Default)]
pub struct FactorBase {
    /// `kn`, for a small k that makes many small primes usable.
    pub multiple: Int,
    pub primes: Vec<u32>,
    /// Of `kn`, modulo each prime.
    pub square_roots: Vec<u32>,
    pub logarithms: Vec<u8>,
    /// An odd prime divides `x` if `x * inverse` modulo 2^32 is at most the largest quotient.
    inverses: Vec<u32>,
    largest_quotients: Vec<u32>,
}

impl FactorBase {
    /// Fails with a prime that divides `n`, if it meets one.
    pub fn new(n: &Int, size: usize) -> Result<FactorBase, Int> {
        let mut base = FactorBase { multiple: n * Int::from(best_multiplier(n)), ..FactorBase::default() };
        let reach = Int::from(size * 8 * size.ilog2() as usize);
        for prime in primes_between(&Int::ONE, &reach) {
            if base.primes.len() == size {
                break;
            }
            if prime.divides(n) {
                return Err(prime);
            }
            if let Some(root) = sqrt_mod_prime(&base.multiple, &prime) {
                let word = prime.low_word();
                base.primes.push(word as u32);
                base.square_roots.push(root.low_word() as u32);
                base.logarithms.push(prime.log2().round() as u8);
                base.inverses.push(word_inverse(word | 1) as u32);
                base.largest_quotients.push(u32::MAX / word as u32);
            }
        }
        Ok(base)
    }

    /// The indices of the primes modulo which `position` is one of the two roots.
    pub fn dividing(&self, position: u32, [first, second]: &[Vec<u32>; 2]) -> Vec<u32> {
        let tests = self.primes.iter().zip(&self.inverses).zip(&self.largest_quotients);
        let hits: Vec<bool> = (tests.zip(first.iter().zip(second)))
            .map(|(((&prime, &inverse), &largest), (&first, &second))| {
                let is_hit = |root: u32| (position + prime - root).wrapping_mul(inverse) <= largest;
                is_hit(first) | is_hit(second)
            })
            .collect();
        let mut indices = Vec::with_capacity(16);
        for (start, chunk) in (0..).step_by(16).zip(hits.chunks(16)) {
            if chunk != [false; 16] {
                indices.extend((start..).zip(chunk).filter(|(_, is_hit)| **is_hit).map(|(index, _)| index));
            }
        }
        indices
    }
}

/// Knuth and Schroeppel's choice: the k for which small primes are expected to contribute most to `x² - kn`.
fn best_multiplier(n: &Int) -> u64 {
    let mut scores = [1, 3, 5, 7, 11, 13, 15, 17, 19, 21, 23, 29, 31, 33, 35, 37, 39, 41, 43, 47].map(|k: u64| {
        let twos = [2.0, 0.5, 1.0, 0.5][(k * n.rem_word(8) % 8 / 2) as usize];
        (k, twos - (k as f64).log2() / 2.0)
    });
    for &prime in &small_primes()[1..40] {
        let mut root_counts = vec![0.0; prime as usize];
        (0..prime).for_each(|x| root_counts[(x * x % prime) as usize] += 1.0);
        let (residue, weight) = (n.rem_word(prime), (prime as f64).log2() / (prime as f64 - 0.5));
        for (k, score) in &mut scores {
            *score += root_counts[(*k * residue % prime) as usize] * weight;
        }
    }
    scores.into_iter().max_by(|a, b| a.1.total_cmp(&b.1)).map_or(1, |(k, _)| k)
}
