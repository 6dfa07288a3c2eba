//! Turns bytes into plain text with `\n` line ends, or says what kind of file they are instead.

use crate::MOST_BYTES;
use crate::fault::{Result, invalid, too_large};

const SAVE_AS_CSV: &str = "save the table as CSV, or copy its cells and paste them";

const SIGNATURES: &[(&[u8], &str)] = &[
    (b"PK\x03\x04", "a zip archive or a workbook other than .xlsx"),
    (b"\xD0\xCF\x11\xE0", "an Excel workbook (.xls) or another Office file"),
    (b"MATLAB 5.0 MAT", "a MATLAB .mat file"),
    (b"MATLAB 7.3 MAT", "a MATLAB .mat file"),
    (b"# Created by Octave", "an Octave workspace"),
    (b"\x93NUMPY", "a NumPy .npy file"),
    (b"\x89HDF", "an HDF5 file"),
    (b"PAR1", "a Parquet file"),
    (b"\x1F\x8B", "a gzip archive"),
    (b"%PDF-", "a PDF file"),
    (b"\x89PNG", "an image"),
    (b"\xFF\xD8\xFF", "an image"),
    (b"{\\rtf", "rich text (.rtf)"),
    (b"<?xml", "XML"),
    (b"<!doctype", "HTML"),
    (b"<html", "HTML"),
    (b"<table", "HTML"),
    (b"\xFF\xFE\0\0", "UTF-32 text"),
    (b"\0\0\xFE\xFF", "UTF-32 text"),
];

/// Refuses a file of more bytes than can be read.
pub fn check_size(bytes: usize) -> Result<()> {
    if bytes > MOST_BYTES { Err(too_large("the file")) } else { Ok(()) }
}

pub fn decode(bytes: &[u8], notes: &mut Vec<&'static str>) -> Result<String> {
    check_size(bytes.len())?;
    let bytes = bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes);
    for (signature, kind) in SIGNATURES {
        if bytes.get(..signature.len()).is_some_and(|start| start.eq_ignore_ascii_case(signature)) {
            return Err(invalid(format!("this is {kind}, which cannot be read; {SAVE_AS_CSV}")));
        }
    }
    if let Some(code_unit) = utf16_order(bytes) {
        let (pairs, []) = bytes.as_chunks() else {
            return Err(invalid(format!("the file is binary or cut-off UTF-16; {SAVE_AS_CSV}")));
        };
        let chars = char::decode_utf16(pairs.iter().map(|&pair| code_unit(pair)));
        return normalize(&chars.map(|c| c.unwrap_or('\0')).collect::<String>());
    }
    str::from_utf8(bytes).map(normalize).unwrap_or_else(|_| {
        notes.push("The file is not UTF-8, so it was read as Windows-1252.");
        normalize(&bytes.iter().map(|&byte| windows_1252(byte)).collect::<String>())
    })
}

/// Without a byte-order mark, UTF-16 shows as a zero beside each digit and Latin letter.
fn utf16_order(bytes: &[u8]) -> Option<fn([u8; 2]) -> u16> {
    let start = &bytes[..bytes.len().min(4096)];
    let zeros = |offset| start.iter().skip(offset).step_by(2).filter(|&&byte| byte == 0).count();
    let mostly_zero = |offset| zeros(offset) * 4 > start.len();
    if bytes.starts_with(b"\xFE\xFF") {
        Some(u16::from_be_bytes)
    } else if bytes.starts_with(b"\xFF\xFE") || mostly_zero(1) {
        Some(u16::from_le_bytes)
    } else if mostly_zero(0) {
        Some(u16::from_be_bytes)
    } else {
        None
    }
}

fn windows_1252(byte: u8) -> char {
    const FROM_0X80: &str = "€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ";
    byte.checked_sub(0x80).and_then(|at| FROM_0X80.chars().nth(at.into())).unwrap_or(byte.into())
}

/// `text` as a grid would hold it.
pub fn folded(text: &str) -> String {
    normalize(text).unwrap_or_default().trim_ascii().into()
}

/// Folds look-alike characters, so that nothing later needs to know them.
fn normalize(text: &str) -> Result<String> {
    let mut plain = String::with_capacity(text.len() + 1);
    let (mut after_return, mut is_raised) = (false, false);
    for c in text.trim_end_matches(['\0', '\x1A']).chars() {
        let ends_crlf = after_return && c == '\n';
        after_return = c == '\r';
        let raised = if c.is_ascii() { None } else { superscript(c) };
        if raised.is_some() && !is_raised {
            plain.push('^');
        }
        is_raised = raised.is_some();
        plain.push(match c {
            ' '..='~' | '\t' => c,
            '\n' if ends_crlf => continue,
            '\n'..='\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
            '\0'..='\x1F' => {
                let line = plain.matches('\n').count() + 1;
                let cause = "has a control character, so the file is binary or damaged";
                return Err(invalid(format!("row {line} {cause}; {SAVE_AS_CSV}")));
            }
            '\u{FEFF}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}' => continue,
            // The bar of a mean, as in p̄.
            '\u{304}' | '\u{305}' => continue,
            '\u{A0}' | '\u{2000}'..='\u{200A}' | '\u{202F}' | '\u{3000}' => ' ',
            '\u{2212}' | '\u{2010}'..='\u{2015}' => '-',
            // Not to the CSV quote, which would join rows when text is in another code page.
            '‘' | '’' | '“' | '”' => '\'',
            '\u{B5}' => 'μ',
            '\u{2126}' => 'Ω',
            // Full-width forms of ASCII.
            '\u{FF01}'..='\u{FF5E}' => char::from((u32::from(c) - 0xFEE0) as u8),
            '│' | '┆' | '┃' => '|',
            '\u{2500}'..='\u{257F}' => '-',
            'ᵢ' => 'i',
            'ₖ' => 'k',
            _ => raised.or_else(|| upright(c)).unwrap_or(c),
        });
    }
    if !plain.ends_with('\n') {
        plain.push('\n');
    }
    Ok(plain)
}

fn superscript(c: char) -> Option<char> {
    let at = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻".chars().position(|raised| raised == c)?;
    Some(b"0123456789+-"[at].into())
}

/// The plain form of a letter or digit in one of Unicode's mathematical styles, as PDFs have them.
fn upright(c: char) -> Option<char> {
    let code = u32::from(c);
    // Each style has its capitals and then its small letters.
    let letter = |at: u32, capital: u32| if at < 26 { capital + at } else { capital + at + 6 };
    char::from_u32(match code {
        0x1D400..=0x1D6A3 => letter((code - 0x1D400) % 52, 'A'.into()),
        0x1D6A8..=0x1D7C9 => letter((code - 0x1D6A8) % 58, 'Α'.into()),
        0x1D7CE..=0x1D7FF => u32::from('0') + (code - 0x1D7CE) % 10,
        0x210E => 'h'.into(),
        _ => return None,
    })
}
