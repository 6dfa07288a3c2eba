//! Each kind of table that is easy to misread, in several forms.

mod common;
use common::*;
use nakagami_outage_table::{Choice, Options, Role, Unit};
use serde_json::Value;

const IN_DBM: [(f64, f64); 2] = [(1.5, 1e-7), (2.0, 1e-8)];
const LEVELS: [(f64, f64); 2] = [(1.0, 1e-7), (1.0, 1e-8)];
const POWERS: [(f64, f64); 2] = [(1.0, 0.5), (1.0, 0.25)];

fn options_of(json: &Value) -> Options {
    let choice = |(role, column): (&String, &Value)| {
        let position = column.as_u64().map(|at| Choice::Position(at as usize));
        (
            Role::named(role).unwrap(),
            position.unwrap_or_else(|| Choice::Heading(column.as_str().unwrap().into())),
        )
    };
    Options {
        columns: json["columns"].as_object().map(|columns| columns.iter().map(choice).collect()),
        unit: json["unit"].as_str().and_then(Unit::named),
        skip_lines: serde_json::from_value(json["skipLines"].clone()).unwrap_or_default(),
        ..Options::default()
    }
}

#[test]
fn no_reference_table_is_misread() {
    let cases: Vec<Value> =
        serde_json::from_str(include_str!("../../../tests/reference/tables.json")).unwrap();
    assert_eq!(cases.len(), 24);
    for case in cases {
        let text = case["text"].as_str().unwrap();
        let rows: Vec<[f64; 3]> = serde_json::from_value(case["rows"].clone()).unwrap();
        match nakagami_outage_table::parse(text.as_bytes(), options_of(&case["options"])) {
            Ok(table) => {
                assert_rows(&table, &Vec::from_iter(rows.iter().map(|row| (row[0], row[1]))), text);
            }
            Err(error) => assert!(
                case["mayAsk"] == true && names_an_option(error.reason()),
                "{text:?}: {error}"
            ),
        }
    }
}

fn names_an_option(reason: &str) -> bool {
    ["option columns", "option unit", "skipLines: [", "skipEntries: ["]
        .iter()
        .any(|option| reason.contains(option))
}

#[test]
fn a_letter_that_is_a_unit_an_index_or_a_size_is_no_parameter() {
    assert_all_read(
        &LEVELS,
        &[
            "Distance,Power\nm,dBm\n100,-70\n250,-80",
            "Site,Power (dBm),Distance\n,-,m\nA,-70,3\nB,-80,5",
            "Abstand;Pegel\n(m);(dBm)\n3;-70\n5;-80",
            "Site,Distance,Power\nname,m,dBm\nA,3,-70\nB,5,-80",
            "Distance Power\n[m] [dBm]\n3 -70\n5 -80",
            "d (m),height_m,Temperature [K],P (dBm)\n3,2,290,-70\n5,2,290,-80",
            "Distance m\tPower dBm\n3\t-70\n5\t-80",
        ],
    );
    assert_all_read(
        &USUAL,
        &[
            "k,m,power\n1,1.5,0.5\n2,2,0.25",
            "M,m,power\n16,1.5,0.5\n64,2,0.25",
            "I,1.5,0.5\nII,2,0.25",
            "Interferer,I,II\nm,1.5,2\npower,0.5,0.25",
            "Name,M,Power\nA,1.5,0.5\nB,2,0.25",
            "Distance,m,power\n[m],[-],[mW]\n3,1.5,0.5\n5,2,0.25",
            "M = 2;\nm = [1.5 2];\np = [0.5 0.25];",
            "P = 10; m = 3;\nm_int = [1.5 2];\nP_int = [0.5 0.25];",
            "N = 2\nm = [1.5, 2]\npower = [0.5, 0.25]",
        ],
    );
    assert_asks(
        "option columns",
        &[
            "M = 4;\np = [0.5 0.25];",
            "K = 2;\np = [0.5 0.25];",
            "K = 2;\nm = [1.5 2];\np = [0.5 0.25];",
            "count = 2\npower = [0.5, 0.25]",
            "numInterferers = 6\npower = [0.5, 0.25]",
            "K,power\n0,0.5\n1,0.25\n2,0.1",
            "k,power\n2,0.5\n5,0.25",
            "K,power\n290,0.5\n300,0.25",
            "M,power\n4,0.5\n16,0.25",
            "m,dBm\n100,-70\n250,-80",
            "Mean (m),Power\n120,0.5\n250,0.25",
            "ms,power\n120,0.5\n250,0.25",
            "N,power\n412,0.5\n207,0.25",
            "Distance m Power dBm\n3 -70\n5 -80",
            "1,-70 dBm\n6,-80 dBm\n11,-75 dBm",
            "0 0.5\n1 0.25\n2 0.1",
            "1.5,0.5,2412\n2,0.25,2437",
            "distances = [100 250]",
        ],
    );
}

#[test]
fn totals_the_signal_and_the_noise_are_no_interferers() {
    for total in [
        "Total (dBm)",
        "TOTAL [dBm]:",
        "Sum of all interferers",
        "Total interference power",
        "Grand total",
        "Σ",
        "Average",
    ] {
        assert_all_read(
            &IN_DBM,
            &[&format!("name,m,power (dBm)\nA,1.5,-70\nB,2,-80\n{total},,-69.586")],
        );
    }
    for name in [
        "Desired",
        "Wanted signal (BS0)",
        "Serving cell",
        "C (wanted)",
        "Signal",
        "Signal of interest",
        "Receiver noise",
        "Noise floor",
        "Noise at 290 K",
        "N0",
        "Rauschen",
        "Max",
    ] {
        assert_asks(
            "skipLines: [2], or read it with keepLines",
            &[&format!("name,m,power (dBm)\n{name},3,-50\nA,1.5,-70\nB,2,-80")],
        );
    }
    for name in [
        "Signal Hill",
        "Summit",
        "Total Oil depot",
        "Noise jammer",
        "Non-serving cell",
        "Undesired",
        "#guest",
        "%util",
        "//lab",
    ] {
        assert_all_read(&IN_DBM, &[&format!("name,m,power (dBm)\n{name},1.5,-70\nB,2,-80")]);
    }
    assert_all_read(
        &IN_DBM,
        &[
            "name,grade,m,P (dBm)\nA,average,1.5,-70\nB,good,2,-80",
            "#guest 1.5 -70dBm\nlab 2 -80dBm",
            "name,mₖ,Pₖ (dBm)\n#a,1.5,-70\n#b,2,-80",
        ],
    );
    assert_asks(
        "skipLines: [4]",
        &[
            "power\n0.5\n0.25\n0.75",
            "m,power\n1.5,0.5\n2,0.25\n3.5,0.75",
            "name,power (dBm)\nA,-70\nB,-80\n,-69.6",
            "name,power\nA,0.5\nB,0.25\nYhteensä,0.75",
            "name,power (dBm)\nA,-70\nB,-80\nTotal at the mast,-69.6",
            "id,kind,RSRP\nA,neighbour,-70\nB,neighbour,-80\nC,serving,-50",
            "PCI,isServing,RSRP\n7,false,-70\n9,false,-80\n4,true,-50",
            "id,RSSI\nI1,-70\nI2,-80\nN,-99",
            "id,RSSI\nA,-70\nB,-80\nC,0",
        ],
    );
    assert_asks("skipEntries: [2]", &["link,Desired,I1,I2\nm,3,1.5,2\npower,9,0.5,0.25"]);
    assert_asks("skipEntries: [1]", &["name = ['desired', 'a']\npower = [9, 0.5]"]);
    assert_all_read(&[(1.0, 1.0), (1.0, 2.0), (1.0, 3.0)], &["power\n1\n2\n3"]);
    assert_all_read(&[(1.5, 0.5), (2.0, 0.25), (1.0, 0.75)], &["m,power\n1.5,0.5\n2,0.25\n1,0.75"]);
}

#[test]
fn what_programs_print_is_read() {
    assert_all_read(
        &USUAL,
        &[
            "\"\",\"m\",\"power\"\n\"1\",1.5,0.5\n\"2\",2,0.25",
            "\"m\",\"power\"\n\"a\",1.5,0.5\n\"b\",2,0.25",
            "m power\n1 1.5 0.5\n2 2 0.25",
            "m\tpower\n1\t1.5\t0.5\n2\t2\t0.25",
            "> df\n    m power\n1 1.5  0.50\n2 2.0  0.25",
            "     m power\n1: 1.5  0.50\n2: 2.0  0.25",
            "# A tibble: 2 × 2\n      m power\n  <dbl> <dbl>\n1   1.5  0.5 \n2   2    0.25",
            "     [,1] [,2]\n[1,]  1.5 0.50\n[2,]  2.0 0.25",
            "       m power\n[1,] 1.5  0.50\n[2,] 2.0  0.25",
            "> m\n[1] 1.5 2.0\n> power\n[1] 0.50 0.25",
            "$m\n[1] 1.5 2.0\n\n$power\n[1] 0.50\n[2] 0.25",
            "df <- data.frame(m = c(1.5, 2),\n  power = c(0.5, 0.25))",
            "m = [np.float64(1.5), np.float64(2.0)]\npower = [np.float64(0.5), np.float64(0.25)]",
            ">>> m\narray([1.5, 2. ])\n>>> power\narray([0.5 , 0.25])",
            "     0     1\n0  1.5  0.50\n1  2.0  0.25",
            ",0,1\n0,1.5,0.5\n1,2.0,0.25",
            "     m  power\n0  1.5   0.50\n1  2.0   0.25\n\n[2 rows x 2 columns]",
            "┌─────┬───────┐\n│ m   │ power │\n├─────┼───────┤\n│ 1.5 │ 0.5   │\n│ 2   │ 0.25  │\n└─────┴───────┘",
            "        Name         m     power\n    ____________    ___    _____\n\n    \"North mast\"    1.5     0.5\n    \"South\"           2    0.25",
        ],
    );
    assert_all_read(
        &POWERS,
        &[
            "[1] 0.50 0.25",
            "c(0.5, 0.25)",
            "[np.float64(0.5), np.float64(0.25)]",
            "0    0.50\n1    0.25\ndtype: float64",
            "site\nA    0.50\nB    0.25\nName: power, dtype: float64",
        ],
    );
    assert_refuses(&[
        (
            "# A tibble: 92 × 2\n      m power\n1   1.5  0.5\n2   2    0.25\n# ℹ 90 more rows",
            "left values out",
        ),
        ("1    120.0\n2    250.0\nName: distance, dtype: float64", "option columns"),
        ("power <- c(1, 2) / 4", "not a plain list"),
    ]);
}

#[test]
fn typeset_tables_are_read() {
    assert_all_read(
        &IN_DBM,
        &[
            "\\begin{tabular}{lcc}\n\\toprule\nSite & $m_i$ & $\\bar{P}_i$ (\\si{\\dBm}) \\\\ \\midrule\nR\\&D & $1{,}5$ & --70 \\\\[2pt]\n\\hline \\textbf{B} & 2 & \\num{-80} \\\\ % far\n\\bottomrule\n\\end{tabular}",
            "$m$ & $\\Omega_i$ \\\\\n1.5 & $1 \\times 10^{-7}$ \\\\\n2 & $10^{-8}$",
            "| $m$ | $P$ (dBm) |\n|---|---|\n| $1.5$ | $-70$ |\n| $2$ | $-80$ |",
            "Site Nakagami 𝑚 Mean power (dBm)\nNorth mast 1.5 −70\nSouth 2 −80",
            "Name 𝑚 𝑃 (dBm)\nSite 1 1.5 −70\nSite 2 2 −80",
            "𝑚ᵢ 𝛺ᵢ\n1.5 1 × 10⁻⁷\n2 1.0 · 10−8",
            "𝒎;𝐏 [dBm]\n𝟏,𝟓;− 70\n2;– 80",
            "m,power\n1.5,10⁻⁷\n2,10^-8",
        ],
    );
    assert_refuses(&[
        ("m & power \\\\\n2 & $\\frac{1}{2}$ \\\\", "not a number"),
        ("m,power\n2,2×103", "not a number"),
        ("m,power\n2,3²", "not a number"),
        ("\\caption{Powers in dBm}\nm & power \\\\\n2 & 3 \\\\", "speaks of decibels"),
        ("Name m power\nA 2 1 234\nB 2 3", "has 4 cells"),
    ]);
}

#[test]
fn the_field_s_headings_are_known() {
    for heading in [
        "RSSI",
        "RSS",
        "SS-RSRP",
        "RSCP",
        "Neighbour RSRP",
        "Signal level (dBm)",
        "Pegel [dBm]",
        "Уровень (dBm)",
        "INR (dB)",
        "inr_db",
        "I/N (dB)",
    ] {
        assert_all_read(&LEVELS, &[&format!("id,{heading}\na,-70\nb,-80")]);
    }
    assert_all_read(
        &LEVELS,
        &[
            "AP,RSSI (-dBm)\na,70\nb,80",
            "AP,Signal\na,-70 dBm\nb,-80 dBm",
            "Pegel (dBm)\n-70,0\n-80,0",
            "PCI,RSRP,RSRQ,SINR\n11,-70,-9,3\n12,-80,-11,1",
            "AP,Tx (dBm),Signal (dBm),Noise (dBm)\na,20,-70,-95\nb,20,-80,-95",
            "AP,Signal (dBm),Interference (dBm)\na,-50,-70\nb,-50,-80",
        ],
    );
    assert_asks(
        "option unit",
        &[
            "AP,RSSI (dBm)\na,70\nb,80",
            "cell,RxLev\na,40\nb,30",
            "m,INR\n1.5,10\n2,3",
            "AP,Signal\na,-70\nb,-80",
        ],
    );
    assert_asks(
        "option columns",
        &[
            "RSRP,RSSI\n-70,-50\n-80,-50",
            "RSRP,NbrRSRP\n-61,-70\n-62,-",
            "Serving RSRP\n-61\n-62",
            "Power (dBm),Interference (dBm)\n-50,-70\n-50,-80",
            "AP,Sendeleistung (dBm)\na,20\nb,23",
            "AP,Noise (dBm)\na,-95\nb,-94",
            "AP,SINR (dB)\na,-3\nb,4",
            "Störer;Leistung;Formfaktor\na;0,5;1,5\nb;0,25;2",
            "Potencia;Parámetro m\n0,5;1,5\n0,25;2",
            "形状,功率 (dBm)\n1.5,-70\n2,-80",
            "Форма;Мощность\n1,5;0,5\n2;0,25",
        ],
    );
}

#[test]
fn an_error_value_in_any_language_is_a_question() {
    let errors = "#N/A #NV #WERT! #¡DIV/0! #¿NOMBRE? #ЗНАЧ! #Н/Д #SAKNAS #HIÁNYZIK #NENÍ_K_DISPOZICI \
                  #ÜBERLAUF! #GETTING_DATA #N.A. #값! Err:502 Fehler:522";
    for error in errors.split(' ') {
        for (text, line) in [
            ("power;m\n0,5;2\n?;1", 3),
            ("power\n0,5\n\n?", 4),
            ("power\tm\n?\t?\n1\t2", 2),
            ("?;0,5\n2;0,25", 1),
            ("name;power\na;?\nb;?\nc;?\nd;?\ne;1", 2),
            ("name;power\na;1\n#b;?", 3),
            ("name;power\na;1\n\nSite 1 # north;?", 4),
        ] {
            let message = refusal(text.replace('?', error));
            let is_named =
                message.contains("error value") && message.contains(&format!("skipLines: [{line}"));
            assert!(is_named, "{error} in {text:?}: {message}");
        }
        assert_all_read(&POWERS, &[&format!("name;power;x\n{error};0,5;1\nb;0,25;{error}")]);
    }
    assert_all_read(&USUAL, &["#M,POWER\n1.5,0.5\n#TODO\n#2,#NV\n2,0.25\n#END"]);
}

#[test]
fn a_name_may_hold_a_comment_sign_or_have_no_heading() {
    assert_all_read(
        &USUAL,
        &[
            "name,m,power\nSite 1 # north,1.5,0.5\n2 # south,2,0.25",
            "name            m    power\nSite 1 # north  1.5  0.5\nSouth           2    0.25",
            "power,name,m\n0.5,Site 1 # north,1.5\n0.25,Site 2,2",
            "m,power,name,day\n1.5,0.5,Site 1 # north,Monday\n2,0.25,Site 2,Monday",
            "m,power\n1.5,0.5 # near, by the door\n2,0.25",
            "m, power, note\n1.5, 0.5, \"a, b\"\n2, 0.25,  \"c, d\"",
            "m\tpower\nnorth\t1.5\t0.5\nsouth\t2\t0.25",
            "m power\nnorth 1.5 0.5\nsouth 2 0.25",
        ],
    );
    assert_refuses(&[
        ("type,power\nmacro,1,5", "has 3 cells"),
        ("m,power\n#N/A,1,5", "has 3 cells"),
    ]);
}

#[test]
fn a_heading_with_spaces_stays_whole() {
    assert_all_read(
        &LEVELS,
        &[
            "RSSI A\n-70\n-80",
            "Setting;Value\nChannel;6\nAP,RSSI\na,-70\nb,-80",
            "RSSI A\t\n-70\tby the door\n-80\t",
            "AP no.,RSSI A\nSite 1,-70\nSite 2,-80",
            "\tSite name\tRx level (dBm)\n\t#guest\t-70\n\tSite 2\t-80",
        ],
    );
    let columns = Some(vec![(Role::Power, Choice::Position(1))]);
    let options = Options { columns, unit: Some(Unit::Dbm), ..Options::default() };
    for text in ["\tRSSI A\tRSSI B\n\t-70\t-50\n\t-80\t-51", "AP,RSSI\n#1,-70\n#2,-80"] {
        assert_rows(
            &nakagami_outage_table::parse(text.as_bytes(), options.clone()).unwrap(),
            &LEVELS,
            text,
        );
    }
}

#[test]
fn a_level_that_stands_for_no_reading_is_a_question() {
    for heading in ["RSSI", "Power (dBm)"] {
        for level in ["-1", "0", "99", "127"] {
            let text = format!("id,{heading}\na,{level}\nb,-70\nc,{level}\nd,-80");
            assert_asks("no reading; leave it out with skipLines: [2, 4]", &[&text]);
            let kept = Options { keep_lines: vec![2, 4], ..Options::default() };
            assert_eq!(
                nakagami_outage_table::parse(text.as_bytes(), kept).unwrap().interferers.len(),
                4
            );
        }
    }
    assert_asks("skipLines: [3]", &["RSSI (-dBm)\n70\n1", "RSSI (-dBm)\n70\n-1"]);
    for text in ["Power (dBm)\n-1\n-10\n0", "Power (dB)\n0\n-60", "Power (dBm)\n-70\n-5"] {
        assert_eq!(read(text).interferers.len(), text.lines().count() - 1);
    }
}

#[test]
fn bare_values_of_m_that_count_up_are_read_unless_a_person_can_be_asked() {
    let text = "1,0.5\n2,0.3\n3,0.1";
    assert_reads(
        text,
        &[(1.0, 0.5), (2.0, 0.3), (3.0, 0.1)],
        &["no header", "only number the rows"],
    );
    let attended = Options { is_attended: true, ..Options::default() };
    assert_eq!(
        nakagami_outage_table::parse(text.as_bytes(), attended).unwrap_err().field(),
        Some("columns")
    );
}
