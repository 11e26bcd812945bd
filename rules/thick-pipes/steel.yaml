clause: Olszak (1936)
title: Hoop steel

inputs:
  layout:
    meaning: Spread of the hoop steel
    choices: [uniform, graded, unreinforced]
    default: uniform
    assumption: The steel is spread evenly through the wall
  n:
    meaning: Modular ratio
    default: 200 GPa / E_c
    possible: n > 1
  rings:
    meaning: Equal rings across the wall
    sign: positive
    possible: rings == round(rings) and rings <= 24 and layout != unreinforced
  phi_hoop:
    meaning: Diameter of the hoop bars
    symbol: phi
    unit: mm
    sign: positive
    possible: rings * phi_hoop < b - a
  spacing:
    meaning: Spacing along the pipe
    symbol: s
    unit: mm
    sign: positive
    possible: spacing >= phi_hoop and not given(f_mean)
  cover:
    meaning: Cover at both faces
    note: Without it, each ring lies at the centroid of its share of the steel.
    unit: mm
    sign: positive
    possible: layout == uniform and rings > 1 and 2 * cover + rings * phi_hoop <= b - a
  f_mean:
    meaning: Hoop steel over concrete
    symbol: F
    unit: "%"
    default:
      - {when: layout == unreinforced, then: 0 %}
      - {when: given(spacing), then: rings * pi * phi_hoop^2 / (4 * spacing * h)}
      - {when: layout == graded, then: f_least, note: the least that can be graded}
    possible: not given(f_mean) or (f_mean < 100 % and layout != unreinforced)

quantities:
  lambda_m:
    meaning: Mean hoop stiffness over concrete's
    ref: (4)
    formula: 1 + (n - 1) * f_mean
  a_s: {meaning: Hoop steel, unit: mm2/m, formula: f_mean * h}
  s_hoop:
    meaning: Spacing along the pipe
    symbol: s
    unit: mm
    cases:
      - {when: given(spacing), then: spacing}
      - {else: rings * pi * phi_hoop^2 / (4 * a_s)}
  c_hoop:
    meaning: Least cover of a ring
    unit: mm
    sign: any
    cases:
      - {when: layout == graded, then: "min(ring_places.r_1 - a, b - ring_places.r_last) - phi_hoop / 2"}
      - {when: given(cover), then: cover}
      - {else: h / (2 * rings) - phi_hoop / 2}
  s_rings:
    meaning: Least distance between rings
    unit: mm
    cases:
      - {when: layout == graded, then: ring_places.gap}
      - {else: (h - 2 * c_hoop - phi_hoop) / (rings - 1)}
  gap_hoop:
    meaning: Least clear gap between bars
    symbol: s_clear
    unit: mm
    sign: any
    cases:
      - {when: rings == 1, then: s_hoop - phi_hoop}
      - {else: "min(s_hoop, s_rings) - phi_hoop"}
  f_peak:
    meaning: Greatest local steel ratio
    ref: (28)
    unit: "%"
    cases:
      - {when: layout == graded, then: (lambda_peak - 1) / (n - 1)}
      - {else: f_mean}
  rings_min:
    meaning: Fewest rings to smear
    symbol: n_min
    note: The paper speaks of two rings as usual, and grades with four.
    by: layout
    rows: {uniform: 2, graded: 4}
  smearable:
    meaning: The steel is near enough to the bore
    note: In a very thick wall the stress is gathered at the bore, and steel far from it relieves it less than smeared steel would.
    quiet: true
    boolean: true
    formula: layout != uniform or alpha >= 0.6 or c_hoop + phi_hoop / 2 <= min(h / 4, a / 2)

checks:
  smeared-steel:
    meaning: Bars thin and close enough to smear
    note: The paper gives no limits. These are this program's.
    tags: [detailing]
    advisory: true
    applies: layout != unreinforced
    require: rings >= rings_min and 8 * phi_hoop <= h and s_hoop <= 2 * h
