//! The integer solutions of `a*x + b*y = c`.

use super::euclid::Bezout;
use super::ring::Euclidean;
use crate::integer::Int;

pub type Pair = [Int; 2];

/// The solutions are `least + k * step`.
pub struct Solutions {
    /// The Bézout coefficients times `c / d`.
    pub scaled: Pair,
    /// Its first nonzero entry is positive.
    pub step: Pair,
    /// The number of steps from `scaled` to `least`.
    pub shift: Int,
    /// The solution with the least `x >= 0`; if `x` is fixed, the one with `y = 0`.
    pub least: Pair,
}

/// `a` and `b` are not both zero.
pub fn solve(a: &Int, b: &Int, c: &Int) -> Option<Solutions> {
    let Bezout { s, t, d } = a.bezout(b);
    d.divides(c).then(|| {
        let scaled = [s * (c / &d), t * (c / &d)];
        let step = if b.is_zero() { [Int::ZERO, Int::ONE] } else { [b.abs() / &d, -(a / &d) * b.normalizer()] };
        let shift = if b.is_zero() { -&scaled[1] } else { -(&scaled[0] / &step[0]) };
        let least = [0, 1].map(|i| &scaled[i] + &shift * &step[i]);
        Solutions { scaled, step, shift, least }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_two_first_solutions_agree_with_a_search() {
        for (a, b) in (-9..=9).flat_map(|a| (-9..=9).map(move |b| (a, b))).filter(|(_, b)| *b != 0) {
            for c in -12..=12 {
                let mut found = (0..30).filter(|x| (c - a * x) % b == 0).map(|x| [x, (c - a * x) / b].map(Int::new));
                let solutions = solve(&a.into(), &b.into(), &c.into());
                let next = solutions.as_ref().map(|all| [0, 1].map(|i| &all.least[i] + &all.step[i]));
                assert_eq!((solutions.map(|all| all.least), next), (found.next(), found.next()), "{a} {b} {c}");
            }
        }
    }
}
