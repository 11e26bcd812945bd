clause: "7.3.4"
title: Crack width
kinds: [beam, slab, wall, ring, column, tie]
# The section is always taken as cracked: an earlier, heavier load may have cracked it.

inputs:
  cautious:
    meaning: Wide spacing of bars earns no credit
    note: (7.14) can give closer cracks than (7.11) does. With this the larger spacing is taken, as `size` takes it.
    boolean: true

bindings:
  close_bars: {s_bar: 0 mm}

parameters:
  w_max:
    meaning: Limit on crack width
    clause: 7.3.1(5)
    ref: Table 7.1N
    note: The table has no XF or XA class; they take the stricter value here.
    unit: mm
    by: exposure
    take: min
    rows:
      X0 XC1: 0.4
      XC2 XC3 XC4 XD1 XD2 XD3 XS1 XS2 XS3 XF1 XF2 XF3 XF4 XA1 XA2 XA3: 0.3
  k_3:
    meaning: Factor on the cover
    value: 3.4
  k_4:
    meaning: Factor on the bond length
    value: 0.425
  s_r_max:
    meaning: Largest crack spacing
    unit: mm
    cases:
      - {when: s_bar <= 5 * (c + phi_eq / 2), then: s_r_close}
      - {when: given(cautious) and cautious, then: "max(1.3 * (h - x), s_r_close)", ref: (7.14)}
      - {else: 1.3 * (h - x), ref: (7.14)}

quantities:
  k_t:
    meaning: Factor for long-term load
    value: 0.4
  k_1_bond:
    meaning: Factor for ribbed bars
    symbol: k_1
    value: 0.8
  f_ct_eff:
    meaning: Tensile strength at first cracking
    clause: 7.3.2(2)
    unit: MPa
    formula: f_ctm
  alpha_e:
    meaning: Modular ratio
    formula: E_s / E_cm
  eps_1:
    meaning: Tensile strain of the face, cracked
    unit: permille
    sign: any
    formula: cracked_state.eps_1
  eps_2:
    meaning: Tensile strain of the face opposite, cracked
    unit: permille
    sign: any
    formula: cracked_state.eps_2
  k_2:
    meaning: Factor for the spread of strain
    cases:
      - {when: central_bars and direct_tension, then: 1}
      - {when: x > 0, then: 0.5}
      - {else: "(eps_1 + eps_2) / (2 * max(eps_1, eps_2))", ref: (7.13)}
  phi_eq:
    meaning: Equivalent bar diameter
    ref: (7.12)
    unit: mm
    cases:
      - {when: face == bottom, then: phi_eq_bottom}
      - {else: phi_eq_top}
  h_c_ef:
    meaning: Depth of the effective tension zone
    clause: 7.3.2(3)
    unit: mm
    cases:
      - {when: central_bars, then: h - x, note: one mesh serves the whole tension zone}
      - {when: x > 0, then: "min(2.5 * (h - d), (h - x) / 3, h / 2)"}
      - {else: "min(2.5 * (h - d), h / 2)", note: the whole section is in tension}
  A_c_eff:
    meaning: Effective area in tension
    clause: 7.3.2(3)
    unit: mm2
    cases:
      - {when: flanged and face == top, then: "b * h_c_ef + (b_top - b) * min(h_c_ef, h_f)"}
      - {else: b * h_c_ef}
  rho_p_eff:
    meaning: Effective steel ratio
    ref: (7.10)
    formula: A_s / A_c_eff
  Delta_eps:
    meaning: Mean strain of the steel less that of the concrete
    ref: (7.9)
    unit: permille
    formula: max((sigma_s - k_t * f_ct_eff / rho_p_eff * (1 + alpha_e * rho_p_eff)) / E_s, 0.6 * sigma_s / E_s)
  s_r_close:
    meaning: Crack spacing near the bars
    ref: (7.11)
    unit: mm
    formula: k_3 * c + k_1_bond * k_2 * k_4 * phi_eq / rho_p_eff
  w_k:
    meaning: Crack width
    ref: (7.8)
    unit: mm
    cases:
      - {when: sigma_s <= 0, then: 0 mm, note: the bars are not in tension}
      - {when: central_bars, then: s_r_max * Delta_eps * (h - x) / (d - x), note: the crack widens from the bars to the face}
      - {when: A_s > 0, then: s_r_max * Delta_eps}
  w_k_faces:
    meaning: Crack width at the worse face
    symbol: w_k_max
    unit: mm
    cases:
      - {when: "kind in [beam, slab, wall, ring] and N != 0 and eps_2 > 0", then: "max(w_k, w_k@reversed)"}
      - {else: w_k}
  w_k_near:
    meaning: Crack width by the spacing near the bars
    symbol: w_k_close
    ref: (7.11)
    unit: mm
    formula: w_k_faces@close_bars
  wide_bars_gain:
    meaning: Wide spacing narrows the crack
    quiet: true
    boolean: true
    formula: not given(cautious) and not given(w_k) and w_k_near > w_k_faces

checks:
  crack-width:
    meaning: Crack width
    tags: [cracking, service]
    applies: state == quasi-permanent
    require: w_k <= w_max
  crack-width-opposite:
    meaning: Crack width at the face opposite
    kinds: [beam, slab, wall, ring]
    tags: [cracking, service]
    applies: state == quasi-permanent and N != 0 and eps_2 > 0
    require: w_k@reversed <= w_max
  crack-width-wide-bars:
    meaning: Crack width with no credit for wide spacing
    note: (7.14) gives these bars a narrower crack than (7.11) gives closer ones. The code allows it.
    tags: [cracking, service]
    advisory: true
    applies: state == quasi-permanent and wide_bars_gain
    require: w_k_near <= w_max
