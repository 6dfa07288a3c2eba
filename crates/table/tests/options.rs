//! The options, the questions that they settle, and the account of every line.

mod common;
use common::*;
use nakagami_outage_table::{Choice, Options, Reader, Remedy, Role, Table, Unit};

fn named(columns: &[(Role, &str)]) -> Options {
    let choice = |name: &str| name.parse().map_or(Choice::Heading(name.into()), Choice::Position);
    let columns = Some(columns.iter().map(|&(role, name)| (role, choice(name))).collect());
    Options { columns, ..Options::default() }
}

#[track_caller]
fn with(text: &str, options: Options) -> Table {
    nakagami_outage_table::parse(text.as_bytes(), options)
        .unwrap_or_else(|error| panic!("{text:?}: {error}"))
}

fn refusal_with(text: &str, options: Options) -> String {
    nakagami_outage_table::parse(text.as_bytes(), options).unwrap_err().to_string()
}

fn skipped(table: &Table) -> Vec<(usize, &str)> {
    table.skipped.iter().map(|line| (line.line, line.reason)).collect()
}

#[test]
fn only_the_chosen_columns_are_read_in_any_layout() {
    for text in [
        "Form,count,Pegel\n1.5,7,0.5\n2,7,0.25",
        "Messung vom 3. Mai\nKanal;36\nForm;count;Pegel\n1,5;7;0,5\n2;7;0,25",
        "Form count Pegel\n1.5 7 0.5\n2 7 0.25",
        "# Form count Pegel\n1.5 7 0.5\n2 7 0.25",
        "Form,1.5,2\ncount,7,7\nPegel,0.5,0.25",
        "form = [1.5 2];\ncount = [7 7];\nPEGEL = [0.5 0.25];",
    ] {
        let table = with(text, named(&[(Role::Power, "Pegel"), (Role::M, "Form")]));
        assert_rows(&table, &USUAL, text);
        assert!(
            table.notes.iter().any(|note| note.starts_with("Ignored") && note.contains("count")),
            "{text:?}"
        );
    }
    for text in [
        "a;b;c\n0,5;9;1,5\n0,25;9;2",
        "0.5,2412,1.5,7\n0.25,2437,2,7",
        "Level at the mast d m\n0.5 9 1.5\n0.25 9 2",
    ] {
        assert_rows(&with(text, named(&[(Role::Power, "0"), (Role::M, "2")])), &USUAL, text);
    }
}

#[test]
fn a_chosen_column_keeps_its_unit_unless_another_is_given() {
    let text = "a,b (dB)\n1,10";
    let in_unit = |unit| Options { unit: Some(unit), ..named(&[(Role::Power, "1")]) };
    assert_rows(&with(text, named(&[(Role::Power, "1")])), &[(1.0, 10.0)], text);
    let table = with(text, in_unit(Unit::NegatedDbm));
    assert_rows(&table, &[(1.0, 0.1)], text);
    assert!(table.notes[0].ends_with("in -dBm, not in dB."));
    assert!(refusal_with("a,b\n1,3 mW", in_unit(Unit::Dbm)).contains("both mW and dBm"));
    assert!(refusal_with("a,b (dBµV)\n1,30", named(&[(Role::Power, "1")])).contains("option unit"));
}

#[test]
fn a_wrong_choice_names_its_key() {
    for (columns, start) in [
        (
            &[(Role::Power, "c")][..],
            "columns.power: \"c\" must head exactly one column; give a position, or one of: \"a\" \"b\" \"b\"",
        ),
        (&[(Role::Power, "b")], "columns.power: \"b\" must head exactly one"),
        (&[(Role::Power, "3")], "columns.power: no row has a cell at position 3"),
        (&[(Role::Power, "a"), (Role::M, "0")], "columns.m: is the column of power too"),
        (&[(Role::M, "0")], "columns: no column is named as the power"),
    ] {
        let message = refusal_with("a,b,b\n1,2,3", named(columns));
        assert!(message.starts_with(start), "{message}");
    }
}

#[test]
fn rows_in_doubt_can_be_skipped_or_kept() {
    let text = "name,m,power\nNoise,1,9\nA,1.5,0.5\nB,2,0.25\nServing,1,8";
    let reading = Reader::new(text.as_bytes(), Options::default()).unwrap().finish().unwrap();
    let question = reading.question.unwrap();
    assert!(
        question.remedy == Remedy::SkipOrKeep
            && question.rows == [2, 5]
            && reading.interferers.is_empty()
    );
    assert_rows(
        &with(text, Options { skip_lines: vec![5, 2], ..Options::default() }),
        &USUAL,
        text,
    );
    let kept =
        with(text, Options { skip_lines: vec![2], keep_lines: vec![5], ..Options::default() });
    assert_rows(&kept, &[USUAL[0], USUAL[1], (1.0, 8.0)], text);
    assert!(
        refusal_with(text, Options { skip_lines: vec![2], ..Options::default() })
            .contains("skipLines: [5]")
    );

    for (text, lines) in [
        ("m,power\n1.5,0.5\n1,\"x\n2,0.25", vec![3]),
        ("power,m\n9,9\nm,power\n1.5,0.5\n2,0.25", vec![1, 2]),
        ("m = [1.5 2];\np = [0.5 0.25];\nplot(p)", vec![3]),
    ] {
        assert_rows(&with(text, Options { skip_lines: lines, ..Options::default() }), &USUAL, text);
    }
    let across = "m,3,1.5,2\npower,9,0.5,0.25";
    assert_rows(
        &with(across, Options { skip_entries: vec![2], ..Options::default() }),
        &USUAL,
        across,
    );
}

#[test]
fn every_line_is_read_or_listed() {
    let text = "Survey\n\nsite|m|power\n---|---|---\n\"A\nnorth\"|1.5|0.5\n# moved\nC|1|-\nD|1|1\nsite|m|power\nB|2|0.25\nTotal||0.75\nSource: May\n";
    let table = with(
        text,
        Options { skip_lines: vec![9], ..named(&[(Role::Power, "power"), (Role::M, "m")]) },
    );
    assert_rows(&table, &USUAL, text);
    assert_eq!(
        skipped(&table),
        [
            (1, "text beside the table"),
            (2, "empty"),
            (4, "a rule or other markup"),
            (7, "a comment"),
            (8, "no power"),
            (9, "left out by choice"),
            (10, "a repeated header"),
            (12, "a total or an average"),
            (13, "text beside the table"),
        ]
    );
    let code = read("clear\nd = [3\n 5];\nq = 9; m = [1.5\n 2]; % shapes\n\np = [0.5 0.25];");
    assert_eq!(
        skipped(&code),
        [(1, "text beside the table"), (2, "ignored values"), (3, "ignored values"), (6, "empty")]
    );
    assert_eq!(read("m,power\n1,2\n").skipped, []);
}

#[test]
fn every_ignored_column_is_named() {
    let names = Vec::from_iter((0..40).map(|at| format!("c{at}x")));
    let notes = read(format!("{},power\n{}1", names.join(","), "7,".repeat(40))).notes;
    assert!(names.iter().all(|name| notes[0].contains(name)) && notes[1].contains("Rayleigh"));
}
