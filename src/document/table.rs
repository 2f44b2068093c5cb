//! Tables.

use super::{Fence, Formula, Inline, Prose};

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Table {
    pub caption: Option<Prose>,
    pub header: Vec<Cell>,
    pub rows: Vec<Row>,
    /// Whether the first cell of each row is its heading, as in a multiplication table.
    pub row_headings: bool,
    /// Says what the marks mean, below the table.
    pub legend: Option<Prose>,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Row {
    /// A row shorter than the header ends in empty cells.
    Cells(Vec<Cell>),
    /// A remark across the whole width, for rows left out.
    Gap(Prose),
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Cell {
    pub content: Prose,
    pub mark: Mark,
}

/// Each mark has a tint on screen, and reads without it too.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Mark {
    #[default]
    Plain,
    Bold,
    Framed,
    Underlined,
}

impl Table {
    pub fn columns(&self) -> usize {
        self.rows.iter().map(|row| row.cells().len()).fold(self.header.len(), usize::max)
    }

    /// The cells below the header in one column.
    pub fn column(&self, column: usize) -> impl Iterator<Item = &Cell> {
        self.rows.iter().filter_map(move |row| row.cells().get(column))
    }

    /// Whether a column holds words or statements, which are set flush left, unlike numbers.
    pub fn is_wordy(&self, column: usize) -> bool {
        let wordy = |inline: &Inline| match inline {
            Inline::Math(formula) => {
                matches!(formula, Formula::Chain { .. } | Formula::Word(_) | Formula::Enclosed(Fence::None, _))
            }
            Inline::Text(text) | Inline::Code(text) | Inline::Marked(_, text) => text.chars().count() > 1,
        };
        let filled = || self.column(column).filter(|cell| !cell.content.0.is_empty());
        2 * filled().filter(|cell| cell.content.0.iter().any(wordy)).count() > filled().count()
    }

    pub fn add_to_legend(&mut self, sentence: Prose) {
        let Prose(legend) = self.legend.get_or_insert_default();
        legend.extend((!legend.is_empty()).then(|| Inline::Text(" ".into())));
        legend.extend(sentence.0);
    }

    pub fn prose(&self) -> impl Iterator<Item = &Prose> {
        let cells = self.header.iter().chain(self.rows.iter().flat_map(Row::cells)).map(|cell| &cell.content);
        let gaps = self.rows.iter().filter_map(|row| if let Row::Gap(remark) = row { Some(remark) } else { None });
        self.caption.iter().chain(cells).chain(gaps).chain(&self.legend)
    }
}

impl Row {
    pub fn cells(&self) -> &[Cell] {
        match self {
            Row::Cells(cells) => cells,
            Row::Gap(_) => &[],
        }
    }
}

impl Cell {
    pub fn marked(self, mark: Mark) -> Cell {
        Cell { mark, ..self }
    }
}

impl From<Prose> for Cell {
    fn from(content: Prose) -> Cell {
        Cell { content, mark: Mark::Plain }
    }
}

impl From<Formula> for Cell {
    fn from(formula: Formula) -> Cell {
        Prose::from(formula).into()
    }
}
