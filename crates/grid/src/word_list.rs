//! Short lists of words, each kept as one string, which takes the least room in wasm.

/// Whether `word` is in a list with single spaces between its entries, in either letter case.
pub fn listed(list: &str, word: &str) -> bool {
    let mut entries = list.as_bytes().split(|&byte| byte == b' ');
    !word.is_empty() && entries.any(|entry| entry.eq_ignore_ascii_case(word.as_bytes()))
}
