clause: A.4.5
title: Service stresses
kinds: [beam, slab, column, wall, tie, ring]

inputs:
  exposure:
    meaning: Exposure classes
    note: The classes of EN 206. BAEL has none; they only suggest `cracking` and `setting`.
    choices: [X0, XC1, XC2, XC3, XC4, XD1, XD2, XD3, XS1, XS2, XS3, XF1, XF2, XF3, XF4, XA1, XA2, XA3]
    several: true
  cracking:
    meaning: Cracking class
    clause: A.4.5,3
    choices: [non-harmful, harmful, very-harmful]
    default:
      - {when: given(liquid), then: very-harmful}
      - {when: "given(exposure) and exposure in [XD1, XD2, XD3, XS1, XS2, XS3, XF2, XF4, XA1, XA2, XA3]", then: very-harmful}
      - {when: "given(exposure) and exposure in [XC2, XC3, XC4, XF1, XF3]", then: harmful}
      - {when: given(exposure), then: non-harmful}

methods:
  cracked_state:
    meaning: Cracked elastic section
    clause: A.4.5,1
    note: Plane sections; no tension in the concrete; bars do not displace concrete. Strains are at the faces, and positive in tension.
    solver: section-service
    with: {face: face, b: b, h: h, b_out: b_out, h_out: h_out, A_s: A_s, d: d, A_s2: A_s2, d_2: d_2,
           N: N, M: M, E_c: E_s / n, E_s: E_s}

quantities:
  n:
    meaning: Modular ratio
    clause: A.4.5,1
    sign: positive
    value: 15
  x:
    meaning: Neutral axis depth in service
    symbol: y
    unit: mm
    formula: cracked_state.x
  I_cr:
    meaning: Second moment, cracked
    symbol: I
    note: The bars of each face are taken at their centroid.
    unit: cm4
    safer: lower
    valid: N == 0
    cases:
      - when: flanged and face == bottom
        then: (b_eff * x^3 - b_out * max(x - h_f, 0)^3) / 3 + n * (A_s * (d - x)^2 + A_s2 * (x - d_2)^2)
      - when: flanged and x > h - h_f
        then: (b * x^3 + b_out * (x - h + h_f)^3) / 3 + n * (A_s * (d - x)^2 + A_s2 * (x - d_2)^2)
      - {when: A_s2 == 0, then: b * x^3 / 3 + n * A_s * (d - x)^2}
      - {else: b * x^3 / 3 + n * (A_s * (d - x)^2 + A_s2 * (x - d_2)^2)}
  sigma_c:
    meaning: Largest concrete stress
    symbol: sigma_bc
    unit: MPa
    formula: cracked_state.sigma_c
  sigma_s:
    meaning: Largest tension in any bar
    unit: MPa
    formula: cracked_state.sigma_s_max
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
  sigma_c_lim:
    meaning: Limit on the concrete stress
    symbol: sigma_bc_lim
    clause: A.4.5,2
    unit: MPa
    formula: 0.6 * f_cj
  eta:
    meaning: Cracking coefficient of the bars
    clause: A.4.5,33
    sign: positive
    cases:
      - {when: bar_surface == plain, then: 1.0}
      - when: (given(phi_min_bottom) and 0 < phi_min_bottom < 6 mm) or (given(phi_min_top) and 0 < phi_min_top < 6 mm)
        then: 1.3
      - {else: 1.6}
  sigma_s_nh:
    meaning: Limit for non-harmful cracking
    clause: A.4.5,32
    unconfirmed: true
    unit: MPa
    formula: f_e
  xi:
    meaning: Limit for harmful cracking
    clause: A.4.5,33
    unit: MPa
    empirical: {f_e: MPa, f_tj: MPa}
    formula: min(2 * f_e / 3, max(0.5 * f_e, 110 * sqrt(eta * f_tj)))
  sigma_s_vh:
    meaning: Limit for very harmful cracking
    clause: A.4.5,34
    unit: MPa
    formula: 0.8 * xi
  sigma_s_lim:
    meaning: Limit on the steel stress
    clause: A.4.5,3
    unit: MPa
    cases:
      - {when: cracking == non-harmful, then: sigma_s_nh}
      - {when: cracking == harmful, then: xi}
      - {else: sigma_s_vh}

checks:
  concrete-stress:
    meaning: Concrete stress in service
    clause: A.4.5,2
    tags: [stress, service]
    applies: state == characteristic
    require: sigma_c <= sigma_c_lim
    shows: [x, I_cr]
  steel-stress:
    meaning: Steel stress in service
    clause: A.4.5,3
    tags: [stress, cracking, service]
    applies: state == characteristic
    require: sigma_s <= sigma_s_lim
