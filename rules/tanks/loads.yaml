clause: Statics
title: Loads on a tank
kinds: tank
# A full tank has no help from the earth, as in a leak test before backfilling. A light case has nothing on the roof.

inputs:
  h_liquid: {meaning: Depth of the liquid, symbol: h_L, unit: m, sign: positive, possible: h_liquid <= H}
  liquid:
    meaning: Liquid retained
    note: salt stands for sea or brackish water, and for any tank on the coast.
    choices: [fresh, salt]
    default: fresh
    assumption: The liquid is not salt, and the tank is not on the coast
  g_roof:
    meaning: Finishes and soil on the roof
    symbol: g_r
    written_as: roof.g
    quiet: true
    unit: kPa
    default: 0 kPa
    assumption: No finishes or soil on the roof
    possible: roof_type != none
  q_roof: {meaning: Imposed load on the roof, symbol: q_r, written_as: roof.q, unit: kPa, possible: roof_type != none}
  h_earth:
    meaning: Earth above the floor's underside
    symbol: h_e
    quiet: true
    unit: m
    default: 0 m
    assumption: No earth against the wall
    possible: h_earth <= H + t_floor
  h_water:
    meaning: Groundwater above the floor's underside
    symbol: h_w
    quiet: true
    unit: m
    default: 0 m
    assumption: No groundwater
    possible: h_water <= H + t_floor
  gamma_soil: {meaning: Unit weight of the soil, symbol: gamma, unit: kN/m3, sign: positive, possible: [h_earth > 0, h_water == 0 or gamma_soil > gamma_water]}
  gamma_water: {meaning: Unit weight of water, symbol: gamma_w, unit: kN/m3, sign: positive, default: 10 kN/m3}
  phi_soil: {meaning: Friction angle of the soil, symbol: phi, unit: deg, possible: [h_earth > 0, phi_soil <= 50 deg]}
  K_0:
    meaning: Coefficient of earth pressure
    clause: EN 1997-1 9.5.2
    sign: positive
    default: 1 - sin(phi_soil)
    assumption: The earth is level and at rest
    possible: h_earth > 0
  surcharge: {meaning: Surcharge beside the tank, symbol: q, unit: kPa, default: 0 kPa, assumption: No surcharge, possible: surcharge == 0 or h_earth > 0}
  q_allow: {meaning: Allowable ground pressure, unit: kPa, sign: positive}
  parts_code: {meaning: Code for the parts, choices: [en1992-3, en1992-1-1, bael], default: en1992-3}
  separate_utilisation: {meaning: Utilisation found by a separate analysis, symbol: u, sign: positive}
  state:
    meaning: Limit state of the case
    choices: [uls, characteristic, quasi-permanent]
    per_case: true
  filled: {meaning: The tank is full, boolean: true, per_case: true}
  ground: {meaning: Ground outside, choices: [none, dry, wet], per_case: true}
  y: {meaning: Height above the floor, unit: m, per_case: true}

cases:
  ULS full: {give: {state: uls, filled: true, ground: none, weights: unfavourable}}
  ULS full light: {give: {state: uls, filled: true, ground: none, weights: favourable}}
  ULS empty: {give: {state: uls, filled: false, ground: none, weights: unfavourable}}
  ULS earth: {when: buried, give: {state: uls, filled: false, ground: wet, weights: unfavourable}}
  ULS earth light: {when: buried, give: {state: uls, filled: false, ground: wet, weights: favourable}}
  ULS dry: {when: h_earth > 0 and h_water > 0, give: {state: uls, filled: false, ground: dry, weights: unfavourable}}
  SLS full: {give: {state: characteristic, filled: true, ground: none, weights: unfavourable}}
  SLS full light: {when: roof_laden, give: {state: characteristic, filled: true, ground: none, weights: favourable}}
  SLS empty: {give: {state: characteristic, filled: false, ground: none, weights: unfavourable}}
  SLS earth: {when: buried, give: {state: characteristic, filled: false, ground: wet, weights: unfavourable}}
  SLS backfilled: {when: h_earth > 0 and toe > 0, give: {state: characteristic, filled: true, ground: dry, weights: unfavourable}}
  QP full: {give: {state: quasi-permanent, filled: true, ground: none, weights: unfavourable}}
  QP full light: {when: roof_laden, give: {state: quasi-permanent, filled: true, ground: none, weights: favourable}}
  QP empty: {when: not buried, give: {state: quasi-permanent, filled: false, ground: none, weights: unfavourable}}
  QP earth: {when: buried, give: {state: quasi-permanent, filled: false, ground: wet, weights: unfavourable}}

parameters:
  gamma_G_dst: {meaning: Destabilising permanent load, clause: EN 1997-1 A.4, ref: Table A.15, unconfirmed: true, sign: positive, value: 1.0}
  gamma_G_stb: {meaning: Stabilising permanent load, clause: EN 1997-1 A.4, ref: Table A.15, unconfirmed: true, sign: positive, value: 0.9}

quantities:
  buried: {meaning: Earth or water lies outside, quiet: true, boolean: true, formula: h_earth > 0 or h_water > 0}
  roof_laden: {meaning: Something lies on the roof, quiet: true, boolean: true, formula: roof_type != none and q_roof + g_roof > 0}
  gamma_F:
    meaning: Factor on the liquid
    clause: EN 1991-4 B.3
    safer: higher
    cases:
      - {when: not filled, then: 0}
      - {when: state != uls, then: 1}
      - {when: parts_code == bael, then: gamma_Q, note: a variable load under BAEL}
      - {else: gamma_liquid}
  gamma_E:
    meaning: Factor on earth and groundwater
    clause: EN 1990 A1.3.1
    quiet: true
    cases:
      - {when: ground == none, then: 0}
      - {when: state == uls, then: gamma_G_sup}
      - {else: 1}
  z: {meaning: Depth below the liquid's surface, unit: m, formula: "max(h_liquid - y, 0)"}
  y_earth:
    meaning: Earth above the floor
    symbol: y_e
    quiet: true
    unit: m
    cases:
      - {when: h_earth == 0, then: 0 m}
      - {else: "max(h_earth - t_floor, 0)"}
  y_water:
    meaning: Groundwater above the floor
    symbol: y_w
    quiet: true
    unit: m
    cases:
      - {when: h_water == 0 or ground != wet, then: 0 m}
      - {else: "max(h_water - t_floor, 0)"}
  p_surcharge:
    meaning: Pressure from the surcharge
    symbol: p_q
    note: Raised so that it can take the factor of the earth.
    quiet: true
    unit: kPa
    cases:
      - {when: y_earth == 0 or surcharge == 0, then: 0 kPa}
      - {else: "K_0 * surcharge * max(gamma_Q / gamma_G_sup, 1)"}
  p_outside:
    meaning: Pressure of earth and groundwater
    symbol: p_e
    clause: EN 1997-1 9.5.2
    quiet: true
    unit: kPa
    safer: higher
    cases:
      - {when: ground == none or (y_earth == 0 and y_water == 0), then: 0 kPa}
      - {when: y_earth == 0 or y > y_earth, then: "gamma_water * max(y_water - y, 0)"}
      - {when: y >= y_water, then: K_0 * gamma_soil * (y_earth - y) + p_surcharge}
      - else: >-
          K_0 * max(gamma_soil * (y_earth - y) - gamma_water * (min(y_water, y_earth) - y), 0) + p_surcharge
          + gamma_water * (y_water - y)
  g_roof_d:
    meaning: Design weight of the roof
    symbol: g_d
    quiet: true
    unit: kPa
    cases:
      - {when: roof_type == none, then: 0 kPa}
      - {when: weights == favourable, then: gamma_G * gamma_concrete * t_roof}
      - {else: gamma_G * (gamma_concrete * t_roof + g_roof)}
  q_roof_d:
    meaning: Design load on plan
    symbol: q_d
    quiet: true
    unit: kPa
    cases:
      - {when: roof_type == none, then: 0 kPa}
      - {else: gamma_q * q_roof}
  g_toe:
    meaning: Soil on the toe
    quiet: true
    unit: kPa
    cases:
      - {when: toe == 0 or y_earth == 0, then: 0 kPa}
      - {else: gamma_soil * y_earth}
  g_toe_d:
    meaning: Design load on the toe
    symbol: p_toe
    quiet: true
    unit: kPa
    cases:
      - {when: ground == none or toe == 0, then: 0 kPa}
      - {else: "gamma_G * (g_toe + gamma_water * max(y_water - y_earth, 0)) + gamma_q * surcharge"}
  u_d:
    meaning: Design uplift
    quiet: true
    unit: kPa
    cases:
      - {when: ground == wet and h_water > 0, then: gamma_E * gamma_water * h_water}
      - {else: 0 kPa}

  U: {meaning: Uplift on the floor, clause: EN 1997-1 10.2, unit: kN, safer: higher, formula: gamma_water * h_water * A_floor}
  W_empty:
    meaning: Weight that holds the tank down
    symbol: W
    clause: EN 1997-1 10.2
    note: The concrete and the soil on the toe. Nothing on the roof, and no friction, is counted on.
    unit: kN
    safer: lower
    cases:
      - {when: g_toe == 0, then: W_floor + W_walls + W_roof}
      - {else: W_floor + W_walls + W_roof + g_toe * (A_floor - A_outside)}
  p_bearing:
    meaning: Pressure on the ground
    unit: kPa
    safer: higher
    cases:
      - {when: plan == circular, then: full.p_ground}
      - {else: p_mean}
  h_head: {meaning: Head of liquid, symbol: h_D, unit: m, formula: "max(h_liquid, h_water)"}
  class_dry: {meaning: Tightness class above the liquid, quiet: true, value: 0}
  no_wall: {meaning: A roof is no tank wall, quiet: true, boolean: true, value: false}

checks:
  flotation:
    meaning: The empty tank does not float
    clause: EN 1997-1 10.2
    tags: [stability]
    applies: h_water > 0
    require: gamma_G_dst * U <= gamma_G_stb * W_empty
  ground-pressure:
    meaning: Pressure on the ground
    tags: [bearing, stability]
    applies: given(q_allow) and state == characteristic and (plan == rectangular or given(r))
    require: p_bearing <= q_allow
  tightness:
    meaning: "Tightness without the code en1992-3:2006"
    clause: EN 1992-3 7.3.1
    tags: [scope, tightness]
    applies: parts_code == en1992-1-1
    require: separate_utilisation <= 1

reports:
  - {title: Contents and weights, values: [volume, W_walls]}
