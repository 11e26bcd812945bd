clause: "B.1"
title: Creep

inputs:
  RH:
    meaning: Relative humidity
    unit: "%"
    default: 50 %
    assumption: Indoor creep
    valid: 40 % <= RH <= 100 %
  t_0:
    meaning: Age at loading
    unit: days
    sign: positive
    default: 28 days
    assumption: Loaded at four weeks
  t:
    meaning: Age considered
    unit: days
    sign: positive
  cement:
    meaning: Cement class
    choices: [S, N, R]
    default: N
    assumption: Normal hardening cement

tables:
  alpha_cem:
    meaning: Exponent for the cement class
    ref: (B.9)
    sign: any
    by: cement
    rows: {S: -1, N: 0, R: 1}

quantities:
  h_0:
    meaning: Notional size, all faces drying
    ref: (B.6)
    unit: mm
    sign: positive
    cases:
      - {when: "kind in [slab, wall]", then: h}
      - {when: flanged, then: A_c / (b_eff + h)}
      - {else: A_c / (b + h)}
  varphi_RH:
    meaning: Creep factor for humidity
    cases:
      - when: f_cm <= 35 MPa
        then: 1 + (1 - RH / 100) / (0.1 * h_0^(1/3))
        empirical: {RH: "%", h_0: mm}
        ref: (B.3a)
      - else: (1 + (1 - RH / 100) / (0.1 * h_0^(1/3)) * (35 / f_cm)^0.7) * (35 / f_cm)^0.2
        empirical: {RH: "%", h_0: mm, f_cm: MPa}
        ref: (B.3b)
  t_0_adj:
    meaning: Adjusted age at loading
    ref: (B.9)
    unit: days
    cases:
      - {when: cement == N, then: "max(t_0, 0.5 days)"}
      - else: max(t_0 * (9 / (2 + t_0^1.2) + 1)^alpha_cem, 0.5)
        empirical: {t_0: days}
  varphi_0:
    meaning: Final creep coefficient
    ref: (B.2)
    empirical: {f_cm: MPa, t_0_adj: days}
    formula: varphi_RH * (16.8 / sqrt(f_cm)) * (1 / (0.1 + t_0_adj^0.2))
  beta_H:
    meaning: Time constant of creep
    unit: days
    cases:
      - when: f_cm <= 35 MPa
        then: min(1.5 * (1 + (0.012 * RH)^18) * h_0 + 250, 1500)
        empirical: {RH: "%", h_0: mm}
        ref: (B.8a)
      - else: min(1.5 * (1 + (0.012 * RH)^18) * h_0 + 250 * sqrt(35 / f_cm), 1500 * sqrt(35 / f_cm))
        empirical: {RH: "%", h_0: mm, f_cm: MPa}
        ref: (B.8b)
  varphi_t:
    meaning: Creep coefficient at age t
    ref: (B.1)
    cases:
      - {when: t <= t_0, then: 0, note: not yet loaded}
      - {else: varphi_0 * ((t - t_0) / (beta_H + t - t_0))^0.3}
  varphi:
    meaning: Creep coefficient for stresses
    if_given: everywhere
    clause: 3.1.4(4)
    valid: given(varphi) or state != quasi-permanent or sigma_c <= f_ck
    cases:
      - when: state == quasi-permanent and sigma_c > k_2_stress * f_ck
        then: varphi_0 * exp(1.5 * (sigma_c / f_ck - 0.45))
        ref: (3.7)
        note: non-linear creep
      - {else: varphi_0}
  E_c_eff:
    meaning: Long-term modulus of concrete
    if_given: everywhere
    clause: 7.4.3(5)
    ref: (7.20)
    unit: GPa
    sign: positive
    formula: E_cm / (1 + varphi)
