import os
import pickle
import random
from fractions import Fraction

import mpmath
import numpy
import pytest
import sympy

import smallx


def test_the_table_of_the_paper():
    h = smallx.coeffs("h", order=9)
    assert list(h) == list(range(10)) and 9 in h and 10 not in h
    assert str(h[3]) == "82/81 + 2*zeta(3)"
    assert h[3].to_sympy() == sympy.Rational(82, 81) + 2 * sympy.zeta(3)
    assert h[3].terms == ((Fraction(82, 81), ()), (2, (("zeta(3)", 1),)))
    assert numpy.array(h)[1] == 5 / 3
    assert h[2].to_fraction() == Fraction(14, 9)
    with pytest.raises(smallx.InputError, match="not rational"):
        h[3].to_fraction()
    with pytest.raises(KeyError):
        h[-1]


@pytest.mark.parametrize("format", smallx.coeffs("h", 0).formats)
def test_every_format_is_that_of_the_command(command, format):
    def written(*words):
        return command(*words, "--format", format)

    assert smallx.coeffs("r", 6, variable="a", even_zetas="pi").format(format) == written(
        "coeffs", "r", "--order", "6", "--variable", "a", "--even-zetas", "pi"
    )
    assert smallx.coeffs("rho", 3, start=1, epsilon_order=2, digits=8).format(format) == written(
        "coeffs", "rho", "--order", "3", "--from", "1", "--epsilon-order", "2", "--digits", "8"
    )
    assert smallx.expand("f(eps)", 2, name="b", definitions="f(x) := Gamma(x)*exp(L*x)").format(
        format
    ) == written("expand", "f(eps)", "f(x) := Gamma(x)*exp(L*x)", "--order", "2", "--name", "b")
    assert smallx.factorize("bare_F2(z, eps)", 3, epsilon_order=1).format(format) == written(
        "factorize", "bare_F2(z, eps)", "--order", "3", "--epsilon-order", "1"
    )
    assert smallx.logs("C_2g", 4, scheme="q0").format(format) == written(
        "logs", "C_2g", "--loops", "4", "--scheme", "q0"
    )


def test_width_and_label_reach_the_latex(command):
    latex = smallx.coeffs("s", 9).format("latex", width="229pt", label="eq:s")
    assert latex == command(
        "coeffs", "s", "--order", "9", "--format", "latex", "--width", "229pt", "--label", "eq:s"
    )
    assert r"\label{eq:s}" in latex


def test_the_methods_agree():
    tables = [smallx.coeffs("s", 8, method=method) for method in ("recurrence", "bell", "poles")]
    assert tables[0] == tables[1] == tables[2] != smallx.coeffs("r", 8)


def test_poles_and_second_indices():
    L = sympy.Symbol("L")
    c = smallx.expand("Gamma(eps)*exp(L*eps)", order=0)
    assert c.to_sympy() == {-1: 1, 0: L - sympy.EulerGamma}
    assert (c.variable, c[0].symbols) == ("eps", ("L",))
    z, eps = sympy.symbols("z eps")
    two = smallx.expand("(1 + z + 2*eps)^2", 2, epsilon_order=2)
    assert two[1, 1] == 4 and two.series() == sympy.expand((1 + z + 2 * eps) ** 2)


def test_a_series_has_the_powers_of_its_family():
    a = sympy.Symbol("a")
    assert smallx.coeffs("t", 1).series() == a + sympy.Rational(5, 3) * a**2
    assert smallx.factorize("bare_qg(z, eps)", 1).t.series() == a + sympy.Rational(5, 3) * a**2
    with pytest.raises(smallx.InputError):
        smallx.logs("P_qg", 3).series()


def test_factorize_and_logs():
    result = smallx.factorize("bare_qg(z, eps)", 5, epsilon_order=1, method="poles")
    assert result.t == smallx.coeffs("t", 5) and result.G == smallx.coeffs("Gqg", 5, epsilon_order=1)
    assert result.checked_poles > 0
    assert str(smallx.logs("P_qg", 3)[3]) == "-896/27*CA^2*nf"


def test_floats_survive_cancellation():
    # The terms of this coefficient cancel in their first digits.
    exact, decimal = smallx.coeffs("h", 40, start=40)[40], smallx.coeffs("h", 40, start=40, digits=60)[40]
    assert float(exact) == float(str(decimal)) == float(decimal)
    with mpmath.workdps(50):
        assert exact.to_mpmath() == mpmath.mpf(str(decimal)) == mpmath.mpf(exact)
    tiny = smallx.expand("zeta(60) - 1 + z", 0)[0]
    assert float(tiny) == pytest.approx(2.0**-60 + 3.0**-60, rel=1e-15, abs=0)
    assert complex(smallx.expand("exp(I*pi*z)", 1)[1]) == complex(0, mpmath.pi)
    with pytest.raises(TypeError):
        float(smallx.expand("exp(I*z)", 1)[1])
    with pytest.raises(smallx.InputError, match="symbols L"):
        float(smallx.expand("exp(L*z)", 1)[1])


def test_every_constant_reaches_sympy():
    formula = "euler_gamma/pi + zeta(3)*Catalan + E^2*log(3) + log(pi)*sqrt(2) + sqrt(pi)*I"
    c = smallx.expand(formula + " + z", 0)[0]
    assert c.symbols == () and not c.to_sympy().free_symbols
    assert complex(c.to_sympy().evalf(30)) == pytest.approx(complex(c), rel=1e-15, abs=0)


def test_long_integers_pass_both_ways():
    number = Fraction(7**9000, 3**11)  # Python's str refuses 4300 digits.
    assert smallx.expand(number, 0)[0].to_fraction() == number
    assert smallx.expand(sympy.Rational(number.numerator, number.denominator), 0)[0] == number


def test_a_rounded_coefficient_never_passes_for_an_exact_one():
    rounded = smallx.coeffs("h", 1, digits=4)[1]
    assert (str(rounded), rounded.digits, float(rounded)) == ("1.667", 4, 1.667)
    assert rounded != Fraction(1667, 1000) and str(rounded.to_sympy()) == "1.667"
    for use in (
        rounded.to_fraction,
        rounded.evaluate,
        lambda: rounded + 1,
        lambda: smallx.evaluate(rounded),
        lambda: smallx.expand("L*z", 1, definitions={"L": rounded}),
        lambda: smallx.bell(1, x=[rounded]),
    ):
        with pytest.raises(smallx.InputError):
            use()


def test_equality_knows_the_relations_of_even_zeta_values():
    left, right = (smallx.expand(text + " + z", 0)[0] for text in ("zeta(2)^2", "5/2*zeta(4)"))
    assert left == right and hash(left) == hash(right) and not left - right
    assert left != right + Fraction(1, 10**50)
    assert (left - right).to_fraction() == 0 == float(left - right)


def test_arithmetic_is_that_of_sympy():
    coefficients = [*smallx.coeffs("s", 6).values(), *smallx.expand("Gamma(1+z)*exp(n*z)", 3).values()]
    draw = random.Random(1)
    for _ in range(20):
        x, y = draw.sample(coefficients, 2)
        q = Fraction(draw.randint(1, 9), draw.randint(1, 9))

        def formula(x, y, q):
            return (q - x) * y**2 - 3 * x / q + (-y)

        assert formula(x, y, q).to_sympy() == sympy.expand(
            formula(x.to_sympy(), y.to_sympy(), sympy.Rational(q))
        )
    z = sympy.Symbol("z")
    assert coefficients[3] * z == z * coefficients[3] == coefficients[3].to_sympy() * z


def test_coefficients_can_be_pickled():
    table = dict(smallx.expand("Gamma(1+z)*exp(L*z)", 3))
    assert pickle.loads(pickle.dumps(table)) == table


def test_bell_polynomials_are_those_of_sympy():
    x = sympy.symbols("x1:8")
    for n in range(7):
        for k in range(n + 2):
            assert smallx.bell(n, k).to_sympy() == sympy.expand(sympy.bell(n, k, x[: max(n - k + 1, 1)]))
        assert smallx.bell(n, x=[1] * n) == sympy.bell(n)
    t = sympy.Symbol("t")
    inner = [sympy.sin(t).diff(t, j).subs(t, 0) for j in range(1, 8)]
    assert smallx.faa_di_bruno(7, [1] * 8, inner) == sympy.exp(sympy.sin(t)).diff(t, 7).subs(t, 0)
    assert smallx.faa_di_bruno(0, ["L"], []).symbols == ("L",)


def test_save_follows_the_extension_and_keeps_an_earlier_file_on_failure(tmp_path):
    h, path = smallx.coeffs("h", 4), tmp_path / "h.m"
    h.save(path)
    assert path.read_text() == h.format("mathematica")
    path.chmod(0o640)
    (tmp_path / "link.csv").symlink_to(path)
    h.save(tmp_path / "link.csv")
    assert path.read_text() == h.format("csv") and path.stat().st_mode & 0o777 == 0o640
    with pytest.raises(smallx.InputError):
        h.save(path, "latex", width="wide")
    with pytest.raises(smallx.InputError):
        h.save(tmp_path / "h.pdf")
    with pytest.raises(smallx.FileError):
        h.save(tmp_path / "no folder" / "h.txt")
    with pytest.raises(smallx.FileError):
        h.save("/dev/full")
    assert path.read_text() == h.format("csv") and sorted(os.listdir(tmp_path)) == ["h.m", "link.csv"]
