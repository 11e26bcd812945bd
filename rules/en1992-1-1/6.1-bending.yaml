clause: "6.1"
title: Bending with or without axial force
kinds: [beam, slab, wall, ring]

bindings:
  single: {A_s2_u: 0 mm2}

methods:
  ultimate_state:
    meaning: Section at failure, by strain compatibility
    note: >-
      Plane sections; no tension in the concrete; steel with a flat top branch and no strain limit; bars do not
      displace concrete. The strains are varied until the forces balance N. M is taken about the centroid.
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
      eps_peak: eps_c0
      eps_cu: eps_cu2
      exponent: n
      depth_ratio: lambda
      E_s: E_s
      f_y: f_yd
      eps_su: 0

quantities:
  A_s2_u:
    meaning: Steel opposite that counts at failure
    clause: 9.2.1.2(3)
    unit: mm2
    cases:
      - when: >-
          kind in [beam, ring] and N >= 0 and given(phi_min_top) and given(phi_min_bottom)
          and A_s2 > 0 and A_sw > 0 and s > 15 * phi_2
        then: 0 mm2
        note: the links are too far apart to hold these bars
      - {else: A_s2}
  e_0:
    meaning: Least eccentricity
    clause: 6.1(4)
    unit: mm
    formula: max(h / 30, 20 mm)
  M_Ed:
    meaning: Design moment
    unit: kNm
    cases:
      - {when: N > 0, then: "max(abs(M), N * e_0)"}
      - {else: abs(M)}
  M_Rd:
    meaning: Bending resistance
    unit: kNm
    sign: any
    formula: ultimate_state.M
  x_u:
    meaning: Depth of the neutral axis at failure
    unit: mm
    formula: ultimate_state.x
  eps_top:
    meaning: Strain of the top face at failure, positive in compression
    unit: permille
    sign: any
    formula: ultimate_state.eps_top
  eps_bottom:
    meaning: Strain of the bottom face at failure, positive in compression
    unit: permille
    sign: any
    formula: ultimate_state.eps_bottom
  N_Rd:
    meaning: Resistance to pure compression
    clause: 6.1(5)
    unit: kN
    formula: A_c * f_c_law + (A_s + A_s2_u) * min(E_s * eps_c0, f_yd)
  N_Rd_t:
    meaning: Resistance to pure tension
    unit: kN
    formula: (A_s + A_s2) * f_yd

checks:
  bending-resistance:
    meaning: Bending
    tags: [bending, strength]
    applies: state in [uls, accidental]
    require: M_Ed <= M_Rd
    shows: [A_s_req, A_s2_req]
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
    meaning: Least eccentricity the other way
    clause: 6.1(4)
    tags: [bending, axial, strength]
    applies: state in [uls, accidental] and N > 0 and abs(M) < N * e_0
    require: N * e_0 <= M_Rd@reversed
  # With unequal faces a large axial force can be carried only together with some moment.
  least-moment:
    meaning: Moment that the axial force needs beside it
    tags: [bending, axial, strength]
    applies: state in [uls, accidental] and N != 0 and M_Rd@reversed < 0
    require: abs(M_Rd@reversed) <= abs(M)
  steel-yields:
    meaning: The tension steel yields first
    tags: [bending, ductility]
    advisory: true
    applies: state in [uls, accidental] and N == 0 and A_s > 0
    require: x_u <= d * eps_cu2 / (eps_cu2 + eps_yd)
