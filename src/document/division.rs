//! The long division of polynomials, as it is laid out on paper.

use super::{Formula, Line};

/// The terms of a polynomial with their signs, each with its power, from the highest down.
pub type Terms = Vec<(usize, Formula)>;

#[derive(Debug, Clone, PartialEq)]
pub struct LongDivision {
    pub dividend: Terms,
    pub divisor: Formula,
    pub heading: DivisionHeading,
    /// Each multiple of the divisor that is subtracted, and what is written below the line.
    pub subtractions: Vec<[Terms; 2]>,
    /// The same subtractions as equations, which stand in when the columns do not fit the page.
    pub equations: Vec<Line>,
}

/// Where divisor and quotient go, which differs between countries.
#[derive(Debug, Clone, PartialEq)]
pub enum DivisionHeading {
    /// The divisor stands left of the dividend, and this quotient above it.
    Above(Terms),
    /// `(dividend) : (divisor) = quotient`, then the word for a remainder and the remainder, if there is one.
    Beside { quotient: Formula, remainder: Option<(&'static str, Formula)> },
}
