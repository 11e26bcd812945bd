clause: Statics
title: Forces in the shells of the vessel
# After Bouzid (2025) 2.4.4.
kinds: water-tower
# Membrane forces follow from the equilibrium of the part beyond a parallel, and so hold for any meridian. The source's
# formulas for the cone, the sphere and the torus are particular cases, and several of them are misprinted.

inputs:
  analysis:
    meaning: Forces that the checks use
    note: With worse, the cases marked membrane are those of membrane theory, and the others those of the whole shell.
    choices: [worse, full]
    default: worse
    assumption: The worse of membrane theory and the full solution governs
  shape:
    meaning: Shape of the meridian
    written_as: shells.shape
    choices: [straight, sphere, torus]
    per_case: true
    quiet: true
    default: straight
    assumption: "A shell with no shape is a cylinder, a cone or a slab"
  r_1: {meaning: Radius at the first end, written_as: shells.r_1, unit: m, per_case: true, quiet: true}
  z_1: {meaning: Level of the first end, written_as: shells.z_1, unit: m, per_case: true, quiet: true}
  r_2: {meaning: Radius at the second end, written_as: shells.r_2, unit: m, per_case: true, quiet: true}
  z_2: {meaning: Level of the second end, written_as: shells.z_2, unit: m, per_case: true, quiet: true}
  R_arc: {meaning: Radius of the arc, written_as: shells.R, unit: m, sign: positive, per_case: true, quiet: true}
  convex:
    meaning: Way in which the arc bulges
    written_as: shells.convex
    choices: [up, down, outwards, inwards]
    per_case: true
    quiet: true
  t_shell:
    meaning: "Thickness, at the first end"
    symbol: t_1
    written_as: [shells.t, shaft.t]
    unit: mm
    sign: positive
    per_case: true
    quiet: true
  t_2: {meaning: Thickness at the second end, written_as: shells.t_2, unit: mm, sign: positive, per_case: true, quiet: true}
  finishes:
    meaning: "Finishes, on the surface"
    symbol: g_f
    written_as: [shells.finishes, shaft.finishes]
    unit: kPa
    per_case: true
    quiet: true
    default: 0 kPa
    assumption: "No finishes, where none are given"
  imposed:
    meaning: "Snow or imposed load, on plan"
    symbol: q
    written_as: shells.imposed
    unit: kPa
    per_case: true
    quiet: true
    default: 0 kPa
    assumption: "No snow or imposed load, where none is given"
  s: {meaning: Distance from the lower end, unit: m, per_case: true, quiet: true}
  # Only a tapered shell has one, so the others keep a single thickness.
  t_tapered: {meaning: Thickness at the station, symbol: t, unit: mm, per_case: true, quiet: true}
  curved: {meaning: Membrane theory holds here, boolean: true, per_case: true, quiet: true}
  membrane_peak: {meaning: A membrane force peaks here, boolean: true, per_case: true, quiet: true}
  k_buckling:
    meaning: Reduction of the classical stress
    symbol: k_b
    clause: Bouzid (2025) 2.2.3
    note: For imperfections, creep and cracking.
    unconfirmed: true
    sign: positive
    possible: k_buckling <= 1
    default: 0.05
  k_buckling_hoop:
    meaning: That reduction under outside pressure
    symbol: k_b_theta
    clause: Bouzid (2025) 2.2.3
    note: "For imperfections, creep, cracking and a free edge."
    unconfirmed: true
    sign: positive
    possible: k_buckling_hoop <= 1
    default: 0.1

methods:
  shell:
    meaning: Shell of revolution
    note: "The shells, the rings and any shaft as one thin elastic shell, under the design loads of this case."
    solver: shell-of-revolution
    reads: [gamma_G, gamma_I, gamma_F_vessel, nu]
  cut:
    meaning: The shell at this parallel
    note: >-
      Its slope alpha is from the level, and W is the design load that presses down through it. The head is that on the
      side of the axis less that on the other. L is the length between supports, and t_min the least thickness along it.
    solver: tower-meridian
    reads: [r_1, z_1, r_2, z_2, shape]

quantities:
  t_most:
    meaning: Greatest thickness
    unit: mm
    cases:
      - {when: given(t_2), then: "max(t_shell, t_2)"}
      - {else: t_shell}
  p_normal:
    meaning: Pressure away from the axis
    symbol: p_n
    unit: kPa
    sign: any
    formula: >-
      gamma_F_vessel * liquid_weight * cut.head
      + (gamma_G * (unit_weight * cut.t + finishes) + gamma_I * imposed * abs(cos(cut.alpha))) * cos(cut.alpha)
  R_hoop: {meaning: Radius of curvature of the hoop, symbol: R_theta, unit: m, sign: any, formula: cut.r / sin(cut.alpha)}
  N_phi_m:
    meaning: "Meridional tension, membrane theory"
    unit: kN/m
    sign: any
    formula: -cut.W / (2 * pi * cut.r * sin(cut.alpha))
  N_theta_m:
    meaning: "Hoop tension, membrane theory"
    unit: kN/m
    sign: any
    cases:
      - {when: shape == straight, then: p_normal * R_hoop}
      - {else: (p_normal - N_phi_m * cut.kappa) * R_hoop}
  N_phi: {meaning: "Meridional tension, full solution", unit: kN/m, sign: any, formula: shell.N_phi}
  N_theta: {meaning: "Hoop tension, full solution", unit: kN/m, sign: any, formula: shell.N_theta}
  M_phi: {meaning: "Meridional moment, full solution", unit: kNm/m, sign: any, formula: shell.M_phi}
  M_theta: {meaning: "Hoop moment, full solution", unit: kNm/m, sign: any, formula: shell.M_theta}
  V_phi: {meaning: "Shear, full solution", unit: kN/m, formula: abs(shell.Q)}
  N_x: {meaning: Hoop compression, unit: kN/m, sign: any, formula: -shell.N_theta}
  N_y: {meaning: Meridional compression, unit: kN/m, sign: any, formula: -shell.N_phi}
  N_x_m: {meaning: "Hoop compression, membrane theory", unit: kN/m, sign: any, formula: -N_theta_m}
  N_y_m: {meaning: "Meridional compression, membrane theory", unit: kN/m, sign: any, formula: -N_phi_m}
  buckling_apart: {meaning: Buckling is checked on the whole shell, quiet: true, boolean: true, value: true}
  no_shear: {meaning: No shear this way, symbol: V_0, quiet: true, unit: kN/m, value: 0 kN/m}
  no_moment: {meaning: No moment in a membrane, symbol: M_0, quiet: true, unit: kNm/m, value: 0 kNm/m}

  N_phi_cr:
    meaning: "Buckling force, along the meridian"
    clause: Bouzid (2025) 2.2.3
    ref: (2.13)
    unit: kN/m
    cases:
      - {when: shape == straight, then: k_buckling * E_shell * cut.t^2 / (abs(R_hoop) * sqrt(3 * (1 - nu^2)))}
      - else: k_buckling * E_shell * cut.t^2 / (max(abs(R_hoop), 1 / abs(cut.kappa)) * sqrt(3 * (1 - nu^2)))
  N_theta_cr:
    meaning: "Buckling force, round the hoop"
    clause: Bouzid (2025) 2.2.3
    note: "Unless it is domed, the shell counts as a cylinder under outside pressure."
    unconfirmed: true
    unit: kN/m
    cases:
      - {when: shape != straight and cut.kappa * R_hoop > 0, then: N_phi_cr}
      - else: >-
          k_buckling_hoop * E_shell * cut.t_min * max(0.855 * abs(R_hoop) / cut.L * (cut.t_min / abs(R_hoop))^1.5 / (1 - nu^2)^0.75,
          (cut.t_min / R_hoop)^2 / (4 * (1 - nu^2)))
  eta_buckling:
    meaning: Share of the buckling forces
    symbol: eta
    clause: Bouzid (2025) 2.2.3
    cases:
      - {when: shape == sphere, then: "max(N_x_m, N_y_m, 0) / N_phi_cr"}
      - {when: N_x_m <= 0, then: "max(N_y_m, 0) / N_phi_cr"}
      - {else: "max(N_y_m, 0) / N_phi_cr + N_x_m / N_theta_cr"}

checks:
  shell-buckling:
    meaning: Buckling of the vessel
    clause: Bouzid (2025) 2.2.3
    tags: [buckling, strength]
    applies: plan == circular and state == uls and element == shell and curved
    require: eta_buckling <= 1

parts:
  shells:
    title: Shell; x runs round it, and its bottom face is outside
    kind: shell
    when: plan == circular
    repeats: true
    bars:
      bottom: [hoops_outside, hoops]
      top: [hoops_inside, hoops]
      bottom_y: [meridional_outside, meridional]
      top_y: [meridional_inside, meridional]
      central: hoops_central
      central_y: meridional_central
    give: {h: t_most, tightness_class: class_part, h_D: head, liquid: liquid, wetted: holds_water, tank_wall: side_wall, buckling_apart: buckling_apart}
    optional: [buckling_apart, h, tightness_class, h_D, liquid, wetted, tank_wall]
    withhold: [support, nu]
    cases:
      - give: {h: t_tapered, N_x: N_x, N_y: N_y, M_x: M_theta, M_y: M_phi, V_x: no_shear, V_y: V_phi}
      - suffix: membrane
        when: analysis == worse and membrane_peak
        give: {h: t_tapered, N_x: N_x_m, N_y: N_y_m, M_x: no_moment, M_y: no_moment, V_x: no_shear, V_y: no_shear}

reports:
  - title: Membrane theory beside the full solution
    when: plan == circular and state == characteristic and not windy and filled != none and element == shell and membrane_peak
    values: [N_theta_m, N_theta, N_phi_m, N_phi, M_phi]
