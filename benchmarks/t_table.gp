\\ The coefficients t_0 ... t_ORDER of eq. 3.33, by the sparse recurrence.
\\
\\     ORDER=60 gp -q -f t_table.gp
\\
\\ With phi = z chi(z) and y = b z, phi^K exp(b Omega) = e^y sum (2 zeta)^p/p! z^w y^j P[p,j] over the
\\ partitions p into odd parts from 3, of weight w. By Lagrange inversion t_k is a sum of the P[p,j] of
\\ K = k+1 with rational weights. Each partition holds one integer matrix, ORDER! P, with a row for each
\\ k and a column for each j, so that the interpreter steps over partitions and not over terms.
default(debugmem, 0);
default(parisize, "256M");
default(parisizemax, "8G");

\\ weights(k, w, J)[j+1] multiplies P[p,j] in t_k: the coefficient of y^(k-w-j) in e^y (1 - (w+j)/(K-y)).
\\ Returns the integer weights and the factor that they share.
weights(k, w, J) =
{
  my(d = k - w, tail = vector(d + 1), row, common);
  tail[1] = 1 / (k + 1);
  for (i = 1, d, tail[i + 1] = (tail[i] + 1 / i!) / (k + 1));
  row = vectorv(J + 1, j, if (j - 1 <= d, 1 / (d - j + 1)! - (w + j - 1) * tail[d - j + 2]));
  common = denominator(row);
  [row * common, (3 * 2^d + (2/3)^d) / 4 / common];
}

\\ Partitions of w into odd parts from 3 to at most `largest`, with parts in rising order.
odd_partitions(w, largest) =
{
  my(found = List());
  if (w == 0, return([[]]));
  forstep (m = 3, min(w, largest), 2,
    foreach (odd_partitions(w - m, m), p, listput(found, concat(p, m))));
  Vec(found);
}

\\ The matrix of the partition p with the multiset `parts`, from those with one part fewer.
step(~known, p, parts, N) =
{
  my(w = vecsum(p), J = min(#p, N - w), width = min(#p - 1, J) + 1, rows = N - w + 1, plain = 0, weighted = 0);
  my(at = 0, below, zero = vectorv(rows));
  for (i = 1, #parts[, 1],
    my(m = parts[i, 1]);
    at += parts[i, 2];
    below = parts[i, 2] * mapget(known, p[^at])[m + 1 .. m + rows, 1 .. width];
    plain += below;
    weighted += m * below);
  my(raised = matmuldiagonal(weighted~, [w + 2 .. N + 2])~);
  Mat(vector(J + 1, j,
    my(column = if (j > 1, -weighted[, j - 1], zero));
    if (j <= width, (column + raised[, j]) \ (w + j - 1) - plain[, j], column \ (w + j - 1))));
}

t_table(N) =
{
  my(known = Map(), lines = vector(N + 1, k, List([Str((3 * 2^(k - 1) + (2/3)^(k - 1)) / 4 / (k - 1)!)])));
  mapput(~known, [], matrix(N + 1, 1, k, j, N!));
  for (w = 3, N,
    my(J = min(w \ 3, N - w), F = vector(N - w + 1, r, weights(w + r - 1, w, J)));
    foreach (odd_partitions(w, w), p,
      my(parts = matreduce(p), P = step(~known, p, parts, N), count = #parts[, 1]);
      my(scale = 2^#p / N! / prod(i = 1, count, parts[i, 2]!));
      my(name = concat(vector(count, i, Str("*z", parts[i, 1], "^", parts[i, 2]))));
      if (w + 3 <= N, mapput(~known, p, P));
      for (r = 1, N - w + 1,
        my(c = P[r, ] * F[r][1][1 .. #P] * (F[r][2] * scale));
        if (c, listput(lines[w + r], Str(if (c > 0, "+", ""), c, name))))));
  for (k = 0, N, print("t", k, "=", strjoin(Vec(lines[k + 1])), ";"));
}

t_table(eval(getenv("ORDER")));
quit;
