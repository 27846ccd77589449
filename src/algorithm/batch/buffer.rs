//! Reading an iterator into a buffer of fixed size.

/// Room for `CAPACITY` items, in any layout.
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

/// Stores items from index `start` on, until `buffer` is full or `source` ends. Gives the index
/// after the last.
///
/// From a slice, the compiler does this with whole registers, but only if it knows that the
/// arguments do not overlap. With `inline(always)` it forgets that.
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
