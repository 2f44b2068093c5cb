//! Hints. Each goes one step further than the one before, and the last leaves the final step to the student.

use super::statement::linear_formula;
use super::{GREATEST_PLAIN_EXPONENT, Problem};
use crate::document::{Document, Formula, Relation, ToFormula, name};
use crate::explain::bezout::combination;
use crate::explain::euclid::division_equation;
use crate::explain::integers::phi_of;
use crate::explain::integers::power::state_period;
use crate::explain::{Board, CrtMethod, Style, crt::congruence, listed};
use crate::integer::Int;
use crate::math::crt::{Congruence, Linear, find_pair, lagrange_terms};
use crate::math::euclid::{backward_rows, divisions};
use crate::math::factor::factor;
use crate::math::poly::interpolation::Points;
use crate::math::power::Period;
use crate::math::ring::Euclidean;

struct Hints {
    style: Style,
    boards: Vec<Board>,
}

impl Problem {
    /// Writes the hint that follows the `given` ones.
    pub(super) fn hint(&self, board: &mut Board, given: usize) {
        let mut hints = self.hints(board.style);
        let (count, position) = (hints.len(), given.min(hints.len() - 1));
        board.heading("Hint {0} of {1}", "Hinweis {0} von {1}", &[&(position + 1), &count]);
        hints.swap_remove(position).blocks.into_iter().for_each(|block| board.push(block));
        if given >= count {
            board.new_paragraph();
            board.say(
                "That was the last hint; `solution` shows the whole way.",
                "Das war der letzte Hinweis; `solution` zeigt den ganzen Lösungsweg.",
                &[],
            );
        }
    }

    /// At least two.
    fn hints(&self, style: Style) -> Vec<Document> {
        let mut hints = Hints { style, boards: Vec::new() };
        match self {
            Problem::Division { a, m } => hints.division(a, m),
            Problem::Gcd { a, b } => hints.gcd(a, b),
            Problem::Bezout { a, b } => hints.bezout(a, b),
            Problem::Inverse { a, m } => hints.inverse(a, m),
            Problem::Power { base, exponent, m } => hints.power(base, exponent, m),
            Problem::Congruence(linear) => hints.congruence(linear),
            Problem::Crt(system) => hints.remainders(system),
            Problem::Phi(n) => hints.phi(n),
            Problem::Interpolation(points) => hints.interpolation(points),
        }
        hints.boards.into_iter().map(Board::finish).collect()
    }
}

impl Hints {
    /// Opens a hint with a sentence.
    fn add(&mut self, english: &'static str, german: &'static str, fillers: &[&dyn ToFormula]) -> &mut Board {
        let board = self.add_blank();
        board.say(english, german, fillers);
        board
    }

    fn add_blank(&mut self) -> &mut Board {
        let position = self.boards.len();
        self.boards.push(Board::new(self.style));
        &mut self.boards[position]
    }

    fn division(&mut self, a: &Int, m: &Int) {
        self.add(
            "A remainder is never negative. So look for the greatest multiple of {0} that is at most {1}.",
            "Ein Rest ist nie negativ. Suchen Sie also das größte Vielfache von {0}, das höchstens {1} ist.",
            &[m, a],
        );
        let below = a - a % m;
        let bounds = below.formula().link(Relation::Less, a).link(Relation::Less, &below + m.abs());
        self.add(
            "These are the neighbouring multiples of {0}: {1}. The remainder is the distance from the lower one.",
            "Dies sind die benachbarten Vielfachen von {0}: {1}. Der Rest ist der Abstand zum kleineren.",
            &[m, &bounds],
        );
    }

    fn gcd(&mut self, a: &Int, b: &Int) {
        let style = self.style;
        let first = self.add_blank();
        if a.is_negative() || b.is_negative() {
            first.say(
                "Drop the sign: it changes no divisor.",
                "Lassen Sie das Vorzeichen weg: Es ändert nichts an den Teilern.",
                &[],
            );
        }
        first.say(
            "Divide the larger number by the smaller, then the divisor by the remainder, and so on. The gcd is the \
             last \
             remainder other than zero.",
            "Dividieren Sie die größere Zahl durch die kleinere, dann den Divisor durch den Rest, und so weiter. Der \
             ggT ist \
             der letzte von null verschiedene Rest.",
            &[],
        );
        let chain: Vec<_> = divisions(a, b).collect();
        for done in 1..chain.len() - 1 {
            let rest = style.gcd([a, b]).equals(style.gcd([&chain[done].dividend, &chain[done].divisor]));
            let board = self.add("The chain begins like this:", "Die Kette beginnt so:", &[]);
            board.equations(chain[..done].iter().map(division_equation));
            board.say("So {0}.", "Also ist {0}.", &[&rest]);
        }
    }

    fn bezout(&mut self, a: &Int, b: &Int) {
        let first = self.add(
            "Run Euclid's algorithm and keep every division. Then work upwards, replacing one remainder at a time.",
            "Führen Sie den euklidischen Algorithmus aus und notieren Sie jede Division. Ersetzen Sie dann von unten \
             nach \
             oben einen Rest nach dem anderen.",
            &[],
        );
        if b.is_negative() {
            first.say(
                "Work with {0}, and change the sign of {1} at the end.",
                "Rechnen Sie mit {0} und ändern Sie am Ende das Vorzeichen von {1}.",
                &[&b.abs(), &name("t")],
            );
        }
        self.chain_of_divisions(a, b);
        self.back_substitution(a, b);
    }

    fn chain_of_divisions(&mut self, a: &Int, b: &Int) -> &mut Board {
        let board = self.add("These are the divisions:", "Dies sind die Divisionen:", &[]);
        board.equations(divisions(a, b).map(|division| division_equation(&division)));
        board
    }

    /// One hint for each substitution but the last.
    fn back_substitution(&mut self, a: &Int, b: &Int) {
        let rows: Vec<_> = backward_rows(a, b).collect();
        for (position, pair) in rows.windows(2).enumerate().skip(1) {
            let (row, above) = (&pair[0], &pair[1].division);
            let so_far =
                a.gcd(b).formula().equals(combination(&row.t, &row.division.dividend, &row.s, &row.division.divisor));
            let replacement =
                above.remainder.formula().equals(above.dividend.formula() - above.quotient.formula() * &above.divisor);
            let board = match position {
                1 => {
                    self.add("The last division but one gives {0}.", "Die vorletzte Division liefert {0}.", &[&so_far])
                }
                _ => self.add("That gives {0}.", "Das ergibt {0}.", &[&so_far]),
            };
            board.say(
                "Now put in {0} and collect the terms, without multiplying them out.",
                "Setzen Sie nun {0} ein und fassen Sie zusammen, ohne die Produkte auszurechnen.",
                &[&replacement],
            );
        }
    }

    fn inverse(&mut self, a: &Int, m: &Int) {
        self.add(
            "If {0}, then {1} is an inverse. Look for such numbers with the extended Euclidean algorithm.",
            "Gilt {0}, so ist {1} ein Inverses. Suchen Sie solche Zahlen mit dem erweiterten euklidischen Algorithmus.",
            &[&combination(name("s"), a, name("t"), m).equals(1), &name("s")],
        );
        self.chain_of_divisions(a, m).say(
            "What does the gcd say about an inverse?",
            "Was sagt der ggT über ein Inverses?",
            &[],
        );
        if a.gcd(m).is_one() {
            self.back_substitution(a, m);
        }
    }

    fn power(&mut self, base: &Int, exponent: &Int, m: &Int) {
        let mut reduced = exponent.clone();
        if *exponent > GREATEST_PLAIN_EXPONENT {
            self.add(
                "The powers of {0} repeat modulo {1}. Find a period, and use it to make the exponent small.",
                "Die Potenzen von {0} wiederholen sich modulo {1}. Finden Sie eine Periode und verkleinern Sie damit \
                 den Exponenten.",
                &[base, m],
            );
            let period = Period::new(base, m);
            state_period(self.add_blank(), base, m, &period);
            reduced = period.reduce(exponent);
            self.add(
                "Since {0}, we have {1}.",
                "Wegen {0} ist {1}.",
                &[
                    &exponent.formula().congruent(&reduced).modulo(&period.length),
                    &base.formula().pow(exponent).congruent(base.formula().pow(&reduced)).modulo(m),
                ],
            );
        }
        self.add(
            "Squaring doubles the exponent, and a factor {0} adds one to it. Go through the exponents {1}, and reduce \
             modulo \
             {2} at every step.",
            "Quadrieren verdoppelt den Exponenten, ein Faktor {0} erhöht ihn um eins. Durchlaufen Sie die Exponenten \
             {1} und \
             reduzieren Sie nach jedem Schritt modulo {2}.",
            &[base, &listed((0..reduced.bits()).rev().map(|shift| &reduced >> shift)), m],
        );
        let half = &reduced >> 1;
        if half > 1 {
            let halfway = base.formula().pow(&half).congruent(base.pow_mod(&half, m)).modulo(m);
            self.add(
                "One step before the end you should have {0}.",
                "Im vorletzten Schritt sollten Sie {0} erhalten.",
                &[&halfway],
            );
        }
    }

    fn congruence(&mut self, linear: &Linear<Int>) {
        let Linear { factor, target, modulus } = linear;
        let (gcd, d) = (self.style.gcd([factor, modulus]), factor.gcd(modulus));
        self.add(
            "Begin with {0}. There are solutions exactly if it divides the right side.",
            "Beginnen Sie mit {0}. Es gibt genau dann Lösungen, wenn er die rechte Seite teilt.",
            &[&gcd],
        );
        let gcd = gcd.equals(&d);
        if !d.is_one() {
            self.add(
                "Here {0}. If this divides {1}, divide both sides and the modulus by it.",
                "Hier ist {0}. Falls {1} durch den ggT teilbar ist, teilen Sie beide Seiten und den Modul durch ihn.",
                &[&gcd, target],
            );
        }
        if !d.divides(target) {
            return;
        }
        let [factor, target, modulus] = [factor, target, modulus].map(|part| part / &d);
        let cancelled = Linear { factor, target, modulus };
        let Linear { factor, modulus, .. } = &cancelled;
        match d.is_one() {
            true => self.add("Here {0}.", "Hier ist {0}.", &[&gcd]),
            false => self.add("That leaves {0}.", "Es bleibt {0}.", &[&linear_formula("x", &cancelled)]),
        }
        .say(
            "Now find the inverse of {0} modulo {1}.",
            "Bestimmen Sie nun das Inverse von {0} modulo {1}.",
            &[factor, modulus],
        );
        let inverse = factor.inverse_mod(modulus).unwrap_or_default().symmetric_rem(modulus);
        self.add(
            "Since {0}, multiply both sides by {1}.",
            "Multiplizieren Sie wegen {0} beide Seiten mit {1}.",
            &[&(inverse.formula() * factor).congruent(1).modulo(modulus), &inverse],
        );
    }

    fn remainders(&mut self, system: &[Congruence<Int>]) {
        if find_pair(system, |a, b| !a.modulus.gcd(&b.modulus).is_one()).is_none() {
            return if self.style.crt == CrtMethod::Newton { self.substitution(system) } else { self.lagrange(system) };
        }
        self.add(
            "The moduli are not pairwise coprime. There are solutions exactly if any two remainders agree modulo the \
             gcd of \
             their moduli.",
            "Die Moduln sind nicht paarweise teilerfremd. Es gibt genau dann Lösungen, wenn je zwei Reste modulo dem \
             ggT ihrer \
             Moduln übereinstimmen.",
            &[],
        );
        let Some((i, j)) = find_pair(system, |a, b| !a.agrees_with(b)) else { return self.substitution(system) };
        let (a, b, x) = (&system[i], &system[j], name("x"));
        self.add(
            "What do {0} and {1} each say about {2}?",
            "Was sagen {0} und {1} jeweils über {2}?",
            &[&congruence(&x, a), &congruence(&x, b), &x.clone().remainder(a.modulus.gcd(&b.modulus))],
        );
    }

    fn lagrange(&mut self, system: &[Congruence<Int>]) {
        let product = system.iter().fold(Int::ONE, |product, one| product * &one.modulus);
        let terms: Vec<_> = lagrange_terms(system, &product).collect();
        self.add(
            "The moduli are pairwise coprime, so the solutions form one class modulo their product {0}. For each \
             modulus, \
             look for a number that is {1} modulo it and {2} modulo every other.",
            "Die Moduln sind paarweise teilerfremd, die Lösungen bilden also eine Restklasse modulo ihrem Produkt \
             {0}. Suchen \
             Sie zu jedem Modul eine Zahl, die modulo diesem den Rest {1} und modulo jedem anderen den Rest {2} lässt.",
            &[&product, &1, &0],
        );
        let indexed = |letter: &str, position: usize| name(letter).index(position + 1);
        self.add(
            "Each such number is a multiple of the other moduli. So solve these:",
            "Jede solche Zahl ist ein Vielfaches der anderen Moduln. Lösen Sie also:",
            &[],
        )
        .equations(terms.iter().enumerate().map(|(i, term)| {
            indexed("s", i).with_coefficient(&term.cofactor).congruent(1).modulo(&term.congruence.modulus)
        }));
        let sum = Formula::sum(system.iter().enumerate().map(|(i, one)| one.residue.formula() * indexed("e", i)));
        self.add(
            "With the following numbers, {0} is a solution.",
            "Mit den folgenden Zahlen ist {0} eine Lösung.",
            &[&sum],
        )
        .equations(terms.iter().enumerate().map(|(i, term)| {
            indexed("e", i).equals(term.inverse.formula() * &term.cofactor).link_if_new(Relation::Equal, &term.basis)
        }));
    }

    /// For a system that has a solution.
    fn substitution(&mut self, system: &[Congruence<Int>]) {
        let (x, mut solved) = (name("x"), system[0].clone());
        for (position, next) in system.iter().enumerate().skip(1) {
            let general = x.clone().equals(solved.residue.formula() + name("t").with_coefficient(&solved.modulus));
            match position {
                1 => self.add("The first congruence says {0}.", "Die erste Kongruenz besagt {0}.", &[&general]),
                _ => self.add(
                    "The first two congruences say {0}.",
                    "Die ersten beiden Kongruenzen besagen {0}.",
                    &[&general],
                ),
            }
            .say("Put that into {0}.", "Setzen Sie das in {0} ein.", &[&congruence(&x, next)]);
            let (factor, modulus) = (&solved.modulus % &next.modulus, next.modulus.clone());
            let linear = Linear { factor, target: (&next.residue - &solved.residue) % &modulus, modulus };
            self.add(
                "Solve {0}, and put the result into {1}.",
                "Lösen Sie {0} und setzen Sie das Ergebnis in {1} ein.",
                &[&linear_formula("t", &linear), &general],
            );
            solved = solved.merged(next).unwrap_or(solved);
        }
    }

    fn phi(&mut self, n: &Int) {
        self.add("Begin with the prime factors of {0}.", "Zerlegen Sie zuerst {0} in Primfaktoren.", &[n]);
        let powers: Vec<Formula> =
            factor(n).powers().iter().map(|(p, exponent)| p.formula().tidy_pow(exponent)).collect();
        self.add(
            "We have {0}. Over coprime factors, {1} is multiplicative.",
            "Es ist {0}. Für teilerfremde Faktoren ist {1} multiplikativ.",
            &[&n.formula().equals(Formula::product(&powers)), &name("φ")],
        );
        let (p, k) = (name("p"), name("k"));
        self.add(
            "So {0}, and for a prime {1} we have {2}.",
            "Also ist {0}, und für eine Primzahl {1} gilt {2}.",
            &[
                &phi_of(n).equals(Formula::product(powers.iter().map(phi_of))),
                &p,
                &phi_of(p.clone().pow(&k)).equals(p.clone().pow(&k) - p.clone().pow(k - 1)),
            ],
        );
    }

    fn interpolation(&mut self, points: &Points) {
        let c = |order: usize| name("c").index(order);
        let term = |order: usize| {
            let differences = points.xs[..order].iter().map(|node| points.ring.linear(node).formula());
            Formula::product([c(order)].into_iter().chain(differences))
        };
        self.add(
            "Write the polynomial in Newton's form. Its coefficients are divided differences.",
            "Setzen Sie das Polynom in der Newton-Form an. Ihre Koeffizienten sind dividierte Differenzen.",
            &[],
        )
        .equation(name("f").equals(Formula::sum((0..points.xs.len()).map(term))));
        let rows: Vec<_> = points.divided_differences().collect();
        for order in 1..rows.len() - 1 {
            self.add(
                "The divided differences of order {0} are {1}. So far we have {2}.",
                "Die dividierten Differenzen der Ordnung {0} sind {1}. Damit kennen wir {2}.",
                &[
                    &order,
                    &listed(rows[order..].iter().map(|row| &row[order])),
                    &listed((0..=order).map(|i| c(i).equals(&rows[i][i]))),
                ],
            );
        }
    }
}
