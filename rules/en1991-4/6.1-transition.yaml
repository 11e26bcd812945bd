clause: "6.1.2"
title: Load on the bottom

inputs:
  dynamic:
    meaning: The solid may load the bottom dynamically
    note: True of solids that interlock, and of cohesive solids in a slender silo.
    boolean: true
    default:
      - {when: given(solid) and solid == cement-clinker, then: true}
      - {else: false}
    assumption: Of the solids, only cement clinker is taken to interlock, and none to be cohesive
  discharge_K:
    meaning: Pressure ratio above a discharging hopper
    choices: [lower, upper]
    default: lower
    assumption: A discharging hopper carries the same load from above as after filling, the greater of two readings

bindings:
  transition: {z: h_c}

quantities:
  C_b:
    meaning: Bottom load magnifier
    ref: (6.3)–(6.6)
    safer: higher
    cases:
      - {when: action_class >= 2 and not dynamic, then: 1.0}
      - {when: action_class >= 2, then: 1.2}
      - {when: not dynamic, then: 1.3}
      - {else: 1.6}
    possible: C_b >= 1
  p_vft:
    meaning: Vertical pressure at the transition
    ref: (6.2)
    unit: kPa
    safer: higher
    formula: C_b * p_vf@bottom@transition
  p_vft_e:
    meaning: Pressure at the transition in discharge
    ref: (6.2)
    unit: kPa
    safer: higher
    cases:
      - {when: hopper_type != steep or discharge_K == lower or given(p_vft), then: p_vft}
      - {else: C_b * p_vf@pressure@transition}
  tan_beta_limit:
    meaning: Limit of a steep hopper
    symbol: tan beta_lim
    clause: "6.1.1"
    ref: (6.1)
    formula: (1 - K@bottom) / (2 * mu_h)
  hopper_type:
    meaning: Type of bottom
    clause: "6.1.1"
    choices: [flat, shallow, steep]
    cases:
      - {when: beta > 85 deg, then: flat}
      - {when: tan(beta) < tan_beta_limit, then: steep}
      - {else: shallow}
    possible:
      - hopper_type != flat or beta > 85 deg
      - hopper_type != steep or (beta <= 85 deg and tan(beta) < tan_beta_limit)
      - hopper_type != shallow or (beta <= 85 deg and tan(beta) >= tan_beta_limit)
