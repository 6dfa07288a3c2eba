//! One function over many groups of lanes.
//!
//! A logarithm or an exponential is one long chain of dependent steps, so a processor spends most of it waiting.
//! In a pass over many groups it works on several at once.

use super::vector::Vector;

/// A function of `IN` vectors of any width. All that it calls must be inlined, to be compiled for their
/// instructions.
pub(crate) trait Kernel<const IN: usize, const OUT: usize> {
    fn at<V: Vector>(&self, inputs: [V; IN]) -> [V; OUT];
}

/// Runs `kernel` on what `read` takes from each of `items`, and hands the result to `write`.
#[cfg(not(feature = "runtime-simd"))]
#[inline]
pub(crate) fn pass<T, const IN: usize, const OUT: usize>(
    kernel: &impl Kernel<IN, OUT>,
    items: &mut [T],
    read: impl Fn(&T) -> [super::Lanes; IN],
    write: impl Fn(&mut T, [super::Lanes; OUT]),
) {
    for item in items {
        let found = kernel.at(read(item));
        write(item, found);
    }
}
