clause: "5.10"
title: Shrinkage steel, spacing and cover

overrides:
  a_st:
    clause: 5.10.8.2
    valid: t_st < 1200 mm
    formula: 0.75 MPa * t_st / (2 * f_y)
  s_st_max: {clause: 5.10.8.2, unconfirmed: true, formula: "min(3 * t_st, 450 mm)"}
  one_layer: {clause: 5.10.8.2, unconfirmed: true, formula: kind == slab and h <= 150 mm}
  s_min: {clause: 5.10.3.1.1, unconfirmed: true, formula: "max(1.5 * phi, 1.5 * d_g, 38 mm)"}
  s_layers: {clause: 5.10.3.1.3, unconfirmed: true, value: 25 mm}
  s_tie_max: {clause: "5.10.7, 5.10.6.3", unconfirmed: true, formula: "min(b, h, 300 mm)"}
  s_slab_max: {unconfirmed: true, formula: "min(1.5 * h, 450 mm)"}
  large_bars: {clause: 5.12.3, meaning: "Size of the bars, against No. 36"}
  c_table:
    clause: 5.12.3
    source: Bouzid (2025), table 5.4
    by: [face_setting, large_bars]
    columns: [small, large]
    rows:
      salt-water: [100, 100]
      against-earth coastal: [75, 75]
      deicing tire-wear: [60, 60]
      exterior: [50, 50]
      interior: [40, 50]
      slab-soffit: [25, 50]
  c_nom: {clause: 5.12.3, formula: "max(k_wc * c_table, 25 mm)"}
  c_nom_w: {clause: 5.12.3, unconfirmed: true, formula: "max(c_nom - 12 mm, 25 mm)"}
