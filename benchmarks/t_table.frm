#-
* The coefficients t_ORDER ... t_0 of eq. 3.33, by sparse recurrences.
*
*     form -q -D ORDER=70 t_table.frm
*
* With phi = z chi(z) and y = b z, write phi^K exp(b Omega) = e^y sum V_n z^n / ORDER!, where V_n is a
* polynomial in b and the zeta values with integer coefficients. By Lagrange inversion, t_k is a sum of
* the V_n of K = k+1 with rational weights. A differential equation gives the V_n of the highest K, and
* each division by phi gives those of the next K down with additions alone.
#: TermsInSmall 2M
#: SmallSize 200M
Off statistics;
Format nospaces;
Format 255;
Symbols b,j,z1,...,z{`ORDER'+2};
Table mix(0:`ORDER');
#do d = 0, `ORDER'
  Fill mix(`d') = (3*2^`d' + (2/3)^`d')/4;
#enddo
.global

#$V0 = fac_(`ORDER');
#do n = 1, `ORDER'
  #$V`n' = 0
  #do m = 3, `n', 2
    + ({2*((`ORDER'+2)*`m'-`n')})*z`m'*$V{`n'-`m'}
    #if `m' < `n'
      - {2*`m'}*z`m'*b*$V{`n'-`m'-1}
    #endif
  #enddo
  ;
  #$V`n' = $V`n'/`n';
#enddo

#do k = `ORDER', 0, -1
  #define K "{`k'+1}"
* The weight of V_n is the coefficient of y^(k-n) in e^y (1 - n/(K-y)); k! K^K makes it an integer.
  #$common = fac_(`k')*`K'^`K';
  #$tail = 0;
  #do d = 0, `k'
    #$tail = ($tail + $common*invfac_(`d'))/`K';
    #$weight`d' = $common*invfac_(`d') - {`k'-`d'}*$tail;
  #enddo
  #$sum = 0
  #do d = 0, `k'
    + (`$weight`d'')*b^`d'*$V{`k'-`d'}
  #enddo
  ;
  #$common = $common*fac_(`ORDER');
  Local t`k' = $sum;
  id b^j? = mix(j)/`$common';
  Print;
  .store

  #do n = 3, `k'-1
    #$V`n' = $V`n'
    #do m = 3, `n', 2
      - 2*z`m'*$V{`n'-`m'}
    #enddo
    ;
  #enddo
#enddo
.end
