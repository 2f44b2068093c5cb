//! The record of an algorithm as a document, in English or German.

mod board;
pub mod integers;
mod notation;
pub mod number_theory;
pub mod pictures;
pub mod poly;
pub mod relation;

pub use board::{Board, Language, Style};
pub use notation::Element;
