//! One user's variables and settings: what the kernel, the command line and handouts talk to.

use crate::document::Document;
use crate::watch::Watch;
use std::ops::Range;

/// What a cell shows, in order.
#[derive(Debug, Clone)]
pub enum Output {
    /// Text from `print`, with its line break.
    Printed(String),
    /// A derivation, a help page or a notice.
    Steps(Document),
    /// The value of a statement before the last.
    Value(Shown),
    /// The value of the last statement.
    Result(Shown),
}

/// A value, ready to be displayed.
#[derive(Debug, Clone)]
pub enum Shown {
    /// Text that reads back in as the value, and a typeset form where that is easier to read.
    Text { plain: String, typeset: Option<crate::document::Formula> },
    /// A table, a picture or an exercise.
    Drawn(Document),
}

/// Why a cell stopped.
#[derive(Debug, Clone)]
pub struct Failure {
    /// One word, for Jupyter's `ename`.
    pub kind: &'static str,
    pub message: String,
    /// The message, the line with the place underlined, and any hint.
    pub report: String,
}

pub struct Completion {
    /// The bytes that a match replaces.
    pub replaces: Range<usize>,
    pub matches: Vec<String>,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Completeness {
    Complete,
    Incomplete,
    Invalid,
}

/// Must live on a thread from [`crate::watch::spawn_evaluator`].
#[derive(Default)]
pub struct Session {}

impl Session {
    /// Runs a cell. `show` is called under the watch, so Stop also ends its rendering. Never panics.
    pub fn execute(&mut self, code: &str, _watch: &Watch, show: &mut dyn FnMut(Output)) -> Result<(), Failure> {
        show(Output::Result(Shown::Text { plain: code.to_owned(), typeset: None })); // SCAFFOLD
        Ok(())
    }

    /// What `set name = value` does.
    pub fn set(&mut self, _name: &str, _value: &str) -> Result<(), Failure> {
        Ok(())
    }

    /// Gives exercises and `random` other numbers, the same for the same variant.
    pub fn set_variant(&mut self, _variant: u64) {} // SCAFFOLD

    /// The settings that derivations follow now.
    pub fn style(&self) -> crate::explain::Style {
        crate::explain::Style::default() // SCAFFOLD
    }

    /// Tab completion at a byte offset, which must be a character boundary.
    pub fn complete(&self, _code: &str, cursor: usize) -> Completion {
        Completion { replaces: cursor..cursor, matches: Vec::new() }
    }

    /// Shift-Tab help at a byte offset, which must be a character boundary.
    pub fn inspect(&self, _code: &str, _cursor: usize) -> Option<String> {
        None
    }

    pub fn completeness(&self, _code: &str) -> Completeness {
        Completeness::Complete
    }
}
