//! Separators, encodings and the spelling of numbers.

mod common;
use common::*;

#[test]
fn clean_tables_give_no_notes() {
    for text in [
        "m,power\n1.5,0.5\n2,0.25\n",
        "m,power\r\n1.5,0.5\r\n2,0.25",
        "m,power\r1.5,0.5\r2,0.25\r",
        "\u{feff}m, power\n1.5, .5\n2., +25e-2\n",
        "m;power\n1,5;0,5\n2;2,5E-01\n",
        "sep=;\nm;power;\n1,5;0,5;\n2;0,25;\n",
        "m\tpower\n1,5\t0,5\n\t\n\n2\t0,25\n",
        "m power\n1,5 0,5\n2 0,25\n",
        "\tm,power\n\t1.5,0.5\n\t2,0.25\n",
        "m,power\n1.5,0.5,\n2,0.25,\n",
        "\"m\",\"power\"\n\"1,5\",\"0,5\"\n=\"2\",'0.25\n",
        ",,\n,m,power\n,1.5,0.5\n,2,0.25\n",
        "  Nakagami m   Mean power\n  1.5          0.5\n  2            0.25\n",
        "| **m** | power |\n|:--|--:|\n| 1.5 | 0.5 |\n| 2 | 0.25 |\n",
        "m\u{a0}power\n1.5\u{a0}5e\u{2212}1\n２\u{a0}0.25\u{200b}\n",
        "m,power\n1.5,5×10^-1\n2,2.5D-1\n",
        "m,power_m_w\n1.5,0.5\n2,0.25\n",
        "#m power\n1.5 0.5\n2 0.25\n",
        "% columns: power, m\n0.5 1.5\n0.25 2\n",
    ] {
        assert_reads(text, &USUAL, &[]);
    }
}

#[test]
fn encodings_are_detected() {
    for text in ["\u{feff}m\tpower\r\n1.5\t0.5\r\n2\t0.25", "m,Ω\n1.5,0.5\n2,0.25\n"] {
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            assert_reads(text.encode_utf16().flat_map(order).collect::<Vec<_>>(), &USUAL, &[]);
        }
    }
    assert_reads(b"m;power (\xB5W)\n2;500\n", &[(2.0, 0.5)], &["Windows-1252", "μW"]);
    assert_reads(b"m;power\n2;\x9610\xA0dB\n", &[(2.0, 0.1)], &["Windows-1252"]);
}

#[test]
fn thousands_follow_the_rest_of_the_file() {
    let cases: [(&str, f64, &[&str]); 11] = [
        ("m;power\n1,5;1,234", 1.234, &[]),
        ("m;power\n1,5;1.234", 1234.0, &["as thousands"]),
        ("m,power\n1.5,\"1,234\"", 1234.0, &["as thousands"]),
        ("m,power\n1.5,1.234", 1.234, &[]),
        ("m;power\n1,5;1.234,5", 1234.5, &[]),
        ("m;power\n1,5;1\u{202f}234,5", 1234.5, &[]),
        ("m;power\n1.5;1'234.5", 1234.5, &[]),
        ("m\tpower\n1.5\t1,234,567", 1_234_567.0, &[]),
        ("m;power\n1.5;0,234", 0.234, &[]),
        ("m;power\n1.5;1,234e3", 1234.0, &[]),
        ("m;power (dB)\n1.5;10,000", 10.0, &[]),
    ];
    for (text, power, notes) in cases {
        assert_reads(text, &[(1.5, power)], notes);
    }
    assert_reads("m;power\n2;1.234", &[(2.0, 1.234)], &["not as thousands"]);
    assert_reads("m;power\n2;1,234\n2;0,5", &[(2.0, 1.234), (2.0, 0.5)], &[]);
}

#[test]
fn doubtful_numbers_are_refused() {
    assert_refuses(&[
        ("m;power\n2;1,234", "could be a decimal or thousands"),
        ("m;power\n2.5;0,5\n2;1.234", "could be a decimal or thousands"),
        ("m;power\n2;1.23.4", "is not a number"),
        ("m;power\n2;12 34", "is not a number"),
        ("m,power\n2,1,234", "has 3 cells, not 2"),
        ("m,power,note\n2,5,\n2,1,234,", "has 4 cells"),
        ("m power\n2 1 234", "do not line up"),
        ("m power count\n2 1 3\n1 3", "has 2 cells"),
        ("2,1,000", "split number"),
        ("m,power,name\n2,1,\"a\n3,1,b\n", "row 2 (\"2,1,\"a\") opens a quotation"),
    ]);
}

#[test]
fn other_kinds_of_file_are_named() {
    let cases: [(&[u8], &str); 8] = [
        (b"PK\x03\x04\x14\0", "a zip archive"),
        (b"\xD0\xCF\x11\xE0\xA1\xB1", "an Excel workbook (.xls)"),
        (b"MATLAB 5.0 MAT-file", ".mat file"),
        (b"\x93NUMPY\x01", ".npy file"),
        (b"<!DOCTYPE html>", "HTML"),
        (b"m,power\n1,\x01\x02", "binary"),
        (b"\xFF\xFEm\0,", "cut-off UTF-16"),
        (b"[{\"m\": 1, \"power\": 2}]", "JSON"),
    ];
    for (bytes, cause) in cases {
        assert!(refusal(bytes).contains(cause), "{}", refusal(bytes));
    }
}
