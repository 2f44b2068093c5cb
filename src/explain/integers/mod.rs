//! The derivations and tables that only the integers have. Every modulus is positive.

pub mod binomial;
pub mod determinant;
pub mod diophantine;
pub mod factors;
pub mod power;
pub mod primes;
pub mod pseudoprimes;
pub mod reduction;
pub mod tables;
pub mod totient;
pub mod units;

use super::notation::shortened;
use super::{Board, Element, Style};
use crate::document::{Block, Cell, Fence, Formula, Relation, Row, Table, ToFormula, name, word};
use crate::integer::Int;
use crate::math::factor::Factorization;

/// Numbers of up to this many bits are shown even where they are only a stage on the way to a remainder.
const HANDY_BITS: u64 = 40;
/// A longer product or sum keeps only its ends.
const MOST_TERMS: usize = 24;

pub fn product_of(factors: impl IntoIterator<Item: ToFormula>) -> Formula {
    Formula::product(shortened(factors, MOST_TERMS))
}

pub fn set_of(members: impl IntoIterator<Item: ToFormula>) -> Formula {
    Formula::Enclosed(Fence::Curly, shortened(members, 2 * MOST_TERMS))
}

fn prime_power((prime, exponent): &(Int, u64)) -> Formula {
    prime.formula().tidy_pow(exponent)
}

pub(super) fn prime_powers(factors: &Factorization) -> Formula {
    product_of(factors.powers().iter().map(prime_power))
}

fn is_single_prime(factors: &Factorization) -> bool {
    matches!(factors.powers(), [(_, 1)])
}

/// Says that `n > 1` is prime, or what its prime factors are.
fn state_factors(board: &mut Board, n: &Int, factors: &Factorization) {
    if is_single_prime(factors) {
        board.say("The number {0} is prime.", "Die Zahl {0} ist eine Primzahl.", &[n]);
    } else {
        let product = n.formula().equals(prime_powers(factors));
        board.say("The prime factorisation is {0}.", "Die Primfaktorzerlegung lautet {0}.", &[&product]);
    }
}

pub fn phi_of(n: impl ToFormula) -> Formula {
    name("φ").of([n])
}

/// `Z/mZ`
fn quotient_ring(modulus: impl ToFormula) -> Formula {
    let integers = || Box::new(Formula::Blackboard('Z'));
    Formula::Quotient(integers(), Box::new(Formula::Multiple(Box::new(modulus.formula()), integers())))
}

/// `a mod m`, or `smod(a, m)` where the reader is shown symmetric remainders.
fn remainder_of(number: Formula, modulus: impl ToFormula, style: Style) -> Formula {
    if style.symmetric_residues { word("smod").of([number, modulus.formula()]) } else { number.remainder(modulus) }
}

/// Ends a chain of congruences in the remainder of `value`, and then in the symmetric one if the reader wants that.
fn ending_in(board: &Board, chain: Formula, value: &Int, modulus: &Int) -> Formula {
    let chain = chain.link_if_new(Relation::Congruent, value % modulus);
    chain.link_if_new(Relation::Congruent, value.representative(modulus, board.style)).modulo(modulus)
}

/// A table that runs from left to right, with a heading at the start of each row.
pub(super) fn strip(board: &mut Board, header: Vec<Cell>, rows: impl IntoIterator<Item = Vec<Cell>>) {
    let rows = rows.into_iter().map(Row::Cells).collect();
    board.push(Block::Table(Table { header, rows, row_headings: true, ..Table::default() }));
}

pub(super) fn headed(heading: impl Into<Cell>, cells: impl IntoIterator<Item: Into<Cell>>) -> Vec<Cell> {
    [heading.into()].into_iter().chain(cells.into_iter().map(Into::into)).collect()
}
