clause: Section
title: Values given beside the bars of rings and walls
kinds: [ring, wall]

overrides:
  # A wall's horizontal bars may lie outside its vertical ones.
  d_bars:
    cases:
      - {when: face == bottom, then: h - c - y_bottom}
      - {else: h - c - y_top}

checks:
  given-section:
    meaning: The steel and depth given agree with the bars
    tags: [bending, detailing]
    advisory: true
    applies: (given(A_s) or given(d)) and given(cover) and (given(y_bottom) or given(y_top))
    require: A_s <= 1.02 * A_s_bars and d <= 1.02 * d_bars
