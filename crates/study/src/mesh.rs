//! A function on a triangle, known at the corners of a regular mesh and linear between them.

pub type Point = [f64; 2];

/// The triangle from the origin to two `corners`, anticlockwise, with each side cut into `steps`.
pub struct Mesh {
    pub corners: [Point; 2],
    pub steps: usize,
    /// At i steps toward the first corner and j toward the second, entry i·(steps + 1) + j.
    pub values: Vec<f64>,
}

type Node = (usize, usize);

impl Mesh {
    /// Its values are NaN until they are set.
    pub fn new(corners: [Point; 2], steps: usize) -> Self {
        Self { corners, steps, values: vec![f64::NAN; (steps + 1) * (steps + 1)] }
    }

    /// With twice the steps, and the values that are known already.
    pub fn refined(&self) -> Self {
        let mut finer = Self::new(self.corners, 2 * self.steps);
        for (i, j) in self.nodes() {
            finer.set((2 * i, 2 * j), self.value((i, j)));
        }
        finer
    }

    pub fn nodes(&self) -> Vec<Node> {
        (0..=self.steps).flat_map(|i| (0..=self.steps - i).map(move |j| (i, j))).collect()
    }

    pub fn point(&self, (i, j): Node) -> Point {
        [0, 1].map(|k| {
            (i as f64 * self.corners[0][k] + j as f64 * self.corners[1][k]) / self.steps as f64
        })
    }

    pub fn value(&self, (i, j): Node) -> f64 {
        self.values[i * (self.steps + 1) + j]
    }

    pub fn set(&mut self, (i, j): Node, value: f64) {
        self.values[i * (self.steps + 1) + j] = value;
    }

    /// All of one size, and anticlockwise.
    fn triangles(&self) -> Vec<[Node; 3]> {
        let mut triangles = Vec::new();
        for (i, j) in self.nodes().into_iter().filter(|(i, j)| i + j < self.steps) {
            triangles.push([(i, j), (i + 1, j), (i, j + 1)]);
            if i + j + 1 < self.steps {
                triangles.push([(i + 1, j), (i + 1, j + 1), (i, j + 1)]);
            }
        }
        triangles
    }

    /// The mean of `of` the value.
    pub fn mean(&self, of: fn(f64) -> f64) -> f64 {
        let corners = self.triangles().concat();
        corners.iter().map(|&node| of(self.value(node))).sum::<f64>() / corners.len() as f64
    }

    /// Where the value passes `level` between two nodes. Either order gives the very same point.
    fn crossing(&self, a: Node, b: Node, level: f64) -> Point {
        let (a, b) = (a.min(b), a.max(b));
        let along = (level - self.value(a)) / (self.value(b) - self.value(a));
        [0, 1].map(|k| self.point(a)[k] + along * (self.point(b)[k] - self.point(a)[k]))
    }

    /// The line at `level` in pieces, each with the higher values on its left.
    pub fn contour(&self, level: f64) -> Vec<[Point; 2]> {
        let piece = |triangle: [Node; 3]| {
            let crossing = |leaves: bool| {
                let sides = [0, 1, 2].map(|k| (triangle[k], triangle[(k + 1) % 3]));
                let crosses = |&(a, b): &(Node, Node)| {
                    [a, b].map(|node| self.value(node) > level) == [leaves, !leaves]
                };
                sides.into_iter().find(crosses).map(|(a, b)| self.crossing(a, b, level))
            };
            Some([crossing(true)?, crossing(false)?])
        };
        self.triangles().into_iter().filter_map(piece).collect()
    }

    /// The whole edge of where the value is above `level`, in the same kind of pieces.
    pub fn edge_above(&self, level: f64) -> Vec<[Point; 2]> {
        let (mut pieces, n) = (self.contour(level), self.steps);
        for k in 0..n {
            for (a, b) in
                [((k, 0), (k + 1, 0)), ((n - k, k), (n - k - 1, k + 1)), ((0, k + 1), (0, k))]
            {
                let end = |node| {
                    if self.value(node) > level {
                        self.point(node)
                    } else {
                        self.crossing(a, b, level)
                    }
                };
                if self.value(a) > level || self.value(b) > level {
                    pieces.push([end(a), end(b)]);
                }
            }
        }
        pieces
    }

    /// The share of the triangle where the value is above `level`.
    pub fn share_above(&self, level: f64) -> f64 {
        let twice_area = |[a, b]: [Point; 2]| a[0] * b[1] - a[1] * b[0];
        self.edge_above(level).into_iter().map(twice_area).sum::<f64>() / twice_area(self.corners)
    }
}

/// Joins `pieces` end to end, into lines that are as long as they can be.
pub fn joined(mut pieces: Vec<[Point; 2]>) -> Vec<Vec<Point>> {
    let mut lines = Vec::new();
    while let Some(first) = pieces.pop() {
        let mut line = first.to_vec();
        while let Some(next) = pieces.iter().position(|piece| piece[0] == line[line.len() - 1]) {
            line.push(pieces.swap_remove(next)[1]);
        }
        while let Some(before) = pieces.iter().position(|piece| piece[1] == line[0]) {
            line.insert(0, pieces.swap_remove(before)[0]);
        }
        lines.push(without_straight_runs(&line));
    }
    lines
}

/// Keeps the ends, and the points at which the line turns.
fn without_straight_runs(line: &[Point]) -> Vec<Point> {
    let mut kept = vec![line[0]];
    for pair in line[1..].windows(2) {
        let ([ax, ay], [bx, by], [cx, cy]) = (kept[kept.len() - 1], pair[0], pair[1]);
        if ((bx - ax) * (cy - by) - (by - ay) * (cx - bx)).abs() > 1e-12 {
            kept.push(pair[0]);
        }
    }
    kept.push(line[line.len() - 1]);
    kept
}
