code: [en1992-1-1:2004, bael:91-99, aashto-lrfd:2020, allowable-stress]
clause: Section
title: Values given beside the bars
kinds: [beam, slab]
# A given value replaces the one from the bars, so one that flatters them draws a warning. Rounding is allowed 2 %.

quantities:
  A_s_bars:
    meaning: Area of the bars at the tension face
    unit: mm2
    cases:
      - {when: face == bottom, then: A_s_bottom}
      - {else: A_s_top}
  d_bars:
    meaning: Depth of the bars at the tension face
    unit: mm
    cases:
      - {when: face == bottom, then: h - cover - phi_w - y_bottom}
      - {else: h - cover - phi_w - y_top}

checks:
  given-steel:
    meaning: The steel given agrees with the bars
    tags: [bending, detailing]
    advisory: true
    applies: given(A_s) and (given(y_bottom) or given(y_top)) and not central_bars
    require: A_s <= 1.02 * A_s_bars
  given-steel-face:
    meaning: The stretched face has bars
    note: An A_s given on the member holds in every case, whichever face it stretches.
    tags: [bending, strength]
    applies: given(A_s) and given(M) and (given(y_bottom) or given(y_top)) and not central_bars
    require: not (A_s > 0 and A_s_bars == 0)
  given-depth:
    meaning: The depth given agrees with the bars
    tags: [bending, detailing]
    advisory: true
    applies: given(d) and given(cover) and (given(y_bottom) or given(y_top)) and not central_bars
    require: d <= 1.02 * d_bars
