clause: EN 1997-1 9.5
title: Fill, water and earth pressure

inputs:
  gamma_soil:
    meaning: Unit weight of the fill
    unit: kN/m3
    sign: positive
  phi_soil:
    meaning: Friction angle of the fill
    unit: deg
    sign: positive
    possible: [phi_soil < 60 deg, slope <= phi_soil]
  slope:
    meaning: Slope of the fill
    symbol: beta
    quiet: true
    unit: deg
    default: 0 deg
    assumption: Level fill
    possible: slope < 60 deg
  theory:
    meaning: Theory of earth pressure
    choices: [rankine, coulomb]
    default: rankine
    assumption: Active pressure, parallel to the surface of the fill
  delta_wall:
    meaning: Friction on the wall's back
    unit: deg
    possible: [theory == coulomb, delta_wall <= phi_soil, delta_wall < 60 deg]
    remedy: "write `theory: coulomb`, and keep `delta_wall` within `phi_soil` and under 60 deg"
    # Over a long heel the fill reaches Rankine's state, whatever the roughness of the wall.
    valid: delta_wall <= slope or not given(phi_soil) or L_heel < h_stem * tan(45 deg - phi_soil / 2)
  K_a_factored:
    meaning: Active coefficient of factored fill
    symbol: K_a_d
    note: Needed under EN 1997 beside a given K_a, which cannot be factored.
    sign: positive
    possible: [given(K_a), K_a <= K_a_factored <= 1]
  surcharge:
    meaning: Variable load on the fill
    symbol: q
    note: Per unit of plan area.
    unit: kPa
    default: 0 kPa
    assumption: No surcharge
  h_toe_soil:
    meaning: Soil over the toe
    symbol: h_front
    unit: m
    default: 0 m
    assumption: No soil over the toe
    possible: t_base + h_toe_soil < H
  h_water:
    meaning: Water level behind the wall
    note: Above the underside of the base.
    clause: EN 1997-1 9.6
    quiet: true
    unit: m
    default: 0 m
    assumption: Drained fill, and ground water well below the base
    possible: h_water <= H
  h_water_front:
    meaning: Water level in front
    note: Above the underside of the base. Open water is not covered.
    clause: EN 1997-1 9.6
    unit: m
    default: 0 m
    assumption: In front, the water stands at the underside of the base
    possible: h_water_front <= h_water
    valid: h_water_front <= t_base + h_toe_soil
  gamma_sat:
    meaning: Unit weight of saturated fill
    unit: kN/m3
    sign: positive
    possible: [gamma_soil <= gamma_sat, gamma_water < gamma_sat]
  gamma_water:
    meaning: Unit weight of water
    symbol: gamma_w
    clause: EN 1991-1-1 Table A.3
    unit: kN/m3
    sign: positive
    default: 10 kN/m3

bindings:
  factored:
    phi_soil: phi_d
    delta_wall: atan(tan(delta_wall) / gamma_phi)

quantities:
  phi_d:
    meaning: Design friction angle
    clause: EN 1997-1 2.4.6.2
    unit: deg
    formula: atan(tan(phi_soil) / gamma_phi)
  K_a:
    meaning: Coefficient of active pressure
    sign: positive
    possible: K_a <= 1
    if_given: everywhere
    safer: higher
    cases:
      - {when: theory == rankine and slope == 0, then: (1 - sin(phi_soil)) / (1 + sin(phi_soil)), note: Rankine}
      - when: theory == rankine and slope <= phi_soil
        then: >-
          cos(slope) * (cos(slope) - sqrt(max(cos(slope)^2 - cos(phi_soil)^2, 0)))
          / (cos(slope) + sqrt(max(cos(slope)^2 - cos(phi_soil)^2, 0)))
        note: Rankine
      - when: slope <= phi_soil
        then: >-
          cos(phi_soil)^2 / (cos(delta_wall)
          * (1 + sqrt(sin(phi_soil + delta_wall) * sin(max(phi_soil - slope, 0)) / (cos(delta_wall) * cos(slope))))^2)
        note: Coulomb, on an upright plane
  delta_a:
    meaning: Inclination of the thrust
    quiet: true
    unit: deg
    # As for delta_wall. In Rankine's state the root of K_a is tan(45° - φ/2).
    valid: delta_a <= slope or given(phi_soil) or L_heel < (H - t_base) * sqrt(K_a)
    cases:
      - {when: theory == rankine, then: slope}
      - {when: gamma_phi == 1, then: delta_wall}
      - {else: atan(tan(delta_wall) / gamma_phi)}
  K_h:
    meaning: Horizontal pressure coefficient
    sign: positive
    cases:
      - {when: gamma_phi == 1 and delta_a == 0, then: K_a}
      - {when: gamma_phi == 1, then: K_a * cos(delta_a)}
      - {when: given(K_a), then: K_a_factored * cos(delta_a)}
      - {else: K_a@factored * cos(delta_a)}
  h_w:
    meaning: Water level in this case
    clause: EN 1997-1 9.6
    quiet: true
    unit: m
    cases:
      - {when: given(dry) and dry, then: 0 m}
      - {else: h_water}
  gamma_lost:
    meaning: Unit weight lost under water
    symbol: Delta_gamma
    clause: EN 1997-1 9.6
    unit: kN/m3
    sign: any
    formula: gamma_soil - (gamma_sat - gamma_water)
