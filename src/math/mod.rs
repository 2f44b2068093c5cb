//! Rings and algorithms: no words, no markup, no I/O.

pub mod crt_tree;
pub mod euclid;
pub mod excerpt;
pub mod factor;
pub mod jacobi;
pub mod logarithm;
pub mod order;
pub mod poly;
pub mod primes;
pub mod random;
pub mod rational;
pub mod reconstruction;
pub mod ring;
pub mod roots;
pub mod square_root;
