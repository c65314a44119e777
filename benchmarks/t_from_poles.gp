\\ The coefficients t_0 ... t_ORDER from the bare quark Green function, by eq. B.58.
\\
\\     ORDER=30 gp -q -f t_from_poles.gp
\\
\\ Each rho_k is a rational function of epsilon times a series whose epsilon^w term has zeta weight w,
\\ and B_{m,p}(G_0) has weight m-p, so only homogeneous polynomials are ever multiplied. The graded series
\\ takes one product for each k. The poles that fix no coefficient are not checked.
default(debugmem, 0);
default(parisize, "256M");
default(parisizemax, "8G");

N = eval(getenv("ORDER"));
e = 'e;
Z = vector(N + 1, m, eval(Str("'z", m)));

\\ Gamma(1 + c_1 e)^(n_1) Gamma(1 + c_2 e)^(n_2) ... without Euler's constant, from rows [c, n].
gammas(rows) =
{
  my(slope = vector(N, m, if (m > 1, Z[m] * sum(i = 1, #rows, rows[i][2] * (-rows[i][1])^m))));
  my(f = vector(N + 1));
  f[1] = 1;
  for (n = 2, N, f[n + 1] = sum(m = 2, n, slope[m] * f[n - m + 1]) / n);
  f;
}

\\ The product of two graded series, as vectors of their terms of weight 0 ... N.
graded_product(f, g) = vector(N + 1, n, sum(i = 1, n, f[i] * g[n + 1 - i]));

\\ The gamma functions of rho_k / c_k, eqs. B.21-B.23, to the power n.
prefactor(k, n) = [[1, n * (1 - k)], [-k, n], [k, n], [1 - k, -n], [1 + k, -n]];

\\ The graded series of rho_(k+1) over that of rho_k, by eqs. B.24-B.27.
ratio(k) =
{
  my(shared = concat([prefactor(k + 1, 1), prefactor(k, -1), [[1, 2], [2, -1]]]));
  (k + 1) / k * gammas(concat(shared, [[2, 1], [k, 1], [-k, 1], [1 + k, -1], [1 - k, -1]]))
    - gammas(concat(shared, [[1, 1], [-1, 1]]));
}

\\ The series of the rational function in rho_k.
rational_part(k) =
{
  my(r = 3 * (4 + (1 - 3 * k) * e) * (1 + e) / 2 / prod(j = 1, 3, j + (1 - k) * e) / max(k * (k + 1), 1));
  Vec(r + O(e^(N + 1)), N + 1);
}

\\ The coefficients of gamma_s, by Lagrange inversion: g_w = [z^w] phi^(w+1)/(w+1).
gamma_s_coefficient(w) =
{
  my(f = vector(w + 1));
  f[1] = 1;
  for (n = 3, w,
    forstep (m = 3, n, 2, f[n + 1] += ((w + 2) * m - n) / n * 2 * Z[m] * f[n - m + 1]));
  f[w + 1] / (w + 1);
}

\\ C[p+1][v+1] = (-1)^p B_{p+v,p}(G_0)/(p+v)!, of weight v.
bell_table() =
{
  my(omega = vector(N + 1, i, gamma_s_coefficient(i - 1) / i), C = vector(N + 1));
  C[1] = vector(N + 1, i, i == 1);
  for (p = 1, N, C[p + 1] = vector(N + 1 - p, n, -sum(i = 1, n, omega[i] * C[p][n + 1 - i]) / p));
  C;
}

t_from_poles() =
{
  my(C = bell_table(), t = vector(N + 1, n, vector(n)), S);
  for (k = 0, N,
    my(R = rational_part(k));
    S = if (k < 2, gammas(prefactor(k, 1)), graded_product(S, ratio(k - 1)));
    for (n = k, N,
      for (W = 0, n,
        t[n + 1][W + 1] += R[n - W + 1] * sum(v = 0, min(W, n - k), C[n - k - v + 1][v + 1] * S[W - v + 1]))));
  vector(N + 1, n, n * vecsum(t[n]));
}

\\ The terms of a polynomial, each with its sign and followed by the text `factors`.
terms(f, factors) =
{
  if (type(f) != "t_POL", return(if (f, Str(if (f > 0, "+", ""), f, factors), "")));
  strjoin(vector(#f, i,
    terms(polcoef(f, i - 1), if (i > 1, Str("*", variable(f), "^", i - 1, factors), factors))));
}

t = t_from_poles();
for (k = 0, N, print("t", k, "=", terms(t[k + 1], ""), ";"));
quit;
