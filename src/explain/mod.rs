//! The record of an algorithm as a document, in English or German.

pub mod bezout;
mod board;
pub mod check;
pub mod congruence;
pub mod crt;
pub mod division;
pub mod euclid;
pub mod integers;
pub mod inverse;
mod methods;
mod notation;
pub mod number_theory;
pub mod pictures;
pub mod poly;
pub mod relation;
pub mod trace;

pub use board::{Board, Language, Style};
pub use methods::{BezoutMethod, CrtMethod};
pub use notation::{Element, listed, polynomial, shortened};
