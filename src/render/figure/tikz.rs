//! A figure as a TikZ picture.

use super::{hex, rounded};
use crate::document::{Colour, Figure, Mosaic, Pen, Point, Shape};
use crate::render::{escape, join, text};

/// The items on one line of the source.
const PER_LINE: usize = 6;

pub fn tikz(figure: &Figure) -> String {
    let mut colours = Colours::default();
    let commands = join(figure.shapes.iter().map(|shape| command(shape, &mut colours)), "\n");
    let definitions =
        colours.0.iter().enumerate().map(|(k, colour)| format!("\\definecolor{{c{k}}}{{HTML}}{{{}}}\n", hex(*colour)));
    format!(
        "% Needs the package tikz. {}\n\\begin{{center}}\n{}\\begin{{tikzpicture}}[x=1pt, y=-1pt, line join=round, \
         line cap=round]\n\
         \\useasboundingbox (0,0) rectangle {};\n{commands}\n\\end{{tikzpicture}}\n\\end{{center}}",
        text::prose(&figure.description).replace(char::is_control, " "),
        join(definitions, ""),
        point((figure.width, figure.height)),
    )
}

/// The colours used so far, which are named by their position.
#[derive(Default)]
struct Colours(Vec<Colour>);

impl Colours {
    fn number(&mut self, colour: Colour) -> usize {
        self.0.iter().position(|&known| known == colour).unwrap_or_else(|| {
            self.0.push(colour);
            self.0.len() - 1
        })
    }

    fn options(&mut self, fill: Option<Colour>, outline: Option<Pen>) -> String {
        let fill = fill.map(|fill| format!("fill=c{}", self.number(fill)));
        let outline =
            outline.map(|pen| format!("draw=c{}, line width={}pt", self.number(pen.colour), rounded(pen.width)));
        join(fill.into_iter().chain(outline), ", ")
    }
}

fn command(shape: &Shape, colours: &mut Colours) -> String {
    match shape {
        Shape::Line(points, pen) => format!("\\path[{}] {};", colours.options(None, Some(*pen)), path(points)),
        Shape::Polygon { corners, fill, outline } => {
            format!("\\path[{}] {} -- cycle;", colours.options(Some(*fill), *outline), path(corners))
        }
        Shape::Circle { centre, radius, fill, outline } => {
            format!("\\path[{}] {} circle ({radius:.2}pt);", colours.options(Some(*fill), *outline), point(*centre))
        }
        Shape::Label { centre, text, size, colour } => {
            let (colour, scale) = (colours.number(*colour), rounded(size / 10.0));
            format!("\\node[text=c{colour}, scale={scale}] at {} {{{}}};", point(*centre), escape::latex(text))
        }
        Shape::Mosaic(mosaic) => tiles(mosaic, colours),
    }
}

fn point((x, y): Point) -> String {
    format!("({},{})", rounded(x), rounded(y))
}

fn path(points: &[Point]) -> String {
    join(points.chunks(PER_LINE).map(|points| join(points.iter().copied().map(point), " -- ")), "\n  -- ")
}

/// Rules in boxes, since TikZ would need minutes for so many rectangles. They overlap a little, to hide the seams.
fn tiles(mosaic: &Mosaic, colours: &mut Colours) -> String {
    let numbers: Vec<usize> = mosaic.palette.iter().map(|&colour| colours.number(colour)).collect();
    let side = mosaic.side;
    let row = |(index, tiles): (usize, &Vec<usize>)| {
        let line = |tiles: &[usize]| join(tiles.iter().map(|&tile| format!("\\tile{{{}}}", numbers[tile])), "");
        let top = point((mosaic.top.0, mosaic.top.1 + side * index as f64));
        format!(
            "\\node[below, inner sep=0, outer sep=0] at {top} {{{}}};",
            join(tiles.chunks(2 * PER_LINE).map(line), "%\n  ")
        )
    };
    let overlap = side + 0.2;
    let tile =
        format!("\\def\\tile#1{{{{\\color{{c#1}}\\vrule width {overlap:.3}pt height {overlap:.3}pt\\kern-0.2pt}}}}");
    format!("{tile}\n{}", join(mosaic.rows.iter().enumerate().map(row), "\n"))
}
