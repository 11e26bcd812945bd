clause: "7.4.2"
title: Deflection by span over depth

inputs:
  span:
    meaning: Effective span, or cantilever length
    note: The shorter span of a two-way slab, and the longer of a flat slab.
    symbol: l
    unit: m
    sign: positive
    # A shorter one is a deep beam, by 5.3.1(3). A cantilever is half a span.
    valid: kind != beam or not given(h) or span >= 3 * h or (support == cantilever and span >= 1.5 * h)
  support:
    meaning: Structural system
    choices: [simple, end-span, interior-span, flat-slab, cantilever]
    possible: support != flat-slab or kind != beam
  deflection_method:
    meaning: How deflection is checked
    clause: 7.4.1(6)
    choices: [ratio, calculation]
    default: ratio
  brittle_finishes:
    meaning: Deflection could damage partitions
    boolean: true
    default: given(M_finishes)
    assumption: No brittle finishes, unless M_finishes is given
  reversal_aside:
    meaning: Reversed cases do not count for deflection
    note: For combined loads, whose cases cannot be given for_deflection.
    boolean: true
  for_deflection:
    meaning: This case counts for deflection
    note: Give false in a case that stands for a support, or for reversed load.
    boolean: true
    per_case: true
    default:
      - when: given(reversal_aside) and reversal_aside
        then: (support == cantilever and M < 0) or (support != cantilever and M > 0)
      - {else: true}
    assumption: Every case counts for deflection, unless for_deflection is false

parameters:
  K_span:
    meaning: Factor for the structural system
    symbol: K
    ref: Table 7.4N
    by: support
    rows: {simple: 1.0, end-span: 1.3, interior-span: 1.5, flat-slab: 1.2, cantilever: 0.4}

quantities:
  # Any other section is out of scope, not skipped: a member with only such cases would pass unchecked.
  span_section:
    meaning: Peak of span, or cantilever root
    note: If this case stands for another section, give it for_deflection false.
    boolean: true
    formula: abs(M) >= abs(M_peak) and ((support == cantilever and M < 0) or (support != cantilever and M > 0))
  l_d:
    meaning: Span over effective depth
    symbol: lambda_d
    valid: span_section and N == 0
    formula: span / d
  rho_0:
    meaning: Reference steel ratio
    empirical: {f_ck: MPa}
    formula: sqrt(f_ck) / 1000
  A_above:
    meaning: Concrete above the bars, flange included
    unit: mm2
    unconfirmed: true
    formula: b * d + b_out * h_f
  rho_req:
    meaning: Ratio of tension steel required
    symbol: rho
    valid: rho_req > 0
    cases:
      - when: flanged and face == bottom
        then: A_s_req / A_above
      - else: A_s_req / (b * d)
  rho_2_req:
    meaning: Ratio of compression steel required
    symbol: rho_2
    valid: rho_2_req < rho_req
    cases:
      - {when: A_s2_req == 0, then: 0}
      - {else: "rho_req * min(A_s2_req, A_s2) / A_s_req", note: no more than is provided}
  l_d_basic:
    meaning: Basic limit on span over depth
    symbol: lambda_d_0
    cases:
      - when: rho_req <= rho_0
        then: K_span * (11 + 1.5 * sqrt(f_ck) * rho_0 / rho_req + 3.2 * sqrt(f_ck) * (rho_0 / rho_req - 1)^1.5)
        empirical: {f_ck: MPa}
        ref: (7.16a)
      - else: K_span * (11 + 1.5 * sqrt(f_ck) * rho_0 / (rho_req - rho_2_req) + sqrt(f_ck) * sqrt(rho_2_req / rho_0) / 12)
        empirical: {f_ck: MPa}
        ref: (7.16b)
  k_span_flange:
    meaning: Factor for a wide flange
    symbol: F_1
    cases:
      - {when: flanged and b_eff > 3 * b, then: 0.8}
      - {else: 1}
  k_span_long:
    meaning: Factor for a long span
    symbol: F_2
    cases:
      - {when: span <= 7 m or not brittle_finishes, then: 1}
      - {when: support == flat-slab, then: "min(8.5 m / span, 1)"}
      - {else: 7 m / span}
  k_span_stress:
    meaning: Factor for the steel stress
    symbol: F_3
    ref: (7.17)
    note: The code sets no limit, but stiffness does not grow in step with the steel. The UK annex's limit is taken.
    formula: min(500 MPa * A_s / (f_yk * A_s_req), 1.5)
  l_d_max:
    meaning: Limit on span over depth
    symbol: lambda_d_max
    formula: l_d_basic * k_span_flange * k_span_long * k_span_stress

checks:
  span-depth:
    meaning: Deflection, by span over depth
    kinds: [beam, slab]
    tags: [deflection, service]
    # The ratio rests on the steel that the ultimate moment requires.
    applies: (given(span) or given(support)) and deflection_method == ratio and state == uls and for_deflection
    require: l_d <= l_d_max
  span-depth-cap:
    meaning: Span over depth, with light steel
    note: (7.16a) grows without bound as the moment falls. The UK annex stops at 40 K; beyond it, calculate the deflection.
    kinds: [beam, slab]
    tags: [deflection, service]
    advisory: true
    applies: >-
      given(span) and given(support) and deflection_method == ratio and state == uls and for_deflection
      and span_section and N == 0 and l_d_max > 40 * K_span
    require: l_d <= 40 * K_span

not_checked:
  - {what: Deflection, clause: "7.4", kinds: [beam, slab], when: not given(span)}
  - {what: Deflection in the cases set aside, clause: "7.4", kinds: [beam, slab], when: given(span) and not for_deflection}
