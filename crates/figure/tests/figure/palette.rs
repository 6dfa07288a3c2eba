use crate::support::*;
use nakagami_outage_figure::{Look, Trace, TraceKind, swatch};

type Rgb = [f64; 3];

/// Protanopia, deuteranopia and tritanopia on linear RGB, after Machado, Oliveira and Fernandes.
const DEFICIENCIES: [[Rgb; 3]; 3] = [
    [[0.152, 1.053, -0.205], [0.115, 0.786, 0.099], [-0.004, -0.048, 1.052]],
    [[0.367, 0.861, -0.228], [0.280, 0.673, 0.047], [-0.012, 0.043, 0.969]],
    [[1.256, -0.077, -0.179], [-0.078, 0.931, 0.148], [0.005, 0.691, 0.304]],
];

fn linear_rgb(hex: &str) -> Rgb {
    let colour: svgtypes::Color = hex.parse().unwrap();
    let decode = |c: f64| if c <= 0.04045 { c / 12.92 } else { ((c + 0.055) / 1.055).powf(2.4) };
    [colour.red, colour.green, colour.blue].map(|c| decode(f64::from(c) / 255.0))
}

fn dot(a: Rgb, b: Rgb) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

/// As WCAG defines it.
fn contrast(a: &str, b: &str) -> f64 {
    let [a, b] = [a, b].map(|hex| dot(linear_rgb(hex), [0.2126, 0.7152, 0.0722]) + 0.05);
    a.max(b) / a.min(b)
}

fn oklab(rgb: Rgb) -> Rgb {
    let cones = [[0.412, 0.536, 0.051], [0.212, 0.681, 0.107], [0.088, 0.282, 0.630]]
        .map(|row| dot(row, rgb.map(|c| c.clamp(0.0, 1.0))).cbrt());
    [[0.210, 0.794, -0.004], [1.978, -2.429, 0.451], [0.026, 0.783, -0.809]]
        .map(|row| dot(row, cones))
}

#[test]
fn lines_and_faint_lines_stand_out_and_differ_in_grey() {
    for (dark, background) in [(false, "#ffffff"), (true, "#14181f")] {
        for style in 0..8 {
            let line = Trace { style, ..trace("", &[0.0, 40.0], &[1.0, 0.1]) };
            let figure = semilog(vec![line.clone(), Trace { kind: TraceKind::Faint, ..line }]);
            let drawing = Drawing::new(&figure, &Look { dark, ..LAPTOP });
            let colours = drawing.attributes("trace", "stroke");
            assert_eq!(drawing.attributes("background", "fill"), [background]);
            assert_eq!(colours[0], swatch(style, dark).colour);
            assert!(contrast(&colours[0], background) >= 3.0);
            assert!(contrast(&colours[1], background) >= 2.3);
            assert!(contrast(&colours[0], &colours[1]) >= 1.3);
            assert_eq!(drawing.attributes("trace", "stroke-width"), ["2", "1.1"]);
        }
    }
}

#[test]
fn styles_differ_in_dashes_and_to_colour_blind_eyes() {
    for dark in [false, true] {
        assert_eq!(swatch(11, dark).colour, swatch(3, dark).colour);
        assert_ne!(swatch(11, dark).dash, swatch(3, dark).dash);
        for (i, j) in (0..8).flat_map(|i| (0..i).map(move |j| (i, j))) {
            let (first, second) = (swatch(i, dark), swatch(j, dark));
            assert_ne!(first.dash, second.dash);
            for matrix in DEFICIENCIES {
                let seen = |hex: &str| oklab(matrix.map(|row| dot(row, linear_rgb(hex))));
                let (a, b) = (seen(&first.colour), seen(&second.colour));
                let apart = [0, 1, 2].map(|axis| a[axis] - b[axis]);
                assert!(dot(apart, apart).sqrt() > 0.1, "styles {i} and {j}");
            }
        }
    }
}
