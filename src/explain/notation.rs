//! Fractions and polynomials as formulas, and what derivations need to know about a ring.

use super::Style;
use crate::document::{Fence, Formula, ToFormula, name};
use crate::integer::Int;
use crate::math::{poly::Poly, rational::Rational, ring::Euclidean};

/// An element of a ring that derivations can be written about.
pub trait Element: Euclidean + ToFormula {
    /// The element as a polynomial, where the wording for polynomials differs.
    fn as_poly(&self) -> Option<&Poly>;

    /// The representative modulo `modulus` that the reader has asked for.
    fn representative(&self, modulus: &Self, style: Style) -> Self;

    /// Whether a letter is taken, because it is the indeterminate.
    fn uses_letter(&self, letter: &str) -> bool {
        self.as_poly().is_some_and(|f| *f.ring().variable == *letter)
    }
}

impl Element for Int {
    fn as_poly(&self) -> Option<&Poly> {
        None
    }

    fn representative(&self, modulus: &Int, style: Style) -> Int {
        if style.symmetric_residues { self.symmetric_rem(modulus) } else { self % modulus }
    }
}

impl Element for Poly {
    fn as_poly(&self) -> Option<&Poly> {
        Some(self)
    }

    fn representative(&self, modulus: &Poly, _: Style) -> Poly {
        self.modulo(modulus)
    }
}

impl ToFormula for Rational {
    fn formula(&self) -> Formula {
        match self.to_integer() {
            Some(integer) => integer.formula(),
            None if self.is_negative() => -self.abs().formula(),
            None => self.numerator().formula().over(self.denominator()),
        }
    }
}

/// `coefficient * variable^power`, without a coefficient or an exponent 1.
pub fn monomial(coefficient: &Rational, variable: &str, power: usize) -> Formula {
    match power {
        0 => coefficient.formula(),
        _ if coefficient.is_negative() => -monomial(&coefficient.abs(), variable, power),
        _ => name(variable).tidy_pow(power).with_coefficient(coefficient),
    }
}

impl ToFormula for Poly {
    fn formula(&self) -> Formula {
        let terms = self.coefficients().iter().enumerate().rev().filter(|(_, c)| !c.is_zero());
        let mut terms = terms.map(|(power, c)| (c, power));
        let term = |c: &Rational, power| monomial(c, &self.ring().variable, power);
        let first = terms.next().map_or(0.formula(), |(c, power)| term(c, power));
        terms.fold(
            first,
            |sum, (c, power)| if c.is_negative() { sum - term(&c.abs(), power) } else { sum + term(c, power) },
        )
    }
}

/// The items with commas between them; of many, the first and the last.
pub fn listed(items: impl IntoIterator<Item: ToFormula>) -> Formula {
    Formula::Enclosed(Fence::None, shortened(items, 16))
}

/// The items, or if there are more than `most`, the first few, an ellipsis and the last.
pub fn shortened(items: impl IntoIterator<Item: ToFormula>, most: usize) -> Vec<Formula> {
    let mut items = items.into_iter();
    let mut kept: Vec<Formula> = items.by_ref().take(most).map(|item| item.formula()).collect();
    if let Some(last) = items.last() {
        kept.truncate(most / 2);
        kept.extend([Formula::Ellipsis, last.formula()]);
    }
    kept
}
