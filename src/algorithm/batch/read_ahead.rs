//! A function of slices, over an iterator.

/// How many elements are read at once: enough to spread the cost of starting a slice, and under 4
/// KiB of stack.
const BLOCK: usize = 64;

/// The results of `fill` on the items of `source`, a block at a time.
pub(crate) struct ReadAhead<I: Iterator, Q, F> {
    /// `None` once it has ended. An iterator may start again after that, so it is not asked.
    source: Option<I>,
    fill: F,
    items: [I::Item; BLOCK],
    results: [Q; BLOCK],
    /// `results[next..len]` have yet to be handed out.
    next: usize,
    len: usize,
}

impl<I: Iterator<Item: Copy>, Q: Copy, F: Fn(&[I::Item], &mut [Q])> ReadAhead<I, Q, F> {
    /// `blanks` are any item and any result.
    #[inline]
    pub(crate) fn new(source: I, blanks: (I::Item, Q), fill: F) -> Self {
        Self {
            source: Some(source),
            fill,
            items: [blanks.0; BLOCK],
            results: [blanks.1; BLOCK],
            next: 0,
            len: 0,
        }
    }

    fn refill(&mut self) {
        let len = self
            .source
            .as_mut()
            .map_or(0, |source| read(source, &mut self.items));
        if len < BLOCK {
            self.source = None;
        }
        (self.fill)(&self.items[..len], &mut self.results[..len]);
        (self.next, self.len) = (0, len);
    }
}

/// Says how many items there were. From a slice it is one copy, since these arguments are known not
/// to overlap.
#[inline]
fn read<I: Iterator>(source: &mut I, items: &mut [I::Item; BLOCK]) -> usize {
    let mut len = 0;
    while len < BLOCK
        && let Some(item) = source.next()
    {
        items[len] = item;
        len += 1;
    }
    len
}

impl<I: Iterator<Item: Copy>, Q: Copy, F: Fn(&[I::Item], &mut [Q])> Iterator
    for ReadAhead<I, Q, F>
{
    type Item = Q;

    #[inline]
    fn next(&mut self) -> Option<Q> {
        if self.next == self.len {
            self.refill();
            if self.len == 0 {
                return None;
            }
        }
        self.next += 1;
        Some(self.results[(self.next - 1) % BLOCK])
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let (ready, (low, high)) = (
            self.len - self.next,
            self.source.as_ref().map_or((0, Some(0)), I::size_hint),
        );
        (
            low.saturating_add(ready),
            high.and_then(|high| high.checked_add(ready)),
        )
    }
}
