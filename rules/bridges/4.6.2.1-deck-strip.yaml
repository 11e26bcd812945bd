clause: 4.6.2.1.3
title: The deck between and beyond the girders
kinds: girder-bridge
# A transverse strip, continuous over rigid supports. Hogging is taken at the faces of the webs.

inputs:
  y: {meaning: Distance from the deck's edge, clause: Statics, unit: m, per_case: true}
  y_barrier:
    meaning: Deck edge to barrier's centroid
    clause: Section
    unit: m
    default: b_barrier / 3
    assumption: A barrier's weight acts a third of its width from the edge
    possible: y_barrier <= b_barrier

methods:
  deck_beam:
    meaning: Transverse strip of the deck
    clause: 4.6.2.1.6
    note: >-
      Moments of a unit load on the deck, on the roadway, at each barrier and as patterned lane load, and of one,
      two and three axles side by side.
    solver: deck-strip
    with: {sense: sense, y: y, supports: N_b, S: S, overhang: overhang, kerb: b_barrier, y_line: y_barrier,
           P: P_wheel, gauge: s_wheels, to_kerb: a_kerb, between: 2 * a_lane}

quantities:
  P_wheel:
    meaning: Heaviest wheel
    clause: 3.6.1.3.3
    unit: kN
    formula: max(P_front, P_middle, P_rear, P_tandem) / 2
  on_overhang:
    meaning: The section is in the overhang
    quiet: true
    boolean: true
    formula: y < overhang
  a_kerb:
    meaning: Nearest wheel to the barrier
    clause: 3.6.1.3.1
    unit: m
    cases:
      - {when: on_overhang, then: a_barrier}
      - {else: a_lane}
  X:
    meaning: Wheel to face of web
    note: One wheel alone stands on the overhang.
    unit: m
    valid: X <= s_wheels
    formula: max(d_e - a_barrier - b_w / 2, 0)
  E_deck:
    meaning: Width of the deck strip
    unit: mm
    sign: positive
    safer: lower
    cases:
      - {when: on_overhang, then: 45 in + 10 in/ft * X}
      - {when: sense == greatest, then: 26 in + 6.6 in/ft * S}
      - {else: 48 in + 3 in/ft * S}
  S_axles: {meaning: Longest deck span without lane load, clause: 3.6.1.3.3, unconfirmed: true, unit: m, value: 15 ft}
  M_axles:
    meaning: "Axles, with multiple presence"
    clause: 3.6.1.1.2
    unit: kNm
    cases:
      - {when: N_L == 1, then: m@one_lane * deck_beam.M_one}
      - {when: N_L == 2, then: "max(m@one_lane * deck_beam.M_one, m@two_lanes * deck_beam.M_two)"}
      - {else: "max(m@one_lane * deck_beam.M_one, m@two_lanes * deck_beam.M_two, m@three_lanes * deck_beam.M_three)"}
  m_traffic:
    meaning: "Size of the traffic's moment"
    clause: 3.6.1.3.3
    unit: kNm/m
    safer: higher
    cases:
      - {when: S <= S_axles, then: (1 + IM) * M_axles / E_deck}
      - {else: (1 + IM) * M_axles / E_deck + m@one_lane * q_lane / b_loaded * deck_beam.M_lane}
  m_LL:
    meaning: Deck moment of traffic
    unit: kNm/m
    sign: any
    cases:
      - {when: sense == greatest, then: m_traffic}
      - {else: -m_traffic}
  m_DC:
    meaning: Deck moment of components
    clause: 3.5.1
    unit: kNm/m
    sign: any
    formula: q_slab * deck_beam.M_deck + w_barrier * deck_beam.M_lines
  m_DW:
    meaning: Deck moment of wearing surface
    clause: 3.5.1
    unit: kNm/m
    sign: any
    formula: q_DW * deck_beam.M_roadway
  m_deck:
    meaning: Moment in the deck
    clause: 3.4.1
    note: Each permanent load takes the factor that makes it worse.
    unit: kNm/m
    sign: any
    cases:
      - {when: state == characteristic, then: m_DC + m_DW + m_LL}
      - when: sense == greatest
        then: >-
          max(eta * gamma_DC * m_DC, eta_min * gamma_DC_min * m_DC) + max(eta * gamma_DW * m_DW, eta_min * gamma_DW_min * m_DW)
          + eta * gamma_LL * m_LL
      - else: >-
          min(eta * gamma_DC * m_DC, eta_min * gamma_DC_min * m_DC) + min(eta * gamma_DW * m_DW, eta_min * gamma_DW_min * m_DW)
          + eta * gamma_LL * m_LL
  k_deck:
    meaning: Distribution steel over main steel
    clause: 9.7.3.2
    unit: "%"
    safer: higher
    formula: min(2.2 * sqrt(1 ft / (S - b_w)), 0.67)
  t_s_min: {meaning: Thinnest deck, clause: 9.7.1.1, unconfirmed: true, unit: mm, value: 7 in}

checks:
  deck-thickness:
    meaning: Thickness of the deck
    clause: 9.7.1.1
    tags: [detailing]
    advisory: true
    require: t_s_min <= t_s
