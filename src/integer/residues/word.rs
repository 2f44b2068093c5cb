//! Montgomery's arithmetic on one word: `a` is kept as `a * 2^64 mod m`, so that products need no division.

use super::Residues;
use crate::integer::Int;
use crate::integer::limbs::{join, wide_product, word_inverse};
use std::hint::select_unpredictable;

pub struct WordMontgomery {
    modulus: Int,
    word: u64,
    inverse: u64,
}

impl WordMontgomery {
    /// For an odd modulus below 2^64.
    pub fn new(modulus: &Int) -> Self {
        let word = modulus.low_word();
        Self { modulus: modulus.clone(), word, inverse: word_inverse(word) }
    }
}

impl Residues for WordMontgomery {
    type Residue = u64;

    fn modulus(&self) -> &Int {
        &self.modulus
    }

    fn residue(&self, n: &Int) -> u64 {
        (join(n.rem_word(self.word), 0) % u128::from(self.word)) as u64
    }

    fn lift(&self, a: &u64) -> Int {
        self.mul(a, &1).into()
    }

    #[inline(always)]
    fn add(&self, a: &u64, b: &u64) -> u64 {
        self.sub(a, &(self.word - b))
    }

    #[inline(always)]
    fn sub(&self, a: &u64, b: &u64) -> u64 {
        let (difference, borrow) = a.overflowing_sub(*b);
        select_unpredictable(borrow, difference.wrapping_add(self.word), difference)
    }

    #[inline(always)]
    fn mul(&self, a: &u64, b: &u64) -> u64 {
        let product = wide_product(*a, *b);
        let multiple = wide_product((product as u64).wrapping_mul(self.inverse), self.word);
        self.sub(&((product >> 64) as u64), &((multiple >> 64) as u64))
    }

    #[inline(always)]
    fn fingerprint(&self, a: &u64) -> u64 {
        *a
    }
}
