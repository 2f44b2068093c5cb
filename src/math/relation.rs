//! Relations on a finite set whose elements are numbered from 0.

use crate::watch;

pub struct Relation {
    /// A bit for each element that the row's element is related to.
    rows: Vec<Vec<u64>>,
}

impl Relation {
    /// Asks once about each ordered pair.
    pub fn tabulate<E>(size: usize, mut holds: impl FnMut(usize, usize) -> Result<bool, E>) -> Result<Relation, E> {
        let mut rows = vec![vec![0; size.div_ceil(64)]; size];
        for (a, row) in rows.iter_mut().enumerate() {
            watch::check();
            for b in 0..size {
                row[b / 64] |= u64::from(holds(a, b)?) << (b % 64);
            }
        }
        Ok(Relation { rows })
    }

    pub fn size(&self) -> usize {
        self.rows.len()
    }

    pub fn holds(&self, a: usize, b: usize) -> bool {
        self.rows[a][b / 64] >> (b % 64) & 1 == 1
    }

    fn partners(&self, a: usize) -> impl Iterator<Item = usize> {
        watch::check();
        (0..self.size()).filter(move |&b| self.holds(a, b))
    }

    fn pairs(&self) -> impl Iterator<Item = (usize, usize)> {
        (0..self.size()).flat_map(|a| self.partners(a).map(move |b| (a, b)))
    }

    /// An element that is not related to itself.
    pub fn against_reflexivity(&self) -> Option<usize> {
        (0..self.size()).find(|&a| !self.holds(a, a))
    }

    /// `a ~ b` without `b ~ a`.
    pub fn against_symmetry(&self) -> Option<(usize, usize)> {
        self.pairs().find(|&(a, b)| !self.holds(b, a))
    }

    /// `a ~ b` and `b ~ c` without `a ~ c`.
    pub fn against_transitivity(&self) -> Option<(usize, usize, usize)> {
        self.pairs().find_map(|(a, b)| {
            let missing = self.rows[b].iter().zip(&self.rows[a]).map(|(of_b, of_a)| of_b & !of_a);
            let (word, bits) = missing.enumerate().find(|(_, bits)| *bits != 0)?;
            Some((a, b, word * 64 + bits.trailing_zeros() as usize))
        })
    }

    /// The classes in order of first appearance, if this is an equivalence relation.
    pub fn classes(&self) -> Option<Vec<Vec<usize>>> {
        let is_equivalence =
            self.against_reflexivity().is_none() && self.pairs().all(|(a, b)| self.rows[a] == self.rows[b]);
        let leaders = (0..self.size()).filter(|&a| self.partners(a).next() == Some(a));
        is_equivalence.then(|| leaders.map(|a| self.partners(a).collect()).collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn relation(size: usize, holds: impl Fn(usize, usize) -> bool) -> Relation {
        Relation::tabulate(size, |a, b| Ok::<_, ()>(holds(a, b))).unwrap()
    }

    #[test]
    fn all_relations_on_four_elements_are_counted_rightly() {
        let mut counts = [0; 4];
        for bits in 0..1 << 16 {
            let r = relation(4, |a, b| bits >> (4 * a + b) & 1 == 1);
            assert!(r.against_symmetry().is_none_or(|(a, b)| r.holds(a, b) && !r.holds(b, a)));
            assert!(r.against_transitivity().is_none_or(|(a, b, c)| r.holds(a, b) && r.holds(b, c) && !r.holds(a, c)));
            counts[0] += u32::from(r.against_reflexivity().is_none());
            counts[1] += u32::from(r.against_symmetry().is_none());
            counts[2] += u32::from(r.against_transitivity().is_none());
            counts[3] += u32::from(r.classes().is_some());
        }
        assert_eq!(counts, [4096, 1024, 3994, 15]);
    }

    #[test]
    fn a_counterexample_is_found_beyond_the_first_word() {
        let r = relation(200, |a, b| a == b || [(3, 70), (70, 150)].contains(&(a, b)));
        assert_eq!(r.against_transitivity(), Some((3, 70, 150)));
    }
}
