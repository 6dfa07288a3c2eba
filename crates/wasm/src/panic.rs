//! A panic traps, and a trap has no message. So the message is kept until JavaScript asks for it.

use std::{cell::Cell, panic};
use wasm_bindgen::prelude::*;

thread_local! {
    static MESSAGE: Cell<Option<String>> = const { Cell::new(None) };
}

/// To be called once, before anything else.
#[wasm_bindgen]
pub fn keep_panic_messages() {
    panic::set_hook(Box::new(|panic| MESSAGE.set(Some(panic.to_string()))));
}

/// The place and the message of the last panic, once.
#[wasm_bindgen]
pub fn take_panic_message() -> Option<String> {
    MESSAGE.take()
}
