//! Well-formed cells with awkward values. These reach the built-ins, the derivations and the renderers.
#![no_main]

libfuzzer_sys::fuzz_target!(|choices: &[u8]| sunzi::fuzzing::try_expression(&sunzi::fuzzing::compose(choices)));
