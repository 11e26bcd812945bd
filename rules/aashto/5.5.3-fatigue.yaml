clause: 5.5.3.2
title: Fatigue of straight bars
# The section is always taken as cracked, which is on the safe side.

inputs:
  check_fatigue:
    meaning: A fatigue case is required
    boolean: true

bindings:
  other_extreme: {M_cycle: M_min}

methods:
  fatigue_state:
    meaning: Cracked elastic section
    clause: 5.5.3.1
    note: Plane sections; no tension in the concrete; bars do not displace concrete. A bottom flange is left out. Strains are at the faces, and positive in tension.
    solver: section-service
    with: {face: face, b: b, h: h, b_out: b_out, h_out: h_out, A_s: A_s, d: d, A_s2: A_s2, d_2: d_2,
           N: 0 kN, M: M_cycle, E_c: E_s / n, E_s: E_s}

quantities:
  M_cycle:
    meaning: Moment at one extreme of the cycle
    unit: kNm
    sign: any
    formula: M
  f_bar:
    meaning: Stress in the outer bars, tension positive
    unit: MPa
    sign: any
    formula: E_s * (fatigue_state.eps_1 + (fatigue_state.eps_2 - fatigue_state.eps_1) * d_c / h)
  f_min:
    meaning: Least stress of the cycle
    unit: MPa
    sign: any
    formula: min(f_bar, f_bar@other_extreme)
  Delta_f:
    meaning: Stress range
    unit: MPa
    # Equal extremes mean that a fatigue load lacks its M_min.
    valid: in_bridge or M != M_min
    formula: abs(f_bar - f_bar@other_extreme)
  Delta_F_TH:
    meaning: Fatigue threshold
    unit: MPa
    sign: any
    formula: 26 ksi - 22 ksi * f_min / max(f_y, 60 ksi)

checks:
  bar-fatigue:
    meaning: Fatigue of the bars
    tags: [fatigue]
    for_each: [bottom, top]
    applies: >-
      state == fatigue and (given(M_min) or (given(check_fatigue) and check_fatigue))
      and ((face == bottom and max(M, M_min) > 0) or (face == top and min(M, M_min) < 0))
    require: Delta_f <= Delta_F_TH

not_checked:
  - what: Fatigue of the bars, unless a fatigue case is given
    clause: 5.5.3
    when: not in_bridge and not (given(check_fatigue) and check_fatigue)
  - {what: "Fatigue at bends, welds and splices", clause: 5.5.3, when: state == fatigue}
