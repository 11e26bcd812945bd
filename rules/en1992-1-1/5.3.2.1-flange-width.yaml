clause: "5.3.2.1"
title: Effective width of a flange

inputs:
  l_0_flange:
    meaning: Distance between zero moments
    symbol: l_0
    ref: Figure 5.2
    unit: mm
    sign: positive
  b_1:
    meaning: Half the clear gap, one side
    note: At a free edge, the whole overhang. Zero where there is no flange.
    unit: mm
  b_2:
    meaning: Half the clear gap, other side
    note: At a free edge, the whole overhang. Zero where there is no flange.
    unit: mm

quantities:
  b_eff_1:
    meaning: Effective outstand, one side
    ref: (5.7a), (5.7b)
    unit: mm
    formula: min(0.2 * b_1 + 0.1 * l_0_flange, 0.2 * l_0_flange, b_1)
  b_eff_2:
    meaning: Effective outstand, other side
    ref: (5.7a), (5.7b)
    unit: mm
    formula: min(0.2 * b_2 + 0.1 * l_0_flange, 0.2 * l_0_flange, b_2)

overrides:
  b_eff:
    default:
      - {when: given(l_0_flange) or given(b_1) or given(b_2), then: b + b_eff_1 + b_eff_2, ref: (5.7)}
    assumption: The full effective flange width acts
    # A width given beside the span may be smaller than the clause allows, but not larger.
    # Each outstand is at most 0.2 l_0, and l_0 is no longer than a span that has two supports.
    valid: >-
      (not (given(l_0_flange) or given(b_1) or given(b_2)) or b_eff <= b + b_eff_1 + b_eff_2)
      and (not (given(span) and given(support)) or support == cantilever or b_eff <= b + 0.4 * span)
  flanged:
    formula: kind == beam and (given(b_eff) or given(h_f) or given(l_0_flange) or given(b_1) or given(b_2))
