clause: Geometry
title: Shape and weight of a tank
kinds: tank

inputs:
  plan:
    meaning: Shape in plan
    choices: [circular, rectangular]
    default:
      - {when: given(a) or given(b), then: rectangular}
      - {else: circular}
  D: {meaning: Inside diameter, unit: m, sign: positive, possible: plan == circular}
  a: {meaning: Inside length, unit: m, sign: positive, possible: plan == rectangular}
  b: {meaning: Inside width, unit: m, sign: positive, possible: [plan == rectangular, b <= a]}
  H: {meaning: Height of the wall above the floor, unit: m, sign: positive}
  t: {meaning: Thickness of the wall, unit: mm, sign: positive, valid: t <= H / 4}
  t_top:
    meaning: Its thickness at the top
    unit: mm
    sign: positive
    default: t
    assumption: The wall does not taper
    possible: [plan == circular or t_top == t, t_top <= t]
  t_short:
    meaning: Thickness of the short walls
    unit: mm
    sign: positive
    default: t
    assumption: All four walls are equally thick
    possible: plan == rectangular
  base:
    meaning: Foot of the wall
    note: A continuous foot is cast with the floor and turns with it. A free one slides.
    choices: [continuous, fixed, hinged, free]
    default: continuous
    assumption: The wall is continuous with the floor
  t_floor: {meaning: Thickness of the floor, symbol: t_f, written_as: floor.t, unit: mm, sign: positive}
  cast_against:
    meaning: Ground under the fresh concrete
    choices: [blinding, soil]
    default: blinding
    assumption: The floor is cast on blinding
  toe:
    meaning: Floor beyond the wall
    symbol: l_toe
    written_as: floor.toe
    quiet: true
    unit: mm
    default: 0 mm
    assumption: The floor ends at the outside of the wall
  roof_type:
    meaning: Roof
    written_as: roof.type
    choices: [none, slab, dome]
    default:
      - {when: given(f_roof), then: dome}
      - {when: given(t_roof), then: slab}
      - {else: none}
    possible: roof_type != dome or plan == circular
  roof_joint:
    meaning: Joint under the roof
    written_as: roof.joint
    choices: [monolithic, hinged, sliding]
    default: monolithic
    assumption: The roof is cast with the wall
    possible: [roof_type != none, roof_joint != hinged or roof_type == slab]
  t_roof: {meaning: Thickness of the roof, symbol: t_r, written_as: roof.t, unit: mm, sign: positive, possible: roof_type != none}
  f_roof:
    meaning: Rise of the dome
    symbol: f
    written_as: roof.f
    unit: m
    sign: positive
    possible: [plan == circular, roof_type == dome]
    valid: D / 20 <= f_roof <= D / 2
  b_ring: {meaning: Width of the ring, written_as: ring.b, unit: mm, sign: positive, possible: [roof_type == dome, b_ring < D / 4]}
  h_ring: {meaning: Depth of the ring, written_as: ring.h, unit: mm, sign: positive, possible: [roof_type == dome, h_ring < D / 4]}

quantities:
  roof_fixed: {meaning: The roof fixes the wall, quiet: true, boolean: true, formula: roof_type != none and roof_joint == monolithic}
  roof_props: {meaning: The roof props the wall, quiet: true, boolean: true, formula: roof_type != none and roof_joint != sliding}
  R_mid: {meaning: Radius to the wall's middle, symbol: R_m, unit: m, valid: t <= D / 15, formula: (D + t) / 2}
  R_floor: {meaning: Radius of the floor, symbol: R_f, unit: m, formula: D / 2 + t + toe}
  l_long: {meaning: Length between the walls' middles, symbol: l_a, unit: m, formula: a + t_short}
  l_short: {meaning: Width between the walls' middles, symbol: l_b, unit: m, valid: "max(t, t_short) <= b / 4", formula: b + t}
  A_inside:
    meaning: Area inside the walls
    symbol: A_i
    unit: m2
    cases:
      - {when: plan == circular, then: pi * D^2 / 4}
      - {else: a * b}
  A_outside:
    meaning: Area over the walls
    symbol: A_o
    unit: m2
    cases:
      - {when: plan == circular, then: pi * (D / 2 + t)^2}
      - {else: (a + 2 * t_short) * (b + 2 * t)}
  A_floor:
    meaning: Area of the floor
    symbol: A_f
    unit: m2
    cases:
      - {when: toe == 0, then: A_outside}
      - {when: plan == circular, then: pi * R_floor^2}
      - {else: (a + 2 * (t_short + toe)) * (b + 2 * (t + toe))}
  A_cover:
    meaning: Area of the roof on plan
    symbol: A_p
    quiet: true
    unit: m2
    cases:
      - {when: roof_type == none, then: 0 m2}
      - {when: plan == circular, then: pi * R_mid^2}
      - {else: A_outside}
  A_roof:
    meaning: Surface of the roof
    symbol: A_r
    quiet: true
    unit: m2
    cases:
      - {when: roof_type == dome, then: A_cover + pi * f_roof^2}
      - {else: A_cover}
  g_ring:
    meaning: Weight of the ring
    quiet: true
    unit: kN/m
    cases:
      - {when: roof_type == dome, then: gamma_concrete * b_ring * h_ring}
      - {else: 0 kN/m}
  W_walls:
    meaning: Weight of the walls
    symbol: W_w
    unit: kN
    cases:
      - {when: plan == circular, then: gamma_concrete * pi * (D + (t + t_top) / 2) * (t + t_top) / 2 * H}
      - {else: gamma_concrete * (A_outside - A_inside) * H}
  W_roof:
    meaning: Weight of the roof's concrete
    symbol: W_r
    quiet: true
    unit: kN
    cases:
      - {when: roof_type == none, then: 0 kN}
      - {when: roof_type == slab, then: gamma_concrete * t_roof * A_roof}
      - {else: gamma_concrete * t_roof * A_roof + 2 * pi * R_mid * g_ring}
  W_floor: {meaning: Weight of the floor, symbol: W_f, unit: kN, formula: gamma_concrete * t_floor * A_floor}
  volume: {meaning: Volume of the liquid, symbol: V, unit: m3, formula: A_inside * h_liquid}
