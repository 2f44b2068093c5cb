use super::hensel::{Pace, lifts, value_mod};
use super::*;
use crate::math::primes::next_prime;
use proptest::collection::vec;
use proptest::prelude::*;

fn condition(coefficients: &[i64], modulus: i64) -> Condition {
    let ring = PolyRing { field: Field::Rationals, variable: "x".into() };
    Condition { polynomial: ring.of_integers(coefficients.iter().copied().map(Int::new)), modulus: Int::new(modulus) }
}

fn assert_agrees_with_trying(conditions: &[Condition]) {
    let solutions = Solutions::new(conditions);
    let solves = |x: &Int| conditions.iter().all(|each| value_mod(&each.polynomial, x, &each.modulus).is_zero());
    let tried: Vec<Int> = (0..solutions.modulus.to_i64().unwrap()).map(Int::new).filter(solves).collect();
    assert_eq!((solutions.count(), solutions.residues()), (tried.len().into(), tried), "{conditions:?}");
}

#[test]
fn square_roots_agree_with_brute_force() {
    for (a, m) in (1..=130).flat_map(|m| (0..m).map(move |a| (Int::new(a), Int::new(m)))) {
        let conditions = [Condition::square_root(&a, &m)];
        assert_agrees_with_trying(&conditions);
        assert!(!is_plainly_no_square(&a, &m) || Solutions::new(&conditions).count().is_zero());
    }
}

#[test]
fn every_cubic_modulo_small_numbers_agrees_with_brute_force() {
    for m in 1..=9i64 {
        for digits in 0..m.pow(4) {
            assert_agrees_with_trying(&[condition(&[0, 1, 2, 3].map(|place| digits / m.pow(place) % m), m)]);
        }
    }
}

#[test]
fn singular_roots_modulo_a_large_prime_are_counted_without_trying_them() {
    let p = next_prime(&(&Int::ONE << 100));
    let count = |a: Int| Solutions::new(&[Condition::square_root(&a, &p.pow(4))]).count();
    assert_eq!([count(p.pow(3)), count(p.pow(2) * 9), count(Int::ZERO)], [Int::ZERO, &p * 2, p.pow(2)]);
}

proptest! {
    #[test]
    fn repeated_roots_modulo_prime_powers_agree_with_brute_force(
        roots in vec(-9..9i64, 1..6),
        disturbance in prop::sample::select(vec![0, 4, 16, 27, 81, -125]),
        modulus in prop::sample::select(vec![64, 512, 243, 729, 625, 343, 432, 1000]),
    ) {
        let mut posed = condition(&[1], modulus);
        posed.polynomial = roots.iter().fold(posed.polynomial, |f, root| f.times(&condition(&[-root, 1], 1).polynomial));
        posed.polynomial = posed.polynomial.plus(&posed.polynomial.constant(disturbance));
        assert_agrees_with_trying(&[posed]);
    }

    #[test]
    fn systems_agree_with_brute_force(system in vec((vec(-3..4i64, 0..5), 1..19i64), 1..4)) {
        assert_agrees_with_trying(&system.iter().map(|(f, m)| condition(f, *m)).collect::<Vec<_>>());
    }

    #[test]
    fn doubling_reaches_the_same_root_as_single_steps(multiple in -99..99i64, exponent in 2..40u64) {
        let (f, root, prime) = (condition(&[7 * multiple - 8, 0, 0, 1], 1).polynomial, Int::new(2), Int::new(7));
        let [single, doubling] =
            [Pace::Single, Pace::Doubling].map(|pace| lifts(&f, &root, &prime, exponent, pace).last().unwrap().lifted);
        prop_assert!(value_mod(&f, &single, &prime.pow(exponent)).is_zero());
        prop_assert_eq!(single, doubling);
    }
}
