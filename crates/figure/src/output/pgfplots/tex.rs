//! Turns plain text into TeX that prints it, under pdflatex with no packages.

use crate::text::printable;

/// From α to ω. The omicron is a Latin o in TeX.
const SMALL_GREEK: &str = "\\alpha \\beta \\gamma \\delta \\varepsilon \\zeta \\eta \\theta \
    \\iota \\kappa \\lambda \\mu \\nu \\xi o \\pi \\rho \\varsigma \\sigma \\tau \\upsilon \
    \\varphi \\chi \\psi \\omega";
const SUBSCRIPTS: (&str, &str) = ("₀₁₂₃₄₅₆₇₈₉₊₋ᵢⱼₖₘₙ", "0123456789+-ijkmn");
const SUPERSCRIPTS: (&str, &str) = ("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ", "0123456789+-n");
const MACRON: char = '\u{304}';

/// In ems, a slight overestimate for Computer Modern at 9 pt.
pub fn estimate_width(text: &str) -> f64 {
    let width = |c| match c {
        MACRON => 0.0,
        '!' | '\'' | ',' | '.' | ':' | ';' | '[' | ']' | 'i' | 'l' | '’' => 0.29,
        ' ' | '-' | 'f' | 'j' => 0.35,
        '(' | ')' | 'I' | 'r' | 's' | 't' => 0.41,
        'c' | 'e' | 'z' => 0.46,
        '0'..='9' | '/' | 'a' | 'g' | 'o' | '“' | '”' | '₀'..='ₜ' => 0.52,
        'M' | 'W' | '—' | '…' | '→' | '∞' => 1.2,
        'A'..='Z' | 'm' | 'w' | '#' | '%' | '&' | '+' | '<' | '=' | '>' | '@' => 0.83,
        '\0'..='\u{7f}' | 'α'..='ω' => 0.59,
        _ => 0.83,
    };
    text.chars().map(width).sum()
}

/// No command in `text` survives. A character that pdflatex would stop at becomes `?`.
pub fn escape(text: &str) -> String {
    let text = printable(text);
    let mut chars = text.chars().peekable();
    let mut tex = String::new();
    let mut in_math = false;
    while let Some(c) = chars.next() {
        let mut formula = math(c);
        if chars.next_if_eq(&MACRON).is_some() {
            let letter = formula.or_else(|| c.is_ascii_alphanumeric().then(|| c.into()));
            formula = letter.map(|letter| ["\\bar{", &letter, "}"].concat());
        }
        if in_math != formula.is_some() {
            in_math = !in_math;
            tex.push('$');
        }
        match formula {
            Some(formula) => tex.push_str(&formula),
            None => push_text(&mut tex, c),
        }
    }
    if in_math {
        tex.push('$');
    }
    tex
}

fn math(c: char) -> Option<String> {
    for (script, (from, to)) in [("{}_{", SUBSCRIPTS), ("{}^{", SUPERSCRIPTS)] {
        if let Some(index) = from.chars().position(|other| other == c) {
            return Some([script, &to[index..=index], "}"].concat());
        }
    }
    let symbol = match c {
        'α'..='ω' => SMALL_GREEK.split(' ').nth(c as usize - 'α' as usize)?,
        'µ' => "\\mu",
        'Γ' => "\\Gamma",
        'Δ' => "\\Delta",
        'Σ' | '∑' => "\\Sigma",
        'Φ' => "\\Phi",
        'Ω' => "\\Omega",
        '−' => "-",
        '×' => "\\times",
        '°' => "{}^\\circ",
        '≈' => "\\approx",
        '∞' => "\\infty",
        '·' => "\\cdot",
        '±' => "\\pm",
        '≤' => "\\leq",
        '≥' => "\\geq",
        '→' => "\\to",
        // In text it comes from a font that a small installation has only as a bitmap.
        '$' => "\\$",
        '<' => "<",
        '>' => ">",
        '|' => "|",
        _ => return None,
    };
    // Braces end the command's name, and leave the spacing to the text's own spaces.
    Some(["{", symbol, "}"].concat())
}

fn push_text(tex: &mut String, c: char) {
    let replacement = match c {
        '#' | '%' | '&' | '_' | '{' | '}' => return tex.extend(['\\', c]),
        '\\' => "\\textbackslash{}",
        '^' => "\\textasciicircum{}",
        '~' => "\\textasciitilde{}",
        // pgfplots reads a leading bracket in a legend entry as options.
        '[' => "{[}",
        ']' => "{]}",
        '‘' => "`",
        '’' => "'",
        '“' => "``",
        '"' | '”' => "''",
        '–' => "--",
        '—' => "---",
        '…' => "\\dots{}",
        '\u{a0}' => "~",
        '\u{2009}' | '\u{202f}' => "\\,",
        // The default font encoding has the other Latin-1 letters, but not these.
        'Ð' | 'Þ' | 'ð' | 'þ' => "?",
        ' '..='~' | 'À'..='ÿ' => return tex.push(c),
        _ => "?",
    };
    tex.push_str(replacement);
}
