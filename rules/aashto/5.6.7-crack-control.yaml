clause: 5.6.7
title: Control of cracking

inputs:
  crack_exposure:
    meaning: Exposure, for cracking
    note: moderate is class 1, and severe is class 2.
    choices: [moderate, severe, buried, class-1, class-2]
    default: severe
  crack_exposure_top:
    meaning: Exposure of the top, for cracking
    choices: [moderate, severe, buried, class-1, class-2]

methods:
  cracked_state:
    meaning: Cracked elastic section
    clause: 5.6.1
    note: Plane sections; no tension in the concrete; bars do not displace concrete. A bottom flange is left out. Strains are at the faces, and positive in tension.
    solver: section-service
    with: {face: face, b: b, h: h, b_out: b_out, h_out: h_out, A_s: A_s, d: d, A_s2: A_s2_u, d_2: d_2,
           N: 0 kN, M: M, E_c: E_s / n, E_s: E_s}

tables:
  gamma_e:
    meaning: Exposure factor
    sign: positive
    by: face_exposure
    rows: {moderate class-1: 1.00, severe buried class-2: 0.75}

quantities:
  face_exposure:
    meaning: Exposure of the face
    choices: [moderate, severe, buried, class-1, class-2]
    cases:
      - {when: given(crack_exposure_top) and face == top, then: crack_exposure_top}
      - {else: crack_exposure}
  f_t:
    meaning: Tension in the uncracked section
    unit: MPa
    safer: higher
    formula: abs(M) / S_c
  x:
    meaning: Neutral axis depth in service
    clause: 5.6.1
    unit: mm
    formula: cracked_state.x
  eps_1:
    meaning: Tensile strain of the face, cracked
    clause: 5.6.1
    unit: permille
    sign: any
    formula: cracked_state.eps_1
  eps_2:
    meaning: Tensile strain of the face opposite, cracked
    clause: 5.6.1
    unit: permille
    sign: any
    formula: cracked_state.eps_2
  f_s:
    meaning: Service stress in the outer bars
    unit: MPa
    formula: cracked_state.sigma_s_max
  beta_s:
    meaning: Strain at the face over that at the bars
    formula: 1 + d_c / (0.7 * (h - d_c))
  s_max:
    meaning: Largest spacing for crack control
    unit: mm
    sign: any
    formula: 700 kip/in * gamma_e / (beta_s * f_s) - 2 * d_c

checks:
  steel-stress:
    meaning: Steel stress in service
    tags: [stress, cracking, service]
    applies: state == characteristic and M != 0
    require: f_s <= 0.6 * f_y
    shows: [f_t]
  crack-control:
    meaning: Crack control
    tags: [cracking, service]
    applies: state == characteristic and f_t > 0.8 * f_r
    require: s_bar <= s_max

not_checked:
  - what: Spread of the top bars over a flange in tension
    kinds: beam
    when: flanged and state == characteristic and M < 0 and b_top < b_eff
