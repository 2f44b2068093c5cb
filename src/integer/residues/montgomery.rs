//! Montgomery's arithmetic on n words: `a` is kept as `a * 2^(64n) mod m`.
//!
//! A product and the multiple `q * m` that clears its lower half are summed together, column by column, so that the
//! running sum stays in registers.

use super::Residues;
use crate::integer::Int;
use crate::integer::limbs::{add_if, join, subtract, wide_product, word_inverse};
use crate::watch;
use std::fmt::Debug;
use std::hash::Hash;

/// An array of words, whose loops the compiler unrolls, or a vector.
pub trait Limbs: AsRef<[u64]> + AsMut<[u64]> + Clone + Eq + Hash + Debug {}
impl<L: AsRef<[u64]> + AsMut<[u64]> + Clone + Eq + Hash + Debug> Limbs for L {}

pub struct Montgomery<L> {
    modulus: Int,
    limbs: L,
    zero: L,
    /// `-1/m` modulo 2^64
    negated_inverse: u64,
}

impl<L: Limbs> Montgomery<L> {
    /// For an odd modulus that has no more words than `zero`.
    pub fn new(modulus: &Int, zero: L) -> Self {
        let negated_inverse = word_inverse(modulus.low_word()).wrapping_neg();
        Self { modulus: modulus.clone(), limbs: padded(modulus, &zero), zero, negated_inverse }
    }

    /// Reduces a number below `2m`, whose highest bit is `carry`.
    #[inline(always)]
    fn reduce_once(&self, limbs: &mut [u64], carry: bool) {
        let borrow = subtract(limbs, self.limbs.as_ref());
        add_if(borrow && !carry, limbs, self.limbs.as_ref());
    }

    /// `product_column(k, sum)` adds the k-th column of a product. Returns that product over 2^(64n), reduced.
    #[inline(always)]
    fn reduce(&self, product_column: impl Fn(usize, &mut Column)) -> L {
        let m = self.limbs.as_ref();
        let n = m.len();
        if n > 4 {
            watch::check();
        }
        // Each word of the result takes the place of a word of q that is no longer needed.
        let mut result = self.zero.clone();
        let q = &mut result.as_mut()[..n];
        let mut sum = Column::default();
        for k in 0..n {
            product_column(k, &mut sum);
            sum.add_crosswise(&q[..k], &m[1..k + 1]);
            q[k] = sum.low.wrapping_mul(self.negated_inverse);
            sum.add_product(q[k], m[0]);
            sum.shift_out();
        }
        for k in 0..n {
            product_column(n + k, &mut sum);
            sum.add_crosswise(&q[k + 1..], &m[k + 1..]);
            q[k] = sum.shift_out();
        }
        self.reduce_once(q, sum.low != 0);
        result
    }
}

fn padded<L: Limbs>(n: &Int, zero: &L) -> L {
    let mut padded = zero.clone();
    padded.as_mut().iter_mut().zip(n.limbs()).for_each(|(place, limb)| *place = limb);
    padded
}

impl<L: Limbs> Residues for Montgomery<L> {
    type Residue = L;

    fn modulus(&self) -> &Int {
        &self.modulus
    }

    fn residue(&self, n: &Int) -> L {
        padded(&((n << (64 * self.zero.as_ref().len() as u64)) % &self.modulus), &self.zero)
    }

    fn lift(&self, a: &L) -> Int {
        Int::from_limbs(self.mul(a, &padded(&Int::ONE, &self.zero)).as_ref())
    }

    #[inline]
    fn add(&self, a: &L, b: &L) -> L {
        let mut sum = a.clone();
        let carry = add_if(true, sum.as_mut(), b.as_ref());
        self.reduce_once(sum.as_mut(), carry);
        sum
    }

    #[inline]
    fn sub(&self, a: &L, b: &L) -> L {
        let mut difference = a.clone();
        let borrow = subtract(difference.as_mut(), b.as_ref());
        add_if(borrow, difference.as_mut(), self.limbs.as_ref());
        difference
    }

    #[inline]
    fn mul(&self, a: &L, b: &L) -> L {
        let (a, b) = (a.as_ref(), b.as_ref());
        self.reduce(
            #[inline(always)]
            |k, sum| {
                let places = (k + 1).saturating_sub(a.len())..a.len().min(k + 1);
                sum.add_crosswise(&a[places.clone()], &b[places]);
            },
        )
    }

    #[inline]
    fn square(&self, a: &L) -> L {
        if a.as_ref().len() <= 4 {
            return self.mul(a, a);
        }
        let a = a.as_ref();
        self.reduce(
            #[inline(always)]
            |k, sum| {
                let limbs = &a[(k + 1).saturating_sub(a.len())..a.len().min(k + 1)];
                let half = limbs.len() / 2;
                let mut twice = Column::default();
                twice.add_crosswise(&limbs[..half], &limbs[limbs.len() - half..]);
                sum.add(&twice);
                sum.add(&twice);
                if limbs.len() % 2 == 1 {
                    sum.add_product(limbs[half], limbs[half]);
                }
            },
        )
    }

    #[inline]
    fn fingerprint(&self, a: &L) -> u64 {
        a.as_ref()[0]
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
    fn add(&mut self, other: &Column) {
        let (sum, carry) = join(self.middle, self.low).overflowing_add(join(other.middle, other.low));
        *self = Column { low: sum as u64, middle: (sum >> 64) as u64, high: self.high + other.high + carry as u64 };
    }

    #[inline(always)]
    fn add_product(&mut self, a: u64, b: u64) {
        let product = wide_product(a, b);
        self.add(&Column { low: product as u64, middle: (product >> 64) as u64, high: 0 });
    }

    /// Adds the first of `a` times the last of `b`, and so on.
    #[inline(always)]
    fn add_crosswise(&mut self, a: &[u64], b: &[u64]) {
        for (a, b) in a.iter().zip(b.iter().rev()) {
            self.add_product(*a, *b);
        }
    }

    #[inline(always)]
    fn shift_out(&mut self) -> u64 {
        std::mem::replace(self, Column { low: self.middle, middle: self.high, high: 0 }).low
    }
}
