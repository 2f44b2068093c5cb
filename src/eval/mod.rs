//! Values, variables and settings, the interpreter, and the built-in functions.

mod arithmetic;
mod builtins;
mod editor;
#[cfg(any(test, fuzzing))]
pub mod fuzzing;
mod interpreter;
mod limits;
mod modular;
mod notation;
mod ring;
mod session;
mod settings;
mod solve;
mod spelling;
#[cfg(test)]
mod tests;
mod value;
mod variables;

pub use editor::{Completeness, Completion};
pub use session::{Failure, Output, Session, Shown};
