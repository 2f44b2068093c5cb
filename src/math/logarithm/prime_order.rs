//! Logarithms to a base of prime order: the choice of a method.

use super::{baby_giant, index_calculus, rho};
use crate::integer::Int;
use crate::integer::residues::with_residues;
use crate::math::order::UnitGroup;
use crate::math::ring::Euclidean;

/// Index calculus works modulo primes of up to this many bits.
pub const MOST_FIELD_BITS: u64 = 100;
/// Modulo larger primes, the rho method works for orders of up to this many bits.
pub const MOST_ORDER_BITS: u64 = 64;
/// Baby steps and giant steps are fastest up to here, and are all that is tried beyond the limits.
const TABLE_BITS: u64 = 28;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Search {
    /// The base is `1 + a * p^j`, whose powers are read off the binomial theorem.
    Binomial,
    BabyGiant,
    Rho,
    IndexCalculus,
}

/// The order of the base has this prime factor, which is beyond every method here.
#[derive(Debug, PartialEq)]
pub struct TooHard(pub Int);

/// For a `target` with `target^order ≡ 1`.
pub fn logarithm(target: &Int, base: &Int, order: &Int, group: &UnitGroup) -> Result<(Search, Option<Int>), TooHard> {
    // One prime power of the modulus at which the base is not 1 determines the only candidate.
    let mut valuations = group.modulus_factors.powers().iter().map(|(p, e)| (p, *e, (base - 1).remove_factor(p)));
    let (search, candidate) = match valuations.find(|(_, exponent, (times, _))| times < exponent) {
        Some((prime, _, (0, _))) => in_field(&(target % prime), &(base % prime), order, prime)?,
        Some((prime, _, (times, slope))) => {
            let rise = (target - 1) / prime.pow(times);
            (Search::Binomial, slope.inverse_mod(prime).map(|inverse| rise * inverse % prime))
        }
        None => (Search::Binomial, None),
    };
    Ok((search, candidate.filter(|k| base.pow_mod(k, &group.modulus) == *target)))
}

fn in_field(target: &Int, base: &Int, order: &Int, prime: &Int) -> Result<(Search, Option<Int>), TooHard> {
    let below = |bound: u64| with_residues!(prime, |ring| baby_giant::logarithm(ring, target, base, bound));
    let suits_index_calculus = prime.bits() <= MOST_FIELD_BITS
        && order.bits() > 18 + prime.bits() * 2 / 5
        && !(order * order).divides(&(prime - 1));
    if order.bits() <= TABLE_BITS || target.is_one() {
        Ok((Search::BabyGiant, below(order.clone().min(Int::new(1 << TABLE_BITS)).low_word())))
    } else if suits_index_calculus {
        Ok((Search::IndexCalculus, Some(index_calculus::logarithm(target, base, order, prime))))
    } else if order.bits() <= MOST_ORDER_BITS {
        Ok((Search::Rho, Some(with_residues!(prime, |ring| rho::logarithm(ring, target, base, order)))))
    } else {
        below(1 << TABLE_BITS).map(|k| (Search::BabyGiant, Some(k))).ok_or_else(|| TooHard(order.clone()))
    }
}
