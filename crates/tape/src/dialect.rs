/// What a language calls each kind of value, for messages, and how it writes a list.
#[derive(Debug)]
pub struct Dialect {
    pub(crate) boolean: &'static str,
    pub(crate) nothing: &'static str,
    pub(crate) list: &'static str,
    pub(crate) object: &'static str,
    /// Whether a list of one item cannot be told from that item.
    pub(crate) has_bare_items: bool,
}

impl Dialect {
    /// JavaScript's.
    pub const JAVASCRIPT: Self = Self {
        boolean: "true or false",
        nothing: "null or undefined",
        list: "an array",
        object: "an object",
        has_bare_items: false,
    };

    /// Python's.
    pub const PYTHON: Self = Self {
        boolean: "True or False",
        nothing: "None",
        list: "a list",
        object: "a dict",
        has_bare_items: false,
    };

    /// MATLAB's and Octave's.
    pub const MATLAB: Self = Self {
        boolean: "a logical",
        nothing: "empty",
        list: "an array",
        object: "a struct",
        has_bare_items: true,
    };
}
