# Solved by a model from the sheets alone, with the books' property tables or CoolProp.
# Problem, variant, then each key's value and unit.
problembook/air-conditioner:
  '42':
    d_3: 13.72 g/kg
    q: 33.77 kJ/kg
problembook/air-cylinder:
  '9':
    dm: 0.8039 kg
    p_gauge: 14.37 MPa
problembook/air-heater-differences:
  '27':
    dt_parallel: 155 K
    dt_counter: 211.4 K
    dt_arithmetic: 217.5 K
problembook/air-refrigerator-capacity:
  '2':
    Q0: 223.8 kW
    eps: 1.496
problembook/air-refrigerator-cycle:
  '93':
    T4: 172.2 K
    q0: 87.82 kJ/kg
    l: 62.1 kJ/kg
    eps: 1.414
problembook/air-refrigerator-flow:
  '84':
    G: 0.2846 kg/s
    N_c: 49.09 kW
    N_e: 34.38 kW
    eps: 1.496
problembook/air-refrigerator-power:
  '20':
    Q0: 93.8 kW
    N_c: 216.8 kW
    N_e: 160.4 kW
    eps: 1.664
problembook/bare-gas-pipe:
  '82':
    q_l: 1297 W/m
    Q: 12970 W
    t_1: 499.7 degC
    t_2: 496.6 degC
    t_r: 498.4 degC
problembook/block-centre:
  '66':
    theta_x: 0.874
    theta_y: 0.6295
    theta_z: 0.5605
    theta: 0.3083
    t: 1047 degC
problembook/block-corner:
  '45':
    theta_x: 0.5581
    theta_y: 0.5381
    theta_z: 0.4888
    theta: 0.1468
    t: 1111 degC
problembook/boiler-drum:
  '73':
    ratio: 23.13
problembook/boiling-tube:
  '53':
    rho: 416.1 kg/m^3
problembook/car-radiator:
  '46':
    k: 147.2 kcal/(m^2*h*K)
    F_2: 2.242 m^2
    F_1: 1.121 m^2
    z: 60
problembook/closed-steam-heating:
  '48':
    Q: 6217 kJ
problembook/closed-wet-steam-heating:
  '28':
    x_2: 0.9194
    t_2: 170.4 degC
    q: 429.8 kJ/kg
    Q: 4083 kJ
problembook/coal-for-wall-loss:
  '76':
    Q: 1575 W
    m: 8.247 kg
problembook/cold-room:
  '29':
    q0: 72.38 kJ/kg
    l_c: 135.1 kJ/kg
    l_e: 98.51 kJ/kg
    l: 36.57 kJ/kg
    eps: 1.979
problembook/combustion-chamber-volume:
  '64':
    V: 63.49 cm^3
problembook/combustor-fuel-flow:
  '83':
    G_fuel: 0.3379 kg/s
problembook/compression-then-heating:
  '40':
    p2: 4.187 MPa
    eps: 14.41
    l: -392.9 kJ/kg
    p3_v: 5.935 MPa
problembook/compressor-oil-limit:
  '59':
    p_ad: 0.5838 MPa
    p_pol: 0.8368 MPa
problembook/compressor-three-ways:
  '53':
    T_iso: 296 K
    N_iso: 9.73 kW
    Q_iso: 9.73 kW
    T_ad: 521.2 K
    N_ad: 13.08 kW
    Q_ad: 0 kW
    T_pol: 409.4 K
    N_pol: 11.49 kW
    Q_pol: 4.995 kW
problembook/condenser-difference:
  '74':
    T_s: 438.1 K
    dt: 119 K
problembook/constant-volume-turbine:
  '32':
    v1: 0.8553 m^3/kg
    T2: 555.2 K
    v2: 0.1875 m^3/kg
    T3: 947.2 K
    T4: 435.2 K
    v4: 1.249 m^3/kg
    l: 141.4 kJ/kg
    eta: 0.5063
problembook/critical-insulation:
  '53':
    r_cr: 55 mm
    delta_cr: 24 mm
    Q: 1566 W
problembook/dewar-flask:
  '68':
    eps: 0.01523
    q: 7.356 W/m^2
    delta: 0.5546 m
problembook/diesel-cycle:
  '85':
    q1: 1344 kJ/kg
    eta: 0.6198
    l: 832.8 kJ/kg
problembook/dry-steam:
  '85':
    t_s: 339.4 degC
    v_vapour: 0.0109 m^3/kg
    rho_vapour: 91.78 kg/m^3
    h_vapour: 2625 kJ/kg
    s_vapour: 5.342 kJ/(kg*K)
    r: 1034 kJ/kg
    u_vapour: 2467 kJ/kg
problembook/dry-steam-vessel:
  '4':
    p: 0.7097 MPa
    t: 165.5 degC
problembook/drying-wet-steam:
  '20':
    q: 526.2 kJ/kg
problembook/dryness-from-volume:
  '43':
    kind: wet
    x: 0.568
problembook/dual-cycle:
  '82':
    v1: 0.8166 m^3/kg
    T4: 654.5 K
    v3: 0.09197 m^3/kg
    T3: 1602 K
    T2_prime: 1248 K
    v2: 0.07161 m^3/kg
    p2: 3.403 MPa
    T2: 849 K
    eta: 0.62
problembook/first-law-paths:
  '80':
    Q_142: 166 J
    Q_21: 173 J
    Q_14: 84 J
    Q_42: 82 J
problembook/five-steam-states:
  '60':
    kind_a: wet
    x_a: 0.8477
    kind_b: superheated
    v_b: 0.891 m^3/kg
    kind_c: dry
    p_c: 0.2703 MPa
    v_c: 0.668 m^3/kg
    kind_d: wet
    x_d: 0.8893
    v_d: 2.881 m^3/kg
    t_d: 81.32 degC
    kind_e: superheated
    p_e: 0.5877 MPa
    v_e: 0.5726 m^3/kg
problembook/flue-gas-shares:
  '54':
    g_CO2: 17.99 %
    g_O2: 6.752 %
    g_CO: 0.6001 %
    g_SO2: 0.5275 %
    g_N2: 74.13 %
problembook/fuel-charge:
  '10':
    m: 0.0007655 kg
    T3: 2142 K
    p3: 43.18 bar
problembook/gas-turbine-cycle:
  '22':
    eta: 0.4197
    eta_relative: 0.5923
    l: 214.9 kJ/kg
problembook/gas-turbine-fuel:
  '68':
    g_i: 0.3465 kg/(kW*h)
    g_e: 0.4029 kg/(kW*h)
problembook/hot-air-dryer:
  '56':
    d_3: 29.35 g/kg
    l: 45.28 kg/kg
    q: 3690 kJ/kg
problembook/ice-maker:
  '18':
    M: 470.7 kg/h
    eps: 1.676
    N: 29.23 kW
problembook/ice-rink:
  '13':
    G: 6.781 kg/s
    N: 434.9 kW
problembook/inclined-gauge:
  '4':
    p_vac: 1127 Pa
    p: 98870 Pa
problembook/isobaric-combustion:
  '73':
    T2: 1152 K
    L: 235.6 J
    du: 766.7 kJ/kg
    dh: 1073 kJ/kg
    m_fuel: 19.55 mg
problembook/isobaric-expansion:
  '13':
    T1: 369.2 K
    Q: 2311 kJ
    L: 660 kJ
    dU: 1651 kJ
    dH: 2311 kJ
problembook/isochoric-superheating:
  '17':
    p_2: 1.412 MPa
    q: 599.7 kJ/kg
problembook/isothermal-compressor:
  '18':
    N: 11.31 kW
problembook/isothermal-humidifying:
  '6':
    p_v: 3.61 kPa
    dd: 13.72 g/kg
problembook/lagged-pipe-in-channel:
  '60':
    q_open: 882.5 W/m
    cut_open: 13580 W/m
    q_channel: 202.5 W/m
    cut_channel: 11280 W/m
problembook/lagged-steam-pipe:
  '4':
    q_l: 82 W/m
    Q: 1640 W
    t_3: 29.06 degC
problembook/large-short-cylinder:
  '8':
    theta_axis: 0.4727
    theta_middle: 0.7628
    theta_face: 0.5907
    t_centre: 343.7 degC
    t_end: 272.9 degC
problembook/latent-heat-from-chart:
  '37':
    h_1: 2309 kJ/kg
    h_2: 2793 kJ/kg
    r: 1934 kJ/kg
problembook/lead-bullet:
  '90':
    w: 354.5 m/s
problembook/lining-air-gap:
  '55':
    q_gap: 829.6 W/m^2
    t_gap: 185.8 degC
    q_solid: 1385 W/m^2
    t_solid: 286.8 degC
problembook/live-steam-properties:
  '75':
    kind: superheated
    v: 0.01598 m^3/kg
    h: 3205 kJ/kg
    s: 6.138 kJ/(kg*K)
problembook/low-temperature-dryer:
  '99':
    d_3: 27.25 g/kg
    l: 67.6 kg/kg
    q: 3823 kJ/kg
problembook/mixture-by-mass:
  '52':
    mu: 31.04 kg/kmol
    R: 267.8 J/(kg*K)
    r_O2: 25.22 %
    p_O2: 100.9 kPa
    r_N2: 62.08 %
    p_N2: 248.3 kPa
    r_CO2: 12.7 %
    p_CO2: 50.79 kPa
problembook/mixture-flow:
  '15':
    mu: 21.05 kg/kmol
    R: 394.9 J/(kg*K)
    rho: 10.2 kg/m^3
    G: 124.9 kg/s
problembook/oil-cooler:
  '67':
    Q: 41.36 kW
    T_water_out: 306.6 K
problembook/otto-cycle:
  '64':
    eta: 0.5841
    l: 340.8 kJ/kg
problembook/pipe-free-convection:
  '74':
    Gr: 286500000
    alpha: 8.207 W/(m^2*K)
    q_l: 1.298 kW/m
problembook/pipe-in-channel:
  '35':
    q_open: 14.31 kW/m
    eps: 0.8149
    q_channel: 11.79 kW/m
problembook/pipe-radiation:
  '80':
    t_1: 202.4 degC
    Q: 72.42 kW
    Q_hour: 260.7 MJ
problembook/piston-travel:
  '55':
    x: 1.26 cm
    l: 118.3 kJ/kg
problembook/raising-dryness:
  '88':
    q: 531.1 kJ/kg
problembook/rankine-efficiency:
  '59':
    h_1: 3358 kJ/kg
    h_2: 2648 kJ/kg
    eta: 0.2415
problembook/rankine-inlet-pressure:
  '67':
    h_1a: 3561 kJ/kg
    h_2a: 2367 kJ/kg
    eta_a: 0.3504
    h_1b: 3497 kJ/kg
    h_2b: 2109 kJ/kg
    eta_b: 0.4149
    gain: 6.452 %
problembook/rankine-steam-rate:
  '62':
    h_1: 3280 kJ/kg
    h_2: 2011 kJ/kg
    eta: 0.404
    d: 0.7875 kg/MJ
    q: 2475 kJ/MJ
problembook/receiver-manometer:
  '78':
    p: 147.6 kPa
problembook/rectangular-duct:
  '4':
    d_eq: 0.3733 m
    Re: 58790
    regime: turbulent
    Nu: 117.7
    alpha: 15.82 W/(m^2*K)
problembook/recuperator-surface:
  '59':
    Q: 272.2 kW
    dt_parallel: 121.9 K
    F_parallel: 74.42 m^2
    dt_counter: 151.5 K
    F_counter: 59.89 m^2
problembook/reversed-carnot:
  '48':
    p2: 133.2 kPa
    p4: 349.4 kPa
    v1: 0.8464 m^3/kg
    v2: 0.6807 m^3/kg
    v3: 0.1909 m^3/kg
    v4: 0.2374 m^3/kg
    eps: 10.7
    Q0: 75.75 kW
    N: 7.077 kW
problembook/room-vapour:
  '10':
    m: 5.186 kg
problembook/scale-and-soot:
  '63':
    q: 54.51 kW/m^2
    t_1: 368.7 degC
    t_2: 363.3 degC
    delta_soot: 0.4737 mm
    t_3: 239.6 degC
    t_4: 234.2 degC
problembook/shaft-heating:
  '96':
    Bi: 0.8556
    theta_axis: 0.2
    Fo: 1.275
    tau: 68.04 min
    theta_surface: 0.1361
    t_surface: 996.8 degC
problembook/short-cylinder:
  '18':
    theta_axis: 0.3381
    theta_middle: 0.6546
    theta_face: 0.5514
    t_centre: 189.4 degC
    t_end: 164.2 degC
problembook/starting-bottle:
  '64':
    p2: 1.407 MPa
    Q: -460.4 kJ
problembook/steam-expansion-and-cooling:
  '29':
    l: 515.4 kJ/kg
    q: -666.6 kJ/kg
    l_0: 727.4 kJ/kg
problembook/steam-isentropic-compression:
  '14':
    t_2: 422.1 degC
    l: -456.3 kJ/kg
    l_0: -593.1 kJ/kg
problembook/steam-isothermal-compression:
  '3':
    p_2: 11.26 MPa
    du: -190.9 kJ/kg
    l: -1409 kJ/kg
problembook/steam-kind-by-temperature:
  '17':
    t_s: 314.6 degC
    kind: water
problembook/steam-kind-by-volume:
  '78':
    v_vapour: 0.03564 m^3/kg
    kind: superheated
problembook/steam-line-loss:
  '11':
    dp: 0.5019 MPa
problembook/steam-superheat:
  '15':
    kind: superheated
    dt: 42.62 K
problembook/steam-superheat-and-expansion:
  '47':
    q: 725.9 kJ/kg
    dh: 236.4 kJ/kg
    du: 182.3 kJ/kg
problembook/steam-vessel-pressure:
  '40':
    p: 1.09 MPa
problembook/steel-plate-cooling:
  '64':
    Bi: 0.1
    Fo: 5.556
    theta_centre: 0.5936
    t_centre: 215.9 degC
    theta_surface: 0.5651
    t_surface: 206.5 degC
problembook/superheater-dry-inlet:
  '9':
    q: 548.1 kJ/kg
problembook/superheater-wet-inlet:
  '71':
    q: 698.5 kJ/kg
problembook/three-paths:
  '20':
    du: 23.75
    q_132: 31.25
    q_142: 26.25
    q_12: 28.75
    c_12: 3.026
problembook/timber-kiln:
  '49':
    V_air: 72680 m^3
problembook/triangular-duct:
  '51':
    d_eq: 0.07895 m
    Re: 21050
    Nu: 51.75
    alpha: 33.89 W/(m^2*K)
problembook/water-to-boiling:
  '86':
    dt: 74.56 K
problembook/wet-steam-isothermal-expansion:
  '7':
    q: 345.2 kJ/kg
    du: 312.5 kJ/kg
problembook/wet-steam-properties:
  '45':
    v: 0.02608 m^3/kg
    h: 2697 kJ/kg
    s: 5.68 kJ/(kg*K)
    u: 2515 kJ/kg
