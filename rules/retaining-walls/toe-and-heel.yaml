clause: Statics
title: Forces in the toe, the heel and the key
kinds: retaining-wall
# Moments are positive when they stretch the underside.

inputs:
  toe_load:
    meaning: Pressure that loads the toe
    note: gross-uniform is Meyerhof's pressure with no relief from the weights. It is not always on the safe side.
    choices: [net-linear, gross-uniform]
    default: net-linear
    assumption: The toe takes the linear ground pressure, less the weights on it
  heel_reaction:
    meaning: The ground supports the heel
    boolean: true
    default: true
    assumption: The ground pressure relieves the heel

quantities:
  sigma_toe:
    meaning: Ground pressure at toe tip
    unit: kPa
    valid: 6 * e_base >= -B
    cases:
      - {when: e_base >= 0, then: sigma_max}
      - {else: sigma_min}
  sigma_heel:
    meaning: Ground pressure at heel end
    unit: kPa
    cases:
      - {when: e_base >= 0, then: sigma_min}
      - {else: sigma_max}
  k_ground:
    meaning: Fall of the ground pressure
    unit: kN/m3
    sign: any
    formula: (sigma_toe - sigma_heel) / L_contact

  a_toe:
    meaning: Length of toe in contact
    unit: m
    formula: min(L_toe, L_contact)
  w_toe:
    meaning: Load down on the toe
    unit: kPa
    sign: any
    cases:
      - {when: h_w == 0, then: gamma_Gc * gamma_wall * t_base + gamma_Gs * gamma_soil * h_toe_soil}
      - else: >-
          gamma_Gc * gamma_wall * t_base + gamma_Gs * gamma_soil * h_toe_soil
          - gamma_E * (u_toe + (u_heel - u_toe) * L_toe / B)
        note: less the greatest uplift under it
  M_toe:
    meaning: Moment at the toe's root
    unit: kNm/m
    sign: any
    safer: higher
    cases:
      - {when: toe_load == gross-uniform and h_w == 0, then: sigma_M * L_toe^2 / 2}
      - {when: toe_load == gross-uniform, then: (sigma_M + gamma_E * u_heel) * L_toe^2 / 2}
      - {when: L_toe <= L_contact, then: (sigma_toe - w_toe) * L_toe^2 / 2 - k_ground * L_toe^3 / 6}
      - {else: N_base * (L_toe - x_R) - w_toe * L_toe^2 / 2}
  V_toe:
    meaning: Greatest shear in the toe
    unit: kN/m
    safer: higher
    cases:
      - {when: toe_load == gross-uniform, then: 2 * M_toe / L_toe}
      - when: sigma_toe - k_ground * a_toe < w_toe < sigma_toe
        then: (sigma_toe - w_toe)^2 / (2 * k_ground)
        note: where the net load changes sign
      - {else: abs(sigma_toe * a_toe - k_ground * a_toe^2 / 2 - w_toe * L_toe)}

  w_heel:
    meaning: Weights on the heel's root
    unit: kPa
    cases:
      - when: h_wet == 0 and batter == 0
        then: gamma_Gc * gamma_wall * t_base + gamma_Gs * gamma_soil * h_stem + gamma_q * q_heel
      - when: h_wet == 0
        then: gamma_Gc * gamma_wall * t_base + gamma_Gs * gamma_soil * (h_stem + batter * tan(slope)) + gamma_q * q_heel
      - else: >-
          gamma_Gc * gamma_wall * t_base + gamma_q * q_heel
          + gamma_Gs * (gamma_soil * (h_stem + batter * tan(slope)) + (gamma_sat - gamma_soil) * h_wet)
  w_root:
    meaning: Heel load at its root
    unit: kPa
    sign: any
    cases:
      - {when: h_w == 0 or not heel_reaction, then: w_heel}
      - {else: w_heel - gamma_E * (u_heel - (u_heel - u_toe) * L_heel / B)}
  w_end:
    meaning: Heel load at its end
    unit: kPa
    sign: any
    cases:
      - {when: slope == 0 and h_w == 0, then: w_heel}
      - {when: h_w == 0 or not heel_reaction, then: w_heel + gamma_Gs * gamma_soil * L_heel * tan(slope)}
      - {else: w_heel + gamma_Gs * gamma_soil * L_heel * tan(slope) - gamma_E * u_heel}
  a_heel:
    meaning: Length of heel supported
    unit: m
    cases:
      - {when: heel_reaction, then: "max(L_contact - L_toe - t_stem, 0)"}
      - {else: 0 m}
  sigma_root:
    meaning: Ground pressure at heel root
    unit: kPa
    formula: sigma_heel + k_ground * a_heel
  M_heel:
    meaning: Moment at the heel's root
    note: Any downward part of the thrust acts at the end of the heel.
    unit: kNm/m
    sign: any
    safer: lower
    cases:
      - {when: a_heel == 0, then: -(w_root + 2 * w_end) * L_heel^2 / 6 - P_v * L_heel}
      - {else: (sigma_root + 2 * sigma_heel) * a_heel^2 / 6 - (w_root + 2 * w_end) * L_heel^2 / 6 - P_v * L_heel}
  V_root:
    meaning: Shear at the heel's root
    unit: kN/m
    sign: any
    cases:
      - {when: a_heel == 0, then: (w_root + w_end) * L_heel / 2 + P_v}
      - {else: (w_root + w_end) * L_heel / 2 + P_v - (sigma_root + sigma_heel) * a_heel / 2}
  x_turn:
    meaning: Where the net load turns
    note: From the root of the heel. The shear peaks there.
    quiet: true
    unit: m
    cases:
      - {when: a_heel == 0, then: 0 m}
      - when: (w_root - sigma_root) * (w_root + (w_end - w_root) * a_heel / L_heel - sigma_heel) < 0
        then: (sigma_root - w_root) / (k_ground + (w_end - w_root) / L_heel)
      - {else: 0 m}
  V_turn:
    meaning: Shear at that point
    unit: kN/m
    sign: any
    formula: V_root + (sigma_root - w_root) * x_turn / 2
  V_heel:
    meaning: Greatest shear in the heel
    unit: kN/m
    safer: higher
    cases:
      - {when: x_turn == 0, then: abs(V_root)}
      - {else: "max(abs(V_root), abs(V_turn))"}
  M_heel_inner:
    meaning: Peak moment within the heel
    note: A bound, for a heel whose shear changes sign.
    unit: kNm/m
    sign: any
    formula: M_heel + V_root * x_turn / 2

  V_key:
    meaning: Force on the key
    clause: EN 1997-1 9.7.6
    note: The passive pressure at its foot over all its depth, up to the whole sliding force.
    unit: kN/m
    formula: min(gamma_E * K_p * gamma_soil * (h_toe_soil + t_base + h_key) * h_key, H_slide)
  M_key:
    meaning: Moment at the key's root
    clause: EN 1997-1 9.7.6
    unit: kNm/m
    formula: 2 / 3 * V_key * h_key

not_checked:
  - {what: The moment that the key puts into the base, when: h_key > 0}
