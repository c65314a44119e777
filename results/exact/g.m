(* gamma_s(a) = sum g_n a^(n+1) *)
(* Eq. A.2 of Bonvini, Frixione and Stagnitto, "New results on small-x resummation for splitting functions" *)
(* Written by smallx 1.1.0, which implements arXiv:2603.02312 *)
g[0] = 1;
g[1] = 0;
g[2] = 0;
g[3] = 2*Zeta[3];
g[4] = 0;
g[5] = 2*Zeta[5];
g[6] = 12*Zeta[3]^2;
g[7] = 2*Zeta[7];
g[8] = 32*Zeta[3]*Zeta[5];
g[9] = 96*Zeta[3]^3 + 2*Zeta[9];
g[10] = 40*Zeta[3]*Zeta[7] + 20*Zeta[5]^2;
g[11] = 440*Zeta[3]^2*Zeta[5] + 2*Zeta[11];
g[12] = 880*Zeta[3]^4 + 48*Zeta[3]*Zeta[9] + 48*Zeta[5]*Zeta[7];
g[13] = 624*Zeta[3]^2*Zeta[7] + 624*Zeta[3]*Zeta[5]^2 + 2*Zeta[13];
g[14] = 5824*Zeta[3]^3*Zeta[5] + 56*Zeta[3]*Zeta[11] + 56*Zeta[5]*Zeta[9] + 28*Zeta[7]^2;
g[15] = 8736*Zeta[3]^5 + 840*Zeta[3]^2*Zeta[9] + 1680*Zeta[3]*Zeta[5]*Zeta[7] + 280*Zeta[5]^3 + 2*Zeta[15];
g[16] = 8960*Zeta[3]^3*Zeta[7] + 13440*Zeta[3]^2*Zeta[5]^2 + 64*Zeta[3]*Zeta[13] + 64*Zeta[5]*Zeta[11] + 64*Zeta[7]*Zeta[9];
g[17] = 76160*Zeta[3]^4*Zeta[5] + 1088*Zeta[3]^2*Zeta[11] + 2176*Zeta[3]*Zeta[5]*Zeta[9] + 1088*Zeta[3]*Zeta[7]^2 + 1088*Zeta[5]^2*Zeta[7] + 2*Zeta[17];
g[18] = 91392*Zeta[3]^6 + 13056*Zeta[3]^3*Zeta[9] + 39168*Zeta[3]^2*Zeta[5]*Zeta[7] + 13056*Zeta[3]*Zeta[5]^3 + 72*Zeta[3]*Zeta[15] + 72*Zeta[5]*Zeta[13] + 72*Zeta[7]*Zeta[11] + 36*Zeta[9]^2;
g[19] = 124032*Zeta[3]^4*Zeta[7] + 248064*Zeta[3]^3*Zeta[5]^2 + 1368*Zeta[3]^2*Zeta[13] + 2736*Zeta[3]*Zeta[5]*Zeta[11] + 2736*Zeta[3]*Zeta[7]*Zeta[9] + 1368*Zeta[5]^2*Zeta[9] + 1368*Zeta[5]*Zeta[7]^2 + 2*Zeta[19];
g[20] = (
    992256*Zeta[3]^5*Zeta[5]
  + 18240*Zeta[3]^3*Zeta[11]
  + 54720*Zeta[3]^2*Zeta[5]*Zeta[9]
  + 27360*Zeta[3]^2*Zeta[7]^2
  + 54720*Zeta[3]*Zeta[5]^2*Zeta[7]
  + 80*Zeta[3]*Zeta[17]
  + 4560*Zeta[5]^4
  + 80*Zeta[5]*Zeta[15]
  + 80*Zeta[7]*Zeta[13]
  + 80*Zeta[9]*Zeta[11]
);
g[21] = (
    992256*Zeta[3]^7
  + 191520*Zeta[3]^4*Zeta[9]
  + 766080*Zeta[3]^3*Zeta[5]*Zeta[7]
  + 383040*Zeta[3]^2*Zeta[5]^3
  + 1680*Zeta[3]^2*Zeta[15]
  + 3360*Zeta[3]*Zeta[5]*Zeta[13]
  + 3360*Zeta[3]*Zeta[7]*Zeta[11]
  + 1680*Zeta[3]*Zeta[9]^2
  + 1680*Zeta[5]^2*Zeta[11]
  + 3360*Zeta[5]*Zeta[7]*Zeta[9]
  + 560*Zeta[7]^3
  + 2*Zeta[21]
);
g[22] = (
    1685376*Zeta[3]^5*Zeta[7]
  + 4213440*Zeta[3]^4*Zeta[5]^2
  + 24640*Zeta[3]^3*Zeta[13]
  + 73920*Zeta[3]^2*Zeta[5]*Zeta[11]
  + 73920*Zeta[3]^2*Zeta[7]*Zeta[9]
  + 73920*Zeta[3]*Zeta[5]^2*Zeta[9]
  + 73920*Zeta[3]*Zeta[5]*Zeta[7]^2
  + 88*Zeta[3]*Zeta[19]
  + 24640*Zeta[5]^3*Zeta[7]
  + 88*Zeta[5]*Zeta[17]
  + 88*Zeta[7]*Zeta[15]
  + 88*Zeta[9]*Zeta[13]
  + 44*Zeta[11]^2
);
g[23] = (
    12921216*Zeta[3]^6*Zeta[5]
  + 283360*Zeta[3]^4*Zeta[11]
  + 1133440*Zeta[3]^3*Zeta[5]*Zeta[9]
  + 566720*Zeta[3]^3*Zeta[7]^2
  + 1700160*Zeta[3]^2*Zeta[5]^2*Zeta[7]
  + 2024*Zeta[3]^2*Zeta[17]
  + 283360*Zeta[3]*Zeta[5]^4
  + 4048*Zeta[3]*Zeta[5]*Zeta[15]
  + 4048*Zeta[3]*Zeta[7]*Zeta[13]
  + 4048*Zeta[3]*Zeta[9]*Zeta[11]
  + 2024*Zeta[5]^2*Zeta[13]
  + 4048*Zeta[5]*Zeta[7]*Zeta[11]
  + 2024*Zeta[5]*Zeta[9]^2
  + 2024*Zeta[7]^2*Zeta[9]
  + 2*Zeta[23]
);
g[24] = (
    11075328*Zeta[3]^8
  + 2720256*Zeta[3]^5*Zeta[9]
  + 13601280*Zeta[3]^4*Zeta[5]*Zeta[7]
  + 9067520*Zeta[3]^3*Zeta[5]^3
  + 32384*Zeta[3]^3*Zeta[15]
  + 97152*Zeta[3]^2*Zeta[5]*Zeta[13]
  + 97152*Zeta[3]^2*Zeta[7]*Zeta[11]
  + 48576*Zeta[3]^2*Zeta[9]^2
  + 97152*Zeta[3]*Zeta[5]^2*Zeta[11]
  + 194304*Zeta[3]*Zeta[5]*Zeta[7]*Zeta[9]
  + 32384*Zeta[3]*Zeta[7]^3
  + 96*Zeta[3]*Zeta[21]
  + 32384*Zeta[5]^3*Zeta[9]
  + 48576*Zeta[5]^2*Zeta[7]^2
  + 96*Zeta[5]*Zeta[19]
  + 96*Zeta[7]*Zeta[17]
  + 96*Zeta[9]*Zeta[15]
  + 96*Zeta[11]*Zeta[13]
);
g[25] = (
    22668800*Zeta[3]^6*Zeta[7]
  + 68006400*Zeta[3]^5*Zeta[5]^2
  + 404800*Zeta[3]^4*Zeta[13]
  + 1619200*Zeta[3]^3*Zeta[5]*Zeta[11]
  + 1619200*Zeta[3]^3*Zeta[7]*Zeta[9]
  + 2428800*Zeta[3]^2*Zeta[5]^2*Zeta[9]
  + 2428800*Zeta[3]^2*Zeta[5]*Zeta[7]^2
  + 2400*Zeta[3]^2*Zeta[19]
  + 1619200*Zeta[3]*Zeta[5]^3*Zeta[7]
  + 4800*Zeta[3]*Zeta[5]*Zeta[17]
  + 4800*Zeta[3]*Zeta[7]*Zeta[15]
  + 4800*Zeta[3]*Zeta[9]*Zeta[13]
  + 2400*Zeta[3]*Zeta[11]^2
  + 80960*Zeta[5]^5
  + 2400*Zeta[5]^2*Zeta[15]
  + 4800*Zeta[5]*Zeta[7]*Zeta[13]
  + 4800*Zeta[5]*Zeta[9]*Zeta[11]
  + 2400*Zeta[7]^2*Zeta[11]
  + 2400*Zeta[7]*Zeta[9]^2
  + 2*Zeta[25]
);
g[26] = (
    168396800*Zeta[3]^7*Zeta[5]
  + 4209920*Zeta[3]^5*Zeta[11]
  + 21049600*Zeta[3]^4*Zeta[5]*Zeta[9]
  + 10524800*Zeta[3]^4*Zeta[7]^2
  + 42099200*Zeta[3]^3*Zeta[5]^2*Zeta[7]
  + 41600*Zeta[3]^3*Zeta[17]
  + 10524800*Zeta[3]^2*Zeta[5]^4
  + 124800*Zeta[3]^2*Zeta[5]*Zeta[15]
  + 124800*Zeta[3]^2*Zeta[7]*Zeta[13]
  + 124800*Zeta[3]^2*Zeta[9]*Zeta[11]
  + 124800*Zeta[3]*Zeta[5]^2*Zeta[13]
  + 249600*Zeta[3]*Zeta[5]*Zeta[7]*Zeta[11]
  + 124800*Zeta[3]*Zeta[5]*Zeta[9]^2
  + 124800*Zeta[3]*Zeta[7]^2*Zeta[9]
  + 104*Zeta[3]*Zeta[23]
  + 41600*Zeta[5]^3*Zeta[11]
  + 124800*Zeta[5]^2*Zeta[7]*Zeta[9]
  + 41600*Zeta[5]*Zeta[7]^3
  + 104*Zeta[5]*Zeta[21]
  + 104*Zeta[7]*Zeta[19]
  + 104*Zeta[9]*Zeta[17]
  + 104*Zeta[11]*Zeta[15]
  + 52*Zeta[13]^2
);
g[27] = (
    126297600*Zeta[3]^9
  + 37889280*Zeta[3]^6*Zeta[9]
  + 227335680*Zeta[3]^5*Zeta[5]*Zeta[7]
  + 189446400*Zeta[3]^4*Zeta[5]^3
  + 561600*Zeta[3]^4*Zeta[15]
  + 2246400*Zeta[3]^3*Zeta[5]*Zeta[13]
  + 2246400*Zeta[3]^3*Zeta[7]*Zeta[11]
  + 1123200*Zeta[3]^3*Zeta[9]^2
  + 3369600*Zeta[3]^2*Zeta[5]^2*Zeta[11]
  + 6739200*Zeta[3]^2*Zeta[5]*Zeta[7]*Zeta[9]
  + 1123200*Zeta[3]^2*Zeta[7]^3
  + 2808*Zeta[3]^2*Zeta[21]
  + 2246400*Zeta[3]*Zeta[5]^3*Zeta[9]
  + 3369600*Zeta[3]*Zeta[5]^2*Zeta[7]^2
  + 5616*Zeta[3]*Zeta[5]*Zeta[19]
  + 5616*Zeta[3]*Zeta[7]*Zeta[17]
  + 5616*Zeta[3]*Zeta[9]*Zeta[15]
  + 5616*Zeta[3]*Zeta[11]*Zeta[13]
  + 561600*Zeta[5]^4*Zeta[7]
  + 2808*Zeta[5]^2*Zeta[17]
  + 5616*Zeta[5]*Zeta[7]*Zeta[15]
  + 5616*Zeta[5]*Zeta[9]*Zeta[13]
  + 2808*Zeta[5]*Zeta[11]^2
  + 2808*Zeta[7]^2*Zeta[13]
  + 5616*Zeta[7]*Zeta[9]*Zeta[11]
  + 936*Zeta[9]^3
  + 2*Zeta[27]
);
g[28] = (
    303114240*Zeta[3]^7*Zeta[7]
  + 1060899840*Zeta[3]^6*Zeta[5]^2
  + 6289920*Zeta[3]^5*Zeta[13]
  + 31449600*Zeta[3]^4*Zeta[5]*Zeta[11]
  + 31449600*Zeta[3]^4*Zeta[7]*Zeta[9]
  + 62899200*Zeta[3]^3*Zeta[5]^2*Zeta[9]
  + 62899200*Zeta[3]^3*Zeta[5]*Zeta[7]^2
  + 52416*Zeta[3]^3*Zeta[19]
  + 62899200*Zeta[3]^2*Zeta[5]^3*Zeta[7]
  + 157248*Zeta[3]^2*Zeta[5]*Zeta[17]
  + 157248*Zeta[3]^2*Zeta[7]*Zeta[15]
  + 157248*Zeta[3]^2*Zeta[9]*Zeta[13]
  + 78624*Zeta[3]^2*Zeta[11]^2
  + 6289920*Zeta[3]*Zeta[5]^5
  + 157248*Zeta[3]*Zeta[5]^2*Zeta[15]
  + 314496*Zeta[3]*Zeta[5]*Zeta[7]*Zeta[13]
  + 314496*Zeta[3]*Zeta[5]*Zeta[9]*Zeta[11]
  + 157248*Zeta[3]*Zeta[7]^2*Zeta[11]
  + 157248*Zeta[3]*Zeta[7]*Zeta[9]^2
  + 112*Zeta[3]*Zeta[25]
  + 52416*Zeta[5]^3*Zeta[13]
  + 157248*Zeta[5]^2*Zeta[7]*Zeta[11]
  + 78624*Zeta[5]^2*Zeta[9]^2
  + 157248*Zeta[5]*Zeta[7]^2*Zeta[9]
  + 112*Zeta[5]*Zeta[23]
  + 13104*Zeta[7]^4
  + 112*Zeta[7]*Zeta[21]
  + 112*Zeta[9]*Zeta[19]
  + 112*Zeta[11]*Zeta[17]
  + 112*Zeta[13]*Zeta[15]
);
g[29] = (
    2197578240*Zeta[3]^8*Zeta[5]
  + 60802560*Zeta[3]^6*Zeta[11]
  + 364815360*Zeta[3]^5*Zeta[5]*Zeta[9]
  + 182407680*Zeta[3]^5*Zeta[7]^2
  + 912038400*Zeta[3]^4*Zeta[5]^2*Zeta[7]
  + 760032*Zeta[3]^4*Zeta[17]
  + 304012800*Zeta[3]^3*Zeta[5]^4
  + 3040128*Zeta[3]^3*Zeta[5]*Zeta[15]
  + 3040128*Zeta[3]^3*Zeta[7]*Zeta[13]
  + 3040128*Zeta[3]^3*Zeta[9]*Zeta[11]
  + 4560192*Zeta[3]^2*Zeta[5]^2*Zeta[13]
  + 9120384*Zeta[3]^2*Zeta[5]*Zeta[7]*Zeta[11]
  + 4560192*Zeta[3]^2*Zeta[5]*Zeta[9]^2
  + 4560192*Zeta[3]^2*Zeta[7]^2*Zeta[9]
  + 3248*Zeta[3]^2*Zeta[23]
  + 3040128*Zeta[3]*Zeta[5]^3*Zeta[11]
  + 9120384*Zeta[3]*Zeta[5]^2*Zeta[7]*Zeta[9]
  + 3040128*Zeta[3]*Zeta[5]*Zeta[7]^3
  + 6496*Zeta[3]*Zeta[5]*Zeta[21]
  + 6496*Zeta[3]*Zeta[7]*Zeta[19]
  + 6496*Zeta[3]*Zeta[9]*Zeta[17]
  + 6496*Zeta[3]*Zeta[11]*Zeta[15]
  + 3248*Zeta[3]*Zeta[13]^2
  + 760032*Zeta[5]^4*Zeta[9]
  + 1520064*Zeta[5]^3*Zeta[7]^2
  + 3248*Zeta[5]^2*Zeta[19]
  + 6496*Zeta[5]*Zeta[7]*Zeta[17]
  + 6496*Zeta[5]*Zeta[9]*Zeta[15]
  + 6496*Zeta[5]*Zeta[11]*Zeta[13]
  + 3248*Zeta[7]^2*Zeta[15]
  + 6496*Zeta[7]*Zeta[9]*Zeta[13]
  + 3248*Zeta[7]*Zeta[11]^2
  + 3248*Zeta[9]^2*Zeta[11]
  + 2*Zeta[29]
);
g[30] = (
    1465052160*Zeta[3]^10
  + 521164800*Zeta[3]^7*Zeta[9]
  + 3648153600*Zeta[3]^6*Zeta[5]*Zeta[7]
  + 3648153600*Zeta[3]^5*Zeta[5]^3
  + 9120384*Zeta[3]^5*Zeta[15]
  + 45601920*Zeta[3]^4*Zeta[5]*Zeta[13]
  + 45601920*Zeta[3]^4*Zeta[7]*Zeta[11]
  + 22800960*Zeta[3]^4*Zeta[9]^2
  + 91203840*Zeta[3]^3*Zeta[5]^2*Zeta[11]
  + 182407680*Zeta[3]^3*Zeta[5]*Zeta[7]*Zeta[9]
  + 30401280*Zeta[3]^3*Zeta[7]^3
  + 64960*Zeta[3]^3*Zeta[21]
  + 91203840*Zeta[3]^2*Zeta[5]^3*Zeta[9]
  + 136805760*Zeta[3]^2*Zeta[5]^2*Zeta[7]^2
  + 194880*Zeta[3]^2*Zeta[5]*Zeta[19]
  + 194880*Zeta[3]^2*Zeta[7]*Zeta[17]
  + 194880*Zeta[3]^2*Zeta[9]*Zeta[15]
  + 194880*Zeta[3]^2*Zeta[11]*Zeta[13]
  + 45601920*Zeta[3]*Zeta[5]^4*Zeta[7]
  + 194880*Zeta[3]*Zeta[5]^2*Zeta[17]
  + 389760*Zeta[3]*Zeta[5]*Zeta[7]*Zeta[15]
  + 389760*Zeta[3]*Zeta[5]*Zeta[9]*Zeta[13]
  + 194880*Zeta[3]*Zeta[5]*Zeta[11]^2
  + 194880*Zeta[3]*Zeta[7]^2*Zeta[13]
  + 389760*Zeta[3]*Zeta[7]*Zeta[9]*Zeta[11]
  + 64960*Zeta[3]*Zeta[9]^3
  + 120*Zeta[3]*Zeta[27]
  + 1520064*Zeta[5]^6
  + 64960*Zeta[5]^3*Zeta[15]
  + 194880*Zeta[5]^2*Zeta[7]*Zeta[13]
  + 194880*Zeta[5]^2*Zeta[9]*Zeta[11]
  + 194880*Zeta[5]*Zeta[7]^2*Zeta[11]
  + 194880*Zeta[5]*Zeta[7]*Zeta[9]^2
  + 120*Zeta[5]*Zeta[25]
  + 64960*Zeta[7]^3*Zeta[9]
  + 120*Zeta[7]*Zeta[23]
  + 120*Zeta[9]*Zeta[21]
  + 120*Zeta[11]*Zeta[19]
  + 120*Zeta[13]*Zeta[17]
  + 60*Zeta[15]^2
);
