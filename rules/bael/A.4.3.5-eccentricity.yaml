clause: A.4.3,5
title: Added eccentricities under compression

inputs:
  length:
    meaning: Length of the compressed member
    symbol: l
    unit: mm
    sign: positive
    default:
      - {when: given(span), then: span}
      - {else: l_0}
  l_0:
    meaning: Buckling length
    symbol: l_f
    unit: mm
    sign: positive
  permanent_share:
    meaning: Permanent part of the moment
    symbol: alpha
    possible: permanent_share <= 1
    default: 1
    assumption: All the moment is permanent, for creep

quantities:
  e_a:
    meaning: Eccentricity for imperfection
    unit: mm
    assumption: A compressed member of unstated length is at most 5 m long
    cases:
      - {when: given(length) or given(span) or given(l_0), then: "max(20 mm, length / 250)"}
      - {else: 20 mm, note: a member up to 5 m long}
  phi_creep:
    meaning: Creep over instant strain
    symbol: varphi
    unconfirmed: true
    value: 2
  l_0_max:
    meaning: Longest length for this method
    symbol: l_f_max
    unconfirmed: true
    unit: mm
    formula: max(15 * h, 20 * (abs(M) / N + e_a))
  slender_strut:
    meaning: Second order would add over a tenth
    note: Judged on the length or span with pinned ends, and on twice that for a cantilever.
    quiet: true
    boolean: true
    cases:
      - {when: not (given(length) or given(span)), then: false}
      - when: given(support) and support == cantilever
        then: N * 3 * (2 * length)^2 * (2 + permanent_share * phi_creep) / (10000 * h) > (abs(M) + N * e_a) / 10
      - else: N * 3 * length^2 * (2 + permanent_share * phi_creep) / (10000 * h) > (abs(M) + N * e_a) / 10
  e_2:
    meaning: Second-order eccentricity
    unit: mm
    valid: not given(l_0) or l_0 <= l_0_max
    cases:
      - {when: given(l_0) or slender_strut, then: 3 * l_0^2 * (2 + permanent_share * phi_creep) / (10000 * h)}
      - {else: 0 mm, note: no buckling length is given}

not_checked:
  - {what: Second-order effects of the axial force, clause: "A.4.3,5", kinds: [beam, slab], when: N > 0 and not given(l_0)}
  - {what: Buckling sideways, clause: A.4.4, kinds: beam, when: N > 0 and given(l_0)}
