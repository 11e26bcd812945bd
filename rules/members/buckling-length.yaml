clause: "5.8.3"
title: Effective length and slenderness
# The clauses are those of EN 1992-1-1. Each code defines `length` and `l_0`.

inputs:
  braced:
    meaning: Braced against sway, about y
    boolean: true
    default: false
    assumption: The column can sway
  braced_z:
    meaning: Braced against sway, about z
    boolean: true
    default: braced
    assumption: The same bracing about z
  k_end_1:
    meaning: Flexibility of one end
    symbol: k_1
    clause: 5.8.3.2(3)
    note: 0.1 for a fixed end. A large number, such as 1000, for a pinned or free one.
    valid: k_end_1 >= 0.1
  k_end_2:
    meaning: Flexibility of the other end
    symbol: k_2
    clause: 5.8.3.2(3)
    valid: k_end_2 >= 0.1
  k_end_1_z:
    meaning: Flexibility of one end, about z
    symbol: k_1_z
    clause: 5.8.3.2(3)
    default: k_end_1
    assumption: The same restraint about z
    valid: k_end_1_z >= 0.1
  k_end_2_z:
    meaning: That of the other, about z
    symbol: k_2_z
    clause: 5.8.3.2(3)
    default: k_end_2
    assumption: The same restraint about z
    valid: k_end_2_z >= 0.1
  l_0_z:
    meaning: Effective length, about z
    clause: 5.8.3.2
    unit: mm
    sign: positive
    default:
      - {when: given(k_end_1_z) or given(k_end_2_z), then: l_0_ends@ends_z}
      - {when: same_bracing, then: l_0}
      - {when: braced_z and not given(k_end_1) and not given(k_end_2), then: length, note: pinned ends}
      - {else: l_0_ends@ends_z}
    assumption: Effective length about z as about y, unless its ends differ
    possible: not given(l_0_z) or not (given(k_end_1_z) or given(k_end_2_z))
  r_qp:
    meaning: Quasi-permanent over design moment
    clause: 5.8.4(2)
    note: First-order moments, with the imperfection. The largest ratio among the ultimate cases.
    default: 1
    assumption: The whole design load causes creep
  second_order:
    meaning: Method for second-order effects
    clause: 5.8.5(1)
    choices: [curvature, stiffness]
    default: curvature
    assumption: Second order by nominal curvature

bindings:
  ends_z: {braced: braced_z, k_end_1: k_end_1_z, k_end_2: k_end_2_z}
  moments_z: {M: M_z, M_z: M, M_other: M_z_other, M_z_other: M_other}

quantities:
  same_bracing:
    meaning: Bracing is alike both ways
    boolean: true
    formula: (braced and braced_z) or not (braced or braced_z)
  l_0_ends:
    meaning: Effective length from the ends
    symbol: l_0
    clause: 5.8.3.2(3)
    unit: mm
    cases:
      - when: braced
        then: 0.5 * length * sqrt((1 + k_end_1 / (0.45 + k_end_1)) * (1 + k_end_2 / (0.45 + k_end_2)))
        ref: (5.15)
      - else: >-
          length * max(sqrt(1 + 10 * k_end_1 * k_end_2 / (k_end_1 + k_end_2)),
          (1 + k_end_1 / (1 + k_end_1)) * (1 + k_end_2 / (1 + k_end_2)))
        ref: (5.16)
  h_plane:
    meaning: Depth in the plane of bending
    unit: mm
    formula: h
  i_c:
    meaning: Radius of gyration
    symbol: i
    clause: 5.8.3.2(1)
    unit: mm
    cases:
      - {when: shape == rectangular, then: h_plane / sqrt(12)}
      - {else: sqrt(D^2 + D_i^2) / 4}
  slenderness:
    meaning: Slenderness
    symbol: lambda
    clause: 5.8.3.2(1)
    formula: l_0 / i_c
  M_02:
    meaning: Larger end moment
    clause: 5.8.8.2(2)
    if_given: here
    unit: kNm
    cases:
      - {when: kind == tie and shape == rectangular, then: abs(M)}
      - {when: kind == tie, then: sqrt(M^2 + M_z^2)}
      - {when: shape == rectangular, then: "max(abs(M), abs(M_other))"}
      - {else: "max(sqrt(M^2 + M_z^2), sqrt(M_other^2 + M_z_other^2))", note: the resultant}
  M_02_z:
    meaning: Larger end moment, about z
    clause: 5.8.8.2(2)
    unit: kNm
    formula: M_02@moments_z

checks:
  effective-length-least:
    meaning: Effective length of half the height or more
    note: Two fixed ends give half the height. Less needs a restraint between them.
    kinds: [column, wall]
    tags: [buckling]
    advisory: true
    applies: given(length) and given(l_0)
    require: length / 2 <= l_0
  effective-length-least-z:
    meaning: Effective length about z of half the height or more
    kinds: column
    tags: [buckling]
    advisory: true
    applies: given(length) and given(l_0_z)
    require: length / 2 <= l_0_z
