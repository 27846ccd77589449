//! An iterator adapter that buffers its input, so that it can call a function that works on slices.

use super::buffer::read_into;

/// The number of items that are buffered. It is large enough to amortize the cost of one call on a
/// slice, and small enough to use less than 4 KiB of stack.
const READ_AHEAD: usize = 64;

/// An iterator over the results of `evaluate` for the items of `source`.
pub(crate) struct ReadAhead<I: Iterator, Q, F> {
    /// `None` after the source has ended. An iterator that is not fused may yield more items after
    /// its end, so it must not be called again.
    source: Option<I>,
    evaluate: F,
    items: [I::Item; READ_AHEAD],
    results: [Q; READ_AHEAD],
    /// `results[next..len]` have not been yielded yet.
    next: usize,
    len: usize,
}

impl<I: Iterator<Item: Copy>, Q: Copy, F: Fn(&[I::Item], &mut [Q])> ReadAhead<I, Q, F> {
    /// `any_item` and `any_result` only initialize the buffers. Their values do not matter.
    #[inline]
    pub(crate) fn new(source: I, any_item: I::Item, any_result: Q, evaluate: F) -> Self {
        Self {
            source: Some(source),
            evaluate,
            items: [any_item; READ_AHEAD],
            results: [any_result; READ_AHEAD],
            next: 0,
            len: 0,
        }
    }

    fn read_more(&mut self) {
        let len = match &mut self.source {
            Some(source) => read_into(&mut self.items, 0, source),
            None => 0,
        };
        if len < READ_AHEAD {
            self.source = None;
        }

        (self.evaluate)(&self.items[..len], &mut self.results[..len]);
        self.next = 0;
        self.len = len;
    }
}

impl<I: Iterator<Item: Copy>, Q: Copy, F: Fn(&[I::Item], &mut [Q])> Iterator
    for ReadAhead<I, Q, F>
{
    type Item = Q;

    #[inline]
    fn next(&mut self) -> Option<Q> {
        if self.next == self.len {
            self.read_more();
            if self.len == 0 {
                return None;
            }
        }

        // `next` is always below `READ_AHEAD` here. The `%` lets the compiler remove the bounds
        // check.
        let index = self.next % READ_AHEAD;
        self.next += 1;
        Some(self.results[index])
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let ready = self.len - self.next;
        let (min_unread, max_unread) = match &self.source {
            Some(source) => source.size_hint(),
            None => (0, Some(0)),
        };
        let lower = min_unread.saturating_add(ready);
        let upper = max_unread.and_then(|unread| unread.checked_add(ready));
        (lower, upper)
    }
}
