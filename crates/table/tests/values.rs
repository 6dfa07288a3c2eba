//! Headings, units, fading models and the errors about single cells.

mod common;
use common::*;
use nakagami_outage::Fading;

#[test]
fn usual_headings_are_known() {
    for header in ["M,POWER", "m_i,P_i", "Nakagami-m,meanPower", "m (severity),p̄", "shape,Omega"]
    {
        assert_reads(format!("{header}\n1.5,0.5\n2,0.25"), &USUAL, &[]);
    }
    assert_reads("m,RSSI (dBm)\n2,-10", &[(2.0, 0.1)], &["as power"]);
}

#[test]
fn units_are_found_wherever_they_stand() {
    for text in [
        "m,power (dB)\n2,-10",
        "m,Power [dBm]\n2,−10",
        "m,power_d_bm\n2,-10",
        "m,PdBm\n2,-10",
        "m,rx_power_dbm\n2,-10",
        "m power in dBm\n2 -10",
        "m,power\n-,dBm\n2,-10",
        "m  power\n(-)  (dBm)\n2  -10",
        "m,power\n2,-10dBm",
        "m power\n2 -10 dBm",
        "m,power,unit\n2,-10,dBm",
        "m,power,\n2,-10,dBm",
        "m,P/mW\n2,0.1",
    ] {
        assert_reads(text, &[(2.0, 0.1)], &[]);
    }
    for power in ["-30 dBW", "0.001 W", "1000 µW", "1000 uW", "1e6 nW", "1e9 pW"] {
        assert_reads(format!("m,power\n2,{power}"), &[(2.0, 1.0)], &["converted to mW"]);
    }
    assert_reads("m,power\n2,0 dBm\n2,3 mW", &[(2.0, 1.0), (2.0, 3.0)], &[]);
}

#[test]
fn every_model_is_read() {
    let table = read(
        "fading,m,K (dB),ratio,κ,µ,power,count,activity\n\
         Nakagami-m,2,,,,,1,6,40%\n\
         Rayleigh,,,,,,1,1,0.4\n\
         Rician,NaN,10,,,,1,1,1\n\
         hoyt,,,0.5,,,1,1,1\n\
         kappa-mu-shadowed,3,,,1,2,1,1,1\n\
         No fading,,,,,,1,1,1\n\
         ,∞,,,,,1,1,1\n",
    );
    let expected = [
        Fading::nakagami(2.0),
        Ok(Fading::RAYLEIGH),
        Fading::rice(10.0),
        Fading::hoyt(0.5),
        Fading::kappa_mu_shadowed(1.0, 2.0, 3.0),
        Ok(Fading::NONE),
        Ok(Fading::NONE),
    ];
    assert_eq!(table.interferers.iter().map(|row| Ok(row.fading())).collect::<Vec<_>>(), expected);
    assert_eq!((table.interferers[0].count(), table.interferers[0].activity()), (6, 0.4));
    assert_eq!(table.notes, [""; 0]);
}

#[test]
fn defaults_are_noted() {
    assert_reads("power\n0,5", &[(1.0, 0.5)], &["Rayleigh"]);
    assert_reads("m,power,count\n2,1,", &[(2.0, 1.0)], &["row 2, column 3, was taken as 1"]);
    assert_reads("fading,m,k,power\nnakagami,2,0,1", &[(2.0, 1.0)], &["was ignored"]);
    assert!(read("k,power\n3,1").notes[0].contains("Rice factor"));
}

#[test]
fn errors_name_field_place_value_and_mend() {
    for (text, message) in [
        (
            "m,power\n1,1\n\n1,1\n0.2,1",
            "interferers[2].m: row 5, column 1: \"0.2\" is out of range: m must be from 0.5 to 1e6, not 0.2; \
             mend it, leave it out with skipLines: [5], or choose other columns",
        ),
        (
            "m,power\n2,-70",
            "interferers[0].power: row 2, column 2: \"-70\" is negative and has no unit; give it \
             with the option unit, such as \"dBm\", \"dB\" or \"linear\"",
        ),
        (
            "m,power\n2,",
            "interferers[0].power: row 2, column 2: \"\" gives no power; mend it, leave it out \
             with skipLines: [2], or choose other columns",
        ),
        (
            "m,power\n2,3 dBm\n2,3 dB",
            "interferers[1].power: row 3, column 2: \"3 dB\" cannot be compared with the first \
             power (dBm); mend it, leave it out with skipLines: [3], or choose other columns",
        ),
    ] {
        assert_eq!(refusal(text), message);
    }
    assert!(refusal(format!("m,power\n2,{}", "é".repeat(999))).len() < 260);
}

#[test]
fn doubtful_values_are_refused() {
    assert_refuses(&[
        ("m,power\n2,3 dB\n2,3", "cannot be compared"),
        ("m,power (dBm)\n2,3 mW", "both mW and dBm"),
        ("m,power\n,dBuV\n2,3", "speaks of decibels"),
        ("m,power\n[-],[kW]\n2,3", "unit is unclear"),
        ("m power\ndBm\n2 3", "do not line up"),
        ("Powers in dBm\nm,power\n2,3", "speaks of decibels"),
        ("m,power\n2,3\n# all in dB", "speaks of decibels"),
        ("m (dB),power\n2,3", "cannot be in dB"),
        ("m,power (dB)\n2,400", "from -300 to 300"),
        ("m,power\n,3", "gives no m"),
        ("m,power,count\n2,3,1.5", "whole number"),
        ("m,power,activity\n2,3,40", "mark percentages"),
        ("fading,m,power\nrayleigh,2,3", "contradicts"),
        ("fading,power\nrice,3", "needs k"),
        ("fading,power\nweibull,3", "is none of nakagami"),
        ("m,k,power\n2,2,3", "clashes with k"),
    ]);
}

#[test]
fn a_column_of_shadowing_stays_in_decibels() {
    let sigmas = |text: &str| {
        Vec::from_iter(read(text).interferers.iter().map(|row| row.fading().shadowing_db()))
    };
    for heading in ["shadowingDb", "Shadowing (dB)", "σ (dB)", "sigma_dB", "sigma", "shadowing std"]
    {
        assert_eq!(sigmas(&format!("m,power,{heading}\n1,2,8\n1,2,0.5\n1,2,")), [8.0, 0.5, 0.0]);
    }
    assert_eq!(sigmas("p = [1 2];\nshadowing_dB = 6;"), [6.0, 6.0]);
    assert_eq!(sigmas("power,shadowing\n1,7 dB"), [7.0]);
    assert_refuses(&[
        ("power,shadowing (dB)\n1,4\n1,-3.2", "shadowingDb: row 3, column 2"),
        ("power,shadowing (%)\n1,4", "cannot be in %"),
    ]);
    // Neither of these is a σ of shadowing.
    assert_reads("m,power,shadowing\n1.5,0.5,yes\n2,0.25,no", &USUAL, &["Ignored column 3"]);
    assert_reads("m = [1.5 2];\np = [0.5 0.25];\nsigma = 1;", &USUAL, &["Ignored"]);
}
