//! Pollard's rho method in Brent's form. It finds a prime factor p in about √p steps.

use crate::integer::Int;
use crate::integer::residues::Residues;
use crate::watch;

/// This many differences are multiplied together for one gcd.
const BATCH: u64 = 128;

/// Iterates `x -> x² + increment` and looks for cycles of up to `longest` steps modulo a divisor of the modulus.
pub fn find_divisor<R: Residues>(ring: &R, increment: i64, longest: u64) -> Option<Int> {
    let increment = ring.residue(&Int::new(increment));
    let step = |x: &R::Residue| ring.add(&ring.square(x), &increment);
    let mut runner = step(&increment);
    let mut length = BATCH / 2;
    while length <= longest {
        let anchor = runner.clone();
        for _ in 0..length.div_ceil(BATCH) {
            watch::check();
            let (mut repeater, mut product) = (runner.clone(), increment.clone());
            for _ in 0..length.min(BATCH) {
                runner = step(&runner);
                product = ring.mul(&product, &ring.sub(&runner, &anchor));
            }
            let mut divisor = ring.gcd_with_modulus(&product);
            if divisor == *ring.modulus() {
                // All factors turned up in this batch, so go through it again step by step.
                let divisors = (0..BATCH).map(|_| {
                    repeater = step(&repeater);
                    ring.gcd_with_modulus(&ring.sub(&repeater, &anchor))
                });
                divisor = divisors.into_iter().find(|divisor| !divisor.is_one())?;
            }
            if !divisor.is_one() {
                return (divisor != *ring.modulus()).then_some(divisor);
            }
        }
        length = length.checked_mul(2)?;
    }
    None
}
