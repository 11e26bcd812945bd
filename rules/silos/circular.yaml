clause: Statics
title: Forces in a circular silo
kinds: silo
# A positive moment stretches the outer face. The forces for the parts are positive in compression, as a shell takes them.

inputs:
  base:
    meaning: Support under the transition
    choices: [sliding, hinged, fixed]
    default: sliding
    assumption: The silo stands on a support all round the transition, which holds it vertically only
    possible: base == sliding or not (given(k_subgrade) or given(n_columns))
    remedy: leave `base` out for a silo on columns or on the ground
  roofed:
    meaning: A roof keeps the wall round
    boolean: true
    default: false
    assumption: Nothing holds the top of the wall round
  k_subgrade:
    meaning: Modulus of the ground
    symbol: k_s
    written_as: slab.k_subgrade
    unit: MN/m3
    sign: positive
    possible: hopper_shape == flat and not given(n_columns)
    remedy: only a flat bottom with no columns lies on the ground
    valid: plan == circular
  E_shell: {meaning: Modulus of the concrete, symbol: E, unit: GPa, sign: positive, default: 30 GPa}
  nu: {meaning: Poisson's ratio, default: 0.2, possible: nu < 0.5}

methods:
  shell:
    meaning: Shell of revolution
    note: >-
      Wall, ring and bottom as one thin elastic shell on their inner face, under the design loads of this case. A slab
      spans to the middle of the wall.
    solver: shell-of-revolution
    reads: [d_c, h_c, beta, d_outlet, t_zone, A_ring, base, k_relative, nu, gamma_F, p_n, p_t, g_d, n_roof]
  uneven:
    meaning: Bending under uneven pressure
    note: >-
      The extremes round the wall, by harmonics, for a foot that is hinged or fixed. A patch takes each depth in turn.
      Twist is added to the moments.
    solver: uneven-cylinder
    reads: [p_uneven, theta_uneven, roofed]

quantities:
  k_relative:
    meaning: Ground modulus over the concrete's
    quiet: true
    unit: 1/m
    cases:
      - {when: given(k_subgrade), then: k_subgrade / E_shell}
      - {else: 0 / 1 m}
  is_uneven:
    meaning: The pressure varies round the wall
    clause: "5.2.1.2, 5.2.4"
    quiet: true
    boolean: true
    formula: >-
      region == wall and (flow == eccentric
      or (patch_load == local and ((flow == filling and filling_patch) or (flow == discharge and discharge_patch))))
    possible: is_uneven or not given(is_uneven)
  p_uneven:
    meaning: Pressure added at an angle in plan
    clause: "5.2.1.2, 5.2.4"
    unit: kPa
    sign: any
    cases:
      - {when: flow == filling, then: p_pfs}
      - {when: flow == discharge, then: p_pes}
      - {when: abs(theta_p) <= theta_c, then: p_hce - p_hse}
      - {when: abs(theta_p) <= 2 * theta_c, then: p_hae - p_hse}
      - {else: 0 kPa}
  theta_uneven:
    meaning: Angle at which that pressure steps
    clause: "5.2.1.2, 5.2.4"
    unit: deg
    cases:
      - {when: flow == eccentric, then: theta_c}
      - {when: wall_type == thick, then: s / d_c * 1 rad}
      - {else: 15 deg}

  N_hoop:
    meaning: Hoop force for the section
    note: The greater tension of membrane theory and the shell.
    unit: kN/m
    sign: any
    # The springs under a slab pull as well as push, which the ground cannot.
    valid: region != slab or k_relative == 0 or flow == empty or shell.p_ground >= 0
    cases:
      - {when: region == slab, then: -shell.N_theta}
      - {when: region == hopper, then: "-max(N_theta_d + g_d * x * tan(beta)^2, shell.N_theta)"}
      - {when: is_uneven, then: "-max(N_theta_d, shell.N_theta) - uneven.N_theta"}
      - {else: "-max(N_theta_d, shell.N_theta)"}
  N_meridian:
    meaning: Meridional force for the section
    unit: kN/m
    sign: any
    cases:
      - {when: region == hopper, then: "-max(N_phi_hung, shell.N_phi)"}
      - {when: flow == eccentric, then: g_roof + gamma_concrete * t_least * z - uneven.N_z_max, note: no friction is counted on}
      - {when: is_uneven, then: -shell.N_phi - uneven.N_z_max}
      - {else: -shell.N_phi}
  N_crushing:
    meaning: Greatest vertical compression
    unit: kN/m
    sign: any
    cases:
      - {when: flow == eccentric, then: -shell.N_phi - uneven.N_z_min - N_phi_d, note: friction doubles beside the channel}
      - {when: is_uneven, then: -shell.N_phi - uneven.N_z_min + gamma_F * n_zSk_t}
      - {else: -shell.N_phi + gamma_F * n_zSk_t}
  N_shear:
    meaning: Shear in the wall's plane
    quiet: true
    unit: kN/m
    cases:
      - {when: is_uneven, then: uneven.N_shear}
      - {else: 0 kN/m}
  M_hoop_out:
    meaning: Hoop moment, greatest
    unit: kNm/m
    sign: any
    cases:
      - {when: is_uneven, then: shell.M_theta + uneven.M_theta_max}
      - {else: shell.M_theta}
  M_hoop_in: {meaning: "Hoop moment, least", unit: kNm/m, sign: any, formula: shell.M_theta + uneven.M_theta_min}
  M_meridian_out:
    meaning: Meridional moment, greatest
    unit: kNm/m
    sign: any
    cases:
      - {when: is_uneven, then: shell.M_phi + uneven.M_z_max}
      - {else: shell.M_phi}
  M_meridian_in: {meaning: "Meridional moment, least", unit: kNm/m, sign: any, formula: shell.M_phi + uneven.M_z_min}
  V_hoop:
    meaning: Shear across the hoop
    quiet: true
    unit: kN/m
    cases:
      - {when: is_uneven, then: uneven.V_theta}
      - {else: 0 kN/m}
  V_meridian:
    meaning: Shear across the meridian
    unit: kN/m
    cases:
      - {when: is_uneven, then: abs(shell.Q) + uneven.V_z}
      - {else: abs(shell.Q)}
