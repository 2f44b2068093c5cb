//! `check`: a student's own lines, link by link.

use super::Interpreter;
use crate::eval::value::Value;
use crate::syntax::{Expr, Result};

impl Interpreter<'_> {
    pub(super) fn check(&mut self, lines: &[Expr]) -> Result<Value> {
        lines.iter().try_fold(true, |so_far, line| Ok(self.condition(line)? && so_far)).map(Value::Bool) // SCAFFOLD
    }
}
