clause: Limit analysis
title: The plane arch
kinds: masonry-arch

inputs:
  shape:
    meaning: Shape of the centre line
    choices: [circular, parabolic, elliptical]
    default: circular
    assumption: A circular arch
  blocks:
    meaning: Blocks of equal length
    note: With 0, a joint may open anywhere.
    default: 0
    assumption: A joint may open anywhere
    possible: blocks == round(blocks) and (blocks == 0 or 3 <= blocks <= 500)
  mu_joint: {meaning: Friction in a joint, sign: positive, default: 0.6}
  K_fill:
    meaning: Sideways over vertical fill pressure
    quiet: true
    default: 0
    assumption: Any fill only weighs on the arch
    valid: K_fill <= 1
  x_P:
    meaning: Place of the load from mid-span
    note: Without it, the load is tried all along the span.
    unit: m
    sign: any
    possible: abs(x_P) <= (span + t * sin(beta_0) + l_P) / 2
  l_P:
    meaning: Length of the load
    quiet: true
    unit: m
    default: 0 m
    assumption: A line load
  spread:
    meaning: Spread of the load from the vertical
    quiet: true
    unit: deg
    default: 0 deg
    assumption: The load does not spread
    possible: spread == 0 or (spread <= 45 deg and gamma_fill > 0)
  factor_t:
    meaning: Geometric factor required
    source: Heyman (1982)
    unconfirmed: true
    symbol: gamma_t
    default: 2
    possible: factor_t >= 1
  factor_G:
    meaning: Factor on dead load that does harm
    clause: EN 1990 A2.4
    symbol: gamma_G
    default: 1.35
    possible: factor_G >= 1
  factor_slide:
    meaning: Margin on sliding at another place
    note: This program's allowance for the overestimate of linear friction.
    symbol: gamma_sl
    unconfirmed: true
    default: 2
    possible: factor_slide >= 1
  H_Rd: {meaning: Thrust that an abutment resists, unit: kN, total: true, sign: positive}

overrides:
  rise:
    clause: Limit analysis
    valid: 0.02 <= rise / span <= 2 and (shape != elliptical or rise / span >= 0.1)

bindings:
  rigid: {f_joint: 0 MPa}
  unloaded: {f_joint: 0 MPa, P_Ed: 0 kN}
  heavy: {k_G: factor_G}
  heavy_unloaded: {k_G: factor_G, P_Ed: 0 kN}

quantities:
  R:
    meaning: Least radius of the centre line
    unit: m
    cases:
      - {when: shape == circular, then: span^2 / (8 * rise) + rise / 2}
      - {when: shape == parabolic, then: span^2 / (8 * rise)}
      - {else: "min(2 * rise^2 / span, span^2 / (4 * rise))"}
  beta_0:
    meaning: Angle of the springing joint
    unit: deg
    cases:
      - {when: shape == circular, then: 2 * atan(2 * rise / span)}
      - {when: shape == parabolic, then: atan(4 * rise / span)}
      - {else: 90 deg}
  k_G: {meaning: Multiple of the dead load, value: 1}
  f_joint:
    meaning: "Strength in a joint, 0 if unlimited"
    quiet: true
    unit: MPa
    formula: f_masonry
  placed:
    meaning: Place of the load
    choices: [as-given, worst]
    cases:
      - {when: given(x_P), then: as-given}
      - {else: worst}
  x_load:
    meaning: Place of a fixed load
    quiet: true
    unit: m
    sign: any
    cases:
      - {when: given(x_P), then: x_P}
      - {else: 0 m}
  t_min: {meaning: Least thickness, unit: m, formula: thinnest.t}
  t_min_ratio: {meaning: Least thickness over radius, formula: t_min / R}
  stands:
    meaning: A line of thrust lies within the ring
    boolean: true
    formula: thrust.residual@unloaded < 0.000001
  H_dead:
    meaning: Least thrust under dead load
    unit: kN
    sign: any
    formula: thrust.H@unloaded
  mode:
    meaning: Collapse of rigid blocks
    choices: [hinges, sliding, no-mechanism]
    cases:
      - {when: collapse.sliding@rigid > 0, then: sliding}
      - {when: collapse.hinges@rigid > 0, then: hinges}
      - {else: no-mechanism}
  x_c: {meaning: Place of the load at collapse, unit: m, sign: any, formula: collapse.x@rigid}
  P_c:
    meaning: Collapse load of rigid blocks
    unit: kN
    safer: lower
    valid: mode == hinges
    formula: collapse.P@rigid
  P_heavy: {meaning: Collapse load under factored dead load, unit: kN, formula: collapse.P@heavy}
  P_Rd:
    meaning: Collapse load with crushing
    note: The dead load steadies the arch but also crushes it, so it is taken unfactored and factored. The load is sought up to 10,000 times it.
    unit: kN
    valid: collapse.sliding == 0 and (collapse.sliding@heavy == 0 or P_heavy >= collapse.P)
    formula: min(collapse.P, P_heavy)
  P_slide:
    meaning: Least collapse load with sliding
    unit: kN
    valid: factor_slide * P_Ed <= P_slide or P_slide < P_Ed
    formula: slip.P
  H_heavy:
    meaning: Thrust under factored dead load
    unit: kN
    sign: any
    formula: thrust.H@heavy
  H_unloaded: {meaning: Thrust of factored dead load alone, unit: kN, sign: any, formula: thrust.H@heavy_unloaded}
  H_Ed:
    meaning: Least thrust under the factored load
    unit: kN
    sign: any
    formula: max(thrust.H, H_heavy, H_unloaded)

methods:
  thinnest:
    meaning: Thinnest ring that stands
    note: On the same centre line and under the same depth of fill, with joints anywhere that neither slide nor crush.
    solver: arch-thickness
    with: &arch
      {shape: shape, span: span, rise: rise, t: t, width: width, gamma: gamma_masonry, gamma_fill: gamma_fill,
       h_fill: h_fill, K: K_fill}
  collapse:
    meaning: Limit analysis
    note: The greatest load with the thrust inside every joint and within its friction, by linear programming. The hinges are at the angles β from the crown.
    solver: arch-collapse
    with: &loaded
      {<<: *arch, gamma: k_G * gamma_masonry, gamma_fill: k_G * gamma_fill, blocks: blocks, mu: mu_joint, f: f_joint,
       placed: placed, x: x_load, length: l_P, spread: spread}
  slip:
    meaning: Sliding as the load moves
    note: The same analysis at each place of the load, keeping the least collapse in which a joint slides.
    solver: arch-sliding
    with: *loaded
  thrust:
    meaning: Line of least thrust
    note: By linear programming, within the same limits in every joint.
    solver: arch-thrust
    with: {<<: *loaded, P: P_Ed}

checks:
  arch-stands:
    meaning: The arch stands under its dead load
    tags: [stability]
    require: stands
  geometric-factor:
    meaning: Geometric factor of safety
    tags: [stability]
    require: factor_t * t_min <= t
  collapse-load:
    meaning: Collapse by hinges
    note: Linear friction overestimates a collapse that involves sliding, so that is out of scope.
    tags: [stability]
    applies: mode != no-mechanism
    require: P_Ed <= P_c
  crushing:
    meaning: Collapse with crushing at the hinges
    note: Each hinge moves in from the face by half its block of stress.
    tags: [strength]
    require: P_Ed <= P_Rd
    shows: [mode]
  sliding-elsewhere:
    meaning: Sliding with the load at another place
    note: Linear friction overestimates such a collapse, so one near the load is out of scope.
    tags: [stability]
    applies: placed == worst and collapse.sliding == 0 and slip.sliding > 0
    require: factor_slide * P_Ed <= P_slide
  abutment:
    meaning: Thrust on the abutments
    note: An abutment that yields a little brings the thrust down to this, and no lower.
    tags: [stability]
    applies: P_Ed <= P_Rd
    require: H_Ed <= H_Rd

reports:
  - {title: Under dead load, values: [t_min_ratio, H_dead]}
  - {title: At collapse, when: mode != no-mechanism, values: [P_c, x_c]}
