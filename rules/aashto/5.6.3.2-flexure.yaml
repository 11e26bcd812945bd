clause: 5.6.3.2
title: Flexural resistance

methods:
  ultimate_state:
    meaning: Section at failure, by strain compatibility
    note: Plane sections; a rectangular block; no tension in the concrete; bars do not displace concrete.
    solver: section-resistance
    with:
      face: face
      b: b_c
      h: h
      b_out: b_out
      h_out: h_out_u
      A_s: A_s
      d: d
      A_s2: A_s2_u
      d_2: d_2
      N: 0 kN
      law: block
      f_c: alpha_1 * f_c
      eps_peak: 0.002
      eps_cu: eps_cu
      exponent: 2
      depth_ratio: beta_1
      E_s: E_s
      f_y: f_y
      eps_su: 0

quantities:
  block:
    meaning: Stress-strain law of the concrete
    clause: 5.6.2.2
    choices: [parabola-rectangle, bilinear, rectangular]
    valid: block == rectangular
    formula: rectangular
  eps_cu:
    meaning: Crushing strain
    clause: 5.6.2.1
    unit: permille
    sign: positive
    value: 3 permille
  alpha_1:
    meaning: Stress factor of the block
    clause: 5.6.2.2
    sign: positive
    cases:
      - {when: f_c <= 10 ksi, then: 0.85}
      - {else: alpha_1_high}
  alpha_1_high:
    meaning: That factor for strong concrete
    clause: 5.6.2.2
    unconfirmed: true
    formula: max(0.85 - 0.02 * (f_c - 10 ksi) / 1 ksi, 0.75)
  beta_1:
    meaning: Depth factor of the block
    clause: 5.6.2.2
    sign: positive
    cases:
      - {when: f_c <= 4 ksi, then: 0.85}
      - {else: "max(0.85 - 0.05 * (f_c - 4 ksi) / 1 ksi, 0.65)"}
  k_f:
    meaning: Share of a flange's depth that counts
    sign: positive
    value: 1
  h_out_u:
    meaning: Flange depth the block can use
    quiet: true
    unit: mm
    cases:
      - {when: flanged, then: k_f * h_f}
      - {else: 0 mm}
  a_box:
    meaning: Block depth, into the web of a box
    unit: mm
    formula: (A_s * f_y / (alpha_1 * f_c) - k_f * A_bot) / b
  b_c:
    meaning: Width of the block
    unit: mm
    cases:
      - {when: not boxed or face == bottom, then: b}
      - {when: a_box <= k_f * h_bot, then: b_bot, note: the block stays in the flange}
      - {else: b + k_f * A_bot / a_box, note: "its mean width, which shortens the lever arm"}
  s_tie_max:
    meaning: Widest links that hold compression bars
    clause: 5.10.5, 5.10.4.3
    unconfirmed: true
    unit: mm
    formula: min(b, h, 12 in)
  A_s2_u:
    meaning: Steel opposite that counts
    quiet: true
    unit: mm2
    cases:
      - {when: A_s2 == 0 or (A_sw > 0 and s <= s_tie_max), then: A_s2}
      - {else: 0 mm2, note: no links hold these bars}
  M_u:
    meaning: Factored moment
    unit: kNm
    formula: abs(M)
  x_u:
    meaning: Neutral axis depth at failure
    symbol: c
    unit: mm
    safer: higher
    formula: ultimate_state.x
  a:
    meaning: Depth of the block
    clause: 5.6.2.2
    unit: mm
    safer: higher
    formula: beta_1 * x_u
  eps_top:
    meaning: Top strain at failure, compression positive
    unit: permille
    sign: any
    formula: ultimate_state.eps_top
  eps_bottom:
    meaning: Bottom strain at failure, compression positive
    unit: permille
    sign: any
    formula: ultimate_state.eps_bottom
  M_n:
    meaning: Nominal flexural resistance
    unit: kNm
    formula: ultimate_state.M
  M_r:
    meaning: Factored flexural resistance
    unit: kNm
    cases:
      - {when: A_s == 0, then: 0 kNm, note: no bars at the tension face}
      - {else: phi_f * M_n}

checks:
  bending-resistance:
    meaning: Bending
    tags: [bending, strength]
    applies: state in [uls, accidental]
    require: M_u <= M_r
    shows: [a, A_s_req, A_s2_req]
