//! Long division, one term of the quotient at a time.

use super::Poly;
use crate::math::ring::Euclidean;
use std::iter::successors;

/// `before - term * divisor = rest`, where `term` cancels the leading term of `before`.
#[derive(Debug, Clone)]
pub struct Subtraction {
    pub before: Poly,
    pub term: Poly,
    pub multiple: Poly,
    pub rest: Poly,
}

/// The subtractions, until the rest has a lower degree than the divisor. There are none for the divisor zero.
pub fn subtractions(dividend: &Poly, divisor: &Poly) -> impl Iterator<Item = Subtraction> + use<> {
    let (divisor, inverse) = (divisor.clone(), divisor.normalizer().leading());
    let step = move |before: &Poly| {
        let power = before.degree()?.checked_sub(divisor.degree()?)?;
        let term = before.ring().monomial(&before.leading() * &inverse, power);
        let multiple = term.times(&divisor);
        Some(Subtraction { before: before.clone(), term, rest: before.minus(&multiple), multiple })
    };
    successors(step(dividend), move |last| step(&last.rest))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::poly::samples::Samples;

    #[test]
    fn the_terms_add_up_to_the_quotient_and_the_last_rest_is_the_remainder() {
        for mut samples in Samples::of_every_field() {
            for _ in 0..30 {
                let (a, b) = (samples.up_to(12), samples.up_to(6));
                let start = (a.constant(0), a.clone());
                let result = subtractions(&a, &b).fold(start, |(sum, _), step| (sum.plus(&step.term), step.rest));
                assert_eq!(result, a.div_rem(&b));
            }
        }
    }
}
