title: What the sheet shows beside its checks

reports:
  - {title: Uncracked section, values: [A, eta, I, theta]}
  - {title: Lundgren's series, when: type == single and half_angle <= 55 deg, values: [eta_series, I_series]}
  - {title: The roof as a beam, when: not given(section), values: [q, M, V]}
  - title: The couple at mid-span
    when: state == characteristic and not given(loaded) and not given(section) and edge_beams
    values: [N, eta_d, I_d, theta_d, A_s_total]
  - title: Finite strips beside the uncracked beam
    when: state == characteristic and not given(loaded) and not given(section)
    values: [delta_e, delta_b, sigma_e1, sigma_u@left]
  - {title: Posts, when: type == sawtooth and not given(section), values: [T, f_post]}
  - title: Forces in the shell at mid-span
    when: state == characteristic and not given(loaded) and given(s) and section == mid-span
    values: [M_phi, N_phi, sigma_x]
