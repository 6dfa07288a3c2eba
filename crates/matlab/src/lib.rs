//! The Rust half of the MEX gateway. `matlab/gateway.c` is the other, and says why there are two.
//!
//! Arguments and results cross as trees of [`Node`]s. This side never calls MATLAB, whose errors must not
//! unwind through Rust.
#![allow(unsafe_code, reason = "it is a C interface")]

mod functions;
mod node;

use nakagami_outage_script::for_a_script;
use node::Node;
use std::panic::catch_unwind;

/// Answers a call, with a record that has the `result`, or else a `code` and a `message`. The caller
/// gives that record to [`nakagami_free`].
///
/// # Safety
///
/// `arguments` must point to a list that is laid out as [`Node`] describes, and stays unchanged meanwhile.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nakagami_call(arguments: *const Node) -> Node {
    // SAFETY: the caller's promise.
    let arguments = unsafe { &*arguments };
    let (code, message) =
        match catch_unwind(|| functions::call(arguments.items()).map_err(for_a_script)) {
            Ok(Ok(result)) => return Node::record([("result", result)]),
            Ok(Err(error)) => (error.code().as_str(), error.to_string()),
            Err(_) => ("internal", "the library has a fault; please report this call".into()),
        };
    Node::record([("code", Node::text(code)), ("message", Node::text(&message))])
}

/// Frees what [`nakagami_call`] has returned.
///
/// # Safety
///
/// `answer` must come from that function, and must not be used again.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nakagami_free(answer: Node) {
    // SAFETY: the caller's promise.
    unsafe { answer.free() }
}
