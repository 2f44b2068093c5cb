//! Any text as a cell. This reaches the corners of the lexer and the parser.
#![no_main]

libfuzzer_sys::fuzz_target!(|code: &str| sunzi::fuzzing::try_cell(code));
