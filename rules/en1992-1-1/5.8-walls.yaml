clause: "5.8"
title: Walls out of their plane
kinds: wall
# A strip of wall is a column that bends one way, so the rules for columns serve with its two faces of bars.

bindings:
  unbent: {M_02: 0 kNm, M_01: 0 kNm, slender: slender}

quantities:
  bends_both_ways:
    meaning: End moments stretch either face
    quiet: true
    boolean: true
    formula: M_01 < 0 or (M == 0 and M_other != 0)
  M_Ed_reversed:
    meaning: Design moment the other way
    note: The imperfection may lean against the moment, of which only 0.4 M_01 is counted on to resist it.
    unit: kNm
    cases:
      - {when: bends_both_ways, then: M_Ed}
      - {when: N <= 0, then: 0 kNm}
      - {when: M_01 < N * e_0, then: M_imperfect@unbent}
      - {else: "max(M_imperfect@unbent - 0.4 * M_01, 0)"}

overrides:
  l_0:
    meaning: Effective height
    assumption: Effective height from the restraints at top and foot alone
  I_s_y:
    default: A_s * (d - h / 2)^2 + A_s2 * (h / 2 - d_2)^2
    assumption: The vertical bars all lie at the two faces
  second_order:
    default:
      - {when: A_s_bottom == A_s_top, then: curvature}
      - {else: stiffness}
    assumption: Second order by nominal curvature, or by nominal stiffness if the faces differ
  as_member:
    formula: N > 0
  d_curv:
    note: The method is for symmetrical sections.
    valid: A_s_bottom == A_s_top
  M_01:
    cases:
      - {when: M_other == M, then: M_02}
      - {else: M * M_other / M_02}
  M_Ed:
    cases:
      - {when: N > 0, then: M_imperfect}
      - {else: M_02}
  bending-reversed:
    meaning: Bending the other way
    clause: "5.2, 5.8, 6.1(4)"
    applies: state in [uls, accidental] and M_Ed_reversed > 0
    require: M_Ed_reversed <= M_Rd@reversed
  least-moment:
    require: abs(M_Rd@reversed) <= M_01

checks:
  wall-buckling:
    meaning: Buckling out of plane
    clause: 5.8.7.3(1)
    tags: [buckling, axial, strength]
    applies: state in [uls, accidental] and second_order == stiffness and slender
    require: N < N_B
  concrete-stress-other-end:
    meaning: Concrete stress at the other end
    clause: 7.2(2)
    tags: [stress, service]
    applies: state == characteristic and other_end_counts and exposure in [XD1, XD2, XD3, XS1, XS2, XS3, XF1, XF2, XF3, XF4]
    require: sigma_c@other_end <= k_1_stress * f_ck
  steel-stress-other-end:
    meaning: Steel stress at the other end
    clause: 7.2(5)
    tags: [stress, service]
    applies: state == characteristic and other_end_counts
    require: sigma_s_max@other_end <= k_3_stress * f_yk
  crack-width-other-end:
    meaning: Crack width at the other end
    clause: "7.3.4"
    tags: [cracking, service]
    applies: state == quasi-permanent and other_end_counts
    require: w_k@other_end <= w_max

not_checked:
  - {what: Shear and bending in the plane of the wall}
  - {what: Second-order effects in the structure as a whole, clause: "5.8.3.3", when: N > 0}
  - what: Shear and restraint moments that sway adds
    clause: 5.8.7.1(3)
    when: state in [uls, accidental] and not braced and slender
