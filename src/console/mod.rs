//! What the kernel and the command line share while a cell runs: the limit on its output, the progress line, Ctrl-C.

mod allowance;
mod interrupts;
mod progress;

pub use allowance::{Allowance, Piece};
pub use interrupts::{Interrupts, run_tasks};
pub use progress::ProgressLine;

use std::time::Duration;

/// How often printed text is passed on, and the progress line looked at.
pub const TICK: Duration = Duration::from_millis(50);
