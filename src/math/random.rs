//! A small seeded generator (SplitMix64). Exercises are made from its stream, which must therefore never change.

use crate::integer::Int;
use num_bigint::{BigInt, Sign};

#[derive(Debug, Clone)]
pub struct Random {
    state: u64,
}

impl Random {
    pub fn new(seed: u64) -> Random {
        Random { state: seed }
    }

    pub fn next_u64(&mut self) -> u64 {
        self.state = self.state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.state ^ self.state >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }

    /// A uniform number with `0 <= n < bound`, or zero if there is none.
    pub fn below(&mut self, bound: &Int) -> Int {
        if *bound <= 1 {
            return Int::ZERO;
        }
        let bits = (bound - 1).bits();
        loop {
            let candidate = self.bits(bits);
            if candidate < *bound {
                return candidate;
            }
        }
    }

    /// A uniform number with `0 <= n < 2^count`.
    pub fn bits(&mut self, count: u64) -> Int {
        let words = count.div_ceil(64);
        let bytes: Vec<u8> = (0..words).flat_map(|_| self.next_u64().to_le_bytes()).collect();
        (BigInt::from_bytes_le(Sign::Plus, &bytes) >> (words * 64 - count)).into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_stream_never_changes() {
        let mut random = Random::new(0);
        assert_eq!([random.next_u64(), random.next_u64()], [0xe220_a839_7b1d_cdaf, 0x6e78_9e6a_a1b9_65f4]);
        let mut random = Random::new(7);
        let drawn = [Int::new(6), Int::new(1000), Int::new(10).pow(30)].map(|bound| random.below(&bound).to_string());
        assert_eq!(drawn, ["3", "17", "738951935848260863110508972043"]);
    }

    #[test]
    fn every_number_below_the_bound_comes_up_and_no_other() {
        let mut random = Random::new(1);
        for bound in 1..=17 {
            let drawn: std::collections::BTreeSet<Int> = (0..300).map(|_| random.below(&Int::new(bound))).collect();
            assert!(drawn.into_iter().eq((0..bound).map(Int::new)));
        }
    }
}
