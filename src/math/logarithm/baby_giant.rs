//! Shanks's baby steps and giant steps.

use crate::integer::Int;
use crate::integer::residues::Residues;
use crate::math::ring::Euclidean;
use std::collections::HashMap;
use std::iter::successors;

/// The number of steps of each kind that cover the exponents below a positive `bound`.
pub fn stride(bound: u64) -> u64 {
    (bound - 1).isqrt() + 1
}

/// The logarithm if it is below `bound`, for a base whose order is at least that.
pub fn logarithm<R: Residues>(ring: &R, target: &Int, base: &Int, bound: u64) -> Option<Int> {
    let (stride, modulus) = (stride(bound), ring.modulus());
    let giant_step = base.pow_mod(&stride.into(), modulus).inverse_mod(modulus)?;
    let walk = |start: &Int, step: &Int| {
        let step = ring.residue(step);
        successors(Some(ring.residue(start)), move |last| Some(ring.mul(last, &step))).zip(0..stride)
    };
    let babies: HashMap<R::Residue, u64> = walk(&Int::ONE, base).collect();
    walk(target, &giant_step).find_map(|(giant, count)| Some(Int::from(count * stride + babies.get(&giant)?)))
}
