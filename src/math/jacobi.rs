//! The Jacobi symbol by quadratic reciprocity.

use crate::integer::Int;
use std::iter::successors;

/// `sign * (top / bottom)`, where `bottom` is odd and positive.
#[derive(Debug, Clone)]
pub struct Symbol {
    pub sign: i64,
    pub top: Int,
    pub bottom: Int,
}

/// A law that turns a symbol into a simpler one.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Law {
    /// Only the remainder of the top matters.
    Reduce,
    /// This many factors 2 leave the top; each changes the sign if the bottom is 3 or 5 modulo 8.
    Twos(u64),
    /// Top and bottom change places; the sign changes if both are 3 modulo 4.
    Reciprocity,
}

impl Symbol {
    pub fn new(top: &Int, bottom: &Int) -> Symbol {
        Symbol { sign: 1, top: top.clone(), bottom: bottom.clone() }
    }

    /// The next step, until the top is 0 or 1 or the bottom is 1.
    fn simplified(&self) -> Option<(Law, Symbol)> {
        let Symbol { sign, top, bottom } = self;
        let changed_if = |changes: bool| if changes { -sign } else { *sign };
        if top.is_zero() || top.is_one() || bottom.is_one() {
            None
        } else if top.is_negative() || top >= bottom {
            Some((Law::Reduce, Symbol { top: top % bottom, ..self.clone() }))
        } else if top.is_even() {
            let (twos, odd) = top.remove_factor(&Int::new(2));
            let sign = changed_if(twos % 2 == 1 && matches!(bottom.low_word() % 8, 3 | 5));
            Some((Law::Twos(twos), Symbol { sign, top: odd, bottom: bottom.clone() }))
        } else {
            let sign = changed_if(top.low_word() % 4 == 3 && bottom.low_word() % 4 == 3);
            Some((Law::Reciprocity, Symbol { sign, top: bottom.clone(), bottom: top.clone() }))
        }
    }

    /// Each law that applies, with the equal symbol that it leads to.
    pub fn steps(&self) -> impl Iterator<Item = (Law, Symbol)> + use<> {
        successors(self.simplified(), |(_, symbol)| symbol.simplified())
    }

    pub fn value(&self) -> i64 {
        let last = self.steps().last().map_or_else(|| self.clone(), |(_, symbol)| symbol);
        if last.top.is_one() || last.bottom.is_one() { last.sign } else { 0 }
    }
}

/// The symbol `(a / n)` for an odd positive `n`.
pub fn jacobi(a: &Int, n: &Int) -> i64 {
    Symbol::new(a, n).value()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::factor::factor;

    #[test]
    fn the_symbol_is_the_product_of_legendre_symbols() {
        let legendre = |a: i64, p: i64| (0..p).filter(|x| (x * x - a) % p == 0).count() as i64 - 1;
        for n in (1..120).step_by(2) {
            let factors = factor(&Int::new(n));
            for a in -n - 2..2 * n + 2 {
                let symbols = factors.powers().iter().map(|(p, e)| legendre(a, p.to_i64().unwrap()).pow(*e as u32));
                assert_eq!(jacobi(&Int::new(a), &Int::new(n)), symbols.product::<i64>(), "({a}/{n})");
            }
        }
    }
}
