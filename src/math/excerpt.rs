//! The record of a computation that may be very long.

use std::collections::VecDeque;

/// A record up to this long is kept whole.
const WHOLE: usize = 120;
/// Of a longer record, this many steps are kept at each end.
const END: usize = 12;

/// All steps of a short computation, or the first and last steps of a long one, in bounded memory.
#[derive(Debug, Clone)]
pub struct Excerpt<T> {
    steps: VecDeque<T>,
    omitted: usize,
}

#[derive(Debug, PartialEq)]
pub enum Entry<T> {
    /// A step and its position in the whole computation, from 0.
    Step(usize, T),
    /// So many steps are left out here.
    Gap(usize),
}

impl<T> Default for Excerpt<T> {
    fn default() -> Self {
        Self { steps: VecDeque::new(), omitted: 0 }
    }
}

impl<T> Excerpt<T> {
    pub fn push(&mut self, step: T) {
        crate::watch::check();
        self.steps.push_back(step);
        if self.omitted > 0 || self.steps.len() > WHOLE {
            self.omitted += self.steps.drain(END..self.steps.len() - END).count();
        }
    }

    /// The number of steps, counting those left out.
    pub fn len(&self) -> usize {
        self.steps.len() + self.omitted
    }

    pub fn is_empty(&self) -> bool {
        self.steps.is_empty()
    }

    pub fn last(&self) -> Option<&T> {
        self.steps.back()
    }

    /// The step at a position of the whole computation, if it was kept.
    pub fn get_mut(&mut self, position: usize) -> Option<&mut T> {
        let index =
            if position < END { position } else { position.checked_sub(self.omitted).filter(|&index| index >= END)? };
        self.steps.get_mut(index)
    }

    /// The steps that were kept.
    pub fn steps(&self) -> impl DoubleEndedIterator<Item = &T> {
        self.steps.iter()
    }

    pub fn entries(&self) -> impl DoubleEndedIterator<Item = Entry<&T>> {
        self.steps.iter().enumerate().flat_map(|(index, step)| {
            let gap = (index == END && self.omitted > 0).then_some(Entry::Gap(self.omitted));
            let position = if index < END { index } else { index + self.omitted };
            gap.into_iter().chain([Entry::Step(position, step)])
        })
    }
}

impl<T> FromIterator<T> for Excerpt<T> {
    fn from_iter<I: IntoIterator<Item = T>>(steps: I) -> Self {
        let mut excerpt = Self::default();
        steps.into_iter().for_each(|step| excerpt.push(step));
        excerpt
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_record_keeps_both_ends_and_counts_the_rest() {
        let excerpt: Excerpt<usize> = (0..1000).collect();
        let step = |position| (position, position);
        let mut kept = Vec::new();
        for entry in excerpt.entries() {
            match entry {
                Entry::Step(position, &value) => kept.push((position, value)),
                Entry::Gap(count) => assert_eq!((kept.len(), count), (END, 1000 - 2 * END)),
            }
        }
        assert_eq!(kept, (0..END).chain(1000 - END..1000).map(step).collect::<Vec<_>>());
        assert_eq!((0..WHOLE).collect::<Excerpt<_>>().steps().count(), WHOLE);
    }
}
