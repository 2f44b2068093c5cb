//! Operators and punctuation, and advice on those of other languages.

use super::Lexer;
use crate::syntax::token::{Bracket, Keyword, TokenKind};
use crate::syntax::{Comparison, Result};

/// Signs that we spell differently, with our spelling. Tried before [`SIGNS`].
const FOREIGN: &[(&[&str], &str)] = &[
    (&["&^"], "write a^e mod m: the large power is never built"),
    (&["//"], "write a div b for the integer quotient; a comment starts with #"),
    (&["/*"], "a comment starts with # and runs to the end of the line"),
    (&["+=", "-=", "*=", "%=", "++"], "write the assignment out, as in k = k + 1"),
    (&["<- "], "write a = b to assign, or a < -b to compare"),
    (&["=>", "⟹", "⇒", "⟺", "⇔"], "write >= to compare and -> for a function; give each equation its own line"),
    (&["=<"], "write <="),
    (&["<>", "/=", "~="], "write != for \"not equal\""),
    (&["!!"], "write (n!)! for the factorial of a factorial"),
    (&["...", "…", "⋯"], "write a range as 1..10, and a long sum as sum([k^2 for k in 1..10])"),
    (&["^^"], "write ^ for a power"),
    (&["<<", ">>"], "write a * 2^k or a div 2^k to shift"),
    (&[".<"], "no ring needs declaring: x is the indeterminate, as in x^2 + 1 over GF(5)"),
    (&["√"], "write isqrt(n) for the integer square root, or sqrtmod(a, m) for roots modulo m"),
    (&["±"], "compute the two cases one after the other"),
    (&["⌊", "⌋"], "write a div b for the quotient rounded down"),
    (&["'", "’", "′"], "write derivative(f) for the derivative; a name cannot hold a prime, so use s1 for s'"),
];

/// A longer sign stands before any shorter one that it begins with.
const SIGNS: &[(&[&str], TokenKind)] = &[
    (&["===", "≡", "≅"], TokenKind::Compare(Comparison::Congruent)),
    (&["≢"], TokenKind::Compare(Comparison::Incongruent)),
    (&["=="], TokenKind::Compare(Comparison::Equal)),
    (&["!=", "≠"], TokenKind::Compare(Comparison::Unequal)),
    (&["<=", "≤", "⩽", "≦"], TokenKind::Compare(Comparison::AtMost)),
    (&[">=", "≥", "⩾", "≧"], TokenKind::Compare(Comparison::AtLeast)),
    (&["&&", "∧"], TokenKind::Keyword(Keyword::And)),
    (&["||", "∨"], TokenKind::Keyword(Keyword::Or)),
    (&["¬"], TokenKind::Keyword(Keyword::Not)),
    (&["∈"], TokenKind::Keyword(Keyword::In)),
    (&["∉"], TokenKind::Compare(Comparison::NotIn)),
    (&["|", "∣"], TokenKind::Compare(Comparison::Divides)),
    (&["∤"], TokenKind::Compare(Comparison::DoesNotDivide)),
    (&["="], TokenKind::Compare(Comparison::Is)),
    (&["<"], TokenKind::Compare(Comparison::Less)),
    (&[">"], TokenKind::Compare(Comparison::Greater)),
    (&[":=", "←", "≔"], TokenKind::Becomes),
    (&["->", "→", "↦"], TokenKind::Arrow),
    (&["**", "^"], TokenKind::Caret),
    (&["+"], TokenKind::Plus),
    (&["-", "−", "–", "‐", "‑", "—"], TokenKind::Minus),
    (&["*", "·", "⋅", "×", "∙", "∗", "•"], TokenKind::Star),
    (&["/", "÷", "∕", "⁄"], TokenKind::Slash),
    (&["%"], TokenKind::Percent),
    (&["!"], TokenKind::Bang),
    (&[".."], TokenKind::Dots),
    (&[","], TokenKind::Comma),
    (&[";"], TokenKind::Semicolon),
    (&["?"], TokenKind::Question),
];

impl Lexer<'_> {
    pub(super) fn sign(&mut self) -> Result<()> {
        if let Some((_, advice)) = FOREIGN.iter().find(|(spellings, _)| spellings.iter().any(|sign| self.eat(sign))) {
            let sign = self.span().text(self.source).trim();
            return Err(self.error(format!("{sign} is not part of the language")).hint(*advice));
        }
        let kind = if self.rest().starts_with("!==") && !self.spaced {
            self.advance();
            Some(TokenKind::Bang)
        } else if self.eat("!==") || self.eat("=\u{338}") {
            Some(TokenKind::Compare(Comparison::Unequal))
        } else if self.eat("≡\u{338}") {
            Some(TokenKind::Compare(Comparison::Incongruent))
        } else {
            SIGNS
                .iter()
                .find(|(spellings, _)| spellings.iter().any(|sign| self.eat(sign)))
                .map(|(_, kind)| kind.clone())
        };
        match kind {
            Some(kind) => self.push(kind),
            None if self.is_followed_by_digit(&["."]) => return Err(self.decimal_point("")),
            None => self.bracket()?,
        }
        Ok(())
    }

    fn bracket(&mut self) -> Result<()> {
        match self.advance().unwrap_or(' ') {
            '(' => self.open_bracket(Bracket::Round),
            '[' => self.open_bracket(Bracket::Square),
            '{' => self.open_bracket(Bracket::Curly),
            ')' => self.close_bracket(Bracket::Round)?,
            ']' => self.close_bracket(Bracket::Square)?,
            '}' => self.close_bracket(Bracket::Curly)?,
            ':' => return Err(self.error("a colon is not part of the language").hint(self.advice_on_colon())),
            '.' => return Err(self.error("a single dot is not part of the language").hint(self.advice_on_dot())),
            '&' => return Err(self.error("& is not part of the language").hint("write and, or leave it out")),
            other => {
                let shown = if other.is_control() { ' ' } else { other };
                let error =
                    self.error(format!("the character {shown} (U+{:04X}) is not part of the language", other as u32));
                return Err(error.hint("text belongs in a Markdown cell, in quotes, or after #"));
            }
        }
        Ok(())
    }

    fn advice_on_colon(&self) -> String {
        let begins_line = |kind: &TokenKind| matches!(kind, TokenKind::LineBreak | TokenKind::Semicolon);
        let line = self.tokens.rsplit(|token| begins_line(&token.kind)).next().unwrap_or_default();
        let value = self.rest().split([';', '$', '\n', '\r']).next().unwrap_or_default().trim();
        let has_word = |word: &str| line.iter().any(|token| token.kind == TokenKind::Word(word.into()));
        match line.iter().map(|token| &token.kind).collect::<Vec<_>>()[..] {
            [.., TokenKind::Word(last)] if &**last == "modulus" => {
                let modulus = if value.parse::<u64>().is_ok() { value } else { "8" };
                format!("there is no global modulus: write 3*6 (mod {modulus}) or [3]_{modulus} * [6]_{modulus}")
            }
            [TokenKind::Word(name)] => format!("write {name} = {value} to assign"),
            _ if has_word("def") => "write f(a, b) = …, or function f(a, b) … end over several lines".into(),
            _ if has_word("lambda") => "write (a, b) -> a + b".into(),
            [TokenKind::Keyword(_), ..] => "write if … then … end, while … do … end or for k in 1..10 do … end".into(),
            _ => "write a / b or a div b to divide, and a..b for a range".into(),
        }
    }

    fn advice_on_dot(&mut self) -> String {
        let function = self.rest().split(|c| !super::is_name_character(c)).next().unwrap_or_default();
        match self.touching() {
            Some(TokenKind::Word(module)) if ["math", "sympy", "np", "gmpy2"].contains(&&**module) => {
                format!("nothing needs importing: write {function}(…)")
            }
            _ if function.len() > 1 => format!("functions stand before their arguments: write {function}(a, …)"),
            _ => "write * to multiply, and leave out a full stop at the end".into(),
        }
    }
}
