//! The `sunzi` command.

use std::{alloc::System, process::ExitCode};

/// Counts the bytes in use, so that a runaway cell is refused before the machine runs out of memory.
#[global_allocator]
static ALLOCATOR: cap::Cap<System> = cap::Cap::new(System, usize::MAX);

fn main() -> ExitCode {
    sunzi::main(|| ALLOCATOR.allocated())
}
