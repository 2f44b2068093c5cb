//! Collecting relations and combining them to a congruence of squares.

use super::factor_base::FactorBase;
use crate::integer::Int;
use crate::watch;
use std::collections::HashMap;
use std::collections::hash_map::Entry;

/// `root² ≡ ± square_root² * (the product of the factors)` modulo n.
pub struct Relation {
    pub root: Int,
    pub is_negative: bool,
    /// Indices into the factor base, with repetitions.
    pub factors: Vec<u32>,
    pub square_root: u64,
}

#[derive(Default)]
pub struct Relations {
    complete: Vec<Relation>,
    /// Each waits for a second one with the same large prime.
    partial: HashMap<u64, Relation>,
}

impl Relations {
    pub fn count(&self) -> usize {
        self.complete.len()
    }

    /// Takes a relation that holds when its right side is multiplied by `cofactor`.
    pub fn add(&mut self, mut relation: Relation, cofactor: u64, n: &Int) {
        if cofactor == 1 {
            return self.complete.push(relation);
        }
        match self.partial.entry(cofactor) {
            Entry::Vacant(place) => drop(place.insert(relation)),
            Entry::Occupied(partner) => {
                let partner = partner.get();
                relation.factors.extend(&partner.factors);
                self.complete.push(Relation {
                    root: relation.root * &partner.root % n,
                    is_negative: relation.is_negative != partner.is_negative,
                    factors: relation.factors,
                    square_root: cofactor,
                });
            }
        }
    }

    /// Gauss's elimination on the exponents modulo 2. Each row that vanishes is a product that is a square.
    pub fn divisor(&self, base: &FactorBase, n: &Int) -> Option<Int> {
        // A row holds the primes from the rarest to the commonest, the sign, and the relations that it is made of.
        let columns = base.primes.len() + 1;
        let flip = |row: &mut [u64], bit: usize| row[bit / 64] ^= 1 << (bit % 64);
        let mut pivots: Vec<Option<Vec<u64>>> = vec![None; columns];
        for (number, relation) in self.complete.iter().enumerate() {
            watch::check();
            let mut row = vec![0; (columns + number) / 64 + 1];
            relation.factors.iter().for_each(|&index| flip(&mut row, columns - 2 - index as usize));
            if relation.is_negative {
                flip(&mut row, columns - 1);
            }
            flip(&mut row, columns + number);
            match reduce(&mut row, &pivots) {
                Some(column) => pivots[column] = Some(row),
                None => {
                    let is_used = |number: &usize| row[(columns + number) / 64] >> ((columns + number) % 64) & 1 == 1;
                    let divisor = try_square((0..=number).filter(is_used).map(|used| &self.complete[used]), base, n);
                    if !divisor.is_one() && divisor != *n {
                        return Some(divisor);
                    }
                }
            }
        }
        None
    }
}

/// Clears the row's columns from the left, and returns the first for which there is no pivot.
fn reduce(row: &mut [u64], pivots: &[Option<Vec<u64>>]) -> Option<usize> {
    for word in 0..row.len() {
        while row[word] != 0 {
            let column = word * 64 + row[word].trailing_zeros() as usize;
            let Some(pivot) = pivots.get(column)? else { return Some(column) };
            row[word..].iter_mut().zip(&pivot[word..]).for_each(|(own, others)| *own ^= others);
        }
    }
    None
}

/// `gcd(x - y, n)` for relations whose product is `x² ≡ y²`.
fn try_square<'a>(relations: impl Iterator<Item = &'a Relation>, base: &FactorBase, n: &Int) -> Int {
    let (mut x, mut y, mut exponents) = (Int::ONE, Int::ONE, vec![0; base.primes.len()]);
    for relation in relations {
        x = x * &relation.root % n;
        y = y * Int::from(relation.square_root) % n;
        relation.factors.iter().for_each(|&index| exponents[index as usize] += 1);
    }
    for (&prime, exponent) in base.primes.iter().zip(exponents).filter(|(_, exponent)| *exponent > 0) {
        y = y * Int::from(prime).pow(exponent / 2) % n;
    }
    (x - y).gcd(n)
}
