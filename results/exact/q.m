(* Omega(z) = sum q_n z^(n+1) *)
(* Eq. B.5 of Bonvini, Frixione and Stagnitto, "New results on small-x resummation for splitting functions" *)
(* Written by smallx 1.1.0, which implements arXiv:2603.02312 *)
q[0] = 1;
q[1] = 0;
q[2] = 0;
q[3] = -3/2*Zeta[3];
q[4] = 0;
q[5] = -5/3*Zeta[5];
q[6] = 12/7*Zeta[3]^2;
q[7] = -7/4*Zeta[7];
q[8] = 32/9*Zeta[3]*Zeta[5];
q[9] = -12/5*Zeta[3]^3 - 9/5*Zeta[9];
q[10] = 40/11*Zeta[3]*Zeta[7] + 20/11*Zeta[5]^2;
q[11] = -22/3*Zeta[3]^2*Zeta[5] - 11/6*Zeta[11];
q[12] = 48/13*Zeta[3]^4 + 48/13*Zeta[3]*Zeta[9] + 48/13*Zeta[5]*Zeta[7];
q[13] = -52/7*Zeta[3]^2*Zeta[7] - 52/7*Zeta[3]*Zeta[5]^2 - 13/7*Zeta[13];
q[14] = 224/15*Zeta[3]^3*Zeta[5] + 56/15*Zeta[3]*Zeta[11] + 56/15*Zeta[5]*Zeta[9] + 28/15*Zeta[7]^2;
q[15] = -6*Zeta[3]^5 - 15/2*Zeta[3]^2*Zeta[9] - 15*Zeta[3]*Zeta[5]*Zeta[7] - 5/2*Zeta[5]^3 - 15/8*Zeta[15];
q[16] = 256/17*Zeta[3]^3*Zeta[7] + 384/17*Zeta[3]^2*Zeta[5]^2 + 64/17*Zeta[3]*Zeta[13] + 64/17*Zeta[5]*Zeta[11] + 64/17*Zeta[7]*Zeta[9];
q[17] = -272/9*Zeta[3]^4*Zeta[5] - 68/9*Zeta[3]^2*Zeta[11] - 136/9*Zeta[3]*Zeta[5]*Zeta[9] - 68/9*Zeta[3]*Zeta[7]^2 - 68/9*Zeta[5]^2*Zeta[7] - 17/9*Zeta[17];
q[18] = 192/19*Zeta[3]^6 + 288/19*Zeta[3]^3*Zeta[9] + 864/19*Zeta[3]^2*Zeta[5]*Zeta[7] + 288/19*Zeta[3]*Zeta[5]^3 + 72/19*Zeta[3]*Zeta[15] + 72/19*Zeta[5]*Zeta[13] + 72/19*Zeta[7]*Zeta[11] + 36/19*Zeta[9]^2;
q[19] = -152/5*Zeta[3]^4*Zeta[7] - 304/5*Zeta[3]^3*Zeta[5]^2 - 38/5*Zeta[3]^2*Zeta[13] - 76/5*Zeta[3]*Zeta[5]*Zeta[11] - 76/5*Zeta[3]*Zeta[7]*Zeta[9] - 38/5*Zeta[5]^2*Zeta[9] - 38/5*Zeta[5]*Zeta[7]^2 - 19/10*Zeta[19];
q[20] = (
    1280/21*Zeta[3]^5*Zeta[5]
  + 320/21*Zeta[3]^3*Zeta[11]
  + 320/7*Zeta[3]^2*Zeta[5]*Zeta[9]
  + 160/7*Zeta[3]^2*Zeta[7]^2
  + 320/7*Zeta[3]*Zeta[5]^2*Zeta[7]
  + 80/21*Zeta[3]*Zeta[17]
  + 80/21*Zeta[5]^4
  + 80/21*Zeta[5]*Zeta[15]
  + 80/21*Zeta[7]*Zeta[13]
  + 80/21*Zeta[9]*Zeta[11]
);
q[21] = (
    -192/11*Zeta[3]^7
  - 336/11*Zeta[3]^4*Zeta[9]
  - 1344/11*Zeta[3]^3*Zeta[5]*Zeta[7]
  - 672/11*Zeta[3]^2*Zeta[5]^3
  - 84/11*Zeta[3]^2*Zeta[15]
  - 168/11*Zeta[3]*Zeta[5]*Zeta[13]
  - 168/11*Zeta[3]*Zeta[7]*Zeta[11]
  - 84/11*Zeta[3]*Zeta[9]^2
  - 84/11*Zeta[5]^2*Zeta[11]
  - 168/11*Zeta[5]*Zeta[7]*Zeta[9]
  - 28/11*Zeta[7]^3
  - 21/11*Zeta[21]
);
q[22] = (
    1408/23*Zeta[3]^5*Zeta[7]
  + 3520/23*Zeta[3]^4*Zeta[5]^2
  + 352/23*Zeta[3]^3*Zeta[13]
  + 1056/23*Zeta[3]^2*Zeta[5]*Zeta[11]
  + 1056/23*Zeta[3]^2*Zeta[7]*Zeta[9]
  + 1056/23*Zeta[3]*Zeta[5]^2*Zeta[9]
  + 1056/23*Zeta[3]*Zeta[5]*Zeta[7]^2
  + 88/23*Zeta[3]*Zeta[19]
  + 352/23*Zeta[5]^3*Zeta[7]
  + 88/23*Zeta[5]*Zeta[17]
  + 88/23*Zeta[7]*Zeta[15]
  + 88/23*Zeta[9]*Zeta[13]
  + 44/23*Zeta[11]^2
);
q[23] = (
    -368/3*Zeta[3]^6*Zeta[5]
  - 92/3*Zeta[3]^4*Zeta[11]
  - 368/3*Zeta[3]^3*Zeta[5]*Zeta[9]
  - 184/3*Zeta[3]^3*Zeta[7]^2
  - 184*Zeta[3]^2*Zeta[5]^2*Zeta[7]
  - 23/3*Zeta[3]^2*Zeta[17]
  - 92/3*Zeta[3]*Zeta[5]^4
  - 46/3*Zeta[3]*Zeta[5]*Zeta[15]
  - 46/3*Zeta[3]*Zeta[7]*Zeta[13]
  - 46/3*Zeta[3]*Zeta[9]*Zeta[11]
  - 23/3*Zeta[5]^2*Zeta[13]
  - 46/3*Zeta[5]*Zeta[7]*Zeta[11]
  - 23/3*Zeta[5]*Zeta[9]^2
  - 23/3*Zeta[7]^2*Zeta[9]
  - 23/12*Zeta[23]
);
q[24] = (
    768/25*Zeta[3]^8
  + 1536/25*Zeta[3]^5*Zeta[9]
  + 1536/5*Zeta[3]^4*Zeta[5]*Zeta[7]
  + 1024/5*Zeta[3]^3*Zeta[5]^3
  + 384/25*Zeta[3]^3*Zeta[15]
  + 1152/25*Zeta[3]^2*Zeta[5]*Zeta[13]
  + 1152/25*Zeta[3]^2*Zeta[7]*Zeta[11]
  + 576/25*Zeta[3]^2*Zeta[9]^2
  + 1152/25*Zeta[3]*Zeta[5]^2*Zeta[11]
  + 2304/25*Zeta[3]*Zeta[5]*Zeta[7]*Zeta[9]
  + 384/25*Zeta[3]*Zeta[7]^3
  + 96/25*Zeta[3]*Zeta[21]
  + 384/25*Zeta[5]^3*Zeta[9]
  + 576/25*Zeta[5]^2*Zeta[7]^2
  + 96/25*Zeta[5]*Zeta[19]
  + 96/25*Zeta[7]*Zeta[17]
  + 96/25*Zeta[9]*Zeta[15]
  + 96/25*Zeta[11]*Zeta[13]
);
q[25] = (
    -1600/13*Zeta[3]^6*Zeta[7]
  - 4800/13*Zeta[3]^5*Zeta[5]^2
  - 400/13*Zeta[3]^4*Zeta[13]
  - 1600/13*Zeta[3]^3*Zeta[5]*Zeta[11]
  - 1600/13*Zeta[3]^3*Zeta[7]*Zeta[9]
  - 2400/13*Zeta[3]^2*Zeta[5]^2*Zeta[9]
  - 2400/13*Zeta[3]^2*Zeta[5]*Zeta[7]^2
  - 100/13*Zeta[3]^2*Zeta[19]
  - 1600/13*Zeta[3]*Zeta[5]^3*Zeta[7]
  - 200/13*Zeta[3]*Zeta[5]*Zeta[17]
  - 200/13*Zeta[3]*Zeta[7]*Zeta[15]
  - 200/13*Zeta[3]*Zeta[9]*Zeta[13]
  - 100/13*Zeta[3]*Zeta[11]^2
  - 80/13*Zeta[5]^5
  - 100/13*Zeta[5]^2*Zeta[15]
  - 200/13*Zeta[5]*Zeta[7]*Zeta[13]
  - 200/13*Zeta[5]*Zeta[9]*Zeta[11]
  - 100/13*Zeta[7]^2*Zeta[11]
  - 100/13*Zeta[7]*Zeta[9]^2
  - 25/13*Zeta[25]
);
q[26] = (
    6656/27*Zeta[3]^7*Zeta[5]
  + 1664/27*Zeta[3]^5*Zeta[11]
  + 8320/27*Zeta[3]^4*Zeta[5]*Zeta[9]
  + 4160/27*Zeta[3]^4*Zeta[7]^2
  + 16640/27*Zeta[3]^3*Zeta[5]^2*Zeta[7]
  + 416/27*Zeta[3]^3*Zeta[17]
  + 4160/27*Zeta[3]^2*Zeta[5]^4
  + 416/9*Zeta[3]^2*Zeta[5]*Zeta[15]
  + 416/9*Zeta[3]^2*Zeta[7]*Zeta[13]
  + 416/9*Zeta[3]^2*Zeta[9]*Zeta[11]
  + 416/9*Zeta[3]*Zeta[5]^2*Zeta[13]
  + 832/9*Zeta[3]*Zeta[5]*Zeta[7]*Zeta[11]
  + 416/9*Zeta[3]*Zeta[5]*Zeta[9]^2
  + 416/9*Zeta[3]*Zeta[7]^2*Zeta[9]
  + 104/27*Zeta[3]*Zeta[23]
  + 416/27*Zeta[5]^3*Zeta[11]
  + 416/9*Zeta[5]^2*Zeta[7]*Zeta[9]
  + 416/27*Zeta[5]*Zeta[7]^3
  + 104/27*Zeta[5]*Zeta[21]
  + 104/27*Zeta[7]*Zeta[19]
  + 104/27*Zeta[9]*Zeta[17]
  + 104/27*Zeta[11]*Zeta[15]
  + 52/27*Zeta[13]^2
);
q[27] = (
    -384/7*Zeta[3]^9
  - 864/7*Zeta[3]^6*Zeta[9]
  - 5184/7*Zeta[3]^5*Zeta[5]*Zeta[7]
  - 4320/7*Zeta[3]^4*Zeta[5]^3
  - 216/7*Zeta[3]^4*Zeta[15]
  - 864/7*Zeta[3]^3*Zeta[5]*Zeta[13]
  - 864/7*Zeta[3]^3*Zeta[7]*Zeta[11]
  - 432/7*Zeta[3]^3*Zeta[9]^2
  - 1296/7*Zeta[3]^2*Zeta[5]^2*Zeta[11]
  - 2592/7*Zeta[3]^2*Zeta[5]*Zeta[7]*Zeta[9]
  - 432/7*Zeta[3]^2*Zeta[7]^3
  - 54/7*Zeta[3]^2*Zeta[21]
  - 864/7*Zeta[3]*Zeta[5]^3*Zeta[9]
  - 1296/7*Zeta[3]*Zeta[5]^2*Zeta[7]^2
  - 108/7*Zeta[3]*Zeta[5]*Zeta[19]
  - 108/7*Zeta[3]*Zeta[7]*Zeta[17]
  - 108/7*Zeta[3]*Zeta[9]*Zeta[15]
  - 108/7*Zeta[3]*Zeta[11]*Zeta[13]
  - 216/7*Zeta[5]^4*Zeta[7]
  - 54/7*Zeta[5]^2*Zeta[17]
  - 108/7*Zeta[5]*Zeta[7]*Zeta[15]
  - 108/7*Zeta[5]*Zeta[9]*Zeta[13]
  - 54/7*Zeta[5]*Zeta[11]^2
  - 54/7*Zeta[7]^2*Zeta[13]
  - 108/7*Zeta[7]*Zeta[9]*Zeta[11]
  - 18/7*Zeta[9]^3
  - 27/14*Zeta[27]
);
q[28] = (
    7168/29*Zeta[3]^7*Zeta[7]
  + 25088/29*Zeta[3]^6*Zeta[5]^2
  + 1792/29*Zeta[3]^5*Zeta[13]
  + 8960/29*Zeta[3]^4*Zeta[5]*Zeta[11]
  + 8960/29*Zeta[3]^4*Zeta[7]*Zeta[9]
  + 17920/29*Zeta[3]^3*Zeta[5]^2*Zeta[9]
  + 17920/29*Zeta[3]^3*Zeta[5]*Zeta[7]^2
  + 448/29*Zeta[3]^3*Zeta[19]
  + 17920/29*Zeta[3]^2*Zeta[5]^3*Zeta[7]
  + 1344/29*Zeta[3]^2*Zeta[5]*Zeta[17]
  + 1344/29*Zeta[3]^2*Zeta[7]*Zeta[15]
  + 1344/29*Zeta[3]^2*Zeta[9]*Zeta[13]
  + 672/29*Zeta[3]^2*Zeta[11]^2
  + 1792/29*Zeta[3]*Zeta[5]^5
  + 1344/29*Zeta[3]*Zeta[5]^2*Zeta[15]
  + 2688/29*Zeta[3]*Zeta[5]*Zeta[7]*Zeta[13]
  + 2688/29*Zeta[3]*Zeta[5]*Zeta[9]*Zeta[11]
  + 1344/29*Zeta[3]*Zeta[7]^2*Zeta[11]
  + 1344/29*Zeta[3]*Zeta[7]*Zeta[9]^2
  + 112/29*Zeta[3]*Zeta[25]
  + 448/29*Zeta[5]^3*Zeta[13]
  + 1344/29*Zeta[5]^2*Zeta[7]*Zeta[11]
  + 672/29*Zeta[5]^2*Zeta[9]^2
  + 1344/29*Zeta[5]*Zeta[7]^2*Zeta[9]
  + 112/29*Zeta[5]*Zeta[23]
  + 112/29*Zeta[7]^4
  + 112/29*Zeta[7]*Zeta[21]
  + 112/29*Zeta[9]*Zeta[19]
  + 112/29*Zeta[11]*Zeta[17]
  + 112/29*Zeta[13]*Zeta[15]
);
q[29] = (
    -7424/15*Zeta[3]^8*Zeta[5]
  - 1856/15*Zeta[3]^6*Zeta[11]
  - 3712/5*Zeta[3]^5*Zeta[5]*Zeta[9]
  - 1856/5*Zeta[3]^5*Zeta[7]^2
  - 1856*Zeta[3]^4*Zeta[5]^2*Zeta[7]
  - 464/15*Zeta[3]^4*Zeta[17]
  - 1856/3*Zeta[3]^3*Zeta[5]^4
  - 1856/15*Zeta[3]^3*Zeta[5]*Zeta[15]
  - 1856/15*Zeta[3]^3*Zeta[7]*Zeta[13]
  - 1856/15*Zeta[3]^3*Zeta[9]*Zeta[11]
  - 928/5*Zeta[3]^2*Zeta[5]^2*Zeta[13]
  - 1856/5*Zeta[3]^2*Zeta[5]*Zeta[7]*Zeta[11]
  - 928/5*Zeta[3]^2*Zeta[5]*Zeta[9]^2
  - 928/5*Zeta[3]^2*Zeta[7]^2*Zeta[9]
  - 116/15*Zeta[3]^2*Zeta[23]
  - 1856/15*Zeta[3]*Zeta[5]^3*Zeta[11]
  - 1856/5*Zeta[3]*Zeta[5]^2*Zeta[7]*Zeta[9]
  - 1856/15*Zeta[3]*Zeta[5]*Zeta[7]^3
  - 232/15*Zeta[3]*Zeta[5]*Zeta[21]
  - 232/15*Zeta[3]*Zeta[7]*Zeta[19]
  - 232/15*Zeta[3]*Zeta[9]*Zeta[17]
  - 232/15*Zeta[3]*Zeta[11]*Zeta[15]
  - 116/15*Zeta[3]*Zeta[13]^2
  - 464/15*Zeta[5]^4*Zeta[9]
  - 928/15*Zeta[5]^3*Zeta[7]^2
  - 116/15*Zeta[5]^2*Zeta[19]
  - 232/15*Zeta[5]*Zeta[7]*Zeta[17]
  - 232/15*Zeta[5]*Zeta[9]*Zeta[15]
  - 232/15*Zeta[5]*Zeta[11]*Zeta[13]
  - 116/15*Zeta[7]^2*Zeta[15]
  - 232/15*Zeta[7]*Zeta[9]*Zeta[13]
  - 116/15*Zeta[7]*Zeta[11]^2
  - 116/15*Zeta[9]^2*Zeta[11]
  - 29/15*Zeta[29]
);
q[30] = (
    3072/31*Zeta[3]^10
  + 7680/31*Zeta[3]^7*Zeta[9]
  + 53760/31*Zeta[3]^6*Zeta[5]*Zeta[7]
  + 53760/31*Zeta[3]^5*Zeta[5]^3
  + 1920/31*Zeta[3]^5*Zeta[15]
  + 9600/31*Zeta[3]^4*Zeta[5]*Zeta[13]
  + 9600/31*Zeta[3]^4*Zeta[7]*Zeta[11]
  + 4800/31*Zeta[3]^4*Zeta[9]^2
  + 19200/31*Zeta[3]^3*Zeta[5]^2*Zeta[11]
  + 38400/31*Zeta[3]^3*Zeta[5]*Zeta[7]*Zeta[9]
  + 6400/31*Zeta[3]^3*Zeta[7]^3
  + 480/31*Zeta[3]^3*Zeta[21]
  + 19200/31*Zeta[3]^2*Zeta[5]^3*Zeta[9]
  + 28800/31*Zeta[3]^2*Zeta[5]^2*Zeta[7]^2
  + 1440/31*Zeta[3]^2*Zeta[5]*Zeta[19]
  + 1440/31*Zeta[3]^2*Zeta[7]*Zeta[17]
  + 1440/31*Zeta[3]^2*Zeta[9]*Zeta[15]
  + 1440/31*Zeta[3]^2*Zeta[11]*Zeta[13]
  + 9600/31*Zeta[3]*Zeta[5]^4*Zeta[7]
  + 1440/31*Zeta[3]*Zeta[5]^2*Zeta[17]
  + 2880/31*Zeta[3]*Zeta[5]*Zeta[7]*Zeta[15]
  + 2880/31*Zeta[3]*Zeta[5]*Zeta[9]*Zeta[13]
  + 1440/31*Zeta[3]*Zeta[5]*Zeta[11]^2
  + 1440/31*Zeta[3]*Zeta[7]^2*Zeta[13]
  + 2880/31*Zeta[3]*Zeta[7]*Zeta[9]*Zeta[11]
  + 480/31*Zeta[3]*Zeta[9]^3
  + 120/31*Zeta[3]*Zeta[27]
  + 320/31*Zeta[5]^6
  + 480/31*Zeta[5]^3*Zeta[15]
  + 1440/31*Zeta[5]^2*Zeta[7]*Zeta[13]
  + 1440/31*Zeta[5]^2*Zeta[9]*Zeta[11]
  + 1440/31*Zeta[5]*Zeta[7]^2*Zeta[11]
  + 1440/31*Zeta[5]*Zeta[7]*Zeta[9]^2
  + 120/31*Zeta[5]*Zeta[25]
  + 480/31*Zeta[7]^3*Zeta[9]
  + 120/31*Zeta[7]*Zeta[23]
  + 120/31*Zeta[9]*Zeta[21]
  + 120/31*Zeta[11]*Zeta[19]
  + 120/31*Zeta[13]*Zeta[17]
  + 60/31*Zeta[15]^2
);
