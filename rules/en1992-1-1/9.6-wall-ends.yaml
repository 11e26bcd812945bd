clause: 9.6.1(1)
title: The other end of a wall
kinds: wall
# The verdict must not depend on which end's moment is written as M.

bindings:
  along: {V: V_along}
  along_reversed: {V: V_along, M: M_other}

quantities:
  V_along:
    meaning: Shear, at least what the end moments need
    clause: "6.2.1"
    unit: kN
    cases:
      - {when: given(length) and M_other != M, then: "max(abs(V), abs(M - M_other) / length)"}
      - {else: abs(V)}
  w_k_opposite:
    meaning: Crack width at the face opposite
    clause: "7.3.4"
    unit: mm
    formula: w_k@reversed

checks:
  wall-shear-from-ends:
    meaning: Shear that the end moments need
    clause: "6.2.1"
    tags: [shear, strength]
    applies: state in [uls, accidental] and M_other != M and V_along > abs(V)
    require: V_along <= V_Rd@along
  shear-other-end:
    meaning: Shear at the other end
    clause: "6.2.1"
    tags: [shear, strength]
    applies: state in [uls, accidental] and bends_both_ways and A_s_bottom != A_s_top and V_along > 0
    require: V_along <= V_Rd@along_reversed
  crack-minimum-steel-other-end:
    meaning: Least steel for cracking, other end
    clause: 7.3.2(2)
    tags: [minimum, cracking]
    applies: state in [uls, characteristic, quasi-permanent] and other_end_counts and bends_mainly
    require: A_s_min_crack@other_end <= A_s_ct@other_end
  crack-width-opposite-other-end:
    meaning: Crack at the face opposite, other end
    clause: "7.3.4"
    tags: [cracking, service]
    applies: state == quasi-permanent and other_end_counts and N != 0 and eps_2@other_end > 0
    require: w_k_opposite@other_end <= w_max
  crack-width-wide-bars-other-end:
    meaning: No credit for wide spacing, other end
    clause: "7.3.4"
    tags: [cracking, service]
    advisory: true
    applies: state == quasi-permanent and other_end_counts and wide_bars_gain@other_end
    require: w_k_near@other_end <= w_max
  linear-creep-other-end:
    meaning: Creep stays linear at the other end
    clause: 7.2(3)
    tags: [stress, service]
    advisory: true
    applies: state == quasi-permanent and other_end_counts
    require: sigma_c@other_end <= k_2_stress * f_ck
  wall-tension-spacing-opposite:
    meaning: Bar spacing at the face opposite
    clause: 9.6.1(1), 9.3.1.1(3)
    tags: [spacing, detailing]
    applies: >-
      state in [uls, accidental] and bends_mainly and A_s2 > 0
      and (bends_both_ways or direct_tension or direct_tension@other_end)
    require: s_bar@reversed <= s_max_slab
  wall-secondary-steel-opposite:
    meaning: Horizontal steel, face opposite
    clause: 9.6.1(1), 9.3.1.1(2)
    unconfirmed: true
    tags: [minimum, detailing]
    applies: >-
      state in [uls, accidental] and bends_mainly and A_s2 > A_s
      and (bends_both_ways or direct_tension or direct_tension@other_end)
    require: 0.2 * A_s2 <= A_s_secondary
