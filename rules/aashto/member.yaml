clause: Section
title: The shared member rules under AASHTO LRFD

inputs:
  cover_top:
    meaning: Cover at the top
    unit: mm
    sign: positive
    possible: cover + cover_top < h
  b_bot:
    meaning: Width of the bottom flange
    note: For one web of a box, with its share of both slabs.
    unit: mm
    sign: positive
    possible: b_bot >= b
  h_bot:
    meaning: Depth of the bottom flange
    unit: mm
    sign: positive
    possible: h_bot + h_out < h
  b_deck:
    meaning: Width of deck on this girder
    note: A bridge gives it, and the flange can be no wider.
    unit: mm
    sign: positive
  A_s_side:
    meaning: Bars on each side face
    unit: mm2
    default:
      - {when: not given(n_side), then: 0 mm2}
    assumption: No side bars
  n_side:
    meaning: Bar count on each side face
    default:
      - {when: A_s_side == 0, then: 0}
    assumption: No side bars

quantities:
  in_bridge:
    meaning: The bridge makes the other checks
    quiet: true
    boolean: true
    formula: false
  boxed:
    meaning: The section has a bottom flange
    quiet: true
    boolean: true
    formula: kind == beam and (given(b_bot) or given(h_bot))
  A_bot:
    meaning: Area of the bottom outstands
    quiet: true
    unit: mm2
    cases:
      - {when: boxed, then: (b_bot - b) * h_bot}
      - {else: 0 mm2}
  I_g:
    meaning: Second moment of the concrete
    unit: mm4
    cases:
      - when: boxed
        then: (b * h^3 + b_out * h_out^3) / 3 + A_bot * (h_bot^2 / 12 + (h - h_bot / 2)^2) - A_c * y_g^2
      - {when: flanged, then: (b * h^3 + b_out * h_f^3) / 3 - A_c * y_g^2}
      - {else: b * h^3 / 12}
  S_c:
    meaning: Section modulus at the tension face
    unit: mm3
    cases:
      - {when: not flanged and not boxed, then: b * h^2 / 6}
      - {when: face == top, then: I_g / y_g}
      - {else: I_g / (h - y_g)}
  c_top:
    meaning: Cover at the top
    unit: mm
    cases:
      - {when: given(cover_top), then: cover_top}
      - {else: cover}
  c:
    meaning: Cover to the main bars
    symbol: c_bar
    unit: mm
    cases:
      - {when: face == top, then: c_top + phi_w}
      - {else: cover + phi_w}
  n_layers:
    meaning: Layers of bars at the face
    cases:
      - {when: face == bottom, then: layers_bottom}
      - {else: layers_top}
  n_bars:
    meaning: Most bars in one layer of the face
    cases:
      - {when: face == bottom, then: n_bottom}
      - {else: n_top}
  d_c:
    meaning: Tension face to the nearest bar centre
    if_given: here
    unit: mm
    sign: positive
    possible: d_c < h
    cases:
      - {when: n_layers <= 1, then: h - d}
      - {else: c + phi / 2}

overrides:
  b:
    default:
      - {when: kind == slab, then: 1000 mm}
  b_eff:
    valid: not given(b_deck) or b_eff <= b_deck
  layer_gap:
    default: max(phi_bottom, phi_top, s_layers)
    assumption: Layers of bars lie as close as the code allows
  A_c:
    cases:
      - {when: boxed, then: b * h + b_out * h_out + A_bot}
      - {when: flanged, then: b * h + b_out * h_f}
      - {else: b * h}
  y_g:
    cases:
      - {when: boxed, then: (b * h^2 + b_out * h_out^2 + A_bot * (2 * h - h_bot)) / (2 * A_c)}
      - {when: flanged, then: (b * h^2 + b_out * h_f^2) / (2 * A_c)}
      - {else: h / 2}
  d:
    cases:
      - {when: face == bottom, then: h - cover - phi_w - y_bottom}
      - {else: h - c_top - phi_w - y_top}
  d_bars:
    cases:
      - {when: face == bottom, then: h - cover - phi_w - y_bottom}
      - {else: h - c_top - phi_w - y_top}
  d_2:
    cases:
      - {when: A_s2 == 0, then: h - d, note: where such bars would lie}
      - {when: face == bottom, then: c_top + phi_w + y_top}
      - {else: cover + phi_w + y_bottom}
