use crate::dialect::Dialect;
use crate::tape::{Tag, Tape};

/// No valid argument is deeper or longer, and one that contains itself must not run on.
const MAX_DEPTH: usize = 8;
const MAX_NUMBERS: usize = 20_000_000;
/// A table repeats a few keys. Past these, a word is added without a search.
const MOST_WORDS_SEARCHED: usize = 200;

/// Flattens values for a [`Tape`].
///
/// ```
/// use nakagami_outage_tape::{Dialect, Tag, Writer};
///
/// let mut writer = Writer::default();
/// writer.put(Tag::List, 2.0);
/// writer.put(Tag::Number, 7.0);
/// writer.text("eight");
/// let refusal = writer.tape(&Dialect::PYTHON).list("gains").unwrap_err();
/// assert_eq!(refusal.to_string(), "gains[1]: must be a number, not the text \"eight\"");
/// ```
#[derive(Debug, Default)]
pub struct Writer {
    numbers: Vec<f64>,
    words: Vec<String>,
}

impl Writer {
    /// Whether there is room for a value at this `depth`. If not, write [`Tag::Other`] in its place.
    pub fn has_room(&self, depth: usize) -> bool {
        depth <= MAX_DEPTH && self.numbers.len() <= MAX_NUMBERS
    }

    /// A value that is not text. The items of a list, or the keys and values of an object, must follow it.
    pub fn put(&mut self, tag: Tag, payload: f64) {
        self.numbers.extend([f64::from(tag as u8), payload]);
    }

    /// A value that is text.
    pub fn text(&mut self, text: &str) {
        let index = self.index_of(text);
        self.put(Tag::Text, index);
    }

    /// The key of an object's next value.
    pub fn key(&mut self, key: &str) {
        let index = self.index_of(key);
        self.numbers.push(index);
    }

    /// What has been written, for reading.
    pub fn tape(&self, dialect: &'static Dialect) -> Tape<'_> {
        Tape::of_words(&self.numbers, self.words.iter().map(String::as_str).collect(), dialect)
    }

    fn index_of(&mut self, word: &str) -> f64 {
        let known = self.words.iter().take(MOST_WORDS_SEARCHED).position(|known| known == word);
        known.unwrap_or_else(|| {
            self.words.push(word.into());
            self.words.len() - 1
        }) as f64
    }
}
