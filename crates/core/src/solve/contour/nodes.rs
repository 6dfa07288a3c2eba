//! The nodes of the fast rule, four to a group, and the passes that fill them in.

use crate::numeric::{ComplexLanes, Kernel, LANES, Lanes, Vector, kernels, pass};
use crate::transform::{LogValue, Mgf};

#[derive(Clone, Copy, Default)]
pub(super) struct Nodes {
    /// s − c
    pub z: ComplexLanes,
    /// (ds/du)/s, halved at u = 0.
    pub weight: ComplexLanes,
    pub interference: LogValue,
    /// ln(φ(s)/φ(c)) for the latest desired power, its exponential, and the modulus of that.
    pub value: LogValue,
    pub mgf: ComplexLanes,
    pub modulus: Lanes,
}

/// s = `c` + `scale`·(j·sinh u + `bend`·(cosh u − 1)), at multiples u of the `step`.
#[derive(Clone, Copy)]
pub(super) struct Path {
    pub c: f64,
    pub scale: f64,
    pub bend: f64,
    pub step: f64,
}

impl Path {
    /// Gives `nodes` their places and weights. So many groups come `before` them.
    pub fn place(&self, nodes: &mut [Nodes], before: usize) {
        for (group, nodes) in (before..).zip(&mut *nodes) {
            nodes.z.re = Lanes::from([0.0, 1.0, 2.0, 3.0]) + (group * LANES) as f64;
        }
        pass(
            self,
            nodes,
            |nodes| [nodes.z.re],
            |nodes, [re, im, weight_re, weight_im]| {
                nodes.z = ComplexLanes { re, im };
                nodes.weight = ComplexLanes { re: weight_re, im: weight_im };
            },
        );
        if before == 0 {
            nodes[0].weight = nodes[0].weight * Lanes::from([0.5, 1.0, 1.0, 1.0]);
        }
    }
}

impl Kernel<1, 4> for Path {
    /// From the number of a node to its place and its weight.
    #[inline(always)]
    fn at<V: Vector>(&self, [k]: [V; 1]) -> [V; 4] {
        let growth = kernels::exp(k * self.step) - 1.0;
        let shrink = growth / (growth + 1.0);
        let (sinh, cosh_m1) = ((growth + shrink) * 0.5, growth * shrink * 0.5);
        let z = ComplexLanes { re: cosh_m1 * self.bend, im: sinh } * self.scale;
        let slope = ComplexLanes { re: sinh * self.bend, im: cosh_m1 + 1.0 } * self.scale;
        let weight = slope.over(z.plus(self.c));
        [z.re, z.im, weight.re, weight.im]
    }
}

/// Gives their `value` to `nodes` that have their interference. `desired` is tilted by c.
#[inline(never)]
pub(super) fn add_desired(nodes: &mut [Nodes], desired: &Mgf) {
    desired.log_along_each(
        nodes,
        |nodes| nodes.z,
        |nodes, log| nodes.value = nodes.interference + log,
    );
}

/// Gives their `mgf` to `nodes` that have their value.
#[inline(never)]
pub(super) fn exponentiate(nodes: &mut [Nodes]) {
    pass(
        &Exp,
        nodes,
        |nodes| [nodes.value.log.re, nodes.value.log.im],
        |nodes, [re, im, modulus]| {
            (nodes.mgf, nodes.modulus) = (ComplexLanes { re, im }, modulus);
        },
    );
}

/// The complex exponential, and its modulus.
struct Exp;

impl Kernel<2, 3> for Exp {
    #[inline(always)]
    fn at<V: Vector>(&self, [re, im]: [V; 2]) -> [V; 3] {
        let (value, modulus) = ComplexLanes { re, im }.exp();
        [value.re, value.im, modulus]
    }
}
