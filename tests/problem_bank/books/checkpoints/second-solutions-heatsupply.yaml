# Solved by a model from the sheets alone, with the books' property tables or CoolProp.
# Problem, variant, then each key's value and unit.
heatsupply/adiabatic-air-expansion:
  '85':
    p_1: 0.2977 MPa
    l: 75.26 kJ/kg
  book:
    p_1: 0.3307 MPa
    l: 71.67 kJ/kg
heatsupply/adiabatic-carbon-dioxide:
  '29':
    t_2: 218.3 degC
    V_2: 0.6498 m^3
    L: -849.5 kJ
  book:
    t_2: 189.8 degC
    V_2: 1.312 m^3
    L: -1351 kJ
heatsupply/adiabatic-compressor-cylinder:
  '32':
    t_2: 292 degC
    L: -748.1 kJ
  book:
    t_2: 252.3 degC
    L: -674.6 kJ
heatsupply/adiabatic-internal-energy:
  '53':
    V_2: 3.346 L
  book:
    V_2: 4.312 L
heatsupply/adiabatic-known-work:
  '54':
    T_1: 533.5 K
    T_2: 439.1 K
  book:
    T_1: 423.4 K
    T_2: 326.7 K
heatsupply/adiabatic-nitrogen-hectopascals:
  '89':
    t_2: 228.1 degC
    V_2: 0.3188 m^3
    L: -236.1 kJ
  book:
    t_2: 191.1 degC
    V_2: 0.2756 m^3
    L: -127 kJ
heatsupply/adiabatic-nitrogen-volume:
  '38':
    t_2: 212.1 degC
    v_2: 0.192 m^3/kg
    L: -638.3 kJ
  book:
    t_2: 252.3 degC
    v_2: 0.195 m^3/kg
    L: -174.7 kJ
heatsupply/adiabatic-temperatures-from-work:
  '80':
    t_1: 38.58 degC
    t_2: 301.3 degC
    dU: 390 kJ
  book:
    t_1: 30.96 degC
    t_2: 313.9 degC
    dU: 210 kJ
heatsupply/adiabatic-then-isothermal:
  '75':
    p_1: 0.2056 MPa
    L_12: 569.8 kJ
    V_3: 4.999 m^3
    L_23: -720.5 kJ
  book:
    p_1: 0.2422 MPa
    L_12: 480.2 kJ
    V_3: 2.758 m^3
    L_23: -590.9 kJ
heatsupply/adiabatic-there-and-back:
  '68':
    T_2: 554.3 K
    l_12: -159.8 kJ/kg
    l_23: 211 kJ/kg
  book:
    T_2: 527.5 K
    l_12: -148.2 kJ/kg
    l_23: 193.9 kJ/kg
heatsupply/capacity-ammonia:
  '4':
    mu_c: 29.27 kJ/(kmol*K)
    c: 1.722 kJ/(kg*K)
    Q_2: 180.8 kJ
  book:
    mu_c: 29.3 kJ/(kmol*K)
    c: 1.724 kJ/(kg*K)
    Q_2: 12.06 kJ
heatsupply/capacity-cp-from-exponent:
  '20':
    mu: 29.38 kg/kmol
    cp: 0.9119 kJ/(kg*K)
    cp_volumetric: 1.196 kJ/(m^3*K)
  book:
    mu: 29.91 kg/kmol
    cp: 1.05 kJ/(kg*K)
    cp_volumetric: 1.402 kJ/(m^3*K)
heatsupply/capacity-cp-from-molar-cp:
  '97':
    mu: 14.79 kg/kmol
    cv_volumetric: 1.115 kJ/(m^3*K)
    cp: 2.251 kJ/(kg*K)
  book:
    mu: 14.12 kg/kmol
    cv_volumetric: 1.122 kJ/(m^3*K)
    cp: 2.369 kJ/(kg*K)
heatsupply/capacity-cp-from-molar-cv:
  '62':
    mu: 23.75 kg/kmol
    cv_volumetric: 1.219 kJ/(m^3*K)
    cp: 1.499 kJ/(kg*K)
  book:
    mu: 31.98 kg/kmol
    cv_volumetric: 0.9344 kJ/(m^3*K)
    cp: 0.9145 kJ/(kg*K)
heatsupply/capacity-cv-from-exponent:
  '54':
    mu: 30.91 kg/kmol
    cv: 0.9276 kJ/(kg*K)
    cv_volumetric: 1.28 kJ/(m^3*K)
  book:
    mu: 31.98 kg/kmol
    cv: 0.8125 kJ/(kg*K)
    cv_volumetric: 1.16 kJ/(m^3*K)
heatsupply/capacity-cv-from-molar-cp:
  '59':
    mu: 20.38 kg/kmol
    cv: 1.182 kJ/(kg*K)
    cp_volumetric: 1.446 kJ/(m^3*K)
  book:
    mu: 28.97 kg/kmol
    cv: 0.7244 kJ/(kg*K)
    cp_volumetric: 1.308 kJ/(m^3*K)
heatsupply/capacity-cv-from-molar-cv:
  '68':
    mu: 53.99 kg/kmol
    cv: 0.5538 kJ/(kg*K)
    cp_volumetric: 1.706 kJ/(m^3*K)
  book:
    mu: 63.95 kg/kmol
    cv: 0.3931 kJ/(kg*K)
    cp_volumetric: 1.493 kJ/(m^3*K)
heatsupply/capacity-from-volumetric:
  '46':
    R: 213.2 J/(kg*K)
    mu_cv: 19.24 kJ/(kmol*K)
    cv: 0.4933 kJ/(kg*K)
  book:
    R: 266.5 J/(kg*K)
    mu_cv: 19.91 kJ/(kmol*K)
    cv: 0.6381 kJ/(kg*K)
heatsupply/capacity-kinetic-theory:
  '65':
    mu: 2 kg/kmol
    cp: 14.55 kJ/(kg*K)
    cp_volumetric: 1.299 kJ/(m^3*K)
  book:
    mu: 2 kg/kmol
    cp: 14.55 kJ/(kg*K)
    cp_volumetric: 1.299 kJ/(m^3*K)
heatsupply/capacity-light-gas:
  '80':
    R: 639.5 J/(kg*K)
    mu_cv: 18.57 kJ/(kmol*K)
    cv: 1.428 kJ/(kg*K)
  book:
    R: 319.8 J/(kg*K)
    mu_cv: 14.15 kJ/(kmol*K)
    cv: 0.5444 kJ/(kg*K)
heatsupply/counterflow-heater:
  '10':
    Q: 7333 kW
    t_hot_out: 120 degC
    dt: 74.89 K
    F: 163.2 m^2
    N: 82
heatsupply/district-heating:
  '7':
    Q_12: 1012 kW
    Q_34: 1350 kW
    Q_56: 1688 kW
    Q_78: 1170 kW
    Q_shop: 300 kW
    Q: 10740 kW
    G_I: 14 kg/s
    d_I: 150 mm
    G_II: 6.001 kg/s
    d_II: 100 mm
    G_III: 17.83 kg/s
    d_III: 150 mm
    G_IV: 7.824 kg/s
    d_IV: 125 mm
    G_V: 0.889 kg/s
    d_V: 51 mm
heatsupply/district-hot-water:
  '7':
    Q_12: 57.86 kW
    Q_34: 77.14 kW
    Q_56: 96.43 kW
    Q_78: 66.86 kW
    Q: 596.6 kW
    G_I: 0.8001 kg/s
    d_I: 51 mm
    G_II: 0.3429 kg/s
    d_II: 33 mm
    G_III: 0.9678 kg/s
    d_III: 51 mm
    G_IV: 0.3963 kg/s
    d_IV: 40 mm
heatsupply/insulation-inside:
  '8':
    q: 17.96 W/m^2
    t_outer: -19.28 degC
    t_12: -18.77 degC
    t_23: -6.684 degC
    t_ins: -6.509 degC
    t_inner: 22.13 degC
heatsupply/insulation-outside:
  '7':
    q: 16.67 W/m^2
    t_outer: -17.33 degC
    t_ins: 7.616 degC
    t_12: 8.259 degC
    t_23: 18.84 degC
    t_inner: 20.26 degC
    dt_gain: 24.95 K
heatsupply/isobaric-air-cooling:
  '72':
    Q: -15.71 kJ
    L: -4.488 kJ
    dU: -11.22 kJ
  book:
    Q: -35.52 kJ
    L: -10.15 kJ
    dU: -25.37 kJ
heatsupply/isobaric-air-expansion:
  '33':
    t_2: 138.6 degC
    Q: 2950 kJ
    L: 842.9 kJ
    dU: 2109 kJ
    dH: 2950 kJ
  book:
    t_2: 177 degC
    Q: 3010 kJ
    L: 860.1 kJ
    dU: 2152 kJ
    dH: 3010 kJ
heatsupply/isobaric-carbon-monoxide:
  '81':
    V_2: 6.636 m^3
    dH: 59.5 kJ
    dS: 0.1946 kJ/K
  book:
    V_2: 18.14 m^3
    dH: 16.1 kJ
    dS: 0.05409 kJ/K
heatsupply/isobaric-cool-then-heat:
  '70':
    T_1: 392.9 K
    p_2: 0.2652 MPa
    p_1: 0.3845 MPa
  book:
    T_1: 308 K
    p_2: 0.2006 MPa
    p_1: 0.2206 MPa
heatsupply/isobaric-engine-cylinder:
  '16':
    l: 318.2 kJ/kg
  book:
    l: 286.7 kJ/kg
heatsupply/isobaric-gas-heater:
  '58':
    G: 0.2934 kg/s
    cp: 2.195 kJ/(kg*K)
    Q: 33.49 kW
  book:
    G: 0.5793 kg/s
    cp: 2.195 kJ/(kg*K)
    Q: 38.15 kW
heatsupply/isobaric-gauge-pressure:
  '20':
    Q: 3680 kJ
    L: 1052 kJ
  book:
    Q: 4659 kJ
    L: 1331 kJ
heatsupply/isobaric-nitrogen-pressure:
  '86':
    t_2: 375 degC
    p: 0.1823 MPa
    L: 528.6 kJ
  book:
    t_2: 452 degC
    p: 0.09523 MPa
    L: 285.7 kJ
heatsupply/isobaric-oxygen-compression:
  '98':
    T_2: 272.6 K
    L: -371.8 kJ
    Q: -1301 kJ
  book:
    T_2: 298.4 K
    L: -193.8 kJ
    Q: -678.4 kJ
heatsupply/isobaric-oxygen-expansion:
  '8':
    t_2: 153.2 degC
    L: 153.7 kJ
  book:
    t_2: 151.5 degC
    L: 66.85 kJ
heatsupply/isochoric-cooled-bottle:
  '90':
    t_2: -5.679 degC
    p_2: 1.08 MPa
  book:
    t_2: -20.97 degC
    p_2: 0.8401 MPa
heatsupply/isochoric-heated-vessel:
  '17':
    t_2: 52.47 degC
    p_2: 7.966 bar
  book:
    t_2: 60.99 degC
    p_2: 5.699 bar
heatsupply/isochoric-hydrogen:
  '75':
    T_2: 484.9 K
    dU: 715.5 kJ
  book:
    T_2: 540 K
    dU: 250.2 kJ
heatsupply/isochoric-known-mass:
  '66':
    cv: 0.7167 kJ/(kg*K)
    Q: 309.6 kJ
    dU: 309.6 kJ
  book:
    cv: 0.7167 kJ/(kg*K)
    Q: 64.51 kJ
    dU: 64.51 kJ
heatsupply/isochoric-nitrogen:
  '81':
    p_2: 0.3801 MPa
    Q: -67250 kJ
  book:
    p_2: 0.7057 MPa
    Q: -77410 kJ
heatsupply/isochoric-oxygen:
  '82':
    m: 1.317 kg
    Q: 93.29 kJ
  book:
    m: 1.54 kg
    Q: 173.1 kJ
heatsupply/isochoric-oxygen-bottle:
  '47':
    p_2: 80.4 bar
    Q: 130.1 kJ
  book:
    p_2: 108.7 bar
    Q: 130.3 kJ
heatsupply/isochoric-pressure-drop:
  '39':
    p_2: 695.1 mmHg
    dp: 82.88 mmHg
  book:
    p_2: 622 mmHg
    dp: 128 mmHg
heatsupply/isochoric-reservoir:
  '22':
    t_2: 58.3 degC
    p_2: 0.7099 MPa
  book:
    t_2: 60.99 degC
    p_2: 0.5699 MPa
heatsupply/isochoric-sulphur-dioxide:
  '55':
    T_2: 965.9 K
    v_2: 0.1568 m^3/kg
    Q: 11130 kJ
  book:
    T_2: 1395 K
    v_2: 0.2014 m^3/kg
    Q: 14700 kJ
heatsupply/isothermal-carbon-dioxide:
  '60':
    p_2: 10.5 bar
    L: -334.2 kJ
    Q: -334.2 kJ
  book:
    p_2: 10 bar
    L: -127.5 kJ
    Q: -127.5 kJ
heatsupply/isothermal-compressor-charge:
  '14':
    V_2: 1.301 m^3
    L: -2527 kJ
    Q: -2527 kJ
  book:
    V_2: 0.8889 m^3
    L: -1582 kJ
    Q: -1582 kJ
heatsupply/isothermal-heat-added:
  '49':
    p_2: 0.6829 MPa
    V_2: 1195 L
    v_2: 0.1986 m^3/kg
  book:
    p_2: 0.9503 MPa
    V_2: 631.4 L
    v_2: 0.1578 m^3/kg
heatsupply/isothermal-initial-pressure:
  '76':
    p_1: 1.594 bar
    v_1: 0.5504 m^3/kg
    v_2: 0.01655 m^3/kg
  book:
    p_1: 1.09 bar
    v_1: 0.7892 m^3/kg
    v_2: 0.01911 m^3/kg
heatsupply/isothermal-oxygen-expansion:
  '34':
    V_2: 4.05 m^3
    L: 609.2 kJ
  book:
    V_2: 0.9 m^3
    L: 98.88 kJ
heatsupply/isothermal-pressure-ratio:
  '61':
    v_2: 0.1072 m^3/kg
    L: -1030 kJ
    Q: -1030 kJ
  book:
    v_2: 0.08314 m^3/kg
    L: -382.9 kJ
    Q: -382.9 kJ
heatsupply/isothermal-specific-volumes:
  '85':
    p_2: 1.806 MPa
    L: -464.9 kJ
    Q: -464.9 kJ
    dU: 0 kJ
  book:
    p_2: 1.72 MPa
    L: -298.1 kJ
    Q: -298.1 kJ
    dU: 0 kJ
heatsupply/isothermal-then-isobaric:
  '73':
    v_2: 0.5155 m^3/kg
    L_12: -160.7 kJ
    L_23: 207.8 kJ
  book:
    v_2: 0.6714 m^3/kg
    L_12: -25.18 kJ
    L_23: 29.1 kJ
heatsupply/isothermal-two-temperatures:
  '36':
    L_1: -427.2 kJ
    L_2: -272.7 kJ
    saving: 36.17 %
  book:
    L_1: -320.8 kJ
    L_2: -253 kJ
    saving: 21.14 %
heatsupply/isothermal-volume-ratio:
  '40':
    p_2: 3 bar
    L: -453.1 kJ
  book:
    p_2: 6 bar
    L: -763.5 kJ
heatsupply/lab-adiabatic-exponent:
  '23':
    p_3: 99723.4 Pa
    p_1_1: 107640 Pa
    dp_2_1: 6847 Pa
    p_2_1: 106571 Pa
    dp_4_1: 1874 Pa
    p_4_1: 101597 Pa
    k_1: 1.389
    p_1_2: 106659 Pa
    dp_2_2: 5690 Pa
    p_2_2: 105413 Pa
    dp_4_2: 1334 Pa
    p_4_2: 101058 Pa
    k_2: 1.315
    p_1_3: 105668 Pa
    dp_2_3: 5023 Pa
    p_2_3: 104746 Pa
    dp_4_3: 1383 Pa
    p_4_3: 101107 Pa
    k_3: 1.39
    k: 1.365
    dk_1: 0.02483
    dk_2: 0.0497
    dk_3: 0.02488
    error: 2.525 %
heatsupply/lab-free-convection:
  '22':
    Q: 103.8 W
    t_wall: 96.33 degC
    Q_rad: 28.51 W
    Q_conv: 75.33 W
    q_conv: 595 W/m^2
    alpha: 8.283 W/(m^2*K)
    Nu: 18.55
    Gr: 1605510
    Pr: 0.6959
    regime: laminar
    Nu_law: 16.26
    alpha_law: 7.259 W/(m^2*K)
heatsupply/lab-insulation-conductivity:
  '38':
    Q: 171.6 W
    t_1: 96.67 degC
    t_2: 48 degC
    lam: 0.09895 W/(m*K)
    alpha: 11.55 W/(m^2*K)
    d_cr: 0.01713 m
    lam_max: 0.7221 W/(m*K)
    verdict: effective
heatsupply/lab-pressures:
  '79':
    B: 101457 Pa
    p_gauge: 1295 Pa
    p_vac: 1726 Pa
    p_delivery: 102751 Pa
    p_suction: 99730.5 Pa
    B_at: 1.035 at
    p_gauge_at: 0.0132 at
    p_vac_at: 0.0176 at
    p_delivery_at: 1.048 at
    p_suction_at: 1.017 at
    p_gauge_mmHg: 9.71 mmHg
    p_vac_mmHg: 12.95 mmHg
    p_delivery_mmHg: 770.7 mmHg
    p_suction_mmHg: 748.1 mmHg
    B_mmH2O: 10350 mmH2O
    p_delivery_mmH2O: 10480 mmH2O
    p_suction_mmH2O: 10170 mmH2O
    B_kPa: 101.5 kPa
    p_gauge_kPa: 1.295 kPa
    p_vac_kPa: 1.726 kPa
    p_delivery_kPa: 102.8 kPa
    p_suction_kPa: 99.73 kPa
    B_MPa: 0.1015 MPa
    p_gauge_MPa: 0.001295 MPa
    p_vac_MPa: 0.001726 MPa
    p_delivery_MPa: 0.1028 MPa
    p_suction_MPa: 0.09973 MPa
    B_bar: 1.015 bar
    p_gauge_bar: 0.01295 bar
    p_vac_bar: 0.01726 bar
    p_delivery_bar: 1.028 bar
    p_suction_bar: 0.9973 bar
heatsupply/multistage-compressor:
  '74':
    z: 3
    beta: 5.646
    T2: 447.4 K
    Q_cylinders: 77.84 kW
    Q_coolers: 202.3 kW
    N: 280 kW
    work_ratio: 1.491
    temperature_ratio: 2.043
heatsupply/parallel-flow-heater:
  '10':
    Q: 7333 kW
    t_hot_out: 120 degC
    dt: 70.81 K
    F: 172.6 m^2
    N: 87
    F_ratio: 1.058
heatsupply/pipe-size:
  '3':
    d_min: 180.2 mm
    d: 184 mm
heatsupply/steam-nozzle:
  '16':
    h_1: 2630 kJ/kg
    h_2: 2926 kJ/kg
    v_2: 0.04535 m^3/kg
    q_12: 295.5 kJ/kg
    du_12: 246.9 kJ/kg
    t_3: 240.4 degC
    v_3: 0.2541 m^3/kg
    dt_23: 59.63 K
    du_23: -2 kJ/kg
    h_4: 2137 kJ/kg
    t_4: 36.16 degC
    x_4: 0.8221
    w_4: 1256 m/s
    h_cr: 2797 kJ/kg
    w_cr: 508.1 m/s
    G: 7.543 kg/s
    trend: rises
heatsupply/superheated-steam:
  '14':
    kind: superheated
    v: 0.08118 m^3/kg
    h: 2994 kJ/kg
    s: 6.541 kJ/(kg*K)
    u: 2751 kJ/kg
heatsupply/wet-steam:
  '14':
    kind: wet
    v: 0.03853 m^3/kg
    h: 2546 kJ/kg
    s: 5.552 kJ/(kg*K)
    u: 2377 kJ/kg
