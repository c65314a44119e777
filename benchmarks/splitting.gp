\\ The integral 3.49 for r = 0.15 at 1000 values of gamma, by the method of appendix C.1: h_qg is computed
\\ once along the contour, and each value is then a sum over the nodes. Prints the total and the seconds.
default(realprecision, 19);
r = 0.15;
gauss = intnumgaussinit(16);
chi(z) = -2 * Euler - psi(z) - psi(1 - z);
omega_step(a, b) = a * log(a * chi(a)) - b * log(b * chi(b)) + b - a + intnumgauss(y = a, b, log(y * chi(y)), gauss);
{
  my(start = getabstime(), nodes = List(), last = 0.2, from = 0, to, t, z, dz, total);
  my(omega = 0.2 - 0.2 * log(0.2 * chi(0.2)) + intnumgauss(y = 0, 0.2, log(y * chi(y)), gauss));
  my(half = #gauss[1], rule = vecsort(concat([[-gauss[1][i], gauss[2][i]] | i <- [1..half]], [[gauss[1][i], gauss[2][i]] | i <- [1..half]]), 1));
  while(from < 8,
    to = from + min(0.05 + from / 2, 1.5);
    foreach(rule, node,
      t = (from + to + (to - from) * node[1]) / 2;
      z = 0.2 - t + 2 * I * t / (1 + t);
      dz = (to - from) / 2 * node[2] * (-1 + 2 * I / (1 + t)^2);
      omega += omega_step(last, z);
      last = z;
      listput(nodes, [log(r / z), exp(z / r) * dz * chi(z) / 4 * (3 * exp(2 * omega) + exp(2 * omega / 3))]));
    from = to);
  total = sum(k = 1, 1000, my(v = (0.2 + 0.3 * I) * k / 1000 / r);
    real(gamma(1 + v) / (2 * Pi * I) * vecsum([n[2] * exp(v * n[1]) - conj(n[2]) * exp(v * conj(n[1])) | n <- nodes])));
  print(total, " ", (getabstime() - start) / 1000.);
}
