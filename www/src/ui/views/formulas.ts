import { html, type TemplateResult } from "lit";
import { bar, fenced, formula, over, ranging, space, sub, sup } from "../widgets/mathml.js";

const [p0, pk] = [sub(bar("p"), "0"), sub(bar("p"), "k")];
const [m0, mk] = [sub("m", "0"), sub("m", "k")];
const [k1, k2] = [sub("K", "1"), sub("K", "2")];
const [lambda1, lambda2] = [sub("λ", "1"), sub("λ", "2")];
const [sum, product] = [ranging("∑", "k = 1", "L"), ranging("∏", "k = 1", "L")];

export function formulasView(): TemplateResult {
  return html`<article>
    <h2>The problem</h2>
    <p>
      A receiver hears the desired link, number 0, and L interferers, all independent. Under Nakagami fading
      each power is gamma distributed, with a mean p̄ and a shape m: 1 is Rayleigh fading, and a larger m fades
      less. The link is in outage when the desired power is less than q times the interference.
    </p>
    ${formula("Outage", "", ["P = Pr ( γ > 0 ) ,"], ["γ =", sum, sub("p", "k"), "−", over(sub("p", "0"), "q")])}
    <p>
      The density of γ is awkward, but its moment-generating function (MGF) is a product with one factor for
      each link, and nothing in it needs m to be whole. Noise and other kinds of fading only add or change
      factors.
    </p>
    ${formula("The MGF", "(3)", [
      "φ ( s ) =",
      sup(fenced(["1 +", over(["s", p0], ["q", m0])]), ["−", m0]),
      product,
      sup(fenced(["1 −", over(["s", pk], mk)]), ["−", mk]),
    ])}

    <h2>The paper’s series</h2>
    <p>
      Replace the step from “no outage” to “outage” by a square wave of period 2π/h, and average its Fourier
      series term by term. Each term is then one value of φ on the imaginary axis.
    </p>
    ${formula("The series", "(4)", [
      "P ≈",
      over("1", "2"),
      "+",
      ranging("∑", "n = 0", "N"),
      over(["Im", space, "φ ( j ( 2 n + 1 ) h )"], "π ( n + 1 / 2 )"),
    ])}
    <p>
      The wave is wrong wherever γ lies beyond ±π/h. Chernoff’s inequality limits how often that happens,
      which bounds the domain error by
    </p>
    ${formula(
      "Domain bound",
      "(5)",
      [
        "max",
        fenced(
          [
            "φ (",
            lambda1,
            ")",
            sup("e", ["π", lambda1, "/ h"]),
            ", φ (",
            lambda2,
            ")",
            sup("e", ["− π", lambda2, "/ h"]),
          ],
          ["{", "}"],
        ),
        ",",
      ],
      [lambda1, "= −", over(["q", m0], ["2", p0]), ","],
      [lambda2, "=", sub("min", "k"), over(mk, ["2", pk])],
    )}
    <p>Far along the axis φ falls as a power, so the terms after N add at most</p>
    ${formula(
      "Truncation bound",
      "(6)",
      [over("1", [k2, sup(fenced("( N + 1 / 2 ) h"), k1)]), ","],
      [k1, "=", m0, "+", sum, mk, ","],
      [
        k2,
        "= π",
        k1,
        sup(fenced(over(["2", p0], ["q", m0])), m0),
        product,
        sup(fenced(over(["2", pk], mk)), mk),
      ],
    )}
    <p>
      For an error of ε, take the largest h that holds (5) to ε/2, and then the smallest N that holds (6) to
      ε/2.
    </p>

    <h2>The contour behind the curves</h2>
    <p>
      The series reaches a small P by cancelling terms against ½, so its error is absolute, and it needs more
      terms the higher the SIR. The calculator moves the same inversion off the imaginary axis:
    </p>
    ${formula("The contour integral", "", ["P =", over("1", "2 π j"), ranging("∫", "c − j ∞", "c + j ∞"), over("φ ( s )", "s"), space, "d s"])}
    <p>
      With c at the saddle point, where φ(c)/c is least, the integrand is one smooth hump about as large as
      the answer. Little cancels, so an outage of 10<sup>−200</sup> comes out with as many digits as one of
      0.1.
    </p>

    <h2>Source</h2>
    <p>
      C. Tellambura, “Cochannel interference computation for arbitrary Nakagami fading”,
      <cite>IEEE Transactions on Vehicular Technology</cite>, 1999. Equation numbers are the paper’s.
    </p>
  </article>`;
}
