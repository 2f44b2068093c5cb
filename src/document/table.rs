//! Tables.

use super::{Formula, Prose};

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
