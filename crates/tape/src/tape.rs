use crate::dialect::Dialect;
use crate::failure::{Failure, Result};
use nakagami_outage::{Error, ErrorCode, Scenario, limits::Range, spec::FullScenarioSpec};
use serde::de::{self, Deserialize, DeserializeSeed, IntoDeserializer, Visitor};

const MAX_SAFE_INTEGER: f64 = 9_007_199_254_740_991.0;
/// A panic in a `const` block is an error at build time, in any code that would call its function.
const CANNOT_CARRY: &str = "the tape cannot carry this shape; its crate's documentation lists them";

/// What a value on the tape is.
#[cfg_attr(feature = "js", wasm_bindgen::prelude::wasm_bindgen)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tag {
    /// The payload is the number.
    Number,
    /// The payload is the index of a word.
    Text,
    /// The payload is 0 or 1.
    Boolean,
    /// `null` or `undefined`.
    Nothing,
    /// The payload is the number of items.
    List,
    /// The payload is the number of keys.
    Object,
    /// A list too long to copy; the payload is its length.
    Oversize,
    /// A function, a symbol, a BigInt, a Map, or something nested too deeply.
    Other,
}

/// The arguments of one call.
pub struct Tape<'a> {
    numbers: &'a [f64],
    words: Vec<&'a str>,
    dialect: &'static Dialect,
}

impl<'a> Tape<'a> {
    /// The two halves of what `flatten` returns.
    pub fn new(numbers: &'a [f64], joined_words: &'a str) -> Self {
        let mut words = Vec::with_capacity(16);
        words.extend(joined_words.split(['\0']));
        Self::of_words(numbers, words, &Dialect::JAVASCRIPT)
    }

    pub(crate) fn of_words(
        numbers: &'a [f64],
        words: Vec<&'a str>,
        dialect: &'static Dialect,
    ) -> Self {
        Self { numbers, words, dialect }
    }

    /// The next argument, whose errors are blamed on `name`.
    pub fn read<T: Deserialize<'a>>(&mut self, name: &str) -> Result<T> {
        T::deserialize(self).map_err(|failure| failure.within(name))
    }

    /// The next argument, an object whose keys are fields in their own right.
    pub fn read_fields<T: Deserialize<'a>>(&mut self, name: &str) -> Result<T> {
        if self.is_next(Tag::Object) { T::deserialize(self) } else { self.read(name) }
    }

    /// The next argument, a list of numbers.
    pub fn list(&mut self, name: &str) -> Result<Vec<f64>> {
        self.read(name)
    }

    /// The next argument, a checked scenario.
    pub fn scenario(&mut self) -> Result<Scenario> {
        Ok(self.scenario_spec()?.build()?)
    }

    /// The next argument, a scenario that is not checked yet.
    pub fn scenario_spec(&mut self) -> Result<FullScenarioSpec> {
        self.read_fields("scenario")
    }

    /// Whether every argument has been read.
    pub fn is_at_end(&self) -> bool {
        self.numbers.is_empty()
    }

    #[inline]
    fn is_next(&self, tag: Tag) -> bool {
        self.numbers.first() == Some(&f64::from(tag as u8))
    }

    /// The payload of the next value, which must have `tag`.
    #[inline]
    fn take(&mut self, tag: Tag, wanted: &str) -> Result<f64> {
        match self.numbers {
            [_, payload, rest @ ..] if self.is_next(tag) => {
                self.numbers = rest;
                Ok(*payload)
            }
            _ => Err(self.mismatch(wanted)),
        }
    }

    fn word(&self, index: f64) -> &'a str {
        self.words.get(index as usize).copied().unwrap_or_default()
    }

    #[cold]
    fn mismatch(&self, wanted: &str) -> Failure {
        let payload = self.numbers.get(1).copied().unwrap_or_default();
        if self.is_next(Tag::Oversize) {
            let reason = format!("has {payload} entries, which is too many");
            return Error::new(ErrorCode::LimitExceeded, reason).into();
        }
        let text = format!("the text \"{:.40}\"", self.word(payload));
        let names = [
            (Tag::Number, "a number"),
            (Tag::Text, &text),
            (Tag::Boolean, self.dialect.boolean),
            (Tag::Nothing, self.dialect.nothing),
            (Tag::List, self.dialect.list),
            (Tag::Object, self.dialect.object),
        ];
        let found = names.iter().find(|(tag, _)| self.is_next(*tag));
        let found = found.map_or("this kind of value", |(_, name)| name);
        Failure::invalid(format!("must be {wanted}, not {found}"))
    }
}

impl<'a> de::Deserializer<'a> for &mut Tape<'a> {
    type Error = Failure;

    fn deserialize_any<V: Visitor<'a>>(self, _: V) -> Result<V::Value> {
        const { panic!("{}", CANNOT_CARRY) }
    }

    fn deserialize_f64<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_f64(self.take(Tag::Number, "a number")?)
    }

    fn deserialize_u64<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value> {
        let number = self.take(Tag::Number, "a number")?;
        visitor.visit_u64(Range::new(0.0, MAX_SAFE_INTEGER).check_whole("", number)?)
    }

    fn deserialize_u32<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value> {
        let number = self.take(Tag::Number, "a number")?;
        visitor.visit_u64(Range::new(0.0, u32::MAX.into()).check_whole("", number)?)
    }

    fn deserialize_bool<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_bool(self.take(Tag::Boolean, self.dialect.boolean)? != 0.0)
    }

    fn deserialize_string<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value> {
        let index = self.take(Tag::Text, "text")?;
        visitor.visit_borrowed_str(self.word(index))
    }

    fn deserialize_enum<V: Visitor<'a>>(
        self,
        _: &'static str,
        _: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value> {
        let index = self.take(Tag::Text, "text")?;
        visitor.visit_enum(VariantName(self.word(index)))
    }

    fn deserialize_option<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value> {
        if !self.is_next(Tag::Nothing) {
            return visitor.visit_some(self);
        }
        self.take(Tag::Nothing, "")?;
        visitor.visit_none()
    }

    fn deserialize_seq<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value> {
        let is_bare = self.dialect.has_bare_items && !self.is_next(Tag::List);
        let length = if is_bare { 1 } else { self.take(Tag::List, self.dialect.list)? as usize };
        visitor.visit_seq(Entries { tape: self, length, done: 0, key: "" })
    }

    fn deserialize_struct<V: Visitor<'a>>(
        self,
        _: &'static str,
        _: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value> {
        let length = self.take(Tag::Object, self.dialect.object)? as usize;
        visitor.visit_map(Entries { tape: self, length, done: 0, key: "" })
    }

    serde::forward_to_deserialize_any! {
        <V: Visitor<'a>>
        i8 i16 i32 i64 u8 u16 f32 char str bytes byte_buf unit unit_struct newtype_struct tuple
        tuple_struct map identifier ignored_any
    }
}

/// A variant that holds nothing, which is all that a word can stand for.
struct VariantName<'a>(&'a str);

impl<'a> de::EnumAccess<'a> for VariantName<'a> {
    type Error = Failure;
    type Variant = Self;

    fn variant_seed<V: DeserializeSeed<'a>>(self, seed: V) -> Result<(V::Value, Self)> {
        let name = IntoDeserializer::<Failure>::into_deserializer(self.0);
        Ok((seed.deserialize(name)?, self))
    }
}

impl<'a> de::VariantAccess<'a> for VariantName<'a> {
    type Error = Failure;

    fn unit_variant(self) -> Result<()> {
        Ok(())
    }

    fn newtype_variant_seed<V: DeserializeSeed<'a>>(self, _: V) -> Result<V::Value> {
        const { panic!("{}", CANNOT_CARRY) }
    }

    fn tuple_variant<V: Visitor<'a>>(self, _: usize, _: V) -> Result<V::Value> {
        const { panic!("{}", CANNOT_CARRY) }
    }

    fn struct_variant<V: Visitor<'a>>(self, _: &'static [&'static str], _: V) -> Result<V::Value> {
        const { panic!("{}", CANNOT_CARRY) }
    }
}

/// The items of a list or the keys of an object.
struct Entries<'t, 'a> {
    tape: &'t mut Tape<'a>,
    length: usize,
    done: usize,
    key: &'a str,
}

impl<'a> de::SeqAccess<'a> for Entries<'_, 'a> {
    type Error = Failure;

    fn next_element_seed<T: DeserializeSeed<'a>>(&mut self, seed: T) -> Result<Option<T::Value>> {
        if self.done == self.length {
            return Ok(None);
        }
        let index = self.done;
        self.done += 1;
        let item = seed.deserialize(&mut *self.tape);
        item.map(Some).map_err(|failure| failure.within(&format!("[{index}]")))
    }

    fn size_hint(&self) -> Option<usize> {
        Some(self.length - self.done)
    }
}

impl<'a> de::MapAccess<'a> for Entries<'_, 'a> {
    type Error = Failure;

    fn next_key_seed<K: DeserializeSeed<'a>>(&mut self, seed: K) -> Result<Option<K::Value>> {
        let next = self.tape.numbers.split_first().filter(|_| self.done < self.length);
        let Some((&index, rest)) = next else { return Ok(None) };
        (self.done, self.key, self.tape.numbers) = (self.done + 1, self.tape.word(index), rest);
        seed.deserialize(self.key.into_deserializer()).map(Some)
    }

    fn next_value_seed<V: DeserializeSeed<'a>>(&mut self, seed: V) -> Result<V::Value> {
        seed.deserialize(&mut *self.tape).map_err(|failure| failure.within(self.key))
    }
}
