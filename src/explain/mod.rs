//! The record of an algorithm as a document, in English or German.

mod board;
mod notation;
pub mod pictures;
pub mod poly;

pub use board::{Board, Language, Style};
pub use notation::Element;
