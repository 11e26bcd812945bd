clause: 3.4.1
title: Reactions of a strip or a girder

inputs:
  hold_down:
    meaning: The supports resist uplift
    boolean: true
    default: false
    assumption: The supports do not hold the bridge down

quantities:
  R_int: {meaning: "Reaction, interior", unit: kN, sign: any, formula: V}
  R_ext:
    meaning: "Reaction, outer"
    unit: kN
    sign: any
    cases:
      - {when: kind == slab-bridge, then: V@edge}
      - {else: V@exterior}
  R_lift:
    meaning: Factored lift of the traffic
    note: On the line with the lesser reaction.
    unit: kN
    sign: any
    cases:
      - {when: R_int <= R_ext, then: -eta * gamma_LL * V_LL}
      - {when: kind == slab-bridge, then: -eta * gamma_LL * V_LL@edge}
      - {else: -eta * gamma_LL * V_LL@exterior}
  R_weight:
    meaning: Factored weight that holds it down
    unit: kN
    sign: any
    formula: min(R_int, R_ext) + R_lift

checks:
  no-uplift:
    meaning: The supports stay in compression
    tags: [equilibrium, strength]
    applies: effect == reaction and sense == least and not hold_down
    require: max(R_lift, 0) < R_weight

reports:
  - {title: Reactions at Strength I, when: effect == reaction, values: [R_int, R_ext]}
