clause: A.4.5,33, A.4.5,34
title: Bars where cracking is harmful
kinds: [beam, slab, column, wall, tie, ring]

tables:
  phi_crack_min:
    meaning: Least bar size
    unconfirmed: true
    unit: mm
    by: cracking
    rows: {harmful: 6, very-harmful: 8}
  k_crack_spacing:
    meaning: Spacing of large bars, in diameters
    unconfirmed: true
    by: cracking
    rows: {harmful: 4, very-harmful: 3}

quantities:
  both_stretched:
    meaning: The bars of both faces are stretched
    quiet: true
    boolean: true
    formula: N < 0 and A_s2 > 0 and M_Eds < 0
  s_max_crack:
    meaning: Largest spacing in a slab
    unit: mm
    cases:
      - {when: cracking == harmful, then: "min(2 * h, 250 mm)"}
      - {when: cracking == very-harmful, then: "min(1.5 * h, 200 mm)"}
  h_skin:
    meaning: Web depth that needs skin steel
    clause: B.6.6,2
    unconfirmed: true
    unit: mm
    empirical: {f_e: MPa}
    formula: 20 * (80 - f_e / 10)
  a_skin_min:
    meaning: Least skin steel of a face
    clause: A.8.3
    unit: mm2/m
    cases:
      - {when: cracking == very-harmful, then: 500 mm2/m}
      - {else: 300 mm2/m}

checks:
  crack-bar-size:
    meaning: Least size of the tension bars
    tags: [cracking, detailing]
    applies: state == characteristic and cracking != non-harmful and A_s > 0
    require: phi_crack_min <= phi_min
  crack-bar-size-opposite:
    meaning: Least size of the stretched bars opposite
    kinds: [beam, slab, wall, ring]
    tags: [cracking, detailing]
    applies: state == characteristic and cracking != non-harmful and both_stretched
    require: phi_crack_min <= phi_2
  crack-link-size:
    meaning: Least size of the links
    tags: [cracking, links, detailing]
    applies: A_sw > 0 and cracking != non-harmful
    require: phi_crack_min <= phi_w
  crack-bar-spacing:
    meaning: Spacing of bars over 20 mm
    kinds: [beam, ring, tie]
    tags: [cracking, spacing, detailing]
    applies: state == characteristic and cracking != non-harmful and A_s > 0 and phi > 20 mm and n_bars > 1
    require: s_bar <= k_crack_spacing * phi
  crack-bar-spacing-opposite:
    meaning: Spacing of the stretched bars opposite
    kinds: [beam, ring]
    tags: [cracking, spacing, detailing]
    applies: >-
      state == characteristic and cracking != non-harmful and both_stretched
      and phi@reversed > 20 mm and n_bars@reversed > 1
    require: s_bar@reversed <= k_crack_spacing * phi@reversed
  skin-steel:
    meaning: Skin steel of a deep web
    clause: A.8.3
    kinds: [beam, ring]
    tags: [cracking, minimum, detailing]
    applies: h - h_out > h_skin
    require: a_skin_min * (h - h_out) <= A_s_side
