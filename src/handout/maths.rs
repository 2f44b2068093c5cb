//! The maths in a Markdown cell: finding it, and checking it by turning it into MathML.
//!
//! Only what passes that check reaches LaTeX, so a notebook cannot make TeX read a file.

use crate::render::escape;
use math_core::{LatexToMathML, MathCoreConfig, MathDisplay};
use std::ops::Range;

/// Environments that make a display by themselves.
const DISPLAYS: [&str; 5] = ["align", "equation", "gather", "multline", "eqnarray"];

/// What MathJax knows, and the nearest that both the converter and LaTeX know.
const RESPELLINGS: [(&str, &str); 8] = [
    ("{split}", "{aligned}"),
    ("{eqnarray}", "{align*}"),
    ("{eqnarray*}", "{align*}"),
    ("{align}", "{align*}"),
    ("{equation}", "{equation*}"),
    ("{gather}", "{gather*}"),
    ("\\mbox{", "\\text{"),
    ("\\hbox{", "\\text{"),
];

/// The converter lacks `\boxed`, but marks what is crossed out, and that mark is then turned into a frame.
const BUILT_IN: [(&str, &str); 1] = [("boxed", "\\xcancel{#1}")];

/// A formula as it stands in a cell.
pub struct Found<'a> {
    /// With its delimiters.
    pub place: Range<usize>,
    pub source: &'a str,
    pub displayed: bool,
}

#[derive(Clone)]
pub struct Math {
    pub latex: String,
    pub mathml: String,
    pub displayed: bool,
}

#[derive(Clone)]
struct Definition {
    name: String,
    body: String,
}

/// Remembers the commands that earlier formulas defined, as MathJax does.
#[derive(Default)]
pub struct Typesetter {
    definitions: Vec<Definition>,
}

/// The formulas outside the given stretches of code.
pub fn find<'a>(text: &'a str, code: &[Range<usize>]) -> Vec<Found<'a>> {
    let mut found = Vec::new();
    let mut position = 0;
    while let Some(start) = text[position..].find(['$', '\\']).map(|offset| position + offset) {
        position = if let Some(code) = code.iter().find(|code| code.contains(&start)) {
            code.end
        } else if let Some((length, source, displayed)) = formula_at(&text[start..]) {
            found.push(Found { place: start..start + length, source, displayed });
            start + length
        } else {
            start + if ["\\$", "\\\\"].iter().any(|escaped| text[start..].starts_with(escaped)) { 2 } else { 1 }
        };
    }
    found
}

/// The length and content of the formula with which the text begins, and whether it is displayed.
fn formula_at(text: &str) -> Option<(usize, &str, bool)> {
    let text = text.split_once("\n\n").map_or(text, |(paragraph, _)| paragraph);
    if let Some(rest) = text.strip_prefix("\\begin{") {
        let end = format!("\\end{{{}}}", rest.split_once('}')?.0);
        let length = text.find(&end)? + end.len();
        return Some((length, &text[..length], true));
    }
    let pairs = [("$$", "$$", true), ("$", "$", false), ("\\\\[", "\\\\]", true), ("\\\\(", "\\\\)", false)];
    let (open, close, displayed) = pairs.into_iter().find(|(open, ..)| text.starts_with(open))?;
    let rest = &text[open.len()..];
    let end = outside_braces(rest).find(|&position| rest[position..].starts_with(close))?;
    let (source, after) = (&rest[..end], &rest[end + close.len()..]);
    let digit = |letter: char| letter.is_ascii_digit();
    let prices = open == "$" && source.starts_with(digit) && (source.ends_with(' ') || after.starts_with(digit));
    (!prices && !source.is_empty()).then_some((open.len() + end + close.len(), source, displayed))
}

/// The positions that are neither escaped nor inside a group. A closing brace too many counts as one.
fn outside_braces(text: &str) -> impl Iterator<Item = usize> {
    let (mut depth, mut escaped) = (0usize, false);
    text.char_indices().filter_map(move |(position, letter)| {
        let outside = depth == 0 && !escaped;
        match letter {
            '{' if !escaped => depth += 1,
            '}' if !escaped => depth = depth.saturating_sub(1),
            _ => {}
        }
        escaped = letter == '\\' && !escaped;
        outside.then_some(position)
    })
}

/// The content of the group with which the text begins, and the text after it.
fn group(text: &str) -> Option<(&str, &str)> {
    let inside = text.trim_start().strip_prefix('{')?;
    let end = outside_braces(inside).find(|&position| inside[position..].starts_with('}'))?;
    Some((&inside[..end], &inside[end + 1..]))
}

/// The definition with which the text begins, and the text after it.
fn definition(text: &str) -> Option<(Definition, &str)> {
    let commands = ["\\newcommand", "\\renewcommand", "\\providecommand", "\\DeclareMathOperator", "\\def"];
    let command = commands.into_iter().find(|command| text.starts_with(command))?;
    let rest = text[command.len()..].trim_start_matches(['*', '{', ' ']).strip_prefix('\\')?;
    let (name, rest) = rest.split_at(rest.find(|letter: char| !letter.is_ascii_alphabetic())?);
    let (body, rest) =
        group(rest.trim_start_matches(|letter: char| "}[]# ".contains(letter) || letter.is_ascii_digit()))?;
    let body = if command == "\\DeclareMathOperator" { format!("\\operatorname{{{body}}}") } else { body.to_owned() };
    (!name.is_empty()).then(|| (Definition { name: name.to_owned(), body }, rest))
}

/// Spells a formula so that the converter and pdflatex read it as MathJax does.
fn portable(source: &str) -> String {
    let mut source = RESPELLINGS.iter().fold(source.to_owned(), |source, (from, to)| source.replace(from, to));
    if source.contains("{align*}") {
        source = source.replace("&=&", "&=").replace("& = &", "&=");
    }
    let mut result = String::new();
    let mut rest = source.as_str();
    while let Some(letter) = rest.chars().next() {
        let fonts = ["text", "textrm", "textbf", "textit", "texttt"];
        let words = |font| Some((font, group(rest.strip_prefix('\\')?.strip_prefix(font)?)?));
        if let Some((font, (content, after))) =
            fonts.into_iter().find_map(words).filter(|(_, (content, _))| !content.contains("\\$"))
        {
            for (index, part) in content.split('$').enumerate() {
                result += &match index % 2 {
                    0 if part.contains(['\\', '{']) => format!("\\{font}{{{part}}}"),
                    0 => escape::math(part, font, true),
                    _ => format!("{{{}}}", portable(part)),
                };
            }
            rest = after;
            continue;
        }
        let escaped = if letter == '\\' { rest[1..].chars().next().map_or(0, char::len_utf8) } else { 0 };
        let mut length = letter.len_utf8() + escaped;
        match (letter, rest.find('\n')) {
            ('%', Some(line_end)) => length = line_end,
            ('%', None) => result += "\\%",
            _ if letter.is_ascii() => result += &rest[..length],
            _ => {
                result += &escape::symbol(letter)
                    .map_or_else(|| escape::math(&rest[..length], "text", true), |math| format!("{math} "))
            }
        }
        rest = &rest[length..];
    }
    // An empty line would end TeX's paragraph.
    result.lines().filter(|line| !line.trim().is_empty()).collect::<Vec<_>>().join("\n").trim_start().to_owned()
}

fn converter(definitions: &[Definition]) -> Result<LatexToMathML, String> {
    let own = definitions.iter().map(|definition| (&*definition.name, &*definition.body));
    let macros = BUILT_IN.into_iter().chain(own).map(|(name, body)| (name.to_owned(), body.to_owned())).collect();
    LatexToMathML::new(MathCoreConfig { macros, ..MathCoreConfig::default() }).map_err(|(error, ..)| error.to_string())
}

impl Math {
    /// Whether the formula is an environment that must not stand between `\[` and `\]`.
    pub fn is_own_display(&self) -> bool {
        let name = self.latex.strip_prefix("\\begin{").and_then(|rest| rest.split_once('}')).map(|(name, _)| name);
        name.is_some_and(|name| DISPLAYS.contains(&name.trim_end_matches('*')))
    }
}

impl Typesetter {
    /// The formula in both forms, `None` if it only defines commands, or what is wrong with it.
    pub fn typeset(&mut self, source: &str, displayed: bool) -> Result<Option<Math>, String> {
        if source.contains("^^") {
            return Err("it has a double superscript".into());
        }
        let mut rest = source.trim_start();
        while let Some((Definition { name, body }, after)) = definition(rest) {
            let mut definitions = self.definitions.clone();
            definitions.retain(|earlier| earlier.name != name);
            definitions.push(Definition { name, body: portable(&body) });
            converter(&definitions)?;
            self.definitions = definitions;
            rest = after.trim_start();
        }
        let latex = portable(rest);
        if latex.trim().is_empty() {
            return Ok(None);
        }
        let mut math = Math { latex, mathml: String::new(), displayed };
        math.displayed |= math.is_own_display();
        let display = if math.displayed { MathDisplay::Block } else { MathDisplay::Inline };
        let converted = converter(&self.definitions)?
            .convert_with_local_state(&math.latex, display)
            .map_err(|error| error.to_string())?;
        math.mathml = converted.mathml;
        if !math.latex.contains("\\xcancel") {
            math.mathml = math.mathml.replace("notation=\"updiagonalstrike downdiagonalstrike\"", "notation=\"box\"");
        }
        Ok(Some(math))
    }

    /// The commands defined so far, as lines of a preamble.
    pub fn definitions(&self) -> Vec<String> {
        let line = |Definition { name, body }: &Definition| {
            let count =
                (1..=9).rev().find(|k| body.contains(&format!("#{k}"))).map(|k| format!("[{k}]")).unwrap_or_default();
            format!("\\providecommand{{\\{name}}}{{}}\\renewcommand{{\\{name}}}{count}{{{body}}}")
        };
        self.definitions.iter().map(line).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sources(text: &str) -> Vec<&str> {
        find(text, &[]).iter().map(|found| found.source).collect()
    }

    #[test]
    fn formulas_are_found_as_jupyter_finds_them() {
        assert_eq!(sources("a $x$, $ y $ and $$\n1\n+ 2\n$$"), ["x", " y ", "\n1\n+ 2\n"]);
        assert_eq!(
            sources(r"$\text{if $x$}$ \\(y\\) \begin{align}z\end{align}"),
            [r"\text{if $x$}", "y", r"\begin{align}z\end{align}"]
        );
        assert_eq!(sources("costs $5 or $6, \\$7 or \\$8\n\n$ alone\n\n$"), [""; 0]);
    }

    #[test]
    fn only_maths_gets_through() {
        for source in
            [r"\input{a}", r"\text{\input{a}}", r"\text{^^5cinput a}", r"\newcommand{\a}{\input{a}}", r"x$\input{a}$"]
        {
            assert!(Typesetter::default().typeset(source, false).is_err(), "{source}");
        }
    }

    #[test]
    fn a_command_defined_by_itself_is_refused() {
        assert!(Typesetter::default().typeset(r"\newcommand{\again}{\again\again} \again", false).is_err());
    }

    #[test]
    fn definitions_hold_for_later_formulas() {
        let mut typesetter = Typesetter::default();
        assert!(typesetter.typeset(r"\newcommand{\cls}[2]{[#1]_{#2}}", false).unwrap().is_none());
        let math = typesetter.typeset(r"\boxed{\cls{3}{8} ≡ 5%}", false).unwrap().unwrap();
        assert_eq!(math.latex, r"\boxed{\cls{3}{8} \equiv  5\%}");
        assert!(math.mathml.contains("<mn>8</mn>") && math.mathml.contains("\"box\""), "{}", math.mathml);
        assert_eq!(typesetter.definitions(), [r"\providecommand{\cls}{}\renewcommand{\cls}[2]{[#1]_{#2}}"]);
    }
}
