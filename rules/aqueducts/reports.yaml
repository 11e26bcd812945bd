title: What the sheet shows beside its checks

quantities:
  full_over_support:
    meaning: Full wall over a support
    clause: Statics
    boolean: true
    formula: state == characteristic and filled and after_losses and not given(h_low) and given(s) and section == support

reports:
  - {title: Section and loads, values: [A, z_c, I, e, q_full, M_0]}
  - {title: Levels of prestress, when: M_0 < 0, values: [P_sigma, mu_full, mu_empty]}
  - {title: Prestress that a membrane needs, when: M_0 < 0 and compare_membrane, values: [P_tau]}
  - {title: Prestress that cancels invert moment, when: M_0 < 0 and m_bare * (m_bare - m_balanced) > 0, values: [P_m]}
  - {title: Beam or shell, values: [m_invert, behaviour]}
  - {title: Ties, when: given(s_tie), values: [F_tie_req]}
  - title: Stresses along the trough
    when: state == characteristic and given(section) and not given(s) and (section == support or tendons == stepped)
    values: [M, P_x, sigma_x@top, sigma_x@invert]
  - title: Forces in the full wall over a support
    when: full_over_support and not compare_membrane
    values: [sigma_x, n_xs, n_s, m_s]
  - title: Beam and membrane side by side, over a support
    when: full_over_support and compare_membrane
    values: [sigma_x, sigma_x_m, n_xs, n_xs_m, n_s, n_s_m, m_s]
  - title: Flanges under the prestress of a shell
    when: compare_membrane and M_0 < 0 and A_flanges > 0
    values: [sigma_flange, sigma_flange_tau, sigma_flange_m]
  - {title: Movements of a membrane, when: compare_membrane and n_spans == 1, values: [delta_tip_m, u_tip_m]}
