//! Rings and algorithms: no words, no markup, no I/O.

pub mod euclid;
pub mod excerpt;
pub mod poly;
pub mod rational;
pub mod ring;
