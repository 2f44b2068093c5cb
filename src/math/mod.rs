//! Rings and algorithms: no words, no markup, no I/O.

pub mod euclid;
pub mod excerpt;
pub mod factor;
pub mod jacobi;
pub mod poly;
pub mod primes;
pub mod random;
pub mod rational;
pub mod ring;
pub mod square_root;
