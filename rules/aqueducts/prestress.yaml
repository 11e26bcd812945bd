clause: Sehlström 3.1
title: Prestress

inputs:
  P:
    meaning: Prestress over the supports
    note: In both edges together, before the losses.
    unit: kN
  tendons:
    meaning: How the prestress varies
    note: A force proportional to the moment needs one span that hogs throughout.
    choices: [proportional, stepped]
    default: stepped
    assumption: Straight tendons, whose force changes only at anchorages
    valid: tendons == stepped or (n_spans == 1 and 2 * overhang >= span)
  P_span:
    meaning: Prestress away from the supports
    unit: kN
    default: P
    assumption: All the tendons run from end to end
    possible: [P_span <= P, tendons == stepped]
  l_step:
    meaning: From a support to the step
    unit: m
    sign: positive
    default:
      - {when: P_span == P and overhang > 0, then: "min(span / 4, overhang)"}
      - {when: P_span == P, then: span / 4}
    assumption: The envelopes of the forces are divided near the quarter span
    possible: [span / 1000 <= l_step < span / 2, l_step <= overhang or overhang == 0, tendons == stepped]
  P_invert:
    meaning: Prestress along the invert
    note: From end to end, before the losses.
    symbol: P_b
    quiet: true
    unit: kN
    default: 0 kN
    assumption: No tendon along the invert
  loss:
    meaning: Loss of prestress
    unit: "%"
    default:
      - {when: not prestressed, then: 0 %}
    assumption: No prestress
    possible: loss < 100 %
  k_prestress:
    meaning: Limit on compression, over f_ck
    symbol: k
    clause: EN 1992-1-1 5.10.2.2(5)
    sign: positive
    default: 0.6
    assumption: The concrete has its full strength when it is stressed
    possible: k_prestress <= 1

quantities:
  prestressed: {meaning: The trough has tendons, boolean: true, formula: P + P_invert > 0}
  k_P:
    meaning: Share of the prestress left
    cases:
      - {when: after_losses and loss > 0, then: 1 - loss}
      - {else: 1}
  P_sigma:
    meaning: Prestress that cancels top tension
    note: Over a support of the full trough, with no secondary moment.
    unit: MN
    safer: higher
    formula: -M_0 / (e + I / (A * e))
  P_m:
    meaning: Prestress that cancels invert moment
    note: If it is proportional to the moment of the full trough. In some troughs, prestress only adds to that moment.
    unit: MN
    sign: any
    valid: mu_m >= 0
    formula: -M_0 / e * mu_m
  mu_m:
    meaning: Balanced share under that prestress
    sign: any
    formula: m_bare / (m_bare - m_balanced)
  mu_full:
    meaning: Moment balanced when full
    ref: (26)
    symbol: mu
    formula: -(1 - loss) * P * e / M_0
  mu_water: {meaning: Moment of the water balanced, ref: (26), formula: mu_full * q_full / q_water}
  mu_empty: {meaning: Moment balanced when empty, ref: (26), formula: mu_full * q_full / q_empty}
  sigma_flange: {meaning: Nominal stress in the flanges, symbol: sigma_f, unit: MPa, formula: P / A_flanges}
  sigma_flange_m: {meaning: Flange stress with no invert moment, symbol: sigma_f_m, unit: MPa, sign: any, formula: P_m / A_flanges}
  behaviour:
    meaning: The trough acts as a
    clause: Sehlström 3.3
    note: A shell, if the prestress takes away at least half of the moment at the invert.
    choices: [beam, shell]
    cases:
      - {when: abs(m_invert) <= abs(m_bare) / 2, then: shell}
      - {else: beam}

checks:
  flange-compression:
    meaning: Compression under the tendons
    clause: EN 1992-1-1 5.10.2.2(5)
    note: The whole prestress is taken on the flanges alone.
    tags: [stress, prestress]
    applies: P > 0
    require: P <= k_prestress * f_ck * A_flanges
