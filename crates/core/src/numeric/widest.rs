//! Runs a kernel on the widest vectors that the processor turns out to have.

use super::pass::Kernel;
use super::vector::{LANES, Lanes, Vector};
use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch, f64x8, mask64x8, u64x8};
use wide::bytemuck::cast;

/// Runs `kernel` on what `read` takes from each of `items`, and hands the result to `write`.
#[inline]
pub(crate) fn pass<T, const IN: usize, const OUT: usize>(
    kernel: &impl Kernel<IN, OUT>,
    items: &mut [T],
    read: impl Fn(&T) -> [Lanes; IN],
    write: impl Fn(&mut T, [Lanes; OUT]),
) {
    dispatch!(Level::new(), simd => in_pairs(simd, kernel, items, read, write));
}

#[inline(always)]
fn in_pairs<S: Simd, T, const IN: usize, const OUT: usize>(
    simd: S,
    kernel: &impl Kernel<IN, OUT>,
    items: &mut [T],
    read: impl Fn(&T) -> [Lanes; IN],
    write: impl Fn(&mut T, [Lanes; OUT]),
) {
    for pair in items.chunks_mut(2) {
        // An odd one out is paired with itself.
        let (first, second) = (read(&pair[0]), read(&pair[pair.len() - 1]));
        let mut inputs = [f64x8::splat(simd, 0.0); IN];
        for i in 0..IN {
            inputs[i] = joined(simd, [first[i], second[i]]);
        }
        let (mut first, mut second) = ([Lanes::ZERO; OUT], [Lanes::ZERO; OUT]);
        for (i, &output) in kernel.at(inputs).iter().enumerate() {
            [first[i], second[i]] = halves(output);
        }
        write(&mut pair[0], first);
        if let Some(item) = pair.get_mut(1) {
            write(item, second);
        }
    }
}

#[inline(always)]
fn joined<S: Simd>(simd: S, halves: [Lanes; 2]) -> f64x8<S> {
    cast::<_, [f64; 2 * LANES]>(halves).simd_into(simd)
}

#[inline(always)]
fn halves<S: Simd>(vector: f64x8<S>) -> [Lanes; 2] {
    cast(vector.to_array())
}

impl<S: Simd> Vector for f64x8<S> {
    type Mask = mask64x8<S>;
    type Bits = u64x8<S>;

    #[inline(always)]
    fn constant(self, value: f64) -> Self {
        Self::splat(self.simd, value)
    }

    #[inline(always)]
    fn bits(self) -> u64x8<S> {
        self.bitcast()
    }

    #[inline(always)]
    fn of_bits(bits: u64x8<S>) -> Self {
        bits.bitcast()
    }

    #[inline(always)]
    fn magnitude(self) -> Self {
        self.abs()
    }

    #[inline(always)]
    fn ordered(self, other: Self) -> (Self, Self) {
        (self.min(other), self.max(other))
    }

    #[inline(always)]
    fn is_above(self, other: Self) -> mask64x8<S> {
        self.simd_gt(other)
    }

    #[inline(always)]
    fn is_zero(self) -> mask64x8<S> {
        self.simd_eq(0.0)
    }

    #[inline(always)]
    fn is_odd(self) -> mask64x8<S> {
        (self.bits() & 1).simd_eq(1)
    }

    #[inline(always)]
    fn where_else(self, mask: mask64x8<S>, other: Self) -> Self {
        mask.select(self, other)
    }

    #[inline(always)]
    fn times_sign(self, sign: Self) -> Self {
        Self::of_bits(self.bits() ^ (sign.bits() & (1 << 63)))
    }
}

#[cfg(all(test, target_arch = "x86_64"))]
mod tests {
    use super::*;
    use crate::numeric::{ComplexLanes, kernels};
    use alloc::vec::Vec;
    use rand::{Rng, SeedableRng};

    struct Elementary;

    impl Kernel<2, 5> for Elementary {
        #[inline(always)]
        fn at<V: Vector>(&self, [re, im]: [V; 2]) -> [V; 5] {
            let (log, (sin, cos)) = (ComplexLanes { re, im }.ln_1p(), kernels::sin_cos(im));
            [log.re, log.im, kernels::exp(re), sin, cos]
        }
    }

    fn agrees_with_four_lanes(level: Level) {
        let mut rng = rand_pcg::Pcg32::seed_from_u64(1);
        let mut number = |_| rng.random_range(-1.0..1.0) * libm::exp(rng.random_range(-40.0..40.0));
        let mut lanes = || Lanes::from(core::array::from_fn::<f64, LANES, _>(&mut number));
        let mut items = Vec::from_iter((0..2001).map(|_| ([lanes(), lanes()], [Lanes::ZERO; 5])));
        dispatch!(level, simd => in_pairs(simd, &Elementary, &mut items, |item| item.0, |item, found| item.1 = found));
        let bits = |values: [Lanes; 5]| values.map(|lanes| lanes.to_array().map(f64::to_bits));
        for (inputs, found) in items {
            assert_eq!(bits(found), bits(Elementary.at(inputs)), "{level:?} at {inputs:?}");
        }
    }

    #[test]
    fn every_instruction_set_of_this_processor_gives_the_same_bits() {
        let best = Level::new();
        let levels = [
            best.as_sse2().map(Level::Sse2),
            best.as_sse4_2().map(Level::Sse4_2),
            best.as_avx2().map(Level::Avx2),
            best.as_avx512().map(Level::Avx512),
        ];
        let levels = Vec::from_iter(levels.into_iter().flatten());
        assert!(!levels.is_empty());
        levels.into_iter().for_each(agrees_with_four_lanes);
    }
}
