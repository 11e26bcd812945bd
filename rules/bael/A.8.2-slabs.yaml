clause: A.8.2,4
title: Detailing of solid slabs
kinds: slab

inputs:
  point_loads:
    meaning: The slab carries point loads
    quiet: true
    boolean: true
    default: false
    assumption: The slab carries only distributed loads

quantities:
  rho_cracking:
    meaning: Steel ratio that carries cracking
    symbol: rho_cr
    clause: A.4.2,1
    formula: f_t28 / f_e
  rho_0_plain:
    meaning: Least ratio of plain bars
    clause: A.8.2,41
    unconfirmed: true
    value: 0.0012
  rho_0:
    meaning: Least ratio of steel
    clause: A.8.2,41
    cases:
      - {when: bar_surface == plain or f_e < 400 MPa, then: rho_0_plain}
      - {when: f_e < 500 MPa, then: 0.0008}
      - {else: 0.0006}
  A_s_secondary_min:
    meaning: Least secondary steel
    clause: A.8.2,41
    unconfirmed: true
    unit: mm2
    cases:
      - {when: point_loads, then: "max(A_s_bottom / 3, A_s_top / 3, rho_0 * b * h)"}
      - {else: "max(A_s_bottom / 4, A_s_top / 4, rho_0 * b * h)"}
  s_max_point:
    meaning: Main spacing under point loads
    clause: A.8.2,42
    unconfirmed: true
    unit: mm
    formula: min(2 * h, 250 mm)
  s_max_secondary_point:
    meaning: Secondary spacing under point loads
    clause: A.8.2,42
    unconfirmed: true
    unit: mm
    formula: min(3 * h, 330 mm)
  s_max_slab:
    meaning: Largest spacing of the main bars
    clause: A.8.2,42
    unit: mm
    cases:
      - {when: cracking != non-harmful, then: s_max_crack}
      - {when: point_loads, then: s_max_point}
      - {else: "min(3 * h, 330 mm)"}
  s_max_secondary:
    meaning: Largest spacing of the secondary bars
    clause: A.8.2,42
    unit: mm
    cases:
      - {when: cracking != non-harmful, then: s_max_crack}
      - {when: point_loads, then: s_max_secondary_point}
      - {else: "min(4 * h, 450 mm)"}

checks:
  slab-bar-spacing:
    meaning: Spacing of the main bars
    clause: A.8.2,42
    tags: [spacing, detailing]
    applies: (state in [uls, accidental] or (state == characteristic and M != 0)) and A_s > 0
    require: s_bar <= s_max_slab
  slab-bar-spacing-opposite:
    meaning: Spacing of the stretched bars opposite
    clause: A.8.2,42
    tags: [spacing, detailing]
    applies: state in [uls, accidental, characteristic] and both_stretched
    require: s_bar@reversed <= s_max_slab
  slab-bar-size:
    meaning: Largest size of the main bars
    clause: A.7.2,1
    tags: [detailing]
    require: phi_max <= h / 10
  secondary-steel:
    meaning: Least secondary steel
    clause: A.8.2,41
    tags: [minimum, detailing]
    applies: given(A_s_secondary)
    require: A_s_secondary_min <= A_s_secondary
  secondary-spacing:
    meaning: Spacing of the secondary bars
    clause: A.8.2,42
    tags: [spacing, detailing]
    applies: given(A_s_secondary) and A_s_secondary > 0
    require: s_secondary <= s_max_secondary

not_checked:
  - {what: Secondary bars, clause: "A.8.2,4", kinds: slab, when: not given(A_s_secondary)}
  - {what: Punching under the point loads, clause: "A.5.2,4", kinds: slab, when: point_loads}
