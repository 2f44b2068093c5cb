//! Montgomery's arithmetic on a few words: `a` is kept as `a * 2^(64N) mod m`.
//!
//! A product and the multiple `q * m` that clears its lower half are summed together, column by column, so that the
//! running sum stays in registers.

use super::Residues;
use crate::integer::Int;
use crate::integer::limbs::{add_if, join, subtract, wide_product, word_inverse};

/// The length is a constant, so that the compiler unrolls the loops.
pub struct Montgomery<const N: usize> {
    modulus: Int,
    limbs: [u64; N],
    /// `-1/m` modulo 2^64
    negated_inverse: u64,
}

impl<const N: usize> Montgomery<N> {
    /// For an odd modulus of at most `N` words.
    pub fn new(modulus: &Int) -> Self {
        let negated_inverse = word_inverse(modulus.low_word()).wrapping_neg();
        Self { modulus: modulus.clone(), limbs: padded(modulus, [0; N]), negated_inverse }
    }
}

/// Reduces a number below twice the modulus, whose highest bit is `carry`.
#[inline(always)]
pub(super) fn reduce_once(limbs: &mut [u64], carry: bool, modulus: &[u64]) {
    let borrow = subtract(limbs, modulus);
    add_if(borrow && !carry, limbs, modulus);
}

pub(super) fn padded<L: AsMut<[u64]>>(n: &Int, mut zeros: L) -> L {
    zeros.as_mut().iter_mut().zip(n.limbs()).for_each(|(place, limb)| *place = limb);
    zeros
}

impl<const N: usize> Residues for Montgomery<N> {
    type Residue = [u64; N];

    fn modulus(&self) -> &Int {
        &self.modulus
    }

    fn residue(&self, n: &Int) -> [u64; N] {
        padded(&((n << (64 * N as u64)) % &self.modulus), [0; N])
    }

    fn lift(&self, a: &[u64; N]) -> Int {
        Int::from_limbs(&self.mul(a, &padded(&Int::ONE, [0; N])))
    }

    #[inline]
    fn add(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        let mut sum = *a;
        let carry = add_if(true, &mut sum, b);
        reduce_once(&mut sum, carry, &self.limbs);
        sum
    }

    #[inline]
    fn sub(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        let mut difference = *a;
        let borrow = subtract(&mut difference, b);
        add_if(borrow, &mut difference, &self.limbs);
        difference
    }

    #[inline]
    fn mul(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        // Each word of the result takes the place of a word of q that is no longer needed.
        let (m, mut q, mut sum) = (&self.limbs, [0; N], Column::default());
        for k in 0..N {
            sum.add_crosswise(&a[..k + 1], &b[..k + 1]);
            sum.add_crosswise(&q[..k], &m[1..k + 1]);
            q[k] = sum.low.wrapping_mul(self.negated_inverse);
            sum.add_product(q[k], m[0]);
            sum.shift_out();
        }
        for k in 0..N {
            sum.add_crosswise(&a[k + 1..], &b[k + 1..]);
            sum.add_crosswise(&q[k + 1..], &m[k + 1..]);
            q[k] = sum.shift_out();
        }
        reduce_once(&mut q, sum.low != 0, m);
        q
    }

    #[inline]
    fn fingerprint(&self, a: &[u64; N]) -> u64 {
        a[0]
    }
}

/// A sum of products of words.
#[derive(Default)]
struct Column {
    low: u64,
    middle: u64,
    high: u64,
}

impl Column {
    #[inline(always)]
    fn add_product(&mut self, a: u64, b: u64) {
        let (sum, carry) = join(self.middle, self.low).overflowing_add(wide_product(a, b));
        *self = Column { low: sum as u64, middle: (sum >> 64) as u64, high: self.high + u64::from(carry) };
    }

    /// Adds the first of `a` times the last of `b`, and so on.
    #[inline(always)]
    fn add_crosswise(&mut self, a: &[u64], b: &[u64]) {
        for (index, a) in a.iter().enumerate() {
            self.add_product(*a, b[b.len() - 1 - index]);
        }
    }

    #[inline(always)]
    fn shift_out(&mut self) -> u64 {
        std::mem::replace(self, Column { low: self.middle, middle: self.high, high: 0 }).low
    }
}
