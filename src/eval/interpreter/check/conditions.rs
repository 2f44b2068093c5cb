//! Linear congruences with an unknown. The first states the problem, and each later one must follow from it.

use super::{Claim, Link};
use crate::document::{Formula, name};
use crate::eval::modular::Lazy;
use crate::eval::ring::{common_ring, polynomial_in};
use crate::explain::check::{Caution, Finding, Mark};
use crate::integer::Int;
use crate::math::crt::{Congruence, Linear};
use crate::math::poly::Field;
use crate::math::ring::Euclidean;
use crate::syntax::{Error, Result};
use std::collections::BTreeMap;
use std::rc::Rc;

/// Of a larger system, no single congruence is looked at again.
const MOST_PREMISES: usize = 100;

pub struct Condition {
    unknown: Rc<str>,
    linear: Linear<Int>,
    solutions: Option<Congruence<Int>>,
}

impl Condition {
    /// `None` unless the sides are linear, with an unknown on at least one.
    pub fn new(left: &Lazy, right: &Lazy, modulus: &Int) -> Option<Condition> {
        if !left.has_polynomial() && !right.has_polynomial() {
            return None;
        }
        let sides = [left.with_coefficients_modulo(modulus).ok()?, right.with_coefficients_modulo(modulus).ok()?];
        let ring = common_ring(&sides).ok()?.filter(|ring| ring.field == Field::Rationals)?;
        let (left, right) = (polynomial_in(&ring, &sides[0]).ok()?, polynomial_in(&ring, &sides[1]).ok()?);
        let difference = if left.is_constant() { right.minus(&left) } else { left.minus(&right) };
        let reduced: Vec<Int> = difference.coefficients().iter().map(|c| c.modulo(modulus)).collect::<Option<_>>()?;
        let is_identity = reduced.iter().all(Int::is_zero);
        let coefficient = |power: usize| reduced.get(power).cloned().unwrap_or_default();
        let linear = Linear { factor: coefficient(1), target: -coefficient(0), modulus: modulus.clone() };
        (is_identity || left.degree().max(right.degree()) <= Some(1)).then(|| Condition {
            unknown: ring.variable.clone(),
            solutions: linear.solve(),
            linear,
        })
    }

    pub fn always_holds(&self) -> bool {
        self.linear.factor.is_zero() && self.linear.target.is_zero()
    }

    fn holds_for(&self, x: &Int) -> bool {
        self.solutions.as_ref().is_some_and(|solutions| solutions.holds_for(x))
    }

    /// A member of the class that does not solve this congruence.
    fn missed_in(&self, class: &Congruence<Int>) -> Option<Int> {
        outside(class, |x| self.holds_for(x))
    }

    fn at(&self, x: &Int) -> Formula {
        name(&self.unknown).equals(x)
    }
}

/// If one class is not within another, one of its first two members shows it.
fn outside(class: &Congruence<Int>, is_inside: impl Fn(&Int) -> bool) -> Option<Int> {
    [class.residue.clone(), &class.residue + &class.modulus].into_iter().find(|x| !is_inside(x))
}

/// What the congruences so far say about one unknown.
#[derive(Default)]
struct Thread<'a> {
    premises: Vec<&'a Condition>,
    /// Those of all premises together.
    solutions: Option<Congruence<Int>>,
    last_step: Option<&'a Condition>,
    remaining: usize,
}

pub struct Conditions<'a>(BTreeMap<Rc<str>, Thread<'a>>);

impl<'a> Conditions<'a> {
    pub fn among(links: &'a [Link]) -> Result<Conditions<'a>> {
        let conditions = || {
            links
                .iter()
                .filter_map(|link| if let Claim::Condition(one) = &link.claim { Some((link, one)) } else { None })
        };
        let mut threads: BTreeMap<Rc<str>, Thread> = BTreeMap::new();
        conditions().for_each(|(_, condition)| threads.entry(condition.unknown.clone()).or_default().remaining += 1);
        match conditions().find(|(_, condition)| threads[&condition.unknown].remaining == 1) {
            None => Ok(Conditions(threads)),
            Some((link, Condition { unknown, .. })) => {
                let error =
                    Error::new(format!("this does not hold for every {unknown}, and no other line follows from it"));
                let hint =
                    format!("put the problem and your steps on lines between check and end, or give {unknown} a value");
                Err(error.hint(hint).at(link.left.span.to(link.right.span)))
            }
        }
    }

    /// Takes the conditions in their order.
    pub fn judge(&mut self, condition: &'a Condition) -> (Mark, Option<Finding>) {
        let thread = self.0.entry(condition.unknown.clone()).or_default();
        thread.remaining -= 1;
        if thread.takes_as_premise(condition) {
            thread.solutions = match thread.premises.is_empty() {
                true => condition.solutions.clone(),
                false => thread.solutions.as_ref().zip(condition.solutions.as_ref()).and_then(|(a, b)| a.merged(b)),
            };
            thread.premises.push(condition);
            return (Mark::Given, None);
        }
        let finding = thread.objection(condition);
        thread.last_step = Some(condition);
        (if finding.is_some() { Mark::Wrong } else { Mark::Right }, finding)
    }

    /// Last lines that follow from the problem but let in more than its solutions.
    pub fn weakened(&self) -> impl Iterator<Item = Caution> {
        self.0.values().filter_map(|thread| {
            let (last, solutions) = (thread.last_step?, thread.solutions.as_ref()?);
            let extra = outside(last.solutions.as_ref()?, |x| solutions.holds_for(x))?;
            last.missed_in(solutions).is_none().then(|| Caution::Weakened { extra: last.at(&extra) })
        })
    }
}

impl Thread<'_> {
    /// A system opens with several congruences `x ≡ a`, each with a modulus that brings something new.
    fn takes_as_premise(&self, condition: &Condition) -> bool {
        let Some(first) = self.premises.first() else { return true };
        let is_new = |premise: &&Condition| !condition.linear.modulus.divides(&premise.linear.modulus);
        let is_covered = self.solutions.as_ref().is_some_and(|all| condition.linear.modulus.divides(&all.modulus));
        let is_open = self.last_step.is_none() && self.remaining > 0 && self.premises.len() < MOST_PREMISES;
        let are_solved = first.linear.factor.is_one() && condition.linear.factor.is_one();
        is_open && are_solved && !is_covered && self.premises.iter().all(is_new)
    }

    fn objection(&self, condition: &Condition) -> Option<Finding> {
        // A step that rightly goes on from a wrong one is not wrong again.
        let follows_from = |earlier: &Condition| match (&earlier.solutions, &condition.solutions) {
            (Some(solutions), _) => condition.missed_in(solutions).is_none(),
            (None, own) => own.is_none(),
        };
        if self.premises.iter().copied().chain(self.last_step).any(follows_from) {
            return None;
        }
        match &self.solutions {
            Some(solutions) => condition.missed_in(solutions).map(|x| Finding::Lost { solution: condition.at(&x) }),
            None if self.follows_from_first_premises(condition) => None,
            None => condition.solutions.as_ref().map(|own| Finding::Invented { solution: condition.at(&own.residue) }),
        }
    }

    /// On the way to a contradiction, a student merges the congruences that do agree.
    fn follows_from_first_premises(&self, condition: &Condition) -> bool {
        let everything = Congruence { residue: Int::ZERO, modulus: Int::ONE };
        let mut merged = self.premises.iter().scan(everything, |so_far, premise| {
            *so_far = so_far.merged(premise.solutions.as_ref()?)?;
            Some(so_far.clone())
        });
        merged.any(|solutions| condition.missed_in(&solutions).is_none())
    }
}
