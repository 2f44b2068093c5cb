//! Orders, logarithms, the Jacobi symbol, roots and rational reconstruction. Every modulus is positive.

mod baby_giant;
mod jacobi;
mod lifting;
mod logarithm;
mod order;
mod pohlig_hellman;
mod prime_roots;
mod reconstruction;
mod roots;

pub use jacobi::{jacobi, legendre};
pub use logarithm::{LogarithmMethod, logarithm};
pub use order::{no_order, order, primitive_root};
pub use reconstruction::reconstruction;
pub use roots::{no_square, polynomial_congruences, square_roots};

use super::Board;
use super::integers::{headed, prime_powers, strip};
use crate::document::{Cell, Formula, Mark, Relation, ToFormula, name};
use crate::integer::Int;
use crate::math::factor::Factorization;
use std::ops::Range;

/// A table of values is written out if it has no more columns than this.
const MOST_COLUMNS: usize = 13;

fn power(base: impl ToFormula, exponent: impl ToFormula) -> Formula {
    base.formula().pow(exponent)
}

/// A quotient with a slash, which stays legible in an exponent.
fn slashed(dividend: impl ToFormula, divisor: impl ToFormula) -> Formula {
    Formula::Quotient(Box::new(dividend.formula()), Box::new(divisor.formula()))
}

/// `start = 2^3 · 5`, without the right side where it would repeat the left.
fn factored(start: Formula, factors: &Factorization) -> Formula {
    start.link_if_new(Relation::Equal, prime_powers(factors))
}

fn marked_if(is_wanted: bool, number: &Int) -> Cell {
    Cell::from(number.formula()).marked(if is_wanted { Mark::Framed } else { Mark::Plain })
}

/// Arguments above their values, with a frame around each value that is `wanted`.
fn value_table(board: &mut Board, headings: [Formula; 2], values: impl Iterator<Item = (usize, Int)>, wanted: &[Int]) {
    let (arguments, values): (Vec<_>, Vec<_>) =
        values.map(|(argument, value)| (argument.formula(), marked_if(wanted.contains(&value), &value))).unzip();
    let [above, below] = headings;
    strip(board, headed(above, arguments), [headed(below, values)]);
}

/// The powers of the base, with a frame around those that are congruent to the target.
fn power_table(board: &mut Board, unknown: &str, [target, base, modulus]: [&Int; 3], exponents: Range<usize>) {
    let powers = exponents.map(|k| (k, base.pow_mod(&k.into(), modulus)));
    value_table(board, [name(unknown), power(base, name(unknown)).remainder(modulus)], powers, &[target % modulus]);
}

/// Whether a row of `count` residues fits the page.
fn fits_a_row(count: &Int, modulus: &Int) -> bool {
    count.to_usize().is_some_and(|count| count <= MOST_COLUMNS && count * modulus.digits_at_most() <= 4 * MOST_COLUMNS)
}
