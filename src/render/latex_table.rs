//! Tables in LaTeX, made to fit the page: by smaller type, then by breaking cells, then by cutting into bands.

use super::dialect::Dialect;
use super::join;
use super::latex::{INLINE_PART, marked, prose};
use super::layout::MEASURE;
use super::printer::Printer;
use super::run::EM;
use crate::document::{Cell, Formula, Inline, Mark, Row, Table};

/// A font size, the width of its digits in percent of the normal ones, and the space on each side of a cell in points.
const SIZES: [(&str, usize, usize); 6] = [
    ("", 100, 6),
    ("\\small", 92, 4),
    ("\\footnotesize", 85, 3),
    ("\\scriptsize", 78, 2),
    ("\\tiny", 67, 3),
    ("\\tiny", 67, 1),
];
/// The size for a table that does not fit in any.
const FALLBACK_SIZE: usize = 2;
const POINT: usize = 9;
/// Cells are not broken to less than this.
const NARROWEST_BROKEN: usize = 11 * EM;
/// A table with more lines may break across pages; a grid in small type may be twice as long.
const LONGEST_UNBROKEN: usize = 16;

struct Fit {
    size: usize,
    /// Cells that are wider break into lines.
    widest_cell: usize,
}

pub fn table(table: &Table) -> String {
    let widths: Vec<usize> = (0..table.columns())
        .map(|column| table.column(column).chain(table.header.get(column)).map(cell_width).max().unwrap_or(0))
        .collect();
    let fit = Fit::of(&widths, table);
    let bands = fit.bands(&widths, table.row_headings);
    let band = |(index, band): (usize, &Vec<usize>)| tabular(table, band, &fit, index == 0, index + 1 == bands.len());
    join(bands.iter().enumerate().map(band), "\n\n")
}

fn cell_width(cell: &Cell) -> usize {
    let width = Printer::new(Dialect::Latex).prose(&cell.content).width();
    match cell.mark {
        Mark::Bold => width * 115 / 100,
        Mark::Framed => width + 5 * POINT,
        Mark::Plain | Mark::Underlined => width,
    }
}

/// An integer needs no maths font. That of nbconvert has no bold, and its small digits are wider.
fn with_text_digits(latex: String) -> String {
    let math = latex.strip_prefix('$').and_then(|rest| rest.strip_suffix('$')).unwrap_or_default();
    let (sign, digits) = math.strip_prefix('-').map_or(("", math), |digits| ("$-$", digits));
    let is_integer = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    if is_integer { format!("{sign}{digits}") } else { latex }
}

impl Fit {
    fn of(widths: &[usize], table: &Table) -> Fit {
        // The smallest type is kept for numbers, which have no good place to break.
        let is_number =
            |cell: &Cell| matches!(cell.content.0[..], [] | [Inline::Math(Formula::Number(_) | Formula::Blank)]);
        let breaks_badly = |cell: &Cell| is_number(cell) || cell_width(cell) <= NARROWEST_BROKEN;
        let sizes =
            if table.rows.iter().flat_map(Row::cells).all(breaks_badly) { SIZES.len() } else { SIZES.len() - 2 };
        let unbroken = (0..sizes).map(|size| Fit { size, widest_cell: usize::MAX });
        let broken = (NARROWEST_BROKEN..MEASURE)
            .rev()
            .step_by(EM / 2)
            .map(|widest_cell| Fit { size: FALLBACK_SIZE, widest_cell });
        let fitting = unbroken
            .chain(broken)
            .find(|fit| widths.iter().map(|&width| fit.column(width)).sum::<usize>() <= MEASURE + EM);
        fitting.unwrap_or(Fit { size: FALLBACK_SIZE, widest_cell: NARROWEST_BROKEN })
    }

    fn column(&self, width: usize) -> usize {
        let (_, percent, padding) = SIZES[self.size];
        width.min(self.widest_cell) * percent / 100 + 2 * padding * POINT
    }

    /// Groups of columns that fit side by side. Each repeats the row headings.
    fn bands(&self, widths: &[usize], row_headings: bool) -> Vec<Vec<usize>> {
        let mut bands: Vec<Vec<usize>> = Vec::new();
        for column in 0..widths.len() {
            let fits = |band: &[usize]| {
                band.iter().chain([&column]).map(|&k| self.column(widths[k])).sum::<usize>() <= MEASURE + EM
            };
            match bands.last_mut() {
                Some(band) if fits(band) => band.push(column),
                Some(_) if row_headings => bands.push(vec![0, column]),
                _ => bands.push(vec![column]),
            }
        }
        bands
    }

    fn cell(&self, cell: &Cell, wordy: bool) -> String {
        if cell_width(cell) <= self.widest_cell {
            let content = marked(cell.mark, &with_text_digits(prose(&cell.content, usize::MAX)));
            // After `\\` or a rule, these would be taken for an option.
            return if content.starts_with(['[', '*', '(']) { format!("{{}}{content}") } else { content };
        }
        let content = prose(&cell.content, self.widest_cell * 85 / 100);
        let ragged = if wordy { "\\raggedright" } else { "\\raggedleft" };
        let width = self.widest_cell as f64 / EM as f64;
        marked(cell.mark, &format!("\\parbox[t]{{{width}em}}{{{ragged} {content}\\strut}}"))
    }
}

fn tabular(table: &Table, band: &[usize], fit: &Fit, first: bool, last: bool) -> String {
    let wordy: Vec<bool> = band.iter().map(|&column| table.is_wordy(column)).collect();
    let mut columns: String = wordy.iter().map(|&wordy| if wordy { 'l' } else { 'r' }).collect();
    // The rules of booktabs leave gaps in a vertical line.
    let [top, middle, bottom] = if table.row_headings {
        columns.insert(1, '|');
        ["", "\\hline\n", ""]
    } else {
        ["\\toprule\n", "\\midrule\n", "\\bottomrule\n"]
    };
    let line = |cells: &[Cell]| {
        let cell = |(&column, &wordy): (&usize, &bool)| {
            cells.get(column).map(|cell| fit.cell(cell, wordy)).unwrap_or_default()
        };
        join(band.iter().zip(&wordy).map(cell), " & ") + " \\\\\n"
    };
    let across = |content: String, end: &str| {
        format!(
            "\\multicolumn{{{}}}{{c}}{{\\makebox[0pt]{{\\parbox{{0.9\\linewidth}}{{\\centering {content}\\strut}}}}}} \
             {end}\n",
            band.len()
        )
    };
    let row = |row: &Row| match row {
        Row::Cells(cells) => match line(cells) {
            tall if tall.contains("\\begin") => format!("\\noalign{{\\smallskip}}{tall}\\noalign{{\\smallskip}}\n"),
            line => line,
        },
        Row::Gap(remark) => {
            format!("\\multicolumn{{{}}}{{c}}{{$\\vdots$\\quad {}}} \\\\\n", band.len(), prose(remark, usize::MAX))
        }
    };
    let head = if table.header.is_empty() { top.to_owned() } else { format!("{top}{}{middle}", line(&table.header)) };
    let body = join(table.rows.iter().map(row), "");
    let caption = table.caption.as_ref().filter(|_| first).map(|caption| prose(caption, INLINE_PART));
    let legend = table.legend.as_ref().filter(|_| last).map(|legend| format!("\\small {}", prose(legend, INLINE_PART)));

    let (size, _, padding) = SIZES[fit.size];
    let mut settings =
        if size.is_empty() { String::new() } else { format!("{size}\\setlength{{\\tabcolsep}}{{{padding}pt}}") };
    if body.contains("\\frac") || body.contains("\\begin") || body.contains("\\fbox") {
        settings += "\\renewcommand{\\arraystretch}{1.25}";
    }
    let lines_per_row = if fit.widest_cell == usize::MAX { 1 } else { 4 };
    let longest = if table.row_headings && fit.size > 0 { 2 * LONGEST_UNBROKEN } else { LONGEST_UNBROKEN };
    if table.rows.len() * lines_per_row <= longest {
        let caption = caption.map(|caption| format!("{caption}\\\\*[1ex]\n")).unwrap_or_default();
        let legend = legend.map(|legend| format!("\\\\*[1ex]\n{legend}")).unwrap_or_default();
        return format!(
            "\\begin{{center}}\n{caption}{{{settings}\\begin{{tabular}}{{{columns}}}\n{head}{body}{bottom}\\end{{tabular}}}}{legend}\n\\end{{center}}"
        );
    }
    let caption = caption
        .map(|caption| across(format!("\\normalsize {caption}"), "\\\\[1ex]") + &head + "\\endfirsthead\n")
        .unwrap_or_default();
    let legend = legend
        .map(|legend| "\\noalign{\\nobreak\\smallskip}\n".to_owned() + &across(legend, "\\\\"))
        .unwrap_or_default();
    format!(
        "\\begingroup{settings}\n\\begin{{longtable}}{{{columns}}}\n{caption}{head}\\endhead\n{body}{bottom}{legend}\\end{{longtable}}\n\\endgroup"
    )
}
