//! One user's variables and settings: what the kernel, the command line and handouts talk to.

use super::interpreter::Interpreter;
use super::settings::{Setting, Settings};
use super::variables::Variables;
use crate::document::{Document, Formula};
use crate::explain::Style;
use crate::syntax::{self, Error, ErrorKind, Names};
use crate::watch::{Halt, MEMORY_LIMIT, Watch};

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
    Text { plain: String, typeset: Option<Formula> },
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

impl Failure {
    fn new(error: &Error, cell: &str) -> Failure {
        let kind = match error.kind() {
            ErrorKind::Syntax | ErrorKind::Unfinished => "SyntaxError",
            ErrorKind::Evaluation => "Error",
            ErrorKind::Limit => "LimitError",
            ErrorKind::Assertion => "AssertionError",
        };
        Failure { kind, message: error.message().to_owned(), report: error.report(cell) }
    }

    fn of_halt(halt: Halt) -> Failure {
        let (kind, message) = match halt {
            Halt::Interrupted => ("Interrupted", "the computation was interrupted".to_owned()),
            Halt::OutOfMemory => {
                ("LimitError", format!("this needs more memory than the limit of {} GB", MEMORY_LIMIT >> 30))
            }
            Halt::Bug(cause) => ("InternalError", format!("this is a bug in Sunzi, please report it: {cause}")),
        };
        Failure {
            kind,
            report: format!("Error: {message}\nAll variables are as they were before this statement."),
            message,
        }
    }
}

/// Must live on a thread from [`crate::watch::spawn_evaluator`].
#[derive(Default)]
pub struct Session {
    pub(super) names: Names,
    pub(super) variables: Variables,
    pub(super) settings: Settings,
}

impl Session {
    /// Runs a cell. `show` is called under the watch, so Stop also ends its rendering. Never panics.
    pub fn execute(&mut self, code: &str, watch: &Watch, show: &mut dyn FnMut(Output)) -> Result<(), Failure> {
        let mut settings_before = self.settings.clone();
        let outcome = watch.guard(|| {
            let variables = &self.variables;
            let statements = syntax::parse(code, &mut self.names, &|name| variables.assigned(name).is_some())?;
            for (position, statement) in statements.iter().enumerate() {
                Interpreter::new(self, show).top_level(statement, position + 1 == statements.len())?;
                self.variables.commit();
                settings_before = self.settings.clone();
            }
            Ok(())
        });
        self.variables.roll_back();
        self.settings = settings_before;
        outcome.map_err(Failure::of_halt)?.map_err(|error| Failure::new(&error, code))
    }

    /// What `set name = value` does.
    pub fn set(&mut self, name: &str, value: &str) -> Result<(), Failure> {
        Setting::find(name)
            .and_then(|setting| self.settings.set(setting, value))
            .map_err(|error| Failure::new(&error, ""))
    }

    /// Gives exercises and `random` other numbers, the same for the same variant.
    pub fn set_variant(&mut self, variant: u64) {
        self.settings.set_variant(variant);
    }

    /// The settings that derivations follow now.
    pub fn style(&self) -> Style {
        self.settings.style
    }
}
