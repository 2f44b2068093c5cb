//! Lehmer's algorithm: the divisions of Euclid's, found some thirty at a time from the leading words.

use super::Int;
use super::limbs::{join, wide_product};
use crate::watch;
use num_integer::Integer;

impl Int {
    /// The greatest common divisor, never negative.
    pub fn gcd(&self, other: &Int) -> Int {
        watch::check();
        if let (Some(a), Some(b)) = (self.to_i64(), other.to_i64()) {
            return a.unsigned_abs().gcd(&b.unsigned_abs()).into();
        }
        let (a, b) = (self.abs(), other.abs());
        if a >= b { run(a, b, None).0 } else { run(b, a, None).0 }
    }

    /// For `self >= smaller >= 0`: the gcd, and the coefficient of `smaller` that Euclid's algorithm finds for it.
    pub fn gcd_with_coefficient(&self, smaller: &Int) -> (Int, Int) {
        run(self.clone(), smaller.clone(), Some([Int::ZERO, Int::ONE]))
    }
}

/// Carries Euclid's algorithm to its end. The two `coefficients` belong to `a` and `b`, and their signs differ.
fn run(mut a: Int, mut b: Int, mut coefficients: Option<[Int; 2]>) -> (Int, Int) {
    while !b.is_zero() {
        if b.bits() > 64 && a.bits() - b.bits() < 32 {
            [a, b] = divide_in_batches([&a, &b], coefficients.as_mut());
        }
        if !b.is_zero() {
            let (quotient, remainder) = a.div_rem(&b);
            (a, b) = (b, remainder);
            coefficients = coefficients.map(|[upper, lower]| {
                let next = upper - quotient * &lower;
                [lower, next]
            });
        }
    }
    (a, coefficients.map_or(Int::ZERO, |[upper, _]| upper))
}

/// Goes on until a quotient is too large for a batch or the remainders are single words.
fn divide_in_batches(remainders: [&Int; 2], coefficients: Option<&mut [Int; 2]>) -> [Int; 2] {
    let mut remainders = Pair::new(remainders);
    let mut sizes = coefficients.as_ref().map(|[upper, lower]| Pair::new([upper, lower]));
    let mut is_odd = false;
    while let Some(batch) = remainders.leading_words().and_then(Batch::find) {
        watch::check();
        remainders.reduce(&batch);
        sizes.iter_mut().for_each(|sizes| sizes.grow(&batch));
        is_odd ^= batch.is_odd;
    }
    if let (Some(coefficients), Some(sizes)) = (coefficients, sizes) {
        let [upper, lower] = sizes.into_ints();
        *coefficients = if coefficients[1].is_negative() != is_odd { [upper, -lower] } else { [-upper, lower] };
    }
    remainders.into_ints()
}

/// Several divisions as one matrix, whose entries are below 2^63 and stand without their alternating signs.
struct Batch {
    upper: [u64; 2],
    lower: [u64; 2],
    /// Whether the number of divisions is odd.
    is_odd: bool,
}

impl Batch {
    /// The divisions that are the same for all numbers that begin with `a` and `b`, by Jebelean's condition.
    fn find([mut a, mut b]: [u128; 2]) -> Option<Batch> {
        let mut batch = Batch { upper: [1, 0], lower: [0, 1], is_odd: false };
        while b >> 64 != 0 {
            // The high words give the quotient, unless the low words could outweigh their remainder.
            let (a_high, b_high) = ((a >> 64) as u64, (b >> 64) as u64);
            let mut quotient = a_high / b_high;
            let mut remainder = a.wrapping_sub(b.wrapping_mul(quotient.into()));
            if a_high % b_high < quotient {
                quotient = (a / b) as u64;
                remainder = a - b * u128::from(quotient);
            }
            let largest = u128::from(batch.upper[1]) + wide_product(quotient, batch.lower[1]);
            if largest >> 63 != 0 || remainder < largest || b - remainder < largest + u128::from(batch.lower[1]) {
                break;
            }
            let next = [batch.upper[0] + quotient * batch.lower[0], largest as u64];
            batch = Batch { upper: batch.lower, lower: next, is_odd: !batch.is_odd };
            (a, b) = (b, remainder);
        }
        (batch.upper[1] != 0).then_some(batch)
    }
}

/// Two natural numbers with equally many words.
struct Pair {
    upper: Vec<u64>,
    lower: Vec<u64>,
}

impl Pair {
    fn new(numbers: [&Int; 2]) -> Pair {
        let [mut upper, mut lower] = numbers.map(Int::limbs);
        let length = upper.len().max(lower.len());
        upper.resize(length, 0);
        lower.resize(length, 0);
        Pair { upper, lower }
    }

    fn into_ints(self) -> [Int; 2] {
        [Int::from_limbs(&self.upper), Int::from_limbs(&self.lower)]
    }

    /// The first 128 bits of the upper number, and the bits of the lower in the same places.
    fn leading_words(&self) -> Option<[u128; 2]> {
        let shift = self.upper.last()?.leading_zeros();
        let leading = |limbs: &[u64]| match *limbs {
            [.., low, middle, high] => Some(join(high, middle) << shift | u128::from(low) << shift >> 64),
            [low, high] => Some(join(high, low) << shift),
            _ => None,
        };
        Some([leading(&self.upper)?, leading(&self.lower)?])
    }

    /// Applies the batch to two remainders.
    fn reduce(&mut self, batch: &Batch) {
        let ([mut p, mut q], [mut r, mut s]) = (batch.upper, batch.lower);
        if batch.is_odd {
            std::mem::swap(&mut self.upper, &mut self.lower);
            (p, q, r, s) = (q, p, s, r);
        }
        let (mut upper, mut lower) = (0i128, 0i128);
        for (a, b) in self.upper.iter_mut().zip(&mut self.lower) {
            upper = (upper >> 64) + (wide_product(p, *a) as i128 - wide_product(q, *b) as i128);
            lower = (lower >> 64) + (wide_product(s, *b) as i128 - wide_product(r, *a) as i128);
            (*a, *b) = (upper as u64, lower as u64);
        }
        while self.upper.pop_if(|limb| *limb == 0).is_some() {
            self.lower.pop();
        }
    }

    /// Applies the batch to the absolute values of two coefficients.
    fn grow(&mut self, batch: &Batch) {
        let ([p, q], [r, s]) = (batch.upper, batch.lower);
        let (mut upper, mut lower) = (0u128, 0u128);
        for (a, b) in self.upper.iter_mut().zip(&mut self.lower) {
            upper = (upper >> 64) + (wide_product(p, *a) + wide_product(q, *b));
            lower = (lower >> 64) + (wide_product(r, *a) + wide_product(s, *b));
            (*a, *b) = (upper as u64, lower as u64);
        }
        if (upper | lower) >> 64 != 0 {
            self.upper.push((upper >> 64) as u64);
            self.lower.push((lower >> 64) as u64);
        }
    }
}
