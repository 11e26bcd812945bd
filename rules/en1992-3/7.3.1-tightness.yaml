clause: "7.3.1"
title: Tightness
kinds: [beam, slab, wall, ring, tie]
# A check sees one case at a time, so reversal is declared for the member and each case is held to the declaration.

inputs:
  tightness_class:
    meaning: Tightness class, 0 to 3
    symbol: TC
    ref: Table 7.105
    possible: tightness_class <= 3 and tightness_class == round(tightness_class)
  h_D:
    meaning: Head of liquid
    unit: m
  stretched_face:
    meaning: Face that service loads stretch
    clause: 7.3.1(112)
    choices: [bottom, top, both]
    default: both
    assumption: Service loads may reverse, so cracks from the two faces can meet
    possible: kind != tie or stretched_face == both
  sealing:
    meaning: Special measure against leaks
    choices: [none, liner, prestress]
    default: none
    assumption: No liner or prestress
  uncracked:
    meaning: Designed to stay uncracked
    quiet: true
    boolean: true
    default: false
    assumption: Concrete in tension has cracked
  eps_range:
    meaning: Range of strain in service
    clause: 7.3.1(113)
    unit: permille

parameters:
  w_k1:
    meaning: Limit on a through crack
    clause: 7.3.1(111)
    unit: mm
    by: min(max(head_ratio, 5), 35)
    between: linear
    rows: {5: 0.2, 35: 0.05}
  x_min:
    meaning: Least compression zone
    clause: 7.3.1(112)
    unconfirmed: true
    unit: mm
    formula: min(50 mm, 0.2 * h)

quantities:
  head_ratio:
    meaning: Head over thickness
    cases:
      - {when: "kind in [slab, wall]", then: h_D / h}
      - {when: kind == tie, then: h_D / h_least}
      - {else: "h_D / min(b, h)"}
  x_tight:
    meaning: Compression zone, before or after creep
    clause: 7.3.1(112)
    unit: mm
    cases:
      - {when: N >= 0 and M == 0, then: h, note: nothing is stretched}
      - {else: "min(x, x@short)"}
  # Zones this deep from the two faces overlap by x_min.
  x_tight_min:
    meaning: Zone that stops a through crack
    clause: 7.3.1(112)
    unit: mm
    cases:
      - {when: stretched_face == both, then: (h + x_min) / 2, note: x_min must stay compressed both ways}
      - {else: x_min}
  through_crack:
    meaning: Cracks pass right through
    clause: 7.3.1(112)
    boolean: true
    formula: not uncracked and x_tight < x_tight_min
  # Shown beside the crack width, since otherwise the sheet would not say why w_k1 was not applied.
  zone_holds:
    meaning: The zone stops through cracks
    clause: 7.3.1(112)
    boolean: true
    cases:
      - {when: tightness_class == 1 and not uncracked and not through_crack, then: true}
  w_through:
    meaning: Width of a through crack
    note: Widely spaced bars are never credited with a finer crack than (7.11) gives.
    unit: mm
    formula: max(w_k, w_k@close_bars)
  sigma_ct:
    meaning: Greatest tension, uncracked
    note: On the concrete alone.
    unit: MPa
    sign: any
    formula: abs(M) * y_t / I_gross - N / A_c + sigma_ct_restraint

overrides:
  crack-width: {shows: [zone_holds]}

checks:
  through-crack-width:
    meaning: Width of a through crack
    clause: 7.3.1(111)
    tags: [tightness, cracking, service]
    applies: state == quasi-permanent and tightness_class == 1 and through_crack
    require: w_through <= w_k1
  through-crack-width-opposite:
    meaning: Through crack at the face opposite
    clause: 7.3.1(111)
    kinds: [beam, slab, wall, ring]
    tags: [tightness, cracking, service]
    applies: state == quasi-permanent and tightness_class == 1 and through_crack and N != 0 and eps_2 > 0
    require: w_through@reversed <= w_k1
  one-face-stretched:
    meaning: Only the declared face is stretched
    note: If this fails, correct stretched_face or leave it out.
    clause: 7.3.1(112)
    kinds: [beam, slab, wall, ring]
    tags: [tightness, cracking, service]
    applies: >-
      state in [characteristic, frequent, quasi-permanent] and tightness_class >= 1 and stretched_face != both
    require: >-
      x_tight >= h
      or (((stretched_face == bottom and face == bottom) or (stretched_face == top and face == top)) and eps_2 <= 0)
  no-through-crack:
    meaning: No crack passes right through
    clause: 7.3.1(112)
    note: Made in every service case, as a crack that has once passed through remains.
    tags: [tightness, cracking, service]
    applies: >-
      state in [characteristic, frequent, quasi-permanent] and tightness_class >= 2 and sealing == none
      and not uncracked
    require: x_tight_min <= x_tight
  stays-uncracked:
    meaning: The concrete stays uncracked
    clause: 7.3.1(111)
    note: The code sets no such limit. The lower characteristic strength is taken.
    kinds: [beam, slab, wall, ring, tie, shell]
    tags: [tightness, cracking, service]
    applies: state in [characteristic, frequent, quasi-permanent] and uncracked
    require: sigma_ct <= f_ctk_005
  self-healing:
    meaning: Through cracks can heal
    clause: 7.3.1(113)
    unconfirmed: true
    tags: [tightness, cracking, service]
    applies: given(eps_range) and state == quasi-permanent and tightness_class == 1 and (restrained or through_crack)
    require: eps_range < 0.15 permille
  special-measures:
    meaning: Class 3 has a liner or prestress
    clause: 7.3.1(111)
    tags: [tightness, service]
    advisory: true
    applies: tightness_class == 3
    require: sealing != none

not_checked:
  - {what: The liner on which tightness relies, clause: 7.3.1(111), when: sealing == liner}
  - {what: The prestress on which tightness relies, clause: 7.3.1(111), when: sealing == prestress}
  - {what: Healing of through cracks, clause: 7.3.1(113), when: tightness_class == 1 and not given(eps_range)}
  - {what: Earlier cracking of concrete taken as uncracked, clause: 7.3.1(111), when: uncracked}
  - {what: Leaks across the width, clause: 7.3.1(112), kinds: [beam, ring], when: tightness_class >= 1}
  - {what: Hoop tension and horizontal bending, clause: "6.1, 7.3.1", kinds: wall}
