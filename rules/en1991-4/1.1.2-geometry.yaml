clause: "1.1.2"
title: Geometry and scope

inputs:
  plan:
    meaning: Shape in plan
    choices: [circular, rectangular]
    default: circular
  a: {meaning: Inside length in plan, unit: m, sign: positive, possible: plan == rectangular}
  b: {meaning: Inside width in plan, unit: m, sign: positive, possible: plan == rectangular}
  d_c:
    meaning: Inside diameter or lesser side
    unit: m
    sign: positive
    default:
      - {when: plan == rectangular, then: "min(a, b)"}
    possible: plan == circular or d_c == min(a, b)
  h_c:
    meaning: Height of solid above the transition
    note: Up to the equivalent surface, where the solid would stand if levelled.
    unit: m
    sign: positive
  t: {meaning: Thickness of the wall, unit: mm, sign: positive}
  e_f:
    meaning: Greatest eccentricity of filling
    unit: m
    default:
      - {when: given(e_t), then: e_t@stated}
      - {else: 0 m}
    possible:
      - e_t@stated <= e_f
      - 2 * e_f <= d_c or (plan == rectangular and 2 * e_f <= max(a, b))
  e_t:
    meaning: Eccentricity of the full pile
    unit: m
    default: e_f
    possible: 2 * e_t <= d_c or (plan == rectangular and 2 * e_t <= max(a, b))
  e_o:
    meaning: Eccentricity of the outlet
    unit: m
    default: 0 m
    assumption: Central outlet
    possible: 2 * e_o <= d_c or (plan == rectangular and 2 * e_o <= max(a, b))
  hopper_shape:
    meaning: Shape of the bottom
    note: A wedge narrows across the lesser side.
    written_as: hopper.shape
    choices: [flat, cone, pyramid, wedge]
    default: flat
    assumption: Flat bottom
    possible:
      - hopper_shape != cone or plan == circular
      - hopper_shape not in [pyramid, wedge] or plan == rectangular
    remedy: a circular silo takes a `cone`, and a rectangular one a `pyramid` or a `wedge`
  beta:
    meaning: Half angle of the hopper
    note: From the vertical, on the steepest face.
    written_as: hopper.beta
    unit: deg
    sign: positive
    default:
      - {when: hopper_shape == flat, then: 90 deg}
      - {when: given(h_h), then: beta_of_h_h}
    possible:
      - hopper_shape != flat or beta == 90 deg
      - hopper_shape == flat or beta < 90 deg
      - hopper_shape == flat or not given(h_h) or 0.99 * tan(beta_of_h_h) <= tan(beta) <= 1.01 * tan(beta_of_h_h)
    remedy: give the hopper its `shape`, and either `beta`, under 90 deg from the vertical, or `h_h`, its height to the apex
  d_outlet:
    meaning: Width of the outlet
    written_as: [hopper.d_outlet, slab.d_outlet]
    unit: m
    default: 0 m
    assumption: The hopper runs to its apex
    possible: d_outlet < d_c
  z:
    meaning: Depth below the equivalent surface
    per_case: true
    unit: m
    default: h_c
    possible: z <= h_c
  x:
    meaning: Height above the hopper's apex
    per_case: true
    unit: m
    default: h_h
    possible: x <= h_h

# Each of beta and h_h, and of e_f and e_t, follows from the other. This reads the one that was given, with no loop.
bindings:
  stated: {beta: 45 deg, e_f: 0 m}

quantities:
  beta_of_h_h:
    meaning: Half angle that the height gives
    symbol: beta_h
    unit: deg
    formula: atan(d_c / (2 * h_h@stated))
  h_h:
    meaning: Hopper height from its apex
    quiet: true
    unit: m
    if_given: everywhere
    cases:
      - {when: hopper_shape == flat, then: 0 m}
      - {else: d_c / (2 * tan(beta))}
    possible: [hopper_shape != flat or h_h == 0, hopper_shape == flat or h_h > 0]
  h_b:
    meaning: Height of solid above the outlet
    unit: m
    cases:
      - {when: hopper_shape == flat, then: h_c}
      - {else: h_c + h_h * (1 - d_outlet / d_c)}
  A:
    meaning: Inside area in plan
    unit: m2
    sign: positive
    cases:
      - {when: plan == circular, then: pi * d_c^2 / 4}
      - {else: a * b}
  U:
    meaning: Inside perimeter
    unit: m
    sign: positive
    cases:
      - {when: plan == circular, then: pi * d_c}
      - {else: 2 * (a + b)}
  V_wall: {meaning: Volume above the transition, unit: m3, formula: A * h_c}
  V_hopper:
    meaning: Volume of the hopper
    quiet: true
    unit: m3
    cases:
      - {when: hopper_shape == flat, then: 0 m3}
      - {when: hopper_shape == wedge, then: A * h_h / 2 * (1 - (d_outlet / d_c)^2)}
      - {else: A * h_h / 3 * (1 - (d_outlet / d_c)^3)}
  V_solid: {meaning: Stored volume, unit: m3, formula: V_wall + V_hopper}
  W_wall: {meaning: Stored weight above the transition, unit: kN, formula: gamma_solid * V_wall}
  W_hopper: {meaning: Stored weight in the hopper, quiet: true, unit: kN, formula: gamma_solid * V_hopper}
  W_solid: {meaning: Stored weight, unit: kN, formula: W_wall + W_hopper}

# Beyond these limits `slenderness` has no value, and so no pressure has one.
checks:
  scope-proportions: {meaning: Proportions that the standard covers, tags: [scope], advisory: true, require: h_b / d_c < 10}
  scope-height: {meaning: A height that the standard covers, tags: [scope], advisory: true, require: h_b < 100 m}
  scope-width: {meaning: A width that the standard covers, tags: [scope], advisory: true, require: d_c < 60 m}
