//! Lenstra's elliptic curve method, on Montgomery curves with Suyama's parameters.
//!
//! A curve reveals the prime factor p if its number of points modulo p is a product of primes up to a bound (stage
//! one) and at most one larger prime (stage two).

use crate::integer::Int;
use crate::integer::residues::Residues;
use crate::math::primes::primes_between;
use crate::math::ring::Euclidean;
use crate::watch;

/// `(bits of the factor, bound of stage one, curves)`: enough to find such a factor more often than not.
const LEVELS: [(u64, u64, u64); 9] = [
    (24, 60, 3),
    (32, 165, 12),
    (40, 500, 14),
    (50, 2_000, 25),
    (58, 5_000, 50),
    (66, 11_000, 100),
    (83, 50_000, 340),
    (100, 250_000, 850),
    (116, 1_000_000, 2_000),
];
/// Stage two goes this many times as far as stage one.
const REACH: u64 = 40;

/// Looks for a factor of up to about `most_bits`, or without end.
pub fn find_divisor<R: Residues>(ring: &R, most_bits: Option<u64>) -> Option<Int> {
    let levels = LEVELS.iter().chain(std::iter::repeat(&LEVELS[LEVELS.len() - 1]));
    let mut sigmas = (6..).map(Int::new);
    levels.take_while(|(bits, ..)| most_bits.is_none_or(|most| *bits <= most)).find_map(|&(_, bound, curves)| {
        let plan = Plan::new(bound);
        let mut divisors = sigmas.by_ref().take(curves as usize).map(|sigma| try_curve(ring, &sigma, &plan));
        divisors.find(|divisor| !divisor.is_one() && divisor != ring.modulus())
    })
}

/// What all curves with the same bound have in common.
struct Plan {
    /// The prime powers up to the bound, multiplied together in groups.
    multipliers: Vec<Int>,
    stride: u64,
    /// For each giant step `g` from 1 on, the indices `b / 2` of the odd `b` with a prime `g * stride ± b`.
    babies: Vec<Vec<u16>>,
}

impl Plan {
    fn new(bound: u64) -> Plan {
        let primes = |low: u64, high: u64| primes_between(&low.into(), &high.into()).map(|prime| prime.low_word());
        let powers: Vec<Int> = primes(2, bound).map(|prime| prime.pow(bound.ilog(prime)).into()).collect();
        let multipliers = powers.chunks(64).map(|group| group.iter().cloned().product()).collect();
        let stride = match bound {
            ..150 => 90,
            150..1_000 => 210,
            1_000..10_000 => 630,
            _ => 2310,
        };
        let mut babies = vec![Vec::new(); (bound * REACH / stride + 1) as usize];
        for prime in primes(bound + 1, bound * REACH) {
            let giant = (prime + stride / 2) / stride;
            babies[giant as usize - 1].push((prime.abs_diff(giant * stride) / 2) as u16);
        }
        for indices in &mut babies {
            indices.sort_unstable();
            indices.dedup();
        }
        Plan { multipliers, stride, babies }
    }
}

/// A divisor of the modulus, usually 1.
fn try_curve<R: Residues>(ring: &R, sigma: &Int, plan: &Plan) -> Int {
    let n = ring.modulus();
    let (u, v) = (sigma * sigma - 5, sigma * 4);
    let denominator = u.pow(3) * &v * 16;
    let Some(inverse) = denominator.inverse_mod(n) else { return denominator.gcd(n) };
    let curve = Curve { ring, a24: ring.residue(&((&v - &u).pow(3) * (&u * 3 + &v)).mul_mod(&inverse, n)) };
    let mut point = Point { x: ring.residue(&u.pow(3)), z: ring.residue(&v.pow(3)) };
    for multiplier in &plan.multipliers {
        point = curve.multiple(&point, multiplier);
        let divisor = ring.gcd_with_modulus(&point.z);
        if !divisor.is_one() {
            return divisor;
        }
    }
    ring.gcd_with_modulus(&curve.stage_two(&point, plan))
}

/// A point up to its sign, as `x / z`.
#[derive(Clone)]
struct Point<T> {
    x: T,
    z: T,
}

/// `By² = x³ + Ax² + x`, with `a24 = (A + 2) / 4`.
struct Curve<'a, R: Residues> {
    ring: &'a R,
    a24: R::Residue,
}

impl<R: Residues> Curve<'_, R> {
    #[inline]
    fn double(&self, p: &Point<R::Residue>) -> Point<R::Residue> {
        let ring = self.ring;
        let (plus, minus) = (ring.square(&ring.add(&p.x, &p.z)), ring.square(&ring.sub(&p.x, &p.z)));
        let four_xz = ring.sub(&plus, &minus);
        Point { x: ring.mul(&plus, &minus), z: ring.mul(&four_xz, &ring.add(&minus, &ring.mul(&self.a24, &four_xz))) }
    }

    #[inline]
    fn sum(&self, p: &Point<R::Residue>, q: &Point<R::Residue>, difference: &Point<R::Residue>) -> Point<R::Residue> {
        let ring = self.ring;
        let u = ring.mul(&ring.sub(&p.x, &p.z), &ring.add(&q.x, &q.z));
        let v = ring.mul(&ring.add(&p.x, &p.z), &ring.sub(&q.x, &q.z));
        Point {
            x: ring.mul(&difference.z, &ring.square(&ring.add(&u, &v))),
            z: ring.mul(&difference.x, &ring.square(&ring.sub(&u, &v))),
        }
    }

    /// Montgomery's ladder, for a positive multiplier.
    fn multiple(&self, point: &Point<R::Residue>, multiplier: &Int) -> Point<R::Residue> {
        watch::check();
        let (mut lower, mut upper) = (point.clone(), self.double(point));
        for position in (0..multiplier.bits() - 1).rev() {
            let between = self.sum(&lower, &upper, point);
            (lower, upper) =
                if multiplier.bit(position) { (between, self.double(&upper)) } else { (self.double(&lower), between) };
        }
        lower
    }

    /// A product that vanishes modulo p if the order of `point` there is one of the plan's larger primes.
    fn stage_two(&self, point: &Point<R::Residue>, plan: &Plan) -> R::Residue {
        let ring = self.ring;
        let twice = self.double(point);
        let mut odd_multiples = vec![point.clone(), self.sum(&twice, point, point)];
        for index in 2..=plan.stride as usize / 4 {
            odd_multiples.push(self.sum(&odd_multiples[index - 1], &twice, &odd_multiples[index - 2]));
        }
        let baby_products: Vec<_> = odd_multiples.iter().map(|baby| ring.mul(&baby.x, &baby.z)).collect();
        let stride = self.multiple(point, &plan.stride.into());
        let (mut giant, mut next, mut product) = (stride.clone(), self.double(&stride), ring.one());
        for indices in &plan.babies {
            watch::check();
            let giant_product = ring.mul(&giant.x, &giant.z);
            for index in indices.iter().map(|&index| usize::from(index)) {
                // The cross product of the two points, with one multiplication.
                let baby = &odd_multiples[index];
                let mixed = ring.mul(&ring.sub(&giant.x, &baby.x), &ring.add(&giant.z, &baby.z));
                product = ring.mul(&product, &ring.add(&ring.sub(&mixed, &giant_product), &baby_products[index]));
            }
            (next, giant) = (self.sum(&next, &stride, &giant), next);
        }
        product
    }
}
