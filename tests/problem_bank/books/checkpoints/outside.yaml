# Solved independently of the bank, from the books' own tables: three variants of each tabled problem.
foundations/gas-mixture:
  "19":
    mu: 29.92 kg/kmol
    R: 277.9 J/(kg*K)
    m: 5.161 kg
    rho: 0.8601 kg/m^3
    rho_n: 1.336 kg/m^3
    mu_cp: 29.93 kJ/(kmol*K)
    cp: 1 kJ/(kg*K)
  "42":
    mu: 31.9 kg/kmol
    R: 260.6 J/(kg*K)
    m: 2.085 kg
    rho: 0.5212 kg/m^3
    rho_n: 1.424 kg/m^3
    mu_cp: 32.01 kJ/(kmol*K)
    cp: 1.003 kJ/(kg*K)
  "51":
    mu: 7.832 kg/kmol
    R: 1062 J/(kg*K)
    m: 0.6013 kg
    rho: 0.2004 kg/m^3
    rho_n: 0.3497 kg/m^3
    mu_cp: 29.1 kJ/(kmol*K)
    cp: 3.715 kJ/(kg*K)
foundations/engine-cycle:
  "06":
    k: 1.664
    T2: 1648 K
    p2: 9.963 MPa
    T3: 3297 K
    T4: 865.1 K
    q1: 8572 kJ/kg
    q2: 1850 kJ/kg
    l: 6722 kJ/kg
    eta: 0.7841
    eta_carnot: 0.9172
  "09":
    k: 1.399
    T2: 735.9 K
    p2: 3.558 MPa
    T3: 1251 K
    T4: 573.5 K
    q1: 7495 kJ/kg
    q2: 3126 kJ/kg
    l: 4369 kJ/kg
    eta: 0.5829
    eta_carnot: 0.7818
  "84":
    k: 1.399
    T2: 582.6 K
    p2: 1.674 MPa
    T3: 1864 K
    T4: 857.6 K
    q1: 952.1 kJ/kg
    q2: 438 kJ/kg
    l: 514.1 kJ/kg
    eta: 0.54
    eta_carnot: 0.8562
foundations/condenser:
  "12":
    Z: 19.38
    Re: 30.02
    alpha_1: 1575 W/(m^2*K)
    eps: 0.6983
    alpha: 1100 W/(m^2*K)
  "47":
    Z: 21.16
    Re: 32.06
    alpha_1: 9649 W/(m^2*K)
    eps: 0.855
    alpha: 8250 W/(m^2*K)
  "69":
    Z: 25.55
    Re: 36.93
    alpha_1: 1377 W/(m^2*K)
    eps: 0.7875
    alpha: 1084 W/(m^2*K)
foundations/syrup-kettle:
  "07":
    q_useful: 17350 W/m^2
    q_bare: 1760 W/m^2
    q_insulated: 179.6 W/m^2
    loss_bare: 9.213 %
    loss_insulated: 1.025 %
    reduction: 89.8 %
    saving: 8.273 %
  "65":
    q_useful: 21970 W/m^2
    q_bare: 1872 W/m^2
    q_insulated: 167.6 W/m^2
    loss_bare: 7.849 %
    loss_insulated: 0.7572 %
    reduction: 91.04 %
    saving: 7.146 %
  "75":
    q_useful: 21910 W/m^2
    q_bare: 1872 W/m^2
    q_insulated: 216.1 W/m^2
    loss_bare: 7.874 %
    loss_insulated: 0.9771 %
    reduction: 88.46 %
    saving: 6.965 %
foundations/winter-clothing:
  "04":
    R: 0.6596 m^2*K/W
    q: 63.67 W/m^2
    t_12: 12.44 degC
    t_23: 4.13 degC
    t_surface: 0.7344 degC
  "11":
    R: 0.7375 m^2*K/W
    q: 31.19 W/m^2
    t_12: 13.87 degC
    t_23: 11.16 degC
    t_surface: 9.599 degC
  "27":
    R: 0.6419 m^2*K/W
    q: 31.16 W/m^2
    t_12: 16.03 degC
    t_23: 13.32 degC
    t_surface: 12.08 degC
foundations/double-pipe-cooler:
  "08":
    dt: 4.247 K
    Q: 4.165 kW
    m_water: 0.1664 kg/s
    Re_water: 19840
    alpha_water: 5749 W/(m^2*K)
    Re_agent: 17370
    alpha_agent: 1980 W/(m^2*K)
    k_clean: 1772 W/(m^2*K)
    k_fouled: 921.8 W/(m^2*K)
    F_clean: 0.5535 m^2
    L_clean: 13.55 m
    F_fouled: 1.064 m^2
    L_fouled: 26.05 m
  "54":
    dt: 3.922 K
    Q: 1.182 kW
    m_water: 0.07077 kg/s
    Re_water: 6807
    alpha_water: 1935 W/(m^2*K)
    Re_agent: 12890
    alpha_agent: 649.7 W/(m^2*K)
    k_clean: 554.6 W/(m^2*K)
    k_fouled: 418.5 W/(m^2*K)
    F_clean: 0.5432 m^2
    L_clean: 11.53 m
    F_fouled: 0.7198 m^2
    L_fouled: 15.27 m
  "56":
    dt: 4.328 K
    Q: 1.423 kW
    m_water: 0.08529 kg/s
    Re_water: 9032
    alpha_water: 2684 W/(m^2*K)
    Re_agent: 13730
    alpha_agent: 673 W/(m^2*K)
    k_clean: 619.4 W/(m^2*K)
    k_fouled: 454.4 W/(m^2*K)
    F_clean: 0.5306 m^2
    L_clean: 11.26 m
    F_fouled: 0.7234 m^2
    L_fouled: 15.35 m
foundations/brine-battery:
  "11":
    Re: 735
    alpha_brine: 196.8 W/(m^2*K)
    alpha_rad: 2.581 W/(m^2*K)
    xi: 1.399
    alpha_conv: 5.388 W/(m^2*K)
    alpha_air: 10.12 W/(m^2*K)
    k_clean: 9.617 W/(m^2*K)
    k_frosted: 7.701 W/(m^2*K)
    m: 0.229 kg/s
    Q: 1383 W
    F_clean: 14.38 m^2
    F_frosted: 17.96 m^2
  "30":
    Re: 1500
    alpha_brine: 185.8 W/(m^2*K)
    alpha_rad: 2.64 W/(m^2*K)
    xi: 1.408
    alpha_conv: 4.923 W/(m^2*K)
    alpha_air: 9.572 W/(m^2*K)
    k_clean: 9.098 W/(m^2*K)
    k_frosted: 7.365 W/(m^2*K)
    m: 0.4658 kg/s
    Q: 6407 W
    F_clean: 70.43 m^2
    F_frosted: 87 m^2
  "71":
    Re: 966
    alpha_brine: 177.8 W/(m^2*K)
    alpha_rad: 2.581 W/(m^2*K)
    xi: 1.399
    alpha_conv: 5.046 W/(m^2*K)
    alpha_air: 9.638 W/(m^2*K)
    k_clean: 9.137 W/(m^2*K)
    k_frosted: 7.391 W/(m^2*K)
    m: 0.3955 kg/s
    Q: 2389 W
    F_clean: 26.15 m^2
    F_frosted: 32.33 m^2
foundations/dryer:
  "07":
    d_1: 1.991 g/kg
    h_1: 30.2 kJ/kg
    h_2: 50.37 kJ/kg
    d_3: 3.95 g/kg
    l: 510.6 kg/kg
    q: 10300 kJ/kg
  "55":
    d_1: 6.721 g/kg
    h_1: 47.33 kJ/kg
    h_2: 77.86 kJ/kg
    d_3: 8.675 g/kg
    l: 511.7 kg/kg
    q: 15620 kJ/kg
  "73":
    d_1: 1.929 g/kg
    h_1: 14.91 kJ/kg
    h_2: 55.25 kJ/kg
    d_3: 3.88 g/kg
    l: 512.5 kg/kg
    q: 20680 kJ/kg
problembook/inclined-gauge:
  "4":
    p_vac: 1127 Pa
    p: 98870 Pa
  "8":
    p_vac: 1576 Pa
    p: 98420 Pa
  "22":
    p_vac: 2697 Pa
    p: 97300 Pa
problembook/three-paths:
  "2":
    du: 5
    q_132: 6.5
    q_142: 6
    q_12: 6.25
    c_12: 3.125
  "20":
    du: 23.75
    q_132: 31.25
    q_142: 26.25
    q_12: 28.75
    c_12: 3.026
  "22":
    du: 15
    q_132: 18.5
    q_142: 16
    q_12: 17.25
    c_12: 2.875
problembook/air-cylinder:
  "2":
    dm: 0.1994 kg
    p_gauge: 12.86 MPa
  "14":
    dm: 1.164 kg
    p_gauge: 15.44 MPa
  "20":
    dm: 1.535 kg
    p_gauge: 16.74 MPa
problembook/fuel-charge:
  "2":
    m: 0.0007655 kg
    T3: 1512 K
    p3: 30.47 bar
  "8":
    m: 0.0007655 kg
    T3: 1985 K
    p3: 40 bar
  "19":
    m: 0.0007655 kg
    T3: 2852 K
    p3: 57.48 bar
problembook/mixture-flow:
  "5":
    mu: 23.98 kg/kmol
    R: 346.7 J/(kg*K)
    rho: 11.62 kg/m^3
    G: 142.3 kg/s
  "11":
    mu: 22.13 kg/kmol
    R: 375.6 J/(kg*K)
    rho: 10.72 kg/m^3
    G: 131.3 kg/s
  "15":
    mu: 21.05 kg/kmol
    R: 394.9 J/(kg*K)
    rho: 10.2 kg/m^3
    G: 124.9 kg/s
processes/two-layer-wall:
  "2":
    lambda_1: 0.803 W/(m*K)
    lambda_2: 0.3576 W/(m*K)
    q: 1059 W/m^2
    t_2: 674.3 degC
    t_3: 82.27 degC
  "3":
    lambda_1: 0.7224 W/(m*K)
    lambda_2: 0.3924 W/(m*K)
    q: 864.9 W/m^2
    t_2: 731.4 degC
    t_3: 70.05 degC
  "10":
    lambda_1: 0.6118 W/(m*K)
    lambda_2: 0.356 W/(m*K)
    q: 883.2 W/m^2
    t_2: 314.2 degC
    t_3: 66.16 degC
processes/tube-length:
  "11":
    Re: 3208
    Nu: 20.28
    alpha: 1743 W/(m^2*K)
    Q: 659.4 W
    l: 0.7067 m
  "19":
    Re: 4233
    Nu: 25.43
    alpha: 2011 W/(m^2*K)
    Q: 813.7 W
    l: 1.019 m
  "20":
    Re: 4372
    Nu: 26.12
    alpha: 2045 W/(m^2*K)
    Q: 834.2 W
    l: 1.082 m
processes/radiation-gap:
  "6":
    eps: 0.5217
    q: 457.2 W/m^2
  "23":
    eps: 0.5217
    q: 523.1 W/m^2
  "28":
    eps: 0.5217
    q: 543.7 W/m^2
processes/steam-heater:
  "4":
    t_s: 142.7 degC
    dt: 79.94 K
  "20":
    t_s: 155.5 degC
    dt: 81.72 K
  "22":
    t_s: 156.8 degC
    dt: 81.67 K
processes/rubber-plate:
  "4":
    Bi: 3.714
    Fo: 0.9996
    theta_centre: 0.2588
    t_centre: 42.9 degC
    theta_surface: 0.08236
    t_surface: 19.79 degC
  "7":
    Bi: 3.714
    Fo: 0.9996
    theta_centre: 0.2588
    t_centre: 45.12 degC
    theta_surface: 0.08236
    t_surface: 22.54 degC
  "13":
    Bi: 3.714
    Fo: 0.9996
    theta_centre: 0.2588
    t_centre: 49.57 degC
    theta_surface: 0.08236
    t_surface: 28.05 degC
heatsupply/superheated-steam:
  "2":
    v: 0.1749 m^3/kg
    h: 2996 kJ/kg
    s: 6.876 kJ/(kg*K)
    u: 2751 kJ/kg
  "10":
    v: 0.07923 m^3/kg
    h: 3107 kJ/kg
    s: 6.676 kJ/(kg*K)
    u: 2838 kJ/kg
  "13":
    v: 0.06635 m^3/kg
    h: 3207 kJ/kg
    s: 6.719 kJ/(kg*K)
    u: 2915 kJ/kg
heatsupply/wet-steam:
  "1":
    v: 0.5151 m^3/kg
    h: 2400 kJ/kg
    s: 6.194 kJ/(kg*K)
    u: 2246 kJ/kg
  "11":
    v: 0.05013 m^3/kg
    h: 2539 kJ/kg
    s: 5.622 kJ/(kg*K)
    u: 2368 kJ/kg
  "15":
    v: 0.06441 m^3/kg
    h: 2622 kJ/kg
    s: 5.852 kJ/(kg*K)
    u: 2441 kJ/kg
heatsupply/pipe-loss:
  "4":
    R: 320 Pa/m
    dp: 172.8 kPa
  "6":
    R: 61.67 Pa/m
    dp: 33.3 kPa
  "9":
    R: 381.6 Pa/m
    dp: 206.1 kPa
heatsupply/pipe-size:
  "8":
    d_min: 152.1 mm
  "9":
    d_min: 153.4 mm
  "10":
    d_min: 151.3 mm
heatsupply/counterflow-heater:
  "5":
    Q: 2682 kW
    t_hot_out: 34.14 degC
    dt: 13.85 K
    F: 322.8 m^2
  "7":
    Q: 4106 kW
    t_hot_out: 64.67 degC
    dt: 33.5 K
    F: 204.3 m^2
  "9":
    Q: 6599 kW
    t_hot_out: 99.6 degC
    dt: 59.67 K
    F: 184.3 m^2
heatsupply/parallel-flow-heater:
  "7":
    Q: 4106 kW
    t_hot_out: 64.67 degC
    dt: 22.41 K
    F: 305.3 m^2
  "8":
    Q: 4839 kW
    t_hot_out: 73.61 degC
    dt: 27.9 K
    F: 289.1 m^2
  "9":
    Q: 6599 kW
    t_hot_out: 99.6 degC
    dt: 54.31 K
    F: 202.5 m^2
heatsupply/wall-coefficient:
  "3":
    k: 893 W/(m^2*K)
  "4":
    k: 1014 W/(m^2*K)
  "7":
    k: 1305 W/(m^2*K)
heatsupply/envelope-resistance:
  "2":
    R: 0.5832 m^2*K/W
  "4":
    R: 1.12 m^2*K/W
  "5":
    R: 0.8443 m^2*K/W
heatsupply/envelope-insulation:
  "3":
    R: 1.868 m^2*K/W
    delta: 0 mm
  "5":
    R: 0.8443 m^2*K/W
    delta: 70.4 mm
  "9":
    R: 1.249 m^2*K/W
    delta: 115 mm
heatsupply/insulation-inside:
  "5":
    q: 17.84 W/m^2
    t_12: -13.45 degC
    t_23: -3.3 degC
  "9":
    q: 19.07 W/m^2
    t_12: -21.87 degC
    t_23: -3.417 degC
  "10":
    q: 19.85 W/m^2
    t_12: -23.84 degC
    t_23: -16.09 degC
heatsupply/insulation-outside:
  "2":
    q: 12.93 W/m^2
    t_12: 5.201 degC
    t_23: 10.03 degC
  "5":
    q: 17.84 W/m^2
    t_12: 4.494 degC
    t_23: 14.64 degC
  "10":
    q: 19.85 W/m^2
    t_12: 18 degC
    t_23: 25.75 degC
heatsupply/steam-nozzle:
  "21":
    h_1: 2659 kJ/kg
    h_2: 2985 kJ/kg
    q_12: 326 kJ/kg
    t_3: 274.9 degC
    h_4: 2033 kJ/kg
    w_4: 1380 m/s
    h_cr: 2848 kJ/kg
    w_cr: 523.1 m/s
    G: 1.898 kg/s
  "54":
    h_1: 2645 kJ/kg
    h_2: 3269 kJ/kg
    q_12: 624.5 kJ/kg
    t_3: 403 degC
    h_4: 2239 kJ/kg
    w_4: 1436 m/s
    h_cr: 3095 kJ/kg
    w_cr: 590 m/s
    G: 5.282 kg/s
  "97":
    h_1: 2561 kJ/kg
    h_2: 3598 kJ/kg
    q_12: 1037 kJ/kg
    t_3: 553.5 degC
    h_4: 2445 kJ/kg
    w_4: 1518 m/s
    h_cr: 3382 kJ/kg
    w_cr: 656.4 m/s
    G: 6.025 kg/s
heatsupply/multistage-compressor:
  "19":
    z: 3
    beta: 6.127
    T2: 434.6 K
    Q_cylinders: 94.7 kW
    Q_coolers: 456.3 kW
    N: 551 kW
    work_ratio: 1.631
  "44":
    z: 3
    beta: 5.646
    T2: 425.9 K
    Q_cylinders: 74.11 kW
    Q_coolers: 192.6 kW
    N: 266.6 kW
    work_ratio: 1.491
  "63":
    z: 3
    beta: 5.54
    T2: 433.8 K
    Q_cylinders: 64.94 kW
    Q_coolers: 151.4 kW
    N: 216.3 kW
    work_ratio: 1.464
heatsupply/district-heating:
  "2":
    Q: 3320 kW
    G_I: 4.182 kg/s
    d_min_I: 85.26 mm
    G_III: 5.656 kg/s
    d_min_III: 95.65 mm
  "6":
    Q: 8814 kW
    G_I: 11.45 kg/s
    d_min_I: 132.2 mm
    G_III: 14.67 kg/s
    d_min_III: 145.3 mm
  "10":
    Q: 16500 kW
    G_I: 21.66 kg/s
    d_min_I: 129.4 mm
    G_III: 27.23 kg/s
    d_min_III: 141.2 mm
heatsupply/district-hot-water:
  "2":
    Q: 265.1 kW
    G_I: 0.3556 kg/s
    d_min_I: 33.34 mm
    G_III: 0.4301 kg/s
    d_min_III: 35.85 mm
  "6":
    Q: 318.2 kW
    G_I: 0.4267 kg/s
    d_min_I: 37.75 mm
    G_III: 0.5162 kg/s
    d_min_III: 40.59 mm
  "10":
    Q: 1750 kW
    G_I: 2.347 kg/s
    d_min_I: 55.5 mm
    G_III: 2.839 kg/s
    d_min_III: 59.67 mm
