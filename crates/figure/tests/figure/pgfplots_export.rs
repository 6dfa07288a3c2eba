use crate::support::*;
use nakagami_outage_figure::{Look, to_pgfplots};

fn legend_entry(name: &str) -> String {
    let figure = semilog(vec![trace(name, &[], &[])]);
    let tex = to_pgfplots(&figure, &Look { legend: true, ..LAPTOP }).unwrap();
    let node = tex.lines().find(|line| line.starts_with("\\node")).unwrap();
    node.split_once(") {").unwrap().1.strip_suffix("};").unwrap().into()
}

#[test]
fn no_command_survives_in_a_name() {
    assert_eq!(legend_entry(r"\input{a}"), r"\textbackslash{}input\{a\}");
    assert_eq!(legend_entry("[red] 5% $&#_\n\nb"), r"{[}red{]} 5\% ${\$}$\&\#\_ b");
    assert_eq!(
        legend_entry("^^5c~漢"),
        r"\textasciicircum{}\textasciicircum{}5c\textasciitilde{}?"
    );
    assert_eq!(legend_entry("\\\u{304}"), r"\textbackslash{}");
}

#[test]
fn symbols_become_tex() {
    assert_eq!(legend_entry("p̄₀ / Σp̄ₖ"), r"$\bar{p}{}_{0}$ / ${\Sigma}\bar{p}{}_{k}$");
    assert_eq!(legend_entry("κμεω’"), r"${\kappa}{\mu}{\varepsilon}{\omega}$'");
    assert_eq!(legend_entry("−×°≈∞·"), r"${-}{\times}{{}^\circ}{\approx}{\infty}{\cdot}$");
}

#[test]
fn coordinates_are_the_data_clipped_to_the_axes() {
    let curve = trace("a", &[0.0, 10.0, 20.0, 30.0], &[1.0, 0.0123, 2.5e-4, 0.0]);
    let tex = to_pgfplots(&semilog(vec![curve]), &LAPTOP).unwrap();
    assert!(tex.contains("ymode=log, ymin=1e-4, ymax=1,"), "{tex}");
    assert!(tex.contains("(0,1) (10,0.0123) (20,2.5e-4) (20.0000001,1e-4)"), "{tex}");
}
