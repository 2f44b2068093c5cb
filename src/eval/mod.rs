//! Values, variables and settings, the interpreter, and the built-in functions.

mod session;

pub use session::{Completeness, Completion, Failure, Output, Session, Shown};
