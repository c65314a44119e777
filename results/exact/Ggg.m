(* G_gg(a, eps) = sum Ggg_n_i a^n eps^i *)
(* Eq. 3.11 of Bonvini, Frixione and Stagnitto, "New results on small-x resummation for splitting functions" *)
(* Written by smallx 1.1.0, which implements arXiv:2603.02312 *)
Ggg[0, 0] = 1;
Ggg[0, 1] = 0;
Ggg[0, 2] = 0;
Ggg[0, 3] = 0;
Ggg[0, 4] = 0;
Ggg[1, 0] = 0;
Ggg[1, 1] = -1/2*Zeta[2];
Ggg[1, 2] = 1/3*Zeta[3];
Ggg[1, 3] = 1/8*Zeta[2]^2 - 1/4*Zeta[4];
Ggg[1, 4] = -1/6*Zeta[2]*Zeta[3] + 1/5*Zeta[5];
Ggg[2, 0] = 0;
Ggg[2, 1] = Zeta[3];
Ggg[2, 2] = 1/8*Zeta[2]^2 - 3/2*Zeta[4];
Ggg[2, 3] = -7/6*Zeta[2]*Zeta[3] + 3*Zeta[5];
Ggg[2, 4] = -1/16*Zeta[2]^3 + 13/8*Zeta[2]*Zeta[4] + 31/18*Zeta[3]^2 - 5*Zeta[6];
Ggg[3, 0] = 8/3*Zeta[3];
Ggg[3, 1] = -4*Zeta[4];
Ggg[3, 2] = -9/2*Zeta[2]*Zeta[3] + 20*Zeta[5];
Ggg[3, 3] = -1/48*Zeta[2]^3 + 27/4*Zeta[2]*Zeta[4] + 73/3*Zeta[3]^2 - 130/3*Zeta[6];
Ggg[3, 4] = 11/3*Zeta[2]^2*Zeta[3] - 63/2*Zeta[2]*Zeta[5] - 283/4*Zeta[3]*Zeta[4] + 144*Zeta[7];
Ggg[4, 0] = -3/4*Zeta[4];
Ggg[4, 1] = -7/3*Zeta[2]*Zeta[3] + 33/2*Zeta[5];
Ggg[4, 2] = 7/2*Zeta[2]*Zeta[4] + 653/9*Zeta[3]^2 - 40*Zeta[6];
Ggg[4, 3] = 83/24*Zeta[2]^2*Zeta[3] - 43*Zeta[2]*Zeta[5] - 433/2*Zeta[3]*Zeta[4] + 549/2*Zeta[7];
Ggg[4, 4] = 1/384*Zeta[2]^4 - 83/16*Zeta[2]^2*Zeta[4] - 2831/18*Zeta[2]*Zeta[3]^2 + 305/3*Zeta[2]*Zeta[6] + 7618/5*Zeta[3]*Zeta[5] + 323/2*Zeta[4]^2 - 6573/8*Zeta[8];
Ggg[5, 0] = 22/5*Zeta[5];
Ggg[5, 1] = 3/8*Zeta[2]*Zeta[4] + 1042/15*Zeta[3]^2 - 11*Zeta[6];
Ggg[5, 2] = 5/6*Zeta[2]^2*Zeta[3] - 77/4*Zeta[2]*Zeta[5] - 4173/20*Zeta[3]*Zeta[4] + 188*Zeta[7];
Ggg[5, 3] = -43/32*Zeta[2]^2*Zeta[4] - 3785/18*Zeta[2]*Zeta[3]^2 + 95/2*Zeta[2]*Zeta[6] + 82801/30*Zeta[3]*Zeta[5] + 12519/80*Zeta[4]^2 - 1239/2*Zeta[8];
Ggg[5, 4] = -21/16*Zeta[2]^3*Zeta[3] + 557/16*Zeta[2]^2*Zeta[5] + 5041/8*Zeta[2]*Zeta[3]*Zeta[4] - 2429/4*Zeta[2]*Zeta[7] + 565607/135*Zeta[3]^3 - 19657/3*Zeta[3]*Zeta[6] - 165223/40*Zeta[4]*Zeta[5] + 16198/3*Zeta[9];
Ggg[6, 0] = 209/9*Zeta[3]^2 - 5/6*Zeta[6];
Ggg[6, 1] = -16/5*Zeta[2]*Zeta[5] - 845/12*Zeta[3]*Zeta[4] + 160/3*Zeta[7];
Ggg[6, 2] = -3/32*Zeta[2]^2*Zeta[4] - 527/5*Zeta[2]*Zeta[3]^2 + 8*Zeta[2]*Zeta[6] + 58879/30*Zeta[3]*Zeta[5] + 427/8*Zeta[4]^2 - 735/4*Zeta[8];
Ggg[6, 3] = -13/72*Zeta[2]^3*Zeta[3] + 769/80*Zeta[2]^2*Zeta[5] + 12683/40*Zeta[2]*Zeta[3]*Zeta[4] - 254*Zeta[2]*Zeta[7] + 94774/15*Zeta[3]^3 - 43103/9*Zeta[3]*Zeta[6] - 14723/5*Zeta[4]*Zeta[5] + 28385/9*Zeta[9];
Ggg[6, 4] = (
    61/192*Zeta[2]^3*Zeta[4]
  + 76051/360*Zeta[2]^2*Zeta[3]^2
  - 191/8*Zeta[2]^2*Zeta[6]
  - 87251/12*Zeta[2]*Zeta[3]*Zeta[5]
  - 38139/160*Zeta[2]*Zeta[4]^2
  + 861*Zeta[2]*Zeta[8]
  - 681139/24*Zeta[3]^2*Zeta[4]
  + 134017/2*Zeta[3]*Zeta[7]
  + 86203/12*Zeta[4]*Zeta[6]
  + 1424689/50*Zeta[5]^2
  - 26187/2*Zeta[10]
);
Ggg[7, 0] = -50/7*Zeta[3]*Zeta[4] + 44/7*Zeta[7];
Ggg[7, 1] = -365/18*Zeta[2]*Zeta[3]^2 + 5/12*Zeta[2]*Zeta[6] + 21694/35*Zeta[3]*Zeta[5] + 48/7*Zeta[4]^2 - 22*Zeta[8];
Ggg[7, 2] = 21/20*Zeta[2]^2*Zeta[5] + 1541/24*Zeta[2]*Zeta[3]*Zeta[4] - 146/3*Zeta[2]*Zeta[7] + 4147861/945*Zeta[3]^3 - 27683/18*Zeta[3]*Zeta[6] - 33066/35*Zeta[4]*Zeta[5] + 2672/3*Zeta[9];
Ggg[7, 3] = (
    1/64*Zeta[2]^3*Zeta[4]
  + 23071/360*Zeta[2]^2*Zeta[3]^2
  - 131/48*Zeta[2]^2*Zeta[6]
  - 63421/20*Zeta[2]*Zeta[3]*Zeta[5]
  - 811/16*Zeta[2]*Zeta[4]^2
  + 1351/8*Zeta[2]*Zeta[8]
  - 12448693/630*Zeta[3]^2*Zeta[4]
  + 2482300/63*Zeta[3]*Zeta[7]
  + 56141/24*Zeta[4]*Zeta[6]
  + 591072/35*Zeta[5]^2
  - 3876*Zeta[10]
);
Ggg[7, 4] = (
    1/36*Zeta[2]^4*Zeta[3]
  - 459/160*Zeta[2]^3*Zeta[5]
  - 23401/120*Zeta[2]^2*Zeta[3]*Zeta[4]
  + 446/3*Zeta[2]^2*Zeta[7]
  - 5007397/270*Zeta[2]*Zeta[3]^3
  + 31283/4*Zeta[2]*Zeta[3]*Zeta[6]
  + 95583/20*Zeta[2]*Zeta[4]*Zeta[5]
  - 84497/18*Zeta[2]*Zeta[9]
  + 315554017/630*Zeta[3]^2*Zeta[5]
  + 49812377/1680*Zeta[3]*Zeta[4]^2
  - 1590373/12*Zeta[3]*Zeta[8]
  - 1242907/21*Zeta[4]*Zeta[7]
  - 3480307/42*Zeta[5]*Zeta[6]
  + 70548*Zeta[11]
);
Ggg[8, 0] = 2617/30*Zeta[3]*Zeta[5] + 9/32*Zeta[4]^2 - 7/8*Zeta[8];
Ggg[8, 1] = 121/28*Zeta[2]*Zeta[3]*Zeta[4] - 29/7*Zeta[2]*Zeta[7] + 133967/90*Zeta[3]^3 - 2627/12*Zeta[3]*Zeta[6] - 5729/40*Zeta[4]*Zeta[5] + 749/6*Zeta[9];
Ggg[8, 2] = (
    557/72*Zeta[2]^2*Zeta[3]^2
  - 5/48*Zeta[2]^2*Zeta[6]
  - 142033/210*Zeta[2]*Zeta[3]*Zeta[5]
  - 255/56*Zeta[2]*Zeta[4]^2
  + 29/2*Zeta[2]*Zeta[8]
  - 1418441/210*Zeta[3]^2*Zeta[4]
  + 82995/7*Zeta[3]*Zeta[7]
  + 2867/8*Zeta[4]*Zeta[6]
  + 41341/8*Zeta[5]^2
  - 1113/2*Zeta[10]
);
Ggg[8, 3] = (
    -13/60*Zeta[2]^3*Zeta[5]
  - 17771/672*Zeta[2]^2*Zeta[3]*Zeta[4]
  + 859/42*Zeta[2]^2*Zeta[7]
  - 15541999/1890*Zeta[2]*Zeta[3]^3
  + 60647/36*Zeta[2]*Zeta[3]*Zeta[6]
  + 36637/35*Zeta[2]*Zeta[4]*Zeta[5]
  - 2834/3*Zeta[2]*Zeta[9]
  + 181976213/630*Zeta[3]^2*Zeta[5]
  + 714873/70*Zeta[3]*Zeta[4]^2
  - 977551/24*Zeta[3]*Zeta[8]
  - 1007353/56*Zeta[4]*Zeta[7]
  - 307223/12*Zeta[5]*Zeta[6]
  + 77259/4*Zeta[11]
);
Ggg[8, 4] = (
    -1/512*Zeta[2]^4*Zeta[4]
  - 16127/720*Zeta[2]^3*Zeta[3]^2
  + 19/32*Zeta[2]^3*Zeta[6]
  + 1213823/560*Zeta[2]^2*Zeta[3]*Zeta[5]
  + 9757/448*Zeta[2]^2*Zeta[4]^2
  - 2279/32*Zeta[2]^2*Zeta[8]
  + 6680851/180*Zeta[2]*Zeta[3]^2*Zeta[4]
  - 8492527/126*Zeta[2]*Zeta[3]*Zeta[7]
  - 124949/48*Zeta[2]*Zeta[4]*Zeta[6]
  - 2038217/70*Zeta[2]*Zeta[5]^2
  + 4164*Zeta[2]*Zeta[10]
  + 1795471117/2268*Zeta[3]^4
  - 38387077/54*Zeta[3]^2*Zeta[6]
  - 17347179/20*Zeta[3]*Zeta[4]*Zeta[5]
  + 18805363/18*Zeta[3]*Zeta[9]
  - 2881677/560*Zeta[4]^3
  + 1974589/32*Zeta[4]*Zeta[8]
  + 113289261/140*Zeta[5]*Zeta[7]
  + 190235/6*Zeta[6]^2
  - 202279/2*Zeta[12]
);
