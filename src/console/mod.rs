//! What the kernel and the command line share while a cell runs: the limit on its output, the progress line, Ctrl-C.

mod allowance;
mod interrupts;
mod progress;

pub use allowance::{Allowance, Piece};
pub use interrupts::{Interrupts, run_tasks};
pub use progress::ProgressLine;

use crate::eval::{Output, Shown};
use crate::render::{self, Format};
use std::time::Duration;

/// How often printed text is passed on, and the progress line looked at.
pub const TICK: Duration = Duration::from_millis(50);

pub fn rendered(output: &Output, format: Format) -> String {
    let shown = match output {
        Output::Printed(text) => return render::verbatim(text, format),
        Output::Steps(document) => return render::document(document, format),
        Output::Value(shown) | Output::Result(shown) => shown,
    };
    match shown {
        Shown::Drawn(document) => render::document(document, format),
        Shown::Text { typeset: Some(formula), .. } if format != Format::Text => render::formula(formula, format),
        Shown::Text { plain, .. } => render::verbatim(plain, format),
    }
}
