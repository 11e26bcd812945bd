code: [en1992-1-1:2004, bael:91-99, aashto-lrfd:2020, allowable-stress]
clause: Section
title: The tension face and the face opposite

bindings:
  bottom: {face: bottom}
  top: {face: top}
  # The same section, bent the other way.
  reversed: {face: other_face, A_s: A_s2, A_s2: A_s, d: h - d_2, d_2: h - d}

quantities:
  central_bars:
    meaning: One mesh at mid-depth
    note: Only under a code that has rules for it.
    quiet: true
    boolean: true
    formula: false
  face:
    meaning: Face in tension
    if_given: here
    choices: [bottom, top]
    cases:
      - {when: given(A_s) and not given(M), then: bottom}
      - {when: M == 0 and given(M_peak) and M_peak < 0, then: top}
      - {when: M > 0 or (M == 0 and (given(A_s) or A_s_bottom > 0)), then: bottom}
      - {else: top}
  other_face:
    meaning: Face opposite
    if_given: here
    choices: [bottom, top]
    cases:
      - {when: face == bottom, then: top}
      - {else: bottom}
  A_s:
    meaning: Tension steel provided
    if_given: here
    unit: mm2
    cases:
      - {when: central_bars, then: A_s_bottom}
      - {when: face == bottom, then: A_s_bottom}
      - {else: A_s_top}
  A_s2:
    meaning: Steel at the face opposite
    if_given: here
    unit: mm2
    cases:
      - {when: central_bars, then: 0 mm2}
      - {when: given(A_s) and not given(A_s_top) and not given(A_s_bottom), then: 0 mm2}
      - {when: face == bottom, then: A_s_top}
      - {else: A_s_bottom}
  d:
    meaning: Effective depth
    if_given: here
    sign: positive
    possible: 0 < d < h
    unit: mm
    cases:
      - {when: central_bars, then: (h - depth_cross) / 2}
      - {when: face == bottom, then: h - cover - phi_w - y_bottom}
      - {else: h - cover - phi_w - y_top}
  d_2:
    meaning: Depth of the opposite steel
    if_given: here
    unit: mm
    sign: positive
    possible: d_2 < h
    cases:
      - {when: A_s2 == 0, then: h - d, note: where such bars would lie}
      - {when: face == bottom, then: cover + phi_w + y_top}
      - {else: cover + phi_w + y_bottom}
  phi:
    meaning: Largest bar of the face
    unit: mm
    cases:
      - {when: face == bottom, then: phi_bottom}
      - {else: phi_top}
  s_bar:
    meaning: Spacing of the outer bars of the face
    unit: mm
    cases:
      - {when: face == bottom, then: s_bottom}
      - {else: s_top}
