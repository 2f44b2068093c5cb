//! Markup in pieces of known width, and how to break it into lines.

use crate::watch;

/// Widths are in hundredths of an em. A digit, or a column of plain text, is half an em.
pub const DIGIT: usize = 50;
pub const EM: usize = 100;

/// A place where a line may break, from the best kind to the worst.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Joint {
    Comma,
    Relation,
    Modulus,
    Term,
    Factor,
    /// Inside a number or a word.
    Inside,
}

#[derive(Debug, Clone)]
struct Piece {
    markup: String,
    width: usize,
    /// The place before this piece, and how many brackets are open there.
    joint: Option<(usize, Joint)>,
}

#[derive(Debug, Clone, Default)]
pub struct Run {
    pieces: Vec<Piece>,
}

impl Run {
    pub fn new(markup: impl Into<String>, width: usize) -> Run {
        Run { pieces: vec![Piece { markup: markup.into(), width, joint: None }] }
    }

    pub fn is_empty(&self) -> bool {
        self.pieces.is_empty()
    }

    pub fn width(&self) -> usize {
        self.pieces.iter().map(|piece| piece.width).sum()
    }

    pub fn markup(&self) -> String {
        let mut markup = String::new();
        let mut in_text = false;
        for piece in &self.pieces {
            // Words are separate pieces, but read better in the source as one `\text{…}`.
            let words = piece.markup.strip_prefix("\\text{").filter(|words| words.ends_with('}'));
            match words {
                Some(words) if in_text => markup.replace_range(markup.len() - 1.., words),
                _ => markup.push_str(&piece.markup),
            }
            in_text = words.is_some_and(|words| words.matches('}').count() == 1);
        }
        markup
    }

    pub fn then(mut self, next: Run) -> Run {
        self.pieces.extend(next.pieces);
        self
    }

    /// Lets a line break before this run.
    pub fn after(mut self, joint: Joint) -> Run {
        if let Some(first) = self.pieces.first_mut() {
            first.joint = Some((0, joint));
        }
        self
    }

    /// Makes the places inside this run worse for a break than those around it.
    pub fn nested(mut self) -> Run {
        self.pieces.iter_mut().filter_map(|piece| piece.joint.as_mut()).for_each(|(depth, _)| *depth += 1);
        self
    }

    pub fn begins_at(&self, joint: Joint) -> bool {
        self.pieces.first().and_then(|piece| piece.joint).is_some_and(|(_, own)| own == joint)
    }

    pub fn without_first_piece(mut self) -> Run {
        self.pieces.drain(..self.pieces.len().min(1));
        self
    }

    /// Cuts the run before its first outermost joint of this kind. Without one, the second part is empty.
    pub fn split_at_first(mut self, joint: Joint) -> (Run, Run) {
        let position = self.pieces.iter().position(|piece| piece.joint == Some((0, joint)));
        let pieces = self.pieces.split_off(position.unwrap_or(self.pieces.len()));
        (self, Run { pieces })
    }

    /// Lines no wider than `room`, as far as there are places to break.
    pub fn wrap(&self, room: usize) -> Vec<Run> {
        let mut lines = Vec::new();
        let mut rest = &self.pieces[..];
        while !rest.is_empty() {
            watch::check();
            let (line, after) = rest.split_at(line_length(rest, room, !lines.is_empty()));
            lines.push(Run { pieces: line.to_vec() });
            rest = after;
        }
        lines
    }
}

/// How many pieces go on the next line.
fn line_length(pieces: &[Piece], room: usize, continued: bool) -> usize {
    // The tail of a broken sum must not stand before `=`, where it would read as an equation of its own.
    let in_member = continued && pieces[0].joint.is_some_and(|(_, joint)| joint >= Joint::Term);
    let mut width = 0;
    let mut best = None;
    for (position, piece) in pieces.iter().enumerate() {
        if let Some((depth, joint)) = piece.joint.filter(|_| position > 0) {
            if in_member && joint == Joint::Relation {
                return position;
            }
            let starts_member = (depth, joint) <= (0, Joint::Relation) && (continued || width > room / 8);
            let leaves_stub = width < room / 3 && !starts_member;
            let cost = (joint == Joint::Inside, leaves_stub, depth, joint);
            if best.is_none_or(|(least, _)| cost <= least) {
                best = Some((cost, position));
            }
        }
        width += piece.width;
        if let Some((_, position)) = best.filter(|_| width > room) {
            return position;
        }
    }
    pieces.len()
}
