//! Montgomery's arithmetic for long moduli, by the schoolbook method with digits of several words.
//!
//! A row then keeps its carry in registers, and its loop is long enough to cost little.

use super::Residues;
use super::montgomery::{padded, reduce_once};
use crate::integer::Int;
use crate::integer::limbs::{add_if, subtract, word_inverse};
use crate::watch;

const WORDS: usize = 4;
type Digit = [u64; WORDS];

/// Adds `digit * factor` and `word` to `carry`, and shifts out the lowest word.
#[inline(always)]
fn step(carry: &mut Digit, digit: &Digit, factor: u64, word: u64) -> u64 {
    let (lowest, mut high) = digit[0].carrying_mul_add(factor, carry[0], word);
    for place in 1..WORDS {
        (carry[place - 1], high) = digit[place].carrying_mul_add(factor, carry[place], high);
    }
    carry[WORDS - 1] = high;
    lowest
}

/// Adds `digit * factors + carry` to as many words of `sum` as there are factors, and returns the new carry.
#[inline(always)]
fn add_row(sum: &mut [u64], digit: &Digit, factors: &[u64], mut carry: Digit) -> Digit {
    for (word, factor) in sum.iter_mut().zip(factors) {
        *word = step(&mut carry, digit, *factor, *word);
    }
    carry
}

fn digits(limbs: &[u64]) -> impl Iterator<Item = (usize, &Digit)> {
    (0..).step_by(WORDS).zip(limbs.as_chunks().0)
}

/// `a` is kept as `a * 2^(64n) mod m`, where n is the length of m in words, rounded up to whole digits.
pub struct LongMontgomery {
    modulus: Int,
    limbs: Vec<u64>,
    /// `-1/m` modulo 2^64
    negated_inverse: u64,
}

impl LongMontgomery {
    /// For an odd modulus.
    pub fn new(modulus: &Int) -> Self {
        let limbs = padded(modulus, vec![0; (modulus.bits().div_ceil(64) as usize).next_multiple_of(WORDS)]);
        Self { modulus: modulus.clone(), limbs, negated_inverse: word_inverse(modulus.low_word()).wrapping_neg() }
    }

    /// Room for a product.
    fn wide(&self) -> Vec<u64> {
        watch::check();
        vec![0; 2 * self.limbs.len()]
    }

    /// The product over 2^(64n), reduced.
    fn reduce(&self, mut product: Vec<u64>) -> Vec<u64> {
        let n = self.limbs.len();
        let Some((lowest, higher)) = self.limbs.split_first_chunk::<WORDS>() else { return product };
        // Each row clears a digit, whose place then keeps the row's carry until all are added at once.
        for start in (0..n).step_by(WORDS) {
            let (cleared, rest) = product[start..].split_at_mut(WORDS);
            let (mut factor, mut carry) = ([0; WORDS], [0; WORDS]);
            for (factor, word) in factor.iter_mut().zip(&*cleared) {
                *factor = word.wrapping_add(carry[0]).wrapping_mul(self.negated_inverse);
                step(&mut carry, lowest, *factor, *word);
            }
            cleared.copy_from_slice(&add_row(rest, &factor, higher, carry));
        }
        let (carries, high) = product.split_at_mut(n);
        let carry = add_if(true, carries, high);
        reduce_once(carries, carry, &self.limbs);
        product.truncate(n);
        product
    }
}

impl Residues for LongMontgomery {
    type Residue = Vec<u64>;

    fn modulus(&self) -> &Int {
        &self.modulus
    }

    fn residue(&self, n: &Int) -> Vec<u64> {
        padded(&((n << (64 * self.limbs.len() as u64)) % &self.modulus), vec![0; self.limbs.len()])
    }

    fn lift(&self, a: &Vec<u64>) -> Int {
        let mut wide = self.wide();
        wide[..a.len()].copy_from_slice(a);
        Int::from_limbs(&self.reduce(wide))
    }

    fn add(&self, a: &Vec<u64>, b: &Vec<u64>) -> Vec<u64> {
        let mut sum = a.clone();
        let carry = add_if(true, &mut sum, b);
        reduce_once(&mut sum, carry, &self.limbs);
        sum
    }

    fn sub(&self, a: &Vec<u64>, b: &Vec<u64>) -> Vec<u64> {
        let mut difference = a.clone();
        let borrow = subtract(&mut difference, b);
        add_if(borrow, &mut difference, &self.limbs);
        difference
    }

    fn mul(&self, a: &Vec<u64>, b: &Vec<u64>) -> Vec<u64> {
        let mut product = self.wide();
        for (start, digit) in digits(a) {
            let carry = add_row(&mut product[start..], digit, b, [0; WORDS]);
            product[start + b.len()..][..WORDS].copy_from_slice(&carry);
        }
        self.reduce(product)
    }

    /// Twice the products of different digits, and then the squares of the digits.
    fn square(&self, a: &Vec<u64>) -> Vec<u64> {
        let mut square = self.wide();
        for (start, digit) in digits(a) {
            let carry = add_row(&mut square[2 * start + WORDS..], digit, &a[start + WORDS..], [0; WORDS]);
            square[start + a.len()..][..WORDS].copy_from_slice(&carry);
        }
        let mut shifted_out = 0;
        for word in &mut square {
            (*word, shifted_out) = (*word << 1 | shifted_out, *word >> 63);
        }
        let mut overflow = [0; WORDS];
        for (start, digit) in digits(a) {
            let (low, high) = square[2 * start..][..2 * WORDS].split_at_mut(WORDS);
            let carry = add_row(low, digit, digit, overflow);
            overflow[0] = add_if(true, high, &carry).into();
        }
        self.reduce(square)
    }

    fn fingerprint(&self, a: &Vec<u64>) -> u64 {
        a[0]
    }
}
