clause: A.4.3
title: Bending with or without axial force
kinds: [beam, slab, wall, ring]

inputs:
  concrete_law:
    meaning: Stress-strain law of the concrete
    clause: A.4.3,42
    note: The block does not serve a section that may be wholly compressed. BAEL has no bilinear law.
    choices: [parabola-rectangle, bilinear, rectangular]
    default:
      - {when: N <= 0 or N <= 0.8 * b * h * f_bu, then: rectangular}
      - {else: parabola-rectangle}
    valid: concrete_law == parabola-rectangle or (concrete_law == rectangular and (N <= 0 or N <= 0.8 * b * h * f_bu))

methods:
  ultimate_state:
    meaning: Section at failure, by strain compatibility
    note: >-
      Plane sections; no tension in the concrete; bars do not displace concrete. The strains turn about the pivots
      A, B and C until the forces balance N. M is taken about the centroid.
    solver: section-resistance
    with:
      face: face
      b: b
      h: h
      b_out: b_out
      h_out: h_out
      A_s: A_s
      d: d
      A_s2: A_s2_u
      d_2: d_2
      N: N
      law: concrete_law
      f_c: f_c_law
      eps_peak: eps_b1
      eps_cu: eps_bu
      exponent: 2
      depth_ratio: 0.8
      E_s: E_s
      f_y: f_su
      eps_su: eps_su

quantities:
  f_bu_narrow:
    meaning: Block stress in a narrowing zone
    clause: A.4.3,42
    unconfirmed: true
    unit: MPa
    formula: 0.80 / 0.85 * f_bu
  f_c_law:
    meaning: Peak stress of the law
    clause: A.4.3,42
    unit: MPa
    cases:
      - when: flanged and face == top and N > 0 and concrete_law == rectangular
        then: f_bu_narrow
        note: the compression zone may narrow towards its edge
      - {else: f_bu}
  A_s2_u:
    meaning: Steel opposite that counts at failure
    clause: A.4.1,2
    unit: mm2
    cases:
      - {when: A_s2 == 0 or (N < 0 and mu <= mu_l) or (A_sw > 0 and s <= 15 * phi_2), then: A_s2}
      - {else: 0 mm2, note: no links hold these bars every 15 diameters}
  M_Ed:
    meaning: Design moment
    symbol: M_u
    unit: kNm
    cases:
      - {when: N > 0, then: abs(M) + N * (e_a + e_2)}
      - {else: abs(M)}
  M_Rd:
    meaning: Bending resistance
    unit: kNm
    sign: any
    # Sections of a deep beam or a corbel (Annexes E.5 and E.6) do not stay plane, and their lever arm is shorter.
    valid: kind != beam or not given(span) or span >= 2 * h or (given(support) and support == cantilever and span >= d)
    formula: ultimate_state.M
  x_u:
    meaning: Neutral axis depth at failure
    symbol: y_u
    unit: mm
    formula: ultimate_state.x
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
  N_Rd:
    meaning: Resistance to pure compression
    unit: kN
    formula: A_c * f_bu + (A_s + A_s2_u) * min(E_s * eps_b1, f_su)
  N_Rd_t:
    meaning: Resistance to pure tension
    unit: kN
    formula: (A_s + A_s2) * f_su
  M_shift:
    meaning: Moment with its diagram shifted
    clause: A.4.1,5
    unconfirmed: true
    unit: kNm
    formula: M_Ed + min(0.8 * h * abs(V), max(abs(M_peak) - abs(M), 0))

checks:
  bending-resistance:
    meaning: Bending
    tags: [bending, strength]
    applies: state in [uls, accidental]
    require: M_Ed <= M_Rd
    shows: [mu, mu_l, pivot, alpha_u, beta_u, z_u, A_s_req, A_s2_req]
  axial-compression:
    meaning: Axial compression
    tags: [bending, axial, strength]
    applies: state in [uls, accidental] and N > 0
    require: N <= N_Rd
  axial-tension:
    meaning: Axial tension
    tags: [bending, axial, strength]
    applies: state in [uls, accidental] and N < 0
    require: abs(N) <= N_Rd_t
  bending-reversed:
    meaning: Added eccentricity the other way
    clause: A.4.3,5
    tags: [bending, axial, strength]
    applies: state in [uls, accidental] and N > 0 and abs(M) < N * (e_a + e_2)
    require: N * (e_a + e_2) - abs(M) <= M_Rd@reversed
  # With unequal faces a large axial force can be carried only together with some moment.
  least-moment:
    meaning: Moment that the axial force needs beside it
    tags: [bending, axial, strength]
    applies: state in [uls, accidental] and N != 0 and M_Rd@reversed < 0
    require: abs(M_Rd@reversed) + max(N, 0) * e_a <= abs(M)
  shifted-moment:
    meaning: Bending with the tension that shear adds
    clause: A.4.1,5
    tags: [bending, shear, strength]
    applies: state in [uls, accidental] and abs(M_peak) > abs(M)
    require: M_shift <= M_Rd
  steel-yields:
    meaning: The tension steel yields first
    tags: [bending, ductility]
    advisory: true
    applies: state in [uls, accidental] and N == 0 and A_s > 0
    require: x_u <= alpha_l * d
