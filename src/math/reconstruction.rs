//! Rational reconstruction: the small fraction that a residue stands for.

use super::euclid::{ForwardRow, forward_rows};
use super::rational::Rational;
use crate::integer::Int;

/// The largest numerator and denominator for which the fraction is unique, given a positive modulus.
pub fn bound(modulus: &Int) -> Int {
    (modulus / 2).isqrt()
}

/// Euclid's forward table for the reduced residue and the modulus, down to the first remainder within the bound.
/// In each row `d ≡ s * residue`.
pub fn rows(residue: &Int, modulus: &Int) -> impl Iterator<Item = ForwardRow<Int>> + use<> {
    let (bound, mut is_done) = (bound(modulus), false);
    forward_rows(&(residue % modulus), modulus)
        .take_while(move |row| !std::mem::replace(&mut is_done, row.identity.d <= bound))
}

pub fn reconstruct(residue: &Int, modulus: &Int) -> Option<Rational> {
    let last = rows(residue, modulus).last()?.identity;
    let fits = last.s.abs() <= bound(modulus) && last.s.gcd(modulus).is_one();
    fits.then(|| Rational::new(last.d, last.s))?
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_fraction_is_found_whenever_there_is_one() {
        for m in 1..=200 {
            let (modulus, size) = (Int::new(m), (m / 2).isqrt());
            let mut fractions = vec![None; m as usize];
            for (numerator, denominator) in (-size..=size).flat_map(|n| (1..=size).map(move |d| (n, d))) {
                let fraction = Rational::new(numerator.into(), denominator.into()).unwrap();
                if let Some(residue) = fraction.modulo(&modulus) {
                    fractions[residue.to_usize().unwrap()] = Some(fraction);
                }
            }
            for (a, fraction) in fractions.into_iter().enumerate() {
                assert_eq!(reconstruct(&a.into(), &modulus), fraction, "{a} modulo {m}");
            }
        }
    }
}
