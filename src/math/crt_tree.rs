//! Lagrange's formula for many coprime integer moduli, on a tree of their products.

use super::ring::Euclidean;
use crate::integer::Int;

/// The solution and its modulus, or `None` if two of the positive moduli have a common factor.
pub fn solve_coprime(remainders: &[Int], moduli: &[Int]) -> Option<(Int, Int)> {
    let tree = ProductTree::new(moduli);
    // Modulo each modulus, the sum of all cofactors is its own cofactor.
    let cofactors = tree.remainders(tree.combination(vec![Int::ONE; moduli.len()]));
    let weights = (remainders.iter().zip(moduli).zip(cofactors))
        .map(|((remainder, modulus), cofactor)| Some(remainder.mul_mod(&cofactor.inverse_mod(modulus)?, modulus)));
    let solution = tree.combination(weights.collect::<Option<_>>()?);
    Some((solution % &tree.product, tree.product))
}

struct ProductTree {
    /// The moduli, the products of their pairs, and so on, without the root.
    levels: Vec<Vec<Int>>,
    product: Int,
}

impl ProductTree {
    fn new(moduli: &[Int]) -> ProductTree {
        let (mut levels, mut level) = (Vec::new(), moduli.to_vec());
        while level.len() > 1 {
            let above = level.chunks(2).map(|pair| pair.iter().cloned().product()).collect();
            levels.push(std::mem::replace(&mut level, above));
        }
        ProductTree { levels, product: level.pop().unwrap_or(Int::ONE) }
    }

    /// The sum of each weight times the product of the other moduli.
    fn combination(&self, weights: Vec<Int>) -> Int {
        let sums = self.levels.iter().fold(weights, |sums, level| {
            let joined = |pairs: (&[Int], &[Int])| match pairs {
                ([a, b], [m, n]) => a * n + b * m,
                (single, _) => single[0].clone(),
            };
            sums.chunks(2).zip(level.chunks(2)).map(joined).collect()
        });
        sums.into_iter().sum()
    }

    /// A number congruent to `n` for each modulus.
    fn remainders(&self, n: Int) -> Vec<Int> {
        self.levels.iter().rev().fold(vec![n], |above, level| {
            level.iter().enumerate().map(|(index, modulus)| &above[index / 2] % modulus).collect()
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::collection::vec;
    use proptest::prelude::*;

    proptest! {
        #[test]
        fn coprime_moduli_get_their_least_solution_and_others_are_refused(system in vec((any::<i64>(), 1..400i64), 0..7)) {
            let (remainders, moduli): (Vec<Int>, Vec<Int>) = system.iter().map(|&(r, m)| (Int::new(r), Int::new(m))).unzip();
            let product: Int = moduli.iter().cloned().product();
            let are_coprime = moduli.iter().fold(Int::ONE, |multiple, m| multiple.lcm(m)) == product;
            let solved = solve_coprime(&remainders, &moduli);
            prop_assert_eq!(solved.is_some(), are_coprime);
            if let Some((x, modulus)) = solved {
                prop_assert!(modulus == product && x == &x % &product);
                prop_assert!(remainders.iter().zip(&moduli).all(|(r, m)| m.divides(&(&x - r))));
            }
        }
    }
}
