//! Points and rectangles in drawing coordinates, where y grows downwards.

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

pub const fn point(x: f64, y: f64) -> Point {
    Point { x, y }
}

impl Point {
    pub fn is_gap(self) -> bool {
        self.x.is_nan() || self.y.is_nan()
    }

    pub fn moved(self, dx: f64, dy: f64) -> Self {
        point(self.x + dx, self.y + dy)
    }

    pub fn towards(self, other: Self, fraction: f64) -> Self {
        self.moved((other.x - self.x) * fraction, (other.y - self.y) * fraction)
    }

    pub fn distance_squared(self, other: Self) -> f64 {
        let (dx, dy) = (other.x - self.x, other.y - self.y);
        dx * dx + dy * dy
    }

    /// The nearest point of the segment between `from` and `to`.
    pub fn nearest_on(self, from: Self, to: Self) -> Self {
        let along = (self.x - from.x) * (to.x - from.x) + (self.y - from.y) * (to.y - from.y);
        let length_squared = from.distance_squared(to).max(f64::MIN_POSITIVE);
        from.towards(to, (along / length_squared).clamp(0.0, 1.0))
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Rect {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Rect {
    pub fn new(left: f64, top: f64, width: f64, height: f64) -> Self {
        Self { left, top, right: left + width, bottom: top + height }
    }

    pub fn around(centre: Point, half_width: f64) -> Self {
        Self::new(centre.x, centre.y, 0.0, 0.0).grown(half_width)
    }

    pub fn width(&self) -> f64 {
        self.right - self.left
    }

    pub fn height(&self) -> f64 {
        self.bottom - self.top
    }

    pub fn centre(&self) -> Point {
        point(self.left, self.top).towards(point(self.right, self.bottom), 0.5)
    }

    pub fn grown(&self, by: f64) -> Self {
        Self::new(self.left - by, self.top - by, self.width() + 2.0 * by, self.height() + 2.0 * by)
    }

    pub fn contains(&self, p: Point) -> bool {
        p.x >= self.left && p.x <= self.right && p.y >= self.top && p.y <= self.bottom
    }

    pub fn encloses(&self, other: &Self) -> bool {
        self.contains(point(other.left, other.top))
            && self.contains(point(other.right, other.bottom))
    }

    pub fn overlaps(&self, other: &Self) -> bool {
        self.left < other.right
            && other.left < self.right
            && self.top < other.bottom
            && other.top < self.bottom
    }

    pub fn is_crossed_by(&self, line: &[Point]) -> bool {
        line.windows(2).any(|ends| self.clip(ends[0], ends[1]).is_some())
    }

    /// Unless a line crosses, it comes nearest at one of its own corners or at one of these.
    pub fn distance_to(&self, line: &[Point]) -> f64 {
        if self.is_crossed_by(line) {
            return 0.0;
        }
        let Self { left, top, right, bottom } = *self;
        let corners =
            [point(left, top), point(right, top), point(left, bottom), point(right, bottom)];
        let from_line = line
            .iter()
            .map(|p| p.distance_squared(point(p.x.max(left).min(right), p.y.max(top).min(bottom))));
        let from_corners = (line.windows(2))
            .flat_map(|ends| corners.map(|p| p.distance_squared(p.nearest_on(ends[0], ends[1]))));
        from_line.chain(from_corners).fold(f64::MAX, f64::min).sqrt()
    }

    /// The part of a segment that lies inside, by Liang and Barsky's method.
    /// An end that is inside comes back unchanged.
    pub fn clip(&self, from: Point, to: Point) -> Option<(Point, Point)> {
        if from.is_gap() || to.is_gap() {
            return None;
        }
        let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
        for (start, step, low, high) in [
            (from.x, to.x - from.x, self.left, self.right),
            (from.y, to.y - from.y, self.top, self.bottom),
        ] {
            if step != 0.0 {
                let (at_low, at_high) = ((low - start) / step, (high - start) / step);
                enter = enter.max(at_low.min(at_high));
                leave = leave.min(at_low.max(at_high));
            } else if start < low || start > high {
                return None;
            }
        }
        let end = if leave < 1.0 { from.towards(to, leave) } else { to };
        (enter <= leave).then(|| (from.towards(to, enter), end))
    }
}
