clause: "9.3.1.1"
title: Detailing of solid slabs
kinds: slab

parameters:
  s_max_slab:
    meaning: Largest spacing of the main bars
    clause: 9.3.1.1(3)
    unit: mm
    cases:
      - {when: abs(M) >= abs(M_peak), then: "min(2 * h, 250 mm)", note: at the peak moment}
      - {else: "min(3 * h, 400 mm)"}
  s_max_secondary:
    meaning: Largest spacing of the secondary bars
    clause: 9.3.1.1(3)
    unit: mm
    cases:
      - {when: abs(M) >= abs(M_peak), then: "min(3 * h, 400 mm)", note: at the peak moment}
      - {else: "min(3.5 * h, 450 mm)"}

quantities:
  rho_cracking:
    meaning: Steel ratio that carries cracking
    symbol: rho_cr
    clause: 7.3.2(2)
    formula: f_ct_eff / f_yk

checks:
  slab-bar-spacing:
    meaning: Spacing of the main bars
    clause: 9.3.1.1(3)
    tags: [spacing, detailing]
    applies: state in [uls, accidental] and A_s > 0
    require: s_bar <= s_max_slab
  slab-bar-spacing-opposite:
    meaning: Bar spacing at the face opposite
    clause: 9.3.1.1(3)
    tags: [spacing, detailing]
    applies: state in [uls, accidental] and direct_tension and A_s2 > 0 and (A_s == 0 or s_bar@reversed > s_bar)
    require: s_bar@reversed <= s_max_slab
  secondary-steel:
    meaning: Least secondary steel
    clause: 9.3.1.1(2)
    unconfirmed: true
    tags: [minimum, detailing]
    applies: given(A_s_secondary)
    require: 0.2 * max(A_s_bottom, A_s_top) <= A_s_secondary
  secondary-spacing:
    meaning: Spacing of the secondary bars
    clause: 9.3.1.1(3)
    tags: [spacing, detailing]
    applies: state in [uls, accidental] and given(A_s_secondary) and A_s_secondary > 0
    require: s_secondary <= s_max_secondary
  slab-depth-with-links:
    meaning: Least depth of a slab with links
    clause: 9.3.2(1)
    unconfirmed: true
    tags: [links, detailing]
    applies: A_sw > 0
    require: 200 mm <= h
