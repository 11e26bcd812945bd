clause: "7.3.1"
title: Tightness at the other end of a wall
kinds: wall

quantities:
  w_through_opposite:
    meaning: Through crack at the face opposite
    unit: mm
    formula: w_through@reversed

overrides:
  self-healing:
    applies: >-
      given(eps_range) and state == quasi-permanent and tightness_class == 1
      and (restrained or through_crack or (other_end_counts and through_crack@other_end))

checks:
  through-crack-width-other-end:
    meaning: Through crack at the other end
    clause: 7.3.1(111)
    tags: [tightness, cracking, service]
    applies: state == quasi-permanent and other_end_counts and tightness_class == 1 and through_crack@other_end
    require: w_through@other_end <= w_k1
  through-crack-width-opposite-other-end:
    meaning: Through crack, face opposite, other end
    clause: 7.3.1(111)
    tags: [tightness, cracking, service]
    applies: >-
      state == quasi-permanent and other_end_counts and tightness_class == 1 and through_crack@other_end
      and N != 0 and eps_2@other_end > 0
    require: w_through_opposite@other_end <= w_k1
  one-face-stretched-other-end:
    meaning: The other end stretches that face alone
    note: If this fails, correct stretched_face or leave it out.
    clause: 7.3.1(112)
    tags: [tightness, cracking, service]
    applies: >-
      state in [characteristic, frequent, quasi-permanent] and other_end_counts and tightness_class >= 1
      and stretched_face != both
    require: >-
      x_tight@other_end >= h
      or (((stretched_face == bottom and M_other > 0) or (stretched_face == top and M_other < 0)) and eps_2@other_end <= 0)
  no-through-crack-other-end:
    meaning: No through crack at the other end
    clause: 7.3.1(112)
    tags: [tightness, cracking, service]
    applies: >-
      state in [characteristic, frequent, quasi-permanent] and other_end_counts and tightness_class >= 2
      and sealing == none and not uncracked
    require: x_tight_min <= x_tight@other_end
  stays-uncracked-other-end:
    meaning: The other end stays uncracked
    clause: 7.3.1(111)
    tags: [tightness, cracking, service]
    applies: state in [characteristic, frequent, quasi-permanent] and other_end_counts and uncracked
    require: sigma_ct@other_end <= f_ctk_005
