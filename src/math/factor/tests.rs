use super::*;
use crate::integer::tests::int;
use crate::math::primes::next_prime;
use crate::math::random::Random;
use crate::watch::{Halt, Watch};

fn prime_of(bits: u64, random: &mut Random) -> Int {
    next_prime(&(random.bits(bits - 1) + (&Int::ONE << (bits - 1))))
}

#[test]
fn small_numbers_agree_with_counting() {
    for n in 1..400 {
        let (number, factors) = (Int::new(n), factor(&Int::new(-n)));
        assert!(factors.product() == n && factors.primes().all(is_prime));
        let divisors: Vec<Int> = (1..=n).filter(|d| n % d == 0).map(Int::new).collect();
        assert_eq!((factors.divisor_count(), factors.divisors()), (divisors.len().into(), divisors));
        let units: Vec<Int> = (1..=n).map(Int::new).filter(|a| a.gcd(&number).is_one()).collect();
        assert_eq!(factors.phi(), Int::from(units.len()));
        let kills_all = |k: &Int| units.iter().all(|a| number.divides(&(a.pow_mod(k, &number) - 1)));
        assert_eq!(Some(factors.carmichael_lambda()), (1..).map(Int::new).find(kills_all));
    }
}

#[test]
fn products_of_chosen_primes_are_taken_apart() {
    let mut random = Random::new(3);
    for round in 0..200 {
        let most_bits = [6, 12, 18, 30][round % 4];
        let chosen: Factorization = (0..=random.next_u64() % 4)
            .map(|_| (prime_of(random.next_u64() % most_bits + 2, &mut random), random.next_u64() % 5 / 2 + 1))
            .collect();
        assert_eq!(factor(&chosen.product()), chosen);
    }
}

#[test]
fn the_sieve_splits_numbers_of_every_size() {
    let mut random = Random::new(4);
    for bits in (66..84).chain([90, 100, 112]) {
        let (p, q) = (prime_of(bits / 2, &mut random), prime_of(bits - bits / 2, &mut random));
        assert!([&p, &q].contains(&&quadratic_sieve::find_divisor(&(&p * &q))), "{p} * {q}");
    }
}

#[test]
fn curves_find_a_small_factor_of_a_large_number() {
    let (small, large) = (int("1000000007"), (&Int::ONE << 521) - 1);
    assert_eq!(with_residues!(&(&small * large), |ring| elliptic::find_divisor(ring, Some(40))), Some(small));
}

#[test]
fn large_numbers_of_special_form_are_easy() {
    let p = next_prime(&Int::new(10).pow(60));
    let q = next_prime(&p);
    assert_eq!(factor(&(&p * &q).pow(6)).powers(), [(p, 6), (q, 6)]);
    let factorial = factor(&(1..=2000).map(Int::new).product());
    assert_eq!((&factorial.powers()[2], factorial.powers().len()), (&(Int::new(5), 499), 303));
}

#[test]
fn a_hopeless_number_obeys_stop() {
    let watch = Watch::default();
    let stopper = watch.clone();
    std::thread::spawn(move || {
        std::thread::sleep(std::time::Duration::from_millis(100));
        stopper.interrupt();
    });
    let n = ((&Int::ONE << 521) - 1) * ((&Int::ONE << 607) - 1);
    assert_eq!(watch.guard(|| factor(&n)), Err(Halt::Interrupted));
}
