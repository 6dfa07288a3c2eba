//! Unpacks the main wasm module, in a third less time than JavaScript that has only just started.
//!
//! Browsers only have deflate built in, which would make the script a quarter larger, and a general
//! LZMA library would take back part of that. This reads just what the build writes, and the build
//! checks that it gets the module back.
#![cfg_attr(target_arch = "wasm32", no_std)]

mod lzma;
pub mod streams;

/// `memory` holds `packed_length` packed bytes, and then twice as much room as their header asks for.
/// Returns where the module starts in it; it runs to the end.
pub fn unpack_in(memory: &mut [u8], packed_length: usize) -> Option<usize> {
    let (packed, room) = memory.split_at_mut_checked(packed_length)?;
    let (streams, rest) = room.split_at_mut_checked(room.len() / 2)?;
    lzma::decode(packed, streams);
    streams::join(streams, rest.get_mut(streams::HEADER_LENGTH..)?);
    Some(packed_length + streams.len() + streams::HEADER_LENGTH)
}

/// [`unpack_in`] for JavaScript.
///
/// # Safety
/// `start` is of `length` bytes that the caller has added to this module's memory.
#[cfg(target_arch = "wasm32")]
#[allow(unsafe_code, reason = "bindings would be larger than all the rest")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn unpack(start: *mut u8, length: usize, packed_length: usize) -> usize {
    // SAFETY: nothing else knows of those bytes.
    unpack_in(unsafe { core::slice::from_raw_parts_mut(start, length) }, packed_length)
        .unwrap_or(length)
}

#[cfg(target_arch = "wasm32")]
#[panic_handler]
fn trap(_: &core::panic::PanicInfo) -> ! {
    core::arch::wasm32::unreachable()
}
