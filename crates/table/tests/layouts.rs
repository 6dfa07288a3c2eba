//! Where the header and the data are, and what surrounds them.

mod common;
use common::*;

#[test]
fn surroundings_are_ignored_with_a_note() {
    let cases: &[(&str, &[&str])] = &[
        ("Interferer power\n\nm power\n1.5 0.5\n2 0.25", &["\"Interferer power\" in row 1"]),
        ("Survey; 2024,,\nq = 9 dB\nm,power\n1.5,0.5\n2,0.25", &["row 1", "row 2"]),
        ("m,power\n1.5,0.5 # near\n#9,9\n2,0.25", &["# near", "#9,9"]),
        ("# it's 5\" wide,\"really\nm,power\n1.5,0.5\n2,0.25", &["row 1"]),
        ("site,m,power\n#1,1.5,0.5\n#2,2,0.25\nTotal:,3.5,0.75", &["site", "#1", "Total"]),
        ("#,m,power\n1,1.5,0.5\n2,2,0.25", &["column 1"]),
        ("m,power\n-,-\n1.5,0.5\n2,0.25", &[]),
        ("     m  rx power\n7  1.5      0.50\n3  2.0      0.25", &["printout", "column 1"]),
        ("n,m,power\n1,1.5,0.5\n2,2,0.25", &["Ignored column 1"]),
        ("m,power\n1.5,0.5\nm,power\n2,0.25\n\nSource: drive test, May", &["row 3", "row 6"]),
        (
            "m,Tx power,Rx power,type\n1.5,9,0.5,macro\n2,9,0.25,pico",
            &["\"Tx power\"), column 4 (\"type"],
        ),
        ("m,power,note\n1.5,0.5,\"a\nb\"\n2,0.25,", &["note", "spans lines"]),
        ("who,m,power\nNoise jammer,1.5,0.5\nB,2,0.25", &["who", "as an interferer too"]),
        ("     m rx power\n7 1.5 0.50\n3 2.0 0.25", &["printout", "column 1"]),
        ("name m power\nA 1.5 0.5\nBig site B 2 0.25", &["name"]),
    ];
    for (text, notes) in cases {
        assert_reads(text, &USUAL, notes);
    }
}

#[test]
fn columns_without_a_header_go_by_position() {
    let note = "There is no header; read column 1 as m, column 2 as power.";
    for text in ["1.5,0.5\n2,0.25", "1,5;0,5\n2;0,25", "1,5 0,5\n2 0,25", "1.5, 0.5\n2, 0.25"] {
        assert_reads(text, &USUAL, &[note]);
    }
    assert_reads("A,1.5,0.5\nB,2,0.25", &USUAL, &["column 2 as m", "Ignored column 1"]);
    assert_reads("0.5\n3", &[(1.0, 0.5), (1.0, 3.0)], &["column 1 as power", "Rayleigh"]);
    assert_reads("2 -10 dBm\n3 0 dBm", &[(2.0, 0.1), (3.0, 1.0)], &[note]);
    assert_reads("1,1,1,1", &[(1.0, 1.0); 4], &["runs in rows", "row 1 as power", "Rayleigh"]);
    assert_eq!(read("# m and power\n2 0.5 6").interferers[0].power(), 0.5);
    assert_eq!(read("2,0.5,6").interferers[0].count(), 6);
}

#[test]
fn tables_may_run_in_rows() {
    for text in ["m,1.5,2\npower,0.5,0.25", "Power;0,5;0,25\nm;1,5;2", "m 1.5 2\np 0.5 0.25"] {
        assert_reads(text, &USUAL, &["runs in rows"]);
    }
    assert_reads("m,,1.5,2\npower,mW,0.5,0.25", &USUAL, &["runs in rows"]);
    assert_reads(",A,B,Sum\nm,1.5,2,3.5\npower,.5,.25,.75", &USUAL, &["in rows", "row 1", "Sum"]);
}

#[test]
fn unclear_layouts_are_refused() {
    assert_refuses(&[
        ("", "no rows of numbers"),
        ("m,power\n", "no rows of numbers"),
        ("m,amplitude\n2,0.5", "no column is named as the power"),
        ("m,power (dBm/Hz)\n2,5", "no column is named as the power"),
        ("m,power_dB,power\n2,0,1", "could both be power"),
        ("2,0.5\nm,power\n2,0.5", "above the header"),
        ("m,power\n2,3\npower,m\n4,5", "second table"),
        ("m,power\n2,3\n\npower,m\n4,5", "row 4"),
        ("# m power\n2 3\n# power m\n4 5", "second table"),
        ("m,power\n2,3\nDesired signal\n4,5", "interrupts the table"),
        ("m,power\n2,3\n#N/A,5", "row 3, column 1"),
        ("m,power\n2,3\nn/a,n/a", "row 3, column 1"),
        ("power\n2\n3x", "row 3, column 1"),
        ("     m  rx power\n7  1.5 0.50", "row 2"),
        ("     m tx power\n7 1.5 0.50", "do not line up"),
        ("name m power\nA 2 3\nBig site 7 3 4", "has 5 cells"),
        ("m,power,comment\n2,3,in dBm", "speaks of decibels"),
        ("1,2,3,4\n1,2,3,4", "nothing names the columns"),
        ("m,1,2\npower,1,x", "row 2, column 3"),
        ("m,1,2,3\npower,1,2", "row 2, column 4"),
    ]);
}

#[test]
fn likely_slips_are_noted() {
    assert_reads("1,5\n2,25", &[(1.0, 5.0), (2.0, 25.0)], &["no header", "not as decimal commas"]);
    assert!(refusal("power\n0.1\n0.2\n0.4\n0.7").contains("sum of the others"));
}

#[test]
fn notes_are_bounded() {
    let notes = read(format!("m,power\n{}", "# remark\n2,1\n".repeat(500))).notes;
    assert_eq!(notes.len(), 6);
    assert_eq!(notes[5], "In all, text in 500 rows was ignored.");
}
