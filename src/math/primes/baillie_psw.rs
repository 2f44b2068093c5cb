//! The two halves of the Baillie-PSW test. No composite number is known to pass both, and none below 2^64 does.

use crate::integer::Int;
use crate::integer::residues::Residues;
use crate::math::jacobi::jacobi;

/// The Miller-Rabin test to base 2 of an odd modulus.
pub fn passes_strong_test<R: Residues>(ring: &R) -> bool {
    let last = ring.modulus() - 1;
    let (twos, odd) = last.remove_factor(&Int::new(2));
    let (one, minus_one) = (ring.one(), ring.residue(&last));
    let mut power = (0..odd.bits()).rev().fold(one.clone(), |power, position| {
        let square = ring.square(&power);
        if odd.bit(position) { ring.add(&square, &square) } else { square }
    });
    power == one
        || (0..twos).any(|_| {
            let square = ring.square(&power);
            std::mem::replace(&mut power, square) == minus_one
        })
}

/// The extra strong Lucas test of an odd modulus, with Q = 1 and the least P >= 3 for which P² - 4 has symbol -1.
pub fn passes_lucas_test<R: Residues>(ring: &R) -> bool {
    let n = ring.modulus();
    // A square has no such P.
    if n.exact_sqrt().is_some() {
        return false;
    }
    let mut p = Int::new(3);
    loop {
        let discriminant = &p * &p - 4;
        match jacobi(&discriminant, n) {
            -1 => break,
            0 if !n.divides(&discriminant) => return false,
            _ => p = p + 1,
        }
    }
    let [zero, two, p] = [Int::ZERO, Int::new(2), p].map(|constant| ring.residue(&constant));
    let doubled = |v: &R::Residue| ring.sub(&ring.square(v), &two);
    let (twos, odd) = (n + 1).remove_factor(&Int::new(2));
    let (mut v, next) = (0..odd.bits()).rev().fold((two.clone(), p.clone()), |(v, next), position| {
        let between = ring.sub(&ring.mul(&v, &next), &p);
        if odd.bit(position) { (between, doubled(&next)) } else { (doubled(&v), between) }
    });
    let u_vanishes = ring.add(&next, &next) == ring.mul(&p, &v);
    u_vanishes && (v == two || ring.add(&v, &two) == zero)
        || (1..twos).any(|_| {
            let next = doubled(&v);
            std::mem::replace(&mut v, next) == zero
        })
}
