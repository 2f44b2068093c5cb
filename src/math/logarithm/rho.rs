//! Pollard's rho method for logarithms: a random walk through `base^a * target^b` until it meets itself.

use crate::integer::Int;
use crate::integer::residues::Residues;
use crate::math::random::Random;
use crate::math::ring::Euclidean;
use crate::watch;
use std::collections::HashMap;

/// The walk chooses among this many steps.
const CHOICES: usize = 32;

/// For a power `target` of a `base` whose order is a prime below 2^64.
pub fn logarithm<R: Residues>(ring: &R, target: &Int, base: &Int, order: &Int) -> Int {
    let mut random = Random::new(0);
    // Only the points whose fingerprint passes this mask are remembered, about a thousand in all.
    let mask = (1 << (order.bits() / 2).saturating_sub(10)) - 1;
    let [target, base] = [target, base].map(|unit| ring.residue(unit));
    loop {
        let steps: [_; CHOICES] = std::array::from_fn(|_| {
            let (a, b) = (random.below(order), random.below(order));
            let step = ring.mul(&ring.pow(&base, &a), &ring.pow(&target, &b));
            (step, u128::from(a.low_word()), u128::from(b.low_word()))
        });
        let (mut point, mut a, mut b) = steps[0].clone();
        let (mut seen, mut since_seen) = (HashMap::new(), 0u64);
        // A walk that circles without a remembered point is given up.
        while since_seen <= 32 * (mask + 1) {
            let fingerprint = ring.fingerprint(&point);
            let (step, step_a, step_b) = &steps[fingerprint as usize % CHOICES];
            since_seen += 1;
            if (fingerprint / CHOICES as u64) & mask == 0 {
                since_seen = 0;
                if let Some((old_a, old_b)) = seen.insert(point.clone(), (a, b)) {
                    let Some(inverse) = Int::from(b - old_b).inverse_mod(order) else { break };
                    return -Int::from(a - old_a) * inverse % order;
                }
            }
            if since_seen.is_multiple_of(1024) {
                watch::check();
            }
            (point, a, b) = (ring.mul(&point, step), a + step_a, b + step_b);
        }
    }
}
