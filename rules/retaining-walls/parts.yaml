clause: Statics
title: The parts of a wall
kinds: retaining-wall

inputs:
  parts_code:
    meaning: Code that checks the parts
    choices: [en1992-1-1, en1992-3, bael]
  cast_against:
    meaning: Ground under the fresh concrete
    clause: EN 1992-1-1 4.4.1.3(4)
    note: Blinding stands for any prepared ground.
    choices: [blinding, soil]
    # BAEL itself has no cover against the ground.
    default:
      - {when: parts_code != bael, then: blinding}
    assumption: The base is cast on blinding

parts:
  # The stem's own weight, which would help, is not handed on.
  stem:
    title: Stem; its bottom face is the back
    kind: slab
    when: type != gravity
    bars: {bottom: back, top: front}
    give: {h: t_stem}
    cases:
      - {when: type == cantilever and state == uls, give: {M: M_stem, V: V_stem}}
      - {when: "type == cantilever and state in [characteristic, quasi-permanent]", give: {M: M_stem}}
      - {suffix: back, when: type == counterfort and state != equ, give: {M: M_stem_back, V: V_stem_foot}}
      - {suffix: front, when: type == counterfort and state != equ, give: {M: M_stem_front, V: V_stem_foot}}
  stem_span:
    title: Stem, between counterforts; its bottom face is the back
    kind: slab
    when: type == counterfort
    bars: {bottom: back, top: front}
    give: {h: t_stem, cover: cover_inner}
    cases:
      - {suffix: back, when: state != equ, give: {M: M_span_back, V: V_span}}
      - {suffix: front, when: state != equ, give: {M: M_span_front, V: V_span}}
  heel:
    title: Heel
    kind: slab
    when: type != gravity and L_heel > 0
    give: {h: t_base, cast_against: cast_against}
    optional: [cast_against]
    cases:
      - {when: type == cantilever and state == uls, give: {M: M_heel, V: V_heel}}
      - {when: "type == cantilever and state in [characteristic, quasi-permanent]", give: {M: M_heel}}
      - suffix: inner
        when: type == cantilever and state != equ and x_turn > 0 and V_root * V_turn < 0
        give: {M: M_heel_inner, V: V_heel}
      - {suffix: top, when: type == counterfort and state != equ and M_heel_top < 0, give: {M: M_heel_top, V: V_heel_edge}}
      - suffix: bottom
        when: type == counterfort and state != equ and M_heel_bottom > 0
        give: {M: M_heel_bottom, V: V_heel_edge}
  heel_span:
    title: Heel, between counterforts
    kind: slab
    when: type == counterfort
    give: {h: t_base, cover: cover_inner}
    cases:
      - {suffix: top, when: state != equ and M_heel_span_top < 0, give: {M: M_heel_span_top, V: V_heel_span}}
      - {suffix: bottom, when: state != equ and M_heel_span_bottom > 0, give: {M: M_heel_span_bottom, V: V_heel_span}}
  toe:
    title: Toe, in front of the stem
    kind: slab
    when: type != gravity and L_toe > 0
    give: {h: t_base, cast_against: cast_against}
    optional: [cast_against]
    cases:
      - {when: state == uls, give: {M: M_toe, V: V_toe}}
      - {when: "state in [characteristic, quasi-permanent]", give: {M: M_toe}}
  key:
    title: Shear key; its bottom face is the front
    kind: slab
    when: type != gravity and h_key > 0
    bars: {bottom: front, top: back}
    give: {h: t_key, cast_against: cast_against}
    optional: [cast_against]
    cases:
      - {when: state != equ, give: {M: M_key, V: V_key}}
  counterfort:
    title: Counterfort; its bottom face is the sloping back
    kind: beam
    when: type == counterfort
    bars: {bottom: back, top: front}
    give: {b: t_counterfort, h: h_counterfort, b_eff: b_flange, h_f: t_flange}
    cases:
      - {when: state != equ, give: {M: M_counterfort, V: V_counterfort}}
  # A metre of the counterfort's web in direct tension. These bars are additional to its links.
  stem_ties:
    title: Ties from stem to counterfort
    kind: slab
    when: type == counterfort
    bars: {bottom: left, top: right}
    give: {h: t_counterfort}
    cases:
      - {when: state != equ, give: {N: N_stem_ties, M: M_ties, V: V_ties}}
  heel_ties:
    title: Ties from heel to counterfort
    kind: slab
    when: type == counterfort
    bars: {bottom: left, top: right}
    give: {h: t_counterfort, cover: cover_inner}
    cases:
      - {when: state != equ, give: {N: N_heel_ties, M: M_ties, V: V_ties}}

not_checked:
  - {what: Cover against the ground, clause: DTU 13.12, when: type != gravity and parts_code == bael and not given(cast_against)}
