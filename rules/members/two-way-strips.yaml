clause: Statics
title: Two-way slabs as two strips
kinds: two-way-slab
# A strip with no moment is still checked, at a face that has bars. The y strip gets the exact depth of each face.

quantities:
  M_x_sag:
    meaning: Sagging moment on x bars
    ref: Wood-Armer
    unit: kNm
    cases:
      - {when: M_xy == 0, then: "max(M_x, 0)"}
      - {when: M_y + abs(M_xy) < 0, then: "max(M_x + M_xy^2 / abs(M_y), 0)"}
      - {else: "max(M_x + abs(M_xy), 0)"}
  M_x_hog:
    meaning: Hogging moment on x bars
    ref: Wood-Armer
    unit: kNm
    sign: any
    cases:
      - {when: M_xy == 0, then: "min(M_x, 0)"}
      - {when: M_y > abs(M_xy), then: "min(M_x - M_xy^2 / M_y, 0)"}
      - {else: "min(M_x - abs(M_xy), 0)"}
  M_y_sag:
    meaning: Sagging moment on y bars
    ref: Wood-Armer
    unit: kNm
    cases:
      - {when: M_xy == 0, then: "max(M_y, 0)"}
      - {when: M_x + abs(M_xy) < 0, then: "max(M_y + M_xy^2 / abs(M_x), 0)"}
      - {else: "max(M_y + abs(M_xy), 0)"}
  M_y_hog:
    meaning: Hogging moment on y bars
    ref: Wood-Armer
    unit: kNm
    sign: any
    cases:
      - {when: M_xy == 0, then: "min(M_y, 0)"}
      - {when: M_x > abs(M_xy), then: "min(M_y - M_xy^2 / M_x, 0)"}
      - {else: "min(M_y - abs(M_xy), 0)"}
  # The resistance in a skew direction lies between those of the two strips, so each takes the whole resultant.
  V_x_strip:
    meaning: Resultant shear on strip x
    unit: kN
    cases:
      - {when: V_x == 0, then: 0 kN}
      - {else: sqrt(V_x^2 + V_y^2)}
  V_y_strip:
    meaning: Resultant shear on strip y
    unit: kN
    cases:
      - {when: V_y == 0, then: 0 kN}
      - {else: sqrt(V_x^2 + V_y^2)}

  A_s_across_x:
    meaning: Bars across the x bars
    unit: mm2
    cases:
      - {when: A_s_top_y == 0 or (A_s_bottom_y > 0 and A_s_bottom >= A_s_top), then: A_s_bottom_y}
      - {else: A_s_top_y}
  A_s_across_y:
    meaning: Bars across the y bars
    unit: mm2
    cases:
      - {when: A_s_top == 0 or (A_s_bottom > 0 and A_s_bottom_y >= A_s_top_y), then: A_s_bottom}
      - {else: A_s_top}
  s_across_x:
    meaning: Widest spacing of y bars
    unit: mm
    cases:
      - {when: A_s_top_y == 0, then: s_bottom_y}
      - {when: A_s_bottom_y == 0, then: s_top_y}
      - {else: "max(s_bottom_y, s_top_y)"}
  s_across_y:
    meaning: Widest spacing of x bars
    unit: mm
    cases:
      - {when: A_s_top == 0, then: s_bottom}
      - {when: A_s_bottom == 0, then: s_top}
      - {else: "max(s_bottom, s_top)"}

  reversal_counts:
    meaning: A reversed case counts for deflection
    quiet: true
    boolean: true
    formula: given(span)
  sag_deflects:
    meaning: Sagging counts for deflection
    quiet: true
    boolean: true
    formula: (not given(for_deflection) or for_deflection) and (not given(support) or support != cantilever)
  hog_deflects:
    meaning: Hogging counts for deflection
    quiet: true
    boolean: true
    formula: given(support) and support == cantilever and for_deflection

checks:
  # A slab with only reversed cases would otherwise pass with its deflection unchecked.
  deflecting-case:
    meaning: The case bends the way that the span deflects
    note: If not, it checks no deflection. See that another case does, and set this one aside.
    advisory: true
    tags: [deflection, service]
    applies: state == uls and in_strips and reversal_counts and (sag_deflects or hog_deflects)
    require: (sag_deflects and (M_x_sag > 0 or M_y_sag > 0)) or (hog_deflects and (M_x_hog < 0 or M_y_hog < 0))

parts:
  x:
    title: Strip along x
    kind: slab
    when: in_strips
    bars: {bottom: bottom, top: top, links: links}
    give: {A_s_secondary: A_s_across_x, s_secondary: s_across_x,
           y_bottom: y_bottom_strip_x, y_top: y_top_strip_x}
    withhold: [d, d_2, A_s, A_s2]
    cases:
      - suffix: sagging
        when: state in [uls, accidental] and (M_x_sag > 0 or (M_x_hog == 0 and A_s_bottom > 0))
        give: {M: M_x_sag, V: V_x_strip, for_deflection: sag_deflects}
      - suffix: hogging
        when: state in [uls, accidental] and (M_x_hog < 0 or (M_x_sag == 0 and A_s_bottom == 0))
        give: {M: M_x_hog, V: V_x_strip, for_deflection: hog_deflects}
      - suffix: sagging
        when: state not in [uls, accidental] and (M_x_sag > 0 or (M_x_hog == 0 and A_s_bottom > 0))
        give: {M: M_x_sag, for_deflection: sag_deflects}
      - suffix: hogging
        when: state not in [uls, accidental] and (M_x_hog < 0 or (M_x_sag == 0 and A_s_bottom == 0))
        give: {M: M_x_hog, for_deflection: hog_deflects}
  y:
    title: Strip along y
    kind: slab
    when: in_strips
    bars: {bottom: bottom_y, top: top_y, links: links}
    give: {cover: cover_y, A_s_bottom: A_s_bottom_y, A_s_top: A_s_top_y, A_s_secondary: A_s_across_y, s_secondary: s_across_y,
           y_bottom: y_bottom_strip, y_top: y_top_strip}
    withhold: [d_2, A_s, A_s2, A_sl, c, phi_bottom, phi_min_bottom, phi_eq_bottom, y_bottom, s_bottom, gap_bottom, n_bottom,
               layers_bottom, phi_top, phi_min_top, phi_eq_top, y_top, s_top, gap_top, n_top, layers_top]
    cases:
      - suffix: sagging
        when: state in [uls, accidental] and (M_y_sag > 0 or (M_y_hog == 0 and A_s_bottom_y > 0))
        give: {M: M_y_sag, V: V_y_strip, for_deflection: sag_deflects}
      - suffix: hogging
        when: state in [uls, accidental] and (M_y_hog < 0 or (M_y_sag == 0 and A_s_bottom_y == 0))
        give: {M: M_y_hog, V: V_y_strip, for_deflection: hog_deflects}
      - suffix: sagging
        when: state not in [uls, accidental] and (M_y_sag > 0 or (M_y_hog == 0 and A_s_bottom_y > 0))
        give: {M: M_y_sag, for_deflection: sag_deflects}
      - suffix: hogging
        when: state not in [uls, accidental] and (M_y_hog < 0 or (M_y_sag == 0 and A_s_bottom_y == 0))
        give: {M: M_y_hog, for_deflection: hog_deflects}
