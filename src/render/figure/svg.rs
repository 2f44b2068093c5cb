//! A figure as an SVG element of a web page.

use super::{hex, rounded};
use crate::document::{Figure, Mosaic, Pen, Point, Shape};
use crate::render::{escape, join, text};

pub fn svg(figure: &Figure) -> String {
    let (width, height) = super::pixels(figure);
    format!(
        "<svg role=\"img\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {} {}\" style=\"background:#fff\" \
         stroke-linejoin=\"round\" stroke-linecap=\"round\" text-anchor=\"middle\" font-family=\"sans-serif\">\n\
         <title>{}</title>\n{}\n</svg>",
        rounded(figure.width),
        rounded(figure.height),
        escape::xml(&text::prose(&figure.description)),
        join(figure.shapes.iter().map(element), "\n")
    )
}

fn element(shape: &Shape) -> String {
    match shape {
        Shape::Line(points, pen) => {
            format!("<polyline points=\"{}\" fill=\"none\"{}/>", list(points), stroke(Some(*pen)))
        }
        Shape::Polygon { corners, fill, outline } => {
            format!("<polygon points=\"{}\" fill=\"#{}\"{}/>", list(corners), hex(*fill), stroke(*outline))
        }
        Shape::Circle { centre: (x, y), radius, fill, outline } => {
            format!(
                "<circle cx=\"{x:.2}\" cy=\"{y:.2}\" r=\"{radius:.2}\" fill=\"#{}\"{}/>",
                hex(*fill),
                stroke(*outline)
            )
        }
        Shape::Label { centre: (x, y), text, size, colour } => {
            let (colour, text) = (hex(*colour), escape::xml(text));
            format!(
                "<text x=\"{x:.2}\" y=\"{y:.2}\" dy=\"0.36em\" font-size=\"{size:.1}\" fill=\"#{colour}\">{text}</text>"
            )
        }
        Shape::Mosaic(mosaic) => tiles(mosaic),
    }
}

fn list(points: &[Point]) -> String {
    join(points.iter().map(|&(x, y)| format!("{},{}", rounded(x), rounded(y))), " ")
}

fn stroke(pen: Option<Pen>) -> String {
    pen.map(|pen| format!(" stroke=\"#{}\" stroke-width=\"{}\"", hex(pen.colour), rounded(pen.width)))
        .unwrap_or_default()
}

/// One path for each colour, with a tile as the unit of length.
fn tiles(mosaic: &Mosaic) -> String {
    let mut outlines = vec![String::new(); mosaic.palette.len()];
    let unit = |length: f64| rounded(length / mosaic.side);
    for ((x, y), tile) in mosaic.tiles() {
        outlines[tile] += &format!("M{} {}h1v1h-1z", unit(x - mosaic.top.0), unit(y - mosaic.top.1));
    }
    let paths = outlines
        .iter()
        .zip(&mosaic.palette)
        .map(|(outline, colour)| format!("<path fill=\"#{}\" d=\"{outline}\"/>", hex(*colour)));
    let ((x, y), side) = (mosaic.top, mosaic.side);
    format!(
        "<g transform=\"translate({x:.2} {y:.2}) scale({side:.4})\" shape-rendering=\"crispEdges\">{}</g>",
        join(paths, "\n")
    )
}
