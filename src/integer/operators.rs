//! Arithmetic operators on integers, by value and by reference. `/` and `%` follow [`Int::div_rem`].

use super::{Int, Repr};
use num_bigint::BigInt;
use std::iter::{Product, Sum};
use std::ops::{Add, Div, Mul, Neg, Rem, Shl, Shr, Sub};

/// Tries the machine's operation first.
#[inline]
fn combine(a: &Int, b: &Int, on_words: fn(i64, i64) -> Option<i64>, on_big: fn(&BigInt, &BigInt) -> BigInt) -> Int {
    if let (Repr::Word(a), Repr::Word(b)) = (&a.0, &b.0)
        && let Some(word) = on_words(*a, *b)
    {
        return Int::new(word);
    }
    on_big(&a.big(), &b.big()).into()
}

macro_rules! operator {
    ($trait:ident, $method:ident, |$a:ident, $b:ident| $body:expr) => {
        impl $trait<&Int> for &Int {
            type Output = Int;
            #[inline]
            fn $method(self, $b: &Int) -> Int {
                let $a = self;
                $body
            }
        }
        operator!(@forward $trait, $method, Int, Int, |a, b| (&a, &b));
        operator!(@forward $trait, $method, Int, &Int, |a, b| (&a, b));
        operator!(@forward $trait, $method, &Int, Int, |a, b| (a, &b));
        operator!(@forward $trait, $method, Int, i64, |a, b| (&a, &Int::new(b)));
        operator!(@forward $trait, $method, &Int, i64, |a, b| (a, &Int::new(b)));
    };
    (@forward $trait:ident, $method:ident, $left:ty, $right:ty, |$a:ident, $b:ident| ($x:expr, $y:expr)) => {
        impl $trait<$right> for $left {
            type Output = Int;
            #[inline]
            fn $method(self, $b: $right) -> Int {
                let $a = self;
                $trait::$method($x, $y)
            }
        }
    };
}

operator!(Add, add, |a, b| combine(a, b, i64::checked_add, |a, b| a + b));
operator!(Sub, sub, |a, b| combine(a, b, i64::checked_sub, |a, b| a - b));
operator!(Mul, mul, |a, b| combine(a, b, i64::checked_mul, |a, b| a * b));
operator!(Div, div, |a, b| a.div_rem(b).0);
operator!(Rem, rem, |a, b| a.div_rem(b).1);

impl Neg for &Int {
    type Output = Int;
    fn neg(self) -> Int {
        Int::ZERO - self
    }
}

impl Neg for Int {
    type Output = Int;
    fn neg(self) -> Int {
        -&self
    }
}

impl Shl<u64> for &Int {
    type Output = Int;
    fn shl(self, places: u64) -> Int {
        (&*self.big() << places).into()
    }
}

impl Shr<u64> for &Int {
    type Output = Int;
    fn shr(self, places: u64) -> Int {
        (&*self.big() >> places).into()
    }
}

impl Sum for Int {
    fn sum<I: Iterator<Item = Int>>(terms: I) -> Int {
        terms.fold(Int::ZERO, |sum, term| sum + term)
    }
}

impl Product for Int {
    /// Multiplies in pairs, since balanced products are much faster than a running one.
    fn product<I: Iterator<Item = Int>>(factors: I) -> Int {
        let mut level: Vec<Int> = factors.collect();
        while level.len() > 1 {
            level =
                level.chunks(2).map(|pair| pair.iter().fold(Int::ONE, |product, factor| product * factor)).collect();
        }
        level.pop().unwrap_or(Int::ONE)
    }
}
