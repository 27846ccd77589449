//! Fills a fixed-size buffer from an iterator.

/// Storage for `CAPACITY` items, in any memory layout.
pub(crate) trait Buffer<T> {
    const CAPACITY: usize;

    fn set(&mut self, index: usize, item: T);
}

impl<T, const N: usize> Buffer<T> for [T; N] {
    const CAPACITY: usize = N;

    #[inline(always)]
    fn set(&mut self, index: usize, item: T) {
        self[index] = item;
    }
}

/// Stores items from `source`, starting at the index `start`, until `buffer` is full or `source`
/// ends. Returns the index after the last stored item.
///
/// If `source` iterates over a slice, the compiler vectorizes this loop, but only if it knows that
/// the arguments do not alias. With `#[inline(always)]`, the compiler loses that information.
#[inline]
pub(crate) fn read_into<T, B: Buffer<T>>(
    buffer: &mut B,
    start: usize,
    source: &mut impl Iterator<Item = T>,
) -> usize {
    let mut len = start;
    while len < B::CAPACITY
        && let Some(item) = source.next()
    {
        buffer.set(len, item);
        len += 1;
    }
    len
}
