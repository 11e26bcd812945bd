clause: Statics
title: Forces in the stem
kinds: retaining-wall

inputs:
  stem_load:
    meaning: Height that loads the stem
    note: full-height adds the thickness of the base, on the safe side.
    choices: [clear-height, full-height]
    default: clear-height
    assumption: The stem is loaded over its clear height
    possible: stem_load == clear-height or type == cantilever

quantities:
  z_stem:
    meaning: Depth of fill on stem
    unit: m
    cases:
      - {when: stem_load == full-height, then: H + batter * tan(slope)}
      - {when: batter == 0 or slope == 0, then: h_stem}
      - {else: h_stem + batter * tan(slope)}
  z_wet:
    meaning: Depth of water on stem
    clause: EN 1997-1 9.6
    quiet: true
    unit: m
    cases:
      - {when: stem_load == full-height, then: h_w}
      - {else: h_wet}
  p_wet:
    meaning: Pressure that the water adds
    clause: EN 1997-1 9.6
    note: At the foot of the stem. Water in front is not counted on.
    quiet: true
    unit: kPa
    sign: any
    cases:
      - {when: z_wet == 0, then: 0 kPa}
      - {else: (gamma_water - K_h * gamma_lost) * z_wet}
  M_stem_earth:
    meaning: Stem moment from the fill
    unit: kNm/m
    cases:
      - {when: z_wet == 0, then: K_h * gamma_soil * z_stem^3 / 6}
      - {else: K_h * gamma_soil * z_stem^3 / 6 + p_wet * z_wet^2 / 6}
  M_stem_q:
    meaning: Stem moment from the surcharge
    unit: kNm/m
    formula: K_h * surcharge * z_stem^2 / 2
  W_batter:
    meaning: Fill on the sloping back
    unit: kN/m
    formula: gamma_soil * z_stem * batter / 2
  M_lean:
    meaning: Moment of weights on stem
    note: About the middle of its foot, positive towards the front.
    unit: kNm/m
    sign: any
    formula: gamma_Gc * W_stem * (t_stem / 2 - x_stem) - gamma_Gs * W_batter * (t_stem / 2 - batter / 3)
  M_stem:
    meaning: Moment at the stem's foot
    note: Positive when it stretches the back.
    unit: kNm/m
    safer: higher
    cases:
      - {when: batter == 0 or type == gravity, then: gamma_E * M_stem_earth + gamma_q * M_stem_q}
      - {else: "gamma_E * M_stem_earth + gamma_q * M_stem_q + max(M_lean, 0)"}
  V_stem:
    meaning: Shear at the stem's foot
    unit: kN/m
    safer: higher
    cases:
      - {when: z_wet == 0, then: K_h * z_stem * (gamma_E * gamma_soil * z_stem / 2 + gamma_q * surcharge)}
      - else: K_h * z_stem * (gamma_E * gamma_soil * z_stem / 2 + gamma_q * surcharge) + gamma_E * p_wet * z_wet / 2
