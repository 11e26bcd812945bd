clause: Section
title: Bars and moments of a wall
kinds: wall
# `horizontal` in a design file fills A_s_secondary, s_secondary and the first two inputs here, for one face.

inputs:
  phi_secondary:
    meaning: Largest horizontal bar
    clause: Section
    unit: mm
  layers_secondary:
    meaning: Layers of horizontal bars, each face
    symbol: n_layers_secondary
    clause: Section
    default: 1
    assumption: One layer of horizontal bars at each face
    valid: layers_secondary <= 1
  horizontal_outside:
    meaning: Horizontal bars lie outside the vertical
    clause: Section
    boolean: true
    default: true
    assumption: The horizontal bars lie outside the vertical ones, and any links outside both

bindings:
  horizontal: {phi_max: phi_secondary}
  other_end: {M: M_other}

quantities:
  c_horizontal:
    meaning: Cover to the horizontal bars
    clause: "4.4.1"
    unit: mm
    cases:
      - {when: horizontal_outside, then: cover + phi_w}
      - {else: "c + min(phi_bottom, phi_top)"}
  bends_mainly:
    meaning: Bending dominates, as in slabs
    clause: 9.6.1(1)
    note: The code sets no limit. Here it is a resultant outside the thickness, or a tension.
    boolean: true
    formula: N < 0 or M_02 > N * h / 2
  other_end_counts:
    meaning: The other end may govern in service
    clause: "5.8"
    quiet: true
    boolean: true
    # Under tension the end with less moment stretches the face opposite more, and cracks right through sooner.
    formula: abs(M_other) > abs(M) or M * M_other < 0 or (N < 0 and M_other != M)

checks:
  cover-horizontal:
    meaning: Cover to the horizontal bars
    clause: "4.4.1"
    tags: [cover, durability]
    require: c_nom@horizontal <= c_horizontal

overrides:
  c:
    meaning: Cover to the vertical bars
    cases:
      - {when: horizontal_outside, then: cover + phi_w + layers_secondary * phi_secondary}
      - {else: cover + phi_w}
  d:
    cases:
      - {when: face == bottom, then: h - c - y_bottom}
      - {else: h - c - y_top}
  d_2:
    cases:
      - {when: A_s2 == 0, then: h - d, note: where such bars would lie}
      - {when: face == bottom, then: c + y_top}
      - {else: c + y_bottom}
  phi_min_bars:
    default: min(phi_min_bottom, phi_min_top)
    assumption: The vertical bars all lie at the two faces
  braced:
    meaning: Braced against sway
    assumption: The wall can sway
  M_other:
    default: M
    assumption: The moment is the same at top and foot
    action: state in [uls, accidental] or (state != frequent and abs(M_other) > abs(M))
  A_s_total:
    default: A_s_bottom + A_s_top
    assumption: The vertical bars all lie at the two faces
  i_c:
    formula: h / sqrt(12)
  M_02:
    formula: max(abs(M), abs(M_other))
