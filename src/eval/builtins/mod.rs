//! The built-in functions. Each is declared once; completion, help, the reference page and tests read the declaration.

mod call;
mod classes;
mod euclid;
mod fermat;
pub mod help;
mod homework;
mod lists;
mod number_theory;
mod pictures;
mod polynomials;
mod primes;
mod relations;
mod remainders;
mod tables;

pub use call::{Argument, Call};

use super::spelling::listed;
use super::value::Value;
use crate::syntax::{Error, Result};

/// In the order of the reference page.
pub const GROUPS: &[Group] = &[
    euclid::GROUP,
    classes::GROUP,
    remainders::GROUP,
    tables::GROUP,
    primes::GROUP,
    fermat::GROUP,
    polynomials::GROUP,
    number_theory::GROUP,
    relations::GROUP,
    pictures::GROUP,
    homework::GROUP,
    lists::GROUP,
];

pub struct Group {
    pub title: &'static str,
    pub builtins: &'static [Builtin],
}

#[derive(Debug)]
pub struct Builtin {
    pub name: &'static str,
    /// Other names for the very same function.
    pub aliases: &'static [&'static str],
    pub parameters: &'static [Parameter],
    /// The choices for `method=`, the default first.
    pub methods: &'static [&'static str],
    /// Whole sentences; backticks enclose code.
    pub summary: &'static str,
    /// Code, and the text of its value; that is empty for a table or a picture. A test runs them all.
    pub examples: &'static [(&'static str, &'static str)],
    pub run: fn(&mut Call) -> Result<Value>,
}

/// An argument is given by position, or by the name of its parameter.
#[derive(Debug, Clone, Copy)]
pub enum Parameter {
    Required(&'static str),
    Optional(&'static str),
    /// Any number of further arguments.
    Rest,
}

pub fn all() -> impl Iterator<Item = &'static Builtin> {
    GROUPS.iter().flat_map(|group| group.builtins)
}

pub fn names() -> impl Iterator<Item = &'static str> {
    all().flat_map(Builtin::names)
}

/// Letter case does not matter.
pub fn find(name: &str) -> Option<&'static Builtin> {
    all().find(|builtin| builtin.names().any(|known| known.eq_ignore_ascii_case(name)))
}

impl Parameter {
    pub fn name(self) -> &'static str {
        match self {
            Parameter::Required(name) | Parameter::Optional(name) => name,
            Parameter::Rest => "…",
        }
    }
}

impl Builtin {
    pub fn names(&self) -> impl Iterator<Item = &'static str> {
        [self.name].into_iter().chain(self.aliases.iter().copied())
    }

    /// `clock(m[, classes])`
    pub fn signature(&self) -> String {
        let parameter = |(position, parameter): (usize, &Parameter)| {
            let text = format!("{}{}", if position == 0 { "" } else { ", " }, parameter.name());
            if matches!(parameter, Parameter::Optional(_)) { format!("[{text}]") } else { text }
        };
        format!("{}({})", self.name, self.parameters.iter().enumerate().map(parameter).collect::<String>())
    }

    pub fn method(&self, word: &str) -> Result<&'static str> {
        self.methods.iter().copied().find(|known| known.eq_ignore_ascii_case(word)).ok_or_else(|| {
            Error::new(match self.methods {
                [] => format!("{} has no methods to choose from", self.name),
                methods => format!("{} has the methods {}, but not {word}", self.name, listed(methods, "and")),
            })
        })
    }
}
