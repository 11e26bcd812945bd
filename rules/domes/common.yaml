code: [domes, tanks]
clause: Statics
title: Concrete, factors and buckling of shells

inputs:
  gamma_concrete: {meaning: Unit weight of the concrete, symbol: gamma_c, unit: kN/m3, sign: positive, default: 25 kN/m3}
  E_shell: {meaning: Modulus of the concrete, symbol: E, unit: GPa, sign: positive, default: 30 GPa}
  nu: {meaning: Poisson's ratio, default: 0.2, possible: nu < 0.5}
  psi_roof: {meaning: Lasting share of the imposed load, symbol: psi_2, clause: EN 1990 A1.2.2, default: 0.3, possible: psi_roof <= 1}
  k_buckling:
    meaning: Reduction of the classical stress
    symbol: k_b
    clause: Bouzid (2025) 2.3
    note: For imperfections, creep and cracking.
    unconfirmed: true
    sign: positive
    possible: k_buckling <= 1
    default:
      - {when: edge_held, then: 0.05}
    assumption: A dome buckles at 5 % of the classical stress
  weights:
    meaning: Effect of the weights
    choices: [unfavourable, favourable]
    per_case: true

parameters:
  gamma_G_sup: {meaning: Unfavourable permanent load, clause: EN 1990 A1.3.1, note: BAEL has the same value., sign: positive, value: 1.35}
  gamma_G_inf: {meaning: Favourable permanent load, clause: EN 1990 A1.3.1, note: BAEL has the same value., sign: positive, value: 1.0}
  gamma_Q: {meaning: Unfavourable variable load, clause: EN 1990 A1.3.1, note: BAEL has the same value., sign: positive, value: 1.5}

quantities:
  gamma_G:
    meaning: Factor on the weights
    clause: EN 1990 A1.3.1
    cases:
      - {when: state != uls, then: 1}
      - {when: weights == unfavourable, then: gamma_G_sup}
      - {else: gamma_G_inf}
  gamma_q:
    meaning: Factor on the imposed load
    clause: EN 1990 A1.3.1
    cases:
      - {when: weights == favourable, then: 0}
      - {when: state == uls, then: gamma_Q}
      - {when: state == quasi-permanent, then: psi_roof}
      - {else: 1}
  N_phi_b: {meaning: "Meridional force, shell solution", unit: kN/m, sign: any, safer: lower, formula: full.N_phi}
  N_theta_b: {meaning: "Hoop force, shell solution", unit: kN/m, sign: any, safer: higher, formula: full.N_theta}
  M_phi: {meaning: "Meridional moment, positive outside", unit: kNm/m, sign: any, formula: full.M_phi}
  M_theta: {meaning: "Hoop moment, positive outside", unit: kNm/m, sign: any, formula: full.M_theta}
  V_phi: {meaning: Shear across the meridian, unit: kN/m, formula: abs(full.Q)}
  T_joint: {meaning: "Tension in the ring, shell solution", symbol: T_b, unit: kN, sign: any, safer: higher, formula: joint.T}
  N_joint: {meaning: "Compression in the ring, shell solution", symbol: N_b, unit: kN, sign: any, formula: -joint.T}
  M_joint: {meaning: "Moment in the ring, shell solution", symbol: M_b, unit: kNm, sign: any, formula: joint.M}
  sigma_cr:
    meaning: Classical buckling stress
    clause: Bouzid (2025) 2.3
    ref: (2.13)
    unit: MPa
    safer: lower
    formula: E_shell * t_cap / (r_buckling * sqrt(3 * (1 - nu^2)))
  checked_apart: {meaning: Buckling is checked on the whole shell, quiet: true, boolean: true, value: true}
  V_ring: {meaning: Shear in an evenly loaded ring, quiet: true, unit: kN, value: 0 kN}

checks:
  dome-buckling:
    meaning: Buckling of the dome
    clause: Bouzid (2025) 2.3
    tags: [buckling, strength]
    applies: state == uls and may_buckle
    require: sigma_membrane <= k_buckling * sigma_cr
