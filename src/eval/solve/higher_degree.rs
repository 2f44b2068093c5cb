//! Congruences of higher degree with integer moduli.

use super::Equation;
use crate::document::{Formula, ToFormula};
use crate::eval::interpreter::Interpreter;
use crate::eval::limits::LIST_LENGTH;
use crate::eval::ring::Ring;
use crate::eval::value::Value;
use crate::explain::number_theory::polynomial_congruences;
use crate::integer::Int;
use crate::math::crt::Congruence;
use crate::math::ring::Euclidean;
use crate::math::roots::{Condition, Solutions};
use crate::syntax::{Error, Result, Span};

/// The solutions, rising, unless there are too many for a list.
pub fn list_solutions(solutions: &Solutions) -> Result<Vec<Int>> {
    let count = solutions.count();
    if count > LIST_LENGTH as i64 {
        let count = count.brief();
        return Err(Error::limit(format!(
            "there are {count} solutions, more than the limit of {LIST_LENGTH} for a list"
        )));
    }
    Ok(solutions.residues())
}

impl Equation {
    fn condition(&self) -> Condition {
        let (first, second) =
            if self.left.cmp_size(&self.right).is_lt() { (&self.right, &self.left) } else { (&self.left, &self.right) };
        Condition { polynomial: first.minus(second), modulus: self.modulus.clone() }
    }

    fn formula(&self) -> Formula {
        self.typed.clone().unwrap_or_else(|| self.left.formula().congruent(&self.right).modulo(&self.modulus))
    }
}

impl Interpreter<'_> {
    pub(super) fn solve_higher_degree(&mut self, equations: &[Equation], span: Span) -> Result<Value> {
        let conditions: Vec<Condition> = equations.iter().map(Equation::condition).collect();
        let solutions = Solutions::new(&conditions);
        let residues = list_solutions(&solutions)?;
        let input = || equations.iter().map(|equation| equation.formula().length()).sum();
        self.explain(self.wish(span), input, |board| {
            let posed: Vec<Formula> = equations.iter().map(Equation::formula).collect();
            polynomial_congruences(board, &posed, &conditions, &solutions, &residues);
        });
        let class = |residue| Int::class(Congruence { residue, modulus: solutions.modulus.clone() });
        Ok(if residues.is_empty() { Value::None } else { residues.into_iter().map(class).collect() })
    }
}
