//! What pandas, NumPy and MATLAB write, and code pasted from them.

mod common;
use common::*;
use std::fs;

#[test]
fn real_pandas_and_numpy_output_is_read() {
    let mut checked = 0;
    for entry in fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures")).unwrap() {
        let entry = entry.unwrap();
        let (name, bytes) = (entry.file_name().into_string().unwrap(), fs::read(entry.path()));
        if name.starts_with("refused") {
            assert!(refusal(bytes.unwrap()).contains("left values out"), "{name}");
        } else if name.starts_with("pandas") || name.starts_with("numpy") {
            let expected = nakagami(&[(1.5, 0.5), (2.0, 0.25), (4.0, 0.001)]);
            assert_eq!(read(bytes.unwrap()).interferers, expected, "{name}");
            checked += 1;
        }
    }
    assert_eq!(checked, 14);
}

#[test]
fn named_vectors_are_read() {
    for code in [
        "m = [1.5 2]; p = [0.5 0.25];",
        ">> m = [1.5; 2], P = [.5 .25]'",
        "m = [1.5 ...\n 2];\np = [0.5\n 0.25];",
        "m = np.array([1.5, 2], dtype=float)\npower = np.array([\n  0.5,\n  0.25,\n])",
        "m = (1.5, 2)\np = 0.5, 0.25",
        "m: 1.5 2\npower: 0.5 0.25",
        "df = pd.DataFrame({\n  \"m\": [1.5, 2],\n  \"power\": [0.5, 0.25],\n})",
    ] {
        assert_reads(code, &USUAL, &[]);
    }
    assert_reads("m = [float('inf')]\np_dBm = [-10]", &[(f64::INFINITY, 0.1)], &[]);
    assert_reads("m = 2; p = [1 3]", &[(2.0, 1.0), (2.0, 3.0)], &["single value"]);
    assert_reads("{'m': 2, 'p': [1, 3]}", &[(2.0, 1.0), (2.0, 3.0)], &["single value"]);
    let script = "clear\nm0 = 3; % wanted\nm = [1.5 2];\np = [.5 .25];";
    assert_reads(script, &USUAL, &["wanted", "clear", "m0"]);
    assert_eq!(read("n = 2; p = [1 3]").interferers[0].count(), 1);
}

#[test]
fn unnamed_arrays_go_by_position() {
    for code in ["[1.5 0.5; 2 0.25]", "A = [\n1.5, 0.5\n2, 0.25\n];", "[(1.5, 0.5), (2, 0.25)]"] {
        assert_reads(code, &USUAL, &["no header"]);
    }
    assert_reads("[2, 3]", &[(1.0, 2.0), (1.0, 3.0)], &["as power", "Rayleigh"]);
    assert_reads("[2. 2. 2. 2.\n 2. 2.]", &[(1.0, 2.0); 6], &["as power", "Rayleigh"]);
}

#[test]
fn matlab_output_is_read() {
    let saved = "   1.5000000e+00   5.0000000e-01\n   2.0000000e+00   2.5000000e-01\n";
    assert_reads(saved, &USUAL, &["no header"]);
    assert_reads("Var1,Var2\n1.5,0.5\n2,0.25\n", &USUAL, &["Var1"]);
    let table = "T =\n\n  2×2 table\n\n     m     power\n    ___    _____\n\n    1.5     0.5\n      2    0.25\n";
    assert_reads(table, &USUAL, &["T =", "table"]);
    let console = "m =\n\n    1.5000    2.0000\n\np =\n\n   1.0e-03 *\n\n  Column 1\n\n    0.5000\n\n  Column 2\n\n    0.2500\n\n>> ";
    assert_reads(console, &[(1.5, 5e-4), (2.0, 2.5e-4)], &["printout"]);
    let matrix = "   1.0e+03 *\n\n    0.0020    1.2000\n    0.0030    0.5000\n";
    assert_reads(matrix, &[(2.0, 1200.0), (3.0, 500.0)], &["printout", "no header"]);
}

#[test]
fn code_that_computes_is_refused() {
    assert_refuses(&[
        ("p = [1 2] * 1e-3", "not a plain list"),
        ("p = 10.^([1 2]/10)", "not a plain list"),
        ("p = [1 2];\np(2) = 5;", "not a plain list"),
        ("p = [1, 2]\np.append(3)", "not a plain list"),
        ("p = [1 2];\np = p / 2;", "make them match"),
        ("p = [1 2];\np = 5;", "could both be power"),
        ("p = [1, 2]\np *= 2", "not a plain list"),
        ("p = [1 - 2]", "gives no power"),
        ("p = [1,5 2,5]", "decimal"),
        ("p = 1,5", "decimal"),
        ("{\"version\":1,\"interferers\":[{\"m\":1}]}", "JSON"),
        ("p = [1:5]", "not a number"),
        ("p = [1 sqrt(2)]", "not a number"),
        ("p = [1 2", "never closes"),
        ("p = [1 2; 3 4]", "is a matrix"),
        ("m = [1 2 3]; p = [1 2]", "3 values where 2"),
        ("m = [1 2]", "no column is named"),
        ("a = [1 2]; b = [1 2]", "no column is named"),
        ("p = [3 6]; % in dB", "speaks of decibels"),
        ("x_dB = [3 6; 2 1]", "speaks of decibels"),
        ("m = [1 2]\np = [1 -2]", "row 2, value 2"),
    ]);
}
