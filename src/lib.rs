//! Sunzi is a Jupyter kernel for modular arithmetic that shows its work.
//!
//! The product is the `sunzi` command; `docs/architecture.md` describes how the modules fit together.

mod cli;
mod console;
mod document;
mod eval;
mod exercise;
mod explain;
mod files;
mod handout;
mod integer;
mod jupyter;
mod math;
mod render;
mod syntax;
mod watch;

#[cfg(fuzzing)]
pub use eval::fuzzing;

/// Runs the `sunzi` command line. `bytes_in_use` reports the size of the heap, for the memory limit.
pub fn main(bytes_in_use: fn() -> usize) -> std::process::ExitCode {
    watch::measure_memory_with(bytes_in_use);
    cli::main()
}
