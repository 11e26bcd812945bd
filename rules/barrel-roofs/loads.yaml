clause: Statics
title: Loads and cases

inputs:
  gamma_concrete: {meaning: Unit weight of the concrete, clause: EN 1991-1-1 Table A.1, unit: kN/m3, default: 25 kN/m3}
  g_k: {meaning: Finishes on the arc, unit: kPa}
  q_k: {meaning: Variable load on plan, unit: kPa}
  psi_roof:
    meaning: Lasting share of that load
    symbol: psi_2
    clause: EN 1990 A1.2.2
    default: 0.2
    possible: psi_roof <= 1
  state: {meaning: Limit state of the case, choices: [uls, characteristic, quasi-permanent], per_case: true, quiet: true}
  heavy: {meaning: The weights are unfavourable, boolean: true, per_case: true, quiet: true}
  loaded: {meaning: The variable load acts, boolean: true, per_case: true, quiet: true}

# Loads on the arc and on plan bend the shell differently, so each is tried at its least beside the other.
cases:
  SLS: {give: {state: characteristic}}
  QP: {give: {state: quasi-permanent}}
  SLS bare: {when: q_k > 0, give: {state: characteristic, loaded: false}}
  QP bare: {when: psi_roof * q_k > 0, give: {state: quasi-permanent, loaded: false}}
  ULS1: {give: {state: uls, heavy: true, loaded: true}}
  ULS2: {when: q_k > 0, give: {state: uls, heavy: true, loaded: false}}
  ULS3: {when: q_k > 0, give: {state: uls, heavy: false, loaded: true}}

parameters:
  gamma_G_sup: {meaning: Unfavourable permanent load, clause: EN 1990 Table A1.2(B), sign: positive, value: 1.35}
  gamma_G_inf: {meaning: Favourable permanent load, clause: EN 1990 Table A1.2(B), sign: positive, value: 1.0}
  gamma_Q: {meaning: Unfavourable variable load, clause: EN 1990 Table A1.2(B), sign: positive, value: 1.5}

quantities:
  gamma_F:
    meaning: Factor on the weights
    clause: EN 1990 Table A1.2(B)
    cases:
      - {when: state != uls, then: 1}
      - {when: heavy, then: gamma_G_sup}
      - {else: gamma_G_inf}
  gamma_c_d: {meaning: Factored weight of the concrete, unit: kN/m3, formula: gamma_F * gamma_concrete}
  g_d: {meaning: Factored load on the arc, unit: kPa, formula: gamma_F * g_k}
  p_d:
    meaning: Factored load on plan
    unit: kPa
    cases:
      - {when: given(loaded) and not loaded, then: 0 kPa}
      - {when: state == characteristic, then: q_k}
      - {when: state == quasi-permanent, then: psi_roof * q_k}
      - {else: gamma_Q * q_k}
  q: {meaning: Load along the roof, unit: kN/m, safer: higher, formula: gamma_c_d * A + g_d * L + p_d * B}
  M:
    meaning: Moment at mid-span
    clause: Beam method
    unit: kNm
    safer: higher
    valid: span >= 2 * chord
    formula: q * span^2 / 8
  V:
    meaning: Shear at a diaphragm
    clause: Beam method
    unit: kN
    safer: higher
    valid: span >= 2 * chord
    formula: q * span / 2
