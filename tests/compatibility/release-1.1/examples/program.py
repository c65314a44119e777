"""A program written against the Python package of release 1.1."""

import smallx

h = smallx.coeffs("h", order=9, start=1, method="poles")
print(list(h), h[3], float(h[3]), h[3].to_sympy(), h[2].to_fraction(), h[3].terms[1].factors)
c = smallx.expand("f(eps)", order=0, definitions={"f(x)": "Gamma(x)*exp(L*x)"}, name="b")
print(c.name, c.variable, c[0].symbols, c.series(), c.format("text").splitlines()[-1])
print(smallx.factorize("bare_F2(z, eps)", 2, epsilon_order=1).G[2, 1], smallx.logs("P_qg", loops=3)[3])
print(smallx.bell(4, 2), smallx.faa_di_bruno(2, outer=[1, 2, 3], inner=[4, 5]))
for result in smallx.check("r(4) == -pi^4/120", "h(n) == t(n)", order=10, mode="exact"):
    print(bool(result), result.verdict, result.order, result.first_difference, result.exact_difference)
guess = smallx.guess([1, 2, 4, 8, 16, 32, 64, 128], start=1)[0]
print(guess.formula.to_sympy().subs("n", 11), bool(smallx.check(guess)))
print(smallx.verify("3.24", order=6)["3.24"].verdict, smallx.prove()["3.24"].verdict)
value = smallx.evaluate("h_qg", "0.3", digits=20)
print(value.real, value.imag, value.certified, complex(value))
P = smallx.SplittingFunctions(alphas=0.2, nf=4, accuracy="NNLO+NLL", setup="analytic")
print(P.xP([1e-5, 0.1], part="delta").gg.round(5), round(P.gamma(2).qg.real, 5))
print(round(smallx.CoefficientFunctions(0.2, 4, mass_ratio=0.3).xC("matching", 1e-4), 5))
