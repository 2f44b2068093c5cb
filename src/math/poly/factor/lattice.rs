//! The lattice in van Hoeij's method. Each true factor is a vector of zeros and ones that says which lifted factors
//! make it up. The lattice always contains these vectors, and shrinks with every condition until they span it.

use crate::{integer::Int, watch};
use std::collections::BTreeMap;

/// The conditions are congruences modulo 2 to this power.
pub const COLUMN_BITS: u64 = 30;
const COLUMN_MODULUS: i64 = 1 << COLUMN_BITS;

pub struct Knapsack {
    /// The number of lifted factors. The first so many coordinates are scaled by it, to weigh as much as a condition.
    count: usize,
    basis: Vec<Vec<i64>>,
}

impl Knapsack {
    pub fn new(count: usize) -> Knapsack {
        let unit = |i| (0..count).map(|j| if i == j { count as i64 } else { 0 }).collect();
        Knapsack { count, basis: (0..count).map(unit).collect() }
    }

    /// Takes numbers whose sum over each true factor is within `count + 1` of a multiple of the column modulus.
    /// Gives a partition of the lifted factors when one is worth testing; each class lies within one true factor.
    pub fn add_condition(&mut self, column: &[i64]) -> Option<Vec<Vec<usize>>> {
        let entry = |vector: &Vec<i64>| {
            let sum = (dot(vector, column) / self.count as i128) as i64;
            sum.wrapping_add(COLUMN_MODULUS / 2).rem_euclid(COLUMN_MODULUS) - COLUMN_MODULUS / 2
        };
        let entries: Vec<i64> = self.basis.iter().map(entry).collect();
        if entries.iter().all(|entry| entry.abs() < COLUMN_MODULUS >> 8) {
            return None;
        }
        let mut wrap = vec![0; self.basis[0].len()];
        wrap.push(COLUMN_MODULUS);
        self.basis.iter_mut().zip(entries).for_each(|(vector, entry)| vector.push(entry));
        self.basis.insert(0, wrap);
        let lengths = reduce(&mut self.basis);
        self.drop_long_vectors(&lengths);

        let mut classes: BTreeMap<Vec<i64>, Vec<usize>> = BTreeMap::new();
        for position in 0..self.count {
            classes.entry(self.basis.iter().map(|vector| vector[position]).collect()).or_default().push(position);
        }
        (classes.len() <= self.basis.len()).then(|| classes.into_values().collect())
    }

    /// A last vector that stands out further from the others than any true factor is long is needed by none of them.
    /// Irreducibility rests on this, so the estimated lengths only say when the exact test is worth its time.
    fn drop_long_vectors(&mut self, estimates: &[f64]) {
        let longest = self.basis[0].len() * (self.count + 1).pow(2);
        if estimates.last().is_some_and(|&square| square > longest as f64) {
            let volumes = gram_determinants(&self.basis);
            let is_long = |pair: &&[Int]| pair[1] > &pair[0] * longest as i64;
            self.basis.truncate(self.basis.len() - volumes.windows(2).rev().take_while(is_long).count());
        }
    }
}

fn dot(a: &[i64], b: &[i64]) -> i128 {
    a.iter().zip(b).map(|(&a, &b)| i128::from(a) * i128::from(b)).sum()
}

/// The squared volumes spanned by the first vector, the first two, and so on, by Bareiss's elimination.
fn gram_determinants(basis: &[Vec<i64>]) -> Vec<Int> {
    let mut rows: Vec<Vec<Int>> = Vec::new();
    for (i, vector) in basis.iter().enumerate() {
        let mut row: Vec<Int> = Vec::new();
        for (j, earlier) in basis[..=i].iter().enumerate() {
            let other = rows.get(j).unwrap_or(&row);
            let entry = (0..j).fold(Int::from(dot(vector, earlier)), |entry, k| {
                let eliminated = entry * &rows[k][k] - &row[k] * &other[k];
                if k == 0 { eliminated } else { eliminated / &rows[k - 1][k - 1] }
            });
            row.push(entry);
        }
        rows.push(row);
    }
    rows.into_iter().filter_map(|mut row| row.pop()).collect()
}

/// The reduction of Lenstra, Lenstra and Lovász. Floating point only chooses the steps; each is exact and keeps the
/// lattice. Gives the squared lengths of the orthogonalised vectors, or nothing if the precision did not suffice.
fn reduce(basis: &mut [Vec<i64>]) -> Vec<f64> {
    const LARGEST_ENTRY: i64 = 1 << 50;
    let size = basis.len();
    let (mut mu, mut squares) = (vec![vec![0.0; size]; size], vec![0.0; size]);
    let mut k = 0;
    for _ in 0..10_000 * size * size {
        watch::check();
        if k == size {
            return squares;
        }
        let mut projections: Vec<f64> = Vec::with_capacity(k + 1);
        for j in 0..=k {
            let known: f64 = mu[j].iter().zip(&projections).map(|(mu, projection)| mu * projection).sum();
            projections.push(dot(&basis[k], &basis[j]) as f64 - known);
            if j < k {
                mu[k][j] = projections[j] / squares[j];
            }
        }
        squares[k] = projections[k];
        let mut changed = false;
        for j in (0..k).rev() {
            if mu[k][j].abs() > 0.51 {
                let multiple = mu[k][j].round();
                let subtract = |(a, b): (&i64, &i64)| a.checked_sub(b.checked_mul(multiple as i64)?);
                let fits = |entry: &i64| (-LARGEST_ENTRY..LARGEST_ENTRY).contains(entry);
                let shorter = basis[k].iter().zip(&basis[j]).map(|pair| subtract(pair).filter(fits)).collect();
                let Some(shorter) = shorter else { return Vec::new() };
                basis[k] = shorter;
                (0..j).for_each(|i| mu[k][i] -= multiple * mu[j][i]);
                changed = true;
            }
        }
        if changed {
            continue;
        }
        if k > 0 && squares[k] < (0.9 - mu[k][k - 1].powi(2)) * squares[k - 1] {
            basis.swap(k - 1, k);
            k -= 1;
        } else {
            k += 1;
        }
    }
    Vec::new()
}
