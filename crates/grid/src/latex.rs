//! The rows of a LaTeX table, as plain text.

use crate::word_list::listed;

/// These change only the look of their argument. Any other command stays, so that `\frac{1}{2}` is no 12.
const LOOKS: &str = "text textbf textit textrm texttt emph mathrm mathbf mathit bm bar overline num si SI \
                     qty unit hline toprule midrule bottomrule bf rm";
const SIGNS: [(&str, &str); 8] = [
    ("Omega", "Ω"),
    ("sigma", "σ"),
    ("mu", "μ"),
    ("kappa", "κ"),
    ("infty", "∞"),
    ("times", "×"),
    ("cdot", "×"),
    ("dBm", "dBm"),
];

pub fn ends_a_row(line: &str) -> bool {
    line.contains('&') && line.contains("\\\\")
}

/// The cells of `line`, still with `&` between them. A line of markup comes out empty.
pub fn plain(line: &str) -> String {
    let mut text = String::new();
    if line.starts_with('\\') && !line.contains('&') {
        // A caption may state a unit.
        return if line.starts_with("\\caption") { format!("% {line}") } else { text };
    }
    let cells = line.split_once("\\\\").filter(|(_, rest)| !rest.contains('&'));
    let mut pieces = cells.map_or(line, |(cells, _)| cells).split('\\');
    text += pieces.next().unwrap_or_default();
    for piece in pieces {
        let length = piece.bytes().take_while(u8::is_ascii_alphabetic).count();
        let (name, rest) = piece.split_at(length);
        if let Some((_, sign)) = SIGNS.iter().find(|(known, _)| *known == name) {
            text += sign;
        } else if let Some(rest) = piece.strip_prefix([',', ';', '!', '&']) {
            text += if piece.starts_with('&') { "＆" } else { " " };
            text += rest;
            continue;
        } else if !name.is_empty() && !listed(LOOKS, name) {
            text += "\\";
            text += name;
        }
        text += rest;
    }
    text.retain(|c| !matches!(c, '$' | '{' | '}'));
    text.replace('~', " ").replace("--", "-")
}
