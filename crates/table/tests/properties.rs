//! Seeded random tables and random damage.

mod common;
use common::parse;
use nakagami_outage::{Fading, Interferer};
use nakagami_outage_table::{Choice, Options, Reader, Role};
use rand::{Rng, SeedableRng};
use rand_pcg::Pcg64;

fn pick<T: Copy>(rng: &mut Pcg64, options: &[T]) -> T {
    options[rng.random_range(..options.len())]
}

fn random_interferer(rng: &mut Pcg64) -> (Interferer, [f64; 4]) {
    let m = pick(rng, &[0.5, 1.0, 2.25, 17.0, f64::INFINITY]);
    let power = 10f64.powf(rng.random_range(-12.0..6.0));
    let (count, activity) = (rng.random_range(1..2000), rng.random());
    let one = Interferer::new(Fading::nakagami(m).unwrap(), power).unwrap();
    let row = one.with_count(count).unwrap().with_activity(activity).unwrap();
    (row, [m, power, count.into(), activity])
}

/// A table in a random dialect, and what it holds.
fn random_file(rng: &mut Pcg64) -> (String, Vec<Interferer>) {
    let separator = pick(rng, &[",", ", ", ";", "\t", " ", "   ", " | "]);
    let mark = if separator.contains(',') { "." } else { pick(rng, &[".", ","]) };
    let quote = if separator.len() == 1 { pick(rng, &["", "\""]) } else { "" };
    let names = [["m", "M"], ["power", "Rx_Power_mW"], ["count", "Copies"], ["activity", "Duty"]];
    let mut columns: Vec<_> = names.iter().map(|names| vec![pick(rng, names).to_owned()]).collect();
    let mut expected = Vec::new();
    for _ in 0..rng.random_range(1..8) {
        let (interferer, values) = random_interferer(rng);
        expected.push(interferer);
        for (column, value) in columns.iter_mut().zip(values) {
            let text = if rng.random() { format!("{value}") } else { format!("{value:E}") };
            column.push(text.replace('.', mark));
        }
    }
    if rng.random() {
        columns.push(
            ["site".into()].into_iter().chain(expected.iter().map(|_| "Å1".into())).collect(),
        );
    }
    for at in 1..columns.len() {
        columns.swap(at, rng.random_range(..=at));
    }
    let across = |at: usize| columns.iter().map(|column| column[at].clone()).collect();
    let rows = if rng.random_bool(0.2) {
        columns.clone()
    } else {
        (0..=expected.len()).map(across).collect()
    };
    let mut text =
        pick(rng, &["", "\u{feff}", "Drive test, May\n\n", "# m and power\n"]).to_owned();
    for row in rows {
        let cells: Vec<_> = row.iter().map(|cell| format!("{quote}{cell}{quote}")).collect();
        text += &cells.join(separator);
        text += pick(rng, &["\n", "\n", "\n\n", "\n# remark\n"]);
    }
    (text.replace('\n', pick(rng, &["\n", "\r\n", "\r"])), expected)
}

#[test]
fn random_tables_read_back_equal() {
    let rng = &mut Pcg64::seed_from_u64(1);
    for _ in 0..3000 {
        let (text, expected) = random_file(rng);
        let bytes: Vec<u8> = match rng.random_range(0..4) {
            0 => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            1 => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            _ => text.clone().into(),
        };
        assert_eq!(parse(&bytes).map(|table| table.interferers), Ok(expected), "{text:?}");
    }
}

fn random_options(rng: &mut Pcg64) -> Options {
    let [a, b, c, d, position] = [12, 12, 12, 12, 3].map(|end| rng.random_range(0..end));
    let power = if rng.random() { Choice::Position(position) } else { Choice::Heading("p".into()) };
    Options {
        columns: rng.random::<bool>().then(|| vec![(Role::Power, power)]),
        unit: None,
        skip_lines: vec![a],
        keep_lines: vec![b],
        skip_entries: vec![c],
        keep_entries: vec![d],
        is_attended: rng.random(),
    }
}

#[test]
fn damaged_input_never_panics_and_reads_the_same_after_a_restart() {
    let pieces: Vec<&str> =
        "m~p~power~dB~k~unit~total~=~:~[~]~(~)~{~}~,~;~|~\t~ ~  ~\n~\n~\"~'~#~%~...~1~0.5~-~e~μ~∞~\
         sep=~np.array(~c(~1.0e-03 *~Column 1~>>~inf~rice~&~\\\\~\\Omega~$~<-~[1] ~[1,]~⁻⁷~×10~𝑚~dtype:~RSRP~noise~M~data.frame(~\u{feff}"
            .split('~')
            .collect();
    let code = ["m = [1 2];\np = np.array([[3], [4]])", "p =\n 1.0e-03 *\n 1 2\n", ""];
    let rng = &mut Pcg64::seed_from_u64(2);
    for _ in 0..5000 {
        let text = if rng.random_bool(0.3) { random_file(rng).0 } else { pick(rng, &code).into() };
        let mut bytes = text.into_bytes();
        for _ in 0..rng.random_range(1..14) {
            let start = rng.random_range(..=bytes.len());
            let end = bytes.len().min(start + pick(rng, &[0, 0, 0, 1, 5]));
            let piece =
                if rng.random_bool(0.03) { &[rng.random()] } else { pick(rng, &pieces).as_bytes() };
            bytes.splice(start..end, piece.iter().copied());
        }
        let options = if rng.random() { random_options(rng) } else { Options::default() };
        let table = nakagami_outage_table::parse(&bytes, options.clone());
        // The cells that a reader keeps from other options must make no difference.
        if let Ok(mut reader) = Reader::new(&bytes, random_options(rng)) {
            drop(reader.finish());
            reader.restart(options);
            assert_eq!(reader.finish().and_then(|reading| reading.into_table()), table);
        }
        assert!(table.ok().is_none_or(|table| !table.interferers.is_empty()));
    }
}

#[test]
fn random_bytes_are_refused() {
    let rng = &mut Pcg64::seed_from_u64(3);
    for _ in 0..2000 {
        let bytes: Vec<u8> = (0..rng.random_range(64..400)).map(|_| rng.random()).collect();
        assert!(parse(&bytes).is_err());
    }
}
