use nakagami_outage::{Error, ErrorCode, Result};

/// The numeric arguments of a call. Each has a value for every point, or one for all.
#[derive(Clone, Copy)]
pub(crate) struct Columns<'a> {
    columns: &'a [&'a [f64]],
    pub points: usize,
}

impl<'a> Columns<'a> {
    pub fn new(columns: &'a [&'a [f64]]) -> Result<Self> {
        let mut lengths = columns.iter().map(|column| column.len()).filter(|&length| length != 1);
        let points = lengths.next().unwrap_or(1);
        if lengths.any(|length| length != points) {
            return Err(Error::new(ErrorCode::InvalidInput, "the arrays differ in size"));
        }
        Ok(Self { columns, points })
    }

    pub fn get(self, column: usize, point: usize) -> Option<f64> {
        self.columns.get(column).map(|values| values[point.min(values.len() - 1)])
    }

    pub fn varies(self, column: usize) -> bool {
        self.columns
            .get(column)
            .is_some_and(|values| values.iter().any(|&value| value != values[0]))
    }

    /// The points, in sets that differ only in the column `along`. Each set is one curve.
    pub fn curves(self, along: usize) -> Vec<Vec<usize>> {
        let mut points = Vec::from_iter(0..self.points);
        let others =
            Vec::from_iter((0..self.columns.len()).filter(|&i| i != along && self.varies(i)));
        if others.is_empty() {
            return if points.is_empty() { Vec::new() } else { vec![points] };
        }
        let key = |point: usize| others.iter().map(move |&i| self.get(i, point).map(f64::to_bits));
        points.sort_by(|&a, &b| key(a).cmp(key(b)));
        points.chunk_by(|&a, &b| key(a).eq(key(b))).map(<[usize]>::to_vec).collect()
    }
}
