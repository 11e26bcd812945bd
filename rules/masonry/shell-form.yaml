clause: Adiels et al. 2
title: Form of the hydrostatic shell
kinds: masonry-shell
# The fill acts as a fluid and the masonry is weightless. Depths are measured to the middle of the masonry.

inputs:
  profile:
    meaning: Profile at mid-span
    choices: [parabola, catenary, circle, superellipse, points]
    default:
      - {when: given(n_points), then: points}
      - {when: not given(h_edge), then: parabola}
    assumption: The profile is straight, unless points are given
    possible: (profile == points and given(n_points)) or (profile != points and not given(n_points))
  n_points: {meaning: Points of the profile}
  h_edge:
    meaning: Depth of fill at the edges
    unit: m
    default: h_fill
    assumption: The profile is straight, unless points are given
    possible: not given(h_edge) or (not given(n_points) and (profile != circle or 2 * abs(h_edge - h_fill) <= width))
    valid: not given(h_edge) or abs(h_edge - h_fill) <= 10 * width
  exponent:
    meaning: Exponent of the superellipse
    possible: exponent >= 1 and profile == superellipse
  lines:
    meaning: Lines of force across the width
    default:
      - {when: given(n_points), then: n_points}
      - {else: 9}
    possible: not given(lines) or (not given(n_points) and 3 <= lines <= 201 and lines == 2 * floor(lines / 2) + 1)
  N_line:
    meaning: Compression in each line
    symbol: N
    unit: kN
    total: true
    sign: positive
    default:
      - {when: given(rise), then: fitted_force.N}
    assumption: The force in the lines is that which gives the rise
    possible: not (given(N_line) and given(rise))
  link:
    meaning: Length of a link
    symbol: L
    unit: m
    sign: positive
    default:
      - {when: given(span), then: span / 80}
    possible: not given(link) or not given(span) or span / 2000 <= link <= span / 8
  links:
    meaning: Links in half the span
    symbol: n_L
    note: With 0, as many as the span needs.
    quiet: true
    default:
      - {when: given(span), then: 0}
    assumption: As many links as the span needs
    possible: not given(links) or (links == round(links) and 4 <= links <= 2000 and not given(span) and not given(rise))
  growth_max:
    meaning: Greatest growth of a ripple
    note: An error of a micrometre then stays within a millimetre.
    sign: positive
    default: 1000
  stress_share:
    meaning: Share of strength counted as low
    sign: positive
    default: 0.1
    possible: stress_share <= 1
  weight_share_max:
    meaning: Share of weight counted as small
    symbol: w_m_max
    unit: "%"
    sign: positive
    default: 10 %

overrides:
  fill_ratio: {formula: h_fill / span_found}
  thickness_ratio: {formula: t / span_found}
  rise_ratio: {formula: rise_found / span_found}

quantities:
  power:
    meaning: "Exponent of the profile, 0 if none"
    quiet: true
    cases:
      - {when: profile == superellipse, then: exponent}
      - {else: 0}
  span_sought:
    meaning: "Span sought, 0 if none"
    quiet: true
    unit: m
    cases:
      - {when: links == 0, then: span}
      - {else: 0 m}
  span_found: {meaning: Span of the middle line, symbol: S_found, unit: m, formula: form.S}
  rise_found: {meaning: Rise of the middle line, symbol: r_found, unit: m, formula: form.r}
  unfolded:
    meaning: The surface reaches the springing
    boolean: true
    valid: form.growth <= growth_max
    formula: form.folds == 0
  W_masonry: {meaning: Weight of the masonry, unit: kN, formula: gamma_masonry * t * form.area}
  W_fill: {meaning: Weight of the fill, unit: kN, formula: gamma_fill * form.volume}
  weight_share: {meaning: Masonry's share of the weight, symbol: w_m, unit: "%", formula: W_masonry / (W_masonry + W_fill)}
  sigma_shell:
    meaning: Membrane stress
    note: Where the lines are closest, and raised in proportion for the weight of the masonry. The form does not suit masonry that outweighs its fill.
    unit: MPa
    valid: weight_share <= 50 %
    formula: N_line / (form.spacing * t * (1 - weight_share))
  H_shell:
    meaning: Thrust on an abutment
    note: Raised in proportion for the weight of the masonry.
    unit: kN
    formula: form.H / (1 - weight_share)

methods:
  fitted_force:
    meaning: Force that gives the rise
    note: The form is found again until its middle line has this span and rise.
    solver: hydrostatic-force
    with:
      <<: &section
        {profile: profile, width: width, h_crown: h_fill, h_edge: h_edge, exponent: power, lines: lines,
         gamma: gamma_fill, link: link}
      span: span
      rise: rise
  form:
    meaning: Form finding
    ref: (2)
    note: Each line keeps its compression and advances from mid-span link by link, turned at each node by the pressure of the fill.
    solver: hydrostatic-form
    with: {<<: *section, N: N_line, links: links, span: span_sought}

checks:
  form-valid:
    meaning: A form in pure compression
    note: The march stops where a line turns vertical or two lines cross. Ripples grow faster between closer lines, so use few.
    tags: [form]
    require: unfolded
  low-stress:
    meaning: Stress well below the strength
    clause: Adiels et al. 3
    tags: [strength]
    require: sigma_shell <= stress_share * f_masonry
  no-overhang:
    meaning: No side leans in over the fill
    note: A fluid would hold such a side up. A real fill may not.
    tags: [form]
    advisory: true
    require: form.overhangs == 0
  weightless-masonry:
    meaning: The masonry is light beside the fill
    tags: [form]
    advisory: true
    require: weight_share <= weight_share_max

reports:
  - {title: The form that was found, values: [span_found, rise_found, N_line, H_shell, weight_share]}
