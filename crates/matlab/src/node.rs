//! A MATLAB value as plain C data. `matlab/gateway.c` declares the same layout.

use nakagami_outage::{Error, Result};
use nakagami_outage_tape::{Dialect, Tag, Writer};
use serde::de::DeserializeOwned;
use serde_json::Value;
use std::ffi::{CStr, CString, c_char, c_void};
use std::{ptr, slice};

#[repr(C)]
#[derive(Clone, Copy, PartialEq)]
#[allow(dead_code, reason = "C makes some of them")]
enum Kind {
    /// `data` is `length` doubles.
    Numbers,
    /// `data` is a C string.
    Text,
    Logical,
    /// `data` is `length` nodes.
    List,
    /// The same, and each has a `key`.
    Record,
    Other,
}

/// Only C and this file's constructors make one, so its pointers are always as its `kind` says.
#[repr(C)]
pub struct Node {
    kind: Kind,
    length: usize,
    data: *mut c_void,
    /// A C string, or null outside a record.
    key: *mut c_char,
}

impl Node {
    fn slice<T>(&self) -> &[T] {
        // SAFETY: the callers have checked that its kind holds `T`s.
        if self.length == 0 {
            &[]
        } else {
            unsafe { slice::from_raw_parts(self.data.cast(), self.length) }
        }
    }

    /// Those of a list or a record.
    pub(crate) fn items(&self) -> &[Self] {
        if matches!(self.kind, Kind::List | Kind::Record) { self.slice() } else { &[] }
    }

    /// Its doubles, unless it is something else, which is blamed on `name`.
    pub(crate) fn numbers(&self, name: &str) -> Result<&[f64]> {
        match self.kind {
            Kind::Numbers => Ok(self.slice()),
            _ => Err(Error::invalid(name, "must be a real number, or an array of them")),
        }
    }

    /// Reads a struct, whose errors name its fields. Anything else is blamed on `name`.
    pub(crate) fn read<T: DeserializeOwned>(&self, name: &str) -> Result<T> {
        let mut writer = Writer::default();
        self.flatten(&mut writer);
        Ok(writer.tape(&Dialect::MATLAB).read_fields(name)?)
    }

    /// The same for a scenario, which in MATLAB need not list its interferers if it has none.
    pub(crate) fn read_scenario<T: DeserializeOwned>(&self) -> Result<T> {
        let mut writer = Writer::default();
        if self.kind == Kind::Record
            && self.given_fields().all(|field| field.key() != "interferers")
        {
            writer.put(Tag::Object, self.given_fields().count() as f64 + 1.0);
            writer.key("interferers");
            writer.put(Tag::List, 0.0);
            self.flatten_fields(&mut writer);
        } else {
            self.flatten(&mut writer);
        }
        Ok(writer.tape(&Dialect::MATLAB).read_fields("scenario")?)
    }

    fn key(&self) -> String {
        // SAFETY: each item of a record has a key.
        unsafe { CStr::from_ptr(self.key) }.to_string_lossy().into_owned()
    }

    /// All elements of a struct array have the same fields, so an empty one counts as absent.
    fn given_fields(&self) -> impl Iterator<Item = &Self> {
        let is_empty =
            |node: &Self| matches!(node.kind, Kind::Numbers | Kind::List) && node.length == 0;
        self.items().iter().filter(move |field| !is_empty(field))
    }

    fn flatten_fields(&self, writer: &mut Writer) {
        for field in self.given_fields() {
            writer.key(&field.key());
            field.flatten(writer);
        }
    }

    /// The gateway has limited its depth.
    fn flatten(&self, writer: &mut Writer) {
        match self.kind {
            _ if !writer.has_room(0) => writer.put(Tag::Other, 0.0),
            Kind::Numbers if self.length == 0 => writer.put(Tag::Nothing, 0.0),
            Kind::Numbers => {
                if self.length > 1 {
                    writer.put(Tag::List, self.length as f64);
                }
                self.slice().iter().for_each(|&number| writer.put(Tag::Number, number));
            }
            // SAFETY: that is what text holds.
            Kind::Text => {
                writer.text(&unsafe { CStr::from_ptr(self.data.cast()) }.to_string_lossy());
            }
            Kind::Logical => writer.put(Tag::Boolean, 0.0),
            Kind::List => {
                writer.put(Tag::List, self.length as f64);
                self.items().iter().for_each(|item| item.flatten(writer));
            }
            Kind::Record => {
                writer.put(Tag::Object, self.given_fields().count() as f64);
                self.flatten_fields(writer);
            }
            Kind::Other => writer.put(Tag::Other, 0.0),
        }
    }
}

/// Results. Each owns what it points to, until [`Node::free`].
impl Node {
    fn owning<T>(kind: Kind, items: Vec<T>) -> Self {
        let length = items.len();
        Self {
            kind,
            length,
            data: Box::into_raw(items.into_boxed_slice()).cast(),
            key: ptr::null_mut(),
        }
    }

    pub(crate) fn of_numbers(numbers: Vec<f64>) -> Self {
        Self::owning(Kind::Numbers, numbers)
    }

    pub(crate) fn text(text: &str) -> Self {
        Self::owning(Kind::Text, c_string(text).into_bytes_with_nul())
    }

    pub(crate) fn record<'a>(fields: impl IntoIterator<Item = (&'a str, Self)>) -> Self {
        let keyed = |(key, node): (&str, Self)| Self { key: c_string(key).into_raw(), ..node };
        Self::owning(Kind::Record, fields.into_iter().map(keyed).collect())
    }

    /// # Safety
    ///
    /// It must come from one of the constructors above.
    pub(crate) unsafe fn free(self) {
        // SAFETY: each arm takes back the box that `owning` gave up for that kind.
        unsafe {
            if !self.key.is_null() {
                drop(CString::from_raw(self.key));
            }
            match self.kind {
                Kind::Numbers => drop(self.into_box::<f64>()),
                Kind::Text => drop(self.into_box::<u8>()),
                Kind::List | Kind::Record => {
                    self.into_box::<Self>().into_iter().for_each(|item| item.free());
                }
                Kind::Logical | Kind::Other => {}
            }
        }
    }

    unsafe fn into_box<T>(self) -> Box<[T]> {
        // SAFETY: as for `free`.
        unsafe { Box::from_raw(ptr::slice_from_raw_parts_mut(self.data.cast(), self.length)) }
    }
}

fn c_string(text: &str) -> CString {
    CString::new(text.replace('\0', " ")).unwrap_or_default()
}

impl From<&Value> for Node {
    fn from(value: &Value) -> Self {
        match value {
            Value::Null | Value::Bool(_) | Value::Number(_) => {
                Self::of_numbers(Vec::from_iter(value.as_f64()))
            }
            Value::String(text) => Self::text(text),
            Value::Array(items) => {
                match items.iter().map(Value::as_f64).collect::<Option<Vec<_>>>() {
                    Some(numbers) if !numbers.is_empty() => Self::of_numbers(numbers),
                    _ => Self::owning(Kind::List, items.iter().map(Self::from).collect()),
                }
            }
            Value::Object(fields) => {
                Self::record(fields.iter().map(|(key, field)| (&**key, field.into())))
            }
        }
    }
}
