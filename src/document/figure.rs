//! Drawings. Lengths are in points, measured from the top left corner.

use super::Prose;

#[derive(Debug, Clone, PartialEq)]
pub struct Figure {
    pub width: f64,
    pub height: f64,
    /// Later shapes cover earlier ones.
    pub shapes: Vec<Shape>,
    /// Says what the figure shows, for those who cannot see it.
    pub description: Prose,
}

pub type Point = (f64, f64);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Colour(pub u8, pub u8, pub u8);

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Pen {
    pub colour: Colour,
    pub width: f64,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Shape {
    Line(Vec<Point>, Pen),
    Polygon {
        corners: Vec<Point>,
        fill: Colour,
        outline: Option<Pen>,
    },
    Circle {
        centre: Point,
        radius: f64,
        fill: Colour,
        outline: Option<Pen>,
    },
    /// One line of text, centred on its place.
    Label {
        centre: Point,
        text: String,
        size: f64,
        colour: Colour,
    },
    Mosaic(Mosaic),
}

/// Rows of square tiles, each row centred below `top`.
#[derive(Debug, Clone, PartialEq)]
pub struct Mosaic {
    pub top: Point,
    pub side: f64,
    /// Positions in the palette.
    pub rows: Vec<Vec<usize>>,
    pub palette: Vec<Colour>,
}

impl Colour {
    pub const WHITE: Colour = Colour(255, 255, 255);
    pub const INK: Colour = Colour(30, 30, 30);

    pub fn pen(self, width: f64) -> Pen {
        Pen { colour: self, width }
    }

    /// The colour that lies a share of the way from this one to `other`.
    pub fn towards(self, other: Colour, share: f64) -> Colour {
        let mix = |from: u8, to: u8| (f64::from(from) * (1.0 - share) + f64::from(to) * share).round() as u8;
        Colour(mix(self.0, other.0), mix(self.1, other.1), mix(self.2, other.2))
    }
}

impl Mosaic {
    /// Each tile's top left corner and its position in the palette.
    pub fn tiles(&self) -> impl Iterator<Item = (Point, usize)> {
        self.rows.iter().enumerate().flat_map(move |(row, tiles)| {
            let (left, top) = (self.top.0 - self.side * tiles.len() as f64 / 2.0, self.top.1 + self.side * row as f64);
            tiles.iter().enumerate().map(move |(column, &tile)| ((left + self.side * column as f64, top), tile))
        })
    }
}
