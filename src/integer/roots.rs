//! Roots of integers, and how often one number divides another.

use super::Int;

impl Int {
    /// The square root of the absolute value, rounded down.
    pub fn isqrt(&self) -> Int {
        self.to_u128().map_or_else(|| self.root(2), |small| small.isqrt().into())
    }

    /// The root of the absolute value for a positive `degree`, rounded down.
    pub fn root(&self, degree: u64) -> Int {
        let (n, root_bits) = (self.abs(), self.bits().div_ceil(degree));
        if root_bits <= 32 {
            let estimate = Int::from((self.log2() / degree as f64).exp2().round() as u64);
            return if estimate.pow(degree) > n { estimate - 1 } else { estimate };
        }
        // Newton's iteration, falling from a root of the leading half of the digits.
        let dropped = root_bits / 2;
        let mut root = &((&n >> (dropped * degree)).root(degree) + 1) << dropped;
        loop {
            let next = (&root * Int::from(degree - 1) + &n / root.pow(degree - 1)) / Int::from(degree);
            if next >= root {
                return root;
            }
            root = next;
        }
    }

    pub fn exact_sqrt(&self) -> Option<Int> {
        let is_square_mod = |modulus: u64| {
            let residue = self.rem_word(modulus);
            (0..=modulus / 2).any(|x| x * x % modulus == residue)
        };
        [16, 9, 5, 7, 11, 13].into_iter().all(is_square_mod).then(|| self.isqrt()).filter(|root| root * root == *self)
    }

    /// The binary logarithm of the absolute value.
    pub fn log2(&self) -> f64 {
        let dropped = self.bits().saturating_sub(63);
        ((self >> dropped).low_word() as f64).log2() + dropped as f64
    }

    /// `(k, rest)` with `self = divisor^k * rest` and `k` as large as possible; `k` is 0 where there is no largest.
    pub fn remove_factor(&self, divisor: &Int) -> (u64, Int) {
        if self.is_zero() || divisor.bits() <= 1 {
            return (0, self.clone());
        }
        if *divisor == 2 {
            let twos = self.big().trailing_zeros().unwrap_or(0);
            return (twos, self >> twos);
        }
        let (quotient, remainder) = self.div_rem(divisor);
        if !remainder.is_zero() {
            return (0, self.clone());
        }
        let (squares, rest) = quotient.remove_factor(&(divisor * divisor));
        match rest.div_rem(divisor) {
            (quotient, remainder) if remainder.is_zero() => (2 * squares + 2, quotient),
            _ => (2 * squares + 1, rest),
        }
    }
}
