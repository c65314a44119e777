(* Expanded by smallx: f(eps) = sum c_n eps^n *)
(* where f(x) := Gamma(x)*exp(L*x) *)
(* Written by smallx 1.1.0, which implements arXiv:2603.02312 *)
c[-1] = 1;
c[0] = -EulerGamma + L;
c[1] = 1/2*EulerGamma^2 + 1/2*Zeta[2] - EulerGamma*L + 1/2*L^2;
c[2] = -1/6*EulerGamma^3 - 1/2*EulerGamma*Zeta[2] - 1/3*Zeta[3] + 1/2*EulerGamma^2*L + 1/2*Zeta[2]*L - 1/2*EulerGamma*L^2 + 1/6*L^3;
