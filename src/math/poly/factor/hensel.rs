//! Hensel lifting: from a factorisation modulo p to the one modulo a power of p.

use crate::integer::Int;
use crate::math::poly::Poly;
use crate::math::poly::modular::{ModPoly, Residues, with_residues};
use crate::math::{euclid::Bezout, ring::Euclidean};

/// Monic polynomials whose product is congruent to `f` divided by its leading coefficient.
#[derive(Debug, Clone)]
pub struct Level {
    pub exponent: u64,
    pub modulus: Int,
    /// Their coefficients are symmetric remainders.
    pub factors: Vec<Poly>,
}

/// The factors modulo p, then modulo ever higher powers, each at most the square of the last, up to `p^exponent`.
/// The given factors must be monic and coprime modulo p.
pub fn lift(f: &Poly, factors: &[Poly], p: &Int, exponent: u64) -> Vec<Level> {
    let mut tree = with_residues!(p, |residues| Node::new(&residues, factors));
    let halved = std::iter::successors(Some(exponent), |&k| (k > 1).then(|| k.div_ceil(2)));
    let level = |k: u64| {
        let modulus = p.pow(k);
        if k > 1 {
            with_residues!(&modulus, |residues| tree.lift(&ModPoly::of_poly(&residues, f).normalized(), k < exponent));
        }
        let symmetric = |leaf: &[Int]| f.ring().of_integers(leaf.iter().map(|c| c.symmetric_rem(&modulus)));
        Level { exponent: k, factors: tree.leaves().into_iter().map(symmetric).collect(), modulus }
    };
    halved.collect::<Vec<_>>().into_iter().rev().map(level).collect()
}

/// A product of some of the factors.
struct Node {
    product: Vec<Int>,
    halves: Option<Box<Halves>>,
}

/// `s * left + t * right ≡ 1`
struct Halves {
    left: Node,
    right: Node,
    s: Vec<Int>,
    t: Vec<Int>,
}

impl Node {
    fn new<Z: Residues>(residues: &Z, factors: &[Poly]) -> Node {
        if let [factor] = factors {
            return Node { product: ModPoly::of_poly(residues, factor).integers(), halves: None };
        }
        let (left, right) = factors.split_at(factors.len() / 2);
        let (left, right) = (Node::new(residues, left), Node::new(residues, right));
        let [g, h] = [&left, &right].map(|half| ModPoly::new(residues, &half.product));
        let Bezout { s, t, .. } = g.bezout(&h);
        let halves = Halves { left, right, s: s.integers(), t: t.integers() };
        Node { product: g.times(&h).integers(), halves: Some(Box::new(halves)) }
    }

    /// One step of Newton's iteration. The Bézout identities are lifted too if another step is to follow.
    fn lift<Z: Residues>(&mut self, product: &ModPoly<Z>, goes_on: bool) {
        self.product = product.integers();
        let Some(halves) = &mut self.halves else { return };
        let [h, s, t] = [&halves.right.product, &halves.s, &halves.t].map(|f| ModPoly::new(product.residues(), f));
        let h = h.plus(&product.modulo(&h).times(&s).modulo(&h));
        let g = product.quotient(&h);
        if goes_on {
            let excess = s.times(&g).plus(&t.times(&h)).minus(&g.constant(1));
            halves.s = s.minus(&s.times(&excess.modulo(&h)).modulo(&h)).integers();
            halves.t = t.minus(&t.times(&excess.modulo(&g)).modulo(&g)).integers();
        }
        halves.left.lift(&g, goes_on);
        halves.right.lift(&h, goes_on);
    }

    fn leaves(&self) -> Vec<&[Int]> {
        match &self.halves {
            Some(halves) => [halves.left.leaves(), halves.right.leaves()].concat(),
            None => vec![&self.product],
        }
    }
}
